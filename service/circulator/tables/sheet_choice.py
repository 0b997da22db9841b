"""Which sheet of a workbook holds the table, and under which delimiter a CSV does."""

from collections.abc import Sequence

from circulator.core import InvalidInputError, Notice, quoted, refuse, say
from circulator.core.faults import TooLargeError
from circulator.files.advice import advised
from circulator.tables.choices import Choices
from circulator.tables.dialect import Dialect
from circulator.tables.form import Form
from circulator.tables.lines.header import TitleLine, find_title_line, read_header
from circulator.tables.sheets.csv_reader import CsvFile
from circulator.tables.sheets.sheet import HEADER_WITHIN_LINES, Checkpoint, Line, Sheet
from circulator.tables.table import InputTable, read_table

# This many texts are tried as titles, in all the sheets of a workbook together.
_MOST_TEXTS_WEIGHED = 20_000
_MOST_SHEETS_NAMED = 9


def table_of_a_csv(source: CsvFile, form: Form, choices: Choices, checkpoint: Checkpoint) -> tuple[InputTable, Dialect]:
    by_delimiter = {
        sheet.delimiter: found
        for sheet in source.sheets()
        if (found := find_title_line(sheet, form, choices, _MOST_TEXTS_WEIGHED, checkpoint))
    }
    if not by_delimiter:
        detail = say("Read as CSV, the file has no header in its first {} lines.", HEADER_WITHIN_LINES)
        raise InvalidInputError([form.no_header(detail)])

    def merit(delimiter: str) -> tuple[object, ...]:
        found = by_delimiter[delimiter]
        return found.rank, -found.line.number, len(found.line.texts)

    delimiter = max(by_delimiter, key=merit)
    table = read_table(by_delimiter[delimiter], form, choices, checkpoint, delimiter)
    return table, source.dialect(delimiter, table.roles)


def table_of_a_workbook(sheets: Sequence[Sheet], form: Form, choices: Choices, checkpoint: Checkpoint) -> InputTable:
    """Read the sheet that the caller names, or else the first visible one whose header has the fields."""
    names = [sheet.name or "" for sheet in sheets]
    if choices.sheet is not None and choices.sheet not in names:
        detail = say("There is no sheet {}. The sheets are: {}.", quoted(choices.sheet), ", ".join(map(quoted, names)))
        refuse("unknown_value", detail, "?sheet")
    searched = [sheet for sheet in sheets if choices.sheet in (None, sheet.name)]
    most_texts = _MOST_TEXTS_WEIGHED // max(1, len(searched))
    candidates = [
        found for sheet in searched if (found := find_title_line(sheet, form, choices, most_texts, checkpoint))
    ]
    if not candidates:
        detail = say("No sheet has a header in its first {} rows.", HEADER_WITHIN_LINES)
        raise InvalidInputError([form.no_header(detail)])

    chosen, others = _best_of(candidates, form, choices, most_texts)
    table = read_table(chosen, form, choices, checkpoint)
    table.sheets = names
    if others:
        listed = ", ".join(quoted(found.sheet.name or "") for found in others[:_MOST_SHEETS_NAMED])
        detail = say("Only the sheet {} is read, not {}.", quoted(table.sheet or ""), listed)
        table.warnings.append(Notice(code="unread_sheet", detail=detail))
        table.remarks.append(Notice(code="unread_sheet", detail=advised(detail, "sheet")))
    return table


def _best_of(
    candidates: list[TitleLine], form: Form, choices: Choices, most_columns: int
) -> tuple[TitleLine, list[TitleLine]]:
    """Return the sheet to read, and the others that could be computed too."""
    if len(candidates) == 1:
        return candidates[0], []
    with_fields = [(found, _fields_of(found, form, choices, most_columns)) for found in candidates]
    if usable := [found for found, fields in with_fields if form.is_met_by(fields)]:
        chosen = max(usable, key=lambda found: not found.sheet.is_hidden)
        return chosen, [found for found in usable if found is not chosen]
    titled = [found for found, fields in with_fields if fields]
    return max(titled or candidates, key=lambda found: (not found.sheet.is_hidden, found.rank)), []


def _fields_of(found: TitleLine, form: Form, choices: Choices, most_columns: int) -> set[str]:
    """Return the fields that a sheet has among its first columns. A header that is beyond the limits has none."""
    lines = [Line(line.number, line.texts[:most_columns], ()) for line in found.lines]
    try:
        return set(read_header(found._replace(lines=lines), form, choices).fields(form, choices).values())
    except TooLargeError:
        return set()
