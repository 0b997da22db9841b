"""An input that checks itself when it is built, and the rules on which of its fields go together."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from math import isclose
from typing import Any, ClassVar, TypeVar, dataclass_transform

from circulator.core.faults import Fault, ImpossibleInputError
from circulator.core.fields import declarations, field_faults, given_fields, read_fields
from circulator.core.messages import either, say

# Takes the names of the fields that were given.
Rule = Callable[[Collection[str]], Iterable[Fault]]
_Built = TypeVar("_Built")
# Among those names, follows that of a field which was given as an empty list, and so counts as not given.
EMPTY = "[]"


def agree(one: Any, other: Any) -> bool:
    """Two sources for one value agree within the rounding of a printed figure."""
    return one == other or (isinstance(one, int | float) and other is not None and isclose(one, other, rel_tol=0.001))


def at_least_one(*names: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Fault]:
        if not any(name in given for name in names):
            yield Fault(f"/{names[0]}", "required", say("One of {} is required.", ", ".join(names)))

    return check


def at_most_one(*names: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Fault]:
        present = [name for name in names if name in given]
        for name in present[1:]:
            detail = say(
                "{} and {} are two sources for one value. Give one, or both so that they agree.", present[0], name
            )
            yield Fault(f"/{name}", "conflict", detail)

    return check


def exactly_one(*names: str) -> Rule:
    rules = at_least_one(*names), at_most_one(*names)
    return lambda given: [fault for rule in rules for fault in rule(given)]


def needs(name: str, *any_of: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Fault]:
        if name in given and not any(other in given for other in any_of):
            yield Fault(f"/{any_of[0]}", "required", say("{} needs {}.", name, either(any_of)))

    return check


def together(*names: str) -> tuple[Rule, ...]:
    return tuple(needs(name, following) for name, following in zip(names, (*names[1:], names[0]), strict=True))


@dataclass_transform(frozen_default=True, kw_only_default=True)
def declared(model: type[_Built]) -> type[_Built]:
    return dataclass(frozen=True, kw_only=True)(model)


@declared
class Input:
    """Raises ImpossibleInputError when it is built with a value out of range, or with values that clash."""

    rules: ClassVar[tuple[Rule, ...]] = ()
    declarations: ClassVar[Any] = classmethod(declarations)  # type: ignore[arg-type]

    def __post_init__(self) -> None:
        vars(self).update(read_fields(self))
        faults = [replace(fault, code="out_of_range") for fault in field_faults(self)]
        given = given_fields(self) - {name for name, *values in (() if faults else self._repeats()) if agree(*values)}
        faults += (fault for rule in self.rules for fault in rule(given))
        if faults := faults or list(self._clashes()):
            raise ImpossibleInputError(*faults)

    def _repeats(self) -> Iterable[tuple[str, float, float]]:
        """Each field that is given beside another source of its value, with the value by each."""
        return ()

    def _clashes(self) -> Iterable[Fault]:
        return ()


def result_as(model: type[_Built], **values: Any) -> _Built:
    """An answer that another route takes as it is. Where it would not, the input was beyond all real use."""
    try:
        return model(**values)
    except ImpossibleInputError as error:
        field = error.faults[0].pointer[1:]
        detail = say("These inputs give a {} beyond any real installation. Check their units.", field)
        raise ImpossibleInputError(Fault("", "result_out_of_range", detail)) from None
