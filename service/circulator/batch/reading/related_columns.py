"""Columns that are read together: several for one field, and a zone beside a department."""

import re
from collections.abc import Container, Sequence
from typing import Any

from circulator.batch.reading.cells import CellValue, ColumnReader
from circulator.core import Fault, Notice, quoted, say
from circulator.core.names import words_of
from circulator.regulation.emitter_names import RADIATOR, SINGLE_PIPE, pipework_named
from circulator.regulation.temperature_names import degrees_in
from circulator.tables.values.cells import NOT_GIVEN
from circulator.tables.values.numbers import rough_number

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


class Summed(Together):
    """A number that is given in parts, such as the losses of the walls and those of the air."""

    def read(self, row: Sequence[str]) -> CellValue:
        # A part may be 0, though the whole may not.
        parts = [column for column in self._columns if rough_number(row[column.index].strip()) != 0]
        cells = [column.read(row) for column in parts]
        if faults := tuple(fault for cell in cells for fault in cell.faults):
            return CellValue({}, faults)
        numbers: list[Any] = [cell.values[self.name] for cell in cells if cell.values]
        if parts and not numbers:
            return CellValue({})
        if len(numbers) < len(parts):
            detail = say("One of its parts is empty. Write 0 if there is none.")
            return CellValue({}, (Fault(f"/{self.name}", "wrong_type", detail),))
        return self._columns[0].validated(sum(numbers))


class Listed(Together):
    """The values of a field of several, such as a main emitter and a second one."""

    def read(self, row: Sequence[str]) -> CellValue:
        return self._listed(self._columns, row)

    def _listed(self, columns: Sequence[ColumnReader], row: Sequence[str]) -> CellValue:
        values: list[object] = []
        faults: list[Fault] = []
        warning = None
        for column in columns:
            cell = column.read(row)
            value: Any = cell.values.get(self.name, ())
            values += value if isinstance(value, tuple) else [value]
            warning = warning or cell.warning
            if cell.faults and not _NONE.fullmatch(words_of(row[column.index])):
                faults += cell.faults
        if faults or not values:
            return CellValue({}, tuple(faults))
        return CellValue({self.name: tuple(values)}, warning=warning)


class EmittersAndPipework(Listed):
    """Columns of emitters. Under a title such as "Distribution", a bare "Monotube" qualifies a radiator."""

    def __init__(self, *columns: ColumnReader, of_pipework: Container[int]) -> None:
        super().__init__(*columns)
        self._of_pipework = [column for column in columns if column.index in of_pipework]

    def read(self, row: Sequence[str]) -> CellValue:
        kinds = {column: kind for column in self._of_pipework if (kind := pipework_named(row[column.index]))}
        cell = self._listed([column for column in self._columns if column not in kinds], row)
        if not (cell.values or cell.faults):
            return super().read(row)
        emitters: Any = cell.values.get(self.name, ())
        if SINGLE_PIPE in kinds.values() and emitters:
            qualified = tuple(SINGLE_PIPE if emitter == RADIATOR else emitter for emitter in emitters)
            return cell._replace(values={self.name: qualified})
        if kinds and SINGLE_PIPE in emitters and RADIATOR not in emitters:
            detail = say("One of its columns says single-pipe and another two-pipe. Correct one of them.")
            return CellValue({}, (Fault(f"/{self.name}", "conflict", detail),))
        return cell


class SupplyAndReturn(Listed):
    """Columns of temperatures. Two that the caller has named, and that hold degrees, are read as 70/50 is."""

    def __init__(self, *columns: ColumnReader, pair: Container[int]) -> None:
        super().__init__(*columns)
        self._pair = [column for column in columns if column.index in pair]

    def read(self, row: Sequence[str]) -> CellValue:
        cells = [row[column.index].strip() for column in self._pair]
        degrees = [number for cell in cells if (number := degrees_in(cell))]
        if len(degrees) == 2:
            supply, back = sorted(degrees, reverse=True)
            joined = list(row)
            joined[self._pair[0].index] = f"{supply:.0f}/{back:.0f}"
            joined[self._pair[1].index] = ""
            return super().read(joined)
        cell = super().read(row)
        if degrees and cell.values and not NOT_GIVEN.isdisjoint(cells):
            detail = say("Only one of the supply and the return is given, and {:g} °C is taken alone.", *degrees)
            return cell._replace(warning=Notice(code="unread_hint", detail=detail))
        return cell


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
