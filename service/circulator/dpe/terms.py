"""The list of the terms that a DPE is checked for, in the order of its answer."""

from typing import Any

from circulator.core import Templates, phrase
from circulator.dpe import circulators, fans, generators, heat_loss, hot_water
from circulator.dpe.term import DpeTerm

_LISTED: tuple[DpeTerm[Any], ...] = (
    circulators.TERM,
    generators.HEATING,
    hot_water.TERM,
    generators.HOT_WATER,
    fans.TERM,
)
TERMS = {term.name: term for term in _LISTED}
CIRCULATOR = circulators.TERM.name
TOTAL = "total"
HEAT_LOSS = heat_loss.TERM.name
# These name all that is compared. Each is a template.
LABELS = {
    **{name: term.label for name, term in TERMS.items()},
    TOTAL: phrase("Total of the auxiliaries"),
    HEAT_LOSS: heat_loss.TERM.label,
}
UNITS = dict.fromkeys(LABELS, "kWh") | {HEAT_LOSS: heat_loss.TERM.unit}
# The verdicts in words, from the worst to the best.
FILE_VERDICTS: Templates = {
    "differs": "Unexplained difference",
    "incomplete": "Incomplete check",
    "explained": "Explained difference",
    "agrees": "In agreement",
    "not_applicable": "Nothing to compare",
}
