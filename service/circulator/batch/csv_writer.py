"""The lines of a CSV answer, in the dialect of the request, with no text that a spreadsheet would run."""

import codecs
import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import count, islice
from types import SimpleNamespace
from typing import Any

import orjson

from circulator.batch.csv_layout import Dialect
from circulator.batch.table_batch import AnsweredRow, messages
from circulator.core.names import without_accents

_FORMULA_SIGNS = "=+\\-@＝＋－＠"
_IS_FORMULA = re.compile(rf"[\t\r]|\s*+(?![+-][0-9][0-9\s.,]*+(?:[eE][+-]?[0-9]+)?\Z)[{_FORMULA_SIGNS}]").match
_SPELLED_OUT = {
    "§": "section ",
    "°": "deg ",
    "Δ": "delta ",
    "δ": "delta ",
    "θ": "theta ",
    "−": "-",
    "’": "'",
    "œ": "oe",
    "«": '"',
    "»": '"',
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = (_SPELLED_OUT.get(each) or without_accents(each) for each in error.object[error.start : error.end])
    return "".join(letters).encode("ascii", "replace").decode(), error.end


codecs.register_error("circulator.spell_out", _spell_out)


class CsvWriter:
    def __init__(self, dialect: Dialect) -> None:
        self._dialect, self._delimiter = dialect, dialect.delimiter
        self._odd_start = re.compile(rf"{re.escape(dialect.delimiter)}[\s{_FORMULA_SIGNS}]").search
        # `writerow` returns what `write` returns, here the line itself.
        self._line = csv.writer(SimpleNamespace(write=str), delimiter=dialect.delimiter).writerow

    def encoded(self, header: Sequence[str], lines: Iterator[str]) -> Iterator[bytes]:
        encode = codecs.getincrementalencoder(self._dialect.encoding)("surrogateescape").encode
        named = f"sep={self._delimiter}\r\n" if self._dialect.names_delimiter else ""
        yield encode(f"{named}{self.line(header)}\r\n")
        yield from map(encode, iter(lambda: "".join(islice(lines, 8)), ""))

    def line(self, cells: Sequence[str]) -> str:
        """Without its end."""
        if self._are_plain(joined := self._delimiter.join(cells), len(cells)):
            return joined
        line: str = self._line([f"'{cell}" if _IS_FORMULA(cell) else cell for cell in cells])
        return line[:-2]

    def _are_plain(self, joined: str, cells: int) -> bool:
        """Whether none of the cells needs quotes or a guard."""
        if '"' in joined or "\n" in joined or "\r" in joined or joined.count(self._delimiter) >= cells:
            return False
        return not self._odd_start(self._delimiter + joined)

    def line_of_values(self, values: Sequence[Any]) -> str:
        """With its end."""
        return self.line([*map(self.text, values)]) + "\r\n"

    def text(self, value: Any) -> str:
        if isinstance(value, str):
            # A lone surrogate, from a file's name, has no encoding.
            return value.encode(errors="replace").decode()
        if isinstance(value, float):
            return repr(value).replace(".", self._dialect.decimal_mark)
        if isinstance(value, datetime):
            return value.isoformat(" ").removesuffix(" 00:00:00")
        return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    def answer_lines(self, groups: Iterable[list[AnsweredRow]], value_names: Sequence[str]) -> Iterator[str]:
        """The caller's cells, then the results."""
        delimiter, mark = self._delimiter, self._dialect.decimal_mark
        quote, numbers = '"' if mark == delimiter else "", count(1)
        before, between, after = delimiter + quote, quote + delimiter + quote, quote + delimiter
        for group in groups:
            # orjson writes the same digits as a JSON answer, and several times faster than repr.
            text = orjson.dumps([[*map(answer.get, value_names)] for _, answer in group]).decode()[2:-2]
            text = text.replace("],[", "\n").replace("null", "").replace(",", between).replace(".", mark)
            starts = [delimiter.join(cells) for cells, _ in group]
            if not self._are_plain(delimiter.join(starts), len(group) * len(group[0][0])):
                starts = [self.line(cells) for cells, _ in group]
            yield from [
                f"{start}{delimiter}{number}{delimiter}{answer.get('rule_set', '')}{before}{values}{after}"
                f"{self._said(answer) if answer.get('warnings') or 'errors' in answer else delimiter}\r\n"
                for start, (_, answer), values, number in zip(starts, group, text.split("\n"), numbers, strict=False)
            ]

    def _said(self, answer: Any) -> str:
        return self._delimiter.join(map(self._message_cell, messages(answer)))

    def _message_cell(self, message: str) -> str:
        """It starts with a code, so it is no formula. The csv module takes ten times longer over so long a text."""
        if not message.isascii():
            encoding = self._dialect.message_encoding
            message = message.encode(encoding, "circulator.spell_out").decode(encoding)
        if self._delimiter in message or '"' in message or "\n" in message or "\r" in message:
            return '"' + message.replace('"', '""') + '"'
        return message
