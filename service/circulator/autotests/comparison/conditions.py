"""Finds what the rows in which a value differs have in common, and the rows in which it agrees lack.

Each clause that is tried holds for every differing row. The best condition is the shortest description of those rows,
counted in bits: the cost of its clauses, and then that of picking the differing rows among those that it lets through.
A long list of values, or a threshold that fits by chance, thus costs more than it tells, and is not said.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import combinations, islice
from math import lgamma, log, log2
from operator import and_

import numpy as np

from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.traits import Trait
from circulator.core import either, quoted, say

_MOST_CLAUSES = 3
# Only the clauses that do best on their own are combined, which bounds the search.
_MOST_CLAUSES_COMBINED = 24
# These are the costs, in bits, of naming a trait. People look first to the inputs that the value depends on.
_RELATED_COST = 1
_UNRELATED_COST = 5
_COMPUTED_NUMBER_COST = 9
# A few rows share some traits by chance. So an inexact condition costs this much more if most of its rows agree, or if
# it has a clause for each row that differs.
_LOOSE_COST = 6
_MOST_VALUES_LISTED = 20
_MOST_ROWS_SPELLED = 2000


@dataclass(frozen=True)
class Clause:
    rows: Mask
    cost: float
    # This takes the rows for which the whole condition holds, and names only values that they have.
    words: Callable[[Mask], str]
    is_a_threshold: bool = False


@dataclass(frozen=True)
class Condition:
    # These are all the rows for which it holds. With no clause, that is every row.
    rows: Mask
    # These are the rows for which it holds without its thresholds. A threshold marks where a fault starts to show, and
    # the fault may reach further.
    reach: Mask
    words: str


def common_condition(traits: Sequence[Trait], related: Collection[str], differing: Mask, agreeing: Mask) -> Condition:
    """Find the condition that best sets the differing rows apart.

    `related` names the fields and the steps that the value is computed from.
    """
    best: Sequence[Clause] = ()
    if agreeing.any():
        clauses = [(trait, clause) for trait in traits for clause in _clauses(trait, related, differing, agreeing)]
        # A condition on the inputs is the easier to act on, so it wins if it is exact.
        best = _shortest([clause for trait, clause in clauses if not trait.is_computed], differing, agreeing)
        if reduce(and_, (clause.rows for clause in best), agreeing).any():
            best = _shortest([clause for _, clause in clauses], differing, agreeing)
    everyone = np.ones_like(differing)
    rows = reduce(and_, (clause.rows for clause in best), everyone)
    reach = reduce(and_, (clause.rows for clause in best if not clause.is_a_threshold), everyone)
    words = [clause.words(rows & (differing | agreeing)) for clause in best]
    return Condition(rows, reach, say(", and ").join(words))


def _shortest(clauses: Sequence[Clause], differing: Mask, agreeing: Mask) -> Sequence[Clause]:
    differing_count = int(differing.sum())
    everyone = _as_bits(agreeing[agreeing])
    # Of the clauses that let the same agreeing rows through, only the cheapest is of use.
    by_rows: dict[int, Clause] = {}
    for clause in sorted(clauses, key=lambda clause: clause.cost):
        by_rows.setdefault(_as_bits(clause.rows[agreeing]), clause)
    by_rows.pop(everyone, None)

    def length(choice: tuple[int, ...]) -> float:
        let_through = reduce(and_, choice, everyone).bit_count()
        picking = _bits_to_pick(differing_count, among=differing_count + let_through)
        mostly_agree = bool(choice) and let_through > differing_count
        is_contrived = let_through > 0 and len(choice) >= differing_count
        is_loose = mostly_agree or is_contrived
        return sum(by_rows[rows].cost for rows in choice) + picking + (_LOOSE_COST if is_loose else 0)

    promising = sorted(by_rows, key=lambda rows: length((rows,)))[:_MOST_CLAUSES_COMBINED]
    choices = (choice for size in range(_MOST_CLAUSES + 1) for choice in combinations(promising, size))
    return sorted((by_rows[rows] for rows in min(choices, key=length)), key=lambda clause: clause.cost)


def _as_bits(rows: Mask) -> int:
    """Pack the rows into an integer with a bit for each, since thousands of combinations are counted."""
    return int.from_bytes(np.packbits(rows).tobytes())


def _bits_to_pick(count: int, among: int) -> float:
    """Return the logarithm of the binomial coefficient."""
    return (lgamma(among + 1) - lgamma(count + 1) - lgamma(among - count + 1)) / log(2)


def _clauses(trait: Trait, related: Collection[str], differing: Mask, agreeing: Mask) -> Iterator[Clause]:
    if trait.name in related:
        cost = _COMPUTED_NUMBER_COST if trait.is_computed else _RELATED_COST
    elif trait.is_computed:
        return
    else:
        cost = _UNRELATED_COST
    given = ~np.isnan(trait.values)
    if not given[differing].any():
        yield Clause(~given, cost + 1, lambda _: say("{} is not given", trait.title))
    if not given[differing].all():
        return
    yield Clause(given, cost + 1, lambda _: say("{} is given", trait.title))

    values = np.unique(trait.values[differing])
    # Numbers that each stand in one row only describe those rows, and not what they have in common.
    numbers_recur = len(values) <= min(_MOST_VALUES_LISTED, differing.sum() / 2)
    if trait.labels or numbers_recur:
        rows = np.isin(trait.values, values)
        listing = _bits_to_pick(len(values), among=trait.variety) + log2(len(values))
        yield Clause(rows, cost + listing, partial(_is_among, trait, ~rows & agreeing))
    if trait.labels:
        yield from _several(trait, differing, cost)
    else:
        yield from _range(trait, differing, cost)


def _several(trait: Trait, differing: Mask, cost: float) -> Iterator[Clause]:
    lists = [position for position, label in enumerate(trait.labels) if isinstance(label, frozenset) and len(label) > 1]
    rows = np.isin(trait.values, lists)
    if rows[differing].all():
        yield Clause(rows, cost + 1, lambda _: say("{} has several values", trait.title))


def _range(trait: Trait, differing: Mask, cost: float) -> Iterator[Clause]:
    positions = np.flatnonzero(differing)
    lowest = int(positions[trait.values[positions].argmin()])
    highest = int(positions[trait.values[positions].argmax()])
    cost += 1 + log2(len(trait.values))
    at_least = trait.values >= trait.values[lowest]
    at_most = trait.values <= trait.values[highest]
    yield Clause(at_least, cost, lambda _: _is_at_least(trait, lowest), is_a_threshold=True)
    yield Clause(at_most, cost, lambda _: _is_at_most(trait, highest), is_a_threshold=True)


def _is_at_least(trait: Trait, row: int) -> str:
    """Word a lower threshold. Rows that are just above a minimum are better told by the minimum itself."""
    below = np.flatnonzero(trait.values < trait.values[row])
    if len(below) > 1 and np.ptp(trait.values[below]) == 0:
        return say("{} is above {}", trait.title, trait.spelled(int(below[0])))
    return say("{} is at least {}", trait.title, trait.spelled(row))


def _is_at_most(trait: Trait, row: int) -> str:
    return say("{} is at most {}", trait.title, trait.spelled(row))


def _is_among(trait: Trait, outside: Mask, within: Mask) -> str:
    """List the values of the rows within the clause, or those of the rows outside it if they are far fewer."""
    values = _spellings(trait, within)
    others = _spellings(trait, outside)
    if others and "" not in others and 2 * len(others) < len(values):
        return say("{} is not {}", trait.title, _listed(others))
    return say("{} is {}", trait.title, _listed(values))


def _spellings(trait: Trait, rows: Mask) -> list[str]:
    positions = np.flatnonzero(rows)
    _, first_of_each = np.unique(trait.values[positions], return_index=True)
    sample = list(positions[first_of_each][: 2 * _MOST_VALUES_LISTED + 1])
    if trait.labels:  # One name may have several spellings.
        sample += list(positions[:_MOST_ROWS_SPELLED])
    return sorted({trait.spelled(int(row)) for row in sample}, key=lambda text: (len(text), text))


def _listed(spellings: Sequence[str]) -> str:
    shown = [_shown(text) for text in islice(spellings, _MOST_VALUES_LISTED)]
    if len(spellings) > len(shown):
        shown.append(say("one of some others"))
    *first, last = shown
    return either([", ".join(first), last]) if first else last


def _shown(text: str) -> str:
    if not text:
        return say("empty")
    return quoted(text) if " " in text or len(text) > 60 else text
