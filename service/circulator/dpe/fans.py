"""The fans of a DPE's ventilation (§5). Its own pvent_moy is not read: some software writes 0 or 1 there."""

from collections.abc import Iterator
from math import nan
from typing import NamedTuple

from circulator.core import say
from circulator.dpe.dwelling import AREA, Dwelling
from circulator.dpe.model import Kind, Outcome, Run
from circulator.regulation import RuleSet
from circulator.regulation.ventilation import TERM
from circulator.regulation.vocabulary import ADEME_VENTILATION_IDS, FAN_FAMILY_BY_ADEME_ID, UNDATED_FAN_IDS


class Fan(NamedTuple):
    path: str
    system: dict[str, object]
    # The part of it that the DPE counts.
    share: float
    is_one_of_several: bool
    # A flat's share that a building's DPE gives, and should not use. NaN without one.
    stray_key: float


def read_fans(dwelling: Dwelling, rules: RuleSet) -> list[Fan]:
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
            share = area / total if area else 1.0
        else:
            is_the_flats = dwelling.scale_to_building(total) != 1
            share = 1.0 if is_the_flats else dwelling.own_share(given, "cle_repartition_ventilation")
        key = given.hint("cle_repartition_ventilation") if dwelling.kind is Kind.BUILDING else nan
        system: dict[str, object] = {
            "ventilation_type": ademe_id,
            "building_kind": "house" if is_house else "flats",
            "sh_m2": None if is_house else area,
            "after_2012": after_2012,
        }
        fans.append(Fan(path, system, share, is_house and not is_alone, key))
    return fans


def outcome(fans: list[Fan], run: Run) -> Outcome:
    found = Outcome()
    for fan in fans:
        system = fan.system
        if "other_fan_period" in run.reading and system["after_2012"] is not None:
            system = system | {"after_2012": not system["after_2012"]}
        if "house_fan_in_a_flat" in run.reading:
            system = system | {"building_kind": "house"}
        share = fan.stray_key if "one_flat_of_the_building" in run.reading and 0 < fan.stray_key < 1 else fan.share
        found.add(fan.path, TERM, system, "caux_vent_kwh", share, run)
        if fan.is_one_of_several:
            found.warn(
                "unconfirmed_reading", say("A house's systems are weighted by area. No real file confirms this.")
            )
    return found


def other_readings(fans: list[Fan], rules: RuleSet) -> Iterator[tuple[str, str]]:
    if any(fan.system["after_2012"] is not None for fan in fans):
        yield "other_fan_period", say("the other period than that of ventilation_post_2012")
    if any(fan.system["building_kind"] == "flats" for fan in fans):
        yield "house_fan_in_a_flat", say("the watts of a house, which §17.2.1.2 gives a flat's own fan")
    if any(0 < fan.stray_key < 1 for fan in fans):
        yield "one_flat_of_the_building", say("one flat's share of the fans, although the DPE is the building's")
