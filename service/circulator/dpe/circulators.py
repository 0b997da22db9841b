"""Turns each installation into the building document that certified software computes on."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose
from typing import Any

from circulator.core import Notice, Step, Templates, say
from circulator.dpe.model import Dpe, Installation, Kind, Premises, WetEmitter
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.vocabulary import ADEME_DUCTED_AIR_ID, EMITTER_BY_ADEME_ID

# Files round their areas to the square metre.
AREA_TOLERANCE = 0.02
# A fully solar installation keeps its circulator, at the minimum power.
_SMALLEST_RAT = 1e-9

_WARNINGS: Templates = {
    "air_renewal_added": "deperdition_enveloppe is the sum of its parts without the air renewal, which GV includes. "
    "It is added, as the software that writes such files does in its own calculation.",
    "flat_area_scaled": "surface_chauffee holds the flat's area where the schema asks for the building's. It is "
    "scaled up to the building.",
    "heated_area_as_sh": "Sh is the installation's surface_chauffee, as in certified software. The text says the "
    "area of the building.",
    "collective_at_flat_scale": "This flat's collective heating is computed on its own area and GV, with the minimum "
    "power, as in certified software. §17.2.1.1 asks for the building's, which the file does not hold.",
    "repartition_key": "The flat's share is cle_repartition_ch, as in certified software. §17.2.1.1 says its share "
    "of the area.",
    "average_flat": "rdim is above 1: one average flat is computed and multiplied (§17.1.7.1). No real file has "
    "confirmed this reading.",
    "flats_as_one_installation": "Individual heating in several flats is computed as one installation, since rdim "
    "is 1, as in certified software. §17.1.7.1 asks for an average flat.",
    "no_network_temperature": "An emitter with a circulator declares no distribution network. As in certified "
    "software, that counts as high temperature on ducted air and medium on water.",
    "solar_share": "rat leaves out the share of the need that the sun covers (fch). Few real files confirm this.",
    "solar_share_missing": "The installation is solar but gives no fch, so rat takes no account of the sun.",
}


@dataclass(frozen=True, slots=True)
class Reading:
    """The usual reading, or one that departs from it in a named way."""

    other_nref_table: bool = False
    other_delta_theta: bool = False
    whole_area_as_sh: bool = False
    whole_need: bool = False
    emitter_areas: bool = False
    without_solar: bool = False
    without_rdim: bool = False
    gv_as_written: bool = False


@dataclass(frozen=True, slots=True)
class Circulator:
    path: str
    # What the consumption route takes.
    building: dict[str, Any]
    count: float
    rat_step: Step
    warnings: list[Notice]


def circulators(dpe: Dpe, rule_set: RuleSet, reading: Reading) -> list[Circulator]:
    premises = dpe.premises
    return [_circulator(each, premises, dpe.kind, rule_set, reading) for each in dpe.installations] if premises else []


def _circulator(heating: Installation, premises: Premises, kind: Kind, rules: RuleSet, reading: Reading) -> Circulator:
    covered, scale = premises.covered_area_m2, _scale_to_building(premises)
    area = scale * (_emitter_area(heating) if reading.emitter_areas else heating.heated_area_m2)
    count = 1.0 if reading.without_rdim else heating.identical_count
    gv = premises.gv_w_per_k + (0 if reading.gv_as_written else premises.air_renewal_left_out_w_per_k)

    area_share = 1.0 if reading.whole_need else min(1.0, area / covered)
    main_share = rules.tables["main_system_share"].rows[heating.back_up] if heating.back_up else 1.0
    solar_share = 0.0 if reading.without_solar else heating.solar_share or 0.0
    rat = max(_SMALLEST_RAT, area_share * main_share * (1 - solar_share))

    temperatures = sorted({_temperature(each) for each in heating.emitters})
    if reading.other_delta_theta:
        temperatures = ["medium" if temperatures == ["high"] else "high"]
    building: dict[str, Any] = {
        "sh_m2": (covered if reading.whole_area_as_sh else area) / count,
        "niv_inst_ch": heating.levels,
        "emitters": sorted({EMITTER_BY_ADEME_ID[each.ademe_id] for each in heating.emitters}),
        "distribution_temperature": temperatures[0] if len(temperatures) == 1 else temperatures,
        "gv_w_per_k": gv / count,
        "rat": rat,
        "zone": premises.zone,
        "altitude_class": premises.altitude_class,
        "old_heavy_building": premises.old_heavy_building != reading.other_nref_table,
    }
    if premises.flat_area_m2:
        # The area that gives the flat its share, which is its real area unless the file has a key.
        building["dwelling_sh_m2"] = building["sh_m2"] * (_key(heating) or premises.flat_area_m2 / covered)
    formula = say("area share · main system's share · (1 − solar share)")
    shares = {"area_share": area_share, "main_system_share": main_share, "solar_share": solar_share}
    rat_step = Step(symbol="rat", formula=formula, inputs=shares, value=rat, unit="1", section="§15.2.1")
    warnings = [Notice(code=code, detail=say(_WARNINGS[code])) for code in _departures(heating, premises, kind, scale)]
    return Circulator(heating.path, building, count, rat_step, warnings)


def _scale_to_building(premises: Premises) -> float:
    flat, heated = premises.flat_area_m2, premises.heated_area_m2
    if flat and heated and heated <= flat * (1 + AREA_TOLERANCE) < premises.covered_area_m2:
        return premises.covered_area_m2 / flat
    return 1.0


def _emitter_area(heating: Installation) -> float:
    """An emitter heats a part of its installation. Where one is larger, the file contradicts itself."""
    areas = [each.area_m2 for each in heating.emitters if each.area_m2 > 0]
    contradicts = any(area > heating.heated_area_m2 * (1 + AREA_TOLERANCE) for area in areas)
    return sum(areas) if contradicts else heating.heated_area_m2


def _temperature(emitter: WetEmitter) -> str:
    return emitter.temperature or ("high" if emitter.ademe_id == ADEME_DUCTED_AIR_ID else "medium")


def _key(heating: Installation) -> float | None:
    """Software that has no key writes 1."""
    return None if heating.repartition_key == 1 else heating.repartition_key


def _departures(heating: Installation, premises: Premises, kind: Kind, scale: float) -> Iterator[str]:
    covered, key = premises.covered_area_m2, _key(heating)
    if premises.air_renewal_left_out_w_per_k:
        yield "air_renewal_added"
    if scale != 1:
        yield "flat_area_scaled"
    if not isclose(scale * heating.heated_area_m2, covered, rel_tol=0.001):
        yield "heated_area_as_sh"
    if kind is Kind.FLAT and not heating.is_individual:
        yield "collective_at_flat_scale"
    if key and premises.flat_area_m2 and not isclose(key, premises.flat_area_m2 / covered, rel_tol=0.001):
        yield "repartition_key"
    if heating.identical_count > 1:
        yield "average_flat"
    elif heating.is_individual and premises.has_more_flats_than_installations:
        yield "flats_as_one_installation"
    if any(each.temperature is None for each in heating.emitters):
        yield "no_network_temperature"
    if heating.has_solar:
        yield "solar_share" if heating.solar_share else "solar_share_missing"
