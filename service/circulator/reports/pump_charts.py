"""What each chart shows."""

from itertools import cycle
from typing import Any

from circulator.core import phrase, say
from circulator.engineering import ControlQuestion, DutyPointQuestion, SelectionQuestion, System
from circulator.engineering.networks.on_network import PumpOnNetwork, RealFlows, network_heads
from circulator.engineering.pumps.control_modes import ControlComparison
from circulator.engineering.pumps.curve import Curve, evenly_spaced
from circulator.engineering.pumps.duty_point import DutyPointAnswer, PumpAtWork
from circulator.engineering.pumps.electronic import ControlledCurve, running_curve
from circulator.engineering.pumps.selection import Selection, design_temperatures
from circulator.reports.canvas import COLOURS, Canvas, Sample, drawn_width, figure_of
from circulator.reports.end_bars import draw_ends

_MODES = {
    "bypass": (phrase("Bypass"), "s"),
    "throttling": (phrase("Throttling"), "o"),
    "constant_pressure": (phrase("Constant pressure (Δp-c)"), "^"),
    "constant_then_proportional": (phrase("Constant, then proportional (Δp-cv)"), "v"),
    "proportional_pressure": (phrase("Proportional pressure (Δp-v)"), "D"),
    "by_temperature": (phrase("By temperature (Δp-T)"), "P"),
    "system_curve": (phrase("Following the system curve"), "X"),
    "staged": (phrase("Staged pumps"), "*"),
}
_SET_POINTS = {
    "constant_pressure": phrase("Set point: Δp-c, {} m"),
    "proportional_pressure": phrase("Set point: Δp-v, {} m"),
}
_RED = "#C00000"


def _canvas(title: str, curves: list[Curve], flow: float, head: float, with_bars: bool = False) -> Canvas:
    widest = max(flow, *map(drawn_width, curves))
    highest = max(head, *(_top(curve).peak_head_m for curve in curves))
    with_power = any(curve.has_power for curve in curves)
    return Canvas(title, widest, highest, with_power=with_power, with_bars=with_bars)


def _top(curve: Curve) -> Curve:
    return curve.top if isinstance(curve, ControlledCurve) else curve


def _pump(canvas: Canvas, curve: Curve, label: str, colour: str, up_to: float) -> None:
    canvas.pump(_top(curve), label, colour, up_to)
    if isinstance(curve, ControlledCurve):
        canvas.set_point(curve, say(_SET_POINTS[curve.control.mode], figure_of(curve.control.set_point_m)), colour)


def _state(canvas: Canvas, state: PumpAtWork, name: str, colour: str, marker: str) -> None:
    canvas.point(state["flow_m3_per_h"], state["head_m"], name, colour, marker, state.get("power_w"))


def _duty_point(question: DutyPointQuestion, answer: DutyPointAnswer) -> Canvas:
    curves = [running_curve(pump) for pump in question.all_pumps]
    point = answer["duty_point"]
    arrangement = question.arrangement if len(curves) > 1 else None
    way = None
    together = []
    if arrangement == "series":
        way = say("in series")
        together = _in_series(curves)
    elif arrangement == "parallel":
        way = say("in parallel")
        together = _in_parallel(curves)
    title = say("Duty point of {} pumps {}", len(curves), way) if way else say("Duty point")
    # Pumps in parallel need room for all their catalogue's flows side by side.
    width = sum(curve.points[-1].flow_m3_per_h for curve in curves) if arrangement == "parallel" else 0
    canvas = _canvas(
        title, curves, max(point.flow_m3_per_h, width), max([point.head_m, *(sample.value for sample in together)])
    )
    unlike = {curve.pump: (curve, state) for curve, state in zip(curves, answer["pumps"], strict=True)}
    for (curve, state), colour in zip(unlike.values(), cycle(COLOURS)):
        count = sum(other.pump == curve.pump for other in curves)
        label = say("{} (one of {})", curve.pump.label, count) if count > 1 else curve.pump.label
        _pump(canvas, curve, label, colour, state["flow_m3_per_h"])
        if arrangement:
            _state(canvas, state, say("Each") if count > 1 else say("Its share"), colour, "s")
    if arrangement:
        canvas.partly_known(
            canvas.axes, together, say("Together, {}", way), color="black", linestyle="--", linewidth=1.6
        )
    canvas.system(question.system)
    canvas.point(point.flow_m3_per_h, point.head_m, say("Duty point"), _RED, power=answer.get("power_w"))
    return canvas


def _in_series(curves: list[Curve]) -> list[Sample]:
    return [
        Sample(flow, sum(curve.head(flow) for curve in curves), all(curve.covers_head(flow) for curve in curves))
        for flow in evenly_spaced(0, max(curve.flow(0) for curve in curves), 200)
    ]


def _in_parallel(curves: list[Curve]) -> list[Sample]:
    if all(curve.knots == curves[0].knots for curve in curves):
        return [sample._replace(flow=sample.flow * len(curves)) for sample in _in_series(curves[:1])]
    highest = max(curves, key=lambda curve: curve.peak_head_m)
    points = []
    # The heads are closer together near the peak, where a little head is much flow.
    for head in (highest.peak_head_m * (1 - share**2) for share in evenly_spaced(0, 1, 120)):
        flows = {curve: flow for curve in curves if (flow := curve.flow(head))}
        points.append(Sample(sum(flows.values()), head, all(curve.covers_head(flow) for curve, flow in flows.items())))
    left_of_peak = evenly_spaced(0, highest.flow(highest.peak_head_m), 20)
    return [Sample(flow, highest.head(flow), highest.covers_head(flow)) for flow in left_of_peak] + points


def _selection(question: SelectionQuestion, answer: Selection) -> Canvas:
    system = answer["system"]
    point = answer["duty_point"]
    smaller = answer["next_smaller"]
    free = answer["unthrottled"]
    curves = [Curve(answer["pump"], level_at_left=True)]
    if smaller:
        curves.append(Curve(smaller["pump"], level_at_left=True))
    if "set_point_m" in answer and (control := answer["pump"].control):
        curves[0] = ControlledCurve(curves[0], control)
    canvas = _canvas(say("Pump selection"), curves, free["flow_m3_per_h"], point.head_m)
    _pump(canvas, curves[0], say("Chosen: {}", answer["pump"].label), COLOURS[0], free["flow_m3_per_h"])
    if smaller:
        label = say("Next smaller: {}", smaller["pump"].label)
        canvas.pump(curves[1], label, COLOURS[1], up_to=smaller["unthrottled"]["flow_m3_per_h"])
    canvas.system(system)
    is_throttled = answer["throttling_head_m"] > 1e-6 * point.head_m
    if is_throttled:
        throttled = System(**vars(point), static_head_m=min(system.static_head_m, point.head_m))
        canvas.system(throttled, say("System, throttled by {} m", figure_of(answer["throttling_head_m"])), "--")
        canvas.line([point.flow_m3_per_h] * 2, [system.head_m, point.head_m], color=_RED, linewidth=1.2)
        _state(canvas, answer["throttled"], say("Throttled"), COLOURS[0], "o")
        _state(canvas, free, say("Not throttled"), COLOURS[0], "s")
    power = None if is_throttled else answer.get("power_w")
    canvas.point(system.flow_m3_per_h, system.head_m, say("Design point"), _RED, "D", power)
    if smaller:
        design = design_temperatures(question)
        temperatures = design.supply_temperature_c, design.return_temperature_c
        name = say("Next smaller ({:.0f} % of the heat at {:g}/{:g} °C)", 100 * smaller["heat_ratio"], *temperatures)
        _state(canvas, smaller["unthrottled"], name, COLOURS[1], "s")
    return canvas


def _control_modes(question: ControlQuestion, answer: ControlComparison) -> Canvas:
    system = question.system
    modes = answer["modes"]
    curves = [Curve(question.pump)]
    if question.staged and question.staged.pump:
        curves.append(Curve(question.staged.pump))
    canvas = _canvas(say("Control modes"), curves, system.flow_m3_per_h, system.head_m, with_bars=True)
    for curve, colour in zip(curves, ("black", "#888888"), strict=False):
        canvas.pump(curve, say("{}, full speed", curve.pump.label), colour)
    canvas.system(system, linestyle="--")
    bars = canvas.bars
    assert bars
    colours = dict(zip(_MODES, COLOURS, strict=True))
    for row, mode in enumerate(modes):
        name, marker = _MODES[mode["mode"]]
        colour = colours[mode["mode"]]
        points = sorted((load["flow_m3_per_h"], load["head_m"], load["power_w"]) for load in mode["points"])
        flows, heads, powers = zip(*points, strict=True)
        style = {"marker": marker, "markersize": 5, "markevery": 1 + len(flows) // 20, "linewidth": 1}
        canvas.make_room_for(flows[-1], max(heads))
        canvas.line(flows, heads, say(name), color=colour, clip_on=False, **style)
        canvas.power_line(flows, powers, color=colour, clip_on=False, **style)
        bars.barh(row, mode["energy_kwh"], height=0.4, color=colour)
        bars.annotate(say(name), (0, row - 0.25), xytext=(3, 0), textcoords="offset points", fontsize=7.5)
        value = figure_of(mode["energy_kwh"])
        end = (mode["energy_kwh"], row)
        bars.annotate(value, end, xytext=(3, 0), textcoords="offset points", va="center", fontsize=8)
    most = max(mode["energy_kwh"] for mode in modes)
    bars.set(yticks=[], ylim=(max(len(modes), 4) - 0.5, -0.7), xlim=(0, 1.25 * max(most, 1e-6)))
    bars.set_xlabel(say("Energy (kWh in {} h)", figure_of(question.running_time_h)))
    bars.locator_params(axis="x", nbins=4)
    return canvas


def _on_network(question: PumpOnNetwork, answer: RealFlows) -> Canvas:
    point = answer["duty_point"]
    title = say("Pump on its network")
    flow = point.flow_m3_per_h
    head = point.head_m
    if question.pump:
        curve = running_curve(question.pump)
        canvas = _canvas(title, [curve], flow, head, with_bars=True)
        _pump(canvas, curve, curve.pump.label, COLOURS[0], flow)
    else:
        canvas = Canvas(title, 1.5 * flow, 2 * head, with_power=False, with_bars=True)
        canvas.line([0, canvas.flow_limit], [head, head], say("Constant head"), color=COLOURS[0], linewidth=1.8)
    # No further than a laminar network, the flattest, stays on the plot.
    flows = sorted({flow, *evenly_spaced(0, min(canvas.flow_limit, flow * canvas.axes.get_ylim()[1] / head), 24)})
    canvas.line(
        flows, network_heads(question, answer, flows), _network_label(question, answer), color="#444444", linewidth=1.3
    )
    canvas.point(flow, head, say("Duty point"), _RED, power=answer.get("power_w"))
    draw_ends(canvas, question, answer)
    return canvas


def _network_label(question: PumpOnNetwork, answer: RealFlows) -> str:
    """Name the network's curve, which holds each bypass as it stands at the duty point."""
    if not question.bypasses:
        return say("Network")
    is_open = any(answer["sections"][index]["flow_m3_per_h"] for index in question.bypasses)
    return say("Network, bypass held open") if is_open else say("Network, bypass held shut")


CHARTS: Any = {
    DutyPointQuestion: _duty_point,
    SelectionQuestion: _selection,
    ControlQuestion: _control_modes,
    PumpOnNetwork: _on_network,
}
