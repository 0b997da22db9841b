"""The routes of each listed term of the regulation: a POST of a JSON document, and a GET of flat fields."""

from typing import Any

from flask import Response, request

from circulator.api import bodies
from circulator.api.query import EXPLAIN, one_of, split_options, wants_explanation
from circulator.api.query_document import as_document
from circulator.api.resource import TEXT_SCHEMA, Endpoint, Resource, json_response
from circulator.api.resources.rule_sets import resolve
from circulator.core import field_specs, refuse, say
from circulator.files.media import JSON
from circulator.regulation import Catalogue
from circulator.regulation.place_checks import PLACES
from circulator.regulation.term import Answer, Term
from circulator.regulation.term_list import HOUSE_IN_PARIS, STAGES, TERMS
from circulator.schemas.answers import answer_schema

HEADERS = {
    "X-Warnings": "The codes of the answer's warnings, joined with commas.",
    "Cache-Control": "A day under a final rule set's id, and no-cache otherwise.",
}
_DECIMAL = one_of(
    "decimal", "comma: the query's numbers, and the value of `only`, have a decimal comma.", ("comma", "point")
)
# A release may correct a result, so even a final rule set's answer is not kept for ever.
_ONE_DAY = "max-age=86400"


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource(
        "regulation", "3CL-DPE 2021: the heating circulator of §15.2 stage by stage, then the other auxiliaries and GV."
    )
    for term in TERMS:
        _add(blueprint, term, catalogue)
    return blueprint


def _add(blueprint: Resource, term: Term, catalogue: Catalogue) -> None:
    answer_name = term.route.title().replace("-", "") + "Answer"
    gives = answer_schema(term.gives, Answer, name=answer_name, required=("warnings",))
    post = Endpoint(
        path=f"/v1/rule-sets/{{rule_set}}/{term.route}",
        name=term.route.replace("-", "_"),
        summary=term.summary,
        description=_description(term),
        options=[EXPLAIN],
        takes={JSON: type(term.schema)},
        examples={JSON: term.examples or {"house_in_paris": HOUSE_IN_PARIS}},
        gives={JSON: gives},
    )

    @blueprint.serves(post)
    def calculate(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request)
        with bodies.single_call_slot(request) as slot:
            loaded = term.load(bodies.read_json(request, slot))
        return json_response(term.answer(loaded, rules, wants_explanation(request)))

    if not term.is_flat:
        return
    values = [key for key in gives().fields if key != "steps"]
    only = one_of("only", "That one value as plain text, for a spreadsheet's WEBSERVICE.", values)

    get = Endpoint(
        path=post.path,
        name=f"{post.name}_by_get",
        summary="The same for a link or a spreadsheet, with the fields in the query",
        options=[EXPLAIN, only, _DECIMAL],
        query_fields=term.takes,
        examples=post.examples,
        gives={JSON: gives, "text/plain": TEXT_SCHEMA},
        headers=HEADERS,
        more_errors=[422],
    )

    @blueprint.serves(get)
    def calculate_by_get(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request)
        options, query = split_options(request, EXPLAIN, only, _DECIMAL)
        explain = options.get("explain", False)
        mark = "," if options.get("decimal") == "comma" else "."
        if explain and "only" in options:
            refuse("conflict", say("One value has no room for steps. Leave out only or explain."), "?explain")
        document = as_document(query, field_specs(term.takes), mark)
        answer = term.answer(term.load(document), rules, explain)
        response = _one_value(answer, options["only"], mark) if "only" in options else json_response(answer)
        response.headers["X-Warnings"] = ", ".join(dict.fromkeys(warning["code"] for warning in answer["warnings"]))
        is_settled = rule_set == rules.id and rules.status == "final"
        response.headers["Cache-Control"] = _ONE_DAY if is_settled else "no-cache"
        return response


def _description(term: Term) -> str:
    needs = term.unmet_needs(frozenset())
    sentences = [term.description]
    if needs:
        sentences.append(f"Needs {', '.join(map(str, needs))}.")
    if any(need in PLACES for need in needs):
        sentences.append("A place is zone or department, with altitude_m or altitude_class.")
    if term in STAGES:
        sentences.append("A known intermediate may replace what it derives from.")
    return " ".join(sentences).strip()


def _one_value(answer: dict[str, Any], key: str, decimal_mark: str) -> Response:
    if key not in answer:
        refuse("unknown_value", say("With these fields, the answer has no {}.", key), "?only")
    value = answer[key]
    if key == "warnings":
        text = " ".join(warning["detail"] for warning in value)
    elif isinstance(value, str):
        text = value
    else:
        figures = value if isinstance(value, list) else [value]
        text = ";".join(str(number).lower().replace(".", decimal_mark) for number in figures)
    return Response(text, mimetype="text/plain")
