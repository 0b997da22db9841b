"""Which declared values differ, which of them go wrong on their own, and what that makes of each row."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.outline import Outline
from circulator.autotests.comparison.storage import Mask, Numbers
from circulator.autotests.symbols import KEY_BY_SYMBOL

# This much covers an engine that computes in single precision.
LEAST_TOLERANCE = 0.00001


@dataclass(kw_only=True)
class ComparedValue:
    """One number of the answer, over all the rows."""

    key: str
    declared: Numbers
    expected: Numbers
    # How far apart the two may be.
    allowed: Numbers
    # These rows have both a declared and an expected value.
    compared: Mask
    differs: Mask
    # In these rows, a declared value that this one is computed from differs.
    inherits_a_difference: Mask
    # In these rows it rests on a reading, and no declared value on the way shows that the engine reads it as we do.
    rests_on_a_reading: Mask

    @property
    def goes_wrong(self) -> Mask:
        """The rows in which it goes wrong on its own."""
        return self.differs & ~self.inherits_a_difference


def compare_values(ledger: Ledger, tolerance: float) -> dict[str, ComparedValue]:
    """Compare the values that some row declares, in the order of the text."""
    values = {}
    for key in ledger.keys:
        name = DECLARED + key
        if name in ledger.declared.names:
            declared = ledger.declared.numbers(name)
            expected = ledger.expected.numbers(key)
            rounding = ledger.roundings[name].of(declared)
            values[key] = _compared(key, declared, expected, rounding, max(tolerance, LEAST_TOLERANCE))
    for outline, rows in ledger.rows_by_outline.items():
        _follow_the_steps(outline, rows, values)
    return values


def _compared(key: str, declared: Numbers, expected: Numbers, rounding: Numbers, tolerance: float) -> ComparedValue:
    compared = ~np.isnan(declared) & ~np.isnan(expected)
    gap = np.abs(declared - expected)
    within_tolerance = tolerance * np.abs(expected)
    allowed = rounding + within_tolerance
    differs = gap > allowed
    # No usual way of rounding makes 7 of 7.5, so that is a value that was cut short.
    is_cut_short = (expected - declared == 0.5) & (expected > 0) & (declared % 2 == 1)
    differs |= is_cut_short & (gap > within_tolerance)
    return ComparedValue(
        key=key,
        declared=declared,
        expected=expected,
        allowed=allowed,
        compared=compared,
        differs=differs,
        inherits_a_difference=np.zeros_like(compared),
        rests_on_a_reading=np.zeros_like(compared),
    )


def _follow_the_steps(outline: Outline, rows: list[int], values: Mapping[str, ComparedValue]) -> None:
    """Hand differences and readings down from each step to those that are computed from it."""
    positions = np.array(rows)
    passes_on_a_difference: dict[str, Mask] = {}
    passes_on_a_reading: dict[str, Mask] = {}
    for symbol in outline.symbols:
        difference = np.zeros(len(rows), dtype=bool)
        reading = np.full(len(rows), symbol in outline.readings)
        for parent in outline.parents[symbol]:
            difference |= passes_on_a_difference[parent]
            reading |= passes_on_a_reading[parent]
        if value := values.get(KEY_BY_SYMBOL.get(symbol, "")):
            value.inherits_a_difference[positions] = difference
            value.rests_on_a_reading[positions] = reading
            difference |= value.differs[positions]
            reading &= ~value.compared[positions]
        passes_on_a_difference[symbol] = difference
        passes_on_a_reading[symbol] = reading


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
        verdicts[value.goes_wrong & ~value.rests_on_a_reading] = "differs"
    return list(verdicts)
