"""The warnings of a comparison, which say what its verdict does not cover."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.verdicts import ComparedValue, in_any
from circulator.core import Notice, say

# Above this share, a tolerance may have been meant in per cent.
_WIDE_TOLERANCE = 0.01


def caveats(
    ledger: Ledger, values: Mapping[str, ComparedValue], verdicts: Sequence[str], tolerance: float
) -> Iterator[Notice]:
    if not values and {"not_declared", "known"}.intersection(verdicts):
        names = ", ".join(DECLARED + key for key in ledger.keys)
        yield Notice(code="nothing_declared", detail=say("No row declares a value. Fill in one or more of {}.", names))
    never_declared = [key for key in ledger.keys if DECLARED + key in ledger.mentioned and key not in values]
    if values and never_declared:
        detail = say("These values are empty in every row, and were never compared: {}.", ", ".join(never_declared))
        yield Notice(code="never_compared", detail=detail)
    yield from _of_the_values(ledger, values)
    yield from _of_known_differences(ledger, values)
    if tolerance > _WIDE_TOLERANCE:
        detail = say("The tolerance lets a value be {:g} % off. It is a share, so 0.001 is 0.1 %.", 100 * tolerance)
        yield Notice(code="wide_tolerance", detail=detail)


def _of_the_values(ledger: Ledger, values: Mapping[str, ComparedValue]) -> Iterator[Notice]:
    for key, value in values.items():
        is_declared = ~np.isnan(value.declared)
        is_computed = ~np.isnan(value.expected)
        if gaps := int((is_computed & ~is_declared & ~ledger.known).sum()):
            detail = say("Rows that leave {} empty, and are not checked on it: {}.", DECLARED + key, gaps)
            yield Notice(code="partly_declared", detail=detail)
        if extras := int((is_declared & ~is_computed).sum()):
            detail = say("Rows whose inputs give no {}, and are not checked on it: {}.", key, extras)
            yield Notice(code="not_compared", detail=detail)
        if coarse := int(value.is_coarse.sum()):
            detail = say("Rows in which the rounding of {} lets a gap of over 1 % pass: {}.", DECLARED + key, coarse)
            yield Notice(code="coarse_rounding", detail=f"{detail} {say('Write it with more decimals.')}")


def _of_known_differences(ledger: Ledger, values: Mapping[str, ComparedValue]) -> Iterator[Notice]:
    is_compared = in_any(ledger, [value.compared for value in values.values()])
    differs = in_any(ledger, [value.differs for value in values.values()])
    # A row that leaves out what others declare may be known for that very gap.
    has_a_gap = in_any(ledger, [np.isnan(value.declared) & ~np.isnan(value.expected) for value in values.values()])
    agrees = ledger.known & is_compared & ~differs & ~has_a_gap
    if agrees.any():
        first = ledger.name_of(int(agrees.argmax()))
        detail = say("Rows that have a known_difference and agree after all: {}. The first is {}.", agrees.sum(), first)
        yield Notice(code="known_difference_agrees", detail=detail)
