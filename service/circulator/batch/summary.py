"""What is said once of a whole batch: how its table was read, and what its rows met."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from circulator import __version__
from circulator.batch.reading.form import table_form
from circulator.batch.row_terms import IN_WORDS
from circulator.batch.rows import Rows
from circulator.core import Notice, Templates, say
from circulator.core.faults import without_repeats
from circulator.tables.table import InputTable

Fact = tuple[str, str | float]
_MOST_REMARKS = 50
_OF_OTHER_LINES = frozenset({"total_row", "note_row", "header_row"})
# The commonest codes, each in words that complete "Rows with".
_CODES: Templates = {
    "required": "a missing value",
    "wrong_type": "an unreadable value",
    "unknown_value": "an unknown value",
    "out_of_range": "a value out of range",
    "conflict": "values that disagree",
    "ambiguous_number": "an ambiguous number",
    "total_row": "totals",
    "note_row": "only a note",
    "unread_column": "a column that is not read",
    "implausible_value": "an unlikely value",
    "several_emitter_types": "several emitter types",
    "individual_heating": "individual heating in a block",
    "electric_heating": "electric heating",
    "flat_on_collective_heating": "a lone flat on collective heating",
    "provisional_rule_set": "a provisional rule set",
}


def remarks(table: InputTable | None, rows: Rows) -> list[Notice]:
    """List what is said of the whole batch. Call it once all the rows are answered."""
    return [*without_repeats(table.remarks if table else ())[:_MOST_REMARKS], *rows.status_warnings()]


def read_columns(table: InputTable) -> list[tuple[str, str]]:
    """List the title of each column that was read, with its field."""
    return [(column.label, column.meaning.field) for column in table.columns.all if column.meaning]


class Tally:
    """What the rows of a workbook add up to."""

    def __init__(self, energy_key: str) -> None:
        self._energy_key = energy_key
        self.succeeded = 0
        self.failed = 0
        self.other_lines = 0
        self.kwh = 0.0
        self.without_kwh = 0
        # The number of rows that have each code.
        self.errors = Counter[str]()
        self.warnings = Counter[str]()

    def add(self, answer: Mapping[str, Any]) -> None:
        errors = {error["code"] for error in answer.get("errors", ())}
        warnings = {warning["code"] for warning in answer.get("warnings", ())}
        self.errors.update(errors)
        self.warnings.update(warnings)
        if not _OF_OTHER_LINES.isdisjoint(errors | warnings):
            self.other_lines += 1
        elif errors:
            self.failed += 1
        else:
            self.succeeded += 1
            self.kwh += answer.get(self._energy_key, 0)
            self.without_kwh += self._energy_key not in answer


def facts(table: InputTable | None, rows: Rows, tally: Tally) -> Iterator[Fact]:
    """Yield the lines of a workbook's summary."""
    yield say("Rows"), rows.count
    yield say("Succeeded"), tally.succeeded
    yield say("Failed"), tally.failed
    if tally.other_lines:
        yield say("Notes, totals and titles, which count in neither"), tally.other_lines
    if tally.without_kwh < tally.succeeded:
        yield say("Total consumption of those that succeeded (kWh/year)"), round(tally.kwh, 2)
    if tally.without_kwh:
        yield say("Rows without a place, and so without a consumption"), tally.without_kwh
    yield say("Calculation"), say(IN_WORDS.get(rows.term.route, rows.term.route))
    yield say("Rule set, unless a row names one"), rows.rule_set.id
    yield from ((say("Warning"), remark["detail"]) for remark in remarks(table, rows))
    for code, count in tally.errors.most_common():
        yield _counted(code) if code in _CODES else say("Rows with the error {}", code), count
    for code, count in tally.warnings.most_common():
        yield _counted(code) if code in _CODES else say("Rows with the warning {}", code), count
    label = table_form(rows.term).titles.label
    if table:
        if table.sheet:
            yield say("Sheet read"), table.sheet
        yield say("Line of the titles"), table.header_line
        yield say("Title lines left out"), table.title_lines
        yield from ((say("Column read as {}", label(field)), title) for title, field in read_columns(table))
        yield from ((say("Column not read"), title) for title in table.unread_titles)
    yield from ((say("Value set for {}", label(field)), text) for field, text in rows.defaults.given)
    yield say("Version of circulator"), __version__


def _counted(code: str) -> str:
    return say("Rows with {} ({})", say(_CODES[code]), code)
