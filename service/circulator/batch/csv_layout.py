"""The first pass over a CSV: how it was saved, where its header is, and whether it is within the limits."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import IO, NamedTuple

from circulator.batch import limits
from circulator.batch.columns import Columns, Titles
from circulator.batch.numbers import Evidence, Role, roles_for
from circulator.batch.rows import Rows
from circulator.batch.text import CURL_HINT, bounded_lines, is_utf8, marked_encoding, opened
from circulator.core import UnreadableFileError, refuse, say

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_LINES = 100
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t|\s]*', re.IGNORECASE)
_LOOKS_NUMERIC = re.compile(r"[-\d\s.,]{1,30}")


@dataclass(frozen=True)
class Layout:
    encoding: str
    delimiter: str
    # Excel's `sep=;` on the first line.
    names_delimiter: bool
    title_lines: int
    lines_before_rows: int
    columns: Columns
    roles: dict[str, Role]

    @property
    def decimal_mark(self) -> str:
        shown = (mark for mark, role in self.roles.items() if role == "decimal")
        return next(shown, "," if self.delimiter == ";" else ".")


class _Header(NamedTuple):
    delimiter: str
    above: list[list[str]]
    titles: list[str]
    last_line: int


def records(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=delimiter, strict=True)


def is_empty(cells: list[str]) -> bool:
    return not "".join(cells).strip()


def survey(file: IO[bytes], rows: Rows, decimal_mark: str | None) -> Layout:
    encoding = marked_encoding(file)
    if encoding == "utf-8" and not is_utf8(file):
        encoding = "cp1252"
    with opened(file, encoding) as text:
        start = _first_lines(bounded_lines(text))
    named = _SEPARATOR_LINE.fullmatch(start[0])
    titles = Titles(rows)
    header = _find_header(start, named[1] if named else _DELIMITERS, titles)
    columns = titles.read(header.titles)
    numbers = [index for field, index in columns.fields.items() if field in titles.number_fields]
    _refuse_rows_above(header, numbers)
    with opened(file, encoding) as text:
        evidence = _scan(bounded_lines(text), header, numbers)
    return Layout(
        encoding=encoding,
        delimiter=header.delimiter,
        names_delimiter=bool(named),
        title_lines=sum(not is_empty(cells) for cells in header.above) - bool(named),
        lines_before_rows=header.last_line,
        columns=columns,
        roles=roles_for(decimal_mark) if decimal_mark else evidence.roles(header.delimiter),
    )


def _first_lines(lines: Iterator[str]) -> list[str]:
    start, size = [], 0
    for line in islice(lines, _HEADER_WITHIN_LINES):
        start.append(line)
        if (size := size + len(line)) > limits.MAX_ROW_CHARACTERS:
            break
    if not start or not start[0].endswith(("\n", "\r")):
        detail = say("Read as CSV, the body has no line after its header.")
        raise UnreadableFileError("invalid_csv", f"{detail} {say(CURL_HINT)}")
    return start


def _find_header(start: list[str], delimiters: str, titles: Titles) -> _Header:
    """The row that names the most fields, and of those the first."""
    candidates = []
    for delimiter in delimiters:
        reader = csv.reader(start, delimiter=delimiter)
        above: list[list[str]] = []
        with suppress(csv.Error):  # Under the wrong delimiter, a whole line is one oversized cell.
            for cells in reader:
                if len(cells) > limits.MAX_COLUMNS:
                    raise limits.row_too_large(say("Line {}", reader.line_num))
                if named := len({titles.field_of(cell) for cell in set(cells)} - {None}):
                    candidates.append(
                        (-named, reader.line_num, _Header(delimiter, above.copy(), cells, reader.line_num))
                    )
                above.append(cells)
    if not candidates:
        detail = say("Read as CSV, the body has no header in its first {} lines.", _HEADER_WITHIN_LINES)
        detail += " " + say("One row must name the columns, among: {}.", ", ".join(titles.names))
        refuse("no_header", detail)
    return min(candidates, key=lambda each: each[:2])[2]


def _refuse_rows_above(header: _Header, numbers: list[int]) -> None:
    """A sort can move the header down, and the buildings above it must not pass for a title."""
    for cells in header.above:
        if sum(bool(_LOOKS_NUMERIC.fullmatch(cells[index].strip())) for index in numbers if index < len(cells)) > 1:
            detail = say(
                "The header ends on line {}, and there are rows of figures above it. Move it up.", header.last_line
            )
            refuse("rows_above_header", detail)


def _scan(lines: Iterator[str], header: _Header, numbers: list[int]) -> Evidence:
    evidence, pending = Evidence(), []
    rows = characters = characters_before_row = characters_weighed = 0
    line_number = last_whole_line = header.last_line

    def counted() -> Iterator[str]:
        nonlocal characters, line_number
        for line in islice(lines, header.last_line, None):
            characters += len(line)
            line_number += 1
            if characters - characters_before_row > limits.MAX_ROW_CHARACTERS:
                raise limits.row_too_large(say("The row that starts on line {}", last_whole_line + 1))
            yield line

    try:
        for cells in records(counted(), header.delimiter):
            characters_before_row, last_whole_line = characters, line_number
            if not (cells and cells[0].strip()) and is_empty(cells):
                continue
            if (rows := rows + 1) > limits.MAX_ROWS:
                raise limits.too_many_rows()
            # A row of another width may be shifted, so its cells prove nothing.
            if len(cells) == len(header.titles):
                pending += [cells[index] for index in numbers]
            if characters - characters_weighed > 100_000:
                evidence.add("\n".join(pending))
                pending, characters_weighed = [], characters
    except csv.Error as error:
        detail = say(
            "The row that starts on line {} is not valid CSV: {}. Check its quotes.", last_whole_line + 1, error
        )
        raise UnreadableFileError("invalid_csv", detail) from None
    evidence.add("\n".join(pending))
    return evidence
