"""What an .xlsx shows beyond its stored values."""

import posixpath
import re
import zipfile
from collections.abc import Mapping
from functools import cache
from typing import Any

from circulator.tables.sheets.extraction import NOT_COMPUTED
from circulator.tables.sheets.extraction.grid import Grid
from circulator.tables.sheets.extraction.number_formats import Format, read_format
from circulator.tables.sheets.extraction.xlsx_parts import RELATIONS, STYLES, WORKBOOK
from circulator.tables.sheets.extraction.xml_parts import attributes, elements

# The other built-in formats add nothing to a number.
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
# A sheet without these signs has no error, no formula and nothing hidden, and need not be parsed again.
_SIGNS = (b't="e"', b"<f>", b"<f ", b":f>", b":f ", b'hidden="1"', b'hidden="true"', b'ht="0', b'width="0', b"='")
_MOST_STYLES_SEARCHED = 40

# This gives, by its number, each style whose format adds something to a cell.
_Styles = Mapping[str, Format]


def complete(archive: zipfile.ZipFile, grids: Mapping[str, Grid]) -> None:
    workbook = archive.read(WORKBOOK)
    relations = elements(archive.read(RELATIONS), "Relationship")
    targets = {relation.get("Id"): relation.get("Target") for relation in relations}
    # A program that computes nothing stores 0 for each formula, and asks that they be computed on opening.
    is_to_be_computed = re.search(rb"""fullCalcOnLoad=["'](1|true)""", workbook)
    not_computed = ("", "0") if is_to_be_computed else ("",)
    styles = _styles(archive.read(STYLES)) if STYLES in archive.namelist() else {}
    for sheet in elements(workbook, "sheet"):
        if grid := grids.get(sheet.get("name")):
            path = posixpath.normpath(posixpath.join("/xl", targets[attributes(sheet)["id"]]))
            xml = archive.read(path.removeprefix("/"))
            if _may_show_more(xml, styles):
                _complete_sheet(xml, grid, styles, not_computed)


def _styles(xml: bytes) -> _Styles:
    own_formats = (entry for group in elements(xml, "numFmts") for entry in group.iterchildren("{*}numFmt"))
    codes = _BUILT_IN_FORMATS | {entry.get("numFmtId"): entry.get("formatCode", "") for entry in own_formats}
    read_once = cache(read_format)
    every_style = (style for group in elements(xml, "cellXfs") for style in group.iterchildren("{*}xf"))
    formats = (read_once(codes.get(style.get("numFmtId"), "")) for style in every_style)
    return {str(number): cell_format for number, cell_format in enumerate(formats) if cell_format}


def _may_show_more(xml: bytes, styles: _Styles) -> bool:
    if len(styles) > _MOST_STYLES_SEARCHED or "0" in styles:
        return True
    return any(sign in xml for sign in (*_SIGNS, *(f' s="{number}"'.encode() for number in styles)))


def _complete_sheet(xml: bytes, grid: Grid, styles: _Styles, not_computed: tuple[str, ...]) -> None:
    row = -1
    last_column = 0
    for element in elements(xml, "col", "row"):
        if element.tag.endswith("col"):
            # Ranges of columns come in order, and may not overlap.
            first_column = max(last_column + 1, int(element.get("min", 1)))
            last_column = max(last_column, int(element.get("max", 0)))
            if _is_hidden(element, "width"):
                grid.hide_columns(first_column - 1, last_column - 1)
        else:
            row = int(element.get("r", row + 2)) - 1
            _complete_row(element, row, grid, styles, not_computed)
        element.clear()


def _complete_row(element: Any, row: int, grid: Grid, styles: _Styles, not_computed: tuple[str, ...]) -> None:
    texts = {}
    column = -1
    for cell in element:
        letters = cell.get("r", "").rstrip("0123456789")
        column = _column(letters) if letters else column + 1
        is_formula = len(cell) and cell[0].tag.endswith("}f") and cell.get("t") != "str"
        if cell.get("t") == "e":
            texts[column] = cell.findtext("{*}v") or "#N/A"
        elif is_formula and (cell.findtext("{*}v") or "") in not_computed:
            texts[column] = NOT_COMPUTED
        elif cell_format := styles.get(cell.get("s", "0")):
            grid.show_in_format(row, column, cell_format)
    if texts:
        grid.show_texts(row, texts)
    if _is_hidden(element, "ht"):
        grid.hide_rows(row, row)


def _is_hidden(element: Any, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or element.get(size) in ("0", "0.0")


@cache
def _column(letters: str) -> int:
    """Return the index of a column, from A as 0."""
    number = 0
    for letter in letters[:3]:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
