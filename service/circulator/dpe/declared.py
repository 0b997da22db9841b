"""What a file declares for its auxiliaries. It decides verdicts and causes, and never a computed value."""

from decimal import Decimal
from math import nan

from circulator.core import Bounds, Fault
from circulator.dpe.causes import Figure
from circulator.dpe.dwelling import ENERGY, Dwelling
from circulator.dpe.terms import TERMS, TOTAL

# Solar electricity may take a total below 0.
_SIGNED = Bounds(-1e12, 1e12)


class Declared:
    def __init__(self, dwelling: Dwelling) -> None:
        self._results = dwelling.apart().node.child("sortie")
        energies = self._results.child("ef_conso")
        self.kwh: dict[str, float | None] = {}
        self.faults: dict[str, list[Fault]] = {}
        for term in (*TERMS, TOTAL):
            name = "totale_auxiliaire" if term == TOTAL else TERMS[term].element
            node = energies.with_faults(self.faults.setdefault(term, []))
            value = node.optional_number(f"conso_{name}", _SIGNED if term == TOTAL else ENERGY)
            self.kwh[term] = None if node.faults else value

    def figure(self, term: str) -> Figure:
        return Figure(self.kwh[term] or 0.0, self._rounding())

    def cost(self, term: str) -> Figure:
        """What stands where the term's euros should. NaN when nothing does."""
        name = "total_auxiliaire" if term == TOTAL else TERMS[term].element
        cost = self._results.child("cout").hint(f"cout_{name}")
        # A kWh costs well under a euro, so a cost above the energy cannot be one.
        return Figure(cost if cost > (self.kwh[term] or 0) > 0 else nan, self._rounding())

    def _rounding(self) -> float:
        digits = (int(Decimal(repr(each)).normalize().as_tuple().exponent) for each in self.kwh.values() if each)
        return 0.5 * 10.0 ** min(0, *digits, 0) if any(self.kwh.values()) else 0.0
