"""Computes a row again, with other values for some of its steps."""

from collections import deque
from collections.abc import Iterator, Mapping
from typing import Any

from circulator.batch.rows import LoadedRow
from circulator.core import Equation, Working
from circulator.core.working import Alternative
from circulator.regulation import RuleSet

# The alternatives that are taken, by the symbol of their step.
Choice = Mapping[str, Alternative]


class UnwordedWorking(Working):
    """A working that does not word its steps, which would take several times as long as the calculation."""

    def __init__(self, rules: RuleSet) -> None:
        super().__init__(explain=True, sections=rules.sections, constants=rules.printed_values)

    def finish(self, answer: Any) -> None:
        answer["warnings"] = self.warnings


class _ImposingWorking(UnwordedWorking):
    def __init__(self, rules: RuleSet, value_by_symbol: Mapping[str, float]) -> None:
        super().__init__(rules)
        self._imposed = value_by_symbol

    def step(self, source: str, equation: Equation, value: Any, unit: str, /, **inputs: object) -> Any:
        symbol = equation.partition(" = ")[0]
        return super().step(source, equation, self._imposed.get(symbol, value), unit, **inputs)


def computed_with(row: LoadedRow, value_by_symbol: Mapping[str, float]) -> tuple[dict[str, Any], Working]:
    working = _ImposingWorking(row.rules, value_by_symbol)
    return row.term.evaluate(row.given, row.names, [], row.rules, working), working


def under_each_reading(row: LoadedRow) -> Iterator[tuple[Choice, dict[str, Any]]]:
    """Yield each choice of alternatives with its answer. The service's own comes first, and then the nearest to it.

    An alternative's value may depend on earlier steps, so it is taken from the working in which those are chosen.
    """
    waiting: deque[tuple[Choice, int]] = deque([({}, 0)])
    while waiting:
        choice, first_open_step = waiting.popleft()
        answer, working = computed_with(row, {symbol: taken.value for symbol, taken in choice.items()})
        yield choice, answer
        for position, step in enumerate(working.steps[first_open_step:], start=first_open_step):
            others = [other for other in dict.fromkeys(step.alternatives) if other.value != step.value]
            waiting += (({**choice, step.symbol: other}, position + 1) for other in others)
