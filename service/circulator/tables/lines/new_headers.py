"""Compares a header that stands among the records with the table's own."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from circulator.core import fold
from circulator.tables.columns.meanings import Columns
from circulator.tables.columns.titles import Meaning, Titles
from circulator.tables.lines.header import Header
from circulator.tables.sheets.sheet import Line

# For each column of the first header, this is its position under a new one.
Order = tuple[int, ...]
# No more titles than this are read in one table, so that many odd lines stay cheap.
_MOST_TITLES_READ = 20_000


class Match(NamedTuple):
    """How a new header goes with the first one."""

    # The order is None where each column stays in its place.
    order: Order | None = None
    # The fields are in their places, but the other columns are not the same.
    has_other_own_columns: bool = False


class NewHeaders:
    def __init__(self, header: Header, columns: Columns, titles: Titles) -> None:
        self._titles = titles
        self._own_lines = [_keys_of(line.texts) for line in header.own_lines]
        self._titles_left = _MOST_TITLES_READ
        # A first column of the caller's own is often titled with the name of its table, so any title will do there.
        self._starts_with_a_label = 0 not in columns.meanings or columns.meanings[0].field == "id"
        self._keys = [self._key(column.index, column.meaning, column.title) for column in columns.all]
        self._key_by_cell = {
            fold(heading.cell): key
            for heading, key in zip(header.headings, self._keys, strict=True)
            if isinstance(key, tuple) or heading.title != heading.cell
        }
        self._key_by_cell.pop("", None)

    def repeats_the_header(self, line: Line, order: Order | None) -> bool:
        return _keys_of(in_order(line, order).texts) in self._own_lines

    def has_titles(self, cells: Sequence[str]) -> bool:
        """Tell whether several of these cells name a field. After very many headers, none is looked at any more."""
        self._titles_left -= len(cells)
        return self._titles_left > 0 and sum(isinstance(self._key_of(-1, cell), tuple) for cell in cells) > 1

    def retitles_a_column(self, cells: Mapping[int, str]) -> bool:
        """Tell whether one of these cells, given by column, names another field or unit than its column has."""
        for index, cell in cells.items():
            # A text at the left is a note, whatever it speaks of.
            if index > 0 and self._titles_left > 0:
                key = self._key_of(index, cell)
                if isinstance(key, tuple) and key != self._keys[index]:
                    return True
        return False

    def match(self, line: Line) -> Match | None:
        """Find the first header's columns in a line of titles, or return None if it has other fields or units."""
        width = max(len(self._keys), len(line.texts))
        wanted = [*self._keys, *[""] * (width - len(self._keys))]
        found = [self._key_of(index, line.cell(index)) for index in range(width)]
        if found == wanted:
            return Match()
        places = defaultdict[Hashable, list[int]](list)
        for index in reversed(range(width)):
            places[found[index]].append(index)
        order = tuple(places[key].pop() for key in wanted if places[key])
        if len(order) == width:
            # Any further columns have no title, and would cost each of the rows below their whole width.
            return Match(order[: len(self._keys)])
        differing = [(one, other) for one, other in zip(found, wanted, strict=True) if one != other]
        has_other_fields = any(isinstance(key, tuple) for pair in differing for key in pair)
        return None if has_other_fields else Match(has_other_own_columns=True)

    def _key_of(self, index: int, cell: str) -> Hashable:
        if known := self._key_by_cell.get(fold(cell[:1000])):
            return known
        self._titles_left -= bool(cell)
        return self._key(index, self._titles.guess(cell) if self._titles_left > 0 else None, cell)

    def _key(self, index: int, meaning: Meaning | None, title: str) -> Hashable:
        """Return what two columns must share to be the same: a tuple for a field, and a text for any other."""
        if meaning and meaning.field != "id":
            # Beside its like, a column of several is known by its own words.
            words = meaning.words if meaning.adds else ""
            return meaning.field, meaning.factor, meaning.is_negated, meaning.foreign_unit, meaning.strange_hint, words
        return "label" if index == 0 and self._starts_with_a_label else fold(title[:1000])


def _keys_of(cells: Sequence[str]) -> dict[int, str]:
    return {index: cell.strip().casefold() for index, cell in enumerate(cells) if cell.strip()}


def in_order(line: Line, order: Order | None) -> Line:
    """Move a line's cells under the columns of the first header."""
    if not order:
        return line
    width = len(line.texts)
    left_over = sorted({*range(width)}.difference(order))
    places = [*order, *left_over]

    def moved(cells: Sequence[Any]) -> list[Any]:
        return [cells[place] if place < width else "" for place in places]

    def new_indexes(indexes: Sequence[int]) -> Sequence[int]:
        return indexes and [index for index, place in enumerate(places) if place in indexes]

    texts = moved(line.texts)
    values = texts if line.values is line.texts else moved(line.values)
    return Line(line.number, texts, values, line.is_hidden, new_indexes(line.merged), new_indexes(line.worded))
