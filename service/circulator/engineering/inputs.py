"""The base of every input. A dataclass declares its ranges and rules once; it enforces them, and so does the API."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, fields
from functools import cache
from types import NoneType
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, TypeVar, get_args, get_origin, get_type_hints


class Cause(NamedTuple):
    pointer: str
    code: str
    detail: str


class ImpossibleInputError(ValueError):
    """`causes` holds a JSON pointer, a stable code and a detail for each fault."""

    def __init__(self, *causes: Cause) -> None:
        super().__init__(" ".join(f"{each.pointer}: {each.detail}" for each in causes))
        self.causes = causes


class Range(NamedTuple):
    """Bounds a number, or the length of a text or a tuple. Both ends are allowed."""

    lowest: float
    highest: float


class Declared(NamedTuple):
    # float, int, bool, str, a Literal, an Input, or a tuple of one of them.
    kind: Any
    range: Range | None
    description: str
    # MISSING when the field is required.
    default: Any


# Takes the names of the fields that were given.
Rule = Callable[[Collection[str]], Iterable[Cause]]


def at_least_one(*names: str) -> Rule:
    cause = Cause(f"/{names[0]}", "required", f"One of {', '.join(names)} is required.")
    return lambda given: [] if any(name in given for name in names) else [cause]


def at_most_one(*names: str) -> Rule:
    def check(given: Collection[str]) -> Iterator[Cause]:
        present = [name for name in names if name in given]
        for name in present[1:]:
            yield Cause(f"/{name}", "conflict", f"{present[0]} and {name} are two sources for one value. Give one.")

    return check


def exactly_one(*names: str) -> Rule:
    rules = at_least_one(*names), at_most_one(*names)
    return lambda given: [cause for rule in rules for cause in rule(given)]


def needs(name: str, *any_of: str) -> Rule:
    cause = Cause(f"/{any_of[0]}", "required", f"{name} needs {' or '.join(any_of)}.")
    return lambda given: [cause] if name in given and not any(other in given for other in any_of) else []


def together(*names: str) -> tuple[Rule, ...]:
    return tuple(needs(name, following) for name, following in zip(names, (*names[1:], names[0]), strict=True))


@dataclass(frozen=True, kw_only=True)
class Input:
    """Raises ImpossibleInputError when it is built with a value out of range, or with values that clash."""

    rules: ClassVar[tuple[Rule, ...]] = ()

    @classmethod
    @cache
    def declarations(cls) -> Mapping[str, Declared]:
        hints = get_type_hints(cls, include_extras=True)
        return {field.name: _declared(hints[field.name], field.default) for field in fields(cls)}

    def __post_init__(self) -> None:
        causes, given = [], []
        for name, declared in self.declarations().items():
            value = getattr(self, name)
            if value is None and declared.default is None:
                continue
            given.append(name)
            if not _admits(declared.kind, declared.range, value):
                kind = declared.kind if get_origin(declared.kind) else declared.kind.__name__
                within = ", from {:g} to {:g}".format(*declared.range) if declared.range else ""
                causes.append(Cause(f"/{name}", "out_of_range", f"Must be of type {kind}{within}."))
        causes += (cause for rule in self.rules for cause in rule(given))
        if causes := causes or list(self._clashes()):
            raise ImpossibleInputError(*causes)

    def _clashes(self) -> Iterable[Cause]:
        return ()


def _declared(hint: Any, default: Any) -> Declared:
    notes: list[Any] = []
    while get_origin(hint) is Annotated or NoneType in get_args(hint):
        hint, *more = get_args(hint)
        notes += more
    limits = next((note for note in notes if isinstance(note, Range)), None)
    return Declared(hint, limits, next((note for note in notes if isinstance(note, str)), ""), default)


def _admits(kind: Any, limits: Range | None, value: Any) -> bool:
    if kind is float or kind is int:
        is_number = isinstance(value, int | kind) and not isinstance(value, bool)
        return is_number and limits is not None and limits.lowest <= value <= limits.highest
    if get_origin(kind) is Literal:
        return value in get_args(kind)
    if get_origin(kind) is tuple:
        fits = isinstance(value, tuple | list) and all(_admits(get_args(kind)[0], None, each) for each in value)
    else:
        fits = isinstance(value, kind)
    return fits and (limits is None or limits.lowest <= len(value) <= limits.highest)


_Built = TypeVar("_Built", bound=Input)


def result_as(model: type[_Built], **values: Any) -> _Built:
    """An answer that another route takes as it is. Where it would not, the input was beyond all real use."""
    try:
        return model(**values)
    except ImpossibleInputError as error:
        detail = f"These inputs give a {error.causes[0].pointer[1:]} beyond any real installation. Check their units."
        raise ImpossibleInputError(Cause("", "result_out_of_range", detail)) from None
