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
    assert (months[0], months[4]) == pytest.approx((PARIS_W * 0.744 / 4, PARIS_W * 0.438 / 4), rel=1e-5)


def test_a_flat_gets_its_share_of_the_loop_in_each_month(post):
    assert loop(post)["monthly_kwh"][0] == pytest.approx(SHARE * JANUARY_KWH, rel=1e-5)


def test_two_systems_lower_the_loops_loss_from_24_to_19_per_cent(post):
    expected = JANUARY_W * (0.19 / 0.24) ** 0.676
    assert loop(post, rat_ecs=0.5)["monthly_pcirb_w"][0] == pytest.approx(expected, rel=1e-5)


def test_the_explained_loss_is_24_per_cent_of_the_need(post):
    steps = {step["symbol"]: step for step in loop(post)["steps"]}
    assert steps["Qdw"]["value"] == pytest.approx(0.24 * 1376.702 / SHARE, rel=1e-5)
    assert steps["q"]["inputs"]["Qdw"] == pytest.approx(JANUARY_QDW, rel=1e-5)
