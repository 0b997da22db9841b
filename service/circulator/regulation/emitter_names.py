"""Emitters, as the regulation, ADEME and design offices name them."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Self

from circulator.core import InvalidInputError, Names, refuse, say
from circulator.core.names import has_negation, words_of
from circulator.regulation.identifiers import ADEME_EMITTER_IDS, ADEME_STOVE_IDS, EMITTER_BY_ADEME_ID, EMITTERS

# These two kinds of emitter have no water, and so no row in the tables of §15.2.1.
DRY = "dry"
STOVE = "stove"
WITHOUT_WATER = frozenset({DRY, STOVE})
RADIATOR = "radiator"
SINGLE_PIPE = "radiator_single_pipe"

_FRENCH = ("radiateur", "radiateur monotube", "plancher chauffant", "plafond chauffant", "autre")
# A water emitter is read only when each of its words is known, and its words point to one kind.
_KINDS = {
    "radiator": "radiateur|radiator|bitube|two pipe",
    "radiator_single_pipe": "monotube|mono tube|single pipe|one pipe",
    "floor": "plancher|floor|underfloor|pcbt|pcr|(dalle|sol) chauffante?|chauffage (au|par) sol",
    "ceiling": "plafond|ceiling",
    "other": "autre|other|ventilo convecteur|ventiloconvecteur|fan coil|fancoil|ducted air|aeraulique",
}
_ANY_KIND = re.compile("|".join(_KINDS.values()))
_PIPEWORK = {RADIATOR: "bi ?tube|two pipe", SINGLE_PIPE: _KINDS[SINGLE_PIPE]}
_LONGEST_PIPEWORK = 60
_DETAILS = frozenset(
    words_of(
        "à eau chaude hydraulique fonte acier alu aluminium chauffant rafraîchissant réversible avec robinet "
        "thermostatique sur par réseau distribution collectif individuel haute moyenne basse très température ou sup "
        "inf égal 65°C BT HT si cas soufflage air chaud soufflé hot water heating heated high medium low "
        "au aux en dans RDC rez chaussée étage 1er 2e combles séjour salon chambre cuisine salle bain SdB partout"
    ).split()
)
_HIGH_TEMPERATURE = frozenset({"haute", "ht", "sup", "high"})
_LOWER_TEMPERATURE = frozenset({"basse", "moyenne", "bt", "pcbt", "inf", "low", "medium"})

# An electric towel rail gives the same figures as one on the circuit, since either is one more type of emitter.
_TOWEL_RAIL = re.compile(r"\b(radiateur )?(seche serviette|towel rail)\b")

# These negations are understood. A description with any other is not read.
_NO_WATER = re.compile(r"\b(san eau( chaude)?|without water|san reseau distribution(?=.* electrique))\b")
_NO_CONTROLS = re.compile(r"\b(san|without) (robinet|regulation|thermostatique|thermostatic valve|valve)\b")

_DRY_SIGNS = re.compile(
    r"\b(electrique|electric|elec|joule|frigorigene|detente|split|ventouse|jonction|nfc|panneau rayonnant)\b"
    r"|(?<!ventilo )\b(convecteur|convector)\b"
)
_STOVE_SIGNS = re.compile(r"\b(poele|insert|cheminee|autre equipement)\b")
# Matches a water emitter's noun in a phrase that makes it a dry one, such as "radiateur électrique".
_DRY_PHRASES = re.compile(
    r"\b(radiateur|plancher|plafond|ventilo ?convecteur)"
    r"( (chauffant|rayonnant|a|inertie|accumulation|gaz|avec distribution par fluide|et convecteur))*"
    r" (electrique|elec|effet joule|frigorigene|detente|ventouse|nfc)\b"
    r"|\belectric (radiator|floor|underfloor|ceiling)\b"
    r"|\b(radiator|floor|underfloor|ceiling)( heating)? electri(c|que)\b"
    r"|\bautre (emetteur|equipement)\b"
)
_WATER_SIGNS = re.compile(r"\b(eau|water|hydraulique|hydro|bouilleur|chaudiere|boiler|mixte)\b")


class LabelledEmitter(str):
    """An emitter's name, from a label that also says how hot its water is."""

    is_high_temperature: bool

    @classmethod
    def of(cls, name: str, is_high_temperature: bool) -> Self:
        emitter = cls(name)
        emitter.is_high_temperature = is_high_temperature
        return emitter


class EmitterNames(Names):
    """The names of emitters, each read as one of EMITTERS, DRY or STOVE. `emitter_meaning` explains the last two."""

    types = (str, int, float)

    def __init__(self) -> None:
        super().__init__(EMITTERS, dict(zip(_FRENCH, EMITTERS, strict=True)))

    def __str__(self) -> str:
        return say("{}, or an ADEME id among 5, 11-18, 24-39 and 46-49", super().__str__())

    def read(self, value: str | float) -> str:
        if isinstance(value, str):
            return super().read(value)
        if value not in ADEME_EMITTER_IDS:
            refuse("unknown_value", say("This is not an ADEME emitter id. Must be {}.", self))
        if value in ADEME_STOVE_IDS:
            return STOVE
        return EMITTER_BY_ADEME_ID.get(int(value), DRY)

    def _interpret(self, text: str) -> str | None:
        if len(text) < 3 and text.isascii() and text.isdigit():
            return self.read(int(text))
        words = _NO_CONTROLS.sub("", words_of(text))
        words = _TOWEL_RAIL.sub("radiateur", words)
        words = _NO_WATER.sub("electrique", words)
        if has_negation(words):
            return None
        if _DRY_SIGNS.search(words) or _STOVE_SIGNS.search(words):
            return _emitter_without_water(words)
        return _water_emitter(words)


def _emitter_without_water(words: str) -> str | None:
    """Return DRY or STOVE, or None if the words speak of water too, as in "radiateurs et poêle"."""
    other_words = _DRY_PHRASES.sub("", words)
    if _ANY_KIND.search(other_words) or _WATER_SIGNS.search(other_words):
        return None
    return DRY if _DRY_SIGNS.search(words) else STOVE


def _water_emitter(words: str) -> str | None:
    if not _ANY_KIND.search(words):
        return None
    kinds = set()
    other_words = words
    for kind, signs in _KINDS.items():
        other_words, count = re.subn(rf"\b({signs})\b", "", other_words)
        if count:
            kinds.add(kind)
    if "radiator_single_pipe" in kinds and not re.search("bitube|two pipe", words):
        kinds.discard("radiator")
    # "Autre radiateur" and "plancher/plafond" name two rows of the table.
    if len(kinds) != 1 or not _DETAILS.issuperset(other_words.split()):
        return None
    says_high = not _HIGH_TEMPERATURE.isdisjoint(words.split())
    says_lower = not _LOWER_TEMPERATURE.isdisjoint(words.split())
    (kind,) = kinds
    return kind if says_high == says_lower else LabelledEmitter.of(kind, says_high)


# These can hardly be said of anything else, whereas a floor may be a floor area, and a ceiling a height.
_SURE_SIGNS = {
    "radiator_single_pipe": _KINDS["radiator_single_pipe"],
    "radiator": _KINDS["radiator"],
    "floor": "plancher (chauffant|rafraichissant)|dalle chauffante|pcbt|underfloor|heated floor|floor heating",
    "ceiling": "plafond (chauffant|rayonnant)|heated ceiling|ceiling heating",
    "other": "ventilo ?convecteur|fan ?coil",
}
EMITTER_NAMES = EmitterNames()


@lru_cache(maxsize=1024)
def emitters_mentioned(text: str, is_expected: bool = False) -> frozenset[str]:
    """Find the emitters that a text mentions, in a column that is not read.

    Where an emitter `is_expected`, any of its names will do, and DRY is one too.
    """
    words = _NO_WATER.sub("electrique", words_of(text))
    if _DRY_SIGNS.search(words) or _STOVE_SIGNS.search(words):
        return frozenset({DRY} if is_expected else ())
    found = {kind for kind, signs in _SURE_SIGNS.items() if re.search(rf"\b({signs})\b", words)}
    if "radiator_single_pipe" in found:
        found.discard("radiator")
    may_be_a_name = is_expected and not text.isdigit()
    if found or may_be_a_name:
        with suppress(InvalidInputError):
            return frozenset({EMITTER_NAMES.read(text)})
    # Among many other words, it is a remark.
    return frozenset(found if is_expected or len(words.split()) <= 4 else ())


def pipework_named(text: str) -> str | None:
    """Return the kind of radiator that a text such as "Monotube en série" implies, if it names no emitter itself."""
    words = words_of(text[:_LONGEST_PIPEWORK])
    kinds = [kind for kind, signs in _PIPEWORK.items() if re.search(signs, words)]
    other_words = re.sub("|".join(_PIPEWORK.values()), "", words)
    return kinds[0] if len(kinds) == 1 and not _ANY_KIND.search(other_words) and not has_negation(words) else None
