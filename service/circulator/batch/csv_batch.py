"""A batch as CSV: each row comes back with its own cells, followed by its results."""

import codecs
import csv
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from types import SimpleNamespace
from typing import IO

import orjson

from circulator.batch.cells import CellReader
from circulator.batch.csv_layout import Layout, is_empty, records
from circulator.batch.rows import RowAnswer, Rows
from circulator.batch.text import opened
from circulator.core import Fault, Notice, say
from circulator.core.names import without_accents

_FORMULA_SIGNS = "=+\\-@＝＋－＠"
_IS_FORMULA = re.compile(rf"[\t\r]|\s*+(?![+-][0-9][0-9\s.,]*+(?:[eE][+-]?[0-9]+)?\Z)[{_FORMULA_SIGNS}]").match
_SPELLED_OUT = str.maketrans({"§": "section ", "°": "deg ", "Δ": "delta ", "δ": "delta ", "θ": "theta ", "−": "-"})


def content_type(layout: Layout) -> str:
    charset = {"utf-8-sig": "utf-8", "cp1252": "windows-1252"}.get(layout.encoding, layout.encoding)
    return f"text/csv; charset={charset.replace('-le', 'le').replace('-be', 'be')}"


def answer_csv(file: IO[bytes], layout: Layout, rows: Rows) -> Iterator[bytes]:
    lines, encoder = _lines(file, layout, rows), codecs.getincrementalencoder(layout.encoding)("surrogateescape")
    return map(encoder.encode, iter(lambda: "".join(islice(lines, 8)), ""))


def _lines(file: IO[bytes], layout: Layout, rows: Rows) -> Iterator[str]:
    columns, writer = layout.columns, _Writer(layout, rows.value_names)
    reader = CellReader(columns.fields, layout.roles, rows)
    yield (
        (f"sep={layout.delimiter}\r\n" if layout.names_delimiter else "") + writer.line(columns.answer_header) + "\r\n"
    )
    with opened(file, layout.encoding) as text:
        for cells in records(islice(text, layout.lines_before_rows, None), layout.delimiter):
            if not (cells and cells[0].strip()) and is_empty(cells):
                continue
            warnings, surplus = columns.warnings, None
            if len(cells) != columns.width:
                cells, surplus, warnings = _fit(cells, columns.width, warnings)
            answer = rows.refuse([surplus]) if surplus else reader.answer(cells)
            if columns.former_results:
                del cells[columns.former_results]
            yield writer.row(cells, rows.count, answer, warnings)


def _fit(cells: list[str], width: int, warnings: list[Notice]) -> tuple[list[str], Fault | None, list[Notice]]:
    uneven = say("This row has {} cells and the header has {}.", len(cells), width)
    if is_empty(cells[width:]):
        notice = Notice(code="uneven_row", detail=f"{uneven} {say('Check that its values are in the right columns.')}")
        return (cells + [""] * width)[:width], None, [*warnings, notice]
    detail = say("Does a cell hold the delimiter without quotes? Left over: {}", ", ".join(cells[width:]))
    return cells[:width], Fault("", "too_many_cells", f"{uneven} {detail}"), warnings


class _Writer:
    """Lines in the dialect of the request, with no text that a spreadsheet would run."""

    def __init__(self, layout: Layout, value_names: Sequence[str]) -> None:
        self._delimiter, self._value_names = layout.delimiter, value_names
        self._decimal_mark = layout.decimal_mark
        self._quote = '"' if layout.decimal_mark == layout.delimiter else ""
        self._between_values = self._quote + layout.delimiter + self._quote
        self._needs_care = re.compile(rf'["\r\n]|[{layout.delimiter}][\s{_FORMULA_SIGNS}]').search
        # `writerow` returns what `write` returns, here the line itself.
        self._line = csv.writer(SimpleNamespace(write=str), delimiter=layout.delimiter).writerow

    def line(self, cells: Sequence[str]) -> str:
        """Without its end."""
        joined = self._delimiter + self._delimiter.join(cells)
        if joined.count(self._delimiter) == len(cells) and not self._needs_care(joined):
            return joined[1:]
        line: str = self._line([f"'{cell}" if _IS_FORMULA(cell) else cell for cell in cells])
        return line[:-2]

    def row(self, cells: Sequence[str], number: int, answer: RowAnswer, warnings: Sequence[Notice]) -> str:
        """The caller's cells, then the results."""
        delimiter, quote = self._delimiter, self._quote
        # orjson writes the same digits as a JSON answer, and several times faster than repr.
        values = orjson.dumps([*map(answer.get, self._value_names)]).decode()[1:-1]
        values = values.replace("null", "").replace(",", self._between_values).replace(".", self._decimal_mark)
        if warnings or answer.get("warnings") or "errors" in answer:
            notices = (f"{each['code']}: {each['detail']}" for each in (*warnings, *answer.get("warnings", ())))
            errors = (
                f"{each['code']}: {each['pointer'][1:] or 'row'}: {each['detail']}" for each in answer.get("errors", ())
            )
            messages = self._line([" | ".join(map(_ascii, notices)), " | ".join(map(_ascii, errors))])
        else:
            messages = f"{delimiter}\r\n"
        return delimiter.join(
            (self.line(cells), str(number), answer.get("rule_set", ""), f"{quote}{values}{quote}", messages)
        )


@lru_cache(maxsize=1024)
def _ascii(message: str) -> str:
    """A file of plain ASCII does not show which code page its reader expects."""
    return without_accents(message.translate(_SPELLED_OUT)).encode("ascii", "replace").decode()
