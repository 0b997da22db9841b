"""`select` names a smaller pump that nearly fits, and doubts a set point above a pump's whole curve."""

import pytest

from tests.samples import codes

ROUTE = "/v1/pumps/select"


def level(name, head_m, up_to_flow, **more):
    """A pump whose curve is level up to a flow, and then falls."""
    points = [(0, head_m), (up_to_flow, head_m), (2 * up_to_flow, 0.6 * head_m), (3 * up_to_flow, 0.2 * head_m)]
    return {"name": name, "points": [{"flow_m3_per_h": flow, "head_m": head} for flow, head in points], **more}


def dialled(name, head_m, up_to_flow):
    return level(name, head_m, up_to_flow, electronic=True, max_set_point_m=head_m)


@pytest.fixture
def near_miss(post):
    def of(pumps, head_m, **more):
        answer = post(ROUTE, json={"pumps": pumps, "system": {"flow_m3_per_h": 1.4, "head_m": head_m}, **more}).json
        return [warning["detail"] for warning in answer["warnings"] if warning["code"] == "smaller_pump_nearly_fits"]

    return of


def test_a_dial_that_stops_just_short_on_proportional_pressure(near_miss):
    """At 6 m, the line 3 + 1.2 · Q meets the system, 4.89 · (Q / 1.4)², at 1.363 m³/h."""
    pumps = [dialled("25-40", 4, 2), dialled("25-60", 6, 2.5), dialled("32-80", 8, 3.3)]

    (detail,) = near_miss(pumps, 4.89, control_mode="proportional_pressure")

    assert detail.startswith("25-60 is smaller")
    assert "It gives 97 % of the flow." in detail
    assert "At constant pressure, it reaches the point." in detail


def test_a_pump_that_fits_only_in_the_other_mode(near_miss):
    (detail,) = near_miss(
        [dialled("25-60", 6, 2.5), dialled("32-120", 12, 3)], 5.9, control_mode="proportional_pressure"
    )
    assert detail == "25-60 is smaller, and nearly fits. At constant pressure, it reaches the point."


@pytest.mark.parametrize(("head_m", "is_named"), [(4.4, True), (4.5, False), (3.9, False)])
def test_a_fixed_speed_pump_is_named_from_95_per_cent(near_miss, head_m, is_named):
    """A level 4 m gives √(4 / head) of the flow, which is 95 % at 4.43 m."""
    assert bool(near_miss([level("small", 4, 2), level("large", 8, 3)], head_m)) == is_named


@pytest.mark.parametrize(("dial", "is_doubted"), [({}, True), ({"max_set_point_m": 6}, False)])
def test_a_set_point_above_the_whole_curve(post, dial, is_doubted):
    question = {"system": {"flow_m3_per_h": 1.2, "head_m": 4.1}, "control_mode": "proportional_pressure"}

    answer = post(ROUTE, json=question | {"pumps": [level("25-50", 5, 2.4, electronic=True, **dial)]}).json

    assert answer["set_point_m"] == pytest.approx(4.1 / 0.75, abs=0.005)
    assert ("dial_range_unknown" in codes(answer["warnings"])) == is_doubted
