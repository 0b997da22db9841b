"""One section of pipework, as a request describes it."""

from collections.abc import Iterator
from math import inf
from typing import Annotated, Literal

from circulator.core import Bounds, Checks, Derivation, Fault, Input, at_most_one, quoted, say
from circulator.core.checks import same_value
from circulator.core.messages import either
from circulator.core.presence import two_sources
from circulator.core.units import LOSS
from circulator.engineering.hydraulics import Flow, Name, ThermalPower
from circulator.engineering.networks.trade_sizes import (
    MATERIALS,
    ROUGHNESS_MM,
    Material,
    Size,
    find_size,
    nearest_sizes,
)
from circulator.engineering.sizing.rules_of_thumb import TemperatureSpread

ROUGHEST_SHARE = 0.1


class Appliance(Input):
    """A boiler, a heat pump or a meter. Its loss goes as the square of the flow, through one point of its sheet."""

    loss_kpa: Annotated[float, Bounds(0.001, 10_000), LOSS, "What it loses at that flow."]
    flow_m3_per_h: Annotated[Flow, "The flow for which its sheet gives the loss."]


class Section(Input):
    """A supply pipe with its return. One that feeds no other is an end, and gives its power or its flow."""

    name: Name
    after: Annotated[Name | None, "The section that feeds it. Left out, it starts at the pump."] = None
    length_m: Annotated[float, Bounds(0, 100_000), "Supply and return together."]
    size: Annotated[Name | None, "A trade size of the material, such as 14x1, 16x2, DN20 or 20/27."] = None
    inner_diameter_mm: Annotated[float | None, Bounds(2, 3000), "The bore, in place of a size."] = None
    roughness_mm: Annotated[float | None, Bounds(0, 10), "In place of the material's, for old pipe."] = None
    material: Annotated[
        Material | None,
        MATERIALS,
        "Gives the sizes, and the roughness of new pipe. steel when left out. French names are taken too.",
    ] = None
    zeta: Annotated[float, Bounds(0, 1e6), "The sum of the fittings' ζ, at the pipe's velocity."] = 0.0
    kv_m3_per_h: Annotated[float | None, Bounds(0.001, 1e6), "Of a valve: its flow at 1 bar."] = None
    balancing_kv_m3_per_h: Annotated[
        float | None, Bounds(1e-9, 1e12), "Of its balancing valve, as it is set. sizing/network advises the setting."
    ] = None
    appliance: Annotated[Appliance | None, "One that the section runs through."] = None
    valve_authority: Annotated[
        float | None,
        Bounds(0.01, 0.9),
        "Adds a control valve. Fully open, it loses this share of the pump's head, or a mixing one of this section's.",
    ] = None
    valve_kind: Annotated[
        Literal["two_way", "mixing"],
        "Of that control valve. Put a mixing one on the boiler's loop, whose flow it varies.",
    ] = "two_way"
    closed: Annotated[bool, "Its valve is shut, so nothing passes through it or the sections after it."] = False
    opens_at_kpa: Annotated[
        float | None,
        Bounds(0.1, 1000),
        LOSS,
        "Makes it a bypass, which passes nothing under this pressure, and then loses it beside its other losses.",
    ] = None
    thermal_power_kw: ThermalPower | None = None
    flow_m3_per_h: Flow | None = None
    delta_t_k: Annotated[
        TemperatureSpread | None, "Supply minus return, for this section and those after it, in place of the network's."
    ] = None
    min_flow_m3_per_h: Annotated[Flow | None, "The least that it must carry, such as a heat pump's."] = None

    def _bore_of_the_size_mm(self) -> float | None:
        return self.trade_size.bore_mm if self.trade_size else None

    def _check_size(self) -> Iterator[Fault]:
        if self.size and not self.trade_size:
            yield Fault("/size", "unknown_value", _unknown_size(self.size, self.material or "steel"))

    def _check_roughness(self) -> Iterator[Fault]:
        if self.roughness_mm is None:
            return
        # Beside a bore, the material has nothing to give but its roughness.
        if self.material and self.inner_diameter_mm and not self.size:
            if not same_value(self.roughness_mm, ROUGHNESS_MM[self.material]):
                yield Fault("/material", "conflict", two_sources("roughness_mm", "material"))
        elif self.roughness_mm > ROUGHEST_SHARE * (self.bore_mm or inf):
            yield Fault("/roughness_mm", "out_of_range", say("Must be at most a tenth of the bore. Is it in µm?"))

    def _check_valve_kind(self) -> Iterator[Fault]:
        if self.valve_kind == "mixing" and not (self.valve_authority or self.kv_m3_per_h):
            detail = say("{} needs {}.", "valve_kind", either(("valve_authority", "kv_m3_per_h")))
            yield Fault("/valve_authority", "required", detail)

    _checks = Checks(
        derivations={"inner_diameter_mm": Derivation(_bore_of_the_size_mm)},
        presence=[at_most_one("size", "inner_diameter_mm"), at_most_one("thermal_power_kw", "flow_m3_per_h")],
        conflicts=[_check_size, _check_roughness, _check_valve_kind],
    )

    @property
    def has_loss(self) -> bool:
        valves = self.kv_m3_per_h, self.balancing_kv_m3_per_h, self.valve_authority
        return self.length_m >= 1e-6 or self.zeta >= 1e-6 or any(valves) or self.appliance is not None

    @property
    def trade_size(self) -> Size | None:
        return find_size(self.size, self.material or "steel") if self.size else None

    @property
    def bore_mm(self) -> float | None:
        """The bore, or None when the size is left to be chosen."""
        return self.trade_size.bore_mm if self.trade_size else self.inner_diameter_mm

    @property
    def wall_roughness_mm(self) -> float:
        return ROUGHNESS_MM[self.material or "steel"] if self.roughness_mm is None else self.roughness_mm


def _unknown_size(size: str, material: Material) -> str:
    detail = say("{} is no size of {}.", quoted(size), material)
    if nearest := nearest_sizes(size, material):
        detail += " " + say("The nearest are {}.", ", ".join(nearest))
    return f"{detail} {say('Any outer diameter with its wall is read too, as in 15x1.')}"
