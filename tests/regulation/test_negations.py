"""A negation turns a name's meaning round, so it is understood or refused, and never passed over."""

import pytest

from tests.samples import PARIS, PARIS_KWH, RULES, faults, kwh, paris_lines


@pytest.mark.parametrize(
    ("emitter", "code"),
    [
        ("radiateur sans eau", "no_circulator"),
        ("Plancher chauffant sans eau chaude", "no_circulator"),
        ("radiator without water", "no_circulator"),
        ("sans radiateur", "unknown_value"),
        ("radiateur sans monotube", "unknown_value"),
        ("radiateur sans réseau", "unknown_value"),
        ("radiateur non électrique", "unknown_value"),
        ("pas de poêle", "unknown_value"),
        ("radiateur sans robinet sans réseau", "unknown_value"),
    ],
)
def test_an_emitter_that_is_denied(post, emitter, code):
    assert faults(post(f"{RULES}/consumption", json=PARIS | {"emitters": [emitter]})) == [f"/emitters/0 {code}"]


@pytest.mark.parametrize("emitter", ["radiateurs sans robinets thermostatiques", "Radiateur à eau sans robinet"])
def test_a_radiator_without_valves_is_a_radiator(post, emitter):
    answer = post(f"{RULES}/consumption", json=PARIS | {"emitters": [emitter]}).json
    assert answer["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


def first_row(post, query="", **cells):
    return post(f"{RULES}/batch?format=json{query}", data="\n".join(paris_lines(**cells))).json["results"][0]


def test_a_title_that_denies_a_flag_is_not_read_as_the_flag(post):
    row = first_row(post, **{"Non bâtiment ancien à inertie lourde oui/non": "oui"})
    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert row["warnings"][0]["code"] == "unread_column"


def test_a_title_that_denies_an_emitter_does_not_add_it(post):
    row = first_row(post, "&read=emitters:Sans plancher chauffant", **{"Sans plancher chauffant": "oui"})
    assert row["errors"][0]["code"] == "unknown_value"
