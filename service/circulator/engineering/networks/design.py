"""The losses of a network at its design flows: the real counterpart of the regulation's Lem and ΔPemnom."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, NotRequired, cast

from circulator.core import Equation, Fault, Working, quoted, say
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.hydraulics import DutyPoint, System
from circulator.engineering.networks.choices import fitted_pipes
from circulator.engineering.networks.pipe import LAMINAR_UP_TO, Pipe, SectionAtWork, kv_that_loses
from circulator.engineering.networks.pipework import Pipework, design_flows
from circulator.engineering.networks.shared_warnings import warn_of_the_network
from circulator.engineering.networks.tree import Tree, list_of_names
from circulator.engineering.sizing.rules_of_thumb import design_point

_MUCH_LAMINAR = 0.1
_Control = Literal["constant_pressure", "proportional_pressure", "system_curve"]


class Network(Pipework):
    """A closed two-pipe circuit. Its sections may come in any order."""

    def _faults_in(self, tree: Tree) -> Iterator[Fault]:
        for end in tree.ends:
            section = self.sections[end]
            if not (section.thermal_power_kw or section.flow_m3_per_h):
                detail = say(
                    "{} feeds no section, so it needs thermal_power_kw or flow_m3_per_h.", quoted(section.name)
                )
                yield Fault(f"/sections/{end}/thermal_power_kw", "required", detail)


class SectionLoss(SectionAtWork):
    circuit_loss_m: NotRequired[Annotated[float, "At an end: the loss from the pump to it and back."]]
    balancing_kv_m3_per_h: NotRequired[
        Annotated[float | None, "At an end: the Kv of the valve to add. null on the worst circuit, which needs none."]
    ]


class NetworkSizing(Advice):
    system: Annotated[System, "The total flow, at the worst circuit's loss in metres of the fluid."]
    duty_point: DutyPoint
    worst_circuit: Annotated[str, "The name of the end whose circuit loses most."]
    worst_path: Annotated[list[str], "That circuit's sections, from the pump on."]
    common_loss_share: Annotated[float, "The share of the head that the worst circuit loses in pipes that it shares."]
    advised_control: Annotated[_Control, "The pump's control that suits that share."]
    fluid: Annotated[FluidProperties, "At its temperature."]
    sections: Annotated[list[SectionLoss], "In the order of the request."]


def size_network(network: Network, *, explain: bool = False) -> NetworkSizing:
    working = guide_working(explain)
    tree = network.tree
    fluid = network.fluid.properties(working)
    flows = design_flows(network, fluid, working)
    pipes = fitted_pipes(network, flows, fluid, working)
    losses = [cast("SectionLoss", pipe.at_work(flow, working)) for pipe, flow in zip(pipes, flows, strict=True)]
    circuits = tree.from_the_pump([loss["loss_m"] for loss in losses])
    worst = max(tree.ends, key=circuits.__getitem__)
    equation = Equation("H = Σ losses of the worst circuit")
    head = working.step(Guide.COLEBROOK, equation, circuits[worst], "m", end=losses[worst]["name"])
    point = design_point(sum(flows[start] for start in tree.branches[None]), head)
    for end in tree.ends:
        losses[end]["circuit_loss_m"] = circuits[end]
        losses[end]["balancing_kv_m3_per_h"] = _balancing_kv(losses[end], head, working)
    common = _common_loss_m(tree, worst, circuits)
    equation = Equation("common share = loss of the common pipes / H")
    share = working.step(Guide.WALLONIE, equation, common / head, "1", common=common, H=head)
    answer = NetworkSizing(
        system=point["system"],
        duty_point=point["duty_point"],
        worst_circuit=losses[worst]["name"],
        worst_path=[losses[index]["name"] for index in tree.path_to(worst)],
        common_loss_share=share,
        advised_control=_advised_control(share),
        fluid=fluid,
        sections=losses,
    )
    warn_of_the_network(network, losses, working)
    _warn_of_laminar_losses(pipes, losses, point["system"], working)
    return finish_advice(answer, working)


def _common_loss_m(tree: Tree, worst: int, circuits: Sequence[float]) -> float:
    """Return the loss up to the last fork on the way to the worst end. A lone circuit is common from end to end."""
    forks = [index for index in tree.path_to(worst) if len(tree.branches[index]) > 1]
    if forks:
        return circuits[forks[-1]]
    return circuits[worst] if len(tree.ends) == 1 else 0.0


def _advised_control(common_share: float) -> _Control:
    """Choose the control for a share of common loss. Wallonie gives the order of the three, and no thresholds."""
    if common_share < 1 / 3:
        return "constant_pressure"
    return "proportional_pressure" if common_share <= 2 / 3 else "system_curve"


def _balancing_kv(end: SectionLoss, head: float, working: Working) -> float | None:
    flow = end["flow_m3_per_h"]
    excess = head - end["circuit_loss_m"]
    if excess <= 1e-9 * head:
        return None
    equation = Equation("Kv = Q / √(excess head · g / 100)")
    inputs = {"section": end["name"], "Q": flow, "excess_head": excess}
    return working.step(Guide.COLEBROOK, equation, kv_that_loses(excess, flow), "m³/h", **inputs)


def _warn_of_laminar_losses(
    pipes: Sequence[Pipe], losses: Sequence[SectionLoss], system: System, working: Working
) -> None:
    """Warn where much of the loss is laminar. Such a loss goes as the flow, and `system` goes as its square."""
    laminar: dict[str, float] = {}
    for pipe, loss in zip(pipes, losses, strict=True):
        if loss["reynolds"] < LAMINAR_UP_TO and pipe.section.length_m:
            flow = loss["flow_m3_per_h"]
            of_the_pipe_kpa = pipe.stream(flow).loss_pa_per_m * pipe.section.length_m / 1000
            laminar[loss["name"]] = flow * pipe.as_head_m(of_the_pipe_kpa)
    if sum(laminar.values()) > _MUCH_LAMINAR * system.flow_m3_per_h * system.head_m:
        detail = say("The flow is laminar in {}, so system is right at its design point only.", list_of_names(laminar))
        working.warn("not_a_parabola", f"{detail} {say('For the flow at another head, use /v1/pumps/on-network.')}")
