"""What a comparison of control modes takes, and the head that each mode asks of the pump."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Literal

from circulator.core import Bounds, Fault, Input, needs, say
from circulator.engineering.hydraulics import ControlMode, Head, Pump, PumpControl, System, dial_faults
from circulator.engineering.pumps.affinity import LOWEST_SPEED_RATIO
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.duty_point import MAX_COUPLED_PUMPS
from circulator.engineering.pumps.electronic import ControlledCurve, is_electronic, set_for
from circulator.engineering.pumps.profile import DEFAULT_PROFILE, Load, Profile, RunningTime, Share, profile_faults
from circulator.engineering.sizing.rules_of_thumb import CircuitForNoise
from circulator.engineering.water import WaterTemperature

Mode = Literal[
    "bypass",
    "throttling",
    "constant_pressure",
    "constant_then_proportional",
    "proportional_pressure",
    "by_temperature",
    "system_curve",
    "staged",
]


class TemperatureControl(Input):
    """Δp-T: the set point runs on a line, up or down, between two temperatures, and is level beyond them."""

    low_temperature_c: WaterTemperature
    head_at_low_m: Head
    high_temperature_c: WaterTemperature
    head_at_high_m: Head

    def _clashes(self) -> Iterator[Fault]:
        if self.high_temperature_c <= self.low_temperature_c:
            yield Fault("/high_temperature_c", "out_of_range", say("Must be above low_temperature_c."))

    def head_at(self, temperature_c: float) -> float:
        share = (temperature_c - self.low_temperature_c) / (self.high_temperature_c - self.low_temperature_c)
        return self.head_at_low_m + min(1.0, max(0.0, share)) * (self.head_at_high_m - self.head_at_low_m)


class Staging(Input):
    """Like pumps in parallel. As few run as are needed: one regulates, and the others are at full speed."""

    count: Annotated[int, Bounds(2, MAX_COUPLED_PUMPS, whole=True)]
    pump: Annotated[Pump | None, "The request's pump when left out."] = None
    follows: Literal["constant_pressure", "proportional_pressure", "system_curve"] = "constant_pressure"


class ControlQuestion(Input):
    """by_temperature and staged are compared when their settings are given."""

    pump: Annotated[Pump, "At full speed, with power_w or efficiency on its points."]
    system: Annotated[System, "Through the point of full load."]
    running_time_h: RunningTime
    profile: Profile = None
    modes: Annotated[tuple[Mode, ...] | None, Bounds(1, 8), "All that apply when left out."] = None
    set_point_m: Annotated[
        Head | None,
        "What is dialled on an electronic pump, or a fixed-speed pump's head at full load. When left out, each mode "
        "gives at full load the head of the pump's control, or the system's.",
    ] = None
    zero_flow_head_ratio: Annotated[Share, "Δp-v: the share of the set point that is left at no flow."] = 0.5
    knee_flow_ratio: Annotated[float, Bounds(0.01, 1), "Δp-cv: below this flow, the head falls towards 75 %."] = 0.5
    lowest_speed_ratio: Annotated[
        float, Bounds(0.05, 1), "When left out, an electronic pump goes down to its min_power_w."
    ] = LOWEST_SPEED_RATIO
    by_temperature: TemperatureControl | None = None
    staged: Staging | None = None
    circuit: CircuitForNoise = None

    rules = (needs("by_temperature", "profile"),)

    def _clashes(self) -> Iterator[Fault]:
        yield from profile_faults(self.loads)
        for index, load in enumerate(self.loads):
            if self.by_temperature and load.water_temperature_c is None:
                detail = say("by_temperature needs it on each load.")
                yield Fault(f"/profile/{index}/water_temperature_c", "required", detail)
        for mode in ("by_temperature", "staged"):
            if mode in (self.modes or ()) and not getattr(self, mode):
                yield Fault(f"/{mode}", "required", say("modes lists {}, which needs these settings.", mode))
        for pointer, pump in (("/pump", self.pump), ("/staged/pump", self.staged and self.staged.pump)):
            if pump and not any(point.drawn_power_w() for point in pump.points):
                detail = say("Energy needs power_w or efficiency on the points.")
                yield Fault(f"{pointer}/points", "no_power_curve", detail)
            if pump and self.set_point_m:
                yield from dial_faults(pump, self.set_point_m, "/set_point_m")

    @property
    def loads(self) -> tuple[Load, ...]:
        return self.profile or DEFAULT_PROFILE

    @cached_property
    def _full_load_head_m(self) -> float:
        if control := self.pump.control:
            dialled = ControlledCurve(Curve(self.pump), control, self.zero_flow_head_ratio)
            return dialled.set_head(self.system.flow_m3_per_h)
        return self.system.head_m

    @cached_property
    def _dialled(self) -> dict[Mode, ControlledCurve]:
        """An electronic pump holds only the lines that its dial gives."""
        lines: dict[Mode, ControlledCurve] = {}
        if is_electronic(self.pump):
            lines["constant_pressure"] = self._set(self.pump, "constant_pressure", 1)
            lines["constant_then_proportional"] = lines["constant_pressure"]
            lines["proportional_pressure"] = self._set(self.pump, "proportional_pressure", 1)
        if (staged := self.staged) and staged.follows != "system_curve" and is_electronic(staged.pump or self.pump):
            lines["staged"] = self._set(staged.pump or self.pump, staged.follows, staged.count)
        return lines

    def _set(self, pump: Pump, mode: ControlMode, count: int) -> ControlledCurve:
        top, own = Curve(pump), pump.control.set_point_m if pump.control and pump.control.mode == mode else None
        if set_point := self.set_point_m or own:
            return ControlledCurve(top, PumpControl(mode=mode, set_point_m=set_point), self.zero_flow_head_ratio)
        return set_for(top, mode, self.system.flow_m3_per_h / count, self._full_load_head_m, self.zero_flow_head_ratio)

    def asked_head_m(self, mode: Mode, load: Load) -> float:
        """The set point of a mode that varies the speed."""
        set_point, flow = self.set_point_m or self._full_load_head_m, load.flow_ratio
        if dialled := self._dialled.get(mode):
            if mode != "constant_then_proportional":
                count = self.staged.count if mode == "staged" and self.staged else 1
                return dialled.set_head(flow * self.system.flow_m3_per_h / count)
            set_point = dialled.control.set_point_m
        if mode == "staged" and self.staged:
            mode = self.staged.follows
        if mode == "by_temperature" and self.by_temperature and load.water_temperature_c:
            return self.by_temperature.head_at(load.water_temperature_c)
        if mode == "proportional_pressure":
            return set_point * (self.zero_flow_head_ratio + (1 - self.zero_flow_head_ratio) * flow)
        if mode == "constant_then_proportional":
            return set_point * (0.75 + 0.25 * min(1.0, flow / self.knee_flow_ratio))
        return self.system.head_at(flow * self.system.flow_m3_per_h) if mode == "system_curve" else set_point
