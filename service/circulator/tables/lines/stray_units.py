"""The units that stand outside the header: in a title line, in a note, or in a column of their own.

None of them is applied, since it is not sure which column it is for. The rows that it may concern are warned.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from circulator.core import Notice, quoted, say
from circulator.core.names import words_of
from circulator.tables.columns.meanings import Column, Columns, Use
from circulator.tables.columns.titles import Meaning, Titles
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.units import PERCENT, units_in

# A unit that follows a number is that number's, and says nothing of a column.
_QUANTITY = re.compile(r"[0-9] ?[^\W\d_]\S*")
_TITLE_OF_UNITS = re.compile(r"\bunite?\b")
_LONGEST_NOTE = 500
_LONGEST_UNIT = 30
_MOST_COLUMNS_OF_UNITS = 8


class StrayUnits:
    def __init__(self, columns: Columns, titles: Titles) -> None:
        self._columns = columns
        self._titles = titles
        guessed = [index for index in columns.of_numbers(titles) if columns.all[index].use is Use.GUESSED]
        self._without_a_unit = [index for index in guessed if not _states_its_unit(columns.meanings[index])]
        self._with_a_unit = [index for index in guessed if index not in self._without_a_unit]
        of_units = [column for column in columns.unsettled if _TITLE_OF_UNITS.search(words_of(column.title))]
        self._columns_of_units = of_units[:_MOST_COLUMNS_OF_UNITS]
        self._of_a_cell = lru_cache(maxsize=256)(self._doubt_of_a_cell)

    def for_every_row(self, notes: Iterable[Line]) -> Iterator[Notice]:
        """Warn of each column whose title has no unit, if a title line or a note names another than the field's."""
        undoubted = list(self._without_a_unit)
        for note in notes:
            for index, unit in self._contradicted(_text_of(note), undoubted).items():
                undoubted.remove(index)
                yield self._doubt_of_a_note(note, unit, index)

    def for_the_rows_under(self, note: Line) -> Notice | None:
        """Warn of a note that names another unit than a column's title does, since it may start a new section."""
        for index, unit in self._contradicted(_text_of(note), self._with_a_unit).items():
            return self._doubt_of_a_note(note, unit, index)
        return None

    def in_their_own_columns(self, lines: Sequence[Line]) -> Iterator[tuple[Line, Notice]]:
        """Yield each line on which a column titled "Unité" has another unit than a field is read in."""
        for column in self._columns_of_units:
            for line in lines:
                if doubt := self._of_a_cell(column, line.cell(column.index)[:_LONGEST_UNIT]):
                    yield line, doubt

    def _contradicted(self, text: str, indexes: list[int]) -> dict[int, str]:
        """Return the columns for which a text names another unit than they are read in, each with that unit."""
        found: dict[int, str] = {}
        for unit in units_in(text):
            for index in indexes:
                meaning = self._columns.meanings[index]
                worth = unit.worth_among(self._titles.units(meaning.field))
                if unit.is_certain and worth not in (None, meaning.factor, PERCENT):
                    found.setdefault(index, unit.text)
        return found

    def _doubt_of_a_note(self, note: Line, unit: str, index: int) -> Notice:
        detail = say(
            "Line {} speaks of {}, but the column {} is read in {}. Put its unit in its title.",
            note.number,
            quoted(unit),
            quoted(self._columns.all[index].label),
            self._unit_read(index),
        )
        return Notice(code="unread_hint", detail=detail)

    def _doubt_of_a_cell(self, column: Column, cell: str) -> Notice | None:
        for index, unit in self._contradicted(cell, self._without_a_unit).items():
            detail = say(
                "The column {} says {}, but the column {} is read in {}. Write that unit in the number's own cell.",
                quoted(column.label),
                quoted(unit),
                quoted(self._columns.all[index].label),
                self._unit_read(index),
            )
            return Notice(code="unread_column", detail=detail)
        return None

    def _unit_read(self, index: int) -> str:
        meaning = self._columns.meanings[index]
        return meaning.unit or self._titles.words[meaning.field].unit or meaning.field


def _states_its_unit(meaning: Meaning) -> bool:
    """Tell whether a title has a unit. A field's exact name ends in one."""
    return bool(meaning.unit) or meaning.is_exact


def _text_of(note: Line) -> str:
    return _QUANTITY.sub("", " ".join(filter(None, note.texts))[:_LONGEST_NOTE])
