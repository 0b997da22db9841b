"""The terms of the formulas that a total alone does not show."""

import pytest

from tests.samples import PARIS, PARIS_W, RULES

# The loop of the DPE 2593E3377930D: a flat of 83.62 m² in 9,955, whose own need is scaled to the building.
FLAT_ON_A_LOOP = {"sh_m2": 9955, "dwelling_sh_m2": 83.62, "niv_inst_ecs": 1, "zone": "H1a", "altitude_m": 35}
SHARE = 83.62 / 9955
# Worked from §15.2.3 for the building in January: the loss in kWh, the power in W, and the consumption in kWh.
JANUARY_QDW, JANUARY_W, JANUARY_KWH = 3906.33, 364.419, 68.2650


def loop(post, **changes):
    return post(f"{RULES}/hot-water-loop?explain=true", json=FLAT_ON_A_LOOP | changes).json


def test_a_flat_gets_its_share_of_the_circulator_in_each_month(post):
    months = post(f"{RULES}/consumption", json=PARIS | {"dwelling_sh_m2": 30}).json["monthly_kwh"]
    # §18.2 gives H1a 744 hours in January and 438 in May.
    assert months[0] == pytest.approx(PARIS_W * 0.744 / 4, rel=1e-5)
    assert months[4] == pytest.approx(PARIS_W * 0.438 / 4, rel=1e-5)


def test_a_flat_gets_its_share_of_the_loop_in_each_month(post):
    assert loop(post)["monthly_kwh"][0] == pytest.approx(SHARE * JANUARY_KWH, rel=1e-5)


def test_two_systems_lower_the_loops_loss_from_24_to_19_per_cent(post):
    expected = JANUARY_W * (0.19 / 0.24) ** 0.676
    assert loop(post, rat_ecs=0.5)["monthly_pcirb_w"][0] == pytest.approx(expected, rel=1e-5)


def test_the_explained_loss_is_24_per_cent_of_the_need(post):
    steps = {step["symbol"]: step for step in loop(post)["steps"]}
    assert steps["Qdw"]["value"] == pytest.approx(0.24 * 1376.702 / SHARE, rel=1e-5)
    assert steps["q"]["inputs"]["Qdw"] == pytest.approx(JANUARY_QDW, rel=1e-5)


def test_the_explained_flow_and_power_are_those_of_january(post):
    steps = {step["symbol"]: step for step in loop(post)["steps"]}
    flow = JANUARY_QDW / (5.815 * 5 * 31)
    assert steps["q"]["inputs"]["nj"] == 31
    assert steps["q"]["value"] == pytest.approx(flow, rel=1e-5)
    assert steps["Pcirb"]["inputs"]["q"] == pytest.approx(flow, rel=1e-5)
    assert steps["Pcirb"]["value"] == pytest.approx(JANUARY_W, rel=1e-5)


def test_a_tracer_takes_14_per_cent_of_each_months_need(post):
    january_need = JANUARY_QDW / 0.24
    assert loop(post, system="trace_heating")["monthly_kwh"][0] == pytest.approx(SHARE * 0.14 * january_need, rel=1e-5)


@pytest.mark.parametrize(("flat_m2", "adults"), [(9, 1), (10, 1), (30, 1.375), (50, 1.75)])
def test_the_adults_of_a_flat_by_its_area(post, flat_m2, adults):
    steps = loop(post, sh_m2=100 * flat_m2, dwellings=100, dwelling_sh_m2=None)["steps"]
    assert [step["value"] for step in steps if step["symbol"] == "Nadeq"] == [pytest.approx(100 * adults)]


@pytest.mark.parametrize(("after_2012", "watts"), [(False, 65), (True, 35)])
def test_a_low_pressure_fan_takes_the_period_that_is_given(post, after_2012, watts):
    fan = {"ventilation_type": 16, "building_kind": "house", "after_2012": after_2012}
    assert post(f"{RULES}/ventilation", json=fan).json["pventmoy_w"] == watts


def test_a_tight_building_still_counts_the_imbalance_of_its_ventilation(post):
    """§4, for a building with 10 m² of wall to 10,000 m² of floor, whose flows are 0 in and 1.32 m³/(h·m²) out."""
    envelope = {
        "sh_m2": 10_000,
        "ceiling_height_m": 10,
        "ventilation_type": 6,
        "q4pa_m3_per_h_m2": 1,
        "several_facades": True,
        "surfaces": [{"kind": "wall", "area_m2": 10, "u_w_per_m2_k": 1}],
        "bridges": [{"length_m": 1, "k_w_per_m_k": 1, "name": name} for name in ("Seuil", "Appui", "Linteau")],
    }
    n50 = (10 + 0.45 * 2 * 10_000) / (0.08 ** (2 / 3) * 100_000)
    answer = post(f"{RULES}/heat-loss", json=envelope).json
    assert n50 < 1
    assert answer["hperm_w_per_k"] == pytest.approx(34_000 * n50 * 0.07 / (1 + 15 / 0.07 * (0.132 / n50) ** 2))
    assert [bridge["name"] for bridge in answer["bridges"]] == ["Seuil", "Appui", "Linteau"]
