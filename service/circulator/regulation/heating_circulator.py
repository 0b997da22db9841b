"""The heating circulator, 3CL-DPE 2021 §15.2, in the order of the text. Every coefficient comes from the rule set.

Each function gives its symbol and those on the way to it, from a building that has been checked.
"""

from math import sqrt
from typing import NotRequired, TypedDict

from circulator.core import Equation, Working, required, say
from circulator.regulation import average_flat, climate, emitters
from circulator.regulation.building import Building
from circulator.regulation.electricity import primary_energy_and_co2
from circulator.regulation.rule_sets.rule_set import RuleSet


# A value on the way is absent where the building gave a later one in its place.
class WorstCircuit(TypedDict):
    fcot: NotRequired[float]
    lem_m: float


class PressureLoss(TypedDict):
    fcot: NotRequired[float]
    lem_m: NotRequired[float]
    delta_pem_kpa: NotRequired[float]
    delta_pemnom_kpa: float


class HeatingPower(TypedDict):
    tbase_c: NotRequired[float]
    pnc_kw: float


class NominalFlow(TypedDict):
    tbase_c: NotRequired[float]
    pnc_kw: NotRequired[float]
    delta_theta_dim_k: NotRequired[float]
    qvemnom_m3_per_h: float


class CirculatorPower(PressureLoss, NominalFlow):
    pcircem_w: float
    minimum_applied: bool


class YearlyConsumption(CirculatorPower):
    nref_h: float
    caux_dist_ch_kwh: float
    primary_energy_kwh: float
    co2_kg: float


class Consumption(YearlyConsumption):
    monthly_kwh: list[float]


def worst_circuit(building: Building, rules: RuleSet, working: Working) -> WorstCircuit:
    """Lem = 5 · Fcot · (Niv_inst_ch + √(Sh / Niv_inst_ch)), in m (§15.2.1)."""
    if building.lem_m:
        return {"lem_m": working.given("lem_factor", "Lem", building.lem_m, "m")}
    sh = average_flat.sh(building, working)
    levels = required(building.niv_inst_ch)
    fcot = emitters.fcot(required(building.emitters), building.dry_emitters, rules, working)
    lem = rules.values["lem_factor"] * fcot * (levels + sqrt(sh / levels))
    equation = Equation("Lem = {lem_factor} · Fcot · (Niv_inst_ch + √(Sh / Niv_inst_ch))")
    lem = working.step("lem_factor", equation, lem, "m", Fcot=fcot, Niv_inst_ch=levels, Sh=sh)
    return {"fcot": fcot, "lem_m": lem}


def pressure_loss(building: Building, rules: RuleSet, working: Working) -> PressureLoss:
    """ΔPemnom = 0.15 · Lem + ΔPem, in kPa (§15.2.1)."""
    if building.delta_pemnom_kpa:
        return {"delta_pemnom_kpa": working.given("linear_pressure_loss", "ΔPemnom", building.delta_pemnom_kpa, "kPa")}
    found = worst_circuit(building, rules, working)
    lem = found["lem_m"]
    delta_pem = emitters.delta_pem(required(building.emitters), rules, working)
    loss = rules.values["linear_pressure_loss"] * lem + delta_pem
    equation = Equation("ΔPemnom = {linear_pressure_loss} · Lem + ΔPem")
    loss = working.step("linear_pressure_loss", equation, loss, "kPa", Lem=lem, ΔPem=delta_pem)
    return {**found, "delta_pem_kpa": delta_pem, "delta_pemnom_kpa": loss}


def heating_power(building: Building, rules: RuleSet, working: Working) -> HeatingPower:
    """Pnc = 0.001 · GV · (20 − Tbase), in kW (§15.2.1)."""
    if building.pnc_kw:
        return {"pnc_kw": working.given("indoor_temperature", "Pnc", building.pnc_kw, "kW")}
    gv = average_flat.gv(building, working)
    tbase = building.tbase_c
    if tbase is None:
        tbase = climate.tbase_of_the_place(building, rules, working)
    else:
        working.given("tbase", "Tbase", tbase, "°C")
    pnc = gv * (rules.values["indoor_temperature"] - tbase) / 1000
    equation = Equation("Pnc = 0.001 · GV · ({indoor_temperature} − Tbase)")
    pnc = working.step("indoor_temperature", equation, pnc, "kW", GV=gv, Tbase=tbase)
    return {"tbase_c": tbase, "pnc_kw": pnc}


def nominal_flow(building: Building, rules: RuleSet, working: Working) -> NominalFlow:
    """qvemnom = Pnc · rat / (1.163 · δθdim), in m³/h (§15.2.1)."""
    if building.qvemnom_m3_per_h:
        return {"qvemnom_m3_per_h": working.given("water_heat_capacity", "qvemnom", building.qvemnom_m3_per_h, "m³/h")}
    found = heating_power(building, rules, working)
    pnc = found["pnc_kw"]
    rat = building.rat or 1.0
    drop = emitters.delta_theta_dim(required(building.distribution_temperature), rules, working)
    flow = pnc * rat / (rules.values["water_heat_capacity"] * drop)
    equation = Equation("qvemnom = Pnc · rat / ({water_heat_capacity} · δθdim)")
    flow = working.step("water_heat_capacity", equation, flow, "m³/h", Pnc=pnc, rat=rat, δθdim=drop)
    return {**found, "delta_theta_dim_k": drop, "qvemnom_m3_per_h": flow}


def circulator_power(building: Building, rules: RuleSet, working: Working) -> CirculatorPower:
    """Pcircem = max(30, 6.44 · (ΔPemnom · qvemnom / k)^0.676 · k), in W, with k = max(1, Sh / 400) (§15.2.1)."""
    network = pressure_loss(building, rules, working)
    water = nominal_flow(building, rules, working)
    sh = average_flat.sh(building, working)
    loss = network["delta_pemnom_kpa"]
    flow = water["qvemnom_m3_per_h"]
    values = rules.values

    k = max(1.0, sh / values["area_per_circulator"])
    working.step("area_per_circulator", Equation("k = max(1, Sh / {area_per_circulator})"), k, "1", Sh=sh)
    working.branch("Sh above the threshold" if k > 1 else "Sh within the threshold")

    by_formula = values["power_coefficient"] * (loss * flow / k) ** values["power_exponent"] * k
    power = max(values["minimum_power"], by_formula)
    minimum_applied = power > by_formula
    equation = Equation(
        "Pcircem = max({minimum_power}, {power_coefficient} · (ΔPemnom · qvemnom / k)^{power_exponent} · k)"
    )
    power = working.step("power_coefficient", equation, power, "W", ΔPemnom=loss, qvemnom=flow, k=k)
    working.branch("minimum: the formula gives {:.6g} W" if minimum_applied else "formula", by_formula)
    if not building.external_circulator:
        working.alternative("a Pcircem of 0 where there is no circulator outside the generator", 0.0)
    return {**network, **water, "pcircem_w": power, "minimum_applied": minimum_applied}


def yearly_consumption(building: Building, rules: RuleSet, working: Working) -> YearlyConsumption:
    """Caux_dist_ch = Pcircem · Nref / 1000, in kWh of final energy (§15.2.2)."""
    found = circulator_power(building, rules, working)
    monthly_hours = climate.monthly_nref(building, building.old_heavy_building, rules, working)
    power = found["pcircem_w"]
    nref = sum(monthly_hours)
    share = _share(building, working)
    flats = building.individual_installations
    energy = share * (flats or 1) * (power * nref / 1000)
    if flats:
        equation = Equation("Caux_dist_ch = share · N_inst · Pcircem · Nref / 1000")
        energy = working.step(
            "§15.2.2, §17.1.7.1", equation, energy, "kWh", share=share, N_inst=flats, Pcircem=power, Nref=nref
        )
    else:
        equation = Equation("Caux_dist_ch = share · Pcircem · Nref / 1000")
        energy = working.step("§15.2.2", equation, energy, "kWh", share=share, Pcircem=power, Nref=nref)
    if not building.external_circulator:
        working.branch("no circulator outside the generator (§15)")
        if_counted = _share_of_the_flat(building, Working()) * (flats or 1) * (power * nref / 1000)
        working.alternative("the kWh of a circulator that is inside the generator", if_counted)
    primary, co2 = primary_energy_and_co2("Caux_dist_ch", energy, rules, working)
    return {**found, "nref_h": nref, "caux_dist_ch_kwh": energy, "primary_energy_kwh": primary, "co2_kg": co2}


def consumption(building: Building, rules: RuleSet, working: Working) -> Consumption:
    """Compute the year, and then each month by the same formula. A batch or a DPE needs the year alone."""
    year = yearly_consumption(building, rules, working)
    monthly_hours = climate.monthly_nref(building, building.old_heavy_building, rules, Working())
    power = year["pcircem_w"]
    circulators = _share(building, Working()) * (building.individual_installations or 1)
    return {**year, "monthly_kwh": [circulators * (power * hours / 1000) for hours in monthly_hours]}


def _share(building: Building, working: Working) -> float:
    """Return the part of the circulator's energy that counts for this dwelling (§15, §17.2.1.1)."""
    if not building.external_circulator:
        detail = say(
            "With no circulator outside the generator, §15 counts 0. Certified software counts it all the same."
        )
        working.warn("no_external_circulator", detail)
        return 0.0
    return _share_of_the_flat(building, working)


def _share_of_the_flat(building: Building, working: Working) -> float:
    if not (flat := building.dwelling_sh_m2):
        return 1.0
    sh = required(building.sh_m2)
    if building.individual_installations:
        # The earlier steps have given the symbol Sh to the average flat.
        equation = Equation("share = Sh_dwelling / Sh_building")
        return working.step("§17.2", equation, flat / sh, "1", Sh_dwelling=flat, Sh_building=sh)
    return working.step("§17.2.1.1", Equation("share = Sh_dwelling / Sh"), flat / sh, "1", Sh_dwelling=flat, Sh=sh)
