"""Answers each row of a table, whatever file it came from and goes to."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from circulator.batch.cells import CellReader
from circulator.batch.columns import Form
from circulator.batch.rows import RowAnswer, Rows, row_form
from circulator.batch.table import Table, groups, is_empty
from circulator.batch.titles import Titles
from circulator.core import Fault, Notice, declarations, say
from circulator.core.faults import field_errors
from circulator.regulation.term import Term
from circulator.schemas.strict import Read

_IS_TOTAL = re.compile(r"\s*(grand |sous[- ]|sub-?)?(total|totaux|somme|sum)(?![a-z])", re.IGNORECASE).match

# The cells that come back, and the answer, whose warnings include those on the table and the row.
AnsweredRow = tuple[Sequence[Any], RowAnswer]


@cache
def table_form(term: Term) -> Form:
    results = ("row", "rule_set", *row_form(term).value_names, "warnings", "errors")

    def suffice(names: frozenset[str]) -> bool:
        return not term.lacks((term.for_row(names) if term.for_row else term).usual_needs, names)

    return Form(Titles(declarations(term.takes), results), results, suffice)


def answered_groups(table: Table, rows: Rows) -> Iterator[list[AnsweredRow]]:
    reader = CellReader(table, table_form(rows.term).titles, rows.schema, rows.resolve)
    width, kept = len(table.columns.header), table.columns.kept
    for group in groups(table.rows()):
        reads = reader.read_many(
            [_fitted(cells, width) if len(cells) != width else cells for cells, _ in group], rows.allowance.most_faults
        )
        answered: list[AnsweredRow] = []
        for (cells, own), (read, doubts) in zip(group, reads, strict=True):
            if len(cells) == width:
                answer = rows.answer(read)
            else:
                (answer, doubts), own = _uneven(cells, width, read, doubts, rows), _fitted(own, width)
            if "errors" in answer and answer["errors"][-1]["code"] == "required" and _IS_TOTAL("".join(cells[:3])):
                detail = say("This looks like a row of totals, not a building. Leave it out.")
                answer["errors"] = field_errors([Fault("", "total_row", detail)])
            if doubts or table.warnings:
                answer["warnings"] = [*table.warnings, *doubts, *answer.get("warnings", ())]
            answered.append((own if len(kept) == width else [own[index] for index in kept], answer))
        yield answered


def _fitted(cells: Sequence[Any], width: int) -> list[Any]:
    return [*cells[:width], *[""] * (width - len(cells))]


def _uneven(
    cells: list[str], width: int, read: Read, doubts: Sequence[Notice], rows: Rows
) -> tuple[RowAnswer, list[Notice]]:
    uneven = say("This row has {} cells and the header has {}.", len(cells), width)
    if not is_empty(cells[width:]):
        detail = say("Does a cell hold the delimiter without quotes? Left over: {}", ", ".join(cells[width:]))
        return rows.refuse([Fault("", "too_many_cells", f"{uneven} {detail}")]), []
    detail = f"{uneven} {say('Check that its values are in the right columns.')}"
    return rows.answer(read), [Notice(code="uneven_row", detail=detail), *doubts]


def messages(answer: Any) -> tuple[str, str]:
    """The cells of `warnings` and `errors`."""
    notices = [f"{each['code']}: {each['detail']}" for each in answer.get("warnings", ())]
    errors = [f"{each['code']}: {each['pointer'][1:] or 'row'}: {each['detail']}" for each in answer.get("errors", ())]
    return " | ".join(notices), " | ".join(errors)
