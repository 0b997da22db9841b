"""Makes two cases of each branch, and computes what is expected of them."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, TypedDict

from circulator.autotests.cases import generators, heating_circulator, hot_water_loop, ventilation
from circulator.autotests.cases.ademe import AdemeIds, ademe_ids
from circulator.autotests.cases.branch import Branch, Filler, NoSuchCaseError
from circulator.autotests.symbols import number_keys
from circulator.batch.row_terms import term_named
from circulator.core import InvalidInputError, Notice, field_specs, say
from circulator.regulation import RuleSet
from circulator.regulation.term import Term

BRANCHES = {
    "consumption": heating_circulator.branches,
    "hot-water-loop": hot_water_loop.branches,
    "generator-auxiliaries": generators.branches,
    "ventilation": ventilation.branches,
}
_MOST_IDS_NAMED = 5
Basis = Annotated[Literal["text", "reading"], "reading: the text is silent, and the service had to choose."]


class Autotest(TypedDict):
    id: Annotated[str, "Stable between releases."]
    covers: Annotated[str, "In words, the table row, threshold or branch that the case is there for."]
    basis: Basis
    inputs: Annotated[dict[str, Any], "A document that the calculation's route takes."]
    expected: Annotated[dict[str, float], "Each number of the answer, by its key, in the order of the text."]
    ademe: Annotated[AdemeIds, "The inputs that are ids in a DPE, for an engine that takes one."]


class Autotests(TypedDict):
    rule_set: str
    calculation: Annotated[str, "The route whose figures are tested."]
    warnings: list[Notice]
    cases: Annotated[list[Autotest], "Two for each branch of the method, which differ in all else."]


def list_autotests(rule_set: RuleSet, calculation: str = "consumption") -> list[Autotest]:
    """List the cases of a calculation, which are the same at every call.

    This raises InvalidInputError if the rule set has no values for the calculation.
    """
    return autotests_of(rule_set, calculation)["cases"]


def autotests_of(rules: RuleSet, calculation: str = "consumption") -> Autotests:
    """Return the cases, with a warning on those that an operator's set does not allow."""
    if calculation not in BRANCHES:
        raise ValueError(f"calculation must be one of {', '.join(BRANCHES)}")
    term = term_named(calculation)
    rules.require(*term.optional_values)
    cases = []
    left_out = []
    for branch in BRANCHES[calculation](rules):
        for filler in _fillers(branch):
            try:
                cases.append(_case(branch, filler, term, rules))
            except (NoSuchCaseError, InvalidInputError):
                left_out.append(filler.case_id)
    warnings = rules.warnings()
    if left_out:
        detail = say(
            "The values of {} allow no input for some cases, which are left out. They are {}, such as {}.",
            rules.id,
            len(left_out),
            ", ".join(left_out[:_MOST_IDS_NAMED]),
        )
        warnings.append(Notice(code="cases_left_out", detail=detail))
    return Autotests(rule_set=rules.id, calculation=calculation, warnings=warnings, cases=cases)


def _fillers(branch: Branch) -> Iterator[Filler]:
    """Yield the sources of two cases that differ in all else, so that what they have in common is the branch alone."""
    first = Filler(f"{branch.id}-a")
    yield first
    yield Filler(f"{branch.id}-b", unlike=first)


def _case(branch: Branch, filler: Filler, term: Term, rules: RuleSet) -> Autotest:
    drawn = branch.inputs(filler)
    inputs = {name: drawn[name] for name in field_specs(term.takes) if name in drawn}
    answer = term.answer(term.load(inputs), rules, explain=True)
    rests_on_a_reading = any("basis" in step for step in answer["steps"])
    return Autotest(
        id=filler.case_id,
        covers=branch.covers,
        basis="reading" if rests_on_a_reading else "text",
        inputs=inputs,
        expected={key: answer[key] for key in number_keys(term) if key in answer},
        ademe=ademe_ids(inputs, rules),
    )
