"""The marshmallow field for each kind of declared field. None converts silently, and their errors are our codes."""

from collections.abc import Callable
from dataclasses import MISSING, replace
from math import isfinite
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


class _Direct(Field):
    def _validate(self, value: object) -> None:
        """marshmallow would build an object to hold the validators at each call. See docs/performance.md."""
        for validator in self.validators:
            validator(value)


class Number(_Direct, fields.Float):
    def _validated(self, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, (int, float)):
            raise self.make_error("invalid")  # marshmallow would read "120".
        try:
            number = float(value)
        except OverflowError:
            raise self.make_error("too_large") from None
        if not isfinite(number):
            raise self.make_error("special")
        return number


class WholeNumber(Number):
    def _validated(self, value: object) -> int:
        if (number := super()._validated(value)) % 1:
            raise ValidationError("not_whole")
        return int(number)


class Quantity(Number):
    """A number in the field's own unit, or a text that names its unit."""

    def __init__(self, units: Units, **options: Any) -> None:
        super().__init__(**options)
        self._units = units

    def _validated(self, value: object) -> float:
        try:
            number = self._units.read(value) if isinstance(value, str) else None
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None
        return super()._validated(value if number is None else number)


class Flag(_Direct, fields.Boolean):
    def _deserialize(self, value: object, *_: object, **__: object) -> bool:
        if not isinstance(value, bool):
            raise self.make_error("invalid")  # marshmallow would read 1 and "yes".
        return value


class Identifier(Number):
    """A text or a number, which is kept as it was sent."""

    def _validated(self, value: Any) -> Any:
        if type(value) not in (str, int):
            super()._validated(value)
        return value


class Choice(_Direct):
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


class Several(_Direct, fields.List[Any]):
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


class Record(_Direct, fields.Nested):
    """An Input within another. The library gives one that is already built, and so checked."""

    def _deserialize(self, value: object, *_: object, **__: object) -> object:
        schema: Any = self.nested
        try:
            return value if isinstance(value, schema.model) else schema.build(value)
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None
