"""The one way to word a message: an English template whose places are filled in by `say`.

`say` runs when the message is needed, never at import and never under a cache, so that each reader can have a language.
"""

from collections.abc import Callable, Iterable
from contextvars import ContextVar
from functools import reduce
from typing import Any

# Marks a table whose values are templates that wait for `say`.
Templates = dict[Any, str]
# Gives the reader's template for the English one.
translation: ContextVar[Callable[[str], str]] = ContextVar("translation", default=str)


def say(template: str, /, *values: object, **named: object) -> str:
    return translation.get()(template).format(*values, **named)


def phrase(template: str) -> str:
    """Marks a template that waits for `say`."""
    return template


def either(words: Iterable[str]) -> str:
    return reduce(lambda one, other: say("{} or {}", one, other), words)


def quoted(text: str) -> str:
    """A caller's own words, cut short."""
    return f"'{text[:60]}...'" if len(text) > 60 else f"'{text}'"
