"""The sheets of a workbook, which another process reads."""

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

from circulator.core import UnreadableFileError, say
from circulator.core.faults import TooLargeError
from circulator.files.media import MEGABYTE, unsupported
from circulator.tables import limits
from circulator.tables.cells import Percentage
from circulator.tables.dates import as_written
from circulator.tables.sheet import HEADER_WITHIN_LINES, Checkpoint, Line, Sheet, is_empty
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


class _WorkbookSheet(Sheet):
    def __init__(self, extracted: IO[bytes], start: int, about: dict[str, Any]) -> None:
        self._extracted = extracted
        self._start = start
        self.name = about["name"]
        self.is_hidden = about["hidden"]

    def first_lines(self) -> Iterator[Line]:
        return takewhile(lambda line: line.number <= HEADER_WITHIN_LINES, self.lines_below(0))

    def lines_below(self, number: int) -> Iterator[Line]:
        self._extracted.seek(self._start)
        rows = map(orjson.loads, takewhile(lambda line: line.startswith(b"["), self._extracted))
        for shown_number, row in islice(enumerate(rows, start=1), number, None):
            if not is_empty(texts := _texts(row)):
                yield Line(shown_number, texts, [_unmarked(cell) if type(cell) is dict else cell for cell in row])


@contextmanager
def open_workbook(file: IO[bytes], checkpoint: Checkpoint) -> Iterator[list[Sheet]]:
    with TemporaryFile() as extracted:
        _extract(file, extracted)
        yield list(_sheets(extracted))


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


def _sheets(extracted: IO[bytes]) -> Iterator[Sheet]:
    position = extracted.seek(0)
    for number, line in enumerate(iter(lambda: extracted.readline(4 * limits.MAX_ROW_CHARACTERS), b"")):
        position += len(line)
        if not line.endswith(b"\n"):
            raise limits.row_too_large(say("A row"))
        if number > limits.MAX_LINES:
            raise limits.too_many_lines()
        if line.startswith(b"{"):
            yield _WorkbookSheet(extracted, position, orjson.loads(line))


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
