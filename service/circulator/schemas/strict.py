"""The base of every request schema: all faults at once, each with a pointer and a code."""

from collections.abc import Collection, Iterator
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice
from typing import Any, cast

from marshmallow import EXCLUDE, Schema, ValidationError, pre_load, validates_schema
from marshmallow.exceptions import SCHEMA

from circulator.core import Fault, InvalidInputError, fold, quoted, say
from circulator.core.faults import MAX_FAULTS, pointer_to
from circulator.core.inputs import EMPTY
from circulator.schemas.fields import ParsedField, Several
from circulator.schemas.json_format import ObjectWithRepeatedKeys

# The values that could be loaded, the fields that were given (None for what is no object), and the faults.
Read = tuple[Any, frozenset[str] | None, list[Fault]]


def unknown_name(name: str, known: Collection[str]) -> str:
    if nearest := _nearest(name[:61], tuple(known)):
        return say("{} is not known. Did you mean {}?", quoted(name), nearest[0])
    names = ", ".join(known) or say("none")
    return say("{} is not known. The names here are: {}.", quoted(name), names)


@lru_cache(maxsize=1024)
def _nearest(name: str, known: tuple[str, ...]) -> list[str]:
    folded = fold(name)
    return [each for each in known if each.startswith(f"{folded}_")] or get_close_matches(folded, known, 1, 0.5)


class StrictSchema(Schema):
    """Its fields are all `ParsedField`s, and a subclass adds no hooks, so that `read` may go round `load`."""

    class Meta:
        # `_check_keys` reports the unknown ones, with the nearest name.
        unknown = EXCLUDE

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.parsed_fields = cast("dict[str, ParsedField]", self.load_fields)
        self._parsers = {name: field.parse for name, field in self.parsed_fields.items()}
        self._required = frozenset(name for name, field in self.load_fields.items() if field.required)

    def read(self, document: Any) -> Read:
        # The same fields and rules as `load`, without its bookkeeping. At the first fault, `load` finds them all.
        if type(document) is dict and (not self._required or self._required.issubset(document)):
            parsers, values = self._parsers, {}
            try:
                for key, value in document.items():
                    parse = parsers[key]
                    if value is not None or key in self._required:
                        values[key] = parse(value)
                return values, frozenset(values), []
            except (KeyError, InvalidInputError):
                pass
        names = frozenset(self._names(document)) if isinstance(document, dict) else None
        try:
            return self.load(document), names, []
        except ValidationError as error:
            return error.valid_data or {}, names, list(islice(_flatten(error.messages), MAX_FAULTS + 1))

    def _names(self, document: dict[str, Any]) -> Iterator[str]:
        for name, field in self.load_fields.items():
            if (value := document.get(name)) is not None:
                yield name + EMPTY if value == [] and isinstance(field, Several) and not field.required else name

    @pre_load
    def _without_what_is_not_given(self, document: Any, **_: Any) -> Any:
        if not isinstance(document, dict):
            return document
        return {name: document[name] for name in self._names(document) if name in self.load_fields}

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def _check_keys(self, _: Any, document: Any, **__: Any) -> None:
        if isinstance(document, dict) and (faults := list(islice(self._key_faults(document), MAX_FAULTS + 1))):
            raise ValidationError(faults)

    def _key_faults(self, document: dict[str, Any]) -> Iterator[Fault]:
        if isinstance(document, ObjectWithRepeatedKeys):
            for key in document.repeated:
                yield Fault(pointer_to(key), "duplicate_key", say("This key is given more than once. Give it once."))
        for key in document:
            if key not in self.load_fields:
                yield Fault(pointer_to(key), "unknown_field", unknown_name(key, self.load_fields))


def _flatten(messages: Any) -> Iterator[Fault]:
    for key, faults in messages.items():
        for each in faults:
            # marshmallow has one message of its own here.
            fault = each if isinstance(each, Fault) else Fault("", "wrong_type", say("Must be a JSON object."))
            yield fault if key == SCHEMA else fault.under(f"/{key}")
