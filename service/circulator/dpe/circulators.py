"""Turns each heating installation into the building document that certified software computes on."""

from collections.abc import Iterator
from math import isclose
from typing import Any, NamedTuple

from circulator.core import Notice, Step, Templates, say
from circulator.dpe.dwelling import AREA_TOLERANCE
from circulator.dpe.heating_installations import BACK_UPS, WITH_SOLAR, Heating, Installation, Premises, WetEmitter
from circulator.dpe.model import Kind, Outcome, Run, computed
from circulator.regulation import Result, RuleSet
from circulator.regulation.calculations import YEARLY
from circulator.regulation.vocabulary import ADEME_DUCTED_AIR_ID, EMITTER_BY_ADEME_ID

# A fully solar installation keeps its circulator, at the minimum power.
_SMALLEST_RAT = 1e-9
_SMALLEST_FLAT_M2 = 9

_WARNINGS: Templates = {
    "air_renewal_added": "deperdition_enveloppe is the sum of its parts without the air renewal, which GV includes. "
    "It is added, as the software that writes such files does in its own calculation.",
    "gv_unlike_its_parts": "deperdition_enveloppe is under half, or over twice, the sum of its parts.",
    "flat_area_scaled": "surface_chauffee holds the flat's area where the schema asks for the building's. It is "
    "scaled up to the building.",
    "heated_area_as_sh": "Sh is the installation's surface_chauffee, as in certified software. The text says the "
    "area of the building.",
    "collective_at_flat_scale": "This flat's collective heating is computed on its own area and GV, with the minimum "
    "power, as in certified software. §17.2.1.1 asks for the building's, which the file does not hold.",
    "repartition_key": "The flat's share is cle_repartition_ch, as in certified software. §17.2.1.1 says its share "
    "of the area.",
    "average_flat": "rdim is above 1: one average flat is computed and multiplied (§17.1.7.1). "
    "Few real files confirm this.",
    "flats_from_areas": "rdim is 1, but the areas show a whole number of like flats: one is computed and multiplied "
    "(§17.1.7.1). Few real files confirm this.",
    "flats_as_one_installation": "Individual heating in several flats is computed as one installation, since rdim "
    "is 1, as in certified software. §17.1.7.1 asks for an average flat.",
    "senseless_rdim": "rdim counts more installations than there are flats, or flats under 9 m². "
    "It is used as written.",
    "unused_rdim": "rdim is above 1, but counts only for individual heating in a building. It is not used.",
    "levels_of_the_dwelling": "This schema is older than 2 and gives no levels for the installation. "
    "The dwelling's stand in.",
    "no_network_temperature": "An emitter with a circulator declares no distribution network. As in certified "
    "software, that counts as high temperature on ducted air and medium on water.",
    "solar_share": "rat leaves out the share of the need that the sun covers (fch). Few real files confirm this.",
    "solar_share_missing": "The installation is solar but gives no fch, so rat takes no account of the sun.",
}


class Circulator(NamedTuple):
    path: str
    # What the consumption route takes.
    building: dict[str, Any]
    counted: float
    # The factors of rat.
    shares: dict[str, float]
    # The codes of its warnings.
    doubts: list[str]

    def consumption(self, run: Run) -> Result:
        result: Result = computed(self.path, YEARLY, self.building, run)
        result["warnings"] = [
            *(Notice(code=code, detail=say(_WARNINGS[code])) for code in self.doubts),
            *result["warnings"],
        ]
        if run.explain:
            formula, rat = say("area share · main system's share · (1 − solar share)"), self.building["rat"]
            result["steps"].insert(
                0, Step(symbol="rat", formula=formula, inputs=self.shares, value=rat, unit="1", section="§15.2.1")
            )
        return result


def circulators(heating: Heating, run: Run) -> list[Circulator]:
    installations = heating.installations
    if "ducted_air_left_out" in run.reading:
        wet = (each._replace(emitters=tuple(filter(_is_water, each.emitters))) for each in installations)
        installations = tuple(each for each in wet if each.emitters)
    return [_circulator(each, heating.premises, run) for each in installations] if heating.premises else []


def outcome(heating: Heating, run: Run) -> Outcome:
    return Outcome(
        sum((each.counted * each.consumption(run)["caux_dist_ch_kwh"] for each in circulators(heating, run)), 0.0)
    )


def other_readings(heating: Heating, rules: RuleSet) -> Iterator[tuple[str, str]]:
    """Each departure that could change this file's result, and what it uses. After a colon, a variant of a cause."""
    if not (premises := heating.premises):
        return
    installations, is_old = heating.installations, premises.old_heavy_building
    tables = (rules.nref_table(each).section for each in (not is_old, is_old))
    if is_old:
        why = say("the file's old walls and heavy inertia call for")
    else:
        why = (
            say("the file's light or medium inertia calls for")
            if premises.old_walls
            else say("a building without old walls calls for")
        )
    yield "other_nref_table", say("the Nref table of {0}, where {2} {1}", *tables, why)
    is_high = all(_temperature(emitter) == "high" for each in installations for emitter in each.emitters)
    drop = rules.tables["delta_theta_dim"].rows["medium" if is_high else "high"]
    yield (
        "other_delta_theta_dim",
        say("a δθdim of {:g} K, which is not that of the file's distribution temperature", drop),
    )
    yield "whole_dwelling_sh", say("the Sh of the whole dwelling, {:g} m²", premises.covered_area_m2)
    yield "whole_dwelling_sh:rat", say("the Sh of the whole dwelling, {:g} m², in rat too", premises.covered_area_m2)
    if any(_emitter_area(each) != each.heated_area_m2 for each in installations):
        yield "emitter_areas", say("the emitters' areas, which exceed their installation's")
    if any(each.solar_share for each in installations):
        yield "solar_share_ignored", say("no solar share in rat")
    if any(_flats(each, premises)[0] > 1 for each in installations):
        yield "rdim_ignored", say("one circulator for all the like flats")
    if premises.air_renewal_left_out_w_per_k:
        yield "air_renewal_left_out", say("a GV of {:g} W/K, which leaves the air renewal out", premises.gv_w_per_k)
    if not all(_is_water(emitter) for each in installations for emitter in each.emitters):
        yield "ducted_air_left_out", say("no circulator for ducted air, as in the calculation engines before 1.4.25")
    if premises.kind is Kind.BUILDING and any(map(_key, installations)):
        yield (
            "one_flat_of_the_building",
            say("one flat's share, cle_repartition_ch, although the DPE is the building's"),
        )
    if any(each.has_dry_emitter for each in installations):
        yield "dry_emitter_ignored", say("the floor's own Fcot, although a dry emitter stands beside it")


def _circulator(heating: Installation, premises: Premises, run: Run) -> Circulator:
    reading, covered = run.reading, premises.covered_area_m2
    flats, scale = _flats(heating, premises)
    area = scale * (_emitter_area(heating) if "emitter_areas" in reading else heating.heated_area_m2)
    count = 1.0 if "rdim_ignored" in reading else flats
    gv = premises.gv_w_per_k + (0 if "air_renewal_left_out" in reading else premises.air_renewal_left_out_w_per_k)

    area_share = 1.0 if "whole_dwelling_sh:rat" in reading else min(1.0, area / covered)
    back_up = BACK_UPS.get(heating.configuration)
    main_share = run.rules.tables["main_system_share"].rows[back_up] if back_up else 1.0
    solar_share = 0.0 if "solar_share_ignored" in reading else heating.solar_share or 0.0

    temperatures = sorted({_temperature(each) for each in heating.emitters})
    if "other_delta_theta_dim" in reading:
        temperatures = ["medium" if temperatures == ["high"] else "high"]
    building: dict[str, Any] = {
        "sh_m2": (covered if reading & {"whole_dwelling_sh", "whole_dwelling_sh:rat"} else area) / count,
        "niv_inst_ch": heating.levels,
        "emitters": sorted({EMITTER_BY_ADEME_ID[each.ademe_id] for each in heating.emitters}),
        "distribution_temperature": temperatures[0] if len(temperatures) == 1 else temperatures,
        "gv_w_per_k": gv / count,
        "rat": max(_SMALLEST_RAT, area_share * main_share * (1 - solar_share)),
        "zone": premises.zone,
        "altitude_class": premises.altitude_class,
        "old_heavy_building": premises.old_heavy_building != ("other_nref_table" in reading),
    }
    if heating.has_dry_emitter and building["emitters"] == ["floor"] and "dry_emitter_ignored" not in reading:
        building["dry_emitters"] = True
    if "one_flat_of_the_building" in reading and (key := _key(heating)):
        building["dwelling_sh_m2"] = building["sh_m2"] * key
    if premises.flat_area_m2:
        # The area that gives the flat its share, which is its real area unless the file has a key.
        building["dwelling_sh_m2"] = building["sh_m2"] * (_key(heating) or premises.flat_area_m2 / covered)
    shares = {"area_share": area_share, "main_system_share": main_share, "solar_share": solar_share}
    return Circulator(heating.path, building, count, shares, list(_doubts(heating, premises, flats, scale)))


def _flats(heating: Installation, premises: Premises) -> tuple[float, float]:
    """The like flats that an installation stands for (§17.1.7.1), and what its area must be multiplied by."""
    area, scale = heating.heated_area_m2, premises.scale_to_building
    if not heating.is_sampled or heating.rdim > 1 or scale != 1:
        return max(1.0, heating.rdim) if heating.is_sampled else 1.0, scale
    if flats := _whole_multiple(area, heating.emitter_area_m2):
        return flats, 1.0
    flats = _whole_multiple(premises.covered_area_m2, area) if premises.installation_count == 1 else 0
    return (flats, flats) if flats else (1.0, 1.0)


def _whole_multiple(area: float, flat: float) -> float:
    ratio = area / flat if flat >= _SMALLEST_FLAT_M2 else 0.0
    return float(round(ratio)) if ratio > 1.5 and isclose(ratio, round(ratio), rel_tol=0.0002) else 0.0


def _emitter_area(heating: Installation) -> float:
    """An emitter heats a part of its installation. Where one is larger, the file contradicts itself."""
    areas = [each.area_m2 for each in heating.emitters if each.area_m2 > 0]
    contradicts = any(area > heating.heated_area_m2 * (1 + AREA_TOLERANCE) for area in areas)
    return sum(areas) if contradicts else heating.heated_area_m2


def _is_water(emitter: WetEmitter) -> bool:
    return emitter.ademe_id != ADEME_DUCTED_AIR_ID


def _temperature(emitter: WetEmitter) -> str:
    return emitter.temperature or ("medium" if _is_water(emitter) else "high")


def _key(heating: Installation) -> float | None:
    """Software that has no key writes 1."""
    return heating.repartition_key if 0 < (heating.repartition_key or 0) < 1 else None


def _doubts(heating: Installation, premises: Premises, flats: float, scale: float) -> Iterator[str]:
    covered, key, area = premises.covered_area_m2, _key(heating), scale * heating.heated_area_m2
    if premises.air_renewal_left_out_w_per_k:
        yield "air_renewal_added"
    elif (
        premises.gv_w_per_k < premises.gv_by_parts_w_per_k / 2
        or premises.gv_w_per_k > 2 * premises.gv_by_parts_w_per_k > 0
    ):
        yield "gv_unlike_its_parts"
    if premises.scale_to_building != 1:
        yield "flat_area_scaled"
    if not isclose(area, covered, rel_tol=0.001):
        yield "heated_area_as_sh"
    if premises.kind is Kind.FLAT and not heating.is_individual:
        yield "collective_at_flat_scale"
    if key and premises.flat_area_m2 and not isclose(key, premises.flat_area_m2 / covered, rel_tol=0.001):
        yield "repartition_key"
    if flats > 1:
        yield "average_flat" if heating.rdim > 1 else "flats_from_areas"
    elif heating.is_sampled and premises.flats > premises.installation_count:
        yield "flats_as_one_installation"
    if heating.rdim > 1 and not heating.is_sampled:
        yield "unused_rdim"
    elif heating.rdim > 1 and (heating.rdim > premises.flats or area / heating.rdim < _SMALLEST_FLAT_M2):
        yield "senseless_rdim"
    if heating.levels_stand_in:
        yield "levels_of_the_dwelling"
    if any(each.temperature is None for each in heating.emitters):
        yield "no_network_temperature"
    if heating.configuration in WITH_SOLAR:
        yield "solar_share" if heating.solar_share else "solar_share_missing"
