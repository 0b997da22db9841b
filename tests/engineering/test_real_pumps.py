"""Makers' curves and powers, from the reference data."""

import random
import re
from dataclasses import asdict, replace
from statistics import median, quantiles

import pytest

from benchmarks import part_load
from circulator.batch.pump_catalogue import read_catalogue
from circulator.engineering import DutyPointQuestion, PumpControl, System, find_duty_point
from circulator.engineering.pumps.electronic import running_curve

POINT = {"flow_m3_per_h": 6, "head_m": 4}


@pytest.fixture(scope="module")
def pumps(reference_data):
    with (reference_data / "pump_curves.csv").open("rb") as file:
        return {pump.label: pump for pump in read_catalogue(file)[0]}


@pytest.fixture(scope="module")
def magna(pumps):
    return asdict(pumps["MAGNA3 32-120 F N (max)"])


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


@pytest.mark.slow
def test_part_load_power(reference_data):
    points = part_load.points(reference_data)
    errors = part_load.errors(points)
    at_low_heads = [error for error, point in zip(errors, points, strict=True) if point.system.head_m <= 1.2]
    assert len(errors) == 577
    assert median(errors) <= 0.015
    assert quantiles(errors, n=10)[-1] <= 0.05
    assert median(at_low_heads) <= 0.025


def test_the_magna3_draws_what_grundfos_says(post, magna):
    chosen = post("/v1/pumps/select", json={"pumps": [magna], "system": POINT}).json
    body = {
        "pump": magna,
        "system": POINT,
        "running_time_h": 1,
        "modes": ["constant_pressure"],
    }
    modes = post("/v1/pumps/control-modes", json=body).json["modes"]

    assert chosen["set_point_m"] == 4
    assert chosen["throttling_head_m"] == 0
    assert codes(chosen) == ["noisy_valves"]
    assert [chosen["power_w"], *(mode["mean_power_w"] for mode in modes)] == pytest.approx([110, 75.4], rel=0.03)
    assert post("/v1/pumps/eei", json={"pump": magna}).json["eei"] == pytest.approx(0.18, abs=0.01)


def test_unmarked_it_keeps_its_top_curve_and_warns(post, magna):
    answer = post("/v1/pumps/select", json={"pumps": [{"points": magna["points"]}], "system": POINT}).json
    assert answer["power_w"] == pytest.approx(333, abs=0.5)
    assert codes(answer)[-1] == "looks_electronic"


@pytest.mark.parametrize("mode", ["constant_pressure", "proportional_pressure"])
def test_the_set_point_to_dial_gives_the_design_point(post, magna, mode):
    chosen = post("/v1/pumps/select", json={"pumps": [magna], "system": POINT, "control_mode": mode}).json
    met = post("/v1/pumps/duty-point", json={"pump": chosen["pump"], "system": POINT}).json
    assert met["duty_point"] == pytest.approx(POINT)
    assert met["power_w"] == pytest.approx(chosen["power_w"])


def test_a_pump_does_not_go_below_its_lowest_curve(post, magna):
    """Grundfos's lowest curve has 1.05 m and 17 W at 0.87 m³/h."""
    answer = post("/v1/pumps/select", json={"pumps": [magna], "system": {"flow_m3_per_h": 0.87, "head_m": 0.2}}).json
    assert answer["duty_point"]["head_m"] == pytest.approx(1.05, rel=0.25)
    assert answer["power_w"] == pytest.approx(17, rel=0.25)
    assert codes(answer) == ["pump_oversized", "dial_range_unknown", "lowest_speed_reached"]


def test_a_thriftier_pump_is_named_and_ranked_first(post, pumps):
    catalogue = [asdict(replace(pumps[name], electronic=None)) for name in ("TOP-S 30/5", "Stratos 25/1-6")]
    body = {"pumps": catalogue, "system": {"flow_m3_per_h": 0.5, "head_m": 3}}
    by_size, by_energy = (post("/v1/pumps/select", json=body | {"by": by}).json for by in ("size", "energy"))

    assert re.search(r"Stratos 25/1-6 .* 3[12]\.\d W, where TOP-S 30/5 draws 92", str(by_size["warnings"]))
    assert [ranked["name"] for ranked in by_energy["ranking"]] == [by_energy["pump"]["name"], "TOP-S 30/5"]


@pytest.mark.slow
def test_every_curve_goes_through_every_route(post, pumps):
    assert len(pumps) == 42
    for pump in pumps.values():
        middle = pump.points[len(pump.points) // 2]
        plain, system = asdict(pump), {"flow_m3_per_h": 0.8 * middle.flow_m3_per_h, "head_m": 0.8 * middle.head_m}
        for route, body in (
            ("duty-point", {"pump": plain, "system": system}),
            ("duty-point", {"pumps": [plain] * 2, "arrangement": "parallel", "system": system}),
            ("duty-point", {"pumps": [plain] * 2, "arrangement": "series", "system": system}),
            ("select", {"pumps": [plain], "system": system, "by": "energy"}),
            ("control-modes", {"pump": plain, "system": system, "running_time_h": 5000, "staged": {"count": 2}}),
            ("affinity", {"pump": plain, "speed_rpm": 3000, "new_speed_rpm": 2000}),
            ("eei", {"pump": plain}),
        ):
            assert post(f"/v1/pumps/{route}", json=body).status_code == 200, (pump.label, route)


@pytest.mark.slow
def test_coupled_pumps_always_lie_on_their_curves(pumps):
    draw, small = random.Random(1), [pump for pump in pumps.values() if pump.points[-1].flow_m3_per_h < 30]
    for _ in range(400):
        controls = [
            None,
            None,
            *(
                PumpControl(mode=mode, set_point_m=draw.uniform(1, 9))
                for mode in ("constant_pressure", "proportional_pressure")
            ),
        ]
        kinds = [replace(pump, electronic=True, control=draw.choice(controls)) for pump in draw.sample(small, 3)]
        coupled, arrangement = (
            tuple(draw.choices(kinds, k=draw.randint(1, 4))),
            draw.choice(["series", "parallel", "parallel"]),
        )
        system = System(
            flow_m3_per_h=draw.uniform(1, 20), head_m=draw.uniform(1, 12), static_head_m=draw.uniform(0, 0.45)
        )
        answer = find_duty_point(
            DutyPointQuestion(pumps=coupled, arrangement=arrangement, system=system, extrapolate=True)
        )

        head, states = answer["duty_point"].head_m, answer["pumps"]
        if arrangement == "series":
            assert sum(state["head_m"] for state in states) == pytest.approx(head)
            continue
        for pump, state in zip(coupled, states, strict=True):
            gives = running_curve(pump).head(state["flow_m3_per_h"])
            assert gives == pytest.approx(head, rel=1e-4) if state["flow_m3_per_h"] else gives <= head * 1.0001
