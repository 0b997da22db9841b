"""The loops and tracers of a DPE's collective hot water (§15.2.3)."""

from math import sqrt
from typing import NamedTuple

from circulator.core import Working, phrase, required, say
from circulator.dpe.dwelling import (
    AREA,
    AREA_TOLERANCE,
    COUNT,
    ENERGY,
    INDIVIDUAL,
    LEVELS,
    SHARED_BY_BUILDINGS,
    Dwelling,
    Kind,
)
from circulator.dpe.nodes import Node
from circulator.dpe.term import BY_CONSUMPTION, Departure, DpeTerm, Part, is_a_share
from circulator.regulation import RuleSet, hot_water_loop, hot_water_need

# The keys are values of enum_bouclage_reseau_ecs_id.
_SYSTEMS = {1: None, 2: "loop", 3: "trace_heating", 4: None}
_HEAT_INTERFACE_UNITS = 4
# A value of enum_cfg_installation_ecs_id.
_TWO_SYSTEMS = 3
# §11.1 gives under 90 kWh a year for each m², even in a studio. A need in Wh is far above.
_MOST_KWH_PER_M2 = 150
_MOST_KWH_OF_A_DWELLING = 20_000


class HotWaterInstallation(NamedTuple):
    path: str
    # None where the file marks neither a loop nor a tracer.
    system: str | None
    # Its values are at the scale of the whole building.
    document: dict[str, object]
    share: float
    share_by_consumption: float | None
    building_levels: float | None = None


def need_kwh(installation: Node, dwelling: Dwelling) -> float:
    """Read the need for hot water. The schema says kWh, and some software writes Wh."""
    written = installation.child("donnee_intermediaire").number("besoin_ecs", ENERGY)
    if written <= _MOST_KWH_OF_A_DWELLING:
        return written
    area = installation.child("donnee_entree").optional_number("surface_habitable", AREA) or dwelling.covered_area()
    is_in_wh = written > _MOST_KWH_PER_M2 * area * dwelling.scale_to_building(area)
    return written / 1000 if is_in_wh else written


def warn_of_heat_recovery(installation: Node, dwelling: Dwelling) -> None:
    is_marked = installation.child("donnee_entree").says_yes("presence_rceg")
    if is_marked or installation.child("donnee_intermediaire").number_or_nan("besoin_ecs_rceg") > 0:
        dwelling.infer(say("The need (besoin_ecs) is taken before the heat that is recovered from grey water (RCEG)."))


def like_flats(given: Node, need: float, dwelling: Dwelling, rules: RuleSet) -> float:
    """Return how many flats an individual installation of a building stands for, when its need is only one flat's."""
    rdim = given.optional_number("rdim", COUNT) or 1.0
    served = given.number_or_nan("nombre_logement")
    if rdim > 1 or not 1 < served < COUNT.highest:
        return max(1.0, rdim)
    # Some software counts them in nombre_logement alone. §11.1 tells whose need it then writes.
    rules.require(*hot_water_need.USES)
    area = given.number("surface_habitable", AREA)
    place = dwelling.place()
    working = Working()
    zone, altitude = place
    if altitude not in rules.tables["tefs"].rows[zone]:
        return 1.0
    nadeq = hot_water_need.adults(area * dwelling.scale_to_building(area), served, "flats", rules, working)
    need_of_all = hot_water_need.yearly_need(nadeq, place, rules, working)
    # The limit lies halfway between one flat's need and that of them all, on a logarithmic scale.
    is_one_flats = need * sqrt(served) < need_of_all
    return served if is_one_flats else 1.0


def _read(dwelling: Dwelling, rules: RuleSet) -> list[HotWaterInstallation]:
    nodes = dwelling.systems("installation_ecs")
    networks = []
    for node in nodes:
        given = node.child("donnee_entree")
        # Some files mark a loop on an individual installation, and count none.
        kind = given.identifier("enum_type_installation_id", 4)
        if kind == INDIVIDUAL:
            continue
        system = _system(given)
        # With neither, the rest serves only to explain a declared value, and cannot be at fault.
        reader = dwelling if system else dwelling.isolated()
        network = _network(node.with_faults(reader.node.faults), system, kind, reader, is_alone=len(nodes) == 1)
        if system or not reader.node.faults:
            networks.append(network)
    if sum(network.system == "loop" for network in networks) > 1:
        dwelling.warn_unconfirmed(say("Each loop has its own circulator. No real file confirms this for several."))
    return networks


def _system(given: Node) -> str | None:
    name = "enum_bouclage_reseau_ecs_id"
    known_faults = len(given.faults)
    ademe_id = given.identifier(name, len(_SYSTEMS))
    if ademe_id == _HEAT_INTERFACE_UNITS and len(given.faults) == known_faults:
        detail = say(
            "This network has a heat interface unit in each flat (MTA, module thermique d'appartement). "
            "The rule for its pump is not known."
        )
        given.fault(name, "unknown_rule", detail)
    return _SYSTEMS[ademe_id]


def _network(node: Node, system: str | None, kind: int, dwelling: Dwelling, is_alone: bool) -> HotWaterInstallation:
    given = node.child("donnee_entree")
    virtual = dwelling.virtual_share(given)
    need = need_kwh(node, dwelling)
    warn_of_heat_recovery(node, dwelling)
    share = virtual * dwelling.own_share(given, "cle_repartition_ecs")
    by_consumption = dwelling.share_by_consumption(node, "ecs")
    if by_consumption:
        by_consumption *= virtual
    if system == "trace_heating":
        return HotWaterInstallation(node.path, system, {"becs_kwh": need / virtual}, share, by_consumption)
    area = given.number("surface_habitable", AREA)
    zone, altitude = dwelling.place()
    if dwelling.kind is Kind.FLAT and given.text("ratio_virtualisation") == "":
        virtual, share = _share_by_area(area, dwelling)
    # Some files mark two systems, and have one.
    has_two_systems = given.number_or_nan("enum_cfg_installation_ecs_id") == _TWO_SYSTEMS and not is_alone
    if kind == SHARED_BY_BUILDINGS:
        dwelling.warn_unconfirmed(say("The loop is shared by several buildings, and is computed for this one alone."))
    network: dict[str, object] = {
        "sh_m2": area * dwelling.scale_to_building(area) / virtual,
        "niv_inst_ecs": int(given.number("nombre_niveau_installation_ecs", LEVELS)),
        "zone": zone,
        "altitude_class": altitude,
        "becs_kwh": need / virtual,
        "rat_ecs": 0.5 if has_two_systems else 1.0,
    }
    building_levels = dwelling.general.number_or_none("nombre_niveau_immeuble")
    return HotWaterInstallation(node.path, system, network, share, by_consumption, building_levels)


def _share_by_area(served_m2: float, dwelling: Dwelling) -> tuple[float, float]:
    """For a flat that gives no ratio, return the scale of its installation and its own share (§17.2.1.1)."""
    flat = dwelling.covered_area()
    building = dwelling.general.optional_number("surface_habitable_immeuble", AREA)
    if not building or building <= flat:
        detail = say(
            "The file gives neither the flat's share (ratio_virtualisation) nor the building's area, so the flat "
            "gets a whole loop."
        )
        dwelling.warn("whole_loop_for_a_flat", detail)
        return 1.0, 1.0
    detail = say(
        "The file does not give the flat's share of the loop (ratio_virtualisation), so its share of the area is taken."
    )
    dwelling.warn("loop_shared_by_area", detail)
    if served_m2 > flat * (1 + AREA_TOLERANCE):
        return 1.0, flat / served_m2
    return flat / building, flat / building


def _parts(network: HotWaterInstallation, rules: RuleSet) -> list[Part]:
    return [Part(network.path, {"system": network.system, **network.document}, network.share)] if network.system else []


def _with_the_buildings_levels(network: HotWaterInstallation) -> HotWaterInstallation:
    if not LEVELS.admits(required(network.building_levels)):
        return network
    return network._replace(document=network.document | {"niv_inst_ecs": network.building_levels})


_DEPARTURES: list[Departure[HotWaterInstallation]] = [
    Departure(
        "building_levels",
        lambda networks, _: say(
            "the building's {:g} levels, where the installation gives {}",
            networks[0].building_levels,
            networks[0].document["niv_inst_ecs"],
        ),
        applies=lambda network: 0 < (network.building_levels or 0) != network.document["niv_inst_ecs"],
        change=_with_the_buildings_levels,
    ),
    Departure(
        *BY_CONSUMPTION,
        applies=lambda network: is_a_share(network.share_by_consumption),
        change=lambda network: network._replace(share=required(network.share_by_consumption)),
    ),
    Departure(
        "unmarked_loop",
        phrase("a loop, which the file does not mark (enum_bouclage_reseau_ecs_id)"),
        applies=lambda network: network.system is None,
        change=lambda network: network._replace(system="loop"),
    ),
]
TERM = DpeTerm(
    name="hot_water_distribution",
    words=phrase("the hot-water distribution"),
    label=phrase("Hot-water distribution"),
    element="auxiliaire_distribution_ecs",
    calculation=hot_water_loop.TERM,
    key="caux_dist_ecs_kwh",
    read=_read,
    parts=_parts,
    departures=_DEPARTURES,
)
