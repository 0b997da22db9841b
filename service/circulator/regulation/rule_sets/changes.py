"""What one rule set changes of another."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypedDict

from circulator.core import translated
from circulator.regulation.rule_sets.rule_set import RuleSet


class Change(TypedDict):
    name: Annotated[str, "A constant, `sh_definition`, or a table and its row, such as `tbase.H1a.below_400`."]
    before: Annotated[Any, "A number, a text or an array. null where the earlier set has no such value."]
    after: Annotated[Any, "Likewise, in this set."]
    unit: Annotated[str, "Of both values. `1` for a pure number, and empty for a text."]
    section: Annotated[str, "Where the new value stands in the law."]


def changes(earlier: RuleSet, later: RuleSet) -> list[Change]:
    old, new = dict(_values(earlier)), dict(_values(later))
    found = []
    for name, (_, unit, section) in (old | new).items():
        before, after = (each[name][0] if name in each else None for each in (old, new))
        if before != after:
            found.append(Change(name=name, before=before, after=after, unit=unit, section=translated(section)))
    return found


def _values(rule_set: RuleSet) -> Iterator[tuple[str, tuple[object, str, str]]]:
    yield "sh_definition", (rule_set.sh_definition, "", rule_set.legal_text)
    for name, constant in rule_set.constants.items():
        yield name, (constant.value, constant.unit, constant.section)
    for name, table in rule_set.tables.items():
        for path, value in _cells(name, table.rows):
            # The departments of a zone may be listed in any order.
            yield path, (sorted(value) if name == "departments" else value, table.unit, table.section)


def _cells(path: str, rows: object) -> Iterator[tuple[str, Any]]:
    if isinstance(rows, Mapping):
        for key, inner in rows.items():
            yield from _cells(f"{path}.{key}", inner)
    else:
        yield path, rows
