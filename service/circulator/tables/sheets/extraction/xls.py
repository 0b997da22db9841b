"""What an .xls shows beyond its stored values."""

import io
import struct
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import islice
from typing import Any

from circulator.tables.sheets.extraction import NOT_COMPUTED
from circulator.tables.sheets.extraction.grid import Grid, Rows
from circulator.tables.sheets.extraction.number_formats import read_format

# Types of record, as [MS-XLS] numbers them.
_FORMULA = 0x0006
_FILE_PASS = 0x002F
_BOUND_SHEET = 0x0085
_RECALC_ID = 0x01C1
_WORKSHEET = 0
_RECORDS_BEFORE_A_PASSWORD = 2
# A program that computes nothing stores an empty text or 0 as the result of each formula.
_EMPTY_RESULTS = (b"\x03\x00\x00\x00\x00\x00\xff\xff", bytes(8))


def has_a_password(content: bytes) -> bool:
    """Tell an .xls with a password, and an .xlsx with one, which has the same container."""
    from xlrd.compdoc import CompDoc

    container = CompDoc(content, logfile=io.StringIO())
    if any(entry.name == "EncryptedPackage" for entry in container.dirlist):
        return True
    first_records = islice(_records(container.get_named_stream("Workbook") or b""), _RECORDS_BEFORE_A_PASSWORD + 1)
    return any(kind == _FILE_PASS for _, kind, _ in first_records)


def stored_rows(content: bytes, name: str) -> Rows:
    """Read a sheet's values without calamine. A number stays one unless it is a possible date."""
    import xlrd

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO())

    def value_of(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            with suppress(OverflowError):
                return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    return [[value_of(cell) for cell in row] for row in book.sheet_by_name(name).get_rows()]


def complete(content: bytes, grids: Mapping[str, Grid]) -> None:
    # The other formats need no xlrd, which takes a while to load.
    import xlrd
    from xlrd.compdoc import CompDoc

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    read_once = cache(read_format)
    codes = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    styles = [read_once(codes.get(style.format_key, "")) for style in book.xf_list]
    stream = CompDoc(content, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    not_computed = _formulas_not_computed(stream)
    with_a_format = (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_TEXT)
    for position, sheet in enumerate(book.sheets()):
        if not (grid := grids.get(sheet.name)):
            continue
        for row in range(sheet.nrows):
            texts = dict.fromkeys(not_computed.get((position, row), ()), NOT_COMPUTED)
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    texts[column] = xlrd.error_text_from_code[sheet.cell_value(row, column)]
                elif kind in with_a_format and (cell_format := styles[sheet.cell_xf_index(row, column)]):
                    grid.show_in_format(row, column, cell_format)
            grid.show_texts(row, texts)
        _hide(sheet, grid)


def _hide(sheet: Any, grid: Grid) -> None:
    for row, about in sheet.rowinfo_map.items():
        if about.hidden or not about.height:
            grid.hide_rows(row, row)
    for column, about in sheet.colinfo_map.items():
        if about.hidden or not about.width:
            grid.hide_columns(column, column)


def _formulas_not_computed(stream: bytes) -> dict[tuple[int, int], list[int]]:
    """Return the columns of the formulas that were never computed, by the position of their worksheet and their row.

    Neither library tells a formula from a value. A spreadsheet that has computed the workbook writes a RecalcId.
    """
    sheet_by_start: dict[int, int] = {}
    sheet = -1
    columns = defaultdict[tuple[int, int], list[int]](list)
    for start, kind, data in _records(stream):
        sheet = sheet_by_start.get(start, sheet)
        if kind == _RECALC_ID:
            return {}
        if kind == _BOUND_SHEET:
            sheet_start, _, sheet_type = struct.unpack_from("<IBB", data)
            if sheet_type == _WORKSHEET:
                sheet_by_start[sheet_start] = len(sheet_by_start)
        elif kind == _FORMULA:
            row, column, _, result = struct.unpack_from("<HHH8s", data)
            if result in _EMPTY_RESULTS:
                columns[sheet, row].append(column)
    return columns


def _records(stream: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Yield the start, the type and the data of each record."""
    start = 0
    while start + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, start)
        yield start, kind, stream[start + 4 : start + 4 + size]
        start += 4 + size
