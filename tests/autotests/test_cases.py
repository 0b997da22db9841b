"""The cases of the autotests: what they expect, and what they cover."""

import hashlib
import json
from itertools import permutations
from pathlib import Path

import pytest

from circulator.autotests import list_autotests
from circulator.autotests.cases.listing import BRANCHES
from circulator.batch.row_terms import batch_terms
from circulator.regulation import InvalidInputError, load_catalogue
from tests.autotests import engine
from tests.samples import RULES, codes

OPERATORS_SETS = Path(__file__).parents[1] / "compatibility" / "1.0.0" / "rule_sets"
EMITTERS = ("radiator", "radiator_single_pipe", "floor", "ceiling", "other")


@pytest.fixture(scope="module")
def cases(catalogue):
    return {name: list_autotests(catalogue.resolve("3cl-2026"), name) for name in BRANCHES}


def test_every_flat_calculation_has_cases():
    assert BRANCHES.keys() == batch_terms().keys()


@pytest.mark.parametrize("calculation", BRANCHES)
def test_an_engine_written_from_the_text_gives_every_expected_value(cases, calculation):
    for case in cases[calculation]:
        computed = engine.CALCULATIONS[calculation](case["inputs"])
        assert case["expected"] == pytest.approx(computed, rel=1e-12), case["id"]
        assert list(case["expected"]) == list(computed)


@pytest.mark.parametrize("calculation", BRANCHES)
def test_each_branch_has_two_plausible_cases_that_the_route_takes(cases, catalogue, post, calculation):
    branches = BRANCHES[calculation](catalogue.resolve("3cl-2026"))
    ids = [case["id"] for case in cases[calculation]]
    assert ids == [f"{branch.id}-{letter}" for branch in branches for letter in "ab"]
    assert len(set(ids)) == len(ids) <= 600

    rows = [case["inputs"] for case in cases[calculation]]
    answers = post(f"{RULES}/batch?calculation={calculation}", json=rows).json["results"]
    assert not any("implausible_value" in codes(answer["warnings"]) for answer in answers)


def test_the_cases_cover_the_tables_the_thresholds_and_the_pairs(cases):
    buildings = [case["inputs"] for case in cases["consumption"]]

    def seen(name):
        return [building[name] for building in buildings]

    assert set(seen("department")) == engine.ZONES.keys() - {"20"}
    with_hours = [place for place, row in engine.CLIMATE.items() if row["nref_h"]]
    places = {(engine.place(building), "old_heavy_building" in building) for building in buildings}
    assert places == {(place, is_old) for place in with_hours for is_old in (False, True)}
    assert {399.87, 400, 400.13, 799.87, 800, 800.13} <= set(seen("altitude_m"))
    assert {399.87, 400, 400.13} <= set(seen("sh_m2"))
    ids = {emitters[0] for emitters in seen("emitters")} - set(EMITTERS)
    assert ids == {5, *range(11, 19), *range(24, 40), *range(46, 50)}
    assert all(list(pair) in seen("emitters") for pair in permutations(EMITTERS, 2))
    assert all(list(pair) in seen("distribution_temperature") for pair in permutations(("low", "medium", "high"), 2))


def test_the_power_is_at_its_minimum_only_where_that_is_the_point(cases):
    low = {case["id"] for case in cases["consumption"] if case["expected"]["pcircem_w"] < 35}
    about_the_minimum = {case["id"] for case in cases["consumption"] if case["id"].startswith("minimum-")}
    # Its GV was drawn for the cooler of its two temperatures.
    assert low == about_the_minimum | {"temperatures-low-high-a"}


def test_the_two_cases_of_a_department_share_nothing_else(cases):
    buildings = [case["inputs"] for case in cases["consumption"] if case["id"].startswith("department-")]
    for first, second in zip(buildings[::2], buildings[1::2], strict=True):
        assert [name for name in first | second if first.get(name) == second.get(name)] == ["department"]
        assert engine.place(first) != engine.place(second)


def test_a_case_rests_on_a_reading_where_the_text_is_silent(cases):
    for case in cases["consumption"]:
        inputs = case["inputs"]
        emitters = {engine.emitter(emitter) for emitter in inputs["emitters"]}
        is_a_ceiling = emitters == {"ceiling"}
        is_a_floor_and_more = emitters == {"floor"} and "dry_emitters" in inputs
        has_several_rows = len(emitters) > 1 or isinstance(inputs["distribution_temperature"], list)
        is_silent = has_several_rows or is_a_ceiling or is_a_floor_and_more or "external_circulator" in inputs
        assert case["basis"] == ("reading" if is_silent else "text"), case["id"]


def digest(cases):
    return hashlib.sha256(json.dumps(cases).encode()).hexdigest()[:16]


def test_ids_and_inputs_stay_as_they_are(cases):
    """Partners keep their results by id. New cases get a digest of their own, and a changed one must get a new id."""
    listed = [[case["id"], case["inputs"]] for calculation in cases.values() for case in calculation]
    individual = [case for case in listed if "individual" in case[0]]
    assert digest([case for case in listed if case not in individual]) == "4055fe8b22283a09"
    assert digest(individual) == "71d93f58bad69707"


def test_an_operators_set_has_its_own_cases(tmp_path):
    text = (OPERATORS_SETS / "draft.toml").read_text(encoding="utf-8")
    own = """[constants]
middle_altitude_from = { value = 350, unit = "m", section = "Article 1" }
area_per_circulator = { value = 250, unit = "m²", section = "Article 1" }"""
    (tmp_path / "draft.toml").write_text(text.replace("[constants]", own), encoding="utf-8")

    cases = {case["id"]: case for case in list_autotests(load_catalogue(tmp_path).resolve("draft-2028"))}

    assert cases["altitude-at-middle-a"]["inputs"]["altitude_m"] == 350
    assert cases["area-at-threshold-b"]["inputs"]["sh_m2"] == 250
    assert cases["minimum-below-a"]["expected"]["pcircem_w"] == 60
    clear_of_the_minimum = [case for name, case in cases.items() if not name.startswith(("minimum", "temperatures"))]
    assert min(case["expected"]["pcircem_w"] for case in clear_of_the_minimum) > 70


def test_a_set_without_the_other_auxiliaries_has_cases_for_the_circulator_alone():
    rules = load_catalogue(OPERATORS_SETS).resolve("stand-alone")
    assert len(list_autotests(rules)) > 300
    for calculation in BRANCHES.keys() - {"consumption"}:
        with pytest.raises(InvalidInputError, match="has no values for this calculation"):
            list_autotests(rules, calculation)
