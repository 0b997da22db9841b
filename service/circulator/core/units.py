"""The trade's units for a flow, a head and a loss, and how a text such as "350 l/h" is read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from circulator.core.faults import refuse
from circulator.core.messages import quoted, say
from circulator.core.names import without_accents

_KPA_PER_M = 9.81
_QUANTITY = re.compile(
    r"\s*(?P<figures>[+-]?(?:[0-9]{1,3}(?:\s[0-9]{3}){1,4}|[0-9]{0,15})(?:[.,][0-9]{1,20})?(?<=[0-9]))"
    r"\s*(?P<unit>[^\W\d_].{0,20})"
)
# A comma or a point before three digits may group thousands.
is_ambiguous = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}").fullmatch


def unit_key(text: str) -> str:
    """Reduce a unit to one spelling, so that "en m³ par h" and "m3/h" are equal."""
    text = without_accents(text).casefold().strip(" _.*").replace("−", "-")
    text = re.sub(r"^(en|in)[\s_.]+", "", text)
    text = re.sub(r"[\s_.](per|par)[\s_.]", "/", text)
    return re.sub(r"[\s_.°^·]", "", text)


def scaled(number: float, factor: float) -> float:
    """Multiply in decimal, so that 350 l/h is the 0.35 that JSON would give."""
    return number if factor == 1 else float(Decimal(repr(number)) * Decimal(repr(factor)))


@dataclass(frozen=True, eq=False)
class Units:
    """The units that a field takes. In its annotation, they let it take a text such as "350 l/h"."""

    example: str
    # Gives the worth of each unit in the field's own.
    worth: Mapping[str, float]

    @cached_property
    def by_key(self) -> dict[str, float]:
        factors = {unit_key(unit): factor for unit, factor in self.worth.items()}
        factors |= {key.replace("ce", "h2o"): factor for key, factor in factors.items()}
        if "m3/h" in factors:
            factors["m3h"] = factors["m3/h"]
        return factors

    def read(self, text: str) -> float | None:
        """Return a text's value in the field's own unit, or None if it is no number with a unit.

        A unit or a number that cannot be taken raises InvalidInputError.
        """
        if not (found := _QUANTITY.fullmatch(text)):
            return None
        figures = "".join(found["figures"].split())
        factor = self.by_key.get(unit_key(found["unit"]))
        if factor is None:
            detail = say("{} is in none of this field's units: {}.", quoted(text), ", ".join(self.worth))
            refuse("unknown_unit", detail)
        # A point is JSON's decimal mark, but a small unit such as l/h is often counted in thousands.
        if is_ambiguous(figures) and ("," in figures or factor < 0.01):
            refuse("ambiguous_number", say("{} may be read in two ways. Write no thousands mark.", quoted(text)))
        return scaled(float(figures.replace(",", ".")), factor)


FLOW = Units("350 l/h", {"m³/h": 1, "l/h": 0.001, "l/min": 0.06, "l/s": 3.6, "m³/s": 3600})
LOSS = Units(
    "2.5 mCE", {"kPa": 1, "Pa": 0.001, "daPa": 0.01, "bar": 100, "mbar": 0.1, "mCE": 9.80665, "mmCE": 0.00980665}
)
# A pressure counts as a head of cold water, as on a pump's curve.
HEAD = Units(
    "25 kPa",
    {"m": 1, "mCE": 1, "mmCE": 0.001, "ft": 0.3048}
    | {unit: LOSS.worth[unit] / _KPA_PER_M for unit in ("kPa", "Pa", "daPa", "bar", "mbar")},
)
LOSS_PER_METRE = Units(
    "15 mmCE/m", {"Pa/m": 1, "daPa/m": 10, "kPa/m": 1000, "mbar/m": 100, "mmCE/m": 9.80665, "mm/m": 9.80665}
)
