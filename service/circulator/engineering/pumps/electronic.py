"""An electronic pump under its top curve: the head that it holds, and the power that it then draws."""

from collections.abc import Sequence
from dataclasses import replace
from math import sqrt

from circulator.core import Equation, Working, say
from circulator.engineering.advice import Guide
from circulator.engineering.hydraulics import HIGHEST_HEAD_M, ControlMode, Pump, PumpControl, on_the_dial
from circulator.engineering.pumps.curve import Curve, Position, evenly_spaced, find_root
from circulator.engineering.water import hydraulic_power_w

# The electronics' own draw, P0, is a share of the lowest power, or of the highest when that is not known.
# benchmarks/part_load.py fits the first to makers' data.
_OWN_SHARE_OF_LOWEST = 0.62
_OWN_SHARE_OF_HIGHEST = 0.03
# By Sârbu and Borza, the share of the power that is lost grows as (1 / speed)^0.1.
_LOSS_EXPONENT = 3 - 0.1
_LOWEST_RATIO = 0.05
SMALL_PUMP_W = 1000
_ROUNDING = 1e-9
_USUAL_LOWEST_SET_POINT_M = 1


def is_electronic(pump: Pump) -> bool:
    return bool(pump.electronic or pump.control or pump.min_set_point_m or pump.max_set_point_m)


class PartLoad:
    """A point is similar to the top curve's point on the same parabola. `ratio` is its flow over that one's.

    The top curve is not one speed, so that is no ratio of speeds.
    """

    def __init__(self, top: Curve) -> None:
        self.top = top
        self.own_power_w = 0.0
        self.lowest_ratio = _LOWEST_RATIO
        if not top.has_power:
            return
        powers = [top.power(point.flow_m3_per_h) for point in top.points]
        lowest = top.pump.min_power_w
        self.own_power_w = _OWN_SHARE_OF_LOWEST * lowest if lowest else _OWN_SHARE_OF_HIGHEST * max(powers)
        if lowest:
            # The lowest power is that of the lowest curve at no flow.
            self.lowest_ratio = find_root(lambda ratio: lowest - self._scaled(0.0, ratio), _LOWEST_RATIO, 1.0)
        if dial := top.pump.min_set_point_m:
            # That estimate must leave it able to hold the low end of its dial.
            self.lowest_ratio = min(self.lowest_ratio, sqrt(dial / top.peak_head_m))

    def head(self, flow: float, ratio: float) -> float:
        return ratio**2 * self.top.head(flow / ratio)

    def ratio(self, flow: float, head: float) -> float:
        return find_root(lambda ratio: head - self.head(flow, ratio), self.lowest_ratio, 1.0)

    def power(self, flow: float, ratio: float) -> float:
        scaled = self._scaled(flow / ratio, ratio)
        return max(scaled, self.top.pump.min_power_w or 0.0) if ratio < 1 else scaled

    def _scaled(self, top_flow: float, ratio: float) -> float:
        drawn = self.top.power(top_flow)
        hydraulic = max(0.0, hydraulic_power_w(top_flow, self.top.head(top_flow)))
        own = min(self.own_power_w, drawn - hydraulic)
        return float(own + ratio**3 * hydraulic + ratio**_LOSS_EXPONENT * (drawn - hydraulic - own))


def explained_power_w(part_load: PartLoad, flow: float, ratio: float, working: Working) -> float:
    top = part_load.top
    top_flow = flow / ratio
    inputs = {"pump": top.pump.label, "Q": flow, "s": ratio, "P0": part_load.own_power_w, "P_top": top.power(top_flow)}
    inputs["Ph_top"] = hydraulic_power_w(top_flow, top.head(top_flow))
    equation = Equation("P = P0 + s³ · Ph_top + s^2.9 · (P_top − Ph_top − P0)")
    return working.step(Guide.SARBU, equation, part_load.power(flow, ratio), "W", **inputs)


class ControlledCurve(Curve):
    """The line of the set point, between the lowest curve and the top one. Δp-v keeps a share of it `at_no_flow`."""

    def __init__(self, top: Curve, control: PumpControl, at_no_flow: float = 0.5) -> None:
        super().__init__(replace(top.pump, electronic=True, control=control))
        self.top = top
        self.control = control
        self.part_load = PartLoad(top)
        self._corner = _corner(top, control.set_point_m)
        self._at_no_flow = at_no_flow

    def set_head(self, flow: float) -> float:
        return _line(self.control.mode, self.control.set_point_m, self._corner, self._at_no_flow, flow)

    def head(self, flow: float) -> float:
        lowest = self.part_load.head(flow, self.part_load.lowest_ratio)
        return min(self.top.head(flow), max(self.set_head(flow), lowest))

    def _turns(self) -> Sequence[float]:
        flows = [flow for flow, _ in self.top.knots]
        return [*flows, *(flow * self.part_load.lowest_ratio for flow in flows), *evenly_spaced(0, self._corner, 8)]

    def ratio(self, flow: float) -> float:
        return self.part_load.ratio(flow, self.head(flow))

    def power(self, flow: float) -> float:
        return self.part_load.power(flow, self.ratio(flow))

    def covers(self, flow: float) -> bool:
        return self.top.covers(flow / self.ratio(flow)) if self.has_power else self.covers_head(flow)

    def covers_head(self, flow: float) -> bool:
        holds_at_left = flow < self.points[0].flow_m3_per_h and self.head(flow) <= self.points[0].head_m
        return holds_at_left or self.top.covers_head(flow)

    def position(self, flow: float) -> Position:
        return self.top.position(flow / self.ratio(flow))


def _corner(top: Curve, set_point_m: float) -> float:
    """Return the flow at which the falling top curve has this head."""
    return top.flow(min(set_point_m, top.peak_head_m) * (1 - 1e-12))


def _line(mode: ControlMode, set_point_m: float, corner: float, at_no_flow: float, flow: float) -> float:
    if mode == "constant_pressure" or flow >= corner:
        return set_point_m
    return set_point_m * (at_no_flow + (1 - at_no_flow) * flow / corner)


def running_curve(pump: Pump) -> Curve:
    return ControlledCurve(Curve(pump), pump.control) if pump.control else Curve(pump)


def set_for(top: Curve, mode: ControlMode, flow: float, head: float, at_no_flow: float = 0.5) -> ControlledCurve:
    """Return the pump with the set point whose line goes through a point, or the nearest that its dial has."""
    highest = min(head / max(at_no_flow, 0.001), HIGHEST_HEAD_M)

    def shortfall(set_point_m: float) -> float:
        return head - _line(mode, set_point_m, _corner(top, set_point_m), at_no_flow, flow)

    set_point = find_root(shortfall, head, highest)
    return ControlledCurve(top, PumpControl(mode=mode, set_point_m=on_the_dial(top.pump, set_point)), at_no_flow)


def looks_electronic(curve: Curve) -> bool:
    """Tell whether a curve looks like an electronic pump's.

    A small motor on the mains has no level head at low flows, no level power at high ones, and no efficiency of 50 %.
    """
    if curve.pump.min_power_w:
        return True
    if len(curve.points) < 3:
        return False
    first = curve.points[0].flow_m3_per_h
    last = curve.points[-1].flow_m3_per_h
    has_a_level_head = first < last / 8 and curve.head(last / 4) >= 0.99 * curve.head(first)
    if has_a_level_head:
        return True
    if not curve.has_power or first > last / 2:
        return False
    powers = {flow: curve.power(flow) for flow in evenly_spaced(last / 2, last, 6)}
    most = max(powers.values())
    is_efficient = any(hydraulic_power_w(flow, curve.head(flow)) > 0.501 * power for flow, power in powers.items())
    has_a_level_power = min(powers.values()) > 0.96 * most
    return has_a_level_power or (is_efficient and most < SMALL_PUMP_W)


def warn_of_its_kind(curve: Curve, working: Working, under_top_curve: bool) -> None:
    """Warn of what the reader must know of a curve, wherever the pump runs on it."""
    pump = curve.pump
    if len(pump.points) == 1:
        detail = say(
            "{} has one point. Its curve is taken as 4/3 of that head at no flow, and none at twice the flow.",
            pump.label,
        )
        working.warn("one_point_curve", detail)
    if not is_electronic(pump):
        if looks_electronic(curve):
            detail = say("{} looks electronic, and is computed as a fixed-speed pump.", pump.label)
            advice = say("If it is, send electronic: true. It draws far less once it lowers its speed.")
            working.warn("looks_electronic", f"{detail} {advice}")
    elif under_top_curve and curve.has_power and not pump.min_power_w:
        detail = say(
            "{} has no min_power_w, so its electronics are taken to draw 3 % of its highest power.", pump.label
        )
        working.warn("lowest_power_assumed", detail)


def warn_of_its_set_point(curve: ControlledCurve, flow: float, working: Working) -> None:
    head = curve.head(flow)
    asked = curve.set_head(flow)
    label = curve.pump.label
    if head < asked * (1 - _ROUNDING):
        detail = say("{} cannot hold {:.4g} m at {:.4g} m³/h, and runs on its top curve.", label, asked, flow)
        working.warn("set_point_above_pump", detail)
    elif head > asked * (1 + _ROUNDING):
        detail = say("{} cannot slow down to {:.4g} m, and runs on its lowest curve, which is estimated.", label, asked)
        working.warn("lowest_speed_reached", detail)


def warn_of_no_set_point(pump: Pump, working: Working) -> None:
    if is_electronic(pump) and not pump.control:
        detail = say("{} has no control, so it runs on its top curve. Give its mode and set point.", pump.label)
        working.warn("no_set_point", detail)


def warn_of_its_dial(curve: ControlledCurve, flow: float, needed_head_m: float, working: Working) -> None:
    """Warn where a set point that was computed may not be on the pump's dial."""
    pump = curve.pump
    set_point = curve.control.set_point_m
    if set_point == pump.min_set_point_m and curve.set_head(flow) > needed_head_m * (1 + _ROUNDING):
        detail = say("The dial of {} starts at {:g} m, which is more than the system needs.", pump.label, set_point)
        working.warn("lowest_set_point", detail)
    elif not pump.min_set_point_m and round(set_point, 9) < _USUAL_LOWEST_SET_POINT_M:
        detail = say(
            "Many dials start at 1 m, so {} may not have {:.2g} m. Give min_set_point_m.", pump.label, set_point
        )
        working.warn("dial_range_unknown", detail)
    elif not pump.max_set_point_m and set_point > curve.top.peak_head_m * (1 + _ROUNDING):
        detail = say(
            "{} gives {:.3g} m at most, so its dial may not go up to {:.3g} m. Give max_set_point_m, or take "
            "constant_pressure.",
            pump.label,
            curve.top.peak_head_m,
            set_point,
        )
        working.warn("dial_range_unknown", detail)
