"""The checks of a building: the fields that each stage needs, values that clash, and values that look like a slip."""

from dataclasses import replace
from math import inf
from typing import Any

from circulator.core import Fault, Working, say
from circulator.regulation import climate
from circulator.regulation import heating_circulator as heating
from circulator.regulation.building import Building
from circulator.regulation.checks import Checks, Intermediate
from circulator.regulation.emitter_meaning import faults_of_emitters, with_water_emitters
from circulator.regulation.rule_sets.rule_set import RuleSet


def _for_lem(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return () if "lem_m" in given else ("sh_m2", "niv_inst_ch", "emitters")


def _for_the_loss(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return () if "delta_pemnom_kpa" in given else (*_for_lem(building, given), "emitters")


def _for_tbase(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return () if "tbase_c" in given else (climate.PLACE_OR_TBASE,)


def _for_pnc(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return () if "pnc_kw" in given else ("gv_w_per_k", *_for_tbase(building, given))


def _for_the_flow(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return () if "qvemnom_m3_per_h" in given else (*_for_pnc(building, given), "distribution_temperature")


def _for_the_power(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return ("sh_m2", *_for_the_loss(building, given), *_for_the_flow(building, given))


def _for_the_year(building: Building, given: frozenset[str]) -> tuple[str, ...]:
    return (*_for_the_power(building, given), climate.PLACE_FOR_NREF)


def _clashes(building: Building, rules: RuleSet) -> list[Fault]:
    faults = faults_of_emitters(building) + climate.faults_of_the_zone(building)
    if building.tbase_c is not None and building.tbase_c >= (indoor := rules.values["indoor_temperature"]):
        detail = say("Must be below the indoor temperature, {:g} °C.", indoor)
        faults.append(Fault("/tbase_c", "out_of_range", detail))
    if building.dwelling_sh_m2 is not None:
        faults += larger_than_its_building(building)
        if not building.external_circulator:
            detail = say(
                "false applies to an individual installation, and dwelling_sh_m2 to a collective one. Give one."
            )
            faults.append(Fault("/external_circulator", "conflict", detail))
    return faults


def larger_than_its_building(given: Any) -> list[Fault]:
    if (given.dwelling_sh_m2 or 0) <= (given.sh_m2 or inf):
        return []
    detail = say("Must be at most sh_m2, which is then the area of the whole building.")
    return [Fault("/dwelling_sh_m2", "out_of_range", detail)]


def _clashes_over_a_year(building: Building, rules: RuleSet) -> list[Fault]:
    faults, table = _clashes(building, rules), rules.nref_table(building.old_heavy_building)
    zone, altitude = climate.locate(building, rules)
    if zone in table.rows and altitude and altitude not in table.rows[zone]:
        heights = say(climate.ALTITUDES_IN_WORDS[altitude])
        detail = say(
            "The method gives no heating hours, Nref, in zone {} {} ({}). Check the altitude.",
            zone,
            heights,
            table.section,
        )
        detail += " " + say("Pcircem can be computed there, consumption cannot.")
        faults.append(Fault("/altitude_class" if building.altitude_m is None else "/altitude_m", "no_nref", detail))
    return faults


def _doubts(building: Building) -> list[tuple[str, str]]:
    """Values that are valid but look like a slip. The thresholds are ours, not the regulation's."""
    doubts = []
    area, gv = building.sh_m2, building.gv_w_per_k
    if area is not None and not 5 <= area <= 100_000:
        doubts.append(("sh_m2", say("is outside 5 to 100000 m². Is it in m²?")))
    if gv is not None:
        if gv < (5 if area is None else 0.4 * area):
            detail = say(
                "is very low for a building. Is a digit missing, or is it in kW/K or per m²? It must be in W/K."
            )
            doubts.append(("gv_w_per_k", detail))
        elif area is not None and gv * (building.rat or 1) > 25 * area:
            doubts.append(("gv_w_per_k", say("is over 25 W/K for each m². Do GV and Sh cover the same building?")))
    if building.niv_inst_ch is not None and building.niv_inst_ch > 40:
        doubts.append(("niv_inst_ch", say("is over 40 levels.")))
    if building.rat is not None and building.rat < 0.01:
        doubts.append(("rat", say("is under 1 % of the need. It is a share from 0 to 1.")))
    if building.tbase_c is not None and not -25 <= building.tbase_c <= 0:
        doubts.append(("tbase_c", say("is outside -25 to 0 °C. Is its minus sign missing?")))
    if building.altitude_m is not None and building.altitude_m > 2500:
        doubts.append(("altitude_m", say("is above any French village. Is it in metres?")))
    if building.dwelling_sh_m2 is not None and building.dwelling_sh_m2 < 1:
        doubts.append(("dwelling_sh_m2", say("is under 1 m². It is an area, not a share.")))
    if building.lem_m is not None and not 1 <= building.lem_m <= 2000:
        doubts.append(("lem_m", say("is outside 1 to 2000 m. Is it in metres?")))
    if building.delta_pemnom_kpa is not None and not 5 <= building.delta_pemnom_kpa <= 500:
        doubts.append(("delta_pemnom_kpa", say("is outside 5 to 500 kPa. Is it in Pa, bar or metres of water?")))
    if building.pnc_kw is not None and not 0.1 <= building.pnc_kw <= (area or 3000):
        doubts.append(("pnc_kw", say("is far from what such a building needs. Is it in kW?")))
    if building.qvemnom_m3_per_h is not None and not 0.005 <= building.qvemnom_m3_per_h <= 0.1 * (area or 3000):
        doubts.append(("qvemnom_m3_per_h", say("is far from what such a building needs. Is it in m³/h?")))
    return doubts


def _lem(building: Building, rules: RuleSet, working: Working) -> float | None:
    """None where no emitter has water."""
    return heating.worst_circuit(building, rules, working)["lem_m"] if building.emitters else None


def _delta_pemnom(building: Building, rules: RuleSet, working: Working) -> float | None:
    return heating.pressure_loss(building, rules, working)["delta_pemnom_kpa"] if building.emitters else None


_INTERMEDIATES = {
    "tbase_c": Intermediate(_for_tbase, climate.tbase_of_the_place),
    "lem_m": Intermediate(_for_lem, _lem),
    "pnc_kw": Intermediate(_for_pnc, lambda *given: heating.heating_power(*given)["pnc_kw"]),
    "delta_pemnom_kpa": Intermediate(_for_the_loss, _delta_pemnom),
    "qvemnom_m3_per_h": Intermediate(_for_the_flow, lambda *given: heating.nominal_flow(*given)["qvemnom_m3_per_h"]),
}
FOR_LEM = Checks(
    needs=_for_lem, clashes=_clashes, doubts=_doubts, interpret=with_water_emitters, intermediates=_INTERMEDIATES
)
FOR_THE_LOSS = replace(FOR_LEM, needs=_for_the_loss)
FOR_THE_FLOW = replace(FOR_LEM, needs=_for_the_flow)
FOR_THE_POWER = replace(FOR_LEM, needs=_for_the_power)
FOR_THE_YEAR = replace(FOR_LEM, needs=_for_the_year, clashes=_clashes_over_a_year)
