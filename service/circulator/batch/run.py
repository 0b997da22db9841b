"""One batch, from file to file."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import IO, Literal

from circulator.batch import json_batch, summary
from circulator.batch.answers import Output, write_answers, write_table
from circulator.batch.layout import LAYOUTS, TitlesAs
from circulator.batch.reading.defaults import defaults_for
from circulator.batch.reading.form import table_form
from circulator.batch.row_terms import term_named
from circulator.batch.rows import Progress, Rows
from circulator.core import Notice, refuse, say
from circulator.files.media import CSV, JSON, LINES
from circulator.regulation import Catalogue
from circulator.tables.choices import DECIMAL_MARKS, ByField, check_argument, choices_of
from circulator.tables.dialect import Dialect
from circulator.tables.formats import MEDIA_TYPES, Format, file_format, opening, refuse_needless
from circulator.tables.sheets.sheet import Checkpoint


@dataclass(frozen=True, kw_only=True)
class BatchReport:
    content_type: str
    rows: int
    failed_rows: int
    # For a table, this counts the lines of text above its header, which do not come back.
    title_lines: int | None = None
    # For a table, these are the titles of the unread columns. One without a title is its number, such as #9.
    unread_columns: tuple[str, ...] = ()
    # For a workbook, this is the sheet that was read.
    sheet: str | None = None
    # These hold for many rows at once, such as a provisional rule set or a missing column, and come with advice.
    warnings: tuple[Notice, ...] = ()
    # For a table, these are the title and the field of each column that was read.
    read_columns: tuple[tuple[str, str], ...] = ()


def run_batch(
    source: IO[bytes],
    target: IO[bytes],
    catalogue: Catalogue,
    *,
    rule_set: str = "current",
    calculation: str = "consumption",
    media_type: str = "",
    decimal: Literal["comma", "point"] | None = None,
    sheet: str | None = None,
    explain: bool = False,
    answer_as: Format | None = None,
    answer_decimal: Literal["comma", "point"] | None = None,
    progress: Progress = lambda done, expected: None,
    read: ByField = (),
    ignore: Iterable[str] = (),
    set: ByField = (),
    titles: TitlesAs = "names",
    inputs: bool = False,
    checkpoint: Checkpoint = lambda: None,
) -> BatchReport:
    """Compute each row of `source`, which must be seekable, and write the answers to `target`.

    A bad row gets its errors. A file that is refused whole raises UnreadableFileError or InvalidInputError.

    Without `media_type`, the content tells the format. Without `answer_as`, the answer has that format too, and any
    workbook gets an .xlsx. `answer_decimal` replaces `decimal` for a CSV answer to another format. With
    `titles="words"`, a table's results are titled for people. `inputs` adds to each JSON row what was read of it.

    `read` gives the title of a field's column, `ignore` the titles of the caller's own columns, and `set` a field's
    value for the rows that give none. `read` and `set` are mappings by field, or texts such as "sh_m2:Surface".

    `progress` is told, now and then, how many rows are done, and about how many there are. `checkpoint` is called
    often while a table is being opened. Either may stop the batch by raising an exception.
    """
    check_answer_arguments(answer_as, answer_decimal, titles)
    term = term_named(calculation)
    choices = choices_of(decimal, sheet, read, ignore, set)
    defaults = defaults_for(term, choices, catalogue)
    rows = Rows(term, catalogue, catalogue.resolve(rule_set), explain, progress, defaults, inputs)
    found = file_format(source, media_type)
    refuse_needless(choices, found)
    wanted = MEDIA_TYPES[answer_as] if answer_as else found
    dialect = Dialect.with_decimal(answer_decimal or decimal)
    if explain and wanted not in (JSON, LINES):
        refuse("conflict", say("A table has no room for steps. Send JSON or JSON Lines."), "?explain")
    if inputs and wanted not in (JSON, LINES):
        refuse("conflict", say("A table has no room for the inputs as read. Ask for JSON."), "?inputs")
    if found in (JSON, LINES):
        with LAYOUTS[titles].wording():
            answers = json_batch.answers(source, rows, found == JSON)
            write_answers(answers, rows, Output(target, wanted, dialect, LAYOUTS[titles]))
        table = None
    else:
        with opening(source, found, table_form(term), choices, checkpoint) as (table, own_dialect):
            dialect = own_dialect or dialect
            write_table(table, rows, Output(target, wanted, dialect, LAYOUTS[titles]))
    return BatchReport(
        content_type=dialect.content_type if wanted == CSV else wanted,
        rows=rows.count,
        failed_rows=rows.failed,
        title_lines=table.title_lines if table else None,
        unread_columns=tuple(table.unread_titles) if table else (),
        sheet=table.sheet if table else None,
        warnings=tuple(summary.remarks(table, rows)),
        read_columns=tuple(summary.read_columns(table)) if table else (),
    )


def check_answer_arguments(answer_as: str | None, answer_decimal: str | None, titles: str) -> None:
    """Raise ValueError for an argument that asks for a form of answer that does not exist."""
    if titles not in LAYOUTS:
        raise ValueError(f"titles must be one of {', '.join(LAYOUTS)}")
    check_argument("answer_as", answer_as, MEDIA_TYPES)
    check_argument("answer_decimal", answer_decimal, DECIMAL_MARKS)
