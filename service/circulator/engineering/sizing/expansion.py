"""How much an installation's water grows as it warms, and the vessel that takes that up (Wilo)."""

from collections.abc import Iterator
from typing import Annotated

from circulator.core import Bounds, Checks, Derivation, Equation, Fault, Input, Working, exactly_one, say, together
from circulator.engineering import water
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import Fluid
from circulator.engineering.water import ATMOSPHERE_KPA, KPA_PER_BAR, Density, WaterTemperature

# Wilo fills to this much above the precharge.
_RESERVE_BAR = 0.5
# The guide gives no margin, so this one is ours.
_UNDER_THE_VALVE = 0.9


def _same_density(one: float, other: float) -> bool:
    """Compare two densities finely, since the usual tenth of a per cent would be a good part of the expansion."""
    return abs(one - other) < 0.1


class Expansion(Input):
    """Give each state as a temperature, or as a density."""

    volume_l: Annotated[float, Bounds(0.001, 1e8), "The content when filled."]
    fill_temperature_c: WaterTemperature | None = None
    top_temperature_c: WaterTemperature | None = None
    fill_density_kg_per_m3: Density | None = None
    top_density_kg_per_m3: Density | None = None
    precharge_bar: Annotated[float | None, Bounds(0, 50), "The gauge pressure of the vessel's gas: 1 or 1.5."] = None
    safety_valve_bar: Annotated[float | None, Bounds(0.5, 100), "The gauge pressure at which it opens."] = None

    def _density_when_filled(self) -> float | None:
        return water.density_kg_per_m3(self.fill_temperature_c) if self.fill_temperature_c else None

    def _density_at_the_top(self) -> float | None:
        return water.density_kg_per_m3(self.top_temperature_c) if self.top_temperature_c else None

    def _check_growth(self) -> Iterator[Fault]:
        if self.fill_temperature_c and self.top_temperature_c:
            if self.top_temperature_c < self.fill_temperature_c:
                yield Fault("/top_temperature_c", "out_of_range", say("Must be at least fill_temperature_c."))
            return
        fill_density, top_density = self.densities()
        if top_density > fill_density:
            yield Fault("", "conflict", say("The liquid must be no denser at the top temperature than when filled."))

    def _check_safety_valve(self) -> Iterator[Fault]:
        if self.precharge_bar is not None and self.safety_valve_bar:
            filled = self.precharge_bar + _RESERVE_BAR
            if _UNDER_THE_VALVE * self.safety_valve_bar < filled + 0.01:
                detail = say("90 % of it must be above the pressure when filled, {:g} bar.", filled)
                yield Fault("/safety_valve_bar", "out_of_range", detail)

    _checks = Checks(
        derivations={
            "fill_density_kg_per_m3": Derivation(_density_when_filled, matches=_same_density),
            "top_density_kg_per_m3": Derivation(_density_at_the_top, matches=_same_density),
        },
        presence=[
            exactly_one("fill_temperature_c", "fill_density_kg_per_m3"),
            exactly_one("top_temperature_c", "top_density_kg_per_m3"),
            together("precharge_bar", "safety_valve_bar"),
        ],
        conflicts=[_check_growth, _check_safety_valve],
    )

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
        Guide.WILO, Equation("ΔV = V · (ρ fill / ρ top − 1)"), growth, "l", V=given.volume_l, ρ_fill=fill, ρ_top=top
    )


def vessel_l(growth_l: float, precharge_bar: float, safety_valve_bar: float, working: Working) -> float:
    """Return the least volume of the vessel, by Boyle's law in absolute pressures."""
    gauges = precharge_bar, precharge_bar + _RESERVE_BAR, _UNDER_THE_VALVE * safety_valve_bar
    empty, filled, hot = (gauge + ATMOSPHERE_KPA / KPA_PER_BAR for gauge in gauges)
    volume = max(0.0, growth_l) * filled * hot / (empty * (hot - filled))
    equation = Equation("vessel = ΔV · p1 · p2 / (p0 · (p2 − p1))")
    return working.step(Guide.WILO, equation, volume, "l", ΔV=growth_l, p0=empty, p1=filled, p2=hot)
