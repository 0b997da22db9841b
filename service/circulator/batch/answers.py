"""Writes the answers of a batch in any format, whichever one its rows came in."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count
from typing import IO, Literal

from circulator.batch import json_batch, summary
from circulator.batch.layout import ForPeople, ForPrograms
from circulator.batch.printed_columns import PrintedColumns, headlines
from circulator.batch.reading.form import table_form
from circulator.batch.row_terms import IN_WORDS
from circulator.batch.rows import RowAnswer, Rows
from circulator.batch.table_batch import AnsweredRow, answered_groups
from circulator.core import say
from circulator.files.media import CSV, JSON, LINES
from circulator.regulation.rule_sets.rule_set import STATUS_WARNINGS
from circulator.tables.dialect import Dialect
from circulator.tables.limits import write_within_limit
from circulator.tables.sheets.sheet import groups
from circulator.tables.table import InputTable
from circulator.tables.writing.csv_writer import CsvWriter
from circulator.tables.writing.workbook_writer import Decimals, SheetLayout, writing_workbook

# Values in these units are shown with two decimals. Flows and factors are small, and get three.
_LARGE_UNITS = ("_m", "_kpa", "_w", "_kwh", "_kg", "_c", "_k", "nref_h")

_Groups = Iterable[list[AnsweredRow]]


@dataclass(frozen=True)
class Output:
    target: IO[bytes]
    media_type: str
    dialect: Dialect
    layout: ForPrograms


def write_answers(answers: Iterator[RowAnswer], rows: Rows, output: Output) -> None:
    """Write the answers of rows that came as JSON. In a table too, only the id comes back beside the results."""
    if output.media_type in (JSON, LINES):
        parts = json_batch.as_document(answers, rows) if output.media_type == JSON else json_batch.as_lines(answers)
        write_within_limit(parts, output.target)
        return
    # The id is written as text, since a sheet would round a long number.
    answered: _Groups = groups(([str(answer.get("id", ""))], answer) for answer in answers)
    if output.media_type == CSV:
        _write_csv(["id"], _as_text(answered, CsvWriter(output.dialect)), rows, output)
    else:
        _write_workbook(["id"], answered, rows, output, None)


def write_table(table: InputTable, rows: Rows, output: Output) -> None:
    rows.expected = table.row_count
    own_titles = list(table.columns.returned_titles.values())
    answered: _Groups = answered_groups(table, table_form(rows.term), rows)
    if table.sheet and output.media_type in (CSV, JSON):
        answered = _as_text(answered, CsvWriter(output.dialect))
    if output.media_type == CSV:
        _write_csv(own_titles, answered, rows, output)
    elif output.media_type == JSON:
        results = _with_their_cells(answered, table)
        write_within_limit(json_batch.as_document(results, rows, table.remarks, columns=own_titles), output.target)
    else:
        _write_workbook(own_titles, answered, rows, output, table)


def _with_their_cells(answered: _Groups, table: InputTable) -> Iterator[dict[str, object]]:
    """Yield each row of a table as a JSON answer has it."""
    meanings = [table.columns.meanings.get(index) for index in table.columns.returned_titles]
    id_positions = [position for position, meaning in enumerate(meanings) if meaning and meaning.field == "id"]
    for number, (cells, answer) in enumerate(chain.from_iterable(answered), start=1):
        own_id = {"id": cells[id_positions[0]]} if id_positions else {}
        yield {**own_id, **answer, "row": number, "cells": cells}


def _as_text(answered: _Groups, writer: CsvWriter) -> _Groups:
    def text(cell: object) -> str:
        if type(cell) is float and cell.is_integer() and abs(cell) < 1e15:
            return writer.text(int(cell))
        return writer.text(cell)

    return ([([*map(text, cells)], answer) for cells, answer in group] for group in answered)


def _decimals(name: str) -> Literal[2, 3]:
    return 2 if name.endswith(_LARGE_UNITS) else 3


def _write_csv(own_titles: Sequence[str], answered: _Groups, rows: Rows, output: Output) -> None:
    writer = CsvWriter(output.dialect)
    layout = output.layout
    positions = count(1)
    header = [*own_titles, *map(writer.spelled_out, layout.titles(table_form(rows.term).results))]
    joined = output.dialect.delimiter.join

    def as_shown(values: Sequence[object]) -> str:
        """Round the values as a workbook shows them, since a CSV has no formats."""
        named = zip(rows.value_names, values, strict=True)
        shown = [round(value, _decimals(name)) if isinstance(value, float) else value for name, value in named]
        return writer.line_of_values(shown).removesuffix("\r\n")

    def lines() -> Iterator[str]:
        for group in answered:
            own = writer.lines([cells for cells, _ in group])
            numbers = [layout.values(answer, rows.value_names) for _, answer in group]
            values = map(as_shown, numbers) if isinstance(layout, ForPeople) else writer.figures(numbers)
            for cells, figures, (_, answer) in zip(own, values, group, strict=True):
                warnings = writer.message(layout.warnings(answer["warnings"])) if answer.get("warnings") else ""
                errors = writer.message(layout.errors(answer["errors"])) if "errors" in answer else ""
                number = str(layout.number(next(positions), answer))
                yield joined((cells, number, answer.get("rule_set", ""), figures, warnings, errors)) + "\r\n"

    write_within_limit(writer.encoded(header, lines()), output.target)


def _write_workbook(
    own_titles: Sequence[str], answered: _Groups, rows: Rows, output: Output, table: InputTable | None
) -> None:
    layout = output.layout
    header = [*own_titles, *layout.titles(table_form(rows.term).results)]
    main_values = headlines(rows.value_names)
    printed = PrintedColumns(len(own_titles), len(header), main_values, table)
    # The values come last but for the warnings and the errors.
    values = enumerate(rows.value_names, start=len(header) - 2 - len(rows.value_names))
    copied_values = enumerate((value.name for value in main_values), start=len(header) + 1)
    decimals: Decimals = {column: _decimals(name) for column, name in (*values, *copied_values)}
    title = say("3CL-DPE 2021: {}", say(IN_WORDS[rows.term.route]))
    sheet = SheetLayout(
        header=[*header, *printed.copy_titles],
        wide=printed.sentences,
        decimals=decimals,
        printout=printed.printout(title),
    )
    tally = summary.Tally(main_values[-1].name)
    with writing_workbook(output.target, sheet) as writer:
        for position, (cells, answer) in enumerate(chain.from_iterable(answered), start=1):
            tally.add(answer)
            # The rule set's status is in the summary. On a row it comes last, and takes no colour.
            warnings = sorted(answer.get("warnings", []), key=lambda warning: warning["code"] in STATUS_WARNINGS)
            errors = answer.get("errors", [])
            is_doubtful = bool(warnings) and warnings[0]["code"] not in STATUS_WARNINGS
            results = (
                layout.number(position, answer),
                answer.get("rule_set"),
                *layout.values(answer, rows.value_names),
            )
            row = [*cells, *results, layout.warnings(warnings), layout.errors(errors)]
            row += printed.copies(row)
            writer.add_row(row, bool(errors), marked=[len(header) - 2, len(row) - 1] if is_doubtful else [])
        writer.add_summary(summary.facts(table, rows, tally))
