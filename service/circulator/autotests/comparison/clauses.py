"""The clauses that a condition is made of, each on one trait, with what it costs in bits to say."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import lgamma, log, log2

import numpy as np
from numpy.typing import NDArray

from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.traits import Trait
from circulator.core import either, quoted, say

_MOST_VALUES_LISTED = 20
_MOST_ROWS_SPELLED = 2000
_MOST_COMMON_VALUES = 3
# A number of rows for each of a trait's distinct values.
Counts = NDArray[np.intp]


@dataclass(frozen=True)
class Clause:
    trait: Trait
    # Whether it holds, for each of the trait's distinct values.
    holds: Mask
    cost: float
    # Takes the rows for which the whole condition holds, and those that only this clause keeps out.
    words: Callable[[Mask, Mask], str]
    is_a_threshold: bool = False

    @property
    def rows(self) -> Mask:
        return self.holds[self.trait.codes]

    def count_among(self, rows: NDArray[np.intp]) -> int:
        return int(self.holds[self.trait.codes[rows]].sum())


def bits_to_pick(count: int, among: int) -> float:
    """Return the logarithm of the binomial coefficient."""
    return (lgamma(among + 1) - lgamma(count + 1) - lgamma(among - count + 1)) / log(2)


def plain_clauses(trait: Trait, differing: Counts) -> Iterator[Clause]:
    """Yield the clauses that are fitted to no agreeing row: a field's presence, a list's items, a common value."""
    is_given = ~np.isnan(trait.distinct)
    if not is_given.all():
        yield Clause(trait, is_given, 1, lambda *_: say("{} is given", trait.title))
        yield Clause(trait, ~is_given, 1, lambda *_: say("{} is not given", trait.title))
    if trait.has_several.any():
        yield Clause(trait, trait.has_several, 1, lambda *_: say("{} has several values", trait.title))
        for item, holds in trait.values_with_each_item.items():
            yield Clause(trait, holds, 1 + log2(len(trait.values_with_each_item)), partial(_includes, trait, item))
    counts = np.where(trait.nameable, differing, 0)
    for position in np.argsort(-counts, kind="stable")[:_MOST_COMMON_VALUES]:
        if counts[position]:
            yield _among(trait, np.arange(len(counts)) == position)


def fitted_clauses(trait: Trait, differing: Counts, agreeing: Counts) -> Iterator[Clause]:
    """Yield the widest lists of values, and the widest ranges, that leave every agreeing row out."""
    is_clear = trait.nameable & (agreeing == 0)
    # A value that stands in one row may be clear by chance, so the list is tried without those too.
    for fewest_rows in (1, 2):
        if (listed := is_clear & (differing >= fewest_rows)).any():
            yield _among(trait, listed)
    of_the_agreeing = trait.distinct[(agreeing > 0) & ~np.isnan(trait.distinct)]
    if not trait.labels and len(of_the_agreeing):
        cost = 1 + log2(len(trait.distinct))
        yield Clause(trait, trait.distinct > of_the_agreeing[-1], cost, partial(_is_at_least, trait), True)
        yield Clause(trait, trait.distinct < of_the_agreeing[0], cost, partial(_is_at_most, trait), True)


def _among(trait: Trait, listed: Mask) -> Clause:
    count = int(listed.sum())
    cost = bits_to_pick(count, among=int(trait.nameable.sum())) + log2(count)
    return Clause(trait, listed, cost, partial(_is_among, trait))


def _includes(trait: Trait, item: str, within: Mask, outside: Mask) -> str:
    return say("{} includes {}", trait.title, item)


def _is_at_least(trait: Trait, within: Mask, outside: Mask) -> str:
    """Word a lower threshold. Rows that are just above a minimum are better told by the minimum itself."""
    lowest = int(np.where(within, trait.values, np.inf).argmin())
    below = np.flatnonzero(trait.values < trait.values[lowest])
    if len(below) > 1 and np.ptp(trait.values[below]) == 0:
        return say("{} is above {}", trait.title, trait.spelled(int(below[0])))
    return say("{} is at least {}", trait.title, trait.spelled(lowest))


def _is_at_most(trait: Trait, within: Mask, outside: Mask) -> str:
    highest = int(np.where(within, trait.values, -np.inf).argmax())
    return say("{} is at most {}", trait.title, trait.spelled(highest))


def _is_among(trait: Trait, within: Mask, outside: Mask) -> str:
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
    shown = [_shown(text) for text in spellings[:_MOST_VALUES_LISTED]]
    if len(spellings) > len(shown):
        shown.append(say("one of some others"))
    *first, last = shown
    return either([", ".join(first), last]) if first else last


def _shown(text: str) -> str:
    if not text:
        return say("empty")
    return quoted(text) if " " in text or len(text) > 60 else text
