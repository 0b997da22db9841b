"""An engine that shows only its kWh, and has several faults at once, is told each of them."""

from itertools import combinations
from random import Random

import pytest

from tests.autotests.planted_faults import FAULTS, engine_with

KWH = "caux_dist_ch_kwh"
DECLARED = f"declared_{KWH}"
PAIRS_TRIED = 40


def two_decimals(value):
    return f"{value:.2f}"


def rows_that_show_it(rows):
    return {row["id"] for row in rows if abs(float(row[DECLARED]) - float(row[f"expected_{KWH}"])) > 0.02}


def can_be_planted_together(first, second):
    try:
        engine_with(first[:2], second[:2])
    except AssertionError:
        return False
    return True


@pytest.mark.slow
def test_two_faults_at_once_each_get_a_group_with_their_condition(compare, filled_in):
    def kwh_with(*faults):
        return filled_in(engine_with(*(fault[:2] for fault in faults)), keys=[KWH], write=two_decimals)

    conditional = [fault for fault in FAULTS["consumption"] if fault[3] not in ("", "in all ")]
    showing = [fault for fault in conditional if len(rows_that_show_it(kwh_with(fault))) > 2]
    pairs = [pair for pair in combinations(showing, 2) if can_be_planted_together(*pair)]
    are_named = []
    for pair in Random(34).sample(pairs, PAIRS_TRIED):
        (finding,) = compare(kwh_with(*pair)).json["findings"]
        are_named += [any(fault[3] in group["detail"] for group in finding["groups"]) for fault in pair]

    assert sum(are_named) / len(are_named) >= 0.85


def test_two_faults_in_one_value_are_two_groups_the_largest_first(compare, filled_in):
    in_the_south = (
        'float(climate["tbase_c"])',
        '-17.5 if place(inputs) == ("H3", "800_and_above") else float(climate["tbase_c"])',
    )
    faulty = engine_with(in_the_south, ("if altitude < 400", "if altitude <= 400"))

    (finding,) = compare(filled_in(faulty, keys=["tbase_c"])).json["findings"]

    larger, smaller = finding["groups"]
    assert "where zone is H3, and altitude_class is 800_and_above." in larger["detail"]
    assert larger["example"]["declared"] == -17.5
    assert "the 2 rows where altitude_m is 400." in smaller["detail"]
    assert finding["rows"] == larger["rows"] + smaller["rows"]


def test_a_value_in_another_unit_is_told_by_its_ratio(compare, filled_in):
    (finding,) = compare(filled_in(keys=[KWH], write=lambda kwh: round(1000 * kwh))).json["findings"]

    (group,) = finding["groups"]
    assert group["ratio"] == 1000
    assert "Is it in another unit?" in group["detail"]


def test_a_unit_in_every_row_hides_no_other_fault(compare, filled_in):
    faulty = engine_with(('if inputs.get("old_heavy_building")', 'if inputs["department"] == "none"'))
    few_are_heavy = [
        row
        for number, row in enumerate(filled_in(faulty, keys=[KWH], write=lambda kwh: round(1000 * kwh)))
        if number % 4 == 0 or not row["old_heavy_building"]
    ]

    unit, other = compare(few_are_heavy).json["findings"][0]["groups"]

    assert unit["ratio"] == 1000
    assert "where old_heavy_building is true." in other["detail"]


def test_a_ratio_that_varies_is_not_given(compare, filled_in):
    (finding,) = compare(filled_in(engine_with(("** 0.676", "** 0.67")), keys=[KWH])).json["findings"]
    assert "ratio" not in finding["groups"][0]
