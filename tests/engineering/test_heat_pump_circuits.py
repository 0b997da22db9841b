"""A heat pump's minimum flow, the setting of its bypass, and two drops on one pump."""

from random import Random

import pytest

from tests.samples import STRATOS_25, codes, faults

ON_NETWORK = "/v1/pumps/on-network"
SIZING = "/v1/sizing/network"


def valve(name, kv, **more):
    return {"name": name, "length_m": 0, "size": "DN20", "kv_m3_per_h": kv, **more}


def three_valves(setting_kpa=38, closed=False):
    sections = [
        valve("heat pump", 2, min_flow_m3_per_h=0.4),
        valve("rooms", 1.5, after="heat pump", flow_m3_per_h=0.75, closed=closed),
        valve("bypass", 3, after="heat pump", opens_at_kpa=setting_kpa),
    ]
    return {"fluid": {"temperature_c": 20}, "head_m": 4, "sections": sections}


@pytest.mark.parametrize("closed", [False, True])
def test_the_range_of_a_bypass_worked_by_hand(post, closed):
    """4 m of water at 20 °C are 39.17 kPa.

    With the rooms open, they take 2² / (2² + 1.5²) of it. At 0.4 m³/h, the heat pump and the valve lose 3.99 and 1.77.
    """
    bypass = post(ON_NETWORK, json=three_valves(closed=closed)).json["sections"][2]

    assert bypass["lowest_setting_kpa"] == pytest.approx(25.07, abs=0.01)
    assert bypass["highest_setting_kpa"] == pytest.approx(33.40, abs=0.01)


def test_a_setting_that_is_too_high_starves_the_heat_pump(post):
    answer = post(ON_NETWORK, json=three_valves(closed=True)).json

    assert answer["duty_point"]["flow_m3_per_h"] == pytest.approx(0.18, abs=0.005)
    assert codes(answer["warnings"]).count("under_minimum_flow") == 1


def test_the_highest_setting_may_be_rounded(post):
    answer = post(ON_NETWORK, json=three_valves(33.41, closed=True)).json
    assert "under_minimum_flow" not in codes(answer["warnings"])


def test_a_bypass_without_a_minimum_flow_has_no_range(post):
    network = three_valves()
    del network["sections"][0]["min_flow_m3_per_h"]
    assert "lowest_setting_kpa" not in post(ON_NETWORK, json=network).json["sections"][2]


def test_a_closed_end_that_loses_nothing_is_no_room(post):
    network = three_valves()
    network["sections"].append({"name": "spare", "after": "heat pump", "length_m": 0, "size": "DN20", "closed": True})

    bypass = post(ON_NETWORK, json=network).json["sections"][2]

    assert bypass["lowest_setting_kpa"] == pytest.approx(25.07, abs=0.01)


def test_on_proportional_pressure_no_setting_may_work(post):
    network = three_valves()
    del network["head_m"]
    network["sections"][0]["kv_m3_per_h"] = 10
    network["pump"] = STRATOS_25 | {"control": {"mode": "proportional_pressure", "set_point_m": 3}}

    answer = post(ON_NETWORK, json=network).json

    # At no flow the pump gives half of its set point, which is 14.69 kPa.
    assert answer["sections"][2]["highest_setting_kpa"] == pytest.approx(14.69, abs=0.01)
    assert "no_bypass_setting" in codes(answer["warnings"])


def test_the_design_flow_too_may_be_under_the_minimum(post):
    network = three_valves()
    del network["head_m"]
    network["sections"][0]["min_flow_m3_per_h"] = 1
    assert "under_minimum_flow" in codes(post(SIZING, json=network).json["warnings"])


def test_few_sections_may_have_a_minimum_flow(post):
    sections = [valve(f"pump {number}", 2, min_flow_m3_per_h=0.4) for number in range(11)]
    answer = post(ON_NETWORK, json={"fluid": {"temperature_c": 20}, "head_m": 4, "sections": sections})
    assert faults(answer) == ["/sections/10/min_flow_m3_per_h too_many_items"]


def random_house(random):
    def pipe(name, after, size, **more):
        return {
            "name": name,
            "after": after,
            "length_m": random.uniform(2, 25),
            "material": "copper",
            "size": size,
            **more,
        }

    heat_pump = {"loss_kpa": random.uniform(5, 25), "flow_m3_per_h": 1}
    sections = [pipe("heat pump", None, "28x1", appliance=heat_pump, min_flow_m3_per_h=random.uniform(0.15, 0.5))]
    sections += [pipe(floor, "heat pump", "22x1") for floor in ("downstairs", "upstairs")]
    for number in range(random.randint(4, 9)):
        room = {"kv_m3_per_h": random.uniform(0.3, 0.9), "thermal_power_kw": random.uniform(0.5, 1.5)}
        sections.append(pipe(f"room {number}", ("downstairs", "upstairs")[number % 2], "14x1", **room))
    bypass = {"kv_m3_per_h": random.uniform(2, 6), "opens_at_kpa": 20}
    sections.append(pipe("bypass", random.choice(["heat pump", "upstairs"]), "22x1", **bypass))
    control = {
        "mode": random.choice(["constant_pressure", "proportional_pressure"]),
        "set_point_m": random.uniform(2, 4),
    }
    source = random.choice(
        [{"head_m": random.uniform(2, 6)}, {"pump": STRATOS_25}, {"pump": STRATOS_25 | {"control": control}}]
    )
    return {"fluid": {"temperature_c": 40}, "delta_t_k": 7, "sections": sections, **source}


def set_to(house, setting_kpa, rooms_are_shut=False):
    *others, bypass = house["sections"]
    sections = [section | {"closed": rooms_are_shut and "thermal_power_kw" in section} for section in others]
    return house | {"sections": [*sections, bypass | {"opens_at_kpa": setting_kpa}]}


@pytest.mark.parametrize("seed", range(30))
def test_both_ends_of_the_range_work_and_nothing_beyond_them(post, seed):
    house = random_house(Random(seed))
    minimum = house["sections"][0]["min_flow_m3_per_h"]
    bypass = post(ON_NETWORK, json=house).json["sections"][-1]

    def flow_through_it(setting_kpa):
        return post(ON_NETWORK, json=set_to(house, setting_kpa)).json["sections"][-1]["flow_m3_per_h"]

    def flow_with_the_rooms_shut(setting_kpa):
        answer = post(ON_NETWORK, json=set_to(house, setting_kpa, rooms_are_shut=True)).json
        return 0 if answer.get("code") else answer["duty_point"]["flow_m3_per_h"]

    assert flow_through_it(bypass["lowest_setting_kpa"]) == 0
    assert flow_through_it(0.99 * bypass["lowest_setting_kpa"]) > 0
    assert flow_with_the_rooms_shut(bypass["highest_setting_kpa"]) >= minimum * (1 - 1e-6)
    assert flow_with_the_rooms_shut(1.01 * bypass["highest_setting_kpa"]) < minimum


TWO_DROPS = {
    "fluid": {"temperature_c": 40},
    "delta_t_k": 5,
    "sections": [
        {"name": "heat pump", "length_m": 10, "material": "copper"},
        {"name": "upstairs", "after": "heat pump", "length_m": 12, "material": "copper", "delta_t_k": 10},
        {"name": "bedroom", "after": "upstairs", "length_m": 8, "material": "pex", "thermal_power_kw": 1},
        {"name": "floor", "after": "heat pump", "length_m": 95, "material": "pex", "thermal_power_kw": 1},
    ],
}


def test_a_sections_drop_holds_for_those_after_it(post):
    """Water at 40 °C holds 992.2 kg/m³ and 4,179 J/(kg·K), so 1 kW over 10 K takes 0.0868 m³/h."""
    flows = [section["flow_m3_per_h"] for section in post(SIZING, json=TWO_DROPS).json["sections"]]
    assert flows == pytest.approx([0.2605, 0.0868, 0.0868, 0.1736], abs=0.0001)


def test_each_power_needs_some_drop(post):
    without = {name: value for name, value in TWO_DROPS.items() if name != "delta_t_k"}

    assert faults(post(SIZING, json=without)) == ["/delta_t_k required"]
    assert post(SIZING, json=without | {"sections": TWO_DROPS["sections"][:3]}).status_code == 200
