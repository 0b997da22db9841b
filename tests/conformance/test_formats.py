"""The routes that take or give something other than one JSON object."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

PARIS = {
    "sh_m2": 120,
    "niv_inst_ch": 2,
    "emitters": ["radiator"],
    "distribution_temperature": "medium",
    "gv_w_per_k": 420,
    "department": "75",
    "altitude_m": 35,
}
PARIS_KWH = pytest.approx(306.339, abs=0.0005)
FIGURES = ("lem_m", "delta_pemnom_kpa", "qvemnom_m3_per_h", "pcircem_w", "caux_dist_ch_kwh")
RULES = "/v1/rule-sets/3cl-2026"


def test_an_explanation_has_each_step_and_the_same_figures(call):
    answer = call("POST", f"{RULES}/consumption?explain=true", json=PARIS).json()

    steps = {step["symbol"]: step for step in answer["steps"]}
    assert answer["caux_dist_ch_kwh"] == PARIS_KWH
    assert steps.keys() >= {"Fcot", "Lem", "ΔPemnom", "Pnc", "qvemnom", "Pcircem", "Caux_dist_ch"}
    assert steps["Lem"].keys() >= {"formula", "inputs", "value", "unit", "section"}
    assert steps["Lem"]["value"] == answer["lem_m"]


def test_a_chart_is_svg(call):
    points = [{"flow_m3_per_h": flow, "head_m": 6 - flow} for flow in (0, 3, 6)]
    question = {"pump": {"points": points}, "system": {"flow_m3_per_h": 1, "head_m": 1}}

    response = call("POST", "/v1/pumps/duty-point", json=question, headers={"Accept": "image/svg+xml"})

    assert response.headers["Content-Type"].startswith("image/svg+xml")
    assert ElementTree.fromstring(response.content).tag == "{http://www.w3.org/2000/svg}svg"


def test_json_batch_rows_equal_the_single_routes(call):
    no_place = {key: value for key, value in PARIS.items() if key not in ("department", "altitude_m")} | {"tbase_c": -7}
    rows = [{"id": "a", **PARIS}, {"id": 2, **PARIS, "sh_m2": 0}, no_place, {**PARIS, "rule_set": "2025-03-01"}]

    answer = call("POST", f"{RULES}/batch", json=rows).json()

    first, bad, third, fourth = answer["results"]
    single = call("POST", f"{RULES}/consumption", json=PARIS).json()
    power = call("POST", f"{RULES}/pcircem", json=no_place).json()
    assert first["id"] == "a"
    assert [first[key] for key in FIGURES] == [single[key] for key in FIGURES]
    assert bad["id"] == 2
    assert bad["row"] == 2
    assert bad["errors"][0]["pointer"] == "/sh_m2"
    assert third["pcircem_w"] == power["pcircem_w"]
    assert fourth["rule_set"] == "3cl-2024"
    assert answer["summary"].items() >= {"rows": 4, "succeeded": 3, "failed": 1}.items()


def test_json_lines_batch_survives_a_broken_line(call):
    body = f"{json.dumps(PARIS)}\n{{broken\n\n{json.dumps(PARIS)}"
    response = call("POST", f"{RULES}/batch", data=body, headers={"Content-Type": "application/x-ndjson"})

    first, bad, third = map(json.loads, response.text.splitlines())
    assert first["caux_dist_ch_kwh"] == third["caux_dist_ch_kwh"] == PARIS_KWH
    assert bad["row"] == 2
    assert bad["errors"][0]["code"] == "invalid_json"


def test_csv_batch_answers_as_french_excel_wrote(call):
    body = (
        "Nom;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m\r\n"
        "Bâtiment Ç;120,0;2;radiateur;moyenne;420;75;35\r\n"
    )
    response = call("POST", f"{RULES}/batch", data=body.encode("cp1252"), headers={"Content-Type": "text/csv"})

    (row,) = csv.DictReader(io.StringIO(response.content.decode("cp1252")), delimiter=";")
    assert row["Nom"] == "Bâtiment Ç"
    assert row["caux_dist_ch_kwh"].startswith("306,339")


def test_dpe_check_gives_a_building_that_consumption_takes(call):
    operation = call("GET", "/openapi.json").json()["paths"]["/v1/dpe/check"]["post"]
    example, *_ = operation["requestBody"]["content"]["application/xml"]["examples"].values()
    dpe = example["value"].encode()

    answer = call("POST", "/v1/dpe/check", files={"file": ("dpe.xml", dpe)}).json()

    assert answer["verdict"] == "agrees"
    assert answer["caux_dist_ch_kwh"] == PARIS_KWH
    again = call("POST", f"/v1/rule-sets/{answer['rule_set']}/consumption", json=answer["installations"][0]["building"])
    assert again.json()["caux_dist_ch_kwh"] == answer["caux_dist_ch_kwh"]
