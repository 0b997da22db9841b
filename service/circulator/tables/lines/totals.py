"""Tells a line of totals from a record, by its label and by its figures.

A label alone seldom proves it, since places and buildings are named "Somme", "Ensemble Les Lilas" or "Tour Total".
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import isclose

from circulator.core.names import words_of
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.numbers import rough_number

_LONGEST_LABEL = 100
# A label that starts so announces a total by itself, unless it is the name of the oil company.
_ANNOUNCES = re.compile(r"(grand |sou |sub ?)?(total|totau)\b(?! energie)")
_SIGNS = frozenset(
    words_of(
        "total totaux subtotal somme sum cumul ensemble global globale overall tous toutes all synthèse bilan parc "
        "patrimoine portfolio moyenne moy average mean médiane median min minimum max maximum"
    ).split()
)
# A place or a building may have one of these signs as its whole name.
_ALSO_NAMES = frozenset({"somme", "parc"})
# These words may stand beside a sign in a label that names nothing else.
_FILLERS = frozenset(words_of("général générale pondérée weighted par bâtiment building site immeuble").split())
# Each sign holds one of these, however it is accented.
_STEMS = frozenset(sign[:5].replace("media", "dian") for sign in _SIGNS)


@dataclass
class _Sums:
    """The number of some records, and the sum of each of their sizes."""

    count: int
    sizes: list[float]
    first_sizes: Sequence[float] = ()

    def add(self, count: int, sizes: Sequence[float]) -> None:
        self.first_sizes = self.first_sizes or sizes
        self.count += count
        self.sizes = [total + size for total, size in zip(self.sizes, sizes, strict=True)]

    def sums_among(self, sizes: Sequence[float]) -> int:
        """Count the sizes of a line that are these sums, to within its rounding."""
        pairs = zip(sizes, self.sizes, strict=True)
        return sum(self.count > 1 and size > 0 and isclose(size, total, rel_tol=0.0002) for size, total in pairs)

    def prove_a_total(self, sizes: Sequence[float]) -> bool:
        """Tell whether all the sizes of a line are these sums, and hardly by chance."""
        if not sizes or self.sums_among(sizes) < len(sizes):
            return False
        # Two records of a series add up to its third, as in 100, 200 and 300. Their sizes are then in proportion.
        shares = [first / size for first, size in zip(self.first_sizes, sizes, strict=True)]
        is_a_series = isclose(min(shares), max(shares), rel_tol=0.01)
        return self.count > 2 or not is_a_series

    def have_the_means(self, sizes: Sequence[float]) -> bool:
        pairs = [(size * self.count, total) for size, total in zip(sizes, self.sizes, strict=True) if size]
        return self.count > 1 and bool(pairs) and all(isclose(one, other, rel_tol=0.005) for one, other in pairs)


class Totals:
    """The running sums of a table's records: of them all, and of those since the last line that was none."""

    def __init__(self, size_columns: Sequence[int]) -> None:
        self._size_columns = size_columns
        self._whole = _Sums(0, [0.0] * len(size_columns))
        self._after_the_first = _Sums(0, [0.0] * len(size_columns))
        self._section = _Sums(0, [0.0] * len(size_columns))
        self._section_has_ended = False

    def end_the_section(self) -> None:
        """Start new sums at the next record. Until then, a subtotal may still follow."""
        self._section_has_ended = True

    def sizes_of(self, line: Line) -> list[float]:
        return [rough_number(line.cell(index)) or 0.0 for index in self._size_columns]

    def add(self, count: int, sizes: Sequence[float]) -> None:
        if self._section_has_ended:
            self._section = _Sums(0, [0.0] * len(sizes))
            self._section_has_ended = False
        if self._whole.count:
            self._after_the_first.add(count, sizes)
        self._whole.add(count, sizes)
        self._section.add(count, sizes)

    def first_is_a_total(self) -> bool:
        """Tell whether the first record is the sum of all the others."""
        return self._after_the_first.prove_a_total(self._whole.first_sizes)

    def are_above(self, sizes: Sequence[float]) -> bool:
        """Tell whether the sums are already so large that no line with at most these sizes can be one."""
        return not self._section_has_ended and any(
            total > 1.01 * size for total, size in zip(self._section.sizes, sizes, strict=True)
        )

    def is_total(self, labels: Sequence[str], sizes: Sequence[float], lacks_names: bool, lacks_a_label: bool) -> bool:
        """Tell whether a line is a total.

        `labels` are its texts that are no value. `lacks_names` says that it leaves out the values that cannot be
        added up, and `lacks_a_label` that it has no label where the record above it has one.
        """
        worded = [words_of(label[:_LONGEST_LABEL]) for label in labels]
        if any(map(_ANNOUNCES.match, worded)):
            return True
        words = {word for label in worded for word in label.split()}
        has_a_sign = not words.isdisjoint(_SIGNS)
        both_sums = self._whole, self._section
        if not (has_a_sign or lacks_a_label or lacks_names):
            return any(sums.prove_a_total(sizes) for sums in both_sums)
        if any(sums.sums_among(sizes) for sums in both_sums):
            return True
        names_nothing_else = words <= _SIGNS | _FILLERS and not words <= _ALSO_NAMES
        has_only_figures = any(sizes) and lacks_names
        is_a_mean = any(sums.have_the_means(sizes) for sums in both_sums)
        return has_a_sign and (names_nothing_else or has_only_figures or is_a_mean)


def may_hold_a_total(labels: str) -> bool:
    """Tell quickly whether any of many labels may have a sign of a total."""
    lower = labels.lower()
    return any(stem in lower for stem in _STEMS)
