"""The rows of a sheet as SpreadsheetML, set into a workbook that XlsxWriter has made. That halves a batch's time."""

import re
import zipfile
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime, time, timedelta
from math import isfinite
from shutil import copyfileobj
from typing import IO

from circulator.tables.cells import Percentage

LONGEST_TEXT = 32_767
# By the kind of cell that needs one.
NUMBER_FORMATS = {
    "": "",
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


def cells_xml(cells: Sequence[object], styles: Styles, kinds: Sequence[str], marked: Collection[int], mark: str) -> str:
    """Write a row's cells. `kinds` gives the kind of each column's floats, and the texts in `marked` get `mark`."""
    style = styles[""]
    parts: list[str] = []
    for cell, kind in zip(cells, kinds, strict=True):
        if type(cell) is float and isfinite(cell):
            parts.append(f"<c{styles[kind]}><v>{cell!r}</v></c>")
        elif cell is None or cell == "":
            parts.append(f"<c{style}/>")
        elif isinstance(cell, str):
            parts.append(_text(cell, mark if len(parts) in marked else style))
        else:
            parts.append(_other(cell, styles))
    return "".join(parts)


def storable(text: str) -> str:
    """Without a byte that a CSV's encoding had no character for, and within what a cell holds."""
    text = text.encode(errors="replace").decode()
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 6] + " [...]"


def _text(text: str, style: str) -> str:
    if len(text) > LONGEST_TEXT or not text.isprintable() or "_x" in text:
        text = _NOT_FOR_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", storable(text))
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return f'<c{style} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _other(cell: object, styles: Styles) -> str:
    kind = ""
    number = cell
    if isinstance(cell, bool):
        return f'<c{styles[kind]} t="b"><v>{int(cell)}</v></c>'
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
        return _text(str(cell), styles[kind])
    return f"<c{styles[kind]}><v>{number!r}</v></c>"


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
