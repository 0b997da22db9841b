"""What a pump really sends to each end of a network."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NotRequired, cast

from circulator.core import (
    Checks,
    Equation,
    Fault,
    ImpossibleInputError,
    Working,
    exactly_one,
    quoted,
    result_as,
    say,
)
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.hydraulics import DutyPoint, Head, Pump
from circulator.engineering.networks.bypass_settings import settings_of
from circulator.engineering.networks.choices import fitted_pipes
from circulator.engineering.networks.pipe import Pipe, SectionAtWork
from circulator.engineering.networks.pipework import Pipework, all_closed, design_flows
from circulator.engineering.networks.shared_warnings import warn_of_the_network
from circulator.engineering.networks.solver import Source, real_flows
from circulator.engineering.networks.tree import list_of_names
from circulator.engineering.pumps.curve import Curve
from circulator.engineering.pumps.duty_point import PumpAtWork, at_work, beyond_its_points, is_known_at
from circulator.engineering.pumps.electronic import running_curve, warn_of_no_set_point
from circulator.engineering.sizing.rules_of_thumb import Circuit, warn_of_noise

STARVED_UNDER = 0.9
_LEAST_FLOW_M3_PER_H = 0.001
_LEAST_HEAD_M = 0.001


class PumpOnNetwork(Pipework):
    """Give a pump, or a constant head. An end's power or flow is optional, and is then its design flow."""

    pump: Annotated[Pump | None, "An electronic one runs at its control's set point."] = None
    head_m: Annotated[Head | None, "A constant head, in place of a pump."] = None
    extrapolate: Annotated[bool, "Answers, with a warning, where the pump runs beyond its points."] = False
    circuit: Annotated[Circuit, "With radiators, a head that makes their valves noisy gets a warning."] = "radiators"

    _checks = Checks(presence=[exactly_one("pump", "head_m")], conflicts=[Pipework._check_sections])

    def _faults_for_the_route(self) -> Iterator[Fault]:
        tree = self.tree
        # Through these sections, water returns to the pump with no loss.
        free: set[int] = set()
        for index in reversed(tree.downstream):
            section = self.sections[index]
            branches = tree.branches[index]
            every_branch_loses = bool(branches) and free.isdisjoint(branches)
            if section.has_loss or every_branch_loses or index in self.closed_off:
                continue
            is_the_only_branch = section.after and len(tree.branches[tree.feeders[index]]) == 1
            if is_the_only_branch:
                free.add(index)
            elif section.opens_at_kpa:
                detail = say(
                    "Once open, {} would take any flow. Give the kv_m3_per_h of its valve.", quoted(section.name)
                )
                yield Fault(f"/sections/{index}/kv_m3_per_h", "no_loss", detail)
            else:
                detail = say("{} loses nothing, so it would take all the flow.", quoted(section.name))
                advice = say("Give it a length, or the kv_m3_per_h of its emitter.")
                yield Fault(f"/sections/{index}/length_m", "no_loss", f"{detail} {advice}")


class RealSection(SectionAtWork):
    design_flow_m3_per_h: NotRequired[Annotated[float, "At an end that gives its power or its flow."]]
    share_of_design: NotRequired[Annotated[float, "At such an end: its real flow over its design flow."]]
    lowest_setting_kpa: NotRequired[
        Annotated[
            float, "At a bypass that a minimum flow feeds: the least at which it stays shut with every room open."
        ]
    ]
    highest_setting_kpa: NotRequired[
        Annotated[float, "At such a bypass: the most at which that flow is met with every room shut."]
    ]


class RealFlows(Advice):
    duty_point: Annotated[DutyPoint, "The total flow, and the head that every circuit loses."]
    power_w: NotRequired[Annotated[float, "What the pump draws, when it has a power curve."]]
    pump: NotRequired[Annotated[PumpAtWork, "Where it runs on its curve."]]
    starved: Annotated[list[str], "The ends that get under 90 % of their design flow, the worst first."]
    fluid: Annotated[FluidProperties, "At its temperature."]
    sections: Annotated[list[RealSection], "At their real flows, in the order of the request."]


def solve_network(given: PumpOnNetwork, *, explain: bool = False) -> RealFlows:
    working = guide_working(explain)
    tree = given.tree
    fluid = given.fluid.properties(working)
    design = design_flows(given, fluid, working)
    pipes = fitted_pipes(given, design, fluid, working)
    curve = running_curve(given.pump) if given.pump else None
    source = Source(curve, given.head_m or 0.0)
    flows = real_flows(given, pipes, source)
    total = tree.at_the_pump(flows)
    head = source.head(total)
    _refuse_what_is_no_duty_point(given, curve, total, head)
    working.step(Guide.WALLONIE, Equation("Q = where every circuit loses the pump's head"), total, "m³/h", H=head)
    sections = [cast("RealSection", pipe.at_work(flow, working)) for pipe, flow in zip(pipes, flows, strict=True)]
    for end in tree.ends:
        if design[end]:
            sections[end]["design_flow_m3_per_h"] = design[end]
            sections[end]["share_of_design"] = flows[end] / design[end]
    for bypass, settings in settings_of(given, pipes, source, working).items():
        sections[bypass]["lowest_setting_kpa"] = settings.lowest_kpa
        sections[bypass]["highest_setting_kpa"] = settings.highest_kpa
    point = result_as(DutyPoint, flow_m3_per_h=total, head_m=head)
    served = [sections[end] for end in given.served_ends]
    answer = RealFlows(duty_point=point, starved=_starved(served, working), fluid=fluid, sections=sections)
    _warn_of_ends_without_design_flow(served, working)
    if curve:
        warn_of_no_set_point(curve.pump, working)
        answer["pump"] = at_work(curve, total, working)
        if curve.has_power:
            answer["power_w"] = answer["pump"]["power_w"]
        warn_of_noise(curve.pump.label, curve.head(total / 2), given.circuit, working)
    else:
        warn_of_noise("head_m", head, given.circuit, working)
    warn_of_the_network(given, sections, working)
    return finish_advice(answer, working)


def _refuse_what_is_no_duty_point(given: PumpOnNetwork, curve: Curve | None, flow: float, head: float) -> None:
    if not flow:
        raise all_closed(given, head)
    if flow < _LEAST_FLOW_M3_PER_H:
        detail = say(
            "A head of {:.3g} m drives under 1 l/h through this network. Is a valve shut, or a bore in metres?", head
        )
        raise ImpossibleInputError(Fault("/pump" if curve else "/head_m", "pump_too_small", detail))
    if head < _LEAST_HEAD_M:
        detail = say("The network loses under 1 mm at the pump's largest flow. Check its units.")
        raise ImpossibleInputError(Fault("/sections", "no_loss", detail))
    if curve and not (given.extrapolate or is_known_at(curve, flow)):
        raise beyond_its_points(curve, flow, "/pump")


def _starved(sections: Sequence[RealSection], working: Working) -> list[str]:
    shares = {section["name"]: section["share_of_design"] for section in sections if "share_of_design" in section}
    names = sorted((name for name, share in shares.items() if share < STARVED_UNDER), key=shares.__getitem__)
    if names:
        detail = say(
            "These get under 90 % of their design flow, down to {:.0f} %: {}.",
            100 * shares[names[0]],
            list_of_names(names),
        )
        advice = say("/v1/sizing/network gives the head and the balancing valves that they need.")
        working.warn("starved_ends", f"{detail} {advice}")
    return names


def _warn_of_ends_without_design_flow(ends: Sequence[RealSection], working: Working) -> None:
    """Warn of an end that differs from the others. It is often a trunk whose rooms were deleted to shut them."""
    bare = [end["name"] for end in ends if "share_of_design" not in end]
    if bare and len(bare) < len(ends):
        detail = say(
            "These ends have no power or flow, and count as open pipes to the return: {}.", list_of_names(bare)
        )
        working.warn("end_without_design_flow", f"{detail} {say('To shut one, give it closed.')}")


def network_heads(given: PumpOnNetwork, answer: RealFlows, flows: Sequence[float]) -> list[float]:
    """Return the network's curve, for a chart.

    Each end keeps its share of the flow, which spares solving anew at each point. The head is then the mean loss of the
    circuits, weighted by their flows. A bypass stays open or shut, as it is at the duty point.
    """
    total = answer["duty_point"].flow_m3_per_h
    heads = [0.0] * len(flows)
    for section, state in zip(given.sections, answer["sections"], strict=True):
        pipe = Pipe(section, answer["fluid"], state["inner_diameter_mm"], valve_kvs=state.get("valve_kvs_m3_per_h"))
        share = state["flow_m3_per_h"] / total
        for index, flow in enumerate(flows):
            heads[index] += share * (pipe.loss_m(share * flow) + pipe.opening_m)
    return heads
