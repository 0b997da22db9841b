"""The sheets of a workbook, which another process reads."""

import errno
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, time, timedelta
from itertools import takewhile
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import IO, Any

import orjson

from circulator.core import UnreadableFileError, say
from circulator.core.faults import TooLargeError
from circulator.files.media import MEGABYTE, unsupported
from circulator.tables import limits
from circulator.tables.sheets import extraction
from circulator.tables.sheets.sheet import HEADER_WITHIN_LINES, Checkpoint, Line, Sheet, is_empty
from circulator.tables.values.cells import Percentage
from circulator.tables.values.dates import as_written

_MEMORY_BYTES = 1024 * MEGABYTE
_SECONDS = 60
_LOOK_EVERY_S = 0.2
# Windows has no such signal, and no limit on time.
_SIGXCPU = 24
# The extraction marks these values, since JSON has no type for them.
_MARKED: dict[str, Callable[[Any], object]] = {
    "date": datetime.fromisoformat,
    "time": time.fromisoformat,
    "seconds": lambda seconds: timedelta(seconds=seconds),
    "share": Percentage,
    "worded": lambda text_and_number: text_and_number[1],
}


class _WorkbookSheet(Sheet):
    def __init__(self, extracted: IO[bytes], start: int, about: dict[str, Any]) -> None:
        self._extracted = extracted
        self._start = start
        self.name = about["name"]
        self.is_hidden = about["hidden"]
        self.hidden_columns = frozenset(about["hidden_columns"])

    def first_lines(self) -> Iterator[Line]:
        return takewhile(lambda line: line.number <= HEADER_WITHIN_LINES, self.lines_below(0))

    def lines_below(self, number: int) -> Iterator[Line]:
        self._extracted.seek(self._start)
        rows = map(orjson.loads, takewhile(lambda line: line.startswith(b"["), self._extracted))
        for shown_number, cells, is_hidden, merged in rows:
            if shown_number <= number:
                continue
            texts = [cell if type(cell) is str else _text(cell) for cell in cells]
            if is_empty(texts):
                continue
            line = Line(shown_number, texts, cells, is_hidden, merged)
            if dict in map(type, cells):
                line.values = [_unmarked(cell) if type(cell) is dict else cell for cell in cells]
                line.worded = [index for index, cell in enumerate(cells) if type(cell) is dict and "worded" in cell]
            yield line


@contextmanager
def open_workbook(file: IO[bytes], checkpoint: Checkpoint) -> Iterator[list[Sheet]]:
    with TemporaryFile() as extracted:
        _extract(file, extracted, checkpoint)
        yield list(_sheets(extracted))


def _extract(file: IO[bytes], target: IO[bytes], checkpoint: Checkpoint) -> None:
    arguments = (os.getpid(), limits.MAX_INFLATED_BYTES, limits.MAX_CELLS, _MEMORY_BYTES, _SECONDS)
    command = [sys.executable, "-P", "-m", extraction.__name__, *map(str, arguments)]
    # The program must come from this very copy of the package, however that was found.
    search_path = [str(Path(__file__).parents[3]), os.environ.get("PYTHONPATH")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, search_path))}
    with TemporaryFile() as source:
        file.seek(0)
        copyfileobj(file, source)
        source.seek(0)
        with subprocess.Popen(command, stdin=source, stdout=target, stderr=subprocess.PIPE, env=environment) as reader:
            complaint = _wait_for(reader, checkpoint)
    _raise_for(reader.returncode, complaint)


def _wait_for(reader: subprocess.Popen[bytes], checkpoint: Checkpoint) -> bytes:
    """Return what the process wrote on its standard error. It is killed if the checkpoint stops the work."""
    try:
        while True:
            with suppress(subprocess.TimeoutExpired):
                return reader.communicate(timeout=_LOOK_EVERY_S)[1]
            checkpoint()
    finally:
        reader.kill()


def _raise_for(status: int, complaint: bytes) -> None:
    if status == extraction.NO_SPACE:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    if status == extraction.PROTECTED:
        raise unsupported(say("a workbook with a password"), say("Save it without one."))
    if status == extraction.BINARY:
        raise unsupported(say("a binary workbook (.xlsb)"), say("Save it as .xlsx."))
    if status == extraction.UNREADABLE:
        advice = say("Save it again as .xlsx, .xls or .ods, or as CSV.")
        raise unsupported(say("a damaged workbook, or an archive or an Office file of another kind"), advice)
    # calamine aborts when it runs out of memory, and the limit on time sends SIGXCPU.
    if status in (extraction.TOO_LARGE, -_SIGXCPU) or b"memory allocation of" in complaint:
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
    for line in iter(lambda: extracted.readline(4 * limits.MAX_ROW_CHARACTERS), b""):
        position += len(line)
        if not line.endswith(b"\n"):
            raise limits.row_too_large(say("A row"))
        if line.startswith(b"{"):
            yield _WorkbookSheet(extracted, position, orjson.loads(line))


def _unmarked(value: dict[str, Any]) -> Any:
    ((kind, content),) = value.items()
    return _MARKED[kind](content)


def _text(value: Any) -> str:
    if type(value) is not dict:
        return extraction.number_text(value)
    if "worded" in value:
        text: str = value["worded"][0]
        return text
    shown = _unmarked(value)
    if isinstance(shown, Percentage):
        return f"{extraction.number_text(shown.per_cent)} %"
    return as_written(shown).partition(" ")[0]
