"""The guides' figures that more than one sizing route uses, and what they do not hold for."""

from math import log
from typing import Annotated, Literal, NamedTuple, TypedDict

from circulator.core import Bounds, Equation, Working, result_as, say
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import Fluid, carrying_flow
from circulator.engineering.hydraulics import DutyPoint, System
from circulator.engineering.water import ROUNDED_KPA_PER_M

Circuit = Literal["radiators", "large_radiator_group", "floor", "other"]
RADIATOR_CIRCUITS = ("radiators", "large_radiator_group")
NOISY_ABOVE_KPA = 20
WATER_KWH_PER_M3_K = 1.163

TemperatureSpread = Annotated[float, Bounds(0.5, 100)]
CircuitForNoise = Annotated[Circuit | None, "With radiators, a head that makes their valves noisy gets a warning."]
HeatPump = Annotated[bool | None, "The heat comes from a heat pump, which needs a smaller ΔT than the guides' boilers."]


class Regime(NamedTuple):
    delta_t_k: float
    kw_per_m3_per_h: float


class DesignPoint(TypedDict, total=False):
    duty_point: DutyPoint
    system: System


def regime(supply_temperature_c: float) -> Regime:
    if supply_temperature_c <= 50:
        return Regime(delta_t_k=10, kw_per_m3_per_h=12)
    if supply_temperature_c <= 60:
        return Regime(delta_t_k=15, kw_per_m3_per_h=18)
    return Regime(delta_t_k=20, kw_per_m3_per_h=24)


def heat_pump_drop_k(supply_temperature_c: float) -> float:
    if supply_temperature_c <= 50:
        return 5
    if supply_temperature_c <= 60:
        return 8
    return 10


def design_drop_k(supply_c: float, heat_pump: bool | None, working: Working) -> float:
    guide = Guide.HEAT_PUMPS if heat_pump else Guide.OFEN
    drop = heat_pump_drop_k(supply_c) if heat_pump else regime(supply_c).delta_t_k
    return working.step(guide, Equation("ΔT = by supply temperature"), drop, "K", supply_c=supply_c)


def flow_at(thermal_power_kw: float, drop: float, fluid: Fluid | None, working: Working) -> float:
    if fluid:
        return carrying_flow(thermal_power_kw, drop, fluid.properties(working), working)
    flow = thermal_power_kw / (WATER_KWH_PER_M3_K * drop)
    return working.step(Guide.WILO, Equation("Q = P / (1.163 · ΔT)"), flow, "m³/h", P=thermal_power_kw, ΔT=drop)


def may_be_a_heat_pump(supply_c: float, heat_pump: bool | None) -> bool:
    """Tell whether a request leaves its generator unsaid, at a supply that a heat pump could give."""
    return heat_pump is None and supply_c <= 50


def warn_if_it_may_be_a_heat_pump(
    thermal_power_kw: float, supply_c: float, heat_pump: bool | None, working: Working
) -> None:
    if may_be_a_heat_pump(supply_c, heat_pump):
        flow = thermal_power_kw / (WATER_KWH_PER_M3_K * heat_pump_drop_k(supply_c))
        detail = say("OFEN's flow is for a boiler, at 10 K. A heat pump, at 5 K, needs {:.3g} m³/h.", flow)
        working.warn("boiler_rule", f"{detail} {say('Send heat_pump: true or false.')}")


def warn_of_what_the_head_leaves_out(heat_pump: bool | None, fluid: Fluid | None, working: Working) -> None:
    if heat_pump:
        detail = say(
            "The guides' heads are for a boiler's flow, and leave out a heat pump's exchanger. Use /v1/sizing/network."
        )
        working.warn("boiler_rule", detail)
    if fluid and fluid.has_glycol:
        detail = say("The guides' heads are for water, and glycol loses more. Use /v1/sizing/network.")
        working.warn("water_rule", detail)


def warn_of_a_wide_drop(delta_t_k: float, working: Working) -> None:
    if delta_t_k > 40:
        working.warn("implausible_value", say("delta_t_k is over 40 K. It is supply minus return, not a temperature."))


def is_noisy(head_m: float, circuit: Circuit | None) -> bool:
    """Tell whether a head is over OFEN's limit for thermostatic valves, which holds as they close."""
    return circuit in RADIATOR_CIRCUITS and round(head_m * ROUNDED_KPA_PER_M, 8) > NOISY_ABOVE_KPA


def warn_of_noise(source: str, head_at_half_flow_m: float, circuit: Circuit | None, working: Working) -> None:
    if is_noisy(head_at_half_flow_m, circuit):
        detail = say("At half the flow, {} gives over 20 kPa, where thermostatic valves get noisy.", source)
        working.warn("noisy_valves", detail)


def design_point(flow_m3_per_h: float, head_m: float) -> DesignPoint:
    """Return a point under both names, since some routes take a point and others the closed circuit through it."""
    point = result_as(DutyPoint, flow_m3_per_h=flow_m3_per_h, head_m=head_m)
    return DesignPoint(duty_point=point, system=System(**vars(point)))


def expected_power_w(thermal_power_kw: float, working: Working) -> float:
    """Apply the per-mille rule, through the guide's three examples on logarithmic axes, and level beyond them."""
    within = min(max(thermal_power_kw, 10), 500)
    anchor_kw, anchor_per_mille = (10, 2.5) if within < 100 else (500, 0.6)
    per_mille: float = anchor_per_mille ** (log(within / 100) / log(anchor_kw / 100))
    equation = Equation("expected power = Pth · (2.5 ‰ up to 10 kW, 1 ‰ at 100 kW, 0.6 ‰ from 500 kW)")
    power = per_mille * thermal_power_kw
    return working.step(Guide.OFEN, equation, power, "W", Pth=thermal_power_kw, per_mille=per_mille)
