"""Reads and computes the rows of a comparison as a batch does, and keeps what a batch would throw away."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import IO, Any, NamedTuple

from circulator.autotests.columns import DECLARED, declared_names, passed_over
from circulator.autotests.comparison.outline import Outlines
from circulator.batch import json_batch
from circulator.batch.calculations import value_names
from circulator.batch.rows import RowAnswer, Rows
from circulator.batch.table_batch import answered_groups
from circulator.core import Fault, Working
from circulator.core.schema import Loaded
from circulator.regulation import RuleSet
from circulator.regulation.calculations import CONSUMPTION, POWER, YEARLY
from circulator.regulation.term import Term
from circulator.tables.form import Form
from circulator.tables.sheet import groups
from circulator.tables.table import InputTable

# A batch gives a building without a place its power alone. A row that declares one of these needs more.
_OF_THE_YEAR = frozenset(DECLARED + key for key in {*value_names(CONSUMPTION)} - {*value_names(POWER)})


class ComparedRow(NamedTuple):
    # This is the row as a batch answers it. A good row also has its `declared` values, its `given` input, and the
    # `outline` and the `step_values` of its calculation.
    answer: dict[str, Any]
    # Each field as the row writes it.
    written: Mapping[str, object]


class _UnwordedWorking(Working):
    """A working that does not word its steps, which would take several times as long as the calculation."""

    def finish(self, answer: Any) -> None:
        answer["warnings"] = self.warnings


class ComparedRows(Rows):
    """The rows of a comparison. Each is answered as in a batch, and also keeps its declared values and its steps."""

    @cached_property
    def _outlines(self) -> Outlines:
        return Outlines()

    @cached_property
    def _declared_names(self) -> list[str]:
        return declared_names(self.term)

    def answer_document(self, document: object) -> RowAnswer:
        if isinstance(document, dict):
            _flatten(document)
            for name in passed_over(self.term).intersection(document):
                del document[name]
        answer: Any = super().answer_document(document)
        answer["written"] = document
        return answer  # type: ignore[no-any-return]

    def answer(self, read: Loaded) -> RowAnswer:
        declared = {name: read.values.pop(name) for name in self._declared_names if name in read.values}
        answer: Any = super().answer(read)
        answer["declared"] = declared
        return answer  # type: ignore[no-any-return]

    def answer_alike(self, columns: Mapping[str, Sequence[object]]) -> list[RowAnswer]:
        names = [name for name in columns if name.startswith(DECLARED)]
        answers: list[Any] = super().answer_alike(columns)
        for answer, *values in zip(answers, *(columns[name] for name in names), strict=True):
            answer["declared"] = dict(zip(names, values, strict=True))
        return answers

    def _term_for(self, names: frozenset[str]) -> Term:
        if self.term is CONSUMPTION and not names.isdisjoint(_OF_THE_YEAR):
            return YEARLY
        return super()._term_for(names)

    def _compute(
        self, term: Term, given: object, names: frozenset[str], faults: list[Fault], rules: RuleSet
    ) -> dict[str, Any]:
        working = _UnwordedWorking(explain=True, sections=rules.sections, constants=rules.printed_values)
        answer = term.evaluate(given, names, faults, rules, working)
        answer["given"] = given
        outline = self._outlines.of(working, rules.id)
        answer["outline"] = outline
        answer["step_values"] = dict(zip(outline.symbols, [step.value for step in working.steps], strict=True))
        if self._explain:
            answer["steps"] = [working.in_words(step) for step in working.steps]
        return answer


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


def json_groups(source: IO[bytes], rows: ComparedRows, is_array: bool) -> Iterator[list[ComparedRow]]:
    answers: Iterator[Any] = json_batch.answers(source, rows, is_array)
    return groups(ComparedRow(answer, answer.pop("written", {})) for answer in answers)


def table_groups(table: InputTable, form: Form, rows: ComparedRows) -> Iterator[list[ComparedRow]]:
    rows.expected = table.row_count
    positions: dict[str, list[int]] = {}
    for position, index in enumerate(table.columns.returned_titles):
        if meaning := table.columns.meanings.get(index):
            positions.setdefault(meaning.field, []).append(position)
    first_positions = [(name, places[0]) for name, places in positions.items()]
    in_several_columns = [(name, places) for name, places in positions.items() if len(places) > 1 and name != "id"]

    def compared(cells: Sequence[Any], answer: Any) -> ComparedRow:
        written = {name: cells[position] for name, position in first_positions}
        for name, places in in_several_columns:
            written[name] = [cells[position] for position in places if cells[position] != ""]
        if written.get("id", "") != "":
            answer["id"] = spelling(written["id"])
        return ComparedRow(answer, written)

    for group in answered_groups(table, form, rows):
        yield [compared(cells, answer) for cells, answer in group]


def spelling(value: object) -> str:
    """Write a cell or a JSON value as a text. A sheet shows a whole number without decimals, though it is a float."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, list):
        return "+".join(map(spelling, value))
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value).removesuffix(".0")
