"""One finding for each value that goes wrong on its own: where, in which rows, and by which formula."""

from collections.abc import Iterator, Mapping
from typing import Annotated, NotRequired, TypedDict

import numpy as np

from circulator.autotests.cases.listing import Basis
from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.conditions import ConditionFinder, Evidence
from circulator.autotests.comparison.groups import Group, groups_of_faults, groups_of_readings
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.outline import Outline
from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.traits import traits_of
from circulator.autotests.comparison.verdicts import ComparedValue
from circulator.autotests.symbols import KEY_BY_SYMBOL
from circulator.batch.rows import RowId
from circulator.core import say
from circulator.tables.sheets.sheet import Checkpoint

DeclaredValue = Annotated[float, "What your engine gives."]
ExpectedValue = Annotated[float, "What the service computes."]


class FindingExample(TypedDict):
    id: NotRequired[RowId]
    row: Annotated[int, "Its position among the results, from 1."]
    declared: DeclaredValue
    expected: ExpectedValue


class FindingGroup(TypedDict):
    rows: Annotated[int, "Their number."]
    basis: Basis
    detail: Annotated[str, "What they have in common, or the reading that they match. The wording may change."]
    example: Annotated[FindingExample, "The first of them."]
    ratio: NotRequired[Annotated[float, "Declared over expected, if it is the same in them all. 1000 means a unit."]]


class Finding(TypedDict):
    key: Annotated[str, "The value that goes wrong, as the calculation's answer names it."]
    basis: Basis
    rows: Annotated[int, "The number of rows in which it differs on its own, with those that match a reading."]
    detail: Annotated[str, "The detail of each group, and then the advice. The wording may change."]
    advice: Annotated[str, "The formula with its section, and the values to declare to see where a fault starts."]
    example: Annotated[FindingExample, "The first row that goes against the text, or else that matches a reading."]
    groups: Annotated[list[FindingGroup], "Its rows, split by what they have in common, the largest first."]


def findings_of(
    ledger: Ledger, values: Mapping[str, ComparedValue], titles: Mapping[str, str], checkpoint: Checkpoint
) -> Iterator[Finding]:
    """Yield the findings in the order of the text. `titles` are those of a table's columns, by field."""
    traits = traits_of(ledger, titles) if any(value.is_wrong.any() for value in values.values()) else []
    # For each value that has a fault, the rows that it may reach.
    reach: dict[str, Mask] = {}
    for value in values.values():
        steps, fields = _sources(ledger, value.key)
        earlier_keys = {KEY_BY_SYMBOL[symbol] for symbol in steps if symbol in KEY_BY_SYMBOL} - {value.key}
        earlier_faults = [(values[key], reach[key]) for key in earlier_keys & reach.keys()]
        wrong = value.goes_wrong & ~_hidden_by_rounding(value, earlier_faults)
        if not wrong.any() and not value.rows_by_reading:
            continue

        first_row = int(wrong.argmax()) if wrong.any() else min(map(min, value.rows_by_reading.values()))
        outline = _outline_of(ledger, first_row)
        symbol = outline.symbol_of(value.key) or value.key
        faults = []
        if wrong.any():
            evidence = Evidence(
                differing=wrong,
                agreeing=value.goes_right,
                at_minimum=ledger.at_minimum & ("Pcircem" in steps),
            )
            faults = list(
                groups_of_faults(value, symbol, evidence, ConditionFinder(traits, steps | fields), checkpoint)
            )
            reach[value.key] = np.logical_or.reduce([group.reach for group in faults])
        groups = [_as_answer(group, value, ledger) for group in (*faults, *groups_of_readings(value, symbol))]
        suspects = outline.undeclared_behind(symbol, values.keys()) if faults else set()
        advice = _advice(outline, symbol, [key for key in ledger.keys if key in suspects])
        yield Finding(
            key=value.key,
            basis="text" if faults else "reading",
            rows=sum(group["rows"] for group in groups),
            detail=" ".join([*(group["detail"] for group in groups), advice]).strip(),
            advice=advice,
            example=_example(ledger, value, first_row),
            groups=sorted(groups, key=lambda group: -group["rows"]),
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
        rows = reach & earlier.compared & (earlier.under_its_reading != 0)
        # The engine's value may be a rounding away from what it declares, and that as far again from ours.
        passed[rows] += 2 * earlier.allowed_gap[rows] / np.abs(earlier.under_its_reading[rows])
    return (passed > 0) & (value.gap <= value.allowed_gap + passed * np.abs(value.under_its_reading))


def _outline_of(ledger: Ledger, row: int) -> Outline:
    return next(outline for outline, rows in ledger.rows_by_outline.items() if row in rows)


def _advice(outline: Outline, symbol: str, keys_to_declare: list[str]) -> str:
    if symbol not in outline.symbols:
        return ""
    step = outline.in_words(symbol)
    advice = say("The service takes {} = {} ({}).", symbol, step["formula"], step["section"])
    if keys_to_declare:
        advice += " " + say("To see where it starts, fill in {}.", ", ".join(DECLARED + key for key in keys_to_declare))
    return advice


def _as_answer(group: Group, value: ComparedValue, ledger: Ledger) -> FindingGroup:
    example = _example(ledger, value, int(group.rows.argmax()))
    answer = FindingGroup(rows=int(group.rows.sum()), basis=group.basis, detail=group.detail, example=example)
    if group.ratio is not None:
        answer["ratio"] = group.ratio
    return answer


def _example(ledger: Ledger, value: ComparedValue, row: int) -> FindingExample:
    expected = value.under_its_reading if value.is_wrong[row] else value.expected
    example = FindingExample(row=row + 1, declared=float(value.declared[row]), expected=float(expected[row]))
    result = ledger.results.record(row)
    return {"id": result["id"], **example} if "id" in result else example
