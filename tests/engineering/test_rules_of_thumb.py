"""A rule for radiators on a boiler, in water, gives the right value or a warning anywhere else."""

import pytest

from tests.samples import PUMP, STRATOS_25, faults

GLYCOL = {"temperature_c": 35, "glycol": "propylene", "glycol_share": 0.3}
FLOOR = {"thermal_power_kw": 8, "supply_temperature_c": 35, "circuit": "floor"}


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize(("drop", "verdict"), [(2, "oversized"), (5, "ok"), (8, "ok"), (15, "low_flow")])
@pytest.mark.parametrize("kind", [{"circuit": "floor"}, {"heat_pump": True}])
def test_a_floor_or_a_heat_pump_drops_5_to_10_k(post, kind, drop, verdict):
    body = {**kind, "temperature_drop": {"delta_t_k": drop, "outdoor_temperature_c": -7}}
    assert post("/v1/sizing/audit", json=body).json["temperature_drop"]["verdict"] == verdict


def test_a_floor_has_no_valves_to_whistle(post):
    body = {"circuit": "floor", "gauges": {"inlet_pressure_bar": 1.5, "outlet_pressure_bar": 1.8}}
    answer = post("/v1/sizing/audit", json=body).json
    assert answer["gauges"]["verdict"] == "ok"
    assert codes(answer) == ["radiators_only"]


@pytest.mark.parametrize(
    ("circuit", "exponent", "warnings"),
    [({"circuit": "floor"}, 1.3, ["radiators_only"]), ({"circuit": "floor"}, 1.1, []), ({}, 1.3, [])],
)
def test_the_heat_of_a_floor_needs_its_own_exponent(post, circuit, exponent, warnings):
    body = {**circuit, "radiator_output": {"flow_ratio": 0.5, "exponent": exponent}}
    assert codes(post("/v1/sizing/audit", json=body).json) == warnings


@pytest.mark.parametrize(
    ("more", "flow", "warnings"),
    [
        ({}, 0.667, ["boiler_rule"]),
        ({"heat_pump": False}, 0.667, []),
        ({"heat_pump": True}, 1.376, ["boiler_rule"]),
        ({"heat_pump": True, "fluid": GLYCOL}, 1.454, ["boiler_rule", "water_rule"]),
    ],
)
def test_the_flow_of_a_floor(post, more, flow, warnings):
    """OFEN's 12 kW for each m³/h, 1.163 kWh/(m³·K) at 5 K, and CoolProp's glycol."""
    answer = post("/v1/sizing/existing", json=FLOOR | more).json
    assert answer["flow_m3_per_h"] == pytest.approx(flow, abs=0.001)
    assert codes(answer) == warnings


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        ({"head_by_items": {"pipe_length_m": 100, "circuit": "floor"}}, "radiators_only"),
        ({"head_by_ratio": {"pipe_length_m": 100}, "circuit": "floor"}, "radiators_only"),
        ({"head_by_ratio": {"pipe_length_m": 100}, "thermal_power_kw": 1, "delta_t_k": 5}, "radiators_only"),
        ({"head_by_ratio": {"pipe_length_m": 100}, "heat_pump": True}, "boiler_rule"),
        ({"head_by_ratio": {"pipe_length_m": 100}, "fluid": GLYCOL}, "water_rule"),
    ],
)
def test_a_head_by_rule_of_thumb(post, body, warning):
    assert codes(post("/v1/sizing/new", json=body).json) == [warning]


def test_glycol_expands_more_than_water(post):
    body = {"expansion": {"volume_l": 100, "fill_temperature_c": 10, "top_temperature_c": 50}}
    water, glycol = (post("/v1/sizing/new", json=body | more).json["expansion_l"] for more in ({}, {"fluid": GLYCOL}))
    assert 1.5 * water < glycol < 2.5 * water


@pytest.mark.parametrize(
    ("drop", "verdict"),
    [
        ({"delta_t_k": 5, "design_delta_t_k": 5, "outdoor_temperature_c": 0}, "ok"),
        ({"delta_t_k": 5, "outdoor_temperature_c": 7}, "ok"),
        ({"delta_t_k": 2, "outdoor_temperature_c": 7}, "oversized"),
        ({"delta_t_k": 8, "design_delta_t_k": 5, "outdoor_temperature_c": -10}, "low_flow"),
    ],
)
def test_a_heat_pump_keeps_its_drop_in_any_weather(post, drop, verdict):
    """EN 14511 rates it at 5 K, with 7 °C outside."""
    answer = post("/v1/sizing/audit", json={"heat_pump": True, "temperature_drop": drop}).json
    assert answer["temperature_drop"]["verdict"] == verdict


def gauged(post, pump, head_m, **more):
    gauges = {"inlet_pressure_bar": 1, "outlet_pressure_bar": 1 + head_m / 10}
    return post("/v1/sizing/audit", json={"gauges": gauges, "pump": pump, **more}).json


def test_the_gauges_give_wallonies_flow_and_its_heat(post):
    answer = gauged(post, PUMP, 22.5, temperature_drop={"delta_t_k": 10}, thermal_power_kw=100)
    read = [answer["gauges"][key] for key in ("flow_m3_per_h", "heat_kw", "heat_ratio")]
    assert read == pytest.approx([18, 209, 2.09], rel=0.002)
    assert "temperature_drop" not in answer


HELD = STRATOS_25 | {"control": {"mode": "constant_pressure", "set_point_m": 3}}
HUMPED = {"points": [{"flow_m3_per_h": flow, "head_m": head} for flow, head in ((0, 5), (2, 6), (4, 5), (6, 2))]}


@pytest.mark.parametrize(
    ("pump", "head", "reason"),
    [
        (HELD, 3, "set point"),
        (STRATOS_25, 2.4, "set point"),
        (PUMP, 26.4, "too level"),
        (HUMPED, 5.3, "too level"),
        (PUMP, 30, "does not reach"),
        (PUMP, 15, "beyond its points"),
    ],
)
def test_a_head_that_tells_no_flow_says_why(post, pump, head, reason):
    answer = gauged(post, pump, head)
    assert "flow_m3_per_h" not in answer["gauges"]
    assert [
        reason in warning["detail"] for warning in answer["warnings"] if warning["code"] == "flow_not_readable"
    ] == [True]


def test_a_pump_under_its_set_point_is_read_on_its_top_curve(post):
    assert gauged(post, HELD, 2.4)["gauges"]["flow_m3_per_h"] == pytest.approx(2.5)


def test_a_drop_that_nothing_uses_is_refused(post):
    refused = post("/v1/sizing/audit", json={"temperature_drop": {"delta_t_k": 10}})
    assert faults(refused) == ["/temperature_drop/outdoor_temperature_c required"]


WARMED = {"volume_l": 200, "fill_temperature_c": 15, "top_temperature_c": 90, "precharge_bar": 1}


def test_the_vessel_follows_boyles_law(post):
    answer = post("/v1/sizing/new", json={"expansion": WARMED | {"safety_valve_bar": 3}}).json
    assert answer["expansion_l"] == pytest.approx(7.0, abs=0.05)
    assert answer["vessel_l"] == pytest.approx(27, abs=0.05)


@pytest.mark.parametrize(("valve", "code"), [(1.6, "out_of_range"), (None, "required")])
def test_a_vessel_needs_room_under_its_safety_valve(post, valve, code):
    refused = post("/v1/sizing/new", json={"expansion": WARMED | {"safety_valve_bar": valve}})
    assert faults(refused) == [f"/expansion/safety_valve_bar {code}"]


@pytest.mark.parametrize(("mixing_valve", "head"), [(False, 0.975), (True, 1.17)])
def test_without_thermostatic_valves_zf_counts_the_other_parts(post, mixing_valve, head):
    parts = {"pipe_loss_pa_per_m": 50, "pipe_length_m": 150, "thermostatic_valves": False, "mixing_valve": mixing_valve}
    assert post("/v1/sizing/new", json={"head_by_factor": parts}).json["head_m"] == pytest.approx(head)
