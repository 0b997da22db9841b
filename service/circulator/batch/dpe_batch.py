"""Writes the checks of many DPEs and audits as JSON, CSV or a workbook, and counts them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import IO, Annotated, TypedDict

from circulator import __version__
from circulator.batch.archives import File, Unpacker
from circulator.batch.dpe_report import in_the_order_of_the_works
from circulator.batch.dpe_tables import ChecksTable, checks_table
from circulator.batch.json_batch import as_items
from circulator.batch.layout import TitlesAs
from circulator.batch.reading.vocabulary import labels_in_words
from circulator.core import Notice, say
from circulator.core.messages import labelling
from circulator.dpe.check import terms_of
from circulator.dpe.files import FileCheck, check_file, refused
from circulator.dpe.terms import FILE_VERDICTS, LABELS, UNITS
from circulator.regulation import Catalogue
from circulator.regulation.rule_sets.rule_set import STATUS_WARNINGS
from circulator.schemas import json_format
from circulator.tables.dialect import Dialect
from circulator.tables.formats import Format
from circulator.tables.limits import write_within_limit
from circulator.tables.writing.csv_writer import CsvWriter
from circulator.tables.writing.workbook_writer import writing_workbook


class DpeBatchSummary(TypedDict):
    files: Annotated[int, "The files that were read. A zip counts as those that it holds."]
    passed_over: Annotated[int, "What an operating system added to a zip or a folder, such as .DS_Store."]
    rows: Annotated[int, "The results: one for each DPE, each stage of an audit, and each unreadable file."]
    succeeded: int
    failed: int
    file_verdicts: Annotated[dict[str, int], "The results that have each file_verdict."]
    verdicts: Annotated[
        dict[str, dict[str, int]],
        "For each term of `auxiliaries` and for `heat_loss`, the results that have each verdict.",
    ]
    warnings: Annotated[list[Notice], "Each provisional rule set that was used. Its results have the warning too."]


class _Tally:
    """The counts of the results so far, for the summary."""

    def __init__(self, unpacker: Unpacker) -> None:
        self._unpacker = unpacker
        self._rows = 0
        self._failed = 0
        self._file_verdicts = Counter[str]()
        self._verdicts = {term: Counter[str]() for term in UNITS}
        self._status_warnings: dict[str, Notice] = {}

    def count(self, result: FileCheck) -> FileCheck:
        self._rows += 1
        if "errors" in result:
            self._failed += 1
        if "file_verdict" in result:
            self._file_verdicts[result["file_verdict"]] += 1
        for warning in result.get("warnings", ()):
            if warning["code"] in STATUS_WARNINGS:
                self._status_warnings[warning["detail"]] = warning
        for term, check in terms_of(result).items():
            self._verdicts[term][check.verdict] += 1
        return result

    def summary(self) -> DpeBatchSummary:
        return DpeBatchSummary(
            files=self._unpacker.files,
            passed_over=self._unpacker.passed_over,
            rows=self._rows,
            succeeded=self._rows - self._failed,
            failed=self._failed,
            file_verdicts=dict(self._file_verdicts),
            verdicts={term: dict(counts) for term, counts in self._verdicts.items()},
            warnings=list(self._status_warnings.values()),
        )


def checked(file: File, catalogue: Catalogue, explain: bool = False) -> list[FileCheck]:
    name, content = file
    if not isinstance(content, bytes):
        return [refused(name, content)]
    # The reader sent a DPE, and knows none of our fields by its name.
    with labelling(labels_in_words()):
        return check_file(name, content, catalogue, explain)


def write_checks(
    results: Iterable[FileCheck],
    unpacker: Unpacker,
    target: IO[bytes],
    form: Format,
    decimal: str = "point",
    titles: TitlesAs = "names",
) -> DpeBatchSummary:
    """Write the results in a format, and return their summary. They come from the files of `unpacker`."""
    tally = _Tally(unpacker)
    is_a_report = titles == "words" and form != "json"
    counted = map(tally.count, in_the_order_of_the_works(results) if is_a_report else results)
    table = checks_table(titles, is_a_workbook=form == "xlsx")
    if form == "xlsx":
        _write_workbook(counted, table, tally, target)
        return tally.summary()
    parts = _as_json(counted, tally) if form == "json" else _as_csv(counted, table, decimal)
    if unpacker.limited:
        write_within_limit(parts, target)
    else:
        target.writelines(parts)
    return tally.summary()


def _write_workbook(results: Iterable[FileCheck], table: ChecksTable, tally: _Tally, target: IO[bytes]) -> None:
    with writing_workbook(target, table.layout) as writer:
        for result in results:
            row = table.row(result)
            writer.add_row(row, failed="errors" in result, marked=table.marked(result, row))
        writer.add_summary(_facts(tally.summary()))


def _as_json(results: Iterable[FileCheck], tally: _Tally) -> Iterator[bytes]:
    yield b'{"results":['
    yield from as_items(results)
    yield b'\n],"summary":' + json_format.dump(tally.summary()) + b"}\n"


def _as_csv(results: Iterable[FileCheck], table: ChecksTable, decimal: str) -> Iterator[bytes]:
    writer = CsvWriter(Dialect.with_decimal(decimal))
    return writer.encoded(table.header, (writer.line_of_values(table.row(result)) for result in results))


def file_counts(summary: DpeBatchSummary) -> list[tuple[str, int]]:
    """List each verdict in words, with the number of results that have it."""
    return [(say(words), summary["file_verdicts"].get(verdict, 0)) for verdict, words in FILE_VERDICTS.items()]


def term_counts(summary: DpeBatchSummary) -> Iterator[tuple[str, str]]:
    if not summary["succeeded"]:
        return
    for term, verdicts in summary["verdicts"].items():
        agreeing = verdicts.get("agrees", 0)
        differing = verdicts.get("differs", 0)
        others = summary["succeeded"] - agreeing - differing
        yield say(LABELS[term]), say("{} agree, {} differ, {} not compared.", agreeing, differing, others)


def _facts(summary: DpeBatchSummary) -> Iterator[tuple[str, str | float]]:
    yield from file_counts(summary)
    yield say("Failed"), summary["failed"]
    yield say("Succeeded"), summary["succeeded"]
    yield say("Rows"), summary["rows"]
    yield say("Files"), summary["files"]
    yield from ((say("Warning"), warning["detail"]) for warning in summary["warnings"])
    yield say("Version of circulator"), __version__
    yield from term_counts(summary)
