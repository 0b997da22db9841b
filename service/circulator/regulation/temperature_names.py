"""Distribution temperatures, as the regulation, ADEME and design offices name them."""

import re
from functools import lru_cache

from circulator.core import InvalidInputError, Names, quoted, refuse, say
from circulator.core.names import words_of
from circulator.regulation.identifiers import TEMPERATURES

# ADEME's labels set high against low or medium, which have one δθdim.
_HIGH_FROM_C = 65
_ABOVE = r">=?|≥|\b(?:sup|superieure?|above|over)\b(?: a\b)?"
_DEGREES = re.compile(r"[2-9][0-9] ?(?:° ?C?|C)", re.IGNORECASE)
_BELOW = r"<=?|≤|\b(?:inf|inferieure?|below|under)\b(?: a\b)?"


class TemperatureNames(Names):
    _SPELLINGS = ("bas|basse|tre basse|bt|tbt|low", "moyen|moyenne|moy|mt|medium", "haut|haute|ht|elevee|high")

    def __init__(self) -> None:
        french = dict(zip(("basse", "moyenne", "haute"), TEMPERATURES, strict=True))
        # The ids are ADEME's enum_temp_distribution_ch_id, whose 1 says that there is no network.
        super().__init__(TEMPERATURES, french, ids=dict(enumerate(TEMPERATURES, start=2)))

    def from_cell(self, text: str, title: str) -> tuple[str, bool]:
        # No id has two digits, so such a number is in degrees.
        in_degrees = f"{text} °C"
        return (in_degrees, True) if _DEGREES.fullmatch(in_degrees) else super().from_cell(text, title)

    def _interpret(self, text: str) -> str | None:
        words = re.sub(r"\b(temperature|temp|regime|eau|water)\b|(?<=[0-9]) ?c\b", "", words_of(text))
        figures = [int(digits) for digits in re.findall(r"\b[0-9]{2}\b", words)]
        other_words = " ".join(re.sub(rf"\b[0-9]{{2}}\b|{_ABOVE}|{_BELOW}", "", words).split())
        name = self._named_by(other_words)
        if other_words and not name:
            return None
        if not figures:
            has_only_the_name = other_words == words.strip()
            return name if has_only_the_name else None
        by_figures = _by_figures(figures, words, text, name)
        if name and by_figures:
            are_on_one_side = (name == "high") == (by_figures == "high")
            return name if are_on_one_side else None
        return by_figures

    def _named_by(self, words: str) -> str | None:
        for name, spellings in zip(self.names, self._SPELLINGS, strict=True):
            if re.fullmatch(spellings, words):
                return name
        return None


def _by_figures(figures: list[int], words: str, text: str, name: str | None) -> str | None:
    """Tell high from medium by the degrees in a text, such as "≥ 65 °C", "80/60" or "haute 70 °C"."""
    if figures == [_HIGH_FROM_C] and re.search(f"{_ABOVE}|{_BELOW}", words):
        return "high" if re.search(_ABOVE, words) else "medium"
    is_a_pair = len(figures) == 2 and min(figures) >= 20
    is_not_one_decimal_number = re.search("[0-9][^0-9,.]+[0-9]", text)
    if is_a_pair and is_not_one_decimal_number:
        return _by_a_pair(figures[0], figures[1], text, name)
    if name and len(figures) == 1:
        return "high" if figures[0] > _HIGH_FROM_C else "medium"
    if _DEGREES.fullmatch(text.strip()):
        return "high" if figures[0] >= _HIGH_FROM_C else "medium"
    return None


def _by_a_pair(first: int, second: int, text: str, name: str | None) -> str:
    """Read a supply and a return temperature.

    80/60 is high and 55/45 is not, and a pair across the limit is high if its mean is. A pair that rises, such as
    60/80, may as well be two networks.
    """
    if max(first, second) < _HIGH_FROM_C:
        return "medium"
    has_a_high_mean = first > second and (first + second) / 2 > _HIGH_FROM_C
    if has_a_high_mean or min(first, second) >= _HIGH_FROM_C:
        return "high"
    detail = say("{} lies on both sides of ADEME's limit of 65 °C. Say whether it is medium or high.", quoted(text))
    return name or refuse("ambiguous_number", detail)


_TEMPERATURES = TemperatureNames()


@lru_cache(maxsize=1024)
def temperature_mentioned(text: str, is_expected: bool = False) -> str | None:
    """Find the temperature that a text mentions, in a column that is not read.

    Where a temperature `is_expected`, a lone figure is in degrees.
    """
    words = words_of(text)
    high = re.search(r"\b(haute|high) temperature", words)
    not_high = re.search(r"\b(basse|moyenne|low|medium) temperature", words)
    if bool(high) != bool(not_high):
        return "high" if high else "medium"
    if is_expected and (degrees := re.fullmatch(r"([3-9][0-9]) ?c?", words)):
        return "high" if int(degrees[1]) >= _HIGH_FROM_C else "medium"
    try:
        return _TEMPERATURES.read(text)
    except InvalidInputError as error:
        return "medium" if error.faults[0].code == "ambiguous_number" else None


def degrees_in(text: str) -> float | None:
    """Return the temperature of water that a text gives as one number, such as "70" or "52,5 °C"."""
    found = re.fullmatch(r"([2-9][0-9](?:[.,][0-9]+)?) ?(?:° ?C?|C)?", text, re.IGNORECASE)
    return float(found[1].replace(",", ".")) if found else None
