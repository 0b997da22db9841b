"""Warns the rows that an unread column could change."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from math import inf
from typing import Any

from circulator.batch.reading.defaults import Defaults
from circulator.batch.reading.values import ValueReader
from circulator.core import InvalidInputError, Notice, either, quoted, say
from circulator.files.advice import advised
from circulator.regulation.emitter_names import DRY, STOVE, emitters_mentioned
from circulator.regulation.temperature_names import temperature_mentioned
from circulator.tables.cells import NOT_GIVEN, read_flag
from circulator.tables.columns import MOST_WARNINGS, Column, Columns
from circulator.tables.numbers import rough_number
from circulator.tables.table import InputTable
from circulator.tables.titles import Titles

_EMITTERS = "emitters"
_TEMPERATURE = "distribution_temperature"
_FLAT_AREA = "dwelling_sh_m2"
# This quickly tells most columns from those whose cells may be an input.
_SIGNS = re.compile(
    r"radiat|tube|pipe|planch|dalle|plafond|floor|ceiling|pcbt|ventilo|coil|haut|bas|moy|high|low|medium|°|\d/\d"
    r"|[bhm]t\b|m[2²]",
    re.IGNORECASE,
)
_AREA = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?m[2²]")
# A row that gives nothing could be changed by any input.
_NO_VALUES = {"sh_m2": inf}
# A longer text is a comment.
_LONGEST_VALUE = 200


class _Suspect:
    """An unread column, with the fields that its title or its cells may give."""

    def __init__(self, column: Column, columns: Columns, titles: Titles) -> None:
        self.column = column
        self._specs = titles.fields
        # It has a field's title, and gave way to another column.
        self._gave_way = bool(column.guess) and not column.rival_for
        self._titled_emitters = emitters_mentioned(column.label) if _EMITTERS in self._specs else frozenset()
        self.by_title = [
            name
            for name in column.candidates
            if self._gave_way or name not in columns.by_field or titles.takes_several(name)
        ]
        self.by_cells = []
        if not titles.is_plainly_own(column.title):
            self.by_title += [_EMITTERS] if self._titled_emitters else []
            self.by_cells = [name for name in (_EMITTERS, _TEMPERATURE, _FLAT_AREA) if name in self._specs]

    def may_matter(self, rows: Sequence[Sequence[str]]) -> bool:
        if self.by_title:
            return True
        return bool(self.by_cells and _SIGNS.search("\n".join([row[self.column.index] for row in rows])))

    def fields_changed(self, row: Sequence[str], values: Mapping[str, Any]) -> tuple[str, ...]:
        """Return the fields that its cell could change in a row of these values."""
        text = row[self.column.index].strip()[:_LONGEST_VALUE]
        if text in NOT_GIVEN:
            return ()
        if self._gave_way:
            return tuple(self.by_title)
        names = dict.fromkeys([*self.by_title, *self.by_cells])
        return tuple(name for name in names if self.could_change(name, text, values))

    def could_change(self, name: str, text: str, values: Mapping[str, Any]) -> bool:
        is_titled = name in self.by_title
        if name == _EMITTERS and name in values:
            return self._adds_an_emitter(text, values[name])
        if name == _TEMPERATURE and name in values:
            mentioned = temperature_mentioned(text, is_expected=is_titled)
            return mentioned is not None and (mentioned == "high") != _is_high(values[name])
        if is_titled and name == _FLAT_AREA:
            # A flat is smaller than its building.
            return self._may_be_a_value(name, text) and (rough_number(text) or 0) < values.get("sh_m2", inf)
        if is_titled:
            return self._may_be_a_value(name, text)
        if name == _FLAT_AREA:
            area = _AREA.fullmatch(text)
            return bool(area and name not in values and float(area[1].replace(",", ".")) < values.get("sh_m2", 0))
        return bool(emitters_mentioned(text) if name == _EMITTERS else temperature_mentioned(text))

    def _adds_an_emitter(self, text: str, emitters: Sequence[str]) -> bool:
        is_ticked_or_counted = _flag(text) or re.fullmatch("[1-9][0-9]*", text)
        if self._titled_emitters and is_ticked_or_counted:
            return not self._titled_emitters.issubset(emitters)
        found = emitters_mentioned(text, is_expected=_EMITTERS in self.by_title)
        # An emitter without water changes Fcot only beside a floor.
        has_no_effect = found == {DRY} and set(emitters) - {STOVE} != {"floor"}
        return not found.issubset(emitters) and not has_no_effect

    def _may_be_a_value(self, name: str, text: str) -> bool:
        spec = self._specs.get(name)
        if spec and spec.is_number:
            return any(map(str.isdigit, text))
        says_the_default = spec and spec.default is False and _flag(text) is False
        return not says_the_default


def fields_suggested(column: Column, columns: Columns, titles: Titles, cells: Sequence[str]) -> list[str]:
    """Return the fields that an unread column may be, by its title and by some of its cells."""
    suspect = _Suspect(column, columns, titles)
    by_cells = [
        name for name in suspect.by_cells if any(suspect.could_change(name, cell, _NO_VALUES) for cell in cells)
    ]
    as_a_rival = [column.rival_for] if column.rival_for else []
    return list(dict.fromkeys([*as_a_rival, *by_cells, *suspect.by_title]))


def _flag(text: str) -> bool | None:
    with suppress(InvalidInputError):
        return read_flag(text)
    return None


def _is_high(temperatures: str | Sequence[str]) -> bool:
    """Tell whether δθdim is that of a high temperature. Of several, the one with the largest δθdim counts."""
    return "high" in ([temperatures] if isinstance(temperatures, str) else temperatures)


class UnreadColumns:
    """The unread columns of one table."""

    def __init__(self, table: InputTable, titles: Titles, reader: ValueReader, defaults: Defaults) -> None:
        self._table = table
        self._reader = reader
        self._defaults = defaults
        self._titles = titles
        self._suspects = [_Suspect(column, table.columns, titles) for column in table.columns.unsettled]
        self._warning = lru_cache(maxsize=1024)(self._worded)

    def warnings(self, rows: Sequence[list[str]], whole: Mapping[str, Sequence[object]]) -> dict[int, list[Notice]]:
        """Return the warnings of some rows, by their position. `whole` has the columns that are read already."""
        found = defaultdict[int, list[Notice]](list)
        suspects = [suspect for suspect in self._suspects if suspect.may_matter(rows)]
        if not suspects:
            return found
        reads = self._reader.read(rows, whole)
        for position, (row, (read, _)) in enumerate(zip(rows, reads, strict=True)):
            values = self._defaults.fill(read).values
            for suspect in suspects:
                if names := suspect.fields_changed(row, values):
                    found[position].append(self._warning(suspect.column, names))
                    if len(found[position]) == MOST_WARNINGS:
                        break
        return found

    def _worded(self, column: Column, names: tuple[str, ...]) -> Notice:
        """Word a short warning for the rows. The advice is said once for the file."""
        meant = either(quoted(self._titles.label(name)) for name in names)
        detail = say("The column {} is not read, though it may be {}.", quoted(column.label), meant)
        remark = Notice(code="unread_column", detail=advised(detail, "read", field=names[0], title=column.label))
        self._table.remarks.append(remark)
        return Notice(code="unread_column", detail=detail)
