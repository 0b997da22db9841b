"""A branch of the method, and how the inputs that it is not about are filled in."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any, TypeVar

from circulator.core import say

# A document holds the inputs of a case, as its calculation's route takes them.
Document = dict[str, Any]
# A range is its lowest and its highest value.
Range = tuple[float, float]
_Option = TypeVar("_Option")


class NoSuchCaseError(Exception):
    """An operator's rule set allows no input that a branch asks for, such as a place without hours."""


class Filler:
    """The source of one case's inputs.

    They follow from its id alone, so a case stays as it is when others are added.
    """

    def __init__(self, case_id: str, unlike: "Filler | None" = None) -> None:
        self.case_id = case_id
        self._avoided = unlike._chosen if unlike else {}
        self._chosen: dict[str, object] = {}

    def choice(self, name: str, options: Sequence[_Option]) -> _Option:
        """Draw one of the options, and if possible another than the branch's other case drew."""
        others = [option for option in options if name not in self._avoided or option != self._avoided[name]]
        remaining = others or options
        chosen = remaining[int(self._fraction(f"choice of {name}") * len(remaining))]
        self._chosen[name] = chosen
        return chosen

    def number(self, name: str, *ranges: Range) -> float:
        """Draw a number within one of the ranges, with two decimals of which the last is not 0."""
        lowest, highest = self.choice(name, ranges)
        return not_round(lowest + self._fraction(name) * (highest - lowest))

    def _fraction(self, name: str) -> float:
        # Of the methods of Random, only this one is promised to give the same in every version of Python.
        return Random(f"{self.case_id} {name}").random()


@dataclass(frozen=True)
class Branch:
    """A row of a table, a side of a threshold, or options that could be confused."""

    id: str
    covers: str
    inputs: Callable[[Filler], Document]


def not_round(number: float) -> float:
    """Round a number to two decimals, of which the last is not 0.

    A round input hides faults, such as a rounding. A third decimal could be taken for thousands in a CSV.
    """
    hundredths = round(100 * number)
    return (hundredths if hundredths % 10 else hundredths + 1) / 100


def around(threshold: float, unit: str) -> Iterator[tuple[str, float, str]]:
    """Yield a threshold and both its sides, each with its name in an id, its value and its words."""
    yield "below", round(threshold - 0.13, 6), say("just below {:g} {}", threshold, unit)
    yield "at", int(threshold) if threshold % 1 == 0 else threshold, say("exactly {:g} {}", threshold, unit)
    yield "above", round(threshold + 0.13, 6), say("just above {:g} {}", threshold, unit)
