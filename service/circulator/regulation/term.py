"""A calculation of the regulation, and the one way from a document to its answer and its explanation."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypedDict, get_type_hints

from circulator.core import Fault, Input, InvalidInputError, Notice, Step, Working, field_specs, say
from circulator.core.calculation import Calculation
from circulator.core.field_specs import instance_of
from circulator.core.schema import Read
from circulator.regulation.checks import Checks
from circulator.regulation.rule_sets.rule_set import RuleSet


class Remarks(TypedDict, total=False):
    warnings: list[Notice]
    steps: list[Step]


class Answer(Remarks):
    """What goes with the values of every term."""

    rule_set: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Term(Calculation):
    """A route, a function and its checks. The function's type hints give the input and the answer."""

    checks: Checks
    # For one stage of a longer calculation: the answer of the last stage.
    last_answer: type | None = None

    @property
    def is_flat(self) -> bool:
        """Whether its fields fit in a query, or in a row of a table."""
        return not any(issubclass(each.kind, Input) for each in field_specs(self.takes).values())

    def lacks(self, names: frozenset[str]) -> list[str]:
        """What an ordinary input that gives these fields still needs."""
        return self.checks.lacks(instance_of(self.takes, {}), names)

    def inputs_as_read(self, given: object, names: frozenset[str]) -> dict[str, object]:
        """The fields of a valid input under their plain names, as a document that gives the same figures."""
        interpreted, _ = self.checks.interpret(given)
        inputs = {}
        for name, spec in field_specs(self.takes).items():
            value = getattr(interpreted, name)
            if name in names or value != spec.default:
                inputs[name] = value
        return inputs

    def load(self, document: object) -> Read:
        return self.schema.read(document)

    def answer(self, read: Read, rules: RuleSet, explain: bool = False) -> dict[str, Any]:
        """Raises InvalidInputError with every fault: those of each field, then those of the fields together."""
        given = instance_of(self.takes, read.values)
        return self.evaluate(given, read.names, read.faults, rules, rules.working(explain))

    def evaluate(
        self, given: object, names: frozenset[str], faults: list[Fault], rules: RuleSet, working: Working
    ) -> dict[str, Any]:
        given, together, on_sources = self.checks.apply(given, names, rules)
        if faults or together:
            raise InvalidInputError(dict.fromkeys(map(self._naming_a_result, faults + together)))
        given, on_meaning = self.checks.interpret(given)
        for warning in on_sources + on_meaning:
            working.warn(**warning)
        for name, doubt in self.checks.doubts(given):
            working.warn("implausible_value", f"{name} {doubt}")
        if rules.status != "final":
            working.warn(**rules.warnings()[0])
        answer = {"rule_set": rules.id, **self.compute(given, rules, working)}
        working.finish(answer)
        return answer

    def _naming_a_result(self, fault: Fault) -> Fault:
        """People send an answer back as the next request, and the nearest field's name would mislead them."""
        name = fault.pointer.removeprefix("/")
        if fault.code != "unknown_field" or name not in self._result_names:
            return fault
        return replace(fault, detail=say("{} is a result, and is never an input. Leave it out.", name))

    @cached_property
    def _result_names(self) -> frozenset[str]:
        return frozenset({*get_type_hints(self.last_answer or self.gives), *get_type_hints(Answer)})
