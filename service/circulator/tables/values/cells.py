"""Turns the text of a cell into the JSON value that a schema then judges. No rule of a field is here."""

import re

from circulator.core import InvalidInputError, Names, quoted, refuse, say

# R, pandas, databases and people write these for no value. A spreadsheet's #N/A is a failed look-up, and no such thing.
NOT_GIVEN = frozenset(
    {"", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NaT", "None", "null", "NULL", "\\N", "[]", "-", "'-", "–", "—"}
)
_TRUE = ("true", "vrai", "yes", "oui", "1", "o", "y", "t", "x")
_FALSE = ("false", "faux", "no", "non", "0", "n", "f")
_WHOLE = re.compile(r"([0-9]{1,5})[.,]0{1,2}")
_LIST = re.compile(r"(?:c?\(|[\[{])(.*)[)\]}]")
_QUOTES = " '\""
_MOST_ITEMS = 100
_BETWEEN_ITEMS = re.compile(r"[,;|&\n]|\s/\s|(?<=[0-9])/|\s(?:et|and)\s")


class Percentage(float):
    """A share that its sheet shows in per cent."""

    @property
    def per_cent(self) -> float:
        return float(f"{100 * self:.13g}")


def _without_decimals(cell: str) -> str:
    return whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell


def is_a_no(cell: str) -> bool:
    return _without_decimals(cell).lower() in _FALSE


def read_flag(cell: str) -> bool:
    word = _without_decimals(cell).lower()
    if word not in _TRUE + _FALSE:
        refuse("wrong_type", say("{} is not known. Give yes or no.", quoted(cell)))
    return word in _TRUE


class NameReader:
    """The reader of the names under one title. It returns the texts for the field, and whether they are sure."""

    def __init__(self, names: Names, title: str) -> None:
        self._names = names
        self._title = title
        self._advice = names.advice()

    def one(self, cell: str) -> tuple[str, bool]:
        text, is_sure = self._names.from_cell(_without_decimals(cell), self._title)
        if self._names.find(text):
            return text, is_sure
        refuse("unknown_value", f"{say('{} is not known.', quoted(cell))} {self._advice}")

    def several(self, cell: str) -> tuple[object, bool]:
        """Read names that are joined with `+`, or written as a list of Python or R.

        Other signs join them too, unless they are part of a name.
        """
        items = [cell]
        if not cell.isalnum():
            listed = _LIST.fullmatch(cell)
            parts = listed[1].split(",", _MOST_ITEMS) if listed else cell.split("+", _MOST_ITEMS)
            items = [item for part in parts for item in self._items(part.strip(_QUOTES))]
            items = [item.strip(_QUOTES) for item in items if item.strip()][: _MOST_ITEMS + 1]
        found = [self.one(item) for item in items or [cell]]
        values = [name for name, _ in found]
        if not all(is_sure for _, is_sure in found):
            return values if values[1:] else values[0], False
        return values, True

    def _items(self, text: str) -> list[str]:
        # "39,5" may be a number as well as two ids.
        if not _BETWEEN_ITEMS.search(text) or re.fullmatch(r"[0-9]+,[0-9]+", text):
            return [text]
        try:
            self._names.read(text)
        except InvalidInputError as error:
            return _BETWEEN_ITEMS.split(text, _MOST_ITEMS) if error.faults[0].code == "unknown_value" else [text]
        return [text]
