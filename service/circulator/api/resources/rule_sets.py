"""The catalogue of rule sets."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, TypedDict

from flask import Request, Response, request

from circulator.api.observability import note_rule_set
from circulator.api.problems import ProblemError
from circulator.api.query import Option, read_options
from circulator.api.resource import Endpoint, Resource, json_response
from circulator.core import Notice, translated
from circulator.files.media import JSON
from circulator.regulation import Catalogue, RuleSet, UnknownRuleSetError
from circulator.regulation.rule_sets.changes import Change, changes
from circulator.regulation.rule_sets.rule_set import Constant, Table
from circulator.schemas.answers import answer_schema


class RuleSetSummary(TypedDict):
    id: str
    valid_from: Annotated[str, "The first day, as YYYY-MM-DD."]
    valid_to: Annotated[str | None, "The last day. null: it serves whenever no later set does."]
    status: Annotated[str, "final, provisional or draft. A draft is chosen by id only."]
    legal_text: str
    sh_definition: Annotated[str, "The area that sh_m2 stands for."]


class RuleSetList(TypedDict):
    rule_sets: list[RuleSetSummary]
    current: Annotated[str | None, "The id of the set in force today, in France."]


class RuleSetDetail(RuleSetSummary):
    rule_set: str
    constants: dict[str, Constant]
    tables: dict[str, Table]
    warnings: list[Notice]


class RuleSetChanges(TypedDict):
    rule_set: str
    since: Annotated[str | None, "The id of the set that it is compared with. null for the first set."]
    changes: Annotated[list[Change], "Each value that differs."]
    warnings: list[Notice]


_SINCE = Option("since", "An id, a date or `current`. The set before this one when left out.", {"type": "string"})


def resolve(catalogue: Catalogue, reference: str, request: Request) -> RuleSet:
    try:
        rule_set = catalogue.resolve(reference)
    except UnknownRuleSetError as error:
        raise ProblemError(404, "unknown_rule_set", str(error)) from None
    note_rule_set(request.environ, rule_set.id)
    return rule_set


def _summary(rule_set: RuleSet) -> RuleSetSummary:
    return RuleSetSummary(
        id=rule_set.id,
        valid_from=rule_set.valid_from.isoformat(),
        valid_to=rule_set.valid_to.isoformat() if rule_set.valid_to else None,
        status=rule_set.status,
        legal_text=translated(rule_set.legal_text),
        sh_definition=rule_set.sh_definition,
    )


def _cited(entries: Mapping[str, Constant | Table]) -> dict[str, Constant | Table]:
    return {name: replace(entry, section=translated(entry.section)) for name, entry in entries.items()}


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("rule-sets", "The dated versions of the regulation, with every value and its source.")

    listing = Endpoint(
        path="/v1/rule-sets",
        name="list_rule_sets",
        summary="The rule sets, oldest first",
        gives={JSON: answer_schema(RuleSetList)},
    )

    @blueprint.serves(listing)
    def list_rule_sets() -> Response:
        current = catalogue.in_force(catalogue.today())
        summaries = [_summary(known) for known in catalogue]
        return json_response(RuleSetList(rule_sets=summaries, current=current.id if current else None))

    one = Endpoint(
        path="/v1/rule-sets/{rule_set}",
        name="get_rule_set",
        summary="One rule set, with its constants and tables",
        gives={JSON: answer_schema(RuleSetDetail)},
    )

    @blueprint.serves(one)
    def get_rule_set(rule_set: str) -> Response:
        found = resolve(catalogue, rule_set, request)
        # orjson writes the dataclasses of a rule set as objects.
        values = {"constants": _cited(found.constants), "tables": _cited(found.tables), "warnings": found.warnings()}
        return json_response({"rule_set": found.id, **_summary(found), **values})

    comparing = Endpoint(
        path="/v1/rule-sets/{rule_set}/changes",
        name="rule_set_changes",
        summary="What a rule set changes, value by value",
        options=[_SINCE],
        gives={JSON: answer_schema(RuleSetChanges)},
        more_errors=[422],
    )

    @blueprint.serves(comparing)
    def rule_set_changes(rule_set: str) -> Response:
        named = read_options(request, _SINCE).get("since")
        since = None if named is None else resolve(catalogue, named, request)
        found = resolve(catalogue, rule_set, request)
        earlier = [known for known in catalogue if known.status != "draft" and known.valid_from < found.valid_from]
        since = since or (earlier[-1] if earlier else None)
        answer = RuleSetChanges(rule_set=found.id, since=None, changes=[], warnings=found.warnings())
        if since:
            answer["since"] = since.id
            answer["changes"] = changes(since, found)
            if since is not found:
                answer["warnings"] += since.warnings()
        return json_response(answer)

    return blueprint
