"""marshmallow's errors as our faults: each gets its pointer, and its sentence in the reader's language."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from types import NoneType
from typing import Any

from circulator.core.faults import MAX_FAULTS, Fault, pointer_to
from circulator.core.field_specs import FieldSpec
from circulator.core.hints import unknown_name
from circulator.core.messages import Templates, headed, label, phrase, say

_JSON_TYPES: Templates = {
    str: "a string",
    bool: "a boolean",
    list: "an array",
    NoneType: "null",
    int: "a number",
    float: "a number",
}
_MOST_SUGGESTIONS = 100


def faults_of(name: str, spec: FieldSpec, value: Any, messages: Any) -> Iterator[Fault]:
    """Yield the faults of a field. `messages` is what marshmallow stored: a code, faults, or either for each item."""
    if isinstance(messages, dict):
        for index, of_the_item in messages.items():
            yield from faults_of(f"{name}/{index}", spec, value[index], of_the_item)
    elif isinstance(messages[0], Fault):
        yield from (fault.under(f"/{name}") for fault in messages)
    else:
        yield Fault(f"/{name}", messages[0], _sentence(messages[0], name, spec, value))


def _sentence(code: str, name: str, spec: FieldSpec, value: Any) -> str:
    if code == "required":
        return say("{} is required: {}.", label(name), spec)
    if code.endswith("_items") and (count := spec.bounds):
        return headed(say("Must hold {} to {} items, not {}", count.lowest, count.highest, len(value)), f"{spec}.")
    if spec.several:  # The fault is that of one item.
        spec = replace(spec, several=False)
    if code == "wrong_type":
        found = _JSON_TYPES.get(type(value), phrase("an object"))
        return say("Must be {}, not {}.", spec, say(found))
    if code == "not_finite":
        return say("Must be {}; this is NaN, or too large to be held.", spec)
    if code == "invalid_text":
        return say("Must be {}, without control characters.", spec)
    return say("Must be {}.", spec)


class ErrorBudget:
    """A limit on what the faults of one document, or of all the rows of one batch, may cost."""

    def __init__(self) -> None:
        self.most_faults = MAX_FAULTS
        self._unknown: dict[str, Fault] = {}

    def unknown_key(self, key: str, known: Collection[str], value: object) -> Fault:
        """Word the fault of an unknown key.

        Looking for the nearest name costs as much as ten rows, so it is done for the first keys only.
        """
        key = key[:200]
        if fault := self._unknown.get(key):
            return fault
        if len(self._unknown) >= _MOST_SUGGESTIONS:
            return Fault(pointer_to(key), "unknown_field", say("This name is not known."))
        detail = unknown_name(key, known, value)
        return self._unknown.setdefault(key, Fault(pointer_to(key), "unknown_field", detail))
