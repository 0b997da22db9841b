"""Emitters and distribution temperatures, as the regulation, ADEME and design offices name them."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NoReturn

from circulator.core import InvalidInputError, Names, quoted, refuse, say
from circulator.core.names import words_of
from circulator.regulation.identifiers import ADEME_EMITTER_IDS, EMITTER_BY_ADEME_ID, EMITTERS, TEMPERATURES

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
        "à eau chaude hydraulique fonte acier alu aluminium chauffant rafraîchissant réversible avec sans robinet "
        "thermostatique sur par réseau distribution collectif individuel haute moyenne basse très température ou sup "
        "inf égal 65°C BT HT si cas soufflage air chaud soufflé hot water heating heated"
    ).split()
)
_DRY = re.compile(
    r"\b(electrique|electric|elec|joule|poele|insert|cheminee|frigorigene|detente|split|ventouse|jonction|nfc"
    r"|panneau rayonnant|autre equipement)\b"
)
_ANY_KIND = re.compile("|".join(_KINDS.values()))
# ADEME's labels set high against low or medium, which have one δθdim.
_HIGH_FROM_C = 65
_ABOVE, _BELOW = (
    r">=?|≥|\b(?:sup|superieure?|above|over)\b(?: a\b)?",
    r"<=?|≤|\b(?:inf|inferieure?|below|under)\b(?: a\b)?",
)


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
        rest, kinds = words_of(text), set()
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


class TemperatureNames(Names):
    _SPELLINGS = ("bas|basse|tre basse|bt|tbt|low", "moyen|moyenne|moy|mt|medium", "haut|haute|ht|elevee|high")

    def __init__(self) -> None:
        french = dict(zip(("basse", "moyenne", "haute"), TEMPERATURES, strict=True))
        # ADEME's enum_temp_distribution_ch_id, whose 1 says that there is no network.
        super().__init__(TEMPERATURES, french, ids=dict(enumerate(TEMPERATURES, start=2)))

    def _interpret(self, text: str) -> str | None:
        words = re.sub(r"\b(temperature|temp|regime|eau|water)\b|(?<=[0-9]) ?c\b", "", words_of(text))
        figures = [int(each) for each in re.findall(r"\b[0-9]{2}\b", words)]
        word, side = " ".join(re.sub(rf"\b[0-9]{{2}}\b|{_ABOVE}|{_BELOW}", "", words).split()), None
        named = (name for name, signs in zip(self.names, self._SPELLINGS, strict=True) if re.fullmatch(signs, word))
        name = next(named, None)
        if not figures or (word and not name):
            return name if word == words.strip() else None
        if figures == [_HIGH_FROM_C] and re.search(f"{_ABOVE}|{_BELOW}", words):
            side = "high" if re.search(_ABOVE, words) else "medium"
        elif len(figures) == 2 and figures[0] > figures[1] >= 20 and re.search("[0-9][^0-9,.]+[0-9]", text):
            side = _by_supply_and_return(figures[0], figures[1], text, name)
        elif name and len(figures) == 1:
            side = "high" if figures[0] > _HIGH_FROM_C else "medium"
        if name and side:
            return name if (name == "high") == (side == "high") else None
        return side


def _by_supply_and_return(supply: int, back: int, text: str, name: str | None) -> str:
    """80/60 is high and 55/45 is not. A pair across the limit is high only if its mean is."""
    if supply < _HIGH_FROM_C:
        return "medium"
    if (supply + back) / 2 > _HIGH_FROM_C:
        return "high"
    detail = say("{} lies on both sides of ADEME's limit of 65 °C. Say whether it is medium or high.", quoted(text))
    return name or refuse("ambiguous_number", detail)


# What can hardly be said of anything else: a floor may be a floor area, and a ceiling a height.
_SURE_SIGNS = {
    "radiator_single_pipe": _KINDS["radiator_single_pipe"],
    "radiator": _KINDS["radiator"],
    "floor": "plancher (chauffant|rafraichissant)|pcbt|underfloor|heated floor|floor heating",
    "ceiling": "plafond (chauffant|rayonnant)|heated ceiling|ceiling heating",
    "other": "ventilo ?convecteur|fan ?coil",
}
_EMITTERS, _TEMPERATURES = EmitterNames(), TemperatureNames()


@lru_cache(maxsize=1024)
def emitters_mentioned(text: str, is_expected: bool = False) -> frozenset[str]:
    """In a text that is not read. Where an emitter `is_expected`, any of its names will do, and "dry" is one too."""
    words = words_of(text)
    if _DRY.search(words) or "convecteur" in words.replace("ventilo convecteur", "").split():
        return frozenset({"dry"} if is_expected else ())
    found = {kind for kind, signs in _SURE_SIGNS.items() if re.search(rf"\b({signs})\b", words)}
    found -= {"radiator"} if "radiator_single_pipe" in found else set()
    with suppress(InvalidInputError):
        if (found or (is_expected and not text.isdigit())) and (name := _EMITTERS.read(text)):
            return frozenset({name})
    # Among many other words, it is a remark.
    return frozenset(found if is_expected or len(words.split()) <= 4 else ())


@lru_cache(maxsize=1024)
def temperature_mentioned(text: str, is_expected: bool = False) -> str | None:
    """Likewise. Where one is expected, a lone figure is in degrees."""
    words = words_of(text)
    high, not_high = (
        re.search(rf"\b({each}) temperature", words) for each in ("haute|high", "basse|moyenne|low|medium")
    )
    if bool(high) != bool(not_high):
        return "high" if high else "medium"
    if is_expected and (degrees := re.fullmatch(r"([3-9][0-9]) ?c?", words)):
        return "high" if int(degrees[1]) >= _HIGH_FROM_C else "medium"
    try:
        return _TEMPERATURES.read(text)
    except InvalidInputError as error:
        return "medium" if error.faults[0].code == "ambiguous_number" else None
