"""What the terms of a DPE's check share: the kind of DPE, the ways to read one, and what a reading gives."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from circulator.core import Fault, InvalidInputError, Notice, Step, say
from circulator.regulation import RuleSet
from circulator.regulation.term import Term

# The departures from the usual reading, each under the code of its cause. The usual one has none.
Reading = frozenset[str]
USUAL = Reading()


class Kind(StrEnum):
    HOUSE = "house"
    FLAT = "flat"
    BUILDING = "building"
    DERIVED_FLAT = "flat_from_building"
    OTHER_METHOD = "other_method"

    @property
    def covers_building(self) -> bool:
        return self is Kind.BUILDING or self is Kind.DERIVED_FLAT


class Run(NamedTuple):
    rules: RuleSet
    reading: Reading = USUAL
    explain: bool = False


@dataclass(slots=True)
class Outcome:
    """A term's sum over the systems of a file."""

    kwh: float = 0.0
    warnings: list[Notice] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    def warn(self, code: str, detail: str) -> None:
        self.warnings.append({"code": code, "detail": detail})

    def add(self, path: str, term: Term, given: Any, key: str, share: float, run: Run) -> None:
        """Counts `share` times what the term's own route gives for the element at `path`."""
        result = computed(path, term, given, run)
        self.kwh += share * result[key]
        self.warnings += result["warnings"]
        if run.explain:
            inputs = {"path": path, "share": share, key: result[key]}
            formula, section = say("the above, times the share or the number that this DPE counts"), "§17"
            part = Step(
                symbol=key, formula=formula, inputs=inputs, value=share * result[key], unit="kWh", section=section
            )
            self.steps += [*result["steps"], part]


def computed(path: str, term: Term, given: Any, run: Run) -> Any:
    """The term's answer. A fault points into the file."""
    try:
        return term.answer(term.load(given), run.rules, run.explain)
    except InvalidInputError as error:
        raise InvalidInputError(_in_the_file(fault, path) for fault in error.faults) from None


def _in_the_file(fault: Fault, path: str) -> Fault:
    if fault.code in ("no_nref", "no_tefs"):
        return Fault(f"{path.partition('/installation_')[0]}/meteo/enum_classe_altitude_id", fault.code, fault.detail)
    if fault.code == "not_in_rule_set":
        return fault
    return Fault(path, "invalid_value", say("It leads to a senseless {}. {}", fault.pointer[1:], fault.detail))
