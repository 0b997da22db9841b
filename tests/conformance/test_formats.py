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
RULES = "/v1/rule-sets/3cl-2026"


@pytest.fixture(scope="module")
def operations(call):
    paths = call("GET", "/openapi.json").json()["paths"]
    return {
        path.replace("{rule_set}", "3cl-2026"): methods["post"] for path, methods in paths.items() if "post" in methods
    }


def examples(operation):
    for media, content in operation["requestBody"]["content"].items():
        for example in content.get("examples", {}).values():
            value = example["value"]
            yield media, (value if isinstance(value, str) else json.dumps(value)).encode()


def needed(operation):
    options = (each for each in operation.get("parameters", ()) if each["in"] == "query" and each.get("required"))
    return "?" + "&".join(f"{each['name']}={each['example']}" for each in options)


def test_every_post_has_an_example_and_every_example_works(call, operations):
    assert len(operations) >= 17
    for path, operation in operations.items():
        statuses = {
            call("POST", path + needed(operation), data=body, headers={"Content-Type": media}).status_code
            for media, body in examples(operation)
        }
        assert statuses == {200}, path


def test_every_post_can_explain_itself_without_changing_its_answer(call, operations):
    for path, operation in operations.items():
        if "/batch" in path or "/compare" in path:
            continue
        _, body = next(examples(operation))
        address = path + needed(operation)
        plain, explained = (call("POST", address + query, data=body).json() for query in ("", "&explain=true"))
        steps = explained.pop("steps")
        for installation in explained.get("installations", ()):
            steps += installation.pop("steps")
        for term in (*explained.get("auxiliaries", {}).values(), explained.get("heat_loss", {})):
            steps += term.pop("steps", [])
        assert explained == plain, path
        assert steps, path
        assert all(step.keys() >= {"symbol", "formula", "inputs", "value", "unit", "section"} for step in steps)


@pytest.mark.parametrize("route", ["duty-point", "select", "control-modes"])
def test_chart(call, operations, route):
    _, body = next(examples(operations[f"/v1/pumps/{route}"]))
    response = call("POST", f"/v1/pumps/{route}", data=body, headers={"Accept": "image/svg+xml"})

    assert response.headers["Content-Type"].startswith("image/svg+xml")
    assert {"Flow (m³/h)", "Head (m)", "System"} <= set(ElementTree.fromstring(response.content).itertext())


def test_json_batch_rows_equal_the_single_routes(call):
    no_place = {key: value for key, value in PARIS.items() if key not in ("department", "altitude_m")} | {"tbase_c": -7}
    rows = [{"id": "a", **PARIS}, {"id": 2, **PARIS, "sh_m2": 0}, no_place, {**PARIS, "rule_set": "2025-03-01"}]

    answer = call("POST", f"{RULES}/batch", json=rows).json()

    first, bad, third, fourth = answer["results"]
    single = call("POST", f"{RULES}/consumption", json=PARIS).json()
    del single["monthly_kwh"]
    assert first == {"id": "a", **single}
    assert (bad["id"], bad["row"], bad["errors"][0]["pointer"]) == (2, 2, "/sh_m2")
    assert third == call("POST", f"{RULES}/pcircem", json=no_place).json()
    assert fourth["rule_set"] == "3cl-2024"
    assert answer["summary"] == {"rows": 4, "succeeded": 3, "failed": 1}


def test_json_lines_batch_survives_a_broken_line(call):
    body = f"{json.dumps(PARIS)}\n{{broken\n\n{json.dumps(PARIS)}"
    response = call("POST", f"{RULES}/batch", data=body, headers={"Content-Type": "application/x-ndjson"})

    first, bad, third = map(json.loads, response.text.splitlines())
    assert first["caux_dist_ch_kwh"] == third["caux_dist_ch_kwh"] == PARIS_KWH
    assert (bad["row"], bad["errors"][0]["code"]) == (2, "invalid_json")


def test_csv_batch_answers_as_french_excel_wrote(call):
    body = (
        "Nom;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m\r\n"
        "Bâtiment Ç;120,0;2;radiateur;moyenne;420;75;35\r\n"
    )
    response = call("POST", f"{RULES}/batch", data=body.encode("cp1252"), headers={"Content-Type": "text/csv"})

    (row,) = csv.DictReader(io.StringIO(response.content.decode("cp1252")), delimiter=";")
    assert row["Nom"] == "Bâtiment Ç"
    assert row["caux_dist_ch_kwh"].startswith("306,339")


def test_dpe_check_gives_a_building_that_consumption_takes(call, operations):
    dpe = dict(examples(operations["/v1/dpe/check"]))["application/xml"]

    answer = call("POST", "/v1/dpe/check", files={"file": ("dpe.xml", dpe)}).json()

    assert (answer["verdict"], answer["caux_dist_ch_kwh"]) == ("agrees", PARIS_KWH)
    again = call("POST", f"/v1/rule-sets/{answer['rule_set']}/consumption", json=answer["installations"][0]["building"])
    assert again.json()["caux_dist_ch_kwh"] == answer["caux_dist_ch_kwh"]
