"""Liquid water by IAPWS-IF97, and the two ways to turn a head into a pressure."""

from typing import Annotated

import seuif97

from circulator.core import Bounds

GRAVITY_M_PER_S2 = 9.81
ATMOSPHERE_KPA = 101.325
KPA_PER_BAR = 100
# Catalogue curves are drawn for cold water.
COLD_WATER_KG_PER_M3 = 1000.0
# The guides' rules of thumb round 1 m of water to this. Physics uses ρ·g.
ROUNDED_KPA_PER_M = 10

COLDEST_WATER_C = 1
WaterTemperature = Annotated[float, Bounds(COLDEST_WATER_C, 150)]
Density = Annotated[float, Bounds(300, 3000)]

_SATURATED_LIQUID = 0
_PRESSURE_MPA = 0
_DENSITY = 2
_HEAT_CAPACITY_KJ = 8
_VISCOSITY = 24


def vapour_pressure_kpa(temperature_c: float) -> float:
    return 1000 * float(seuif97.tx(temperature_c, _SATURATED_LIQUID, _PRESSURE_MPA))


def density_kg_per_m3(temperature_c: float) -> float:
    return _of_liquid(temperature_c, _DENSITY)


def heat_capacity_j_per_kg_k(temperature_c: float) -> float:
    return 1000 * _of_liquid(temperature_c, _HEAT_CAPACITY_KJ)


def viscosity_pa_s(temperature_c: float) -> float:
    return _of_liquid(temperature_c, _VISCOSITY)


def _of_liquid(temperature_c: float, quantity: int) -> float:
    """Return a property of liquid water at atmospheric pressure, or at the vapour pressure where that is higher.

    A pressure 3 bar higher would add only 0.015 % to the density.
    """
    if vapour_pressure_kpa(temperature_c) < 0.99 * ATMOSPHERE_KPA:
        return float(seuif97.pt(ATMOSPHERE_KPA / 1000, temperature_c, quantity))
    return float(seuif97.tx(temperature_c, _SATURATED_LIQUID, quantity))


def hydraulic_power_w(flow_m3_per_h: float, head_m: float, density: float = COLD_WATER_KG_PER_M3) -> float:
    """Ph = ρ · g · H · Q."""
    return density * GRAVITY_M_PER_S2 * head_m * flow_m3_per_h / 3600
