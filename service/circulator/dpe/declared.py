"""What a file declares for its auxiliaries. It decides verdicts and causes, and never a computed value."""

from functools import cached_property

from circulator.core import Bounds, Fault
from circulator.dpe.causes import TOLERANCE, Figure
from circulator.dpe.dwelling import ENERGY, Dwelling
from circulator.dpe.terms import TERMS, TOTAL

# Solar electricity may take a total below 0.
_SIGNED = Bounds(-1e12, 1e12)
_ENERGIES = {name: f"conso_{term.element}" for name, term in TERMS.items()} | {TOTAL: "conso_totale_auxiliaire"}
_COSTS = {name: f"cout_{term.element}" for name, term in TERMS.items()} | {TOTAL: "cout_total_auxiliaire"}


class DeclaredResults:
    def __init__(self, dwelling: Dwelling) -> None:
        self._results = dwelling.isolated().node.child("sortie")
        self._energies = self._results.child("ef_conso")
        self.kwh: dict[str, float | None] = {}
        self.faults: dict[str, list[Fault]] = {}
        for term, element in _ENERGIES.items():
            node = self._energies.with_faults(self.faults.setdefault(term, []))
            value = node.optional_number(element, _SIGNED if term == TOTAL else ENERGY)
            self.kwh[term] = None if node.faults else value

    def figure(self, term: str) -> Figure:
        return Figure(self.kwh[term] or 0.0, self._rounding)

    def cost(self, term: str) -> Figure | None:
        """Return what stands where the term's euros should, if it can be an energy."""
        costs = self._results.child("cout")
        cost = costs.number_or_nan(_COSTS[term])
        rounding = min(self._rounding, costs.rounding(_COSTS[term]))
        # A kWh costs well under a euro, so a cost above the energy cannot be one.
        is_an_energy = cost > (self.kwh[term] or 0) > 0
        # The software that swaps them also rounds the flat's share, so its figures only come within 0.1 %.
        return Figure(cost, rounding, TOLERANCE) if is_an_energy else None

    @cached_property
    def _rounding(self) -> float:
        return self._energies.rounding(*_ENERGIES.values())
