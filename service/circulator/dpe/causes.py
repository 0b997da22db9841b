"""Proofs of why a declared value differs: a named other reading must give it, closer than chance would."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from itertools import chain, combinations
from typing import Any, NamedTuple

from circulator.core import InvalidInputError, say
from circulator.dpe.term import Departure, DpeTerm, System
from circulator.regulation import RuleSet

TOLERANCE = 0.001
# Of several departures, one would come within 0.1 % by chance, and of their many mixes one would come closer still.
_TOLERANCE_OF_A_PROOF = 0.0001
_TOLERANCE_OF_A_MIX = 0.00002
_MOST_DEPARTURES = 3
# A figure that is rounded by more than this share of itself would fit too many readings.
_COARSEST = 0.005
# It may apply to any term of the auxiliaries, and is made on its result.
SOLAR = Departure[Any]("solar_electricity_deducted", "", lambda system: system)


class Proof(NamedTuple):
    """A cause, with what its reading gives in the term's own unit."""

    code: str
    detail: str
    value: float
    holds: bool = True


class Figure(NamedTuple):
    """A value as a file writes it."""

    value: float
    # Half of the last digit that the file gives its figures.
    rounding: float
    tolerance: float = _TOLERANCE_OF_A_PROOF

    def is_met(self, computed: float, departures: int = 1, readings_tried: int = 1) -> bool:
        """Tell whether a computed value gives this figure.

        The more readings are tried, the closer each must come, so that chance gains nothing from their number.
        """
        tolerance = self.tolerance if departures < 2 else _TOLERANCE_OF_A_MIX
        tolerance *= min(1, 2 / readings_tried)
        return abs(computed - self.value) <= tolerance * abs(self.value) + self.rounding

    def tells_apart(self, departures: int) -> bool:
        """Tell whether the figure is precise enough to tell so many departures from others."""
        if departures == 0:
            return True
        coarsest = _COARSEST if departures == 1 else TOLERANCE
        return self.rounding <= coarsest * abs(self.value)

    def as_rounded(self, computed: float, unit: str) -> list[Proof]:
        if abs(computed - self.value) > self.rounding:
            return []
        return [Proof("rounding", say("{:.2f} {} is the declared value once rounded.", computed, unit), computed)]


# A mix is some departures that are made together.
Mix = tuple[Departure[Any], ...]


class Alternatives:
    """The values that one term gives for a file, under each mix of the departures that apply to it."""

    def __init__(self, term: DpeTerm[System], systems: list[System], rules: RuleSet, solar_kwh: float = 0) -> None:
        self._value_with = cache(lambda mix: term.value_of(term.answers_with(mix, systems, rules)))
        self._solar_kwh = solar_kwh
        self._unit = term.unit
        self.words = dict[Departure[Any], str]()
        for departure in term.departures:
            if concerned := list(filter(departure.applies, systems)):
                words = departure.words
                self.words[departure] = say(words) if isinstance(words, str) else words(concerned, rules)
        if solar_kwh > 0:
            self.words[SOLAR] = say("the {:.2f} kWh of solar electricity used on site taken off this term", solar_kwh)

    def mixes(self, size: int) -> Iterator[tuple[Mix, float]]:
        for mix in combinations(self.words, size):
            # A reading that has no result for this file proves nothing.
            with suppress(InvalidInputError):
                value = self._value_with(tuple(departure for departure in mix if departure is not SOLAR))
                yield mix, value - (self._solar_kwh if SOLAR in mix else 0)

    def causes(self, mix: Mix, value: float) -> list[Proof]:
        together = " " + say("That takes {} departures together.", len(mix)) if len(mix) > 1 else ""
        return [
            Proof(
                departure.code,
                say("One gets {:.2f} {} with {}.", value, self._unit, self.words[departure]) + together,
                value,
            )
            for departure in mix
        ]

    def proofs(self, figure: Figure) -> list[Proof]:
        """Prove the figure by the fewest departures that give it. The list is empty if none do."""
        for size in filter(figure.tells_apart, range(1, _MOST_DEPARTURES + 1)):
            tried = list(self.mixes(size))
            found = [self.causes(mix, value) for mix, value in tried if figure.is_met(value, size, len(tried))]
            by_code: dict[str, Proof] = {}
            # Each lone departure that fits is a cause. Of the mixes, the first is enough.
            for proof in chain.from_iterable(found if size == 1 else found[:1]):
                by_code.setdefault(proof.code, proof)
            if by_code:
                return list(by_code.values())
        return []


def agree(computed: float, declared: float) -> bool:
    return abs(computed - declared) <= TOLERANCE * abs(declared)


def any_holds(proofs: Iterable[Proof]) -> bool:
    return any(proof.holds for proof in proofs)
