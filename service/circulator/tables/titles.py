"""What the title of a column stands for, read through its decoration."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from circulator.core import fold, quoted, translated
from circulator.core.field_specs import FieldSpec
from circulator.core.languages import LANGUAGES, speaking
from circulator.core.names import has_negation, words_of
from circulator.core.units import unit_key
from circulator.tables.units import is_unit, units_of
from circulator.tables.words import Words

# Marks a column of the request that has the name of a result.
INPUT_PREFIX = "input_"
_LONGEST = 200
_BRACKETS_AND_SLASH = str.maketrans({"(": " ", ")": " ", "[": " ", "]": " ", "/": " per ", "°": "", "\ufeff": ""})
_BRACKETED = re.compile(r"[(\[{]([^)\]}]*)[)\]}]?")
_BREAK = re.compile(r"[\r\n:,;?*†¹]|\s[-–—/]\s")
_ORDINAL = re.compile(
    r"\b(n? ?[1-9](er|e|eme|nd|st)?|principal|secondaire|second|deuxieme|appoint|complementaire|supplementaire|autre"
    r"|main|secondary|additional|other)\b"
)
# The words of a hint that cannot change what a column means.
_HARMLESS = frozenset(
    words_of(
        "oui non o n yes no y vrai faux true false ou or et and à to entre between facultatif facultative optionnel "
        "optionnelle option optional obligatoire requis requise required mandatory si connu connue if known saisir "
        "renseigner remplir compléter nombre nb entier integer number texte text code liste sans unité 0 1 s x"
    ).split()
)


class Reading(NamedTuple):
    field: str
    # The field's own name, as opposed to another spelling.
    exact: bool
    # The title's words, without its decoration.
    words: str
    # The field's own name, though decorated.
    named: bool = False
    # What its unit is worth in the field's own.
    factor: float = 1.0
    # A unit that cannot be converted, and a hint that is not understood.
    foreign_unit: str = ""
    strange_hint: str = ""
    # For a flag: under this title, yes means false.
    negated: bool = False
    # As the title writes it.
    unit: str = ""
    # One of several columns that a field of several values may have, such as "Émetteur 2".
    adds: bool = False


def plain(title: str) -> str:
    """As a field's name would be written."""
    return fold(title.strip()[:60].translate(_BRACKETS_AND_SLASH)).strip("_\"'")


class Titles:
    """The titles that the columns of some declared fields may have."""

    def __init__(
        self,
        fields: Mapping[str, FieldSpec],
        words: Mapping[str, Words],
        is_plainly_own: Callable[[str], bool],
        results: tuple[str, ...] = (),
        result_title: Callable[[str], str] = str,
    ) -> None:
        """`words` may also have keys that any row takes, such as its id."""
        self.fields = fields
        self.words = words
        self.is_plainly_own = is_plainly_own
        self._exact = {name: name for name in words} | {INPUT_PREFIX + name: name for name in words if name in results}
        self._spellings = {words_of(title): name for name, of_field in words.items() for title in of_field.titles}
        self._opposites = set[str]()
        self._hints = {name: set[str]() for name in words}
        for language, (name, of_field) in product(LANGUAGES, words.items()):
            with speaking(language):
                opposite = words_of(translated(of_field.opposite))
                self._spellings |= {label: name for label in (words_of(of_field.name), opposite) if label}
                self._hints[name].update(words_of(translated(of_field.hint)).split())
            self._opposites |= {opposite} - {""}
        self._spellings |= {words_of(spelling): name for spelling, name in self._exact.items()}
        self._with_unit = {words_of(title): name for name, of_field in words.items() for title in of_field.with_unit}
        self._results = {}
        for language, name in product(LANGUAGES, results):
            with speaking(language):
                self._results[_bare(result_title(name))] = name
        self._vague = {name: set(words_of(of_field.vague).split()) for name, of_field in words.items()}
        self._read = lru_cache(maxsize=1024)(self._reading)

    def read(self, title: str) -> Reading | None:
        return self._read(title.strip()[:_LONGEST])

    def results_in_words(self, header: Sequence[str]) -> dict[int, str]:
        """The results of a former answer that was titled in words. A few such titles may be the caller's own."""
        found = {index: name for index, title in enumerate(header) if (name := self._results.get(_bare(title)))}
        found = {index: name for index, name in found.items() if plain(header[index]) != name}
        return (
            found
            if len(found) >= 4
            else {index: name for index, name in found.items() if name != "row" and found.keys() - {index}}
        )

    def read_as(self, field: str, title: str) -> Reading:
        """For a column that the caller has named. Its title still gives its unit."""
        title = title.strip()[:_LONGEST]
        spec = self.fields.get(field)
        adds = bool(spec and spec.several)
        reading = self.read(title)
        if not reading or reading.field != field:
            bare, *hints = _parts(title)
            hints += [word for word in bare.split()[1:][-1:] if unit_key(word) in self.units(field)]
            hints = [hint for hint in hints if is_unit(unit_key(hint)) or words_of(hint) not in self._spellings]
            reading = self._through(hints, Reading(field, False, words_of(title)))
            assert reading
        # Such as "m² habitables", which is too unsure for a guess. "W/K par m²" stays another unit.
        unit, _, rest = reading.foreign_unit.partition(" ")
        if unit_key(unit) in self.units(field) and rest and not re.search(r"[/0-9²]|\b(par|per)\b", rest):
            reading = reading._replace(unit=unit, factor=self.units(field)[unit_key(unit)], foreign_unit="")
        return reading._replace(strange_hint="", adds=adds)

    def label(self, field: str) -> str:
        """In the reader's language."""
        return self.words[field].name or field

    def label_and_unit(self, field: str) -> str:
        return quoted(self.words[field].title or field)

    def units(self, field: str) -> dict[str, float]:
        spec = self.fields.get(field)
        if not (spec and spec.is_number):
            return {}
        return dict.fromkeys(self.words[field].counts, 1.0) or units_of(field, spec)

    def misspelt(self, name: str) -> list[str]:
        """The fields that a plain title misses by a slip of the pen."""
        # A whole word that is missing at the front, as in set_point_m for min_set_point_m, makes another quantity.
        fields = [field for field in self._vague if field != "id" and not field.endswith(f"_{name}")]
        shortened_or_shuffled = [
            field for field in fields if field.startswith(f"{name}_") or sorted(field) == sorted(name)
        ]
        return shortened_or_shuffled or get_close_matches(name, fields, n=1, cutoff=0.82)

    def may_mean(self, title: str) -> list[str]:
        """The fields that a title which is not read makes one think of."""
        words = words_of(title[:_LONGEST])
        (bare, *_) = _parts(title[:_LONGEST])
        vague = () if self.is_plainly_own(title) else words.split()
        found = [field for field, signs in self._vague.items() if not signs.isdisjoint(vague)]
        found += (field for spelling, field in self._spellings.items() if f" {spelling} " in f" {words} ")
        # A field's name with something glued to it.
        found += (field for field in self._vague if f" {words_of(field)}" in f" {words}")
        found += self.misspelt(plain(bare)) if bare.strip() else ()
        return [field for field in dict.fromkeys(found) if field != "id"]

    def _reading(self, title: str) -> Reading | None:
        if field := self._exact.get(plain(title)):
            return Reading(field, True, words_of(title))
        for bare, hints in self._splits(title):
            if field := self._spellings.get(words := words_of(bare)):
                negated = any(opposite in words_of(title) for opposite in self._opposites)
                return self._through(hints, Reading(field, False, words, plain(bare) in self._exact, negated=negated))
        for bare, hints in self._splits(title):
            words = words_of(bare)
            if (field := self._with_unit.get(words)) and any(unit_key(hint) in self.units(field) for hint in hints):
                return self._through(hints, Reading(field, False, words))
            field = self._spellings.get(" ".join(_ORDINAL.sub("", words).split()), "")
            if field in self.fields and self.fields[field].several:
                return self._through(hints, Reading(field, False, words, adds=True))
        return None

    def _splits(self, title: str) -> Iterator[tuple[str, list[str]]]:
        """Each way to take a title for a name and some hints."""
        bare, *hints = _parts(title)
        # "GV en W/K", "pnc_w" and "rat %" end in a unit without brackets.
        for gap in reversed([*re.finditer(r"[\s_.]+|(?=[%‰])", bare)][-6:]):
            rest = bare[gap.end() :]
            if (is_unit(unit_key(rest)) and not self._spellings.get(words_of(bare))) or rest.strip() in ("%", "‰"):
                yield bare[: gap.start()], [rest, *hints]
        yield bare, hints
        if (words := words_of(bare).split()) and words[-1] in _HARMLESS and not words[-1].isdigit():
            yield _without_harmless_words(words), hints
        # In "Déperditions (GV)", the hint is the sure part.
        for hint in hints:
            if (field := self._spellings.get(words_of(hint))) and words and self._vague[field].issuperset(words):
                yield hint, [other for other in hints if other != hint]
        # A label such as "Area, Sh (m²)" has a comma of its own.
        yield _BRACKETED.sub("", title), _BRACKETED.findall(title)

    def _through(self, hints: list[str], reading: Reading) -> Reading | None:
        units = self.units(reading.field)
        spec = self.fields.get(reading.field)
        values = spec.names.exact if spec and spec.names else ()
        harmless = _HARMLESS.union(*(words_of(value).split() for value in values))
        if spec and spec.kind is bool:
            harmless = harmless.union(self._hints[reading.field])
        factors = {1.0} if reading.named and 1 in units.values() else set()
        for hint in hints:
            key = unit_key(hint)
            words = words_of(hint)
            if key in units:
                factors.add(units[key])
                reading = reading._replace(
                    unit=hint.strip(),
                    factor=units[key],
                    foreign_unit=hint.strip() if len(factors) > 1 else reading.foreign_unit,
                )
            elif units and (is_unit(key) or any(len(word) > 1 and is_unit(unit_key(word)) for word in hint.split())):
                reading = reading._replace(foreign_unit=hint.strip())
            elif (named := self._spellings.get(words)) not in (None, reading.field) and not is_unit(key):
                return None
            elif not named and not is_unit(key) and (not harmless.issuperset(words.split()) or "=" in words):
                reading = reading._replace(strange_hint=hint.strip())
        return reading


def _without_harmless_words(words: list[str]) -> str:
    """A negation is harmless in a closing "oui/non" alone. Before that, it turns the title's meaning round."""
    is_yes_or_no = words[-2:] in (["oui", "non"], ["yes", "no"])
    name = words[:-2] if is_yes_or_no else words
    if name[-2:] == ["san", "unite"]:
        name = name[:-2]
    return " ".join(word for word in name if word not in _HARMLESS or word.isdigit() or has_negation(word))


def _bare(title: str) -> str:
    """The same however an encoding has had to spell it."""
    return re.sub(r"[^a-z0-9]|deg|delta|theta", "", words_of(title[:_LONGEST]))


def _parts(title: str) -> list[str]:
    """The name, then each hint."""
    pieces = [
        *_BREAK.split(_BRACKETED.sub(":", title)),
        *(piece for inner in _BRACKETED.findall(title) for piece in re.split(r"[,;]", inner)),
    ]
    return [piece.strip() for piece in pieces if piece.strip()] or [""]
