"""One batch, from file to file."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain
from typing import IO, Any, Literal

from circulator import __version__
from circulator.batch import json_batch, limits
from circulator.batch.csv_layout import open_csv
from circulator.batch.csv_writer import CsvWriter
from circulator.batch.rows import Rows, batch_terms
from circulator.batch.table import Table
from circulator.batch.table_batch import answered_groups, messages, table_form
from circulator.batch.text import marked_encoding
from circulator.batch.workbook.reader import open_workbook
from circulator.batch.workbook.writer import XLSX, writing_workbook
from circulator.core import media, refuse, say
from circulator.core.media import JSON
from circulator.regulation import Catalogue

CSV, LINES = "text/csv", "application/x-ndjson"
_FORMATS = {
    **dict.fromkeys((CSV, "application/csv", "text/tab-separated-values"), CSV),
    **dict.fromkeys((LINES, "application/ndjson", "application/jsonl", "application/jsonlines"), LINES),
    **dict.fromkeys(("application/x-jsonlines", "application/json-lines", "application/x-jsonl"), LINES),
}
# Windows gives Excel's type to any .csv file.
_DECIDED_BY_CONTENT = media.UNCHOSEN_TYPES | {"application/vnd.ms-excel"}


@dataclass(frozen=True, kw_only=True)
class BatchReport:
    content_type: str
    rows: int
    failed_rows: int
    # For a table: the lines of text above its header, which do not come back.
    title_lines: int | None = None
    # For a table: the titles of the columns that were not read. One without a title is its number, such as #9.
    unread_columns: tuple[str, ...] = ()
    # For a workbook: the sheet that was read.
    sheet: str | None = None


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
    progress: Callable[[int], object] = int,
) -> BatchReport:
    """Answers in the format of `source`, which must be seekable, or as .xlsx for any workbook.

    Without `media_type`, its content decides. A bad row gets its errors.
    `progress` is told, now and then, how many rows are done.
    A file that is refused whole raises UnreadableFileError or InvalidInputError.
    """
    if calculation not in batch_terms():
        raise ValueError(f"calculation must be one of {', '.join(batch_terms())}")
    rows = Rows(batch_terms()[calculation], catalogue, catalogue.resolve(rule_set), explain, progress)
    found, mark = file_format(source, media_type), decimal and {"comma": ",", "point": "."}[decimal]
    if sheet is not None and found != XLSX:
        refuse("conflict", say("Only a workbook has sheets."), "?sheet")
    if found in (JSON, LINES):
        limits.write_within_limit(
            (json_batch.answer_array if found == JSON else json_batch.answer_lines)(source, rows), target
        )
        return BatchReport(content_type=found, rows=rows.count, failed_rows=rows.failed)
    if explain:
        refuse("conflict", say("A table has no room for steps. Send JSON or JSON Lines."), "?explain")
    if found == XLSX:
        with open_workbook(source, table_form(rows.term), mark, sheet) as table:
            _write_workbook(table, rows, target)
    else:
        table, dialect = open_csv(source, table_form(rows.term), mark)
        found, writer = dialect.content_type, CsvWriter(dialect)
        lines = writer.answer_lines(answered_groups(table, rows), rows.value_names)
        limits.write_within_limit(writer.encoded(table.columns.answer_header, lines), target)
    return BatchReport(
        content_type=found,
        rows=rows.count,
        failed_rows=rows.failed,
        title_lines=table.title_lines,
        unread_columns=tuple(table.unread_titles),
        sheet=table.sheet,
    )


def file_format(file: IO[bytes], named: str) -> str:
    """JSON, LINES, CSV, or XLSX for any workbook."""
    file.seek(0)
    start = file.read(4096)
    if start.startswith(media.OFFICE_SIGNATURES):
        return XLSX
    advice = say("This route takes CSV, a workbook (.xlsx, .xls, .ods), a JSON array or JSON Lines.")
    media.refuse_binary(start, advice)
    first = start.decode(marked_encoding(file), "ignore").lstrip()[:1]
    if media.is_json(named):
        return JSON
    if named not in _FORMATS and named not in _DECIDED_BY_CONTENT:
        raise media.unsupported(named, advice)
    if first == "<":
        raise media.unsupported(say("XML or HTML"), f"{advice} {say('A DPE file goes to /v1/dpe/check.')}")
    return _FORMATS.get(named) or {"[": JSON, "{": LINES}.get(first, CSV)


def _write_workbook(table: Table, rows: Rows, target: IO[bytes]) -> None:
    header, codes = table.columns.answer_header, {"errors": Counter[str](), "warnings": Counter[str]()}
    with writing_workbook(target, header) as writer:
        answer: Any
        for number, (cells, answer) in enumerate(chain.from_iterable(answered_groups(table, rows)), start=1):
            results = (number, answer.get("rule_set"), *map(answer.get, rows.value_names), *messages(answer))
            writer.add_row((*cells, *results), failed="errors" in answer, marked=[len(header) - 2])
            for kind, counts in codes.items():
                counts.update({each["code"] for each in answer.get(kind, ())})
        writer.add_summary(
            [
                *([(say("Sheet read"), table.sheet)] if table.sheet else ()),
                (say("Rows"), rows.count),
                (say("Succeeded"), rows.count - rows.failed),
                (say("Failed"), rows.failed),
                (say("Calculation"), rows.term.route),
                (say("Rule set, unless a row names one"), rows.rule_set.id),
                (say("Version of circulator"), __version__),
                (say("Title lines left out"), table.title_lines),
                *((say("Column not read"), title) for title in table.unread_titles),
                *((say("Rows with the error {}", code), count) for code, count in codes["errors"].most_common()),
                *((say("Rows with the warning {}", code), count) for code, count in codes["warnings"].most_common()),
            ]
        )
