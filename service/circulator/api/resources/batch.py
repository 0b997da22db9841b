"""The batch route. The whole answer is computed before its first byte, so a status is never taken back."""

import threading
from contextlib import ExitStack, nullcontext
from typing import Any, TypedDict

from flask import Response
from werkzeug.wsgi import FileWrapper

from circulator.api import bodies
from circulator.api.examples import example_text
from circulator.api.problems import ProblemError
from circulator.api.query import EXPLAIN, one_of, read_options
from circulator.api.resource import TEXT_SCHEMA, UPLOAD, Operation, Resource, current_request
from circulator.api.resources.rule_sets import resolve
from circulator.batch import BatchReport, limits, run_batch
from circulator.batch.rows import BatchSummary, RowAnswer, batch_terms
from circulator.batch.run import CSV, LINES
from circulator.core import Notice, say
from circulator.core.media import JSON, MEGABYTE
from circulator.regulation import Catalogue
from circulator.regulation.calculations import HOUSE_IN_PARIS
from circulator.schemas.answers import answer_schema
from circulator.schemas.inputs import row_schema

HEADERS = {
    "X-Batch-Rows": "The number of rows.",
    "X-Batch-Failed-Rows": "The number of rows that have errors.",
    "X-Batch-Title-Lines": "CSV only: the number of lines of text above the header, which do not come back.",
}
_DECIMAL = "CSV only: the decimal mark, for a file that does not show it. The answer uses it too."
_EXAMPLE_ROWS = [{"id": "paris", **HOUSE_IN_PARIS}, {"id": "in 2025", "rule_set": "2025-03-01", **HOUSE_IN_PARIS}]
_SMALL_BATCH_BYTES = 64 * 1024


def _operation() -> Operation:
    terms = batch_terms()
    rows = [row_schema(term.takes) for term in terms.values()]
    values = [term.gives for term in terms.values()]
    row_answer: Any = answer_schema(*values, RowAnswer, name="RowAnswer", optional=True)

    class BatchAnswer(TypedDict):
        rule_set: str
        warnings: list[Notice]
        results: list[row_answer]
        summary: BatchSummary

    calculation = one_of("calculation", "What each row gets. The default is consumption.", terms)
    return Operation(
        path="/v1/rule-sets/{rule_set}/batch",
        name="batch",
        summary="A result or an error for each row",
        description=f"Up to {limits.MAX_ROWS} rows and {limits.MAX_BYTES // MEGABYTE} MB. The answer has the format "
        "and the order of the request. A bad row gets `errors` and spoils no other, so the status is still 200.",
        options=[EXPLAIN, one_of("decimal", _DECIMAL, ("comma", "point")), *([calculation] if len(terms) > 1 else ())],
        takes={
            JSON: {"type": "array", "maxItems": limits.MAX_ROWS, "items": {"anyOf": rows} if rows[1:] else rows[0]},
            LINES: TEXT_SCHEMA,
            CSV: TEXT_SCHEMA,
            **UPLOAD,
        },
        # Under one title, or Swagger UI loses the example when the media type changes.
        examples={JSON: {"two_buildings": _EXAMPLE_ROWS}, CSV: {"two_buildings": example_text("batch.csv")}},
        gives={JSON: answer_schema(BatchAnswer), LINES: TEXT_SCHEMA, CSV: TEXT_SCHEMA},
        headers=HEADERS,
        more_errors=[503],
    )


def resource(catalogue: Catalogue) -> Resource:
    blueprint, operation = Resource("batch", "Many buildings at once, as JSON, JSON Lines or CSV."), _operation()
    # Large batches side by side would finish no sooner, and would leave single calls less of the interpreter.
    one_at_a_time = threading.Lock()

    @blueprint.serves(**vars(operation))
    def batch(rule_set: str) -> Response:
        request = current_request()
        rules, options = resolve(catalogue, rule_set, request), read_options(request, *operation.options)
        try:
            with ExitStack() as on_failure, bodies.temporary_file() as upload:
                output = on_failure.enter_context(bodies.temporary_file())
                file, media_type = bodies.read_upload(request, limits.MAX_BYTES, upload)
                with file, nullcontext() if file.seek(0, 2) <= _SMALL_BATCH_BYTES else one_at_a_time:
                    report = run_batch(file, output, catalogue, rule_set=rules.id, media_type=media_type, **options)
                on_failure.pop_all()
        except OSError:
            detail = say("The server has no room for this batch. Try again later.")
            raise ProblemError(503, "no_space", detail) from None
        headers = {**_headers(report), "Content-Length": str(output.tell())}
        output.seek(0)
        return Response(FileWrapper(output, 256 * 1024), headers=headers, direct_passthrough=True)

    return blueprint


def _headers(report: BatchReport) -> dict[str, str]:
    headers = {"Content-Type": report.content_type, "X-Batch-Rows": report.rows}
    headers["X-Batch-Failed-Rows"] = report.failed_rows
    if report.title_lines is not None:
        headers["Content-Disposition"] = 'attachment; filename="results.csv"'
        headers["X-Batch-Title-Lines"] = report.title_lines
    return {name: str(value) for name, value in headers.items()}
