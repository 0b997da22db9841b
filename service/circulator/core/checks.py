"""How the fields of an input are checked together, once each has been loaded on its own.

An input lists its own `Checks`, and a term of the regulation adds those that depend on its rule set.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import MISSING, dataclass, field
from math import isclose
from typing import Any, Generic, TypeVar, TypeVarTuple

from circulator.core.faults import Fault, Notice
from circulator.core.field_specs import field_specs, instance_of
from circulator.core.messages import figure, label, phrase, say
from circulator.core.presence import FieldGroup, PresenceRule, two_sources

Given = TypeVar("Given")
# What a check takes beside the input: a rule set in the regulation, and nothing in engineering.
Context = TypeVarTuple("Context")
# A calculation needs fields, by name, and groups of fields.
Need = str | FieldGroup
# Lists what the formulas will read, for an input that gives the named fields.
Needs = Callable[[frozenset[str]], tuple[Need, ...]]

# Among the names of the given fields, this follows one that was sent as an empty list, and so counts as not given.
EMPTY_LIST = "[]"


def same_value(one: Any, other: Any) -> bool:
    """Tell whether two sources give one value, within the rounding of a printed figure."""
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=0.001)
    return bool(one == other)


def _differing_sources(given: object, name: str, derived: object, source: str) -> str:
    value = getattr(given, name)
    if isinstance(value, float) and isinstance(derived, float):
        value = figure(f"{value:.6g}")
        derived = figure(f"{derived:.6g}")
    template = phrase("{} is given as {}, but with {} the method gives {}. Keep one or the other.")
    return say(template, label(name), label(str(value)), label(source), label(str(derived)))


@dataclass(frozen=True)
class Derivation(Generic[Given, *Context]):
    """The way in which a field's value follows from others, so that the two can be compared when both are given."""

    # Takes the input without that field. It returns None if the other fields do not suffice.
    compute: Callable[[Given, *Context], object]
    # `compute` is not called unless the input has all of these.
    needs: Needs = lambda names: ()
    # Takes the given value, and then the derived one.
    matches: Callable[[Any, Any], bool] = same_value
    # Words a mismatch, from the input, the field's name, the derived value and a field that it comes from.
    mismatch: Callable[[Given, str, Any, str], str] = _differing_sources


@dataclass(slots=True)
class Checked(Generic[Given]):
    """An input on its way through the checks, with what they have found so far."""

    given: Given
    # The fields that were given, valid or not.
    names: frozenset[str]
    faults: list[Fault]
    warnings: list[Notice]


@dataclass(frozen=True, kw_only=True, eq=False)
class Checks(Generic[Given, *Context]):
    """The checks of an input's fields together, in the order in which they run."""

    # A field that matches its derivation only repeats the others, and is dropped. One that does not match conflicts
    # with each given field that it `Replaces`.
    derivations: Mapping[str, Derivation[Given, *Context]] = field(default_factory=dict)
    presence: Sequence[PresenceRule] = ()
    needs: Needs | None = None
    # In place of `needs`, where a value decides what else is needed, as the kind of a generator does.
    needs_by_value: Callable[[Given, frozenset[str]], tuple[Need, ...]] | None = None
    # Each of these finds values that are valid on their own, but not together.
    conflicts: Sequence[Callable[[Given, *Context], Iterable[Fault]]] = ()

    def apply(self, checked: Checked[Given], *context: *Context, despite_faults: bool = False) -> None:
        """Add what the checks find to `checked`.

        Conflicts are sought only in an input with no other fault, so that they may rely on its fields. With
        `despite_faults` they are always sought, and a field that is faulty or missing is None to them.
        """
        if self.derivations:
            for name, sources in self._fields_to_compare(type(checked.given), checked.names):
                self._compare(name, sources, checked, *context)
        for rule in self.presence:
            checked.faults += rule(checked.names)
        for need in self.unmet_needs(checked.given, checked.names):
            checked.faults += _faults_of_a_need(need, checked)
        if despite_faults or not checked.faults:
            for conflict in self.conflicts:
                checked.faults += conflict(checked.given, *context)

    def unmet_needs(self, given: Given, names: frozenset[str]) -> tuple[Need, ...]:
        if self.needs_by_value:
            return _unmet(self.needs_by_value(given, names), names)
        return _unmet(self.needs(names), names) if self.needs else ()

    def accepts_names(self, model: type, names: frozenset[str]) -> bool:
        """Tell whether any input that gives these fields passes all the checks that `of_values` leaves out."""
        breaks_a_rule = any(any(rule(names)) for rule in self.presence)
        lacks_a_field = bool(self.needs and _unmet(self.needs(names), names))
        return not (breaks_a_rule or lacks_a_field or self._fields_to_compare(model, names))

    def of_values(self) -> "Checks[Given, *Context]":
        return Checks(needs_by_value=self.needs_by_value, conflicts=self.conflicts)

    def _fields_to_compare(self, model: type, names: frozenset[str]) -> list[tuple[str, list[str]]]:
        """List the given fields that have a derivation, each with the given fields that it replaces."""
        found = []
        for name in self.derivations:
            if name not in names:
                continue
            replaced = field_specs(model)[name].replaces
            sources = [source for source in replaced if source in names]
            stands_in_for_them = replaced and not sources
            if not stands_in_for_them:
                found.append((name, sources))
        return found

    def _compare(self, name: str, sources: Sequence[str], checked: Checked[Given], *context: *Context) -> None:
        """Compare a field with its derivation. `sources` are the given fields that it replaces."""
        given = checked.given
        model: type = type(given)
        derivation = self.derivations[name]
        # A flag that is false says no more than one that is left out.
        sources = [source for source in sources if source in checked.names and getattr(given, source) is not False]
        values = {key: getattr(given, key) for key in field_specs(model)}
        faulty = {key for key, value in values.items() if value is MISSING or (value is None and key in checked.names)}
        if not faulty.isdisjoint((name, *sources)):
            checked.faults += (Fault(f"/{name}", "conflict", two_sources(name, source)) for source in sources)
            return

        value = values.pop(name)
        others = instance_of(model, values)
        other_names = checked.names - {name}
        can_derive = not faulty and not _unmet(derivation.needs(other_names), other_names)
        derived = derivation.compute(others, *context) if can_derive else None
        if derived is None:
            if sources:
                idle = ", ".join(map(label, sources))
                detail = say("{} is taken as it is given, so this has no effect on it: {}.", label(name), idle)
                checked.warnings.append(Notice(code="input_without_effect", detail=detail))
        elif derivation.matches(value, derived):
            checked.given = others
            checked.names = other_names
        else:
            for source in sources:
                checked.faults.append(Fault(f"/{name}", "conflict", derivation.mismatch(given, name, derived, source)))


def _unmet(needs: tuple[Need, ...], names: frozenset[str]) -> tuple[Need, ...]:
    """List the needed fields that were not given, and then the groups that are not whole."""
    distinct = dict.fromkeys(needs)
    fields = [need for need in distinct if isinstance(need, str) and need not in names]
    groups = [need for need in distinct if isinstance(need, FieldGroup) and any(need.rule(names))]
    return (*fields, *groups)


def _faults_of_a_need(need: Need, checked: Checked[Any]) -> Iterator[Fault]:
    if isinstance(need, FieldGroup):
        yield from need.rule(checked.names)
        return
    code = "too_few_items" if need + EMPTY_LIST in checked.names else "required"
    model: type = type(checked.given)
    spec = field_specs(model)[need]
    yield Fault(f"/{need}", code, say("{} is required: {}.", label(need), spec))
