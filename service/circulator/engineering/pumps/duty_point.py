"""The duty point of one or several pumps on a system, and what each pump does there."""

from collections.abc import Iterator
from typing import Annotated, Literal, NotRequired, TypedDict

from circulator.core import (
    Bounds,
    Checks,
    Equation,
    Fault,
    ImpossibleInputError,
    Input,
    Working,
    exactly_one,
    figure,
    needs,
    result_as,
    say,
)
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import DutyPoint, Pump, System
from circulator.engineering.pumps.coupling import Meeting, in_parallel, in_series
from circulator.engineering.pumps.curve import Curve, Position
from circulator.engineering.pumps.electronic import (
    ControlledCurve,
    explained_power_w,
    running_curve,
    warn_of_its_kind,
    warn_of_its_set_point,
    warn_of_no_set_point,
)
from circulator.engineering.sizing.rules_of_thumb import CircuitForNoise, warn_of_noise
from circulator.engineering.water import hydraulic_power_w

MAX_COUPLED_PUMPS = 12
_EQUATIONS = {
    None: Equation("Q = where the pump's curve meets the system"),
    "series": Equation("Q = where the sum of the heads meets the system"),
    "parallel": Equation("Q = where the sum of the flows meets the system"),
}


class DutyPointQuestion(Input):
    """Give one pump, or several with their arrangement."""

    pump: Pump | None = None
    pumps: Annotated[tuple[Pump, ...] | None, Bounds(1, MAX_COUPLED_PUMPS)] = None
    arrangement: Literal["series", "parallel"] | None = None
    system: System
    extrapolate: Annotated[bool, "Answers, with a warning, where the curves meet beyond every pump's points."] = False
    circuit: CircuitForNoise = None

    def _check_arrangement(self) -> Iterator[Fault]:
        if len(self.all_pumps) > 1 and not self.arrangement:
            yield Fault("/arrangement", "required", say("Several pumps need an arrangement: series or parallel."))

    _checks = Checks(
        presence=[exactly_one("pump", "pumps"), needs("arrangement", "pumps")], conflicts=[_check_arrangement]
    )

    @property
    def all_pumps(self) -> tuple[Pump, ...]:
        return (self.pump,) if self.pump else self.pumps or ()


class PumpAtWork(TypedDict):
    name: str
    setting: NotRequired[str]
    flow_m3_per_h: float
    head_m: Annotated[float, "Below 0 for a pump that another one drives."]
    position: Annotated[Position, "The third of the curve, from no flow to its last point. The middle is best."]
    extrapolated: bool
    power_w: NotRequired[float]
    efficiency: NotRequired[float]
    npsh_m: NotRequired[Annotated[float, "Only between points that give one."]]


class DutyPointAnswer(Advice):
    duty_point: DutyPoint
    power_w: NotRequired[Annotated[float, "Of all the pumps, when each has a power curve."]]
    flow_ratio: NotRequired[Annotated[float, "With several pumps: their flow over that of the best one alone."]]
    pumps: list[PumpAtWork]


def find_duty_point(given: DutyPointQuestion, *, explain: bool = False) -> DutyPointAnswer:
    working = guide_working(explain)
    system = given.system
    curves = [running_curve(pump) for pump in given.all_pumps]
    working.cite(Guide.WILO, Guide.WALLONIE, Guide.OFEN, Guide.COURSE)
    first = curves[0]
    is_parallel = given.arrangement == "parallel"
    shut_off_heads = [curve.shut_off_head_m for curve in curves]
    shut_off = max(shut_off_heads) if is_parallel else sum(shut_off_heads)
    meeting = in_parallel(curves, system) if is_parallel else in_series(curves, system)
    if not meeting.flow or all(curve.never_rises for curve in curves):
        refuse_static_head(system, shut_off)
    running = [(curve, flow) for curve, flow in zip(curves, meeting.flows, strict=True) if flow]
    if not given.extrapolate and not any(is_known_at(curve, flow) for curve, flow in running):
        raise beyond_its_points(first, meeting.flow, "/system")
    point = result_as(DutyPoint, flow_m3_per_h=meeting.flow, head_m=meeting.head)
    _explain(meeting, given, working)
    warn_of_other_points(meeting, shut_off <= system.static_head_m, working)
    if is_parallel and len(curves) > 1:
        _warn_of_sharing(running, meeting.head, working)
    for pump in given.all_pumps:
        warn_of_no_set_point(pump, working)
    if given.circuit:
        labels = " + ".join(pump.label for pump in given.all_pumps)
        warn_of_noise(labels, _head_at(meeting.flow / 2, curves, meeting, is_parallel), given.circuit, working)
    pumps = [at_work(curve, flow, working) for curve, flow in zip(curves, meeting.flows, strict=True)]
    answer = DutyPointAnswer(duty_point=point, pumps=pumps)
    if all(curve.has_power for curve in curves):
        answer["power_w"] = sum(state["power_w"] for state in pumps)
    alone = max(in_series([curve], system).flow for curve in curves) if len(curves) > 1 else 0.0
    if alone > 1e-9:
        equation = Equation("flow ratio = Q / Q of the best pump alone")
        answer["flow_ratio"] = working.step(
            Guide.WILO, equation, meeting.flow / alone, "1", Q=meeting.flow, alone=alone
        )
    return finish_advice(answer, working)


def _head_at(flow: float, curves: list[Curve], meeting: Meeting, is_parallel: bool) -> float:
    """Return the head of all the pumps at less than their flow. In parallel, the strongest at its share sets it."""
    if not is_parallel:
        return sum(curve.head(flow) for curve in curves)
    return max(curve.head(own * flow / meeting.flow) for curve, own in zip(curves, meeting.flows, strict=True))


def is_known_at(curve: Curve, flow: float) -> bool:
    return curve.covers_head(flow) or len(curve.points) == 1


def beyond_its_points(curve: Curve, flow: float, pointer: str) -> ImpossibleInputError:
    detail = say("The curves do not meet within the catalogue's points ({}: {}).", curve.pump.label, curve.span)
    advice = say("Extended, they meet near {:.3g} m³/h. Add points, or send extrapolate: true.", flow)
    return ImpossibleInputError(Fault(pointer, "curves_never_meet", f"{detail} {advice}"))


def refuse_static_head(system: System, shut_off_head_m: float) -> None:
    if system.static_head_m >= shut_off_head_m:
        detail = say("The static head is not below the shut-off head, {:.4g} m, so no water moves.", shut_off_head_m)
        raise ImpossibleInputError(Fault("/system/static_head_m", "static_head_above_shut_off", detail))


def warn_of_other_points(meeting: Meeting, cannot_start: bool, working: Working) -> None:
    if meeting.other_flows or cannot_start:
        others = say(", ").join(figure(f"{flow:.3g}") for flow in meeting.other_flows[-5:]) or "0"
        detail = say("The curves also cross at {} m³/h. This is the stable point with the largest flow.", others)
        if cannot_start:
            detail += " " + say("From rest, the pump cannot overcome the static head to reach it.")
        working.warn("several_duty_points", detail)


def _warn_of_sharing(running: list[tuple[Curve, float]], head: float, working: Working) -> None:
    if len(running) < 2:
        return
    for curve, flow in running:
        if curve.head(flow * 1.0001) > curve.head(flow) * (1 + 1e-9):
            detail = say(
                "{} runs where its curve rises. Only one controller for all keeps the pumps' shares steady.",
                curve.pump.label,
            )
            working.warn("unstable_sharing", detail)
        if head > curve.shut_off_head_m * (1 + 1e-6):
            detail = say(
                "{} runs above its shut-off head. Started after the others, it may deliver nothing.", curve.pump.label
            )
            working.warn("several_duty_points", detail)


def _explain(meeting: Meeting, given: DutyPointQuestion, working: Working) -> None:
    system = given.system
    k = (system.head_m - system.static_head_m) / system.flow_m3_per_h**2
    working.step(Guide.WALLONIE, Equation("k = (H − static head) / Q²"), k, "m/(m³/h)²", **vars(system))
    working.step(Guide.WILO, _EQUATIONS[given.arrangement], meeting.flow, "m³/h", interpolation="PCHIP")
    inputs = {"static_head": system.static_head_m, "k": k, "Q": meeting.flow}
    working.step(Guide.WALLONIE, Equation("H = static head + k · Q²"), meeting.head, "m", **inputs)


def at_work(curve: Curve, flow: float, working: Working) -> PumpAtWork:
    """Describe one pump at one flow, and add the warnings that it calls for."""
    pump = curve.pump
    head = curve.head(flow)
    state = PumpAtWork(
        name=pump.name,
        flow_m3_per_h=flow,
        head_m=head,
        position=curve.position(flow),
        extrapolated=not curve.covers(flow),
    )
    if pump.setting:
        state["setting"] = pump.setting
    warn_of_its_kind(curve, working, under_top_curve=isinstance(curve, ControlledCurve))
    if isinstance(curve, ControlledCurve):
        warn_of_its_set_point(curve, flow, working)
    if curve.has_power:
        power = _power_w(curve, flow, working)
        state["power_w"] = power
        state["efficiency"] = max(0.0, hydraulic_power_w(flow, head)) / power if power else 0.0
    if (npsh := curve.npsh(flow)) is not None:
        state["npsh_m"] = npsh
    if state["extrapolated"]:
        detail = say("{} runs at {:.4g} m³/h, beyond its points. Its figures are estimates.", pump.label, flow)
        working.warn("extrapolated", detail)
    if flow == 0:
        detail = say(
            "{} cannot reach the head of the others and delivers nothing. It needs a non-return valve.", pump.label
        )
        working.warn("pump_delivers_nothing", detail)
    elif head <= 0:
        working.warn("pump_is_driven", say("{} is driven by the others, and only adds a loss.", pump.label))
    return state


def _power_w(curve: Curve, flow: float, working: Working) -> float:
    if isinstance(curve, ControlledCurve):
        return explained_power_w(curve.part_load, flow, curve.ratio(flow), working)
    return working.step(
        Guide.WALLONIE, Equation("P = the power curve at Q"), curve.power(flow), "W", pump=curve.pump.label, Q=flow
    )
