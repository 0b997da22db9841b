"""A table, from a CSV or a sheet: where its header is, and what a first pass over its rows shows."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, TypeVar

from circulator.core import InvalidInputError, Notice, refuse, say
from circulator.tables import limits
from circulator.tables.choices import Choices
from circulator.tables.columns import Columns, read_columns
from circulator.tables.dates import orders_shown
from circulator.tables.form import Form
from circulator.tables.header import Header
from circulator.tables.numbers import Evidence, Role, roles_for
from circulator.tables.units import PERCENT

_LOOKS_NUMERIC = re.compile(r"[-\d\s.,]{1,30}")
_TOTAL = re.compile(r"\s*(grand |sous[- ]|sub-?)?(total|totaux|somme|sum)(?![a-z])", re.IGNORECASE)
_Row = TypeVar("_Row")


# A row below the header that is not empty: its cells as text, the same as the answer gives them back, and its line.
Row = tuple[list[str], Sequence[object], int]


@dataclass(kw_only=True)
class InputTable:
    columns: Columns
    title_lines: int
    # Lines are numbered as a spreadsheet shows them.
    header_line: int
    rows: Callable[[], Iterator[Row]]
    roles: dict[str, Role] = field(default_factory=dict)
    date_orders: set[str] = field(default_factory=set)
    # The columns titled in per cent whose plain numbers are shares, since none is above 1.
    shares: set[int] = field(default_factory=set)
    unread_titles: list[str] = field(default_factory=list)
    sheet: str | None = None
    sheets: list[str] = field(default_factory=list)
    row_count: int = 0
    # Each row gets these.
    warnings: list[Notice] = field(default_factory=list)
    # These are said once for the file, with their advice.
    remarks: list[Notice] = field(default_factory=list)


def is_empty(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip()


def is_total(cells: Sequence[object]) -> bool:
    return bool(_TOTAL.match("".join(map(str, cells[:3]))))


def open_table(header: Header, form: Form, choices: Choices, rows: Callable[[], Iterator[Row]]) -> InputTable:
    columns = read_columns(header.titles, form, choices)
    if columns.faults and not choices.is_preview:
        raise InvalidInputError(columns.faults)
    for cells in header.above:
        # A sort can move the header down, and the data above it must not pass for a title.
        figures = (cells[index].strip() for index in _numbers(columns, form) if index < len(cells))
        if sum(bool(_LOOKS_NUMERIC.fullmatch(figure)) for figure in figures) > 1:
            detail = say(
                "The header is row {}, and there are rows of figures above it. Move it up.", len(header.above) + 1
            )
            refuse("rows_above_header", detail)
    title_lines = sum(not is_empty(cells) for cells in header.above)
    return InputTable(
        columns=columns,
        title_lines=title_lines,
        header_line=len(header.above) + 1,
        rows=rows,
        warnings=list(columns.warnings),
        remarks=list(columns.warnings),
    )


def survey(
    table: InputTable, form: Form, rows: Iterable[Sequence[Any]], decimal_mark: str | None, delimiter: str
) -> None:
    """Enforces the limit on rows, and notes what the cells show. Only text shows how the file writes its numbers."""
    columns = table.columns
    evidence = Evidence()
    count = 0
    width = len(columns.all)
    numbers = _numbers(columns, form)
    dates = [column.index for column in columns.by_field.get(form.dated, [])]
    unread = [column for column in columns.all if not column.meaning]
    empty = {column.index for column in unread if not column.title.strip()}
    table.shares = {index for index in numbers if columns.meanings[index].factor == PERCENT and table.sheet}
    for group in groups(rows):
        if (count := count + len(group)) > limits.MAX_ROWS:
            raise limits.too_many_rows()
        if count * width > limits.MAX_CSV_CELLS:
            raise limits.too_many_cells()
        # A row of another width may be shifted, so its cells prove nothing.
        even = [cells for cells in group if len(cells) == width]
        for index in numbers:
            column = [cells[index] for cells in even]
            if index in table.shares and any(_is_above_one(cells[index]) and not is_total(cells) for cells in even):
                table.shares.discard(index)
            evidence.add("\n".join([cell for cell in column if type(cell) is str] if table.sheet else column))
        for index in dates:
            table.date_orders |= orders_shown({cells[index] for cells in even if type(cells[index]) is str})
        empty -= {index for cells in (group if empty else ()) for index, cell in enumerate(cells) if cell != ""}
    table.row_count = count
    table.roles = roles_for(decimal_mark) if decimal_mark else evidence.roles(delimiter)
    table.unread_titles = [column.label for column in unread if column.index not in empty]


def _is_above_one(cell: object) -> bool:
    return isinstance(cell, float | int) and cell > 1


def _numbers(columns: Columns, form: Form) -> list[int]:
    return [index for index, meaning in columns.meanings.items() if form.titles.is_number(meaning.field)]


def groups(rows: Iterable[_Row]) -> Iterator[list[_Row]]:
    """A column of many rows is read at once, which halves the time of a CSV batch."""
    remaining = iter(rows)
    return iter(lambda: list(islice(remaining, 512)), [])
