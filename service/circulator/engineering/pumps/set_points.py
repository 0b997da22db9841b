"""The head that each control mode asks of the pump."""

from dataclasses import dataclass
from functools import cached_property

from circulator.engineering.hydraulics import ControlMode, Pump, PumpControl, System
from circulator.engineering.pumps.control_kinds import Mode, Staging, TemperatureControl
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import ControlledCurve, is_electronic, set_for
from circulator.engineering.pumps.profile import Load


@dataclass(frozen=True, kw_only=True)
class SetPoints:
    """The settings of a comparison of control modes. Its request describes each of them."""

    pump: Pump
    system: System
    set_point_m: float | None
    zero_flow_head_ratio: float
    knee_flow_ratio: float
    by_temperature: TemperatureControl | None
    staged: Staging | None

    @cached_property
    def dialled(self) -> dict[Mode, ControlledCurve]:
        """The line of each mode that is dialled. An electronic pump holds only the lines that its dial gives."""
        lines: dict[Mode, ControlledCurve] = {}
        if is_electronic(self.pump):
            lines["constant_pressure"] = self._line(self.pump, "constant_pressure", count=1)
            lines["constant_then_proportional"] = lines["constant_pressure"]
            lines["proportional_pressure"] = self._line(self.pump, "proportional_pressure", count=1)
        if self.staged and self.staged.follows != "system_curve":
            staged_pump = self.staged.pump or self.pump
            if is_electronic(staged_pump):
                lines["staged"] = self._line(staged_pump, self.staged.follows, self.staged.count)
        return lines

    @cached_property
    def _full_load_head_m(self) -> float:
        if control := self.pump.control:
            line = ControlledCurve(Curve(self.pump), control, self.zero_flow_head_ratio)
            return line.set_head(self.system.flow_m3_per_h)
        return self.system.head_m

    def _line(self, pump: Pump, mode: ControlMode, count: int) -> ControlledCurve:
        top = Curve(pump)
        own_set_point = pump.control.set_point_m if pump.control and pump.control.mode == mode else None
        if set_point := self.set_point_m or own_set_point:
            return ControlledCurve(top, PumpControl(mode=mode, set_point_m=set_point), self.zero_flow_head_ratio)
        flow = self.system.flow_m3_per_h / count
        return set_for(top, mode, flow, self._full_load_head_m, self.zero_flow_head_ratio)

    def asked_head_m(self, mode: Mode, load: Load) -> float:
        set_point = self.set_point_m or self._full_load_head_m
        flow = load.flow_ratio * self.system.flow_m3_per_h
        if dialled := self.dialled.get(mode):
            if mode != "constant_then_proportional":
                count = self.staged.count if mode == "staged" and self.staged else 1
                return dialled.set_head(flow / count)
            set_point = dialled.control.set_point_m
        if mode == "staged" and self.staged:
            mode = self.staged.follows
        if mode == "by_temperature" and self.by_temperature and load.water_temperature_c:
            return self.by_temperature.head_at(load.water_temperature_c)
        if mode == "proportional_pressure":
            return set_point * (self.zero_flow_head_ratio + (1 - self.zero_flow_head_ratio) * load.flow_ratio)
        if mode == "constant_then_proportional":
            return set_point * (0.75 + 0.25 * min(1.0, load.flow_ratio / self.knee_flow_ratio))
        if mode == "system_curve":
            return self.system.head_at(flow)
        return set_point
