"""The text of an uploaded file, line by line and within the limits."""

import codecs
import json
from collections.abc import Iterator
from contextlib import contextmanager
from io import TextIOWrapper
from typing import IO

from circulator.api.batch import limits
from circulator.api.problems import ProblemError

CURL_HINT = "curl -d drops the line ends of a file: use --data-binary."


def marked_encoding(file: IO[bytes]) -> str:
    """What a byte-order mark or the zeros of UTF-16 show, or else utf-8."""
    file.seek(0)
    return json.detect_encoding(file.read(4))


def is_utf8(file: IO[bytes]) -> bool:
    file.seek(0)
    try:
        for _ in codecs.iterdecode(iter(lambda: file.read(256 * 1024), b""), "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True


@contextmanager
def opened(file: IO[bytes], encoding: str, errors: str = "surrogateescape") -> Iterator[TextIOWrapper]:
    """From its start. By default a byte that has no character is kept, and encodes back to itself."""
    file.seek(0)
    wide = encoding.startswith(("utf-16", "utf-32"))
    text = TextIOWrapper(file, encoding, "strict" if wide else errors, newline="")
    try:
        yield text
    except UnicodeError:
        detail = f"The file starts as {encoding.removesuffix('-sig').upper()}, and then has bytes that are not."
        raise ProblemError(400, "invalid_encoding", detail) from None
    finally:
        # A reader that was left half-way gets here only once the file is closed.
        if not file.closed:
            text.detach()


def bounded_lines(text: TextIOWrapper) -> Iterator[str]:
    for number in range(1, limits.MAX_LINES + 2):
        if not (line := text.readline(limits.MAX_ROW_CHARACTERS + 1)):
            return
        if len(line) > limits.MAX_ROW_CHARACTERS:
            raise limits.row_too_large(f"Line {number}")
        yield line
    raise limits.too_many_lines()
