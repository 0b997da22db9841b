import pytest

from tests.samples import PUMP, SYSTEM, faults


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
