"""The one way to word a message: an English template whose places are filled in by `say`.

`say` runs when the message is needed, never at import and never under a cache, so that each reader can have a language.
"""

from collections.abc import Iterable
from functools import reduce
from typing import Any

from circulator.core.languages import spoken

# Marks a table whose values are templates that wait for `say`.
Templates = dict[Any, Any]


class _Figure(float):
    def __format__(self, spec: str) -> str:
        return figure(format(float(self), spec))


def say(template: str, /, *values: object, **named: object) -> str:
    language = spoken.get()
    if language.decimal_mark != ".":
        values = tuple(_Figure(each) if isinstance(each, float) else each for each in values)
    return language.texts.get(template, template).format(*values, **named)


def translated(text: str) -> str:
    """For a text that comes from data or from a library. It stays as it is if no catalogue has it."""
    return spoken.get().texts.get(text, text)


def figure(written: str) -> str:
    """A number that Python wrote, with the reader's decimal mark."""
    return written.replace(".", spoken.get().decimal_mark)


def phrase(template: str) -> str:
    """Marks a template that waits for `say`."""
    return template


def either(words: Iterable[str]) -> str:
    return reduce(lambda one, other: say("{} or {}", one, other), words)


def quoted(text: str) -> str:
    """A caller's own words, cut short."""
    return say("'{}'", f"{text[:60]}..." if len(text) > 60 else text)


def headed(subject: str, text: str) -> str:
    return say("{}: {}", subject, text)
