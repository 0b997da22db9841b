"""What can be said of a row: its inputs, and the values on the way to its result."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.rows import spelling
from circulator.autotests.comparison.storage import ColumnStore, Mask, Numbers
from circulator.core import figure, say


@dataclass(frozen=True, kw_only=True)
class Trait:
    # The field's name, or the step's symbol.
    name: str
    title: str
    values: Numbers
    # Unless the values are real numbers, they are places in this list.
    labels: list[Any] = field(default_factory=list)
    # Gives the value of a row as the reader wrote it.
    spelled: Callable[[int], str]
    # Marks a number of the calculation, as opposed to an input or to what a place is called.
    is_computed: bool = False

    @cached_property
    def distinct(self) -> Numbers:
        """Its different values, rising, with NaN last if a row has none."""
        return np.unique(self.values)

    @cached_property
    def codes(self) -> NDArray[np.intp]:
        """The position of each row's value in `distinct`."""
        return np.searchsorted(self.distinct, self.values)

    def counts(self, rows: NDArray[np.intp]) -> NDArray[np.intp]:
        """Count the rows that have each of the distinct values."""
        return np.bincount(self.codes[rows], minlength=len(self.distinct))

    @cached_property
    def nameable(self) -> Mask:
        """The distinct values that a condition may name. A fraction that stands in one row describes only that row."""
        recurs = np.bincount(self.codes) > 1
        nameable: Mask = (self.distinct % 1 == 0) | (recurs & ~np.isnan(self.distinct))
        return nameable

    @cached_property
    def has_several(self) -> Mask:
        """The distinct values that are lists of several items."""
        return np.isin(self.distinct, [position for position, items in self._lists.items() if len(items) > 1])

    @cached_property
    def values_with_each_item(self) -> dict[str, Mask]:
        return {
            item: np.isin(self.distinct, [position for position, items in self._lists.items() if item in items])
            for item in sorted(frozenset().union(*self._lists.values()))
        }

    @cached_property
    def _lists(self) -> dict[int, frozenset[str]]:
        return {position: label for position, label in enumerate(self.labels) if isinstance(label, frozenset)}


def traits_of(ledger: Ledger, titles: Mapping[str, str]) -> list[Trait]:
    """List the traits in which the rows differ. `titles` are those of a table's columns, by field."""
    traits = [*_inputs(ledger, titles), *_steps(ledger), _own_column("rule_set", ledger.expected)]
    return [trait for trait in traits if len(trait.distinct) > 1]


def _inputs(ledger: Ledger, titles: Mapping[str, str]) -> Iterator[Trait]:
    for name in ledger.inputs.names:
        as_read = replace(_own_column(name, ledger.inputs), title=titles.get(name, name))
        if not as_read.labels:
            yield replace(as_read, spelled=partial(_written_number, ledger, name, as_read.spelled))
            continue
        as_written = replace(_own_column(name, ledger.written_names), title=as_read.title)
        yield replace(as_read, spelled=partial(_written_name, as_written.spelled, as_read.spelled))
        # An engine may go wrong on one spelling, such as an ADEME id, or on one order of a list.
        yield as_written


def _steps(ledger: Ledger) -> Iterator[Trait]:
    for symbol in ledger.steps.names:
        step = _own_column(symbol, ledger.steps)
        yield step if step.labels else replace(step, title=say("the expected {}", symbol), is_computed=True)


def _own_column(name: str, columns: ColumnStore) -> Trait:
    values = columns.numbers(name)
    labels = columns.labels(name)

    def spelled(row: int) -> str:
        if np.isnan(values[row]):
            return ""
        if not labels:
            return figure(f"{values[row]:.6g}")
        label = labels[int(values[row])]
        return spelling(sorted(label) if isinstance(label, frozenset) else label)

    return Trait(name=name, title=name, values=values, labels=labels, spelled=spelled)


def _written_number(ledger: Ledger, name: str, as_read: Callable[[int], str], row: int) -> str:
    written = ledger.written_numbers.record(row).get(name)
    return spelling(written) or as_read(row)


def _written_name(as_written: Callable[[int], str], as_read: Callable[[int], str], row: int) -> str:
    """Spell a row's value as it was written.

    A row that leaves a field out has its default, or the value that the caller has set.
    """
    return as_written(row) or as_read(row)
