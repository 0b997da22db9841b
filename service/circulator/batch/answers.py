"""Writes the answers of a batch in any format, whichever one its rows came in."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from typing import IO

from circulator.batch import json_batch, summary
from circulator.batch.rows import RowAnswer, Rows
from circulator.batch.table_batch import AnsweredRow, answered_groups, errors_cell, notices_cell, table_form
from circulator.core.media import CSV, JSON, LINES
from circulator.regulation.rule_sets.rule_set import STATUS_WARNINGS
from circulator.tables.csv_layout import Dialect
from circulator.tables.csv_writer import CsvWriter
from circulator.tables.limits import write_within_limit
from circulator.tables.table import Table, groups
from circulator.tables.workbook.writer import writing_workbook

_Groups = Iterable[list[AnsweredRow]]


def write_answers(answers: Iterator[RowAnswer], rows: Rows, target: IO[bytes], wanted: str, dialect: Dialect) -> None:
    """For rows that came as JSON. As in JSON, only the id comes back beside the results."""
    if wanted in (JSON, LINES):
        write_within_limit(
            json_batch.as_document(answers, rows) if wanted == JSON else json_batch.as_lines(answers), target
        )
        return
    header = ("id", *table_form(rows.term).results)
    # As text, since a sheet would round a long number.
    answered: _Groups = groups(([str(each.get("id", ""))], each) for each in answers)
    if wanted == CSV:
        _write_csv(header, _as_text(answered, CsvWriter(dialect)), rows, target, dialect)
    else:
        _write_workbook(header, answered, rows, target, None)


def write_table(table: Table, rows: Rows, target: IO[bytes], wanted: str, dialect: Dialect) -> None:
    columns = list(table.columns.kept.values())
    rows.expected, header = table.row_count, [*columns, *table_form(rows.term).results]
    answered: _Groups = answered_groups(table, rows)
    if table.sheet and wanted in (CSV, JSON):
        answered = _as_text(answered, CsvWriter(dialect))
    if wanted == CSV:
        _write_csv(header, answered, rows, target, dialect)
    elif wanted == JSON:
        numbered = enumerate(chain.from_iterable(answered), start=1)
        readings = [table.columns.readings.get(index) for index in table.columns.kept]
        ids = [position for position, each in enumerate(readings) if each and each.field == "id"]
        results = (
            {**({"id": cells[ids[0]]} if ids else {}), **answer, "row": number, "cells": cells}
            for number, (cells, answer) in numbered
        )
        write_within_limit(json_batch.as_document(results, rows, table.remarks, columns=columns), target)
    else:
        _write_workbook(header, answered, rows, target, table)


def _as_text(answered: _Groups, writer: CsvWriter) -> _Groups:
    def text(cell: object) -> str:
        return writer.text(int(cell) if type(cell) is float and cell.is_integer() and abs(cell) < 1e15 else cell)

    return ([([*map(text, cells)], answer) for cells, answer in group] for group in answered)


def _write_csv(header: Sequence[str], answered: _Groups, rows: Rows, target: IO[bytes], dialect: Dialect) -> None:
    writer, delimiter, numbers = CsvWriter(dialect), dialect.delimiter, count(1)

    def lines() -> Iterator[str]:
        for group in answered:
            own = writer.lines([cells for cells, _ in group])
            values = writer.figures([[*map(answer.get, rows.value_names)] for _, answer in group])
            for cells, figures, (_, answer) in zip(own, values, group, strict=True):
                warnings = writer.message(notices_cell(answer["warnings"])) if answer.get("warnings") else ""
                errors = writer.message(errors_cell(answer["errors"])) if "errors" in answer else ""
                yield (
                    delimiter.join((cells, str(next(numbers)), answer.get("rule_set", ""), figures, warnings, errors))
                    + "\r\n"
                )

    write_within_limit(writer.encoded(header, lines()), target)


def _write_workbook(
    header: Sequence[str], answered: _Groups, rows: Rows, target: IO[bytes], table: Table | None
) -> None:
    by_error, by_warning = Counter[str](), Counter[str]()
    with writing_workbook(target, header, wide=range(len(header))[-2:]) as writer:
        for number, (cells, answer) in enumerate(chain.from_iterable(answered), start=1):
            # The rule set's status is in the summary. On a row it comes last, and takes no colour.
            warnings = sorted(answer.get("warnings", ()), key=lambda each: each["code"] in STATUS_WARNINGS)
            is_doubtful = bool(warnings) and warnings[0]["code"] not in STATUS_WARNINGS
            said = notices_cell(warnings), errors_cell(answer.get("errors", ()))
            results = (number, answer.get("rule_set"), *map(answer.get, rows.value_names), *said)
            writer.add_row((*cells, *results), "errors" in answer, marked=[len(header) - 2] if is_doubtful else [])
            by_error.update({each["code"] for each in answer.get("errors", ())})
            by_warning.update({each["code"] for each in warnings})
        writer.add_summary(summary.facts(table, rows, by_error, by_warning))
