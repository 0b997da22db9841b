"""The head that each control mode asks of the pump."""

from functools import cached_property
from typing import TYPE_CHECKING

from circulator.engineering.hydraulics import ControlMode, Pump, PumpControl
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import ControlledCurve, is_electronic, set_for
from circulator.engineering.pumps.profile import Load

if TYPE_CHECKING:
    from circulator.engineering.pumps.control_settings import ControlQuestion, Mode


class SetPoints:
    def __init__(self, given: "ControlQuestion") -> None:
        self._given = given

    @cached_property
    def dialled(self) -> "dict[Mode, ControlledCurve]":
        """An electronic pump holds only the lines that its dial gives."""
        pump, staged = self._given.pump, self._given.staged
        lines: dict[Mode, ControlledCurve] = {}
        if is_electronic(pump):
            lines["constant_pressure"] = self._line(pump, "constant_pressure", 1)
            lines["constant_then_proportional"] = lines["constant_pressure"]
            lines["proportional_pressure"] = self._line(pump, "proportional_pressure", 1)
        if staged and staged.follows != "system_curve" and is_electronic(staged.pump or pump):
            lines["staged"] = self._line(staged.pump or pump, staged.follows, staged.count)
        return lines

    @cached_property
    def _full_load_head_m(self) -> float:
        given = self._given
        if control := given.pump.control:
            line = ControlledCurve(Curve(given.pump), control, given.zero_flow_head_ratio)
            return line.set_head(given.system.flow_m3_per_h)
        return given.system.head_m

    def _line(self, pump: Pump, mode: ControlMode, count: int) -> ControlledCurve:
        given, top = self._given, Curve(pump)
        own = pump.control.set_point_m if pump.control and pump.control.mode == mode else None
        if set_point := given.set_point_m or own:
            return ControlledCurve(top, PumpControl(mode=mode, set_point_m=set_point), given.zero_flow_head_ratio)
        flow = given.system.flow_m3_per_h / count
        return set_for(top, mode, flow, self._full_load_head_m, given.zero_flow_head_ratio)

    def asked_head_m(self, mode: "Mode", load: Load) -> float:
        given = self._given
        set_point, flow = given.set_point_m or self._full_load_head_m, load.flow_ratio
        if dialled := self.dialled.get(mode):
            if mode != "constant_then_proportional":
                count = given.staged.count if mode == "staged" and given.staged else 1
                return dialled.set_head(flow * given.system.flow_m3_per_h / count)
            set_point = dialled.control.set_point_m
        if mode == "staged" and given.staged:
            mode = given.staged.follows
        if mode == "by_temperature" and given.by_temperature and load.water_temperature_c:
            return given.by_temperature.head_at(load.water_temperature_c)
        if mode == "proportional_pressure":
            return set_point * (given.zero_flow_head_ratio + (1 - given.zero_flow_head_ratio) * flow)
        if mode == "constant_then_proportional":
            return set_point * (0.75 + 0.25 * min(1.0, flow / given.knee_flow_ratio))
        return given.system.head_at(flow * given.system.flow_m3_per_h) if mode == "system_curve" else set_point
