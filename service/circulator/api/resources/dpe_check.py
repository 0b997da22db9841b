"""The route that checks a DPE file."""

from typing import Any

from flask import Response
from lxml import etree

from circulator.api import bodies
from circulator.api.answer_schemas import answer_schema
from circulator.api.examples import example_text
from circulator.api.observability import note_rule_set
from circulator.api.problems import ProblemError
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.resource import JSON, UPLOAD, Operation, Resource, current_request, json_response
from circulator.dpe import DpeCheck, UnreadableFileError, check_dpe
from circulator.dpe.document import SEND_A_DPE
from circulator.regulation import Catalogue

_LIMIT = 10 * bodies.MEGABYTE


def _as_ademe_json(element: Any) -> Any:
    return {child.tag: _as_ademe_json(child) for child in element} or element.text


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("dpe", "Real DPE files, as ADEME publishes them.")
    example = example_text("dpe.xml")

    @blueprint.serves(
        Operation(
            method="POST",
            path="/v1/dpe/check",
            name="check_dpe",
            summary="A DPE's circulator consumption, recomputed and compared",
            description="The body is the DPE, as XML or as the JSON of ADEME's API, raw or as a form upload, up to "
            "10 MB. Its content decides the format, and its date the rule set.",
            options=[EXPLAIN],
            takes={JSON: {"type": "object"}, "application/xml": {"type": "object", "xml": {"name": "dpe"}}, **UPLOAD},
            examples={
                JSON: {"house_in_paris": {"dpe": _as_ademe_json(etree.fromstring(example.encode()))}},
                "application/xml": {"house_in_paris": example},
            },
            gives={JSON: answer_schema(DpeCheck)},
        )
    )
    def check() -> Response:
        request = current_request()
        content, media = bodies.read_upload(request, _LIMIT)
        bodies.refuse_binary(content, SEND_A_DPE)
        if not (media.endswith("xml") or bodies.is_json(media) or media in bodies.UNCHOSEN_TYPES):
            raise bodies.unsupported(media, SEND_A_DPE)
        try:
            answer = check_dpe(content, catalogue, explain=wants_explanation(request))
        except UnreadableFileError as error:
            raise ProblemError(415 if error.code == "unsupported_format" else 400, error.code, str(error)) from None
        note_rule_set(request.environ, answer["rule_set"])
        return json_response(answer)

    return blueprint
