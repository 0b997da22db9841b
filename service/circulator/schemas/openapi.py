"""Turns the schemas into the components of an OpenAPI document."""

import json
from collections.abc import Callable
from dataclasses import MISSING
from importlib.resources import files
from typing import Any

import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin

from circulator.core.field_specs import FieldSpec
from circulator.core.fields import Field, Several
from circulator.core.names import PLAINEST_FORM
from circulator.core.schema import InputSchema

# The language of some generated client has already taken these names.
_RENAMED = {"System": "SystemCurve", "Index": "ServiceIndex", "Period": "SchedulePeriod"}
# A list of values is named after its field, but these were released under another name.
_RELEASED_ENUM_NAMES = {
    "emitters": "Emitter",
    "zone": "ClimateZone",
    "system": "HotWaterSystem",
    "generator": "GeneratorKind",
    "kind": "SurfaceKind",
    "material": "PipeMaterial",
    "mode": "ControlMode",
    "by": "Ranking",
    "follows": "StagingTarget",
    "modes": "ComparedMode",
}


def openapi_document(describe: Callable[[APISpec], None], title: str, version: str, **options: Any) -> dict[str, Any]:
    """Build an OpenAPI document. `describe` adds the paths, in which it may name schemas."""
    plugin = MarshmallowPlugin(schema_name_resolver=_schema_name)
    spec = APISpec(title, version, "3.1.0", [plugin], **options)
    assert plugin.converter
    plugin.converter.add_attribute_function(_describe_field)  # type: ignore[no-untyped-call]
    describe(spec)
    document = spec.to_dict()
    components = document["components"]["schemas"]
    for (schema, *_), name in plugin.converter.refs.items():
        if issubclass(schema, InputSchema):
            _describe_input(components[name], schema)
    glossary = yaml.safe_load((files("circulator.schemas") / "glossary.yaml").read_bytes())
    for owner, component in list(components.items()):
        is_request = component.get("additionalProperties") is False
        for name, member in component["properties"].items():
            _put_in_words(member, glossary.get(name, ""))
            is_required = name in component.get("required", ())
            is_an_enum = "enum" in member
            _name_the_enum(member.get("items", member), name, owner, components)
            _let_it_be_unset(member, is_an_enum=is_an_enum, is_required=is_required, is_request=is_request)
    return document


def _describe_input(component: dict[str, Any], schema: type[InputSchema]) -> None:
    component["additionalProperties"] = False
    about = schema.__doc__ or schema.model.__doc__
    # A dataclass without a docstring is given its signature as one.
    if not about.startswith(f"{schema.model.__name__}("):
        component["description"] = " ".join(about.split())


def _name_the_enum(member: dict[str, Any], field: str, owner: str, components: dict[str, Any]) -> None:
    """Make a component of a field's list of values. C#'s default generator throws on an optional one with no name."""
    if "enum" not in member:
        return
    listed = {"type": member.pop("type"), "enum": member.pop("enum")}
    after_the_field = field.title().replace("_", "")
    name = _RELEASED_ENUM_NAMES.get(field, after_the_field)
    is_taken = components.get(name, listed) != listed
    if is_taken:
        name = owner + after_the_field
    components[name] = listed
    member["$ref"] = f"#/components/schemas/{name}"


def _let_it_be_unset(member: dict[str, Any], is_an_enum: bool, is_required: bool, is_request: bool) -> None:
    """Make a field nullable where it may be left out.

    In C#, a field that is not nullable is 0, false or its first value until it is set, and nobody can tell.
    """
    if is_an_enum and is_request and not is_required:
        member["oneOf"] = [{"$ref": member.pop("$ref")}, {"type": "null"}]
    if member.get("type") not in ("number", "integer", "boolean"):
        return
    if is_request and not is_required:
        member["type"] = [member["type"], "null"]
    elif not is_required or (is_request and member.get("minimum", 1) <= 0):
        # Such a field is never null, so only the generators are told.
        member["x-nullable"] = True


def _schema_name(schema: Any) -> str:
    name: str = getattr(schema, "__name__", type(schema).__name__)
    return _RENAMED.get(name, name)


def _put_in_words(member: dict[str, Any], meaning: str) -> None:
    words = [member.get("description", meaning)]
    if values := member.get("items", member).get("x-extensible-enum"):
        words.append(f"One of {', '.join(values)}. Later releases may add values.")
    if units := member.pop("x-units", None):
        words.append(f"Also takes a text with its unit: {', '.join(units)}.")
    # Under `default`, some generators would require the field, and others send it unasked.
    if "default" in member:
        member["x-default"] = member.pop("default")
        words.append(f"Default: {json.dumps(member['x-default'])}.")
    # Wrapped in `allOf` to carry its description, a reference would become a class of its own.
    member.update(member.pop("allOf", [{}])[0], description=" ".join(words).strip())


def _describe_field(self: object, field: Field, ret: dict[str, Any]) -> dict[str, Any]:
    """Complete `ret`, which apispec has made of a field's class and validators."""
    spec: FieldSpec | None = field.metadata.get("spec")
    if not spec:
        return {}
    bounds = spec.bounds
    if spec.several and spec.keeps_lone_item:
        ret.update(ret.pop("items"), **{PLAINEST_FORM: True})
    elif spec.several and bounds:
        ret.update(minItems=bounds.lowest, maxItems=bounds.highest)
    else:
        ret.update(plain_schema(spec))
    if not isinstance(field.parent, Several):
        if spec.description:
            ret["description"] = spec.description
        if spec.units:
            ret[PLAINEST_FORM] = True
            ret["x-units"] = list(spec.units.worth)
        if spec.default not in (MISSING, None, ()):
            ret["default"] = spec.default
    return {}


def plain_schema(spec: FieldSpec) -> dict[str, object]:
    """Return the JSON Schema of a name, a number or a text."""
    if spec.names:
        return spec.names.json_schema()
    if spec.kind is str:
        return {"pattern": r"^[^\x00-\x1f\x7f]*$"} if spec.bounds else {"type": "string", PLAINEST_FORM: True}
    if spec.is_number and (bounds := spec.bounds):
        lowest = "exclusiveMinimum" if bounds.excludes_lowest else "minimum"
        return {"type": "integer" if bounds.whole else "number", lowest: bounds.lowest, "maximum": bounds.highest}
    return {}
