"""The routes that prove a partner's own engine."""

from dataclasses import replace
from io import BytesIO
from typing import IO

from flask import Response, request

from circulator.api import bodies, spooling
from circulator.api.examples import example_text
from circulator.api.query import Option, one_of, read_options, repeated
from circulator.api.queues import BATCHES, QueueSlot
from circulator.api.resource import BINARY_SCHEMA, TEXT_SCHEMA, Endpoint, Resource
from circulator.api.resources.batch import batch_endpoint, row_of_any_calculation
from circulator.api.resources.rule_sets import resolve
from circulator.autotests import compare_results
from circulator.autotests.cases.file import write_file
from circulator.autotests.cases.listing import BRANCHES, Autotests, autotests_of
from circulator.autotests.columns import declared_fields
from circulator.autotests.comparison.answer import ComparisonAnswer
from circulator.batch.row_terms import batch_terms
from circulator.core import quoted, refuse, say
from circulator.files.media import CSV, JSON, XLSX
from circulator.regulation import Catalogue
from circulator.regulation.term_list import HOUSE_IN_PARIS
from circulator.schemas.answers import answer_schema
from circulator.tables import limits
from circulator.tables.choices import DECIMAL_MARKS
from circulator.tables.formats import MEDIA_TYPES

_CALCULATION = one_of("calculation", "The route whose figures are tested. The default is consumption.", BRANCHES)
_FORMAT = one_of("format", "The answer's format. The default is json.", MEDIA_TYPES)
_DECIMAL = one_of("decimal", "comma: a CSV has decimal commas and semicolons, for French Excel.", DECIMAL_MARKS)
_TOLERANCE = Option(
    "tolerance",
    "A share, such as 0.001 for 0.1 %. Without it, a value agrees within its column's rounding and 0.001 %.",
    {"type": "number", "minimum": 0, "exclusiveMaximum": 1},
)
_REQUIRE = repeated(
    "require",
    "A key, such as pcircem_w. The verdict is incomplete unless every autotest is there, with its own inputs, and "
    "declares that value or has a known_difference.",
)
_EXAMPLE_TABLE = example_text("comparison.csv")
HEADERS = {"X-Verdict": "The verdict, which an answer in CSV has no other place for."}


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("autotests", "Cases for your own engine, and a comparison of its results with ours.")

    listing = Endpoint(
        path="/v1/rule-sets/{rule_set}/autotests",
        name="autotests",
        summary="Cases with their expected values, for your own engine",
        description="They cover each table row, threshold and branch of the calculation, and are the same at every "
        "call. As a table, each has empty `declared_` columns to fill in. These are not the ministry's autotests.",
        options=[_CALCULATION, _FORMAT, _DECIMAL],
        gives={JSON: answer_schema(Autotests), CSV: TEXT_SCHEMA, XLSX: BINARY_SCHEMA},
        headers={"X-Warnings": "The warnings' codes, which a CSV has no other place for."},
        more_errors=[422, 503],
    )

    @blueprint.serves(listing)
    def autotests(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request)
        options = read_options(request, _CALCULATION, _FORMAT, _DECIMAL)
        answer_as = options.get("format", "json")
        file = BytesIO()
        with bodies.single_call_slot(request) as slot:
            if answer_as == "xlsx":
                slot.take()
            listed = autotests_of(rules, options.get("calculation", "consumption"))
            content_type = write_file(file, listed, answer_as, options.get("decimal"))
        saved_as = {} if answer_as == "json" else spooling.attachment(f"autotests.{answer_as}")
        warned = {"X-Warnings": ", ".join(warning["code"] for warning in listed["warnings"])}
        return Response(file.getvalue(), content_type=content_type, headers={**saved_as, **warned})

    comparing = _comparison()

    uploading = comparing.for_uploads(
        "The same for an uploaded file: CSV, a workbook, JSON or JSON Lines", _EXAMPLE_TABLE
    )

    @blueprint.serves(comparing, replace(uploading, description=""))
    def compare(rule_set: str) -> Response:
        rules = resolve(catalogue, rule_set, request)
        options = read_options(request, *comparing.options)
        answer_as = options.pop("format", "json")
        tolerance = _as_a_number(options.pop("tolerance", "0"))

        def write(output: IO[bytes]) -> dict[str, object]:
            slot = QueueSlot(BATCHES, request.environ)
            with slot, bodies.upload(request, limits.MAX_BYTES, slot) as (file, media_type):
                report = compare_results(
                    file,
                    output,
                    catalogue,
                    rule_set=rules.id,
                    tolerance=tolerance,
                    media_type=media_type,
                    answer_as=answer_as,
                    progress=slot.checkpoint,
                    checkpoint=slot.checkpoint,
                    **options,
                )
            saved_as = {} if answer_as == "json" else spooling.attachment(f"comparison.{answer_as}")
            counts = {"X-Batch-Rows": report.summary["rows"], "X-Batch-Failed-Rows": report.summary["failed"]}
            return {"Content-Type": report.content_type, "X-Verdict": report.verdict, **counts, **saved_as}

        return spooling.spooled(write)

    return blueprint


def _comparison() -> Endpoint:
    batch = batch_endpoint()
    declared = [declared_fields(term) for term in batch_terms().values()]
    any_row = row_of_any_calculation("ComparedRow", "A row of a batch, with what your engine gives for it.", *declared)
    own_options = {"calculation": _CALCULATION, "format": _FORMAT}
    house = {"id": "paris", **HOUSE_IN_PARIS, "declared_lem_m": 39.08, "declared_pcircem_w": 33.1}
    return Endpoint(
        path="/v1/rule-sets/{rule_set}/compare",
        name="compare",
        summary="Whether your engine agrees, or the first value that goes wrong",
        description="Takes what batch takes, under its limits. Each row has some `declared_` values beside its inputs. "
        "The rows may be the autotests or your own. `covers`, `basis`, the `expected_` values and `ademe` are "
        "passed over. The autotests' JSON is also taken as it was downloaded, with an object `declared` in each case.",
        options=[_TOLERANCE, *(own_options.get(option.name, option) for option in batch.options), _REQUIRE],
        takes={**batch.takes, JSON: {"type": "array", "maxItems": limits.MAX_ROWS, "items": any_row}},
        examples={JSON: {"one_house": [house]}, CSV: {"one_house": _EXAMPLE_TABLE}},
        gives={JSON: answer_schema(ComparisonAnswer), CSV: TEXT_SCHEMA, XLSX: BINARY_SCHEMA},
        also_takes=batch.also_takes,
        headers=HEADERS | {name: batch.headers[name] for name in ("X-Batch-Rows", "X-Batch-Failed-Rows")},
    )


def _as_a_number(tolerance: str) -> float:
    """Read the option tolerance. A share has no thousands, so a comma can only be its decimal mark."""
    try:
        return float(tolerance.replace(",", "."))
    except ValueError:
        refuse("wrong_type", say("{} is not a number.", quoted(tolerance)), "?tolerance")
