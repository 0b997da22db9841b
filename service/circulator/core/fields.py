"""The marshmallow field for each kind of FieldSpec. No field converts silently, and their errors are our codes."""

from collections.abc import Callable
from dataclasses import MISSING, replace
from math import isfinite
from typing import Any, TypeVar

from marshmallow import Schema, ValidationError, fields, validate

from circulator.core.bounds import Bounds
from circulator.core.faults import MAX_FAULTS, InvalidInputError
from circulator.core.field_specs import FieldSpec
from circulator.core.names import Names
from circulator.core.units import Units

# marshmallow's own error keys, each with the code that stands in place of its message.
_CODES = {
    "required": "required",
    "null": "wrong_type",
    "invalid": "wrong_type",
    "special": "not_finite",
}
_ONE_LINE = "[^\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]*\\Z"

Field = fields.Field[Any]
_Value = TypeVar("_Value")


def field_for(spec: FieldSpec, schema_of: Callable[[type], Schema]) -> Field:
    """Make the marshmallow field that loads what `spec` describes. `schema_of` gives the schema of a nested input."""
    options: dict[str, Any] = {
        "required": spec.default is MISSING,
        "error_messages": _CODES,
        "metadata": {"spec": spec},
    }
    if spec.several and spec.bounds:
        item = field_for(replace(spec, several=False), schema_of)
        return Several(item, spec.bounds, spec.keeps_lone_item, **options)
    if spec.names:
        return Choice(spec.names, **options)
    if spec.is_number and spec.bounds:
        return Number(spec.bounds, spec.units, **options)
    if spec.kind is str and spec.bounds:
        length = validate.Length(1, int(spec.bounds.highest), error="invalid_text")
        return fields.String(validate=[length, validate.Regexp(_ONE_LINE, error="invalid_text")], **options)
    if spec.kind is str:
        return Identifier(**options)
    if spec.kind is bool:
        return Flag(**options)
    return Record(schema_of(spec.kind), **options)


class Number(fields.Float):
    """A JSON number within its bounds. With `units`, a text that names its unit is taken too.

    marshmallow's own field would read the text "120". A whole number becomes an int: 2.0 is one, and 2.7 is refused.
    """

    def __init__(self, bounds: Bounds, units: Units | None, **options: Any) -> None:
        super().__init__(**options)
        self._bounds = bounds
        self._units = units

    def _deserialize(self, value: object, *_: object, **__: object) -> float:
        if self._units and isinstance(value, str):
            value = _read(self._units.read, value)
        if isinstance(value, bool) or not isinstance(value, (int, float)):
            raise self.make_error("invalid")
        if self._bounds.admits(value):
            return int(value) if self._bounds.whole else float(value)
        if isinstance(value, float) and not isfinite(value):
            raise self.make_error("special")
        raise ValidationError("not_whole" if self._bounds.whole and value % 1 else "out_of_range")


class Flag(fields.Boolean):
    """JSON's true or false. marshmallow's own field would read 1 and "yes" too."""

    def _deserialize(self, value: object, *_: object, **__: object) -> bool:
        if not isinstance(value, bool):
            raise self.make_error("invalid")
        return value


class Identifier(fields.Float):
    """A text or a number, which is kept as it was sent."""

    def _deserialize(self, value: object, *_: object, **__: object) -> Any:
        if isinstance(value, bool) or not isinstance(value, (str, int, float)):
            raise self.make_error("invalid")
        if isinstance(value, float) and not isfinite(value):
            raise self.make_error("special")
        return value


class Choice(Field):
    """One of a list of names, in any of its spellings."""

    def __init__(self, names: Names, **options: Any) -> None:
        super().__init__(**options)
        self.names = names

    def _deserialize(self, value: Any, *_: object, **__: object) -> str:
        if isinstance(value, bool) or not isinstance(value, self.names.types):
            raise self.make_error("invalid")
        return _read(self.names.read, value)


class Several(fields.List[Any]):
    """An array or a lone item, loaded as a tuple. An array that is too long or too faulty is not read to its end."""

    def __init__(self, inner: Field, count: Bounds, keeps_lone_item: bool, **options: Any) -> None:
        super().__init__(inner, **options)
        self._count = count
        self._keeps_lone_item = keeps_lone_item

    def _deserialize(self, value: object, *_: object, **__: object) -> Any:
        if not isinstance(value, (list, tuple)):
            item = self.inner.deserialize(value)
            return item if self._keeps_lone_item else (item,)
        if not self._count.admits(len(value)):
            raise ValidationError("too_few_items" if len(value) < self._count.lowest else "too_many_items")
        items = []
        errors = {}
        for index, item in enumerate(value):
            try:
                items.append(self.inner.deserialize(item))
            except ValidationError as error:
                errors[index] = error.messages
                if sum(map(len, errors.values())) > MAX_FAULTS:
                    break
        if errors:
            raise ValidationError(errors)
        return tuple(items)


class Record(fields.Nested):
    """An Input within another. The library gives one that is already built, and so checked."""

    def _deserialize(self, value: object, *_: object, **__: object) -> object:
        schema: Any = self.nested
        return value if isinstance(value, schema.model) else _read(schema.build, value)


def _read(reader: Callable[[Any], _Value], value: object) -> _Value:
    """Call one of our own readers, and hand its faults to marshmallow."""
    try:
        return reader(value)
    except InvalidInputError as error:
        raise ValidationError(list(error.faults)) from None
