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
from circulator.tables.csv_layout import Dialect, open_csv
from circulator.tables.form import Form
from circulator.tables.table import InputTable
from circulator.tables.text import marked_encoding
from circulator.tables.workbook.reader import open_workbook

Format = Literal["json", "csv", "xlsx"]
MEDIA_TYPES = {"json": JSON, "csv": CSV, "xlsx": XLSX}
_FORMATS = {
    **dict.fromkeys((CSV, "application/csv", "text/tab-separated-values"), CSV),
    **dict.fromkeys((LINES, "application/ndjson", "application/jsonl", "application/jsonlines"), LINES),
    **dict.fromkeys(("application/x-jsonlines", "application/json-lines", "application/x-jsonl"), LINES),
}
# This matches JSON that starts a line, or follows a comment. A cell of a CSV would have its quotes doubled.
_JSON_OBJECT = re.compile(r'(?:^|\*/)[ \t]*+(?:\[\s*+)?\{\s*+"[^"\n]++"\s*+:', re.MULTILINE)
# Windows gives Excel's type to any .csv file.
_DECIDED_BY_CONTENT = media.UNCHOSEN_TYPES | {"application/vnd.ms-excel"}


def file_format(file: IO[bytes], named: str) -> str:
    """JSON, LINES, CSV, or XLSX for any workbook."""
    file.seek(0)
    start = file.read(4096)
    if start.startswith(media.OFFICE_SIGNATURES):
        return XLSX
    advice = say("This route takes CSV, a workbook (.xlsx, .xls, .ods), a JSON array or JSON Lines.")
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
def opening(file: IO[bytes], found: str, form: Form, choices: Choices) -> Iterator[tuple[InputTable, Dialect | None]]:
    """A workbook, or a CSV with its dialect."""
    if found == XLSX:
        with open_workbook(file, form, choices) as table:
            yield table, None
    else:
        yield open_csv(file, form, choices)
