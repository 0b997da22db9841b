"""marshmallow's errors as our faults: each gets its pointer, and its sentence in the reader's language."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from types import NoneType
from typing import Any

from circulator.core.declarations import Declared
from circulator.core.faults import MAX_FAULTS, Fault, pointer_to
from circulator.core.hints import unknown_name
from circulator.core.messages import Templates, headed, phrase, say

_JSON_TYPES: Templates = {str: "a string", bool: "a boolean", list: "an array", NoneType: "null", float: "a number"}
_MOST_SUGGESTIONS = 100


def faults_of(name: str, declared: Declared, value: Any, messages: Any) -> Iterator[Fault]:
    """`messages` are those that marshmallow stored for a field: a code, ready faults, or the same by item."""
    if isinstance(messages, dict):
        for index, of_the_item in messages.items():
            yield from faults_of(f"{name}/{index}", declared, value[index], of_the_item)
    elif isinstance(messages[0], Fault):
        yield from (fault.under(f"/{name}") for fault in messages)
    else:
        yield Fault(f"/{name}", messages[0], _sentence(messages[0], name, declared, value))


def _sentence(code: str, name: str, declared: Declared, value: Any) -> str:
    if code == "required":
        return say("{} is required: {}.", name, declared)
    if code.endswith("_items") and (count := declared.bounds):
        return headed(say("Must hold {} to {} items, not {}", count.lowest, count.highest, len(value)), f"{declared}.")
    if declared.several:  # The fault is that of one item.
        declared = replace(declared, several=False)
    if code == "wrong_type":
        found = _JSON_TYPES.get(float if type(value) is int else type(value), phrase("an object"))
        return say("Must be {}, not {}.", declared, say(found))
    if code == "not_finite":
        return say("Must be {}; this is NaN, or too large to be held.", declared)
    if code == "invalid_text":
        return say("Must be {}, without control characters.", declared)
    return say("Must be {}.", declared)


class Allowance:
    """What the faults of one document, or of all the rows of one batch, may cost."""

    def __init__(self) -> None:
        self.most_faults = MAX_FAULTS
        self._unknown: dict[str, Fault] = {}

    def unknown_key(self, key: str, known: Collection[str], value: object) -> Fault:
        """Looking for the nearest name costs as much as ten rows, so it is done for the first keys only."""
        if fault := self._unknown.get(key := key[:200]):
            return fault
        if len(self._unknown) >= _MOST_SUGGESTIONS:
            return Fault(pointer_to(key), "unknown_field", say("This name is not known."))
        detail = unknown_name(key, known, value)
        return self._unknown.setdefault(key, Fault(pointer_to(key), "unknown_field", detail))
