"""A field is declared once, in its annotation: `Annotated[type, Bounds, Names, Units, Replaces, "description"]`.

Its marshmallow field comes from there, and serves the API, the contract, tables and the library.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import MISSING, dataclass, fields, is_dataclass, replace
from functools import cache
from itertools import repeat
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from circulator.core.bounds import Bounds
from circulator.core.messages import say
from circulator.core.names import Names
from circulator.core.units import Units

# None, in a field that a calculation reads only once it is known to be there. Formulas then need no narrowing.
if TYPE_CHECKING:
    Absent = Any
else:
    Absent = None


class Replaces:
    """The fields that would have no effect beside this one."""

    def __init__(self, *rivals: str) -> None:
        self.rivals = rivals


@dataclass(frozen=True, slots=True)
class Declared:
    # float, int, bool, str or an Input: the field's own type, or that of its items when it has `several`.
    kind: type
    several: bool
    # Whether a field with several items also takes one on its own.
    lone: bool
    bounds: Bounds | None
    names: Names | None
    units: Units | None
    rivals: tuple[str, ...]
    description: str
    # MISSING when the field is required.
    default: object

    def __str__(self) -> str:
        """What the field takes, to complete "Must be ..."."""
        if self.several and self.bounds:
            item = replace(self, several=False)
            if self.names:
                return say("one or more values, each {}", item)
            return say("an array of {} to {} items, each {}", self.bounds.lowest, self.bounds.highest, item)
        if self.units:
            return say('{}, or a text with its unit, such as "{}"', self.bounds, self.units.example)
        if self.names or self.kind in (float, int):
            return str(self.names or self.bounds)
        if self.kind is str and self.bounds:
            return say("one line of 1 to {} characters", self.bounds.highest)
        if self.kind is str:
            return say("a string or a number")
        return say("true or false") if self.kind is bool else say("an object")


@cache
def declarations(model: Any) -> Mapping[str, Declared]:
    """The fields of a dataclass or a named tuple."""
    if is_dataclass(model):
        defaults = {field.name: field.default for field in fields(model)}
    else:
        defaults = {name: model._field_defaults.get(name, MISSING) for name in model._fields}
    hints = get_type_hints(model, include_extras=True)
    return {name: _declared(hints[name], default) for name, default in defaults.items()}


def _declared(hint: object, default: object) -> Declared:
    parts = list(_parts(hint))

    def note(kind: type) -> Any:
        return next((each for each in parts if isinstance(each, kind)), None)

    kinds = [each for each in parts if isinstance(each, type) and each not in (tuple, NoneType)]
    notes = note(Bounds), note(Names), note(Units), (note(Replaces) or Replaces()).rivals, note(str) or ""
    return Declared(kinds[0], tuple in parts, len(kinds) > 1, *notes, default)


def _parts(hint: object) -> Iterator[object]:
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


def instance_of(model: Any, values: Mapping[str, object]) -> Any:
    """From values that a schema has loaded. An Input's constructor would load them a second time."""
    if tuple in model.__mro__:
        return model(**values)
    built: object = object.__new__(model)
    vars(built).update({name: values.get(name, field.default) for name, field in declarations(model).items()})
    return built


def instances_of(model: Any, columns: Mapping[str, Sequence[object]]) -> Iterator[Any]:
    """The same for each row of some columns."""
    if tuple not in model.__mro__:
        return (instance_of(model, dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True))
    # By position, which saves a tenth of a CSV batch.
    fields = [columns.get(name) or repeat(field.default) for name, field in declarations(model).items()]
    return map(model._make, zip(*fields, strict=False))
