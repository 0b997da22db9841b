"""Warns the rows that an unread column could change."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from math import inf
from typing import Any

from circulator.batch.reading.values import ValueReader
from circulator.batch.reading.vocabulary import is_plainly_own
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import InvalidInputError, Notice, either, phrase, quoted, say
from circulator.files.advice import advised
from circulator.regulation.emitter_names import DRY, STOVE, emitters_mentioned
from circulator.regulation.temperature_names import temperature_mentioned
from circulator.tables.cells import NOT_GIVEN, read_flag
from circulator.tables.columns import MOST_WARNINGS, Column, Columns
from circulator.tables.table import InputTable, is_total
from circulator.tables.titles import Titles

EMITTERS = "emitters"
TEMPERATURE = "distribution_temperature"
FLAT_AREA = "dwelling_sh_m2"
# Quickly tells most columns from those whose cells may be an input.
_SIGNS = re.compile(
    r"radiat|tube|pipe|planch|plafond|floor|ceiling|pcbt|ventilo|coil|haut|bas|moy|high|low|medium|°|\d/\d|[bhm]t\b|m[2²]",
    re.IGNORECASE,
)
_AREA = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?m[2²]")
TOTAL_ROW = phrase("This looks like a row of totals, not a building. Leave it out.")
_NO_VALUES = {"sh_m2": inf}
# A longer text is a comment.
_LONGEST_VALUE = 200


class _Suspect:
    """An unread column."""

    def __init__(self, column: Column, columns: Columns, titles: Titles) -> None:
        self._titles = titles
        self.index = column.index
        self.title = column.label
        specs = self._titles.fields
        # It has a field's title, and gave way to another column.
        self._gave_way = bool(column.guess)
        self._mentioned = emitters_mentioned(self.title) if EMITTERS in specs else frozenset()
        self.by_title = [
            name
            for name in column.candidates
            if self._gave_way or name not in columns.by_field or titles.takes_several(name)
        ]
        self.by_cells = []
        if not is_plainly_own(self.title):
            self.by_title += [EMITTERS] if self._mentioned else []
            self.by_cells = [name for name in (EMITTERS, TEMPERATURE, FLAT_AREA) if name in specs]

    def may_matter(self, texts: Sequence[str]) -> bool:
        return bool(self.by_title or (self.by_cells and _SIGNS.search("\n".join(texts))))

    def fields_changed(self, row: Sequence[str], values: Mapping[str, Any]) -> tuple[str, ...]:
        """Those that its cell could change in a row of these values."""
        if (text := row[self.index].strip()) in NOT_GIVEN:
            return ()
        if self._gave_way:
            return tuple(self.by_title)
        names = dict.fromkeys([*self.by_title, *self.by_cells])
        return tuple(name for name in names if self.could_change(name, text[:_LONGEST_VALUE], values))

    def could_change(self, name: str, text: str, values: Mapping[str, Any]) -> bool:
        spec = self._titles.fields.get(name)
        is_titled = name in self.by_title
        if name == EMITTERS and name in values:
            if self._mentioned and (_flag(text) or re.fullmatch("[1-9][0-9]*", text)):
                return not self._mentioned.issubset(values[name])
            found = emitters_mentioned(text, is_expected=is_titled)
            return not found.issubset(values[name]) and (found != {DRY} or set(values[name]) - {STOVE} == {"floor"})
        if name == TEMPERATURE and name in values:
            mentioned = temperature_mentioned(text, is_expected=is_titled)
            return mentioned is not None and (mentioned == "high") != is_high(values[name])
        if not is_titled:
            if name == FLAT_AREA:
                area = _AREA.fullmatch(text)
                return bool(area and name not in values and float(area[1].replace(",", ".")) < values.get("sh_m2", 0))
            return bool(emitters_mentioned(text) if name == EMITTERS else temperature_mentioned(text))
        if spec and spec.is_number:
            return any(map(str.isdigit, text))
        return not (spec and spec.default is False and _flag(text) is False)


def fields_suggested(column: Column, columns: Columns, titles: Titles, cells: Sequence[str]) -> list[str]:
    """For an unread column, by its title and by some of its cells."""
    suspect = _Suspect(column, columns, titles)
    # A row that gives nothing could be changed by any input.
    by_cells = [
        name for name in suspect.by_cells if any(suspect.could_change(name, cell, _NO_VALUES) for cell in cells)
    ]
    return list(dict.fromkeys([*by_cells, *suspect.by_title]))


def _flag(text: str) -> bool | None:
    with suppress(InvalidInputError):
        return read_flag(text)
    return None


def is_high(temperatures: str | Sequence[str]) -> bool:
    """Of several, the one with the smaller δθdim counts."""
    return set([temperatures] if isinstance(temperatures, str) else temperatures) == {"high"}


class Doubts:
    def __init__(self, table: InputTable, titles: Titles, reader: ValueReader, rows: Rows) -> None:
        self._table = table
        self._reader = reader
        self._defaults = rows.defaults
        self._titles = titles
        self._suspects = [_Suspect(column, table.columns, titles) for column in table.columns.unsettled]
        self._warning = lru_cache(maxsize=1024)(self._worded)

    def add(self, rows: Sequence[list[str]], answers: Sequence[RowAnswer]) -> None:
        suspects = [suspect for suspect in self._suspects if suspect.may_matter([row[suspect.index] for row in rows])]
        if not (suspects or self._defaults.values):
            return
        reads = self._reader.read(rows, self._reader.whole_columns(rows))
        for row, answer, (read, _) in zip(rows, answers, reads, strict=True):
            values = self._defaults.fill(read).values
            found = [
                self._warning(suspect, names) for suspect in suspects if (names := suspect.fields_changed(row, values))
            ]
            if self._defaults.values and "errors" not in answer and is_total(row):
                found.append(Notice(code="total_row", detail=say(TOTAL_ROW)))
            if found:
                answer["warnings"] = [*found[:MOST_WARNINGS], *answer.get("warnings", ())]

    def _worded(self, suspect: _Suspect, names: tuple[str, ...]) -> Notice:
        """A short one for the rows. The advice is said once for the file."""
        meant = either(quoted(self._titles.label(name)) for name in names)
        detail = say("The column {} is not read, though it may be {}.", quoted(suspect.title), meant)
        remark = Notice(code="unread_column", detail=advised(detail, "read", field=names[0], title=suspect.title))
        self._table.remarks.append(remark)
        return Notice(code="unread_column", detail=detail)
