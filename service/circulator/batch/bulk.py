"""The bulk path, which applies a schema's own fields without `load`'s bookkeeping, and caches their results.

docs/performance.md says what it saves. tests/batch/test_bulk_path.py holds it to `load`.
"""

from functools import lru_cache
from typing import Any

from marshmallow import ValidationError

from circulator.core import Fault
from circulator.core.checks import EMPTY_LIST
from circulator.core.load_errors import ErrorBudget, faults_of
from circulator.core.schema import InputSchema, Loaded

LONGEST_REMEMBERED = 200
Validated = tuple[object, tuple[Fault, ...]]


class CachedValidator:
    """The validator of one field in one batch. It caches faults that are worded for that batch's reader."""

    def __init__(self, schema: InputSchema, name: str) -> None:
        self._name = name
        self._field = schema.fields[name]
        self._spec = schema.specs[name]
        self._range = self._spec.bounds if self._spec.is_number else None
        self._remembered = lru_cache(maxsize=4096, typed=True)(self._by_the_field)

    def validate(self, value: Any) -> Validated:
        """Load a value as its field would, without calling the field where the outcome is already known."""
        bounds = self._range
        if bounds and type(value) in (float, int):
            if bounds.admits(value):
                return self._spec.kind(value), ()
            is_only_out_of_range = abs(value) < 1e300 and not (bounds.whole and value % 1)
            if is_only_out_of_range:
                # All such numbers get the same fault, so one stands for them in the cache.
                return self._remembered(bounds.lowest - 1)
        elif bounds and type(value) is str and not self._spec.units:
            # All texts in place of a number get the same fault too.
            return self._remembered("")
        elif self._spec.names and _is_short_text(value):
            return self._remembered(value)
        elif self._spec.several and _is_a_list_of_one_short_text(value):
            return self._remembered(tuple(value))
        return self._by_the_field(value)

    def _by_the_field(self, value: object) -> Validated:
        try:
            return self._field.deserialize(value), ()
        except ValidationError as error:
            return None, tuple(faults_of(self._name, self._spec, value, error.messages))


def _is_short_text(value: object) -> bool:
    return type(value) is str and len(value) <= LONGEST_REMEMBERED


def _is_a_list_of_one_short_text(value: object) -> bool:
    return type(value) is list and len(value) == 1 and _is_short_text(value[0])


class RowReader:
    """The loader of the rows of a JSON batch. `ValueReader` does the same by column, for a table."""

    def __init__(self, schema: InputSchema, budget: ErrorBudget) -> None:
        self._schema = schema
        self._budget = budget
        self._validators = {name: CachedValidator(schema, name) for name in schema.specs}

    def read(self, document: object) -> Loaded:
        if not isinstance(document, dict):
            return self._schema.read(document)
        values = {}
        refused = {}
        unknown = {}
        for name, value in self._schema.without_unset(document).items():
            if name not in self._validators:
                unknown[name] = ["unknown_field"]
                continue
            loaded, faults = self._validators[name].validate(value)
            if faults:
                refused[name] = faults
            else:
                values[name] = loaded
        read = self._schema.outcome(document, values, unknown, self._budget)
        if not refused:
            return read
        in_order = [fault for name in self._validators if name in refused for fault in refused[name]]
        names = read.names.difference(name + EMPTY_LIST for name in refused).union(refused)
        return Loaded(values, names, (in_order + read.faults)[: self._budget.most_faults + 1])
