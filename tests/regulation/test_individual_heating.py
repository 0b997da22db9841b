"""A block in which each flat has its own heating (§17.1.7.1)."""

import pytest

from circulator.regulation import Building, calculate
from tests.samples import PARIS, PARIS_KWH, PARIS_W, RULES, codes, faults, kwh, paris_lines

BLOCK = {
    "sh_m2": 1650,
    "niv_inst_ch": 1,
    "emitters": ["radiator"],
    "distribution_temperature": "high",
    "gv_w_per_k": 2900,
    "department": "69",
    "altitude_m": 175,
    "individual_installations": 24,
}
# 24 circulators at the minimum of 30 W, for the 5,210 hours of H1c.
BLOCK_KWH = 3751.2
# Each is the house in Paris, so its power is above the minimum. As one installation, it would have a k of 3.
TEN_HOUSES = PARIS | {"sh_m2": 1200, "gv_w_per_k": 4200, "individual_installations": 10}


@pytest.fixture
def answer_to(post):
    return lambda building, route="consumption": post(f"{RULES}/{route}", json=building).json


def test_the_minimum_power_holds_for_each_flat(answer_to):
    answer = answer_to(BLOCK)
    assert answer["lem_m"] == pytest.approx(37.259, abs=0.0005)
    assert answer["pcircem_w"] == 30
    assert answer["caux_dist_ch_kwh"] == kwh(BLOCK_KWH)
    assert answer["warnings"] == []


def test_the_same_block_as_one_collective_installation(answer_to):
    answer = answer_to(BLOCK | {"individual_installations": None, "niv_inst_ch": 5})
    assert answer["caux_dist_ch_kwh"] == pytest.approx(1330.9, abs=0.05)


@pytest.mark.parametrize(
    ("route", "key", "of_one_house"),
    [
        ("lem", "lem_m", 39.0813),
        ("delta-pemnom", "delta_pemnom_kpa", 15.8622),
        ("qv", "qvemnom_m3_per_h", 1.42046),
        ("pcircem", "pcircem_w", PARIS_W),
    ],
)
def test_the_figures_up_to_the_power_are_one_circulators(answer_to, route, key, of_one_house):
    assert answer_to(TEN_HOUSES, route)[key] == pytest.approx(of_one_house, rel=1e-5)


def test_the_energies_are_those_of_all_the_flats(answer_to):
    answer = answer_to(TEN_HOUSES)
    assert answer["caux_dist_ch_kwh"] == pytest.approx(10 * PARIS_KWH, rel=1e-5)
    assert sum(answer["monthly_kwh"]) == pytest.approx(10 * PARIS_KWH, rel=1e-5)
    assert answer["primary_energy_kwh"] == pytest.approx(19 * PARIS_KWH, rel=1e-5)
    assert answer["co2_kg"] == pytest.approx(0.64 * PARIS_KWH, rel=1e-5)


@pytest.mark.parametrize(
    "known",
    [
        {"lem_m": 39.0813, "niv_inst_ch": None},
        {"pnc_kw": 12.39, "gv_w_per_k": None},
        {"delta_pemnom_kpa": 15.8622, "qvemnom_m3_per_h": 1.42046},
    ],
    ids=str,
)
def test_a_known_intermediate_is_one_circulators(answer_to, known):
    answer = answer_to(TEN_HOUSES | known)
    assert answer["caux_dist_ch_kwh"] == pytest.approx(10 * PARIS_KWH, rel=1e-5)
    assert answer["warnings"] == []


def test_a_flat_takes_its_share_of_all_the_flats(answer_to):
    assert answer_to(BLOCK | {"dwelling_sh_m2": 82.5})["caux_dist_ch_kwh"] == kwh(BLOCK_KWH / 20)


def test_a_flats_boiler_may_hold_its_only_circulator(answer_to):
    assert answer_to(BLOCK | {"dwelling_sh_m2": 82.5, "external_circulator": False})["caux_dist_ch_kwh"] == 0


def test_the_steps_show_the_average_flat_once(answer_to):
    steps = answer_to(TEN_HOUSES, "consumption?explain=true")["steps"]
    of_the_block = {step["symbol"]: step["value"] for step in steps if "§17.1.7.1" in step["section"]}
    assert of_the_block == {"Sh": 120, "GV": 420, "Caux_dist_ch": pytest.approx(10 * PARIS_KWH, rel=1e-5)}
    assert [step["symbol"] for step in steps].count("Sh") == 1


@pytest.mark.parametrize(
    ("changes", "doubted"),
    [
        ({"niv_inst_ch": 5}, ["niv_inst_ch"]),
        ({"niv_inst_ch": 3}, ["niv_inst_ch"]),
        ({"niv_inst_ch": 2}, []),
        ({"niv_inst_ch": 2, "individual_installations": 60}, ["niv_inst_ch"]),
        ({"niv_inst_ch": 5, "individual_installations": 1}, []),
        ({"sh_m2": 68, "gv_w_per_k": 120}, ["individual_installations"]),
        ({"gv_w_per_k": None, "pnc_kw": 85.55}, ["pnc_kw"]),
    ],
    ids=str,
)
def test_a_value_of_the_block_in_place_of_a_flats_is_doubted(answer_to, changes, doubted):
    warnings = answer_to(BLOCK | changes)["warnings"]
    assert codes(warnings) == ["implausible_value"] * len(doubted)
    assert [warning["detail"].split()[0] for warning in warnings] == doubted


@pytest.mark.parametrize(("flats", "code"), [(0, "out_of_range"), (2.5, "not_whole")])
def test_the_number_of_flats_is_whole(post, flats, code):
    refused = post(f"{RULES}/consumption", json=BLOCK | {"individual_installations": flats})
    assert faults(refused) == [f"/individual_installations {code}"]


def test_the_library_takes_it(catalogue):
    answer = calculate("consumption", Building(**BLOCK), catalogue.resolve("3cl-2026"))
    assert answer["caux_dist_ch_kwh"] == kwh(BLOCK_KWH)


@pytest.mark.parametrize(
    ("title", "is_read"),
    [
        ("individual_installations", True),
        ("Installations individuelles", True),
        ("Nb d'installations individuelles", True),
        ("Nb logements", False),
        ("Nombre d'appartements", False),
        ("Installations", False),
    ],
)
def test_a_table_reads_it_only_under_its_own_titles(post, title, is_read):
    table = "\n".join(paris_lines(sh_m2=1200, gv_w_per_k=4200, **{title: 10}))

    (row,) = post(f"{RULES}/batch?format=json&inputs=true", data=table).json["results"]

    assert ("individual_installations" in row["inputs"]) == is_read
    assert row["warnings"] == []
