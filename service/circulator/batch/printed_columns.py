"""What a batch's workbook prints: each row's name, its main inputs, its power, its energy and its messages.

A sheet can print only columns that stand together, so these are copied after the results.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from circulator.core import Templates, figure, say
from circulator.tables.table import InputTable
from circulator.tables.values.cells import Percentage
from circulator.tables.writing.printing import Printout

COPY_TITLES: Templates = {"inputs": "Inputs, for print", "W": "W", "kWh": "kWh", "messages": "Messages"}
_LONGEST_INPUT = 60
_LONGEST_TITLE = 500


class Headline(NamedTuple):
    name: str
    unit: str


def headlines(value_names: Sequence[str]) -> list[Headline]:
    """Return the values that people look for, which an answer has first: its energy, after a power if it has one."""
    last = next(position for position, name in enumerate(value_names) if name.endswith("_kwh"))
    return [Headline(name, "kWh" if name.endswith("_kwh") else "W") for name in value_names[: last + 1]]


class PrintedColumns:
    def __init__(self, own_count: int, answer_count: int, values: Sequence[Headline], table: InputTable | None) -> None:
        self._own_count = own_count
        self._answer_count = answer_count
        self._values = values
        columns = [table.columns.all[index] for index in table.columns.returned_titles] if table else []
        fields = [column.meaning.field if column.meaning else None for column in columns]
        # The inputs are given by the position of their column, with its title.
        self._inputs = {
            position: columns[position].label for position, name in enumerate(fields) if name not in (None, "id")
        }
        is_named_first = not fields or fields[0] is None
        self._name = fields.index("id") if "id" in fields else (0 if is_named_first else own_count)

    @property
    def copy_titles(self) -> list[str]:
        inputs = say("{}: {}", say(COPY_TITLES["inputs"]), say("; ").join(self._inputs.values()))[:_LONGEST_TITLE]
        others = [*(value.unit for value in self._values), "messages"]
        return [inputs if self._inputs else say(COPY_TITLES["inputs"]), *(say(COPY_TITLES[key]) for key in others)]

    @property
    def sentences(self) -> Collection[int]:
        """The columns that hold sentences."""
        messages = [self._answer_count - 2, self._answer_count - 1]
        copies = [self._answer_count, self._answer_count + len(self._values) + 1]
        return messages + copies

    def printout(self, title: str) -> Printout:
        copies = range(self._answer_count, self._answer_count + len(self.copy_titles))
        return Printout(title, range(self._name, self._name + 1), copies)

    def copies(self, row: Sequence[object]) -> list[object]:
        """Return the cells that follow a row of the answer."""
        inputs = say("; ").join([_as_text(row[position]) for position in self._inputs])
        values = row[self._own_count + 2 :][: len(self._values)]
        return [inputs, *values, " | ".join(str(cell) for cell in reversed(row[-2:]) if cell)]


def _as_text(cell: object) -> str:
    if isinstance(cell, Percentage):
        return f"{figure(f'{cell.per_cent:g}')} %"
    if isinstance(cell, bool):
        return say("yes") if cell else say("no")
    return figure(f"{cell:.8g}") if isinstance(cell, float) else str(cell)[:_LONGEST_INPUT] or "–"
