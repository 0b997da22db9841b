"""The flows at which every circuit loses the pump's head, by Newton's method.

Each pass replaces every loss by its tangent, folds the tangents from the ends to the pump, meets the pump, and hands
the flows back down. A pass is linear in the number of sections, whatever the depth.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from circulator.core import Fault, ImpossibleInputError, say
from circulator.engineering.networks.pipe import LAMINAR_UP_TO, TURBULENT_FROM, Pipe
from circulator.engineering.networks.pipework import Pipework
from circulator.engineering.networks.tree import Tree
from circulator.engineering.pumps.curve import Curve, find_root

_MOST_PASSES = 100
_MOST_ROUNDS = 20
# A flow has settled when it is this near the one at which its tangent was taken. Its error is about the square of that.
_SETTLED = 1e-5
# No flow in an open section is less, since a tangent needs a flow.
_TRICKLE_M3_PER_H = 1e-12
_NEGLIGIBLE_M3_PER_H = 1e-8
_FIRST_REYNOLDS = 10_000


class HeadLine(NamedTuple):
    """A straight line of head against flow."""

    offset: float
    slope: float

    def head(self, flow: float) -> float:
        return self.offset + self.slope * flow

    def flow(self, head: float) -> float:
        return (head - self.offset) / self.slope


@dataclass(frozen=True)
class Source:
    """What drives the water: a pump's curve, or else a constant head."""

    curve: Curve | None
    constant_head_m: float
    # A pump's flow is looked for from here up.
    least_flow: float = 0.0

    def head(self, flow: float) -> float:
        return self.curve.head(flow) if self.curve else self.constant_head_m

    def flow_through(self, line: HeadLine) -> float:
        if not self.curve:
            return line.flow(self.constant_head_m)
        # A Δp-v line or a hump rises with the flow, so the flow is bracketed.
        widest = self.curve.flow(0.0)
        return find_root(lambda flow: self.head(flow) - line.head(flow), self.least_flow, widest)


def real_flows(given: Pipework, pipes: Sequence[Pipe], source: Source) -> list[float]:
    """Return the real flow of each section. Every open branch of a fork must lose something.

    The pump starts with every bypass shut, as it does from rest. The order matters, since on Δp-v an open bypass
    raises the head, and could hold itself open at a pressure that the pump would never have reached.
    """
    flows = _settled_flows(given.tree, pipes, source, given.idle)
    for _ in range(_MOST_ROUNDS):
        total = given.tree.at_the_pump(flows)
        if not pressed_open(given, pipes, flows, source.head(total)):
            return flows
        # An opening can only add flow. On Δp-v that adds head, which may open more bypasses in the next round.
        flows = _settled_flows(given.tree, pipes, replace(source, least_flow=total), given.closed_off)
    raise _does_not_settle()


def flows_without(given: Pipework, pipes: Sequence[Pipe], source: Source, shut: set[int]) -> list[float]:
    """Return the flows while these sections are shut, whatever the request closes."""
    return _settled_flows(given.tree, pipes, source, given.tree.stopped_by(shut))


def pressed_open(given: Pipework, pipes: Sequence[Pipe], flows: Sequence[float], head_m: float) -> list[int]:
    """Return the bypasses that are shut in these flows, although the head would open them."""
    if not given.bypasses:
        return []
    lost = given.tree.from_the_pump([pipe.loss_m(flow) for pipe, flow in zip(pipes, flows, strict=True)])
    reached = given.bypasses - given.closed_off
    shut = [index for index in sorted(reached) if not flows[index]]
    return [index for index in shut if head_m - lost[index] > (1 + _SETTLED) * pipes[index].opening_m]


def _settled_flows(tree: Tree, pipes: Sequence[Pipe], source: Source, stopped: set[int]) -> list[float]:
    openings = {index: pipe.opening_m for index, pipe in enumerate(pipes) if pipe.section.opens_at_kpa}
    bridges = [(pipe.flow_at(LAMINAR_UP_TO), pipe.flow_at(TURBULENT_FROM)) for pipe in pipes]
    guesses = [pipe.flow_at(_FIRST_REYNOLDS) for pipe in pipes]
    tangents = list(map(_tangent, pipes, guesses))
    for _ in range(_MOST_PASSES):
        found = _flows_with_bypasses(tree, tangents, source, stopped, openings)
        flows = {index: max(flow, _TRICKLE_M3_PER_H) for index, flow in found.items()}
        moved = [index for index, flow in flows.items() if not _is_settled(guesses[index], flow)]
        if not moved:
            return [flows.get(index, 0.0) for index in range(len(pipes))]
        for index in moved:
            guesses[index] = _next_guess(guesses[index], flows[index], bridges[index])
            tangents[index] = _tangent(pipes[index], guesses[index])
    raise _does_not_settle()


def _does_not_settle() -> ImpossibleInputError:
    detail = say("The flows do not settle. Check the pump's curve and the sections' units.")
    return ImpossibleInputError(Fault("/sections", "does_not_settle", detail))


def _tangent(pipe: Pipe, flow: float) -> HeadLine:
    step = 1e-7 * flow
    loss = pipe.loss_m(flow)
    slope = (pipe.loss_m(flow + step) - loss) / step
    return HeadLine(loss - slope * flow, slope)


def _flows_with_bypasses(
    tree: Tree, tangents: list[HeadLine], source: Source, stopped: set[int], openings: dict[int, float]
) -> dict[int, float]:
    """Return the flows along the tangents. Every bypass is tried open, and is shut if it would run backwards."""
    lines = list(tangents)
    for index, opening in openings.items():
        lines[index] = HeadLine(lines[index].offset + opening, lines[index].slope)
    while True:
        flows = _flows_through(tree, lines, source, stopped)
        backwards = {index for index in openings if index in flows and flows[index] <= 0}
        if not backwards:
            return flows
        stopped = tree.stopped_by(stopped | backwards)


def _flows_through(tree: Tree, tangents: list[HeadLine], source: Source, stopped: set[int]) -> dict[int, float]:
    """Return the flow of each section that is not stopped, if every loss followed its tangent."""
    starts = [start for start in tree.branches[None] if start not in stopped]
    if not starts:
        return {}
    # A section's line becomes that of all that it feeds too, and `beyond` is the line of what it feeds alone.
    lines = list(tangents)
    beyond = {}
    for index in reversed(tree.downstream):
        if branches := [branch for branch in tree.branches[index] if branch not in stopped]:
            own = lines[index]
            fed = _side_by_side([lines[branch] for branch in branches])
            lines[index] = HeadLine(own.offset + fed.offset, own.slope + fed.slope)
            beyond[index] = fed, branches
    flows = {}

    def share_out(flow: float, line: HeadLine, branches: list[int]) -> None:
        head = line.head(flow)
        for branch in branches:
            flows[branch] = lines[branch].flow(head) if len(branches) > 1 else flow

    whole = _side_by_side([lines[start] for start in starts])
    share_out(source.flow_through(whole), whole, starts)
    for index in reversed(beyond):
        share_out(flows[index], *beyond[index])
    return flows


def _side_by_side(lines: list[HeadLine]) -> HeadLine:
    """Return the line of several branches together. At one head, their flows add up."""
    if len(lines) == 1:
        return lines[0]
    slope = 1 / sum(1 / line.slope for line in lines)
    return HeadLine(slope * sum(line.offset / line.slope for line in lines), slope)


def _is_settled(guess: float, flow: float) -> bool:
    return abs(flow - guess) <= _SETTLED * guess + _NEGLIGIBLE_M3_PER_H


def _next_guess(guess: float, flow: float, bridge: tuple[float, float]) -> float:
    """Return the next flow to try.

    A step across the steep bridge between laminar and turbulent flow stops on it, or it might go to and fro.
    """
    low, high = bridge
    if min(guess, flow) < low and max(guess, flow) > high:
        return (low + high) / 2
    return flow
