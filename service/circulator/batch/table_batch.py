"""Answers each row of a table, whatever file it came from and goes to."""

from collections.abc import Iterator, Sequence
from typing import Any

from circulator.batch.reading.unread_columns import TOTAL_ROW, Doubts
from circulator.batch.reading.values import ValueReader
from circulator.batch.reading.wording import TableWording
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import Fault, Notice, say
from circulator.core.faults import field_errors
from circulator.core.messages import labelling
from circulator.core.schema import Loaded
from circulator.tables.form import Form
from circulator.tables.sheet import Line, groups, is_empty
from circulator.tables.table import InputTable, is_total

# The cells that come back, and the answer, whose warnings include those on the table and the row.
AnsweredRow = tuple[Sequence[Any], RowAnswer]


def answered_groups(table: InputTable, form: Form, rows: Rows) -> Iterator[list[AnsweredRow]]:
    reader = ValueReader(table, form.titles, rows.schema, rows.resolve)
    doubts = Doubts(table, form.titles, reader, rows)
    wording = TableWording(table, form.titles)
    width = len(table.columns.all)
    kept = table.columns.returned_titles
    for group in groups(table.lines()):
        texts = [line.texts for line in group]
        owns = [_as_shown(line, table) if line.worded else line.values for line in group]
        is_even = {*map(len, texts)} == {width}
        fitted = texts if is_even else [_fitted(cells, width) for cells in texts]
        with labelling(wording.labels):
            whole = reader.whole_columns(fitted)
            alike = whole | {
                name: [value] * len(group) for name, value in rows.defaults.lacking_from(frozenset(whole)).items()
            }
            if is_even and whole and len(whole) == len(table.columns.by_field) and "rule_set" not in alike:
                answers = rows.answer_alike(alike)
            else:
                reads = reader.read(fitted, whole)
                answers = [_answer(cells, width, *read, rows) for cells, read in zip(texts, reads, strict=True)]
            for answer, line in zip(answers, group, strict=True):
                answer["line"] = line.number
                if "errors" in answer:
                    answer["errors"] = wording.for_cells(answer["errors"])
            doubts.add(fitted, answers)
        if table.warnings:
            for answer in answers:
                answer["warnings"] = [*table.warnings, *answer.get("warnings", ())]
        if not is_even or len(kept) < width:
            owns = [[own[index] if index < len(own) else "" for index in kept] for own in owns]
        yield [*zip(owns, answers, strict=True)]


def _as_shown(line: Line, table: InputTable) -> list[object]:
    """Return a line's values. A number that was read with its format's words keeps them, to be read again."""
    values = list(line.values)
    for index in table.columns.meanings.keys() & line.worded:
        values[index] = line.texts[index]
    return values


def _fitted(cells: Sequence[str], width: int) -> list[str]:
    return [*cells[:width], *[""] * (width - len(cells))]


def _answer(cells: list[str], width: int, read: Loaded, doubts: list[Notice], rows: Rows) -> RowAnswer:
    if len(cells) != width:
        uneven = say("This row has {} cells and the header has {}.", len(cells), width)
        if not is_empty(cells[width:]):
            detail = say("Does a cell hold the delimiter without quotes? Left over: {}", ", ".join(cells[width:]))
            return rows.refuse([Fault("", "too_many_cells", f"{uneven} {detail}")])
        detail = f"{uneven} {say('Check that its values are in the right columns.')}"
        doubts = [Notice(code="uneven_row", detail=detail), *doubts]
    answer = rows.answer(read)
    if "errors" in answer and answer["errors"][-1]["code"] == "required" and is_total(cells):
        detail = say(TOTAL_ROW)
        answer["errors"] = field_errors([Fault("", "total_row", detail)])
    if doubts:
        answer["warnings"] = [*doubts, *answer.get("warnings", ())]
    return answer
