"""What an .ods shows beyond its stored values. Each of its cells holds the text that it shows."""

import re
import zipfile
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from circulator.tables.workbook.extraction import NOT_COMPUTED
from circulator.tables.workbook.extraction.grid import Grid
from circulator.tables.workbook.extraction.number_formats import Appearance
from circulator.tables.workbook.extraction.xml_parts import attributes, elements

_HIDDEN = ("collapse", "filter")
_FIGURES = re.compile(r"[-−]?[0-9]+(?:[\s.,'/][0-9]+)*(?:E[+-]?[0-9]+)?")
_LONGEST_NUMBER = 300


def complete(archive: zipfile.ZipFile, grids: Mapping[str, Grid]) -> None:
    # These count the rows and the columns so far, by sheet.
    rows_before = Counter[str]()
    columns_before = Counter[str]()
    for element in elements(archive.read("content.xml"), "table-column", "table-row"):
        name = attributes(next(element.iterancestors("{*}table"))).get("name", "")
        grid = grids.get(name) or Grid([], is_hidden=True)
        about = attributes(element)
        is_hidden = about.get("visibility") in _HIDDEN
        if element.tag.endswith("column"):
            first = columns_before[name]
            columns_before[name] += int(about.get("number-columns-repeated", 1))
            if is_hidden:
                grid.hide_columns(first, columns_before[name] - 1)
        else:
            first = rows_before[name]
            rows_before[name] += int(about.get("number-rows-repeated", 1))
            # A row that follows the last stored value may be added to the grid.
            _complete_rows(element, range(first, min(rows_before[name], len(grid.rows) + 1)), grid)
            if is_hidden:
                grid.hide_rows(first, rows_before[name] - 1)
        element.clear()


def _complete_rows(element: Any, rows: range, grid: Grid) -> None:
    """Complete the rows that one element stands for."""
    texts: dict[int, str] = {}
    next_column = 0
    for cell in element:
        about = attributes(cell)
        first = next_column
        next_column += int(about.get("number-columns-repeated", 1))
        columns = range(first, min(next_column, grid.width))
        # LibreOffice adds a second value-type in a namespace of its own, which tells an error.
        kinds = {value for key, value in cell.items() if key.endswith("}value-type")}
        if "error" in kinds:
            texts |= dict.fromkeys(columns, _text_of(cell) or "#N/A")
        elif "formula" in about and not kinds and cell.find("{*}p") is None:
            texts |= dict.fromkeys(columns, NOT_COMPUTED)
        elif (stored := about.get("string-value")) and _has_more_words(_text_of(cell), stored):
            texts |= dict.fromkeys(columns, _text_of(cell))
        elif "value" in about and (text := _text_of(cell)) != about["value"]:
            shown = Appearance(is_per_cent=True).shown if "percentage" in kinds else partial(_shown, text)
            for row in rows:
                for column in columns:
                    grid.show_number(row, column, shown)
        height = int(about.get("number-rows-spanned", 1))
        width = int(about.get("number-columns-spanned", 1))
        if rows and (height > 1 or width > 1):
            grid.merges.append(((rows[0], first), (rows[0] + height - 1, first + width - 1)))
    if texts:
        for row in rows:
            grid.show_texts(row, texts)


def _text_of(cell: Any) -> str:
    """Return what a cell shows, which leaves out its comment."""
    return "".join(text for paragraph in cell.iterchildren("{*}p") for text in paragraph.itertext())


def _has_more_words(text: str, stored: str) -> bool:
    """Tell whether a format has put words around a stored text."""
    before, found, after = text.partition(stored)
    return bool(found) and Appearance(before=before, after=after).has_words


def _shown(text: str, number: float) -> object:
    """Put the whole number back among the words of a text that shows it rounded."""
    figures = _FIGURES.search(text[:_LONGEST_NUMBER])
    if not figures:
        return Appearance(before=text[:_LONGEST_NUMBER], shows_the_number=False).shown(number)
    digits = "".join(figures[0].split())
    is_padded = digits.isdecimal() and digits.startswith("0")
    appearance = Appearance(
        before=text[: figures.start()],
        after=text[figures.end() : _LONGEST_NUMBER],
        thousands=_thousands(digits, number),
        fewest_digits=len(digits) if is_padded else 1,
    )
    return appearance.shown(number)


def _thousands(digits: str, number: float) -> int:
    """Tell how many times a number was divided by 1,000 to show these digits, whichever their decimal mark."""
    shown = []
    for grouping, decimal in (",.", ".,"):
        with suppress(ValueError):
            shown.append(float(digits.replace(grouping, "").replace(decimal, ".")))
    for thousands in (0, 1, 2):
        if any(abs(abs(number) / 1000**thousands - abs(candidate)) <= 0.5 for candidate in shown):
            return thousands
    return 0
