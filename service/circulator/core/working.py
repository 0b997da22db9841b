"""The working of a calculation: the sources that it cites, its warnings and, on request, its steps."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import Formatter
from typing import Annotated, Any, Literal, NamedTuple, NewType, NotRequired, TypedDict, TypeVar

from circulator.core.faults import Notice
from circulator.core.messages import figure, phrase, say, translated

_Value = TypeVar("_Value", bound=float | str)
# An equation is a symbol, an = sign, and a template whose places name the rule set's constants. `make translations`
# finds each one by this type's name.
Equation = NewType("Equation", str)


class Step(TypedDict):
    symbol: str
    formula: str
    inputs: dict[str, Any]
    value: float | str
    unit: str
    section: str
    branch: NotRequired[str]
    basis: NotRequired[Annotated[Literal["reading"], "Only where the text is silent, and the service had to choose."]]


class NumberStep(Step):
    """A step as the contract describes it for a route whose steps all give numbers."""

    value: float  # type: ignore[misc]


class Alternative(NamedTuple):
    """Another value that a step may rightly have, because the text is silent."""

    # A template that completes "another reading takes ...".
    words: str
    value: float


class Unworded(NamedTuple):
    template: str
    values: tuple[object, ...]


@dataclass(slots=True)
class RecordedStep:
    """A step as the calculation made it, before it is put into words."""

    source: str
    equation: Equation
    value: float | str
    unit: str
    inputs: dict[str, object]
    branch: Unworded | None = None
    alternatives: tuple[Alternative, ...] = ()

    @property
    def symbol(self) -> str:
        return self.equation.partition(" = ")[0]


class Working:
    """The record of one calculation. Each value passes through `step`, so the explanation cannot differ from it."""

    def __init__(
        self, explain: bool = False, sections: Mapping[Any, str] = {}, constants: Mapping[str, str] = {}
    ) -> None:
        self.explains = explain
        self._sections = sections
        self._constants = constants
        self.cited: dict[str, None] = {}
        self._warnings: dict[str, Notice] = {}
        self.steps: list[RecordedStep] = []

    def cite(self, *sources: str) -> None:
        self.cited.update(dict.fromkeys(sources))

    def step(self, source: str, equation: Equation, value: _Value, unit: str, /, **inputs: object) -> _Value:
        """Record a step and return its value. `source` is a section, or the name of a value of the rule set.

        Compute on from the value that is returned, since a comparison may put another in its place.
        """
        self.cited[source] = None
        if self.explains:
            self.steps.append(RecordedStep(source, equation, value, unit, inputs))
        return value

    def has_step(self, symbol: str) -> bool:
        return any(step.symbol == symbol for step in self.steps)

    def branch(self, template: str, *values: object) -> None:
        """Record which row or case the last step took."""
        if self.explains:
            self.steps[-1].branch = Unworded(template, values)

    def alternative(self, words: str, value: float) -> None:
        """Record that the text is silent on the last step, so that another engine may rightly give it this value."""
        if self.explains:
            self.steps[-1].alternatives += (Alternative(words, value),)

    def given(self, source: str, symbol: str, value: float, unit: str) -> float:
        """Record a value that the caller gave in place of its formula."""
        self.step(source, Equation(f"{symbol} = {phrase('given')}"), value, unit)
        self.branch("given by the caller")
        return value

    def warn(self, code: str, detail: str) -> None:
        self._warnings[detail] = {"code": code, "detail": detail}

    @property
    def warnings(self) -> list[Notice]:
        return [*self._warnings.values()]

    def finish(self, answer: Any) -> None:
        """Add the warnings to an answer, and the steps if they were asked for."""
        answer["warnings"] = self.warnings
        if self.explains:
            answer["steps"] = [self.in_words(step) for step in self.steps]

    def in_words(self, recorded: RecordedStep) -> Step:
        symbol, _, template = recorded.equation.partition(" = ")
        used = (name for _, name, _, _ in Formatter().parse(template) if name)
        step = Step(
            symbol=symbol,
            formula=say(template, **{name: figure(self._constants[name]) for name in used}),
            inputs=recorded.inputs,
            value=recorded.value,
            unit=recorded.unit,
            section=translated(self._sections.get(recorded.source, recorded.source)),
        )
        if recorded.branch:
            step["branch"] = say(recorded.branch.template, *recorded.branch.values)
        if recorded.alternatives:
            step["basis"] = "reading"
        return step
