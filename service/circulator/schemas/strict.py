"""The base of every request schema: all faults at once, each with a pointer and a code."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import islice
from typing import Any, ClassVar, cast

from marshmallow import Schema

from circulator.core import Fault, InvalidInputError, fold, quoted, say
from circulator.core.faults import MAX_FAULTS, pointer_to
from circulator.core.inputs import EMPTY
from circulator.schemas.fields import ParsedField, Several
from circulator.schemas.json_format import ObjectWithRepeatedKeys

# The values that could be loaded, the fields that were given (None for what is no object), and the faults.
Read = tuple[Any, frozenset[str] | None, list[Fault]]

_MOST_SUGGESTIONS = 100
_LONGEST_NAME = 61


def unknown_name(name: str, known: Collection[str]) -> str:
    folded = fold(name[:_LONGEST_NAME])
    if nearest := [each for each in known if each.startswith(f"{folded}_")] or get_close_matches(folded, known, 1, 0.5):
        return say("{} is not known. Did you mean {}?", quoted(name), nearest[0])
    names = ", ".join(known) or say("none")
    return say("{} is not known. The names here are: {}.", quoted(name), names)


class Allowance:
    """What the faults of one document, or of all the rows of one batch, may cost."""

    def __init__(self) -> None:
        self.most_faults = MAX_FAULTS
        self._unknown: dict[str, Fault] = {}

    def unknown_key(self, key: str, known: Collection[str]) -> Fault:
        """Looking for the nearest name costs as much as ten rows, so it is done for the first keys only."""
        if fault := self._unknown.get(key := key[:200]):
            return fault
        if len(self._unknown) >= _MOST_SUGGESTIONS:
            return Fault(pointer_to(key), "unknown_field", say("This name is not known."))
        return self._unknown.setdefault(key, Fault(pointer_to(key), "unknown_field", unknown_name(key, known)))


class StrictSchema(Schema):
    """Its fields are all `ParsedField`s. `read` applies them as `load` does, without its costly bookkeeping."""

    # Keys that are no field here, and that a client may send unset.
    unset_keys: ClassVar[frozenset[str]] = frozenset()

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.parsed_fields = cast("dict[str, ParsedField]", self.load_fields)
        self._parsers = {name: field.parse for name, field in self.parsed_fields.items()}
        self._position = {name: index for index, name in enumerate(self._parsers)}.__getitem__
        self._required = frozenset(name for name, field in self.load_fields.items() if field.required)

    def read(self, document: Any, allowance: Allowance | None = None) -> Read:
        if not isinstance(document, dict):
            return {}, None, [Fault("", "wrong_type", say("Must be a JSON object."))]
        parsers, values, failed, empty = self._parsers, {}, {}, []
        has_odd_keys = type(document) is not dict or not document.keys() <= parsers.keys()
        most = allowance.most_faults if allowance else MAX_FAULTS
        for name, value in (
            {key: document[key] for key in parsers if key in document} if has_odd_keys else document
        ).items():
            try:
                if value is not None:
                    values[name] = parsers[name](value)
            except InvalidInputError as error:
                if value == [] and isinstance(self.parsed_fields[name], Several) and name not in self._required:
                    empty.append(name + EMPTY)
                    continue
                failed[name] = error.faults
                if len(failed) > most:
                    break
        if not (failed or empty or has_odd_keys or self._required):
            return values, frozenset(values), []
        _, names, faults = self.gather(values, failed)
        if has_odd_keys:
            faults += islice(self._key_faults(document, allowance or Allowance()), most + 1)
        return values, names.union(empty), faults[: MAX_FAULTS + 1]

    def gather(
        self, values: dict[str, Any], failed: Mapping[str, Sequence[Fault]]
    ) -> tuple[Any, frozenset[str], list[Fault]]:
        """Of fields that were parsed one by one. The faults follow the order of the schema."""
        names = frozenset((*values, *failed))
        if not names >= self._required:
            failed = {**failed, **{name: [self.parsed_fields[name].missing()] for name in self._required - names}}
        return (
            values,
            names,
            [
                Fault(f"/{name}{each.pointer}", each.code, each.detail)
                for name in sorted(failed, key=self._position)
                for each in failed[name]
            ],
        )

    def _key_faults(self, document: dict[str, Any], allowance: Allowance) -> Iterator[Fault]:
        if isinstance(document, ObjectWithRepeatedKeys):
            for key in document.repeated:
                yield Fault(pointer_to(key), "duplicate_key", say("This key is given more than once. Give it once."))
        for key in document:
            if key not in self._parsers and not (key in self.unset_keys and document[key] in (None, [])):
                yield allowance.unknown_key(key, self._parsers)
