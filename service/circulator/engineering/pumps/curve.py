"""A pump's head and power at any flow: monotone cubics between its points, and stated guesses beyond them."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from math import sqrt
from typing import Literal

from circulator.core import say
from circulator.engineering.hydraulics import Pump
from circulator.engineering.water import hydraulic_power_w
from circulator.first_use import IMPORTING

Position = Literal["left", "middle", "right"]


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Find the zero of a function that falls. Where rounding leaves it on one side of zero, return the nearer end."""
    if function(low) <= 0:
        return low
    if function(high) >= 0:
        return high
    with IMPORTING:
        from scipy.optimize import brentq
    return float(brentq(function, low, high, xtol=1e-14 * (high - low) + 1e-300, maxiter=200, disp=False))


def evenly_spaced(start: float, stop: float, count: int = 60) -> list[float]:
    return [start + (stop - start) * index / count for index in range(count + 1)]


class _Spline:
    """SciPy's PCHIP, which never overshoots. Its cubics are evaluated here, as a call to SciPy costs 20 times more."""

    def __init__(self, flows: Sequence[float], values: Sequence[float]) -> None:
        self.flows = flows
        self._cubics: list[list[float]] = [[0.0, 0.0, 0.0, values[0]]]
        if len(flows) > 1:
            with IMPORTING:
                from scipy.interpolate import PchipInterpolator
            # Rounding removes differences too small for a slope to be divided by.
            self._cubics = PchipInterpolator(flows, [round(value, 15) for value in values]).c.T.tolist()

    def covers(self, flow: float) -> bool:
        margin = 1e-9 * self.flows[-1]
        return self.flows[0] - margin <= flow <= self.flows[-1] + margin

    def __call__(self, flow: float) -> float:
        piece = min(max(bisect_right(self.flows, flow), 1), len(self._cubics)) - 1
        cubic, square, linear, constant = self._cubics[piece]
        offset = flow - self.flows[piece]
        return ((cubic * offset + square) * offset + linear) * offset + constant


class Curve:
    """A pump's head, power and NPSH at any flow.

    With `level_at_left`, no head above the first point's is assumed at lower flows.
    """

    def __init__(self, pump: Pump, level_at_left: bool = False) -> None:
        self.pump = pump
        self.points = sorted(pump.points, key=lambda point: point.flow_m3_per_h)
        self._first = self.points[0]
        self._last = self.points[-1]
        self._head = _Spline([point.flow_m3_per_h for point in self.points], [point.head_m for point in self.points])
        self._left_fall, self._right_fall = self._falls()
        if level_at_left:
            self._left_fall = min(self._left_fall, 0.0)
        self._powers = {point.flow_m3_per_h: power for point in self.points if (power := point.drawn_power_w())}
        self.has_power = bool(self._powers)

    def _falls(self) -> tuple[float, float]:
        """Return b of the parabolas H = a − b·Q² that extend the curve, to the left and to the right."""
        # EPANET's curve through one point has 4/3 of its head at no flow, and none at twice its flow.
        by_convention = max(self._last.head_m, 0.001) / (3 * self._last.flow_m3_per_h**2)
        if len(self.points) == 1:
            return by_convention, by_convention
        peak = max(range(len(self.points)), key=lambda index: self.points[index].head_m)
        if self.points[peak].head_m - self._last.head_m < 0.001:
            return self._fall(0, 1), by_convention
        # A curve that ends flat must still come down to no head.
        return self._fall(0, 1), max(self._fall(-2, -1), self._fall(peak, -1) / 100)

    def _fall(self, one: int, other: int) -> float:
        left = self.points[one]
        right = self.points[other]
        return (left.head_m - right.head_m) / (right.flow_m3_per_h**2 - left.flow_m3_per_h**2)

    @cached_property
    def knots(self) -> list[tuple[float, float]]:
        """The flows and heads from no flow to the last point.

        Between two of them, the head only rises or only falls.
        """
        return [(flow, self.head(flow)) for flow in sorted({0.0, *self._turns()})]

    def _turns(self) -> Sequence[float]:
        return self._head.flows

    @cached_property
    def never_rises(self) -> bool:
        return all(right <= left * (1 + 1e-12) for (_, left), (_, right) in pairwise(self.knots))

    @property
    def shut_off_head_m(self) -> float:
        return self.knots[0][1]

    @cached_property
    def peak_head_m(self) -> float:
        return max(head for _, head in self.knots)

    def covers(self, flow: float) -> bool:
        """Tell whether the catalogue's points hold this flow, for the head and for any power."""
        return self._head.covers(flow) and (not self.has_power or self._power.covers(flow))

    def covers_head(self, flow: float) -> bool:
        return self._head.covers(flow)

    def head(self, flow: float) -> float:
        """Return the head at a flow.

        Beyond the points, it follows the parabola through the nearest two. Below zero, the pump is a resistance.
        """
        if flow < self._first.flow_m3_per_h:
            return max(0.0, self._first.head_m + self._left_fall * (self._first.flow_m3_per_h**2 - flow**2))
        if flow >= self._last.flow_m3_per_h:
            return self._last.head_m - self._right_fall * (flow**2 - self._last.flow_m3_per_h**2)
        return self._head(flow)

    def flow(self, head: float) -> float:
        """Return the largest flow at this head. That is 0 above the peak, as a non-return valve then closes."""
        last_flow, last_head = self.knots[-1]
        if head <= last_head:
            return sqrt(last_flow**2 + (last_head - head) / self._right_fall)
        if self.never_rises:
            return find_root(lambda flow: self.head(flow) - head, 0.0, last_flow)
        for (right, _), (left, left_head) in pairwise(reversed(self.knots)):
            if left_head >= head:
                return find_root(lambda flow: self.head(flow) - head, left, right)
        return 0.0

    @cached_property
    def _by_efficiency(self) -> bool:
        return all(point.power_w is None for point in self.points)

    @cached_property
    def _power(self) -> _Spline:
        """The spline of the efficiency or of the power, whichever the catalogue gives."""
        efficiencies = [point.efficiency or 0.0 for point in self.points if point.flow_m3_per_h in self._powers]
        return _Spline(list(self._powers), efficiencies if self._by_efficiency else list(self._powers.values()))

    def power(self, flow: float) -> float:
        """Return the power at a flow, which is never under the hydraulic power.

        Beyond the points, it follows the line through the nearest two.
        """
        hydraulic = max(0.0, hydraulic_power_w(flow, self.head(flow)))
        flows = self._power.flows
        if flows[0] <= flow <= flows[-1]:
            return hydraulic / self._power(flow) if self._by_efficiency else max(hydraulic, self._power(flow))
        if len(flows) == 1:
            return max(hydraulic, self._powers[flows[0]])
        near, far = (flows[0], flows[1]) if flow < flows[0] else (flows[-1], flows[-2])
        slope = (self._powers[far] - self._powers[near]) / (far - near)
        return max(hydraulic, self._powers[near] + slope * (flow - near))

    def npsh(self, flow: float) -> float | None:
        """Return the NPSH between points that give one, and None elsewhere. Cavitation is no matter for a guess."""
        known = {point.flow_m3_per_h: point.npsh_m for point in self.points if point.npsh_m is not None}
        if len(known) < 2:
            return None
        spline = _Spline(list(known), list(known.values()))
        if not spline.covers(flow):
            return None
        return min(max(spline(flow), min(known.values())), max(known.values()))

    def position(self, flow: float) -> Position:
        """Tell in which of Wilo's thirds of the curve a flow lies. The efficiency is best in the middle one."""
        # The curve through a lone point ends at twice its flow.
        widest = self._last.flow_m3_per_h * (2 if len(self.points) == 1 else 1)
        share = flow / widest
        if share < 1 / 3:
            return "left"
        return "middle" if share <= 2 / 3 else "right"

    @property
    def span(self) -> str:
        return say("{:g} to {:g} m³/h", self._first.flow_m3_per_h, self._last.flow_m3_per_h)
