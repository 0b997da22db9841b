"""The text of an uploaded file, line by line and within the limits."""

import codecs
import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from io import TextIOWrapper
from typing import IO

from circulator.core import UnreadableFileError, say
from circulator.tables import limits


def marked_encoding(file: IO[bytes]) -> str:
    """What a byte-order mark or the zeros of UTF-16 show, or else utf-8."""
    file.seek(0)
    return json.detect_encoding(file.read(4))


def unmarked_encoding(file: IO[bytes]) -> str:
    """The narrowest of ascii, utf-8 and cp1252 that reads the file."""
    file.seek(0)
    try:
        parts = [part.isascii() for part in codecs.iterdecode(iter(lambda: file.read(256 * 1024), b""), "utf-8")]
    except UnicodeDecodeError:
        return "cp1252"
    return "ascii" if all(parts) else "utf-8"


@contextmanager
def opened(file: IO[bytes], encoding: str) -> Iterator[TextIOWrapper]:
    """From its start. A byte that has no character is kept, and encodes back to itself."""
    file.seek(0)
    wide = encoding.startswith(("utf-16", "utf-32"))
    text = TextIOWrapper(file, encoding, "strict" if wide else "surrogateescape", newline="")
    try:
        yield text
    except UnicodeError:
        detail = say("The file starts as {}, and then has bytes that are not.", encoding.removesuffix("-sig").upper())
        raise UnreadableFileError("invalid_encoding", detail) from None
    finally:
        # A reader that was left half-way gets here only once the file is closed.
        if not file.closed:
            text.detach()


def bounded_lines(text: TextIOWrapper) -> Iterator[str]:
    for number, line in enumerate(iter(partial(text.readline, limits.MAX_ROW_CHARACTERS + 1), ""), start=1):
        if len(line) > limits.MAX_ROW_CHARACTERS:
            raise limits.row_too_large(say("Line {}", number))
        if number > limits.MAX_LINES:
            raise limits.too_many_lines()
        yield line
