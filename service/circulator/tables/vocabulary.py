"""What people call each field, as vocabulary.toml lists it."""

import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from circulator.core.messages import translated
from circulator.core.names import words_of

_ENTRIES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_RESULTS: dict[str, dict[str, str]] = _ENTRIES.pop("results")
_OWN_WORDS = frozenset(words_of(_ENTRIES.pop("own_words")).split())


class Words(NamedTuple):
    # All but the symbol, the unit and the titles are in English, and have translations.
    label: str = ""
    symbol: str = ""
    unit: str = ""
    hint: str = ""
    # What to say of an empty cell.
    ask: str = ""
    # For a flag: the label under which yes means false.
    opposite: str = ""
    # The other titles that its column may have.
    titles: Sequence[str] = ()
    # Those that mean it only beside its unit.
    with_unit: Sequence[str] = ()
    # A title that merely has one of these words may mean the field, and is not read.
    vague: str = ""

    @property
    def name(self) -> str:
        """In the reader's language, such as "Area, Sh"."""
        return ", ".join(filter(None, (translated(self.label), self.symbol)))

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


def words_for(field: str, model: type) -> Words:
    """Return what people call a field of a model. One that has no entry goes by its own name."""
    entry = dict(_ENTRIES.get(field, {"label": field}))
    own = entry.pop("for", {}).get(model.__name__, {})
    return Words(**{**entry, **own, "titles": (*entry.get("titles", ()), *own.get("titles", ()))})


def result_title(name: str) -> str:
    """In the reader's language. A result that is not listed keeps its name."""
    return translated(_RESULTS[name]["label"]) if name in _RESULTS else name


def is_plainly_own(title: str) -> bool:
    """Whether a column's title says that it is about something else, such as an owner or a comment."""
    return not _OWN_WORDS.isdisjoint(words_of(title[:200].lower().replace("n°", "numéro ")).split())
