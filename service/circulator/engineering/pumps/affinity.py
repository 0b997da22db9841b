"""What another speed or a trimmed impeller does to a point, a power or a whole curve (Wallonie)."""

from collections.abc import Iterator
from typing import Annotated, Required

from circulator.core import Bounds, Checks, Equation, Fault, Input, at_least_one, result_as, say, together
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import CurvePoint, DutyPoint, Power, Pump, Speed
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import SMALL_PUMP_W, is_electronic, looks_electronic
from circulator.engineering.water import hydraulic_power_w

LOWEST_SPEED_RATIO = 0.4
# Wallonie's own example goes to 76 %.
_LOWEST_DIAMETER_RATIO = 0.75

_Diameter = Annotated[float, Bounds(10, 10_000)]


class AffinityQuestion(Input):
    """Give two speeds, two diameters, or both. Each of duty_point, power_w and pump that is given is scaled."""

    speed_rpm: Speed | None = None
    new_speed_rpm: Speed | None = None
    diameter_mm: _Diameter | None = None
    new_diameter_mm: Annotated[_Diameter | None, "The same impeller, trimmed in the same casing."] = None
    duty_point: DutyPoint | None = None
    power_w: Power | None = None
    pump: Pump | None = None

    def _check_speed(self) -> Iterator[Fault]:
        speed_of_the_curve = self.pump.speed_rpm if self.pump else None
        if speed_of_the_curve and self.speed_rpm and self.speed_rpm != speed_of_the_curve:
            yield Fault("/speed_rpm", "conflict", say("The pump's curve is for {:g} rpm.", speed_of_the_curve))

    _checks = Checks(
        presence=[
            at_least_one("new_speed_rpm", "new_diameter_mm"),
            together("speed_rpm", "new_speed_rpm"),
            together("diameter_mm", "new_diameter_mm"),
        ],
        conflicts=[_check_speed],
    )


class Affinity(Advice, total=False):
    flow_ratio: Required[float]
    head_ratio: Required[float]
    power_ratio: Required[float]
    duty_point: DutyPoint
    power_w: float
    pump: Pump


def apply_affinity(given: AffinityQuestion, *, explain: bool = False) -> Affinity:
    working = guide_working(explain)
    speed = (given.new_speed_rpm or 1) / (given.speed_rpm or 1)
    diameter = (given.new_diameter_mm or 1) / (given.diameter_mm or 1)
    inputs = {"N": speed, "D": diameter}
    flow_ratio = working.step(Guide.WALLONIE, Equation("flow ratio = N · D²"), speed * diameter**2, "1", **inputs)
    head_ratio = working.step(Guide.WALLONIE, Equation("head ratio = N² · D²"), speed**2 * diameter**2, "1", **inputs)
    power_ratio = working.step(Guide.WALLONIE, Equation("power ratio = N³ · D⁴"), speed**3 * diameter**4, "1", **inputs)
    answer = Affinity(flow_ratio=flow_ratio, head_ratio=head_ratio, power_ratio=power_ratio)
    if speed < LOWEST_SPEED_RATIO:
        detail = say("Under 40 % of its speed, a pump loses efficiency and its motor, cooling.")
        working.warn("below_lowest_speed", detail)
    if diameter < _LOWEST_DIAMETER_RATIO:
        detail = say("An impeller is seldom trimmed under 75 % of its diameter, and the law then no longer holds.")
        working.warn("trimmed_too_far", detail)
    if answer["power_ratio"] < 1 and 0 < _highest_power_w(given) < SMALL_PUMP_W:
        detail = say("A small motor saves far less than the law says, as its efficiency falls. Use the maker's figure.")
        working.warn("saving_overstated", detail)
    if speed > 1 or diameter > 1:
        working.warn("larger_than_before", say("The power rises. Check that the motor and the casing allow it."))
    if point := given.duty_point:
        flow = point.flow_m3_per_h * answer["flow_ratio"]
        head = point.head_m * answer["head_ratio"]
        answer["duty_point"] = result_as(DutyPoint, flow_m3_per_h=flow, head_m=head)
    if given.power_w:
        answer["power_w"] = given.power_w * answer["power_ratio"]
    if pump := given.pump:
        if is_electronic(pump) or looks_electronic(Curve(pump)):
            detail = say("An electronic pump's top curve is not one speed, so the scaled curve is none of its own.")
            advice = say("It comes back as a fixed-speed curve. For {}, give a control to duty-point.", pump.label)
            working.warn("not_one_speed" if is_electronic(pump) else "looks_electronic", f"{detail} {advice}")
        if diameter != 1 and any(point.npsh_m is not None for point in pump.points):
            detail = say("No law gives the NPSH of a trimmed impeller, so the new curve has none.")
            working.warn("npsh_left_out", detail)
        points = tuple(_scaled(point, answer, keeps_npsh=diameter == 1) for point in pump.points)
        speed_rpm = given.new_speed_rpm or pump.speed_rpm
        answer["pump"] = result_as(Pump, name=pump.name, speed_rpm=speed_rpm, points=points)
    return finish_advice(answer, working)


def _highest_power_w(given: AffinityQuestion) -> float:
    """Return the most that the pump draws, or 0 if nothing tells.

    From the hydraulic power alone, the efficiency is taken as a half.
    """
    points = given.pump.points if given.pump else ()
    drawn = max([given.power_w or 0, *(point.drawn_power_w() or 0 for point in points)])
    hydraulic = [hydraulic_power_w(point.flow_m3_per_h, point.head_m) for point in (*points, given.duty_point) if point]
    return drawn or 2 * max(hydraulic, default=0)


def _scaled(point: CurvePoint, ratios: Affinity, keeps_npsh: bool) -> CurvePoint:
    return result_as(
        CurvePoint,
        flow_m3_per_h=point.flow_m3_per_h * ratios["flow_ratio"],
        head_m=point.head_m * ratios["head_ratio"],
        power_w=point.power_w and point.power_w * ratios["power_ratio"],
        efficiency=point.efficiency,
        npsh_m=point.npsh_m and point.npsh_m * ratios["head_ratio"] if keeps_npsh else None,
    )
