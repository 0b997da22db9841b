"""A value that is given beside what it derives from."""

import re

import pytest

from tests.samples import PARIS, RULES, codes, faults

# Worked from §15.2.1 for the house.
PARIS_FLOW = pytest.approx(1.42046, abs=0.000005)


def test_the_flow_takes_the_services_own_tbase_and_pnc(post):
    answer = post(f"{RULES}/qv", json={"tbase_c": -9.5, "pnc_kw": 12.39, "distribution_temperature": "medium"}).json
    assert answer["qvemnom_m3_per_h"] == PARIS_FLOW
    assert codes(answer["warnings"]) == ["input_without_effect"]
    assert answer["warnings"][0]["detail"].endswith("no effect on it: tbase_c.")


@pytest.mark.parametrize(
    ("route", "later", "earlier"),
    [
        ("lem", {"lem_m": 50}, {"niv_inst_ch": 2}),
        ("delta-pemnom", {"delta_pemnom_kpa": 20}, {"lem_m": 50}),
        ("delta-pemnom", {"delta_pemnom_kpa": 20}, {"emitters": ["floor"]}),
        ("qv", {"qvemnom_m3_per_h": 2}, {"rat": 0.5, "gv_w_per_k": 420}),
        ("qv", {"tbase_c": -5, "gv_w_per_k": 420, "distribution_temperature": "low"}, {"department": "75"}),
        ("hot-water-loop", {"becs_kwh": 9000, "system": "trace_heating"}, {"dwellings": 10}),
    ],
    ids=str,
)
def test_the_later_stage_counts_where_the_two_cannot_be_compared(post, route, later, earlier):
    alone, both = (post(f"{RULES}/{route}", json=document).json for document in (later, later | earlier))
    assert codes(both["warnings"]) == ["input_without_effect"]
    assert both | {"warnings": []} == alone


@pytest.mark.parametrize(
    ("name", "value", "computed"),
    [
        ("tbase_c", -5, "-9.5"),
        ("altitude_class", "400_to_800", "below_400"),
        ("lem_m", 50, "39.0813"),
        ("pnc_kw", 12, "12.39"),
        ("delta_pemnom_kpa", 20, "15.8622"),
        ("qvemnom_m3_per_h", 2, "1.42046"),
    ],
)
def test_a_value_that_differs_is_refused_with_the_computed_one(post, name, value, computed):
    refused = post(f"{RULES}/pcircem", json=PARIS | {name: value})
    assert set(faults(refused)) == {f"/{name} conflict"}
    assert re.search(f"is given as {value}, but with .* the method gives {computed}. Keep", refused.json["detail"])


def test_a_fault_elsewhere_makes_no_conflict(post):
    refused = post(f"{RULES}/pcircem", json=PARIS | {"pnc_kw": 12.39, "sh_m2": -1})
    assert faults(refused) == ["/sh_m2 out_of_range"]


def test_a_wide_zone_need_only_agree_with_the_department(post):
    assert post(f"{RULES}/qv", json=PARIS | {"zone": "H1"}).json["qvemnom_m3_per_h"] == PARIS_FLOW
    assert faults(post(f"{RULES}/qv", json=PARIS | {"zone": "H2"})) == ["/zone conflict"]


@pytest.mark.parametrize(
    ("route", "document"),
    [
        ("consumption", PARIS | {"department": None, "pnc_kw": 12.39}),
        ("hot-water-loop", {"sh_m2": 900, "niv_inst_ecs": 4, "dwellings": 30, "becs_kwh": 9000, "altitude_m": 35}),
    ],
)
def test_a_wide_zone_is_no_place_on_its_own(post, route, document):
    assert faults(post(f"{RULES}/{route}", json=document | {"zone": "H1"})) == ["/zone unknown_value"]


@pytest.mark.parametrize("result", ["fcot", "delta_theta_dim_k", "pcircem_w", "rule_set"])
def test_a_result_that_is_no_input_is_called_so(post, result):
    (error,) = post(f"{RULES}/qv", json=PARIS | {result: 1}).json["errors"]
    assert error["code"] == "unknown_field"
    assert error["detail"].startswith(f"{result} is a result")
