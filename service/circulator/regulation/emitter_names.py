"""Emitters, as the regulation, ADEME and design offices name them."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NoReturn

from circulator.core import InvalidInputError, Names, quoted, refuse, say
from circulator.core.names import has_negation, words_of
from circulator.regulation.identifiers import ADEME_EMITTER_IDS, EMITTER_BY_ADEME_ID, EMITTERS

_FRENCH = ("radiateur", "radiateur monotube", "plancher chauffant", "plafond chauffant", "autre")
# A description is read only when each of its words is known, and its words point to one emitter.
_KINDS = {
    "radiator": "radiateur|radiator|bitube|two pipe",
    "radiator_single_pipe": "monotube|mono tube|single pipe|one pipe",
    "floor": "plancher|floor|underfloor|pcbt|pcr",
    "ceiling": "plafond|ceiling",
    "other": "autre|other|ventilo convecteur|ventiloconvecteur|fan coil|fancoil|ducted air|aeraulique",
}
_DETAILS = frozenset(
    words_of(
        "à eau chaude hydraulique fonte acier alu aluminium chauffant rafraîchissant réversible avec robinet "
        "thermostatique sur par réseau distribution collectif individuel haute moyenne basse très température ou sup "
        "inf égal 65°C BT HT si cas soufflage air chaud soufflé hot water heating heated"
    ).split()
)
_DRY = re.compile(
    r"\b(electrique|electric|elec|joule|poele|insert|cheminee|frigorigene|detente|split|ventouse|jonction|nfc"
    r"|panneau rayonnant|autre equipement)\b"
)
# The negations that are understood. A description with any other is not read.
_WITHOUT_WATER = re.compile(r"\b(san eau( chaude)?|without water|san reseau distribution(?=.* electrique))\b")
_WITHOUT_CONTROLS = re.compile(r"\b(san|without) (robinet|regulation|thermostatique|thermostatic valve|valve)\b")
_ANY_KIND = re.compile("|".join(_KINDS.values()))


class EmitterNames(Names):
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
        return EMITTER_BY_ADEME_ID.get(int(value)) or self._refuse_dry(f"{value:g}")

    def _interpret(self, text: str) -> str | None:
        if len(text) < 3 and text.isascii() and text.isdigit():
            return self.read(int(text))
        rest, kinds = _WITHOUT_CONTROLS.sub("", words_of(text)), set()
        rest = _WITHOUT_WATER.sub("electrique", rest)
        if has_negation(rest):
            return None
        if _DRY.search(rest):
            self._refuse_dry(quoted(text))
        if not _ANY_KIND.search(rest):
            return None
        for kind, signs in _KINDS.items():
            rest, count = re.subn(rf"\b({signs})\b", "", rest)
            kinds |= {kind} if count else set()
        if "radiator_single_pipe" in kinds and not re.search("bitube|two pipe", words_of(text)):
            kinds.discard("radiator")
        # "Autre radiateur" and "plancher/plafond" name two rows of the table.
        return kinds.pop() if len(kinds) == 1 and _DETAILS.issuperset(rest.split()) else None

    def _refuse_dry(self, emitter: str) -> NoReturn:
        detail = say("Emitter {} (electric, stove or refrigerant) has no circulator.", emitter)
        refuse("no_circulator", f"{detail} {self.advice()}")


# What can hardly be said of anything else: a floor may be a floor area, and a ceiling a height.
_SURE_SIGNS = {
    "radiator_single_pipe": _KINDS["radiator_single_pipe"],
    "radiator": _KINDS["radiator"],
    "floor": "plancher (chauffant|rafraichissant)|pcbt|underfloor|heated floor|floor heating",
    "ceiling": "plafond (chauffant|rayonnant)|heated ceiling|ceiling heating",
    "other": "ventilo ?convecteur|fan ?coil",
}
_EMITTERS = EmitterNames()


@lru_cache(maxsize=1024)
def emitters_mentioned(text: str, is_expected: bool = False) -> frozenset[str]:
    """In a text that is not read. Where an emitter `is_expected`, any of its names will do, and "dry" is one too."""
    words = _WITHOUT_WATER.sub("electrique", words_of(text))
    if _DRY.search(words) or "convecteur" in words.replace("ventilo convecteur", "").split():
        return frozenset({"dry"} if is_expected else ())
    found = {kind for kind, signs in _SURE_SIGNS.items() if re.search(rf"\b({signs})\b", words)}
    found -= {"radiator"} if "radiator_single_pipe" in found else set()
    with suppress(InvalidInputError):
        if (found or (is_expected and not text.isdigit())) and (name := _EMITTERS.read(text)):
            return frozenset({name})
    # Among many other words, it is a remark.
    return frozenset(found if is_expected or len(words.split()) <= 4 else ())
