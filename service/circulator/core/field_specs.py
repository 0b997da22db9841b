"""A field is specified once, in its annotation: `Annotated[type, Bounds, Names, Units, Replaces, "description"]`.

A `Notation` may stand there too. Its marshmallow field comes from that annotation, and serves the API, the contract,
tables and the library.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import MISSING, dataclass, fields, is_dataclass, replace
from functools import cache
from itertools import repeat
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from circulator.core.bounds import Bounds
from circulator.core.messages import say
from circulator.core.names import Names
from circulator.core.units import Units

_Value = TypeVar("_Value")


def required(value: _Value | None) -> _Value:
    """Return the value of an optional field that a check has already required."""
    if value is None:
        raise TypeError("A formula reads a field that its checks do not list among its needs.")
    return value


class Replaces:
    """A mark in a field's annotation, which names the fields that would have no effect beside it."""

    def __init__(self, *names: str) -> None:
        self.names = names


@dataclass(frozen=True)
class Notation:
    """A mark in a field's annotation, for a way of its own in which a table may write it."""

    # Returns a cell's value, or None for a cell that is written in another way. It may raise InvalidInputError.
    read: Callable[[str], float | None]


@dataclass(frozen=True, slots=True, kw_only=True)
class FieldSpec:
    """All that a field's annotation and its default say of it."""

    # float, int, bool, str or an Input: the field's own type, or that of its items when it has `several`.
    kind: type
    several: bool
    # A field with several items may keep a single one as it is, and not in a tuple.
    keeps_lone_item: bool
    bounds: Bounds | None
    names: Names | None
    units: Units | None
    notation: Notation | None
    replaces: tuple[str, ...]
    description: str
    # The default is MISSING when the field is required.
    default: object

    @property
    def is_number(self) -> bool:
        return self.kind in (float, int)

    def __str__(self) -> str:
        """Say what the field takes, in words that complete "Must be ..."."""
        if self.several and self.bounds:
            item = replace(self, several=False)
            if self.names:
                return say("one or more values, each {}", item)
            return say("an array of {} to {} items, each {}", self.bounds.lowest, self.bounds.highest, item)
        if self.units:
            return say('{}, or a text with its unit, such as "{}"', self.bounds, self.units.example)
        if self.names or self.is_number:
            return str(self.names or self.bounds)
        if self.kind is str and self.bounds:
            return say("one line of 1 to {} characters", self.bounds.highest)
        if self.kind is str:
            return say("a string or a number")
        return say("true or false") if self.kind is bool else say("an object")


@cache
def field_specs(model: Any) -> Mapping[str, FieldSpec]:
    """Return the fields of a dataclass or a named tuple, by name."""
    if is_dataclass(model):
        defaults = {field.name: field.default for field in fields(model)}
    else:
        defaults = {name: model._field_defaults.get(name, MISSING) for name in model._fields}
    hints = get_type_hints(model, include_extras=True)
    return {name: _spec(hints[name], default) for name, default in defaults.items()}


def _spec(hint: object, default: object) -> FieldSpec:
    parts = list(_parts(hint))

    def first(kind: type) -> Any:
        return next((part for part in parts if isinstance(part, kind)), None)

    kinds = [part for part in parts if isinstance(part, type) and part not in (tuple, NoneType)]
    replaces = first(Replaces) or Replaces()
    return FieldSpec(
        kind=kinds[0],
        several=tuple in parts,
        keeps_lone_item=len(kinds) > 1,
        bounds=first(Bounds),
        names=first(Names),
        units=first(Units),
        notation=first(Notation),
        replaces=replaces.names,
        description=first(str) or "",
        default=default,
    )


def _parts(hint: object) -> Iterator[object]:
    """Yield the types and the metadata of an annotation, with the outer metadata first."""
    origin = get_origin(hint)
    arguments = get_args(hint)
    if origin is Literal:
        yield from (str, Names(arguments))
    elif origin in (Annotated, Union, UnionType, tuple):
        if origin is tuple:
            yield tuple
        for argument in reversed(arguments):
            yield from _parts(argument)
    else:
        yield hint


def instance_of(model: Any, values: Mapping[str, object]) -> Any:
    """Build an input from values that a schema has loaded, since its constructor would load them a second time.

    Nothing is checked here. `Term.evaluate` and `InputSchema.build` go on to check the fields together.
    """
    if issubclass(model, tuple):
        return model(**values)
    instance: object = object.__new__(model)
    vars(instance).update({name: values.get(name, spec.default) for name, spec in field_specs(model).items()})
    return instance


def instances_of(model: Any, columns: Mapping[str, Sequence[object]]) -> Iterator[Any]:
    """Build an input from each row of some columns of loaded values."""
    if not issubclass(model, tuple):
        rows = zip(*columns.values(), strict=True)
        return (instance_of(model, dict(zip(columns, row, strict=True))) for row in rows)
    # A named tuple is built by position, which saves a tenth of a CSV batch.
    all_columns = [columns.get(name) or repeat(spec.default) for name, spec in field_specs(model).items()]
    return map(model._make, zip(*all_columns, strict=False))
