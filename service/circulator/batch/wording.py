"""A row's messages as people read them: with their own column's title, and what to write in it."""

import re
from collections.abc import Mapping
from functools import lru_cache

from circulator.batch.rows import RowAnswer
from circulator.core import Notice, headed, quoted, say, translated
from circulator.core.faults import FieldError
from circulator.files.advice import advised
from circulator.regulation.climate import ALTITUDES_IN_WORDS
from circulator.tables.table import Table
from circulator.tables.titles import Titles

# A fault of the place points at one of two fields. The usual one comes first.
_OF_A_PLACE = {"zone": ("department", "zone"), "altitude_m": ("altitude_m", "altitude_class")}
# The caller's own words stay as they are.
_QUOTATION = r"«[^»]*»|(?<!\w)'[^']*'"
_NAMES = re.compile(rf"{_QUOTATION}|^[a-z0-9_]+\b|\b[a-z0-9]+(?:_[a-z0-9]+)+\b")
_ANY_WORD = re.compile(rf"{_QUOTATION}|\b[a-z0-9_]+\b")


class Wording:
    def __init__(self, table: Table, titles: Titles) -> None:
        self._table, self._titles, columns = table, titles, table.columns
        self._columns = {
            name: " / ".join(quoted(columns.title(index)) for index in places)
            for name, places in columns.fields.items()
        }
        self._words: Mapping[str, str] = {
            **{name: say(words) for name, words in ALTITUDES_IN_WORDS.items()},
            **{name: quoted(titles.label(name)) for name in titles.fields},
            **self._columns,
        }
        self._error = lru_cache(maxsize=4096)(self._worded_error)
        self._warning = lru_cache(maxsize=4096)(self._worded_warning)

    def reword(self, answer: RowAnswer) -> None:
        if "errors" in answer:
            errors = [self._error(each["pointer"], each["code"], each["detail"]) for each in answer["errors"]]
            answer["errors"] = list({tuple(error.values()): error for error in errors}.values())
        if "warnings" in answer:
            answer["warnings"] = [self._warning(each["code"], each["detail"]) for each in answer["warnings"]]

    def _worded_warning(self, code: str, detail: str) -> Notice:
        return Notice(code=code, detail=self._in_words(detail, _NAMES))

    def _worded_error(self, pointer: str, code: str, detail: str) -> FieldError:
        name = pointer[1:].partition("/")[0]
        if code == "required" and name in self._titles.fields:
            detail = self._lacking(name)
        elif code == "conflict" and name not in ("zone", "department"):
            detail = self._in_words(detail, _ANY_WORD)
        else:
            # An unknown value's message lists values, and names no field.
            detail = self._in_words(detail, _NAMES) if code != "unknown_value" and "_" in detail else detail
            detail = headed(self._columns[name], detail) if name in self._columns else detail
        # A cell has no items to point at.
        return FieldError(pointer=f"/{name}" if name else "", code=code, detail=detail)

    def _in_words(self, detail: str, names: re.Pattern[str]) -> str:
        return names.sub(lambda found: self._words.get(found[0], found[0]), detail)

    def _lacking(self, pointed_at: str) -> str:
        names = _OF_A_PLACE.get(pointed_at, (pointed_at,))
        if name := next((each for each in names if each in self._columns), None):
            return f"{say('{} is empty.', self._columns[name])} {self._what_to_give(name)}"
        detail = say("There is no column {}.", self._titles.label_and_unit(names[0]))
        self._table.remarks.append(Notice(code="missing_column", detail=advised(detail, "set", field=names[0])))
        return detail

    def _what_to_give(self, name: str) -> str:
        spec = self._titles.fields[name]
        if ask := self._titles.words[name].ask:
            return translated(ask)
        return spec.names.advice() if spec.names else say("Must be {}.", spec)
