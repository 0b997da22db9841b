"""Turns the schemas into the components of an OpenAPI document."""

import json
from collections.abc import Callable
from importlib.resources import files
from typing import Any

import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin

from circulator.core.names import PLAINEST_FORM
from circulator.schemas.fields import ParsedField, Several
from circulator.schemas.strict import StrictSchema

# Names that a generated client's language has taken.
_RENAMED = {"System": "SystemCurve", "Index": "ServiceIndex", "Period": "SchedulePeriod"}


def openapi_document(describe: Callable[[APISpec], None], title: str, version: str, **options: Any) -> dict[str, Any]:
    """`describe` adds the paths, in which it may name schemas."""
    plugin = MarshmallowPlugin(schema_name_resolver=_schema_name)
    spec = APISpec(title, version, "3.1.0", [plugin], **options)
    assert plugin.converter
    plugin.converter.add_attribute_function(_strict_field)  # type: ignore[no-untyped-call]
    describe(spec)
    document = spec.to_dict()
    for schema, name in ((key[0], name) for key, name in plugin.converter.refs.items()):
        if issubclass(schema, StrictSchema):
            document["components"]["schemas"][name]["additionalProperties"] = False
            if schema.__doc__:
                document["components"]["schemas"][name]["description"] = " ".join(schema.__doc__.split())
    glossary = yaml.safe_load((files("circulator.schemas") / "glossary.yaml").read_bytes())
    for component in document["components"]["schemas"].values():
        for name, member in component["properties"].items():
            _put_in_words(member, glossary.get(name, ""))
    return document


def _schema_name(schema: Any) -> str:
    name: str = getattr(schema, "__name__", type(schema).__name__)
    return _RENAMED.get(name, name)


def _put_in_words(member: dict[str, Any], meaning: str) -> None:
    words = [member.get("description", meaning)]
    if values := member.get("items", member).get("x-extensible-enum"):
        words.append(f"One of {', '.join(values)}. Later releases may add values.")
    # Under `default`, some generators would require the field, and others send it unasked.
    if "default" in member:
        member["x-default"] = member.pop("default")
        words.append(f"Default: {json.dumps(member['x-default'])}.")
    # Wrapped in `allOf` to carry its description, a reference would become a class of its own.
    member.update(member.pop("allOf", [{}])[0], description=" ".join(words).strip())


def _strict_field(self: Any, field: Any, **_: Any) -> dict[str, Any]:
    if not isinstance(field, Several):
        return dict(field.json_schema) if isinstance(field, ParsedField) else {}
    item = self.field2property(field.inner)
    return {**item, PLAINEST_FORM: True} if field.lone else {**field.json_schema, "items": item}
