"""Proofs of why a declared value differs: a named other reading must give it."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import chain, combinations
from typing import Annotated, Any, NamedTuple

from circulator.core import InvalidInputError, Notice, say
from circulator.dpe.term import Departure, DpeTerm, System
from circulator.regulation import RuleSet

TOLERANCE = 0.001
# Among many mixes of departures one would come within 0.1 % by chance, so a mix must come fifty times closer.
_TOLERANCE_OF_A_MIX = 0.00002
_MOST_DEPARTURES = 3
# It may apply to any term, and is made on its result.
SOLAR = Departure[Any]("solar_electricity_deducted", "", lambda system: system)


class Cause(Notice):
    computed_kwh: Annotated[float, "What this reading gives."]
    proven: Annotated[bool, "false where nothing but the declared value itself speaks for it."]


class Figure(NamedTuple):
    """A value as a file writes it."""

    kwh: float
    # Half of the last digit that the file gives its figures.
    rounding: float

    def is_met(self, computed: float, departures: int = 1) -> bool:
        tolerance = TOLERANCE if departures < 2 else _TOLERANCE_OF_A_MIX
        return abs(computed - self.kwh) <= tolerance * abs(self.kwh) + self.rounding


# Some departures that are made together.
Mix = tuple[Departure[Any], ...]


class Alternatives:
    """What one term gives for a file under each mix of the departures that apply to it."""

    def __init__(self, term: DpeTerm[System], systems: list[System], rules: RuleSet, solar_kwh: float) -> None:
        self._kwh_with = cache(lambda mix: term.kwh_with(mix, systems, rules))
        self._solar_kwh, self._words = solar_kwh, dict[Departure[Any], str]()
        for departure in term.departures:
            if concerned := list(filter(departure.applies, systems)):
                words = departure.words
                self._words[departure] = say(words) if isinstance(words, str) else words(concerned, rules)
        if solar_kwh > 0:
            self._words[SOLAR] = say("the {:g} kWh of solar electricity used on site taken off this term", solar_kwh)

    def mixes(self, size: int) -> Iterator[tuple[Mix, float]]:
        for mix in combinations(self._words, size):
            # A reading that has no result for this file proves nothing.
            with suppress(InvalidInputError):
                kwh = self._kwh_with(tuple(each for each in mix if each is not SOLAR))
                yield mix, kwh - (self._solar_kwh if SOLAR in mix else 0)

    def causes(self, mix: Mix, kwh: float) -> list[Cause]:
        together = " " + say("That takes {} departures together.", len(mix)) if len(mix) > 1 else ""
        return [
            cause(each.code, say("One gets {:.6g} kWh with {}.", kwh, self._words[each]) + together, kwh)
            for each in mix
        ]

    def proofs(self, figure: Figure) -> list[Cause]:
        """By the fewest departures that give the figure."""
        for size in range(1, _MOST_DEPARTURES + 1):
            # Rounded figures are too coarse to tell one mix from another.
            if size > 1 and figure.rounding > TOLERANCE * figure.kwh:
                break
            found = [self.causes(mix, kwh) for mix, kwh in self.mixes(size) if figure.is_met(kwh, size)]
            by_code: dict[str, Cause] = {}
            # Each lone departure that fits is a cause. Of the mixes, the first is enough.
            for each in chain.from_iterable(found if size == 1 else found[:1]):
                by_code.setdefault(each["code"], each)
            if by_code:
                return list(by_code.values())
        return []


def agree(computed: float, declared: float) -> bool:
    return abs(computed - declared) <= TOLERANCE * abs(declared)


def cause(code: str, detail: str, kwh: float, proven: bool = True) -> Cause:
    return {"code": code, "detail": detail, "computed_kwh": kwh, "proven": proven}


def is_proven(causes: list[Cause]) -> bool:
    return any(each["proven"] for each in causes)
