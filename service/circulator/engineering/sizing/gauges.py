"""What the gauges on each side of a pump tell: its head and, on its curve, its flow."""

from collections.abc import Iterator
from typing import Annotated, Literal, NotRequired, TypedDict

from circulator.core import Bounds, Checks, Equation, Fault, Input, Working, say
from circulator.engineering.advice import Guide
from circulator.engineering.hydraulics import Pump
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import ControlledCurve, is_electronic, warn_of_its_kind
from circulator.engineering.sizing.rules_of_thumb import RADIATOR_CIRCUITS, Circuit, is_noisy
from circulator.engineering.water import KPA_PER_BAR, ROUNDED_KPA_PER_M

# A curve is too level to read if this error in the head moves the flow by half.
_ERROR_OF_THE_HEAD = 0.02

_Gauge = Annotated[float, Bounds(-1, 100)]


class Gauges(Input):
    inlet_pressure_bar: _Gauge
    outlet_pressure_bar: _Gauge

    def _check_pressures(self) -> Iterator[Fault]:
        if self.outlet_pressure_bar <= self.inlet_pressure_bar:
            detail = say("Must be above inlet_pressure_bar. Are the readings swapped, or is the pump stopped?")
            yield Fault("/outlet_pressure_bar", "out_of_range", detail)

    _checks = Checks(conflicts=[_check_pressures])


class GaugesCheck(TypedDict):
    head_kpa: float
    head_m: float
    verdict: Annotated[Literal["ok", "noisy"], "noisy: thermostatic valves whistle above 20 kPa."]
    flow_m3_per_h: NotRequired[Annotated[float, "With a pump: read on its curve at that head."]]
    heat_kw: NotRequired[Annotated[float, "With a temperature_drop too: what that flow carries."]]
    heat_ratio: NotRequired[Annotated[float, "With thermal_power_kw too: that heat over the need."]]


def read_gauges(given: Gauges, circuit: Circuit, working: Working) -> GaugesCheck:
    rise = (given.outlet_pressure_bar - given.inlet_pressure_bar) * KPA_PER_BAR
    head = working.step(
        Guide.COURSE, Equation("H = 10 m/bar · (outlet − inlet)"), rise / ROUNDED_KPA_PER_M, "m", **vars(given)
    )
    working.cite(Guide.OFEN, Guide.WILO)
    if circuit not in RADIATOR_CIRCUITS and is_noisy(head, "radiators"):
        detail = say("The limit of 20 kPa is for radiator valves, and is not applied. OFEN gives a floor 30 kPa.")
        working.warn("radiators_only", detail)
    return GaugesCheck(head_kpa=rise, head_m=head, verdict="noisy" if is_noisy(head, circuit) else "ok")


def flow_on_the_curve(pump: Pump, head_m: float, working: Working) -> float | None:
    curve = Curve(pump)
    warn_of_its_kind(curve, working, under_top_curve=False)
    if reason := _why_unreadable(curve, head_m):
        working.warn("flow_not_readable", f"{say('The gauges give no flow for {}.', pump.label)} {reason}")
        return None
    equation = Equation("Q = the pump's curve at H")
    return working.step(Guide.WALLONIE, equation, curve.flow(head_m), "m³/h", pump=pump.label, H=head_m)


def _why_unreadable(curve: Curve, head_m: float) -> str | None:
    pump = curve.pump
    flow = curve.flow(head_m)
    higher = head_m * (1 + _ERROR_OF_THE_HEAD)
    lower = head_m * (1 - _ERROR_OF_THE_HEAD)
    # Only a head under all of its set point's line shows an electronic pump to be on its top curve.
    is_on_its_top_curve = pump.control and higher < ControlledCurve(curve, pump.control).set_head(0)
    if is_electronic(pump) and not is_on_its_top_curve:
        return say("An electronic pump holds its set point at any flow.")
    if lower > curve.peak_head_m:
        return say("Its curve does not reach {:.3g} m. Is it at another speed?", head_m)
    if head_m >= curve.shut_off_head_m or curve.flow(lower) - curve.flow(higher) > flow / 2:
        return say("Its curve is too level at {:.3g} m.", head_m)
    if not curve.covers_head(flow) and len(pump.points) > 1:
        return say("{:.3g} m is beyond its points.", head_m)
    return None
