"""The three types that all the routes share: a duty point, a system and a pump."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import Annotated, Literal

from circulator.core import Bounds, Checks, Derivation, Fault, Input, at_most_one, say
from circulator.core.units import FLOW, HEAD
from circulator.engineering.water import hydraulic_power_w

MAX_POINTS = 200
HIGHEST_HEAD_M = 2000
HOURS_IN_A_LEAP_YEAR = 8784

Name = Annotated[str, Bounds(1, 100)]
Flow = Annotated[float, Bounds(0.0001, 100_000), FLOW]
Head = Annotated[float, Bounds(0.001, HIGHEST_HEAD_M), HEAD]
Power = Annotated[float, Bounds(0.001, 1e9)]
ThermalPower = Annotated[float, Bounds(0.01, 1e6)]
SupplyTemperature = Annotated[float, Bounds(20, 150)]
Efficiency = Annotated[float, Bounds(0.001, 1)]
Speed = Annotated[float, Bounds(1, 100_000)]
Npsh = Annotated[float, Bounds(0, 100), HEAD]
ControlMode = Literal["constant_pressure", "proportional_pressure"]


class DutyPoint(Input):
    """A flow and the head at that flow."""

    flow_m3_per_h: Flow
    # A short, wide pipe loses far less than the millimetre that any pump gives.
    head_m: Annotated[float, Bounds(1e-9, HIGHEST_HEAD_M), HEAD]


class System(DutyPoint):
    """The curve H = static head + k·Q² through a duty point. A duty point alone is a closed circuit."""

    static_head_m: Annotated[float, Bounds(0, 2000), HEAD, "The part of head_m that does not depend on the flow."] = 0.0

    def _check_static_head(self) -> Iterator[Fault]:
        if self.static_head_m > self.head_m:
            yield Fault("/static_head_m", "out_of_range", say("Must be at most head_m, which includes it."))

    _checks = Checks(conflicts=[_check_static_head])

    def head_at(self, flow_m3_per_h: float) -> float:
        return self.static_head_m + (self.head_m - self.static_head_m) * (flow_m3_per_h / self.flow_m3_per_h) ** 2


class CurvePoint(Input):
    """A point of a catalogue curve, for cold water."""

    flow_m3_per_h: Annotated[float, Bounds(0, 100_000), FLOW]
    head_m: Annotated[float, Bounds(0, 2000), HEAD]
    power_w: Annotated[Power | None, "What the pump draws."] = None
    efficiency: Annotated[float | None, Bounds(0, 1), "Hydraulic over drawn power, in place of power_w."] = None
    npsh_m: Annotated[Npsh | None, "The NPSH that the pump requires."] = None

    def _efficiency_from_the_power(self) -> float | None:
        return hydraulic_power_w(self.flow_m3_per_h, self.head_m) / self.power_w if self.power_w else None

    def _check_efficiency(self) -> Iterator[Fault]:
        hydraulic = hydraulic_power_w(self.flow_m3_per_h, self.head_m)
        if self.power_w is not None and self.power_w < hydraulic:
            detail = say("This is under the hydraulic power, {:.4g} W: an efficiency above 1. Is it in kW?", hydraulic)
            yield Fault("/power_w", "efficiency_above_one", detail)
        if self.efficiency is not None and self.efficiency < 0.001 and hydraulic > 0:
            yield Fault("/efficiency", "out_of_range", say("Must be at least 0.001 where there is both flow and head."))

    _checks = Checks(
        derivations={"efficiency": Derivation(_efficiency_from_the_power)},
        presence=[at_most_one("power_w", "efficiency")],
        conflicts=[_check_efficiency],
    )

    def drawn_power_w(self) -> float | None:
        """Return what the pump draws here, or None if unknown. An efficiency tells nothing at no flow or no head."""
        hydraulic = hydraulic_power_w(self.flow_m3_per_h, self.head_m)
        if self.efficiency and not self.power_w and hydraulic > 1e-9:
            return hydraulic / self.efficiency
        return self.power_w


class PumpControl(Input):
    """What is dialled on an electronic pump."""

    mode: Annotated[ControlMode, "Δp-v falls on a line, from the top curve to half the set point at no flow."]
    set_point_m: Annotated[Head, "For Δp-v, the head where its line reaches the top curve."]


class Pump(Input):
    """One curve of a pump, as its maker prints it. Its points may come in any order."""

    name: Name = "pump"
    setting: Annotated[Name | None, "The speed setting. In a catalogue, the curves of one pump share a name."] = None
    speed_rpm: Speed | None = None
    electronic: Annotated[
        bool | None,
        "It lowers its own speed, and the points are its top curve. When left out, true with a control or a dial.",
    ] = None
    min_power_w: Annotated[
        Power | None, "The low end of an electronic pump's range of power, as the 15 of 15–333 W."
    ] = None
    min_set_point_m: Annotated[Head | None, "The low end of an electronic pump's dial."] = None
    max_set_point_m: Annotated[Head | None, "The high end of its dial."] = None
    control: Annotated[PumpControl | None, "Without it, an electronic pump runs on its top curve."] = None
    points: Annotated[tuple[CurvePoint, ...], Bounds(1, MAX_POINTS)]

    def _check_curve(self) -> Iterator[Fault]:
        """Check the points and the dial. Nothing more is said of a curve that has one flow twice."""
        if repeated := self._repeated_point():
            yield repeated
            return
        yield from self._faults_of_the_heads()
        yield from self._faults_of_the_powers()
        yield from self._faults_of_the_dial()

    _checks = Checks(conflicts=[_check_curve])

    def _repeated_point(self) -> Fault | None:
        flows = sorted((point.flow_m3_per_h, index) for index, point in enumerate(self.points))
        widest, _ = flows[-1]
        for (previous, _), (flow, index) in pairwise(flows):
            if flow - previous < max(1e-6, 1e-6 * widest):
                detail = say("Another point has this flow, {:g} m³/h. Give each flow once.", flow)
                return Fault(f"/points/{index}/flow_m3_per_h", "repeated_point", detail)
        return None

    def _faults_of_the_heads(self) -> Iterator[Fault]:
        if max(point.flow_m3_per_h for point in self.points) < 1e-6:
            yield Fault("/points", "too_few_items", say("A curve needs a point with some flow."))
        elif max(point.head_m for point in self.points) < 0.001:
            yield Fault("/points", "flat_curve", say("A curve needs a point with a head of at least 0.001 m."))

    def _faults_of_the_powers(self) -> Iterator[Fault]:
        powers = [power for point in self.points if (power := point.drawn_power_w())]
        gives_some_power = bool(powers) or any(point.efficiency is not None for point in self.points)
        if gives_some_power and len(powers) < min(2, len(self.points)):
            detail = say("A power curve needs power_w, or an efficiency with flow and head, on at least two points.")
            yield Fault("/points", "too_few_items", detail)
        if self.min_power_w and powers and self.min_power_w > max(powers):
            detail = say("Must be at most the highest power on the curve, {:.4g} W.", max(powers))
            yield Fault("/min_power_w", "out_of_range", detail)

    def _faults_of_the_dial(self) -> Iterator[Fault]:
        for name in ("control", "min_set_point_m", "max_set_point_m"):
            if getattr(self, name) and self.electronic is False:
                yield Fault(f"/{name}", "conflict", say("Only an electronic pump holds a set point."))
        if (self.min_set_point_m or 0) > (self.max_set_point_m or inf):
            yield Fault("/min_set_point_m", "out_of_range", say("Must be at most max_set_point_m."))
        elif self.control:
            yield from dial_faults(self, self.control.set_point_m, "/control/set_point_m")

    @property
    def label(self) -> str:
        return f"{self.name} ({self.setting})" if self.setting else self.name


def on_the_dial(pump: Pump, set_point_m: float) -> float:
    """Return the nearest set point that can be dialled."""
    return min(max(set_point_m, pump.min_set_point_m or 0), pump.max_set_point_m or inf)


def dial_faults(pump: Pump, set_point_m: float, pointer: str) -> Iterator[Fault]:
    if (nearest := on_the_dial(pump, set_point_m)) != set_point_m:
        yield Fault(pointer, "out_of_range", say("The dial of {} stops at {:g} m.", pump.label, nearest))
