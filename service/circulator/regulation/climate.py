"""A place, and what §18.1 to §18.3 give for it."""

from bisect import bisect
from collections.abc import Collection, Iterator
from typing import Annotated, Any

from circulator.core import Bounds, Fault, Replaces, Templates, Working, either, say
from circulator.regulation.identifiers import ALTITUDE_CLASSES, WIDE_ZONES, ZONES
from circulator.regulation.place_names import AltitudeClassNames, DepartmentCodes, ZoneNames
from circulator.regulation.rule_sets.rule_set import RuleSet

# In what a calculation needs, each of these stands for the four fields of a place. It has the advice for a missing one.
PLACE, PLACE_OR_TBASE, PLACE_FOR_NREF = "a place", "a place or tbase_c", "a place for Nref"
PLACES: Templates = {
    PLACE: "",
    PLACE_OR_TBASE: "tbase_c may replace the place.",
    PLACE_FOR_NREF: "Consumption needs a place, for Nref.",
}
ALTITUDES_IN_WORDS: Templates = {
    "below_400": "below 400 m",
    "400_to_800": "from 400 to 800 m",
    "800_and_above": "from 800 m",
}
PLACE_FIELDS = ("zone", "department", "altitude_m", "altitude_class")
Zone = Annotated[str | None, ZoneNames(), Replaces("department"), "The climate zone. Give this or department."]
Department = Annotated[
    str | None,
    DepartmentCodes(),
    "Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken too.",
]
Altitude = Annotated[float | None, Bounds(-100, 4810), "Gives the altitude class."]
AltitudeClass = Annotated[
    str | None, AltitudeClassNames(), Replaces("altitude_m"), "Give this or altitude_m. ADEME's labels are taken too."
]
# Any input that has them.
Placed = Any


def has_place(given: frozenset[str]) -> bool:
    return bool(given & {"zone", "department"} and given & {"altitude_m", "altitude_class"})


def place_columns(given: frozenset[str]) -> list[str]:
    """The usual fields for what a place still lacks."""
    pairs = {"department": "zone", "altitude_m": "altitude_class"}
    return [usual for usual, other in pairs.items() if given.isdisjoint((usual, other))]


def place_gaps(given: Collection[str], need: str) -> Iterator[Fault]:
    hint = say(PLACES[need])
    if "zone" not in given and "department" not in given:
        detail = say("zone ({}) or department is required.", ", ".join(ZONES))
        yield Fault("/zone", "required", f"{detail} {hint}".strip())
    if "altitude_m" not in given and "altitude_class" not in given:
        detail = say("altitude_m or altitude_class ({}) is required.", ", ".join(ALTITUDE_CLASSES))
        yield Fault("/altitude_m", "required", f"{detail} {hint}".strip())


def locate(given: Placed, rules: RuleSet) -> tuple[str, str]:
    """The climate zone and the altitude class. Each is None where the place lacks it."""
    department, altitude = given.department, given.altitude_m
    zone = rules.zone_by_department[department] if department else given.zone
    return zone, given.altitude_class if altitude is None else ALTITUDE_CLASSES[bisect(rules.altitudes, altitude)]


def faults_of_the_zone(given: Placed) -> list[Fault]:
    """H1 or H2 need only agree with a department, but is no place without one."""
    if given.zone not in WIDE_ZONES or given.department:
        return []
    within = either(zone for zone in ZONES if zone.startswith(given.zone))
    detail = say("{} is not precise enough. Give {}, or the department.", given.zone, within)
    return [Fault("/zone", "unknown_value", detail)]


def restated(field: str, given: Placed, rules: RuleSet) -> str | None:
    """The zone or the altitude class that the other fields of a place give."""
    return dict(zip(("zone", "altitude_class"), locate(given, rules), strict=True)).get(field)


def explain_place(given: Placed, zone: str, altitude: str, working: Working) -> None:
    if given.department and "departments" not in working.cited:
        working.step("departments", "zone = table of departments", zone, "", department=given.department)
        working.branch("row {}", given.department)
    if given.altitude_m is not None and "high_altitude_from" not in working.cited:
        equation = "altitude_class = thresholds at {middle_altitude_from} and {high_altitude_from} m"
        working.step("high_altitude_from", equation, altitude, "", altitude_m=given.altitude_m)


def tbase_of_the_place(given: Placed, rules: RuleSet, working: Working) -> float:
    zone, altitude = locate(given, rules)
    value: float = rules.tables["tbase"].rows[zone][altitude]
    if working.explains:
        explain_place(given, zone, altitude, working)
        working.step("tbase", "Tbase = table of zones and altitudes", value, "°C", zone=zone, altitude_class=altitude)
        working.branch("row {}", f"{zone}, {altitude}")
    return value


def monthly_nref(given: Placed, old_heavy: bool, rules: RuleSet, working: Working) -> tuple[float, ...]:
    (zone, altitude), table = locate(given, rules), rules.nref_table(old_heavy)
    hours: tuple[float, ...] = table.rows[zone][altitude]
    if table.doubtful_rows and f"{zone}.{altitude}" in table.doubtful_rows:
        row = f"{zone}, {altitude}"
        detail = say("The {} hours for {} look odd beside their neighbours; used as printed.", table.section, row)
        working.warn("doubtful_nref_row", detail)
    if working.explains:
        explain_place(given, zone, altitude, working)
        inputs = {"zone": zone, "altitude_class": altitude, "old_heavy_building": old_heavy, "monthly_h": hours}
        working.step(table.section, "Nref = sum of the monthly heating hours", sum(hours), "h", **inputs)
        working.branch("row {}", f"{zone}, {altitude}")
    return hours


def other_zone(department: str, own: str, given: str) -> str:
    return say("Department {} is in zone {}, not {}. Correct one or the other.", department, own, given)
