"""What a term checks of its fields together, once each has been loaded on its own."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from circulator.core import Fault, Notice, Working, field_specs, say
from circulator.core.field_specs import instance_of
from circulator.core.inputs import agree, differing_sources, two_sources
from circulator.core.schema import EMPTY
from circulator.regulation import climate
from circulator.regulation.rule_sets.rule_set import RuleSet

# Takes the input and the names of the fields that were given, and lists the fields that the formulas will read.
Needs = Callable[[Any, frozenset[str]], tuple[str, ...]]


class Intermediate(NamedTuple):
    """How to compute a value that may also be given, to see whether the two agree. None means that it cannot be."""

    needs: Needs
    compute: Callable[[Any, RuleSet, Working], object]


class Checked(NamedTuple):
    """An input, less any field that only repeats others, with what was found of it."""

    given: Any
    faults: list[Fault]
    warnings: list[Notice]


@dataclass(frozen=True, kw_only=True)
class Checks:
    needs: Needs
    # Values that are each in range, but clash with one another or with the rule set.
    clashes: Callable[[Any, RuleSet], list[Fault]] = lambda given, rules: []
    # The fields whose values look like a slip, each with its doubt. They give warnings.
    doubts: Callable[[Any], Iterable[tuple[str, str]]] = lambda given: []
    # Gives the input as the formulas take it, and the warnings on what that changed or found.
    interpret: Callable[[Any], tuple[Any, list[Notice]]] = lambda given: (given, [])
    intermediates: Mapping[str, Intermediate] = field(default_factory=dict)

    def apply(self, given: Any, names: frozenset[str], rules: RuleSet) -> Checked:
        model = given.__class__
        checked, names = self._compare_sources(given, names, rules)
        for name in self.lacks(checked.given, names):
            if name in climate.PLACES:
                checked.faults.extend(climate.place_gaps(names, name))
            else:
                code = "too_few_items" if name + EMPTY in names else "required"
                detail = say("{} is required: {}.", name, field_specs(model)[name])
                checked.faults.append(Fault(f"/{name}", code, detail))
        checked.faults.extend(self.clashes(checked.given, rules))
        return checked

    def lacks(self, given: Any, names: frozenset[str]) -> list[str]:
        return _lacking(self.needs(given, names), names)

    def _compare_sources(self, given: Any, names: frozenset[str], rules: RuleSet) -> tuple[Checked, frozenset[str]]:
        """Compares each field with the fields that it replaces, and also gives the names of those that are kept."""
        model = given.__class__
        faults: list[Fault] = []
        warnings: list[Notice] = []
        for name, replaced in _given_with_their_sources(model, names).items():
            values = {key: getattr(given, key) for key in field_specs(model) if key in names}
            refused = {key for key, value in values.items() if value is None}
            if not refused.isdisjoint((name, *replaced)):
                faults += (Fault(f"/{name}", "conflict", two_sources(name, source)) for source in replaced)
                continue
            own_value = values.pop(name)
            others = instance_of(model, values)
            computed = None if refused else self._computed(name, others, names - {name}, rules)
            if computed is None:
                detail = say("{} is taken as it is given, so this has no effect on it: {}.", name, ", ".join(replaced))
                warnings.append(Notice(code="input_without_effect", detail=detail))
            elif agree(own_value, computed) or (name == "zone" and str(computed).startswith(own_value)):
                given, names = others, names - {name}
            elif name == "zone":
                faults.append(
                    Fault("/zone", "conflict", climate.other_zone(given.department, str(computed), own_value))
                )
            else:
                for source in replaced:
                    faults.append(Fault(f"/{name}", "conflict", differing_sources(name, own_value, computed, source)))
        return Checked(given, faults, warnings), names

    def _computed(self, name: str, others: Any, names: frozenset[str], rules: RuleSet) -> object:
        """The value of a field by the other fields. None if they do not suffice."""
        if name not in self.intermediates:
            return climate.restated(name, others, rules)
        needs, compute = self.intermediates[name]
        if _lacking(needs(others, names), names) or climate.faults_of_the_zone(others):
            return None
        interpreted, _ = self.interpret(others)
        return compute(interpreted, rules, Working())


def needing(*values: str) -> Callable[[object, RuleSet], list[Fault]]:
    """The clashes of a term that has none but this: a rule set may lack the constants and tables that it takes."""

    def clashes(given: object, rules: RuleSet) -> list[Fault]:
        rules.require(*values)
        return []

    return clashes


# The rows of a batch nearly all give the same fields, so the caches of this module save much of its time.
@lru_cache(maxsize=1024)
def _given_with_their_sources(model: type, names: frozenset[str]) -> dict[str, list[str]]:
    """Each given field that replaces other given fields, with those, from the first stage to the last."""
    found = {}
    for name, spec in field_specs(model).items():
        if name in names and (sources := [rival for rival in spec.replaces if rival in names]):
            found[name] = sources
    return found


@lru_cache(maxsize=1024)
def _lacking(needs: tuple[str, ...], names: frozenset[str]) -> list[str]:
    """The fields that were not given, and then the place."""
    fields = [name for name in dict.fromkeys(needs) if name not in names and name not in climate.PLACES]
    places = [name for name in needs if name in climate.PLACES and not climate.has_place(names)]
    return fields + places[-1:]
