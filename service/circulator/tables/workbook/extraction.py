"""A program that reads a workbook on its standard input and writes its sheets, one JSON line for each row.

It runs apart, under limits: a few bytes of a workbook can ask its reader for gigabytes, and calamine then aborts.
It imports nothing of this package, so that it starts at once. Its arguments are those of `main`.
"""

import errno
import io
import os
import posixpath
import re
import sys
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, time, timedelta
from functools import cache
from itertools import product
from typing import Any, NamedTuple

import orjson
from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

TOO_LARGE = 3
UNREADABLE = 4
PROTECTED = 5
NO_SPACE = 6
_MOST_SHEETS = 200
NOT_COMPUTED = "#FORMULA?"
# The built-in formats 0% and 0.00%.
_PERCENT_FORMATS = {"9", "10"}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*]')


class _InPerCent:
    """Stands for a cell's format."""


class _MergedUpTo(NamedTuple):
    row: int
    column: int


# A cell's row and column, from 0, and what its sheet shows that calamine does not tell. A text replaces its value.
_Patch = tuple[int, int, str | _InPerCent | _MergedUpTo]


def main(most_inflated_bytes: int, most_cells: int, memory_bytes: int, seconds: int) -> int:
    with suppress(ImportError, ValueError):  # Windows and macOS have no such limits.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 5))
        resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    content = sys.stdin.buffer.read()
    archive = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(b"PK") else None
    if archive and sum(member.file_size for member in archive.infolist()) > most_inflated_bytes:
        return TOO_LARGE
    # A member that holds more than it declares fails its checksum here.
    if archive and archive.testzip():
        return UNREADABLE
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    write = sys.stdout.buffer.write
    size = 0
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if len(sheets) > _MOST_SHEETS:
        return TOO_LARGE
    blind_spots = _blind_spots(content, archive)
    for metadata in sheets:
        sheet = book.get_sheet_by_name(metadata.name)
        height, width = (last + 1 for last in sheet.end or (-1, -1))
        if (most_cells := most_cells - height * width) < 0:
            return TOO_LARGE
        write(orjson.dumps({"name": metadata.name, "hidden": metadata.visible != SheetVisibleEnum.Visible}) + b"\n")
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        merged = [(*first, _MergedUpTo(*last)) for first, last in sheet.merged_cell_ranges or ()]
        # Merges last, so that no hidden cell is patched after them.
        _patch(
            rows, sorted([*blind_spots[metadata.name], *merged], key=lambda patch: isinstance(patch[2], _MergedUpTo))
        )
        for row in rows:
            line = (
                orjson.dumps(row, default=_marked, option=orjson.OPT_PASSTHROUGH_DATETIME)
                if row.count("") < len(row)
                else b"[]"
            )
            if (size := size + write(line + b"\n")) > most_inflated_bytes:
                return TOO_LARGE
    sys.stdout.buffer.flush()
    return 0


def _marked(value: object) -> object:
    """What JSON has no type for."""
    if isinstance(value, timedelta):
        return {"seconds": value.total_seconds()}
    if isinstance(value, date | time):
        return {"date" if isinstance(value, date) else "time": value.isoformat()}
    return str(value)


def _patch(rows: list[list[Any]], patches: list[_Patch]) -> None:
    for row, column, shown in patches:
        if row >= len(rows) or column >= len(rows[row]):
            continue  # Nothing stands beside it or above it, so no row or field is concerned.
        value = rows[row][column]
        if isinstance(shown, str):
            rows[row][column] = shown
        elif isinstance(shown, _InPerCent):
            rows[row][column] = {"share": value} if type(value) in (int, float) else value
        else:
            # Each of its rows shows its value, and the values that lie hidden under it count for nothing.
            for cells in rows[row : shown.row + 1]:
                cells[column : shown.column + 1] = [value] + [""] * (min(shown.column + 1, len(cells)) - column - 1)


def _blind_spots(content: bytes, archive: zipfile.ZipFile | None) -> dict[str, list[_Patch]]:
    """By sheet. calamine tells no format, and gives an error such as #DIV/0! as an empty cell."""
    found: dict[str, list[_Patch]] = defaultdict(list)
    if not archive:
        spots = _xls_spots(content)
    elif "content.xml" in archive.namelist():
        spots = _ods_spots(archive.read("content.xml"))
    else:
        spots = _xlsx_spots(archive)
    for name, patch in spots:
        found[name].append(patch)
    return found


def _is_in_per_cent(number_format: str) -> bool:
    return "%" in _LITERAL.sub("", number_format)


def _xls_spots(content: bytes) -> Iterator[tuple[str, _Patch]]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    formats = {key for key, number_format in book.format_map.items() if _is_in_per_cent(number_format.format_str or "")}
    styles = {index for index, style in enumerate(book.xf_list) if style.format_key in formats}
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    yield sheet.name, (row, column, xlrd.error_text_from_code[sheet.cell_value(row, column)])
                elif kind == xlrd.XL_CELL_NUMBER and sheet.cell_xf_index(row, column) in styles:
                    yield sheet.name, (row, column, _InPerCent())


def _elements(xml: bytes, *names: str) -> Iterator[Any]:
    from lxml import etree

    tags = [f"{{*}}{name}" for name in names]
    return (element for _, element in etree.iterparse(io.BytesIO(xml), tag=tags, resolve_entities=False))


def _attribute(element: Any, name: str, default: str = "") -> str:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), default)


def _xlsx_spots(archive: zipfile.ZipFile) -> Iterator[tuple[str, _Patch]]:
    workbook = archive.read("xl/workbook.xml")
    relations = archive.read("xl/_rels/workbook.xml.rels")
    targets = {relation.get("Id"): relation.get("Target") for relation in _elements(relations, "Relationship")}
    # A program that computes nothing stores 0 for each formula, and asks that they be computed on opening.
    blanks = ("", "0") if re.search(rb"""fullCalcOnLoad=["'](1|true)""", workbook) else ("",)
    styles = _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else set()
    signs = [b't="e"', b"<f>", b"<f ", b":f>", b":f ", *(f' s="{style}"'.encode() for style in styles)]
    for sheet in _elements(workbook, "sheet"):
        xml = archive.read(posixpath.normpath(posixpath.join("/xl", targets[_attribute(sheet, "id")]))[1:])
        if len(signs) > 50 or b"='" in xml or any(sign in xml for sign in signs):
            yield from ((sheet.get("name"), patch) for patch in _sheet_spots(xml, styles, blanks))


def _percent_styles(xml: bytes) -> set[str]:
    formats = {
        element.get("numFmtId")
        for element in _elements(xml, "numFmt")
        if _is_in_per_cent(element.get("formatCode", ""))
    }
    styles = (style for group in _elements(xml, "cellXfs") for style in group.iterchildren("{*}xf"))
    return {str(index) for index, style in enumerate(styles) if style.get("numFmtId") in formats | _PERCENT_FORMATS}


def _sheet_spots(xml: bytes, percent_styles: set[str], blanks: tuple[str, ...]) -> Iterator[_Patch]:
    row = -1
    for element in _elements(xml, "row"):
        row = int(element.get("r", row + 2)) - 1
        column = -1
        for cell in element:
            column = _column(letters) if (letters := cell.get("r", "").rstrip("0123456789")) else column + 1
            is_formula = len(cell) and cell[0].tag.endswith("}f") and cell.get("t") != "str"
            if cell.get("t") == "e":
                yield row, column, cell.findtext("{*}v") or "#N/A"
            elif is_formula and (cell.findtext("{*}v") or "") in blanks:
                yield row, column, NOT_COMPUTED
            elif cell.get("s") in percent_styles:
                yield row, column, _InPerCent()
        element.clear()


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * int(26**power) for power, letter in enumerate(reversed(letters))) - 1


def _ods_spots(xml: bytes) -> Iterator[tuple[str, _Patch]]:
    if not any(sign in xml for sign in (b'="error"', b'="percentage"', b"-spanned")):
        return
    rows: dict[str, int] = defaultdict(int)
    for element in _elements(xml, "table-row"):
        name = _attribute(next(element.iterancestors("{*}table")), "name")
        column = 0
        first = rows[name]
        rows[name] = rows[name] + int(_attribute(element, "number-rows-repeated", "1"))
        for cell in element:
            after = column + int(_attribute(cell, "number-columns-repeated", "1"))
            kinds = {value for key, value in cell.items() if key.endswith("}value-type")}
            if kinds & {"error", "percentage"}:
                shown = "".join(cell.itertext()) or "#N/A" if "error" in kinds else _InPerCent()
                places = product(range(first, rows[name]), range(column, after))
                yield from ((name, (row, column_place, shown)) for row, column_place in places)
            height, width = (int(_attribute(cell, f"number-{axis}-spanned", "1")) for axis in ("rows", "columns"))
            if height > 1 or width > 1:
                yield name, (first, column, _MergedUpTo(first + height - 1, column + width - 1))
            column = after
        element.clear()


if __name__ == "__main__":
    try:
        status = main(*map(int, sys.argv[1:]))
    except MemoryError:
        status = TOO_LARGE
    except PasswordError:
        status = PROTECTED
    except BaseException as error:  # A panic of calamine's is no Exception.
        status = TOO_LARGE if "limit exceeded" in str(error) else UNREADABLE
        if getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            status = NO_SPACE
    # A last flush that failed would change the status.
    os._exit(status)
