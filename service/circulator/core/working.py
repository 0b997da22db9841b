"""The working of a calculation: the sources that it cites, its warnings and, on request, its steps."""

from collections.abc import Mapping
from string import Formatter
from typing import Any, NotRequired, TypedDict, TypeVar

from circulator.core.faults import Notice
from circulator.core.messages import figure, phrase, say, translated

_Value = TypeVar("_Value", bound=float | str)


class Step(TypedDict):
    symbol: str
    formula: str
    inputs: dict[str, Any]
    value: float | str
    unit: str
    section: str
    branch: NotRequired[str]


class NumberStep(Step):
    """For the contract of a route whose steps never give a name."""

    value: float  # type: ignore[misc]


class Working:
    """Values pass through `step` on their way to the answer, so the explanation cannot differ from it."""

    def __init__(
        self, explain: bool = False, sections: Mapping[Any, str] = {}, constants: Mapping[str, str] = {}
    ) -> None:
        self.explains, self._sections, self._constants = explain, sections, constants
        self.cited: dict[str, None] = {}
        self._warnings: dict[str, Notice] = {}
        self._steps: list[Step] = []

    def cite(self, *sources: str) -> None:
        self.cited.update(dict.fromkeys(sources))

    def step(self, source: str, equation: str, value: _Value, unit: str, /, **inputs: object) -> _Value:
        """`source` is a section or its key. Right of its = sign, `equation` is a template of the constants."""
        self.cited[source] = None
        if self.explains:
            symbol, _, template = equation.partition(" = ")
            used = (name for _, name, _, _ in Formatter().parse(template) if name)
            formula = say(template, **{name: figure(self._constants[name]) for name in used})
            section = translated(self._sections.get(source, source))
            step = Step(symbol=symbol, formula=formula, inputs=inputs, value=value, unit=unit, section=section)
            self._steps.append(step)
        return value

    def branch(self, template: str, *values: object) -> None:
        """Tells which row or case the last step took."""
        if self.explains:
            self._steps[-1]["branch"] = say(template, *values)

    def given(self, source: str, symbol: str, value: float, unit: str) -> float:
        self.step(source, f"{symbol} = {phrase('given')}", value, unit)
        self.branch("given by the caller")
        return value

    def warn(self, code: str, detail: str) -> None:
        self._warnings[detail] = {"code": code, "detail": detail}

    def finish(self, answer: Any) -> None:
        answer["warnings"] = [*self._warnings.values()]
        if self.explains:
            answer["steps"] = self._steps
