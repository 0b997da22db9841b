"""The base of every request schema: all faults at once, each with a pointer and a code."""

from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

from marshmallow import EXCLUDE, Schema, ValidationError, validates_schema
from marshmallow.exceptions import SCHEMA

from circulator.api.fields import ParsedField, fold, quoted
from circulator.api.json_format import ObjectWithRepeatedKeys
from circulator.api.problems import MAX_FAULTS
from circulator.regulation import Fault


def pointer_to(key: str) -> str:
    return "/" + key[:200].replace("~", "~0").replace("/", "~1")


def unknown_name(name: str, known: Collection[str]) -> str:
    return _unknown_name(name[:61], tuple(known))


@lru_cache(maxsize=1024)
def _unknown_name(name: str, known: tuple[str, ...]) -> str:
    folded = fold(name)
    without_unit = [each for each in known if each.startswith(f"{folded}_")]
    if nearest := without_unit or get_close_matches(folded, known, n=1, cutoff=0.5):
        return f"{quoted(name)} is not known. Did you mean {nearest[0]}?"
    return f"{quoted(name)} is not known. The names here are: {', '.join(known) or 'none'}."


class StrictSchema(Schema):
    """Its fields are all `ParsedField`s, and a subclass adds no hooks, so that `read` may go round `load`."""

    class Meta:
        # `_check_keys` reports the unknown ones, with the nearest name.
        unknown = EXCLUDE

    @cached_property
    def parsers(self) -> dict[str, Any]:
        return {name: field.parse for name, field in self.load_fields.items() if isinstance(field, ParsedField)}

    @cached_property
    def _required(self) -> frozenset[str]:
        return frozenset(name for name, field in self.load_fields.items() if field.required)

    def read(self, document: Any) -> tuple[Any, list[Fault]]:
        """What could be loaded, and the faults."""
        # The same fields and rules as `load`, without its bookkeeping. At the first fault, `load` finds them all.
        if type(document) is dict and (not self._required or self._required.issubset(document)):
            parsers = self.parsers
            try:
                return {key: parsers[key](value) for key, value in document.items()}, []
            except (KeyError, ValidationError):
                pass
        try:
            return self.load(document), []
        except ValidationError as error:
            return error.valid_data or {}, list(islice(_flatten(error.messages, ""), MAX_FAULTS + 1))

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def _check_keys(self, _: Any, document: Any, **__: Any) -> None:
        if isinstance(document, dict) and (faults := list(islice(self._key_faults(document), MAX_FAULTS + 1))):
            raise ValidationError(faults)

    def _key_faults(self, document: dict[str, Any]) -> Iterator[Fault]:
        if isinstance(document, ObjectWithRepeatedKeys):
            for key in document.repeated:
                yield Fault(pointer_to(key), "duplicate_key", "This key is given more than once. Give it once.")
        for key in document:
            if key not in self.load_fields:
                yield Fault(pointer_to(key), "unknown_field", unknown_name(key, self.load_fields))


def _flatten(messages: Any, pointer: str) -> Iterator[Fault]:
    if isinstance(messages, Mapping):
        for key, inner in messages.items():
            yield from _flatten(inner, pointer if key == SCHEMA else f"{pointer}/{key}")
        return
    for message in messages:
        if isinstance(message, Fault):
            yield Fault(pointer + message.pointer, message.code, message.detail)
        else:  # marshmallow's only message of its own here.
            yield Fault(pointer, "wrong_type", "Must be a JSON object.")
