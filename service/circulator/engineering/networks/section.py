"""One section of pipework, as a request describes it."""

from collections.abc import Iterator
from typing import Annotated, Literal

from circulator.core import Bounds, Fault, Input, at_most_one, say
from circulator.engineering.hydraulics import Flow, Name, ThermalPower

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

    @property
    def wall_roughness_mm(self) -> float:
        return _ROUGHNESS_MM[self.material or "steel"] if self.roughness_mm is None else self.roughness_mm
