"""The flows at which every circuit loses the pump's head, by Newton's method.

Each pass replaces every loss by its tangent, folds the tangents from the ends to the pump, meets the pump, and hands
the flows back down. A pass is linear in the number of sections, whatever the depth.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from circulator.core import Fault, ImpossibleInputError, say
from circulator.engineering.networks.pipe import LAMINAR_UP_TO, TURBULENT_FROM, Pipe
from circulator.engineering.networks.tree import Tree

_MOST_PASSES = 100
# A flow has settled when it is this near the one at which its tangent was taken. Its error is about the square of that.
_SETTLED = 1e-5
# No flow is less, since friction has no value at rest.
_TRICKLE_M3_PER_H = 1e-12
_NEGLIGIBLE_M3_PER_H = 1e-8
_FIRST_REYNOLDS = 10_000


class Line(NamedTuple):
    """A head against a flow."""

    offset: float
    slope: float

    def head(self, flow: float) -> float:
        return self.offset + self.slope * flow

    def flow(self, head: float) -> float:
        return (head - self.offset) / self.slope


# A source gives the flow that the pump drives through a line.
Source = Callable[[Line], float]


def real_flows(tree: Tree, pipes: Sequence[Pipe], source: Source) -> list[float]:
    """Return the real flow of each section. Every branch of a fork must lose something."""
    bridges = [(pipe.flow_at(LAMINAR_UP_TO), pipe.flow_at(TURBULENT_FROM)) for pipe in pipes]
    guesses = [pipe.flow_at(_FIRST_REYNOLDS) for pipe in pipes]
    tangents = list(map(_tangent, pipes, guesses))
    for _ in range(_MOST_PASSES):
        flows = [max(flow, _TRICKLE_M3_PER_H) for flow in _flows_through(tree, tangents, source)]
        moved = [index for index, flow in enumerate(flows) if not _is_settled(guesses[index], flow)]
        if not moved:
            return flows
        for index in moved:
            guesses[index] = _next_guess(guesses[index], flows[index], bridges[index])
            tangents[index] = _tangent(pipes[index], guesses[index])
    detail = say("The flows do not settle in {} passes. Check the pump's curve and the sections' units.", _MOST_PASSES)
    raise ImpossibleInputError(Fault("/sections", "does_not_settle", detail))


def _tangent(pipe: Pipe, flow: float) -> Line:
    step = 1e-7 * flow
    loss = pipe.loss_m(flow)
    slope = (pipe.loss_m(flow + step) - loss) / step
    return Line(loss - slope * flow, slope)


def _flows_through(tree: Tree, tangents: list[Line], source: Source) -> list[float]:
    # A section's line becomes that of all that it feeds too, and `beyond` is the line of what it feeds alone.
    lines = list(tangents)
    beyond = {}
    for index in reversed(tree.downstream):
        if branches := tree.branches[index]:
            own = lines[index]
            fed = _side_by_side([lines[branch] for branch in branches])
            lines[index] = Line(own.offset + fed.offset, own.slope + fed.slope)
            beyond[index] = fed
    flows = [0.0] * len(lines)

    def share_out(flow: float, line: Line, branches: list[int]) -> None:
        head = line.head(flow)
        for branch in branches:
            flows[branch] = lines[branch].flow(head) if len(branches) > 1 else flow

    whole = _side_by_side([lines[start] for start in tree.branches[None]])
    share_out(source(whole), whole, tree.branches[None])
    for index in reversed(beyond):
        share_out(flows[index], beyond[index], tree.branches[index])
    return flows


def _side_by_side(lines: list[Line]) -> Line:
    """Return the line of several branches together. At one head, their flows add up."""
    if len(lines) == 1:
        return lines[0]
    slope = 1 / sum(1 / line.slope for line in lines)
    return Line(slope * sum(line.offset / line.slope for line in lines), slope)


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
