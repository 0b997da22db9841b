"""The routes that prove a partner's own engine."""

from typing import IO

from flask import Response, request

from circulator.api import spooling
from circulator.api.query import one_of, read_options
from circulator.api.resource import BINARY_SCHEMA, TEXT_SCHEMA, Resource
from circulator.api.resources.rule_sets import resolve
from circulator.autotests import write_autotests
from circulator.autotests.cases.file import Autotests
from circulator.autotests.cases.listing import BRANCHES
from circulator.core.media import CSV, JSON, XLSX
from circulator.regulation import Catalogue
from circulator.schemas.answers import answer_schema
from circulator.tables.choices import DECIMAL_MARKS
from circulator.tables.formats import MEDIA_TYPES

_CALCULATION = one_of("calculation", "The route whose figures are tested. The default is consumption.", BRANCHES)
_FORMAT = one_of("format", "The answer's format. The default is json.", MEDIA_TYPES)
_DECIMAL = one_of("decimal", "comma: a CSV has decimal commas and semicolons, for French Excel.", DECIMAL_MARKS)


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("autotests", "Cases for your own engine, and a comparison of its results with ours.")

    @blueprint.serves(
        path="/v1/rule-sets/{rule_set}/autotests",
        name="autotests",
        summary="Cases with their expected values, for your own engine",
        description="They cover each table row, threshold and branch of the calculation, and are the same at every "
        "call. As a table, each has empty `declared_` columns to fill in. These are not the ministry's autotests.",
        options=[_CALCULATION, _FORMAT, _DECIMAL],
        gives={JSON: answer_schema(Autotests), CSV: TEXT_SCHEMA, XLSX: BINARY_SCHEMA},
        more_errors=[422, 503],
    )
    def autotests(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request.environ)
        options = read_options(request.environ, _CALCULATION, _FORMAT, _DECIMAL)
        answer_as = options.pop("format", "json")

        def write(output: IO[bytes]) -> dict[str, object]:
            content_type = write_autotests(output, rules, answer_as=answer_as, **options)
            saved_as = {} if answer_as == "json" else spooling.attachment(f"autotests.{answer_as}")
            return {"Content-Type": content_type, **saved_as}

        return spooling.spooled(write)

    return blueprint
