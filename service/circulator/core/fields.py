"""A field is declared once, in its annotation: `Annotated[type, Bounds, Names, Replaces, Titled, "description"]`.

Its schema, its contract entry, its batch column and the library's checks all come from there.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import MISSING, dataclass, fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from circulator.core.bounds import Bounds
from circulator.core.faults import Fault, InvalidInputError
from circulator.core.messages import say
from circulator.core.names import Names

# None, in a field that a calculation reads only once it is known to be there. Formulas then need no narrowing.
if TYPE_CHECKING:
    Absent = Any
else:
    Absent = None


class Replaces:
    """`rivals` would have no effect beside this field. Without the field, its value is computed from `otherwise`."""

    def __init__(self, *rivals: str, otherwise: tuple[str, ...] = ()) -> None:
        self.rivals, self.otherwise = rivals, otherwise


class Titled:
    """The other titles of the field's column. One that merely has a word of `vague` may mean it, and is not read."""

    def __init__(self, *titles: str, vague: str = "") -> None:
        self.titles, self.vague = titles, vague


@dataclass(frozen=True, slots=True)
class Declared:
    # float, int, bool, str or an Input: the field's own type, or that of its items when it has `several`.
    kind: Any
    several: bool
    # Whether a field with several items also takes one on its own.
    lone: bool
    bounds: Bounds | None
    names: Names | None
    replaces: Replaces
    titled: Titled
    description: str
    # MISSING when the field is required.
    default: Any

    def read(self, value: Any) -> Any:
        """A Python value as the API reads it: None is the default, a lone item a tuple, and a name any spelling."""
        if value is None and self.default is not MISSING:
            return self.default
        if not self.several:
            return self._read_name(value)
        if isinstance(value, tuple | list):
            return tuple(map(self._read_name, value))
        return self._read_name(value) if self.lone else (self._read_name(value),)

    def _read_name(self, value: Any) -> Any:
        if self.names and isinstance(value, self.names.types) and not isinstance(value, bool):
            with suppress(InvalidInputError):
                return self.names.read(value)
        return value

    def unfit(self, value: Any) -> str:
        """The code of what is wrong with a Python value, or nothing."""
        is_several = self.several and isinstance(value, tuple | list)
        items = value if is_several else [value]
        if self.names:
            if not items or any(each not in self.names.names for each in items):
                return "unknown_value"
            return "" if is_several == self.several or self.lone else "wrong_type"
        if self.bounds and self.kind in (float, int):
            is_number = isinstance(value, int | float) and not isinstance(value, bool)
            return "" if is_number and self.bounds.admits(value) else "out_of_range"
        if is_several != self.several or not all(isinstance(each, self.kind) for each in items):
            return "wrong_type"
        return "" if not self.bounds or self.bounds.admits(len(value)) else "out_of_range"

    def __str__(self) -> str:
        if self.kind in (float, int):
            return str(self.bounds)
        if self.names:
            return say("one or more values, each {}", self.names) if self.several else str(self.names)
        kind = f"tuple[{self.kind.__name__}, ...]" if self.several else self.kind.__name__
        if not self.bounds:
            return say("of type {}", kind)
        return say("of type {}, {} to {} long", kind, self.bounds.lowest, self.bounds.highest)


@cache
def declarations(model: Any) -> Mapping[str, Declared]:
    """The fields of a dataclass or a named tuple."""
    if is_dataclass(model):
        defaults = {field.name: field.default for field in fields(model)}
    else:
        defaults = {name: model._field_defaults.get(name, MISSING) for name in model._fields}
    hints = get_type_hints(model, include_extras=True)
    return {name: _declared(hints[name], default) for name, default in defaults.items()}


def _declared(hint: Any, default: Any) -> Declared:
    parts = list(_parts(hint))

    def note(kind: type) -> Any:
        return next((each for each in parts if isinstance(each, kind)), None)

    kinds = [each for each in parts if isinstance(each, type) and each not in (tuple, NoneType)]
    notes = note(Bounds), note(Names), note(Replaces) or Replaces(), note(Titled) or Titled(), note(str) or ""
    return Declared(kinds[0], tuple in parts, len(kinds) > 1, *notes, default)


def _parts(hint: Any) -> Iterator[Any]:
    """The types and notes of an annotation, the outer notes first."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal:
        yield from (str, Names(arguments))
    elif origin in (Annotated, Union, UnionType, tuple):
        yield from (tuple,) if origin is tuple else ()
        for argument in reversed(arguments):
            yield from _parts(argument)
    else:
        yield hint


def read_fields(given: Any) -> dict[str, Any]:
    return {name: declared.read(getattr(given, name)) for name, declared in declarations(given.__class__).items()}


def field_faults(given: Any) -> Iterator[Fault]:
    """Each field on its own, for an input that no schema has read."""
    for name, declared in declarations(given.__class__).items():
        value = getattr(given, name)
        if (value is not None or declared.default is not None) and (code := declared.unfit(value)):
            yield Fault(f"/{name}", code, say("Must be {}.", declared))


def given_fields(given: Any) -> frozenset[str]:
    return frozenset(name for name in declarations(given.__class__) if getattr(given, name) is not None)
