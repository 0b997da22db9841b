"""What a comparison reads, what it refuses, and the forms of its answer."""

import csv
import io
import json

import openpyxl
import pytest

from circulator.autotests import compare_results
from circulator.regulation import load_catalogue
from tests.samples import PARIS, RULES, as_xlsx, codes, faults

# The house, with what §15.2 gives for it.
ROW = {"id": "paris", **PARIS, "emitters": "radiator", "declared_lem_m": "39.08", "declared_pcircem_w": "52.89"}


def verdicts(response):
    return response.json["verdict"], [result["verdict"] for result in response.json["results"]]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["52.89", "52.9"], ["agrees", "differs"]),
        (["52.9", "53"], ["agrees", "differs"]),
        (["53", "52"], ["agrees", "differs"]),
        (["53.00"], ["differs"]),
        (["5.289E+01", "5.29E+01"], ["agrees", "differs"]),
        (["52.8905", "52.8910"], ["agrees", "differs"]),
        (["52.89 W", "-52.89"], ["agrees", "differs"]),
    ],
)
def test_a_value_is_judged_by_the_finest_cell_of_its_column(compare, cells, expected):
    assert verdicts(compare([ROW | {"declared_pcircem_w": cell} for cell in cells]))[1] == expected


@pytest.mark.parametrize(
    ("key", "cell", "verdict"),
    [
        ("qvemnom_m3_per_h", "950 l/h", "differs"),
        ("qvemnom_m3_per_h", "1420 l/h", "agrees"),
        ("pcircem_w", "0.053 kW", "agrees"),
        ("pcircem_w", "0.052 kW", "differs"),
        ("nref_h", "5.79e+03", "agrees"),
        ("nref_h", "5.78e+03", "differs"),
        ("nref_h", "5790", "differs"),
        ("fcot", "0.000", "differs"),
        ("fcot", ".80", "agrees"),
    ],
)
def test_a_cells_rounding_is_counted_in_its_own_unit_and_power_of_ten(compare, key, cell, verdict):
    assert compare([ROW | {f"declared_{key}": cell}]).json["verdict"] == verdict


def test_a_thousands_mark_is_no_decimal_mark(compare):
    # Worked from §15.2 for ten times the house's GV: 250.83 W for 5,792 hours.
    row = ROW | {"gv_w_per_k": 4200, "declared_pcircem_w": "250.83", "declared_caux_dist_ch_kwh": "1,453"}
    assert compare([row]).json["verdict"] == "agrees"


def test_a_column_in_another_unit_is_rounded_in_that_unit(compare):
    rows = [{**PARIS, "emitters": "radiator", "Puissance (kW)": cell} for cell in ("0.053", "0.052")]
    assert verdicts(compare(rows, "read=declared_pcircem_w:Puissance (kW)"))[1] == ["agrees", "differs"]


def test_a_tolerance_widens_the_margin(compare):
    rows = [ROW | {"declared_pcircem_w": "52.93"}]
    assert [compare(rows, query).json["verdict"] for query in ("", "tolerance=0,001")] == ["differs", "agrees"]
    assert codes(compare(rows, "tolerance=0.1").json["warnings"]) == ["wide_tolerance"]


@pytest.mark.parametrize(("text", "code"), [("1", "out_of_range"), ("nan", "out_of_range"), ("1%25", "wrong_type")])
def test_a_tolerance_that_is_no_share(compare, text, code):
    assert faults(compare([ROW], f"tolerance={text}")) == [f"?tolerance {code}"]


@pytest.mark.parametrize(
    ("change", "verdict", "code"),
    [
        ({"sh_m2": "abc"}, "failed", "wrong_type"),
        ({"declared_pcircem_w": "#DIV/0!"}, "failed", "wrong_type"),
        ({"declared_pcircem_w": "NaN"}, "failed", "not_finite"),
        ({"declared_pcircem_w": "", "declared_lem_m": ""}, "not_declared", None),
    ],
)
def test_a_row_that_is_not_compared_never_counts_as_agreeing(compare, change, verdict, code):
    answer = compare([ROW, ROW | change])
    assert verdicts(answer) == ("incomplete", ["agrees", verdict])
    assert answer.json["summary"]["agreeing"] == 1
    assert answer.json["summary"][verdict] == 1
    assert codes(answer.json["results"][1].get("errors", ())) == ([code] if code else [])


def test_another_reading_does_not_hide_a_failed_row(compare):
    ceiling = ROW | {"emitters": "ceiling", "declared_lem_m": "7.60", "declared_pcircem_w": ""}
    rows = [ceiling, ROW | {"sh_m2": "0"}]
    assert verdicts(compare(rows)) == ("incomplete", ["other_reading", "failed"])


def test_declared_kwh_need_a_place(post):
    row = {**PARIS, "department": None, "altitude_m": None, "tbase_c": -9.5, "declared_pcircem_w": 52.89}
    answer = post(f"{RULES}/compare", json=[row, row | {"declared_caux_dist_ch_kwh": 306.34}])
    assert verdicts(answer) == ("incomplete", ["agrees", "failed"])


def test_what_is_not_checked_is_said(compare, filled_in, post):
    empty = compare(filled_in(keys=["none"])).json
    assert empty["verdict"] == "incomplete"
    assert codes(empty["warnings"]) == ["nothing_declared"]
    assert compare([ROW | {"sh_m2": "0"}]).json["warnings"] == []
    assert post(f"{RULES}/compare", json=[]).json["verdict"] == "incomplete"
    assert codes(compare([ROW, ROW | {"declared_lem_m": ""}]).json["warnings"]) == ["partly_declared"]
    given_lem = ROW | {"lem_m": "39.0813", "niv_inst_ch": "", "declared_fcot": "0.802"}
    assert codes(compare([given_lem]).json["warnings"]) == ["not_compared"]


@pytest.mark.parametrize(
    ("title", "nearest"),
    [
        ("declared_lem", "declared_lem_m"),
        ("declared_nref", "declared_nref_h"),
        ("declard_pcircem_w", "declared_pcircem_w"),
        ("declared_pcircem_kw", "declared_pcircem_w"),
        ("Déclaré tbase_c", "declared_tbase_c"),
        ("pnc_kw_declared", "declared_pnc_kw"),
    ],
)
def test_a_misspelt_declared_column_is_refused_with_the_nearest_name(compare, title, nearest):
    (error,) = compare([ROW | {title: "1"}]).json["errors"]
    assert error["code"] == "unknown_field"
    assert f"looks like {nearest}." in error["detail"]
    assert compare([ROW | {title: "1"}], f"ignore={title}").json["verdict"] == "agrees"


def test_a_misspelt_declared_key_fails_its_row(post):
    (result,) = post(f"{RULES}/compare", json=[PARIS | {"declared_lem": 39.08}]).json["results"]
    assert "Did you mean declared_lem_m?" in result["errors"][0]["detail"]


def test_expected_values_are_passed_over(compare):
    row = ROW | {"covers": "radiateur monotube", "basis": "reading", "expected_lem_m": "50", "declared_lem_m": "50"}
    answer = compare([row]).json
    assert answer["verdict"] == "differs"
    assert "warnings" not in answer["results"][0]


def declaring_what_is_expected(header, *rows):
    sources = [header.index(title.replace("declared_", "expected_")) for title in header]
    return [header, *([row[source] for source in sources] for row in rows)]


@pytest.mark.slow
def test_the_cases_come_back_in_every_format(app, post):
    def download(query):
        return app.test_client().get(f"{RULES}/autotests?{query}", buffered=True)

    cases = download("").json["cases"]
    nested = [case | {"declared": case["expected"]} for case in cases]
    flat = [case["inputs"] | {"covers": "", "declared_lem_m": case["expected"]["lem_m"]} for case in cases]
    sheet = list(openpyxl.load_workbook(io.BytesIO(download("format=xlsx").data)).active.values)
    french = [line.split(";") for line in download("format=csv&decimal=comma").text.splitlines()]
    bodies = [
        json.dumps(nested),
        "\n".join(map(json.dumps, flat)),
        as_xlsx(declaring_what_is_expected(*sheet)),
        "\n".join(map(";".join, declaring_what_is_expected(*french))),
    ]
    for body in bodies:
        answer = post(f"{RULES}/compare", data=body).json
        assert answer["verdict"] == "agrees"
        assert answer["summary"]["agreeing"] == len(cases)
        assert answer["warnings"] == []


def test_a_row_may_name_its_rule_set(compare):
    # The primary energy is 2.3 times the house's 306.339 kWh until 2025, and 1.9 times from 2026.
    rows = [ROW | {"rule_set": name, "declared_primary_energy_kwh": "704.58"} for name in ("3cl-2024", "3cl-2026") * 6]
    (finding,) = compare(rows).json["findings"]
    assert finding["detail"].startswith("primary_energy differs in the 6 rows where rule_set is 3cl-2026.")


def test_the_steps_and_the_inputs_are_given_on_request(compare):
    (result,) = compare([ROW], "explain=true&inputs=true").json["results"]
    assert result["steps"][1]["symbol"] == "Lem"
    assert result["inputs"]["sh_m2"] == 120
    assert faults(compare([ROW], "explain=true&format=csv")) == ["?explain conflict"]


def test_the_answer_as_a_table_keeps_a_formula_as_text(compare):
    rows = [ROW | {"id": "=1+1", "declared_lem_m": "40.00"}]
    as_csv, as_workbook = compare(rows, "format=csv"), compare(rows, "format=xlsx&titles=words")

    (row,) = csv.DictReader(io.StringIO(as_csv.text))
    assert as_csv.headers["X-Verdict"] == "differs"
    assert row["id"] == "'=1+1"
    assert row["verdict"] == "differs"
    assert row["differences"].startswith("lem_m: 40.0 != 39.081")
    results, summary = openpyxl.load_workbook(io.BytesIO(as_workbook.data))
    assert results["A2"].data_type == "s"
    assert results["C2"].value == "Differs"
    assert summary["B2"].value.startswith("Lem differs in the only row.")


def test_the_limits_are_those_of_a_batch(post):
    assert post(f"{RULES}/compare", data=b"{}\n" * 100_001).json["code"] == "too_many_rows"
    assert post(f"{RULES}/compare", data=b"%PDF-").json["code"] == "unsupported_format"


@pytest.mark.parametrize(
    "write",
    [json.dumps, lambda download: json.dumps(download, indent=2, sort_keys=True)],
    ids=["one line", "sorted and indented"],
)
@pytest.mark.parametrize("media_type", ["application/json", "application/x-www-form-urlencoded"])
def test_the_download_is_taken_back_as_it_is(app, post, write, media_type):
    download = app.test_client().get(f"{RULES}/autotests?calculation=ventilation").json
    for case in download["cases"]:
        case["declared"] = case["expected"]

    answer = post(f"{RULES}/compare?require=pventmoy_w", data=write(download), content_type=media_type).json

    assert answer["calculation"] == "ventilation"
    assert answer["verdict"] == "agrees"
    assert answer["summary"]["agreeing"] == len(download["cases"])


def test_a_download_keeps_its_rule_set_unless_another_is_named():
    download = json.dumps(
        {"cases": [{"inputs": PARIS, "declared": {"primary_energy_kwh": 704.58}}], "rule_set": "3cl-2024"}
    )

    def verdict(**options):
        return compare_results(io.BytesIO(download.encode()), io.BytesIO(), load_catalogue(), **options).verdict

    assert verdict() == "agrees"
    assert verdict(rule_set="3cl-2026") == "differs"


@pytest.mark.parametrize("text", ['{"cases": [{}]', '{"cases": [{}]} {"cases": []}', '{"cases": [{}], "a" 1}'])
def test_a_broken_download_is_refused(post, text):
    assert post(f"{RULES}/compare", data=text).json["code"] == "invalid_json"


@pytest.mark.parametrize("route", ["compare", "batch"])
@pytest.mark.parametrize(
    ("sent", "asked"),
    [
        ("ventilation", "consumption"),
        ("hot-water-loop", "consumption"),
        ("generator-auxiliaries", "ventilation"),
        ("consumption", "hot-water-loop"),
    ],
)
def test_a_table_of_another_calculation_is_told_its_option(app, post, route, sent, asked):
    table = app.test_client().get(f"{RULES}/autotests?calculation={sent}&format=csv").data

    (error,) = post(f"{RULES}/{route}?calculation={asked}", data=table).json["errors"]

    assert error["detail"].endswith(f"Add calculation={sent}.")


def test_extreme_values_print_no_warning_of_numpy(post, recwarn):
    rows = [PARIS | {"rat": 1e-6, "declared_qvemnom_m3_per_h": value} for value in (1e15, -1e15, 5e-324, 0)]

    assert post(f"{RULES}/compare", json=rows).json["verdict"] == "differs"
    assert list(recwarn) == []
