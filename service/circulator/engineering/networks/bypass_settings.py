"""The settings of a bypass that leave it shut with every room open, and give a minimum flow with every room shut."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from circulator.core import Equation, Working, quoted, say
from circulator.engineering.advice import Guide
from circulator.engineering.networks.pipe import Pipe
from circulator.engineering.networks.pipework import Pipework
from circulator.engineering.networks.solver import Source, flows_without
from circulator.engineering.networks.tree import Tree
from circulator.engineering.pumps.curve import evenly_spaced

# A setting this much under the head at no flow is sure to open.
_SURE_TO_OPEN = 0.9999
_STEPS_FROM_REST = 8


class Settings(NamedTuple):
    lowest_kpa: float
    highest_kpa: float


def settings_of(given: Pipework, pipes: Sequence[Pipe], source: Source, working: Working) -> dict[int, Settings]:
    """Return the range of each bypass that a section with a minimum flow feeds, as if it were the only one."""
    minimums = _minimum_flows(given)
    if not minimums:
        return {}
    lowest = _heads_with_every_room_open(given, pipes, source)
    highest = {flow: _highest_heads(given.tree, pipes, source, flow) for flow in set(minimums.values())}
    found = {}
    for index, flow in minimums.items():
        name = given.sections[index].name
        lowest_kpa = pipes[index].as_kpa(lowest[index])
        highest_kpa = pipes[index].as_kpa(max(0.0, highest[flow][index]))
        equation = Equation("lowest setting = the pressure across it with every room open")
        working.step(Guide.WALLONIE, equation, lowest_kpa, "kPa", section=name)
        equation = Equation("highest setting = the least that the pump leaves for it, from rest up to the minimum flow")
        working.step(Guide.WALLONIE, equation, highest_kpa, "kPa", section=name, Q=flow)
        found[index] = Settings(lowest_kpa, highest_kpa)
        if highest_kpa < lowest_kpa:
            _warn_that_none_works(name, found[index], working)
    return found


def _minimum_flows(given: Pipework) -> dict[int, float]:
    """Return, by bypass, the largest minimum flow on the way to it."""
    tree = given.tree
    flows = [section.min_flow_m3_per_h or 0.0 for section in given.sections]
    for index in tree.downstream:
        if (feeder := tree.feeders[index]) is not None:
            flows[index] = max(flows[index], flows[feeder])
    return {index: flows[index] for index in sorted(given.bypasses) if flows[index]}


def _heads_with_every_room_open(given: Pipework, pipes: Sequence[Pipe], source: Source) -> list[float]:
    """Return the head that is left at the end of each section, with every bypass shut."""
    flows = flows_without(given, pipes, source, given.bypasses | set(_short_circuits(given)))
    head = source.head(given.tree.at_the_pump(flows))
    losses = given.tree.from_the_pump([pipe.loss_m(flow) for pipe, flow in zip(pipes, flows, strict=True)])
    return [head - loss for loss in losses]


def _short_circuits(given: Pipework) -> Iterator[int]:
    """Yield the closed ends that lose nothing after their fork. They are no rooms, and cannot be opened."""
    tree = given.tree
    loses_since_its_fork = [section.has_loss for section in given.sections]
    for index in tree.downstream:
        feeder = tree.feeders[index]
        if feeder is not None and len(tree.branches[feeder]) == 1:
            loses_since_its_fork[index] |= loses_since_its_fork[feeder]
    return (end for end in tree.ends if end in given.closed_off and not loses_since_its_fork[end])


def _highest_heads(tree: Tree, pipes: Sequence[Pipe], source: Source, minimum_flow: float) -> list[float]:
    """Return, for each section as the only way back, the highest opening head that lets this flow through.

    The pump must get there from rest, and on Δp-v its head is lowest at no flow.
    """
    highest = [_SURE_TO_OPEN * source.head(0.0)] * len(pipes)
    for flow in evenly_spaced(0, minimum_flow, _STEPS_FROM_REST)[1:]:
        head = source.head(flow)
        losses = _to_the_worst_end(tree, tree.from_the_pump([pipe.loss_m(flow) for pipe in pipes]))
        highest = [min(so_far, head - loss) for so_far, loss in zip(highest, losses, strict=True)]
    return highest


def _to_the_worst_end(tree: Tree, losses: Sequence[float]) -> list[float]:
    """Return, for each section, the largest loss from the pump to an end that it leads to."""
    worst = list(losses)
    for index in reversed(tree.downstream):
        worst[index] = max(worst[member] for member in (index, *tree.branches[index]))
    return worst


def _warn_that_none_works(name: str, settings: Settings, working: Working) -> None:
    detail = say(
        "No setting of {} works. It needs {:.1f} kPa to stay shut with every room open, and at most {:.1f} kPa to give "
        "the minimum flow with every room shut.",
        quoted(name),
        *settings,
    )
    advice = say("On Δp-v the head falls as rooms close, so take Δp-c. Otherwise fit a larger valve, or a buffer tank.")
    working.warn("no_bypass_setting", f"{detail} {advice}")
