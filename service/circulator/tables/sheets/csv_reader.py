"""The lines of a CSV, however it was saved, within the limits."""

import csv
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import IO

from circulator.core import UnreadableFileError, say, translated
from circulator.core.languages import spoken
from circulator.files.advice import advised
from circulator.tables import limits
from circulator.tables.dialect import Dialect
from circulator.tables.sheets.sheet import HEADER_WITHIN_LINES, Line, Sheet, is_empty
from circulator.tables.sheets.text import bounded_lines, marked_encoding, opened, unmarked_encoding
from circulator.tables.values.numbers import Role

_DELIMITERS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t|\s]*', re.IGNORECASE)

# The limit is the process's, so it is only ever raised.
csv.field_size_limit(max(csv.field_size_limit(), 2 * limits.MAX_ROW_CHARACTERS))


class CsvFile:
    """A CSV whose encoding is known, but not yet its delimiter."""

    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        marked = marked_encoding(file)
        self._narrowest_encoding = unmarked_encoding(file) if marked == "utf-8" else "utf-8"
        self.encoding = "cp1252" if self._narrowest_encoding == "cp1252" else marked
        with opened(file, self.encoding) as text:
            self.start = _start_of(bounded_lines(text))
        self._separator_line = _SEPARATOR_LINE.fullmatch(self.start[0])
        # Excel does not show the line that names the delimiter, so that one is line 0.
        self.first_number = 0 if self._separator_line else 1

    def sheets(self) -> list["CsvSheet"]:
        """Return the file under each delimiter that it may have."""
        delimiters = self._separator_line[1] if self._separator_line else _DELIMITERS
        return [CsvSheet(self, delimiter) for delimiter in delimiters]

    def dialect(self, delimiter: str, roles: Mapping[str, Role]) -> Dialect:
        """Return the dialect of an answer that opens in the program that wrote this file."""
        shown = (mark for mark, role in roles.items() if role == "decimal")
        decimal_mark = next(shown, "," if delimiter == ";" else ".")
        names_delimiter = bool(self._separator_line)
        # French needs its accents. Excel reads them in UTF-8 only after a byte-order mark, and never after `sep=`.
        adds_accents = self._narrowest_encoding == "ascii" and spoken.get().code != "en" and not names_delimiter
        return Dialect(
            encoding="utf-8-sig" if adds_accents and delimiter == ";" else self.encoding,
            delimiter=delimiter,
            decimal_mark=decimal_mark,
            names_delimiter=names_delimiter,
            message_encoding="utf-8" if adds_accents else self._narrowest_encoding,
        )


class CsvSheet(Sheet):
    def __init__(self, source: CsvFile, delimiter: str) -> None:
        self._source = source
        self.delimiter = delimiter
        self._is_checked = False

    def first_lines(self) -> Iterator[Line]:
        reader = csv.reader(self._source.start, delimiter=self.delimiter)
        with suppress(csv.Error):  # Under the wrong delimiter, quotes may run on.
            for number, cells in enumerate(reader, start=self._source.first_number):
                if len(cells) > limits.MAX_COLUMNS:
                    raise limits.row_too_large(say("Line {}", reader.line_num))
                if number and not is_empty(cells):
                    yield Line(number, cells, cells)

    def lines_below(self, number: int) -> Iterator[Line]:
        lines_above = self._text_lines_up_to(number)
        with opened(self._source.file, self._source.encoding) as text:
            if self._is_checked:
                rows: Iterator[list[str]] = csv.reader(islice(text, lines_above, None), delimiter=self.delimiter)
            else:
                rows = self._checked_rows(islice(bounded_lines(text), lines_above, None), lines_above)
            for shown_number, cells in enumerate(rows, start=number + 1):
                if (cells and cells[0].strip()) or not is_empty(cells):
                    yield Line(shown_number, cells, cells)
        self._is_checked = True

    def _checked_rows(self, lines: Iterator[str], lines_above: int) -> Iterator[list[str]]:
        """Yield the rows, and refuse one that is too long or is not valid CSV. A row may take several lines."""
        characters = 0
        start_of_the_row = lines_above + 1

        def measured() -> Iterator[str]:
            nonlocal characters
            for line in lines:
                characters += len(line)
                if characters > limits.MAX_ROW_CHARACTERS:
                    where = say("The row that starts on line {}", start_of_the_row)
                    raise limits.row_too_large(where, say("Is a quote left open?"))
                yield line

        reader = csv.reader(measured(), delimiter=self.delimiter, strict=True)
        try:
            for cells in reader:
                if len(cells) > limits.MAX_COLUMNS:
                    raise limits.row_too_large(say("Line {}", start_of_the_row))
                characters = 0
                start_of_the_row = lines_above + reader.line_num + 1
                yield cells
        except csv.Error as error:
            raise _not_valid(start_of_the_row, error) from None

    def _text_lines_up_to(self, number: int) -> int:
        """Count the lines of text that the first lines take, up to the one with this number."""
        reader = csv.reader(self._source.start, delimiter=self.delimiter)
        next(islice(reader, number - self._source.first_number, None))
        return reader.line_num


def _start_of(lines: Iterator[str]) -> list[str]:
    start = []
    size = 0
    for line in islice(lines, HEADER_WITHIN_LINES):
        start.append(line)
        size += len(line)
        if size > limits.MAX_ROW_CHARACTERS:
            break
    if not start or not start[0].endswith(("\n", "\r")):
        detail = say("Read as CSV, the file has no line after its header.")
        raise UnreadableFileError("invalid_csv", advised(detail, "line ends"))
    return start


def _not_valid(line_number: int, error: csv.Error) -> UnreadableFileError:
    cause = say("text after a closing quote") if "expected after" in str(error) else translated(str(error))
    detail = say("The row that starts on line {} is not valid CSV: {}. Check its quotes.", line_number, cause)
    return UnreadableFileError("invalid_csv", detail)
