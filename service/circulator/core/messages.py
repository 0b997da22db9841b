"""The one way to word a message: an English template, whose places `say` fills in for the present reader.

A message is worded once, and never edited afterwards. So `say` runs when the message is needed, never at import and
never under a cache that outlives its reader. The reader has a language, and may have their own labels for the fields,
such as the titles of their table. A template marks a field as `{label[sh_m2]}`, and a value as `label(name)`.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import reduce
from typing import Any

from circulator.core.languages import spoken

# This type marks a table whose values are templates that wait for `say`.
Templates = dict[Any, Any]
_LONGEST_QUOTATION = 60
_LONGEST_UNGROUPED = 4


class _Labels(dict[str, str]):
    """What the reader calls each field or identifier. One that is not listed keeps its name."""

    def __missing__(self, name: str) -> str:
        return name


_labels = ContextVar("labels", default=_Labels())  # noqa: B039


class _Figure(float):
    """A number that is formatted with the reader's decimal mark."""

    def __format__(self, spec: str) -> str:
        return figure(format(float(self), spec))


def say(template: str, /, *values: object, **named: object) -> str:
    """Translate a template and fill in its places, as `str.format` does."""
    language = spoken.get()
    if language.decimal_mark != ".":
        values = tuple(_Figure(value) if isinstance(value, float) else value for value in values)
    return language.texts.get(template, template).format(*values, label=_labels.get(), **named)


def label(name: str) -> str:
    """Return what the reader calls a field, or an identifier such as an altitude class."""
    return _labels.get()[name]


@contextmanager
def labelling(labels: Mapping[str, str]) -> Iterator[None]:
    """Word the messages of this block with these labels in place of the fields' names."""
    token = _labels.set(_Labels(labels))
    try:
        yield
    finally:
        _labels.reset(token)


def translated(text: str) -> str:
    """Translate a text that comes from data or from a library. It stays as it is if no catalogue has it."""
    return spoken.get().texts.get(text, text)


def figure(written: str) -> str:
    """Give the reader's decimal mark to a number that Python wrote. Beside a comma, a long one is grouped by spaces."""
    mark = spoken.get().decimal_mark
    whole, point, fraction = written.partition(".")
    if mark != "." and whole.isdecimal() and len(whole) > _LONGEST_UNGROUPED:
        whole = f"{int(whole):,}".replace(",", "\xa0")
    return whole + (mark if point else "") + fraction


def phrase(template: str) -> str:
    """Mark a template that waits for `say`, so that `make translations` finds it."""
    return template


def either(words: Iterable[str]) -> str:
    return reduce(lambda one, other: say("{} or {}", one, other), words)


def quoted(text: str) -> str:
    """Put a caller's own words in quotation marks, and cut them short."""
    is_long = len(text) > _LONGEST_QUOTATION
    return say("'{}'", f"{text[:_LONGEST_QUOTATION]}..." if is_long else text)


def headed(subject: str, text: str) -> str:
    """Put a subject and a colon before a text."""
    return say("{}: {}", subject, text)
