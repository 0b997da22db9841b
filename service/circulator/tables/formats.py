"""What format a file of rows is in, and how to open one that is a table."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Literal

from circulator.core import UnreadableFileError, refuse, say
from circulator.files import media
from circulator.files.advice import advised
from circulator.files.media import CSV, JSON, LINES, XLSX
from circulator.tables.choices import Choices
from circulator.tables.dialect import Dialect
from circulator.tables.form import Form
from circulator.tables.sheet_choice import table_of_a_csv, table_of_a_workbook
from circulator.tables.sheets.csv_reader import CsvFile
from circulator.tables.sheets.sheet import Checkpoint
from circulator.tables.sheets.text import marked_encoding
from circulator.tables.sheets.workbook_reader import open_workbook
from circulator.tables.table import InputTable

Format = Literal["json", "csv", "xlsx"]
MEDIA_TYPES = {"json": JSON, "csv": CSV, "xlsx": XLSX}
_FORMATS = {
    **dict.fromkeys((CSV, "application/csv", "text/tab-separated-values"), CSV),
    **dict.fromkeys((LINES, "application/ndjson", "application/jsonl", "application/jsonlines"), LINES),
    **dict.fromkeys(("application/x-jsonlines", "application/json-lines", "application/x-jsonl"), LINES),
}
# Matches JSON that starts a line, or follows a comment. A cell of a CSV would have its quotes doubled.
_JSON_OBJECT = re.compile(r'(?:^|\*/)[ \t]*+(?:\[\s*+)?\{\s*+"[^"\n]++"\s*+:', re.MULTILINE)
# Windows gives Excel's type to any .csv file.
_DECIDED_BY_CONTENT = media.UNCHOSEN_TYPES | {"application/vnd.ms-excel"}


def file_format(file: IO[bytes], named: str) -> str:
    """Return JSON, LINES, CSV, or XLSX for any workbook. `named` is the media type that came with the file."""
    file.seek(0)
    start = file.read(4096)
    if start.startswith(media.OFFICE_SIGNATURES):
        return XLSX
    advice = say("Send CSV, a workbook (.xlsx, .xls, .ods), a JSON array or JSON Lines.")
    media.refuse_binary(start, advice)
    text = start.decode(marked_encoding(file), "ignore").lstrip()
    first = text[:1]
    if media.is_json(named):
        return JSON
    if named not in _FORMATS and named not in _DECIDED_BY_CONTENT:
        raise media.unsupported(named, advice)
    if first == "<":
        raise media.unsupported(say("XML or HTML"), advised(advice, "dpe"))
    if found := _FORMATS.get(named) or {"[": JSON, "{": LINES}.get(first):
        return found
    if _JSON_OBJECT.search(text):
        raise UnreadableFileError("invalid_json", say("The JSON is not valid: a text or a comment stands before it."))
    return CSV


def refuse_needless(choices: Choices, found: str) -> None:
    if choices.sheet is not None and found != XLSX:
        refuse("conflict", say("Only a workbook has sheets."), "?sheet")
    if (choices.read or choices.ignore) and found in (JSON, LINES):
        refuse("conflict", say("Only a table has columns."), "?read" if choices.read else "?ignore")


@contextmanager
def opening(
    file: IO[bytes], found: str, form: Form, choices: Choices, checkpoint: Checkpoint
) -> Iterator[tuple[InputTable, Dialect | None]]:
    """Open a workbook, or a CSV with its dialect, as a table."""
    if found == XLSX:
        with open_workbook(file, checkpoint) as sheets:
            yield table_of_a_workbook(sheets, form, choices, checkpoint), None
    else:
        yield table_of_a_csv(CsvFile(file), form, choices, checkpoint)
