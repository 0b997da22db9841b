"""The list of the terms that a DPE is checked for, in the order of its answer."""

from typing import Any

from circulator.dpe import circulators, fans, generators, hot_water
from circulator.dpe.term import DpeTerm

_LISTED: tuple[DpeTerm[Any], ...] = (
    circulators.TERM,
    generators.HEATING,
    hot_water.TERM,
    generators.HOT_WATER,
    fans.TERM,
)
TERMS = {term.name: term for term in _LISTED}
CIRCULATOR, TOTAL = circulators.TERM.name, "total"
