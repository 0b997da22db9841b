"""What both routes take: a fluid in a tree of sections, with the flows that it was designed for."""

from collections.abc import Iterator
from functools import cached_property
from math import isclose
from typing import Annotated

from circulator.core import Bounds, Checks, Fault, ImpossibleInputError, Input, Working, quoted, say
from circulator.core.units import LOSS_PER_METRE
from circulator.engineering.fluid import Fluid, FluidProperties, carrying_flow
from circulator.engineering.networks.section import Section
from circulator.engineering.networks.tree import Tree, cycles, list_of_names, naming_faults
from circulator.engineering.sizing.rules_of_thumb import TemperatureSpread

MAX_SECTIONS = 5000
# Each one costs several passes over the whole network.
_MOST_MINIMUM_FLOWS = 10


class Pipework(Input):
    fluid: Annotated[Fluid, "What the pipes carry."]
    delta_t_k: Annotated[TemperatureSpread | None, "Supply minus return, for the ends that give a power."] = None
    sections: Annotated[tuple[Section, ...], Bounds(1, MAX_SECTIONS), "They make a tree, from the pump to the ends."]
    max_loss_pa_per_m: Annotated[
        float, Bounds(1, 10_000), LOSS_PER_METRE, "The most that the straight pipe of a chosen size may lose."
    ] = 150.0
    max_velocity_m_per_s: Annotated[float, Bounds(0.05, 10), "The highest velocity in a chosen size."] = 1.0

    @cached_property
    def tree(self) -> Tree:
        """Which section feeds which. The checks build it, and the calculation finds it ready."""
        return Tree(self.sections)

    @cached_property
    def closed_off(self) -> set[int]:
        """The sections that a closed valve leaves without water."""
        return self.tree.stopped_by(self._closed)

    @cached_property
    def bypassing(self) -> set[int]:
        """The sections that carry water only while a bypass is open."""
        return self.tree.stopped_by(self.bypasses)

    @cached_property
    def _closed(self) -> set[int]:
        return {index for index, section in enumerate(self.sections) if section.closed}

    @cached_property
    def bypasses(self) -> set[int]:
        return {index for index, section in enumerate(self.sections) if section.opens_at_kpa}

    @cached_property
    def idle(self) -> set[int]:
        """The sections that are not meant to carry water. They need no design flow, and are never starved."""
        return self.tree.stopped_by(self._closed | self.bypasses)

    @cached_property
    def drops_k(self) -> list[float | None]:
        """The drop of each section: its own, or else that of its feeder, or else the network's."""
        drops = [section.delta_t_k for section in self.sections]
        for index in self.tree.downstream:
            feeder = self.tree.feeders[index]
            drops[index] = drops[index] or (self.delta_t_k if feeder is None else drops[feeder])
        return drops

    @property
    def served_ends(self) -> list[int]:
        """The ends that are meant to get their design flow."""
        return [end for end in self.tree.ends if end not in self.idle]

    def _check_sections(self) -> Iterator[Fault]:
        if faults := list(naming_faults(self.sections)) or list(cycles(self.sections, self.tree)):
            yield from faults
            return
        yield from self._faults_for_the_route()
        yield from self._bypasses_in_series()
        yield from self._too_many_minimums()
        if any(
            section.thermal_power_kw and not drop for section, drop in zip(self.sections, self.drops_k, strict=True)
        ):
            yield Fault("/delta_t_k", "required", say("{} needs {}.", "thermal_power_kw", "delta_t_k"))

    _checks = Checks(conflicts=[_check_sections])

    def _bypasses_in_series(self) -> Iterator[Fault]:
        counts = self.tree.from_the_pump([index in self.bypasses for index in range(len(self.sections))])
        for index in sorted(self.bypasses):
            if counts[index] > 1:
                detail = say("A bypass cannot come after another. Give one, with the sum of their pressures.")
                yield Fault(f"/sections/{index}/opens_at_kpa", "conflict", detail)

    def _too_many_minimums(self) -> Iterator[Fault]:
        with_one = [index for index, section in enumerate(self.sections) if section.min_flow_m3_per_h]
        if len(with_one) > _MOST_MINIMUM_FLOWS:
            detail = say("At most {} sections may have a minimum flow.", _MOST_MINIMUM_FLOWS)
            yield Fault(f"/sections/{with_one[_MOST_MINIMUM_FLOWS]}/min_flow_m3_per_h", "too_many_items", detail)

    def _faults_for_the_route(self) -> Iterator[Fault]:
        """Yield the faults that only one of the two routes finds in a sound tree."""
        yield from ()


def all_closed(given: Pipework, head_m: float | None = None) -> ImpossibleInputError:
    """Return the error of a network that carries nothing. `head_m` is the pump's head at no flow."""
    detail = say("Every circuit is closed, so there is no flow.")
    if head_m and any(not given.sections[index].closed for index in given.bypasses):
        detail += " " + say("At no flow the head is {:.3g} m, which opens no bypass.", head_m)
    return ImpossibleInputError(Fault("/sections", "all_closed", detail))


def design_flows(given: Pipework, fluid: FluidProperties, working: Working) -> list[float]:
    """Return the design flow of each section, with no valve closed. It is 0 where an end leaves it unknown."""
    tree = given.tree
    flows = [0.0] * len(given.sections)
    repeated: dict[str, float] = {}
    for index in reversed(tree.downstream):
        section = given.sections[index]
        fed = [flows[branch] for branch in tree.branches[index] if _adds_to_its_trunk(given, branch, flows[branch])]
        own = section.flow_m3_per_h or 0.0
        if section.thermal_power_kw and (drop := given.drops_k[index]):
            own = carrying_flow(section.thermal_power_kw, drop, fluid, working)
        flows[index] = sum(fed) if fed and all(fed) else own
        if own and not isclose(own, flows[index], rel_tol=0.01):
            detail = say(
                "{} carries the {:.4g} m³/h of the sections that it feeds. Give an emitter a section of its own.",
                quoted(section.name),
                flows[index],
            )
            field = "thermal_power_kw" if section.thermal_power_kw else "flow_m3_per_h"
            raise ImpossibleInputError(Fault(f"/sections/{index}/{field}", "conflict", detail))
        if own and fed:
            repeated[section.name] = own
    if repeated:
        total = sum(flows[end] for end in tree.ends if end not in given.bypassing)
        _warn_of_repeated(repeated, total, working)
    return flows


def _adds_to_its_trunk(given: Pipework, branch: int, flow: float) -> bool:
    """Tell whether a branch counts in the design flow of its trunk. A bypass only takes what the others refuse."""
    if branch in given.bypasses:
        return False
    return bool(flow) or branch not in given.idle


def _warn_of_repeated(repeated: dict[str, float], total: float, working: Working) -> None:
    """Warn of trunks that repeat their total, since they cannot be told from a chain of like radiators."""
    detail = say(
        "These feed other sections, so their own power or flow is taken as a total and is not added: {}.",
        list_of_names(reversed(repeated)),
    )
    advice = say(
        "If they are emitters, the network needs {:.3g} m³/h and not {:.3g}: give each emitter a section of its own.",
        total + sum(repeated.values()),
        total,
    )
    working.warn("taken_as_a_total", f"{detail} {advice}")
