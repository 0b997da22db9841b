"""Finds a condition that holds for many of the rows in which a value differs, and for none in which it agrees.

The best condition is the one that most shortens the description of the differing rows, counted in bits: it spares
picking its rows one by one, and costs its own clauses. A long list of values, or a threshold that fits by chance, thus
costs more than it tells, and is not said.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import combinations
from operator import and_

import numpy as np

from circulator.autotests.comparison.clauses import Clause, bits_to_pick, fitted_clauses, plain_clauses
from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.traits import Trait
from circulator.core import say

# The costs, in bits, of naming a trait. People look first to the inputs that the value depends on.
_RELATED_COST = 3
_UNRELATED_COST = 7
_COMPUTED_NUMBER_COST = 11
# Only the clauses that do best on their own are tried before another, alone or two together. That bounds the search.
_MOST_FIRST_CLAUSES = 8
_MOST_PAIRED_CLAUSES = 4


@dataclass(frozen=True)
class Condition:
    # All the rows for which it holds.
    rows: Mask
    # The rows for which it holds without its thresholds. A threshold marks where a fault starts to show, and the fault
    # may reach further.
    reach: Mask
    words: str


@dataclass(frozen=True, kw_only=True)
class Evidence:
    differing: Mask
    # The rows that agree, and that would show such a difference.
    agreeing: Mask
    # The rows at the minimum power. One that agrees hides any fault on the way to its power.
    at_minimum: Mask


class ConditionFinder:
    """The search for the conditions of one value. `related` names the fields and the steps that it is computed from."""

    def __init__(self, traits: Sequence[Trait], related: Collection[str]) -> None:
        self._costs: list[tuple[Trait, float]] = []
        for trait in traits:
            if trait.name in related:
                self._costs.append((trait, _COMPUTED_NUMBER_COST if trait.is_computed else _RELATED_COST))
            elif not trait.is_computed:
                self._costs.append((trait, _UNRELATED_COST))

    def best(self, evidence: Evidence) -> Condition | None:
        """Return the best condition, or None if none is worth saying."""
        best: tuple[Clause, ...] = ()
        best_gain = 0.0
        for first_clauses in self._first_clauses(evidence):
            for last_clause, gain in self._last_clauses(first_clauses, evidence):
                if gain > best_gain:
                    best = (*first_clauses, last_clause)
                    best_gain = gain
        return _condition(best, evidence) if best else None

    def _first_clauses(self, evidence: Evidence) -> Iterator[tuple[Clause, ...]]:
        """Yield no clause, and then those that best narrow the rows down to the differing ones."""
        yield ()
        differing = np.flatnonzero(evidence.differing)
        agreeing = np.flatnonzero(evidence.agreeing)
        merits = []
        for trait, cost in self._costs:
            differing_counts = trait.counts(differing)
            agreeing_counts = trait.counts(agreeing)
            for clause in plain_clauses(trait, differing_counts):
                within = int(differing_counts[clause.holds].sum()), int(agreeing_counts[clause.holds].sum())
                spared = _bits_spared(*within, len(differing), len(agreeing))
                is_richer = within[0] * len(agreeing) > within[1] * len(differing)
                needs_another_clause = within[1] > 0
                if is_richer and needs_another_clause:
                    merits.append((spared - cost - clause.cost, replace(clause, cost=cost + clause.cost)))
        promising = [clause for _, clause in sorted(merits, key=lambda merit: -merit[0])]
        yield from combinations(promising[:_MOST_FIRST_CLAUSES], 1)
        yield from combinations(promising[:_MOST_PAIRED_CLAUSES], 2)

    def _last_clauses(self, first_clauses: tuple[Clause, ...], evidence: Evidence) -> Iterator[tuple[Clause, float]]:
        """Yield each clause that keeps out the agreeing rows that the first ones let through, with the bits gained."""
        narrowed = _all_hold(first_clauses, evidence)
        differing = np.flatnonzero(narrowed & evidence.differing)
        agreeing = np.flatnonzero(narrowed & evidence.agreeing & ~evidence.at_minimum)
        agreeing_at_minimum = np.flatnonzero(narrowed & evidence.agreeing & evidence.at_minimum)
        differing_at_minimum = differing[evidence.at_minimum[differing]]
        totals = int(evidence.differing.sum()), int(evidence.agreeing.sum())
        first_cost = sum(clause.cost for clause in first_clauses)
        for trait, cost in self._costs:
            differing_counts = trait.counts(differing)
            agreeing_counts = trait.counts(agreeing)
            for clause in (
                *plain_clauses(trait, differing_counts),
                *fitted_clauses(trait, differing_counts, agreeing_counts),
            ):
                count = int(differing_counts[clause.holds].sum())
                # A few rows share some traits by chance.
                if count <= len(first_clauses) or agreeing_counts[clause.holds].any():
                    continue
                # The rows that agree at the minimum weigh only against a fault that shows mostly there.
                is_about_the_minimum = 2 * clause.count_among(differing_at_minimum) > count
                exceptions = clause.count_among(agreeing_at_minimum) if is_about_the_minimum else 0
                yield clause, _bits_spared(count, exceptions, *totals) - first_cost - cost - clause.cost


def _bits_spared(differing_within: int, agreeing_within: int, differing: int, agreeing: int) -> float:
    """Return what is spared by picking the differing rows within a clause and those outside it apart."""
    differing_outside = differing - differing_within
    agreeing_outside = agreeing - agreeing_within
    within = bits_to_pick(differing_within, among=differing_within + agreeing_within)
    outside = bits_to_pick(differing_outside, among=differing_outside + agreeing_outside)
    return bits_to_pick(differing, among=differing + agreeing) - within - outside


def _all_hold(clauses: Sequence[Clause], evidence: Evidence) -> Mask:
    return reduce(and_, (clause.rows for clause in clauses), np.ones_like(evidence.differing))


def _condition(clauses: Sequence[Clause], evidence: Evidence) -> Condition:
    rows = _all_hold(clauses, evidence)
    reach = _all_hold([clause for clause in clauses if not clause.is_a_threshold], evidence)
    words = [clause.words(rows & evidence.differing, ~clause.rows & evidence.agreeing) for clause in clauses]
    return Condition(rows, reach, say(", and ").join(words))
