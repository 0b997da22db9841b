"""What each chart shows."""

from itertools import cycle
from typing import Any

from circulator.core import phrase, say
from circulator.engineering import ControlQuestion, DutyPointQuestion, SelectionQuestion, System
from circulator.engineering.advice import Advice
from circulator.engineering.pumps.control_modes import ControlComparison
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.duty_point import DutyPointAnswer
from circulator.engineering.pumps.selection import Selection
from circulator.reports.canvas import COLOURS, Canvas, figure_of, render, samples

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


def _canvas(title: str, curves: list[Curve], flow: float, head: float, with_bars: bool = False) -> Canvas:
    widest = max(flow, *(curve.points[-1].flow_m3_per_h for curve in curves))
    return Canvas(title, widest, max(head, *(curve.shut_off_head_m for curve in curves)), with_bars)


def _duty_point(question: DutyPointQuestion, answer: DutyPointAnswer) -> Canvas:
    curves, point = [Curve(pump) for pump in question.all_pumps], answer["duty_point"]
    arrangement = question.arrangement if len(curves) > 1 else None
    way = arrangement and (say("in series") if arrangement == "series" else say("in parallel"))
    flows, heads = _combined(curves, arrangement == "series") if arrangement else ([], [])
    title = say("Duty point of {} pumps {}", len(curves), way) if way else say("Duty point")
    # In parallel, room for all the catalogue's flows side by side.
    width = sum(curve.points[-1].flow_m3_per_h for curve in curves) if arrangement == "parallel" else 0
    canvas = _canvas(title, curves, max(point.flow_m3_per_h, width), max([point.head_m, *heads]))
    unlike = {curve.pump: (curve, state) for curve, state in zip(curves, answer["pumps"], strict=True)}
    for (curve, state), colour in zip(unlike.values(), cycle(COLOURS)):
        count = question.all_pumps.count(curve.pump)
        label = say("{} (one of {})", curve.pump.label, count) if count > 1 else curve.pump.label
        canvas.pump(curve, label, colour, up_to=state["flow_m3_per_h"])
        if arrangement:
            name = say("Each") if count > 1 else say("Its share")
            canvas.point(state["flow_m3_per_h"], state["head_m"], name, colour, "s")
    if arrangement:
        canvas.line(flows, heads, say("Together, {}", way), color="black", linestyle="--", linewidth=1.6)
    canvas.system(question.system)
    power = f" ({figure_of(answer['power_w'])} W)" if "power_w" in answer else ""
    canvas.point(point.flow_m3_per_h, point.head_m, say("Duty point") + power, "#C00000")
    return canvas


def _combined(curves: list[Curve], in_series: bool) -> tuple[list[float], list[float]]:
    if in_series:
        flows = samples(0, max(curve.flow(0) for curve in curves), 120)
        return flows, [sum(curve.head(flow) for curve in curves) for flow in flows]
    # Closer together near the shut-off, where a little head is much flow.
    heads = [max(curve.shut_off_head_m for curve in curves) * (1 - share**2) for share in samples(0, 1, 90)]
    return [sum(curve.flow(head) for curve in curves) for head in heads], heads


def _selection(_: SelectionQuestion, answer: Selection) -> Canvas:
    system, point, smaller, free = answer["system"], answer["duty_point"], answer["next_smaller"], answer["unthrottled"]
    curves = [Curve(answer["pump"]), *([Curve(smaller["pump"])] if smaller else [])]
    canvas = _canvas(say("Pump selection"), curves, free["flow_m3_per_h"], point.head_m)
    canvas.pump(curves[0], say("Chosen: {}", answer["pump"].label), COLOURS[0], up_to=free["flow_m3_per_h"])
    if smaller:
        label = say("Next smaller: {}", smaller["pump"].label)
        canvas.pump(curves[1], label, COLOURS[1], up_to=smaller["unthrottled"]["flow_m3_per_h"])
    canvas.system(system)
    if answer["throttling_head_m"] > 1e-6 * point.head_m:
        throttled = System(**vars(point), static_head_m=min(system.static_head_m, point.head_m))
        canvas.system(throttled, say("System, throttled by {} m", figure_of(answer["throttling_head_m"])), "--")
        canvas.line([point.flow_m3_per_h] * 2, [system.head_m, point.head_m], color="#C00000", linewidth=1.2)
        canvas.point(point.flow_m3_per_h, point.head_m, say("Throttled"), COLOURS[0])
        canvas.point(free["flow_m3_per_h"], free["head_m"], say("Not throttled"), COLOURS[0], "s")
    canvas.point(system.flow_m3_per_h, system.head_m, say("Design point"), "#C00000", "D")
    if smaller:
        state, name = (smaller["unthrottled"], say("Next smaller ({:.0f} % of the heat)", 100 * smaller["heat_ratio"]))
        canvas.point(state["flow_m3_per_h"], state["head_m"], name, COLOURS[1], "s")
    return canvas


def _control_modes(question: ControlQuestion, answer: ControlComparison) -> Canvas:
    system, modes, curves = question.system, answer["modes"], [Curve(question.pump)]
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
        (name, marker), colour = _MODES[mode["mode"]], colours[mode["mode"]]
        flows, heads = zip(*sorted((each["flow_m3_per_h"], each["head_m"]) for each in mode["points"]), strict=True)
        style = {"marker": marker, "markersize": 5, "markevery": 1 + len(flows) // 20, "linewidth": 1}
        canvas.line(flows, heads, say(name), color=colour, **style)
        bars.barh(row, mode["energy_kwh"], height=0.4, color=colour)
        bars.annotate(say(name), (0, row - 0.25), xytext=(3, 0), textcoords="offset points", fontsize=7.5)
        value, end = figure_of(mode["energy_kwh"]), (mode["energy_kwh"], row)
        bars.annotate(value, end, xytext=(3, 0), textcoords="offset points", va="center", fontsize=8)
    most = max(mode["energy_kwh"] for mode in modes)
    bars.set(yticks=[], ylim=(max(len(modes), 4) - 0.5, -0.7), xlim=(0, 1.25 * max(most, 1e-6)))
    bars.set_xlabel(say("Energy (kWh in {} h)", figure_of(question.running_time_h)))
    bars.locator_params(axis="x", nbins=4)
    return canvas


CHARTS: Any = {DutyPointQuestion: _duty_point, SelectionQuestion: _selection, ControlQuestion: _control_modes}


def draw_chart(question: DutyPointQuestion | SelectionQuestion | ControlQuestion, answer: Advice) -> bytes:
    """The SVG of a question and of the answer that the engineering library gave to it."""
    return render(CHARTS[type(question)], question, answer)
