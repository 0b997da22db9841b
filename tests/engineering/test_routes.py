import pytest

from tests.samples import EXAMPLES, PUMP, SYSTEM


def test_one_answer_feeds_the_next(post):
    sized = post("/v1/sizing/new", json=EXAMPLES["/v1/sizing/new"]["flow_and_head_by_factor"]).json
    catalogue = EXAMPLES["/v1/pumps/select"]["made_up_catalogue"]["pumps"]
    chosen = post("/v1/pumps/select", json={"pumps": catalogue, "system": sized["system"]}).json
    pair = {key: chosen[key] for key in ("pump", "system")}
    met = post("/v1/pumps/duty-point", json=pair).json
    power = post("/v1/pumps/power", json={key: met[key] for key in ("duty_point", "power_w")}).json
    mode = post("/v1/pumps/control-modes", json={**pair, "running_time_h": 1000}).json["modes"][0]
    baseline = {"schedule": [{"energy_kwh": mode["energy_kwh"]}]}
    cost = post("/v1/economics/payback", json={"price_per_kwh": 1, "baseline": baseline}).json

    assert met["duty_point"]["flow_m3_per_h"] == chosen["unthrottled"]["flow_m3_per_h"]
    assert power["efficiency"] == pytest.approx(met["pumps"][0]["efficiency"])
    assert cost["baseline"]["cost_per_year"] == pytest.approx(chosen["power_w"])


def test_a_curve_at_half_speed_meets_a_closed_circuit_at_half_the_flow(post):
    slower = post("/v1/pumps/affinity", json={"pump": PUMP, "speed_rpm": 2900, "new_speed_rpm": 1450}).json["pump"]
    answer = post("/v1/pumps/duty-point", json={"pump": slower, "system": SYSTEM}).json
    assert answer["duty_point"]["flow_m3_per_h"] == pytest.approx(9)
    assert answer["power_w"] == pytest.approx(1750 / 8)


def test_npsh_is_interpolated_and_never_extrapolated(post):
    points = [{"flow_m3_per_h": flow, "head_m": 6 - flow} for flow in (0, 1, 3, 6)]
    points[1]["npsh_m"], points[2]["npsh_m"] = 1, 2
    states = [
        post("/v1/pumps/duty-point", json={"pump": {"points": points}, "system": system}).json["pumps"][0]
        for system in ({"flow_m3_per_h": 2, "head_m": 4}, {"flow_m3_per_h": 4, "head_m": 2})
    ]
    assert [state.get("npsh_m") for state in states] == [pytest.approx(1.5), None]


def test_npsh_goes_as_the_square_of_the_speed(post):
    pump = PUMP | {"points": [point | {"npsh_m": 2} for point in PUMP["points"]]}
    slower = post("/v1/pumps/affinity", json={"pump": pump, "speed_rpm": 2900, "new_speed_rpm": 1450}).json["pump"]
    assert {point["npsh_m"] for point in slower["points"]} == {0.5}
