"""What a request leaves to be chosen from its design flows: the sizes of pipes, and the Kvs of control valves."""

from collections.abc import Sequence
from dataclasses import replace

from circulator.core import Equation, Fault, ImpossibleInputError, Working, quoted, say
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import FluidProperties
from circulator.engineering.networks.pipe import Pipe, kv_that_loses, stream
from circulator.engineering.networks.pipework import Pipework
from circulator.engineering.networks.section import ROUGHEST_SHARE, Section
from circulator.engineering.networks.trade_sizes import SIZES, Size


def fitted_pipes(given: Pipework, flows: Sequence[float], fluid: FluidProperties, working: Working) -> list[Pipe]:
    _require_flows_for_valves(given, flows)
    sizing_flows = _flows_that_size_pipes(given, flows)
    pipes = []
    for index, section in enumerate(given.sections):
        if section.inner_diameter_mm and not section.size:
            pipes.append(Pipe(section, fluid, section.inner_diameter_mm))
        else:
            size = section.trade_size or _smallest_size(given, index, sizing_flows[index], fluid, working)
            pipes.append(Pipe(section, fluid, size.bore_mm, size.name))
    pipes = [_with_a_mixing_valve(pipe, index, flows[index], working) for index, pipe in enumerate(pipes)]
    if any(map(_two_way_authority, given.sections)):
        return _with_two_way_valves(given, pipes, flows, working)
    return pipes


def _flows_that_size_pipes(given: Pipework, flows: Sequence[float]) -> list[float]:
    """Return the design flows. An idle section without one takes its feeder's, all of which a bypass may carry."""
    tree = given.tree
    total = tree.at_the_pump(flows)
    sizing = list(flows)
    for index in tree.downstream:
        if index in given.idle and not flows[index]:
            feeder = tree.feeders[index]
            sizing[index] = total if feeder is None else sizing[feeder]
    return sizing


def _require_flows_for_valves(given: Pipework, flows: Sequence[float]) -> None:
    are_all_known = all(flow or index in given.idle for index, flow in enumerate(flows))
    for index, section in enumerate(given.sections):
        if section.valve_authority and not (are_all_known and flows[index]):
            detail = say("A valve can be sized only if every end gives its power or its flow. Else give kv_m3_per_h.")
            raise ImpossibleInputError(Fault(f"/sections/{index}/valve_authority", "conflict", detail))


def _smallest_size(given: Pipework, index: int, flow: float, fluid: FluidProperties, working: Working) -> Size:
    section = given.sections[index]
    pointer = f"/sections/{index}/size"
    material = section.material or "steel"
    roughness = section.wall_roughness_mm
    if not flow:
        detail = say("Give a size. It can be chosen only where the ends give their power or their flow.")
        raise ImpossibleInputError(Fault(pointer, "required", detail))
    if material not in SIZES:
        detail = say("Sizes are chosen only for {}. Give a size, or inner_diameter_mm.", ", ".join(SIZES))
        raise ImpossibleInputError(Fault(pointer, "required", detail))
    for size in SIZES[material]:
        running = stream(flow, size.bore_mm, roughness, fluid)
        is_within = running.velocity <= given.max_velocity_m_per_s and running.loss_pa_per_m <= given.max_loss_pa_per_m
        if is_within and roughness <= ROUGHEST_SHARE * size.bore_mm:
            inputs = {"section": section.name, "size": size.name, "R": running.loss_pa_per_m, "v": running.velocity}
            working.step(Guide.WILO, Equation("D = the smallest size within both limits"), size.bore_mm, "mm", **inputs)
            return size
    detail = say(
        "For {}, the largest size of {}, {}, gives {:.0f} Pa/m at {:.2f} m/s.",
        quoted(section.name),
        material,
        size.name,
        running.loss_pa_per_m,
        running.velocity,
    )
    advice = say("Take another material, raise the limits, or give the size.")
    raise ImpossibleInputError(Fault(pointer, "no_size_large_enough", f"{detail} {advice}"))


def _with_a_mixing_valve(pipe: Pipe, index: int, flow: float, working: Working) -> Pipe:
    """Size a section's mixing valve, if it has one. Its authority counts only the part whose flow it varies."""
    section = pipe.section
    if section.valve_kind != "mixing" or not section.valve_authority:
        return pipe
    own = pipe.loss_m(flow)
    if not own:
        detail = say("A mixing valve is sized against its own section, the boiler's loop, which loses nothing here.")
        raise ImpossibleInputError(Fault(f"/sections/{index}/length_m", "no_loss", detail))
    authority = section.valve_authority
    kvs = kv_that_loses(own * authority / (1 - authority), flow)
    equation = Equation("Kvs = Q / √(authority / (1 − authority) · the section's loss · g / 100)")
    working.step(Guide.WALLONIE, equation, kvs, "m³/h", section=section.name, Q=flow, authority=authority, loss=own)
    return replace(pipe, valve_kvs=kvs)


def _two_way_authority(section: Section) -> float:
    return (section.valve_authority or 0.0) if section.valve_kind == "two_way" else 0.0


def _with_two_way_valves(given: Pipework, pipes: list[Pipe], flows: Sequence[float], working: Working) -> list[Pipe]:
    """Size the two-way control valves.

    Each valve takes its share of the head, and the rest of each circuit must fit in what its valves leave.
    """
    tree = given.tree
    authorities = [_two_way_authority(pipe.section) for pipe in pipes]
    shares = tree.from_the_pump(authorities)
    for index in tree.downstream:
        if shares[index] > 0.999:
            detail = say("With the valves before it, this one would take all of the pump's head.")
            raise ImpossibleInputError(Fault(f"/sections/{index}/valve_authority", "conflict", detail))
    others = tree.from_the_pump([pipe.loss_m(flow) for pipe, flow in zip(pipes, flows, strict=True)])
    emitters = set(tree.ends) - given.bypassing
    head = max((others[end] / (1 - shares[end]) for end in emitters), default=0.0)
    if not head:
        detail = say("A valve is sized against the rest of its circuit, which loses nothing here.")
        raise ImpossibleInputError(Fault("/sections", "no_loss", detail))
    fitted = []
    for pipe, flow, authority in zip(pipes, flows, authorities, strict=True):
        kvs = pipe.valve_kvs
        if authority:
            equation = Equation("Kvs = Q / √(authority · H · g / 100)")
            inputs = {"section": pipe.section.name, "Q": flow, "authority": authority, "H": head}
            kvs = working.step(Guide.WALLONIE, equation, kv_that_loses(authority * head, flow), "m³/h", **inputs)
        fitted.append(replace(pipe, valve_kvs=kvs))
    return fitted
