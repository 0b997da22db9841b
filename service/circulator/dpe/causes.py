"""Proofs of why a declared value differs: a named other reading must give it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import combinations
from typing import Annotated, NamedTuple

from circulator.core import InvalidInputError, Notice, say
from circulator.dpe.model import Reading

TOLERANCE = 0.001
# Among many mixes of departures one would come within 0.1 % by chance, so a mix must come fifty times closer.
_TOLERANCE_OF_A_MIX = 0.00002
_MOST_DEPARTURES = 3
SOLAR = "solar_electricity_deducted"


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


class Alternatives:
    """What one term gives under each mix of its departures."""

    def __init__(self, compute: Callable[[Reading], float], words: Mapping[str, str], solar_kwh: float) -> None:
        self._compute, self._solar_kwh, self._words = cache(compute), solar_kwh, dict(words)
        if solar_kwh > 0:
            self._words[SOLAR] = say("the {:g} kWh of solar electricity used on site taken off this term", solar_kwh)

    def mixes(self, size: int) -> Iterator[tuple[tuple[str, ...], float]]:
        for codes in combinations(self._words, size):
            # A reading that has no result for this file proves nothing.
            with suppress(InvalidInputError):
                yield codes, self._compute(Reading(codes) - {SOLAR}) - (self._solar_kwh if SOLAR in codes else 0)

    def causes(self, codes: tuple[str, ...], kwh: float) -> list[Cause]:
        details = [say("One gets {:.6g} kWh with {}.", kwh, self._words[code]) for code in codes]
        together = " " + say("That takes {} departures together.", len(codes)) if codes[1:] else ""
        return [cause(code.partition(":")[0], each + together, kwh) for code, each in zip(codes, details, strict=True)]

    def proofs(self, figure: Figure) -> list[Cause]:
        """By the fewest departures that give the figure."""
        for size in range(1, _MOST_DEPARTURES + 1):
            # Rounded figures are too coarse to tell one mix from another.
            if size > 1 and figure.rounding > TOLERANCE * figure.kwh:
                break
            if found := [self.causes(*mix) for mix in self.mixes(size) if figure.is_met(mix[1], size)]:
                causes = (each for causes in (found if size == 1 else found[:1]) for each in causes)
                return list({each["code"]: each for each in reversed([*causes])}.values())[::-1]
        return []


def agree(computed: float, declared: float) -> bool:
    return abs(computed - declared) <= TOLERANCE * abs(declared)


def cause(code: str, detail: str, kwh: float, proven: bool = True) -> Cause:
    return {"code": code, "detail": detail, "computed_kwh": kwh, "proven": proven}


def is_proven(causes: list[Cause]) -> bool:
    return any(each["proven"] for each in causes)
