"""Which of a table's first rows holds the titles of its columns."""

import re
from collections.abc import Iterable
from itertools import pairwise, zip_longest
from typing import NamedTuple

from circulator.tables.choices import Choices
from circulator.tables.form import Form
from circulator.tables.units import is_unit

HEADER_WITHIN_LINES = 100
_MOST_CELLS_WEIGHED = 2000
_IN_BRACKETS = re.compile(r"[(\[](.*)[)\]]")


class Header(NamedTuple):
    titles: list[str]
    # The higher, the more it looks like the header.
    rank: tuple[int, ...]
    above: list[list[str]]
    # 2 where the titles stand on two rows.
    height: int = 1

    @property
    def end(self) -> int:
        """The number of rows before the first that may hold values."""
        return len(self.above) + self.height


def find_header(rows: Iterable[list[str]], form: Form, choices: Choices) -> Header | None:
    """The row that names the most fields, and of those the first. Exact names that suffice beat any others.

    Where none names more than one, it is the row with the titles that the caller names, or else with the most texts.
    """
    best = None
    seen = list[list[str]]()
    weighed = 0
    for cells in rows:
        seen.append(cells)
        if weighed > _MOST_CELLS_WEIGHED and best and any(best.rank[:2]):
            break
        titles = {cell for cell in cells if any(map(str.isalpha, cell[:60]))}
        meanings = {each for title in titles if (each := form.titles.guess(title))}
        fields = frozenset(meaning.field for meaning in meanings)
        exact = frozenset(meaning.field for meaning in meanings if meaning.is_exact)
        if len(fields) > 1 or (fields and form.is_met_by(fields)):
            rank = (bool(exact) and form.is_met_by(exact), len(fields), len(exact), 0, 0)
        else:
            rank = (False, 0, 0, choices.count_named(titles), len(titles))
        if titles and (not best or rank > best.rank):
            best = Header(cells, rank, seen[:-1])
        weighed += len(titles)
    return best and _with_its_other_row(best, seen[best.end] if best.end < len(seen) else [], form)


def _with_its_other_row(header: Header, below: list[str], form: Form) -> Header:
    if header.above and _goes_with(header.above[-1], header.titles, form):
        # A lower title that is read needs no help from the upper row.
        pairs = zip_longest(header.titles, _joined(header.above[-1], header.titles, form), fillvalue="")
        titles = [own if form.titles.guess(own) else both for own, both in pairs]
        return Header(titles, header.rank, header.above[:-1], height=2)
    if _repeats(header.titles, below, form) or _completes(header.titles, below, form):
        return header._replace(titles=_joined(header.titles, below, form), height=2)
    return header


def _pairs(upper: list[str], lower: list[str]) -> list[tuple[str, str]]:
    return [(one.strip(), other.strip()) for one, other in zip_longest(upper, lower, fillvalue="")]


def _repeats(upper: list[str], lower: list[str], form: Form) -> bool:
    """A title that is merged over both rows shows on each."""
    same = [one for one, other in _pairs(upper, lower) if one == other and any(map(str.isalpha, one))]
    return len(same) > 1 or any(map(form.titles.guess, same))


def _goes_with(upper: list[str], lower: list[str], form: Form) -> bool:
    """Whether the row above the titles names some columns too, as opposed to a line of text."""
    alone = [one for one, other in _pairs(upper, lower) if one and not other]
    is_titled = sum(bool(cell.strip()) for cell in upper) > 1 and any(map(form.titles.guess, alone))
    return is_titled or _repeats(upper, lower, form)


def _completes(upper: list[str], lower: list[str], form: Form) -> bool:
    """Whether the row below holds units, or the titles within a group, and no value of any field."""
    pairs = _pairs(upper, lower)
    under_fields = [other for one, other in pairs if other and form.titles.guess(one)]
    if not all(_unit_in(cell) or _IN_BRACKETS.fullmatch(cell) for cell in under_fields):
        return False
    in_a_group = (left and other and not one for (_, left), (one, other) in pairwise(pairs))
    return any(map(_unit_in, under_fields)) or (any(in_a_group) and not any(other[:1].isdigit() for _, other in pairs))


def _unit_in(cell: str) -> str:
    bare = bracketed[1] if (bracketed := _IN_BRACKETS.fullmatch(cell)) else cell
    return bare if is_unit(bare) else ""


def _joined(upper: list[str], lower: list[str], form: Form) -> list[str]:
    titles = []
    group = ""
    for one, other in _pairs(upper, lower):
        # A group's title stands over its first column only.
        group = (one or group) if other and other != one else ""
        both = f"{group} ({unit})" if (unit := _unit_in(other)) else f"{group} {other}".strip()
        is_better_alone = form.titles.guess(other) and not form.titles.guess(both)
        titles.append((one or other) if not group else other if is_better_alone else both)
    return titles
