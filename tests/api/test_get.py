"""The calculations by GET, for links and spreadsheets."""

import re
from urllib.parse import urlencode

import pytest
from hypothesis import given

from circulator.regulation.term_list import TERMS
from tests.samples import BUILDINGS, HALF_FLOW_KWH, OLD_HEAVY_KWH, PARIS, PARIS_KWH, RULES, faults, kwh

HOUSE = urlencode(PARIS, doseq=True)


@pytest.fixture(scope="module")
def get(app):
    return app.test_client().get


@pytest.mark.parametrize("term", [term for term in TERMS if term.is_flat], ids=lambda term: term.route)
def test_each_example_gets_the_answer_of_the_post(get, post, term):
    for example in term.examples.values() or [PARIS]:
        path = f"{RULES}/{term.route}?explain=true"
        by_get = get(f"{path}&{urlencode(example, doseq=True)}")
        assert by_get.status_code == 200
        assert by_get.data == post(path, json=example).data


@given(building=BUILDINGS)
def test_any_building_gets_the_answer_of_the_post(get, post, building):
    expected, query = post(f"{RULES}/consumption", json=building).data, urlencode(building, doseq=True)
    assert get(f"{RULES}/consumption?{query}").data == expected
    assert get(f"{RULES}/consumption?{query.replace('.', ',')}&decimal=comma").data == expected


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("", PARIS_KWH),
        ("rat=&zone=&old_heavy_building=", PARIS_KWH),
        ("rat=0.5", HALF_FLOW_KWH),
        ("rat=0,5", HALF_FLOW_KWH),
        ("rat=5E-01", HALF_FLOW_KWH),
        ("old_heavy_building=VRAI", OLD_HEAVY_KWH),
        ("old_heavy_building=1&emitters=Radiateur", OLD_HEAVY_KWH),
    ],
)
def test_one_value_from_what_a_spreadsheet_writes(get, more, expected):
    response = get(f"{RULES}/consumption?{HOUSE}&only=caux_dist_ch_kwh&{more}")
    assert response.mimetype == "text/plain"
    assert float(response.text) == kwh(expected)


def test_the_value_has_the_decimal_mark_and_the_header_has_the_warnings(get):
    query = f"{RULES}/consumption?{HOUSE}&emitters=floor&decimal=comma&only="
    response = get(query + "fcot")
    assert response.text == "0,802"
    assert response.headers["X-Warnings"] == "several_emitter_types, largest_delta_pem"
    assert get(query + "warnings").text.startswith("With several emitter types")
    assert get(query + "minimum_applied").text == "false"
    assert get(query + "rule_set").text == "3cl-2026"
    assert re.fullmatch(r"(\d+,\d+;){11}\d+,\d+", get(query + "monthly_kwh").text)


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("sh_m2=130", "/sh_m2 duplicate_key"),
        ("rta=", "/rta unknown_field"),
        ("rat=half", "/rat wrong_type"),
        ("rat=nan", "/rat wrong_type"),
        ("rat=2", "/rat out_of_range"),
        ("dry_emitters=maybe", "/dry_emitters wrong_type"),
        ("dwelling_sh_m2=1,200", "/dwelling_sh_m2 ambiguous_number"),
        ("dwelling_sh_m2=1.200&decimal=comma", "/dwelling_sh_m2 ambiguous_number"),
        ("only=nref_h", "?only unknown_value"),
        ("only=fcot&explain=true", "?explain conflict"),
    ],
)
def test_bad_input_is_named(get, more, expected):
    assert faults(get(f"{RULES}/pcircem?{HOUSE}&{more}")) == [expected]


def test_a_value_that_these_fields_do_not_give_is_refused(get):
    assert faults(get(f"{RULES}/lem?lem_m=40&only=fcot")) == ["?only unknown_value"]


@pytest.mark.parametrize("rule_set", ["3cl-2026", "current", "2026-06-01", "3cl-2027"])
def test_only_an_answer_under_a_final_id_may_be_cached(get, rule_set):
    expected = "max-age=86400" if rule_set == "3cl-2026" else "no-cache"
    assert get(f"/v1/rule-sets/{rule_set}/lem?{HOUSE}").headers["Cache-Control"] == expected


def test_an_empty_option_counts_as_not_given_unless_it_is_a_flag(get):
    assert get(f"{RULES}/lem?{HOUSE}&only=&decimal=").data == get(f"{RULES}/lem?{HOUSE}").data
    assert faults(get(f"{RULES}/lem?{HOUSE}&explain")) == ["?explain unknown_value"]
