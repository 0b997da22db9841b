import copy
import subprocess
import sys
from functools import reduce
from operator import getitem
from pathlib import Path

import jsonschema
import pytest
import yaml
from openapi_spec_validator import OpenAPIV31SpecValidator

from tests.samples import PARIS_KWH
from tools.compatibility import breaks
from tools.servers import ROOT

CONTRACT = yaml.load((ROOT / "openapi.yaml").read_bytes(), yaml.CSafeLoader)
DROP = object()


def test_the_contract_is_valid_openapi_3_1():
    assert list(OpenAPIV31SpecValidator(CONTRACT).iter_errors()) == []


def test_every_field_has_a_description():
    schemas = CONTRACT["components"]["schemas"]
    fields = [
        (name, key, member) for name, schema in schemas.items() for key, member in schema.get("properties", {}).items()
    ]
    assert [
        (name, key)
        for name, key, member in fields
        if member["description"].startswith(("One of", "Default")) or not member["description"]
    ] == []


def test_no_client_can_take_an_unset_field_for_zero_or_false():
    """A required field whose range leaves 0 out is safe, since the service refuses that 0."""
    for name, schema in CONTRACT["components"]["schemas"].items():
        for key, field in schema.get("properties", {}).items():
            assert "enum" not in field.get("items", field), (name, key)
            if field.get("type") in ("number", "integer", "boolean") and not field.get("x-nullable"):
                assert key in schema["required"], (name, key)
                if schema.get("additionalProperties") is False:
                    assert field.get("minimum", 0) > 0 or field["exclusiveMinimum"] >= 0, (name, key)


def test_no_client_can_take_an_unset_field_for_the_first_of_its_values():
    schemas = CONTRACT["components"]["schemas"]
    not_nullable = [
        (name, key)
        for name, schema in schemas.items()
        for key, field in schema.get("properties", {}).items()
        if "enum" in schemas.get(field.get("$ref", "").rpartition("/")[2], ()) and key not in schema.get("required", ())
    ]
    assert not_nullable == []


def test_every_json_answer_has_an_example_that_its_schema_admits():
    answers = {
        operation["operationId"]: operation["responses"]["200"]["content"].get("application/json", {})
        for path in CONTRACT["paths"].values()
        for operation in path.values()
    }
    for content in (answer for answer in answers.values() if "$ref" in answer.get("schema", ())):
        for example in content["examples"].values():
            jsonschema.validate(example["value"], content["schema"] | {"components": CONTRACT["components"]})
    assert answers["consumption"]["examples"]["house_in_paris"]["value"]["caux_dist_ch_kwh"] == PARIS_KWH


def test_every_route_is_in_the_contract(app):
    routes = {rule.rule.replace("<", "{").replace(">", "}") for rule in app.url_map.iter_rules()}
    assert (
        routes - {"/docs/", "/docs/{asset}", "/ui", "/ui/", "/ui/template.xlsx", "/ui/{name}"}
        == CONTRACT["paths"].keys()
    )


def test_the_contract_keeps_all_that_the_release_offered():
    released = yaml.load((ROOT / "tools" / "released-openapi.yaml").read_bytes(), yaml.CSafeLoader)
    assert breaks(released, CONTRACT) == []


def changed(path, value):
    contract = copy.deepcopy(CONTRACT)
    *parents, last = path.replace("#", "components schemas ").replace("@", "paths /v1/dpe/check post ").split()
    holder = reduce(getitem, parents, contract)
    if value is DROP:
        del holder[last]
    else:
        holder[last] = value
    return contract


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths /healthz", DROP),
        ("@operationId", "other"),
        ("@parameters", []),
        ("@requestBody content application/xml", DROP),
        ("@responses 413", DROP),
        ("@responses 200 headers X-Request-ID", DROP),
        ("#Building properties rat", DROP),
        ("#Building required", ["rat"]),
        ("#Building properties rat maximum", 0.9),
        ("#Building properties rat minimum", 0.1),
        ("#Building properties rat multipleOf", 0.1),
        ("#Building properties rat type", "integer"),
        ("#ClimateZone enum", ["H1a"]),
        ("#Building properties emitters maxItems", 5),
        ("#Emitter enum", ["floor"]),
        ("#DpeCheck properties verdict x-extensible-enum", ["agrees"]),
        ("@x-also-takes", DROP),
        ("#Building properties external_circulator x-default", False),
        ("#PcircemAnswer properties lem_m", DROP),
        ("#PcircemAnswer required", ["warnings"]),
        ("#PcircemAnswer properties pcircem_w type", ["number", "null"]),
        ("#FieldError properties pointer", DROP),
    ],
)
def test_the_comparison_finds_a_break(path, value):
    assert breaks(CONTRACT, changed(path, value))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths /v2", {}),
        ("#Building properties colour", {"type": "string"}),
        ("#Building properties rat maximum", 2),
        ("#Building properties rat description", "Other words."),
        ("#PcircemAnswer properties more", {"type": "number"}),
    ],
)
def test_the_comparison_allows_an_addition(path, value):
    assert breaks(CONTRACT, changed(path, value)) == []


@pytest.mark.slow
@pytest.mark.parametrize("phases", ["examples,fuzzing", "coverage"])
def test_schemathesis_finds_no_500_and_no_answer_outside_the_contract(server, tmp_path, phases):
    command = [
        Path(sys.executable).with_name("schemathesis"),
        "--config-file",
        Path(__file__).with_name("schemathesis.toml"),
    ]
    result = subprocess.run(
        [*command, "run", ROOT / "openapi.yaml", "--url", server.url, "--phases", phases],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=900,
    )

    assert result.returncode == 0, result.stdout + result.stderr
    assert f"Tested: {sum(map(len, CONTRACT['paths'].values()))}" in result.stdout


@pytest.mark.parametrize("route", ["batch", "compare"])
def test_the_contract_has_a_workbook_among_a_batchs_answers(route):
    answers = CONTRACT["paths"][f"/v1/rule-sets/{{rule_set}}/{route}"]["post"]["responses"]["200"]["content"]
    assert "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" in answers


def test_the_contract_has_the_refusal_of_a_long_get(server):
    path = "/v1/rule-sets/{rule_set}/lem"

    answer = server.get(f"{path.format(rule_set='current')}?emitters={'a' * 20_000}")

    assert answer.status_code == 414
    assert "414" in CONTRACT["paths"][path]["get"]["responses"]
