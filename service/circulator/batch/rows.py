"""One row of a batch, whatever its format, through the schema and the calculation of the single routes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import Annotated, Any, NamedTuple, TypedDict, get_origin, get_type_hints

from circulator.core import Bounds, Fault, Input, InvalidInputError, Notice, declarations
from circulator.core.declarations import instance_of
from circulator.core.faults import FieldError, field_errors
from circulator.core.load_errors import Allowance
from circulator.core.schema import InputSchema, Read, schema_of
from circulator.regulation import Catalogue, RuleSet, UnknownRuleSetError
from circulator.regulation.calculations import TERMS
from circulator.regulation.term import Remarks, Term

_NO_ID = object()
# Once a batch has listed this many faults, its later rows list only their first ones.
_FULLY_LISTED_FAULTS, _FAULTS_OF_LATER_ROWS = 10_000, 2
_PROGRESS_EVERY = 64
# Takes the number of rows that are done, and about how many there are.
Progress = Callable[[int, int], object]


class RowKeys(Input):
    """What a row may have beside the fields of its calculation."""

    id: Annotated[str | None, "Comes back with the row. A number is taken too."] = None
    rule_set: Annotated[str | None, Bounds(1, 64), "An id, a date or `current`, in place of the path's."] = None


class RowAnswer(Remarks, total=False):
    """With the values of the batch's term."""

    rule_set: str
    id: Annotated[str, "The row's own, as it was sent: a number comes back as a number."]
    row: Annotated[int, "On a bad row, or a table's: its position, from 1. Empty lines do not count."]
    errors: Annotated[list[FieldError], "On a bad row, in place of any result."]
    cells: Annotated[list[str], "For a table answered as JSON: the row's own cells, in the order of `columns`."]


class BatchSummary(TypedDict):
    rows: int
    succeeded: int
    failed: int


def batch_terms() -> dict[str, Term]:
    return {term.route: term for term in TERMS if term.in_batches}


class RowForm(NamedTuple):
    schema: InputSchema
    value_names: tuple[str, ...]
    # The values that a row goes without.
    months: list[str]


@cache
def row_form(term: Term) -> RowForm:
    hints = get_type_hints(term.gives)
    months = [key for key, hint in hints.items() if get_origin(hint) is list]
    # The contract has one row for all the calculations, so a generated client sends the fields of each.
    unset_keys = frozenset(name for each in batch_terms().values() for name in declarations(each.takes))
    return RowForm(
        schema_of(term.takes, RowKeys, unset_keys=unset_keys),
        term.columns or tuple(key for key in hints if key not in months),
        months,
    )


class Rows:
    """Answers the rows of one batch in turn, and counts them."""

    def __init__(self, term: Term, catalogue: Catalogue, rule_set: RuleSet, explain: bool, progress: Progress) -> None:
        self.rule_set, self.term, self._explain = rule_set, term, explain
        self.schema, self.value_names, self._months = row_form(term)
        self.count = self.expected = self.failed = self._listed = 0
        self.allowance, self._progress = Allowance(), progress
        self._used: dict[RuleSet, None] = {}
        # Also keeps `current` the same for a batch that runs over midnight.
        self.resolve = lru_cache(maxsize=4096)(catalogue.resolve)

    def summary(self) -> BatchSummary:
        return BatchSummary(rows=self.count, succeeded=self.count - self.failed, failed=self.failed)

    def status_warnings(self) -> list[Notice]:
        """Those of the rule sets that the rows were computed under."""
        return [warning for rule_set in self._used for warning in rule_set.warnings()]

    def answer(self, read: Read) -> RowAnswer:
        values, names, faults = read
        identifier, rule_set, term = values.pop("id", _NO_ID), self.rule_set, self.term
        if "rule_set" in values:
            try:
                rule_set = self.resolve(values.pop("rule_set"))
            except UnknownRuleSetError as error:
                faults.append(Fault("/rule_set", "unknown_rule_set", str(error)))
        answer: Any
        if len(faults) > self.allowance.most_faults:
            answer = self.refuse(faults)
        else:
            term = term.for_row(names) if term.for_row else term
            try:
                answer = term.answer(read, rule_set, self._explain)
            except InvalidInputError as error:
                answer = self.refuse(error.faults)
            else:
                self._count_row()
                self._used[rule_set] = None
                for key in self._months if term is self.term else ():
                    answer.pop(key, None)
        if identifier is not _NO_ID:
            answer["id"] = identifier
        return answer  # type: ignore[no-any-return]

    def answer_alike(self, columns: Mapping[str, Sequence[Any]]) -> list[RowAnswer]:
        """For a table's rows that all give these fields, each without a fault. What they share is decided once."""
        names = frozenset(columns)
        term = self.term.for_row(names) if self.term.for_row else self.term
        evaluate, rule_set, explain, answers = term.evaluate, self.rule_set, self._explain, []
        for row in zip(*columns.values(), strict=True):
            given = instance_of(term.takes, dict(zip(columns, row, strict=True)))
            try:
                answers.append(evaluate(given, names, [], rule_set, explain))
                self.count += 1
                self._used[rule_set] = None
            except InvalidInputError as error:
                answers.append(self.refuse(error.faults))
        for answer, key in product(answers, self._months if term is self.term else ()):
            answer.pop(key, None)
        self._progress(self.count, self.expected)
        return answers

    def refuse(self, faults: Iterable[Fault]) -> RowAnswer:
        self._count_row()
        errors = field_errors(faults, self.allowance.most_faults)
        self.failed, self._listed = self.failed + 1, self._listed + len(errors)
        if self._listed > _FULLY_LISTED_FAULTS:
            self.allowance.most_faults = _FAULTS_OF_LATER_ROWS
        return {"row": self.count, "errors": errors}

    def _count_row(self) -> None:
        self.count += 1
        if not self.count % _PROGRESS_EVERY:
            self._progress(self.count, self.expected)
