"""marshmallow fields that convert nothing silently, say what they allow, and document themselves."""

import re
from collections.abc import Mapping
from math import isfinite
from operator import methodcaller
from types import NoneType
from typing import Any, NoReturn

from marshmallow import ValidationError, fields

from circulator.core import Bounds, Fault, InvalidInputError, Names, Templates, headed, phrase, refuse, say
from circulator.core.faults import MAX_FAULTS
from circulator.core.names import PLAINEST_FORM

_JSON_TYPES: Templates = {str: "a string", bool: "a boolean", list: "an array", NoneType: "null", float: "a number"}
_CONTROL_CHARACTER = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class ParsedField(fields.Field[Any]):
    """All of its rules are in `parse`, which marshmallow and `StrictSchema.read` both call."""

    # A template, which completes "Must be ...".
    words: str
    json_schema: Mapping[str, Any] = {}

    def allowed(self) -> str:
        return say(self.words)

    def parse(self, value: Any) -> Any:
        """Raises InvalidInputError."""
        raise NotImplementedError

    def missing(self) -> Fault:
        return Fault("", "required", say("{} is required: {}.", self.name, self.allowed()))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **_: Any) -> Any:
        try:
            return self.parse(value)
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None

    def _refuse_type(self, value: object) -> NoReturn:
        found = say(_JSON_TYPES.get(float if type(value) is int else type(value), phrase("an object")))
        refuse("wrong_type", say("Must be {}, not {}.", self.allowed(), found))

    def _refuse_infinite(self, value: float) -> None:
        if type(value) is float and not isfinite(value):
            refuse("not_finite", say("Must be {}; this is NaN, or too large to be held.", self.allowed()))


class Number(ParsedField):
    def __init__(self, bounds: Bounds, **options: Any) -> None:
        super().__init__(**options)
        self._bounds, self._convert = bounds, int if bounds.whole else float
        # Spares most values a call.
        self._inside = (0.0, 0.0) if bounds.whole else (float(bounds.lowest), float(bounds.highest))
        self.json_schema = {
            "type": "integer" if bounds.whole else "number",
            "exclusiveMinimum" if bounds.excludes_lowest else "minimum": bounds.lowest,
            "maximum": bounds.highest,
        }

    def allowed(self) -> str:
        return str(self._bounds)

    def parse(self, value: Any) -> Any:
        if type(value) is not float and type(value) is not int:
            self._refuse_type(value)
        if (self._inside[0] < value < self._inside[1]) or self._bounds.admits(value):
            return self._convert(value)
        self._refuse_infinite(value)
        code = "not_whole" if self._bounds.whole and value % 1 else "out_of_range"
        refuse(code, say("Must be {}.", self._bounds))


class Flag(ParsedField):
    words, json_schema = phrase("true or false"), {"type": "boolean"}

    def parse(self, value: Any) -> Any:
        return value if type(value) is bool else self._refuse_type(value)


class Text(ParsedField):
    def __init__(self, longest: int, **options: Any) -> None:
        super().__init__(**options)
        self._longest = longest
        self.json_schema = {"type": "string", "minLength": 1, "maxLength": longest, "pattern": r"^[^\x00-\x1f\x7f]*$"}

    def allowed(self) -> str:
        return say("one line of 1 to {} characters", self._longest)

    def parse(self, value: Any) -> Any:
        if type(value) is not str:
            self._refuse_type(value)
        if not 0 < len(value) <= self._longest or _CONTROL_CHARACTER.search(value):
            refuse("invalid_text", say("Must be {}, without control characters.", self.allowed()))
        return value


class Identifier(ParsedField):
    words, json_schema = phrase("a string or a number"), {"type": "string", PLAINEST_FORM: True}

    def parse(self, value: Any) -> Any:
        if type(value) is not str:
            self._refuse_infinite(value) if type(value) in (int, float) else self._refuse_type(value)
        return value


class Choice(ParsedField):
    def __init__(self, names: Names, **options: Any) -> None:
        super().__init__(**options)
        self.names, self._exact = names, names.exact
        self.json_schema = self.names.json_schema()

    def allowed(self) -> str:
        return str(self.names)

    def parse(self, value: Any) -> Any:
        if type(value) is str and value in self._exact:
            return self._exact[value]
        return self.names.read(value) if type(value) in self.names.types else self._refuse_type(value)


class Several(ParsedField):
    """An array or a lone item, as a tuple unless it is kept `lone`. The length comes first, as it costs nothing."""

    def __init__(self, inner: ParsedField, count: Bounds, lone: bool, **options: Any) -> None:
        super().__init__(**options)
        self.inner, self.lone, self._count, self._parse_item = inner, lone, count, inner.parse
        self.json_schema = {"type": "array", "minItems": self._count.lowest, "maxItems": self._count.highest}

    def allowed(self) -> str:
        if self.lone:
            return say("{}, or an array of them", self.inner.allowed())
        return say("an array of {} to {} items, each {}", self._count.lowest, self._count.highest, self.inner.allowed())

    def parse(self, value: Any) -> Any:
        if type(value) is not list:
            item = self._parse_item(value)
            return item if self.lone else (item,)
        if not self._count.lowest <= len(value) <= self._count.highest:
            detail = say("Must hold {} to {} items, not {}", self._count.lowest, self._count.highest, len(value))
            refuse(
                "too_few_items" if len(value) < self._count.lowest else "too_many_items",
                headed(detail, f"{self.allowed()}."),
            )
        items: list[Any] = []
        faults: list[Fault] = []
        for item in value:
            try:
                items.append(self._parse_item(item))
            except InvalidInputError as error:
                faults += map(methodcaller("under", f"/{len(items)}"), error.faults)
                items.append(None)
                if len(faults) > MAX_FAULTS:
                    break
        if faults:
            raise InvalidInputError(faults)
        return tuple(items)
