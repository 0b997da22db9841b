"""Reads the fields of a table's rows: each cell is converted, and then judged by its marshmallow field."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from circulator.batch.bulk import LONGEST_REMEMBERED, Judge
from circulator.core import Fault, InvalidInputError, Notice, headed, quoted, refuse, say
from circulator.core.declarations import Declared
from circulator.core.names import without_accents
from circulator.core.schema import InputSchema, Read
from circulator.regulation import RuleSet, UnknownRuleSetError
from circulator.tables.cells import NOT_GIVEN, read_flag, read_name, read_names
from circulator.tables.dates import iso_days
from circulator.tables.numbers import number_reader, plain_numbers
from circulator.tables.table import Table
from circulator.tables.titles import Titles
from circulator.tables.workbook.extraction import NOT_COMPUTED

# R+1 is a ground floor and one more.
_ABOVE_GROUND = re.compile(r"(?:R|RDC|plain[- ]pied)(?: ?\+ ?([0-9]{1,3}))?", re.IGNORECASE)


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
        self.name, self.index, self._convert = reading.field, index, convert
        self._roles, self._verdict = table.roles, Judge(schema, self.name).verdict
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
        if (text := text.strip()) in NOT_GIVEN:
            return _Cell({})
        if text == NOT_COMPUTED:
            detail = say("This formula was never computed. Open the workbook in Excel, and save it.")
            return _Cell({}, (Fault(f"/{self.name}", "wrong_type", detail),))
        try:
            value, is_sure = self._convert(text)
        except InvalidInputError as error:
            return self._as_a_class(text) or _Cell({}, tuple(each.under(f"/{self.name}") for each in error.faults))
        if is_sure:
            return self._judge(value)
        detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(text), value)
        return self._judge(value)._replace(warning=Notice(code="read_as_ademe_id", detail=headed(self.name, detail)))

    def _judge(self, value: object) -> _Cell:
        loaded, faults = self._verdict(value)
        return _Cell({}, faults) if faults else _Cell({self.name: loaded})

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
        return partial(read_names if field.several else read_name, field.names, reading.words)
    if field.kind is bool:
        return lambda text: (read_flag(text) != reading.negated, True)
    convert: Callable[[str], object] = str
    if reading.field == "rule_set" and resolve:
        convert = partial(_rule_set, resolve, table.date_orders)
    elif field.kind in (float, int):
        factor = 1.0 if index in table.shares else reading.factor
        convert = number_reader(table.roles, titles.units(reading.field), factor)
        convert = partial(_levels, convert) if field.kind is int else convert
    return lambda text: (convert(text), True)


def _levels(as_a_number: Callable[[str], object], text: str) -> object:
    return 1 + int(storeys[1] or 0) if (storeys := _ABOVE_GROUND.fullmatch(text)) else as_a_number(text)


def _rule_set(resolve: Callable[[str], RuleSet], orders: set[str], text: str) -> str:
    """What a path would hold. A date that may be read in two orders must give one set."""

    def find(reference: str) -> str | None:
        with suppress(UnknownRuleSetError):
            return resolve(reference).id
        return None

    if len(text) > 64:
        return text
    if named := find(without_accents(text).lower()):
        return named
    days = iso_days(text, orders) or [text]
    if len({find(day) for day in days}) > 1:
        refuse(
            "ambiguous_date",
            say("{} may be {} or {}, which are in two rule sets. Write YYYY-MM-DD.", quoted(text), *days),
        )
    return days[0]
