"""What an .ods shows beyond its stored values. Each of its cells holds the text that it shows."""

import re
import zipfile
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Any

from circulator.tables.sheets.extraction import NOT_COMPUTED
from circulator.tables.sheets.extraction.grid import Grid
from circulator.tables.sheets.extraction.number_formats import Appearance
from circulator.tables.sheets.extraction.xml_parts import attributes, elements

_HIDDEN = ("collapse", "filter")
_FIGURES = re.compile(r"[-−]?[0-9]+(?:[\s.,'/][0-9]+)*(?:E[+-]?[0-9]+)?")
_LONGEST_NUMBER = 300
_MANIFEST = "META-INF/manifest.xml"
_FACTORS: dict[str | None, int] = {"1000": 1, "1000000": 2}


def has_a_password(archive: zipfile.ZipFile) -> bool:
    return _MANIFEST in archive.namelist() and b"encryption-data" in archive.read(_MANIFEST)


def complete(archive: zipfile.ZipFile, grids: Mapping[str, Grid]) -> None:
    scales = _scales(archive)
    # For each sheet, the number of times that each column's own style divides by 1,000.
    column_scales = defaultdict[str, list[int]](list)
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
            added = min(columns_before[name], grid.width) - first
            column_scales[name] += [scales.get(about.get("default-cell-style-name", ""), 0)] * added
            if is_hidden:
                grid.hide_columns(first, columns_before[name] - 1)
        else:
            first = rows_before[name]
            rows_before[name] += int(about.get("number-rows-repeated", 1))
            # A row that follows the last stored value may be added to the grid.
            rows = range(first, min(rows_before[name], len(grid.rows) + 1))
            _complete_rows(element, rows, grid, scales, column_scales[name])
            if is_hidden:
                grid.hide_rows(first, rows_before[name] - 1)
        element.clear()


def _scales(archive: zipfile.ZipFile) -> dict[str, int]:
    """Return the styles that show a number in thousands, or in millions, as 1 or 2."""
    parts = [archive.read(name) for name in ("styles.xml", "content.xml") if name in archive.namelist()]
    scales: dict[str, int] = {}
    if not any(b"display-factor" in xml for xml in parts):
        return scales
    # A format comes before the styles that use it, and a style before those that derive from it.
    for xml in parts:
        for element in elements(xml, "number-style", "style", "table-row"):
            if element.tag.endswith("table-row"):
                break
            about = attributes(element)
            factors = [attributes(number).get("display-factor") for number in element.iterchildren("{*}number")]
            source = about.get("data-style-name") or about.get("parent-style-name", "")
            scales[about.get("name", "")] = max(
                (_FACTORS.get(factor, 0) for factor in factors), default=scales.get(source, 0)
            )
    return scales


def _complete_rows(
    element: Any, rows: range, grid: Grid, scales: Mapping[str, int], column_scales: Sequence[int]
) -> None:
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
            for row, column in product(rows, columns):
                of_the_column = column_scales[column] if column < len(column_scales) else 0
                scale = scales.get(about.get("style-name", ""), of_the_column)
                shown = Appearance(is_per_cent=True).shown if "percentage" in kinds else partial(_shown, text, scale)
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


def _shown(text: str, scale: int, number: float) -> object:
    """Put the whole number back among the words of a text that shows it rounded."""
    figures = _FIGURES.search(text[:_LONGEST_NUMBER])
    if not figures:
        return Appearance(before=text[:_LONGEST_NUMBER], shows_the_number=False).shown(number)
    digits = "".join(figures[0].split())
    is_padded = digits.isdecimal() and digits.startswith("0")
    appearance = Appearance(
        before=text[: figures.start()],
        after=text[figures.end() : _LONGEST_NUMBER],
        thousands=_thousands(digits, number, scale),
        fewest_digits=len(digits) if is_padded else 1,
    )
    return appearance.shown(number)


def _thousands(digits: str, number: float, scale: int) -> int:
    """Tell how many times a number was divided by 1,000 to show these digits, whichever their decimal mark.

    12.390 may show 12390 in either way, so the `scale` of its style is tried first.
    """
    shown = []
    for grouping, decimal in (",.", ".,"):
        with suppress(ValueError):
            shown.append(float(digits.replace(grouping, "").replace(decimal, ".")))
    for thousands in (scale, 0, 1, 2):
        if any(abs(abs(number) / 1000**thousands - abs(candidate)) <= 0.5 for candidate in shown):
            return thousands
    return 0
