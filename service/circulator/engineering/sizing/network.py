"""The flows and losses of a tree of pipes: the real counterpart of the regulation's Lem and ΔPemnom."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import isclose
from typing import Annotated

from circulator.core import Bounds, Fault, ImpossibleInputError, Input, Working, quoted, say
from circulator.engineering.advice import Advice, Guide, advise, by_the_guides
from circulator.engineering.fluid import Fluid, FluidProperties, carrying_flow
from circulator.engineering.hydraulics import DutyPoint, System
from circulator.engineering.sizing.pipes import Section, SectionLoss, kv_that_loses, section_loss
from circulator.engineering.sizing.rules_of_thumb import TemperatureSpread, design_point, warn_of_a_wide_drop

MAX_SECTIONS = 5000
_FAST_M_PER_S = 2.0
_TRANSITION = Bounds(2040, 4000)
_MOST_NAMED = 8


class Network(Input):
    """A closed two-pipe circuit. Its sections may come in any order."""

    fluid: Annotated[Fluid, "What the pipes carry."]
    delta_t_k: Annotated[TemperatureSpread | None, "Supply minus return, for the ends that give a power."] = None
    sections: Annotated[tuple[Section, ...], Bounds(1, MAX_SECTIONS), "They make a tree, from the pump to the ends."]

    def _clashes(self) -> Iterator[Fault]:
        if faults := list(_naming_faults(self.sections)) or list(_cycles(self.sections)):
            yield from faults
            return
        feeding = {section.after for section in self.sections}
        for index, section in enumerate(self.sections):
            if section.name not in feeding and not (section.thermal_power_kw or section.flow_m3_per_h):
                detail = say(
                    "{} feeds no section, so it needs thermal_power_kw or flow_m3_per_h.", quoted(section.name)
                )
                yield Fault(f"/sections/{index}/thermal_power_kw", "required", detail)
        if not self.delta_t_k and any(section.thermal_power_kw for section in self.sections):
            yield Fault("/delta_t_k", "required", say("{} needs {}.", "thermal_power_kw", "delta_t_k"))


def _naming_faults(sections: Sequence[Section]) -> Iterator[Fault]:
    names, seen = {section.name for section in sections}, set()
    for index, section in enumerate(sections):
        if section.name in seen:
            detail = say("Another section is named {}. Give each its own name.", quoted(section.name))
            yield Fault(f"/sections/{index}/name", "repeated_section", detail)
        seen.add(section.name)
        if section.after and section.after not in names:
            detail = say(
                "{} is an orphan: it comes after {}, which is no section.", quoted(section.name), quoted(section.after)
            )
            yield Fault(f"/sections/{index}/after", "orphan_section", detail)


def _cycles(sections: Sequence[Section]) -> Iterator[Fault]:
    places = {section.name: index for index, section in enumerate(sections)}
    reached = {section.name for section in _downstream(sections)}
    for section in sections:
        name, trail = section.name, []
        while name not in reached:
            reached.add(name)
            trail.append(name)
            name = sections[places[name]].after or ""
        if name in trail:
            detail = say(
                "These sections feed each other in a cycle: {}. A network is a tree.",
                _named(trail[trail.index(name) :]),
            )
            yield Fault(f"/sections/{places[name]}/after", "cycle", detail)


def _downstream(sections: Sequence[Section]) -> list[Section]:
    """Those that the pump reaches, each after the one that feeds it."""
    fed: defaultdict[str | None, list[Section]] = defaultdict(list)
    for section in sections:
        fed[section.after].append(section)
    ordered = fed[None]
    for section in ordered:
        ordered += fed[section.name]
    return ordered


def _named(names: Sequence[str]) -> str:
    shown = ", ".join(map(quoted, names[:_MOST_NAMED]))
    return say("{} and {} more", shown, len(names) - _MOST_NAMED) if names[_MOST_NAMED:] else shown


class NetworkSizing(Advice):
    system: Annotated[System, "The total flow, at the worst circuit's loss in metres of the fluid."]
    duty_point: DutyPoint
    worst_circuit: Annotated[str, "The name of the end whose circuit loses most."]
    worst_path: Annotated[list[str], "That circuit's sections, from the pump on."]
    fluid: Annotated[FluidProperties, "At its temperature."]
    sections: Annotated[list[SectionLoss], "In the order of the request."]


def size_network(network: Network, *, explain: bool = False) -> NetworkSizing:
    working, ordered = by_the_guides(explain), _downstream(network.sections)
    fluid = network.fluid.properties(working)
    flows = _flows(network, ordered, fluid, working)
    losses = {each.name: section_loss(each, flows[each.name], fluid, working) for each in network.sections}
    from_pump: dict[str | None, float] = {None: 0.0}
    for section in ordered:
        from_pump[section.name] = from_pump[section.after] + losses[section.name]["loss_m"]
    feeders = {section.name: section.after for section in network.sections}
    feeding = set(feeders.values())
    ends = [name for name in feeders if name not in feeding]
    worst = max(ends, key=from_pump.__getitem__)
    head = working.step(Guide.COLEBROOK, "H = Σ losses of the worst circuit", from_pump[worst], "m", end=worst)
    point = design_point(flows[None], head)
    for name in ends:
        losses[name]["circuit_loss_m"] = from_pump[name]
        losses[name]["balancing_kv_m3_per_h"] = _balancing_kv(losses[name], head, working)
    path = [worst]
    while feeder := feeders[path[-1]]:
        path.append(feeder)
    answer = NetworkSizing(
        system=point["system"],
        duty_point=point["duty_point"],
        worst_circuit=worst,
        worst_path=path[::-1],
        fluid=fluid,
        sections=list(losses.values()),
    )
    _warn(network, answer, working)
    return advise(answer, working)


def _flows(
    network: Network, ordered: list[Section], fluid: FluidProperties, working: Working
) -> dict[str | None, float]:
    """By section, and under None for the pump."""
    flows: defaultdict[str | None, float] = defaultdict(float)
    for section in reversed(ordered):
        own, power = section.flow_m3_per_h, section.thermal_power_kw
        if power and network.delta_t_k:
            own = carrying_flow(power, network.delta_t_k, fluid, working)
        if own and not isclose(own, flows.setdefault(section.name, own), rel_tol=0.01):
            detail = say(
                "{} carries the {:.4g} m³/h of the sections that it feeds. Give an emitter a section of its own.",
                quoted(section.name),
                flows[section.name],
            )
            field = "thermal_power_kw" if power else "flow_m3_per_h"
            raise ImpossibleInputError(
                Fault(f"/sections/{network.sections.index(section)}/{field}", "conflict", detail)
            )
        flows[section.after] += flows[section.name]
    return flows


def _balancing_kv(end: SectionLoss, head: float, working: Working) -> float | None:
    flow, excess = end["flow_m3_per_h"], head - end["circuit_loss_m"]
    if excess <= 1e-9 * head:
        return None
    equation = "Kv = Q / √(excess head · g / 100)"
    inputs = {"section": end["name"], "Q": flow, "excess_head": excess}
    return working.step(Guide.COLEBROOK, equation, kv_that_loses(excess, flow), "m³/h", **inputs)


def _warn(network: Network, answer: NetworkSizing, working: Working) -> None:
    sections, fluid, drop = network.sections, network.fluid, network.delta_t_k or 0
    if len(names := [each.name for each in sections if not each.after]) > 1:
        working.warn("several_starts", say("These have no after, so each starts at the pump: {}.", _named(names)))
    if names := [each.name for each in sections if each.length_m and each.roughness_mm is None and not each.material]:
        detail = say("These have no roughness or material, and count as steel: {}.", _named(names))
        working.warn("roughness_assumed", detail)
    if names := [each["name"] for each in answer["sections"] if each["velocity_m_per_s"] > _FAST_M_PER_S]:
        working.warn("high_velocity", say("Over 2 m/s, pipes get noisy and wear: {}.", _named(names)))
    if names := [each["name"] for each in answer["sections"] if _TRANSITION.admits(each["reynolds"])]:
        detail = say(
            "Between laminar and turbulent flow, friction is uncertain and the higher is taken: {}.", _named(names)
        )
        working.warn("transitional_flow", detail)
    if fluid.has_glycol:
        detail = say("Pump curves are drawn for water. In glycol a pump gives a little less, and draws more.")
        working.warn("curves_are_for_water", detail)
    if fluid.temperature_c - drop / 2 <= answer["fluid"]["freezing_point_c"]:
        working.warn("near_freezing", say("The colder pipe is at or under the fluid's freezing point."))
    warn_of_a_wide_drop(drop, working)
