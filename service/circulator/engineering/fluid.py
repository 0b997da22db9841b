"""What a circuit carries: water, or water with a glycol."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, TypedDict

from scp.ethylene_glycol import EthyleneGlycol
from scp.propylene_glycol import PropyleneGlycol

from circulator.core import Bounds, Checks, Equation, Fault, Input, Working, say
from circulator.engineering import water
from circulator.engineering.advice import Guide

_GLYCOLS = {"propylene": PropyleneGlycol, "ethylene": EthyleneGlycol}
_HOTTEST_GLYCOL_C = 100


class FluidProperties(TypedDict):
    density_kg_per_m3: float
    heat_capacity_j_per_kg_k: Annotated[float, "The specific heat."]
    viscosity_pa_s: Annotated[float, "The dynamic viscosity."]
    freezing_point_c: Annotated[float, "Where ice starts to form."]


class Fluid(Input):
    """Water, unless a glycol is given."""

    temperature_c: Annotated[float, Bounds(-60, 150), "The mean of supply and return."]
    glycol: Annotated[Literal["propylene", "ethylene"] | None, "With its share."] = None
    glycol_share: Annotated[float | None, Bounds(0, 0.6), "By mass: 0.3 for 30 %."] = None

    def _check_mixture(self) -> Iterator[Fault]:
        if self.glycol and self.glycol_share is None:
            yield Fault("/glycol_share", "required", say("{} needs {}.", "glycol", "glycol_share"))
        elif self.glycol_share and not self.glycol:
            yield Fault("/glycol", "required", say("{} needs {}.", "glycol_share", "glycol"))
        else:
            yield from self.faults_at(self.temperature_c, "/temperature_c")

    _checks = Checks(conflicts=[_check_mixture])

    def faults_at(self, temperature_c: float, pointer: str) -> Iterator[Fault]:
        if temperature_c < self.freezing_point_c + 0.01:
            detail = say(
                "{} freezes at {:.3g} °C, and this is {:g} °C.", self.label, self.freezing_point_c, temperature_c
            )
            yield Fault(pointer, "fluid_frozen", detail)
        elif self.has_glycol and temperature_c > _HOTTEST_GLYCOL_C:
            yield Fault(pointer, "out_of_range", say("The properties of glycol are known up to 100 °C."))

    @property
    def has_glycol(self) -> bool:
        return bool(self.glycol_share)

    @property
    def label(self) -> str:
        if not self.glycol_share:
            return say("Water")
        glycol = say("ethylene" if self.glycol == "ethylene" else "propylene")
        return say("Water with {:g} % of {} glycol", 100 * self.glycol_share, glycol)

    @property
    def freezing_point_c(self) -> float:
        return float(self._mixture().freeze_point(self.glycol_share)) if self.has_glycol else 0.0

    def _mixture(self) -> Any:
        return _GLYCOLS[self.glycol or ""](self.glycol_share)

    def density_at(self, temperature_c: float) -> float:
        if self.has_glycol:
            return float(self._mixture().density(temperature_c))
        return water.density_kg_per_m3(temperature_c)

    def properties(self, working: Working) -> FluidProperties:
        temperature = self.temperature_c
        source = Guide.MELINDER if self.has_glycol else Guide.IAPWS
        if self.has_glycol:
            capacity = self._mixture().specific_heat(temperature)
            viscosity = self._mixture().viscosity(temperature)
        else:
            capacity = water.heat_capacity_j_per_kg_k(temperature)
            viscosity = water.viscosity_pa_s(temperature)
        density = self.density_at(temperature)
        working.step(source, Equation("ρ = ρ(T)"), density, "kg/m³", T=temperature)
        working.step(source, Equation("cp = cp(T)"), capacity, "J/(kg·K)", T=temperature)
        working.step(source, Equation("μ = μ(T)"), viscosity, "Pa·s", T=temperature)
        return FluidProperties(
            density_kg_per_m3=density,
            heat_capacity_j_per_kg_k=capacity,
            viscosity_pa_s=viscosity,
            freezing_point_c=self.freezing_point_c,
        )


def carrying_flow(thermal_power_kw: float, delta_t_k: float, fluid: FluidProperties, working: Working) -> float:
    density = fluid["density_kg_per_m3"]
    capacity = fluid["heat_capacity_j_per_kg_k"]
    flow = 3.6e6 * thermal_power_kw / (density * capacity * delta_t_k)
    inputs = {"P": thermal_power_kw, "ρ": density, "cp": capacity, "ΔT": delta_t_k}
    return working.step(Guide.WILO, Equation("Q = 3600 · 1000 · P / (ρ · cp · ΔT)"), flow, "m³/h", **inputs)
