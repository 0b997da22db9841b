"""What a rule-set file may hold: each value with its unit and its bounds."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from datetime import date
from typing import Any

from circulator.core import Bounds
from circulator.regulation.identifiers import (
    ADEME_VENTILATION_IDS,
    ALTITUDE_CLASSES,
    BUILDING_KINDS,
    DEPARTMENTS,
    EMITTERS,
    FAN_PERIODS,
    MONTHS,
    TEMPERATURES,
    ZONES,
)
from circulator.regulation.rule_sets.rule_set import STATUSES, Constant, Table

# A reader checks the value at a dotted field name, and returns it as a rule set holds it.
Reader = Callable[[Any, str], Any]


class FaultyValueError(Exception):
    """A value is faulty. The arguments are its field and the detail, and `read_rule_set` adds the file."""


def _number(bounds: Bounds) -> Reader:
    def read(value: object, field: str) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not bounds.admits(value):
            raise FaultyValueError(field, f"must be {bounds}")
        return float(value)

    return read


def _text(value: object, field: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise FaultyValueError(field, "must be a text that is not empty")
    return value


def _identifier(value: object, field: str) -> str:
    # An id shares its place in the URL with dates and `current`.
    if not re.fullmatch(r"(?!current$|[\d-]+$)[a-z0-9][a-z0-9._-]{0,63}", _text(value, field)):
        raise FaultyValueError(field, "must be 1 to 64 of a-z, 0-9, '.', '_' and '-', and neither a date nor 'current'")
    return str(value)


def _day(value: object, field: str) -> date:
    if type(value) is not date:
        raise FaultyValueError(field, "must be a date without quotes, such as 2028-01-01")
    return value


def one_of(*allowed: str) -> Reader:
    def read(value: object, field: str) -> object:
        if value not in allowed:
            raise FaultyValueError(field, f"must be {' or '.join(map(repr, allowed))}")
        return value

    return read


def _list_of(item: Reader, length: int | None = None) -> Reader:
    def read(value: object, field: str) -> tuple[object, ...]:
        if not isinstance(value, list) or length not in (None, len(value)):
            raise FaultyValueError(field, f"must be a list of {length or 'any number of'} values")
        return tuple(item(member, f"{field}[{index}]") for index, member in enumerate(value))

    return read


def record_of(readers: Mapping[str, Reader], optional: Collection[str] = ()) -> Reader:
    def read(value: object, field: str) -> dict[str, Any]:
        prefix = f"{field}." if field else ""
        if not isinstance(value, dict):
            raise FaultyValueError(field, f"must be a table of {', '.join(readers)}")
        for key in value:
            if key not in readers:
                raise FaultyValueError(prefix + key, f"is unknown; the fields here are {', '.join(readers)}")
        for key in readers:
            if key not in value and key not in optional:
                raise FaultyValueError(prefix + key, "is missing")
        return {key: reader(value[key], prefix + key) for key, reader in readers.items() if key in value}

    return read


def _each(keys: Collection[str], reader: Reader, optional: Collection[str] = ()) -> Reader:
    return record_of(dict.fromkeys(keys, reader), optional)


def _constant(unit: str, bounds: Bounds) -> Reader:
    record = record_of({"value": _number(bounds), "unit": one_of(unit), "section": _text})
    return lambda value, field: Constant(**record(value, field))


def _table(unit: str, rows: Reader, **optional: Reader) -> Reader:
    record = record_of({"rows": rows, "unit": one_of(unit), "section": _text, **optional}, optional)
    return lambda value, field: Table(**record(value, field))


def _departments(value: object, field: str) -> object:
    rows = _each(ZONES, _list_of(_text))(value, field)
    counts = Counter(code for codes in rows.values() for code in codes)
    for code in (*counts, *DEPARTMENTS):
        if code not in DEPARTMENTS or counts[code] != 1:
            raise FaultyValueError(
                field, f"must hold 01 to 95, 2A and 2B once each; {code!r} is there {counts[code]} times"
            )
    return rows


def _monthly_hours(value: object, field: str) -> object:
    hours = _list_of(_number(Bounds(0, 31 * 24)), len(MONTHS))(value, field)
    if not any(hours):
        raise FaultyValueError(field, "has no heating hours; leave the row out, so that consumption is refused there")
    return hours


# These bounds catch a slip of the pen and keep every result finite. They are not the regulation's.
_FACTOR = Bounds(0.001, 10_000)
CONSTANTS = {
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
    doubtful_rows=_list_of(one_of(*(f"{zone}.{altitude}" for zone in ZONES for altitude in ALTITUDE_CLASSES))),
)
TABLES = {
    "delta_pem": _table("kPa", _each(EMITTERS, _number(_FACTOR))),
    "fcot": _table("1", _each(EMITTERS, _number(_FACTOR))),
    "delta_theta_dim": _table("K", _each(TEMPERATURES, _number(_FACTOR))),
    "main_system_share": _table("1", _each(("stove", "stove_and_electric_bathroom"), _number(Bounds(0.001, 1)))),
    "tbase": _table("°C", _each(ZONES, _each(ALTITUDE_CLASSES, _number(Bounds(-60, 14))))),
    "departments": _table("department code", _departments),
    "nref": _NREF,
    "nref_old_heavy": _NREF,
}
# The other auxiliaries, and GV. A file without `extends` may leave these out, and then serves the circulator alone.
_AT_LEAST_0 = Bounds(0, 10_000)
OPTIONAL_CONSTANTS = {
    "daily_hot_water": _constant("l/adult", _FACTOR),
    "hot_water_temperature": _constant("°C", Bounds(31, 90)),
    "adults_counted_in_full": _constant("1", _FACTOR),
    "further_adults_share": _constant("1", Bounds(0, 1)),
    "loop_individual_loss_share": _constant("1", Bounds(0, 1)),
    "loop_collective_loss_share": _constant("1", Bounds(0, 1)),
    "loop_heat_per_volume": _constant("kWh/m³", _FACTOR),
    "loop_draw_off_hours": _constant("h/day", Bounds(1, 24)),
    "loop_length_per_width": _constant("1", _FACTOR),
    "loop_length_per_level": _constant("m", _FACTOR),
    "loop_linear_pressure_loss": _constant("kPa/m", _FACTOR),
    "loop_fixed_pressure_loss": _constant("kPa", _AT_LEAST_0),
    "loop_efficiency_exponent": _constant("1", Bounds(0.001, 1)),
    "loop_efficiency_divisor": _constant("1", _FACTOR),
    "loop_minimum_power": _constant("W", _AT_LEAST_0),
    "trace_heating_share": _constant("1", Bounds(0, 1)),
    "hybrid_fan_time_house": _constant("1", Bounds(0, 1)),
    "hybrid_fan_time_flats": _constant("1", Bounds(0, 1)),
    "hybrid_fan_flow": _constant("m³/(h·m²)", _FACTOR),
    "air_heat_capacity": _constant("Wh/(m³·K)", _FACTOR),
    "air_inlet_factor": _constant("1", _AT_LEAST_0),
    "leakage_exponent": _constant("1", Bounds(0.001, 1)),
}
_MONTHLY_TEFS = _list_of(_number(Bounds(-10, 30)), len(MONTHS))
_GENERATOR = record_of(
    {"g_w": _number(_AT_LEAST_0), "h_w_per_kw": _number(_AT_LEAST_0), "cap_kw": _number(_FACTOR)}, ["cap_kw"]
)
_GENERATORS = ("gas_or_oil_boiler", "wood_boiler", "wood_boiler_with_fan", "warm_air", "gas_radiator")
_SHARES = ["beside_electric_bathroom", "relieved_wood_boiler", "relief_of_wood_boiler", "relief_of_heat_pump"]
_SHARES += ["hybrid_H1", "hybrid_H2", "hybrid_H3"]
_FANS = _each(("self_regulating", "humidity_controlled", "balanced"), _each(FAN_PERIODS, _number(_AT_LEAST_0)))
_AIR_FLOWS = _table("m³/(h·m²)", _each([str(ademe_id) for ademe_id in ADEME_VENTILATION_IDS], _number(_AT_LEAST_0)))
OPTIONAL_TABLES = {
    "occupancy": _table(
        "m², adult/m²", _each(BUILDING_KINDS, _each(("from_m2", "to_m2", "slope", "per_m2"), _number(_FACTOR)))
    ),
    "hot_water_days": _table("day", _each(["occupied"], _list_of(_number(Bounds(1, 31)), len(MONTHS)))),
    "tefs": _table("°C", _each(ZONES, _each(ALTITUDE_CLASSES, _MONTHLY_TEFS, optional=ALTITUDE_CLASSES))),
    "generator_power": _table("W, W/kW, kW", _each(_GENERATORS, _GENERATOR)),
    "generator_share": _table("1", _each(_SHARES, _number(Bounds(0, 1)))),
    "house_fan_power": _table("W", _FANS),
    "pvent": _table("W/(m³/h)", _FANS),
    "qvarep_conv": _AIR_FLOWS,
    "qvasouf_conv": _AIR_FLOWS,
    "smea_conv": _AIR_FLOWS,
    "wind_shielding": _table("1", _each(("several_facades", "one_facade"), _each(("e", "f"), _number(_FACTOR)))),
}
HEADER: dict[str, Reader] = {
    "id": _identifier,
    "status": one_of(*STATUSES),
    "valid_from": _day,
    "valid_to": _day,
    "legal_text": _text,
    "sh_definition": _text,
}
