"""Answers each row of a table, whatever file it came from and goes to."""

from collections.abc import Iterator, Sequence
from typing import Any

from circulator.batch.reading import other_lines
from circulator.batch.reading.unread_columns import UnreadColumns
from circulator.batch.reading.values import ValueReader
from circulator.batch.reading.wording import TableWording
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import Fault, Notice, say
from circulator.core.faults import field_errors
from circulator.core.messages import labelling
from circulator.core.schema import Loaded
from circulator.tables.form import Form
from circulator.tables.lines.line_kinds import LineKind
from circulator.tables.sheets.sheet import Line, is_empty, line_groups
from circulator.tables.table import InputTable

# A row's own cells come back with its answer, whose warnings include those on the table and on the row.
AnsweredRow = tuple[Sequence[Any], RowAnswer]


def answered_groups(table: InputTable, form: Form, rows: Rows) -> Iterator[list[AnsweredRow]]:
    batch = _TableBatch(table, form, rows)
    rows.hidden = table.body.hidden_count
    for lines in line_groups(table.lines(), width=len(table.columns.all)):
        yield list(zip(_own_cells(lines, table), batch.answers(lines), strict=True))


class _TableBatch:
    def __init__(self, table: InputTable, form: Form, rows: Rows) -> None:
        self._table = table
        self._rows = rows
        self._kinds = table.body.kinds
        self._width = len(table.columns.all)
        self._reader = ValueReader(table, form.titles, rows.schema, rows.resolve)
        self._unread_columns = UnreadColumns(table, form.titles, self._reader, rows.defaults)
        self._wording = TableWording(table, form.titles)

    def answers(self, lines: Sequence[Line]) -> list[RowAnswer]:
        cells = [line.texts for line in lines]
        is_even = {*map(len, cells)} == {self._width}
        if not is_even:
            cells = [_fitted(texts, self._width) for texts in cells]
        are_records = not self._kinds or not any(line.number in self._kinds for line in lines)
        with labelling(self._wording.labels):
            whole = self._reader.whole_columns(cells)
            answers = self._answers_at_once(whole, len(lines)) if is_even and are_records else None
            if not answers:
                reads = self._reader.read(cells, whole)
                answers = [self._answer(line, *read) for line, read in zip(lines, reads, strict=True)]
            for line, answer in zip(lines, answers, strict=True):
                answer["line"] = line.number
                if "errors" in answer:
                    answer["errors"] = self._wording.for_cells(answer["errors"])
            by_row = self._unread_columns.warnings(cells, whole)
        if by_row or self._table.warnings or self._table.body.doubts:
            for position, (line, answer) in enumerate(zip(lines, answers, strict=True)):
                self._add_doubts(line, answer, by_row.get(position, ()))
        return answers

    def _answers_at_once(self, whole: dict[str, Sequence[object]], count: int) -> list[RowAnswer] | None:
        """Answer some rows column by column, if each gives every field without a fault and none names a rule set."""
        defaults = self._rows.defaults.lacking_from(frozenset(whole))
        columns = whole | {name: [value] * count for name, value in defaults.items()}
        has_every_field = bool(whole) and len(whole) == len(self._table.columns.by_field)
        return self._rows.answer_alike(columns) if has_every_field and "rule_set" not in columns else None

    def _answer(self, line: Line, read: Loaded, warnings: list[Notice]) -> RowAnswer:
        kind = self._kinds.get(line.number, LineKind.RECORD)
        if kind is LineKind.RECORD:
            return self._answer_a_record(line, read, warnings)
        if kind not in other_lines.MAY_BE_A_RECORD:
            return self._rows.refuse([other_lines.fault_of(kind)])
        answer = self._answer_a_record(line, read, [other_lines.warning_of(kind), *warnings])
        if "errors" in answer:
            answer["errors"] = field_errors([other_lines.fault_of(kind)])
            answer.pop("warnings", None)
        return answer

    def _answer_a_record(self, line: Line, read: Loaded, warnings: list[Notice]) -> RowAnswer:
        if len(line.texts) != self._width:
            uneven = say("This row has {} cells and the header has {}.", len(line.texts), self._width)
            if not is_empty(left_over := line.texts[self._width :]):
                detail = say("Does a cell hold the delimiter without quotes? Left over: {}", ", ".join(left_over))
                return self._rows.refuse([Fault("", "too_many_cells", f"{uneven} {detail}")])
            detail = f"{uneven} {say('Check that its values are in the right columns.')}"
            warnings = [Notice(code="uneven_row", detail=detail), *warnings]
        answer = self._rows.answer(read)
        if warnings:
            answer["warnings"] = [*warnings, *answer.get("warnings", ())]
        return answer

    def _add_doubts(self, line: Line, answer: RowAnswer, of_its_columns: Sequence[Notice]) -> None:
        """Put the doubts on the table's reading before a row's other warnings. A mere note has its one fault."""
        is_no_record = line.number in self._kinds and "errors" in answer
        doubts = [*self._table.warnings, *self._table.body.doubts.get(line.number, ()), *of_its_columns]
        if doubts and not is_no_record:
            answer["warnings"] = [*doubts, *answer.get("warnings", ())]


def _fitted(cells: Sequence[str], width: int) -> list[str]:
    return [*cells[:width], *[""] * (width - len(cells))]


def _own_cells(lines: Sequence[Line], table: InputTable) -> list[Sequence[object]]:
    """Return the cells of each line that come back, which are all but a former answer's results."""
    rows = [_as_shown(line, table) if line.worded else line.values for line in lines]
    kept = table.columns.returned_titles
    if {*map(len, rows)} == {len(kept)} == {len(table.columns.all)}:
        return rows
    return [[row[index] if index < len(row) else "" for index in kept] for row in rows]


def _as_shown(line: Line, table: InputTable) -> list[object]:
    """Return a line's values. A number that was read with its format's words keeps them, to be read again."""
    values = list(line.values)
    for index in table.columns.meanings.keys() & line.worded:
        values[index] = line.texts[index]
    return values
