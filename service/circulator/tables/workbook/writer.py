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
from circulator.tables.workbook.sheet_xml import NUMBER_FORMATS, row_xml, splice, storable

_HEADING = {"bold": True, "bottom": 1, "bg_color": "#E7ECF2", "valign": "top", "text_wrap": True}
_CELL = {"valign": "top", "text_wrap": True}
_FAILED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_DOUBTFUL = {"bg_color": "#FFEB9C"}
# The most that a zip holds in one member without its later extensions.
_MOST_BYTES = 2**31 - 2**20
# A column is as wide as the texts of its first rows, within these numbers of characters. Longer texts wrap.
_NARROWEST = 12
_WIDEST_FOR_A_TITLE = 20
_WIDEST = 50
_ROWS_MEASURED = 500
_A4 = 9

# This gives, by column, the decimals that a result is shown with. Its cell keeps the full value.
Decimals = Mapping[int, Literal[2, 3, 6]]


class WorkbookWriter:
    """Writes the rows of a sheet in order, and keeps none of them."""

    def __init__(self, book: Any, rows: IO[bytes], header: Sequence[str], decimals: Decimals, name: str) -> None:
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
        self._column_widths = [_width_of_a_title(title) for title in header]
        keep_titles_in_view(self._sheet)
        fit_to_the_page(self._sheet)
        rows.write(row_xml(1, header, {"": self._style(_HEADING)}, self._kinds, (), "").encode())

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
        if self._count <= _ROWS_MEASURED:
            self._widen_for(cells)
        styles = self._failed if failed else self._plain
        row = row_xml(self._count, cells, styles, self._kinds, () if failed else marked, self._doubtful)
        self._size += self._rows.write(row.encode())
        if self._size > _MOST_BYTES:
            raise limits.answer_too_large()

    def _widen_for(self, cells: Sequence[object]) -> None:
        for column, cell in enumerate(cells):
            if not isinstance(cell, float):
                self._column_widths[column] = max(self._column_widths[column], min(len(str(cell)) + 2, _WIDEST))

    def add_summary(self, facts: Iterable[tuple[str, str | float]]) -> None:
        """End the rows, and add a sheet of facts about them."""
        for column, width in enumerate(self._column_widths):
            self._sheet.set_column(column, column, width)
        self._sheet.autofilter(0, 0, self._count - 1, self._width - 1)
        sheet = self._book.add_worksheet(say("Summary"))
        label = self._book.add_format({"bold": True, "valign": "top", "text_wrap": True})
        left = self._book.add_format({"align": "left", "valign": "top", "text_wrap": True})
        sheet.set_column(0, 0, 50)
        sheet.set_column(1, 1, 100)
        fit_to_the_page(sheet)
        for row, (name, value) in enumerate(facts):
            _write_text(sheet, row, 0, name, label)
            if isinstance(value, str):
                _write_text(sheet, row, 1, value, left)
            else:
                sheet.write_number(row, 1, value, left)


@contextmanager
def writing_workbook(
    target: IO[bytes], header: Sequence[str], decimals: Decimals, name: str = ""
) -> Iterator[WorkbookWriter]:
    """Give a writer of rows, and then write the workbook. `name` is the sheet's, if it holds no results."""
    with TemporaryFile() as rows:
        with Workbook(skeleton := BytesIO(), {"in_memory": True}) as book:
            yield (writer := WorkbookWriter(book, rows, header, decimals, name))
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


def _width_of_a_title(title: str) -> int:
    """Return the room for a title's longest word and its filter's button, since a title wraps."""
    longest = max(map(len, title.split()), default=0)
    return min(max(longest + 4, _NARROWEST), _WIDEST_FOR_A_TITLE)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    text = storable(text)
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
