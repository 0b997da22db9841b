"""What to say of a name that is not known. A hint never leads quietly to a field in another unit."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from difflib import get_close_matches

from circulator.core.faults import InvalidInputError
from circulator.core.field_specs import FieldSpec
from circulator.core.messages import quoted, say
from circulator.core.names import fold

_LONGEST_NAME = 61
# People write a unit at the end of a name with these words.
_UNIT_WORDS = {"m", "m2", "m3", "mm", "cm", "dm", "km", "ft", "ft2", "in", "inch", "inches", "sqft", "sqm"}
_UNIT_WORDS |= {"l", "litres", "gal", "gpm", "lph", "lh", "m3h", "m3s", "kg", "h", "hours", "s", "min", "year"}
_UNIT_WORDS |= {"pa", "dapa", "hpa", "kpa", "mpa", "bar", "mbar", "psi", "atm", "mce", "mmce", "mh2o", "mmh2o"}
_UNIT_WORDS |= {"w", "kw", "mw", "wh", "kwh", "mwh", "btu", "kcal", "hp", "k", "c", "f", "rpm", "hz", "per", "par"}


def unknown_name(name: str, known: Collection[str], value: object = None) -> str:
    """Word the fault of an unknown name, with the nearest known one. `known` may map each name to its FieldSpec."""
    folded = fold(name[:_LONGEST_NAME])
    stem, unit = _split(folded)
    in_another_unit = [candidate for candidate in known if _units_differ(unit, _split(candidate)[1])]
    for candidate in known:
        if candidate.startswith(f"{folded}_") and candidate not in in_another_unit:
            return say("{} is not known. Did you mean {}?", quoted(name), candidate)

    same_stem = [candidate for candidate in known if _split(candidate)[0] == stem]
    spelled_out = [candidate for candidate in known if len(stem) > 1 and _split(candidate)[0].startswith(stem)]
    # A name in another unit is worth naming only if it is of the same quantity.
    worth_naming = [
        candidate
        for candidate in known
        if candidate not in in_another_unit or _nearest(stem, [_split(candidate)[0]], least_likeness=0.6)
    ]
    nearest = _nearest(folded, same_stem or spelled_out, least_likeness=0)
    nearest = nearest or _nearest(folded, worth_naming, least_likeness=0.5)
    if not nearest:
        return say("{} is not known. The names here are: {}.", quoted(name), ", ".join(known) or say("none"))
    if nearest not in in_another_unit:
        return say("{} is not known. Did you mean {}?", quoted(name), nearest)

    detail = say("{} is not known. The nearest name, {}, is in another unit.", quoted(name), nearest)
    spec = known[nearest] if isinstance(known, Mapping) and same_stem else None
    if text := _as_text(value, unit, spec):
        advice = say('Write "{}": "{}".', nearest, text)
    else:
        advice = say("Convert the value to {}.", _written(_split(nearest)[1]))
    return f"{detail} {advice}"


def _nearest(name: str, candidates: list[str], least_likeness: float) -> str | None:
    return next(iter(get_close_matches(name, candidates, n=1, cutoff=least_likeness)), None)


def _units_differ(one: list[str], other: list[str]) -> bool:
    return bool(one and other) and _letters(one) != _letters(other)


def _split(name: str) -> tuple[str, list[str]]:
    """Split a name into the words before its unit, and those of the unit."""
    words = name.split("_")
    end = len(words)
    while end > 1 and words[end - 1] in _UNIT_WORDS:
        end -= 1
    return "_".join(words[:end]), words[end:]


def _written(unit: list[str]) -> str:
    return " ".join(unit).replace(" per ", "/").replace(" par ", "/")


def _letters(unit: list[str]) -> str:
    return "".join(word for word in unit if word not in ("per", "par"))


def _as_text(value: object, unit: list[str], spec: object) -> str | None:
    """Write the value with its unit, if the field would take that text."""
    is_a_plain_number = isinstance(value, int | float) and abs(value) < 1e15
    if not (is_a_plain_number and isinstance(spec, FieldSpec) and spec.units):
        return None
    for symbol in spec.units.worth:
        if fold(symbol).replace("/", "") == _letters(unit):
            with suppress(InvalidInputError):
                text = f"{value} {symbol}"
                return None if spec.units.read(text) is None else text
    return None
