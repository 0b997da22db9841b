"""Warns the rows that an unread column could change."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from math import inf
from typing import Any

from circulator.batch.reading.defaults import Defaults
from circulator.batch.reading.heating_mode import HeatingMode
from circulator.batch.reading.values import ValueReader
from circulator.core import InvalidInputError, Notice, either, quoted, say, translated
from circulator.files.advice import advised, advised_together
from circulator.regulation.emitter_names import DRY, RADIATOR, SINGLE_PIPE, STOVE, emitters_mentioned, pipework_named
from circulator.regulation.temperature_names import degrees_in, temperature_mentioned
from circulator.tables.columns.meanings import MOST_WARNINGS, Column, Columns
from circulator.tables.columns.titles import Titles, has_any_word
from circulator.tables.table import InputTable
from circulator.tables.values.cells import NOT_GIVEN, read_flag
from circulator.tables.values.numbers import rough_number

_EMITTERS = "emitters"
_TEMPERATURE = "distribution_temperature"
_FLAT_AREA = "dwelling_sh_m2"
_SUPPLY = "départ aller supply"
_RETURN = "retour return"
# Quickly tells most columns from those whose cells may be an input.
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
        self._titles = titles
        self._specs = titles.fields
        # It has a field's title, and gave way to another column.
        self._gave_way = bool(column.guess) and not column.rival_for
        self._titled_emitters = emitters_mentioned(column.label) if _EMITTERS in self._specs else frozenset()
        self.by_title = [
            name
            for name in column.candidates
            if self._gave_way or not _is_settled(name, columns, titles) or titles.takes_several(name)
        ]
        self.by_cells = []
        if not titles.is_plainly_own(column.title):
            self.by_title += [_EMITTERS] if self._titled_emitters else []
            known_by_cells = [name for name in (_EMITTERS, _TEMPERATURE, _FLAT_AREA) if name in self._specs]
            self.by_cells = [name for name in known_by_cells if titles.may_hold(name, column.title)]
        # A return temperature says nothing without its supply, which is warned of.
        if has_any_word(column.title, _RETURN) and not has_any_word(column.title, _SUPPLY):
            self.by_title = [name for name in self.by_title if name != _TEMPERATURE]
            self.by_cells = [name for name in self.by_cells if name != _TEMPERATURE]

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
        if _EMITTERS not in self.by_title and (kind := pipework_named(text)):
            return kind == SINGLE_PIPE and RADIATOR in emitters
        found = emitters_mentioned(text, is_expected=_EMITTERS in self.by_title)
        # An emitter without water changes Fcot only beside a floor.
        has_no_effect = found == {DRY} and set(emitters) - {STOVE} != {"floor"}
        return not found.issubset(emitters) and not has_no_effect

    def _may_be_a_value(self, name: str, text: str) -> bool:
        spec = self._specs.get(name)
        if spec and spec.is_number:
            return any(map(str.isdigit, text))
        if spec and spec.kind is bool:
            flag = _flag(text)
            says_the_default = flag is False and spec.default is False
            return has_any_word(text, self._titles.words[name].in_cells) if flag is None else not says_the_default
        if name == _TEMPERATURE:
            return temperature_mentioned(text, is_expected=True) is not None or self._titles.takes(name, text)
        return not (spec and spec.names) or name == _EMITTERS or self._titles.takes(name, text)


def _is_settled(name: str, columns: Columns, titles: Titles) -> bool:
    """Tell whether a field has a column, or is an intermediate that would conflict with one."""
    spec = titles.fields.get(name)
    sources = spec.replaces if spec and spec.is_number else ()
    return not columns.by_field.keys().isdisjoint((name, *sources))


def fields_suggested(column: Column, columns: Columns, titles: Titles, cells: Sequence[str]) -> list[str]:
    """Return the fields that an unread column may be, by its title and by some of its cells."""
    suspect = _Suspect(column, columns, titles)

    def may_be(name: str) -> bool:
        return any(suspect.could_change(name, cell, _NO_VALUES) for cell in cells)

    by_cells = [name for name in suspect.by_cells if may_be(name)]
    by_title = [name for name in suspect.by_title if column.guess or not cells or may_be(name) or name == _EMITTERS]
    as_a_rival = [column.rival_for] if column.rival_for else []
    return list(dict.fromkeys([*as_a_rival, *by_cells, *by_title]))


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
        self._heating_mode = HeatingMode(table.columns, titles)
        self._advised: set[tuple[Column, tuple[str, ...]]] = set()
        self._warning = lru_cache(maxsize=1024)(self._worded)

    def warnings(self, rows: Sequence[list[str]], whole: Mapping[str, Sequence[object]]) -> dict[int, list[Notice]]:
        """Return the warnings of some rows, by their position. `whole` has the columns that are read already."""
        found = defaultdict[int, list[Notice]](list)
        suspects = [suspect for suspect in self._suspects if suspect.may_matter(rows)]
        of_the_mode = self._heating_mode.columns_to_weigh(rows)
        if not suspects and not of_the_mode:
            return found
        reads = self._reader.read(rows, whole)
        for position, (row, (read, _)) in enumerate(zip(rows, reads, strict=True)):
            values = self._defaults.fill(read).values
            if of_the_mode and (warning := self._heating_mode.warning(of_the_mode, row, values)):
                found[position].append(warning)
            for suspect in suspects:
                if names := suspect.fields_changed(row, values):
                    found[position].append(self._warning(suspect.column, names))
                    self._advise(suspect.column, names, row)
                    if len(found[position]) == MOST_WARNINGS:
                        break
        return found

    def _worded(self, column: Column, names: tuple[str, ...]) -> Notice:
        meant = either(quoted(self._titles.label(name)) for name in names)
        detail = say("The column {} is not read, though it may be {}.", quoted(column.label), meant)
        return Notice(code="unread_column", detail=detail)

    def _advise(self, column: Column, names: tuple[str, ...], row: Sequence[str]) -> None:
        """Say once for the file what to do about a column, judging by the first row that it could change."""
        if (column, names) in self._advised:
            return
        self._advised.add((column, names))
        detail = self._warning(column, names)["detail"]
        readable = [name for name in names if self._can_be_read_as(name, column, row)]
        if not readable:
            detail = advised(f"{detail} {self._what_to_give(names[0], column)}", "ignore", title=column.reference)
        elif readable[0] == _TEMPERATURE and (back := self._return_beside(column, row)):
            detail = advised_together(detail, "read a pair", _TEMPERATURE, [column.reference, back.reference])
        else:
            detail = advised(detail, "read", field=readable[0], title=column.reference)
        self._table.remarks.append(Notice(code="unread_column", detail=detail))

    def _can_be_read_as(self, name: str, column: Column, row: Sequence[str]) -> bool:
        text = row[column.index].strip()
        is_another_quantity = has_any_word(column.title, self._titles.words[name].akin) and text[:1].isdecimal()
        is_pipework = name == _EMITTERS and pipework_named(text) and name in self._table.columns.by_field
        return not is_another_quantity and bool(is_pipework or self._reader.could_read(name, column, row))

    def _what_to_give(self, name: str, column: Column) -> str:
        words = self._titles.words[name]
        if has_any_word(column.title, words.akin):
            return translated(words.advice)
        return say("Its cells cannot be read as that. Give it in a column {}.", self._titles.label_and_unit(name))

    def _return_beside(self, supply: Column, row: Sequence[str]) -> Column | None:
        for column in self._table.columns.unsettled:
            is_a_return = has_any_word(column.title, _RETURN) and self._titles.may_hold(_TEMPERATURE, column.title)
            if is_a_return and column is not supply and degrees_in(row[supply.index].strip()):
                return column
        return None
