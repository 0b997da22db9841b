"""A place, and what §18.1 to §18.3 give for it."""

from typing import Annotated, Protocol

from circulator.core import Bounds, Equation, Replaces, Templates, Working, label, required, say
from circulator.regulation.place_names import AltitudeClassNames, DepartmentCodes, ZoneNames
from circulator.regulation.rule_sets.rule_set import RuleSet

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


class Placed(Protocol):
    """Any input that has the four fields of a place."""

    @property
    def zone(self) -> str | None: ...
    @property
    def department(self) -> str | None: ...
    @property
    def altitude_m(self) -> float | None: ...
    @property
    def altitude_class(self) -> str | None: ...


def altitude_labels() -> dict[str, str]:
    """Return the altitude classes in the reader's words, for `labelling`."""
    return {name: say(words) for name, words in ALTITUDES_IN_WORDS.items()}


def zone_of(given: Placed, rules: RuleSet) -> str | None:
    return rules.zone_by_department[given.department] if given.department else given.zone


def altitude_class_of(given: Placed, rules: RuleSet) -> str | None:
    return given.altitude_class if given.altitude_m is None else rules.altitude_class(given.altitude_m)


def locate(given: Placed, rules: RuleSet) -> tuple[str, str]:
    """Return the climate zone and the altitude class of a place that has been checked."""
    return required(zone_of(given, rules)), required(altitude_class_of(given, rules))


def explain_place(given: Placed, zone: str, altitude: str, working: Working) -> None:
    if given.department and "departments" not in working.cited:
        working.step("departments", Equation("zone = table of departments"), zone, "", department=given.department)
        working.branch("row {}", given.department)
    if given.altitude_m is not None and "high_altitude_from" not in working.cited:
        equation = Equation("altitude_class = thresholds at {middle_altitude_from} and {high_altitude_from} m")
        working.step("high_altitude_from", equation, altitude, "", altitude_m=given.altitude_m)


def tbase_of_the_place(given: Placed, rules: RuleSet, working: Working) -> float:
    zone, altitude = locate(given, rules)
    value: float = rules.tables["tbase"].rows[zone][altitude]
    if working.explains:
        explain_place(given, zone, altitude, working)
        value = working.step(
            "tbase", Equation("Tbase = table of zones and altitudes"), value, "°C", zone=zone, altitude_class=altitude
        )
        working.branch("row {}", f"{zone}, {altitude}")
    return value


def monthly_nref(given: Placed, old_heavy: bool, rules: RuleSet, working: Working) -> tuple[float, ...]:
    (zone, altitude) = locate(given, rules)
    table = rules.nref_table(old_heavy)
    hours: tuple[float, ...] = table.rows[zone][altitude]
    if table.doubtful_rows and f"{zone}.{altitude}" in table.doubtful_rows:
        row = f"{zone}, {label(altitude)}"
        detail = say("The {} hours for {} look odd beside their neighbours; used as printed.", table.section, row)
        working.warn("doubtful_nref_row", detail)
    if working.explains:
        explain_place(given, zone, altitude, working)
        inputs = {"zone": zone, "altitude_class": altitude, "old_heavy_building": old_heavy, "monthly_h": hours}
        working.step(table.section, Equation("Nref = sum of the monthly heating hours"), sum(hours), "h", **inputs)
        working.branch("row {}", f"{zone}, {altitude}")
    return hours
