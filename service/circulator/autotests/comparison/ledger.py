"""What is kept of each row until the last is read, since a verdict depends on how a whole column is written."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from functools import cache
from typing import IO, Any

import numpy as np

from circulator.autotests.columns import declared_names
from circulator.autotests.comparison.outline import Outline
from circulator.autotests.comparison.rounding import ColumnRounding
from circulator.autotests.comparison.rows import ComparedRow, Computed, spelling
from circulator.autotests.comparison.storage import ColumnStore, Mask, Spool
from circulator.autotests.symbols import number_keys
from circulator.batch.rows import LoadedRow
from circulator.core import field_specs, quoted, say
from circulator.regulation import RuleSet
from circulator.regulation.term import Term
from circulator.tables.table import InputTable

# A row's result takes these keys from its answer in a batch.
_SHOWN = ("id", "line", "errors", "warnings", "inputs", "steps")


class Ledger:
    def __init__(
        self,
        term: Term,
        autotest_ids: Mapping[Hashable, str],
        new_file: Callable[[], IO[bytes]],
        table: InputTable | None,
    ) -> None:
        self._autotest_ids = autotest_ids
        self.rows_by_autotest: dict[str, list[int]] = {case_id: [] for case_id in autotest_ids.values()}
        # The names of the fields that some row has, if only as a null or an empty cell.
        self.mentioned: set[str] = set()
        self.keys = number_keys(term)
        self._is_a_sheet = bool(table and table.sheet)
        fields = field_specs(term.takes)
        self._number_fields = [name for name, field in fields.items() if field.is_number]
        self._named_fields = [name for name in fields if name not in self._number_fields]
        self.count = 0
        # These hold the start of each row's result, and its numeric inputs as the row writes them.
        self.results = Spool(new_file())
        self.written_numbers = Spool(new_file())
        # A row is kept as its input and the number of its kind, which stands for all else that computing it takes.
        self._loaded = Spool(new_file())
        self._kinds: dict[tuple[Term, RuleSet, frozenset[str]], int] = {}
        # These hold the answers' numbers and `rule_set` by key, the declared numbers by field, and the steps' values by
        # symbol.
        self.expected = ColumnStore()
        self.declared = ColumnStore()
        self.steps = ColumnStore()
        # These hold the inputs as they were read, and the inputs that are no numbers as the row writes them.
        self.inputs = ColumnStore()
        self.written_names = ColumnStore()
        self.roundings = {name: ColumnRounding() for name in declared_names(term)}
        self._known_rows: list[int] = []
        self.rows_by_outline: dict[Outline, list[int]] = defaultdict(list)

    def add(self, group: Sequence[ComparedRow]) -> None:
        self.results.add([_shown(row.answer) for row in group])
        # A failed row has no value in any column.
        computed = [row.computed for row in group]
        answers = [row.answer if row.computed else {} for row in group]
        written = [row.written if row.computed else {} for row in group]
        declared = [row.loaded.more if row else {} for row in computed]

        self.expected.add(answers, [*self.keys, "rule_set", "minimum_applied"])
        self.declared.add(declared, list(self.roundings))
        self._note_roundings(declared, written)
        self._add_inputs(computed, written)
        self._add_steps(computed)
        self._loaded.add([row and (row.loaded.given, self._kind_of(row.loaded)) for row in computed])
        self._known_rows += [row.loaded.position for row in computed if row and row.is_a_known_difference]
        self.count += len(group)

    def among(self, positions: Collection[int]) -> Mask:
        return np.isin(np.arange(self.count), list(positions))

    @property
    def known(self) -> Mask:
        """The rows that are said to be known differences."""
        return self.among(self._known_rows)

    @property
    def at_minimum(self) -> Mask:
        """The rows whose power is the minimum, or within a hundredth of it."""
        power = self.expected.numbers("pcircem_w")
        minimum = power[self.expected.has("minimum_applied", True)].max(initial=0)
        rows: Mask = power <= 1.01 * minimum
        return rows

    def name_of(self, row: int) -> str:
        result = self.results.record(row)
        return quoted(spelling(result["id"])) if "id" in result else say("row {}", row + 1)

    def loaded_rows(self, wanted: Mask) -> Iterator[LoadedRow]:
        """Yield some good rows, to be computed again."""
        kinds = list(self._kinds)
        for position, (given, kind) in self._loaded.records(wanted):
            term, rules, names = kinds[kind]
            yield LoadedRow(position, term, rules, given, names, faults=[], more={})

    def _kind_of(self, row: LoadedRow) -> int:
        return self._kinds.setdefault((row.term, row.rules, row.names), len(self._kinds))

    def _note_roundings(self, declared: Sequence[Mapping[str, float]], written: Sequence[Mapping[str, Any]]) -> None:
        as_text = spelling if self._is_a_sheet else str
        for name, rounding in self.roundings.items():
            if not rounding.is_settled:
                cells = {
                    row[name]: values[name] for row, values in zip(written, declared, strict=True) if name in values
                }
                rounding.add({as_text(cell): value for cell, value in cells.items()})

    def _add_inputs(self, computed: Sequence[Computed | None], written: Sequence[Mapping[str, Any]]) -> None:
        inputs = [fields_of(row.loaded.given) if row else {} for row in computed]
        for row, fields in zip(computed, inputs, strict=True):
            if row and (case_id := self._autotest_ids.get(fingerprint(fields, row.loaded.rules))):
                self.rows_by_autotest[case_id].append(row.loaded.position)
        self.mentioned.update(*written)
        self.inputs.add(inputs, [*self._number_fields, *self._named_fields])
        self.written_numbers.add([{name: row[name] for name in self._number_fields if name in row} for row in written])
        names = [{name: spelling(row.get(name)) or None for name in self._named_fields} for row in written]
        self.written_names.add(names, self._named_fields)

    def _add_steps(self, computed: Sequence[Computed | None]) -> None:
        for row in filter(None, computed):
            self.rows_by_outline[row.outline].append(row.loaded.position)
        symbols = {symbol: None for outline in self.rows_by_outline for symbol in outline.symbols}
        self.steps.add([row.value_by_symbol if row else {} for row in computed], list(symbols))


def fingerprint(fields: Mapping[str, Hashable], rules: RuleSet) -> Hashable:
    """Return what two rows share if they are the same case, however each is written."""
    return rules, *fields.values()


def fields_of(given: Any) -> dict[str, Hashable]:
    """Return the fields of an input. A list counts as a set, since its order means nothing to the method."""
    fields: dict[str, Any] = given._asdict() if hasattr(given, "_asdict") else dict(vars(given))
    for name in _list_fields(given.__class__):
        if value := fields[name]:
            fields[name] = frozenset([value] if isinstance(value, str) else value)
    return fields


@cache
def _list_fields(model: type) -> list[str]:
    return [name for name, field in field_specs(model).items() if field.several]


def _shown(answer: Mapping[str, Any]) -> dict[str, Any]:
    return {key: answer[key] for key in _SHOWN if answer.get(key, []) != []}
