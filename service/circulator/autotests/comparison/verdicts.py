"""Which declared values differ, which of them go wrong on their own, and what that makes of each row."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.outline import Outline
from circulator.autotests.comparison.storage import Mask, Numbers
from circulator.autotests.comparison.what_if import Choice, computed_with, under_each_reading
from circulator.autotests.symbols import KEY_BY_SYMBOL
from circulator.batch.rows import LoadedRow
from circulator.tables.sheets.sheet import Checkpoint

# This much covers an engine that computes in single precision.
_LEAST_TOLERANCE = 0.00001
_COARSE_GAP = 0.01
_ROWS_SAMPLED = 30


@dataclass(kw_only=True)
class ComparedValue:
    """One number of the answer, over all the rows."""

    key: str
    declared: Numbers
    # Half of the last digit of each declared value.
    rounding: Numbers
    tolerance: float
    # What the service gives, and what it gives under the reading that fits each row best.
    expected: Numbers
    under_its_reading: Numbers
    # The rows in which the declared value is not `expected`.
    differs: Mask
    # The rows in which it is not `under_its_reading` either.
    is_wrong: Mask
    # In these rows it agrees, but its column's rounding lets a gap of over 1 % pass.
    is_coarse: Mask
    # In these rows, a declared value that this one is computed from is wrong.
    inherits_a_fault: Mask
    # A known difference is never wrong, and tells nothing of a fault.
    is_known: Mask
    # The rows in which this is the first value to show another reading, by the words of that reading's alternatives.
    rows_by_reading: dict[tuple[str, ...], list[int]] = field(default_factory=lambda: defaultdict(list))

    @property
    def compared(self) -> Mask:
        return ~np.isnan(self.declared) & ~np.isnan(self.expected)

    @property
    def gap(self) -> Numbers:
        return np.abs(self.declared - self.under_its_reading)

    @property
    def allowed_gap(self) -> Numbers:
        return self.rounding + self.tolerance * np.abs(self.under_its_reading)

    @property
    def goes_right(self) -> Mask:
        """The rows in which it agrees, and would not have done so with a fault."""
        return self.compared & ~self.is_wrong & ~self.inherits_a_fault & ~self.is_known

    @property
    def goes_wrong(self) -> Mask:
        """The rows in which it goes wrong on its own."""
        return self.is_wrong & ~self.inherits_a_fault


def compare_values(ledger: Ledger, tolerance: float, checkpoint: Checkpoint) -> dict[str, ComparedValue]:
    """Compare the values that some row declares, in the order of the text."""
    declared_keys = [key for key in ledger.keys if DECLARED + key in ledger.declared.names]
    values = {key: _compared(key, ledger, max(tolerance, _LEAST_TOLERANCE)) for key in declared_keys}
    is_wrong = in_any(ledger, [value.is_wrong for value in values.values()])
    outlines = {row: outline for outline, rows in ledger.rows_by_outline.items() for row in rows}
    rests_on_a_reading = ledger.among([row for row, outline in outlines.items() if outline.has_alternatives])
    for row in ledger.loaded_rows(is_wrong & rests_on_a_reading):
        checkpoint()
        _take_the_best_reading(row, outlines[row.position], list(values.values()))
    for value in values.values():
        _blame_if_computed_on(value, list(values.values()), ledger, outlines)
    _hand_faults_down(ledger, values)
    return values


def _compared(key: str, ledger: Ledger, tolerance: float) -> ComparedValue:
    declared = ledger.declared.numbers(DECLARED + key)
    rounding = ledger.roundings[DECLARED + key].of(declared)
    expected = ledger.expected.numbers(key)
    differs = _are_apart(declared, expected, rounding, tolerance)
    return ComparedValue(
        key=key,
        declared=declared,
        rounding=rounding,
        tolerance=tolerance,
        expected=expected,
        under_its_reading=expected.copy(),
        differs=differs,
        is_wrong=differs & ~ledger.known,
        is_known=ledger.known,
        is_coarse=~differs & (np.abs(declared - expected) > max(_COARSE_GAP, tolerance) * np.abs(expected)),
        inherits_a_fault=np.zeros_like(differs),
    )


def _are_apart(declared: Numbers, expected: Numbers, rounding: Numbers, tolerance: float) -> Mask:
    beyond_tolerance = np.abs(declared - expected) - tolerance * np.abs(expected)
    # No usual way of rounding makes 7 of 7.5, so that is a value that was cut short.
    is_cut_short = (expected - declared == 0.5) & (expected > 0) & (declared % 2 == 1)
    are_apart: Mask = beyond_tolerance > np.where(is_cut_short, 0, rounding)
    return are_apart


def in_any(ledger: Ledger, masks: Sequence[Mask]) -> Mask:
    rows: Mask = np.logical_or.reduce([np.zeros(ledger.count, dtype=bool), *masks])
    return rows


def _wrong_beside(answer: Mapping[str, Any], row: int, values: Sequence[ComparedValue]) -> Mask:
    """Tell, for each value, whether what a row declares is not what this answer has."""
    declared = np.array([value.declared[row] for value in values])
    expected = np.array([answer.get(value.key, np.nan) for value in values])
    rounding = np.array([value.rounding[row] for value in values])
    return _are_apart(declared, expected, rounding, values[0].tolerance)


def _take_the_best_reading(row: LoadedRow, outline: Outline, values: Sequence[ComparedValue]) -> None:
    """Judge a row under the choice of alternatives that leaves the fewest of its values wrong."""
    position = row.position
    tried = []
    for choice, answer in under_each_reading(row):
        are_wrong = _wrong_beside(answer, position, values)
        tried.append((choice, answer, are_wrong))
        if not are_wrong.any():
            break
    choice, answer, are_wrong = min(tried, key=lambda reading: reading[2].sum())
    for value, is_wrong in zip(values, are_wrong, strict=True):
        value.under_its_reading[position] = answer.get(value.key, np.nan)
        value.is_wrong[position] = is_wrong
    _note_where_it_shows(choice, position, outline, values)


def _blame_if_computed_on(
    value: ComparedValue, values: Sequence[ComparedValue], ledger: Ledger, outlines: Mapping[int, Outline]
) -> None:
    """Find fault with a value that passed for rounded, if later ones show that the engine computes on from it.

    One row may fit by chance, so most of a sample must.
    """
    suspect = value.is_coarse & in_any(ledger, [other.is_wrong for other in values])
    are_mended = []
    for row in islice(ledger.loaded_rows(suspect), _ROWS_SAMPLED):
        position = row.position
        symbol = outlines[position].symbol_of(value.key) or ""
        answer, _ = computed_with(row, {symbol: float(value.declared[position])})
        wrong_before = sum(other.is_wrong[position] for other in values)
        are_mended.append(_wrong_beside(answer, position, values).sum() < wrong_before)
    if 2 * sum(are_mended) > len(are_mended):
        value.is_wrong |= suspect


def _note_where_it_shows(choice: Choice, row: int, outline: Outline, values: Sequence[ComparedValue]) -> None:
    """Put each alternative down to the first declared value that it changes."""
    waiting = dict(choice)
    for value in values:
        if waiting and value.differs[row] and not value.is_wrong[row] and (symbol := outline.symbol_of(value.key)):
            earlier_steps = outline.leading_to(symbol)
            if shown := tuple(waiting.pop(step).words for step in list(waiting) if step in earlier_steps):
                value.rows_by_reading[shown].append(row)


def _hand_faults_down(ledger: Ledger, values: Mapping[str, ComparedValue]) -> None:
    """Hand each fault down from its step to those that are computed from it."""
    for outline, rows in ledger.rows_by_outline.items():
        positions = np.array(rows)
        passes_on_a_fault: dict[str, Mask] = {}
        for symbol in outline.symbols:
            fault = np.zeros(len(rows), dtype=bool)
            for parent in outline.parents[symbol]:
                fault |= passes_on_a_fault[parent]
            if value := values.get(KEY_BY_SYMBOL.get(symbol, "")):
                value.inherits_a_fault[positions] = fault
                fault |= value.is_wrong[positions]
            passes_on_a_fault[symbol] = fault


def row_verdicts(ledger: Ledger, values: Mapping[str, ComparedValue]) -> list[str]:
    """Return the verdict of each row. Each loop below overrules those before it."""
    verdicts = np.full(ledger.count, "failed", dtype=object)
    for rows in ledger.rows_by_outline.values():
        verdicts[rows] = "not_declared"
    for value in values.values():
        verdicts[value.compared] = "agrees"
    for value in values.values():
        verdicts[value.differs] = "other_reading"
    for value in values.values():
        verdicts[value.is_wrong] = "differs"
    verdicts[ledger.known] = "known"
    return list(verdicts)
