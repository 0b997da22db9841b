"""The checks of a building: the fields that each stage needs, values that clash, and values that look like a slip."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from circulator.core import Checks, Derivation, Fault, Need, Needs, Working, say
from circulator.regulation import climate, place_checks
from circulator.regulation import heating_circulator as heating
from circulator.regulation.building import Building
from circulator.regulation.emitter_meaning import faults_of_emitters, with_water_emitters
from circulator.regulation.place_checks import PLACE_FOR_NREF, PLACE_OR_TBASE
from circulator.regulation.rule_sets.rule_set import RuleSet

_SMALLEST_DUPLEX_M2 = 40


def _for_lem(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "lem_m" in names else ("sh_m2", "niv_inst_ch", "emitters")


def _for_the_loss(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "delta_pemnom_kpa" in names else (*_for_lem(names), "emitters")


def _for_tbase(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "tbase_c" in names else (PLACE_OR_TBASE,)


def _for_pnc(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "pnc_kw" in names else ("gv_w_per_k", *_for_tbase(names))


def _for_the_flow(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "qvemnom_m3_per_h" in names else (*_for_pnc(names), "distribution_temperature")


def _for_the_power(names: frozenset[str]) -> tuple[Need, ...]:
    return ("sh_m2", *_for_the_loss(names), *_for_the_flow(names))


def _for_the_year(names: frozenset[str]) -> tuple[Need, ...]:
    """List what the consumption needs. Nref needs a place, which a given Tbase cannot replace."""
    others = [need for need in _for_the_power(names) if need is not PLACE_OR_TBASE]
    return (*others, PLACE_FOR_NREF)


def _conflicts(building: Building, rules: RuleSet) -> list[Fault]:
    faults = faults_of_emitters(building) + place_checks.faults_of_the_zone(building)
    indoor = rules.values["indoor_temperature"]
    if building.tbase_c is not None and building.tbase_c >= indoor:
        detail = say("Must be below the indoor temperature, {:g} °C.", indoor)
        faults.append(Fault("/tbase_c", "out_of_range", detail))
    if building.dwelling_sh_m2 is not None:
        faults += faults_of_the_flat(building.dwelling_sh_m2, building.sh_m2)
        is_collective = not building.individual_installations
        if is_collective and not building.external_circulator:
            detail = say(
                "Only an individual installation can have no circulator outside its generator, and "
                "{label[dwelling_sh_m2]} is for a collective one. Give one of them."
            )
            faults.append(Fault("/external_circulator", "conflict", detail))
    return faults


def faults_of_the_flat(flat_m2: float | None, building_m2: float | None) -> list[Fault]:
    if flat_m2 is None or building_m2 is None or flat_m2 <= building_m2:
        return []
    detail = say("Must be at most {label[sh_m2]}, which is then the area of the whole building.")
    return [Fault("/dwelling_sh_m2", "out_of_range", detail)]


def _place_without_hours(building: Building, rules: RuleSet) -> list[Fault]:
    table = rules.nref_table(building.old_heavy_building)
    if not (row := place_checks.missing_row(building, table, rules)):
        return []
    zone, altitude = row
    heights = say(climate.ALTITUDES_IN_WORDS[altitude])
    detail = say(
        "The method gives no heating hours, Nref, in zone {} {} ({}). Check the altitude.", zone, heights, table.section
    )
    advice = say("Pcircem can be computed there, consumption cannot.")
    return [Fault(place_checks.altitude_pointer(building), "no_nref", f"{detail} {advice}")]


def implausible_values(building: Building) -> list[tuple[str, str]]:
    """Find values that are valid but look like a slip. The thresholds are ours, not the regulation's."""
    found = []
    area = building.sh_m2
    gv = building.gv_w_per_k
    if area is not None and not 5 <= area <= 100_000:
        found.append(("sh_m2", say("is outside 5 to 100000 m². Is it in m²?")))
    if gv is not None:
        if gv < (5 if area is None else 0.4 * area):
            detail = say(
                "is very low for a building. Is a digit missing, or is it in kW/K or per m²? It must be in W/K."
            )
            found.append(("gv_w_per_k", detail))
        elif area is not None and gv * (building.rat or 1) > 25 * area:
            found.append(("gv_w_per_k", say("is over 25 W/K for each m². Do GV and Sh cover the same building?")))
    if building.niv_inst_ch is not None and building.niv_inst_ch > 40:
        found.append(("niv_inst_ch", say("is over 40 levels.")))
    if building.rat is not None and building.rat < 0.01:
        found.append(("rat", say("is under 1 % of the need. It is a share from 0 to 1.")))
    if building.tbase_c is not None and not -25 <= building.tbase_c <= 0:
        found.append(("tbase_c", say("is outside -25 to 0 °C. Is its minus sign missing?")))
    if building.altitude_m is not None and building.altitude_m > 2500:
        found.append(("altitude_m", say("is above any French village. Is it in metres?")))
    if building.dwelling_sh_m2 is not None and building.dwelling_sh_m2 < 1:
        found.append(("dwelling_sh_m2", say("is under 1 m². It is an area, not a share.")))
    if building.lem_m is not None and not 1 <= building.lem_m <= 2000:
        found.append(("lem_m", say("is outside 1 to 2000 m. Is it in metres?")))
    if building.delta_pemnom_kpa is not None and not 5 <= building.delta_pemnom_kpa <= 500:
        found.append(("delta_pemnom_kpa", say("is outside 5 to 500 kPa. Is it in Pa, bar or metres of water?")))
    served_m2 = area / (building.individual_installations or 1) if area else 3000
    if building.pnc_kw is not None and not 0.1 <= building.pnc_kw <= served_m2:
        found.append(("pnc_kw", say("is far from what such a building needs. Is it in kW?")))
    if building.qvemnom_m3_per_h is not None and not 0.005 <= building.qvemnom_m3_per_h <= 0.1 * served_m2:
        found.append(("qvemnom_m3_per_h", say("is far from what such a building needs. Is it in m³/h?")))
    if building.individual_installations not in (None, 1):
        found += _implausible_for_a_flat(building.niv_inst_ch, served_m2 if area else None)
    return found


def _implausible_for_a_flat(levels: int | None, flat_m2: float | None) -> list[tuple[str, str]]:
    """Find what does not fit the average flat of a block with individual heating."""
    if flat_m2 is None:
        return []
    found = []
    if remark := remark_on_the_average_flat(flat_m2):
        found.append(("individual_installations", remark))
    is_a_duplex = levels == 2 and flat_m2 >= _SMALLEST_DUPLEX_M2
    if levels not in (None, 1) and not is_a_duplex:
        found.append(("niv_inst_ch", say("looks like the block's. With individual heating, give one flat's levels.")))
    return found


def remark_on_the_average_flat(area_m2: float) -> str | None:
    if 8 <= area_m2 <= 400:
        return None
    return say("gives flats under 8 or over 400 m². Is {label[sh_m2]} the whole building's?")


def _tbase(building: Building, rules: RuleSet) -> float | None:
    if place_checks.faults_of_the_zone(building):
        return None
    return climate.tbase_of_the_place(building, rules, Working())


def _derivation(
    key: str, stage: Callable[[Building, RuleSet, Working], Any], needs: Needs
) -> Derivation[Building, RuleSet]:
    """Derive a value by the stage of the calculation that gives it."""
    reads_emitters = "emitters" in needs(frozenset())

    def compute(building: Building, rules: RuleSet) -> object:
        if place_checks.faults_of_the_zone(building):
            return None
        with_water, _ = with_water_emitters(building)
        if reads_emitters and not with_water.emitters:
            return None
        return stage(with_water, rules, Working())[key]

    return Derivation(compute, needs)


# They go from the first stage to the last, so that a value which is dropped is no source for a later one.
_DERIVATIONS: Mapping[str, Derivation[Building, RuleSet]] = {
    "tbase_c": Derivation(_tbase, _for_tbase),
    **place_checks.DERIVATIONS,
    "lem_m": _derivation("lem_m", heating.worst_circuit, _for_lem),
    "pnc_kw": _derivation("pnc_kw", heating.heating_power, _for_pnc),
    "delta_pemnom_kpa": _derivation("delta_pemnom_kpa", heating.pressure_loss, _for_the_loss),
    "qvemnom_m3_per_h": _derivation("qvemnom_m3_per_h", heating.nominal_flow, _for_the_flow),
}
FOR_LEM = Checks(derivations=_DERIVATIONS, needs=_for_lem, conflicts=[_conflicts])
FOR_THE_LOSS = replace(FOR_LEM, needs=_for_the_loss)
FOR_THE_FLOW = replace(FOR_LEM, needs=_for_the_flow)
FOR_THE_POWER = replace(FOR_LEM, needs=_for_the_power)
FOR_THE_YEAR = replace(FOR_LEM, needs=_for_the_year, conflicts=[_conflicts, _place_without_hours])
