"""Lists what a new OpenAPI contract drops or narrows of a released one.

Usage: python -m tools.compatibility RELEASED NEW
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

_Json = dict[str, Any]
_LOWER_LIMITS = ("minimum", "exclusiveMinimum", "minLength", "minItems")
_UPPER_LIMITS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems")
_WORDS_ONLY = {"description", "title", "example", "examples", "x-plainest-form", "x-nullable"}
_COMPARED = {"type", "enum", "properties", "required", "items", "additionalProperties", *_LOWER_LIMITS, *_UPPER_LIMITS}


def breaks(released: _Json, new: _Json) -> list[str]:
    before = _inlined(released["paths"], released)
    after = _inlined(new["paths"], new)
    return [
        f"{method.upper()} {path}: {found}"
        for path, operations in before.items()
        for method, operation in operations.items()
        for found in _operation(operation, after.get(path, {}).get(method))
    ]


def _inlined(node: Any, contract: _Json) -> Any:
    if isinstance(node, list):
        return [_inlined(item, contract) for item in node]
    if not isinstance(node, dict):
        return node
    if node.get("oneOf", [])[1:] == [{"type": "null"}]:
        beside = {key: value for key, value in node.items() if key != "oneOf"}
        member = _inlined({**node["oneOf"][0], **beside}, contract)
        return {**member, "type": [member["type"], "null"]}
    if "$ref" not in node:
        if len(node.get("allOf", ())) == 1:
            return _inlined({**node["allOf"][0], **{key: node[key] for key in node.keys() - {"allOf"}}}, contract)
        return {key.replace("x-default", "default"): _inlined(value, contract) for key, value in node.items()}
    _, components, kind, name = node["$ref"].split("/")
    beside = {key: value for key, value in node.items() if key != "$ref"}
    return _inlined({**contract[components][kind][name], **beside}, contract)


def _dropped(old: Any, new: Any, where: str) -> Iterator[str]:
    return (f"{where} {name} is dropped" for name in old if name not in new)


def _operation(old: _Json, new: _Json | None) -> Iterator[str]:
    if new is None:
        yield "the operation is dropped"
        return
    if old["operationId"] != new["operationId"]:
        yield "its operationId changes, and generated clients with it"
    before, after = ({parameter["name"]: parameter for parameter in side.get("parameters", ())} for side in (old, new))
    yield from _dropped(before, after, "parameter")
    for name, parameter in after.items():
        if parameter.get("required") and not before.get(name, {}).get("required"):
            yield f"parameter {name} becomes required"
        if name in before:
            yield from _request(before[name]["schema"], parameter["schema"], f"parameter {name}")
    if "requestBody" in new and "requestBody" not in old:
        yield "a body becomes required"
    listed = {
        media: content
        for media, content in old.get("requestBody", {}).get("content", {}).items()
        if media not in new.get("x-also-takes", ())
    }
    yield from _dropped(
        old.get("x-also-takes", ()),
        [*new.get("x-also-takes", ()), *new.get("requestBody", {}).get("content", ())],
        "request",
    )
    yield from _content({"content": listed}, new.get("requestBody", {}), "request", _request)
    yield from _dropped(old["responses"], new["responses"], "status")
    for status in old["responses"].keys() & new["responses"].keys():
        before = old["responses"][status]
        after = new["responses"][status]
        yield from _dropped(before.get("headers", ()), after.get("headers", ()), f"answer {status} header")
        yield from _content(before, after, f"answer {status}", _answer)


def _content(old: _Json, new: _Json, where: str, compare: Any) -> Iterator[str]:
    before = old.get("content", {})
    after = new.get("content", {})
    yield from _dropped(before, after, where)
    for media in before.keys() & after.keys():
        yield from compare(before[media]["schema"], after[media]["schema"], f"{where} {media} ")


def _types(schema: _Json) -> set[str]:
    named = schema.get("type", ["null", "boolean", "number", "string", "array", "object"])
    types = {named} if isinstance(named, str) else set(named)
    return types | {"integer"} if "number" in types else types


def _members(old: _Json, new: _Json, where: str, compare: Any) -> Iterator[str]:
    before = old.get("properties", {})
    after = new.get("properties", {})
    yield from _dropped(before, after, f"{where}: field")
    for name in before.keys() & after.keys():
        yield from compare(before[name], after[name], f"{where}/{name}")
    for keyword in ("items", "additionalProperties"):
        inner = old.get(keyword, {}), new.get(keyword, {})
        if any(inner) and all(isinstance(branch, dict) for branch in inner):
            yield from compare(*inner, f"{where}/*")
    values, kept = (side.get("enum") or side.get("x-extensible-enum") for side in (old, new))
    if kept:
        yield from _dropped(values or (), kept, f"{where}: value")


def _request(old: _Json, new: _Json, where: str) -> Iterator[str]:
    """All that the old schema took, the new one must take."""
    if new.get("x-plainest-form") and not old.get("x-plainest-form"):
        return  # The contract no longer shows the other forms. tests/compatibility guards them.
    if "anyOf" in old or "anyOf" in new:
        for index, form in enumerate(old.get("anyOf", [old])):
            if all(any(_request(form, other, where)) for other in new.get("anyOf", [new])):
                yield f"{where}: form {index + 1} is dropped or narrowed"
        return
    yield from _dropped(sorted(_types(old)), _types(new), f"{where}: type")
    if "enum" in new and "enum" not in old:
        yield f"{where}: only some values are now taken"
    for name in set(new.get("required", ())) - set(old.get("required", ())):
        yield f"{where}: field {name} becomes required"
    if new.get("additionalProperties") is False and old.get("additionalProperties") is not False:
        yield f"{where}: other fields are now refused"
    for sign, keywords in ((1, _LOWER_LIMITS), (-1, _UPPER_LIMITS)):
        for keyword in (keyword for keyword in keywords if keyword in new):
            # An inclusive limit takes all that the same exclusive one took.
            limit = old.get(keyword, old.get(f"exclusive{keyword.capitalize()}"))
            if limit is None or sign * new[keyword] > sign * limit:
                yield f"{where}: {keyword} narrows to {new[keyword]}"
    # A pattern, a default or a keyword that is not known here cannot be shown to be harmless.
    for keyword in (new.keys() | old.keys() & {"default"}) - _COMPARED - _WORDS_ONLY:
        if old.get(keyword) != new.get(keyword) and (keyword != "default" or keyword in old):
            yield f"{where}: {keyword} changes"
    yield from _members(old, new, where, _request)


def _answer(old: _Json, new: _Json, where: str) -> Iterator[str]:
    """All that a client could count on, it still can. Fields and enum values may be added."""
    if "anyOf" in old or "anyOf" in new:
        for index, form in enumerate(new.get("anyOf", [new])):
            if all(any(_answer(other, form, where)) for other in old.get("anyOf", [old])):
                yield f"{where}: form {index + 1} is new, or has lost something"
        return
    for name in sorted(_types(new) - _types(old)):
        yield f"{where}: may now be {name}"
    for name in set(old.get("required", ())) - set(new.get("required", ())):
        yield f"{where}: field {name} is no longer always there"
    yield from _members(old, _as_written(new), where, _answer)


def _as_written(schema: _Json) -> _Json:
    """Only a request's objects are closed. An answer that holds one leaves its unset fields out, and writes no null."""
    if schema.get("additionalProperties") is not False:
        return schema
    members = schema["properties"]
    return {
        **schema,
        "properties": {
            name: {**member, "type": _types(member) - {"null"}} if "type" in member else member
            for name, member in members.items()
        },
    }


def main(paths: list[str]) -> int:
    if len(paths) != 2:
        sys.exit(__doc__)
    found = breaks(*(yaml.safe_load(Path(path).read_bytes()) for path in paths))
    print("\n".join(found) or "The contract keeps all that the released one offered.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
