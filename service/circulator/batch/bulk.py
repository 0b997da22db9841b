"""The bulk path, which applies a schema's own fields without `load`'s bookkeeping, and remembers their verdicts.

docs/performance.md says what it saves. tests/batch/test_bulk_path.py holds it to `load`.
"""

from functools import lru_cache
from typing import Any

from marshmallow import ValidationError

from circulator.core import Fault
from circulator.core.checks import EMPTY_LIST
from circulator.core.load_errors import Allowance, faults_of
from circulator.core.schema import InputSchema, Read

LONGEST_REMEMBERED = 200
# The loaded value, or else the faults.
Verdict = tuple[object, tuple[Fault, ...]]


class Judge:
    """For one field of one batch. It keeps faults that are worded in that batch's language."""

    def __init__(self, schema: InputSchema, name: str) -> None:
        self._name, self._field, self._spec = name, schema.fields[name], schema.specs[name]
        self._range = self._spec.bounds if self._spec.is_number else None
        self._remembered = lru_cache(maxsize=4096, typed=True)(self._by_the_field)

    def verdict(self, value: Any) -> Verdict:
        if (bounds := self._range) and type(value) in (float, int):
            if bounds.admits(value):
                return self._spec.kind(value), ()
            if abs(value) < 1e300 and not (bounds.whole and value % 1):
                return self._remembered(bounds.lowest - 1)  # All that are out of range get one fault.
        elif bounds and type(value) is str:
            return self._remembered("")  # And so do all texts, in place of a number.
        elif self._spec.names and _is_short_text(value):
            return self._remembered(value)
        elif self._spec.several and type(value) is list and len(value) == 1 and _is_short_text(value[0]):
            return self._remembered(tuple(value))
        return self._by_the_field(value)

    def _by_the_field(self, value: object) -> Verdict:
        try:
            return self._field.deserialize(value), ()
        except ValidationError as error:
            return None, tuple(faults_of(self._name, self._spec, value, error.messages))


def _is_short_text(value: object) -> bool:
    return type(value) is str and len(value) <= LONGEST_REMEMBERED


class RowReader:
    """For the rows of a JSON batch. `CellReader` does the same by column, for a table."""

    def __init__(self, schema: InputSchema, allowance: Allowance) -> None:
        self._schema, self._allowance = schema, allowance
        self._judges = {name: Judge(schema, name) for name in schema.specs}

    def read(self, document: object) -> Read:
        if not isinstance(document, dict):
            return self._schema.read(document)
        values, refused, unknown = {}, {}, {}
        for name, value in self._schema.without_unset(document).items():
            if name not in self._judges:
                unknown[name] = ["unknown_field"]
                continue
            loaded, faults = self._judges[name].verdict(value)
            if faults:
                refused[name] = faults
            else:
                values[name] = loaded
        read = self._schema.outcome(document, values, unknown, self._allowance)
        if not refused:
            return read
        in_order = [fault for name in self._judges if name in refused for fault in refused[name]]
        names = read.names.difference(name + EMPTY_LIST for name in refused).union(refused)
        return Read(values, names, (in_order + read.faults)[: self._allowance.most_faults + 1])
