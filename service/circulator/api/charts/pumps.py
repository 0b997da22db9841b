"""What each chart shows."""

from itertools import cycle

from circulator.api.charts.canvas import COLOURS, Canvas, figure_of, samples
from circulator.engineering import ControlQuestion, DutyPointQuestion, SelectionQuestion, System
from circulator.engineering.control import ControlComparison
from circulator.engineering.curve import Curve
from circulator.engineering.duty_point import DutyPointAnswer
from circulator.engineering.selection import Selection

_MODES = {
    "bypass": ("Bypass", "s"),
    "throttling": ("Throttling", "o"),
    "constant_pressure": ("Constant pressure (Δp-c)", "^"),
    "constant_then_proportional": ("Constant, then proportional (Δp-cv)", "v"),
    "proportional_pressure": ("Proportional pressure (Δp-v)", "D"),
    "by_temperature": ("By temperature (Δp-T)", "P"),
    "system_curve": ("Following the system curve", "X"),
    "staged": ("Staged pumps", "*"),
}


def _canvas(title: str, curves: list[Curve], flow: float, head: float, with_bars: bool = False) -> Canvas:
    widest = max(flow, *(curve.points[-1].flow_m3_per_h for curve in curves))
    return Canvas(title, widest, max(head, *(curve.shut_off_head_m for curve in curves)), with_bars)


def duty_point(question: DutyPointQuestion, answer: DutyPointAnswer) -> Canvas:
    curves, point = [Curve(pump) for pump in question.all_pumps], answer["duty_point"]
    arrangement = question.arrangement if len(curves) > 1 else None
    flows, heads = _combined(curves, arrangement == "series") if arrangement else ([], [])
    title = f"Duty point of {len(curves)} pumps in {arrangement}" if arrangement else "Duty point"
    # In parallel, room for all the catalogue's flows side by side.
    width = sum(curve.points[-1].flow_m3_per_h for curve in curves) if arrangement == "parallel" else 0
    canvas = _canvas(title, curves, max(point.flow_m3_per_h, width), max([point.head_m, *heads]))
    unlike = {curve.pump: (curve, state) for curve, state in zip(curves, answer["pumps"], strict=True)}
    for (curve, state), colour in zip(unlike.values(), cycle(COLOURS)):
        count = question.all_pumps.count(curve.pump)
        label = f"{curve.pump.label} (one of {count})" if count > 1 else curve.pump.label
        canvas.pump(curve, label, colour, up_to=state["flow_m3_per_h"])
        if arrangement:
            canvas.point(state["flow_m3_per_h"], state["head_m"], "Each" if count > 1 else "Its share", colour, "s")
    if arrangement:
        canvas.line(flows, heads, f"Together, in {arrangement}", color="black", linestyle="--", linewidth=1.6)
    canvas.system(question.system)
    power = f" ({figure_of(answer['power_w'])} W)" if "power_w" in answer else ""
    canvas.point(point.flow_m3_per_h, point.head_m, f"Duty point{power}", "#C00000")
    return canvas


def _combined(curves: list[Curve], in_series: bool) -> tuple[list[float], list[float]]:
    if in_series:
        flows = samples(0, max(curve.flow(0) for curve in curves), 120)
        return flows, [sum(curve.head(flow) for curve in curves) for flow in flows]
    # Closer together near the shut-off, where a little head is much flow.
    heads = [max(curve.shut_off_head_m for curve in curves) * (1 - share**2) for share in samples(0, 1, 90)]
    return [sum(curve.flow(head) for curve in curves) for head in heads], heads


def selection(_: SelectionQuestion, answer: Selection) -> Canvas:
    system, point, smaller, free = answer["system"], answer["duty_point"], answer["next_smaller"], answer["unthrottled"]
    curves = [Curve(answer["pump"]), *([Curve(smaller["pump"])] if smaller else [])]
    canvas = _canvas("Pump selection", curves, free["flow_m3_per_h"], point.head_m)
    canvas.pump(curves[0], f"Chosen: {answer['pump'].label}", COLOURS[0], up_to=free["flow_m3_per_h"])
    if smaller:
        canvas.pump(
            curves[1],
            f"Next smaller: {smaller['pump'].label}",
            COLOURS[1],
            up_to=smaller["unthrottled"]["flow_m3_per_h"],
        )
    canvas.system(system)
    if answer["throttling_head_m"] > 1e-6 * point.head_m:
        throttled = System(**vars(point), static_head_m=min(system.static_head_m, point.head_m))
        canvas.system(throttled, f"System, throttled by {figure_of(answer['throttling_head_m'])} m", "--")
        canvas.line([point.flow_m3_per_h] * 2, [system.head_m, point.head_m], color="#C00000", linewidth=1.2)
        canvas.point(point.flow_m3_per_h, point.head_m, "Throttled", COLOURS[0])
        canvas.point(free["flow_m3_per_h"], free["head_m"], "Not throttled", COLOURS[0], "s")
    canvas.point(system.flow_m3_per_h, system.head_m, "Design point", "#C00000", "D")
    if smaller:
        state, name = smaller["unthrottled"], f"Next smaller ({100 * smaller['heat_ratio']:.0f} % of the heat)"
        canvas.point(state["flow_m3_per_h"], state["head_m"], name, COLOURS[1], "s")
    return canvas


def control_modes(question: ControlQuestion, answer: ControlComparison) -> Canvas:
    system, modes, curves = question.system, answer["modes"], [Curve(question.pump)]
    if question.staged and question.staged.pump:
        curves.append(Curve(question.staged.pump))
    canvas = _canvas("Control modes", curves, system.flow_m3_per_h, system.head_m, with_bars=True)
    for curve, colour in zip(curves, ("black", "#888888"), strict=False):
        canvas.pump(curve, f"{curve.pump.label}, full speed", colour)
    canvas.system(system, linestyle="--")
    bars = canvas.bars
    assert bars
    colours = dict(zip(_MODES, COLOURS, strict=True))
    for row, mode in enumerate(modes):
        (name, marker), colour = _MODES[mode["mode"]], colours[mode["mode"]]
        flows, heads = zip(*sorted((each["flow_m3_per_h"], each["head_m"]) for each in mode["points"]), strict=True)
        style = {"marker": marker, "markersize": 5, "markevery": 1 + len(flows) // 20, "linewidth": 1}
        canvas.line(flows, heads, name, color=colour, **style)
        bars.barh(row, mode["energy_kwh"], height=0.4, color=colour)
        bars.annotate(name, (0, row - 0.25), xytext=(3, 0), textcoords="offset points", fontsize=7.5)
        value, end = figure_of(mode["energy_kwh"]), (mode["energy_kwh"], row)
        bars.annotate(value, end, xytext=(3, 0), textcoords="offset points", va="center", fontsize=8)
    most = max(mode["energy_kwh"] for mode in modes)
    bars.set(yticks=[], ylim=(max(len(modes), 4) - 0.5, -0.7), xlim=(0, 1.25 * max(most, 1e-6)))
    bars.set_xlabel(f"Energy (kWh in {figure_of(question.running_time_h)} h)")
    bars.locator_params(axis="x", nbins=4)
    return canvas
