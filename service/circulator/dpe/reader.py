"""Reads the elements that the calculation needs. Their meanings and ids are those of ADEME's DPEv2.6.xsd."""

import re
from contextlib import suppress
from datetime import date
from math import isclose
from typing import cast

from circulator.core import Bounds, InvalidInputError, declarations, positive, say
from circulator.dpe.model import Dpe, Installation, Kind, Premises, WetEmitter
from circulator.dpe.nodes import Node
from circulator.regulation import Building
from circulator.regulation.vocabulary import ADEME_EMITTER_IDS, ALTITUDE_CLASSES, EMITTER_BY_ADEME_ID, ZONES

MAX_INSTALLATIONS = 1000

# enum_methode_application_dpe_log_id
_KINDS = {
    1: Kind.HOUSE,
    **dict.fromkeys((2, 3, 4, 5, 31, 32, 35, 36, 37), Kind.FLAT),
    **dict.fromkeys((6, 7, 8, 9, 26, 27, 28, 29, 30), Kind.BUILDING),
    **dict.fromkeys((10, 11, 12, 13, 33, 34, 38, 39, 40), Kind.DERIVED_FLAT),
    **dict.fromkeys(range(14, 26), Kind.OTHER_METHOD),
}
# enum_cfg_installation_ch_id
_BACK_UPS = {3: "stove", 7: "stove", 9: "stove", 5: "stove_and_electric_bathroom"}
_WITH_SOLAR = (2, 7)
# enum_temp_distribution_ch_id
_TEMPERATURES = {1: None, 2: "low", 3: "medium", 4: "high"}
# enum_classe_inertie_id: très lourde, lourde
_HEAVY = (1, 2)
# enum_type_installation_id
_INDIVIDUAL = 1
_FABRIC_LOSSES = tuple(
    f"deperdition_{part}" for part in ("mur", "plancher_bas", "plancher_haut", "baie_vitree", "porte", "pont_thermique")
)
_AREA, _LEVELS, _GV = (
    cast("Bounds", declarations(Building)[each].bounds) for each in ("sh_m2", "niv_inst_ch", "gv_w_per_k")
)
_SHARE, _COUNT, _ENERGY = positive(1), positive(100_000), Bounds(0, 1e12)
_NUMBER = re.compile(r"[A-Za-z0-9_-]{1,40}")
_DAY = re.compile(r"([0-9]{4}-[0-9]{2}-[0-9]{2})([TZ +-].*)?")


def read_dpe(root: Node) -> Dpe:
    """Raises InvalidInputError with every fault among the elements that this DPE's result depends on."""
    written = root.text("numero_dpe") or ""
    number = written if _NUMBER.fullmatch(written) else None
    day, dwelling = _day(root.child("administratif")), root.child("logement")
    general = dwelling.child("caracteristique_generale")
    if not root.has("logement"):
        kind = Kind.OTHER_METHOD
    else:
        known_faults = len(root.faults)
        kind = _KINDS[general.identifier("enum_methode_application_dpe_log_id", len(_KINDS))]
        if len(root.faults) > known_faults:
            kind = Kind.OTHER_METHOD  # What else the file needs depends on its kind.
    dpe = Dpe(number, day, kind) if kind is Kind.OTHER_METHOD else _read_3cl(number, day, kind, dwelling, general)
    if root.faults:
        raise InvalidInputError(dict.fromkeys(root.faults))
    return dpe


def _day(administrative: Node) -> date | None:
    name = "date_etablissement_dpe"
    text = administrative.text(name)
    if text == "NON_DEPOSE" or (text == "" and administrative.has(name)):
        return None
    if match := _DAY.fullmatch(text or ""):
        with suppress(ValueError):
            return date.fromisoformat(match[1])
    code = "required" if text == "" else "invalid_value"
    administrative.fault(name, code, say("Must hold a date (YYYY-MM-DD), or NON_DEPOSE for a draft."))
    return None


def _read_3cl(number: str | None, day: date | None, kind: Kind, dwelling: Node, general: Node) -> Dpe:
    results = dwelling.child("sortie")
    declared = results.child("ef_conso").optional_number("conso_auxiliaire_distribution_ch", _ENERGY)
    nodes = dwelling.collection("installation_chauffage")
    if not nodes and not dwelling.has("installation_chauffage_collection"):
        dwelling.fault("installation_chauffage_collection", "required", say("This element is missing."))
    if len(nodes) > MAX_INSTALLATIONS:
        detail = say("At most {} are read.", MAX_INSTALLATIONS)
        dwelling.fault("installation_chauffage_collection", "too_many_items", detail)
        nodes = []
    installations = tuple(each for node in nodes if (each := _installation(node, kind)))
    premises = _premises(dwelling, general, results.child("deperdition"), kind, nodes) if installations else None
    return Dpe(number, day, kind, declared, installations, premises)


def _installation(node: Node, kind: Kind) -> Installation | None:
    all_emitters = node.collection("emetteur_chauffage")
    if not all_emitters:
        detail = say("An installation needs an emitter.")
        node.fault("emetteur_chauffage_collection/emetteur_chauffage", "required", detail)
    emitters = tuple(each for emitter in all_emitters if (each := _wet_emitter(emitter.child("donnee_entree"))))
    if not emitters:
        return None
    given = node.child("donnee_entree")
    configuration = given.identifier("enum_cfg_installation_ch_id", 11)
    is_individual = given.identifier("enum_type_installation_id", 4) == _INDIVIDUAL
    solar_share = None
    if configuration in _WITH_SOLAR:
        solar_share = node.child("donnee_intermediaire").optional_number("fch", _SHARE)
        solar_share = solar_share or given.optional_number("fch_saisi", _SHARE)
    is_sampled = is_individual and kind in (Kind.BUILDING, Kind.DERIVED_FLAT)
    return Installation(
        path=node.path,
        heated_area_m2=given.number("surface_chauffee", _AREA),
        levels=int(given.number("nombre_niveau_installation_ch", _LEVELS)),
        emitters=emitters,
        is_individual=is_individual,
        back_up=_BACK_UPS.get(configuration),
        has_solar=configuration in _WITH_SOLAR,
        solar_share=solar_share,
        identical_count=max(1.0, given.optional_number("rdim", _COUNT) or 1.0) if is_sampled else 1.0,
        repartition_key=given.optional_number("cle_repartition_ch", _SHARE) if kind is Kind.DERIVED_FLAT else None,
    )


def _wet_emitter(given: Node) -> WetEmitter | None:
    ademe_id = given.identifier("enum_type_emission_distribution_id", len(ADEME_EMITTER_IDS))
    if ademe_id not in EMITTER_BY_ADEME_ID:
        return None
    temperature = _TEMPERATURES[given.identifier("enum_temp_distribution_ch_id", 4)]
    return WetEmitter(ademe_id, temperature, given.hint("surface_chauffee"))


def _premises(dwelling: Node, general: Node, losses: Node, kind: Kind, installations: list[Node]) -> Premises:
    weather = dwelling.child("meteo")
    gv = losses.number("deperdition_enveloppe", _GV)
    covers_building = kind in (Kind.BUILDING, Kind.DERIVED_FLAT)
    covered = general.number("surface_habitable_immeuble" if covers_building else "surface_habitable_logement", _AREA)
    flat_area = heated_area = None
    if kind is Kind.DERIVED_FLAT:
        flat_area = general.number("surface_habitable_logement", positive(covered))
        heated_area = sum(each.child("donnee_entree").number("surface_chauffee", _AREA) for each in installations)
    return Premises(
        covered_area_m2=covered,
        flat_area_m2=flat_area,
        heated_area_m2=heated_area,
        has_more_flats_than_installations=covers_building and general.hint("nombre_appartement") > len(installations),
        gv_w_per_k=gv,
        air_renewal_left_out_w_per_k=_air_renewal_left_out(losses, gv),
        zone=ZONES[weather.identifier("enum_zone_climatique_id", len(ZONES)) - 1],
        altitude_class=ALTITUDE_CLASSES[weather.identifier("enum_classe_altitude_id", len(ALTITUDE_CLASSES)) - 1],
        old_heavy_building=weather.flag("batiment_materiaux_anciens")
        and dwelling.child("enveloppe").child("inertie").identifier("enum_classe_inertie_id", 4) in _HEAVY,
    )


def _air_renewal_left_out(losses: Node, gv: float) -> float:
    air_renewal = losses.hint("deperdition_renouvellement_air")
    if air_renewal > 0.001 * gv and isclose(sum(map(losses.hint, _FABRIC_LOSSES)), gv, rel_tol=0.0001):
        return air_renewal
    return 0.0
