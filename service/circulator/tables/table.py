"""A table that is ready to have its values read: its columns, and what a first pass over its lines shows."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

from circulator.core import Fault, InvalidInputError, Notice, refuse, say
from circulator.tables import limits
from circulator.tables.choices import Choices
from circulator.tables.columns.column_doubts import ColumnDoubts
from circulator.tables.columns.meanings import Columns, read_columns
from circulator.tables.form import Form
from circulator.tables.lines.body import Body, BodyReader
from circulator.tables.lines.clues import ClueFinder
from circulator.tables.lines.header import Header, TitleLine, read_header
from circulator.tables.lines.line_kinds import LineKind
from circulator.tables.lines.row_doubts import RowDoubts
from circulator.tables.lines.stray_units import StrayUnits
from circulator.tables.sheets.sheet import Checkpoint, Line, line_groups
from circulator.tables.values.numbers import Role
from circulator.tables.values.survey import Survey

_LOOKS_NUMERIC = re.compile(r"[-\d\s.,]{1,30}")
_FEWEST_TITLES_IN_A_COLUMN = 3


@dataclass(kw_only=True)
class InputTable:
    columns: Columns
    body: Body
    # Yields the lines under the header, each time that it is called.
    lines: Callable[[], Iterator[Line]]
    row_count: int
    header_line: int
    # Counts the lines of text above the header.
    title_lines: int
    # These say what the comma and the point are in its numbers, and in which order its dates are written.
    roles: dict[str, Role]
    date_orders: set[str]
    # These columns are titled in per cent, but their plain numbers are shares, since none is above 1.
    shares: set[int]
    unread_titles: list[str]
    sheet: str | None
    sheets: list[str] = field(default_factory=list)
    # Each row gets these.
    warnings: list[Notice]
    # Said once for the file, with their advice.
    remarks: list[Notice]


def read_table(
    found: TitleLine, form: Form, choices: Choices, checkpoint: Checkpoint, delimiter: str = ""
) -> InputTable:
    """Read the header of a sheet, and go once over its lines. A table that is refused whole raises an error."""
    header = read_header(found, form, choices)
    columns = read_columns(header.headings, form, choices)
    if not form.is_met_by(columns.by_field) and (fault := _transposed(found, form)):
        columns.faults = [fault]
    if columns.faults and not choices.is_preview:
        raise InvalidInputError(columns.faults)
    _refuse_rows_above(header, columns, form)

    lines_below = partial(found.sheet.lines_below, header.own_lines[-1].number)
    finder = ClueFinder(columns, form.titles)
    stray_units = StrayUnits(columns, form.titles)
    reader = BodyReader(header, columns, form, choices, finder, stray_units)
    body = reader.body
    row_doubts = RowDoubts(columns, finder)
    column_doubts = ColumnDoubts(columns, form, found.sheet.hidden_columns, stray_units)
    survey = Survey(columns, form, is_a_workbook=not delimiter)
    row_count = 0
    for group in line_groups(lines_below(), width=len(columns.all)):
        checkpoint()
        row_count += len(group)
        if row_count > limits.MAX_ROWS:
            raise limits.too_many_rows()
        if row_count * len(columns.all) > limits.MAX_CSV_CELLS:
            raise limits.too_many_cells()
        reader.add(group)
        aligned = list(body.aligned(group))
        row_doubts.add(aligned, body)
        column_doubts.add(aligned, body)
        survey.add(aligned, body.kinds)
    reader.finish()

    title_lines = header.lines_of(LineKind.TITLE)
    warnings = [*columns.warnings, *stray_units.for_every_row([*title_lines, *body.first_notes])]
    unread = [column for column in columns.all if not column.meaning and column.index not in survey.empty]
    return InputTable(
        columns=columns,
        body=body,
        lines=lambda: body.aligned(lines_below()),
        row_count=row_count,
        header_line=header.own_lines[0].number,
        title_lines=len(title_lines),
        roles=choices.roles or survey.evidence.roles(delimiter),
        date_orders=survey.date_orders,
        shares=survey.shares,
        unread_titles=[column.label for column in unread],
        sheet=found.sheet.name,
        warnings=warnings,
        remarks=[*warnings, *column_doubts.remarks.values(), *body.remarks()],
    )


def _transposed(found: TitleLine, form: Form) -> Fault | None:
    """Return the fault of a sheet whose titles stand in one of its first columns, and not in a row."""
    for index in range(3):
        fields = {guess.field for line in found.lines if (guess := form.titles.guess(line.cell(index)))}
        if len(fields) >= _FEWEST_TITLES_IN_A_COLUMN and len(fields) > found.rank.fields:
            cause = say(
                "The titles stand in a column. Copy the table and paste it transposed, so that it is read by rows."
            )
            return form.no_header(cause)
    return None


def _refuse_rows_above(header: Header, columns: Columns, form: Form) -> None:
    """Refuse figures above the header. A sort can move the header down, and its rows must not pass for a title."""
    numbers = columns.of_numbers(form.titles)
    for line in header.lines_of(LineKind.TITLE):
        if sum(bool(_LOOKS_NUMERIC.fullmatch(line.cell(index))) for index in numbers) > 1:
            number = header.own_lines[0].number
            detail = say("The header is row {}, and there are rows of figures above it. Move it up.", number)
            refuse("rows_above_header", detail)
