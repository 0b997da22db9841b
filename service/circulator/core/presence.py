"""Rules on which fields must, or must not, be given together. They look at the fields' names, not their values."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

from circulator.core.faults import Fault
from circulator.core.messages import either, label, say

# A rule takes the names of the fields that were given, and yields a fault for each way in which they break it.
PresenceRule = Callable[[Collection[str]], Iterable[Fault]]


@dataclass(frozen=True, eq=False)
class FieldGroup:
    """Something that a calculation needs and that several fields give together, such as a place."""

    description: str
    rule: PresenceRule

    def __str__(self) -> str:
        return self.description


def at_least_one(*names: str) -> PresenceRule:
    def rule(given: Collection[str]) -> Iterator[Fault]:
        if not any(name in given for name in names):
            yield Fault(f"/{names[0]}", "required", say("One of {} is required.", ", ".join(map(label, names))))

    return rule


def at_most_one(*names: str) -> PresenceRule:
    def rule(given: Collection[str]) -> Iterator[Fault]:
        present = [name for name in names if name in given]
        for name in present[1:]:
            yield Fault(f"/{name}", "conflict", two_sources(present[0], name))

    return rule


def exactly_one(*names: str) -> PresenceRule:
    def rule(given: Collection[str]) -> Iterator[Fault]:
        yield from at_least_one(*names)(given)
        yield from at_most_one(*names)(given)

    return rule


def needs(name: str, *any_of: str) -> PresenceRule:
    """Require one of the fields `any_of` wherever the field `name` is given."""

    def rule(given: Collection[str]) -> Iterator[Fault]:
        if name in given and not any(other in given for other in any_of):
            yield Fault(f"/{any_of[0]}", "required", say("{} needs {}.", label(name), either(map(label, any_of))))

    return rule


def together(*names: str) -> PresenceRule:
    """Require all of these fields or none. Each needs the next, and the last needs the first."""
    following = (*names[1:], names[0])
    links = [needs(name, next_name) for name, next_name in zip(names, following, strict=True)]
    return lambda given: [fault for link in links for fault in link(given)]


def two_sources(one: str, other: str) -> str:
    return say("{} and {} are two sources for one value. Give only one of them.", label(one), label(other))
