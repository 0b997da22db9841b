"""One section of pipework, and what it loses at a flow."""

from collections.abc import Iterator
from math import pi
from typing import Annotated, Literal, NotRequired, TypedDict

from fluids.core import K_from_f, Reynolds, dP_from_K
from fluids.friction import friction_factor

from circulator.core import Bounds, Fault, Input, Working, at_most_one, say
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.hydraulics import Flow, Name, ThermalPower
from circulator.engineering.water import COLD_WATER_KG_PER_M3, GRAVITY_M_PER_S2, KPA_PER_BAR

Material = Literal[
    "copper", "pex", "multilayer", "plastic", "stainless_steel", "steel", "galvanised_steel", "cast_iron"
]
_ROUGHNESS_MM: dict[Material, float] = {
    "copper": 0.0015,
    "pex": 0.007,
    "multilayer": 0.007,
    "plastic": 0.007,
    "stainless_steel": 0.015,
    "steel": 0.045,
    "galvanised_steel": 0.15,
    "cast_iron": 0.26,
}
_ROUGHEST_SHARE = 0.1


class Section(Input):
    """A supply pipe with its return. One that feeds no other is an end, and gives its power or its flow."""

    name: Name
    after: Annotated[Name | None, "The section that feeds it. Left out, it starts at the pump."] = None
    length_m: Annotated[float, Bounds(0, 100_000), "Supply and return together."]
    inner_diameter_mm: Annotated[float, Bounds(2, 3000), "The bore, not the nominal size."]
    roughness_mm: Annotated[float | None, Bounds(0, 10), "In place of a material."] = None
    material: Annotated[Material | None, "Gives the roughness of new pipe. steel when both are left out."] = None
    zeta: Annotated[float, Bounds(0, 1e6), "The sum of the fittings' ζ, at the pipe's velocity."] = 0.0
    kv_m3_per_h: Annotated[float | None, Bounds(0.001, 1e6), "Of a valve or an appliance: its flow at 1 bar."] = None
    thermal_power_kw: ThermalPower | None = None
    flow_m3_per_h: Flow | None = None

    rules = (at_most_one("roughness_mm", "material"), at_most_one("thermal_power_kw", "flow_m3_per_h"))

    def _repeats(self) -> Iterator[tuple[str, float, float]]:
        if self.material and self.roughness_mm is not None:
            yield "material", self.roughness_mm, _ROUGHNESS_MM[self.material]

    def _clashes(self) -> Iterator[Fault]:
        if (self.roughness_mm or 0) > _ROUGHEST_SHARE * self.inner_diameter_mm:
            yield Fault("/roughness_mm", "out_of_range", say("Must be at most a tenth of the bore. Is it in µm?"))


class SectionLoss(TypedDict):
    name: str
    flow_m3_per_h: float
    velocity_m_per_s: Annotated[float, "In the pipe."]
    reynolds: Annotated[float, "The Reynolds number. The flow is laminar under 2,040."]
    loss_m: Annotated[float, "Pipe, fittings and valve, in metres of the fluid."]
    loss_kpa: Annotated[float, "The same as a pressure."]
    circuit_loss_m: NotRequired[Annotated[float, "At an end: the loss from the pump to it and back."]]
    balancing_kv_m3_per_h: NotRequired[
        Annotated[float | None, "At an end: the Kv of the valve to add. null on the worst circuit, which needs none."]
    ]


def section_loss(section: Section, flow: float, fluid: FluidProperties, working: Working) -> SectionLoss:
    bore, density = section.inner_diameter_mm / 1000, fluid["density_kg_per_m3"]
    roughness = _ROUGHNESS_MM[section.material or "steel"] if section.roughness_mm is None else section.roughness_mm
    velocity = flow / 3600 / (pi * bore**2 / 4)
    reynolds = Reynolds(V=velocity, D=bore, rho=density, mu=fluid["viscosity_pa_s"])
    friction = friction_factor(Re=reynolds, eD=roughness / section.inner_diameter_mm)
    loss_kpa = dP_from_K(K_from_f(friction, section.length_m, bore) + section.zeta, density, velocity) / 1000
    if kv := section.kv_m3_per_h:
        loss_kpa += KPA_PER_BAR * (flow / kv) ** 2 * density / COLD_WATER_KG_PER_M3
    inputs = {"section": section.name, "Q": flow, "v": velocity, "Re": reynolds, "ε": roughness, "f": friction}
    equation = "Δp = (f · L / D + ζ) · ρ · v² / 2 + (Q / Kv)² · ρ / 1000 bar"
    working.step(Guide.COLEBROOK, equation, loss_kpa, "kPa", **inputs)
    return SectionLoss(
        name=section.name,
        flow_m3_per_h=flow,
        velocity_m_per_s=velocity,
        reynolds=reynolds,
        loss_m=1000 * loss_kpa / (density * GRAVITY_M_PER_S2),
        loss_kpa=loss_kpa,
    )


def kv_that_loses(head_m: float, flow: float) -> float:
    """The density cancels out, as the head is in metres of the fluid itself."""
    return float(flow / (head_m * GRAVITY_M_PER_S2 / KPA_PER_BAR) ** 0.5)
