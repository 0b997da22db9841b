"""What makes a building unfit for a calculation: missing fields, rival sources, values that clash."""

from collections.abc import Iterator
from functools import lru_cache

from circulator.regulation.building import RANGES, Building, Quantity, locate
from circulator.regulation.faults import Fault
from circulator.regulation.rule_set import RuleSet
from circulator.regulation.vocabulary import ALTITUDE_CLASSES, DEPARTMENTS, EMITTERS, TEMPERATURES, ZONES

PLACE_FIELDS = ("zone", "department", "altitude_m", "altitude_class")

_NAMES = {
    "emitters": EMITTERS,
    "distribution_temperature": TEMPERATURES,
    "zone": ZONES,
    "department": DEPARTMENTS,
    "altitude_class": ALTITUDE_CLASSES,
}
# A field, and the fields that would have no effect beside it.
_REPLACES = {
    "zone": ("department",),
    "altitude_class": ("altitude_m",),
    "tbase_c": PLACE_FIELDS,
    "lem_m": ("niv_inst_ch",),
    "delta_pemnom_kpa": ("lem_m", "niv_inst_ch", "emitters"),
    "pnc_kw": ("gv_w_per_k", "tbase_c"),
    "qvemnom_m3_per_h": ("pnc_kw", "gv_w_per_k", "tbase_c", "rat", "distribution_temperature"),
}
# What each value is computed from, unless the caller gives it.
_DERIVES_FROM = {
    "lem_m": ("sh_m2", "niv_inst_ch", "emitters"),
    "delta_pemnom_kpa": ("lem_m", "emitters"),
    "tbase_c": ("place",),
    "pnc_kw": ("gv_w_per_k", "tbase_c"),
    "qvemnom_m3_per_h": ("pnc_kw", "distribution_temperature"),
    "lem": ("lem_m",),
    "delta_pemnom": ("delta_pemnom_kpa",),
    "qv": ("qvemnom_m3_per_h",),
    "pcircem": ("sh_m2", "delta_pemnom_kpa", "qvemnom_m3_per_h"),
    "consumption": ("pcircem", "place"),
}


def field_faults(building: Building) -> Iterator[Fault]:
    """Each field on its own, for a building that no schema has read."""
    for field, value in building._asdict().items():
        if value is None and Building._field_defaults[field] is None:
            continue
        if field in RANGES:
            if isinstance(value, bool) or not isinstance(value, int | float) or not RANGES[field].admits(value):
                yield Fault(f"/{field}", "out_of_range", f"Must be {RANGES[field]}.")
        elif field in _NAMES:
            several = field in ("emitters", "distribution_temperature") and isinstance(value, tuple | list)
            if not value or any(name not in _NAMES[field] for name in (value if several else [value])):
                yield Fault(f"/{field}", "unknown_value", f"Must be among {', '.join(_NAMES[field])}.")
            elif field == "emitters" and not several:
                yield Fault("/emitters", "wrong_type", "Must be a tuple of names.")
        elif not isinstance(value, bool):
            yield Fault(f"/{field}", "wrong_type", "Must be True or False.")


@lru_cache(maxsize=1024)
def shape_faults(quantity: Quantity, given: frozenset[str]) -> tuple[Fault, ...]:
    """Conflicts and gaps, which depend only on the names of the fields that were given."""
    conflicts = [
        Fault(f"/{field}", "conflict", f"{field} and {rival} are two sources for one value. Give only one of them.")
        for field, rivals in _REPLACES.items()
        for rival in rivals
        if field in given and rival in given
    ]
    needed = dict.fromkeys(_gaps(quantity, given))
    gaps = [Fault(f"/{field}", "required", _required(field)) for field in needed if field != "place"]
    # Half a place is a fault only where a place is used.
    return (*conflicts, *gaps, *(_place_gaps(quantity, given) if "place" in needed else ()))


def _gaps(name: str, given: frozenset[str]) -> Iterator[str]:
    if name in given:
        return
    if name not in _DERIVES_FROM:
        yield name
    for source in _DERIVES_FROM.get(name, ()):
        yield from _gaps(source, given)


def _required(field: str) -> str:
    allowed = RANGES.get(field) or f"one or more of {', '.join(_NAMES[field])}"
    return f"{field} is required: {allowed}."


def _place_gaps(quantity: Quantity, given: frozenset[str]) -> Iterator[Fault]:
    otherwise = (
        "Consumption needs a place, for Nref." if quantity == "consumption" else "tbase_c may replace the place."
    )
    if given.isdisjoint(("zone", "department")):
        yield Fault("/zone", "required", f"zone ({', '.join(ZONES)}) or department is required. {otherwise}")
    if given.isdisjoint(("altitude_m", "altitude_class")):
        classes = ", ".join(ALTITUDE_CLASSES)
        yield Fault("/altitude_m", "required", f"altitude_m or altitude_class ({classes}) is required. {otherwise}")


def value_faults(quantity: Quantity, building: Building, rule_set: RuleSet) -> list[Fault]:
    """Values that are each in range but clash with one another or with the rule set."""
    faults = []
    if building.tbase_c is not None and building.tbase_c >= (indoor := rule_set.values["indoor_temperature"]):
        faults.append(Fault("/tbase_c", "out_of_range", f"Must be below the indoor temperature, {indoor:g} °C."))
    if building.dwelling_sh_m2 is not None:
        if building.sh_m2 is not None and building.dwelling_sh_m2 > building.sh_m2:
            detail = "Must be at most sh_m2, which is then the area of the whole building."
            faults.append(Fault("/dwelling_sh_m2", "out_of_range", detail))
        if not building.external_circulator:
            detail = "false applies to an individual installation, and dwelling_sh_m2 to a collective one. Give one."
            faults.append(Fault("/external_circulator", "conflict", detail))
    if quantity == "consumption" and (place := locate(building, rule_set)):
        zone, altitude_class = place
        table = rule_set.nref_table(building.old_heavy_building)
        if altitude_class not in table.rows[zone]:
            detail = (
                f"{table.section} gives no Nref for {zone}, {altitude_class}, only for "
                f"{', '.join(table.rows[zone]) or 'other zones'}. Pcircem can be computed there, consumption cannot."
            )
            faults.append(Fault("/altitude_class" if building.altitude_m is None else "/altitude_m", "no_nref", detail))
    return faults
