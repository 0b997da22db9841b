"""Several distribution temperatures take the largest δθdim."""

import pytest

from tests.samples import PARIS, RULES, codes, kwh, paris_lines

FLOOR_AND_RADIATORS = PARIS | {"emitters": ["floor", "radiator"]}
# Worked from §15.2 for that house, at 15 K and at 7.5 K.
AT_15_K_KWH = 230.754
AT_7_5_K_KWH = 368.676


@pytest.mark.parametrize("rule_set", ["3cl-2021", "3cl-2024", "3cl-2026", "3cl-2027"])
@pytest.mark.parametrize("temperatures", [["low", "high"], ["high", "low"], ["medium", "high", "low"]], ids=str)
def test_one_hot_emitter_gives_15_k(post, rule_set, temperatures):
    house = FLOOR_AND_RADIATORS | {"distribution_temperature": temperatures}

    answer = post(f"/v1/rule-sets/{rule_set}/consumption", json=house).json

    assert answer["caux_dist_ch_kwh"] == kwh(AT_15_K_KWH)
    assert "several_distribution_temperatures" in codes(answer["warnings"])


def test_the_cooler_temperature_alone_gives_7_5_k(post):
    answer = post(f"{RULES}/consumption", json=FLOOR_AND_RADIATORS | {"distribution_temperature": "low"}).json
    assert answer["caux_dist_ch_kwh"] == kwh(AT_7_5_K_KWH)


@pytest.mark.parametrize(
    ("read", "unread", "warns"),
    [("basse+haute", "haute", False), ("basse+haute", "basse", True), ("basse+moyenne", "haute", True)],
)
def test_an_unread_temperature_is_set_against_the_drop_that_counts(post, read, unread, warns):
    table = "\n".join(paris_lines(distribution_temperature=read, Circuit=f"{unread} température"))
    (row,) = post(f"{RULES}/batch?format=json", data=table).json["results"]
    assert ("unread_column" in codes(row["warnings"])) == warns
