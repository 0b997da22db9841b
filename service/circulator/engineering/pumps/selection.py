"""Chooses from a catalogue the smallest pump, and then the lowest setting, that reaches a system's design point."""

from collections.abc import Iterator
from typing import Annotated, NotRequired, TypedDict

from circulator.core import Bounds, Fault, ImpossibleInputError, Input, Working, declared, result_as, say
from circulator.engineering.advice import Advice, Guide, advise, by_the_guides
from circulator.engineering.hydraulics import DutyPoint, Pump, System
from circulator.engineering.pumps.coupling import in_series
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.duty_point import PumpAtWork, at_work
from circulator.engineering.sizing.radiators import Radiators, heat_ratio
from circulator.engineering.sizing.rules_of_thumb import NOISY_ABOVE_KPA
from circulator.engineering.water import ROUNDED_KPA_PER_M

MAX_CATALOGUE = 300


@declared
class SelectionQuestion(Input):
    pumps: Annotated[tuple[Pump, ...], Bounds(1, MAX_CATALOGUE), "The catalogue: one entry for each setting."]
    system: Annotated[System, "Through the point to reach."]
    radiators: Annotated[Radiators | None, "For the heat of the next smaller pump. 90/70/20 °C when left out."] = None

    def _clashes(self) -> Iterator[Fault]:
        seen = set()
        for index, pump in enumerate(self.pumps):
            if (key := (pump.name, pump.setting, pump.speed_rpm)) in seen:
                detail = say("Another curve has this name, setting and speed. Give each its own.")
                yield Fault(f"/pumps/{index}/name", "repeated_pump", detail)
            seen.add(key)


class SmallerPump(TypedDict):
    pump: Pump
    unthrottled: PumpAtWork
    flow_ratio: Annotated[float, "Its flow over the design flow."]
    heat_ratio: Annotated[float, "The heat that radiators then give, over the design heat."]


class Selection(Advice):
    pump: Pump
    system: System
    duty_point: Annotated[DutyPoint, "The design flow, at the pump's head."]
    throttling_head_m: Annotated[float, "The loss to add, so that the pump gives the design flow."]
    power_w: NotRequired[Annotated[float, "Throttled."]]
    throttled: PumpAtWork
    unthrottled: PumpAtWork
    next_smaller: Annotated[SmallerPump | None, "The nearest curve below the point, which OFEN would choose."]


def select_pump(given: SelectionQuestion, *, explain: bool = False) -> Selection:
    working, system, curves = by_the_guides(explain), given.system, [Curve(pump) for pump in given.pumps]
    working.cite(Guide.COURSE, Guide.OFEN, Guide.WILO)
    flow, sizes = system.flow_m3_per_h, _sizes(given.pumps)
    able = [curve for curve in curves if _reaches(curve, system)]
    if not able:
        raise _none_large_enough(curves, system)
    chosen = min(able, key=lambda curve: (sizes[curve.pump.name], curve.head(flow), curve.pump.label))
    head = chosen.head(flow)
    equation = "throttling = pump's head − system's head"
    excess = working.step(Guide.COURSE, equation, max(0.0, head - system.head_m), "m", pump=head, system=system.head_m)
    if system.head_m * ROUNDED_KPA_PER_M <= NOISY_ABOVE_KPA < chosen.head(flow / 2) * ROUNDED_KPA_PER_M:
        detail = say("At half the flow, {} gives over 20 kPa, where thermostatic valves get noisy.", chosen.pump.label)
        working.warn("noisy_valves", detail)
    smaller = [each for each in curves if each not in able and sizes[each.pump.name] <= sizes[chosen.pump.name]]
    answer = Selection(
        pump=chosen.pump,
        system=system,
        duty_point=result_as(DutyPoint, flow_m3_per_h=flow, head_m=head),
        throttling_head_m=excess,
        throttled=at_work(chosen, flow, working),
        unthrottled=at_work(chosen, in_series([chosen], system).flow, working),
        next_smaller=_next_smaller(smaller, given, working),
    )
    if chosen.has_power:
        answer["power_w"] = answer["throttled"]["power_w"]
    return advise(answer, working)


def _sizes(pumps: tuple[Pump, ...]) -> dict[str, float]:
    """By name: the largest flow times head among the points of all its settings."""
    sizes: dict[str, float] = {}
    for pump in pumps:
        sizes[pump.name] = max(sizes.get(pump.name, 0.0), *(each.flow_m3_per_h * each.head_m for each in pump.points))
    return sizes


def _reaches(curve: Curve, system: System) -> bool:
    """Never on the strength of an extrapolation: left of its points, a curve counts at its first head."""
    flow = max(system.flow_m3_per_h, curve.points[0].flow_m3_per_h)
    return curve.covers_head(flow) and curve.head(flow) >= system.head_m * (1 - 1e-9)


def _none_large_enough(curves: list[Curve], system: System) -> ImpossibleInputError:
    best = max(curves, key=lambda curve: in_series([curve], system).flow)
    detail = say("No curve reaches {:g} m at {:g} m³/h within its points.", system.head_m, system.flow_m3_per_h)
    flow = in_series([best], system).flow
    nearest = say("The nearest is {}, with about {:.3g} m³/h on this system.", best.pump.label, flow)
    return ImpossibleInputError(Fault("/pumps", "no_pump_large_enough", f"{detail} {nearest}"))


def _next_smaller(curves: list[Curve], given: SelectionQuestion, working: Working) -> SmallerPump | None:
    flows = {curve: in_series([curve], given.system).flow for curve in curves}
    curve = max(curves, key=lambda curve: (flows[curve], curve.pump.label), default=None)
    if curve is None or flows[curve] == 0:
        return None
    ratio = flows[curve] / given.system.flow_m3_per_h
    state, heat = at_work(curve, flows[curve], working), heat_ratio(ratio, given.radiators or Radiators(), working)
    return SmallerPump(pump=curve.pump, unthrottled=state, flow_ratio=ratio, heat_ratio=heat)
