"""The cells of one sheet: first as they are stored, and then as the sheet shows them."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import isfinite
from typing import Any

from circulator.tables.sheets.extraction.number_formats import Format

# A place is a row and a column, both counted from 0.
Place = tuple[int, int]
Rows = list[list[Any]]
# A row under the last stored value is kept if it has this many texts. With fewer, it is a formula that was filled down.
_TEXTS_OF_A_ROW = 3


@dataclass
class Grid:
    """A sheet. Its rows all have one width, and whatever is said of a cell beyond them is dropped."""

    rows: Rows
    is_hidden: bool
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # Each merge has its first place and its last.
    merges: list[tuple[Place, Place]] = field(default_factory=list)

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    def hide_rows(self, first: int, last: int) -> None:
        self.hidden_rows.update(range(first, min(last + 1, len(self.rows))))

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(first, min(last + 1, self.width)))

    def show_texts(self, row: int, texts: Mapping[int, str]) -> None:
        """Put texts, such as errors, in place of some values of a row. They are given by column."""
        within = {column: text for column, text in texts.items() if column < self.width}
        if row == len(self.rows) and len(within) >= _TEXTS_OF_A_ROW:
            self.rows.append([""] * self.width)
        if row < len(self.rows):
            for column, text in within.items():
                self.rows[row][column] = text

    def show_number(self, row: int, column: int, shown: Callable[[float], object]) -> None:
        """Pass a cell through its format, if it holds a number."""
        value = self._value_at(row, column)
        if type(value) in (int, float) and isfinite(value):
            self.rows[row][column] = shown(value)

    def show_in_format(self, row: int, column: int, cell_format: Format) -> None:
        """Pass a cell through one of Excel's formats, if it holds a number or a text."""
        value = self._value_at(row, column)
        if type(value) is str and value:
            self.rows[row][column] = cell_format.shown_text(value)
        else:
            self.show_number(row, column, cell_format.shown_number)

    def _value_at(self, row: int, column: int) -> Any:
        """Return a cell's value. The sheet is empty beyond its stored cells."""
        return self.rows[row][column] if row < len(self.rows) and column < self.width else ""

    def apply_merges(self) -> dict[int, list[int]]:
        """Show each merged value on each of its rows, and return the columns in which each row is merged with another.

        The values that lie hidden under a merge count for nothing.
        """
        merged_columns = defaultdict[int, list[int]](list)
        cells_left = len(self.rows) * self.width
        for (top, left), (bottom, right) in self.merges:
            rows = range(top, min(bottom + 1, len(self.rows)))
            width = min(right + 1, self.width) - left
            if not rows or width <= 0:
                continue
            cells_left -= len(rows) * width
            if cells_left < 0:
                raise ValueError("The merges overlap, which no spreadsheet allows.")
            shown = [self.rows[top][left]] + [""] * (width - 1)
            for row in rows:
                self.rows[row][left : left + width] = shown
                if len(rows) > 1:
                    merged_columns[row].append(left)
        return merged_columns
