"""Two ways to hold 100,000 rows in little memory."""

import pickle
from bisect import bisect
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from circulator.tables import limits

# Each has one item for each row of the comparison. NaN stands for no value.
Numbers = NDArray[np.float64]
Mask = NDArray[np.bool_]


class ColumnStore:
    """Named columns of numbers. A value that is no number, such as a name, is held as its position in a list."""

    def __init__(self) -> None:
        self._groups: list[tuple[int, dict[str, Numbers]]] = []
        self._positions: dict[str, dict[Hashable, int]] = {}

    def add(self, rows: Sequence[Mapping[str, Any]], names: Sequence[str]) -> None:
        columns = {}
        for name in names:
            values = [row.get(name) for row in rows]
            first = next((value for value in values if value is not None), None)
            if first is None:
                continue
            if type(first) not in (float, int):
                positions = self._positions.setdefault(name, {})
                values = [None if value is None else positions.setdefault(value, len(positions)) for value in values]
            columns[name] = np.array(values, dtype=float)
        self._groups.append((len(rows), columns))

    @property
    def names(self) -> list[str]:
        """The names of the columns that some row has."""
        return list({name: None for _, columns in self._groups for name in columns})

    def numbers(self, name: str) -> Numbers:
        parts = [columns[name] if name in columns else np.full(size, np.nan) for size, columns in self._groups]
        return np.concatenate(parts) if parts else np.empty(0)

    def has(self, name: str, label: Hashable) -> Mask:
        """Find the rows that have this value, which is no number."""
        rows: Mask = self.numbers(name) == self._positions.get(name, {}).get(label, np.nan)
        return rows

    def labels(self, name: str) -> list[Any]:
        """Return the list in which a column's numbers are positions. It is empty for a column of real numbers."""
        return list(self._positions.get(name, ()))


class Spool:
    """Records that wait in a temporary file of our own until the verdicts are known."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._first_rows: list[int] = []
        self._offsets: list[int] = []
        self._count = 0

    def add(self, records: Sequence[object]) -> None:
        self._first_rows.append(self._count)
        self._offsets.append(self._file.tell())
        self._count += len(records)
        pickle.dump(records, self._file)
        if self._file.tell() > limits.MAX_ANSWER_BYTES:
            raise limits.answer_too_large()

    def record(self, row: int) -> Any:
        group = bisect(self._first_rows, row) - 1
        return self._load(self._offsets[group])[row - self._first_rows[group]]

    def records(self, wanted: Mask) -> Iterator[tuple[int, Any]]:
        """Yield the wanted rows, each with its record."""
        for (first_row, end), offset in zip(pairwise([*self._first_rows, self._count]), self._offsets, strict=True):
            if positions := np.flatnonzero(wanted[first_row:end]).tolist():
                records = self._load(offset)
                yield from ((first_row + position, records[position]) for position in positions)

    def groups(self) -> Iterator[tuple[slice, list[Any]]]:
        """Yield each group of records, with the rows that it holds."""
        for first_row, offset in zip(self._first_rows, self._offsets, strict=True):
            records = self._load(offset)
            yield slice(first_row, first_row + len(records)), records

    def _load(self, offset: int) -> Any:
        self._file.seek(offset)
        return pickle.load(self._file)
