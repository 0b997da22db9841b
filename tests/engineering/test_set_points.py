"""What is dialled on an electronic pump. The powers and energies are those of Wilo's sheets."""

import pytest

from tests.samples import STRATOS_25, codes, faults, stratos

DIAL = {"min_set_point_m": 1, "max_set_point_m": 4}


def select(post, flow, head, pump, **more):
    return post("/v1/pumps/select", json={"pumps": [pump], "system": {"flow_m3_per_h": flow, "head_m": head}, **more})


def test_a_system_under_the_dial_gets_its_low_end_and_a_throttle(post):
    answer = select(post, 2.5, 0.4, STRATOS_25 | DIAL).json
    assert answer["set_point_m"] == 1
    assert answer["throttling_head_m"] == pytest.approx(0.6)
    assert answer["power_w"] == pytest.approx(18.6, rel=0.02)
    assert codes(answer["warnings"]) == ["lowest_set_point"]


def test_without_the_dial_a_low_set_point_is_doubted(post):
    assert codes(select(post, 2.5, 0.4, STRATOS_25).json["warnings"]) == ["dial_range_unknown"]
    assert codes(select(post, 2.5, 1, STRATOS_25).json["warnings"]) == []


def test_a_pump_whose_dial_stops_too_low_is_not_chosen(post):
    """Its top curve has 3.6 m at 1 m³/h, but its highest Δp-v line has less."""
    pump = STRATOS_25 | {"max_set_point_m": 3}
    assert select(post, 1, 2.8, pump).json["set_point_m"] == 2.8
    refused = select(post, 1, 2.8, pump, control_mode="proportional_pressure")
    assert faults(refused) == ["/pumps no_pump_large_enough"]
    assert "stops at 3 m" in refused.text


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"control": {"mode": "constant_pressure", "set_point_m": 0.5}}, "control/set_point_m out_of_range"),
        ({"control": {"mode": "constant_pressure", "set_point_m": 5}}, "control/set_point_m out_of_range"),
        ({"min_set_point_m": 5}, "min_set_point_m out_of_range"),
        ({"electronic": False, "min_set_point_m": None}, "max_set_point_m conflict"),
    ],
)
def test_what_cannot_be_dialled_is_refused(post, change, fault):
    assert faults(select(post, 1, 1, STRATOS_25 | DIAL | change)) == [f"/pumps/0/{fault}"]


def test_a_catalogue_gives_the_dial_in_its_own_words(post):
    table = "Débit (m³/h);HMT (m);Consigne mini (kPa)\n0;4;9,81\n2;3;\n4;1;\n"
    answer = post("/v1/pumps/select/file?flow_m3_per_h=2&head_m=0.5", data=table.encode(), content_type="text/csv").json
    assert answer["set_point_m"] == pytest.approx(1)


def test_a_catalogues_own_set_point_is_no_end_of_the_dial(post):
    table = "flow_m3_per_h,head_m,set_point_m\n0,4,1\n2,3,1\n4,1,1\n"
    answer = post("/v1/pumps/select/file?flow_m3_per_h=2&head_m=0.5", data=table, content_type="text/csv").json
    assert "min_set_point_m" not in answer["pump"]


STRATOS_32 = stratos(
    "32/1-12",
    12,
    (0, 9.24, 192.5),
    (2.89, 9.43, 242.2),
    (5.79, 9.32, 307.6),
    (6.77, 8.61, 308.8),
    (10.67, 5.96, 309.1),
    (13.6, 3.95, 309.4),
)
MODES = {"pump": STRATOS_32, "system": {"flow_m3_per_h": 4, "head_m": 4.13}, "running_time_h": 5000}


def modes(post, **more):
    return {mode["mode"]: mode for mode in post("/v1/pumps/control-modes", json=MODES | more).json["modes"]}


def test_proportional_pressure_saves_what_the_sheet_says(post):
    found = [modes(post)[mode] for mode in ("constant_pressure", "proportional_pressure")]
    assert [item["energy_kwh"] for item in found] == pytest.approx([386, 322], rel=0.02)
    assert [item["set_point_m"] for item in found] == pytest.approx([4.13, 6], abs=0.01)


@pytest.mark.parametrize(
    "given",
    [{"set_point_m": 6}, {"pump": STRATOS_32 | {"control": {"mode": "proportional_pressure", "set_point_m": 6}}}],
)
def test_the_set_point_is_the_dial(post, given):
    assert modes(post, **given)["proportional_pressure"]["energy_kwh"] == pytest.approx(322, rel=0.02)


def test_staged_pumps_follow_their_own_line(post):
    staged = {"count": 2, "follows": "proportional_pressure"}
    answer = modes(post, staged=staged, system={"flow_m3_per_h": 8, "head_m": 4.13})["staged"]
    assert answer["set_point_m"] == pytest.approx(6, abs=0.01)
    # From 3 m at no flow to 6 m at twice 10.6 m³/h.
    assert [point["head_m"] for point in answer["points"]] == pytest.approx([4.13, 3.85, 3.57, 3.28], abs=0.01)


def test_a_fixed_speed_pump_keeps_its_line_to_the_full_load(post):
    answer = modes(post, pump={"points": STRATOS_32["points"]})["proportional_pressure"]
    assert [point["head_m"] / 4.13 for point in answer["points"]] == pytest.approx([1, 0.875, 0.75, 0.625])
    assert "set_point_m" not in answer


def test_control_modes_keep_to_the_dial(post):
    body = MODES | {"pump": STRATOS_25 | DIAL, "system": {"flow_m3_per_h": 2.5, "head_m": 0.4}}
    answer = post("/v1/pumps/control-modes", json=body | {"modes": ["constant_pressure"]}).json
    assert [point["head_m"] for point in answer["modes"][0]["points"]] == pytest.approx([1] * 4)
    assert codes(answer["warnings"]) == ["lowest_set_point"]
    assert faults(post("/v1/pumps/control-modes", json=body | {"set_point_m": 0.4})) == ["/set_point_m out_of_range"]


def test_a_line_above_the_highest_set_point_is_refused_without_a_dial_too(post):
    """At next to no flow, a Δp-v line through 1,500 m needs a set point near 3,000 m."""
    pump = stratos("of no real size", None, (0, 1800, None), (50, 1900, None), (99, 100, None))
    refused = select(post, 1, 1500, pump, control_mode="proportional_pressure")
    assert faults(refused) == ["/pumps no_pump_large_enough"]
    assert "stops at 2000 m" in refused.text
