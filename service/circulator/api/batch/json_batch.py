"""A batch as a JSON array or as JSON Lines. Only one row is in memory at a time."""

import json
import re
from collections.abc import Iterator
from io import TextIOWrapper
from itertools import islice
from typing import IO, TypedDict

from circulator.api import json_format
from circulator.api.batch import limits
from circulator.api.batch.rows import BatchSummary, RowAnswer, Rows
from circulator.api.batch.text import CURL_HINT, bounded_lines, marked_encoding, opened
from circulator.api.problems import ProblemError
from circulator.regulation import Fault, InvalidInputError
from circulator.regulation.calculation import status_warnings
from circulator.regulation.faults import Notice

# Only finds where a row ends, so its numbers need no converting.
_SCANNER = json.JSONDecoder(parse_int=len, parse_float=len)
_SPACE = re.compile(r"[ \t\r\n]*")


class BatchAnswer(TypedDict):
    rule_set: str
    warnings: list[Notice]
    results: list[RowAnswer]
    summary: BatchSummary


def answer_lines(file: IO[bytes], rows: Rows) -> Iterator[bytes]:
    _count(_lines(file))
    return (json_format.dump(_answer(line, rows)) + b"\n" for line in _lines(file))


def answer_array(file: IO[bytes], rows: Rows) -> Iterator[bytes]:
    _count(_items(file))
    return _array(file, rows)


def _array(file: IO[bytes], rows: Rows) -> Iterator[bytes]:
    head = {"rule_set": rows.rule_set.id, "warnings": status_warnings(rows.rule_set)}
    yield json_format.dump(head).removesuffix(b"}") + b',"results":['
    for item in _items(file):
        yield (b",\n" if rows.count else b"\n") + json_format.dump(_answer(item, rows))
    yield b'\n],"summary":' + json_format.dump(rows.summary()) + b"}\n"


def _count(rows: Iterator[str]) -> None:
    if next(islice(rows, limits.MAX_ROWS, None), None) is not None:
        raise limits.too_many_rows()


def _answer(text: str, rows: Rows) -> RowAnswer:
    try:
        if not text.isascii():
            text.encode()
        return rows.answer(json_format.parse(text))
    except UnicodeEncodeError:
        detail = "This line is not UTF-8."
    except json_format.UnreadableJsonError as error:
        detail = str(error).replace("line 1, ", "") + (f" {CURL_HINT}" if "}{" in text else "")
    return rows.refuse([Fault("", "invalid_json", detail)])


def _lines(file: IO[bytes]) -> Iterator[str]:
    with opened(file, marked_encoding(file)) as text:
        for line in bounded_lines(text):
            # Files that were joined keep a byte-order mark each.
            if row := line.strip(" \t\r\n\ufeff"):
                yield row


def _items(file: IO[bytes]) -> Iterator[str]:
    with opened(file, marked_encoding(file), errors="strict") as text:
        window = _Window(text)
        if not window.take("["):
            detail = "Must be an array of buildings. For one on each line, send Content-Type: application/x-ndjson."
            raise InvalidInputError([Fault("", "wrong_type", detail)])
        if not window.take("]"):
            yield window.value()
            while window.take(","):
                yield window.value()
            if not window.take("]"):
                raise window.broken("Expecting ',' or ']'")
        if window.peek():
            raise window.broken("Extra data after the array")


class _Window:
    """A part of the text that slides along it, and always holds the whole of the next row."""

    def __init__(self, source: TextIOWrapper) -> None:
        self._source, self._text, self._position = source, "", 0
        self._lines_passed = self._values = 0
        self._at_end = False

    def peek(self) -> str:
        """The next character after any space, or nothing at the end."""
        while True:
            space = _SPACE.match(self._text, self._position)
            assert space
            position = self._position = space.end()
            if self._at_end or len(self._text) - position > limits.MAX_ROW_CHARACTERS:
                return self._text[position : position + 1]
            more = self._source.read(limits.MAX_ROW_CHARACTERS)
            self._lines_passed += self._text.count("\n", 0, position)
            self._text, self._position, self._at_end = self._text[position:] + more, 0, not more

    def take(self, character: str) -> bool:
        found = self.peek() == character
        self._position += found
        return found

    def value(self) -> str:
        self.peek()
        start = self._position
        self._values += 1
        try:
            self._position = _SCANNER.raw_decode(self._text, start)[1]
        except RecursionError:
            raise self.broken("It is nested too deeply") from None
        except json.JSONDecodeError as error:
            runs_out = error.msg.startswith("Unterminated") or error.pos - start >= limits.MAX_ROW_CHARACTERS
            if runs_out and not self._at_end:
                raise limits.row_too_large(f"Row {self._values}") from None
            self._position = error.pos
            raise self.broken(error.msg.removesuffix(" at")) from None
        if self._position - start > limits.MAX_ROW_CHARACTERS:
            raise limits.row_too_large(f"Row {self._values}")
        return self._text[start : self._position]

    def broken(self, cause: str) -> ProblemError:
        line = self._lines_passed + self._text.count("\n", 0, self._position) + 1
        return ProblemError(400, "invalid_json", f"The JSON is not valid at line {line}, row {self._values}: {cause}.")
