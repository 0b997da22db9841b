"""The units that a title or a cell may name. A field's own unit is at the end of its name."""

import re
from typing import NamedTuple

from circulator.core.field_specs import FieldSpec
from circulator.core.units import FLOW, LOSS, unit_key

PERCENT = 0.01
# For each ending of a field's name, these are its units as `unit_key` writes them, with their worth in its own.
_FACTORS: dict[str, dict[str, float]] = {
    "_m2": {"m2": 1, "metrecarre": 1, "metrescarres": 1, "sqm": 1, "ft2": 0.09290304, "sqft": 0.09290304},
    "_w_per_k": {"w/k": 1, "w/c": 1, "wk-1": 1, "kw/k": 1000, "kw/c": 1000, "kwk-1": 1000},
    "_m3_per_h": FLOW.by_key,
    "_kpa": LOSS.by_key,
    "_kwh": {"kwh": 1, "kwh/an": 1, "kwh/year": 1, "wh": 0.001, "mwh": 1000, "mwh/an": 1000},
    "_kw": {"kw": 1, "w": 0.001},
    "_w": {"w": 1, "kw": 1000},
    "_m": {"m": 1, "metre": 1, "metres": 1, "ml": 1, "mngf": 1, "ft": 0.3048, "feet": 0.3048, "pieds": 0.3048},
    "_c": {"c": 1, "degc": 1},
    "_rpm": {"rpm": 1, "tr/min": 1, "1/min": 1},
}
_OF_A_SHARE = dict.fromkeys(("%", "percent", "pct", "pourcent", "pourcentage"), PERCENT)

# These can be nothing but a unit or a multiplier, whether or not any field takes them.
_PLAIN_UNIT = r"""(?:
    (?:m[3³]|l)[ _.](?:h|s|min) | m[3³]h | k?w[ _.·]?k(?:-1|⁻¹)? | (?:tr|1)/min | rpm | gpm | litres?
  | [kcdm]?m\^?[23²³] | m{1,2}[ _.]?(?:ce|h2o) | m[ _]?ngf | [kcdm]m | m[eè]t(?:re|er)s?(?:[ _](?:carr[eé]|cube)s?)?
  | sq[ _.]?(?:m|ft) | ft[2²]? | feet | pieds(?:[ ]carr[eé]s)? | pi[2²] | inch(?:es)? | pouces | yd | ha | hectares?
  | [kmg]?wh | [kmg]w | (?:kilo)?watts? | [kmg]j | kcal | btu | (?:k|da|h|m)pa | mbar | psi
  | deg[ _]?[cf] | kelvins? | fahrenheit | percent | pct | pourcent(?:age)?
  | [x×*/][ ]?10[0 ]*(?<=0) | 10(?:[²³]|\^[0-9]) | 10+(?=[ ]?k?(?:m[2²]|w)) | milliers? | centaines? | millions?
  | thousands?
)"""
# These may as well be a word, an initial or a number.
_AMBIGUOUS_UNIT = r"(?:pa|bars?|ml|cal|mille|in|ares?|pi|10+|[mwlkcfj])"
_FACTOR = rf"(?:°[ ]?[ckf]|{_PLAIN_UNIT}|{_AMBIGUOUS_UNIT}|min|mn|an|year|[hs])"
_OVER = r"(?:[ ]?/[ ]?|[ _.]p[ae]r[ _.])"
_STARTS_A_WORD = r"(?<![^\W_])(?<![^\W_]['’-])"
_ENDS_A_WORD = r"(?![^\W_]|['’])"
_UNIT = re.compile(
    rf"""
    (?P<announced> {_STARTS_A_WORD} (?:en|in)[ _.]+ )?
    (?P<unit>
        [%‰] | °[ ]?[ckf] {_ENDS_A_WORD}
      | (?: /[ ]? | {_STARTS_A_WORD} p[ae]r[ _] )? {_STARTS_A_WORD} (?:
            (?:{_PLAIN_UNIT}|{_AMBIGUOUS_UNIT}) (?: (?:{_OVER}\(?|[.·]) {_FACTOR} {_ENDS_A_WORD} ){{1,4}}
                (?: {_OVER} [^\W_]+ )?
          | {_PLAIN_UNIT} (?: {_OVER} [^\W_]+ )?
          | (?P<ambiguous> {_AMBIGUOUS_UNIT} )
        ) {_ENDS_A_WORD}
    )""",
    re.VERBOSE | re.IGNORECASE,
)


class TitleUnit(NamedTuple):
    """A unit as a title writes it."""

    text: str
    # False for what may be a word or an initial, such as the C of "Bât C".
    is_certain: bool

    def worth_among(self, units: dict[str, float]) -> float | None:
        """Return its worth in a field's own unit, or None if that field does not take it."""
        # "Altitude / m" is the scientists' way to write a unit.
        return units.get(unit_key(self.text).removeprefix("/"))


def units_of(field: str, spec: FieldSpec) -> dict[str, float]:
    """Return the units that a number field takes, each with its worth in the field's own."""
    if spec.bounds and spec.bounds.highest == 1:
        return _OF_A_SHARE
    by_ending = (units for ending, units in _FACTORS.items() if field.endswith(ending))
    units = spec.units.by_key if spec.units else next(by_ending, {})
    # Programs drop the slash, as in flow_l_s.
    return units | {key.replace("/", ""): worth for key, worth in units.items()}


def units_in(title: str) -> list[TitleUnit]:
    """Find the units of a title, wherever they stand."""
    units = []
    for found in _UNIT.finditer(title):
        is_bracketed = title[: found.start()].endswith(("(", "[")) and title.startswith((")", "]"), found.end())
        ends_in_watts_or_metres = found["unit"] in ("W", "w", "m") and found.end() == len(title.rstrip())
        is_certain = bool(not found["ambiguous"] or found["announced"] or is_bracketed or ends_in_watts_or_metres)
        units.append(TitleUnit(found["unit"], is_certain))
    return units


def without_units(title: str) -> str:
    return _UNIT.sub(" ", title)


def is_unit(text: str) -> bool:
    """Tell whether a text is a unit and nothing else, in brackets or not. A bare 100 is a number."""
    bare = text.strip(" ()[]")
    return not bare.isdecimal() and bool(_UNIT.fullmatch(bare))
