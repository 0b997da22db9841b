"""A batch as CSV: each row comes back with its own cells, followed by its results."""

import codecs
from collections.abc import Iterator
from itertools import islice
from typing import IO

from circulator.api.batch.csv_cells import CellReader
from circulator.api.batch.csv_layout import Layout, is_empty, records
from circulator.api.batch.csv_writer import Writer
from circulator.api.batch.rows import Rows
from circulator.api.batch.text import opened
from circulator.regulation import Fault
from circulator.regulation.faults import Notice


def content_type(layout: Layout) -> str:
    charset = {"utf-8-sig": "utf-8", "cp1252": "windows-1252"}.get(layout.encoding, layout.encoding)
    return f"text/csv; charset={charset.replace('-le', 'le').replace('-be', 'be')}"


def answer_csv(file: IO[bytes], layout: Layout, rows: Rows) -> Iterator[bytes]:
    return map(codecs.getincrementalencoder(layout.encoding)("surrogateescape").encode, _lines(file, layout, rows))


def _lines(file: IO[bytes], layout: Layout, rows: Rows) -> Iterator[str]:
    columns, writer = layout.columns, Writer(layout)
    reader = CellReader(columns.fields, layout.roles)
    yield (f"sep={layout.delimiter}\r\n" if layout.names_delimiter else "") + writer.line(columns.answer_header)
    with opened(file, layout.encoding) as text:
        for cells in records(islice(text, layout.lines_before_rows, None), layout.delimiter):
            if is_empty(cells):
                continue
            warnings, surplus = columns.warnings, None
            if len(cells) != columns.width:
                cells, surplus, warnings = _fit(cells, columns.width, warnings)
            answer = rows.refuse([surplus]) if surplus else reader.answer(cells, rows)
            if columns.former_results:
                del cells[columns.former_results]
            yield writer.row(cells, rows.count, answer, warnings)


def _fit(cells: list[str], width: int, warnings: list[Notice]) -> tuple[list[str], Fault | None, list[Notice]]:
    uneven = f"This row has {len(cells)} cells and the header has {width}."
    if is_empty(cells[width:]):
        notice = Notice(code="uneven_row", detail=f"{uneven} Check that its values are in the right columns.")
        return (cells + [""] * width)[:width], None, [*warnings, notice]
    detail = f"{uneven} Does a cell hold the delimiter without quotes? Left over: {', '.join(cells[width:])}"
    return cells[:width], Fault("", "too_many_cells", detail), warnings
