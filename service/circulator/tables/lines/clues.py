"""What the cells of one line show about its kind, before the lines around it are looked at."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from circulator.tables.columns.meanings import Columns
from circulator.tables.columns.titles import Titles
from circulator.tables.lines.line_kinds import is_figure, is_placeholder
from circulator.tables.lines.totals import may_hold_a_total
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.units import is_unit

# A line's name stands in one of the first columns that are not read.
_MOST_LABEL_COLUMNS = 4
_LONGEST_NAME = 200


class Clues(NamedTuple):
    """The cells of a line under the columns that are read, sorted by whether they fit there."""

    # These columns hold a figure under a number field, and a known name or a flag under another.
    figures: list[int]
    names: list[int]
    # These cells are no value of their field, by column. The units are those among them that stand under a number.
    misfits: dict[int, str]
    unit_count: int
    # The texts that say what the line is.
    labels: list[str]

    @property
    def has_values(self) -> bool:
        return bool(self.figures or self.names)


class ClueFinder:
    def __init__(self, columns: Columns, titles: Titles) -> None:
        fields = {index: meaning.field for index, meaning in columns.meanings.items() if meaning.field in titles.fields}
        self._numbers = columns.of_numbers(titles)
        self._named = {index: field for index, field in fields.items() if titles.has_known_values(field)}
        self.several = {index for index, field in fields.items() if titles.takes_several(field)}
        self.sizes = [index for index in self._numbers if titles.words[fields[index]].is_a_size]
        self.parts = [index for index in self._numbers if titles.words[fields[index]].is_a_part]
        self.has_columns_of_names = bool(self._named)
        self.field_count = len(self._numbers) + len(self._named)
        self._width = len(columns.all)
        others = (index for index in range(self._width) if index not in self._numbers and index not in self._named)
        self._label_columns = [*islice(others, _MOST_LABEL_COLUMNS)]
        self._first_field = min((*self._numbers, *self._named), default=0)
        self._takes = lru_cache(maxsize=4096)(titles.takes)

    def clues_of(self, line: Line, may_be_a_header: bool = False) -> Clues:
        figures = []
        names = []
        misfits = {}
        for index in self._numbers:
            if is_figure(cell := line.cell(index)):
                figures.append(index)
            elif not is_placeholder(cell):
                misfits[index] = cell
        unit_count = sum(map(is_unit, misfits.values()))
        for index, field in self._named.items():
            if is_placeholder(cell := line.cell(index)):
                continue
            # Beside several figures, any text stands for a name, though a misspelt one. The first may be a label.
            is_a_name = len(figures) > 1 and index != self._first_field and not may_be_a_header
            if is_a_name or self._takes(field, cell[:_LONGEST_NAME]):
                names.append(index)
            else:
                misfits[index] = cell
        return Clues(figures, names, misfits, unit_count, self._labels_of(line, misfits))

    def _labels_of(self, line: Line, misfits: dict[int, str]) -> list[str]:
        """Return the line's own texts before its values. If none stands there, the first one after them will do."""
        own = {index: cell for index in self._label_columns if (cell := line.cell(index))}
        before = [cell for index, cell in own.items() if index < self._first_field]
        if self._first_field in misfits:
            before.append(misfits[self._first_field])
        has_columns_before = self._first_field > 0
        return before if before or has_columns_before else [*own.values()][:1]

    def plain_sizes(self, lines: Sequence[Line]) -> list[list[float]] | None:
        """Return the numbers of each size column, if all these lines are whole and have nothing unusual."""
        rows = [line.texts for line in lines]
        if not self.sizes or {*map(len, rows)} != {self._width}:
            return None
        if any(may_hold_a_total("\n".join([row[index] for row in rows])) for index in self._label_columns):
            return None
        try:
            return [[float(row[index].replace(",", ".")) for row in rows] for index in self.sizes]
        except ValueError:
            return None
