"""An installation of 1,000 l that grows by 25 l, from 1025 to 1000 kg/m³."""

import pytest
from scp.ethylene_glycol import EthyleneGlycol

from tests.samples import codes, faults

WATER = {"volume_l": 1000, "fill_density_kg_per_m3": 1025, "top_density_kg_per_m3": 1000}
TALL = {"pipe_loss_pa_per_m": 100, "length_m": 20, "width_m": 12, "height_m": 21}


@pytest.fixture
def sized(post):
    def answer(building=None, **vessel):
        response = post("/v1/sizing/new", json={"expansion": WATER | vessel, "head_by_factor": building})
        assert response.status_code == 200, response.text
        return response.json

    return answer


@pytest.mark.parametrize(("height", "precharge"), [(0, 1), (5.1, 1), (10.2, 1.3), (20.4, 2.3)])
def test_the_precharge_holds_the_height(sized, height, precharge):
    answer = sized(static_height_m=height)
    assert answer["precharge_bar"] == pytest.approx(precharge)
    assert "vessel_l" not in answer
    assert answer["warnings"] == []


def test_the_vessel_is_sized_for_the_advised_precharge_which_may_be_sent_back(sized):
    answer = sized(static_height_m=20.4, safety_valve_bar=4)
    assert answer["vessel_l"] == pytest.approx(25 * 3.81325 * 4.61325 / (3.31325 * 0.8))
    assert sized(static_height_m=20.4, safety_valve_bar=4, precharge_bar=answer["precharge_bar"]) == answer


@pytest.mark.parametrize(
    ("building", "height", "precharge", "warnings"),
    [
        (None, 21, 2.3, ["precharge_too_low"]),
        (None, 21, 2.36, []),
        (TALL, None, 1, ["precharge_too_low"]),
        (TALL, 0, 1, []),
        (None, 3, 0.75, []),
    ],
)
def test_a_precharge_that_cannot_hold_a_height_of_the_request(sized, building, height, precharge, warnings):
    answer = sized(building, static_height_m=height, precharge_bar=precharge, safety_valve_bar=6)
    assert codes(answer["warnings"]) == warnings


def test_a_tall_building_needs_a_higher_valve_too(sized):
    (warning,) = sized(TALL, precharge_bar=1, safety_valve_bar=3)["warnings"]
    assert all(part in warning["detail"] for part in ("2.36 bar", "valve of 3 bar is then too low"))

    advised = sized(static_height_m=21, safety_valve_bar=3)
    assert codes(advised["warnings"]) == ["safety_valve_too_low"]
    assert "vessel_l" not in advised


def test_a_valve_near_the_fill_pressure(sized):
    """At 4 bar, the vessel is 25 · 3.51325 · 4.61325 / (3.01325 · 1.1) = 122 l."""
    (warning,) = sized(precharge_bar=2, safety_valve_bar=3)["warnings"]
    assert warning["code"] == "safety_valve_too_low"
    assert "the fill pressure, 2.5 bar" in warning["detail"]
    assert "4 bar, a vessel of 122 l" in warning["detail"]
    assert sized(precharge_bar=1.5, safety_valve_bar=3)["warnings"] == []


def test_a_valve_needs_a_precharge_or_a_height(post):
    response = post("/v1/sizing/new", json={"expansion": WATER | {"safety_valve_bar": 3}})
    assert faults(response) == ["/expansion/precharge_bar required"]


HOT = {"volume_l": 1000, "fill_temperature_c": 10, "top_temperature_c": 110, "safety_valve_bar": 4}
BRINE = {"temperature_c": 70, "glycol": "ethylene", "glycol_share": 0.4}


def test_above_100_degrees_the_precharge_holds_the_vapour_down(post):
    """Steam tables give 1.434 bar at 110 °C, which is 0.42 beyond the atmosphere. 10 m need 1.28."""
    answer = post("/v1/sizing/new", json={"expansion": HOT | {"static_height_m": 10}}).json
    assert answer["precharge_bar"] == pytest.approx(1.70, abs=0.005)


@pytest.mark.parametrize(
    ("given", "needed"),
    [({"static_height_m": 10, "precharge_bar": 1.5}, "1.70 bar"), ({"precharge_bar": 0.5}, "0.72 bar")],
)
def test_a_precharge_that_lets_the_water_boil_is_warned_of(post, given, needed):
    (warning,) = post("/v1/sizing/new", json={"expansion": HOT | given}).json["warnings"]

    assert warning["code"] == "precharge_too_low"
    assert f"needs a precharge of {needed}" in warning["detail"]
    assert "0.42 bar keeps the water from boiling" in warning["detail"]


@pytest.mark.parametrize("fill_c", [-20, 0])
def test_a_glycol_expands_from_under_one_degree(post, fill_c):
    """The densities are Melinder's, as SecondaryCoolantProps has them."""
    density = EthyleneGlycol(0.4).density
    expansion = {"volume_l": 1000, "fill_temperature_c": fill_c, "top_temperature_c": 80}

    answer = post("/v1/sizing/new", json={"fluid": BRINE, "expansion": expansion}).json

    assert answer["expansion_l"] == pytest.approx(1000 * (density(fill_c) / density(80) - 1))


@pytest.mark.parametrize(("fluid", "fill_c", "code"), [(None, 0, "out_of_range"), (BRINE, -30, "fluid_frozen")])
def test_a_fluid_that_would_be_frozen_is_refused(post, fluid, fill_c, code):
    expansion = {"volume_l": 1000, "fill_temperature_c": fill_c, "top_temperature_c": 80}

    (error,) = post("/v1/sizing/new", json={"fluid": fluid, "expansion": expansion}).json["errors"]

    assert error["code"] == code


@pytest.mark.parametrize(
    ("states", "fault"),
    [
        ({"fill_temperature_c": 80, "top_temperature_c": 10}, "/expansion/top_temperature_c out_of_range"),
        # Water weighs 971.8 kg/m³ at 80 °C, and 999.7 at 10 °C.
        ({"fill_temperature_c": 80, "top_density_kg_per_m3": 990}, "/expansion conflict"),
        ({"fill_density_kg_per_m3": 990, "top_temperature_c": 10}, "/expansion conflict"),
    ],
)
def test_water_that_would_shrink_is_refused(post, states, fault):
    response = post("/v1/sizing/new", json={"expansion": {"volume_l": 1000, **states}})
    assert faults(response) == [fault]
