"""The fans of a DPE's ventilation (§5). pvent_moy counts only if it was typed in: some software writes 0 or 1 there."""

from typing import NamedTuple

from circulator.core import phrase, positive, required, say
from circulator.dpe.dwelling import AREA, Dwelling, Kind
from circulator.dpe.nodes import Node, unless_nan
from circulator.dpe.term import Departure, DpeTerm, Part, is_a_share
from circulator.regulation import RuleSet, ventilation
from circulator.regulation.identifiers import ADEME_VENTILATION_IDS, FAN_FAMILY_BY_ADEME_ID, UNDATED_FAN_IDS

# enum_methode_saisie_pvent_moy_id has three values: the table, the fan's plate or papers, and a thermal study.
_BY_THE_TABLE = 1
_METHODS = 3
_POWER = positive(1e7)
_KEY = "cle_repartition_ventilation"


class VentilationFan(NamedTuple):
    path: str
    ademe_id: int
    # The DPE counts this part of it.
    share: float
    # The power is known only where it was typed in. The table's inputs are then None.
    power_w: float | None = None
    building_kind: str | None = None
    # A house needs none.
    area_m2: float | None = None
    # None where the id carries its own period.
    after_2012: bool | None = None
    # A flat's share that a building's DPE gives, and should not use.
    stray_key: float | None = None
    # The file's own pvent_moy, times the share that this DPE counts of it.
    written_w: float | None = None
    # For a hybrid in flats, this is its id's own Qvarepconv, over the one that §5 gives all hybrids.
    own_flow_ratio: float | None = None


def _read(dwelling: Dwelling, rules: RuleSet) -> list[VentilationFan]:
    nodes = dwelling.systems("ventilation")
    fans = []
    by_the_table = {}
    for node in nodes:
        given = node.child("donnee_entree")
        ademe_id = given.identifier("enum_type_ventilation_id", len(ADEME_VENTILATION_IDS))
        if power := _typed_power(node, has_fan=ademe_id in FAN_FAMILY_BY_ADEME_ID):
            fans.append(VentilationFan(node.path, ademe_id, dwelling.own_share(given, _KEY), power))
        elif ademe_id in FAN_FAMILY_BY_ADEME_ID:
            by_the_table[node] = ademe_id
    if by_the_table and (dwelling.kind is not Kind.HOUSE or len(nodes) > 1):
        total = sum(node.child("donnee_entree").number("surface_ventile", AREA) for node in nodes)
    else:
        total = None
    return fans + [_of_the_table(node, ademe_id, total, dwelling, rules) for node, ademe_id in by_the_table.items()]


def _typed_power(node: Node, has_fan: bool) -> float | None:
    given = node.child("donnee_entree")
    found = node.child("donnee_intermediaire")
    method = "enum_methode_saisie_pvent_moy_id"
    if given.text(method) == "" or given.identifier(method, _METHODS) == _BY_THE_TABLE:
        return None
    return found.number("pvent_moy", _POWER) if has_fan or found.number_or_nan("pvent_moy") > 0 else None


def _of_the_table(
    node: Node, ademe_id: int, total_m2: float | None, dwelling: Dwelling, rules: RuleSet
) -> VentilationFan:
    """Read a fan whose power comes from the table.

    `total_m2` is the area of all the systems. It is None for a house's only one, which needs no area.
    """
    given = node.child("donnee_entree")
    after_2012 = given.flag("ventilation_post_2012") if ademe_id in UNDATED_FAN_IDS else None
    share = dwelling.isolated().own_share(given.with_faults([]), _KEY)
    written = unless_nan(share * node.child("donnee_intermediaire").number_or_nan("pvent_moy"))
    fan = VentilationFan(node.path, ademe_id, 1.0, building_kind="house", after_2012=after_2012, written_w=written)
    if total_m2 is None:
        return fan
    area = given.number("surface_ventile", AREA)
    if dwelling.kind is Kind.HOUSE:
        dwelling.warn_unconfirmed(say("A house's systems are weighted by area. No real file confirms this."))
        return fan._replace(share=area / total_m2)
    is_the_flats = dwelling.scale_to_building(total_m2) != 1
    return fan._replace(
        share=1.0 if is_the_flats else dwelling.own_share(given, _KEY),
        building_kind="flats",
        area_m2=area,
        stray_key=given.number_or_none(_KEY) if dwelling.kind is Kind.BUILDING else None,
        own_flow_ratio=_own_flow_ratio(ademe_id, rules) if FAN_FAMILY_BY_ADEME_ID[ademe_id] == "hybrid" else None,
    )


def _own_flow_ratio(ademe_id: int, rules: RuleSet) -> float:
    rules.require("qvarep_conv", "hybrid_fan_flow")
    return float(rules.tables["qvarep_conv"].rows[str(ademe_id)]) / rules.values["hybrid_fan_flow"]


def _parts(fan: VentilationFan, rules: RuleSet) -> list[Part]:
    document: dict[str, object] = {
        "ventilation_type": fan.ademe_id,
        "building_kind": fan.building_kind,
        "sh_m2": fan.area_m2,
        "after_2012": fan.after_2012,
        "fan_power_w": fan.power_w,
    }
    return [Part(fan.path, document, fan.share)]


_DEPARTURES: list[Departure[VentilationFan]] = [
    Departure(
        "other_fan_period",
        phrase("the other period than the one that the file gives (ventilation_post_2012)"),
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
        applies=lambda fan: is_a_share(fan.stray_key),
        change=lambda fan: fan._replace(share=required(fan.stray_key)),
    ),
    Departure(
        "hybrid_own_flow",
        phrase("the Qvarepconv of the hybrid's own id, in place of the one that §5 gives all hybrids"),
        applies=lambda fan: bool(fan.own_flow_ratio),
        change=lambda fan: fan._replace(area_m2=required(fan.own_flow_ratio) * (fan.area_m2 or 0)),
    ),
    Departure(
        "pvent_moy_as_written",
        phrase("the file's own mean power (pvent_moy), in place of the table's"),
        applies=lambda fan: (fan.written_w or 0) > 0,
        change=lambda fan: fan._replace(power_w=fan.written_w, share=1.0),
    ),
]
TERM = DpeTerm(
    name="ventilation",
    words=phrase("the fans"),
    label=phrase("Ventilation"),
    element="auxiliaire_ventilation",
    calculation=ventilation.TERM,
    key="caux_vent_kwh",
    read=_read,
    parts=_parts,
    departures=_DEPARTURES,
)
