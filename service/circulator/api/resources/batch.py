"""The batch route. The whole answer is computed before its first byte, so a status is never taken back."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, nullcontext
from typing import IO

from flask import Response
from werkzeug.wsgi import FileWrapper

from circulator.api import bodies
from circulator.api.answer_schemas import answer_schema
from circulator.api.batch import csv_batch, csv_layout, json_batch, limits
from circulator.api.batch.rows import BatchRowSchema, Rows
from circulator.api.batch.text import marked_encoding
from circulator.api.building_schema import EXAMPLE
from circulator.api.examples import example_text
from circulator.api.problems import ProblemError
from circulator.api.query import EXPLAIN, Option, read_options
from circulator.api.resource import JSON, TEXT_SCHEMA, UPLOAD, Operation, Resource, current_request
from circulator.api.resources.rule_sets import resolve
from circulator.regulation import Catalogue, Fault, InvalidInputError

HEADERS = {
    "X-Batch-Rows": "The number of rows.",
    "X-Batch-Failed-Rows": "The number of rows that have errors.",
    "X-Batch-Title-Lines": "CSV only: the number of lines of text above the header, which do not come back.",
}

_CSV, _LINES = "text/csv", "application/x-ndjson"
_FORMATS = {
    **dict.fromkeys((_CSV, "application/csv", "text/tab-separated-values"), _CSV),
    **dict.fromkeys((_LINES, "application/ndjson", "application/jsonl", "application/jsonlines"), _LINES),
    **dict.fromkeys(("application/x-jsonlines", "application/json-lines", "application/x-jsonl"), _LINES),
}
# Windows gives Excel's type to any .csv file.
_DECIDED_BY_CONTENT = bodies.UNCHOSEN_TYPES | {"application/vnd.ms-excel"}
_ADVICE = f"Save a workbook as CSV first. This route takes {_CSV}, {JSON} (an array) or {_LINES}."
_DECIMAL = Option(
    "decimal",
    "CSV only: the decimal mark, for a file that does not show it. The answer uses it too.",
    {"type": "string", "enum": ["comma", "point"]},
    {"comma": ",", "point": "."},
)
_EXAMPLE_ROWS = [{"id": "paris", **EXAMPLE}, {"id": "in 2025", "rule_set": "2025-03-01", **EXAMPLE}]
_OPERATION = Operation(
    method="POST",
    path="/v1/rule-sets/{rule_set}/batch",
    name="batch",
    summary="A result or an error for each row",
    description=f"Up to {limits.MAX_ROWS} rows and {limits.MAX_BYTES // bodies.MEGABYTE} MB. The answer has the format "
    "and the order of the request. A bad row gets `errors` and spoils no other, so the status is still 200.",
    options=[EXPLAIN, _DECIMAL],
    takes={
        JSON: {"type": "array", "maxItems": limits.MAX_ROWS, "items": BatchRowSchema},
        _LINES: TEXT_SCHEMA,
        _CSV: TEXT_SCHEMA,
        **UPLOAD,
    },
    # Under one title, or Swagger UI loses the example when the media type changes.
    examples={
        JSON: {"two_buildings": _EXAMPLE_ROWS},
        _CSV: {"two_buildings": example_text("batch.csv")},
    },
    gives={JSON: answer_schema(json_batch.BatchAnswer), _LINES: TEXT_SCHEMA, _CSV: TEXT_SCHEMA},
    headers=HEADERS,
    more_errors=[503],
)
_SMALL_BATCH_BYTES = 64 * 1024


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("batch", "Many buildings at once, as JSON, JSON Lines or CSV.")
    # Large batches side by side would finish no sooner, and would leave single calls less of the interpreter.
    one_at_a_time = threading.Lock()

    @blueprint.serves(_OPERATION)
    def batch(rule_set: str) -> Response:
        request = current_request()
        rules = resolve(catalogue, rule_set, request)
        options = read_options(request, EXPLAIN, _DECIMAL)
        rows = Rows(catalogue, rules, bool(options.get("explain")))
        try:
            file, media = bodies.spool_upload(request, limits.MAX_BYTES)
            with file:
                is_small = file.seek(0, 2) <= _SMALL_BATCH_BYTES
                answer, headers = _start(file, _format(file, media), rows, options)
                with nullcontext() if is_small else one_at_a_time:
                    output = _spool(answer)
        except OSError:
            raise ProblemError(503, "no_space", "The server has no room for this batch. Try again later.") from None
        headers |= {"X-Batch-Rows": rows.count, "X-Batch-Failed-Rows": rows.failed, "Content-Length": output.tell()}
        output.seek(0)
        named = {name: str(value) for name, value in headers.items()}
        return Response(FileWrapper(output, 256 * 1024), headers=named, direct_passthrough=True)

    return blueprint


def _format(file: IO[bytes], media: str) -> str:
    file.seek(0)
    start = file.read(4096)
    bodies.refuse_binary(start, _ADVICE)
    first = start.decode(marked_encoding(file), "ignore").lstrip()[:1]
    if bodies.is_json(media):
        return JSON
    if first == "<" and (media in _FORMATS or media in _DECIDED_BY_CONTENT):
        raise bodies.unsupported("XML or HTML", f"{_ADVICE} A DPE file goes to /v1/dpe/check.")
    if media in _DECIDED_BY_CONTENT:
        return {"[": JSON, "{": _LINES}.get(first, _CSV)
    if media not in _FORMATS:
        raise bodies.unsupported(media, _ADVICE)
    return _FORMATS[media]


def _start(
    file: IO[bytes], media: str, rows: Rows, options: dict[str, str]
) -> tuple[Iterator[bytes], dict[str, str | int]]:
    """Enforces the limits, and returns the answer, still to be computed, with its headers."""
    if media != _CSV:
        answer = json_batch.answer_array if media == JSON else json_batch.answer_lines
        return answer(file, rows), {"Content-Type": media}
    if options.get("explain"):
        raise InvalidInputError(
            [Fault("?explain", "conflict", "A CSV has no room for steps. Send JSON or JSON Lines.")]
        )
    layout = csv_layout.survey(file, options.get("decimal"))
    return csv_batch.answer_csv(file, layout, rows), {
        "Content-Type": csv_batch.content_type(layout),
        "Content-Disposition": 'attachment; filename="results.csv"',
        "X-Batch-Title-Lines": layout.title_lines,
    }


def _spool(answer: Iterator[bytes]) -> IO[bytes]:
    with ExitStack() as on_failure:
        output = on_failure.enter_context(bodies.temporary_file())
        pending, size = bytearray(), 0
        for part in answer:
            pending += part
            if len(pending) > 256 * 1024:
                if (size := size + output.write(pending)) > limits.MAX_ANSWER_BYTES:
                    raise limits.answer_too_large()
                pending.clear()
        output.write(pending)
        output.flush()
        on_failure.pop_all()
    return output
