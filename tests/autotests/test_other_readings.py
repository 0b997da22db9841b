"""Where the text is silent, a row passes only if it matches one of a few alternatives."""

from random import Random

import pytest

from tests.autotests import engine
from tests.autotests.planted_faults import OTHER_READINGS, engine_with
from tests.samples import PARIS, RULES

KWH = "caux_dist_ch_kwh"
MIXED = PARIS | {"emitters": ["radiator", "floor"]}
NO_CIRCULATOR = PARIS | {"external_circulator": False}
# Its average flat is the house in Paris, so two circulators would draw twice 306.34 kWh.
TWO_FLATS = NO_CIRCULATOR | {"sh_m2": 240, "gv_w_per_k": 840, "individual_installations": 2}
HOUSE = {"building_kind": "house"}


@pytest.mark.parametrize("alone", [False, True], ids=["every value", "the kWh alone"])
@pytest.mark.parametrize(("old", "new", "key", "words"), OTHER_READINGS)
def test_another_reading_is_named_and_is_no_failure(compare, filled_in, old, new, key, words, alone):
    answer = compare(filled_in(engine_with((old, new)), keys=[KWH] if alone else None)).json

    (finding,) = answer["findings"]
    assert answer["verdict"] == "other_reading"
    assert finding["key"] == (KWH if alone else key)
    assert finding["basis"] == "reading"
    assert words in finding["detail"]


def test_several_readings_may_be_taken_at_once(compare, filled_in):
    rows = filled_in(engine_with(*(reading[:2] for reading in OTHER_READINGS if "dry" not in reading[0])), keys=[KWH])
    assert compare(rows).json["verdict"] == "other_reading"


def test_the_rows_that_match_a_reading_are_counted_apart_from_a_fault(compare, filled_in):
    faulty = engine_with(OTHER_READINGS[0][:2], ("if altitude < 400", "if altitude <= 400"))

    answer = compare(filled_in(faulty, keys=[KWH])).json

    reading, fault = answer["findings"][0]["groups"]
    assert answer["verdict"] == "differs"
    assert answer["summary"]["other_reading"] == reading["rows"]
    assert reading["basis"] == "reading"
    assert fault["basis"] == "text"
    assert "the 2 rows where altitude_m is 400." in fault["detail"]


@pytest.mark.parametrize(
    ("calculation", "row", "verdict"),
    [
        # Lem is 39.08 m, so ΔPemnom is 5.86 kPa and one emitter's 10 or 15.
        ("consumption", MIXED | {"declared_delta_pemnom_kpa": 20.86}, "agrees"),
        ("consumption", MIXED | {"declared_delta_pemnom_kpa": 15.86}, "other_reading"),
        ("consumption", MIXED | {"declared_delta_pemnom_kpa": 36.72}, "differs"),
        ("consumption", MIXED | {"declared_delta_pem_kpa": 10, "declared_delta_pemnom_kpa": 20.86}, "differs"),
        ("consumption", MIXED | {"declared_pcircem_w": 0, "declared_caux_dist_ch_kwh": -999_999}, "differs"),
        ("consumption", NO_CIRCULATOR | {"declared_pcircem_w": 0, "declared_caux_dist_ch_kwh": 0}, "other_reading"),
        ("consumption", NO_CIRCULATOR | {"declared_caux_dist_ch_kwh": 306.34}, "other_reading"),
        ("consumption", NO_CIRCULATOR | {"declared_pcircem_w": 0, "declared_caux_dist_ch_kwh": 306.34}, "differs"),
        ("consumption", TWO_FLATS | {"declared_caux_dist_ch_kwh": 612.68}, "other_reading"),
        ("consumption", TWO_FLATS | {"declared_caux_dist_ch_kwh": 306.34}, "differs"),
        # §5 gives a self-regulating fan 65 W up to 2012, and 35 W after.
        (
            "ventilation",
            HOUSE | {"ventilation_type": 4, "after_2012": True, "declared_pventmoy_w": 35},
            "other_reading",
        ),
        ("ventilation", HOUSE | {"ventilation_type": 4, "declared_pventmoy_w": 35}, "differs"),
        ("ventilation", HOUSE | {"ventilation_type": 26, "declared_pventmoy_w": 5.4167}, "other_reading"),
        ("ventilation", HOUSE | {"ventilation_type": 16, "after_2012": True, "declared_pventmoy_w": 0}, "differs"),
        # The cap of 70 kW in the divisor too: (73.3 + 10.5 · 70) / 70,000 · 9,000.
        (
            "generator-auxiliaries",
            {"generator": "wood_boiler_with_fan", "pn_kw": 100, "need_kwh": 9000, "declared_caux_gen_kwh": 103.92},
            "differs",
        ),
    ],
)
def test_only_the_alternatives_of_a_reading_pass(post, calculation, row, verdict):
    assert post(f"{RULES}/compare?calculation={calculation}", json=[row]).json["verdict"] == verdict


@pytest.mark.parametrize("calculation", ["consumption", "ventilation"])
def test_a_wrong_number_passes_in_no_case_that_rests_on_a_reading(app, post, calculation):
    random = Random(34)
    cases = app.test_client().get(f"{RULES}/autotests?calculation={calculation}").json["cases"]
    rows = [
        case["inputs"] | {f"declared_{key}": value * random.uniform(1.05, 1.25) + random.uniform(0.01, 0.02)}
        for case in cases
        if case["basis"] == "reading"
        for key, value in engine.CALCULATIONS[calculation](case["inputs"]).items()
    ]

    results = post(f"{RULES}/compare?calculation={calculation}", json=rows).json["results"]

    assert len(results) > 40
    assert {result["verdict"] for result in results} == {"differs"}
