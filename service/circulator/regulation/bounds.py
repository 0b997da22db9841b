"""The range that a number must lie in, and how to say it."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Bounds:
    minimum: float
    maximum: float
    exclusive_minimum: bool = False
    whole: bool = False

    def admits(self, value: float) -> bool:
        """False for NaN and the infinities too."""
        if not self.minimum <= value <= self.maximum or (self.exclusive_minimum and value == self.minimum):
            return False
        return not self.whole or value % 1 == 0

    def __str__(self) -> str:
        kind = "a whole number" if self.whole else "a number"
        if self.exclusive_minimum:
            return f"{kind} above {self.minimum:.15g} and at most {self.maximum:.15g}"
        return f"{kind} from {self.minimum:.15g} to {self.maximum:.15g}"


def positive(maximum: float) -> Bounds:
    return Bounds(0, maximum, exclusive_minimum=True)
