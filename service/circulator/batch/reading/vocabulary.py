"""What people call each field, as vocabulary.toml lists it."""

import tomllib
from pathlib import Path

from circulator.core.messages import translated
from circulator.core.names import words_of
from circulator.regulation import Building
from circulator.regulation.climate import altitude_labels
from circulator.tables.columns.words import Words

_ENTRIES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_RESULTS: dict[str, dict[str, str]] = _ENTRIES.pop("results")
_VALUES: dict[str, dict[str, str]] = _ENTRIES.pop("values")
_OWN_WORDS = frozenset(words_of(_ENTRIES.pop("own_words")).split())


def words_for(field: str, model: type) -> Words:
    """Return what people call a field of a model. One that has no entry goes by its own name."""
    entry = dict(_ENTRIES.get(field, {"label": field}))
    own = entry.pop("for", {}).get(model.__name__, {})
    return Words(**{**entry, **own, "titles": (*entry.get("titles", ()), *own.get("titles", ()))})


def value_labels() -> dict[str, str]:
    """Return what people call each value of a list, for `labelling`."""
    return altitude_labels() | {name: translated(entry["label"]) for name, entry in _VALUES.items()}


def labels_in_words() -> dict[str, str]:
    """Return what a sentence for people calls each value and each field: its symbol, or else its name."""
    words = {name: words_for(name, Building) for name in _ENTRIES}
    return value_labels() | {name: of_field.symbol or of_field.name or name for name, of_field in words.items()}


def result_title(name: str) -> str:
    """Return a result's title in the reader's language. A result that is not listed keeps its name."""
    return translated(_RESULTS[name]["label"]) if name in _RESULTS else name


def is_plainly_own(title: str) -> bool:
    """Tell whether a column's title says that it is about something else, such as an owner or a comment."""
    return not _OWN_WORDS.isdisjoint(words_of(title[:200].lower().replace("n°", "numéro ")).split())
