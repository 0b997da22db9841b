"""Numbers as spreadsheets write them. `1,200` is read only when the file shows what its comma means."""

import re
from collections.abc import Mapping
from typing import Literal

from circulator.core import quoted, refuse, say

Role = Literal["decimal", "thousands"]

_OTHER_MARK = {",": ".", ".": ","}
_PLAIN_SIGNS = str.maketrans("−–\xa0\u202f\u2009'’", "--     ")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)
    (?P<whole>[1-9][0-9]{0,2}(?P<group>[ .,])[0-9]{3}(?:(?P=group)[0-9]{3})*|[0-9]*)
    (?:(?!(?P=group))[.,](?P<fraction>[0-9]*))?
    (?P<exponent>[eE][+-]?[0-9]+)?""",
    re.VERBOSE,
)
# Each matches a line that can be read in one way only.
_SHOWS_DECIMAL = {
    mark: re.compile(
        rf"^ *+(?![+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}} *+$)[-+\d {other}]*+[{mark}]\d++(?:[eE][+-]?\d+| ?%)? *+$", re.M
    )
    for mark, other in _OTHER_MARK.items()
}
_SHOWS_THOUSANDS = {
    mark: re.compile(rf"[{mark}](?<=\d.)\d{{3}}(?:[{mark}]\d{{3}}\b|[{other}]\d)")
    for mark, other in _OTHER_MARK.items()
}


class Evidence:
    """What the number cells of a file show about its comma and its point."""

    def __init__(self) -> None:
        self._decimal: set[str] = set()
        self._thousands: set[str] = set()

    def add(self, cells: str) -> None:
        """Takes many cells at once, one on each line."""
        cells = cells if cells.isascii() else cells.translate(_PLAIN_SIGNS)
        for mark, other in _OTHER_MARK.items():
            if mark not in cells:
                continue
            if mark not in self._decimal and _SHOWS_DECIMAL[mark].search(cells):
                self._decimal.add(mark)
            if mark not in self._thousands and _SHOWS_THOUSANDS[mark].search(cells):
                self._thousands.add(mark)
                self._decimal.add(other)

    def roles(self, delimiter: str) -> dict[str, Role]:
        """Only the marks whose role is certain."""
        if self._decimal == {"."}:
            return roles_for(".")
        if self._decimal == {","}:
            # Neither French nor English Excel groups with points, so `1.200` beside `3,5` needs proof of its own.
            return roles_for(",") if "." in self._thousands else {",": "decimal"}
        return {".": "decimal"} if delimiter == "," and not self._decimal else {}


def roles_for(decimal_mark: str) -> dict[str, Role]:
    return {decimal_mark: "decimal", _OTHER_MARK[decimal_mark]: "thousands"}


def read_number(cell: str, roles: Mapping[str, Role], is_share: bool = False) -> float:
    """Raises InvalidInputError for what is not a number, or could be two."""
    text = cell.translate(_PLAIN_SIGNS).strip()
    percent = ""
    if is_share and text.endswith("%"):
        text, percent = text[:-1].rstrip(), "e-2"
    if ambiguous := _AMBIGUOUS.fullmatch(text):
        mark = ambiguous[1]
        if mark not in roles:
            readings = text.replace(mark, ""), float(text.replace(mark, "."))
            detail = say("{} may be {} or {:g}, and the file does not show which.", quoted(text), *readings)
            refuse("ambiguous_number", f"{detail} {say('Add ?decimal=comma or ?decimal=point to the URL.')}")
        return float(text.replace(mark, "." if roles[mark] == "decimal" else "") + percent)
    parts = _NUMBER.fullmatch(text)
    if not parts or not (parts["whole"] or parts["fraction"]) or (parts["exponent"] and percent):
        refuse("wrong_type", say("{} is not a number. Write digits only, without a unit.", quoted(cell)))
    # With an exponent, a lone mark can only be the decimal one.
    if parts["exponent"] and _AMBIGUOUS.fullmatch(text[: parts.start("exponent")]):
        return float(text.replace(",", "."))
    whole = parts["whole"].replace(parts["group"] or " ", "")
    return float(f"{parts['sign']}{whole}.{parts['fraction'] or 0}{parts['exponent'] or percent}")
