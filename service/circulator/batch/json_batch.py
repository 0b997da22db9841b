"""A batch as a JSON array or as JSON Lines."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import IO

from circulator.batch.json_rows import Splitter, splitter
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import Fault, Notice, UnreadableFileError
from circulator.core.faults import without_repeats
from circulator.files.advice import advised
from circulator.schemas import json_format
from circulator.tables import limits


def answers(file: IO[bytes], rows: Rows, is_array: bool) -> Iterator[RowAnswer]:
    return map(rows.answer_document, documents(file, rows, splitter(is_array)))


def documents(file: IO[bytes], rows: Rows, split: Splitter) -> Iterator[object]:
    """Return the rows one by one. In place of one that is no valid JSON comes its fault."""
    file.seek(0)
    rows.expected = sum(part.count(b"{") for part in iter(lambda: file.read(256 * 1024), b""))
    # A file that may hold too many buildings is counted first, so that its refusal costs no calculation.
    if rows.expected > limits.MAX_ROWS and next(islice(split(file), limits.MAX_ROWS, None), None):
        raise limits.too_many_rows()
    return (_document(text, rows) for text in split(file))


def as_lines(results: Iterable[RowAnswer]) -> Iterator[bytes]:
    return (json_format.dump(result) + b"\n" for result in results)


def as_items(results: Iterable[object]) -> Iterator[bytes]:
    """Yield the inside of a JSON array, with each result on a line of its own."""
    for number, result in enumerate(results):
        yield (b",\n" if number else b"\n") + json_format.dump(result)


def as_document(
    results: Iterable[object], rows: Rows, remarks: Iterable[Notice] = (), **more: object
) -> Iterator[bytes]:
    """Yield the whole JSON answer. `remarks` are read after the results, which may add to them."""
    head = {"rule_set": rows.rule_set.id, **more}
    yield json_format.dump(head).removesuffix(b"}") + b',"results":['
    yield from as_items(results)
    foot = {"warnings": [*without_repeats(remarks), *rows.rule_set.warnings()], "summary": rows.summary()}
    yield b"\n]," + json_format.dump(foot).removeprefix(b"{") + b"\n"


def _document(text: str, rows: Rows) -> object:
    if rows.count >= limits.MAX_ROWS:
        raise limits.too_many_rows()
    try:
        if not text.isascii():
            # A byte that is not UTF-8 was kept as it is, so each row is decoded as a single request would be.
            text = json_format.decode_text(text.encode(errors="surrogateescape"))
        return json_format.parse(text, is_a_row=True)
    except UnreadableFileError as error:
        detail = advised(str(error), "line ends") if "}{" in text else str(error)
        return Fault("", "invalid_json", detail)
