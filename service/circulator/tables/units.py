"""The units that a title or a cell may name. A field's own is at the end of its name."""

import re

from circulator.core.field_specs import FieldSpec
from circulator.core.units import FLOW, HEAD, LOSS

# By the end of a field's name: each unit, as `unit_key` writes it, with what it is worth in the field's own.
_FACTORS: dict[str, dict[str, float]] = {
    "_m2": {"m2": 1, "metrescarres": 1, "sqm": 1, "ft2": 0.09290304, "sqft": 0.09290304},
    "_w_per_k": {"w/k": 1, "w/c": 1, "wk": 1, "wk-1": 1, "kw/k": 1000, "kw/c": 1000},
    "_m3_per_h": FLOW.by_key,
    "_kpa": LOSS.by_key,
    "_kwh": {"kwh": 1, "kwh/an": 1, "kwh/year": 1, "wh": 0.001, "mwh": 1000},
    "_kw": {"kw": 1, "w": 0.001},
    "_w": {"w": 1, "kw": 1000},
    "_m": {"m": 1, "metre": 1, "metres": 1, "mngf": 1, "ft": 0.3048, "pieds": 0.3048},
    "_c": {"c": 1, "degc": 1},
    "_rpm": {"rpm": 1, "tr/min": 1, "1/min": 1},
}
PERCENT = 0.01
_SHARE = dict.fromkeys(("%", "percent", "pct", "pourcent", "pourcentage"), PERCENT)
_ALL = {unit for units in (*_FACTORS.values(), HEAD.by_key, _SHARE) for unit in units}
# What marks any other unit or a multiplier.
_LOOKS_LIKE_ONE = re.compile(
    r"[%‰]|^[x×*/][0-9]|^10+$|^[kmcdh]?(m|w|wh|j|pa|l)[23]?([/^].*)?$|^(k|f|ha|ares?|in|yd|psi|gpm|btu.*|k?cal.*|feet|pi2?)$"
    r"|millier|thousand|centaine|million|hectare|kilo|inch|kelvin|fahrenheit|mille|^/|/m2"
)


def units_of(field: str, spec: FieldSpec) -> dict[str, float]:
    """Return the units that a number field takes, each with its worth in the field's own."""
    if spec.units:
        return spec.units.by_key
    if spec.bounds and spec.bounds.highest == 1:
        return _SHARE
    return next((units for ending, units in _FACTORS.items() if field.endswith(ending)), {})


def is_unit(key: str) -> bool:
    return key in _ALL or bool(_LOOKS_LIKE_ONE.search(key))
