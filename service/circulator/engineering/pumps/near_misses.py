"""The smaller pumps that a selection passes over, although they nearly fit."""

from collections.abc import Sequence
from typing import get_args

from circulator.core import Templates, Working, say
from circulator.engineering.hydraulics import ControlMode, System
from circulator.engineering.pumps.candidates import as_set, mode_of, reaches
from circulator.engineering.pumps.coupling import in_series
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.electronic import is_electronic, set_for

_NEARLY_ALL = 0.95
_MODES: Templates = {"constant_pressure": "constant pressure", "proportional_pressure": "proportional pressure"}


def warn_of_a_near_miss(smaller: Sequence[Curve], system: System, mode: ControlMode | None, working: Working) -> None:
    """Name the first of these curves that gives nearly all the flow, or all of it in the other control mode."""
    for curve in smaller:
        sentences = []
        share = _share_of_the_flow(curve, system, mode)
        if share >= _NEARLY_ALL:
            sentences.append(say("It gives {:.0f} % of the flow.", min(100 * share, 99)))
        if other_mode := _mode_that_reaches(curve, system):
            sentences.append(say("At {}, it reaches the point.", say(_MODES[other_mode])))
        if sentences:
            detail = say("{} is smaller, and nearly fits.", curve.pump.label)
            working.warn("smaller_pump_nearly_fits", " ".join([detail, *sentences]))
            return


def _share_of_the_flow(curve: Curve, system: System, mode: ControlMode | None) -> float:
    """Return what a pump gives on the system, with its dial as near as it goes. It is 0 beyond the pump's points."""
    if is_electronic(curve.pump):
        curve = set_for(curve, mode_of(curve, mode), system.flow_m3_per_h, system.head_m)
    flow = in_series([curve], system).flow
    return flow / system.flow_m3_per_h if flow and curve.covers_head(flow) else 0.0


def _mode_that_reaches(curve: Curve, system: System) -> ControlMode | None:
    if not (is_electronic(curve.pump) and reaches(curve, system)):
        return None
    modes: tuple[ControlMode, ...] = get_args(ControlMode)
    return next((mode for mode in modes if any(as_set([curve], system, mode))), None)
