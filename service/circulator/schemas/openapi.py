"""Turns the schemas into the components of an OpenAPI document."""

from collections.abc import Callable
from typing import Any

from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin

from circulator.schemas.fields import ParsedField, Several
from circulator.schemas.strict import StrictSchema


def openapi_document(describe: Callable[[APISpec], None], title: str, version: str, **options: Any) -> dict[str, Any]:
    """`describe` adds the paths, in which it may name schemas."""
    plugin = MarshmallowPlugin(schema_name_resolver=lambda schema: getattr(schema, "__name__", type(schema).__name__))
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
    return document


def _strict_field(self: Any, field: Any, **_: Any) -> dict[str, Any]:
    if not isinstance(field, Several):
        return dict(field.json_schema) if isinstance(field, ParsedField) else {}
    item = self.field2property(field.inner)
    array = {**field.json_schema, "items": item}
    return {"anyOf": [item, array]} if field.lone else array
