"""The batch route, and its preview."""

from dataclasses import replace
from typing import IO, Annotated, Any, NotRequired, TypedDict

from flask import Response, request

from circulator.api import bodies, spooling
from circulator.api.examples import example_text
from circulator.api.query import CHOICES, DECIMAL, EXPLAIN, SHEET, one_of, read_options
from circulator.api.queues import BATCHES, QueueSlot
from circulator.api.resource import ANY_FILE, BINARY_SCHEMA, TEXT_SCHEMA, UPLOAD, Endpoint, Resource, json_response
from circulator.api.resources.rule_sets import resolve
from circulator.batch import BatchPreview, BatchReport, preview_batch, run_batch
from circulator.batch.layout import LAYOUTS
from circulator.batch.row_terms import RowKeys, batch_terms
from circulator.batch.rows import BatchSummary, RowAnswer
from circulator.core import Notice
from circulator.core.schema import schema_of
from circulator.files.media import CSV, JSON, LINES, MEGABYTE, XLSX
from circulator.regulation import Catalogue
from circulator.regulation.term_list import HOUSE_IN_PARIS
from circulator.schemas.answers import answer_schema
from circulator.tables import limits
from circulator.tables.formats import MEDIA_TYPES

HEADERS = {
    "X-Batch-Rows": "The number of rows.",
    "X-Batch-Failed-Rows": "The number of rows that have errors.",
    "X-Batch-Title-Lines": "For a table: the number of lines of text above the header, which do not come back.",
    "X-Batch-Unread-Columns": "For a table: the titles of the columns that were not read, percent-encoded as UTF-8 and "
    "joined with commas. Past 6,000 characters, the last item counts the rest.",
    "X-Batch-Sheet": "For a workbook: the name of the sheet that was read, percent-encoded as UTF-8.",
}
_OF_THE_READING = ("calculation", "decimal", "sheet", "read", "ignore", "set")
_EXAMPLE_ROWS = [{"id": "paris", **HOUSE_IN_PARIS}, {"id": "in 2025", "rule_set": "2025-03-01", **HOUSE_IN_PARIS}]


def row_of_any_calculation(name: str, description: str, *more_models: type) -> type:
    """Make one schema with the fields of every calculation, as client generators fail on a union."""
    inputs = [term.takes for term in reversed(batch_terms().values())]
    schema = type(schema_of(*inputs, RowKeys, *more_models, name=name))
    schema.__doc__ = description
    return schema


def batch_endpoint() -> Endpoint:
    terms = batch_terms()
    any_row = row_of_any_calculation(
        "BatchRow", "What the route of the batch's calculation takes, with an `id` and a `rule_set`."
    )
    values = [term.gives for term in terms.values()]
    row_answer: Any = answer_schema(*values, RowAnswer, name="RowAnswer", optional=True)

    class BatchAnswer(TypedDict):
        rule_set: str
        warnings: list[Notice]
        columns: NotRequired[Annotated[list[str], "For a table answered as JSON: the titles of its own columns."]]
        results: list[row_answer]
        summary: BatchSummary

    calculation = one_of(
        "calculation", "The route whose answer each row gets, less the months. The default is consumption.", terms
    )
    return Endpoint(
        path="/v1/rule-sets/{rule_set}/batch",
        name="batch",
        summary="A result or an error for each row",
        description=f"Up to {limits.MAX_ROWS} rows and {limits.MAX_BYTES // MEGABYTE} MB. The answer has the format "
        "and the order of the request. A bad row gets `errors` and spoils no other, so the status is still 200. "
        "A form upload or a workbook is taken here too, as by batch/file.",
        options=[
            EXPLAIN,
            DECIMAL,
            SHEET,
            calculation,
            one_of("format", "The answer's format, if not that of the request.", MEDIA_TYPES),
            *CHOICES,
            one_of("titles", "words: a table's results are titled for people, in the answer's language.", LAYOUTS),
            replace(EXPLAIN, name="inputs", description="Adds `inputs` to each row of a JSON answer: what was read."),
        ],
        takes={
            JSON: {"type": "array", "maxItems": limits.MAX_ROWS, "items": any_row},
            LINES: TEXT_SCHEMA,
            CSV: TEXT_SCHEMA,
        },
        # Both have one title, or Swagger UI would lose the example when the media type changes.
        examples={JSON: {"two_buildings": _EXAMPLE_ROWS}, CSV: {"two_buildings": example_text("batch.csv")}},
        gives={JSON: answer_schema(BatchAnswer), LINES: TEXT_SCHEMA, CSV: TEXT_SCHEMA, XLSX: BINARY_SCHEMA},
        also_takes=[*UPLOAD, XLSX],
        headers=HEADERS,
    )


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("batch", "Many buildings at once, as JSON, JSON Lines, CSV or a workbook.")
    endpoint = batch_endpoint()

    example = example_text("batch.csv")
    uploading = replace(
        endpoint.for_uploads("The same for an uploaded file: CSV, a workbook, JSON or JSON Lines", example),
        description="The answer is a file to save, in the format of the request. Any workbook gets an .xlsx.",
        options=[option for option in endpoint.options if option is not EXPLAIN],
        gives={**ANY_FILE, XLSX: BINARY_SCHEMA},
    )

    @blueprint.serves(endpoint, uploading)
    def batch(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request)
        options = read_options(request, *endpoint.options)
        options["answer_as"] = options.pop("format", None)

        def write(output: IO[bytes]) -> dict[str, object]:
            slot = QueueSlot(BATCHES, request.environ)
            with slot, bodies.upload(request, limits.MAX_BYTES, slot) as (file, media_type):
                report = run_batch(
                    file,
                    output,
                    catalogue,
                    rule_set=rules.id,
                    media_type=media_type,
                    progress=slot.checkpoint,
                    checkpoint=slot.checkpoint,
                    **options,
                )
            return _headers(report)

        return spooling.spooled(write)

    previewing = replace(
        endpoint,
        path=f"{endpoint.path}/preview",
        name="batch_preview",
        summary="How batch would read a table, with nothing computed",
        description="Takes what batch takes. A table that batch would refuse for its titles gets 200 and `errors`.",
        options=[option for option in endpoint.options if option.name in _OF_THE_READING],
        takes={CSV: TEXT_SCHEMA},
        examples={CSV: endpoint.examples[CSV]},
        gives={JSON: answer_schema(BatchPreview)},
        headers={},
    )

    @blueprint.serves(previewing, previewing.for_uploads("The same for an uploaded table", example))
    def preview(rule_set: str) -> Response:
        resolve(catalogue, rule_set, request)
        # The options that only shape a batch's answer are let through, so that one query serves both routes.
        options = read_options(request, *endpoint.options)
        given = {name: value for name, value in options.items() if name in _OF_THE_READING}
        slot = QueueSlot(BATCHES, request.environ)
        with slot, bodies.upload(request, limits.MAX_BYTES, slot) as (file, media_type):
            return json_response(
                preview_batch(file, catalogue, media_type=media_type, checkpoint=slot.checkpoint, **given)
            )

    return blueprint


def _headers(report: BatchReport) -> dict[str, object]:
    headers = {
        "Content-Type": report.content_type,
        "X-Batch-Rows": report.rows,
        "X-Batch-Failed-Rows": report.failed_rows,
    }
    if report.content_type not in (JSON, LINES):
        headers |= spooling.attachment("results.xlsx" if report.content_type == XLSX else "results.csv")
    if report.title_lines is not None:
        headers["X-Batch-Title-Lines"] = report.title_lines
        headers["X-Batch-Unread-Columns"] = spooling.as_header(*report.unread_columns)
    if report.sheet:
        headers["X-Batch-Sheet"] = spooling.as_header(report.sheet)
    return headers
