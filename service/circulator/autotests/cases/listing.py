"""Makes two cases of each branch, and computes what is expected of them."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated, Any, Literal, TypedDict

from circulator.autotests.cases import generators, heating_circulator, hot_water_loop, ventilation
from circulator.autotests.cases.branch import Branch, Filler
from circulator.autotests.cases.places import NoSuchPlaceError
from circulator.autotests.symbols import number_keys
from circulator.batch.calculations import term_named
from circulator.core import InvalidInputError, field_specs
from circulator.regulation import RuleSet
from circulator.regulation.term import Term

BRANCHES = {
    "consumption": heating_circulator.branches,
    "hot-water-loop": hot_water_loop.branches,
    "generator-auxiliaries": generators.branches,
    "ventilation": ventilation.branches,
}
Basis = Annotated[Literal["text", "reading"], "reading: the text is silent, and the service had to choose."]


class Autotest(TypedDict):
    id: Annotated[str, "Stable between releases."]
    covers: Annotated[str, "In words, the table row, threshold or branch that the case is there for."]
    basis: Basis
    inputs: Annotated[dict[str, Any], "A document that the calculation's route takes."]
    expected: Annotated[dict[str, float], "Each number of the answer, by its key, in the order of the text."]


def list_autotests(rule_set: RuleSet, calculation: str = "consumption") -> list[Autotest]:
    """List the cases of a calculation, which are the same at every call.

    This raises InvalidInputError if the rule set has no values for the calculation.
    """
    if calculation not in BRANCHES:
        raise ValueError(f"calculation must be one of {', '.join(BRANCHES)}")
    term = term_named(calculation)
    rule_set.require(*term.optional_values)
    return [case for branch in BRANCHES[calculation](rule_set) for case in _cases(branch, term, rule_set)]


def _cases(branch: Branch, term: Term, rules: RuleSet) -> Iterator[Autotest]:
    """Yield two cases that differ in all else, so that what they have in common is the branch alone."""
    filler = None
    for letter in "ab":
        case_id = f"{branch.id}-{letter}"
        filler = Filler(case_id, unlike=filler)
        # An operator's set may have no hours for a place, or a threshold beyond any input. It then has no such case.
        with suppress(NoSuchPlaceError, InvalidInputError):
            yield _case(case_id, branch, filler, term, rules)


def _case(case_id: str, branch: Branch, filler: Filler, term: Term, rules: RuleSet) -> Autotest:
    drawn = branch.inputs(filler)
    inputs = {name: drawn[name] for name in field_specs(term.takes) if name in drawn}
    answer = term.answer(term.load(inputs), rules, explain=True)
    rests_on_a_reading = any("basis" in step for step in answer["steps"])
    return Autotest(
        id=case_id,
        covers=branch.covers,
        basis="reading" if rests_on_a_reading else "text",
        inputs=inputs,
        expected={key: answer[key] for key in number_keys(term) if key in answer},
    )
