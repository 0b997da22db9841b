"""What a section loses at a flow. Both routes take it from here."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import Annotated, NamedTuple, NotRequired, TypedDict

from fluids.core import K_from_f, Reynolds, dP_from_K
from fluids.friction import Clamond

from circulator.core import Equation, Working
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.networks.section import Section
from circulator.engineering.water import COLD_WATER_KG_PER_M3, GRAVITY_M_PER_S2, KPA_PER_BAR

# Friction jumps by more than half at 2,040, and no flow would lose a head within that jump. A line bridges it.
LAMINAR_UP_TO = 2000
TURBULENT_FROM = 2040


class SectionAtWork(TypedDict):
    name: str
    size: NotRequired[Annotated[str, "The trade size that was given or chosen."]]
    inner_diameter_mm: Annotated[float, "The bore."]
    flow_m3_per_h: float
    velocity_m_per_s: Annotated[float, "In the pipe."]
    reynolds: Annotated[float, "The Reynolds number. The flow is laminar under 2,000."]
    loss_m: Annotated[float, "Pipe, fittings, valves and appliance, in metres of the fluid."]
    loss_kpa: Annotated[float, "The same as a pressure."]
    valve_kvs_m3_per_h: NotRequired[Annotated[float, "With valve_authority: the Kvs of the control valve to buy."]]


class Stream(NamedTuple):
    velocity: float
    reynolds: float
    friction: float
    # The loss of the straight pipe alone.
    loss_pa_per_m: float


def stream(flow: float, bore_mm: float, roughness_mm: float, fluid: FluidProperties) -> Stream:
    bore = bore_mm / 1000
    density = fluid["density_kg_per_m3"]
    velocity = flow / 3600 / (pi * bore**2 / 4)
    reynolds = Reynolds(V=velocity, D=bore, rho=density, mu=fluid["viscosity_pa_s"])
    friction = _friction(reynolds, roughness_mm / bore_mm)
    return Stream(velocity, reynolds, friction, dP_from_K(K_from_f(friction, 1, bore), density, velocity))


def _friction(reynolds: float, relative_roughness: float) -> float:
    if not reynolds:
        return 0.0
    if reynolds <= LAMINAR_UP_TO:
        return 64 / reynolds
    turbulent: float = Clamond(max(reynolds, TURBULENT_FROM), relative_roughness)
    share = min(1.0, (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO))
    return share * turbulent + (1 - share) * 64 / LAMINAR_UP_TO


@dataclass(frozen=True)
class Pipe:
    """A section, full of its fluid."""

    section: Section
    fluid: FluidProperties
    bore_mm: float
    size: str | None = None
    valve_kvs: float | None = None

    def stream(self, flow: float) -> Stream:
        return stream(flow, self.bore_mm, self.section.wall_roughness_mm, self.fluid)

    def flow_at(self, reynolds: float) -> float:
        return reynolds / self.stream(1.0).reynolds

    @property
    def opening_m(self) -> float:
        """The head that opens a bypass. It is 0 for any other section."""
        return self.as_head_m(self.section.opens_at_kpa or 0.0)

    def loss_kpa(self, flow: float) -> float:
        """Return the loss that grows with the flow. An open bypass loses its opening pressure too."""
        section = self.section
        density = self.fluid["density_kg_per_m3"]
        running = self.stream(flow)
        loss: float = running.loss_pa_per_m * section.length_m + dP_from_K(section.zeta, density, running.velocity)
        loss /= 1000
        for kv in (section.kv_m3_per_h, section.balancing_kv_m3_per_h, self.valve_kvs):
            loss += self._valve_loss_kpa(kv, flow)
        if appliance := section.appliance:
            loss += appliance.loss_kpa * (flow / appliance.flow_m3_per_h) ** 2
        return loss

    def _valve_loss_kpa(self, kv: float | None, flow: float) -> float:
        if not kv:
            return 0.0
        return KPA_PER_BAR * (flow / kv) ** 2 * self.fluid["density_kg_per_m3"] / COLD_WATER_KG_PER_M3

    def balancing_loss_m(self, flow: float) -> float:
        return self.as_head_m(self._valve_loss_kpa(self.section.balancing_kv_m3_per_h, flow))

    def loss_m(self, flow: float) -> float:
        return self.as_head_m(self.loss_kpa(flow))

    def as_head_m(self, loss_kpa: float) -> float:
        return 1000 * loss_kpa / (self.fluid["density_kg_per_m3"] * GRAVITY_M_PER_S2)

    def as_kpa(self, head_m: float) -> float:
        return head_m / self.as_head_m(1.0)

    def at_work(self, flow: float, working: Working) -> SectionAtWork:
        section = self.section
        velocity, reynolds, friction, _ = self.stream(flow)
        inputs = {"section": section.name, "Q": flow, "v": velocity, "Re": reynolds}
        inputs |= {"ε": section.wall_roughness_mm, "f": friction}
        equation = Equation("Δp = (f · L / D + ζ) · ρ · v² / 2 + (Q / Kv)² · ρ / 1000 bar + appliance")
        loss_kpa = working.step(Guide.COLEBROOK, equation, self.loss_kpa(flow), "kPa", **inputs)
        if flow and section.opens_at_kpa:
            equation = Equation("Δp = the section's loss + the opening pressure")
            inputs = {"section": section.name, "loss": loss_kpa, "opening": section.opens_at_kpa}
            loss_kpa = working.step(Guide.WALLONIE, equation, loss_kpa + section.opens_at_kpa, "kPa", **inputs)
        state = SectionAtWork(
            name=section.name,
            inner_diameter_mm=self.bore_mm,
            flow_m3_per_h=flow,
            velocity_m_per_s=velocity,
            reynolds=reynolds,
            loss_m=self.as_head_m(loss_kpa),
            loss_kpa=loss_kpa,
        )
        if self.size:
            state["size"] = self.size
        if self.valve_kvs:
            state["valve_kvs_m3_per_h"] = self.valve_kvs
        return state


def kv_that_loses(head_m: float, flow: float) -> float:
    """Return the Kv that loses this head. The density cancels out, as the head is in metres of the fluid itself."""
    return flow / sqrt(head_m * GRAVITY_M_PER_S2 / KPA_PER_BAR)
