"""The losses of a network at its design flows: the real counterpart of the regulation's Lem and ΔPemnom."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, NotRequired, cast

from circulator.core import Equation, Fault, Working, quoted, say
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.hydraulics import DutyPoint, System
from circulator.engineering.networks.choices import fitted_pipes
from circulator.engineering.networks.pipe import LAMINAR_UP_TO, Pipe, SectionAtWork, kv_that_loses
from circulator.engineering.networks.pipework import Pipework, all_closed, design_flows
from circulator.engineering.networks.risers import warn_of_exposed_risers
from circulator.engineering.networks.shared_warnings import warn_of_the_network
from circulator.engineering.networks.solver import pressed_open
from circulator.engineering.networks.tree import list_of_names
from circulator.engineering.sizing.rules_of_thumb import RADIATOR_CIRCUITS, Circuit, design_point

_MUCH_LAMINAR = 0.1
_SAME_HEAD = 1e-9
# A floor is supplied at no more than this, and few radiators are.
_COOL_WATER_C = 40
# The released contract has system_curve. It suits only emitters that all throttle together, so it is never advised.
_Control = Literal["constant_pressure", "proportional_pressure", "system_curve"]


class Network(Pipework):
    """A closed two-pipe circuit. Its sections may come in any order."""

    circuit: Annotated[Circuit | None, "For the advised control and regulators. Radiators when left out."] = None

    def _faults_for_the_route(self) -> Iterator[Fault]:
        for end in self.served_ends:
            section = self.sections[end]
            if not (section.thermal_power_kw or section.flow_m3_per_h):
                detail = say(
                    "{} feeds no section, so it needs thermal_power_kw or flow_m3_per_h.", quoted(section.name)
                )
                yield Fault(f"/sections/{end}/thermal_power_kw", "required", detail)


class SectionLoss(SectionAtWork):
    circuit_loss_m: NotRequired[Annotated[float, "At an end: the loss from the pump to it and back."]]
    balancing_kv_m3_per_h: NotRequired[
        Annotated[
            float | None,
            "At an end: the setting of its one balancing valve, in place of any that was given. null on the worst "
            "circuit, if it has none.",
        ]
    ]


class NetworkSizing(Advice):
    system: Annotated[System, "The total flow, at the worst circuit's loss in metres of the fluid."]
    duty_point: DutyPoint
    worst_circuit: Annotated[str, "The name of the end whose circuit loses most."]
    worst_path: Annotated[list[str], "That circuit's sections, from the pump on."]
    common_loss_share: Annotated[float, "The share of the head that the worst circuit loses in pipes that it shares."]
    advised_control: Annotated[_Control, "The control_mode to give to pumps/select. It is never system_curve."]
    fluid: Annotated[FluidProperties, "At its temperature."]
    sections: Annotated[list[SectionLoss], "In the order of the request."]


def size_network(network: Network, *, explain: bool = False) -> NetworkSizing:
    working = guide_working(explain)
    tree = network.tree
    fluid = network.fluid.properties(working)
    if not network.served_ends:
        raise all_closed(network)
    design = design_flows(network, fluid, working)
    pipes = fitted_pipes(network, design, fluid, working)
    flows = tree.carried({end: design[end] for end in network.served_ends})
    losses = [cast("SectionLoss", pipe.at_work(flow, working)) for pipe, flow in zip(pipes, flows, strict=True)]
    circuits = tree.from_the_pump([loss["loss_m"] for loss in losses])
    # Balancing makes all circuits lose alike. Without their valves, they still show which one is the hardest to serve.
    bare = {end: circuits[end] - pipes[end].balancing_loss_m(flows[end]) for end in network.served_ends}
    most = max(circuits[end] for end in bare)
    worst = max((end for end in bare if circuits[end] >= most * (1 - _SAME_HEAD)), key=bare.__getitem__)
    equation = Equation("H = Σ losses of the worst circuit")
    head = working.step(Guide.COLEBROOK, equation, circuits[worst], "m", end=losses[worst]["name"])
    point = design_point(tree.at_the_pump(flows), head)
    for end in tree.ends:
        losses[end]["circuit_loss_m"] = circuits[end]
        losses[end]["balancing_kv_m3_per_h"] = _balancing_kv(pipes[end], flows[end], head, circuits[end], working)
    common = _common_loss_m(network, max(bare, key=bare.__getitem__), circuits)
    equation = Equation("common share = loss of the common pipes / H")
    share = working.step(Guide.WALLONIE, equation, common / head, "1", common=common, H=head)
    answer = NetworkSizing(
        system=point["system"],
        duty_point=point["duty_point"],
        worst_circuit=losses[worst]["name"],
        worst_path=[losses[index]["name"] for index in tree.path_to(worst)],
        common_loss_share=share,
        advised_control=_advised_control(share, network, working),
        fluid=fluid,
        sections=losses,
    )
    warn_of_the_network(network, losses, working)
    _warn_of_open_bypasses(network, pressed_open(network, pipes, flows, head), working)
    if (network.circuit or "radiators") in RADIATOR_CIRCUITS:
        warn_of_exposed_risers(network, head, circuits, working)
    _warn_of_laminar_losses(pipes, losses, point["system"], working)
    return finish_advice(answer, working)


def _common_loss_m(network: Network, worst: int, circuits: Sequence[float]) -> float:
    """Return the loss up to the last fork on the way to the worst end. A lone circuit is common from end to end."""
    tree = network.tree
    # The way to a bypass makes no fork, since it serves no room.
    bypassing = network.bypassing
    forks = [index for index in tree.path_to(worst) if len(set(tree.branches[index]) - bypassing) > 1]
    if forks:
        return circuits[forks[-1]]
    return circuits[worst] if len(set(tree.ends) - bypassing) == 1 else 0.0


def _advised_control(common_share: float, network: Network, working: Working) -> _Control:
    """Choose the control for a share of common loss. Wallonie gives the order of the two, and no threshold."""
    if common_share < 1 / 3 or network.circuit == "floor":
        return "constant_pressure"
    if not network.circuit and network.fluid.temperature_c <= _COOL_WATER_C:
        detail = say("The advised control is for radiators, and water this cool may feed a floor. Send circuit.")
        working.warn("radiators_only", detail)
    return "proportional_pressure"


def _balancing_kv(end: Pipe, flow: float, head: float, circuit_loss_m: float, working: Working) -> float | None:
    """Return the setting at which an end's balancing valve takes all that its circuit leaves of the head."""
    is_the_worst = circuit_loss_m >= head * (1 - _SAME_HEAD)
    if is_the_worst or not flow:
        return end.section.balancing_kv_m3_per_h
    excess = head - circuit_loss_m + end.balancing_loss_m(flow)
    equation = Equation("Kv = Q / √(excess head · g / 100)")
    inputs = {"section": end.section.name, "Q": flow, "excess_head": excess}
    return working.step(Guide.COLEBROOK, equation, kv_that_loses(excess, flow), "m³/h", **inputs)


def _warn_of_open_bypasses(network: Network, opened: Sequence[int], working: Working) -> None:
    if names := list_of_names(network.sections[index].name for index in opened):
        detail = say("At this head these bypasses open, and system does not count their flow: {}.", names)
        advice = say("Set them higher, or find the real flows with /v1/pumps/on-network.")
        working.warn("bypass_open_at_design", f"{detail} {advice}")


def _warn_of_laminar_losses(
    pipes: Sequence[Pipe], losses: Sequence[SectionLoss], system: System, working: Working
) -> None:
    """Warn where much of the loss is laminar. Such a loss goes as the flow, and `system` goes as its square."""
    laminar: dict[str, float] = {}
    for pipe, loss in zip(pipes, losses, strict=True):
        if 0 < loss["reynolds"] < LAMINAR_UP_TO and pipe.section.length_m:
            flow = loss["flow_m3_per_h"]
            of_the_pipe_kpa = pipe.stream(flow).loss_pa_per_m * pipe.section.length_m / 1000
            laminar[loss["name"]] = flow * pipe.as_head_m(of_the_pipe_kpa)
    if sum(laminar.values()) > _MUCH_LAMINAR * system.flow_m3_per_h * system.head_m:
        detail = say("The flow is laminar in {}, so system is right at its design point only.", list_of_names(laminar))
        working.warn("not_a_parabola", f"{detail} {say('For the flow at another head, use /v1/pumps/on-network.')}")
