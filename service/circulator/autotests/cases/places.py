"""The places of the cases: each department, each row of a climate table, and the thresholds of altitude."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from circulator.autotests.cases.branch import Branch, Document, Filler, NoSuchCaseError, around
from circulator.core import say
from circulator.regulation.climate import ALTITUDES_IN_WORDS
from circulator.regulation.identifiers import ALTITUDE_CLASSES, DEPARTMENTS
from circulator.regulation.rule_sets.rule_set import RuleSet, Table

# Corsica's former code is taken by the service, but is not in the text, so an engine need not know it.
_DEPARTMENTS = [code for code in DEPARTMENTS if code != "20"]


class Place(NamedTuple):
    """The parts of a place that a branch fixes. The rest is drawn."""

    department: str | None = None
    zone: str | None = None
    altitude_m: float | None = None
    altitude_class: str | None = None


ANYWHERE = Place()


def place_branches(rules: RuleSet, inputs: Callable[..., Document]) -> Iterator[Branch]:
    """Yield a branch for each department and each threshold of altitude. `inputs` takes a filler and a `place`."""
    for code in _DEPARTMENTS:
        covers = say("Department {} in zone {}", code, rules.zone_by_department[code])
        yield Branch(f"department-{code}", covers, partial(inputs, place=Place(department=code)))
    for name, threshold in zip(("middle", "high"), rules.altitudes, strict=True):
        for side, altitude, words in around(threshold, "m"):
            place = Place(altitude_m=altitude)
            yield Branch(f"altitude-{side}-{name}", say("An altitude {}", words), partial(inputs, place=place))
    yield Branch(
        "altitude-below-sea", say("An altitude below sea level"), partial(inputs, place=Place(altitude_m=-1.37))
    )


def row_branches(name: str, subject: str, table: Table, inputs: Callable[..., Document]) -> Iterator[Branch]:
    """Yield a branch for each zone and altitude class of a table. `subject` says which values the table gives."""
    for zone, row in table.rows.items():
        for altitude_class in row:
            covers = say("{} in zone {} {}", subject, zone, say(ALTITUDES_IN_WORDS[altitude_class]))
            place = Place(zone=zone, altitude_class=altitude_class)
            yield Branch(f"{name}-{zone}-{altitude_class}", covers, partial(inputs, place=place))


def place_inputs(place: Place, table: Table, rules: RuleSet, filler: Filler) -> Document:
    """Draw a department and an altitude for which `table` has a row."""
    fixed_zone = rules.zone_by_department[place.department] if place.department else place.zone
    fixed_class = place.altitude_class if place.altitude_m is None else rules.altitude_class(place.altitude_m)
    rows = [
        (zone, altitude_class)
        for zone, row in table.rows.items()
        for altitude_class in row
        if fixed_zone in (None, zone) and fixed_class in (None, altitude_class)
    ]
    if not rows:
        raise NoSuchCaseError
    altitude_class = filler.choice("altitude_class", list(dict.fromkeys(name for _, name in rows)))
    zone = filler.choice("zone", [zone for zone, name in rows if name == altitude_class])
    altitude = _altitude(altitude_class, rules, filler) if place.altitude_m is None else place.altitude_m

    departments = [code for code in _DEPARTMENTS if rules.zone_by_department[code] == zone]
    if not departments:
        return {"zone": zone, "altitude_m": altitude}
    return {"department": place.department or filler.choice("department", departments), "altitude_m": altitude}


def _altitude(altitude_class: str, rules: RuleSet, filler: Filler) -> float:
    """Draw an altitude well within its class."""
    middle, high = rules.altitudes
    limits = (0, middle, high, high + 800)
    position = ALTITUDE_CLASSES.index(altitude_class)
    lowest, highest = limits[position : position + 2]
    margin = (highest - lowest) / 50
    return filler.number("altitude_m", (lowest + margin, highest - margin))
