"""What to say of a name that is not known. A hint never leads quietly to a field in another unit."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from difflib import get_close_matches

from circulator.core.faults import InvalidInputError
from circulator.core.field_specs import FieldSpec
from circulator.core.messages import quoted, say
from circulator.core.names import fold

_LONGEST_NAME = 61
# The words in which people write a unit at the end of a name.
_UNIT_WORDS = {"m", "m2", "m3", "mm", "cm", "dm", "km", "ft", "ft2", "in", "inch", "inches", "sqft", "sqm"}
_UNIT_WORDS |= {"l", "litres", "gal", "gpm", "lph", "lh", "m3h", "m3s", "kg", "h", "hours", "s", "min", "year"}
_UNIT_WORDS |= {"pa", "dapa", "hpa", "kpa", "mpa", "bar", "mbar", "psi", "atm", "mce", "mmce", "mh2o", "mmh2o"}
_UNIT_WORDS |= {"w", "kw", "mw", "wh", "kwh", "mwh", "btu", "kcal", "hp", "k", "c", "f", "rpm", "hz", "per", "par"}


def unknown_name(name: str, known: Collection[str], value: object = None) -> str:
    folded = fold(name[:_LONGEST_NAME])
    stem, unit = _split(folded)
    stems, units = {}, {}
    for each in known:
        stems[each], units[each] = _split(each)
    other_unit = [each for each in known if unit and units[each] and _letters(units[each]) != _letters(unit)]
    if longer := [each for each in known if each.startswith(f"{folded}_") and each not in other_unit]:
        return say("{} is not known. Did you mean {}?", quoted(name), longer[0])
    same_stem = [each for each in known if stems[each] == stem]
    # A name in another unit is worth naming only if it is of the same quantity.
    fit = [each for each in known if each not in other_unit or get_close_matches(stem, [stems[each]], 1, 0.6)]
    if not (nearest := get_close_matches(folded, same_stem, 1, 0) or get_close_matches(folded, fit, 1, 0.5)):
        return say("{} is not known. The names here are: {}.", quoted(name), ", ".join(known) or say("none"))
    if nearest[0] not in other_unit:
        return say("{} is not known. Did you mean {}?", quoted(name), nearest[0])
    detail = say("{} is not known. The nearest name, {}, is in another unit.", quoted(name), nearest[0])
    field = known[nearest[0]] if isinstance(known, Mapping) and same_stem else None
    if text := _as_text(value, unit, field):
        return f"""{detail} {say('Write "{}": "{}".', nearest[0], text)}"""
    return f"{detail} {say('Convert the value to {}.', _written(units[nearest[0]]))}"


def _split(name: str) -> tuple[str, list[str]]:
    """The words before the unit, and those of the unit."""
    words = name.split("_")
    end = len(words)
    while end > 1 and words[end - 1] in _UNIT_WORDS:
        end -= 1
    return "_".join(words[:end]), words[end:]


def _written(unit: list[str]) -> str:
    return " ".join(unit).replace(" per ", "/").replace(" par ", "/")


def _letters(unit: list[str]) -> str:
    return "".join(word for word in unit if word not in ("per", "par"))


def _as_text(value: object, unit: list[str], field: object) -> str | None:
    """The value with its unit, if the field would take that."""
    if not (isinstance(field, FieldSpec) and field.units and isinstance(value, int | float) and abs(value) < 1e15):
        return None
    for symbol in field.units.worth:
        if fold(symbol).replace("/", "") == _letters(unit):
            with suppress(InvalidInputError):
                text = f"{value} {symbol}"
                return None if field.units.read(text) is None else text
    return None
