"""Seeded pumps and pipe trees, solved here and by EPANET 2.2."""

import random
import warnings
from dataclasses import replace
from math import pi

import pytest

from circulator.engineering import (
    CurvePoint,
    DutyPointQuestion,
    Fluid,
    Network,
    Pump,
    PumpOnNetwork,
    Section,
    System,
    find_duty_point,
    size_network,
    solve_network,
)

with warnings.catch_warnings(action="ignore"):
    import wntr

pytestmark = pytest.mark.filterwarnings("ignore")
# EPANET's own, in m²/s.
REFERENCE_VISCOSITY = 1.1e-5 * 0.3048**2


def model_with(static_head_m):
    model = wntr.network.WaterNetworkModel()
    model.options.hydraulic.headloss, model.options.hydraulic.inpfile_units = "D-W", "CMH"
    model.options.hydraulic.accuracy = 1e-6
    model.add_reservoir("start", base_head=100)
    model.add_reservoir("end", base_head=100 + static_head_m)
    return model


def flows_of(model, folder):
    return 3600 * wntr.sim.EpanetSimulator(model).run_sim(str(folder / "model")).link["flowrate"].iloc[0]


def zeta_that_loses(head_m, flow, bore_m):
    return head_m * 2 * 9.81 / (flow / 3600 / (pi * bore_m**2 / 4)) ** 2


@pytest.mark.parametrize("seed", range(30))
def test_duty_points(seed, tmp_path):
    draw, arrangement = random.Random(seed), ("series", "parallel")[seed % 2]
    count, pumps = 1 + seed % 3, []
    for _ in range(count):
        widest, highest, power = draw.uniform(8, 12), draw.uniform(8, 10), draw.uniform(1.5, 2.5)
        # EPANET joins many points by straight lines, and has its convention for a single one.
        shares = [0.5] if seed % 5 == 0 else [step / 20 for step in range(21)]
        points = [CurvePoint(flow_m3_per_h=widest * share, head_m=highest * (1 - share**power)) for share in shares]
        pumps.append(Pump(points=tuple(points)))
    system = System(flow_m3_per_h=draw.uniform(6, 12), head_m=draw.uniform(4, 7), static_head_m=draw.uniform(0, 3))
    model = model_with(system.static_head_m)
    outlets = [f"n{index}" if arrangement == "series" else "n" for index in range(count)]
    for index, pump in enumerate(pumps):
        if outlets[index] not in model.junction_name_list:
            model.add_junction(outlets[index])
        model.add_curve(f"c{index}", "HEAD", [(point.flow_m3_per_h / 3600, point.head_m) for point in pump.points])
        inlet = outlets[index - 1] if index and arrangement == "series" else "start"
        model.add_pump(f"p{index}", inlet, outlets[index], "HEAD", f"c{index}")
    zeta = zeta_that_loses(system.head_m - system.static_head_m, system.flow_m3_per_h, 0.05)
    model.add_pipe("system", outlets[-1], "end", length=0.001, diameter=0.05, roughness=1e-6, minor_loss=zeta)

    answer = find_duty_point(DutyPointQuestion(pumps=tuple(pumps), arrangement=arrangement, system=system))

    assert answer["duty_point"].flow_m3_per_h == pytest.approx(flows_of(model, tmp_path)["system"], rel=0.01)


def random_tree(draw, count=25):
    """Its sections, and their design flows, which are turbulent."""
    feeders = [None, *(draw.randrange(index) for index in range(1, count))]
    own = {index: draw.uniform(0.5, 2) for index in range(count) if index not in feeders}
    carried = dict.fromkeys(range(count), 0.0) | own
    for index in range(count - 1, 0, -1):
        carried[feeders[index]] += carried[index]
    sections = tuple(
        Section(
            name=f"s{index}",
            after=None if feeder is None else f"s{feeder}",
            length_m=draw.uniform(4, 40),
            inner_diameter_mm=1000 * (4 * carried[index] / 3600 / pi / draw.uniform(0.6, 1.2)) ** 0.5,
            roughness_mm=draw.choice([0.0015, 0.007, 0.045]),
            zeta=draw.uniform(0, 10),
            kv_m3_per_h=draw.choice([None, 6 * carried[index]]),
            flow_m3_per_h=own.get(index),
        )
        for index, feeder in enumerate(feeders)
    )
    return sections, list(carried.values())


def random_fluid(draw):
    glycol = draw.choice([{"glycol": "ethylene", "glycol_share": 0.25}, {}])
    return Fluid(temperature_c=draw.uniform(30, 80), **glycol)


def add_tree(model, sections, fluid, start="start"):
    model.options.hydraulic.viscosity = fluid["viscosity_pa_s"] / fluid["density_kg_per_m3"] / REFERENCE_VISCOSITY
    for section in sections:
        bore, kvs = section.inner_diameter_mm / 1000, (section.kv_m3_per_h, section.balancing_kv_m3_per_h)
        zeta = section.zeta + sum(zeta_that_loses(100 / 9.81, kv, bore) for kv in kvs if kv)
        if not section.flow_m3_per_h:
            model.add_junction(section.name)
        outlet = "end" if section.flow_m3_per_h else section.name
        if section.opens_at_kpa:
            # To EPANET, a bypass is a check valve into a return that stands higher by its opening pressure.
            outlet = f"{section.name}-return"
            opening_m = 1000 * section.opens_at_kpa / (fluid["density_kg_per_m3"] * 9.81)
            model.add_reservoir(outlet, base_head=model.get_node("end").base_head + opening_m)
        model.add_pipe(
            section.name,
            section.after or start,
            outlet,
            section.length_m,
            bore,
            section.roughness_mm / 1000,
            zeta,
            initial_status="CLOSED" if section.closed else "OPEN",
            check_valve=bool(section.opens_at_kpa),
        )


@pytest.mark.parametrize("seed", range(20))
def test_a_balanced_network_carries_its_design_flows(seed, tmp_path):
    """EPANET and on-network get only the head and the valves."""
    draw = random.Random(seed)
    (sections, design), fluid = random_tree(draw), random_fluid(draw)
    sized = size_network(Network(fluid=fluid, sections=sections))
    valves = [section.get("balancing_kv_m3_per_h") for section in sized["sections"]]
    balanced = tuple(replace(section, balancing_kv_m3_per_h=kv) for section, kv in zip(sections, valves, strict=True))
    model = model_with(-sized["system"].head_m)
    add_tree(model, balanced, sized["fluid"])

    flows = flows_of(model, tmp_path)
    solved = solve_network(PumpOnNetwork(fluid=fluid, sections=balanced, head_m=sized["system"].head_m))

    assert [flows[section.name] for section in sections] == pytest.approx(design, rel=0.01)
    assert [section["flow_m3_per_h"] for section in solved["sections"]] == pytest.approx(design, rel=1e-8)


def with_shut_rooms_and_bypasses(draw, sections, head):
    """The last end stays open, and the two before it are a closed room and a bypass. Other ends are drawn."""
    *others, bypass, closed, _ = [section.name for section in sections if section.flow_m3_per_h]
    kinds = {name: draw.choice(["open", "closed", "bypass"]) for name in others} | {bypass: "bypass", closed: "closed"}
    return tuple(
        replace(
            section,
            closed=kinds.get(section.name) == "closed",
            opens_at_kpa=draw.uniform(1, 10) * head if kinds.get(section.name) == "bypass" else None,
        )
        for section in sections
    )


def solved_by_both(seed, sections, fluid, head, design, folder):
    """Return our sections and EPANET's flows, under a constant head or, for an even seed, under a pump."""
    if seed % 2:
        model, source = model_with(-head), {"head_m": head}
    else:
        curve = [(3 * design[0] * step / 40, 1.5 * head * (1 - (step / 40) ** 2)) for step in range(41)]
        source = {"pump": Pump(points=tuple(CurvePoint(flow_m3_per_h=q, head_m=h) for q, h in curve))}
        model = model_with(0)
        model.add_junction("outlet")
        model.add_curve("curve", "HEAD", [(flow / 3600, height) for flow, height in curve])
        model.add_pump("pump", "start", "outlet", "HEAD", "curve")
    answer = solve_network(PumpOnNetwork(fluid=fluid, sections=sections, **source))
    add_tree(model, sections, answer["fluid"], "start" if seed % 2 else "outlet")
    return answer["sections"], flows_of(model, folder)


@pytest.mark.parametrize("seed", range(30))
def test_an_unbalanced_network_carries_epanets_flows(seed, tmp_path):
    draw = random.Random(seed)
    (sections, design), fluid, head = random_tree(draw, draw.randint(3, 60)), random_fluid(draw), draw.uniform(6, 15)

    ours, flows = solved_by_both(seed, sections, fluid, head, design, tmp_path)

    turbulent = {state["name"]: state["flow_m3_per_h"] for state in ours if state["reynolds"] > 4000}
    assert len(turbulent) > len(sections) / 2
    assert turbulent == pytest.approx({name: flows[name] for name in turbulent}, rel=0.01)


@pytest.mark.parametrize("seed", range(30))
def test_closed_ends_and_bypasses_carry_epanets_flows(seed, tmp_path):
    draw = random.Random(seed)
    (sections, design), fluid, head = random_tree(draw, draw.randint(10, 40)), random_fluid(draw), draw.uniform(6, 15)
    sections = with_shut_rooms_and_bypasses(draw, sections, head)

    ours, flows = solved_by_both(seed, sections, fluid, head, design, tmp_path)

    compared = {state["name"]: state["flow_m3_per_h"] for state in ours if not 0 < state["reynolds"] <= 4000}
    assert len(compared) > len(sections) / 2
    # EPANET lets a trickle through what is closed.
    assert compared == pytest.approx({name: flows[name] for name in compared}, rel=0.01, abs=1e-3)
