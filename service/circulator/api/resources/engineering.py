"""The routes of sizing, pumps and economics. They are good practice, and take no rule set."""

from dataclasses import replace
from math import isfinite

import yaml
from flask import Request, Response, request

from circulator.api import bodies, catalogue_file
from circulator.api.examples import example_text
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.queues import QueueSlot
from circulator.api.resource import TEXT_SCHEMA, UPLOAD, Endpoint, Resource, json_response, preferred_type
from circulator.core import Input, refuse, say
from circulator.core.calculation import Calculation
from circulator.core.schema import schema_of
from circulator.engineering import SelectionQuestion
from circulator.engineering.calculation_list import CALCULATIONS
from circulator.engineering.networks.trade_sizes import TradePipes, list_pipes
from circulator.files.media import CSV, JSON, SVG, XLSX
from circulator.reports.drawing import QuestionWithChart, draw_chart
from circulator.schemas.answers import answer_schema

_NOT_REGULATION = "Good practice from the guides that the answer names. It is no part of the regulation."
_RESOURCES = {
    "sizing": "The flow and the head that a building really needs.",
    "pumps": "Curves, duty points, selection and control.",
    "economics": "Running costs and payback.",
}


def resources() -> list[Resource]:
    blueprints = {name: Resource(name, f"{about} Not regulation.") for name, about in _RESOURCES.items()}
    examples = yaml.safe_load(example_text("engineering.yaml"))
    for calculation in CALCULATIONS:
        family = calculation.route.partition("/")[0]
        own_examples = {**calculation.examples, **examples.get(f"/v1/{calculation.route}", {})}
        _add(blueprints[family], calculation, own_examples)

    pipes = Endpoint(
        path="/v1/sizing/pipes",
        name="list_pipes",
        summary="The trade sizes of pipes, with their bores",
        gives={JSON: answer_schema(TradePipes)},
    )

    @blueprints["sizing"].serves(pipes)
    def trade_pipes() -> Response:
        return json_response(list_pipes())

    return list(blueprints.values())


def _add(blueprint: Resource, calculation: Calculation, examples: dict[str, object]) -> None:
    schema = schema_of(calculation.takes)
    has_chart = issubclass(calculation.takes, QuestionWithChart)
    gives = {JSON: answer_schema(calculation.gives, required=("regulatory", "guides", "warnings"))}

    takes_tables = calculation.takes is SelectionQuestion
    endpoint = Endpoint(
        path=f"/v1/{calculation.route}",
        name=calculation.compute.__name__,
        summary=calculation.summary,
        description=_NOT_REGULATION + (f" With `Accept: {SVG}`, the answer is a chart." if has_chart else ""),
        options=[EXPLAIN],
        takes={JSON: type(schema)},
        examples={JSON: examples},
        gives={**gives, SVG: TEXT_SCHEMA} if has_chart else gives,
    )
    endpoints = _with_tables(endpoint) if takes_tables else [endpoint]

    def answer_with(request: Request, slot: QueueSlot) -> Response:
        if takes_tables and catalogue_file.has_table(request):
            question, explain, on_the_file = catalogue_file.read_question(request, slot)
        else:
            question = schema.build(bodies.read_json(request, slot))
            on_the_file = []
            explain = wants_explanation(request)
        result = calculation.compute(question, explain=explain)
        result["warnings"] += on_the_file
        plain = _plain(result)  # Refuses an overflow, for a chart too.
        if has_chart and preferred_type(request, JSON, SVG) == SVG:
            slot.take()
            return Response(draw_chart(question, result), mimetype=SVG)
        return json_response(plain)

    @blueprint.serves(*endpoints)
    def answer() -> Response:
        with bodies.single_call_slot(request) as slot:
            response = answer_with(request, slot)
        if has_chart:
            response.vary.add("Accept")
        return response


def _with_tables(selecting: Endpoint) -> list[Endpoint]:
    """Return the endpoints of pumps/select, which also takes its catalogue as a table."""
    summary = "The same for a catalogue in a CSV or a workbook, with one row for each point"
    uploading = selecting.for_uploads(summary, example_text("catalogue.csv"))
    return [
        replace(selecting, also_takes=[*UPLOAD, CSV, XLSX]),
        replace(uploading, options=[EXPLAIN, *catalogue_file.OPTIONS]),
    ]


def _plain(value: object) -> object:
    """Convert an answer to JSON values. An input loses its empty fields, so that another route takes it as it is."""
    if isinstance(value, float) and not isfinite(value):
        refuse("result_out_of_range", say("These inputs overflow. Check their units."))
    if isinstance(value, Input):
        return {key: _plain(member) for key, member in vars(value).items() if member is not None}
    if isinstance(value, dict):
        return {key: _plain(member) for key, member in value.items()}
    return [_plain(member) for member in value] if isinstance(value, list | tuple) else value
