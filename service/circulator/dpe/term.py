"""The shape of each term of a DPE's check: its systems, what they count for, and how software departs from that."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from circulator.core import Fault, InvalidInputError, Notice, Step, phrase, say
from circulator.core.schema import Loaded
from circulator.dpe.dwelling import Dwelling
from circulator.regulation import RuleSet
from circulator.regulation.term import Term

# A system is what a term reads of one element: a circulator, a fan, or a plant of generators.
System = TypeVar("System")
# The code and the words of a departure that several terms know.
BY_CONSUMPTION = "shares_by_consumption", phrase("the flat's share of what the building consumes, not of its area")


class Part(NamedTuple):
    """One calculation of the regulation, for the element at `path`."""

    path: str
    # What the calculation's route takes.
    document: dict[str, object]
    # The DPE counts this part of its result, or this number of like ones.
    share: float
    # The DPE leaves these values out of that result.
    less: tuple[str, ...] = ()
    # Values that were read within the route's own bounds are not loaded again, which saves a twentieth of a check.
    is_checked: bool = False


# Lists each part of each system, with the answer of its calculation.
Answers = list[tuple[Part, dict[str, Any]]]


@dataclass(frozen=True, eq=False)
class Departure(Generic[System]):
    """Another way in which some software reads a system. It changes the inputs, and never the formula."""

    code: str
    # Completes "One gets 12 kWh with ...". It is a template, or is worded from the systems that it applies to.
    words: str | Callable[[list[System], RuleSet], str]
    # Where this returns None, the system is left out.
    change: Callable[[System], System | None]
    applies: Callable[[System], object] = lambda system: True


@dataclass
class TermResult(Generic[System]):
    """The result of a term for one file, as it is usually read."""

    # The value is none where the elements in `faults` are missing or senseless.
    value: float | None = None
    faults: Sequence[Fault] = ()
    systems: list[System] = field(default_factory=list)
    answers: Answers = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)


@dataclass(frozen=True, eq=False, kw_only=True)
class DpeTerm(Generic[System]):
    name: str
    # A template, for within a sentence.
    words: str
    # A template, for the head of a line.
    label: str
    # This element declares it. For an energy, it is the end of the name, after `conso_` in ef_conso and after `cout_`
    # in cout.
    element: str
    calculation: Term
    # The key of the term's own value, in the answer of that calculation.
    key: str
    unit: str = "kWh"
    read: Callable[[Dwelling, RuleSet], list[System]]
    parts: Callable[[System, RuleSet], Iterable[Part]]
    departures: Sequence[Departure[System]]

    def examine(self, dwelling: Dwelling, rules: RuleSet, explain: bool) -> TermResult[System]:
        """Read and compute the term. This never raises, so faulty elements spoil this term alone."""
        own = dwelling.isolated()
        try:
            found = TermResult(systems=self.read(own, rules), warnings=own.warnings)
            own.raise_faults()
            found.answers = self.answers_with((), found.systems, rules, explain)
        except InvalidInputError as error:
            return TermResult(faults=error.faults)
        for part, answer in found.answers:
            found.warnings += answer["warnings"]
            if explain:
                found.steps += [*answer["steps"], self._share_step(part, answer[self.key])]
        found.value = self.value_of(found.answers)
        return found

    def answers_with(
        self, departures: Sequence[Departure[System]], systems: list[System], rules: RuleSet, explain: bool = False
    ) -> Answers:
        """Compute the systems under some departures.

        The later ones are made first, so an earlier one has the last word.
        """
        answers: Answers = []
        for system in systems:
            changed: System | None = system
            for departure in reversed(departures):
                if changed is not None and departure.applies(system):
                    changed = departure.change(changed)
            if changed is None:
                continue
            for part in self.parts(changed, rules):
                answers.append((part, self._answer(part, rules, explain)))
        return answers

    def value_of(self, answers: Answers) -> float:
        total = 0.0
        for part, answer in answers:
            left_out = sum(answer[key] for key in part.less)
            total += part.share * (answer[self.key] - left_out)
        return total

    def _answer(self, part: Part, rules: RuleSet, explain: bool) -> dict[str, Any]:
        try:
            document = part.document
            read = Loaded(document, frozenset(document), []) if part.is_checked else self.calculation.load(document)
            return self.calculation.answer(read, rules, explain)
        except InvalidInputError as error:
            raise InvalidInputError(_in_the_file(fault, part.path) for fault in error.faults) from None

    def _share_step(self, part: Part, value: float) -> Step:
        formula = say("the above, times the share or the number that this DPE counts")
        inputs = {"path": part.path, "share": part.share, self.key: value}
        return Step(
            symbol=self.key, formula=formula, inputs=inputs, value=part.share * value, unit=self.unit, section="§17"
        )


def _in_the_file(fault: Fault, path: str) -> Fault:
    if fault.code in ("no_nref", "no_tefs"):
        return Fault(f"{path.partition('/installation_')[0]}/meteo/enum_classe_altitude_id", fault.code, fault.detail)
    if fault.code == "not_in_rule_set":
        return fault
    return Fault(path, "invalid_value", say("It leads to a senseless {}. {}", fault.pointer[1:], fault.detail))


def is_a_share(value: float | None) -> bool:
    """Tell whether a file's figure is a part of a whole, and so may be what its software applied."""
    return value is not None and 0 < value < 1
