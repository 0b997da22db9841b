"""Where one pump, or several in series or in parallel, meet a system."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from circulator.engineering.hydraulics import System
from circulator.engineering.pumps.curve import Curve, root


class Meeting(NamedTuple):
    flow: float
    head: float
    # Of each pump.
    flows: list[float]


def in_series(curves: Sequence[Curve], system: System) -> Meeting:
    """Heads add up. One pump is a series of one. The flow is 0 where the static head is out of reach."""
    beyond_all = max(curve.flow(0.0) for curve in curves)
    flow = root(lambda flow: sum(curve.head(flow) for curve in curves) - system.head_at(flow), 0.0, beyond_all)
    return Meeting(flow, system.head_at(flow), [flow] * len(curves))


def in_parallel(curves: Sequence[Curve], system: System) -> Meeting:
    """Flows add up. Each pump is taken to have a non-return valve."""
    highest = max(curve.shut_off_head_m for curve in curves)
    head = root(lambda head: system.head_at(sum(curve.flow(head) for curve in curves)) - head, 0.0, highest * 1.001)
    # On a level stretch of a curve one head has many flows, and the system decides among them.
    least, most = ([curve.flow(head + side * 1e-11 * highest) for curve in curves] for side in (1, -1))
    losses = system.head_m - system.static_head_m
    wanted = system.flow_m3_per_h * sqrt(max(0.0, head - system.static_head_m) / losses) if losses else sum(least)
    spread = sum(most) - sum(least)
    share = min(1.0, max(0.0, (wanted - sum(least)) / spread)) if spread > 0 else 0.0
    flows = [low + share * (high - low) for low, high in zip(least, most, strict=True)]
    return Meeting(sum(flows), system.head_at(sum(flows)), flows)
