"""What the cells of a table show about the way in which it is written."""

from collections.abc import Container, Sequence
from typing import Any

from circulator.tables.columns.meanings import Columns
from circulator.tables.form import Form
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.dates import orders_shown
from circulator.tables.values.numbers import Evidence
from circulator.tables.values.units import PERCENT


class Survey:
    """What the lines so far show. Only a text shows how a file writes its numbers and dates."""

    def __init__(self, columns: Columns, form: Form, is_a_workbook: bool) -> None:
        meanings = columns.meanings
        self._width = len(columns.all)
        self._is_a_workbook = is_a_workbook
        self._numbers = columns.of_numbers(form.titles)
        self._dates = [column.index for column in columns.by_field.get(form.dated, [])]
        self.evidence = Evidence()
        self.date_orders = set[str]()
        # These columns of a workbook are titled in per cent, and have no plain number above 1.
        self.shares = {index for index in self._numbers if is_a_workbook and meanings[index].factor == PERCENT}
        # These columns have neither a title nor a cell.
        self.empty = {column.index for column in columns.all if not column.meaning and not column.title.strip()}

    def add(self, lines: Sequence[Line], no_records: Container[int]) -> None:
        """Take some lines. `no_records` has the numbers of the totals, the notes and their like."""
        # A line of another width may be shifted, so its cells prove nothing.
        rows = [line.values for line in lines if len(line.values) == self._width]
        for index in self._numbers:
            self.evidence.add("\n".join(self._texts(rows, index)))
        for index in self._dates:
            self.date_orders |= orders_shown(set(self._texts(rows, index)))
        if self.shares:
            records = [line for line in lines if line.number not in no_records]
            self.shares = {index for index in self.shares if not any(_is_above_one(line, index) for line in records)}
        if self.empty:
            self.empty -= {index for line in lines for index, text in enumerate(line.texts) if text}

    def _texts(self, rows: Sequence[Sequence[Any]], index: int) -> list[str]:
        cells = [row[index] for row in rows]
        return [cell for cell in cells if type(cell) is str] if self._is_a_workbook else cells


def _is_above_one(line: Line, index: int) -> bool:
    """Tell whether a cell is a number above 1 that shows no sign of per cent."""
    value = line.values[index]
    return isinstance(value, float | int) and value > 1 and "%" not in line.texts[index]
