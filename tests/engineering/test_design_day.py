"""The audit of a drop, where the design day is not Wallonie's −10 °C."""

import pytest

from tests.samples import codes

NICE = {"design_delta_t_k": 20, "design_outdoor_temperature_c": -3.5}


@pytest.fixture
def audit(post):
    return lambda **drop: post("/v1/sizing/audit", json={"temperature_drop": drop}).json


def test_the_design_drop_on_the_design_day_is_right(audit):
    answer = audit(delta_t_k=20, outdoor_temperature_c=-3.5, **NICE)

    assert answer["temperature_drop"]["verdict"] == "ok"
    assert answer["warnings"] == []


def test_the_line_keeps_its_zero(audit):
    """20 K at −3.5 °C and none at 16.67 °C give 16.53 K at 0 °C."""
    check = audit(delta_t_k=10.6, outdoor_temperature_c=0, **NICE)["temperature_drop"]

    assert check["expected_delta_t_k"] == pytest.approx(16.53, abs=0.005)
    assert check["verdict"] == "oversized"


def test_a_design_day_of_zero_is_not_taken_for_none(audit):
    answer = audit(delta_t_k=20, outdoor_temperature_c=0, design_delta_t_k=20, design_outdoor_temperature_c=0)
    assert answer["temperature_drop"]["expected_delta_t_k"] == 20


def test_a_design_day_that_is_assumed_is_warned_of(audit):
    assert codes(audit(delta_t_k=10.6, outdoor_temperature_c=0, design_delta_t_k=20)["warnings"]) == [
        "design_day_assumed"
    ]


def test_a_design_day_without_a_reading_of_the_weather_has_no_effect(audit):
    assert codes(audit(delta_t_k=20, **NICE)["warnings"]) == ["input_without_effect"]
