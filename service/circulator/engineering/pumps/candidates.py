"""Which pumps of a catalogue reach a system's design point, and how each is then set."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from circulator.engineering.hydraulics import ControlMode, System
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import is_electronic, set_for

_LOWEST_CURVE_WITHIN = 1.1


def reaches(curve: Curve, system: System) -> bool:
    """Tell whether a curve reaches the design point, without any extrapolation to the right."""
    flow = system.flow_m3_per_h
    is_known = curve.covers_head(max(flow, curve.points[0].flow_m3_per_h))
    return is_known and curve.head(flow) >= system.head_m * (1 - 1e-9)


def as_set(able: Iterable[Curve], system: System, mode: ControlMode | None) -> Iterator[Curve]:
    """Yield each fixed-speed curve as it is, and each electronic pump once at its set point, if its dial has that."""
    electronic: defaultdict[str, list[Curve]] = defaultdict(list)
    for curve in able:
        if is_electronic(curve.pump):
            electronic[curve.pump.name].append(curve)
        else:
            yield curve
    for curves in electronic.values():
        by_head = sorted(curves, key=lambda curve: (curve.peak_head_m, curve.pump.label))
        lowest = by_head[0]
        top = by_head[-1]
        if lowest is not top and _is_lowest_curve(lowest):
            yield lowest
        else:
            dialled = set_for(top, mode_of(top, mode), system.flow_m3_per_h, system.head_m)
            if dialled.set_head(system.flow_m3_per_h) >= system.head_m * (1 - 1e-9):
                yield dialled


def mode_of(curve: Curve, asked: ControlMode | None) -> ControlMode:
    return asked or (curve.pump.control.mode if curve.pump.control else "constant_pressure")


def _is_lowest_curve(curve: Curve) -> bool:
    return curve.has_power and curve.power(0.0) <= _LOWEST_CURVE_WITHIN * (curve.pump.min_power_w or 0)
