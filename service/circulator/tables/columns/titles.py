"""What the title of a column means, read through its decoration.

A title is a name, with any number of units and hints around it. The name must be one of a field's spellings.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from circulator.core import InvalidInputError, fold, quoted, translated
from circulator.core.field_specs import FieldSpec
from circulator.core.languages import LANGUAGES, speaking
from circulator.core.names import has_negation, words_of
from circulator.core.units import unit_key
from circulator.tables.columns.words import Words
from circulator.tables.values.cells import NameReader, read_flag
from circulator.tables.values.units import units_in, units_of, without_units

# Marks a column of the request that has the name of a result.
INPUT_PREFIX = "input_"
# What a title says beyond this many characters is not looked at.
_LONGEST = 200
_BRACKETS_AND_SLASH = str.maketrans({"(": " ", ")": " ", "[": " ", "]": " ", "/": " per ", "°": "", "\ufeff": ""})
_BRACKETED = re.compile(r"[(\[{]([^)\]}]*)[)\]}]?")
_BREAK = re.compile(r"[\r\n:,;?*†¹]|\s[-–—/]\s")
_THE_WHOLE = re.compile(r"\b(total|totale|totau|global|globale)\b")
_ORDINAL = re.compile(
    r"\b(n? ?[1-9](er|e|eme|nd|st)?|principal|secondaire|second|deuxieme|appoint|complementaire|supplementaire|autre"
    r"|main|secondary|additional|other)\b"
)
# These words of a hint cannot change what a column means.
_HARMLESS = frozenset(
    words_of(
        "oui non o n yes no y vrai faux true false ou or et and à to entre between facultatif facultative optionnel "
        "optionnelle option optional obligatoire requis requise required mandatory si connu connue if known saisir "
        "renseigner remplir compléter nombre nb entier integer number texte text code liste sans unité 0 1 s x u "
        "type choix"
    ).split()
)


class Meaning(NamedTuple):
    """The field that a title stands for, and how the cells under it are to be read."""

    field: str
    words: str = ""
    # The title is the field's own name, as a program writes it.
    is_exact: bool = False
    # The name goes on with a word such as "total".
    is_qualified: bool = False
    # For a flag, yes means false under this title.
    is_negated: bool = False
    # The column is one of several that a field of several values may have, such as "Émetteur 2".
    adds: bool = False
    # The unit is as the title writes it, and the factor is its worth in the field's own.
    unit: str = ""
    factor: float = 1.0
    # A unit that cannot be converted, and a hint that is not understood.
    foreign_unit: str = ""
    strange_hint: str = ""


def plain(title: str) -> str:
    """Write a title as a field's name would be written."""
    return fold(title.strip()[:60].translate(_BRACKETS_AND_SLASH)).strip("_\"'")


def has_any_word(text: str, words: str) -> bool:
    return not set(words_of(words).split()).isdisjoint(words_of(text[:_LONGEST]).split())


def says_whole(title: str) -> bool:
    return bool(_THE_WHOLE.search(words_of(title[:_LONGEST])))


class Titles:
    """The titles that the columns of some fields may have."""

    def __init__(
        self,
        fields: Mapping[str, FieldSpec],
        words: Mapping[str, Words],
        is_plainly_own: Callable[[str], bool],
        results: tuple[str, ...] = (),
    ) -> None:
        """`words` may also have keys that any row takes, such as its id. `results` are the columns of an answer."""
        self.fields = fields
        self.words = words
        self.is_plainly_own = is_plainly_own
        self._exact = {name: name for name in words}
        self._exact |= {INPUT_PREFIX + name: name for name in words if name in results}
        self._spellings = {words_of(title): name for name, of_field in words.items() for title in of_field.titles}
        self._opposites = set[str]()
        self._harmless = {name: self._own_words(name) for name in words}
        self._learn_the_labels()
        self._spellings |= {words_of(spelling): name for spelling, name in self._exact.items()}
        self._with_unit = {words_of(title): name for name, of_field in words.items() for title in of_field.with_unit}
        self._vague = {name: set(words_of(of_field.vague).split()) for name, of_field in words.items()}
        self._qualifiers = {
            name: set(words_of(of_field.qualifiers).split()) for name, of_field in words.items() if of_field.qualifiers
        }
        self._known_words = {word for spelling in (*self._spellings, *self._with_unit) for word in spelling.split()}
        self._units = {name: self._units_of(name) for name in words}
        self._guess = lru_cache(maxsize=1024)(self._meaning)

    def _own_words(self, field: str) -> set[str]:
        """Return the words that say nothing new in a hint: those of the field's titles, and of its values."""
        spec = self.fields.get(field)
        values = spec.names.exact if spec and spec.names else ()
        texts = (*values, *self.words[field].titles, *self.words[field].counts)
        return {*_HARMLESS, *(word for text in texts for word in words_of(text).split())}

    def _learn_the_labels(self) -> None:
        """Take each label of the page as a title, in every language."""
        for language, (name, words) in product(LANGUAGES, self.words.items()):
            with speaking(language):
                if label := words_of(words.name):
                    self._spellings[label] = name
                if opposite := words_of(translated(words.opposite)):
                    self._spellings[opposite] = name
                    self._opposites.add(opposite)
                if name in self.fields and self.fields[name].kind is bool:
                    self._harmless[name].update(words_of(translated(words.hint)).split())

    def _units_of(self, field: str) -> dict[str, float]:
        if not self.is_number(field):
            return {}
        return dict.fromkeys(self.words[field].counts, 1.0) or units_of(field, self.fields[field])

    def is_number(self, field: str) -> bool:
        return field in self.fields and self.fields[field].is_number

    def takes_several(self, field: str) -> bool:
        return field in self.fields and self.fields[field].several

    def has_known_values(self, field: str) -> bool:
        """Tell whether a field is a flag, or takes names from a list."""
        return field in self.fields and bool(self.fields[field].names or self.fields[field].kind is bool)

    def takes(self, field: str, cell: str) -> bool:
        """Tell whether a cell holds one of a field's known values."""
        if not self.has_known_values(field):
            return False
        try:
            if names := self.fields[field].names:
                NameReader(names, "").several(cell[:_LONGEST])
            else:
                read_flag(cell)
        except InvalidInputError as error:
            # Any other fault is that of a name that is known.
            return error.faults[0].code not in ("unknown_value", "wrong_type")
        return True

    def units(self, field: str) -> dict[str, float]:
        return self._units[field]

    def label(self, field: str) -> str:
        """Return what a field is called in the reader's language."""
        return self.words[field].name or field

    def label_and_unit(self, field: str) -> str:
        return quoted(self.words[field].title or field)

    def guess(self, title: str) -> Meaning | None:
        return self._guess(title.strip()[:_LONGEST])

    def read_as(self, field: str, title: str) -> Meaning:
        """Return the meaning of a column that the caller has named. Its title still gives its unit."""
        meaning = self.guess(title)
        if not meaning or meaning.field != field or meaning.foreign_unit:
            meaning = self.with_its_unit(Meaning(field, words_of(title[:_LONGEST])), title)
        return meaning._replace(strange_hint="", is_qualified=False, adds=self.takes_several(field))

    def with_its_unit(self, meaning: Meaning, title: str, is_a_guess: bool = False) -> Meaning:
        """Add the unit that a title gives to a number field. Two units that differ cannot be converted.

        In a guess, the rest of the title is a known name, so whatever may be a unit is one.
        """
        units = self.units(meaning.field)
        if not units:
            return meaning
        for unit in units_in(title[:_LONGEST]):
            worth = unit.worth_among(units)
            fits = worth is not None and (not meaning.unit or worth == meaning.factor)
            if fits:
                meaning = meaning._replace(unit=unit.text, factor=worth or 1.0)
            elif unit.is_certain or worth or is_a_guess:
                meaning = meaning._replace(foreign_unit=unit.text)
        return meaning

    def misspelt(self, name: str) -> list[str]:
        """Return the fields that a plain title misses by a slip of the pen."""
        # A whole word that is missing at the front, as in set_point_m for min_set_point_m, makes another quantity.
        fields = [field for field in self.words if field != "id" and not field.endswith(f"_{name}")]
        shortened_or_shuffled = [
            field for field in fields if field.startswith(f"{name}_") or sorted(field) == sorted(name)
        ]
        return shortened_or_shuffled or get_close_matches(name, fields, n=1, cutoff=0.82)

    def mentioned_in(self, title: str) -> list[str]:
        """Return the fields that have a whole spelling among the words of a title."""
        words = f" {words_of(title[:_LONGEST])} "
        return [field for spelling, field in self._spellings.items() if f" {spelling} " in words]

    def may_mean(self, title: str) -> list[str]:
        """Return the fields that a title which is not read makes one think of."""
        title = title[:_LONGEST]
        words = words_of(title)
        found: list[str] = []
        if not self.is_plainly_own(title):
            found += (field for field, signs in self._vague.items() if not signs.isdisjoint(words.split()))
            found += (field for field in self.words if self._is_vague_with_its_unit(field, title))
        found += self.mentioned_in(title)
        # A field's name may have something glued to its end.
        found += (field for field in self.words if f" {words_of(field)}" in f" {words}")
        name, *_ = _parts(title)
        if name:
            found += self.misspelt(plain(name))
        return [field for field in dict.fromkeys(found) if field != "id"]

    def may_hold(self, field: str, title: str) -> bool:
        """Tell whether a title leaves room for a field: it has no other subject, and no unit that is foreign to it."""
        is_its_own_name = self._spellings.get(words_of(without_units(title[:_LONGEST]))) == field
        if is_its_own_name or ("_" in field and field in plain(title)):
            return True
        if has_any_word(title, self.words[field].unlike):
            return False
        if self.is_number(field):
            return not self.with_its_unit(Meaning(field), title).foreign_unit
        units = [unit.text for unit in units_in(title[:_LONGEST]) if unit.is_certain]
        return all(unit_key(unit) in self.words[field].cell_units for unit in units)

    def _is_vague_with_its_unit(self, field: str, title: str) -> bool:
        has_a_sign = has_any_word(title, self.words[field].vague_with_unit)
        return has_a_sign and bool(self.with_its_unit(Meaning(field), title).unit)

    def names_a_part(self, field: str, title: str) -> bool:
        """Tell whether a title names a part of a field, such as the losses by ventilation, and not its whole."""
        return has_any_word(title, self.words[field].parts) and not says_whole(title)

    def is_a_look_alike(self, field: str, title: str) -> bool:
        """Tell whether a title is that of a quantity which people give in place of a field."""
        name, *_ = _parts(without_units(title[:_LONGEST]))
        return words_of(name) in map(words_of, self.words[field].look_alikes)

    def _meaning(self, title: str) -> Meaning | None:
        if field := self._exact.get(plain(title)):
            return Meaning(field, words_of(title), is_exact=True)
        # Most texts that are no title end here, which keeps the search for a header quick.
        if self._known_words.isdisjoint(words_of(title).split()):
            return None
        splits = [(words_of(name), hints) for name, hints in self._splits(title)]
        for find in (self._spelt, self._spelt_loosely):
            for name, hints in splits:
                if meaning := find(name, title):
                    return self._with_its_hints(self.with_its_unit(meaning, title, is_a_guess=True), hints)
        return None

    def _splits(self, title: str) -> Iterator[tuple[str, list[str]]]:
        """Yield each way to take a title for a name and some hints."""
        for text in (title, without_units(title)):
            name, *hints = _parts(text)
            yield name, hints
            words = words_of(name).split()
            if words and words[-1] in _HARMLESS and not words[-1].isdigit():
                yield _without_harmless_words(words), hints
            # In "Déperditions (GV)", the hint is the sure part.
            for hint in hints:
                field = self._spellings.get(words_of(hint))
                if field and words and self._vague[field].issuperset(words):
                    yield hint, [other for other in hints if other != hint]
            # A label such as "Area, Sh (m²)" has a comma of its own.
            yield _BRACKETED.sub("", text), _BRACKETED.findall(text)

    def _spelt(self, name: str, title: str) -> Meaning | None:
        if not (field := self._spellings.get(name)):
            return None
        is_negated = any(opposite in words_of(title) for opposite in self._opposites)
        return Meaning(field, name, is_negated=is_negated)

    def _spelt_loosely(self, name: str, title: str) -> Meaning | None:
        """Find a name that needs its unit, or that has an ordinal or a qualifier beside a spelling."""
        if field := self._beside_its_unit(name, title):
            return Meaning(field, name)
        field = self._spellings.get(" ".join(_ORDINAL.sub("", name).split()))
        if field and self.takes_several(field):
            return Meaning(field, name, adds=True)
        for field, qualifiers in self._qualifiers.items():
            core = " ".join(word for word in name.split() if word not in qualifiers)
            if field in (self._spellings.get(core), self._beside_its_unit(core, title)):
                return Meaning(field, name, is_qualified=True)
        return None

    def _beside_its_unit(self, name: str, title: str) -> str | None:
        field = self._with_unit.get(name)
        return field if field and self.with_its_unit(Meaning(field), title).unit else None

    def _with_its_hints(self, meaning: Meaning, hints: list[str]) -> Meaning | None:
        """Note a hint that is not understood. One that names another field leaves the title without a meaning."""
        field = meaning.field
        qualifiers = self._qualifiers.get(field, ())
        for hint in hints:
            words = words_of(without_units(hint))
            named = self._spellings.get(words)
            other_words = set(words.split()) - self._harmless[field]
            if named and named != field and not other_words.issubset(qualifiers):
                return None
            if named == field or not other_words:
                continue
            if other_words.issubset(qualifiers):
                meaning = meaning._replace(is_qualified=True)
            else:
                meaning = meaning._replace(strange_hint=hint.strip())
        return meaning


def _without_harmless_words(words: list[str]) -> str:
    """Drop the harmless words of a name.

    A negation is harmless in a closing "oui/non" alone. Before that, it turns the title's meaning round.
    """
    is_yes_or_no = words[-2:] in (["oui", "non"], ["yes", "no"])
    name = words[:-2] if is_yes_or_no else words
    if name[-2:] == ["san", "unite"]:
        name = name[:-2]
    return " ".join(word for word in name if word not in _HARMLESS or word.isdigit() or has_negation(word))


def _parts(title: str) -> list[str]:
    """Split a title into its name, and then each hint."""
    outside = _BREAK.split(_BRACKETED.sub(":", title))
    inside = [piece for bracketed in _BRACKETED.findall(title) for piece in re.split(r"[,;]", bracketed)]
    return [piece.strip() for piece in (*outside, *inside) if piece.strip()] or [""]
