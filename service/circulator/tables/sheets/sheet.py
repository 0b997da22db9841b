"""The cells of a CSV or of a workbook's sheet, as a spreadsheet shows them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

HEADER_WITHIN_LINES = 100
# Long work calls this often, so that it can be made to wait for its turn, or be stopped by an exception.
Checkpoint = Callable[[], object]
_LINES_IN_A_GROUP = 512
_CELLS_IN_A_GROUP = 256_000
_Item = TypeVar("_Item")


@dataclass(slots=True)
class Line:
    """A line that is not empty."""

    # Lines are numbered as a spreadsheet shows them.
    number: int
    texts: list[str]
    # The same cells with their types, as an answer gives them back. In a CSV, they are the texts.
    values: Sequence[object]
    # A hidden line may also be one that a filter leaves out.
    is_hidden: bool = False
    # In these columns, its cell is merged with that of another line.
    merged: Sequence[int] = ()
    # In these columns, a number's format adds words to it. The text has those words, and the value has not.
    worded: Sequence[int] = ()

    def cell(self, index: int) -> str:
        """Return the text in a column without its blanks. A short line is empty beyond its end."""
        return self.texts[index].strip() if index < len(self.texts) else ""


class Sheet(ABC):
    """A sheet of a workbook, or a CSV under one delimiter. Its lines can be read as often as is needed."""

    name: str | None = None
    is_hidden = False
    hidden_columns: frozenset[int] = frozenset()

    @abstractmethod
    def first_lines(self) -> Iterator[Line]:
        """Yield the lines among which the header must stand."""

    @abstractmethod
    def lines_below(self, number: int) -> Iterator[Line]:
        """Yield the lines that follow one of the first lines."""


def is_empty(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip()


def groups(items: Iterable[_Item]) -> Iterator[list[_Item]]:
    remaining = iter(items)
    return iter(lambda: list(islice(remaining, _LINES_IN_A_GROUP)), [])


def line_groups(lines: Iterable[Line], width: int) -> Iterator[list[Line]]:
    """Take many lines at a time. A column of them is read at once, which halves the time of a CSV batch.

    Fewer wide lines are taken, so that a group stays small in memory. A short one is filled up to the header's `width`.
    """
    group = []
    cell_count = 0
    for line in lines:
        group.append(line)
        cell_count += width + len(line.texts)
        if len(group) == _LINES_IN_A_GROUP or cell_count > _CELLS_IN_A_GROUP:
            yield group
            group = []
            cell_count = 0
    if group:
        yield group
