"""An .xlsx answer: numbers as numbers, text that stays text, failed rows in red, and a summary."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from tempfile import TemporaryFile
from typing import IO, Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.tables import limits
from circulator.tables.workbook.sheet_xml import NUMBER_FORMATS, row_xml, splice, storable

_HEADING = {"bold": True, "bottom": 1, "bg_color": "#E7ECF2", "valign": "top", "text_wrap": True}
_FAILED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_DOUBTFUL = {"bg_color": "#FFEB9C"}
# The most that a zip holds in one member without its later extensions.
_MOST_BYTES = 2**31 - 2**20


class WorkbookWriter:
    """Rows are written in order and not kept."""

    def __init__(self, book: Any, rows: IO[bytes], header: Sequence[str], wide: Collection[int], name: str) -> None:
        if len(header) > limits.MAX_COLUMNS:
            raise limits.row_too_large(say("The answer's header"))
        self._book = book
        self._sheet = book.add_worksheet(name or say("Results"))
        self._rows = rows
        self._count = 1
        self._width = len(header)
        self._size = 0
        self.styles: list[str] = []
        self._plain = {
            kind: self._style({"num_format": number_format}) if kind else ""
            for kind, number_format in NUMBER_FORMATS.items()
        }
        self._failed = {
            kind: self._style({"num_format": number_format, **_FAILED})
            for kind, number_format in NUMBER_FORMATS.items()
        }
        self._doubtful = self._style(_DOUBTFUL)
        self._sheet.freeze_panes(1, 1)
        for column, title in enumerate(header):
            narrowest = 34 if title == "file" else 14
            self._sheet.set_column(column, column, 60 if column in wide else min(40, max(narrowest, len(title) + 4)))
        rows.write(row_xml(1, header, {"": self._style(_HEADING)}, (), "").encode())

    def _style(self, properties: dict[str, Any]) -> str:
        """The attribute that gives a cell this format.

        XlsxWriter numbers the formats from 1 as it meets them, so each gets a blank cell, which the rows then replace.
        """
        self._sheet.write_blank(len(self.styles), 0, None, self._book.add_format(properties))
        self.styles.append(f' s="{len(self.styles) + 1}"')
        return self.styles[-1]

    @property
    def last_cell(self) -> str:
        """As a spreadsheet names it, such as K12."""
        name: str = xl_rowcol_to_cell(self._count - 1, self._width - 1)
        return name

    def add_row(self, cells: Sequence[object], failed: bool, marked: Collection[int]) -> None:
        """The texts in the columns `marked` are highlighted."""
        self._count += 1
        if self._count > self._sheet.xls_rowmax:
            raise TooLargeError("too_many_rows", say("A sheet holds at most {} rows. Ask for CSV.", self._count - 2))
        row = row_xml(
            self._count, cells, self._failed if failed else self._plain, () if failed else marked, self._doubtful
        )
        self._size += self._rows.write(row.encode())
        if self._size > _MOST_BYTES:
            raise limits.answer_too_large()

    def add_summary(self, facts: Iterable[tuple[str, str | float]]) -> None:
        self._sheet.autofilter(0, 0, self._count - 1, self._width - 1)
        sheet = self._book.add_worksheet(say("Summary"))
        label = self._book.add_format({"bold": True, "valign": "top", "text_wrap": True})
        left = self._book.add_format({"align": "left", "valign": "top", "text_wrap": True})
        sheet.set_column(0, 0, 50)
        sheet.set_column(1, 1, 100)
        for row, (name, value) in enumerate(facts):
            _write_text(sheet, row, 0, name, label)
            if isinstance(value, str):
                _write_text(sheet, row, 1, value, left)
            else:
                sheet.write_number(row, 1, value, left)


@contextmanager
def writing_workbook(
    target: IO[bytes], header: Sequence[str], wide: Collection[int], name: str = ""
) -> Iterator[WorkbookWriter]:
    """`wide` are the columns that hold sentences. `name` is the sheet's, if it holds no results."""
    with TemporaryFile() as rows:
        with Workbook(skeleton := BytesIO(), {"in_memory": True}) as book:
            yield (writer := WorkbookWriter(book, rows, header, wide, name))
        splice(skeleton, rows, target, writer.styles, writer.last_cell)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    text = storable(text)
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
