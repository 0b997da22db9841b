"""Reads and computes the rows of a comparison as a batch does, and keeps what a batch would throw away."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from circulator.autotests.columns import DECLARED, KNOWN_DIFFERENCE, declared_fields, passed_over
from circulator.autotests.comparison.outline import Outline, Outlines
from circulator.autotests.comparison.what_if import UnwordedWorking
from circulator.batch.row_terms import value_names
from circulator.batch.rows import LoadedRow, RowAnswer, Rows
from circulator.batch.table_batch import answered_groups
from circulator.regulation.term import Term
from circulator.regulation.term_list import CONSUMPTION, POWER, YEARLY
from circulator.tables.form import Form
from circulator.tables.sheets.sheet import groups
from circulator.tables.table import InputTable
from circulator.tables.values.cells import is_a_no

# A batch gives a building without a place its power alone. A row that declares one of these needs more.
_OF_THE_YEAR = frozenset(DECLARED + key for key in {*value_names(CONSUMPTION)} - {*value_names(POWER)})


class Computed(NamedTuple):
    """What a comparison needs of a good row, beside its answer."""

    loaded: LoadedRow
    outline: Outline
    value_by_symbol: dict[str, float | str]
    is_a_known_difference: bool


class ComparedRow(NamedTuple):
    answer: RowAnswer
    # Each field as the row writes it.
    written: Mapping[str, object]
    # A failed row has none.
    computed: Computed | None


class Recorder:
    """The extension of a batch that gives its rows declared values, and records their steps."""

    def __init__(self, explain: bool) -> None:
        self._explain = explain
        self._outlines = Outlines()
        self._by_position: dict[int, Computed] = {}

    def fields(self, term: Term) -> type:
        return declared_fields(term)

    def compute(self, row: LoadedRow) -> dict[str, Any]:
        if row.term.route == POWER.route and not row.names.isdisjoint(_OF_THE_YEAR):
            row = row._replace(term=YEARLY)
        why = spelling(row.more.get(KNOWN_DIFFERENCE))
        is_known = bool(why) and not is_a_no(why)
        if is_known:
            # An engine that lacks a case may well give NaN for it.
            row = row._replace(faults=[fault for fault in row.faults if not fault.pointer.startswith(f"/{DECLARED}")])
        rules = row.rules
        working = UnwordedWorking(rules)
        answer = row.term.evaluate(row.given, row.names, row.faults, rules, working)
        outline = self._outlines.of(working, rules.id)
        values = dict(zip(outline.symbols, [step.value for step in working.steps], strict=True))
        self._by_position[row.position] = Computed(row, outline, values, is_known)
        if self._explain:
            answer["steps"] = [working.in_words(step) for step in working.steps]
        return answer

    def take(self, position: int) -> Computed | None:
        """Hand over what was recorded of a row, and forget it."""
        return self._by_position.pop(position, None)


def _flatten(document: dict[str, Any]) -> None:
    """Move the fields of a nested case to the top level.

    A case may come back as it was downloaded, with an object of `inputs`, and a like one of `declared` values.
    """
    for name, prefix in (("inputs", ""), ("declared", DECLARED)):
        inner = document.get(name)
        # An object that would hide another key stays, and is refused as an unknown field.
        if type(inner) is dict and not any(prefix + key in document for key in inner):
            del document[name]
            document.update({prefix + key: value for key, value in inner.items()})


def json_groups(documents: Iterable[object], rows: Rows, recorder: Recorder) -> Iterator[list[ComparedRow]]:
    def compared(position: int, document: object) -> ComparedRow:
        written = document if isinstance(document, dict) else {}
        _flatten(written)
        for name in passed_over(rows.term).intersection(written):
            del written[name]
        return ComparedRow(rows.answer_document(document), written, recorder.take(position))

    return groups(compared(position, document) for position, document in enumerate(documents))


def table_groups(table: InputTable, form: Form, rows: Rows, recorder: Recorder) -> Iterator[list[ComparedRow]]:
    rows.expected = table.row_count
    positions: dict[str, list[int]] = {}
    for position, index in enumerate(table.columns.returned_titles):
        if meaning := table.columns.meanings.get(index):
            positions.setdefault(meaning.field, []).append(position)
    first_positions = [(name, places[0]) for name, places in positions.items()]
    in_several_columns = [(name, places) for name, places in positions.items() if len(places) > 1 and name != "id"]

    def compared(row: int, cells: Sequence[Any], answer: RowAnswer) -> ComparedRow:
        written = {name: cells[position] for name, position in first_positions}
        for name, places in in_several_columns:
            written[name] = [cells[position] for position in places if cells[position] != ""]
        if written.get("id", "") != "":
            answer["id"] = spelling(written["id"])
        return ComparedRow(answer, written, recorder.take(row))

    for group in answered_groups(table, form, rows):
        first_row = rows.count - len(group)
        yield [compared(row, cells, answer) for row, (cells, answer) in enumerate(group, start=first_row)]


def spelling(value: object) -> str:
    """Write a cell or a JSON value as a text. A sheet shows a whole number without decimals, though it is a float."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, list):
        return "+".join(map(spelling, value))
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value).removesuffix(".0")
