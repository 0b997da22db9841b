"""The doubts on a column that only the rest of its sheet shows: a rival, its being hidden, or a column of units."""

from collections.abc import Container, Iterator, Sequence

from circulator.core import Notice, quoted, say
from circulator.files.advice import advised
from circulator.tables.columns.meanings import Columns, Use
from circulator.tables.columns.rivals import find_rivals
from circulator.tables.form import Form
from circulator.tables.lines.body import Body
from circulator.tables.lines.line_kinds import is_placeholder
from circulator.tables.lines.stray_units import StrayUnits
from circulator.tables.sheets.sheet import Line


class ColumnDoubts:
    """Warns the records on which a guessed column is not sure."""

    def __init__(self, columns: Columns, form: Form, hidden: Container[int], stray_units: StrayUnits) -> None:
        self._stray_units = stray_units
        self._rivalries = list(find_rivals(columns, form.titles))
        self._of_the_hidden = dict(_hidden_options(columns, form, hidden))
        # Said once for the file. Each is kept under the index of its column.
        self.remarks: dict[int, Notice] = {}

    def add(self, lines: Sequence[Line], body: Body) -> None:
        for rivalry in self._rivalries:
            for line in lines:
                if rivalry.could_change(line):
                    body.doubts[line.number].append(rivalry.warning)
                    if rivalry.column.index not in self.remarks:
                        self.remarks[rivalry.column.index] = rivalry.remark
        for index, (warning, remark) in self._of_the_hidden.items():
            for line in lines:
                if not is_placeholder(line.cell(index)):
                    body.doubts[line.number].append(warning)
                    self.remarks.setdefault(index, remark)
        for line, warning in self._stray_units.in_their_own_columns(lines):
            body.doubts[line.number].append(warning)


def _hidden_options(
    columns: Columns, form: Form, hidden: Container[int]
) -> Iterator[tuple[int, tuple[Notice, Notice]]]:
    """Yield the warning and the remark of each hidden column that is read, though the table could do without it."""
    shown = frozenset(meaning.field for index, meaning in columns.meanings.items() if index not in hidden)
    needed = form.lacks(shown)
    for index, meaning in columns.meanings.items():
        column = columns.all[index]
        is_an_option = meaning.field != "id" and meaning.field not in needed
        if index in hidden and column.use is Use.GUESSED and is_an_option:
            detail = say("The column {} is hidden, and is read all the same.", quoted(column.label))
            with_advice = advised(detail, "read", field=meaning.field, title=column.reference)
            yield index, (Notice(code="hidden_column", detail=detail), Notice(code="hidden_column", detail=with_advice))
