"""Head, speed, power and yearly energy of each way to control a pump, over a load profile."""

from dataclasses import replace
from math import ceil
from typing import Annotated, NamedTuple, NotRequired, TypedDict, get_args

from circulator.core import Equation, Fault, ImpossibleInputError, Templates, Working, say
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.pumps.affinity import LOWEST_SPEED_RATIO
from circulator.engineering.pumps.control_kinds import Mode
from circulator.engineering.pumps.control_settings import ControlQuestion, set_points_of
from circulator.engineering.pumps.curve import Curve, find_root
from circulator.engineering.pumps.duty_point import refuse_static_head
from circulator.engineering.pumps.electronic import (
    PartLoad,
    explained_power_w,
    is_electronic,
    warn_of_its_dial,
    warn_of_its_kind,
)
from circulator.engineering.pumps.profile import Load, hours_of
from circulator.engineering.pumps.set_points import SetPoints
from circulator.engineering.sizing.rules_of_thumb import is_noisy

_ROUNDING = 1e-9
_WARNINGS: Templates = {
    "extrapolated": "the pump runs beyond its points at some loads, so those figures are estimates.",
    "lowest_speed_reached": "the speed cannot fall further at some loads, and the valves take up the excess head.",
    "set_point_below_system": "the set point is too low for the flow at some loads. The system's head is taken.",
    "set_point_above_pump": "the set point is beyond the pump at some loads. It runs at full speed there.",
    "noisy_valves": "at half the flow the pump gives over 20 kPa, where thermostatic valves get noisy.",
    "saving_overstated": "the losses of the speed drive are not counted, so the real saving is smaller. "
    "For a pump with its own drive, send electronic: true.",
}


class LoadPoint(TypedDict):
    flow_m3_per_h: Annotated[float, "What the system takes. With a bypass, the pump carries the full flow."]
    head_m: float
    speed_ratio: Annotated[
        float, "When staged, of the pump that regulates. For an electronic pump, a ratio of flows only."
    ]
    speed_rpm: NotRequired[float]
    pumps_running: int
    power_w: float
    running_time_h: float
    extrapolated: bool


class ModeEnergy(TypedDict):
    mode: Mode
    set_point_m: NotRequired[Annotated[float, "What is dialled on an electronic pump."]]
    energy_kwh: float
    mean_power_w: float
    points: list[LoadPoint]


class ControlComparison(Advice):
    modes: list[ModeEnergy]


class _State(NamedTuple):
    head: float
    speed: float
    power: float
    within_points: bool
    pumps: int = 1


def compare_control_modes(given: ControlQuestion, *, explain: bool = False) -> ControlComparison:
    working = guide_working(explain)
    curve = Curve(given.pump)
    working.cite(Guide.WALLONIE, Guide.WILO)
    if not given.profile:
        working.cite(Guide.ECODESIGN)
    modes = _modes_to_compare(given)
    if given.staged and not given.modes and not _reaches(curve, 1, given):
        working.warn("only_staged", say("One pump does not reach the full load, so only staged pumps are computed."))
        modes = ["staged"]
    modes_by_warning: dict[str, dict[Mode, None]] = {code: {} for code in _WARNINGS}
    set_points = set_points_of(given)
    energies = [_Control(mode, given, curve, set_points, working, modes_by_warning).energy() for mode in modes]
    for code, concerned in modes_by_warning.items():
        if concerned:
            working.warn(code, say("With {}: {}", ", ".join(concerned), say(_WARNINGS[code])))
    return finish_advice(ControlComparison(modes=energies), working)


def _modes_to_compare(given: ControlQuestion) -> list[Mode]:
    if given.modes:
        return list(dict.fromkeys(given.modes))
    has_its_settings = {"by_temperature": bool(given.by_temperature), "staged": bool(given.staged)}
    return [mode for mode in get_args(Mode) if has_its_settings.get(mode, True)]


def _reaches(curve: Curve, count: int, given: ControlQuestion) -> bool:
    return curve.head(given.system.flow_m3_per_h / count) >= given.system.head_m * (1 - _ROUNDING)


class _Control:
    """One control mode of one request, which computes the pump's state at each load."""

    def __init__(
        self,
        mode: Mode,
        given: ControlQuestion,
        curve: Curve,
        set_points: SetPoints,
        working: Working,
        modes_by_warning: dict[str, dict[Mode, None]],
    ) -> None:
        staging = given.staged if mode == "staged" else None
        self._mode = mode
        self._given = given
        self._working = working
        self._modes_by_warning = modes_by_warning
        self._set_points = set_points
        self._curve = Curve(staging.pump) if staging and staging.pump else curve
        self._count = staging.count if staging else 1
        self._part_load = PartLoad(self._curve) if is_electronic(self._curve.pump) else None
        self._lowest = given.lowest_speed_ratio
        # This compares by identity, which tells the default from a 0.4 that was sent.
        if self._part_load and self._lowest is LOWEST_SPEED_RATIO:
            self._lowest = self._part_load.lowest_ratio
        warn_of_its_kind(self._curve, working, under_top_curve=mode not in ("bypass", "throttling"))
        refuse_static_head(given.system, self._curve.peak_head_m)
        if not _reaches(self._curve, self._count, given):
            flow = given.system.flow_m3_per_h
            figures = flow, self._curve.head(flow / self._count), given.system.head_m
            detail = say("At full speed and {:g} m³/h the head is {:.6g} m, and the system needs {:g} m.", *figures)
            detail += " " + say("/v1/pumps/duty-point gives the point that is reached.")
            raise ImpossibleInputError(Fault("/staged" if staging else "/pump", "pump_too_small", detail))

    def energy(self) -> ModeEnergy:
        given = self._given
        points = list(map(self._point, given.loads, hours_of(given.loads, given.running_time_h)))
        total = sum(point["power_w"] * point["running_time_h"] for point in points) / 1000
        energy = self._working.step(Guide.WALLONIE, Equation("E = Σ P · hours / 1000"), total, "kWh", mode=self._mode)
        if given.circuit and is_noisy(self._head_at_half_flow(), given.circuit):
            self._warn("noisy_valves")
        answer = ModeEnergy(
            mode=self._mode, energy_kwh=energy, mean_power_w=1000 * energy / given.running_time_h, points=points
        )
        if dialled := self._set_points.dialled.get(self._mode):
            answer["set_point_m"] = dialled.control.set_point_m
            if not (given.set_point_m or dialled.top.pump.control):
                warn_of_its_dial(dialled, given.system.flow_m3_per_h / self._count, given.system.head_m, self._working)
        return answer

    def _head_at_half_flow(self) -> float:
        """Return the head at half the flow, whether or not the profile has that load.

        Δp-T is taken at the highest of its set points.
        """
        given = self._given
        flow = self._given.system.flow_m3_per_h
        if self._mode in ("bypass", "throttling"):
            return self._curve.head(flow if self._mode == "bypass" else flow / 2)
        loads = given.loads if self._mode == "by_temperature" else given.loads[:1]
        asked = max(self._set_points.asked_head_m(self._mode, replace(load, flow_ratio=0.5)) for load in loads)
        return min(max(asked, given.system.head_at(flow / 2)), self._curve.head(flow / 2 / self._count))

    def _warn(self, code: str) -> None:
        self._modes_by_warning[code][self._mode] = None

    def _point(self, load: Load, hours: float) -> LoadPoint:
        full_flow = self._given.system.flow_m3_per_h
        flow = load.flow_ratio * full_flow
        if self._mode in ("bypass", "throttling"):
            state = self._at(1.0, full_flow if self._mode == "bypass" else flow)
        else:
            state = self._staged(flow, self._head_to_hold(load, flow))
        if not state.within_points:
            self._warn("extrapolated")
        if state.speed < 0.99 and not self._part_load:
            self._warn("saving_overstated")
        point = LoadPoint(
            flow_m3_per_h=flow,
            head_m=state.head,
            speed_ratio=state.speed,
            pumps_running=state.pumps,
            power_w=self._explained_power_w(flow, state),
            running_time_h=hours,
            extrapolated=not state.within_points,
        )
        if not self._part_load and (speed_rpm := self._curve.pump.speed_rpm):
            point["speed_rpm"] = state.speed * speed_rpm
        return point

    def _explained_power_w(self, flow: float, state: _State) -> float:
        inputs = {"mode": self._mode, "Q": flow, "H": state.head, "speed": state.speed, "pumps": state.pumps}
        equation = Equation(
            "P = Σ P of each pump" if self._part_load else "P = Σ speed³ · P_full_speed(Q_pump / speed)"
        )
        return self._working.step(Guide.WALLONIE, equation, state.power, "W", **inputs)

    def _head_to_hold(self, load: Load, flow: float) -> float:
        asked = self._set_points.asked_head_m(self._mode, load)
        needed = self._given.system.head_at(flow)
        possible = self._curve.head(flow / self._count)
        if asked < needed * (1 - _ROUNDING):
            self._warn("set_point_below_system")
        if asked > possible * (1 + 2 * _ROUNDING):
            self._warn("set_point_above_pump")
        return min(max(asked, needed), possible)

    def _at(self, speed: float, flow: float) -> _State:
        """Return the state at a speed, from the point of the full-speed curve that lies on the same parabola."""
        curve = self._curve
        similar = flow / speed
        if self._part_load:
            power = explained_power_w(self._part_load, flow, speed, self._working)
        else:
            power = speed**3 * curve.power(similar)
        return _State(speed**2 * curve.head(similar), speed, power, curve.covers(similar))

    def _regulated(self, flow: float, head: float) -> _State:
        speed = find_root(lambda speed: head - speed**2 * self._curve.head(flow / speed), self._lowest, 1.0)
        state = self._at(speed, flow)
        if speed == self._lowest and state.head > head * (1 + _ROUNDING):
            self._warn("lowest_speed_reached")
        return state

    def _staged(self, flow: float, head: float) -> _State:
        """Return the state of as few pumps as give this flow and head. A lone pump is a stage of one."""
        if self._count == 1 or self._curve.head(flow) >= head:
            return self._regulated(flow, head)
        # On a level stretch of the curve, the pumps at full speed take at least their even share.
        each_flow = max(self._curve.flow(head), flow / self._count)
        at_full_speed = max(1, ceil(flow / each_flow - _ROUNDING) - 1)
        full = self._at(1.0, each_flow)
        last = self._regulated(max(0.0, flow - at_full_speed * each_flow), head)
        power = at_full_speed * full.power + last.power
        return _State(head, last.speed, power, full.within_points and last.within_points, at_full_speed + 1)
