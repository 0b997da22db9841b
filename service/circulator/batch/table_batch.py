"""Answers each row of a table, whatever file it came from and goes to."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from typing import Any

from circulator.batch.calculations import RowKeys, row_schema, term_for_row, value_names
from circulator.batch.reading.cells import Setting
from circulator.batch.reading.defaults import Defaults
from circulator.batch.reading.unread_columns import TOTAL_ROW, Doubts
from circulator.batch.reading.values import CellReader
from circulator.batch.reading.vocabulary import is_plainly_own, result_title, words_for
from circulator.batch.reading.wording import TableWording
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import Fault, Notice, field_specs, refuse, say
from circulator.core.faults import field_errors
from circulator.core.messages import labelling
from circulator.core.schema import Loaded
from circulator.dpe.document import FLAT_ROWS
from circulator.regulation import Catalogue, UnknownRuleSetError
from circulator.regulation.place_checks import usual_fields_lacking
from circulator.regulation.term import Term
from circulator.tables.choices import Choices, Pair
from circulator.tables.columns import Form
from circulator.tables.table import InputTable, groups, is_empty, is_total
from circulator.tables.titles import Titles

# The cells that come back, and the answer, whose warnings include those on the table and the row.
AnsweredRow = tuple[Sequence[Any], RowAnswer]


@cache
def table_form(term: Term, more_fields: Callable[[Term], type] | None = None) -> Form:
    results = ("row", "rule_set", *value_names(term), "warnings", "errors")

    def lacks(names: frozenset[str]) -> list[str]:
        needs = term_for_row(term, names).unmet_needs(names)
        fields = [need for need in needs if isinstance(need, str)]
        lacks_a_place = len(fields) < len(needs)
        return fields + usual_fields_lacking(names) if lacks_a_place else fields

    specs = row_schema(term, more_fields).specs
    words = {name: words_for(name, term.takes) for name in specs}
    fields = {name: field for name, field in specs.items() if name not in field_specs(RowKeys)}
    titles = Titles(fields, words, is_plainly_own, results, result_title)
    return Form(titles, results, lacks, dated="rule_set", restated="department", foreign=_open_data)


def defaults_for(term: Term, given: Sequence[Pair], choices: Choices, catalogue: Catalogue) -> Defaults:
    defaults = Defaults(given, Setting(row_schema(term), table_form(term).titles, catalogue.resolve, choices.roles))
    try:
        if named := defaults.values.get("rule_set"):
            catalogue.resolve(str(named))
    except UnknownRuleSetError as error:
        refuse("unknown_rule_set", str(error), "?set")
    return defaults


def _open_data(names: Collection[str]) -> str:
    return say(FLAT_ROWS) if "numero_dpe" in names and any(name.startswith("etiquette_") for name in names) else ""


def answered_groups(table: InputTable, form: Form, rows: Rows) -> Iterator[list[AnsweredRow]]:
    reader = CellReader(table, form.titles, rows.schema, rows.resolve)
    doubts = Doubts(table, reader, rows)
    wording = TableWording(table, form.titles)
    width = len(table.columns.header)
    kept = table.columns.kept
    for group in groups(table.rows()):
        texts, owns, lines = zip(*group, strict=True)
        is_even = {*map(len, texts)} == {width}
        fitted = texts if is_even else [_fitted(cells, width) for cells in texts]
        with labelling(wording.labels):
            whole = reader.whole_columns(fitted)
            alike = whole | {
                name: [value] * len(group) for name, value in rows.defaults.lacking_from(frozenset(whole)).items()
            }
            if is_even and whole and len(whole) == len(table.columns.fields) and "rule_set" not in alike:
                answers = rows.answer_alike(alike)
            else:
                reads = reader.read(fitted, whole)
                answers = [_answer(cells, width, *read, rows) for cells, read in zip(texts, reads, strict=True)]
            for answer, line in zip(answers, lines, strict=True):
                answer["line"] = line
                if "errors" in answer:
                    answer["errors"] = wording.for_cells(answer["errors"])
            doubts.add(fitted, answers)
        if table.warnings:
            for answer in answers:
                answer["warnings"] = [*table.warnings, *answer.get("warnings", ())]
        if not is_even or len(kept) < width:
            owns = tuple([own[index] if index < len(own) else "" for index in kept] for own in owns)
        yield [*zip(owns, answers, strict=True)]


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
