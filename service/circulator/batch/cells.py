"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import repeat
from typing import Any, NamedTuple

from circulator.batch.dates import rule_set_reference
from circulator.batch.numbers import number_reader, plain_numbers
from circulator.batch.table import Table
from circulator.batch.titles import Titles
from circulator.core import Fault, InvalidInputError, Names, Notice, headed, quoted, refuse, say
from circulator.core.faults import MAX_FAULTS
from circulator.regulation import RuleSet
from circulator.schemas.fields import Choice, Flag, Identifier, Number, ParsedField, Several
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
_LONGEST_CACHED, _MOST_CACHED = 200, 4096


class _Column(NamedTuple):
    name: str
    position: int
    parse: Callable[[str], Any]
    # Raises where `parse` would for any cell, and for an empty one.
    parse_all: Callable[[Sequence[str]], list[Any]]


class CellReader:
    """Reads the field columns of each row of one table."""

    def __init__(
        self, table: Table, titles: Titles, schema: StrictSchema, resolve: Callable[[str], RuleSet] | None = None
    ) -> None:
        self._table, self._titles, self._schema, self._resolve = table, titles, schema, resolve
        fields, places = schema.parsed_fields, table.columns.fields.items()
        self._columns = [self._column(name, index, fields[name]) for name, index in places]
        self._classes = {
            declared.replaces.rivals[0]: (name, declared.names)
            for name, declared in titles.fields.items()
            if declared.names and len(declared.replaces.rivals) == 1 and name not in table.columns.fields
        }
        self._requires_some = any(each.required for each in fields.values())
        # What was doubtful in the last row that `read` took.
        self.warnings: list[Notice] = []

    def whole_columns(self, rows: Sequence[list[str]]) -> dict[str, list[Any]]:
        """The values of each column that has no gap, doubt or fault in these rows. It is read in one go."""
        cells, whole = [*zip(*rows, strict=True)], {}
        for column in self._columns:
            with suppress(_DoubtError, ValueError):
                whole[column.name] = column.parse_all(cells[column.position])
        return whole

    def read_the_rest(
        self, rows: Sequence[list[str]], whole: dict[str, list[Any]], most_faults: int
    ) -> Iterator[tuple[Read, list[Notice]]]:
        """Each row, with what was doubtful in it."""
        others = [column for column in self._columns if column.name not in whole]
        given = zip(*whole.values(), strict=True) if whole else repeat((), len(rows))
        for row, values in zip(rows, map(dict, map(zip, repeat(whole), given)), strict=True):
            self.warnings = []
            yield self._read(row, others, values, most_faults), self.warnings

    def read(self, cells: list[str]) -> Read:
        return self._read(cells, self._columns, {}, MAX_FAULTS)

    def _read(self, cells: list[str], columns: list[_Column], values: dict[str, Any], most_faults: int) -> Read:
        failed = {}
        for name, index, parse, _ in columns:
            if (cell := cells[index].strip()) in _NOT_GIVEN:
                continue
            try:
                values[name] = parse(cell)
            except _DoubtError as doubt:
                detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(cell), doubt.value)
                self.warnings.append(Notice(code="read_as_ademe_id", detail=headed(name, detail)))
                try:
                    values[name] = self._schema.parsed_fields[name].parse(doubt.value)
                except InvalidInputError as error:
                    failed[name] = error.faults
            except InvalidInputError as error:
                if found := self._as_a_class(name, cell, error):
                    values.update(found)
                    continue
                failed[name] = error.faults
                if len(failed) > most_faults:
                    break
        return self._schema.gather(values, failed) if failed or self._requires_some else (values, frozenset(values), [])

    def _as_a_class(self, name: str, cell: str, error: InvalidInputError) -> dict[str, str]:
        """A column of altitudes may hold "< 400"."""
        if name in self._classes and error.faults[0].code != "out_of_range" and ("400" in cell or "800" in cell):
            other, names = self._classes[name]
            with suppress(InvalidInputError):
                return {other: names.read(cell)}
        return {}

    def _column(self, name: str, index: int, field: ParsedField) -> _Column:
        parse, roles = _parser(field, self._converter(field, index)), self._table.roles
        is_figure = field.json_schema.get("type") == "number" and self._table.columns.readings[index].factor == 1

        def parse_all(cells: Sequence[str]) -> list[Any]:
            if is_figure and (numbers := plain_numbers(cells, roles)):
                # The field takes a range, so its verdict on the two ends holds for all.
                field.parse(min(numbers))
                field.parse(max(numbers))
                return numbers
            if not _NOT_GIVEN.isdisjoint(cells := [*map(str.strip, cells)]):
                raise ValueError
            if isinstance(field, Identifier):
                return [*map(field.parse, cells)]
            return [*map({cell: parse(cell) for cell in {*cells}}.__getitem__, cells)]

        return _Column(name, index, parse, parse_all)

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
        return read_flag if isinstance(field, Flag) else str


class _DoubtError(Exception):
    """A value that is read, with a warning."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _parser(field: ParsedField, convert: Callable[[str], Any]) -> Callable[[str], Any]:
    """Most columns repeat a few values, which their field then judges once. Measured figures do not."""
    parse = field.parse
    if field.json_schema.get("type") == "number":
        return lambda cell: parse(convert(cell))
    known: dict[str, Any] = {}
    refused: dict[str, tuple[Fault, ...]] = {}

    def remembered(cell: str) -> Any:
        if cell in known:
            return known[cell]
        if cell in refused:
            raise InvalidInputError(refused[cell])
        if len(cell) > _LONGEST_CACHED or len(known) + len(refused) > _MOST_CACHED:
            return parse(convert(cell))
        try:
            return known.setdefault(cell, parse(convert(cell)))
        except InvalidInputError as error:
            refused[cell] = error.faults
            raise

    return remembered


def _without_decimals(cell: str) -> str:
    return whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell


def read_flag(cell: str) -> bool:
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
    items = [cell]
    if not cell.isalnum():
        listed = _LIST.fullmatch(cell)
        parts = (listed[1].split(",") if listed else cell.split("+", 100))[:101]
        items = [item.strip(" '\"") for part in parts for item in _items(names, part.strip(" '\"")) if item.strip()]
        items = items[:101]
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
    if not _BETWEEN_ITEMS.search(text) or re.fullmatch(r"[0-9]+,[0-9]+", text):
        return [text]
    try:
        names.read(text)
    except InvalidInputError as error:
        return _BETWEEN_ITEMS.split(text, 100) if error.faults[0].code == "unknown_value" else [text]
    return [text]
