"""A comparison says what it has not checked, and a CI may demand every case."""

import pytest

from tests.autotests.planted_faults import engine_with
from tests.samples import PARIS, RULES, codes, faults

POWER = "pcircem_w"
REQUIRE = f"require={POWER}"


@pytest.fixture
def rows(filled_in):
    """Every autotest, with its power and no other column of values."""
    return [
        {title: cell for title, cell in row.items() if not title.startswith("declared_") or POWER in title}
        for row in filled_in()
    ]


def test_every_autotest_is_counted(compare, rows):
    answer = compare(rows, REQUIRE).json

    assert answer["verdict"] == "agrees"
    assert answer["warnings"] == []
    assert answer["coverage"]["autotests"] == len(rows)
    assert answer["coverage"]["autotests_compared"] == len(rows)
    assert answer["coverage"]["values"][POWER] == len(rows)
    assert answer["coverage"]["values"]["lem_m"] == 0


def test_one_row_agrees_with_a_warning(compare, rows):
    answer = compare(rows[:1] * 2).json

    assert answer["verdict"] == "agrees"
    assert answer["coverage"]["autotests_compared"] == 1
    assert codes(answer["warnings"]) == ["partial_coverage"]


def test_a_partners_own_buildings_are_not_warned_of(post):
    answer = post(f"{RULES}/compare", json=[PARIS | {"declared_pcircem_w": 52.89}]).json

    assert answer["coverage"]["autotests_compared"] == 0
    assert answer["warnings"] == []


@pytest.mark.parametrize(
    "change",
    [{"declared_pcircem_w": "", "declared_tbase_c": "-13.5"}, {"old_heavy_building": "true"}, {"rule_set": "3cl-2024"}],
    ids=["another value", "other inputs", "another rule set"],
)
def test_a_required_value_must_stand_in_each_case_with_its_own_inputs(compare, rows, change):
    rows[0] |= change

    answer = compare(rows, REQUIRE).json

    assert compare(rows).json["verdict"] == "agrees"
    assert answer["verdict"] == "incomplete"
    assert answer["warnings"][0]["code"] == "required_value_lacking"
    assert answer["warnings"][0]["detail"].endswith(f": 1, such as {rows[0]['id']}.")


def test_a_deleted_row_fails_the_requirement(compare, rows):
    assert compare(rows[:-1], REQUIRE).json["verdict"] == "incomplete"


def test_each_required_value_counts(compare, rows):
    assert compare(rows, f"{REQUIRE}&require=lem_m").json["verdict"] == "incomplete"


def test_a_known_difference_meets_the_requirement(compare, rows):
    rows[0] |= {"declared_pcircem_w": "", "known_difference": "No radiators yet"}

    answer = compare(rows, REQUIRE).json

    assert answer["verdict"] == "agrees"
    assert answer["coverage"]["autotests_compared"] == len(rows) - 1


def test_a_fault_comes_before_a_lack(compare, filled_in):
    rows = filled_in(engine_with(("** 0.676", "** 0.67")))
    assert compare(rows[:10], REQUIRE).json["verdict"] == "differs"


def test_a_case_need_not_declare_a_value_that_it_does_not_have(compare, filled_in):
    rows = filled_in(calculation="hot-water-loop")

    answer = compare(rows, "calculation=hot-water-loop&require=lb_m").json

    assert answer["coverage"]["values"]["lb_m"] < len(rows)
    assert answer["verdict"] == "agrees"


def test_a_value_that_is_always_null_is_warned_of(post):
    row = PARIS | {"declared_lem_m": 39.08, "declared_pcircem_w": None}

    (warning,) = post(f"{RULES}/compare", json=[row]).json["warnings"]

    assert warning["code"] == "never_compared"
    assert warning["detail"].endswith(": pcircem_w.")


def test_an_unknown_key_cannot_be_required(compare, rows):
    answer = compare(rows[:1], "require=pcircem")

    assert faults(answer) == ["?require unknown_value"]
    assert "pcircem_w" in answer.json["errors"][0]["detail"]
