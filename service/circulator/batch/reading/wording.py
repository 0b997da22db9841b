"""A row's errors as people read them: under their own column's title, and with what to write in an empty cell."""

from functools import lru_cache

from circulator.batch.reading.vocabulary import value_labels
from circulator.core import Notice, headed, quoted, say, translated
from circulator.core.faults import FieldError
from circulator.files.advice import advised
from circulator.tables.columns.titles import Titles
from circulator.tables.table import InputTable

# A fault of the place points at one of two fields. The usual one comes first.
_OF_A_PLACE = {"zone": ("department", "zone"), "altitude_m": ("altitude_m", "altitude_class")}


class TableWording:
    """What one table calls its fields, and how the errors of its rows point at its columns."""

    def __init__(self, table: InputTable, titles: Titles) -> None:
        self._table = table
        self._titles = titles
        self._column_titles = {
            name: " / ".join(quoted(column.label) for column in columns)
            for name, columns in table.columns.by_field.items()
        }
        usual_titles = {name: quoted(titles.label(name)) for name in titles.fields}
        # The rows are to be computed under `labelling` with these.
        self.labels = value_labels() | usual_titles | self._column_titles
        self._error = lru_cache(maxsize=4096)(self._error_of_a_cell)

    def for_cells(self, errors: list[FieldError]) -> list[FieldError]:
        """Point each error at its column. The items of one cell may then give the same error, which is kept once."""
        of_cells = [self._error(error["pointer"], error["code"], error["detail"]) for error in errors]
        return list({tuple(error.values()): error for error in of_cells}.values())

    def _error_of_a_cell(self, pointer: str, code: str, detail: str) -> FieldError:
        name = pointer[1:].partition("/")[0]
        names_its_columns = code == "conflict" and name not in ("zone", "department")
        if code == "required" and name in self._titles.fields:
            detail = self._lacking(name)
        elif name in self._column_titles and not names_its_columns:
            detail = headed(self._column_titles[name], detail)
        return FieldError(pointer=f"/{name}" if name else "", code=code, detail=detail)

    def _lacking(self, pointed_at: str) -> str:
        names = _OF_A_PLACE.get(pointed_at, (pointed_at,))
        for name in names:
            if name in self._column_titles:
                return f"{say('{} is empty.', self._column_titles[name])} {self._what_to_give(name)}"
        detail = say("There is no column {}.", self._titles.label_and_unit(names[0]))
        if any(self._titles.is_a_look_alike(names[0], column.title) for column in self._table.columns.unsettled):
            detail += " " + translated(self._titles.words[names[0]].advice)
        self._table.remarks.append(Notice(code="missing_column", detail=advised(detail, "set", field=names[0])))
        return detail

    def _what_to_give(self, name: str) -> str:
        spec = self._titles.fields[name]
        if ask := self._titles.words[name].ask:
            return translated(ask)
        return spec.names.advice() if spec.names else say("Must be {}.", spec)
