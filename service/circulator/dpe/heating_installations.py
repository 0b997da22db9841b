"""The heating installations that have a circulator, as the file states them."""

from math import isclose, isnan
from typing import NamedTuple

from circulator.core import say
from circulator.dpe.dwelling import AREA, COUNT, FABRIC_LOSSES, GV, INDIVIDUAL, LEVELS, SHARE, Dwelling, Kind
from circulator.dpe.generator_ids import HEAT_WATER, HEATING_IDS
from circulator.dpe.nodes import Node, unless_nan
from circulator.regulation.identifiers import (
    ADEME_DUCTED_AIR_ID,
    ADEME_EMITTER_IDS,
    ADEME_OTHER_EQUIPMENT_ID,
    ADEME_STOVE_IDS,
    EMITTER_BY_ADEME_ID,
)

# Of the values of enum_cfg_installation_ch_id, some have a row in main_system_share, and some have solar heating.
CONFIGURATIONS = 11
BACK_UPS = {3: "stove", 7: "stove", 9: "stove", 5: "stove_and_electric_bathroom"}
WITH_SOLAR = (2, 7)
_WATER_EMITTERS = EMITTER_BY_ADEME_ID.keys() - {ADEME_DUCTED_AIR_ID}
# The keys are values of enum_temp_distribution_ch_id.
_TEMPERATURES = {1: None, 2: "low", 3: "medium", 4: "high"}
# In enum_classe_inertie_id, these are très lourde and lourde.
_HEAVY = (1, 2)
# Values of enum_lien_generateur_emetteur_id.
MAIN_LINK = 1
_TOP_UP_LINK = 2


class WetEmitter(NamedTuple):
    ademe_id: int
    # None where the file says that there is no network.
    temperature: str | None
    area_m2: float | None


class Installation(NamedTuple):
    path: str
    heated_area_m2: float
    levels: int
    # An old schema has no levels for the installation, and those of the dwelling stand in.
    levels_stand_in: bool
    emitters: tuple[WetEmitter, ...]
    # A back-up stove counts as neither of these.
    has_dry_emitter: bool
    has_dry_top_up: bool
    emitter_area_m2: float
    is_individual: bool
    configuration: int
    solar_share: float | None
    # A sampled installation stands for several like flats. `rdim` is as it is written, whether or not it is used.
    is_sampled: bool
    rdim: float
    repartition_key: float | None
    # The dwelling's share by the file's own results. They serve only to explain a difference.
    share_by_need: float | None
    share_by_consumption: float | None


class Premises(NamedTuple):
    kind: Kind
    covered_area_m2: float
    # Only a flat that is derived from a building has this.
    flat_area_m2: float | None
    scale_to_building: float
    installation_count: int
    flats: float | None
    gv_w_per_k: float
    # What the file's own parts of GV add up to, and the air renewal if they show that GV leaves it out.
    gv_by_parts_w_per_k: float
    air_renewal_left_out_w_per_k: float
    zone: str
    altitude_class: str
    old_walls: bool
    old_heavy_building: bool
    engine: str

    @property
    def gv_is_unlike_its_parts(self) -> bool:
        parts = self.gv_by_parts_w_per_k
        return parts > 0 and not parts / 2 <= self.gv_w_per_k <= 2 * parts


def read_installations(dwelling: Dwelling) -> list[tuple[Installation, Premises]]:
    """Read each installation that has a circulator. The premises are read only when there is a circulator."""
    nodes = dwelling.systems("installation_chauffage")
    if not (installations := [each for node in nodes if (each := _installation(node, dwelling))]):
        return []
    premises = _premises(dwelling, nodes)
    return [(installation, premises) for installation in installations]


def solar_share(installation: Node, given: Node) -> float | None:
    computed = installation.child("donnee_intermediaire").optional_number("fch", SHARE)
    return computed or given.optional_number("fch_saisi", SHARE)


def _installation(node: Node, dwelling: Dwelling) -> Installation | None:
    all_emitters = [emitter.child("donnee_entree") for emitter in node.collection("emetteur_chauffage")]
    if not all_emitters:
        detail = say("An installation needs an emitter.")
        node.fault("emetteur_chauffage_collection/emetteur_chauffage", "required", detail)
    ids = [emitter.identifier("enum_type_emission_distribution_id", len(ADEME_EMITTER_IDS)) for emitter in all_emitters]
    if ADEME_OTHER_EQUIPMENT_ID in ids:
        _warn_of_water_emitters(dict(zip(all_emitters, ids, strict=True)), node, dwelling)
    if EMITTER_BY_ADEME_ID.keys().isdisjoint(ids):
        return None
    areas = [emitter.number_or_nan("surface_chauffee") for emitter in all_emitters]
    emitters = tuple(
        WetEmitter(ademe_id, _temperature(emitter), unless_nan(area))
        for emitter, ademe_id, area in zip(all_emitters, ids, areas, strict=True)
        if ademe_id in EMITTER_BY_ADEME_ID
    )
    given = node.child("donnee_entree")
    kind = dwelling.kind
    configuration = given.identifier("enum_cfg_installation_ch_id", CONFIGURATIONS)
    is_individual = given.identifier("enum_type_installation_id", 4) == INDIVIDUAL
    solar = solar_share(node, given) if configuration in WITH_SOLAR else None
    area = given.number("surface_chauffee", AREA)
    is_sampled = is_individual and kind.covers_building
    has_an_old_schema = dwelling.schema is not None and dwelling.schema < 2
    stands_in = has_an_old_schema and given.text("nombre_niveau_installation_ch") == ""
    if not stands_in:
        levels = given.number("nombre_niveau_installation_ch", LEVELS)
    elif kind.covers_building and not is_individual:
        levels = dwelling.general.number("nombre_niveau_immeuble", LEVELS)
    else:
        levels = dwelling.general.number("nombre_niveau_logement", LEVELS)
    back_up_ids = ADEME_STOVE_IDS if configuration in BACK_UPS else ()
    dry_links = {
        _link(emitter)
        for emitter, ademe_id in zip(all_emitters, ids, strict=True)
        if ademe_id not in EMITTER_BY_ADEME_ID and ademe_id not in back_up_ids
    }
    # These two can be at fault only where they count. Elsewhere they serve only to explain a difference.
    rdim = (given.optional_number("rdim", COUNT) or 1.0) if is_sampled else given.number_or_nan("rdim")
    if kind is Kind.DERIVED_FLAT:
        key = given.optional_number("cle_repartition_ch", SHARE)
    else:
        key = given.number_or_nan("cle_repartition_ch")
    return Installation(
        path=node.path,
        heated_area_m2=area,
        levels=int(levels),
        levels_stand_in=stands_in,
        emitters=emitters,
        has_dry_emitter=bool(dry_links - {_TOP_UP_LINK}),
        has_dry_top_up=_TOP_UP_LINK in dry_links,
        emitter_area_m2=sum(areas),
        is_individual=is_individual,
        configuration=configuration,
        solar_share=solar,
        is_sampled=is_sampled,
        rdim=rdim,
        repartition_key=key,
        share_by_need=_share_by_need(node, dwelling) if kind is Kind.BUILDING else None,
        share_by_consumption=dwelling.share_by_consumption(node, "ch"),
    )


def _temperature(emitter: Node) -> str | None:
    return _TEMPERATURES[emitter.identifier("enum_temp_distribution_ch_id", len(_TEMPERATURES))]


def _link(given: Node) -> float:
    """Return the link by which a generator and its emitters know each other."""
    written = given.number_or_nan("enum_lien_generateur_emetteur_id")
    return MAIN_LINK if isnan(written) else written


def _is_heavy(dwelling: Dwelling) -> bool:
    return dwelling.node.child("enveloppe").child("inertie").identifier("enum_classe_inertie_id", 4) in _HEAVY


def _share_by_need(installation: Node, dwelling: Dwelling) -> float | None:
    need = installation.with_faults([]).child("donnee_intermediaire").number_or_nan("besoin_ch")
    return unless_nan(dwelling.result("apport_et_besoin", "besoin_ch") / need) if need else None


def _warn_of_water_emitters(emitters: dict[Node, int], installation: Node, dwelling: Dwelling) -> None:
    """Warn where "other equipment" may be a heated wall. Its link tells that from an insert beside a boiler."""
    generators = [
        generator.child("donnee_entree")
        for generator in installation.with_faults([]).collection("generateur_chauffage")
    ]
    on_water = {
        _link(generator) for generator in generators if generator.number_or_nan(HEATING_IDS.element) in HEAT_WATER
    }
    on_water |= {_link(emitter) for emitter, kind in emitters.items() if kind in _WATER_EMITTERS}
    if any(kind == ADEME_OTHER_EQUIPMENT_ID and _link(emitter) in on_water for emitter, kind in emitters.items()):
        detail = say(
            "An emitter of id 41, other equipment, is fed by a generator that heats water. It may be a heated wall, "
            "with a circulator. None is counted for it."
        )
        dwelling.warn("other_emitter_on_water", detail)


def _premises(dwelling: Dwelling, installations: list[Node]) -> Premises:
    losses = dwelling.node.child("sortie").child("deperdition")
    is_derived = dwelling.kind is Kind.DERIVED_FLAT
    gv = losses.number("deperdition_enveloppe", GV)
    covered = dwelling.covered_area()
    flat_area = dwelling.flat_area() if is_derived else None
    given = [installation.child("donnee_entree") for installation in installations]
    heated = sum(
        entry.number("surface_chauffee", AREA) if is_derived else entry.number_or_nan("surface_chauffee")
        for entry in given
    )
    fabric = sum(map(losses.number_or_nan, FABRIC_LOSSES))
    air_renewal = losses.number_or_nan("deperdition_renouvellement_air")
    leaves_out_air_renewal = air_renewal > 0.001 * gv and isclose(fabric, gv, rel_tol=0.0001)
    zone, altitude_class = dwelling.place()
    old_walls = dwelling.node.child("meteo").flag("batiment_materiaux_anciens")
    return Premises(
        kind=dwelling.kind,
        covered_area_m2=covered,
        flat_area_m2=flat_area,
        scale_to_building=dwelling.scale_to_building(heated),
        installation_count=len(installations),
        flats=dwelling.general.number_or_none("nombre_appartement"),
        gv_w_per_k=gv,
        gv_by_parts_w_per_k=fabric + air_renewal,
        air_renewal_left_out_w_per_k=air_renewal if leaves_out_air_renewal else 0.0,
        zone=zone,
        altitude_class=altitude_class,
        old_walls=old_walls,
        old_heavy_building=old_walls and _is_heavy(dwelling),
        engine=dwelling.engine,
    )
