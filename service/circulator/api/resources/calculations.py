"""A route for each listed term of the regulation."""

from flask import Response

from circulator.api import bodies
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.resource import Resource, current_request, json_response
from circulator.api.resources.rule_sets import resolve
from circulator.core.media import JSON
from circulator.regulation import Catalogue
from circulator.regulation.calculations import TERMS
from circulator.regulation.term import Answer, Term
from circulator.schemas.answers import answer_schema
from circulator.schemas.inputs import input_schema


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource(
        "regulation", "3CL-DPE 2021: the heating circulator of §15.2 stage by stage, then the other auxiliaries."
    )
    for term in TERMS:
        _add(blueprint, term, catalogue)
    return blueprint


def _add(blueprint: Resource, term: Term, catalogue: Catalogue) -> None:
    schema, name = input_schema(term.takes)(), term.route.title().replace("-", "") + "Answer"
    always = ("warnings", *term.always, *(term.needs if term.more else ()))
    only = term.more and (*always, *term.more, *Answer.__annotations__)

    @blueprint.serves(
        path=f"/v1/rule-sets/{{rule_set}}/{term.route}",
        name=term.route.replace("-", "_"),
        summary=term.summary,
        description=f"{term.description} {term.needs_in_words()}".strip(),
        options=[EXPLAIN],
        takes={JSON: type(schema)},
        examples={JSON: term.examples},
        gives={JSON: answer_schema(term.gives, Answer, name=name, only=only, required=always)},
    )
    def calculate(rule_set: str) -> Response:
        request = current_request()
        with bodies.single_turn(request) as turn:
            rules, read = resolve(catalogue, rule_set, request), schema.read(bodies.read_json(request, turn))
        return json_response(schema.evaluate(term, rules, read, wants_explanation(request)))
