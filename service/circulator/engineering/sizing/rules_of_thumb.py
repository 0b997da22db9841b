"""The OFEN figures that more than one sizing route uses."""

from math import log
from typing import Literal, NamedTuple, TypedDict

from circulator.core import Working, result_as
from circulator.engineering.advice import Guide
from circulator.engineering.hydraulics import DutyPoint, System

Circuit = Literal["radiators", "large_radiator_group", "floor", "other"]
RADIATOR_CIRCUITS = ("radiators", "large_radiator_group")
NOISY_ABOVE_KPA = 20


class Regime(NamedTuple):
    delta_t_k: float
    kw_per_m3_per_h: float


class DesignPoint(TypedDict, total=False):
    duty_point: DutyPoint
    system: System


def regime(supply_temperature_c: float) -> Regime:
    if supply_temperature_c <= 50:
        return Regime(10, 12)
    return Regime(15, 18) if supply_temperature_c <= 60 else Regime(20, 24)


def design_point(flow_m3_per_h: float, head_m: float) -> DesignPoint:
    """Under both names, since some routes take a point and others the closed circuit through it."""
    point = result_as(DutyPoint, flow_m3_per_h=flow_m3_per_h, head_m=head_m)
    return DesignPoint(duty_point=point, system=System(**vars(point)))


def expected_power_w(thermal_power_kw: float, working: Working) -> float:
    """The per-mille rule, through the guide's three examples on logarithmic axes, and level beyond them."""
    within = min(max(thermal_power_kw, 10), 500)
    anchor_kw, anchor_per_mille = (10, 2.5) if within < 100 else (500, 0.6)
    per_mille: float = anchor_per_mille ** (log(within / 100) / log(anchor_kw / 100))
    equation = "expected power = Pth · (2.5 ‰ up to 10 kW, 1 ‰ at 100 kW, 0.6 ‰ from 500 kW)"
    power = per_mille * thermal_power_kw
    return working.step(Guide.OFEN, equation, power, "W", Pth=thermal_power_kw, per_mille=per_mille)
