"""Reads the fields of a table's rows, along the bulk path."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from circulator.batch.reading.cells import Column, Setting
from circulator.batch.reading.related_columns import AddedUp, Agreeing, Together, ZoneBesideDepartment
from circulator.core import Fault, Notice
from circulator.core.schema import InputSchema, Loaded
from circulator.regulation import RuleSet
from circulator.tables.table import InputTable
from circulator.tables.titles import Titles


class CellReader:
    def __init__(
        self,
        table: InputTable,
        titles: Titles,
        schema: InputSchema,
        resolve: Callable[[str], RuleSet] | None = None,
    ) -> None:
        places = table.columns.fields
        readings = table.columns.readings
        self.setting = Setting(schema, titles, resolve, table.roles, table.date_orders, frozenset(places))

        def column(index: int) -> Column:
            return Column(
                index, readings[index]._replace(factor=1.0) if index in table.shares else readings[index], self.setting
            )

        # In the schema's order, which is that of the faults.
        self._fields: dict[str, Column | Together] = {}
        for name in filter(places.__contains__, schema.specs):
            first, *others = map(column, places[name])
            together = AddedUp if schema.specs[name].several else Agreeing
            self._fields[name] = together(first, *others) if others else first
        if isinstance(zone := self._fields.get("zone"), Column) and "department" in places:
            # A program that writes the field's own name means the field.
            is_bare = readings[zone.index].words == "zone" != table.columns.header[zone.index]
            if is_bare:
                self._fields["zone"] = ZoneBesideDepartment(zone, self._fields["department"])

    def whole_columns(self, rows: Sequence[list[str]]) -> dict[str, Sequence[object]]:
        """The values of each column that has no gap, doubt or fault in these rows."""
        cells = list(zip(*rows, strict=True))
        return {name: values for name, column in self._fields.items() if (values := column.read_all(cells))}

    def read(
        self, rows: Sequence[list[str]], whole: Mapping[str, Sequence[object]]
    ) -> Iterator[tuple[Loaded, list[Notice]]]:
        """Each row, with what was doubtful in it. The `whole` columns are not read again."""
        others = [column for name, column in self._fields.items() if name not in whole]
        for position, row in enumerate(rows):
            values = {name: column[position] for name, column in whole.items()}
            faults: list[Fault] = []
            failed = []
            warnings = []
            for column in others:
                cell = column.read(row)
                values |= cell.values
                if cell.faults:
                    failed.append(column.name)
                    faults += cell.faults
                if cell.warning:
                    warnings.append(cell.warning)
            yield Loaded(values, frozenset((*values, *failed)), faults), warnings
