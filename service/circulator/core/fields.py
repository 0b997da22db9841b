"""The marshmallow field for each kind of declared field. None converts silently, and their errors are our codes."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, replace
from typing import Any, cast

from marshmallow import Schema, ValidationError, fields, validate

from circulator.core.bounds import Bounds
from circulator.core.declarations import Declared
from circulator.core.faults import MAX_FAULTS, InvalidInputError
from circulator.core.names import Names
from circulator.core.units import Units

_CODES = {"required": "required", "null": "wrong_type", "invalid": "wrong_type"}
_CODES |= {"special": "not_finite", "too_large": "out_of_range"}
_ONE_LINE = "[^\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]*\\Z"

Field = fields.Field[Any]
# The document that a value is a part of, as marshmallow hands it to a field.
_Data = Mapping[str, Any] | None


def field_for(declared: Declared, schema_of: Callable[[type], Schema]) -> Field:
    kind, bounds = declared.kind, declared.bounds
    options: dict[str, Any] = {"required": declared.default is MISSING, "error_messages": _CODES}
    options["metadata"] = {"declared": declared}
    if declared.several and bounds:
        return Several(field_for(replace(declared, several=False), schema_of), bounds, declared.lone, **options)
    if declared.names:
        return Choice(declared.names, **options)
    if kind in (float, int) and bounds:
        within = validate.Range(
            bounds.lowest, bounds.highest, min_inclusive=not bounds.excludes_lowest, error="out_of_range"
        )
        if declared.units:
            return Quantity(declared.units, validate=within, **options)
        return (WholeNumber if bounds.whole else Number)(validate=within, **options)
    if kind is str and bounds:
        length = validate.Length(1, int(bounds.highest), error="invalid_text")
        return fields.String(validate=[length, validate.Regexp(_ONE_LINE, error="invalid_text")], **options)
    if kind is str:
        return Identifier(**options)
    return Flag(**options) if kind is bool else Record(schema_of(kind), **options)


class Number(fields.Float):
    """A JSON number. marshmallow's own field would read the text "120" too."""

    def _deserialize(self, value: object, attr: str | None, data: _Data, **options: Any) -> Any:
        if not isinstance(value, int | float):
            raise self.make_error("invalid")
        return super()._deserialize(value, attr, data, **options)


class WholeNumber(Number):
    """A number without a fraction, as an int. 2.0 is one, and 2.7 is never cut down to 2."""

    def _deserialize(self, value: object, attr: str | None, data: _Data, **options: Any) -> int:
        number = super()._deserialize(value, attr, data, **options)
        if number % 1:
            raise ValidationError("not_whole")
        return int(number)


class Quantity(Number):
    """A number in the field's own unit, or a text that names its unit."""

    def __init__(self, units: Units, **options: Any) -> None:
        super().__init__(**options)
        self._units = units

    def _deserialize(self, value: object, attr: str | None, data: _Data, **options: Any) -> Any:
        try:
            number = self._units.read(value) if isinstance(value, str) else None
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None
        return super()._deserialize(value if number is None else number, attr, data, **options)


class Flag(fields.Boolean):
    """JSON's true or false. marshmallow's own field would read 1 and "yes" too."""

    def _deserialize(self, value: object, *_: object, **__: object) -> bool:
        if not isinstance(value, bool):
            raise self.make_error("invalid")
        return value


class Identifier(Number):
    """A text or a number, which is kept as it was sent."""

    def _deserialize(self, value: object, attr: str | None, data: _Data, **options: Any) -> Any:
        if type(value) not in (str, int):
            super()._deserialize(value, attr, data, **options)
        return value


class Choice(Field):
    """One of a list of names, in any of its spellings."""

    def __init__(self, names: Names, **options: Any) -> None:
        super().__init__(**options)
        self.names = names

    def _deserialize(self, value: Any, *_: object, **__: object) -> str:
        if isinstance(value, bool) or not isinstance(value, self.names.types):
            raise self.make_error("invalid")
        try:
            return self.names.read(cast("str", value))
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None


class Several(fields.List[Any]):
    """An array or a lone item, as a tuple unless it may stay `lone`. A long or faulty one is not read to its end."""

    def __init__(self, inner: Field, count: Bounds, lone: bool, **options: Any) -> None:
        super().__init__(inner, **options)
        self._count, self._lone = count, lone

    def _deserialize(self, value: object, *_: object, **__: object) -> Any:
        if not isinstance(value, (list, tuple)):
            item = self.inner.deserialize(value)
            return item if self._lone else (item,)
        if not self._count.admits(len(value)):
            raise ValidationError("too_few_items" if len(value) < self._count.lowest else "too_many_items")
        items, errors = [], {}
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
        try:
            return value if isinstance(value, schema.model) else schema.build(value)
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None
