"""The range that a number, or the length of a text or a tuple, must lie in."""

from dataclasses import dataclass

from circulator.core.messages import say


@dataclass(frozen=True, slots=True)
class Bounds:
    lowest: float
    highest: float
    excludes_lowest: bool = False
    whole: bool = False

    def admits(self, value: float) -> bool:
        """Tell whether a value is within the bounds, which NaN and the infinities never are."""
        if not self.lowest <= value <= self.highest:
            return False
        if self.excludes_lowest and value == self.lowest:
            return False
        return not self.whole or value % 1 == 0

    def __str__(self) -> str:
        if self.whole:
            return say("a whole number from {:.15g} to {:.15g}", float(self.lowest), float(self.highest))
        if self.excludes_lowest:
            return say("a number above {:.15g} and at most {:.15g}", float(self.lowest), float(self.highest))
        return say("a number from {:.15g} to {:.15g}", float(self.lowest), float(self.highest))


def positive(highest: float) -> Bounds:
    return Bounds(0, highest, excludes_lowest=True)
