import pytest

from tests.samples import PUMP, SYSTEM, faults


def test_faults_deep_in_a_catalogue_are_all_pointed_at(post):
    broken = {**PUMP, "points": [{"flow_m3_per_h": 1, "head": 3}, {"flow_m3_per_h": "2", "head_m": 2}, 7]}
    assert sorted(faults(post("/v1/pumps/select", json={"pumps": [PUMP, broken], "system": None}))) == [
        "/pumps/1/points/0/head unknown_field",
        "/pumps/1/points/0/head_m required",
        "/pumps/1/points/1/flow_m3_per_h wrong_type",
        "/pumps/1/points/2 wrong_type",
        "/system required",
    ]


@pytest.mark.parametrize(
    ("route", "body", "pointer"),
    [
        ("duty-point", {"pump": {"points": PUMP["points"] * 51}}, "/pump/points"),
        ("duty-point", {"pumps": [PUMP] * 13}, "/pumps"),
        ("select", {"pumps": [PUMP] * 301}, "/pumps"),
        ("control-modes", {"pump": PUMP, "running_time_h": 1, "profile": [{}] * 401}, "/profile"),
    ],
)
def test_limits(post, route, body, pointer):
    assert faults(post(f"/v1/pumps/{route}", json={**body, "system": SYSTEM})) == [f"{pointer} too_many_items"]


def test_null_an_empty_list_and_a_lone_item(post):
    plain = post("/v1/pumps/duty-point", json={"pump": PUMP, "system": SYSTEM}).json
    for body in ({"pump": {**PUMP, "setting": None}, "pumps": [], "extrapolate": None}, {"pumps": PUMP}):
        assert post("/v1/pumps/duty-point", json={**body, "system": {**SYSTEM, "static_head_m": None}}).json == plain


# Each last value repeats what the others give: 2 · (10 + 8 + 6) m, 101.325 + 50 kPa, and so on.
@pytest.mark.parametrize(
    ("route", "outer", "within", "sources"),
    [
        ("sizing/new", {}, "", {"thermal_power_kw": 9, "supply_temperature_c": 55, "delta_t_k": 15}),
        ("sizing/existing", {}, "", {"supply_temperature_c": 55, "oil_l_per_year": 2650, "thermal_power_kw": 10}),
        (
            "sizing/new",
            {},
            "head_by_factor",
            {"pipe_loss_pa_per_m": 50, "length_m": 10, "width_m": 8, "height_m": 6, "pipe_length_m": 48},
        ),
        (
            "pumps/npsh",
            {"npsh_m": 3, "water_temperature_c": 60},
            "",
            {"absolute_pressure_kpa": 151.325, "gauge_pressure_bar": 0.5},
        ),
        (
            "pumps/power",
            {"duty_point": SYSTEM},
            "",
            {"pump_efficiency": 0.5, "motor_efficiency": 0.8, "efficiency": 0.4},
        ),
    ],
)
def test_two_sources_conflict_only_where_they_differ(post, route, outer, within, sources):
    *_, last = sources
    agreeing, differing = (
        post(f"/v1/{route}", json={**outer, **({within: document} if within else document)})
        for document in (sources, {**sources, last: 1.01 * sources[last]})
    )
    assert agreeing.status_code == 200, agreeing.text
    assert [fault.split()[1] for fault in faults(differing)] == ["conflict"]
