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
from datetime import date
from typing import Any

import orjson
from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

TOO_LARGE, UNREADABLE, PROTECTED, NO_SPACE = 3, 4, 5, 6
_MOST_SHEETS = 200
_NOT_COMPUTED = "#FORMULA?"

# A cell's row and column, from 0, and the text to put there or the cell that it is merged with.
_Patch = tuple[int, int, str | tuple[int, int]]


def main(most_inflated_bytes: int, most_cells: int, memory_bytes: int, seconds: int) -> int:
    with suppress(ImportError, ValueError):  # Windows and macOS have no such limits.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 5))
        resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    content = sys.stdin.buffer.read()
    archive = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(b"PK") else None
    if archive and sum(each.file_size for each in archive.infolist()) > most_inflated_bytes:
        return TOO_LARGE
    # A member that holds more than it declares fails its checksum here.
    if archive and archive.testzip():
        return UNREADABLE
    book, write, size = CalamineWorkbook.from_filelike(io.BytesIO(content)), sys.stdout.buffer.write, 0
    sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    if len(sheets) > _MOST_SHEETS:
        return TOO_LARGE
    blind_spots = _blind_spots(content, archive)
    for each in sheets:
        sheet = book.get_sheet_by_name(each.name)
        height, width = (last + 1 for last in sheet.end or (-1, -1))
        if (most_cells := most_cells - height * width) < 0:
            return TOO_LARGE
        write(orjson.dumps({"name": each.name, "hidden": each.visible != SheetVisibleEnum.Visible}) + b"\n")
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        merged = (_merged(first, min(last[0], height - 1)) for first, last in sheet.merged_cell_ranges or ())
        _patch(rows, [*blind_spots[each.name], *(patch for patches in merged for patch in patches)])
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
    return {"date": value.isoformat()} if isinstance(value, date) else str(value)


def _merged(first: tuple[int, int], last_row: int) -> Iterator[_Patch]:
    """A cell merged over several rows shows its value on each."""
    return ((row, first[1], first) for row in range(first[0] + 1, last_row + 1))


def _patch(rows: list[list[Any]], patches: list[_Patch]) -> None:
    for row, column, content in patches:
        if row >= len(rows) or column >= len(rows[row]):
            continue  # Nothing stands beside it or above it, so no row or field is concerned.
        if rows[row][column] == "":
            rows[row][column] = content if isinstance(content, str) else rows[content[0]][content[1]]


def _blind_spots(content: bytes, archive: zipfile.ZipFile | None) -> dict[str, list[_Patch]]:
    """By sheet. calamine gives an error such as #DIV/0! as an empty cell, which would pass for a field left out."""
    found: dict[str, list[_Patch]] = defaultdict(list)
    if not archive:
        import xlrd

        for sheet in xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True).sheets():
            for row in range(sheet.nrows):
                errors = (column for column, kind in enumerate(sheet.row_types(row)) if kind == xlrd.XL_CELL_ERROR)
                found[sheet.name] += (
                    (row, each, xlrd.error_text_from_code[sheet.cell_value(row, each)]) for each in errors
                )
    elif "content.xml" in archive.namelist():
        for name, patch in _ods_spots(archive.read("content.xml")):
            found[name].append(patch)
    else:
        for name, part in _xlsx_parts(archive):
            found[name] += _xlsx_spots(archive.read(part))
    return found


def _elements(xml: bytes, *names: str) -> Iterator[Any]:
    from lxml import etree

    tags = [f"{{*}}{name}" for name in names]
    return (element for _, element in etree.iterparse(io.BytesIO(xml), tag=tags, resolve_entities=False))


def _attribute(element: Any, name: str, default: str = "") -> str:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), default)


def _xlsx_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    targets = {
        each.get("Id"): each.get("Target")
        for each in _elements(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")
    }
    for sheet in _elements(archive.read("xl/workbook.xml"), "sheet"):
        yield sheet.get("name"), posixpath.normpath(posixpath.join("/xl", targets[_attribute(sheet, "id")]))[1:]


def _xlsx_spots(xml: bytes) -> Iterator[_Patch]:
    if not re.search(rb"""t=["']e["']|[<:]f[ >]""", xml):
        return
    row = -1
    for element in _elements(xml, "row"):
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = (
                sum((ord(each) - 64) * 26**power for power, each in enumerate(reversed(letters))) - 1
                if letters
                else column + 1
            )
            if cell.get("t") == "e":
                yield row, column, cell.findtext("{*}v") or "#N/A"
            elif len(cell) and cell[0].tag.endswith("}f") and cell.get("t") != "str" and not cell.findtext("{*}v"):
                yield row, column, _NOT_COMPUTED
        element.clear()


def _ods_spots(xml: bytes) -> Iterator[tuple[str, _Patch]]:
    if b'="error"' not in xml and b"number-rows-spanned" not in xml:
        return
    rows: dict[str, int] = defaultdict(int)
    for element in _elements(xml, "table-row"):
        name, column = _attribute(next(element.iterancestors("{*}table")), "name"), 0
        first, rows[name] = rows[name], rows[name] + int(_attribute(element, "number-rows-repeated", "1"))
        for cell in element:
            after = column + int(_attribute(cell, "number-columns-repeated", "1"))
            if any(key.endswith("}value-type") and value == "error" for key, value in cell.items()):
                text = "".join(cell.itertext()) or "#N/A"
                yield from (
                    (name, (row, each, text)) for row in range(first, rows[name]) for each in range(column, after)
                )
            last_row = first + int(_attribute(cell, "number-rows-spanned", "1")) - 1
            yield from ((name, patch) for patch in _merged((first, column), last_row))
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
