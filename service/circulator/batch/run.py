"""One batch, from file to file."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import IO, Literal

from circulator.batch import csv_batch, csv_layout, json_batch, limits
from circulator.batch.rows import Rows, batch_terms
from circulator.batch.text import marked_encoding
from circulator.core import media, refuse, say
from circulator.core.media import JSON
from circulator.regulation import Catalogue

CSV, LINES = "text/csv", "application/x-ndjson"
_FORMATS = {
    **dict.fromkeys((CSV, "application/csv", "text/tab-separated-values"), CSV),
    **dict.fromkeys((LINES, "application/ndjson", "application/jsonl", "application/jsonlines"), LINES),
    **dict.fromkeys(("application/x-jsonlines", "application/json-lines", "application/x-jsonl"), LINES),
}
# Windows gives Excel's type to any .csv file.
_DECIDED_BY_CONTENT = media.UNCHOSEN_TYPES | {"application/vnd.ms-excel"}


@dataclass(frozen=True, kw_only=True)
class BatchReport:
    content_type: str
    rows: int
    failed_rows: int
    # For a table: the lines of text above its header, which do not come back.
    title_lines: int | None = None


def run_batch(
    source: IO[bytes],
    target: IO[bytes],
    catalogue: Catalogue,
    *,
    rule_set: str = "current",
    calculation: str = "consumption",
    media_type: str = "",
    decimal: Literal["comma", "point"] | None = None,
    explain: bool = False,
) -> BatchReport:
    """Answers in the format of `source`, which must be seekable. Without `media_type`, its content decides.

    A bad row gets its errors. A file that is refused whole raises UnreadableFileError or InvalidInputError.
    """
    if calculation not in batch_terms():
        raise ValueError(f"calculation must be one of {', '.join(batch_terms())}")
    rows = Rows(batch_terms()[calculation], catalogue, catalogue.resolve(rule_set), explain)
    content_type, title_lines = _format(source, media_type), None
    if content_type != CSV:
        _write((json_batch.answer_array if content_type == JSON else json_batch.answer_lines)(source, rows), target)
    elif explain:
        refuse("conflict", say("A CSV has no room for steps. Send JSON or JSON Lines."), "?explain")
    else:
        layout = csv_layout.survey(source, rows, decimal and {"comma": ",", "point": "."}[decimal])
        _write(csv_batch.answer_csv(source, layout, rows), target)
        content_type, title_lines = csv_batch.content_type(layout), layout.title_lines
    return BatchReport(content_type=content_type, rows=rows.count, failed_rows=rows.failed, title_lines=title_lines)


def _format(file: IO[bytes], named: str) -> str:
    file.seek(0)
    start = file.read(4096)
    advice = say(
        "Save a workbook as CSV first. This route takes text/csv, application/json (an array) or application/x-ndjson."
    )
    media.refuse_binary(start, advice)
    first = start.decode(marked_encoding(file), "ignore").lstrip()[:1]
    if media.is_json(named):
        return JSON
    if named not in _FORMATS and named not in _DECIDED_BY_CONTENT:
        raise media.unsupported(named, advice)
    if first == "<":
        raise media.unsupported(say("XML or HTML"), f"{advice} {say('A DPE file goes to /v1/dpe/check.')}")
    return _FORMATS.get(named) or {"[": JSON, "{": LINES}.get(first, CSV)


def _write(answer: Iterator[bytes], target: IO[bytes]) -> None:
    size = 0
    while part := b"".join(islice(answer, 32)):
        if (size := size + target.write(part)) > limits.MAX_ANSWER_BYTES:
            raise limits.answer_too_large()
    target.flush()
