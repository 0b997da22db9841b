"""A batch as a JSON array or as JSON Lines. Only one row is in memory at a time."""

import json
import re
from collections.abc import Iterable, Iterator
from io import TextIOWrapper
from itertools import islice
from typing import IO

from circulator.batch.rows import RowAnswer, Rows
from circulator.core import Fault, Notice, UnreadableFileError, refuse, say
from circulator.core.faults import without_repeats
from circulator.files.advice import advised
from circulator.files.json_errors import json_cause
from circulator.schemas import json_format
from circulator.tables import limits
from circulator.tables.text import bounded_lines, marked_encoding, opened

# Only finds where a row ends, so its numbers need no converting.
_SCANNER = json.JSONDecoder(parse_int=len, parse_float=len)
_SPACE = re.compile(r"[ \t\r\n]*")


def answers(file: IO[bytes], rows: Rows, is_array: bool) -> Iterator[RowAnswer]:
    return map(rows.answer_document, documents(file, rows, is_array))


def documents(file: IO[bytes], rows: Rows, is_array: bool) -> Iterator[object]:
    """Return the rows one by one. In place of one that is no valid JSON comes its fault."""
    split = _items if is_array else _lines
    file.seek(0)
    rows.expected = sum(part.count(b"{") for part in iter(lambda: file.read(256 * 1024), b""))
    # A file that may hold too many buildings is counted first, so that its refusal costs no calculation.
    if rows.expected > limits.MAX_ROWS and next(islice(split(file), limits.MAX_ROWS, None), None):
        raise limits.too_many_rows()
    return (_document(text, rows) for text in split(file))


def as_lines(results: Iterable[RowAnswer]) -> Iterator[bytes]:
    return (json_format.dump(result) + b"\n" for result in results)


def as_items(results: Iterable[object]) -> Iterator[bytes]:
    """Yield the inside of a JSON array, with each result on a line of its own."""
    for number, result in enumerate(results):
        yield (b",\n" if number else b"\n") + json_format.dump(result)


def as_document(
    results: Iterable[object], rows: Rows, remarks: Iterable[Notice] = (), **more: object
) -> Iterator[bytes]:
    """Yield the whole JSON answer. `remarks` are read after the results, which may add to them."""
    head = {"rule_set": rows.rule_set.id, **more}
    yield json_format.dump(head).removesuffix(b"}") + b',"results":['
    yield from as_items(results)
    foot = {"warnings": [*without_repeats(remarks), *rows.rule_set.warnings()], "summary": rows.summary()}
    yield b"\n]," + json_format.dump(foot).removeprefix(b"{") + b"\n"


def _document(text: str, rows: Rows) -> object:
    if rows.count >= limits.MAX_ROWS:
        raise limits.too_many_rows()
    try:
        if not text.isascii():
            # A byte that is not UTF-8 was kept as it is, so each row is decoded as a single request would be.
            text = json_format.decode_text(text.encode(errors="surrogateescape"))
        return json_format.parse(text)
    except UnreadableFileError as error:
        detail = str(error).replace(say("line 1, "), "")
        detail = advised(detail, "line ends") if "}{" in text else detail
        return Fault("", "invalid_json", detail)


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
        if not window.take("]"):
            yield window.value()
            while window.take(","):
                yield window.value()
            if not window.take("]"):
                raise window.broken(say("Expecting ',' or ']'"))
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
