from xml.etree import ElementTree

import pytest
import yaml

from circulator.api.examples import example_text
from tests.samples import faults

EXAMPLES = yaml.safe_load(example_text("engineering.yaml"))
PUMP, SYSTEM = EXAMPLES["shared"]["pump"], EXAMPLES["shared"]["system"]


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
    assert (answer["duty_point"]["flow_m3_per_h"], answer["power_w"]) == pytest.approx((9, 1750 / 8))


def test_npsh_is_interpolated_and_never_extrapolated(post):
    points = [{"flow_m3_per_h": flow, "head_m": 6 - flow} for flow in (0, 1, 3, 6)]
    points[1]["npsh_m"], points[2]["npsh_m"] = 1, 2
    states = [
        post("/v1/pumps/duty-point", json={"pump": {"points": points}, "system": system}).json["pumps"][0]
        for system in ({"flow_m3_per_h": 2, "head_m": 4}, {"flow_m3_per_h": 4, "head_m": 2})
    ]
    assert [state.get("npsh_m") for state in states] == [pytest.approx(1.5), None]


def test_faults_deep_in_a_catalogue_are_all_pointed_at(post):
    broken = {**PUMP, "points": [{"flow_m3_per_h": 1, "head": 3}, {"flow_m3_per_h": "2", "head_m": 2}, 7]}
    assert sorted(faults(post("/v1/pumps/select", json={"pumps": [PUMP, broken], "system": None}))) == [
        "/pumps/1/points/0/head unknown_field",
        "/pumps/1/points/0/head_m required",
        "/pumps/1/points/1/flow_m3_per_h wrong_type",
        "/pumps/1/points/2 wrong_type",
        "/system wrong_type",
    ]


@pytest.mark.parametrize(
    ("route", "body", "pointer"),
    [
        ("duty-point", {"pump": {"points": PUMP["points"] * 13}}, "/pump/points"),
        ("duty-point", {"pumps": [PUMP] * 13}, "/pumps"),
        ("select", {"pumps": [PUMP] * 301}, "/pumps"),
        ("control-modes", {"pump": PUMP, "running_time_h": 1, "profile": [{}] * 401}, "/profile"),
    ],
)
def test_limits(post, route, body, pointer):
    assert faults(post(f"/v1/pumps/{route}", json={**body, "system": SYSTEM})) == [f"{pointer} too_many_items"]


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", '"><a &amp; ]]>', r"$\frac{1}$ 5$", "_low", "泵 ا"])
@pytest.mark.parametrize("route", ["duty-point", "select", "control-modes"])
def test_a_name_stays_text_in_a_chart(post, route, name):
    pump = {**PUMP, "name": name}
    body = {"pump": pump, "running_time_h": 1} if route == "control-modes" else {"pumps": [pump]}

    response = post(f"/v1/pumps/{route}", json={**body, "system": SYSTEM}, headers={"Accept": "image/svg+xml"})

    svg = ElementTree.fromstring(response.data)
    assert any(name in text for text in svg.itertext())
    assert not [each for each in svg.iter() if each.tag.endswith(("}script", "}a"))]


def test_a_chart_of_like_pumps_tells_one_pump_from_the_group(post):
    body = {"pumps": [{**PUMP, "name": "Twin"}] * 2, "arrangement": "parallel", "system": SYSTEM}

    response = post("/v1/pumps/duty-point", json=body, headers={"Accept": "image/svg+xml"})

    labels = list(ElementTree.fromstring(response.data).itertext())
    assert labels.count("Twin (one of 2)") == 1
    assert "Together, in parallel" in labels


def test_a_chart_carries_the_warnings_and_errors_stay_problems(post):
    body = {"pump": PUMP, "system": {"flow_m3_per_h": 30, "head_m": 5}}
    refused, drawn = (
        post("/v1/pumps/duty-point", json={**body, "extrapolate": allowed}, headers={"Accept": "image/svg+xml"})
        for allowed in (False, True)
    )
    assert refused.content_type == "application/problem+json"
    assert "beyond its points" in drawn.text
    assert drawn.headers["Vary"] == "Accept"
