"""Columns that are read together: several for one field, and a zone beside a department."""

import re
from collections.abc import Sequence
from typing import Any

from circulator.batch.reading.cells import CellValue, ColumnReader
from circulator.core import Fault, quoted, say
from circulator.core.names import words_of

_NONE = re.compile(r"aucune?|neant|non|san|none|no|0")
# A postcode does not tell the two departments of Corsica apart.
_CORSICA = {"20", "2A", "2B"}
_CLIMATE_ZONE = re.compile(r"(zone ?)?h ?[0-9] ?[a-z]?")


class Together:
    """The reader of a field that depends on several columns. It reads one row at a time."""

    def __init__(self, *columns: ColumnReader) -> None:
        self.name = columns[0].name
        self._columns = columns

    def read_all(self, columns: Sequence[Sequence[str]]) -> None:
        return None

    def read(self, row: Sequence[str]) -> CellValue:
        raise NotImplementedError


class AddedUp(Together):
    """The values of a field of several, such as a main emitter and a second one."""

    def read(self, row: Sequence[str]) -> CellValue:
        values: list[object] = []
        faults: list[Fault] = []
        warning = None
        for column in self._columns:
            cell = column.read(row)
            value: Any = cell.values.get(self.name, ())
            values += value if isinstance(value, tuple) else [value]
            warning = warning or cell.warning
            if cell.faults and not _NONE.fullmatch(words_of(row[column.index])):
                faults += cell.faults
        if faults or not values:
            return CellValue({}, tuple(faults))
        return CellValue({self.name: tuple(values)}, warning=warning)


class Agreeing(Together):
    """A department that is given in several ways, such as its code and a postcode."""

    def read(self, row: Sequence[str]) -> CellValue:
        given = [(row[column.index].strip(), cell) for column in self._columns if any(cell := column.read(row))]
        if faulty := [cell for _, cell in given if cell.faults]:
            return faulty[0]
        codes = {cell.values[self.name] for _, cell in given}
        if len(codes) < 2 or codes <= _CORSICA:
            return given[0][1] if given else CellValue({})
        detail = say(
            "{} are not in one department. Correct one of them.", " / ".join(quoted(text) for text, _ in given)
        )
        return CellValue({}, (Fault(f"/{self.name}", "conflict", detail),))


class ZoneBesideDepartment(Together):
    """The department settles the zone, so a column that is titled just "Zone" may be of the caller's own zones."""

    def __init__(self, zone: ColumnReader, department: ColumnReader | Together) -> None:
        super().__init__(zone)
        self._department = department

    def read(self, row: Sequence[str]) -> CellValue:
        (zone,) = self._columns
        cell = zone.read(row)
        is_of_another_kind = cell.faults and not _CLIMATE_ZONE.fullmatch(words_of(row[zone.index]))
        return CellValue({}) if is_of_another_kind and self._department.read(row).values else cell
