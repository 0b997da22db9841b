"""The values of a table's rows, read along the bulk path."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from circulator.batch.reading.cells import ColumnReader, Context
from circulator.batch.reading.related_columns import (
    Agreeing,
    EmittersAndPipework,
    Listed,
    Summed,
    SupplyAndReturn,
    Together,
    ZoneBesideDepartment,
)
from circulator.core import Fault, Notice
from circulator.core.schema import InputSchema, Loaded
from circulator.regulation import RuleSet
from circulator.tables.columns.meanings import Column, Use
from circulator.tables.columns.titles import Titles
from circulator.tables.table import InputTable


class ValueReader:
    """The reader of all the fields of one table."""

    def __init__(
        self, table: InputTable, titles: Titles, schema: InputSchema, resolve: Callable[[str], RuleSet] | None = None
    ) -> None:
        self._table = table
        by_field = table.columns.by_field
        self._context = Context(schema, titles, resolve, table.roles, table.date_orders, frozenset(by_field))
        # The fields are in the schema's order, which is that of the faults.
        self._fields = {name: self._reader_of(name) for name in schema.specs if name in by_field}
        zone = self._fields.get("zone")
        if isinstance(zone, ColumnReader) and "department" in by_field:
            # A program that writes the field's own name means the field.
            is_by_a_program = table.columns.all[zone.index].title == "zone"
            if table.columns.meanings[zone.index].words == "zone" and not is_by_a_program:
                self._fields["zone"] = ZoneBesideDepartment(zone, self._fields["department"])

    def _reader_of(self, name: str) -> ColumnReader | Together:
        readers = []
        for column in self._table.columns.by_field[name]:
            meaning = self._table.columns.meanings[column.index]
            if column.index in self._table.shares:
                meaning = meaning._replace(factor=1.0)
            readers.append(ColumnReader(column.index, meaning, self._context))
        if len(readers) == 1:
            return readers[0]
        return self._together(name, readers)

    def _together(self, name: str, readers: list[ColumnReader]) -> Together:
        titles = self._context.titles
        named = [column for column in self._table.columns.by_field[name] if column.use is Use.NAMED]
        if name == "emitters":
            of_pipework = {column.index for column in named if name not in titles.may_mean(column.title)}
            return EmittersAndPipework(*readers, of_pipework=of_pipework)
        if name == "distribution_temperature" and len(named) == 2:
            return SupplyAndReturn(*readers, pair={column.index for column in named})
        if titles.takes_several(name):
            return Listed(*readers)
        return Summed(*readers) if titles.is_number(name) else Agreeing(*readers)

    def could_read(self, name: str, column: Column, row: Sequence[str]) -> bool:
        """Tell whether a row's cell in an unread column would be taken, if the caller named that column."""
        meaning = self._context.titles.read_as(name, column.title)
        faults = ColumnReader(column.index, meaning, self._context).read(row).faults
        # The column is then the right one, and the fault says what to add to that cell.
        return not meaning.foreign_unit and all(fault.code == "ambiguous_number" for fault in faults)

    def whole_columns(self, rows: Sequence[list[str]]) -> dict[str, Sequence[object]]:
        """Return the values of each field that has no gap, doubt or fault in these rows."""
        cells = list(zip(*rows, strict=True))
        return {name: values for name, reader in self._fields.items() if (values := reader.read_all(cells))}

    def read(
        self, rows: Sequence[list[str]], whole: Mapping[str, Sequence[object]]
    ) -> Iterator[tuple[Loaded, list[Notice]]]:
        """Yield the values of each row, with the warnings on its cells. The `whole` columns are not read again."""
        others = [reader for name, reader in self._fields.items() if name not in whole]
        for position, row in enumerate(rows):
            values = {name: column[position] for name, column in whole.items()}
            faults: list[Fault] = []
            failed = []
            warnings = []
            for reader in others:
                cell = reader.read(row)
                values |= cell.values
                if cell.faults:
                    failed.append(reader.name)
                    faults += cell.faults
                if cell.warning:
                    warnings.append(cell.warning)
            yield Loaded(values, frozenset((*values, *failed)), faults), warnings
