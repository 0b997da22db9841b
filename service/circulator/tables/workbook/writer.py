"""An .xlsx answer: numbers as numbers, text that stays text, failed rows in red, and a summary."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from io import BytesIO
from tempfile import TemporaryFile
from typing import IO, Any, Literal

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.tables import limits
from circulator.tables.workbook.sheet_xml import NUMBER_FORMATS, cells_xml, row_xml, splice, storable
from circulator.tables.workbook.sizes import column_widths, row_height

_HEADING = {"bold": True, "bottom": 1, "bg_color": "#E7ECF2", "valign": "top", "text_wrap": True}
_CELL = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#D9E0E6"}
_FAILED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_DOUBTFUL = {"bg_color": "#FFEB9C"}
# The most that a zip holds in one member without its later extensions.
_MOST_BYTES = 2**31 - 2**20
# The first rows wait until they have given the columns their widths.
_ROWS_MEASURED = 100
_SUMMARY_WIDTHS = (50, 100)
_A4 = 9

# This gives, by column, the decimals that a result is shown with. Its cell keeps the full value.
Decimals = Mapping[int, Literal[2, 3, 6]]


class WorkbookWriter:
    """Writes the rows of a sheet in order, and keeps none but the first few."""

    def __init__(
        self, book: Any, rows: IO[bytes], header: Sequence[str], wide: Collection[int], decimals: Decimals, name: str
    ) -> None:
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
            kind: self._style({"num_format": number_format, **_CELL}) for kind, number_format in NUMBER_FORMATS.items()
        }
        self._failed = {
            kind: self._style({"num_format": number_format, **_CELL, **_FAILED})
            for kind, number_format in NUMBER_FORMATS.items()
        }
        self._doubtful = self._style(_CELL | _DOUBTFUL)
        self._kinds = [f"{decimals[column]} decimals" if column in decimals else "" for column in range(len(header))]
        self._header = header
        self._wide = wide
        self._column_widths: list[int] = []
        # Each waiting row has its cells, and their XML.
        self._waiting: list[tuple[Sequence[object], str]] = []
        self._heading = self._style(_HEADING)
        keep_titles_in_view(self._sheet)
        fit_to_the_page(self._sheet)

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
        xml = cells_xml(cells, styles, self._kinds, () if failed else marked, self._doubtful)
        if self._column_widths:
            self._write(self._count, cells, xml)
        else:
            self._waiting.append((cells, xml))
            if len(self._waiting) == _ROWS_MEASURED:
                self._write_the_first_rows(self._wide)

    def _write(self, number: int, cells: Sequence[object], xml: str) -> None:
        self._size += self._rows.write(row_xml(number, row_height(cells, self._column_widths), xml).encode())
        if self._size > _MOST_BYTES:
            raise limits.answer_too_large()

    def _write_the_first_rows(self, wide: Collection[int]) -> None:
        self._column_widths = column_widths(self._header, [cells for cells, _ in self._waiting], wide)
        for column, width in enumerate(self._column_widths):
            self._sheet.set_column(column, column, width)
        # A title is bold and has a filter's button, so it takes more room than its letters.
        titles = [f"{title}    " for title in self._header]
        self._write(1, titles, cells_xml(self._header, {"": self._heading}, self._kinds, (), ""))
        for number, (cells, xml) in enumerate(self._waiting, start=2):
            self._write(number, cells, xml)
        self._waiting.clear()

    def add_summary(self, facts: Iterable[tuple[str, str | float]]) -> None:
        """End the rows, and add a sheet of facts about them."""
        if not self._column_widths:
            self._write_the_first_rows(wide=())
        self._sheet.autofilter(0, 0, self._count - 1, self._width - 1)
        sheet = self._book.add_worksheet(say("Summary"))
        label = self._book.add_format({"bold": True, "valign": "top", "text_wrap": True})
        left = self._book.add_format({"align": "left", "valign": "top", "text_wrap": True})
        for column, width in enumerate(_SUMMARY_WIDTHS):
            sheet.set_column(column, column, width)
        fit_to_the_page(sheet)
        for row, (name, value) in enumerate(facts):
            sheet.set_row(row, row_height((name, value), _SUMMARY_WIDTHS))
            _write_text(sheet, row, 0, name, label)
            if isinstance(value, str):
                _write_text(sheet, row, 1, value, left)
            else:
                sheet.write_number(row, 1, value, left)


@contextmanager
def writing_workbook(
    target: IO[bytes], header: Sequence[str], wide: Collection[int], decimals: Decimals, name: str = ""
) -> Iterator[WorkbookWriter]:
    """Give a writer of rows, and then write the workbook.

    `wide` are the columns that may hold sentences. `name` is the sheet's, if it holds no results.
    """
    with TemporaryFile() as rows:
        with Workbook(skeleton := BytesIO(), {"in_memory": True}) as book:
            yield (writer := WorkbookWriter(book, rows, header, wide, decimals, name))
        splice(skeleton, rows, target, writer.styles, writer.last_cell)


def keep_titles_in_view(sheet: Any) -> None:
    """Keep the first row and column on the screen, and repeat the first row on each printed page."""
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)


def fit_to_the_page(sheet: Any) -> None:
    """Print all the columns across one A4 page, and number the pages."""
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.7)
    sheet.fit_to_pages(1, 0)
    sheet.set_footer("&R&P / &N")


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    text = storable(text)
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
