"""A calculation of the regulation, and the one way from a document to its answer and its explanation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypedDict, get_type_hints

from circulator.core import (
    Checks,
    Fault,
    Input,
    InvalidInputError,
    Need,
    Notice,
    Step,
    Working,
    field_specs,
    label,
    say,
)
from circulator.core.calculation import Calculation
from circulator.core.checks import Checked
from circulator.core.field_specs import instance_of
from circulator.core.schema import Loaded
from circulator.regulation.rule_sets.rule_set import RuleSet


class Remarks(TypedDict, total=False):
    warnings: list[Notice]
    steps: list[Step]


class Answer(Remarks):
    """The keys that go with the values of every term."""

    rule_set: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Term(Calculation):
    """A calculation of the regulation: its route, its function and its checks.

    The function takes an input, a rule set and a `Working`. Its type hints give the input's and the answer's types.
    """

    # The constants and tables that it reads, among those that an operator's rule set may leave out.
    optional_values: tuple[str, ...] = ()
    # These run after the input's own checks, and take the rule set too.
    checks: Checks[Any, RuleSet] = field(default_factory=Checks)
    # Returns a valid input as the formulas take it, with warnings on what that changed or found.
    interpret: Callable[[Any], tuple[Any, list[Notice]]] = lambda given: (given, [])
    # Finds values that are valid but look like a slip. It gives each field's name, and the rest of a sentence.
    implausible_values: Callable[[Any], Iterable[tuple[str, str]]] = lambda given: ()
    # For one stage of a longer calculation, this is the type of the last stage's answer.
    last_answer: type | None = None

    @property
    def is_flat(self) -> bool:
        """Whether its fields fit in a query, or in a row of a table."""
        return not any(issubclass(spec.kind, Input) for spec in field_specs(self.takes).values())

    def unmet_needs(self, names: frozenset[str]) -> tuple[Need, ...]:
        """List what an ordinary input that gives these fields still needs."""
        return self.checks.unmet_needs(instance_of(self.takes, {}), names)

    def for_many(self, names: frozenset[str]) -> "Term":
        """Return this term for many inputs that give these fields. What their names alone decide is checked here."""
        return self._checking_values_only if self.checks.accepts_names(self.takes, names) else self

    @cached_property
    def _checking_values_only(self) -> "Term":
        return replace(self, checks=self.checks.of_values())

    def inputs_as_read(self, given: object, names: frozenset[str]) -> dict[str, object]:
        """Return the fields of a valid input under their plain names, as a document that gives the same figures."""
        interpreted, _ = self.interpret(given)
        inputs = {}
        for name, spec in field_specs(self.takes).items():
            value = getattr(interpreted, name)
            if name in names or value != spec.default:
                inputs[name] = value
        return inputs

    def load(self, document: object) -> Loaded:
        return self.schema.read(document)

    def answer(self, loaded: Loaded, rules: RuleSet, explain: bool = False) -> dict[str, Any]:
        """Compute the answer to a loaded document, or raise InvalidInputError with every fault."""
        given = instance_of(self.takes, loaded.values)
        return self.evaluate(given, loaded.names, loaded.faults, rules, rules.working(explain))

    def evaluate(
        self, given: object, names: frozenset[str], faults: list[Fault], rules: RuleSet, working: Working
    ) -> dict[str, Any]:
        """Check an input whose fields are loaded, and compute its answer. `faults` are those of single fields."""
        if self.optional_values:
            rules.require(*self.optional_values)
        checked = Checked(given, names, list(faults), warnings=[])
        if self.schema.checks:
            self.schema.checks.apply(checked)
        self.checks.apply(checked, rules, despite_faults=True)
        if checked.faults:
            raise InvalidInputError(dict.fromkeys(map(self._naming_a_result, checked.faults)))

        given, warnings = self.interpret(checked.given)
        for warning in checked.warnings + warnings:
            working.warn(**warning)
        for name, remark in self.implausible_values(given):
            working.warn("implausible_value", f"{label(name)} {remark}")
        if rules.status != "final":
            working.warn(**rules.warnings()[0])
        answer = {"rule_set": rules.id, **self.compute(given, rules, working)}
        working.finish(answer)
        return answer

    def _naming_a_result(self, fault: Fault) -> Fault:
        """Say so where an unknown field is a result.

        People send an answer back as the next request, and the nearest field's name would mislead them.
        """
        name = fault.pointer.removeprefix("/")
        if fault.code != "unknown_field" or name not in self._result_names:
            return fault
        return replace(fault, detail=say("{} is a result, and is never an input. Leave it out.", name))

    @cached_property
    def _result_names(self) -> frozenset[str]:
        return frozenset({*get_type_hints(self.last_answer or self.gives), *get_type_hints(Answer)})
