"""Builds the OpenAPI 3.1 document from the operations and their schemas."""

import json
from collections.abc import Mapping, Sequence
from importlib.resources import files
from typing import Any

import yaml
from apispec import APISpec
from flask import Flask

from circulator import __version__
from circulator.api import example_answers, problems
from circulator.api.query import Option
from circulator.api.resource import Endpoint, Resource
from circulator.files.media import JSON
from circulator.schemas.answers import answer_schema
from circulator.schemas.openapi import openapi_document

_FIXED = yaml.safe_load((files("circulator.api") / "contract.yaml").read_bytes())
# The service answers 414 to a query that is too long, and the shipped nginx 400.
_ERRORS_OF_A_QUERY = (400, 414)
_ERRORS_OF_A_BODY = (400, 408, 413, 415, 422, 503)


def build_contract(resources: Sequence[Resource], sample: Flask) -> dict[str, Any]:
    """Build the OpenAPI document. `sample` is the service that computes the example answers."""

    def describe(spec: APISpec) -> None:
        refusals = example_answers.refusals(sample)
        for name, schema in _FIXED["schemas"].items():
            spec.components.schema(name, schema)
        for status, description in _FIXED["errors"].items():
            content = {problems.MEDIA_TYPE: {"schema": answer_schema(problems.Problem), "example": refusals[status]}}
            spec.components.response(f"Error{status}", {"description": description, "content": content})
        for resource in resources:
            spec.tag({"name": resource.name, "description": resource.description})
            for endpoint in resource.endpoints:
                described = _describe(endpoint, resource.name, example_answers.answers_to(endpoint, sample))
                spec.path(endpoint.path, operations={endpoint.method.lower(): described})

    document = openapi_document(describe, "circulator", __version__, **_FIXED["top"])
    _add_query_fields(document, resources)
    # A trip through JSON leaves only plain values, so YAML writes no anchors.
    plain: dict[str, Any] = json.loads(json.dumps({"openapi": document.pop("openapi"), **document}))
    return plain


def _add_query_fields(document: dict[str, Any], resources: Sequence[Resource]) -> None:
    """Give each GET, as its parameters, the fields that the schema of its POST describes."""
    parameters = document["components"].setdefault("parameters", {})
    for endpoint in (endpoint for resource in resources for endpoint in resource.endpoints):
        if not endpoint.query_fields:
            continue
        model = endpoint.query_fields.__name__
        example = next(iter(endpoint.examples[JSON].values()))
        for name, field in document["components"]["schemas"][model]["properties"].items():
            schema = {key: value for key, value in field.items() if key != "description"}
            # A query has no null, which comes second in either form.
            if isinstance(schema.get("type"), list):
                schema["type"] = schema["type"][0]
            elif "oneOf" in schema:
                schema.update(schema.pop("oneOf")[0])
            parameters[f"{model}.{name}"] = _parameter(name, field["description"], schema, example.get(name))
            reference = {"$ref": f"#/components/parameters/{model}.{name}"}
            document["paths"][endpoint.path]["get"]["parameters"].append(reference)


class _Dumper(yaml.SafeDumper):
    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> yaml.SequenceNode:
        """Keep a list of figures on one line."""
        return super().represent_sequence(tag, sequence, all(isinstance(item, int | float) for item in sequence))


def to_yaml(contract: Mapping[str, object]) -> str:
    heading = "# Generated from the schemas by `make openapi`.\n"
    return heading + yaml.dump(contract, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120)


def _describe(endpoint: Endpoint, tag: str, answers: Mapping[str, Any]) -> dict[str, Any]:
    has_rule_set = "{rule_set}" in endpoint.path
    errors = set(endpoint.more_errors)
    parameters = [_option(option) for option in endpoint.options]
    if has_rule_set:
        errors.add(404)
        parameters.insert(0, dict(_FIXED["rule_set"]))
    if endpoint.options or endpoint.query_fields:
        errors.update(_ERRORS_OF_A_QUERY)
    body = None
    if endpoint.takes:
        errors.update(_ERRORS_OF_A_BODY)
        body = {"required": True, "content": _content(endpoint.takes, endpoint.examples)}
    success = {
        "description": "The answer.",
        "headers": _headers(endpoint),
        "content": _content(endpoint.gives, answers),
    }
    described = {
        "operationId": endpoint.name,
        "tags": [tag],
        "summary": endpoint.summary,
        "description": endpoint.description,
        "parameters": parameters,
        "requestBody": body,
        "x-also-takes": endpoint.also_takes,
        "responses": {"200": success, **{str(status): f"Error{status}" for status in sorted(errors)}},
    }
    return {key: value for key, value in described.items() if value}


def _headers(endpoint: Endpoint) -> dict[str, Any]:
    language = _FIXED["language"] if endpoint.path.startswith("/v1/") else {}
    headers = {**_FIXED["request_id"], **language, **endpoint.headers}
    return {name: {"description": text, "schema": {"type": "string"}} for name, text in headers.items()}


def _parameter(name: str, description: str, schema: Mapping[str, object], example: object) -> dict[str, Any]:
    """Describe a parameter of the query.

    Postman sends every parameter, and makes up a value unless it has examples, even an empty set of them.
    """
    parameter = {"name": name, "in": "query", "description": description, "schema": dict(schema)}
    example = schema.get("default") if example is None else example
    return parameter | ({"examples": {}} if example is None else {"example": example})


def _option(option: Option) -> dict[str, Any]:
    parameter = _parameter(option.name, option.description, option.json_schema, option.example)
    return parameter | {"required": True} if option.example else parameter


def _content(schemas: Mapping[str, object], examples: Mapping[str, Mapping[str, object]]) -> dict[str, Any]:
    content: dict[str, Any] = {media: {"schema": schema} for media, schema in schemas.items()}
    for media, bodies in examples.items():
        content[media]["examples"] = {title: {"value": body} for title, body in bodies.items()}
    return content
