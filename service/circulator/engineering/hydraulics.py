"""The three types that all the routes share: a duty point, a system and a pump."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from circulator.core import Bounds, Fault, Input, at_most_one, declared, say
from circulator.engineering.water import hydraulic_power_w

MAX_POINTS = 50
HOURS_IN_A_LEAP_YEAR = 8784

Name = Annotated[str, Bounds(1, 100)]
Flow = Annotated[float, Bounds(0.0001, 100_000)]
Head = Annotated[float, Bounds(0.001, 2000)]
Power = Annotated[float, Bounds(0.001, 1e9)]
ThermalPower = Annotated[float, Bounds(0.01, 1e6)]
SupplyTemperature = Annotated[float, Bounds(20, 150)]
Efficiency = Annotated[float, Bounds(0.001, 1)]
Speed = Annotated[float, Bounds(1, 100_000)]
Npsh = Annotated[float, Bounds(0, 100)]


@declared
class DutyPoint(Input):
    """A flow and the head at that flow."""

    flow_m3_per_h: Flow
    head_m: Head


@declared
class System(DutyPoint):
    """The curve H = static head + k·Q² through a duty point. A duty point alone is a closed circuit."""

    static_head_m: Annotated[float, Bounds(0, 2000), "The part of head_m that does not depend on the flow."] = 0.0

    def _clashes(self) -> Iterator[Fault]:
        if self.static_head_m > self.head_m:
            yield Fault("/static_head_m", "out_of_range", say("Must be at most head_m, which includes it."))

    def head_at(self, flow_m3_per_h: float) -> float:
        return self.static_head_m + (self.head_m - self.static_head_m) * (flow_m3_per_h / self.flow_m3_per_h) ** 2


@declared
class CurvePoint(Input):
    """A point of a catalogue curve, for cold water."""

    flow_m3_per_h: Annotated[float, Bounds(0, 100_000)]
    head_m: Annotated[float, Bounds(0, 2000)]
    power_w: Annotated[Power | None, "What the pump draws."] = None
    efficiency: Annotated[float | None, Bounds(0, 1), "Hydraulic over drawn power, in place of power_w."] = None
    npsh_m: Annotated[Npsh | None, "The NPSH that the pump requires."] = None

    rules = (at_most_one("power_w", "efficiency"),)

    def _repeats(self) -> Iterator[tuple[str, float, float]]:
        if self.power_w and self.efficiency is not None:
            yield "efficiency", self.efficiency, hydraulic_power_w(self.flow_m3_per_h, self.head_m) / self.power_w

    def _clashes(self) -> Iterator[Fault]:
        hydraulic = hydraulic_power_w(self.flow_m3_per_h, self.head_m)
        if self.power_w is not None and self.power_w < hydraulic:
            detail = say("This is under the hydraulic power, {:.4g} W: an efficiency above 1. Is it in kW?", hydraulic)
            yield Fault("/power_w", "efficiency_above_one", detail)
        if self.efficiency is not None and self.efficiency < 0.001 and hydraulic > 0:
            yield Fault("/efficiency", "out_of_range", say("Must be at least 0.001 where there is both flow and head."))

    def drawn_power_w(self) -> float | None:
        """None without a power, and where an efficiency says nothing of it: at no flow or no head."""
        hydraulic = hydraulic_power_w(self.flow_m3_per_h, self.head_m)
        return (
            hydraulic / self.efficiency if self.efficiency and not self.power_w and hydraulic > 1e-9 else self.power_w
        )


@declared
class Pump(Input):
    """One curve of a pump, at one speed. Its points may come in any order."""

    name: Name = "pump"
    setting: Annotated[Name | None, "The speed setting. In a catalogue, the curves of one pump share a name."] = None
    speed_rpm: Speed | None = None
    points: Annotated[tuple[CurvePoint, ...], Bounds(3, MAX_POINTS)]

    def _clashes(self) -> Iterator[Fault]:
        ordered = sorted(enumerate(self.points), key=lambda each: each[1].flow_m3_per_h)
        first, last = ordered[0][1], ordered[-1][1]
        closest = max(1e-6, 1e-6 * last.flow_m3_per_h)
        for (_, left), (index, right) in pairwise(ordered):
            if right.flow_m3_per_h - left.flow_m3_per_h < closest:
                detail = say("Another point has this flow, {:g} m³/h. Give each flow once.", right.flow_m3_per_h)
                yield Fault(f"/points/{index}/flow_m3_per_h", "repeated_point", detail)
                return
            if right.head_m > left.head_m:
                between = left.flow_m3_per_h, right.flow_m3_per_h
                detail = say("The curve has a hump: its head rises between {:g} and {:g} m³/h", *between)
                detail += say(", where a pump is unstable. Give only the points from the peak on.")
                yield Fault(f"/points/{index}/head_m", "curve_has_hump", detail)
                return
        if first.head_m - last.head_m < 0.001:
            yield Fault("/points", "flat_curve", say("The head must fall by at least 0.001 m as the flow rises."))
        with_power = sum(point.drawn_power_w() is not None for point in self.points)
        if with_power == 1 or (not with_power and any(point.efficiency is not None for point in self.points)):
            detail = say("A power curve needs power_w, or an efficiency with flow and head, on at least two points.")
            yield Fault("/points", "too_few_items", detail)

    @property
    def label(self) -> str:
        return f"{self.name} ({self.setting})" if self.setting else self.name
