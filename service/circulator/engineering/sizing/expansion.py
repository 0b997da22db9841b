"""How much an installation's water grows as it warms, and the vessel that takes that up (Wilo)."""

from collections.abc import Iterator
from typing import Annotated

from circulator.core import Bounds, Fault, Input, Working, exactly_one, say, together
from circulator.engineering import water
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import Fluid
from circulator.engineering.water import ATMOSPHERE_KPA, KPA_PER_BAR, Density, WaterTemperature

# Wilo fills to this much above the precharge.
_RESERVE_BAR = 0.5
# The guide gives no margin, so this one is ours.
_UNDER_THE_VALVE = 0.9


class Expansion(Input):
    """Give each state as a temperature, or as a density."""

    volume_l: Annotated[float, Bounds(0.001, 1e8), "The content when filled."]
    fill_temperature_c: WaterTemperature | None = None
    top_temperature_c: WaterTemperature | None = None
    fill_density_kg_per_m3: Density | None = None
    top_density_kg_per_m3: Density | None = None
    precharge_bar: Annotated[float | None, Bounds(0, 50), "The gauge pressure of the vessel's gas: 1 or 1.5."] = None
    safety_valve_bar: Annotated[float | None, Bounds(0.5, 100), "The gauge pressure at which it opens."] = None

    rules = (
        exactly_one("fill_temperature_c", "fill_density_kg_per_m3"),
        exactly_one("top_temperature_c", "top_density_kg_per_m3"),
        *together("precharge_bar", "safety_valve_bar"),
    )

    def _repeats(self) -> Iterator[tuple[str, float, float]]:
        for state in ("fill", "top"):
            temperature, density = getattr(self, f"{state}_temperature_c"), getattr(self, f"{state}_density_kg_per_m3")
            # A tenth of a per cent of the density is a good part of the expansion.
            if temperature and density and abs(density - water.density_kg_per_m3(temperature)) < 0.1:
                yield f"{state}_density_kg_per_m3", density, water.density_kg_per_m3(temperature)

    def _clashes(self) -> Iterator[Fault]:
        if self.fill_temperature_c and self.top_temperature_c:
            if self.top_temperature_c < self.fill_temperature_c:
                yield Fault("/top_temperature_c", "out_of_range", say("Must be at least fill_temperature_c."))
        elif self.densities()[1] > self.densities()[0]:
            yield Fault("", "conflict", say("The liquid must be no denser at the top temperature than when filled."))
        if self.precharge_bar is not None and self.safety_valve_bar:
            filled = self.precharge_bar + _RESERVE_BAR
            if _UNDER_THE_VALVE * self.safety_valve_bar < filled + 0.01:
                detail = say("90 % of it must be above the pressure when filled, {:g} bar.", filled)
                yield Fault("/safety_valve_bar", "out_of_range", detail)

    def densities(self, fluid: Fluid | None = None) -> tuple[float, float]:
        density_at = fluid.density_at if fluid else water.density_kg_per_m3
        return (
            self.fill_density_kg_per_m3 or density_at(self.fill_temperature_c or 0),
            self.top_density_kg_per_m3 or density_at(self.top_temperature_c or 0),
        )


def expansion_l(given: Expansion, fluid: Fluid | None, working: Working) -> float:
    fill, top = given.densities(fluid)
    if given.fill_temperature_c or given.top_temperature_c:
        working.cite(Guide.MELINDER if fluid and fluid.has_glycol else Guide.IAPWS)
    growth = given.volume_l * (fill / top - 1)
    return working.step(
        Guide.WILO, "ΔV = V · (ρ fill / ρ top − 1)", growth, "l", V=given.volume_l, ρ_fill=fill, ρ_top=top
    )


def vessel_l(growth_l: float, precharge_bar: float, safety_valve_bar: float, working: Working) -> float:
    """By Boyle's law, in absolute pressures."""
    gauges = precharge_bar, precharge_bar + _RESERVE_BAR, _UNDER_THE_VALVE * safety_valve_bar
    empty, filled, hot = (each + ATMOSPHERE_KPA / KPA_PER_BAR for each in gauges)
    volume = max(0.0, growth_l) * filled * hot / (empty * (hot - filled))
    equation = "vessel = ΔV · p1 · p2 / (p0 · (p2 − p1))"
    return working.step(Guide.WILO, equation, volume, "l", ΔV=growth_l, p0=empty, p1=filled, p2=hot)
