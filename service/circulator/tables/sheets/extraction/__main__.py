"""The program's limits, and its output. Its arguments are those of `main`."""

import ctypes
import errno
import io
import os
import signal
import sys
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from datetime import date, time, timedelta
from functools import partial
from math import isfinite
from typing import Any

import orjson
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from circulator.tables.sheets.extraction import (
    BINARY,
    NO_SPACE,
    PROTECTED,
    TOO_LARGE,
    UNREADABLE,
    ods,
    xls,
    xlsx,
    xlsx_parts,
)
from circulator.tables.sheets.extraction.grid import Grid, Rows

_MOST_SHEETS = 200
_PR_SET_PDEATHSIG = 1


def main(caller_pid: int, most_inflated_bytes: int, most_cells: int, memory_bytes: int, seconds: int) -> int:
    _end_with(caller_pid)
    _limit(memory_bytes, seconds)
    content = sys.stdin.buffer.read()
    archive = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(b"PK") else None
    if archive and sum(member.file_size for member in archive.infolist()) > most_inflated_bytes:
        return TOO_LARGE
    # A member that holds more than it declares fails its checksum here.
    if archive and archive.testzip():
        return UNREADABLE
    # calamine tells no format and nothing hidden, and gives an error such as #DIV/0! as an empty cell.
    if not archive:
        if xls.has_a_password(content):
            return PROTECTED
        grids = _grids(content, most_cells, on_overflow=partial(xls.stored_rows, content))
        xls.complete(content, grids)
    elif ods.has_a_password(archive):
        return PROTECTED
    elif "content.xml" in archive.namelist():
        grids = _grids(content, most_cells)
        ods.complete(archive, grids)
    elif xlsx_parts.is_binary(archive):
        return BINARY
    else:
        grids = _grids_of_an_xlsx(xlsx_parts.under_usual_names(archive) or content, most_cells)

    size = 0
    for line in _lines(grids):
        size += sys.stdout.buffer.write(line + b"\n")
        if size > most_inflated_bytes:
            return TOO_LARGE
    sys.stdout.buffer.flush()
    return 0


def _end_with(caller_pid: int) -> None:
    """Have Linux kill this process when its caller dies. Elsewhere, only the limit on time ends it."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        has_died_already = os.getppid() != caller_pid
        if has_died_already:
            os.kill(os.getpid(), signal.SIGKILL)


def _limit(memory_bytes: int, seconds: int) -> None:
    with suppress(ImportError, ValueError):  # Windows and macOS have no such limits.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 5))
        resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))


def _grids_of_an_xlsx(content: bytes, most_cells: int) -> dict[str, Grid]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    try:
        grids = _grids(content, most_cells)
    except OverflowError:
        grids = _grids(xlsx_parts.without_endless_dates(archive), most_cells)
    xlsx.complete(archive, grids)
    return grids


def _grids(content: bytes, most_cells: int, on_overflow: Callable[[str], Rows] | None = None) -> dict[str, Grid]:
    """Read the stored values of each worksheet, or raise MemoryError for a workbook that is beyond the limits.

    calamine gives up on a sheet for one duration that Python cannot hold. `on_overflow` then reads it by its name.
    """
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    worksheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if len(worksheets) > _MOST_SHEETS:
        raise MemoryError
    grids = {}
    for metadata in worksheets:
        sheet = book.get_sheet_by_name(metadata.name)
        last_row, last_column = sheet.end or (-1, -1)
        most_cells -= (last_row + 1) * (last_column + 1)
        if most_cells < 0:
            raise MemoryError
        try:
            rows: Rows = sheet.to_python(skip_empty_area=False)
        except OverflowError:
            if not on_overflow:
                raise
            rows = on_overflow(metadata.name)
        grid = Grid(rows, is_hidden=metadata.visible != SheetVisibleEnum.Visible)
        for first, last in sheet.merged_cell_ranges or ():
            grid.merges.append((first, last))
        grids[metadata.name] = grid
    return grids


def _lines(grids: Mapping[str, Grid]) -> Iterator[bytes]:
    for name, grid in grids.items():
        yield orjson.dumps({"name": name, "hidden": grid.is_hidden, "hidden_columns": sorted(grid.hidden_columns)})
        merged_columns = grid.apply_merges()
        for row, cells in enumerate(grid.rows):
            if cells.count("") < len(cells):
                about = row in grid.hidden_rows, merged_columns.get(row, ())
                line = _as_json([row + 1, cells, *about])
                # JSON writes NaN and infinity as null, which would pass for an empty cell.
                yield _as_json([row + 1, [*map(_finite, cells)], *about]) if b"null" in line else line


def _as_json(line: list[Any]) -> bytes:
    return orjson.dumps(line, default=_marked, option=orjson.OPT_PASSTHROUGH_DATETIME)


def _finite(cell: object) -> object:
    return "#NUM!" if isinstance(cell, float) and not isfinite(cell) else cell


def _marked(value: object) -> object:
    """Mark a value that JSON has no type for."""
    if isinstance(value, timedelta):
        return {"seconds": value.total_seconds()}
    if isinstance(value, date | time):
        return {"date" if isinstance(value, date) else "time": value.isoformat()}
    return str(value)


if __name__ == "__main__":
    try:
        status = main(*map(int, sys.argv[1:]))
    except MemoryError:
        status = TOO_LARGE
    except BaseException as error:  # A panic of calamine's is no Exception.
        status = TOO_LARGE if "limit exceeded" in str(error) else UNREADABLE
        if getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            status = NO_SPACE
    # A last flush that failed would change the status.
    os._exit(status)
