"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

from circulator.batch.dates import rule_set_reference
from circulator.batch.numbers import number_reader
from circulator.batch.table import Table
from circulator.batch.titles import Titles
from circulator.core import InvalidInputError, Names, Notice, quoted, refuse, say
from circulator.regulation import RuleSet
from circulator.schemas.fields import Choice, Flag, Number, ParsedField, Several, Unreadable
from circulator.schemas.strict import Read, StrictSchema

# What R, pandas, databases and people write for no value. A spreadsheet's #N/A is a failed look-up, and no such thing.
_NOT_GIVEN = frozenset(
    {"", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NaT", "None", "null", "NULL", "\\N", "[]", "-", "–", "—"}
)
_TRUE = ("true", "vrai", "yes", "oui", "1", "o", "y", "t", "x")
_FALSE = ("false", "faux", "no", "non", "0", "n", "f")
_WHOLE = re.compile(r"([0-9]{1,5})[.,]0{1,2}")
_LIST = re.compile(r"(?:c?\(|[\[{])(.*)[)\]}]")
_BETWEEN_ITEMS = re.compile(r"[,;|&\n]|\s/\s|(?<=[0-9])/|\s(?:et|and)\s")
_LONGEST_CACHED = 200


class CellReader:
    """Reads the field columns of each row of one table."""

    def __init__(
        self, table: Table, titles: Titles, schema: StrictSchema, resolve: Callable[[str], RuleSet] | None = None
    ) -> None:
        self._table, self._titles, self._schema, self._resolve = table, titles, schema, resolve
        fields, places = schema.parsed_fields, table.columns.fields.items()
        self._converters = [(name, index, self._converter(fields[name], index)) for name, index in places]
        self._parsers = [(name, index, _parser(fields[name], convert)) for name, index, convert in self._converters]
        # What was doubtful in the last row.
        self.warnings: list[Notice] = []

    def read(self, cells: list[str]) -> Read:
        values = {}
        try:
            for name, index, parse in self._parsers:
                if (cell := cells[index].strip()) not in _NOT_GIVEN:
                    values[name] = parse(cell)
        except (InvalidInputError, _DoubtError):
            return self._schema.read(dict(self._document(cells)))
        return values, frozenset(values), []

    def _document(self, cells: list[str]) -> Iterator[tuple[str, Any]]:
        """The row as JSON would give it, so that the schema finds all its faults."""
        for name, index, convert in self._converters:
            if (cell := cells[index].strip()) in _NOT_GIVEN:
                continue
            try:
                yield name, convert(cell)
            except _DoubtError as doubt:
                detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(cell), doubt.value)
                self.warnings.append(Notice(code="read_as_ademe_id", detail=f"{name}: {detail}"))
                yield name, doubt.value
            except InvalidInputError as error:
                yield self._as_a_class(name, cell) or (name, Unreadable(error.faults))

    def _as_a_class(self, name: str, cell: str) -> tuple[str, str] | None:
        """A column of altitudes may hold "< 400"."""
        for other, declared in self._titles.fields.items():
            if declared.names and declared.replaces.rivals == (name,) and other not in self._table.columns.fields:
                with suppress(InvalidInputError):
                    return other, declared.names.read(cell)
        return None

    def _converter(self, field: ParsedField, index: int) -> Callable[[str], Any]:
        reading = self._table.columns.readings[index]
        if reading.field == "rule_set" and self._resolve:
            return partial(rule_set_reference, orders=self._table.date_orders, resolve=self._resolve)
        if isinstance(field, Number):
            factor = 1.0 if index in self._table.shares else reading.factor
            return number_reader(self._table.roles, self._titles.units(reading.field), factor)
        if isinstance(field, Several) and isinstance(field.inner, Choice):
            return partial(_names, field.inner.names, reading.words)
        if isinstance(field, Choice):
            return partial(_name, field.names, reading.words)
        return _flag if isinstance(field, Flag) else str


class _DoubtError(Exception):
    """A value that is read, with a warning."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _parser(field: ParsedField, convert: Callable[[str], Any]) -> Callable[[str], Any]:
    """Most columns repeat a few values, which their field then judges once. Measured figures do not."""
    parse = field.parse
    if field.json_schema.get("type") == "number":
        return lambda cell: parse(convert(cell))
    remembered = lru_cache(maxsize=1024)(lambda cell: parse(convert(cell)))
    return lambda cell: remembered(cell) if len(cell) < _LONGEST_CACHED else parse(convert(cell))


def _without_decimals(cell: str) -> str:
    return whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell


def _flag(cell: str) -> bool:
    word = _without_decimals(cell).lower()
    if word not in _TRUE + _FALSE:
        refuse(
            "wrong_type", say("{} is not known. Must be one of {}.", quoted(cell), ", ".join(_TRUE[:5] + _FALSE[:5]))
        )
    return word in _TRUE


def _name(names: Names, title: str, cell: str) -> Any:
    value, is_sure = names.from_cell(_without_decimals(cell), title)
    if not is_sure:
        raise _DoubtError(value)
    return value


def _names(names: Names, title: str, cell: str) -> list[Any]:
    """Joined with `+`, or as a list of Python or R. Other signs join them too, where they are not part of a name."""
    listed = _LIST.fullmatch(cell)
    parts = (listed[1].split(",") if listed else cell.split("+", 100))[:101]
    items = [item.strip(" '\"") for part in parts for item in _items(names, part.strip(" '\"")) if item.strip()]
    found = [names.from_cell(_without_decimals(item), title) for item in items]
    try:
        values = [names.read(value) for value, _ in found]
    except InvalidInputError as error:
        fault = error.faults[0]
        advice = say("Join several with +.") if fault.code == "unknown_value" else ""
        refuse(fault.code, f"{fault.detail} {advice}".strip())
    if not all(is_sure for _, is_sure in found):
        raise _DoubtError(values if values[1:] else values[0])
    return values or [cell]


def _items(names: Names, text: str) -> list[str]:
    # "39,5" may be a number as well as two ids.
    if re.fullmatch(r"[0-9]+,[0-9]+", text):
        return [text]
    try:
        names.read(text)
    except InvalidInputError as error:
        return _BETWEEN_ITEMS.split(text, 100) if error.faults[0].code == "unknown_value" else [text]
    return [text]
