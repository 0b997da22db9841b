"""What one rule set changes of another."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, NamedTuple, TypedDict

from circulator.core import translated
from circulator.regulation.rule_sets.rule_set import RuleSet


class Change(TypedDict):
    name: Annotated[str, "A constant, `sh_definition`, or a table and its row, such as `tbase.H1a.below_400`."]
    before: Annotated[Any, "A number, a text or an array. null where the earlier set has no such value."]
    after: Annotated[Any, "Likewise, in this set."]
    unit: Annotated[str, "Of both values. `1` for a pure number, and empty for a text."]
    section: Annotated[str, "Where the new value stands in the law."]


class _CitedValue(NamedTuple):
    value: object
    unit: str
    section: str


def changes(earlier: RuleSet, later: RuleSet) -> list[Change]:
    old = dict(_values(earlier))
    new = dict(_values(later))
    found = []
    for name, cited in (old | new).items():
        before = old[name].value if name in old else None
        after = new[name].value if name in new else None
        if before != after:
            section = translated(cited.section)
            found.append(Change(name=name, before=before, after=after, unit=cited.unit, section=section))
    return found


def _values(rule_set: RuleSet) -> Iterator[tuple[str, _CitedValue]]:
    yield "sh_definition", _CitedValue(rule_set.sh_definition, "", rule_set.legal_text)
    for name, constant in rule_set.constants.items():
        yield name, _CitedValue(constant.value, constant.unit, constant.section)
    for name, table in rule_set.tables.items():
        for path, value in _cells(name, table.rows):
            # The departments of a zone may be listed in any order.
            comparable = sorted(value) if name == "departments" else value
            yield path, _CitedValue(comparable, table.unit, table.section)


def _cells(path: str, rows: object) -> Iterator[tuple[str, Any]]:
    if isinstance(rows, Mapping):
        for key, inner in rows.items():
            yield from _cells(f"{path}.{key}", inner)
    else:
        yield path, rows
