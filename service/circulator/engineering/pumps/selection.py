"""Chooses from a catalogue the pump that reaches a system's design point: the smallest, or the one that uses least."""

from collections.abc import Iterator
from typing import Annotated, Literal, NotRequired, TypedDict

from circulator.core import Bounds, Checks, Equation, Fault, ImpossibleInputError, Input, Working, result_as, say
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import HIGHEST_HEAD_M, ControlMode, DutyPoint, Pump, System
from circulator.engineering.pumps.candidates import as_set, reaches
from circulator.engineering.pumps.coupling import in_series
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.duty_point import PumpAtWork, at_work, warn_of_other_points
from circulator.engineering.pumps.electronic import ControlledCurve, is_electronic, warn_of_its_dial
from circulator.engineering.pumps.near_misses import warn_of_a_near_miss
from circulator.engineering.pumps.profile import DEFAULT_PROFILE, Profile, RunningTime, profile_faults
from circulator.engineering.pumps.ranking import RankedPump, rank, warn_of_a_thriftier_pump
from circulator.engineering.sizing.radiators import FLOOR, Radiators, heat_ratio
from circulator.engineering.sizing.rules_of_thumb import Circuit, warn_of_noise

MAX_CATALOGUE = 300


class SelectionQuestion(Input):
    pumps: Annotated[tuple[Pump, ...], Bounds(1, MAX_CATALOGUE), "The catalogue: one entry for each setting."]
    system: Annotated[System, "Through the point to reach."]
    by: Annotated[Literal["size", "energy"], "The smallest pump, or the one that uses least in a year."] = "size"
    control_mode: Annotated[
        ControlMode | None, "For electronic pumps. When left out, that of each one's control, or constant_pressure."
    ] = None
    running_time_h: Annotated[RunningTime, "In a year, for the ranking by energy."] = 5000.0
    profile: Profile = None
    circuit: Circuit = "radiators"
    radiators: Annotated[
        Radiators | None, "For the heat of the next smaller pump. When left out, 90/70/20 °C, or 35/30/20 for a floor."
    ] = None

    def _check_profile(self) -> Iterator[Fault]:
        return profile_faults(self.profile or DEFAULT_PROFILE)

    def _check_repeated_pumps(self) -> Iterator[Fault]:
        seen = set()
        for index, pump in enumerate(self.pumps):
            key = pump.name, pump.setting, pump.speed_rpm
            if key in seen:
                detail = say("Another curve has this name, setting and speed. Give each its own.")
                yield Fault(f"/pumps/{index}/name", "repeated_pump", detail)
            seen.add(key)

    _checks = Checks(conflicts=[_check_profile, _check_repeated_pumps])


class SmallerPump(TypedDict):
    pump: Pump
    unthrottled: PumpAtWork
    flow_ratio: Annotated[float, "Its flow over the design flow."]
    heat_ratio: Annotated[float, "The heat that radiators then give, over the design heat."]


class Selection(Advice):
    pump: Annotated[Pump, "An electronic one has its control, so that the other routes take it as it is set."]
    system: System
    duty_point: Annotated[DutyPoint, "The design flow, at the pump's head."]
    throttling_head_m: Annotated[float, "The loss to add, so that the pump gives the design flow."]
    power_w: NotRequired[Annotated[float, "At the design flow: throttled, or at the set point."]]
    set_point_m: NotRequired[Annotated[float, "To dial on an electronic pump, in the mode of its control."]]
    throttled: PumpAtWork
    unthrottled: PumpAtWork
    next_smaller: Annotated[SmallerPump | None, "The nearest curve below the point, which OFEN would choose."]
    ranking: NotRequired[Annotated[list[RankedPump], "By energy: each adequate pump at its best setting, least first."]]


def select_pump(given: SelectionQuestion, *, explain: bool = False) -> Selection:
    working = guide_working(explain)
    system = given.system
    working.cite(Guide.COURSE, Guide.OFEN, Guide.WILO)
    catalogue = [Curve(pump, level_at_left=True) for pump in given.pumps]
    curves = {curve: reaches(curve, system) for curve in catalogue}
    flow = system.flow_m3_per_h
    sizes = _sizes(given.pumps)
    able = list(as_set((curve for curve, is_able in curves.items() if is_able), system, given.control_mode))
    if not able:
        raise _none_large_enough(catalogue, system)
    able.sort(key=lambda curve: (sizes[curve.pump.name], curve.head(flow), curve.pump.label))
    ranking = rank(able, flow, given.profile, given.running_time_h, working) if given.by == "energy" else {}
    chosen = next(iter(ranking or able))
    head = chosen.head(flow)
    free = in_series([chosen], system)
    equation = Equation("throttling = pump's head − system's head")
    surplus = head - system.head_m
    surplus = surplus if surplus > 1e-12 * head else 0.0
    excess = working.step(Guide.COURSE, equation, surplus, "m", pump=head, system=system.head_m)
    _warn_of(chosen, given, working)
    warn_of_a_thriftier_pump(chosen, able, flow, working)
    warn_of_other_points(free, chosen.shut_off_head_m <= system.static_head_m, working)
    warn_of_a_near_miss(_passed_over(catalogue, able, chosen, sizes), system, given.control_mode, working)
    own_settings = chosen.pump.name if is_electronic(chosen.pump) else None
    smaller = [
        curve
        for curve, is_able in curves.items()
        if not is_able and curve.pump.name != own_settings and sizes[curve.pump.name] <= sizes[chosen.pump.name]
    ]
    answer = Selection(
        pump=chosen.pump,
        system=system,
        duty_point=result_as(DutyPoint, flow_m3_per_h=flow, head_m=head),
        throttling_head_m=excess,
        throttled=at_work(chosen, flow, working),
        unthrottled=at_work(chosen, free.flow, working),
        next_smaller=_next_smaller(smaller, given, working),
    )
    if chosen.has_power:
        answer["power_w"] = answer["throttled"]["power_w"]
    if isinstance(chosen, ControlledCurve):
        answer["set_point_m"] = chosen.control.set_point_m
    if ranking:
        answer["ranking"] = list(ranking.values())
    return finish_advice(answer, working)


def _warn_of(chosen: Curve, given: SelectionQuestion, working: Working) -> None:
    flow = given.system.flow_m3_per_h
    label = chosen.pump.label
    first = chosen.points[0]
    warn_of_noise(label, chosen.head(flow / 2), given.circuit, working)
    if chosen.position(flow) == "left":
        detail = say("{} runs in the left third of its curve, so a smaller pump would draw less.", label)
        working.warn("pump_oversized", detail)
    if flow < first.flow_m3_per_h:
        detail = say(
            "{} has no point under {:g} m³/h. It is counted at no more than {:g} m there, and may give less.",
            label,
            first.flow_m3_per_h,
            first.head_m,
        )
        working.warn("left_of_first_point", detail)
    if isinstance(chosen, ControlledCurve):
        warn_of_its_dial(chosen, flow, given.system.head_m, working)
        before = chosen.top.pump.control
        if before and abs(before.set_point_m / chosen.control.set_point_m - 1) > 0.001:
            detail = say(
                "{} came with a set point of {:g} m. The answer is for the one that this system needs.",
                label,
                before.set_point_m,
            )
            working.warn("set_point_replaced", detail)
    elif is_electronic(chosen.pump):
        working.warn("lowest_speed_reached", say("{} is the pump's lowest curve, and still needs throttling.", label))
    if given.profile and given.by == "size":
        working.warn("profile_unused", say("profile counts only with by: energy."))


def _passed_over(catalogue: list[Curve], able: list[Curve], chosen: Curve, sizes: dict[str, float]) -> list[Curve]:
    """List the curves of the smaller pumps that do not reach the point, the smallest pump first, at its best."""
    adequate = {curve.pump.name for curve in able}
    limit = sizes[chosen.pump.name]
    curves = [curve for curve in catalogue if sizes[curve.pump.name] < limit and curve.pump.name not in adequate]
    return sorted(curves, key=lambda curve: (sizes[curve.pump.name], -curve.peak_head_m, curve.pump.label))


def _sizes(pumps: tuple[Pump, ...]) -> dict[str, float]:
    """Return each pump's size by its name. That is the largest flow times head among the points of all its settings."""
    sizes: dict[str, float] = {}
    for pump in pumps:
        sizes[pump.name] = max(
            sizes.get(pump.name, 0.0), *(point.flow_m3_per_h * point.head_m for point in pump.points)
        )
    return sizes


def _none_large_enough(curves: list[Curve], system: System) -> ImpossibleInputError:
    if capped := next((curve.pump for curve in curves if reaches(curve, system)), None):
        figures = capped.label, capped.max_set_point_m or HIGHEST_HEAD_M, system.head_m, system.flow_m3_per_h
        detail = say("The dial of {} stops at {:g} m, too low to hold {:g} m at {:g} m³/h in this mode.", *figures)
        return ImpossibleInputError(Fault("/pumps", "no_pump_large_enough", detail))
    best = max(curves, key=lambda curve: in_series([curve], system).flow)
    detail = say("No curve reaches {:g} m at {:g} m³/h within its points.", system.head_m, system.flow_m3_per_h)
    flow = in_series([best], system).flow
    nearest = say("The nearest is {}, with about {:.3g} m³/h on this system.", best.pump.label, flow)
    return ImpossibleInputError(Fault("/pumps", "no_pump_large_enough", f"{detail} {nearest}"))


def design_temperatures(given: SelectionQuestion) -> Radiators:
    """Return the temperatures at which the next smaller pump's heat is reckoned."""
    return given.radiators or (FLOOR if given.circuit == "floor" else Radiators())


def _next_smaller(curves: list[Curve], given: SelectionQuestion, working: Working) -> SmallerPump | None:
    flows = {curve: in_series([curve], given.system).flow for curve in curves}
    curve = max(curves, key=lambda curve: (flows[curve], curve.pump.label), default=None)
    if curve is None or flows[curve] == 0:
        return None
    ratio = flows[curve] / given.system.flow_m3_per_h
    if given.circuit == "other" and not given.radiators:
        working.warn("radiators_only", say("The heat of the next smaller pump is that of radiators at 90/70/20 °C."))
    state = at_work(curve, flows[curve], working)
    heat = heat_ratio(ratio, design_temperatures(given), working)
    return SmallerPump(pump=curve.pump, unthrottled=state, flow_ratio=ratio, heat_ratio=heat)
