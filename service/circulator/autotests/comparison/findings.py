"""One finding for each value that goes wrong on its own: where, in which rows, and by which formula."""

from collections.abc import Iterator, Mapping
from typing import Annotated, NotRequired, TypedDict

import numpy as np

from circulator.autotests.cases.listing import Basis
from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.conditions import Condition, common_condition
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.outline import Outline
from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.traits import traits_of
from circulator.autotests.comparison.verdicts import ComparedValue
from circulator.autotests.symbols import KEY_BY_SYMBOL
from circulator.core import say

DeclaredValue = Annotated[float, "What your engine gives."]
ExpectedValue = Annotated[float, "What the service computes."]


class FindingExample(TypedDict):
    id: NotRequired[str]
    row: Annotated[int, "Its position among the results, from 1."]
    declared: DeclaredValue
    expected: ExpectedValue


class Finding(TypedDict):
    key: Annotated[str, "The value that goes wrong, as the calculation's answer names it."]
    basis: Basis
    rows: Annotated[int, "The number of rows in which it differs, while all that it is computed from agrees."]
    detail: Annotated[str, "What those rows have in common, and the formula with its section. The wording may change."]
    example: Annotated[FindingExample, "The first of those rows."]


def findings_of(ledger: Ledger, values: Mapping[str, ComparedValue], titles: Mapping[str, str]) -> Iterator[Finding]:
    """Yield the findings in the order of the text. `titles` are those of a table's columns, by field."""
    if not any(value.differs.any() for value in values.values()):
        return
    traits = traits_of(ledger, titles)
    # For each value that has a finding, this holds the rows that its fault may reach.
    reach: dict[str, Mask] = {}
    for value in values.values():
        steps, fields = _sources(ledger, value.key)
        earlier_keys = {KEY_BY_SYMBOL[symbol] for symbol in steps if symbol in KEY_BY_SYMBOL} - {value.key}
        earlier_faults = [(values[key], reach[key]) for key in earlier_keys & reach.keys()]
        wrong = value.goes_wrong & ~_hidden_by_rounding(value, earlier_faults)
        if not wrong.any():
            continue

        against_the_text = wrong & ~value.rests_on_a_reading
        is_a_fault = bool(against_the_text.any())
        described = against_the_text if is_a_fault else wrong
        agreeing = value.compared & ~value.differs & ~value.inherits_a_difference
        contrasting = agreeing & _would_show(value, described)
        condition = common_condition(traits, steps | fields, described, contrasting)
        if is_a_fault:
            reach[value.key] = condition.reach

        row = int(described.argmax())
        outline = _outline_of(ledger, row)
        symbol = outline.symbol_of(value.key)
        sentences = [_where(symbol or value.key, condition, wrong, agreeing if contrasting.any() else contrasting)]
        if elsewhere := int((wrong & ~condition.rows).sum()):
            sentences.append(say("Rows that rest on a reading, and differ too: {}.", elsewhere))
        if symbol:
            step = outline.in_words(symbol)
            sentences.append(say("The service takes {} = {} ({}).", symbol, step["formula"], step["section"]))
        if not is_a_fault:
            sentences.append(say("The text is silent in these rows, so another reading is no failure."))
        if undeclared := [DECLARED + key for key in ledger.keys if key in earlier_keys - values.keys()]:
            sentences.append(say("To see where it starts, fill in {}.", ", ".join(undeclared)))
        yield Finding(
            key=value.key,
            basis="text" if is_a_fault else "reading",
            rows=int(wrong.sum()),
            detail=" ".join(sentences),
            example=_example(ledger, value, row),
        )


def _sources(ledger: Ledger, key: str) -> tuple[set[str], set[str]]:
    """Return the steps that lead to a value in any row, and the fields that they read."""
    steps: set[str] = set()
    fields: set[str] = set()
    for outline in ledger.rows_by_outline:
        if symbol := outline.symbol_of(key):
            steps |= outline.leading_to(symbol)
            fields |= outline.fields_behind(symbol)
    return steps, fields


def _hidden_by_rounding(value: ComparedValue, earlier_faults: list[tuple[ComparedValue, Mask]]) -> Mask:
    """Find the rows in which an earlier fault is too small to show in its own column, and shows in this one.

    No formula of the method widens a relative error, so this one is at most what the earlier columns let pass.
    """
    passed = np.zeros_like(value.expected)
    for earlier, reach in earlier_faults:
        rows = reach & earlier.compared & (earlier.expected != 0)
        # The engine's value may be a rounding away from what it declares, and that as far again from ours.
        passed[rows] += 2 * earlier.allowed[rows] / np.abs(earlier.expected[rows])
    gap = np.abs(value.declared - value.expected)
    return (passed > 0) & (gap <= value.allowed + passed * np.abs(value.expected))


def _would_show(value: ComparedValue, differing: Mask) -> Mask:
    """Find the rows that would show a difference of the usual size.

    One that is 0, or coarsely rounded, tells nothing.
    """
    measurable = differing & (value.expected != 0)
    if not measurable.any():
        return np.ones_like(differing)
    usual_share = np.median(np.abs(value.declared[measurable] / value.expected[measurable] - 1))
    is_unrounded = (value.declared == value.expected) & (value.expected != 0)
    shows: Mask = is_unrounded | (usual_share * np.abs(value.expected) > 2 * value.allowed)
    return shows


def _outline_of(ledger: Ledger, row: int) -> Outline:
    return next(outline for outline, rows in ledger.rows_by_outline.items() if row in rows)


def _where(symbol: str, condition: Condition, wrong: Mask, agreeing: Mask) -> str:
    count = int((wrong & condition.rows).sum())
    total = count + int((agreeing & condition.rows).sum())
    if not condition.words:
        if count < total:
            return say("{} differs in {} of {} rows, which no simple condition sets apart.", symbol, count, total)
        if count == 1:
            return say("{} differs in the only row.", symbol)
        return say("{} differs in all {} rows that can show it.", symbol, count)
    if count < total:
        return say("{} differs in {} of the {} rows where {}.", symbol, count, total, condition.words)
    if count == 1:
        return say("{} differs in the one row where {}.", symbol, condition.words)
    return say("{} differs in the {} rows where {}.", symbol, count, condition.words)


def _example(ledger: Ledger, value: ComparedValue, row: int) -> FindingExample:
    example = FindingExample(row=row + 1, declared=float(value.declared[row]), expected=float(value.expected[row]))
    result = ledger.results.record(row)
    return {"id": result["id"], **example} if "id" in result else example
