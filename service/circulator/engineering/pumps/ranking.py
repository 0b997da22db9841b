"""Compares what the adequate pumps of a catalogue draw."""

from collections.abc import Sequence
from typing import Annotated, NotRequired, TypedDict

from circulator.core import Equation, Fault, ImpossibleInputError, Working, say
from circulator.engineering.advice import Guide
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import ControlledCurve, warn_of_its_kind
from circulator.engineering.pumps.profile import DEFAULT_PROFILE, Load, hours_of

_MUCH_LESS = 0.8


class RankedPump(TypedDict):
    name: str
    setting: NotRequired[str]
    energy_kwh: Annotated[float, "In running_time_h, over the profile."]
    power_w: Annotated[float, "At the design flow."]
    set_point_m: NotRequired[Annotated[float, "To dial on an electronic pump."]]
    extrapolated: Annotated[bool, "At the design flow, the power is an estimate beyond the curve's points."]


def rank(
    able: Sequence[Curve], flow: float, profile: Sequence[Load] | None, running_time_h: float, working: Working
) -> dict[Curve, RankedPump]:
    """Rank the pumps by their yearly energy, each at its best setting.

    A fixed-speed pump follows its curve as the valves close, and an electronic one its set point.
    """
    if not profile:
        working.cite(Guide.ECODESIGN)
    loads = profile or DEFAULT_PROFILE
    flows = [load.flow_ratio * flow for load in loads]
    hours = hours_of(loads, running_time_h)

    def energy_kwh(curve: Curve) -> float:
        return sum(curve.power(flow) * time for flow, time in zip(flows, hours, strict=True)) / 1000

    energies = {curve: energy_kwh(curve) for curve in able if curve.has_power}
    if not energies:
        detail = say("No pump that reaches the point has power_w or efficiency on its points, which energy needs.")
        raise ImpossibleInputError(Fault("/pumps", "no_power_curve", detail))
    if unranked := [curve.pump.label for curve in able if not curve.has_power]:
        working.warn("not_ranked", say("These reach the point, but have no power curve: {}.", ", ".join(unranked)))
    best: dict[str, Curve] = {}
    for curve in sorted(energies, key=energies.__getitem__):
        best.setdefault(curve.pump.name, curve)
    return {curve: _ranked(curve, flow, energies[curve], working) for curve in best.values()}


def _ranked(curve: Curve, flow: float, energy: float, working: Working) -> RankedPump:
    pump = curve.pump
    working.step(Guide.WALLONIE, Equation("E = Σ P · hours / 1000"), energy, "kWh", pump=pump.label)
    warn_of_its_kind(curve, working, under_top_curve=False)
    ranked = RankedPump(
        name=pump.name, energy_kwh=energy, power_w=curve.power(flow), extrapolated=not curve.covers(flow)
    )
    if pump.setting:
        ranked["setting"] = pump.setting
    if isinstance(curve, ControlledCurve):
        ranked["set_point_m"] = curve.control.set_point_m
    return ranked


def warn_of_a_thriftier_pump(chosen: Curve, able: Sequence[Curve], flow: float, working: Working) -> None:
    powers = {curve: curve.power(flow) for curve in able if curve.has_power}
    least = min(powers, key=powers.__getitem__, default=None)
    if least and chosen.has_power and powers[least] <= _MUCH_LESS * powers[chosen]:
        figures = least.pump.label, powers[least], chosen.pump.label, powers[chosen]
        detail = say("{} reaches the point with {:.1f} W, where {} draws {:.1f} W.", *figures)
        working.warn("another_pump_draws_less", detail)
