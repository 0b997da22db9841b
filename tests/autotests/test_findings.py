"""An engine that is right agrees, and one with a planted fault is told where."""

import csv
import struct
from random import Random

import pytest

from circulator.autotests.symbols import KEY_BY_SYMBOL
from tests.autotests import engine
from tests.autotests.planted_faults import FAULTS, engine_with
from tests.samples import PARIS, RULES, codes

PLANTED = [pytest.param(name, *fault, id=f"{name} {fault[1][:30]}") for name in FAULTS for fault in FAULTS[name]]
KWH = ["caux_dist_ch_kwh"]
AT_400_M = ("if altitude < 400", "if altitude <= 400")


def two_decimals(value):
    return f"{value:.2f}"


def single_precision(value):
    return repr(struct.unpack("f", struct.pack("f", value * (1 + 3e-7)))[0])


def keys(answer):
    return [finding["key"] for finding in answer["findings"]]


@pytest.mark.parametrize(
    "write", [repr, two_decimals, single_precision, "{:.6g}".format, "{:.7E}".format, "{:.2e}".format, round]
)
@pytest.mark.parametrize("calculation", engine.CALCULATIONS)
def test_an_engine_written_from_the_text_agrees(compare, filled_in, calculation, write):
    rows = filled_in(calculation=calculation, write=write)
    answer = compare(rows, f"calculation={calculation}").json
    assert answer["verdict"] == "agrees"
    assert answer["findings"] == []
    assert set(codes(answer["warnings"])) <= ({"coarse_rounding"} if write in (two_decimals, round) else set())
    assert answer["summary"] == {
        "rows": len(rows),
        "agreeing": len(rows),
        "differing": 0,
        "other_reading": 0,
        "not_declared": 0,
        "failed": 0,
        "known": 0,
    }


@pytest.mark.slow
@pytest.mark.parametrize(("calculation", "old", "new", "key", "condition"), PLANTED)
def test_the_first_finding_names_the_planted_fault(compare, filled_in, calculation, old, new, key, condition):
    rows = filled_in(engine_with((old, new)), calculation)

    answer = compare(rows, f"calculation={calculation}").json

    first = answer["findings"][0]
    assert answer["verdict"] == "differs"
    assert first["key"] == key
    assert first["basis"] == "text"
    assert condition in first["detail"]
    # A wrong place is a wrong Nref too. No other fault reaches a second value but through the first.
    assert keys(answer)[1:] == (["nref_h"] if key == "tbase_c" else [])
    example = next(row for row in rows if row["id"] == first["example"]["id"])
    assert [first["example"][side] for side in ("declared", "expected")] == [
        float(example[f"{side}_{key}"]) for side in ("declared", "expected")
    ]


@pytest.mark.parametrize(
    "fault", [("(1.163 * drop)", "(1.16 * drop)", "qvemnom_m3_per_h"), ("** 0.676", "** 0.67", "pcircem_w")]
)
def test_a_fault_that_rounding_hides_in_some_rows_is_still_one_finding(compare, filled_in, fault):
    old, new, key = fault
    assert keys(compare(filled_in(engine_with((old, new)), write=two_decimals)).json) == [key]


def test_a_rounding_that_lets_a_wide_gap_pass_is_warned_of(compare):
    answer = compare([{**PARIS, "emitters": "radiator", "declared_tbase_c": "-10"}]).json

    assert answer["verdict"] == "agrees"
    assert codes(answer["warnings"]) == ["coarse_rounding"]


def test_a_later_value_is_not_blamed_for_a_gap_that_rounding_let_pass(compare, filled_in):
    whole_tbase = engine_with(('float(climate["tbase_c"])', 'int(float(climate["tbase_c"]))'))

    answer = compare(filled_in(whole_tbase, keys=["tbase_c", "pnc_kw", "pcircem_w"])).json

    assert answer["verdict"] == "differs"
    assert keys(answer) == ["tbase_c"]


def test_a_value_that_is_only_shown_rounded_is_not_blamed_for_a_later_fault(compare, filled_in):
    rows = filled_in(engine_with(("** 0.676", "** 0.675")), keys=["fcot", "pcircem_w"], write=two_decimals)
    assert keys(compare(rows).json) == ["pcircem_w"]


def test_two_faults_are_two_findings_in_the_order_of_the_text(compare, filled_in):
    faulty = engine_with(("** 0.676", "** 0.675"), ('"radiator_single_pipe": 30', '"radiator_single_pipe": 35'))
    assert keys(compare(filled_in(faulty, write=two_decimals)).json) == ["delta_pem_kpa", "pcircem_w"]


def test_the_yearly_kwh_alone_gives_the_verdict_and_the_condition(compare, filled_in):
    assert compare(filled_in(keys=KWH, write=two_decimals)).json["verdict"] == "agrees"

    (finding,) = compare(filled_in(engine_with(AT_400_M), keys=KWH, write=two_decimals)).json["findings"]

    assert finding["detail"].startswith("Caux_dist_ch differs in the 2 rows where altitude_m is 400. ")
    assert finding["advice"].startswith(
        "The service takes Caux_dist_ch = share · Pcircem · Nref / 1000 (§15.2.2). "
        "To see where it starts, fill in declared_fcot, "
    )


def test_no_value_is_asked_for_behind_one_that_agrees(compare, filled_in):
    rows = filled_in(engine_with(("** 0.676", "** 0.67")), keys=["delta_pemnom_kpa", "pcircem_w"])

    (finding,) = compare(rows).json["findings"]

    assert "declared_qvemnom_m3_per_h" in finding["advice"]
    assert "declared_delta_pem_kpa" not in finding["advice"]


def test_a_condition_keeps_the_partners_titles_and_spellings_in_french(compare):
    random, faulty = Random(1), engine_with(("0.156 if", "0.165 if"))["consumption"]
    french = {"floor": "Plancher chauffant", "radiator": "Radiateurs fonte", "other": "ventilo-convecteur"}
    rows = []
    for number in range(12):
        emitter, area = list(french)[number % 3], round(random.uniform(60, 900), 1)
        building = {"sh_m2": area, "niv_inst_ch": 2, "emitters": [emitter], "distribution_temperature": "low"}
        building |= {"gv_w_per_k": 1500, "department": random.choice(["75", "13", "33"]), "altitude_m": 35}
        cells = {
            "Surface habitable": area,
            "Nb niveaux": 2,
            "Émetteur": french[emitter],
            "Température de distribution": "basse",
        }
        cells |= {
            "GV": 1500,
            "Département": building["department"],
            "Altitude": 35,
            "Notre Lem": round(faulty(building)["lem_m"], 2),
        }
        rows.append({title: str(cell).replace(".", ",") for title, cell in cells.items()})

    answer = compare(rows, "read=declared_lem_m:Notre Lem", delimiter=";", headers={"Accept-Language": "fr"}).json

    detail = answer["findings"][0]["detail"].replace("\xa0", " ")
    assert detail.startswith("Lem diffère dans les 4 lignes où « Émetteur » vaut « Plancher chauffant ». ")


def test_rows_that_differ_at_random_are_given_no_condition(compare, filled_in):
    for seed in range(5):
        rows = filled_in(keys=KWH)
        for row in Random(seed).sample(rows[:300], 1) + Random(seed).sample(rows[300:], 2 * seed):
            row["declared_caux_dist_ch_kwh"] = "1.5"
        assert "which no simple condition sets apart" in compare(rows).json["findings"][0]["detail"]


def test_real_certified_software_agrees_within_a_thousandth_and_is_given_no_false_condition(compare, reference_data):
    lines = (reference_data / "real_dpe_cases.csv").read_text(encoding="utf-8").splitlines()
    rows, query = list(csv.DictReader(lines)), "read=declared_caux_dist_ch_kwh:declared_kwh"

    assert compare(rows, f"{query}&tolerance=0.001").json["verdict"] == "agrees"
    assert [finding for finding in compare(rows, query).json["findings"] if " where " in finding["detail"][:80]] == []


@pytest.mark.parametrize("calculation", engine.CALCULATIONS)
def test_each_number_of_an_answer_is_the_value_of_a_step(app, post, calculation):
    cases = app.test_client().get(f"{RULES}/autotests?calculation={calculation}").json["cases"]
    answers = post(f"{RULES}/batch?calculation={calculation}&explain=true", json=[case["inputs"] for case in cases])
    for case, answer in zip(cases, answers.json["results"], strict=True):
        steps = [step for step in answer["steps"] if step["symbol"] in KEY_BY_SYMBOL]
        assert [(KEY_BY_SYMBOL[step["symbol"]], step["value"]) for step in steps] == list(case["expected"].items())
