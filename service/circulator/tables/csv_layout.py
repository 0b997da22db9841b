"""Opens a CSV as a table: how it was saved, and whether it is within the limits."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import IO, NamedTuple

from circulator.core import InvalidInputError, UnreadableFileError, say, translated
from circulator.core.languages import spoken
from circulator.files.advice import advised
from circulator.tables import limits
from circulator.tables.choices import Choices
from circulator.tables.form import Form
from circulator.tables.header import HEADER_WITHIN_LINES, find_header
from circulator.tables.table import InputTable, Row, is_empty, open_table, survey
from circulator.tables.text import bounded_lines, marked_encoding, opened, unmarked_encoding

_DELIMITERS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t|\s]*', re.IGNORECASE)

# The limit is the process's, so it is only ever raised.
csv.field_size_limit(max(csv.field_size_limit(), 2 * limits.MAX_ROW_CHARACTERS))


class Dialect(NamedTuple):
    encoding: str = "utf-8"
    delimiter: str = ","
    decimal_mark: str = "."
    # Excel's `sep=;` on the first line.
    names_delimiter: bool = False
    # ASCII for a file that is all ASCII, which does not show what code page its reader expects.
    message_encoding: str = "utf-8"

    @classmethod
    def with_decimal(cls, decimal: str | None) -> "Dialect":
        """For an answer that has no CSV to take after. With a comma, it is what French Excel opens."""
        return cls("utf-8-sig", ";", ",") if decimal == "comma" else cls()

    @property
    def content_type(self) -> str:
        charset = {"utf-8-sig": "utf-8", "cp1252": "windows-1252"}.get(self.encoding, self.encoding)
        return f"text/csv; charset={charset.replace('-le', 'le').replace('-be', 'be')}"


def open_csv(file: IO[bytes], form: Form, choices: Choices) -> tuple[InputTable, Dialect]:
    encoding = marked_encoding(file)
    messages = unmarked_encoding(file) if encoding == "utf-8" else "utf-8"
    encoding = "cp1252" if messages == "cp1252" else encoding
    with opened(file, encoding) as text:
        start = _first_lines(bounded_lines(text))
    named = _SEPARATOR_LINE.fullmatch(start[0])
    found = {
        delimiter: find_header(_first_rows(start, delimiter), form, choices)
        for delimiter in (named[1] if named else _DELIMITERS)
    }
    headers = {delimiter: header for delimiter, header in found.items() if header}
    if not headers:
        detail = say("Read as CSV, the body has no header in its first {} lines.", HEADER_WITHIN_LINES)
        raise InvalidInputError([form.no_header(detail)])
    delimiter = max(
        headers,
        key=lambda delimiter: (headers[delimiter].rank, -len(headers[delimiter].above), len(headers[delimiter].titles)),
    )
    header = headers[delimiter]
    reader = csv.reader(start, delimiter=delimiter)
    next(islice(reader, header.end - 1, None))

    def rows() -> Iterator[Row]:
        with opened(file, encoding) as text:
            below = csv.reader(islice(text, reader.line_num, None), delimiter=delimiter, strict=True)
            for line, cells in enumerate(below, start=table.header_line + header.height):
                if (cells and cells[0].strip()) or not is_empty(cells):
                    yield cells, cells, line

    table = open_table(header, form, choices, rows)
    # Excel does not show the line that names the delimiter.
    table.title_lines -= bool(named)
    table.header_line -= bool(named)
    with opened(file, encoding) as text:
        survey(
            table,
            form,
            _measured_rows(bounded_lines(text), reader.line_num, delimiter),
            choices.decimal_mark,
            delimiter,
        )
    shown = (mark for mark, role in table.roles.items() if role == "decimal")
    mark = next(shown, "," if delimiter == ";" else ".")
    # French needs its accents. Excel reads them in UTF-8 only after a byte-order mark, and never after `sep=`.
    has_accents = messages == "ascii" and spoken.get().code != "en" and not named
    written = "utf-8-sig" if has_accents and delimiter == ";" else encoding
    return table, Dialect(written, delimiter, mark, bool(named), "utf-8" if has_accents else messages)


def _first_lines(lines: Iterator[str]) -> list[str]:
    start = []
    size = 0
    for line in islice(lines, HEADER_WITHIN_LINES):
        start.append(line)
        if (size := size + len(line)) > limits.MAX_ROW_CHARACTERS:
            break
    if not start or not start[0].endswith(("\n", "\r")):
        detail = say("Read as CSV, the body has no line after its header.")
        raise UnreadableFileError("invalid_csv", advised(detail, "line ends"))
    return start


def _first_rows(start: list[str], delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader(start, delimiter=delimiter)
    with suppress(csv.Error):  # Under the wrong delimiter, quotes may run on.
        for cells in reader:
            if len(cells) > limits.MAX_COLUMNS:
                raise limits.row_too_large(say("Line {}", reader.line_num))
            yield cells


def _measured_rows(lines: Iterator[str], lines_above: int, delimiter: str) -> Iterator[list[str]]:
    characters = 0
    first_line = lines_above + 1

    def counted() -> Iterator[str]:
        nonlocal characters
        for line in islice(lines, lines_above, None):
            if (characters := characters + len(line)) > limits.MAX_ROW_CHARACTERS:
                raise limits.row_too_large(
                    say("The row that starts on line {}", first_line), say("Is a quote left open?")
                )
            yield line

    reader = csv.reader(counted(), delimiter=delimiter, strict=True)
    try:
        for cells in reader:
            characters = 0
            first_line = lines_above + reader.line_num + 1
            if (cells and cells[0].strip()) or not is_empty(cells):
                yield cells
    except csv.Error as error:
        cause = say("text after a closing quote") if "expected after" in str(error) else translated(str(error))
        detail = say("The row that starts on line {} is not valid CSV: {}. Check its quotes.", first_line, cause)
        raise UnreadableFileError("invalid_csv", detail) from None
