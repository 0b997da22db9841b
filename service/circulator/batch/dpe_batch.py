"""Writes the checks of many DPEs and audits as JSON, CSV or a workbook, and counts them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import IO, Annotated, TypedDict

from circulator import __version__
from circulator.batch.archives import File, Unpacker
from circulator.batch.layout import errors_cell, notices_cell
from circulator.core import Notice, say
from circulator.core.faults import without_repeats
from circulator.dpe.check import terms_of
from circulator.dpe.comparison import KEY_ENDINGS
from circulator.dpe.files import FileCheck, check_file, refused
from circulator.dpe.terms import FILE_VERDICTS, LABELS, UNITS
from circulator.regulation import Catalogue
from circulator.regulation.rule_sets.rule_set import STATUS_WARNINGS
from circulator.schemas import json_format
from circulator.tables.csv_layout import Dialect
from circulator.tables.csv_writer import CsvWriter
from circulator.tables.formats import Format
from circulator.tables.limits import write_within_limit
from circulator.tables.workbook.writer import writing_workbook

_OF_THE_FILE: tuple[str, ...] = ("file", "file_verdict", "scenario", "stage", "numero_dpe", "rule_set", "kind")
_OF_THE_FILE += ("verdict", "caux_dist_ch_kwh", "declared_kwh")
_OF_THE_TERMS = [
    f"{term}_{key}"
    for term, unit in UNITS.items()
    for key in (f"computed_{KEY_ENDINGS[unit]}", f"declared_{KEY_ENDINGS[unit]}", "verdict", "causes")
]
_HEADER = (*_OF_THE_FILE, *_OF_THE_TERMS, "warnings", "errors")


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


def checked(file: File, catalogue: Catalogue, explain: bool = False) -> list[FileCheck]:
    name, content = file
    return check_file(name, content, catalogue, explain) if isinstance(content, bytes) else [refused(name, content)]


def write_checks(
    results: Iterable[FileCheck], unpacker: Unpacker, target: IO[bytes], form: Format, decimal: str = "point"
) -> DpeBatchSummary:
    """`results` come from the files of `unpacker`."""
    verdicts, counts = {term: Counter[str]() for term in UNITS}, Counter[bool]()
    of_files, statuses = Counter[str](), dict[str, Notice]()

    def counted() -> Iterator[FileCheck]:
        for result in results:
            counts["errors" in result] += 1
            if "file_verdict" in result:
                of_files[result["file_verdict"]] += 1
            statuses.update(
                {each["detail"]: each for each in result.get("warnings", ()) if each["code"] in STATUS_WARNINGS}
            )
            for term, check in terms_of(result).items():
                verdicts[term][check.verdict] += 1
            yield result

    def summary() -> DpeBatchSummary:
        return DpeBatchSummary(
            files=unpacker.files,
            passed_over=unpacker.passed_over,
            rows=counts.total(),
            succeeded=counts[False],
            failed=counts[True],
            file_verdicts=dict(of_files),
            verdicts={term: dict(each) for term, each in verdicts.items()},
            warnings=list(statuses.values()),
        )

    def as_json() -> Iterator[bytes]:
        yield b'{"results":['
        yield from ((b",\n" if number else b"\n") + json_format.dump(each) for number, each in enumerate(counted()))
        yield b'\n],"summary":' + json_format.dump(summary()) + b"}\n"

    if form == "xlsx":
        wide = [index for index, title in enumerate(_HEADER) if title.endswith(("warnings", "errors", "causes"))]
        with writing_workbook(target, _HEADER, wide) as writer:
            for result in counted():
                row = _row(result)
                differing = [index for index, each in enumerate(row) if each in ("differs", "incomplete")]
                writer.add_row(row, failed="errors" in result, marked=differing)
            writer.add_summary(_facts(summary()))
    else:
        parts = as_json() if form == "json" else _as_csv(counted(), decimal)
        if unpacker.limited:
            write_within_limit(parts, target)
        else:
            target.writelines(parts)
    return summary()


def _as_csv(results: Iterable[FileCheck], decimal: str) -> Iterator[bytes]:
    writer = CsvWriter(Dialect.with_decimal(decimal))
    return writer.encoded(_HEADER, (writer.line_of_values(_row(each)) for each in results))


def _row(result: FileCheck) -> list[object]:
    row = [result.get(key) for key in _OF_THE_FILE]
    warnings, errors = list(result.get("warnings", ())), [errors_cell(result.get("errors", ()))]
    for check in terms_of(result).values():
        row += (check.computed, check.declared, check.verdict, notices_cell(check.causes))
        warnings += check.warnings
        errors.append(errors_cell(check.errors))
    row += [None] * (len(_HEADER) - 2 - len(row))
    return [*row, notices_cell(without_repeats(warnings)), " | ".join(filter(None, errors))]


def file_counts(summary: DpeBatchSummary) -> list[tuple[str, int]]:
    """For people: how many results have each verdict."""
    return [(say(words), summary["file_verdicts"].get(verdict, 0)) for verdict, words in FILE_VERDICTS.items()]


def term_counts(summary: DpeBatchSummary) -> Iterator[tuple[str, str]]:
    for term, verdicts in summary["verdicts"].items() if summary["succeeded"] else ():
        agreeing, differing = verdicts.get("agrees", 0), verdicts.get("differs", 0)
        others = summary["succeeded"] - agreeing - differing
        yield say(LABELS[term]), say("{} agree, {} differ, {} not compared.", agreeing, differing, others)


def _facts(summary: DpeBatchSummary) -> Iterator[tuple[str, str | float]]:
    yield from file_counts(summary)
    yield say("Failed"), summary["failed"]
    yield say("Succeeded"), summary["succeeded"]
    yield say("Rows"), summary["rows"]
    yield say("Files"), summary["files"]
    yield from ((say("Warning"), each["detail"]) for each in summary["warnings"])
    yield say("Version of circulator"), __version__
    yield from term_counts(summary)
