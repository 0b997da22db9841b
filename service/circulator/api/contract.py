"""Builds the OpenAPI 3.1 document from the operations and their schemas."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import yaml
from apispec import APISpec
from flask import Flask

from circulator import __version__
from circulator.api import example_answers, problems
from circulator.api.resource import BINARY_SCHEMA, Operation, Resource
from circulator.core.media import JSON
from circulator.core.names import PLAINEST_FORM
from circulator.schemas.answers import answer_schema
from circulator.schemas.openapi import openapi_document

_INTRODUCTION = """\
The heating circulator of a building: the regulatory calculation of 3CL-DPE 2021 §15.2, a check of real DPE files, \
batches, and the sizing of real pumps.

Numbers are never rounded, except in the examples here, and field names end in their unit. Every error is an RFC 9457 \
problem document. Later releases may add fields and codes to answers, so ignore those that you do not know. There is \
no authentication.

In a request, `null` and an empty list mean that a field is not given, and a lone value does for a list. Any body may \
be compressed with gzip. A field marked `x-plainest-form` also takes the forms that its description names.

With `Accept-Language: fr`, messages, explanations and charts are in French. Codes, pointers and names never change."""
_ERRORS = {
    400: "The body cannot be read.",
    404: "There is no such rule set. The detail lists the ids.",
    408: "The body stopped arriving.",
    413: "A limit is passed.",
    415: "This route does not take that format.",
    422: "The input is not valid. `errors` lists the faults.",
    503: "The server is busy, or has no room for temporary files. Retry-After gives the seconds to wait.",
}
_RULE_SET = {
    "name": "rule_set",
    "in": "path",
    "required": True,
    "description": "An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.",
    "schema": {"type": "string", "minLength": 1},
    "example": "3cl-2026",
}
_ACCESS: dict[str, Any] = {
    "servers": [{"url": "/", "description": "Wherever this contract is served."}],
    "security": [],
}
_SCHEMAS: dict[str, Any] = {
    "Upload": {
        "type": "object",
        "properties": {"file": {**BINARY_SCHEMA, "description": "As it is saved, or compressed with gzip."}},
        "required": ["file"],
    },
    "Uploads": {
        "type": "object",
        "properties": {"files": {"type": "array", "items": BINARY_SCHEMA, "description": "Any other name does too."}},
        "required": ["files"],
    },
    "DpeDocument": {
        "type": "object",
        "properties": {
            "dpe": {"type": "object", "additionalProperties": True, "description": "The tree of ADEME's DPEv2.6.xsd."}
        },
        "additionalProperties": True,
        PLAINEST_FORM: True,
    },
}
_REQUEST_ID = {"X-Request-ID": "The request's own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one."}
_LANGUAGE = {"Content-Language": "en, or fr where Accept-Language prefers it."}


def build_contract(resources: Sequence[Resource], sample: Flask) -> dict[str, Any]:
    """`sample` is the service that computes the example answers."""

    def describe(spec: APISpec) -> None:
        refusals = example_answers.refusals(sample)
        for name, schema in _SCHEMAS.items():
            spec.components.schema(name, schema)
        for status, description in _ERRORS.items():
            content = {problems.MEDIA_TYPE: {"schema": answer_schema(problems.Problem), "example": refusals[status]}}
            spec.components.response(f"Error{status}", {"description": description, "content": content})
        for resource in resources:
            spec.tag({"name": resource.name, "description": resource.description})
            for operation in resource.operations:
                described = _describe(operation, resource.name, example_answers.answers_to(operation, sample))
                spec.path(operation.path, operations={operation.method.lower(): described})

    document = openapi_document(describe, "circulator", __version__, info={"description": _INTRODUCTION}, **_ACCESS)
    _add_query_fields(document, resources)
    # Through JSON, so that only plain values remain and YAML writes no anchors.
    plain: dict[str, Any] = json.loads(json.dumps({"openapi": document.pop("openapi"), **document}))
    return plain


def _add_query_fields(document: dict[str, Any], resources: Sequence[Resource]) -> None:
    """A GET takes as parameters the fields that the POST's schema describes."""
    parameters = document["components"].setdefault("parameters", {})
    for operation in (each for resource in resources for each in resource.operations):
        if not operation.query_fields:
            continue
        model, example = operation.query_fields.__name__, next(iter(operation.examples[JSON].values()))
        for name, field in document["components"]["schemas"][model]["properties"].items():
            schema = {key: value for key, value in field.items() if key != "description"}
            if isinstance(schema.get("type"), list):
                schema["type"] = schema["type"][0]  # A query has no null.
            parameter = {"name": name, "in": "query", "description": field["description"], "schema": schema}
            parameters[f"{model}.{name}"] = parameter | ({"example": example[name]} if name in example else {})
            reference = {"$ref": f"#/components/parameters/{model}.{name}"}
            document["paths"][operation.path]["get"]["parameters"].append(reference)


class _Dumper(yaml.SafeDumper):
    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> yaml.SequenceNode:
        """A row of figures stays on one line."""
        return super().represent_sequence(tag, sequence, all(isinstance(each, int | float) for each in sequence))


def to_yaml(contract: Mapping[str, Any]) -> str:
    heading = "# Generated from the schemas by `make openapi`.\n"
    return heading + yaml.dump(contract, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120)


def _describe(operation: Operation, tag: str, answers: Mapping[str, Any]) -> dict[str, Any]:
    has_rule_set = "{rule_set}" in operation.path
    errors = {*operation.more_errors, *([404] if has_rule_set else ())}
    errors.update((400, 408, 413, 415, 422, 503) if operation.takes else ())
    headers = {**_REQUEST_ID, **(_LANGUAGE if operation.path.startswith("/v1/") else {}), **operation.headers}
    described = {
        "operationId": operation.name,
        "tags": [tag],
        "summary": operation.summary,
        "description": operation.description,
        "parameters": [
            *([dict(_RULE_SET)] if has_rule_set else ()),
            *(
                {"name": each.name, "in": "query", "description": each.description, "schema": dict(each.json_schema)}
                | ({"required": True, "example": each.example} if each.example else {})
                for each in operation.options
            ),
        ],
        "requestBody": operation.takes and {"required": True, "content": _content(operation.takes, operation.examples)},
        "x-also-takes": operation.also_takes,
        "responses": {
            "200": {
                "description": "The answer.",
                "headers": {
                    name: {"description": text, "schema": {"type": "string"}} for name, text in headers.items()
                },
                "content": _content(operation.gives, answers),
            },
            **{str(status): f"Error{status}" for status in sorted(errors)},
        },
    }
    return {key: value for key, value in described.items() if value}


def _content(schemas: Mapping[str, Any], examples: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    content: dict[str, Any] = {media: {"schema": schema} for media, schema in schemas.items()}
    for media, bodies in examples.items():
        content[media]["examples"] = {title: {"value": body} for title, body in bodies.items()}
    return content
