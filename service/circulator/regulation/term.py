"""A regulatory calculation as it is listed, and the one path from its input to its result and its explanation."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, TypedDict

from circulator.core import Fault, InvalidInputError, Notice, Step, Working, declarations, say
from circulator.core.calculation import Calculation
from circulator.core.declarations import instance_of
from circulator.core.inputs import agree
from circulator.core.languages import spoken
from circulator.core.schema import EMPTY, Read, schema_of
from circulator.regulation.climate import PLACE, place_gaps, restated
from circulator.regulation.rule_sets.rule_set import RuleSet


class Remarks(TypedDict, total=False):
    warnings: list[Notice]
    steps: list[Step]


class Answer(Remarks):
    """What goes with the values of every term."""

    rule_set: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Term(Calculation):
    """`compute` takes a named tuple of declared fields, a RuleSet and a Working, and returns a TypedDict."""

    # The fields that it reads. One that has `Replaces` may be left out, for those that it is computed from.
    needs: tuple[str, ...]
    # More of them, for some values of the others.
    also_needs: Callable[[Any], tuple[str, ...]] | None = None
    # The constants and tables that it takes, where a rule set may lack them.
    uses: tuple[str, ...] = ()
    # Follows the fault of a missing place.
    place_hint: str = ""
    clashes: Callable[[Any, RuleSet], list[Fault]] = lambda given, rules: []
    # The fields whose values look like a slip, each with its doubt.
    doubts: Callable[[Any], list[tuple[str, str]]] = lambda given: []
    # What computes each field that may also be given, to see whether the two agree.
    intermediates: Mapping[str, Callable[[Any, RuleSet, Working], Any]] = field(default_factory=dict)
    # Where terms share one TypedDict: the keys that this one always gives, beside `needs`, and those that it may give.
    always: tuple[str, ...] = ()
    more: tuple[str, ...] = ()
    in_batches: bool = True
    # The order of its values in a table, where that is not the TypedDict's.
    columns: tuple[str, ...] = ()
    # Picks another term for a batch row, by the fields that the row gives.
    for_row: Callable[[frozenset[str]], "Term"] | None = None

    def __call__(self, given: Any, rules: RuleSet, explain: bool = False) -> Any:
        """For the library's inputs. Raises InvalidInputError with every fault."""
        return self.answer(schema_of(self.takes).read_object(given), rules, explain)

    def answer(self, read: Read, rules: RuleSet, explain: bool) -> Any:
        return self.evaluate(instance_of(self.takes, read.values), read.names, read.faults, rules, explain)

    def without_repeats(self, given: Any, names: frozenset[str], rules: RuleSet) -> tuple[Any, frozenset[str]]:
        """Drops each field that only repeats what its rivals give, since two sources that agree are no conflict."""
        for name, declared in declarations(self.takes).items():
            if name not in names or names.isdisjoint(declared.replaces.rivals):
                continue
            rest, others = given._replace(**{name: None}), names - {name}
            if name not in self.intermediates:
                value = restated(name, rest, rules)
            elif self.lacks(declared.replaces.otherwise, others):
                continue
            else:
                value = self.intermediates[name](rest, rules, Working(False, {}, {}))[name]
            if agree(getattr(given, name), value):
                given, names = rest, others
        return given, names

    def lacks(self, needs: tuple[str, ...], given: frozenset[str]) -> bool:
        return any(gap != PLACE or any(place_gaps(given, "")) for gap in self._gaps(needs, given))

    def evaluate(self, given: Any, names: frozenset[str], faults: list[Fault], rules: RuleSet, explain: bool) -> Any:
        """For the fields `names`, each read on its own into `given` or `faults`. Raises with those and all others."""
        if self.uses:
            rules.require(*self.uses)
        if not self.is_whole(names):
            found = self._worded_shape_faults(names, spoken.get())
            if found[0].code == "conflict" and all(getattr(given, name, True) is not None for name in names):
                given, names = self.without_repeats(given, names, rules)
                found = self._worded_shape_faults(names, spoken.get())
            faults += found
        if self.also_needs:
            faults += self._gap_faults(self.also_needs(given), names)
        if (clashes := self.clashes(given, rules)) or faults:
            raise InvalidInputError(dict.fromkeys(faults + clashes) if clashes or self.also_needs else faults)
        working = Working(explain, rules.sections, rules.printed_values)
        for name, doubt in self.doubts(given):
            working.warn("implausible_value", f"{name} {doubt}")
        if rules.status != "final":
            working.warn(**rules.warnings()[0])
        return working.finish({"rule_set": rules.id} | self.compute(given, rules, working))

    @cached_property
    def usual_needs(self) -> tuple[str, ...]:
        return self.needs + (self.also_needs(self.takes()) if self.also_needs else ())

    def needs_in_words(self) -> str:
        """For the contract."""
        words = f"Needs {', '.join(gaps := dict.fromkeys(self._gaps(self.usual_needs, frozenset())))}."
        if PLACE in gaps:
            words += f" A place is zone or department, with altitude_m or altitude_class. {self.place_hint}"
        return words.strip() + (" A known intermediate may replace what it derives from." if self.more else "")

    @cached_property
    def is_whole(self) -> Callable[[frozenset[str]], bool]:
        """Whether `shape_faults` finds nothing, which most documents ask again and again."""
        return lru_cache(maxsize=1024)(lambda given: not any(self.shape_faults(given)))

    @cached_property
    def _worded_shape_faults(self) -> Callable[[frozenset[str], object], tuple[Fault, ...]]:
        """Kept for each language apart."""
        return lru_cache(maxsize=256)(lambda given, _: tuple(self.shape_faults(given)))

    def shape_faults(self, given: frozenset[str]) -> Iterator[Fault]:
        """Conflicts and gaps, which depend only on the names of the fields that were given."""
        fields = declarations(self.takes)
        for name in (name for name in fields if name in given):
            for rival in (rival for rival in fields[name].replaces.rivals if rival in given):
                detail = say(
                    "{} and {} are two sources for one value. Give one, or both so that they agree.", name, rival
                )
                yield Fault(f"/{name}", "conflict", detail)
        yield from self._gap_faults(self.needs, given)

    def _gap_faults(self, needs: tuple[str, ...], given: frozenset[str]) -> Iterator[Fault]:
        fields, gaps = declarations(self.takes), dict.fromkeys(self._gaps(needs, given))
        for name in (name for name in gaps if name != PLACE):
            code = "too_few_items" if name + EMPTY in given else "required"
            yield Fault(f"/{name}", code, say("{} is required: {}.", name, fields[name]))
        # Half a place is a fault only where a place is used.
        if PLACE in gaps:
            yield from place_gaps(given, self.place_hint and say(self.place_hint))

    def _gaps(self, names: tuple[str, ...], given: frozenset[str]) -> Iterator[str]:
        for name in (name for name in names if name not in given):
            sources = () if name == PLACE else declarations(self.takes)[name].replaces.otherwise
            yield from self._gaps(sources, given) if sources else (name,)
