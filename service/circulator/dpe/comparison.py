"""One term of a file, computed and set against what is declared, and how an answer writes that."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, NotRequired, TypedDict

from circulator.core import Fault, Notice, Step
from circulator.core.faults import FieldError, each_once, field_errors
from circulator.dpe.causes import Proof, agree
from circulator.dpe.term import Finding

Verdict = Literal["agrees", "differs", "not_declared", "not_applicable", "not_computable"]
# How the keys of an answer end, by the term's unit.
KEY_ENDINGS = {"kWh": "kwh"}


class Cause(Notice):
    computed_kwh: Annotated[float, "What this reading gives."]
    proven: Annotated[bool, "false where nothing but the declared value itself speaks for it."]


class TermCheck(TypedDict):
    computed_kwh: Annotated[float | None, "Never depends on a declared result. null when it cannot be computed."]
    declared_kwh: float | None
    verdict: Annotated[Verdict, "agrees: within 0.1 %."]
    causes: Annotated[list[Cause], "What the file proves about a difference."]
    warnings: list[Notice]
    errors: NotRequired[Annotated[list[FieldError], "The elements that are missing or senseless."]]
    steps: NotRequired[list[Step]]


def is_proven(causes: Iterable[Mapping[str, object]]) -> bool:
    return any(each["proven"] for each in causes)


@dataclass
class Comparison:
    finding: Finding[Any] = field(default_factory=Finding)
    declared: float | None = None
    # Those of the declared value.
    faults: Sequence[Fault] = ()
    proofs: list[Proof] = field(default_factory=list)
    unit: str = "kWh"

    @property
    def verdict(self) -> Verdict:
        if self.finding.value is None:
            return "not_computable" if self.finding.faults else "not_applicable"
        if self.declared is None:
            return "not_declared"
        return "agrees" if agree(self.finding.value, self.declared) else "differs"

    def as_answer(self, explain: bool) -> Any:
        ending, finding = KEY_ENDINGS[self.unit], self.finding
        answer: dict[str, object] = {
            f"computed_{ending}": finding.value,
            f"declared_{ending}": self.declared,
            "verdict": self.verdict,
            "causes": [
                {"code": code, "detail": detail, f"computed_{ending}": value, "proven": holds}
                for code, detail, value, holds in self.proofs
            ],
            "warnings": each_once(finding.warnings),
        }
        if faults := finding.faults or self.faults:
            answer["errors"] = field_errors(faults)
        if explain and finding.value is not None:
            answer["steps"] = finding.steps
        return answer
