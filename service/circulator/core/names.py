"""The names that a field takes, and their other spellings."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NoReturn

from circulator.core.faults import refuse
from circulator.core.messages import quoted, say


def without_accents(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))


def fold(text: str) -> str:
    """Lower case, no accents, and one underscore for any run of spaces, dashes and underscores."""
    return re.sub(r"[\s_-]+", "_", without_accents(text).casefold().strip())


class Names:
    """Read in any case. A subclass may take more, such as ids, and then lists their JSON types."""

    types: tuple[type, ...] = (str,)

    def __init__(self, names: Iterable[str], synonyms: Mapping[str, str] | None = None) -> None:
        self.names = tuple(names)
        self.exact = {**{name: name for name in self.names}, **(synonyms or {})}
        folded = {fold(spelling): name for spelling, name in self.exact.items()}
        self._find = lru_cache(maxsize=256)(lambda text: folded.get(fold(text)))

    def __str__(self) -> str:
        return say("one of {}", ", ".join(self.names))

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.exact)}

    def read(self, value: Any) -> str:
        """The name that a value of one of `types` stands for, or InvalidInputError."""
        return self.exact.get(value) or (len(value) < 100 and self._find(value)) or self._refuse_unknown(value)

    def _refuse_unknown(self, text: str) -> NoReturn:
        refuse("unknown_value", say("{} is not known. Must be {}.", quoted(text), self))
