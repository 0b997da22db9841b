"""One row of a batch, whatever its format, through the schema and the calculation of the single routes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import Annotated, Any, NamedTuple, NotRequired, Protocol, TypedDict, get_type_hints

from circulator.batch.bulk import RowReader
from circulator.batch.reading.defaults import Defaults
from circulator.batch.row_terms import row_schema, term_for_row, value_names
from circulator.core import Fault, InvalidInputError, Notice, field_specs
from circulator.core.faults import FieldError, field_errors
from circulator.core.field_specs import instance_of, instances_of
from circulator.core.load_errors import ErrorBudget
from circulator.core.schema import Loaded
from circulator.regulation import Catalogue, RuleSet, UnknownRuleSetError
from circulator.regulation.term import Remarks, Term

# Once a batch has listed this many faults, its later rows list only their first ones.
_FULLY_LISTED_FAULTS = 10_000
_FAULTS_OF_LATER_ROWS = 2
_PROGRESS_EVERY = 64
# Takes the number of rows that are done, and about how many there are.
Progress = Callable[[int, int], object]
RowId = Annotated[str | float, "The row's own, as it was sent: a string, or a number, which comes back as a number."]


class RowAnswer(Remarks, total=False):
    """The answer to one row. It also has the values of the batch's term."""

    rule_set: str
    id: RowId
    row: Annotated[int, "On a bad row, or a table's: its position, from 1. Empty lines do not count."]
    line: Annotated[int, "For a table's row: its number as a spreadsheet shows it."]
    inputs: Annotated[
        dict[str, Any], "Under inputs=true: what was read of a good row. Its own route takes it as it is."
    ]
    errors: Annotated[list[FieldError], "On a bad row, in place of any result."]
    cells: Annotated[list[str], "For a table answered as JSON: the row's own cells, in the order of `columns`."]


class BatchSummary(TypedDict):
    rows: int
    succeeded: int
    failed: int
    hidden: NotRequired[Annotated[int, "If a sheet hides or filters out some of these rows: how many."]]


class LoadedRow(NamedTuple):
    """A row whose fields are loaded, and that is ready to be checked and computed."""

    # Its position in the batch, from 0.
    position: int
    term: Term
    rules: RuleSet
    given: object
    names: frozenset[str]
    faults: list[Fault]
    # The values of the fields that an extension adds.
    more: Mapping[str, Any]


class Extension(Protocol):
    """What gives each row more fields, and computes it in the batch's place."""

    def fields(self, term: Term) -> type:
        """Return a model of the fields that a row of this term may have beside its inputs."""

    def compute(self, row: LoadedRow) -> dict[str, Any]:
        """Return the row's answer, or raise InvalidInputError."""


class Rows:
    """The rows of one batch, which are answered one after another and counted."""

    def __init__(
        self,
        term: Term,
        catalogue: Catalogue,
        rule_set: RuleSet,
        explain: bool,
        progress: Progress,
        defaults: Defaults,
        inputs: bool,
        extension: Extension | None = None,
    ) -> None:
        self.rule_set = rule_set
        self.term = term
        self._explain = explain
        self.defaults = defaults
        self._echoes_inputs = inputs
        self._extension = extension
        self._more_names = list(field_specs(extension.fields(term))) if extension else []
        self.schema = row_schema(term, extension.fields if extension else None)
        self.value_names = value_names(term)
        self._months = get_type_hints(term.gives).keys() - self.value_names
        self.count = 0
        self.failed = 0
        self.hidden = 0
        # About how many rows the file has, for `progress`.
        self.expected = 0
        self._errors_listed = 0
        self.budget = ErrorBudget()
        self._progress = progress
        self._reader = RowReader(self.schema, self.budget)
        self._used: dict[RuleSet, None] = {}
        # The cache also keeps `current` the same for a batch that runs over midnight.
        self.resolve = lru_cache(maxsize=4096)(catalogue.resolve)
        # The rows of a batch nearly all give the same fields.
        self._term_for = lru_cache(maxsize=1024)(lambda names: term_for_row(term, names).for_many(names))

    def summary(self) -> BatchSummary:
        summary = BatchSummary(rows=self.count, succeeded=self.count - self.failed, failed=self.failed)
        if self.hidden:
            summary["hidden"] = self.hidden
        return summary

    def status_warnings(self) -> list[Notice]:
        """Return the warnings of the rule sets that the rows were computed under."""
        return [warning for rule_set in self._used for warning in rule_set.warnings()]

    def answer_document(self, document: object) -> RowAnswer:
        """Answer a row of JSON. One that could not be parsed comes as its fault."""
        if isinstance(document, Fault):
            return self.refuse([document])
        try:
            read = self._reader.read(document)
        except InvalidInputError as error:
            return self.refuse(error.faults)
        return self.answer(read)

    def answer(self, read: Loaded) -> RowAnswer:
        values, names, faults = self.defaults.fill(read)
        identifier = values.pop("id", None)
        rule_set = self.rule_set
        if "rule_set" in values:
            try:
                rule_set = self.resolve(values.pop("rule_set"))
            except UnknownRuleSetError as error:
                faults.append(Fault("/rule_set", "unknown_rule_set", str(error)))
        if len(faults) > self.budget.most_faults:
            answer = self.refuse(faults)
        else:
            term = self._term_for(names)
            more = {name: values.pop(name) for name in self._more_names if name in values}
            answer = self._evaluate(term, instance_of(term.takes, values), names, faults, rule_set, more)
        if identifier is not None:
            answer["id"] = identifier
        return answer

    def answer_alike(self, columns: Mapping[str, Sequence[object]]) -> list[RowAnswer]:
        """Answer some rows of a table that all give these fields, each without a fault."""
        names = frozenset(columns)
        term = self._term_for(names)
        more_columns = {name: columns[name] for name in self._more_names if name in columns}
        more_values = zip(*more_columns.values(), strict=True)
        more_by_row = (dict(zip(more_columns, values, strict=True)) for values in more_values)
        rows = zip(instances_of(term.takes, columns), more_by_row if more_columns else repeat({}), strict=False)
        return [self._evaluate(term, given, names, [], self.rule_set, more) for given, more in rows]

    def _evaluate(
        self,
        term: Term,
        given: object,
        names: frozenset[str],
        faults: list[Fault],
        rules: RuleSet,
        more: Mapping[str, Any],
    ) -> RowAnswer:
        try:
            if self._extension:
                answer = self._extension.compute(LoadedRow(self.count, term, rules, given, names, faults, more))
            else:
                answer = term.evaluate(given, names, faults, rules, rules.working(self._explain))
        except InvalidInputError as error:
            return self.refuse(error.faults)
        for key in self._months:
            answer.pop(key, None)
        if self._echoes_inputs:
            answer["inputs"] = term.inputs_as_read(given, names)
        self._count_row()
        self._used[rules] = None
        return answer  # type: ignore[return-value]

    def refuse(self, faults: Iterable[Fault]) -> RowAnswer:
        self._count_row()
        errors = field_errors(faults, self.budget.most_faults)
        self.failed += 1
        self._errors_listed += len(errors)
        if self._errors_listed > _FULLY_LISTED_FAULTS:
            self.budget.most_faults = _FAULTS_OF_LATER_ROWS
        return {"row": self.count, "errors": errors}

    def _count_row(self) -> None:
        self.count += 1
        if self.count % _PROGRESS_EVERY == 0:
            self._progress(self.count, self.expected)
