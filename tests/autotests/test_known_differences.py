"""A partner's CI may live with a gap that it knows, and with no other."""

import pytest

from tests.autotests.planted_faults import engine_with
from tests.samples import PARIS, RULES, codes

ROW = {"id": "paris", **PARIS, "emitters": "radiator", "declared_pcircem_w": "52.89", "known_difference": ""}
KNOWN = ROW | {"id": "lyon", "known_difference": "Ticket 12: fan coils, not yet"}


@pytest.mark.parametrize("declared", ["60.00", "", "NaN", "#DIV/0!"])
def test_a_known_difference_fails_nothing(compare, declared):
    answer = compare([ROW, KNOWN | {"declared_pcircem_w": declared}]).json

    assert answer["verdict"] == "agrees"
    assert answer["results"][1]["verdict"] == "known"
    assert {name: count for name, count in answer["summary"].items() if count} == {"rows": 2, "agreeing": 1, "known": 1}
    assert answer["findings"] == []
    assert answer["warnings"] == []


@pytest.mark.parametrize("why", ["Our pumps are bigger", 4512])
def test_it_still_shows_its_differences(post, why):
    row = PARIS | {"declared_pcircem_w": 60.01, "known_difference": why}

    (result,) = post(f"{RULES}/compare", json=[row]).json["results"]

    assert result["verdict"] == "known"
    assert result["differences"][0]["declared"] == 60.01


def test_one_that_agrees_after_all_is_warned_of(compare):
    answer = compare([ROW, KNOWN]).json

    assert answer["verdict"] == "agrees"
    assert codes(answer["warnings"]) == ["known_difference_agrees"]
    assert "lyon" in answer["warnings"][0]["detail"]


@pytest.mark.parametrize("cell", [" ", "non", "FALSE", "0", "NA"])
def test_a_cell_that_says_no_excuses_nothing(compare, cell):
    assert compare([ROW | {"declared_pcircem_w": "60.00", "known_difference": cell}]).json["verdict"] == "differs"


@pytest.mark.parametrize("title", ["difference", "Différence"])
def test_no_other_title_is_taken_for_it(compare, title):
    row = {**PARIS, "emitters": "radiator", "declared_pcircem_w": "60.00", title: "7.11"}
    assert compare([row]).json["verdict"] == "differs"


def test_it_does_not_excuse_inputs_that_cannot_be_read(compare):
    assert compare([ROW, KNOWN | {"sh_m2": "abc"}]).json["verdict"] == "incomplete"


def test_it_stays_out_of_the_findings(compare, filled_in):
    rows = filled_in(engine_with(("if altitude < 400", "if altitude <= 400"), ("altitude < 800", "altitude <= 800")))
    for row in rows:
        row["known_difference"] = "We put 800 m in the class below" if row["altitude_m"] == "800" else ""

    (group,) = compare(rows).json["findings"][0]["groups"]

    assert "the 2 rows where altitude_m is 400." in group["detail"]
