"""The languages that messages come in, and the one that is spoken to the present reader."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import polib

# The first is the source's, and the default.
_DECIMAL_MARKS = {"en": ".", "fr": ","}
LANGUAGES = tuple(_DECIMAL_MARKS)


@dataclass(frozen=True, eq=False, slots=True)
class Language:
    code: str
    decimal_mark: str
    texts: Mapping[str, str]


def catalogue_path(code: str, domain: str) -> Path:
    return Path(__file__).parents[1] / "locale" / code / "LC_MESSAGES" / f"{domain}.po"


@cache
def language(code: str, domain: str = "messages") -> Language:
    """Load a language. The .po file is read as it is, so there is no compiled copy to fall behind it."""
    if code == LANGUAGES[0]:
        return Language(code, _DECIMAL_MARKS[code], {})
    entries = polib.pofile(str(catalogue_path(code, domain)), encoding="utf-8")
    texts = {entry.msgid: entry.msgstr for entry in entries.translated_entries()}
    return Language(code, _DECIMAL_MARKS[code], texts)


spoken = ContextVar("spoken", default=language(LANGUAGES[0]))  # noqa: B039


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = spoken.set(language(code))
    try:
        yield
    finally:
        spoken.reset(token)
