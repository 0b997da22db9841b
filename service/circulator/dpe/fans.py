"""The fans of a DPE's ventilation (§5). Its own pvent_moy is not read: some software writes 0 or 1 there."""

from math import nan
from typing import NamedTuple

from circulator.core import phrase, say
from circulator.dpe.dwelling import AREA, Dwelling, Kind
from circulator.dpe.term import Departure, DpeTerm, Part
from circulator.regulation import RuleSet, ventilation
from circulator.regulation.identifiers import ADEME_VENTILATION_IDS, FAN_FAMILY_BY_ADEME_ID, UNDATED_FAN_IDS


class Fan(NamedTuple):
    path: str
    ademe_id: int
    building_kind: str
    # A house needs none.
    area_m2: float | None
    # None where the id carries its own period.
    after_2012: bool | None
    # The part of it that the DPE counts.
    share: float
    # A flat's share that a building's DPE gives, and should not use. NaN without one.
    stray_key: float


def _read(dwelling: Dwelling, rules: RuleSet) -> list[Fan]:
    systems = [(node.path, node.child("donnee_entree")) for node in dwelling.systems("ventilation")]
    ids = [given.identifier("enum_type_ventilation_id", len(ADEME_VENTILATION_IDS)) for _, given in systems]
    if FAN_FAMILY_BY_ADEME_ID.keys().isdisjoint(ids):
        return []
    is_house, is_alone = dwelling.kind is Kind.HOUSE, len(systems) == 1
    areas = [None if is_house and is_alone else given.number("surface_ventile", AREA) for _, given in systems]
    total, fans = sum(filter(None, areas)), []
    for (path, given), ademe_id, area in zip(systems, ids, areas, strict=True):
        if ademe_id not in FAN_FAMILY_BY_ADEME_ID:
            continue
        after_2012 = given.flag("ventilation_post_2012") if ademe_id in UNDATED_FAN_IDS else None
        if is_house:
            if not is_alone:
                dwelling.doubt(say("A house's systems are weighted by area. No real file confirms this."))
            fans.append(Fan(path, ademe_id, "house", None, after_2012, area / total if area else 1.0, nan))
            continue
        is_the_flats = dwelling.scale_to_building(total) != 1
        share = 1.0 if is_the_flats else dwelling.own_share(given, "cle_repartition_ventilation")
        key = given.hint("cle_repartition_ventilation") if dwelling.kind is Kind.BUILDING else nan
        fans.append(Fan(path, ademe_id, "flats", area, after_2012, share, key))
    return fans


def _parts(fan: Fan, rules: RuleSet) -> list[Part]:
    kind = {"ventilation_type": fan.ademe_id, "building_kind": fan.building_kind}
    return [Part(fan.path, {**kind, "sh_m2": fan.area_m2, "after_2012": fan.after_2012}, fan.share)]


_DEPARTURES: list[Departure[Fan]] = [
    Departure(
        "other_fan_period",
        phrase("the other period than that of ventilation_post_2012"),
        applies=lambda fan: fan.after_2012 is not None,
        change=lambda fan: fan._replace(after_2012=not fan.after_2012),
    ),
    Departure(
        "house_fan_in_a_flat",
        phrase("the watts of a house, which §17.2.1.2 gives a flat's own fan"),
        applies=lambda fan: fan.building_kind == "flats",
        change=lambda fan: fan._replace(building_kind="house"),
    ),
    Departure(
        "one_flat_of_the_building",
        phrase("one flat's share of the fans, although the DPE is the building's"),
        applies=lambda fan: 0 < fan.stray_key < 1,
        change=lambda fan: fan._replace(share=fan.stray_key),
    ),
]
TERM = DpeTerm(
    name="ventilation",
    words=phrase("the fans"),
    element="auxiliaire_ventilation",
    calculation=ventilation.TERM,
    key="caux_vent_kwh",
    read=_read,
    parts=_parts,
    departures=_DEPARTURES,
)
