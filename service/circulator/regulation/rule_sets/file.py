"""Reads and validates a rule-set file. The format is described in docs/rule-sets.md."""

import codecs
import re
import tomllib
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from circulator.core import Bounds
from circulator.regulation.rule_sets.rule_set import STATUSES, Constant, RuleSet, Table
from circulator.regulation.vocabulary import ALTITUDE_CLASSES, DEPARTMENTS, EMITTERS, MONTHS, TEMPERATURES, ZONES

FORMAT_VERSION = 1

# Checks the value found at a dotted field name, and returns it as a rule set holds it.
_Reader = Callable[[Any, str], Any]


class RuleSetFileError(ValueError):
    """Names the file and the field."""

    def __init__(self, path: Path, field: str, detail: str) -> None:
        super().__init__(f"{path}: {field}: {detail}")


class _FieldError(Exception):
    """Takes the field and the detail; `read_rule_set` adds the file."""


def _number(bounds: Bounds) -> _Reader:
    def read(value: Any, field: str) -> float:
        if type(value) not in (int, float) or not bounds.admits(value):
            raise _FieldError(field, f"must be {bounds}")
        return float(value)

    return read


def _text(value: Any, field: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise _FieldError(field, "must be a text that is not empty")
    return value


def _identifier(value: Any, field: str) -> str:
    # An id shares its place in the URL with dates and `current`.
    if not re.fullmatch(r"(?!current$|[\d-]+$)[a-z0-9][a-z0-9._-]{0,63}", _text(value, field)):
        raise _FieldError(field, "must be 1 to 64 of a-z, 0-9, '.', '_' and '-', and neither a date nor 'current'")
    return str(value)


def _day(value: Any, field: str) -> date:
    if type(value) is not date:
        raise _FieldError(field, "must be a date without quotes, such as 2028-01-01")
    return value


def _one_of(*allowed: str) -> _Reader:
    def read(value: Any, field: str) -> Any:
        if value not in allowed:
            raise _FieldError(field, f"must be {' or '.join(map(repr, allowed))}")
        return value

    return read


def _list_of(item: _Reader, length: int | None = None) -> _Reader:
    def read(value: Any, field: str) -> tuple[Any, ...]:
        if not isinstance(value, list) or length not in (None, len(value)):
            raise _FieldError(field, f"must be a list of {length or 'any number of'} values")
        return tuple(item(member, f"{field}[{index}]") for index, member in enumerate(value))

    return read


def _record(readers: Mapping[str, _Reader], optional: Collection[str] = ()) -> _Reader:
    def read(value: Any, field: str) -> dict[str, Any]:
        prefix = f"{field}." if field else ""
        if not isinstance(value, dict):
            raise _FieldError(field, f"must be a table of {', '.join(readers)}")
        for key in value:
            if key not in readers:
                raise _FieldError(prefix + key, f"is unknown; the fields here are {', '.join(readers)}")
        for key in readers:
            if key not in value and key not in optional:
                raise _FieldError(prefix + key, "is missing")
        return {key: reader(value[key], prefix + key) for key, reader in readers.items() if key in value}

    return read


def _each(keys: Collection[str], reader: _Reader, optional: Collection[str] = ()) -> _Reader:
    return _record(dict.fromkeys(keys, reader), optional)


def _constant(unit: str, bounds: Bounds) -> _Reader:
    record = _record({"value": _number(bounds), "unit": _one_of(unit), "section": _text})
    return lambda value, field: Constant(**record(value, field))


def _table(unit: str, rows: _Reader, **optional: _Reader) -> _Reader:
    record = _record({"rows": rows, "unit": _one_of(unit), "section": _text, **optional}, optional)
    return lambda value, field: Table(**record(value, field))


def _departments(value: Any, field: str) -> Any:
    rows = _each(ZONES, _list_of(_text))(value, field)
    counts = Counter(code for codes in rows.values() for code in codes)
    for code in (*counts, *DEPARTMENTS):
        if code not in DEPARTMENTS or counts[code] != 1:
            raise _FieldError(field, f"must hold 01 to 95, 2A and 2B once each; {code!r} is there {counts[code]} times")
    return rows


def _monthly_hours(value: Any, field: str) -> Any:
    hours = _list_of(_number(Bounds(0, 31 * 24)), len(MONTHS))(value, field)
    if not any(hours):
        raise _FieldError(field, "has no heating hours; leave the row out, so that consumption is refused there")
    return hours


# These bounds catch a slip of the pen and keep every result finite. They are not the regulation's.
_FACTOR = Bounds(0.001, 10_000)
_CONSTANTS = {
    "lem_factor": _constant("1", _FACTOR),
    "linear_pressure_loss": _constant("kPa/m", _FACTOR),
    "indoor_temperature": _constant("°C", Bounds(15, 30)),
    "water_heat_capacity": _constant("kWh/(m³·K)", _FACTOR),
    "area_per_circulator": _constant("m²", _FACTOR),
    "power_coefficient": _constant("W", _FACTOR),
    "power_exponent": _constant("1", Bounds(0.001, 2)),
    "minimum_power": _constant("W", Bounds(0, 10_000)),
    "middle_altitude_from": _constant("m", _FACTOR),
    "high_altitude_from": _constant("m", _FACTOR),
    "primary_energy_factor": _constant("kWh/kWh", Bounds(0.001, 10)),
    "co2_factor": _constant("kg/kWh", Bounds(0, 10)),
}
_NREF = _table(
    "h",
    _each(ZONES, _each(ALTITUDE_CLASSES, _monthly_hours, optional=ALTITUDE_CLASSES)),
    doubtful_rows=_list_of(_one_of(*(f"{zone}.{altitude}" for zone in ZONES for altitude in ALTITUDE_CLASSES))),
)
_TABLES = {
    "delta_pem": _table("kPa", _each(EMITTERS, _number(_FACTOR))),
    "fcot": _table("1", _each(EMITTERS, _number(_FACTOR))),
    "delta_theta_dim": _table("K", _each(TEMPERATURES, _number(_FACTOR))),
    "main_system_share": _table("1", _each(("stove", "stove_and_electric_bathroom"), _number(Bounds(0.001, 1)))),
    "tbase": _table("°C", _each(ZONES, _each(ALTITUDE_CLASSES, _number(Bounds(-60, 14))))),
    "departments": _table("department code", _departments),
    "nref": _NREF,
    "nref_old_heavy": _NREF,
}
_HEADER: dict[str, _Reader] = {
    "id": _identifier,
    "status": _one_of(*STATUSES),
    "valid_from": _day,
    "valid_to": _day,
    "legal_text": _text,
    "sh_definition": _text,
}


def read_rule_set(path: Path, known: Mapping[str, RuleSet]) -> RuleSet:
    """`known` holds the sets that this one may extend, and whose ids it may not take."""
    try:
        content = path.read_bytes()
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        document = tomllib.loads(content.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except UnicodeDecodeError as error:
        raise RuleSetFileError(path, "file", "is not UTF-8; save it as UTF-8") from error
    except (OSError, ValueError, RecursionError) as error:
        raise RuleSetFileError(path, "file", f"cannot be read as TOML: {error}") from error
    try:
        return _build(document, known)
    except _FieldError as error:
        raise RuleSetFileError(path, *error.args) from None


def _build(document: dict[str, Any], known: Mapping[str, RuleSet]) -> RuleSet:
    version = document.pop("format_version", None)
    if type(version) is not int or version != FORMAT_VERSION:
        raise _FieldError("format_version", f"must be {FORMAT_VERSION}, the format that this release reads")
    base = known[_one_of(*known)(document.pop("extends"), "extends")] if "extends" in document else None
    readers = {
        **_HEADER,
        "constants": _record(_CONSTANTS, optional=_CONSTANTS if base else ()),
        "tables": _record(_TABLES, optional=_TABLES if base else ()),
    }
    fields = _record(readers, optional=("valid_to",))({"constants": {}, "tables": {}, **document}, "")
    if base:
        fields["constants"] = {**base.constants, **fields["constants"]}
        fields["tables"] = {**base.tables, **fields["tables"]}
    rule_set = RuleSet(valid_to=fields.pop("valid_to", None), **fields)
    if rule_set.id in known:
        raise _FieldError("id", f"{rule_set.id!r} is taken; a rule set cannot be replaced, so choose another id")
    if rule_set.valid_to and rule_set.valid_to < rule_set.valid_from:
        raise _FieldError("valid_to", "must not be before valid_from")
    if rule_set.values["high_altitude_from"] <= rule_set.values["middle_altitude_from"]:
        raise _FieldError("constants.high_altitude_from", "must be above middle_altitude_from")
    return rule_set
