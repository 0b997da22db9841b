"""Splits the rows in which a value differs by what they have in common, since an engine may have several faults."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import log10
from typing import Literal

import numpy as np

from circulator.autotests.comparison.conditions import ConditionFinder, Evidence
from circulator.autotests.comparison.storage import Mask, Numbers
from circulator.autotests.comparison.verdicts import ComparedValue
from circulator.core import say
from circulator.tables.sheets.sheet import Checkpoint

_MOST_CONDITIONS = 6


@dataclass(frozen=True, kw_only=True)
class Group:
    rows: Mask
    # The rows that its fault may reach, although it does not show in them.
    reach: Mask
    basis: Literal["text", "reading"]
    detail: str
    ratio: float | None


def groups_of_faults(
    value: ComparedValue, symbol: str, evidence: Evidence, finder: ConditionFinder, checkpoint: Checkpoint
) -> Iterator[Group]:
    """Take the best condition, set its rows aside, and go on. The last group has the rows that none explains."""
    everywhere = np.ones_like(evidence.differing)
    agreeing = evidence.agreeing
    evidence = replace(evidence, agreeing=agreeing & _would_show(value, evidence.differing))
    is_everywhere = not (evidence.agreeing & ~evidence.at_minimum).any()
    remaining = evidence.differing
    if is_everywhere:
        # One fault is in every row, such as a unit. The rows that have only that one can still show up another.
        alike = _at_the_commonest_ratio(value, remaining)
        evidence = replace(evidence, differing=remaining & ~alike, agreeing=alike)

    for _ in range(_MOST_CONDITIONS):
        checkpoint()
        has_both_sides = evidence.differing.any() and evidence.agreeing.any()
        if not (condition := finder.best(evidence) if has_both_sides else None):
            break
        rows = remaining & condition.rows
        detail = _where(symbol, condition.words, int(rows.sum()), int((agreeing & condition.rows).sum()))
        yield _group(value, rows, condition.reach, detail)
        remaining = remaining & ~rows
        evidence = replace(evidence, differing=evidence.differing & remaining)

    if count := int(remaining.sum()):
        are_all = count == value.goes_wrong.sum()
        detail = _everywhere(symbol, count, are_all) if is_everywhere else _nowhere(symbol, count, int(agreeing.sum()))
        yield _group(value, remaining, everywhere, detail)


def groups_of_readings(value: ComparedValue, symbol: str) -> Iterator[Group]:
    for alternatives, positions in value.rows_by_reading.items():
        rows = np.isin(np.arange(len(value.declared)), positions)
        reading = say("; ").join(say(words) for words in alternatives)
        if len(positions) == 1:
            detail = say("In one row, {} follows another reading, which is no failure: {}.", symbol, reading)
        else:
            detail = say(
                "In {} rows, {} follows another reading, which is no failure: {}.", len(positions), symbol, reading
            )
        ratio = _constant_ratio(value, rows, value.expected)
        yield Group(rows=rows, reach=rows, basis="reading", detail=detail, ratio=ratio)


def _group(value: ComparedValue, rows: Mask, reach: Mask, detail: str) -> Group:
    ratio = _constant_ratio(value, rows, value.under_its_reading)
    if ratio and _is_a_power_of_ten(ratio):
        detail += " " + say("The declared value is {:g} times the expected one. Is it in another unit?", ratio)
    elif ratio and rows.sum() > 1:
        detail += " " + say("In each, the declared value is {:g} times the expected one.", ratio)
    return Group(rows=rows, reach=reach, basis="text", detail=detail, ratio=ratio)


def _where(symbol: str, condition: str, count: int, agreeing: int) -> str:
    if agreeing:
        detail = say("{} differs in {} of the {} rows where {}.", symbol, count, count + agreeing, condition)
        return f"{detail} {say('In the others, the minimum power, a zero or rounding may hide it.')}"
    if count == 1:
        return say("{} differs in the one row where {}.", symbol, condition)
    return say("{} differs in the {} rows where {}.", symbol, count, condition)


def _everywhere(symbol: str, count: int, are_all: bool) -> str:
    if not are_all:
        return say("{} differs in all {} other rows that can show it.", symbol, count)
    if count == 1:
        return say("{} differs in the only row.", symbol)
    return say("{} differs in all {} rows that can show it.", symbol, count)


def _nowhere(symbol: str, count: int, agreeing: int) -> str:
    return say("{} differs in {} of {} rows, which no simple condition sets apart.", symbol, count, count + agreeing)


def _would_show(value: ComparedValue, differing: Mask) -> Mask:
    """Find the rows that would show a difference of the usual size. One that is 0, or coarsely rounded, would not."""
    expected = value.under_its_reading
    measurable = differing & (expected != 0)
    if not measurable.any():
        return np.ones_like(differing)
    usual_share = np.median(np.abs(value.declared[measurable] / expected[measurable] - 1))
    is_unrounded = (value.declared == expected) & (expected != 0)
    shows: Mask = is_unrounded | (usual_share * np.abs(expected) > 2 * value.allowed_gap)
    return shows


def _at_the_commonest_ratio(value: ComparedValue, rows: Mask) -> Mask:
    """Find the rows that share one ratio of declared over expected, provided that most rows do."""
    expected = value.under_its_reading
    measurable = rows & (expected != 0)
    if not measurable.any():
        return np.zeros_like(rows)
    ratio = np.median(value.declared[measurable] / expected[measurable])
    allowed_gap = 2 * value.rounding + value.tolerance * np.abs(value.declared)
    alike: Mask = rows & (np.abs(value.declared - ratio * expected) <= allowed_gap)
    return alike if 2 * alike.sum() > rows.sum() else np.zeros_like(rows)


def _constant_ratio(value: ComparedValue, rows: Mask, expected: Numbers) -> float | None:
    """Return declared over expected if it is the same in all these rows, as far as their rounding shows."""
    if not expected[rows].all():
        return None
    ratios = value.declared[rows] / expected[rows]
    margins = value.rounding[rows] / np.abs(expected[rows]) + value.tolerance * np.abs(ratios)
    lowest = (ratios - margins).max()
    highest = (ratios + margins).min()
    if not lowest <= highest < np.inf:
        return None
    ratio = float(np.clip(np.median(ratios), lowest, highest))
    nearest_round = float(f"{ratio:.0e}")
    is_a_unit = _is_a_power_of_ten(nearest_round) and lowest <= nearest_round <= highest
    return nearest_round if is_a_unit else float(f"{ratio:.6g}")


def _is_a_power_of_ten(ratio: float) -> bool:
    return ratio > 0 and ratio != 1 and log10(ratio) % 1 == 0
