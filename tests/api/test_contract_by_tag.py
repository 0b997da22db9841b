"""The contract of some tags alone."""

import json

import pytest
import yaml
from openapi_spec_validator import OpenAPIV31SpecValidator

from circulator.cli import main
from tests.samples import faults


@pytest.fixture(scope="module")
def get(app):
    return lambda path: app.test_client().get(path, buffered=True)


def tags_of(contract):
    return {tag for path in contract["paths"].values() for operation in path.values() for tag in operation["tags"]}


def test_the_regulation_has_its_own_routes_and_no_pump(get):
    contract = get("/openapi.json?tag=regulation").json

    assert list(OpenAPIV31SpecValidator(contract).iter_errors()) == []
    assert tags_of(contract) == {"regulation"}
    assert [tag["name"] for tag in contract["tags"]] == ["regulation"]
    assert "Building" in contract["components"]["schemas"]
    assert "Pump" not in contract["components"]["schemas"]


def test_each_tag_has_the_components_that_it_refers_to_and_no_other(get):
    for tag in tags_of(get("/openapi.json").json):
        contract = get(f"/openapi.json?tag={tag}").json

        references = {text for text in json.dumps(contract).split('"') if text.startswith("#/components/")}
        components = contract["components"]
        assert references == {f"#/components/{kind}/{name}" for kind in components for name in components[kind]}, tag


def test_a_part_says_of_its_routes_what_the_whole_does(get):
    whole = get("/openapi.json").json
    part = yaml.load(get("/openapi.yaml?tag=batch&tag=rule-sets").data, yaml.CSafeLoader)

    assert tags_of(part) == {"batch", "rule-sets"}
    assert part["paths"].items() <= whole["paths"].items()
    assert part["components"]["schemas"].items() <= whole["components"]["schemas"].items()


def test_an_unknown_tag_is_refused_with_the_known_ones(get):
    refused = get("/openapi.yaml?tag=regulation&tag=regulations")
    assert faults(refused) == ["?tag unknown_value"]
    assert "regulation, rule-sets, batch" in refused.json["errors"][0]["detail"]


@pytest.mark.parametrize("query", ["tag=", "v=3"])
def test_an_empty_tag_or_another_query_gives_the_whole(get, query):
    assert get(f"/openapi.json?{query}").json == get("/openapi.json").json


@pytest.mark.slow
def test_the_command_prints_what_the_route_gives(get, capfd):
    assert main(["openapi", "--tag", "economics"]) == 0
    assert capfd.readouterr().out == get("/openapi.yaml?tag=economics").text


def test_the_command_refuses_an_unknown_tag(capfd):
    assert main(["openapi", "--tag", "pump"]) == 2
    assert capfd.readouterr().err.startswith("circulator: --tag: Each must be one of regulation")
