"""The checks of a place: that it is whole, that its fields agree, and that a table has a row for it."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial
from typing import Any

from circulator.core import Derivation, Fault, either, phrase, say
from circulator.core.presence import FieldGroup
from circulator.regulation.climate import Placed, altitude_class_of, zone_of
from circulator.regulation.identifiers import ALTITUDE_CLASSES, WIDE_ZONES, ZONES
from circulator.regulation.rule_sets.rule_set import RuleSet, Table


def usual_fields_lacking(names: Collection[str]) -> list[str]:
    """List what a place still lacks, by the fields that people usually give."""
    alternatives = {"department": "zone", "altitude_m": "altitude_class"}
    return [usual for usual, other in alternatives.items() if usual not in names and other not in names]


def _gaps(names: Collection[str], advice: str = "") -> Iterator[Fault]:
    lacking = usual_fields_lacking(names)
    if "department" in lacking:
        detail = say("{label[zone]} ({}) or {label[department]} is required.", ", ".join(ZONES))
        yield Fault("/zone", "required", f"{detail} {say(advice)}".strip())
    if "altitude_m" in lacking:
        detail = say("{label[altitude_m]} or {label[altitude_class]} ({}) is required.", ", ".join(ALTITUDE_CLASSES))
        yield Fault("/altitude_m", "required", f"{detail} {say(advice)}".strip())


# A calculation that needs a place lists one of these. They differ only in their advice.
PLACE = FieldGroup("a place", _gaps)
PLACE_OR_TBASE = FieldGroup(
    "a place or tbase_c", partial(_gaps, advice=phrase("{label[tbase_c]} may replace the place."))
)
PLACE_FOR_NREF = FieldGroup("a place for Nref", partial(_gaps, advice=phrase("Consumption needs a place, for Nref.")))
PLACES = (PLACE, PLACE_OR_TBASE, PLACE_FOR_NREF)


def _includes(zone: str, zone_of_the_department: str) -> bool:
    """Tell whether a zone is the department's, or a wider one around it, as H1 is around H1a."""
    return zone_of_the_department.startswith(zone)


def _other_zone(given: Placed, name: str, zone: str, source: str) -> str:
    return say("Department {} is in zone {}, not {}. Correct one or the other.", given.department, zone, given.zone)


DERIVATIONS: Mapping[str, Derivation[Any, RuleSet]] = {
    "zone": Derivation(zone_of, matches=_includes, mismatch=_other_zone),
    "altitude_class": Derivation(altitude_class_of),
}


def faults_of_the_zone(given: Placed) -> list[Fault]:
    """Refuse H1 or H2 without a department, since each stands for several zones."""
    if given.zone not in WIDE_ZONES or given.department:
        return []
    within = either(zone for zone in ZONES if _includes(given.zone, zone))
    detail = say("{} is not precise enough. Give {}, or the department.", given.zone, within)
    return [Fault("/zone", "unknown_value", detail)]


def missing_row(given: Placed, table: Table, rules: RuleSet) -> tuple[str, str] | None:
    """Return the zone and the altitude class of a whole place, if the table has no row for them."""
    zone = zone_of(given, rules)
    altitude = altitude_class_of(given, rules)
    if zone and altitude and zone in table.rows and altitude not in table.rows[zone]:
        return zone, altitude
    return None


def altitude_pointer(given: Placed) -> str:
    return "/altitude_class" if given.altitude_m is None else "/altitude_m"
