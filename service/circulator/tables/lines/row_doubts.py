"""The doubts on a record that its cells do not show: it is hidden, or it is one thing with the line above it."""

from collections.abc import Iterable

from circulator.core import Notice, quoted, say
from circulator.tables.columns.meanings import Columns
from circulator.tables.lines.body import Body
from circulator.tables.lines.clues import ClueFinder
from circulator.tables.lines.line_kinds import is_a_ditto
from circulator.tables.sheets.sheet import Line


class RowDoubts:
    """Warns the lines that are hidden, or that share their sizes with another."""

    def __init__(self, columns: Columns, finder: ClueFinder) -> None:
        self._columns = columns
        self._finder = finder
        self._above: Line | None = None
        self._last_repeat = 0

    def add(self, lines: Iterable[Line], body: Body) -> None:
        for line in lines:
            if line.is_hidden and line.number not in body.kinds:
                body.hidden_count += 1
                detail = say("This row is hidden or filtered out, and is computed all the same.")
                body.doubts[line.number].append(Notice(code="hidden_row", detail=detail))
            if line.merged and (column := self._merged_size(line)) is not None:
                body.doubts[line.number].append(self._doubt_of_a_merge(column))
            elif self._above and self._repeats(self._above, line, body):
                self._doubt_both(self._above, line, body)
            self._above = line

    def _merged_size(self, line: Line) -> int | None:
        """Return the column of a size that a line shares with another through a merged cell."""
        shared = [index for index in self._finder.sizes if index in line.merged and line.cell(index)]
        return shared[0] if shared and not self._has_its_own_part(line) else None

    def _has_its_own_part(self, line: Line) -> bool:
        return any(index not in line.merged and line.cell(index) for index in self._finder.parts)

    def _repeats(self, above: Line, line: Line, body: Body) -> bool:
        """Tell whether a record without a name of its own copies the sizes above it, for another value of a list."""
        for index in self._finder.sizes:
            if line.cell(index) != above.cell(index):
                return False
        has_another_value = any(line.cell(index) != above.cell(index) for index in self._finder.several)
        if not self._finder.sizes or not has_another_value or self._has_its_own_part(line):
            return False
        are_records = above.number not in body.kinds and line.number not in body.kinds
        return are_records and line.number == above.number + 1 and self._borrows_its_name(above, line)

    def _borrows_its_name(self, above: Line, line: Line) -> bool:
        """Tell whether a line's name is left out, or merged with the one above. A name typed twice may be a variant."""
        labels = self._finder.clues_of(line).labels
        labels_above = self._finder.clues_of(above).labels
        if all(map(is_a_ditto, labels)):
            return bool(labels_above) or above.number == self._last_repeat
        has_a_merged_name = any(line.cell(index) in labels for index in line.merged if index in above.merged)
        # A line whose sizes are merged is warned of already, together with the rest of its merge.
        return has_a_merged_name and labels == labels_above and self._merged_size(above) is None

    def _doubt_of_a_merge(self, column: int) -> Notice:
        detail = say(
            "{} is merged over several rows, which are computed apart. If they are one, join their values with +.",
            quoted(self._columns.all[column].label),
        )
        return Notice(code="split_row", detail=detail)

    def _doubt_both(self, above: Line, line: Line, body: Body) -> None:
        detail = say(
            "Lines {} and {} have one name and the same sizes. If they are one, join their values with +.",
            above.number,
            line.number,
        )
        doubt = Notice(code="split_row", detail=detail)
        if above.number != self._last_repeat:
            body.doubts[above.number].append(doubt)
        body.doubts[line.number].append(doubt)
        self._last_repeat = line.number
