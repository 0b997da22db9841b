"""An .xlsx answer: numbers as numbers, text that stays text, failed rows in red, and a summary."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from io import BytesIO
from tempfile import TemporaryFile
from typing import IO, Any, Literal

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.tables import limits
from circulator.tables.writing.printing import (
    FONT,
    PAGE_WIDTH,
    Printout,
    fit_to_the_page,
    keep_titles_in_view,
    print_some_columns,
)
from circulator.tables.writing.sheet_xml import NUMBER_FORMATS, Styles, cells_xml, row_xml, splice, storable
from circulator.tables.writing.sizes import column_widths, narrowed, row_height

_CELL = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#AAB4BE"}
_HEADING = _CELL | {"bold": True, "bg_color": "#E7ECF2"}
# A text is set in, or it would run into the number at its left.
_TEXT = {"align": "left", "indent": 1}
_FAILED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_DOUBTFUL = {"bg_color": "#FFEB9C"}
# The most that a zip holds in one member without its later extensions.
_MOST_BYTES = 2**31 - 2**20
# The first rows wait until they have given the columns their widths.
_ROWS_MEASURED = 100
_SUMMARY_WIDTHS = (50, 100)

# This gives, by column, the decimals that a result is shown with. Its cell keeps the full value.
Decimals = Mapping[int, Literal[2, 3, 6]]


@dataclass(frozen=True, kw_only=True)
class SheetLayout:
    header: Sequence[str]
    # The columns that may hold sentences.
    wide: Collection[int]
    printout: Printout
    decimals: Decimals = field(default_factory=dict)
    # The sheet's name, if it holds no results.
    name: str = ""


class WorkbookWriter:
    """Writes the rows of a sheet in order, and keeps none but the first few."""

    def __init__(self, book: Any, rows: IO[bytes], layout: SheetLayout) -> None:
        self._width = len(layout.header)
        if self._width > limits.MAX_COLUMNS:
            raise limits.row_too_large(say("The answer's header"))
        self._book = book
        self._sheet = book.add_worksheet(layout.name or say("Results"))
        self._rows = rows
        self._layout = layout
        self._count = 1
        self._size = 0
        self.styles: list[str] = []
        self._plain = self._styles(_CELL)
        self._failed = self._styles(_CELL | _FAILED)
        self._doubtful = self._style(_CELL | _TEXT | _DOUBTFUL)
        self._heading = self._style(_HEADING)
        decimals = layout.decimals
        self._kinds = [f"{decimals[column]} decimals" if column in decimals else "" for column in range(self._width)]
        self._column_widths: list[int] = []
        # Each waiting row has its cells, and their XML.
        self._waiting: list[tuple[Sequence[object], str]] = []
        keep_titles_in_view(self._sheet)

    def _styles(self, properties: dict[str, Any]) -> Styles:
        return {
            kind: self._style({"num_format": number_format, **properties, **(_TEXT if kind == "text" else {})})
            for kind, number_format in NUMBER_FORMATS.items()
        }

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
        styles = self._failed if failed else self._plain
        xml = cells_xml(self._count, cells, styles, self._kinds, () if failed else marked, self._doubtful)
        if self._column_widths:
            self._write(self._count, cells, xml)
        else:
            self._waiting.append((cells, xml))
            if len(self._waiting) == _ROWS_MEASURED:
                self._write_the_first_rows(self._layout.wide)

    def _write(self, number: int, cells: Sequence[object], xml: str) -> None:
        self._size += self._rows.write(row_xml(number, row_height(cells, self._column_widths), xml).encode())
        if self._size > _MOST_BYTES:
            raise limits.answer_too_large()

    def _write_the_first_rows(self, wide: Collection[int]) -> None:
        layout = self._layout
        first_rows = [cells for cells, _ in self._waiting]
        widths = column_widths(layout.header, first_rows, wide)
        self._column_widths = narrowed(widths, layout.printout.columns, PAGE_WIDTH, first_rows, wide)
        for column, width in enumerate(self._column_widths):
            self._sheet.set_column(column, column, width)
        # A title is bold and has a filter's button, so it takes more room than its letters.
        titles = [f"{title}      " for title in layout.header]
        self._write(
            1, titles, cells_xml(1, layout.header, dict.fromkeys(NUMBER_FORMATS, self._heading), self._kinds, (), "")
        )
        for number, (cells, xml) in enumerate(self._waiting, start=2):
            self._write(number, cells, xml)
        self._waiting.clear()

    def add_summary(self, facts: Iterable[tuple[str, str | float]]) -> None:
        """End the rows, and add a sheet of facts about them."""
        if not self._column_widths:
            self._write_the_first_rows(wide=())
        self._sheet.autofilter(0, 0, self._count - 1, self._width - 1)
        print_some_columns(self._sheet, self._layout.printout, self._count)
        sheet = self._book.add_worksheet(say("Summary"))
        label = self._book.add_format({"bold": True, "valign": "top", "text_wrap": True})
        left = self._book.add_format({"align": "left", "valign": "top", "text_wrap": True})
        for column, width in enumerate(_SUMMARY_WIDTHS):
            sheet.set_column(column, column, width)
        fit_to_the_page(sheet, self._layout.printout.title)
        for row, (name, value) in enumerate(facts):
            sheet.set_row(row, row_height((name, value), _SUMMARY_WIDTHS))
            _write_text(sheet, row, 0, name, label)
            if isinstance(value, str):
                _write_text(sheet, row, 1, value, left)
            else:
                sheet.write_number(row, 1, value, left)


@contextmanager
def writing_workbook(target: IO[bytes], layout: SheetLayout) -> Iterator[WorkbookWriter]:
    """Give a writer of rows, and then write the workbook."""
    with TemporaryFile() as rows:
        with new_workbook(skeleton := BytesIO()) as book:
            yield (writer := WorkbookWriter(book, rows, layout))
        splice(skeleton, rows, target, writer.styles, writer.last_cell)


def new_workbook(file: IO[bytes]) -> Any:
    return Workbook(file, {"in_memory": True, "default_format_properties": FONT})


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    text = storable(text)
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
