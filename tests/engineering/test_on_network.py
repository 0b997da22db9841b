import random
from collections import Counter
from math import pi
from unittest import mock

import pytest

from circulator.engineering.networks import solver
from circulator.engineering.networks.tree import Tree
from tests.samples import STRATOS_25, codes, faults

ROUTE = "/v1/pumps/on-network"
PARABOLA = {"points": [{"flow_m3_per_h": step / 10, "head_m": 4 - (step / 10) ** 2} for step in range(21)]}


def copper(name, after, length_m, size, zeta, **more):
    return {
        "name": name,
        "after": after,
        "length_m": length_m,
        "material": "copper",
        "size": size,
        "zeta": zeta,
        **more,
    }


RADIATOR = {"kv_m3_per_h": 0.8, "thermal_power_kw": 3}
HOUSE = {
    "fluid": {"temperature_c": 60},
    "delta_t_k": 15,
    "sections": [
        copper("boiler", None, 10, "22x1", 8, appliance={"loss_kpa": 10, "flow_m3_per_h": 1}),
        copper("near", "boiler", 8, "14x1", 6, **RADIATOR),
        copper("far", "boiler", 40, "14x1", 10, **RADIATOR),
    ],
}


def flows(answer):
    return [section["flow_m3_per_h"] for section in answer["sections"]]


@pytest.mark.parametrize(
    ("source", "head", "epanet", "starved"),
    [
        ({"head_m": 1.5}, 1.5, [0.382, 0.227, 0.154], ["far"]),
        ({"pump": PARABOLA}, 3.63, [0.607, 0.358, 0.249], []),
        (
            {"pump": STRATOS_25 | {"control": {"mode": "proportional_pressure", "set_point_m": 2}}},
            1.10,
            [0.325, 0.194, 0.130],
            ["far"],
        ),
    ],
)
def test_a_house_gets_epanets_flows(post, source, head, epanet, starved):
    answer = post(ROUTE, json=HOUSE | source).json
    assert [answer["duty_point"]["head_m"], *flows(answer)] == pytest.approx([head, *epanet], rel=0.007)
    assert answer["starved"] == starved
    assert ("starved_ends" in codes(answer["warnings"])) == bool(starved)


def test_the_top_of_a_riser_is_starved(post):
    sections = []
    for floor in range(1, 6):
        sections.append(copper(f"riser {floor}", f"riser {floor - 1}" if floor > 1 else None, 6, "18x1", 2))
        sections.append(copper(f"floor {floor}", f"riser {floor}", 3, "14x1", 6, kv_m3_per_h=1.5, thermal_power_kw=2))
    body = {"fluid": {"temperature_c": 70}, "delta_t_k": 20, "head_m": 0.48, "sections": sections}

    answer = post(ROUTE, json=body).json

    # By EPANET. The last riser is between laminar and turbulent flow, where its friction is lower than ours.
    assert flows(answer)[1::2] == pytest.approx([0.163, 0.113, 0.081, 0.063, 0.059], abs=0.001)
    assert answer["sections"][1]["share_of_design"] == pytest.approx(1.86, abs=0.01)
    assert answer["starved"] == ["floor 5", "floor 4"]


def test_laminar_loops_follow_poiseuille(post):
    loops = [{"name": str(m), "after": "manifold", "length_m": m, "inner_diameter_mm": 20.4} for m in (150, 200, 400)]
    manifold = {"name": "manifold", "length_m": 0, "inner_diameter_mm": 40}
    brine = {"temperature_c": 0, "glycol": "propylene", "glycol_share": 0.3}

    answer = post(ROUTE, json={"fluid": brine, "head_m": 2, "sections": [manifold, *loops]}).json

    fluid = answer["fluid"]
    by_length = 3600 * pi * 0.0204**4 * fluid["density_kg_per_m3"] * 9.81 * 2 / (128 * fluid["viscosity_pa_s"])
    assert flows(answer)[1:] == pytest.approx([by_length / m for m in (150, 200, 400)], rel=1e-8)
    assert 3 * flows(answer)[2] == pytest.approx(0.653, abs=0.001)
    assert answer["starved"] == []
    assert [section for section in answer["sections"] if "share_of_design" in section] == []


def test_a_head_within_the_jump_of_friction_is_answered_with_a_warning(post):
    """This pipe loses 0.16 m in laminar flow and 0.26 m in turbulent flow, both at 50 l/h."""
    loop = {"name": "loop", "length_m": 80, "inner_diameter_mm": 12, "material": "pex"}
    answer = post(ROUTE, json={"fluid": {"temperature_c": 35}, "head_m": 0.2, "sections": [loop]}).json
    assert flows(answer) == [pytest.approx(0.05, abs=0.001)]
    assert codes(answer["warnings"]) == ["transitional_flow"]


def test_what_sizing_chooses_and_advises_gives_every_end_its_design_flow(post):
    sections = [section | {"size": None} for section in HOUSE["sections"]]
    sections[0]["valve_authority"] = 0.5
    sized = post("/v1/sizing/network", json=HOUSE | {"sections": sections}).json
    for section, result in zip(sections, sized["sections"], strict=True):
        section["balancing_kv_m3_per_h"] = result.get("balancing_kv_m3_per_h")

    answer = post(ROUTE, json=HOUSE | {"sections": sections, "head_m": sized["system"]["head_m"]}).json

    assert [section["share_of_design"] for section in answer["sections"][1:]] == pytest.approx([1, 1])


FEEDERS = {
    "random": lambda draw, index: draw.randrange(index),
    "ladder": lambda draw, index: (index - 1) // 2 * 2,
    "chain": lambda draw, index: index - 1,
    "manifold": lambda draw, index: 0,
}


@pytest.mark.parametrize("shape", FEEDERS)
@pytest.mark.parametrize("seed", range(12))
def test_flows_add_up_and_every_circuit_loses_the_head(post, shape, seed):
    """With unlikely mixes of sizes, so that flows are laminar, turbulent, between the two and next to none."""
    draw = random.Random(seed)
    sections = [
        {
            "name": str(index),
            "after": str(FEEDERS[shape](draw, index)) if index else None,
            "length_m": draw.choice([0, 1, 5, 30, 200]),
            "inner_diameter_mm": draw.choice([8, 12, 20, 50]),
            "zeta": draw.uniform(1, 5),
        }
        for index in range(draw.randint(2, 120))
    ]
    electronic = STRATOS_25 | {"control": {"mode": "proportional_pressure", "set_point_m": 3}}
    source = [{"head_m": 10 ** draw.uniform(-0.5, 1)}, {"pump": PARABOLA}, {"pump": electronic}][seed % 3]
    body = {"fluid": {"temperature_c": draw.uniform(5, 80)}, "sections": sections, "extrapolate": True, **source}

    answer = post(ROUTE, json=body).json

    fed, lost = Counter(), {None: 0}
    for section, result in zip(sections, answer["sections"], strict=True):
        fed[section["after"]] += result["flow_m3_per_h"]
        lost[section["name"]] = lost[section["after"]] + result["loss_m"]
    carried = {None: answer["duty_point"]["flow_m3_per_h"]} | dict(zip(list(lost)[1:], flows(answer), strict=True))
    assert dict(fed) == pytest.approx({name: carried[name] for name in fed}, rel=1e-7, abs=1e-8)
    ends = [loss for name, loss in lost.items() if name not in fed]
    assert ends == pytest.approx([answer["duty_point"]["head_m"]] * len(ends), rel=1e-5)


def test_a_chain_of_5000_carries_what_one_long_pipe_does(post):
    chain = [copper(str(index), str(index - 1) if index else None, 0.1, "22x1", 0) for index in range(5000)]
    answers = [
        post(ROUTE, json=HOUSE | {"head_m": 5, "sections": sections}).json["duty_point"]
        for sections in (chain, [copper("whole", None, 500, "22x1", 0)])
    ]
    assert answers[0] == pytest.approx(answers[1])


def changed(place, **fields):
    return {
        "sections": [section | fields if index == place else section for index, section in enumerate(HOUSE["sections"])]
    }


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"head_m": None}, "/pump required"),
        ({"pump": PARABOLA}, "/head_m conflict"),
        (changed(1, length_m=0, zeta=0, kv_m3_per_h=None), "/sections/1/length_m no_loss"),
        (
            {"sections": [copper("a", None, 0, "22x1", 0), copper("b", "a", 0, "22x1", 0)]},
            "/sections/0/length_m no_loss",
        ),
        (changed(0, kv_m3_per_h=0.001), "/head_m pump_too_small"),
        (changed(1, size=None, thermal_power_kw=None), "/sections/1/size required"),
        (changed(1, valve_authority=0.5, thermal_power_kw=None), "/sections/1/valve_authority conflict"),
        (changed(2, after="far"), "/sections/2/after cycle"),
        ({"head_m": None, "pump": {"points": PARABOLA["points"][10:]}}, "/pump curves_never_meet"),
        ({"head_m": None, "pump": PARABOLA, "sections": [copper("a", None, 0.01, "54x1.5", 0)]}, "/sections no_loss"),
    ],
)
def test_what_has_no_flows_gets_no_figure(post, change, fault):
    assert faults(post(ROUTE, json=HOUSE | {"head_m": 1.5} | change)) == [fault]


def test_flows_that_have_not_settled_are_not_given(post, monkeypatch):
    monkeypatch.setattr(solver, "_MOST_PASSES", 2)
    assert faults(post(ROUTE, json=HOUSE | {"head_m": 1.5})) == ["/sections does_not_settle"]


@pytest.mark.parametrize(("route", "more"), [("sizing/network", {}), ("pumps/on-network", {"head_m": 1})])
def test_a_request_builds_its_tree_once(post, route, more):
    section = {"name": "a", "length_m": 10, "size": "DN15", "flow_m3_per_h": 0.2}
    with mock.patch.object(Tree, "__init__", autospec=True, side_effect=Tree.__init__) as built:
        response = post(f"/v1/{route}", json={"fluid": {"temperature_c": 50}, "sections": [section], **more})
    assert response.status_code == 200
    assert built.call_count == 1
