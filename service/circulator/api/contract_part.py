"""The part of the contract that some tags need, so that a generated client has only what its author calls."""

from collections.abc import Collection, Iterator
from typing import Any


def part_of(contract: dict[str, Any], tags: Collection[str]) -> dict[str, Any]:
    """Return the operations of those tags, with the components that they lead to."""
    paths = {}
    for path, operations in contract["paths"].items():
        tagged = {method: operation for method, operation in operations.items() if operation["tags"][0] in tags}
        if tagged:
            paths[path] = tagged
    used = _components_used(paths, contract["components"])
    components = {
        kind: kept
        for kind, by_name in contract["components"].items()
        if (kept := {name: component for name, component in by_name.items() if (kind, name) in used})
    }
    described_tags = [tag for tag in contract["tags"] if tag["name"] in tags]
    return {**contract, "tags": described_tags, "paths": paths, "components": components}


def _components_used(paths: dict[str, Any], components: dict[str, Any]) -> set[tuple[str, str]]:
    """Return the kind and the name of each component that the paths refer to, themselves or through others."""
    used: set[tuple[str, str]] = set()
    waiting = list(_references(paths))
    while waiting:
        kind, name = waiting.pop().removeprefix("#/components/").split("/")
        if (kind, name) not in used:
            used.add((kind, name))
            waiting += _references(components[kind][name])
    return used


def _references(node: object) -> Iterator[str]:
    if isinstance(node, dict):
        if "$ref" in node:
            yield node["$ref"]
        yield from _references(list(node.values()))
    elif isinstance(node, list):
        for item in node:
            yield from _references(item)
