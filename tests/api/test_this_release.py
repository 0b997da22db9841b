"""What this release answers and a later one need not, which the conformance suite must therefore not pin.

cases/ has refusals that could be lifted, wording, and the values of provisional sets. Each file takes the defaults of
the suite's file of that name. `says` is a text in the answer, and `absent` lists keys that it does not have.
"""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
import requests

from tests.conformance.test_cases import KEYS, check, load_cases, pointers_and_codes, send, warning_codes
from tests.samples import PARIS, RULES

OWN_CASES = list(load_cases(Path(__file__).parent / "cases", KEYS | {"says", "absent"}))
WITH_CODES = [case for case in load_cases() if case.values[0].keys() & {"warnings", "errors", "code"}]


@pytest.fixture(scope="module")
def call(server):
    with requests.Session() as session:
        yield lambda method, path, **options: session.request(method, server.url + path, timeout=60, **options)


@pytest.fixture(scope="module")
def contract(call):
    return call("GET", "/openapi.json").json()


@pytest.mark.parametrize("case", OWN_CASES + WITH_CODES)
def test_a_case_gets_its_warnings_and_faults_and_no_others(case, call, contract):
    response = send(case, call, contract)

    check(case, response)
    answer = response.json()
    assert sorted(pointers_and_codes(answer)) == sorted(case.get("errors", ()))
    if "warnings" in case:
        assert warning_codes(answer) == set(case["warnings"])
    assert case.get("says", "") in json.dumps(answer, ensure_ascii=False)
    assert answer.keys().isdisjoint(case.get("absent", ()))


@pytest.fixture(scope="module")
def operations(contract):
    paths = contract["paths"].items()
    return {path.replace("{rule_set}", "3cl-2026"): methods["post"] for path, methods in paths if "post" in methods}


def examples(operation):
    for media, content in operation["requestBody"]["content"].items():
        for example in content.get("examples", {}).values():
            value = example["value"]
            yield media, (value if isinstance(value, str) else json.dumps(value)).encode()


def needed(operation):
    options = [option for option in operation.get("parameters", ()) if option["in"] == "query"]
    return "?" + "&".join(f"{option['name']}={option['example']}" for option in options if option.get("required"))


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
def test_a_chart_names_its_axes_and_the_system(call, operations, route):
    _, body = next(examples(operations[f"/v1/pumps/{route}"]))
    response = call("POST", f"/v1/pumps/{route}", data=body, headers={"Accept": "image/svg+xml"})

    assert response.headers["Content-Type"].startswith("image/svg+xml")
    assert {"Flow (m³/h)", "Head (m)", "System"} <= set(ElementTree.fromstring(response.content).itertext())


def test_a_batch_row_has_all_that_its_single_route_gives_but_the_months(post):
    no_place = PARIS | {"department": None, "altitude_m": None, "tbase_c": -7}

    with_a_place, without = post(f"{RULES}/batch", json=[PARIS, no_place]).json["results"]

    single = post(f"{RULES}/consumption", json=PARIS).json
    del single["monthly_kwh"]
    assert with_a_place == single
    assert without == post(f"{RULES}/pcircem", json=no_place).json
