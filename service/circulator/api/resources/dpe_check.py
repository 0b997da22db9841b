"""The route that checks a DPE file."""

from io import BytesIO
from typing import Any

from flask import Response
from lxml import etree

from circulator.api import bodies
from circulator.api.examples import example_text
from circulator.api.observability import note_rule_set
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.resource import TEXT_SCHEMA, Operation, Resource, current_request, json_response
from circulator.core import media, say
from circulator.core.media import JSON
from circulator.core.names import PLAINEST_FORM
from circulator.dpe import DpeCheck, check_dpe
from circulator.dpe.document import SEND_A_DPE
from circulator.regulation import Catalogue
from circulator.schemas.answers import answer_schema

_LIMIT = 10 * media.MEGABYTE


def _as_ademe_json(element: Any) -> Any:
    return {child.tag: _as_ademe_json(child) for child in element} or element.text


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("dpe", "Real DPE files, as ADEME publishes them.")
    example = example_text("dpe.xml")

    operation = Operation(
        path="/v1/dpe/check",
        name="check_dpe",
        summary="A DPE's circulator consumption, recomputed and compared",
        description="The body is the DPE, as XML or as the JSON of ADEME's API, raw or as a form upload, up to "
        "10 MB. Its content decides the format, and its date the rule set.",
        options=[EXPLAIN],
        takes={
            JSON: {"$ref": "#/components/schemas/DpeDocument"},
            "application/xml": {**TEXT_SCHEMA, PLAINEST_FORM: True},
        },
        examples={
            JSON: {"house_in_paris": {"dpe": _as_ademe_json(etree.fromstring(example.encode()))}},
            "application/xml": {"house_in_paris": example},
        },
        gives={JSON: answer_schema(DpeCheck)},
    )

    @blueprint.serves_uploads_too(operation, summary="The same for an uploaded file, XML or JSON")
    def check() -> Response:
        request = current_request()
        with bodies.upload(request, _LIMIT, BytesIO) as (file, named):
            content = file.read()
        media.refuse_binary(content, say(SEND_A_DPE))
        if not (named.endswith("xml") or media.is_json(named) or named in media.UNCHOSEN_TYPES):
            raise media.unsupported(named, say(SEND_A_DPE))
        answer = check_dpe(content, catalogue, explain=wants_explanation(request))
        note_rule_set(request.environ, answer["rule_set"])
        return json_response(answer)

    return blueprint
