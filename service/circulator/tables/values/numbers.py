"""Numbers as spreadsheets write them. `1,200` is read only when the file shows what its comma means."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Literal

from circulator.core import InvalidInputError, quoted, refuse, say
from circulator.core.units import is_ambiguous, scaled, unit_key
from circulator.files.advice import advised
from circulator.tables.values.units import PERCENT, is_unit

Role = Literal["decimal", "thousands"]

_OTHER_MARK = {",": ".", ".": ","}
_PLAIN_SIGNS = str.maketrans("−–\xa0\u202f\u2009'’", "--     ")
_PLAIN = {mark: re.compile(f"[0-9{mark}\n]+") for mark in ("", ",", ".")}
_THREE_DECIMALS = re.compile(r"\.[0-9]{3}$", re.MULTILINE)
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)
    (?P<whole>[1-9][0-9]{0,2}(?P<group>[ .,])[0-9]{3}(?:(?P=group)[0-9]{3})*|[0-9]*)
    (?:(?!(?P=group))[.,](?P<fraction>[0-9]*))?
    (?P<exponent>[eE][+-]?[0-9]+)?""",
    re.VERBOSE,
)
_FIGURES = re.compile(r"[-+−–]?[0-9.,][0-9.,\s'’]*+")
# Each matches a line that can be read in one way only.
_SHOWS_DECIMAL = {
    mark: re.compile(
        rf"^ *+(?![+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}(?!\d|[eE][+-]?\d))"
        rf"[-+\d {other}]*+[{mark}]\d++(?:[eE][+-]?\d+| ?[%°a-zA-Z].*)? *+$",
        re.M,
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
        """Take many cells at once, one on each line."""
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
        """Return the role of each mark for which it is certain."""
        if self._decimal == {"."}:
            return roles_for(".")
        if self._decimal == {","}:
            # Neither French nor English Excel groups with points, so `1.200` beside `3,5` needs proof of its own.
            return roles_for(",") if "." in self._thousands else {",": "decimal"}
        return {".": "decimal"} if delimiter == "," and not self._decimal else {}


def roles_for(decimal_mark: str) -> dict[str, Role]:
    return {decimal_mark: "decimal", _OTHER_MARK[decimal_mark]: "thousands"}


def number_reader(roles: Mapping[str, Role], units: Mapping[str, float], factor: float) -> Callable[[str], float]:
    """Make the reader of a column whose title's unit is worth `factor`. A cell may name its own, among `units`."""

    def read(cell: str) -> float:
        figures = _FIGURES.match(cell)
        rest = cell[figures.end() :] if figures else ""
        if figures and (unit := unit_key(rest)) in units:
            return scaled(read_number(figures[0], roles), units[unit])
        if is_unit(rest):
            refuse("unknown_unit", say("{} is not in this field's unit, nor in one that is converted.", quoted(cell)))
        number = read_number(cell, roles)
        if factor == PERCENT and "%" in units and 0 < number <= 1:
            readings = number, 100 * number
            detail = say(
                "Under a title in per cent, {} may be {:g} % or {:g} %. Add the sign.", quoted(cell), *readings
            )
            refuse("ambiguous_number", detail)
        return scaled(number, factor)

    return read


def plain_numbers(cells: Sequence[str], roles: Mapping[str, Role]) -> list[float] | None:
    """Read many cells at once, or return None unless each has only digits and the file's decimal mark."""
    text = "\n".join(cells)
    mark = _decimal_mark(roles)
    if not mark and not _THREE_DECIMALS.search(text):
        mark = "."  # A sheet's numbers show no role, and leave none in doubt.
    if not _PLAIN[mark].fullmatch(text) or text.count("\n") >= len(cells):
        return None
    with suppress(ValueError):
        return [float(figures) for figures in text.replace(",", ".").split("\n")]
    return None


def _decimal_mark(roles: Mapping[str, Role]) -> str:
    return next((mark for mark, role in roles.items() if role == "decimal"), "")


def read_number(cell: str, roles: Mapping[str, Role]) -> float:
    """Read a number, or raise InvalidInputError for a text that is none or could be two."""
    text = cell.translate(_PLAIN_SIGNS).strip()
    if ambiguous := is_ambiguous(text):
        mark = ambiguous[1]
        if mark not in roles:
            readings = text.replace(mark, ""), float(text.replace(mark, "."))
            detail = say("{} may be {} or {:g}, and the file does not show which.", quoted(text), *readings)
            refuse("ambiguous_number", advised(detail, "decimal"))
        return float(text.replace(mark, "." if roles[mark] == "decimal" else ""))
    parts = _NUMBER.fullmatch(text)
    if not parts or not (parts["whole"] or parts["fraction"]):
        refuse("wrong_type", say("{} is not a number.", quoted(cell)))
    # With an exponent, a lone mark can only be the decimal one.
    if parts["exponent"] and is_ambiguous(text[: parts.start("exponent")]):
        return float(text.replace(",", "."))
    whole = parts["whole"].replace(parts["group"] or " ", "")
    return float(f"{parts['sign']}{whole}.{parts['fraction'] or 0}{parts['exponent'] or ''}")


def rough_number(cell: str) -> float | None:
    """Read the number that a cell starts with, taking a lone mark for the decimal one.

    It serves to compare the cells of a table with one another, and never gives a value to compute with.
    """
    try:
        return float(cell.replace(",", ".")) if cell[:1].isdecimal() else None
    except ValueError:
        figures = _FIGURES.match(cell[:40])
    with suppress(InvalidInputError):
        return read_number(figures[0], {",": "decimal", ".": "decimal"}) if figures else None
    return None
