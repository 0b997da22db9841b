"""Where one pump, or several in series or in parallel, meet a system."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from circulator.engineering.hydraulics import System
from circulator.engineering.pumps.curve import Curve, evenly_spaced, find_root

_SAME_HEAD = 1e-6


class Meeting(NamedTuple):
    flow: float
    head: float
    flows: list[float]
    # The curves cross at these lower flows too.
    other_flows: Sequence[float] = ()


def _crossings(surplus: Callable[[float], float], knots: Iterable[float]) -> list[float]:
    """Find where the surplus of head changes sign. Two crossings may lie between two knots, so each gap is sampled."""
    ordered = sorted(set(knots))
    steps = max(1, min(16, 600 // len(ordered)))
    flows = [flow for low, high in pairwise(ordered) for flow in evenly_spaced(low, high, steps)[:-1]]
    is_above = [surplus(flow) > 0 for flow in flows]
    # The last knot lies beyond every curve, where there is no surplus.
    flows.append(ordered[-1])
    is_above.append(False)
    crossings = []
    for (low, high), (starts_above, ends_above) in zip(pairwise(flows), pairwise(is_above), strict=True):
        if starts_above and not ends_above:
            crossings.append(find_root(surplus, low, high))
        elif ends_above and not starts_above:
            crossings.append(find_root(lambda flow: -surplus(flow), low, high))
    return crossings


def in_series(curves: Sequence[Curve], system: System) -> Meeting:
    """Find where pumps in series meet the system. Their heads add up, and one pump is a series of one.

    The flow is 0 where the static head is out of reach. Of several crossings, the one at the largest flow is always
    stable, since any more flow would lack head.
    """

    def surplus(flow: float) -> float:
        return sum(curve.head(flow) for curve in curves) - system.head_at(flow)

    beyond_all = max(curve.flow(0.0) for curve in curves)
    if all(curve.never_rises for curve in curves):
        found = [find_root(surplus, 0.0, beyond_all)]
    else:
        knots = [flow for curve in curves for flow, _ in curve.knots]
        found = _crossings(surplus, [beyond_all, *knots]) or [0.0]
    *others, largest = found
    return Meeting(
        flow=largest,
        head=system.head_at(largest),
        flows=[largest] * len(curves),
        other_flows=[flow for flow in others if flow],
    )


def in_parallel(curves: Sequence[Curve], system: System) -> Meeting:
    """Find where pumps in parallel meet the system.

    Their flows add up. Each pump is taken to have a non-return valve, and like pumps to share alike.
    """
    meeting = _on_falling_stretches(curves, system)
    if all(curve.never_rises for curve in curves) or _holds(meeting, curves):
        return meeting
    # The system takes less than the pumps give at a peak, so those that peak there run left of it, or not at all.
    astray = min(
        (curve for curve, flow in zip(curves, meeting.flows, strict=True) if not _gives(curve, flow, meeting.head)),
        key=lambda curve: curve.shut_off_head_m,
    )
    alike = [_are_alike(curve, astray) for curve in curves]
    others = [curve for curve, is_alike in zip(curves, alike, strict=True) if not is_alike]

    def at(own_flow: float) -> Meeting:
        head = astray.head(own_flow)
        flows = [own_flow if is_alike else curve.flow(head) for curve, is_alike in zip(curves, alike, strict=True)]
        return Meeting(sum(flows), system.head_at(sum(flows)), flows)

    knots = [astray.flow(0.0), *(flow for flow, _ in astray.knots)]
    crossings = _crossings(lambda flow: astray.head(flow) - at(flow).head, knots)
    candidates = [at(flow) for flow in crossings if flow]
    found = [candidate for candidate in candidates if _holds(candidate, curves)]
    if found:
        *lower, largest = found
        return largest._replace(other_flows=[other.flow for other in lower])
    rest = in_parallel(others, system) if others else Meeting(0.0, system.static_head_m, [])
    shares = iter(rest.flows)
    return rest._replace(flows=[0.0 if is_alike else next(shares) for is_alike in alike])


def _on_falling_stretches(curves: Sequence[Curve], system: System) -> Meeting:
    highest = max(curve.peak_head_m for curve in curves)

    def excess_head(head: float) -> float:
        return system.head_at(sum(curve.flow(head) for curve in curves)) - head

    head = find_root(excess_head, 0.0, highest * 1.001)
    # On a level stretch of a curve one head has many flows, and the system decides among them.
    least = [curve.flow(head + 1e-11 * highest) for curve in curves]
    most = [curve.flow(head - 1e-11 * highest) for curve in curves]
    losses = system.head_m - system.static_head_m
    wanted = system.flow_m3_per_h * sqrt(max(0.0, head - system.static_head_m) / losses) if losses else sum(least)
    spread = sum(most) - sum(least)
    share = min(1.0, max(0.0, (wanted - sum(least)) / spread)) if spread > 0 else 0.0
    flows = [low + share * (high - low) for low, high in zip(least, most, strict=True)]
    return Meeting(sum(flows), system.head_at(sum(flows)), flows)


def _are_alike(one: Curve, other: Curve) -> bool:
    return one.knots == other.knots


def _gives(curve: Curve, flow: float, head: float) -> bool:
    """Tell whether a pump runs at this flow and head. At no flow, its non-return valve holds back any higher head."""
    excess = curve.head(flow) - head
    tolerance = _SAME_HEAD * curve.peak_head_m
    return abs(excess) <= tolerance if flow else excess <= tolerance


def _holds(meeting: Meeting, curves: Sequence[Curve]) -> bool:
    return all(_gives(curve, flow, meeting.head) for curve, flow in zip(curves, meeting.flows, strict=True))
