"""The names that a field takes, and their other spellings."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from circulator.core.faults import refuse
from circulator.core.languages import spoken
from circulator.core.messages import quoted, say

# This key marks a JSON Schema that shows only the plainest form of its field, since client generators fail on unions.
PLAINEST_FORM = "x-plainest-form"

_LONGEST_SPELLING = 200
_LINKING_WORDS = frozenset({"de", "du", "des", "d", "la", "le", "les", "l", "of", "the"})
# They are written as `words_of` gives them, which drops the s of "sans" and "hors".
_NEGATIONS = frozenset({"san", "non", "pas", "ni", "aucun", "aucune", "hor", "sauf", "no", "not", "without", "except"})
_GAPS = re.compile(r"[\s_-]+")
_WORDS = re.compile(r"[^\W_]+|[<>=≤≥]+")
_SYMBOLS = str.maketrans({"δ": " delta ", "∆": " delta ", "θ": " theta ", "œ": "oe"})


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join(
        character for character in unicodedata.normalize("NFKD", text) if not unicodedata.combining(character)
    )


def fold(text: str) -> str:
    """Return a text in lower case, without accents, and with one underscore for any run of gaps and dashes."""
    return _GAPS.sub("_", without_accents(text).casefold().strip())


def words_of(text: str) -> str:
    """Reduce a text to its words and comparison signs, in the singular, without case, accents or linking words."""
    plain = text.lower() if text.isascii() else without_accents(text).casefold().translate(_SYMBOLS)
    words = _WORDS.findall(plain)
    return " ".join([_singular(word) for word in words if word not in _LINKING_WORDS])


def has_negation(words: str) -> bool:
    """Tell whether a text from `words_of` denies something, and so may mean the opposite of its other words."""
    return not _NEGATIONS.isdisjoint(words.split())


def _singular(word: str) -> str:
    is_plural = len(word) > 3 and word[-1] in "sx" and word != "moins"
    return word[:-1] if is_plural else word


class Names:
    """The names that a field takes, in any case. A subclass may interpret more, and take other JSON types."""

    types: tuple[type, ...] = (str,)

    def __init__(
        self, names: Iterable[str], french: Mapping[str, str] | None = None, ids: Mapping[int, str] | None = None
    ) -> None:
        self.names = tuple(names)
        self.french = french or {}
        self._ids = ids or {}
        self.exact = {**{name: name for name in self.names}, **self.french}
        folded = {fold(spelling): name for spelling, name in self.exact.items()}
        self._find = lru_cache(maxsize=256)(lambda text: folded.get(fold(text)) or self._interpret(text))

    def __str__(self) -> str:
        if self.french:
            return say("one of {} (in French: {})", ", ".join(self.names), ", ".join(self.french))
        return say("one of {}", ", ".join(self.names))

    def json_schema(self) -> dict[str, object]:
        schema: dict[str, object] = {"type": "string", "enum": list(self.names)}
        if self.french:
            schema[PLAINEST_FORM] = True
        return schema

    def read(self, value: str) -> str:
        """Return the name that a value of one of `types` stands for, or raise InvalidInputError."""
        return self.find(value) or refuse("unknown_value", say("{} is not known. Must be {}.", quoted(value), self))

    def find(self, text: str) -> str | None:
        """Return the name that a text stands for, or None if it is not known.

        A text that is known and cannot be taken raises InvalidInputError.
        """
        if name := self.exact.get(text):
            return name
        return self._find(text) if len(text) < _LONGEST_SPELLING else None

    def advice(self) -> str:
        """Tell a person which names to give.

        A French reader needs no English spelling, but an English one may be reading a French file.
        """
        reads_french = spoken.get().code == "fr"
        *others, last = self.french if self.french and reads_french else self.names
        advice = say("Give {} or {}.", ", ".join(others), last)
        if self.french and not reads_french:
            advice += " " + say("In French: {}.", ", ".join(self.french))
        return advice

    def from_cell(self, text: str, title: str) -> tuple[str, bool]:
        """Return what to read for a cell under a title, and whether that is sure. A figure may not be ADEME's id."""
        if len(text) < 3 and text.isdecimal() and int(text) in self._ids:
            return self._ids[int(text)], title.startswith("enum ")
        return text, True

    def _interpret(self, text: str) -> str | None:
        return None
