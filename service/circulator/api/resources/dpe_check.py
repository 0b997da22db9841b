"""The routes that check DPE files."""

from collections.abc import Iterator
from typing import IO, Any, TypedDict

from flask import Response, request
from lxml import etree

from circulator.api import bodies, spooling
from circulator.api.examples import example_text
from circulator.api.observability import note_rule_set
from circulator.api.query import EXPLAIN, one_of, read_options, wants_explanation
from circulator.api.queues import BATCHES, QueueSlot
from circulator.api.resource import BINARY_SCHEMA, TEXT_SCHEMA, UPLOAD, Endpoint, Resource, json_response
from circulator.batch import archives, dpe_batch
from circulator.batch.layout import LAYOUTS
from circulator.core import refuse, say
from circulator.core.names import PLAINEST_FORM
from circulator.dpe import DpeCheck, check_dpe
from circulator.dpe.document import SEND_A_DPE
from circulator.dpe.files import FileCheck
from circulator.files import media
from circulator.files.media import CSV, JSON, MEGABYTE, XLSX
from circulator.regulation import Catalogue
from circulator.schemas.answers import answer_schema
from circulator.tables import limits
from circulator.tables.formats import MEDIA_TYPES

_TYPES = MEDIA_TYPES | {"csv": f"{CSV}; charset=utf-8"}
_OPTIONS = (
    EXPLAIN,
    one_of("format", "csv and xlsx give one row for each result. The default is json.", _TYPES),
    one_of("decimal", "For csv: comma gives what French Excel opens, with semicolons and a mark.", ("comma", "point")),
    one_of("titles", "words: a table is a report for people, in the answer's language.", LAYOUTS),
)
_RESULT: Any = answer_schema(FileCheck, required=("file",), optional=True)


class DpeBatchAnswer(TypedDict):
    results: list[_RESULT]
    summary: dpe_batch.DpeBatchSummary


def _as_ademe_json(element: etree._Element) -> object:
    return {child.tag: _as_ademe_json(child) for child in element} or element.text


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("dpe", "Real DPE files, as ADEME publishes them.")
    example = example_text("dpe.xml")
    endpoint = Endpoint(
        path="/v1/dpe/check",
        name="check_dpe",
        summary="A DPE's circulator and its other auxiliaries, recomputed and compared",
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
        also_takes=[*UPLOAD],
    )

    @blueprint.serves(endpoint, endpoint.for_uploads("The same for an uploaded file, XML or JSON", example))
    def check() -> Response:
        with (
            bodies.single_call_slot(request) as slot,
            bodies.upload(request, archives.MAX_FILE_BYTES, slot) as (file, media_type),
        ):
            content = file.read()
            _refuse_other_formats(content, media_type)
            answer = check_dpe(content, catalogue, explain=wants_explanation(request))
        note_rule_set(request.environ, answer["rule_set"])
        return json_response(answer)

    many = Endpoint(
        path="/v1/dpe/batch",
        name="check_dpe_batch",
        summary="The same for many DPEs and energy audits",
        description="Takes a DPE, an audit, a zip of them, or several uploads. An audit gets a result for each "
        "stage of each scenario. An unreadable file gets `errors` and spoils no other. "
        f"Up to {archives.MAX_FILES} files of 10 MB, "
        f"{archives.MAX_BYTES // MEGABYTE} MB in all and {archives.MAX_INFLATED_BYTES // MEGABYTE} MB once inflated.",
        options=_OPTIONS,
        takes={
            "multipart/form-data": {"$ref": "#/components/schemas/Uploads"},
            "application/octet-stream": BINARY_SCHEMA,
        },
        examples={"application/octet-stream": {"house_in_paris": example}},
        gives={JSON: answer_schema(DpeBatchAnswer), CSV: TEXT_SCHEMA, XLSX: BINARY_SCHEMA},
        headers={"X-Batch-Rows": "The number of results.", "X-Batch-Failed-Rows": "The number that have errors."},
    )

    @blueprint.serves(many)
    def check_many() -> Response:
        options = read_options(request, *_OPTIONS)
        form = options.get("format", "json")
        explain = bool(options.get("explain"))
        decimal = options.get("decimal", "point")
        titles = options.get("titles", "names")
        unpacker = archives.Unpacker()
        if explain and form != "json":
            refuse("conflict", say("A table has no room for steps. Ask for JSON."), "?explain")

        def write(output: IO[bytes]) -> dict[str, object]:
            slot = QueueSlot(BATCHES, request.environ)
            with slot, bodies.uploads(request, archives.MAX_BYTES, slot) as (uploads, _):
                results = _checked(unpacker.unpack(uploads), catalogue, explain, slot)
                summary = dpe_batch.write_checks(results, unpacker, output, form, decimal, titles)
            counts = {"X-Batch-Rows": summary["rows"], "X-Batch-Failed-Rows": summary["failed"]}
            saved_as = {} if form == "json" else spooling.attachment(f"checks.{form}")
            return {"Content-Type": _TYPES[form], **counts, **saved_as}

        return spooling.spooled(write)

    return blueprint


def _refuse_other_formats(content: bytes, media_type: str) -> None:
    """Refuse what cannot be a DPE. A CSV or a workbook is let through, since the reader of DPEs has advice on those."""
    media.refuse_binary(content, say(SEND_A_DPE))
    is_known = media_type.endswith(("xml", "csv")) or media.is_json(media_type) or media_type in media.UNCHOSEN_TYPES
    if not is_known and not content.startswith(media.OFFICE_SIGNATURES):
        raise media.unsupported(media_type, say(SEND_A_DPE))


def _checked(
    files: Iterator[archives.File], catalogue: Catalogue, explain: bool, slot: QueueSlot
) -> Iterator[FileCheck]:
    """Check each file, within the limits on a request's work and on its rows."""
    count = 0
    for name, content in files:
        slot.checkpoint()
        if isinstance(content, bytes) and len(content) > bodies.LIGHT_FILE:
            slot.take()
        checks = dpe_batch.checked((name, content), catalogue, explain)
        count += len(checks)
        if count > limits.MAX_ROWS:
            raise limits.too_many_rows()
        yield from checks
