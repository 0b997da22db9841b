"""Splits a JSON file into the texts of its rows. Only one row is in memory at a time."""

import json
import re
from collections.abc import Callable, Iterator
from io import TextIOWrapper
from typing import IO

from circulator.core import UnreadableFileError, refuse, say
from circulator.files.json_errors import json_cause
from circulator.tables import limits
from circulator.tables.sheets.text import bounded_lines, marked_encoding, opened

# Only finds where a row ends, so its numbers need no converting.
_SCANNER = json.JSONDecoder(parse_int=len, parse_float=len)
_SPACE = re.compile(r"[ \t\r\n]*")
Splitter = Callable[[IO[bytes]], Iterator[str]]


def splitter(is_array: bool) -> Splitter:
    return _items if is_array else _lines


def members(file: IO[bytes], listing: str) -> Iterator[tuple[str, str]]:
    """Yield each key of an object with the text of its value. The array under `listing` comes item by item."""
    with opened(file, marked_encoding(file)) as text:
        window = _Window(text)
        window.expect("{")
        has_more = True
        while has_more:
            key = window.value().strip('"')
            window.expect(":")
            values = window.items() if key == listing and window.take("[") else [window.value()]
            yield from ((key, value) for value in values)
            has_more = window.take(",")
        window.expect("}")
        if window.peek():
            raise window.broken(say("Extra data after the object"))


def _lines(file: IO[bytes]) -> Iterator[str]:
    with opened(file, marked_encoding(file)) as text:
        # Files that were joined keep a byte-order mark each.
        for line in bounded_lines(text):
            if row := line.strip(" \t\r\n\ufeff"):
                yield row


def _items(file: IO[bytes]) -> Iterator[str]:
    with opened(file, marked_encoding(file)) as text:
        window = _Window(text)
        if not window.take("["):
            detail = say(
                "Must be an array of buildings. For one on each line, send Content-Type: application/x-ndjson."
            )
            refuse("wrong_type", detail)
        yield from window.items()
        if window.peek():
            raise window.broken(say("Extra data after the array"))


class _Window:
    """A part of the text that slides along it, and always holds the whole of the next row."""

    def __init__(self, source: TextIOWrapper) -> None:
        self._source = source
        self._text = ""
        self._position = 0
        self._lines_passed = 0
        self._values = 0
        self._at_end = False

    def peek(self) -> str:
        """Return the next character after any space, or nothing at the end."""
        while True:
            position = _SPACE.match(self._text, self._position).end()  # type: ignore[union-attr]
            self._position = position
            if self._at_end or len(self._text) - position > limits.MAX_ROW_CHARACTERS:
                return self._text[position : position + 1]
            more = self._source.read(limits.MAX_ROW_CHARACTERS)
            self._lines_passed += self._text.count("\n", 0, position)
            self._text = self._text[position:] + more
            self._position = 0
            self._at_end = not more

    def take(self, character: str) -> bool:
        found = self._text.startswith(character, self._position) or self.peek() == character
        if found:
            self._position += 1
        return found

    def expect(self, character: str) -> None:
        if not self.take(character):
            raise self.broken(say("Expecting '{}'", character))

    def items(self) -> Iterator[str]:
        """Yield the items of an array whose opening bracket was taken."""
        if self.take("]"):
            return
        yield self.value()
        while self.take(","):
            yield self.value()
        if not self.take("]"):
            raise self.broken(say("Expecting ',' or ']'"))

    def value(self) -> str:
        self.peek()
        start = self._position
        self._values = self._values + 1
        try:
            self._position = _SCANNER.raw_decode(self._text, start)[1]
        except RecursionError:
            raise self.broken(say("It is nested too deeply")) from None
        except json.JSONDecodeError as error:
            runs_out = error.msg.startswith("Unterminated") or error.pos - start >= limits.MAX_ROW_CHARACTERS
            if runs_out and not self._at_end:
                raise limits.row_too_large(say("Row {}", self._values)) from None
            self._position = error.pos
            raise self.broken(json_cause(error)) from None
        if self._position - start > limits.MAX_ROW_CHARACTERS:
            raise limits.row_too_large(say("Row {}", self._values))
        return self._text[start : self._position]

    def broken(self, cause: str) -> UnreadableFileError:
        line = self._lines_passed + self._text.count("\n", 0, self._position) + 1
        detail = say("The JSON is not valid at line {}, row {}: {}.", line, self._values, cause)
        return UnreadableFileError("invalid_json", detail)
