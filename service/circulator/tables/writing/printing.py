"""How a sheet prints: some of its columns across one A4 page, at 8 points or more, with a title and the date."""

from typing import Any, NamedTuple

# LibreOffice has a font of the same widths, so both programs print it alike.
FONT = {"font_name": "Arial", "font_size": 10}
# So many characters of that font fit across the page once it is shrunk to 8 points.
PAGE_WIDTH = 162
_A4 = 9


class Printout(NamedTuple):
    """What is printed of a sheet. A sheet cannot skip columns on a page, but for those between these two runs."""

    title: str
    left: range
    right: range

    @property
    def columns(self) -> list[int]:
        return [*self.left, *self.right]


def print_some_columns(sheet: Any, printout: Printout, row_count: int) -> None:
    fit_to_the_page(sheet, printout.title)
    left, right = printout.left, printout.right
    if left.stop == right.start:
        sheet.print_area(0, left.start, row_count - 1, right[-1])
    else:
        sheet.repeat_columns(left.start, left[-1])
        sheet.print_area(0, right.start, row_count - 1, right[-1])


def fit_to_the_page(sheet: Any, title: str) -> None:
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.4, right=0.4, top=0.8, bottom=0.7)
    sheet.fit_to_pages(1, 0)
    # In a header, & starts a code: &D is the day of printing.
    sheet.set_header(f"&L&B{title.replace('&', '&&')}&B&R&D", {"scale_with_doc": False})
    sheet.set_footer("&R&P / &N", {"scale_with_doc": False})


def keep_titles_in_view(sheet: Any) -> None:
    """Keep the first row and column on the screen, and repeat the first row on each printed page."""
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
