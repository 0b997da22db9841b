"""The energy efficiency index of a glandless circulator: Regulation (EC) 641/2009, annex II."""

from collections.abc import Iterator, Sequence
from math import exp
from typing import Annotated, NamedTuple, TypedDict

from circulator.core import (
    Bounds,
    Checks,
    Equation,
    Fault,
    ImpossibleInputError,
    Input,
    Working,
    exactly_one,
    result_as,
    say,
)
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import CurvePoint, DutyPoint, Pump
from circulator.engineering.pumps.curve import Curve, evenly_spaced
from circulator.engineering.pumps.electronic import PartLoad, explained_power_w, is_electronic, warn_of_its_kind
from circulator.engineering.pumps.profile import DEFAULT_PROFILE
from circulator.engineering.water import hydraulic_power_w
from circulator.first_use import IMPORTING

_LIMIT = 0.23
_SCOPE_W = Bounds(1, 2500)
# A share of Q100.
_FLOW_TOLERANCE = 0.05


class EeiQuestion(Input):
    """Give the measured points for the index, or a pump for an estimate."""

    measured: Annotated[
        tuple[CurvePoint, ...] | None,
        Bounds(4, 4),
        "With power_w: where flow times head is largest on the top curve, and at 75, 50 and 25 % of that flow.",
    ] = None
    pump: Annotated[Pump | None, "Its top curve, with power_w or efficiency on the points."] = None

    def _check_pump(self) -> Iterator[Fault]:
        if self.pump and not any(point.drawn_power_w() for point in self.pump.points):
            yield Fault("/pump/points", "no_power_curve", say("Energy needs power_w or efficiency on the points."))

    def _check_measured_points(self) -> Iterator[Fault]:
        if not self.measured:
            return
        full_flow = max(point.flow_m3_per_h for point in self.measured)
        largest_first = sorted(enumerate(self.measured), key=lambda numbered: -numbered[1].flow_m3_per_h)
        for (index, point), load in zip(largest_first, DEFAULT_PROFILE, strict=True):
            wanted = load.flow_ratio * full_flow
            if not point.drawn_power_w():
                yield Fault(f"/measured/{index}/power_w", "required", say("Each measured point needs its power."))
            if point.head_m < 0.001:
                yield Fault(f"/measured/{index}/head_m", "out_of_range", say("Must be at least 0.001."))
            if abs(point.flow_m3_per_h - wanted) >= _FLOW_TOLERANCE * full_flow:
                detail = say(
                    "Must be near {:.4g} m³/h, which is {:g} % of the largest flow.", wanted, 100 * load.flow_ratio
                )
                yield Fault(f"/measured/{index}/flow_m3_per_h", "out_of_range", detail)

    _checks = Checks(presence=[exactly_one("measured", "pump")], conflicts=[_check_pump, _check_measured_points])


class EeiPoint(TypedDict):
    flow_m3_per_h: float
    head_m: float
    power_w: float
    reference_head_m: Annotated[float, "Href: the reference control line at this flow."]
    compensated_power_w: Annotated[float, "PL: the power, raised where the head is under Href."]


class EfficiencyIndex(Advice):
    eei: Annotated[float, "The lower, the better. The limit is 0.23, and the benchmark 0.20."]
    estimated: Annotated[bool, "It comes from a curve, not from the measurements that the regulation asks for."]
    complies: Annotated[bool | None, "At most 0.23. null for an estimate, and outside the regulation's scope."]
    pref_w: Annotated[float, "The reference power."]
    mean_power_w: Annotated[float, "PL,avg: the compensated powers, weighted by the load profile."]
    hydraulic_power_w: Annotated[float, "Phyd."]
    duty_point: Annotated[DutyPoint, "Q100 and H100."]
    points: Annotated[list[EeiPoint], "At 100, 75, 50 and 25 % of Q100."]


class _Measurement(NamedTuple):
    flow: float
    head: float
    power: float


def compute_eei(given: EeiQuestion, *, explain: bool = False) -> EfficiencyIndex:
    working = guide_working(explain)
    measurements = _estimated(Curve(given.pump), working) if given.pump else _measured(given.measured or (), working)
    full = result_as(DutyPoint, flow_m3_per_h=measurements[0].flow, head_m=measurements[0].head)
    hydraulic = hydraulic_power_w(full.flow_m3_per_h, full.head_m)
    working.step(
        Guide.EEI,
        Equation("Phyd = ρ · g · Q100 · H100 / 3600"),
        hydraulic,
        "W",
        Q100=full.flow_m3_per_h,
        H100=full.head_m,
    )
    reference = 1.7 * hydraulic + 17 * (1 - exp(-0.3 * hydraulic))
    working.step(Guide.EEI, Equation("Pref = 1.7 · Phyd + 17 · (1 − e^(−0.3 · Phyd))"), reference, "W", Phyd=hydraulic)
    points = [_compensated(measurement, full, working) for measurement in measurements]
    powers = [point["compensated_power_w"] for point in points]
    mean = sum(load.time_share * power for load, power in zip(DEFAULT_PROFILE, powers, strict=True))
    equation = Equation("PL,avg = 0.06 · PL,100 + 0.15 · PL,75 + 0.35 · PL,50 + 0.44 · PL,25")
    working.step(Guide.EEI, equation, mean, "W", PL=powers)
    eei = working.step(
        Guide.EEI, Equation("EEI = 0.49 · PL,avg / Pref"), 0.49 * mean / reference, "1", PL_avg=mean, Pref=reference
    )
    in_scope = _SCOPE_W.admits(hydraulic)
    if not in_scope:
        detail = say("The regulation covers 1 to 2,500 W of hydraulic power, and this is {:.4g} W.", hydraulic)
        working.warn("outside_regulation", detail)
    answer = EfficiencyIndex(
        eei=eei,
        estimated=bool(given.pump),
        complies=round(eei, 9) <= _LIMIT if in_scope and not given.pump else None,
        pref_w=reference,
        mean_power_w=mean,
        hydraulic_power_w=hydraulic,
        duty_point=full,
        points=points,
    )
    return finish_advice(answer, working)


def _reference_head_m(flow: float, full_flow: float, full_head: float) -> float:
    return full_head * (1 + flow / full_flow) / 2


def _compensated(measurement: _Measurement, full: DutyPoint, working: Working) -> EeiPoint:
    flow, head, power = measurement
    if head <= 0:
        raise ImpossibleInputError(
            Fault("/pump/points", "out_of_range", say("The curve has no head at {:.4g} m³/h.", flow))
        )
    reference = _reference_head_m(flow, full.flow_m3_per_h, full.head_m)
    working.step(Guide.EEI, Equation("Href = H100 · (1 + Q / Q100) / 2"), reference, "m", Q=flow)
    compensated = power * max(1.0, reference / head)
    working.step(Guide.EEI, Equation("PL = P1 · max(1, Href / H)"), compensated, "W", P1=power, Href=reference, H=head)
    return EeiPoint(
        flow_m3_per_h=flow, head_m=head, power_w=power, reference_head_m=reference, compensated_power_w=compensated
    )


def _measured(points: Sequence[CurvePoint], working: Working) -> list[_Measurement]:
    measurements = [_Measurement(point.flow_m3_per_h, point.head_m, point.drawn_power_w() or 0.0) for point in points]
    measurements.sort(reverse=True)
    of_most_work = max(measurements, key=lambda measurement: measurement.flow * measurement.head)
    if of_most_work is not measurements[0]:
        detail = say("Flow times head should be largest at the largest flow, and is not. Check Q100 and H100.")
        working.warn("implausible_value", detail)
    return measurements


def _estimated(top: Curve, working: Working) -> list[_Measurement]:
    """Estimate the four points.

    An electronic pump is taken to follow the reference line, and another one its curve.
    """
    working.warn("estimate", say("This is an estimate from a curve. Only measured points can show compliance."))
    warn_of_its_kind(top, working, under_top_curve=True)
    full_flow = _flow_of_most_work(top, working)
    part_load = PartLoad(top)
    measurements = []
    for flow in (load.flow_ratio * full_flow for load in DEFAULT_PROFILE):
        if is_electronic(top.pump):
            ratio = part_load.ratio(flow, _reference_head_m(flow, full_flow, top.head(full_flow)))
            power = explained_power_w(part_load, flow, ratio, working)
            measurements.append(_Measurement(flow, part_load.head(flow, ratio), power))
        else:
            ratio = 1.0
            measurements.append(_Measurement(flow, top.head(flow), top.power(flow)))
        if not top.covers(flow / ratio):
            working.warn("extrapolated", say("Some of the four powers lie beyond the curve's points."))
    return measurements


def _flow_of_most_work(top: Curve, working: Working) -> float:
    first = top.points[0].flow_m3_per_h
    last = top.points[-1].flow_m3_per_h
    if first == last:
        return last
    near = max(evenly_spaced(first, last, 400), key=lambda flow: flow * top.head(flow))
    step = (last - first) / 400
    if not first + step / 2 < near < last - step / 2:
        detail = say("Flow times head is largest at an end of the points, so Q100 may lie beyond them.")
        working.warn("curve_too_short", detail)
        return near
    with IMPORTING:
        from scipy.optimize import minimize_scalar
    bounds = near - step, near + step
    return float(minimize_scalar(lambda flow: -flow * top.head(flow), bounds=bounds, method="bounded").x)
