"""An input that checks itself when it is built, and the rules on which of its fields go together."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from math import isclose
from typing import Any, ClassVar, TypeVar, dataclass_transform

from circulator.core.faults import Fault, ImpossibleInputError
from circulator.core.field_specs import field_specs, instance_of
from circulator.core.messages import either, figure, say
from circulator.core.schema import schema_of

# Takes the names of the fields that were given.
Rule = Callable[[Collection[str]], Iterable[Fault]]
_Built = TypeVar("_Built")


def agree(one: Any, other: Any) -> bool:
    """Two sources for one value agree within the rounding of a printed figure."""
    return one == other or (isinstance(one, int | float) and other is not None and isclose(one, other, rel_tol=0.001))


def two_sources(one: str, other: str) -> str:
    return say("{} and {} are two sources for one value. Give only one of them.", one, other)


def differing_sources(name: str, given: object, computed: object, source: str) -> str:
    """For a field whose value is not the one that follows from `source` and the other fields."""
    if isinstance(given, float) and isinstance(computed, float):
        given, computed = figure(f"{given:.6g}"), figure(f"{computed:.6g}")
    return say(
        "{} is given as {}, but with {} the method gives {}. Keep one or the other.", name, given, source, computed
    )


def at_least_one(*names: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Fault]:
        if not any(name in given for name in names):
            yield Fault(f"/{names[0]}", "required", say("One of {} is required.", ", ".join(names)))

    return check


def at_most_one(*names: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Fault]:
        present = [name for name in names if name in given]
        for name in present[1:]:
            yield Fault(f"/{name}", "conflict", two_sources(present[0], name))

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
class Input:
    """A subclass is a frozen dataclass, which raises ImpossibleInputError when it is built with faulty values."""

    rules: ClassVar[tuple[Rule, ...]] = ()
    declarations: ClassVar[Any] = classmethod(field_specs)  # type: ignore[arg-type]

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True)(cls)

    def __post_init__(self) -> None:
        model: type = type(self)
        values, names, faults = schema_of(model).read_object(self)
        if faults:
            raise ImpossibleInputError(
                *[replace(each, code="out_of_range") for each in faults], *self._broken_rules(names)
            )
        vars(self).update(vars(instance_of(model, values)))
        self._check_together()

    def _check_together(self) -> None:
        given = {name for name, value in vars(self).items() if value is not None}
        given -= {name for name, *values in self._repeats() if agree(*values)}
        if faults := self._broken_rules(given) or list(self._clashes()):
            raise ImpossibleInputError(*faults)

    @classmethod
    def _broken_rules(cls, given: Collection[str]) -> list[Fault]:
        return [fault for rule in cls.rules for fault in rule(given)]

    def _repeats(self) -> Iterable[tuple[str, float, float]]:
        """Each field that is given beside another source of its value, with the value by each."""
        return ()

    def _clashes(self) -> Iterable[Fault]:
        return ()


def result_as(model: type[_Built], **values: object) -> _Built:
    """An answer that another route takes as it is. Where it would not, the input was beyond all real use."""
    try:
        return model(**values)
    except ImpossibleInputError as error:
        field = error.faults[0].pointer[1:]
        detail = say("These inputs give a {} beyond any real installation. Check their units.", field)
        raise ImpossibleInputError(Fault("", "result_out_of_range", detail)) from None
