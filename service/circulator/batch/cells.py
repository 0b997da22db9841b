"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from circulator.batch.bulk import LONGEST_REMEMBERED, judge
from circulator.batch.dates import rule_set_reference
from circulator.batch.numbers import number_reader, plain_numbers
from circulator.batch.table import Table
from circulator.batch.titles import Titles
from circulator.core import Fault, InvalidInputError, Names, Notice, headed, quoted, refuse, say
from circulator.core.declarations import Declared
from circulator.core.load_errors import faults_of
from circulator.core.schema import InputSchema, Read
from circulator.regulation import RuleSet

# What R, pandas, databases and people write for no value. A spreadsheet's #N/A is a failed look-up, and no such thing.
_NOT_GIVEN = frozenset(
    {"", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NaT", "None", "null", "NULL", "\\N", "[]", "-", "–", "—"}
)
_TRUE = ("true", "vrai", "yes", "oui", "1", "o", "y", "t", "x")
_FALSE = ("false", "faux", "no", "non", "0", "n", "f")
_WHOLE = re.compile(r"([0-9]{1,5})[.,]0{1,2}")
_LIST = re.compile(r"(?:c?\(|[\[{])(.*)[)\]}]")
_BETWEEN_ITEMS = re.compile(r"[,;|&\n]|\s/\s|(?<=[0-9])/|\s(?:et|and)\s")


class _Cell(NamedTuple):
    """What one cell gives."""

    # By field. Empty where the cell is empty or faulty.
    values: dict[str, object]
    faults: tuple[Fault, ...] = ()
    warning: Notice | None = None


class _Column:
    """Converts the cells of one field, and has the field's own marshmallow field judge them."""

    def __init__(self, index: int, table: Table, convert: "_Converter", schema: InputSchema) -> None:
        reading = table.columns.readings[index]
        self.name, self.index, self._convert, self._schema = reading.field, index, convert, schema
        self._roles = table.roles
        self._holds_figures = schema.declared[self.name].kind is float and reading.factor == 1
        # A column of altitudes may hold their class, such as "< 400", unless the class has a column too.
        self._classes = {
            name: field.names
            for name, field in schema.declared.items()
            if field.names and field.rivals == (self.name,) and name not in table.columns.fields
        }
        # Most columns repeat a few texts.
        self._remembered = lru_cache(maxsize=4096)(self._read)

    def read(self, text: str) -> _Cell:
        return self._remembered(text) if len(text) <= LONGEST_REMEMBERED else self._read(text)

    def read_all(self, texts: Sequence[str]) -> Sequence[object] | None:
        """The values, if no cell has a gap, a doubt or a fault."""
        if self._holds_figures and (numbers := plain_numbers(texts, self._roles)):
            # The field takes a range, so its verdict on the two ends holds for all.
            is_valid = not self._judge(min(numbers)).faults and not self._judge(max(numbers)).faults
            return numbers if is_valid else None
        values = {}
        for text in set(texts):
            cell = self.read(text)
            if self.name not in cell.values or cell.warning:
                return None
            values[text] = cell.values[self.name]
        return [values[text] for text in texts]

    def _read(self, text: str) -> _Cell:
        if (text := text.strip()) in _NOT_GIVEN:
            return _Cell({})
        try:
            value, is_sure = self._convert(text)
        except InvalidInputError as error:
            return self._as_a_class(text) or _Cell({}, tuple(each.under(f"/{self.name}") for each in error.faults))
        if is_sure:
            return self._judge(value)
        detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(text), value)
        return self._judge(value)._replace(warning=Notice(code="read_as_ademe_id", detail=headed(self.name, detail)))

    def _judge(self, value: object) -> _Cell:
        loaded, messages = judge(self._schema, self.name, value)
        if messages:
            return _Cell({}, tuple(faults_of(self.name, self._schema.declared[self.name], value, messages)))
        return _Cell({self.name: loaded})

    def _as_a_class(self, text: str) -> _Cell | None:
        for name, names in self._classes.items():
            with suppress(InvalidInputError):
                return _Cell({name: names.read(text)})
        return None


class CellReader:
    """Takes a table's columns along the bulk path."""

    def __init__(
        self, table: Table, titles: Titles, schema: InputSchema, resolve: Callable[[str], RuleSet] | None = None
    ) -> None:
        places = table.columns.fields
        # In the schema's order, which is that of the faults.
        self._columns = [
            _Column(places[name], table, _converter(field, places[name], table, titles, resolve), schema)
            for name, field in schema.declared.items()
            if name in places
        ]

    def whole_columns(self, rows: Sequence[list[str]]) -> dict[str, Sequence[object]]:
        """The values of each column that has no gap, doubt or fault in these rows."""
        cells = list(zip(*rows, strict=True))
        return {each.name: values for each in self._columns if (values := each.read_all(cells[each.index]))}

    def read(
        self, rows: Sequence[list[str]], whole: Mapping[str, Sequence[object]]
    ) -> Iterator[tuple[Read, list[Notice]]]:
        """Each row, with what was doubtful in it. The `whole` columns are not read again."""
        others = [column for column in self._columns if column.name not in whole]
        for position, row in enumerate(rows):
            values = {name: column[position] for name, column in whole.items()}
            failed, faults, warnings = [], list[Fault](), []
            for column in others:
                cell = column.read(row[column.index])
                values |= cell.values
                if cell.faults:
                    failed.append(column.name)
                    faults += cell.faults
                if cell.warning:
                    warnings.append(cell.warning)
            yield Read(values, frozenset((*values, *failed)), faults), warnings


# Gives the JSON value for a cell's text, and whether that reading is sure.
_Converter = Callable[[str], tuple[object, bool]]


def _converter(
    field: Declared, index: int, table: Table, titles: Titles, resolve: Callable[[str], RuleSet] | None
) -> _Converter:
    reading = table.columns.readings[index]
    if field.names:
        return partial(_names if field.several else _name, field.names, reading.words)
    convert: Callable[[str], object] = read_flag if field.kind is bool else str
    if reading.field == "rule_set" and resolve:
        convert = partial(rule_set_reference, orders=table.date_orders, resolve=resolve)
    elif field.kind in (float, int):
        factor = 1.0 if index in table.shares else reading.factor
        convert = number_reader(table.roles, titles.units(reading.field), factor)
    return lambda text: (convert(text), True)


def _without_decimals(cell: str) -> str:
    return whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell


def read_flag(cell: str) -> bool:
    word = _without_decimals(cell).lower()
    if word not in _TRUE + _FALSE:
        refuse(
            "wrong_type", say("{} is not known. Must be one of {}.", quoted(cell), ", ".join(_TRUE[:5] + _FALSE[:5]))
        )
    return word in _TRUE


def _name(names: Names, title: str, cell: str) -> tuple[str, bool]:
    return names.from_cell(_without_decimals(cell), title)


def _names(names: Names, title: str, cell: str) -> tuple[object, bool]:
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
        return values if values[1:] else values[0], False
    return values or [cell], True


def _items(names: Names, text: str) -> list[str]:
    # "39,5" may be a number as well as two ids.
    if not _BETWEEN_ITEMS.search(text) or re.fullmatch(r"[0-9]+,[0-9]+", text):
        return [text]
    try:
        names.read(text)
    except InvalidInputError as error:
        return _BETWEEN_ITEMS.split(text, 100) if error.faults[0].code == "unknown_value" else [text]
    return [text]
