"""Runs cases/*.toml. docs/partners.md describes their format."""

import json
import tomllib
from decimal import Decimal
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "cases"
KEYS = {
    *("name", "method", "path", "headers", "body", "example", "set", "unset", "raw", "repeat", "encoding"),
    *("status", "code", "errors", "warnings", "exactly", "about", "within", "answer_headers"),
}


def load_cases(folder=CASES, keys=KEYS):
    for file in sorted(folder.glob("*.toml")):
        defaults = read(CASES / file.name).get("defaults", {})
        for case in read(file)["case"]:
            case = defaults | case
            assert case.keys() <= keys, f"{file.name}: unknown key in {case}"
            yield pytest.param(case, id=f"{file.stem}: {case.get('name') or case['example']}")


def read(file):
    return tomllib.loads(file.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def contract(call):
    return call("GET", "/openapi.json").json()


@pytest.mark.parametrize("case", list(load_cases()))
def test_case(case, call, contract):
    check(case, send(case, call, contract))


def send(case, call, contract):
    headers = {"Content-Type": "application/json", **case.get("headers", {})}
    return call(case.get("method", "POST"), case["path"], data=request_body(case, contract), headers=headers)


def request_body(case, contract):
    if "raw" in case:
        return (case["raw"] * case.get("repeat", 1)).encode(case.get("encoding", "utf-8"))
    body = case.get("body")
    if "example" in case:
        content = contract["paths"][case["path"].partition("?")[0]]["post"]["requestBody"]["content"]
        body = content["application/json"]["examples"][case["example"]]["value"]
    if isinstance(body, dict):
        body = {
            key: value for key, value in {**body, **case.get("set", {})}.items() if key not in case.get("unset", ())
        }
    return None if case.get("method") == "GET" else json.dumps(body).encode(case.get("encoding", "utf-8"))


def check(case, response):
    assert response.status_code == case.get("status", 422 if "errors" in case else 200), response.text
    answer = json.loads(response.content, parse_constant=refuse_constant)
    assert response.headers["X-Request-ID"]
    for name, part in case.get("answer_headers", {}).items():
        assert part in response.headers[name]
    (check_answer if response.ok else check_problem)(case, response, answer)


def refuse_constant(name):
    raise AssertionError(f"{name} is not JSON")


def check_answer(case, response, answer):
    assert response.headers["Content-Type"] == "application/json"
    for path, expected in case.get("exactly", {}).items():
        assert at(answer, path) == expected, path
    for path, printed in case.get("about", {}).items():
        half_a_digit = 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent
        tolerance = case["within"] * abs(float(printed)) if "within" in case else half_a_digit
        assert at(answer, path) == pytest.approx(float(printed), abs=tolerance), path
    assert warning_codes(answer) >= set(case.get("warnings", ()))


def check_problem(case, response, problem):
    assert response.headers["Content-Type"] == "application/problem+json"
    assert problem["status"] == response.status_code
    assert problem["title"]
    assert problem["detail"]
    assert problem["code"] == case.get("code", "invalid_input")
    assert set(pointers_and_codes(problem)) >= set(case.get("errors", ()))
    assert all(error["detail"] for error in problem.get("errors", ()))


def at(document, path):
    for key in path.split("/"):
        document = document[int(key)] if isinstance(document, list) else document[key]
    return document


def warning_codes(answer):
    return {warning["code"] for warning in answer.get("warnings", ())}


def pointers_and_codes(problem):
    return [f"{error['pointer']} {error['code']}" for error in problem.get("errors", ())]
