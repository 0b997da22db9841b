"""Wilo's rule on risers: a thermostatic valve must not see over 2 m, or its riser needs a pressure regulator."""

from collections.abc import Sequence

from circulator.core import Working, say
from circulator.engineering.advice import Guide
from circulator.engineering.networks.pipework import Pipework
from circulator.engineering.networks.tree import Tree, list_of_names

_MOST_AT_A_VALVE_M = 2
# An end that needs more than this stands for several radiators.
_LARGEST_RADIATOR_KW = 5
_LARGEST_RADIATOR_M3_PER_H = 0.5


def warn_of_exposed_risers(given: Pipework, head_m: float, losses_m: Sequence[float], working: Working) -> None:
    """Advise regulators for radiators on several risers. `losses_m` are from the pump to the end of each section."""
    risers = _risers(given) if head_m > _MOST_AT_A_VALVE_M else []
    if len(risers) < 2:
        return
    seen = _highest_heads_at_the_valves(given, head_m, losses_m)
    exposed = [riser for riser in risers if seen[riser] > _MOST_AT_A_VALVE_M]
    sentences = [
        say(
            "The pump must give {:.3g} m, and a thermostatic valve gets noisy over 2 m. Fit a differential-pressure "
            "regulator at the foot of each riser that is exposed.",
            head_m,
        )
    ]
    if exposed:
        names = list_of_names(_name_of(riser, given) for riser in exposed)
        sentences.append(say("At the design flow, these are: {}.", names))
    if len(exposed) < len(risers):
        later = say("The others will be too, as valves close.")
        sentences.append(later if exposed else say("None is at the design flow, but all will be as valves close."))
    working.cite(Guide.WILO)
    working.warn("differential_regulator_advised", " ".join(sentences))


def _risers(given: Pipework) -> list[int]:
    """Return the first section of each riser, which is a branch of the mains that serves several radiators.

    The mains are the sections that lead to two or more such branches.
    """
    tree = given.tree
    radiators = tree.carried({end: _radiators_at(end, given) for end in given.served_ends})
    mains: set[int] = set()
    for index in reversed(tree.downstream):
        branches = tree.branches[index]
        if sum(radiators[branch] > 1 for branch in branches) > 1 or not mains.isdisjoint(branches):
            mains.add(index)
    off_the_mains = [index for index in tree.downstream if tree.feeders[index] is None or tree.feeders[index] in mains]
    return sorted(index for index in off_the_mains if index not in mains and radiators[index] > 1)


def _radiators_at(end: int, given: Pipework) -> int:
    """Return 1, or 2 for an end that is too large to be one radiator."""
    section = given.sections[end]
    is_a_group = (section.thermal_power_kw or 0) > _LARGEST_RADIATOR_KW
    return 2 if is_a_group or (section.flow_m3_per_h or 0) > _LARGEST_RADIATOR_M3_PER_H else 1


def _highest_heads_at_the_valves(given: Pipework, head_m: float, losses_m: Sequence[float]) -> list[float]:
    """Return, for each section, the highest head that is left at the start of a served end that it leads to."""
    tree = given.tree
    heads = [0.0] * len(given.sections)
    for end in given.served_ends:
        feeder = tree.feeders[end]
        heads[end] = head_m - (0 if feeder is None else losses_m[feeder])
    for index in reversed(tree.downstream):
        heads[index] = max(heads[member] for member in (index, *tree.branches[index]))
    return heads


def _name_of(riser: int, given: Pipework) -> str:
    """Name a riser by its sections up to its first fork, since the last one may start as a piece of the mains."""
    last = _before_its_first_fork(riser, given.tree)
    return " → ".join(given.sections[index].name for index in dict.fromkeys((riser, last)))


def _before_its_first_fork(index: int, tree: Tree) -> int:
    while len(tree.branches[index]) == 1:
        index = tree.branches[index][0]
    return index
