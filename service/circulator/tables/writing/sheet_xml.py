"""The rows of a sheet as SpreadsheetML, set into a workbook that XlsxWriter has made. That halves a batch's time."""

import re
import zipfile
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime, time, timedelta
from functools import lru_cache
from math import isfinite
from shutil import copyfileobj
from typing import IO

from xlsxwriter.utility import xl_col_to_name

from circulator.tables.values.cells import Percentage

LONGEST_TEXT = 32_767
_CUT = " [...]"
# By the kind of cell that needs one.
NUMBER_FORMATS = {
    "": "General",
    "text": "General",
    "day": "yyyy-mm-dd",
    "moment": "yyyy-mm-dd hh:mm:ss",
    "time": "hh:mm:ss",
    "duration": "[h]:mm:ss",
    "percentage": "0%",
    "fine percentage": "0.00%",
    "2 decimals": "0.00",
    "3 decimals": "0.000",
    "6 decimals": "0.000000",
}
_EPOCH = datetime(1899, 12, 30)
_DAY = timedelta(days=1)
_SHEET = "xl/worksheets/sheet1.xml"
# What XML cannot hold is written _xHHHH_, so a text that already looks so has its underscore written likewise.
_NOT_FOR_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

# For each key of NUMBER_FORMATS, the attribute that gives a cell its style.
Styles = Mapping[str, str]


def row_xml(number: int, height: int | None, cells: str) -> str:
    attribute = f' ht="{height}"' if height else ""
    return f'<row r="{number}"{attribute}>{cells}</row>'


def cells_xml(
    number: int, cells: Sequence[object], styles: Styles, kinds: Sequence[str], marked: Collection[int], mark: str
) -> str:
    """Write a row's cells. `kinds` gives the kind of each column's floats, and the texts in `marked` get `mark`."""
    parts: list[str] = []
    for cell, kind, letters in zip(cells, kinds, _letters(len(cells)), strict=True):
        # The address may be left out, but several libraries then fail.
        start = f'<c r="{letters}{number}"'
        if type(cell) is float and isfinite(cell):
            parts.append(f"{start}{styles[kind]}><v>{cell!r}</v></c>")
        elif cell is None or cell == "":
            parts.append(f"{start}{styles['']}/>")
        elif isinstance(cell, str):
            parts.append(start + _text(cell, mark if len(parts) in marked else styles["text"]))
        else:
            parts.append(start + _other(cell, styles))
    return "".join(parts)


@lru_cache(maxsize=8)
def _letters(width: int) -> list[str]:
    return [xl_col_to_name(column) for column in range(width)]


def storable(text: str) -> str:
    """Without a byte that a CSV's encoding had no character for, and within what a cell holds.

    Excel counts in UTF-16 units, of which an emoji takes two.
    """
    units = text.encode("utf-16-le", errors="replace")
    if len(units) <= 2 * LONGEST_TEXT:
        return units.decode("utf-16-le")
    return units[: 2 * (LONGEST_TEXT - len(_CUT))].decode("utf-16-le", errors="ignore") + _CUT


def _text(text: str, style: str) -> str:
    if 2 * len(text) > LONGEST_TEXT or not text.isprintable() or "_x" in text:
        text = _NOT_FOR_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", storable(text))
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return f'{style} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _other(cell: object, styles: Styles) -> str:
    kind = ""
    number = cell
    if isinstance(cell, bool):
        return f'{styles[kind]} t="b"><v>{int(cell)}</v></c>'
    if isinstance(cell, Percentage):
        kind = "fine percentage" if cell.per_cent % 1 else "percentage"
        number = float(cell)
    elif isinstance(cell, datetime):
        # Sheets count a 29 February 1900 that never was.
        kind = "moment" if cell.time() != time() else "day"
        number = (cell - _EPOCH) / _DAY - (cell < datetime(1900, 3, 1))
    elif isinstance(cell, time):
        kind = "time"
        number = (datetime.combine(_EPOCH, cell) - _EPOCH) / _DAY
    elif isinstance(cell, timedelta):
        kind = "duration"
        number = cell / _DAY
    elif not isinstance(cell, int):
        return _text(str(cell), styles["text"])
    return f"{styles[kind]}><v>{number!r}</v></c>"


def splice(workbook: IO[bytes], rows: IO[bytes], target: IO[bytes], styles: list[str], last_cell: str) -> None:
    """Copies the workbook, with these rows in place of its first sheet's, which hold a cell for each of `styles`."""
    with (
        zipfile.ZipFile(workbook) as made,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as whole,
    ):
        for name in made.namelist():
            if name != _SHEET:
                whole.writestr(name, made.read(name))
                continue
            before, samples, after = re.split(rb"<sheetData>(.*)</sheetData>", made.read(name), flags=re.DOTALL)
            if re.findall(r' s="[0-9]+"', samples.decode()) != styles:
                raise RuntimeError("XlsxWriter has numbered the formats otherwise than the rows do")
            before = re.sub(rb'<dimension ref="[^"]*"', f'<dimension ref="A1:{last_cell}"'.encode(), before)
            with whole.open(name, "w") as sheet:
                sheet.write(before + b"<sheetData>")
                rows.seek(0)
                copyfileobj(rows, sheet)
                sheet.write(b"</sheetData>" + after)
