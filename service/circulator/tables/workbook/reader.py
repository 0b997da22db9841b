"""Opens a sheet of a workbook as a table."""

import errno
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from itertools import islice, takewhile
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import IO, Any

import orjson

from circulator.core import InvalidInputError, Notice, UnreadableFileError, quoted, refuse, say
from circulator.core.faults import TooLargeError
from circulator.files.advice import advised
from circulator.files.media import MEGABYTE, unsupported
from circulator.tables import limits
from circulator.tables.cells import Percentage
from circulator.tables.choices import Choices
from circulator.tables.dates import as_written
from circulator.tables.form import Form
from circulator.tables.header import HEADER_WITHIN_LINES, find_header
from circulator.tables.table import InputTable, Row, open_table, survey
from circulator.tables.workbook import extraction

_MEMORY_BYTES = 1024 * MEGABYTE
_SECONDS = 60
# Windows has no such signal, and no limit on time.
_SIGXCPU = 24
# What the extraction marks, since JSON has no type for it.
_MARKED: dict[str, Callable[[Any], object]] = {
    "date": datetime.fromisoformat,
    "time": time.fromisoformat,
    "seconds": lambda seconds: timedelta(seconds=seconds),
    "share": Percentage,
}


@contextmanager
def open_workbook(file: IO[bytes], form: Form, choices: Choices) -> Iterator[InputTable]:
    """Unless one is chosen, the first visible sheet among those whose header names the most fields."""
    sheet = choices.sheet
    with TemporaryFile() as extracted:
        _extract(file, extracted)
        starts, hidden = _sheets(extracted)
        if sheet is not None and sheet not in starts:
            detail = say("There is no sheet {}. The sheets are: {}.", quoted(sheet), ", ".join(map(quoted, starts)))
            refuse("unknown_value", detail, "?sheet")
        found = {
            name: find_header(map(_texts, islice(_rows(extracted, start), HEADER_WITHIN_LINES)), form, choices)
            for name, start in starts.items()
            if sheet in (None, name)
        }
        headers = {name: header for name, header in found.items() if header}
        if not headers:
            detail = say("No sheet has a header in its first {} rows.", HEADER_WITHIN_LINES)
            raise InvalidInputError([form.no_header(detail)])
        named = {
            name: frozenset(meaning.field for meaning in map(form.titles.guess, header.titles) if meaning)
            | {*choices.fields_in(header.titles).values()}
            for name, header in headers.items()
        }
        usable = [name for name in headers if form.is_met_by(named[name])]
        if usable:
            chosen = max(usable, key=lambda name: name not in hidden)
        else:
            chosen = max(headers, key=lambda name: (bool(named[name]), name not in hidden, headers[name].rank))
        header = headers[chosen]

        def values() -> Iterator[tuple[int, list[Any]]]:
            below = islice(enumerate(_rows(extracted, starts[chosen]), start=1), header.end, None)
            return ((line, row) for line, row in below if any(type(cell) is not str or cell.strip() for cell in row))

        def rows() -> Iterator[Row]:
            for line, row in values():
                yield _texts(row), [_unmarked(cell) if type(cell) is dict else cell for cell in row], line

        table = open_table(header, form, choices, rows)
        table.sheet = chosen
        table.sheets = list(starts)
        if others := [quoted(name) for name in usable if name != chosen]:
            detail = say("Only the sheet {} is read, not {}.", quoted(chosen), ", ".join(others[:9]))
            table.warnings.append(Notice(code="unread_sheet", detail=detail))
            table.remarks.append(Notice(code="unread_sheet", detail=advised(detail, "sheet")))
        survey(table, form, (row for _, row in values()), choices.decimal_mark, delimiter="")
        yield table


def _extract(file: IO[bytes], target: IO[bytes]) -> None:
    bounds = (limits.MAX_INFLATED_BYTES, limits.MAX_CELLS, _MEMORY_BYTES, _SECONDS)
    with TemporaryFile() as source:
        file.seek(0)
        copyfileobj(file, source)
        source.seek(0)
        command = [sys.executable, "-P", extraction.__file__, *map(str, bounds)]
        reader = subprocess.run(command, stdin=source, stdout=target, stderr=subprocess.PIPE, check=False)
    status = reader.returncode
    if status == extraction.NO_SPACE:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    if status == extraction.PROTECTED:
        raise unsupported(say("a workbook with a password"), say("Save it without one."))
    if status == extraction.UNREADABLE:
        advice = say("Save it again as .xlsx, .xls or .ods, or as CSV.")
        raise unsupported(say("a damaged workbook, or an archive or an Office file of another kind"), advice)
    # calamine aborts when it runs out of memory, and the limit on time sends SIGXCPU.
    if status in (extraction.TOO_LARGE, -_SIGXCPU) or b"memory allocation of" in reader.stderr:
        most = limits.MAX_INFLATED_BYTES // MEGABYTE, limits.MAX_CELLS
        detail = say("Once inflated, a workbook holds at most {} MB, and {} cells up to each sheet's last one.", *most)
        raise TooLargeError(
            "workbook_too_large", f"{detail} {say('Delete other sheets and stray cells, or send CSV.')}"
        )
    if status:
        detail = say("The process that reads the workbook stopped, with status {}. Try again, or send CSV.", status)
        raise UnreadableFileError("reader_stopped", detail)


def _sheets(extracted: IO[bytes]) -> tuple[dict[str, int], set[str]]:
    """Where the rows of each sheet start, and which sheets are hidden."""
    starts = {}
    hidden = set()
    position = extracted.seek(0)
    for number, line in enumerate(iter(lambda: extracted.readline(4 * limits.MAX_ROW_CHARACTERS), b"")):
        position += len(line)
        if not line.endswith(b"\n"):
            raise limits.row_too_large(say("A row"))
        if number > limits.MAX_LINES:
            raise limits.too_many_lines()
        if line.startswith(b"{"):
            sheet = orjson.loads(line)
            starts[sheet["name"]] = position
            hidden |= {sheet["name"]} if sheet["hidden"] else set()
    return starts, hidden


def _rows(extracted: IO[bytes], start: int) -> Iterator[list[Any]]:
    extracted.seek(start)
    return map(orjson.loads, takewhile(lambda line: line.startswith(b"["), extracted))


def _unmarked(value: dict[str, Any]) -> Any:
    ((kind, content),) = value.items()
    return _MARKED[kind](content)


def _texts(row: list[object]) -> list[str]:
    return [cell if type(cell) is str else _text(cell) for cell in row]


def _text(value: object) -> str:
    if type(value) is dict:
        shown = _unmarked(value)
        if isinstance(shown, Percentage):
            return f"{_text(shown.per_cent)} %"
        return as_written(shown).partition(" ")[0]
    text = str(value).removesuffix(".0")
    # A text such as 1.234 would leave its point in doubt, which a number does not.
    return f"{text}0" if text[-4:-3] == "." and "e" not in text else text
