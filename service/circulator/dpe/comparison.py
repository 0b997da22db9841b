"""One term of a file, computed and set against what is declared, and how an answer writes that."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, NamedTuple, NotRequired, TypedDict

from circulator.core import Fault, Notice, Step
from circulator.core.faults import FieldError, field_errors, without_repeats
from circulator.dpe.causes import Proof, agree, any_holds
from circulator.dpe.term import TermResult

Verdict = Literal["agrees", "differs", "not_declared", "not_applicable", "not_computable"]
FileVerdict = Literal["agrees", "explained", "differs", "incomplete", "not_applicable"]
# The keys of an answer end in these, by the term's unit.
KEY_ENDINGS = {"kWh": "kwh", "W/K": "w_per_k"}


class AnyCause(Notice):
    proven: Annotated[bool, "false where nothing but the declared value itself speaks for it."]


class Cause(AnyCause):
    computed_kwh: Annotated[float, "What this reading gives."]


class HeatLossCause(AnyCause):
    computed_w_per_k: Annotated[float, "What this reading gives."]


class _AnyCheck(TypedDict):
    verdict: Annotated[Verdict, "agrees: within 0.1 %."]
    warnings: list[Notice]
    errors: NotRequired[Annotated[list[FieldError], "The elements that are missing or senseless."]]
    steps: NotRequired[list[Step]]


class TermCheck(_AnyCheck):
    computed_kwh: Annotated[float | None, "Never depends on a declared result. null when it cannot be computed."]
    declared_kwh: float | None
    causes: Annotated[list[Cause], "What the file proves about a difference."]


class PartCheck(TypedDict):
    computed_w_per_k: Annotated[float | None, "From the file's elements. null when GV has no computed value."]
    declared_w_per_k: Annotated[float | None, "From sortie/deperdition. null when the file gives no such number."]
    verdict: Annotated[Verdict, "agrees: within 0.1 %, or within the file's rounding."]


class HeatLossParts(TypedDict):
    walls: Annotated[PartCheck, "Against deperdition_mur."]
    low_floors: Annotated[PartCheck, "Against deperdition_plancher_bas."]
    high_floors: Annotated[PartCheck, "Against deperdition_plancher_haut."]
    windows: Annotated[PartCheck, "Against deperdition_baie_vitree."]
    doors: Annotated[PartCheck, "Against deperdition_porte."]
    bridges: Annotated[PartCheck, "Against deperdition_pont_thermique."]
    air_renewal: Annotated[PartCheck, "Hvent and Hperm."]


class HeatLossCheck(_AnyCheck):
    computed_w_per_k: Annotated[float | None, "From the file's elements. null when it has none, or a faulty one."]
    declared_w_per_k: Annotated[float | None, "deperdition_enveloppe. null when the file gives none."]
    causes: Annotated[list[HeatLossCause], "What the file proves about a difference."]
    parts: Annotated[HeatLossParts, "The seven losses that make up GV. They show where a difference lies."]


class Reported(NamedTuple):
    """The check of a term or of GV, under names without a unit, for the code that lays out an answer."""

    computed: float | None
    declared: float | None
    verdict: Verdict
    causes: list[AnyCause]
    warnings: list[Notice]
    errors: list[FieldError]
    # Only GV has parts.
    parts: dict[str, PartCheck]

    @classmethod
    def of(cls, check: Any, unit: str) -> "Reported":
        ending = KEY_ENDINGS[unit]
        return cls(
            computed=check[f"computed_{ending}"],
            declared=check[f"declared_{ending}"],
            verdict=check["verdict"],
            causes=check["causes"],
            warnings=check["warnings"],
            errors=check.get("errors", []),
            parts=check.get("parts", {}),
        )

    @property
    def is_proven(self) -> bool:
        return any(cause["proven"] for cause in self.causes)


@dataclass
class TermComparison:
    result: TermResult[Any] = field(default_factory=TermResult)
    declared: float | None = None
    faults: Sequence[Fault] = ()
    proofs: list[Proof] = field(default_factory=list)
    unit: str = "kWh"
    # Only GV has parts.
    parts: dict[str, PartCheck] = field(default_factory=dict)

    @property
    def verdict(self) -> Verdict:
        if self.result.value is None:
            return "not_computable" if self.result.faults else "not_applicable"
        if self.declared is None:
            return "not_declared"
        return "agrees" if agree(self.result.value, self.declared) else "differs"

    def as_answer(self, explain: bool) -> Any:
        ending = KEY_ENDINGS[self.unit]
        result = self.result
        answer: dict[str, object] = {
            f"computed_{ending}": result.value,
            f"declared_{ending}": self.declared,
            "verdict": self.verdict,
            "causes": [
                {"code": code, "detail": detail, f"computed_{ending}": value, "proven": holds}
                for code, detail, value, holds in self.proofs
            ],
            "warnings": without_repeats(result.warnings),
        }
        if self.parts:
            answer["parts"] = self.parts
        if faults := result.faults or self.faults:
            answer["errors"] = field_errors(faults)
        if explain and result.value is not None:
            answer["steps"] = result.steps
        return answer


def file_verdict(terms: Collection[TermComparison]) -> FileVerdict:
    """Return the verdict on a whole file. A term that is not declared or not applicable does not count."""
    if differing := [term for term in terms if term.verdict == "differs"]:
        return "explained" if all(any_holds(term.proofs) for term in differing) else "differs"
    verdicts = {term.verdict for term in terms}
    if "not_computable" in verdicts:
        return "incomplete"
    return "agrees" if "agrees" in verdicts else "not_applicable"
