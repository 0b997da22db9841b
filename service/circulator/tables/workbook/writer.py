"""An .xlsx answer: numbers as numbers, text that stays text, failed rows in red, and a summary."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from tempfile import TemporaryDirectory
from typing import IO, Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.tables import limits

_LONGEST_TEXT = 32_767
_FAILED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_DOUBTFUL = {"bg_color": "#FFEB9C"}


class WorkbookWriter:
    """Rows are written in order and not kept."""

    def __init__(self, book: Any, header: Sequence[str]) -> None:
        if len(header) > limits.MAX_COLUMNS:
            raise limits.row_too_large(say("The answer's header"))
        self._book, self._sheet, self._count, self._width = book, book.add_worksheet(say("Results")), 0, len(header)
        self._bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E7ECF2", "valign": "top"})
        self._failed, self._doubtful = book.add_format(_FAILED), book.add_format(_DOUBTFUL)
        day = {"num_format": "yyyy-mm-dd"}
        self._days = {None: book.add_format(day), self._failed: book.add_format(day | _FAILED)}
        self._sheet.freeze_panes(1, 1)
        for column, title in enumerate(header):
            is_message = title.endswith(("warnings", "errors", "causes"))
            narrowest = 34 if title == "file" else 14
            self._sheet.set_column(column, column, 60 if is_message else min(40, max(narrowest, len(title) + 4)))
            _write_text(self._sheet, 0, column, title, self._bold)

    def add_row(self, cells: Sequence[object], failed: bool, marked: Collection[int]) -> None:
        """The texts in the columns `marked` are highlighted."""
        sheet, style = self._sheet, self._failed if failed else None
        row = self._count = self._count + 1
        if row >= sheet.xls_rowmax:
            raise TooLargeError("too_many_rows", say("A sheet holds at most {} rows. Ask for CSV.", row - 1))
        for column, cell in enumerate(cells):
            if isinstance(cell, bool):
                sheet.write_boolean(row, column, cell, style)
            elif isinstance(cell, float | int):
                sheet.write_number(row, column, cell, style)
            elif isinstance(cell, str) and cell:
                _write_text(sheet, row, column, cell, style or (self._doubtful if column in marked else None))
            elif isinstance(cell, datetime):
                sheet.write_datetime(row, column, cell, self._days[style])
            elif style:
                sheet.write_blank(row, column, None, style)

    def add_summary(self, facts: Iterable[tuple[str, str | float]]) -> None:
        self._sheet.autofilter(0, 0, self._count, self._width - 1)
        sheet = self._book.add_worksheet(say("Summary"))
        label, left = self._book.add_format({"bold": True}), self._book.add_format({"align": "left"})
        sheet.set_column(0, 0, 38)
        sheet.set_column(1, 1, 90)
        for row, (name, value) in enumerate(facts):
            _write_text(sheet, row, 0, name, label)
            if isinstance(value, str):
                _write_text(sheet, row, 1, value, left)
            else:
                sheet.write_number(row, 1, value, left)


@contextmanager
def writing_workbook(target: IO[bytes], header: Sequence[str]) -> Iterator[WorkbookWriter]:
    with TemporaryDirectory() as folder:
        book = Workbook(target, {"constant_memory": True, "tmpdir": folder, "nan_inf_to_errors": True})
        try:
            yield WorkbookWriter(book, header)
            book.close()
        except FileCreateError as error:
            raise OSError(*error.args) from None
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    # A byte that a CSV's encoding had no character for.
    text = text if text.isascii() else text.encode(errors="replace").decode()
    if len(text) > _LONGEST_TEXT:
        text = text[: _LONGEST_TEXT - 6] + " [...]"
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *([style] if style else ()))
    else:
        sheet.write_string(row, column, text, style)
