"""The lines of a CSV answer, in the dialect of the request, with no text that a spreadsheet would run."""

import codecs
import csv
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, time, timedelta
from itertools import islice
from types import SimpleNamespace

import orjson

from circulator.core.names import without_accents
from circulator.tables.dialect import Dialect
from circulator.tables.values.cells import Percentage
from circulator.tables.values.dates import as_written

# How a formula starts. A signed number is none, and neither is a lone dash, if the cell has its `end` there.
# The blanks before it stop at that end too, or the search of a row of blank cells and tabs would be quadratic.
_FORMULA = r"(?:[\t\r]|(?:(?!{end})\s)*+(?![+-][0-9][0-9\s.,]*+(?:[eE][+-]?[0-9]+)?{end}|-\s*{end})[=+\-@＝＋－＠])"
_IS_FORMULA = re.compile(_FORMULA.format(end=r"\Z")).match
_SPELLED_OUT = {"§": "section ", "°": "deg ", "Δ": "delta ", "δ": "delta ", "θ": "theta ", "œ": "oe"}
_SPELLED_OUT |= {"−": "-", "’": "'", "«": '"', "»": '"'}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = (
        _SPELLED_OUT.get(character) or without_accents(character) for character in error.object[error.start : error.end]
    )
    return "".join(letters).encode("ascii", "replace").decode(), error.end


codecs.register_error("circulator.spell_out", _spell_out)


class CsvWriter:
    def __init__(self, dialect: Dialect) -> None:
        self._dialect = dialect
        self._delimiter = dialect.delimiter
        between = re.escape(dialect.delimiter)
        self._has_formula = re.compile(between + _FORMULA.format(end=rf"(?:{between}|\Z)")).search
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
        return not self._has_formula(self._delimiter + joined)

    def line_of_values(self, values: Sequence[object]) -> str:
        """With its end."""
        return self.line([*map(self.text, values)]) + "\r\n"

    def text(self, value: object) -> str:
        if isinstance(value, str):
            # A lone surrogate, from a file's name, has no encoding.
            return value.encode(errors="replace").decode()
        if isinstance(value, Percentage):
            return self.text(value.per_cent).removesuffix(f"{self._dialect.decimal_mark}0") + "%"
        if isinstance(value, float):
            return repr(value).replace(".", self._dialect.decimal_mark)
        if isinstance(value, datetime | time | timedelta):
            return as_written(value)
        return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    def lines(self, rows: Sequence[Sequence[str]]) -> list[str]:
        """Rows of one width, without their ends. Most need no quotes, which is seen for all of them at once."""
        joined = [self._delimiter.join(cells) for cells in rows]
        is_plain = self._are_plain(self._delimiter.join(joined), len(rows) * len(rows[0]))
        return joined if is_plain else [self.line(cells) for cells in rows]

    def figures(self, rows: Sequence[Sequence[object]]) -> list[str]:
        """Rows of numbers, flags and gaps. orjson writes the digits of a JSON answer, and saves a fifth of a batch."""
        mark = self._dialect.decimal_mark
        quote = '"' if mark == self._delimiter else ""
        text = orjson.dumps(rows).decode()[2:-2].replace("],[", quote + "\n" + quote).replace("null", "")
        text = text.replace(",", quote + self._delimiter + quote).replace(".", mark)
        return (quote + text + quote).split("\n")

    def spelled_out(self, text: str) -> str:
        """One of our own, in the letters that the file's reader will take."""
        encoding = self._dialect.message_encoding
        return text if text.isascii() else text.encode(encoding, "circulator.spell_out").decode(encoding)

    def message(self, message: str) -> str:
        """The csv module takes ten times longer over so long a text."""
        message = self.spelled_out(f"'{message}" if _IS_FORMULA(message) else message)
        if self._delimiter in message or '"' in message or "\n" in message or "\r" in message:
            return '"' + message.replace('"', '""') + '"'
        return message
