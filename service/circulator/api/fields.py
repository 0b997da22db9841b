"""marshmallow fields that convert nothing silently, say what they allow, and document themselves."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, NoReturn

from marshmallow import ValidationError, fields

from circulator.api.problems import MAX_FAULTS
from circulator.regulation import Fault
from circulator.regulation.bounds import Bounds

_JSON_TYPES = {str: "a string", bool: "a boolean", list: "an array", int: "a number", float: "a number"}
_CONTROL_CHARACTER = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def refuse(code: str, detail: str) -> NoReturn:
    raise ValidationError([Fault("", code, detail)])


def quoted(text: str) -> str:
    return f"'{text[:60]}...'" if len(text) > 60 else f"'{text}'"


def without_accents(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))


def fold(text: str) -> str:
    """Lower case, no accents, and one underscore for any run of spaces, dashes and underscores."""
    return re.sub(r"[\s_-]+", "_", without_accents(text).casefold().strip())


class Unreadable(NamedTuple):
    """Stands for a CSV cell that gave no value, so that its fault is listed with those of the other fields."""

    messages: Any


class ParsedField(fields.Field[Any]):
    """All of its rules are in `parse`, which marshmallow and `StrictSchema.read` both call.

    `allowed` completes "Must be ...". `json_schema` is what the contract says of the field.
    """

    allowed: str
    json_schema: Mapping[str, Any] = {}

    def make_error(self, key: str, **_: Any) -> ValidationError:
        if key == "required":
            return ValidationError([Fault("", "required", f"{self.name} is required: {self.allowed}.")])
        return ValidationError([Fault("", "wrong_type", f"Must be {self.allowed}, not null.")])

    def refuse_type(self, value: object) -> NoReturn:
        if isinstance(value, Unreadable):
            raise ValidationError(value.messages)
        found = "null" if value is None else _JSON_TYPES.get(type(value), "an object")
        refuse("wrong_type", f"Must be {self.allowed}, not {found}.")

    def refuse_unknown(self, text: str) -> NoReturn:
        refuse("unknown_value", f"{quoted(text)} is not known. Must be {self.allowed}.")

    def refuse_not_finite(self) -> NoReturn:
        refuse("not_finite", f"Must be {self.allowed}; this is NaN, or too large to be held.")

    def parse(self, value: Any) -> Any:
        raise NotImplementedError

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **_: Any) -> Any:
        return self.parse(value)


class Number(ParsedField):
    def __init__(self, bounds: Bounds, **options: Any) -> None:
        super().__init__(**options)
        self._bounds = bounds
        self._convert = int if bounds.whole else float
        self.allowed = str(bounds)
        self.json_schema = {
            "type": "integer" if bounds.whole else "number",
            "exclusiveMinimum" if bounds.exclusive_minimum else "minimum": bounds.minimum,
            "maximum": bounds.maximum,
        }

    def parse(self, value: Any) -> Any:
        if type(value) is not float and type(value) is not int:
            self.refuse_type(value)
        if self._bounds.admits(value):
            return self._convert(value)
        if value != value or abs(value) == float("inf"):
            self.refuse_not_finite()
        refuse("not_whole" if self._bounds.whole and value % 1 else "out_of_range", f"Must be {self.allowed}.")


class Flag(ParsedField):
    allowed = "true or false"

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.json_schema = {"type": "boolean"}

    def parse(self, value: Any) -> Any:
        if type(value) is not bool:
            self.refuse_type(value)
        return value


class Text(ParsedField):
    def __init__(self, longest: int, **options: Any) -> None:
        super().__init__(**options)
        self._longest = longest
        self.allowed = f"one line of 1 to {longest} characters"
        self.json_schema = {"type": "string", "minLength": 1, "maxLength": longest, "pattern": r"^[^\x00-\x1f\x7f]*$"}

    def parse(self, value: Any) -> Any:
        if type(value) is not str:
            self.refuse_type(value)
        if not 0 < len(value) <= self._longest or _CONTROL_CHARACTER.search(value):
            refuse("invalid_text", f"Must be {self.allowed}, without control characters.")
        return value


class Choice(ParsedField):
    """One of some names or their synonyms, in any case."""

    def __init__(self, names: Iterable[str], synonyms: Mapping[str, str] | None = None, **options: Any) -> None:
        super().__init__(**options)
        names = tuple(names)
        self._exact = {**{name: name for name in names}, **(synonyms or {})}
        folded = {fold(spelling): name for spelling, name in self._exact.items()}
        self._find = lru_cache(maxsize=256)(lambda text: folded.get(fold(text)))
        self.allowed = f"one of {', '.join(names)}"
        self.json_schema = {"type": "string", "enum": list(self._exact)}

    def parse(self, value: Any) -> Any:
        if type(value) is not str:
            self.refuse_type(value)
        if name := self._exact.get(value) or (len(value) < 100 and self._find(value)):
            return name
        self.refuse_unknown(value)


class Several(ParsedField):
    """An array, as a tuple. Its length is checked first, so that a huge one costs nothing."""

    def __init__(self, inner: ParsedField, fewest: int, most: int, lone: bool = False, **options: Any) -> None:
        super().__init__(**options)
        self.inner, self.lone = inner, lone
        self._fewest, self._most = fewest, most
        self._parse_item = inner.parse
        each = inner.allowed
        self.allowed = f"{each}, or an array of them" if lone else f"an array of {fewest} to {most} items, each {each}"
        self.json_schema = {"type": "array", "minItems": fewest, "maxItems": most}

    def parse(self, value: Any) -> Any:
        if type(value) is not list:
            return self._parse_item(value) if self.lone else self.refuse_type(value)
        if not self._fewest <= len(value) <= self._most:
            code = "too_few_items" if len(value) < self._fewest else "too_many_items"
            refuse(code, f"Must hold {self._fewest} to {self._most} items, not {len(value)}: {self.allowed}.")
        items, errors = [], {}
        for index, item in enumerate(value):
            try:
                items.append(self._parse_item(item))
            except ValidationError as error:
                errors[index] = error.messages
                if sum(map(len, errors.values())) > MAX_FAULTS:
                    break
        if errors:
            raise ValidationError(errors)
        return tuple(items)
