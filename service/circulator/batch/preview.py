"""How a batch would read a table, without computing any row."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import IO, Annotated, Literal, TypedDict

from xlsxwriter.utility import xl_col_to_name

from circulator.batch.reading.defaults import defaults_for
from circulator.batch.reading.form import table_form
from circulator.batch.reading.unread_columns import fields_suggested
from circulator.batch.row_terms import term_named
from circulator.core import Notice
from circulator.core.faults import FieldError, field_errors
from circulator.files.media import JSON, LINES
from circulator.regulation import Catalogue
from circulator.tables.choices import ByField, choices_of
from circulator.tables.columns.titles import Titles
from circulator.tables.formats import file_format, opening, refuse_needless
from circulator.tables.sheets.sheet import Checkpoint
from circulator.tables.table import InputTable

_SAMPLES = 5
_LONGEST_SAMPLE = 100
_MOST_CELLS_SEEN = 100_000


class PreviewedColumn(TypedDict):
    title: Annotated[str, "As the file writes it. It may be empty."]
    letter: Annotated[str, "As a spreadsheet names it."]
    field: Annotated[str | None, "What it would be read as. null for a column that is not read."]
    unit: Annotated[str | None, "What its numbers are taken to be in: the title's unit, or else the field's own."]
    candidates: Annotated[list[str], "For a column that is not read: the fields that its title or its cells suggest."]
    samples: Annotated[list[str], "Its first different cells, less the empty ones."]


class BatchPreview(TypedDict):
    sheet: Annotated[str | None, "For a workbook: the sheet that would be read."]
    sheets: Annotated[list[str], "For a workbook: all its sheets."]
    header_line: Annotated[int | None, "As a spreadsheet numbers it. null for JSON, which has no columns."]
    missing: Annotated[list[str], "The fields that an ordinary row needs, and that have no column and no set value."]
    columns: Annotated[list[PreviewedColumn], "In the order of the file."]
    errors: Annotated[list[FieldError], "Why batch would refuse the table, if it would."]
    warnings: list[Notice]


def preview_batch(
    source: IO[bytes],
    catalogue: Catalogue,
    *,
    calculation: str = "consumption",
    media_type: str = "",
    decimal: Literal["comma", "point"] | None = None,
    sheet: str | None = None,
    read: ByField = (),
    ignore: Iterable[str] = (),
    set: ByField = (),
    checkpoint: Checkpoint = lambda: None,
) -> BatchPreview:
    """Show how `run_batch` would read a table. Titles that it would refuse are shown, with the faults in `errors`."""
    term = term_named(calculation)
    choices = replace(choices_of(decimal, sheet, read, ignore, set), is_preview=True)
    form = table_form(term)
    defaults = defaults_for(term, choices, catalogue)
    refuse_needless(choices, found := file_format(source, media_type))
    if found in (JSON, LINES):
        return BatchPreview(sheet=None, sheets=[], header_line=None, missing=[], columns=[], errors=[], warnings=[])
    with opening(source, found, form, choices, checkpoint) as (table, _):
        return BatchPreview(
            sheet=table.sheet,
            sheets=table.sheets,
            header_line=table.header_line,
            missing=list(form.lacks(frozenset((*table.columns.by_field, *defaults.values)))),
            columns=[_column(index, cells, table, form.titles) for index, cells in enumerate(_first_cells(table))],
            errors=field_errors(table.columns.faults),
            warnings=table.remarks,
        )


def _first_cells(table: InputTable) -> list[list[str]]:
    """Return the different cells of each column, among those of the first rows."""
    columns = [dict[str, None]() for _ in table.columns.all]
    for line in islice(table.lines(), min(1000, _MOST_CELLS_SEEN // len(columns))):
        for seen, text in zip(columns, line.texts, strict=False):
            seen[text.strip()[:_LONGEST_SAMPLE]] = None
    return [[text for text in seen if text] for seen in columns]


def _column(index: int, cells: list[str], table: InputTable, titles: Titles) -> PreviewedColumn:
    columns = table.columns
    column = columns.all[index]
    meaning = column.meaning
    unit = meaning and (meaning.foreign_unit or meaning.unit or titles.words[meaning.field].unit)
    return PreviewedColumn(
        title=column.title,
        letter=xl_col_to_name(index),
        field=meaning.field if meaning else None,
        unit=unit or None,
        candidates=fields_suggested(column, columns, titles, cells) if column in columns.unsettled else [],
        samples=cells[:_SAMPLES],
    )
