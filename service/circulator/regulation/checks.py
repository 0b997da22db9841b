"""What a term checks of its fields together, once each has been loaded on its own."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from circulator.core import Fault, Notice, Working, declarations, say
from circulator.core.declarations import instance_of
from circulator.core.inputs import agree, two_sources
from circulator.core.schema import EMPTY
from circulator.regulation import climate
from circulator.regulation.rule_sets.rule_set import RuleSet

# Takes the names of the fields that were given, and lists the fields that the formulas will read.
Needs = Callable[[frozenset[str]], tuple[str, ...]]


class Intermediate(NamedTuple):
    """How to compute a value that may also be given, to see whether the two agree. None means that it cannot be."""

    needs: Needs
    compute: Callable[[Any, RuleSet, Working], object]


@dataclass(frozen=True, kw_only=True)
class Checks:
    needs: Needs = lambda names: ()
    # The same, where the input's values decide too.
    needs_by_value: Callable[[Any, frozenset[str]], tuple[str, ...]] | None = None
    # Values that are each in range, but clash with one another or with the rule set.
    clashes: Callable[[Any, RuleSet], list[Fault]] = lambda given, rules: []
    # The fields whose values look like a slip, each with its doubt. They give warnings.
    doubts: Callable[[Any], Iterable[tuple[str, str]]] = lambda given: []
    # Gives the input as the formulas take it, and the warnings on what that changed or found.
    interpret: Callable[[Any], tuple[Any, list[Notice]]] = lambda given: (given, [])
    intermediates: Mapping[str, Intermediate] = field(default_factory=dict)

    def apply(self, given: Any, names: frozenset[str], rules: RuleSet) -> tuple[Any, list[Fault]]:
        """The input, less any field that only repeats others, and its faults."""
        model, faults = given.__class__, []
        if not self.needs_by_value and _is_whole(self.needs, model, names):
            return given, self.clashes(given, rules)
        if _conflicts(model, names):
            given, names = self._without_repeats(given, names, rules)
            faults += [_conflict(one, other, given, rules) for one, other in _conflicts(model, names)]
        for name in self.lacks(given, names):
            if name in climate.PLACES:
                faults += climate.place_gaps(names, name)
            else:
                code = "too_few_items" if name + EMPTY in names else "required"
                faults.append(Fault(f"/{name}", code, say("{} is required: {}.", name, declarations(model)[name])))
        return given, faults + self.clashes(given, rules)

    def lacks(self, given: Any, names: frozenset[str]) -> list[str]:
        by_value = self.needs_by_value(given, names) if self.needs_by_value else ()
        return _lacking((*self.needs(names), *by_value), names)

    def _without_repeats(self, given: Any, names: frozenset[str], rules: RuleSet) -> tuple[Any, frozenset[str]]:
        """Two sources that agree are no conflict. The one that the others give is dropped."""
        fields = declarations(given.__class__)
        values = {name: getattr(given, name) for name in fields if name in names}
        if None in values.values():  # A field was refused, so nothing can be computed from it.
            return given, names
        for name in list(values):
            if names.isdisjoint(fields[name].rivals):
                continue
            others = {key: value for key, value in values.items() if key != name}
            rest = instance_of(given.__class__, others)
            if agree(values[name], self._derived(name, rest, names - {name}, rules)):
                given, values, names = rest, others, names - {name}
        return given, names

    def _derived(self, name: str, rest: Any, names: frozenset[str], rules: RuleSet) -> object:
        if name not in self.intermediates:
            return climate.restated(name, rest, rules)
        needs, compute = self.intermediates[name]
        if _lacking(needs(names), names):
            return None
        interpreted, _ = self.interpret(rest)
        return compute(interpreted, rules, Working())


def _conflict(one: str, other: str, given: Any, rules: RuleSet) -> Fault:
    if one == "zone" and given.zone and given.department:
        own = rules.zone_by_department[given.department]
        return Fault("/zone", "conflict", climate.other_zone(given.department, own, given.zone))
    return Fault(f"/{one}", "conflict", two_sources(one, other))


def needing(*values: str) -> Callable[[object, RuleSet], list[Fault]]:
    """The clashes of a term that has none but this: a rule set may lack the constants and tables that it takes."""

    def clashes(given: object, rules: RuleSet) -> list[Fault]:
        rules.require(*values)
        return []

    return clashes


# The rows of a batch nearly all give the same fields, so the caches of this module save much of its time.
@lru_cache(maxsize=1024)
def _is_whole(needs: Needs, model: type, names: frozenset[str]) -> bool:
    return not _conflicts(model, names) and not _lacking(needs(names), names)


@lru_cache(maxsize=1024)
def _conflicts(model: type, names: frozenset[str]) -> list[tuple[str, str]]:
    fields = declarations(model)
    return [(name, rival) for name in fields if name in names for rival in fields[name].rivals if rival in names]


@lru_cache(maxsize=1024)
def _lacking(needs: tuple[str, ...], names: frozenset[str]) -> list[str]:
    """The fields that were not given, and then the place."""
    fields = [name for name in dict.fromkeys(needs) if name not in names and name not in climate.PLACES]
    places = [name for name in needs if name in climate.PLACES and not climate.has_place(names)]
    return fields + places[-1:]
