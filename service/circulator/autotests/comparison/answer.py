"""The answer of a comparison: its verdict, its findings, and a result for each row, as JSON or as a table."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import IO, Annotated, Any, Literal, NotRequired, TypedDict

import numpy as np

from circulator import __version__
from circulator.autotests.comparison.coverage import Coverage
from circulator.autotests.comparison.findings import DeclaredValue, ExpectedValue, Finding, FindingExample
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.rows import spelling
from circulator.autotests.comparison.verdicts import ComparedValue
from circulator.batch import json_batch
from circulator.batch.layout import LAYOUTS, TitlesAs
from circulator.batch.reading.vocabulary import result_title
from circulator.batch.rows import RowId
from circulator.batch.summary import Fact
from circulator.core import Notice, Step, Templates, figure, say
from circulator.core.faults import FieldError
from circulator.schemas import json_format
from circulator.tables.dialect import Dialect
from circulator.tables.limits import write_within_limit
from circulator.tables.writing.csv_writer import CsvWriter
from circulator.tables.writing.printing import Printout
from circulator.tables.writing.workbook_writer import SheetLayout, writing_workbook

Verdict = Literal["agrees", "other_reading", "differs", "incomplete"]
VERDICTS_IN_WORDS: Templates = {
    "agrees": "Agrees",
    "other_reading": "Another reading",
    "differs": "Differs",
    "incomplete": "Incomplete",
    "known": "Known difference",
    "not_declared": "Nothing declared",
    "failed": "Cannot be read",
}
_COLUMNS: Templates = {
    "id": "Reference",
    "row": "Line",
    "verdict": "Verdict",
    "differences": "Differences",
    "warnings": "Warnings",
    "errors": "Errors",
}


class ValueDifference(TypedDict):
    key: Annotated[str, "As the calculation's answer names it."]
    declared: DeclaredValue
    expected: ExpectedValue


class ComparedResult(TypedDict):
    id: NotRequired[RowId]
    row: Annotated[int, "Its position, from 1. Empty lines do not count."]
    line: NotRequired[Annotated[int, "For a table's row: its number as a spreadsheet shows it."]]
    verdict: Literal["agrees", "other_reading", "differs", "not_declared", "failed", "known"]
    differences: NotRequired[Annotated[list[ValueDifference], "Every value that differs, whatever it follows from."]]
    errors: NotRequired[Annotated[list[FieldError], "On a failed row, in place of differences."]]
    warnings: NotRequired[list[Notice]]
    inputs: NotRequired[Annotated[dict[str, Any], "Under inputs=true: what was read of the row."]]
    steps: NotRequired[list[Step]]


class ComparisonSummary(TypedDict):
    rows: int
    agreeing: Annotated[int, "The rows in which every declared value agrees."]
    differing: Annotated[int, "The rows in which one differs, by another reading too."]
    other_reading: Annotated[int, "Those of the differing rows that match another reading, which is no failure."]
    not_declared: Annotated[int, "The rows that declare no value of their answer."]
    failed: int
    known: Annotated[int, "The rows with a known_difference, which count nowhere else."]


class ComparisonOutcome(TypedDict):
    rule_set: str
    calculation: Annotated[str, "The route whose figures are compared."]
    verdict: Annotated[
        Verdict, "other_reading is no failure. incomplete: a row failed or declares nothing, or require is not met."
    ]
    findings: Annotated[list[Finding], "One for each value that goes wrong on its own, in the order of the text."]
    summary: ComparisonSummary
    coverage: Annotated[Coverage, "What was checked, since the verdict is only about that."]
    warnings: list[Notice]


class ComparisonAnswer(ComparisonOutcome):
    results: list[ComparedResult]


def result_groups(
    ledger: Ledger, values: Mapping[str, ComparedValue], verdicts: Sequence[str]
) -> Iterator[list[dict[str, Any]]]:
    for rows, results in ledger.results.groups():
        for number, (result, verdict) in enumerate(zip(results, verdicts[rows], strict=True), start=rows.start + 1):
            result["row"] = number
            result["verdict"] = verdict
            if verdict != "failed":
                result["differences"] = []
        for key, value in values.items():
            declared = value.declared[rows].tolist()
            # A value may be the service's own, and yet not follow from the reading that its row has taken.
            expected = np.where(value.differs[rows], value.expected[rows], value.under_its_reading[rows]).tolist()
            for position in np.flatnonzero(value.differs[rows] | value.is_wrong[rows]).tolist():
                difference = {"key": key, "declared": declared[position], "expected": expected[position]}
                results[position]["differences"].append(difference)
        yield results


def write_json(target: IO[bytes], outcome: ComparisonOutcome, results: Iterable[Mapping[str, Any]]) -> None:
    """Write the answer as JSON. The findings come first, and each result has a line."""
    head = json_format.dump(outcome).removesuffix(b"}") + b',"results":['
    write_within_limit(chain([head], json_batch.as_items(results), [b"\n]}\n"]), target)


def write_csv(target: IO[bytes], results: Iterable[Mapping[str, Any]], titles: TitlesAs, dialect: Dialect) -> None:
    writer = CsvWriter(dialect)
    lines = (writer.line_of_values(_cells(result, titles)) for result in results)
    write_within_limit(writer.encoded(_header(titles), lines), target)


def write_workbook(
    target: IO[bytes], outcome: ComparisonOutcome, results: Iterable[Mapping[str, Any]], titles: TitlesAs
) -> None:
    header = _header(titles)
    columns = range(len(header))
    printout = Printout(say("Comparison with the rule set {}", outcome["rule_set"]), columns[:1], columns[1:])
    with writing_workbook(target, SheetLayout(header=header, wide=columns[-3:], printout=printout)) as workbook:
        for result in results:
            is_wrong = result["verdict"] in ("differs", "failed")
            marked = [] if result["verdict"] == "agrees" else [list(_COLUMNS).index("verdict")]
            workbook.add_row(_cells(result, titles), is_wrong, marked)
        workbook.add_summary(_facts(outcome))


def _header(titles: TitlesAs) -> list[str]:
    return [say(words) for words in _COLUMNS.values()] if titles == "words" else list(_COLUMNS)


def _cells(result: Any, titles: TitlesAs) -> list[object]:
    layout = LAYOUTS[titles]
    in_words = titles == "words"
    differences = [
        describe(result_title(difference["key"]), difference)
        if in_words
        else f"{difference['key']}: {difference['declared']} != {difference['expected']}"
        for difference in result.get("differences", ())
    ]
    return [
        spelling(result.get("id")),
        layout.number(result["row"], result),
        say(VERDICTS_IN_WORDS[result["verdict"]]) if in_words else result["verdict"],
        " | ".join(differences),
        layout.warnings(result.get("warnings", ())),
        layout.errors(result.get("errors", ())),
    ]


def describe(subject: str, difference: Mapping[str, Any]) -> str:
    """Put a difference into words, with enough digits to show the smallest difference that counts."""
    declared, expected = (figure(f"{difference[side]:.7g}") for side in ("declared", "expected"))
    return say("{}: {} declared, {} expected", subject, declared, expected)


def example_in_words(example: FindingExample) -> str:
    subject = spelling(example["id"])[:60] if "id" in example else say("Row {}", example["row"])
    return say("For example, {}.", describe(subject, example))


def counts_in_words(summary: ComparisonSummary) -> str:
    counts = (summary[name] for name in ("rows", "agreeing", "differing", "not_declared", "failed"))
    sentences = [say("Rows: {}. Agreeing: {}. Differing: {}. Not declared: {}. Failed: {}.", *counts)]
    if summary["known"]:
        sentences.append(say("Known differences: {}.", summary["known"]))
    if summary["other_reading"]:
        sentences.append(say("Differing rows that match another reading: {}.", summary["other_reading"]))
    return " ".join(sentences)


def _facts(outcome: ComparisonOutcome) -> Iterator[Fact]:
    yield say("Verdict"), say(VERDICTS_IN_WORDS[outcome["verdict"]])
    for finding in outcome["findings"]:
        title = result_title(finding["key"])
        for group in finding["groups"]:
            yield title, f"{group['detail']} {example_in_words(group['example'])}"
        yield title, finding["advice"]
    yield say("Rows"), counts_in_words(outcome["summary"])
    yield (
        say("Autotests compared"),
        say("{} of {}", outcome["coverage"]["autotests_compared"], outcome["coverage"]["autotests"]),
    )
    yield say("Rule set, unless a row names one"), outcome["rule_set"]
    for warning in outcome["warnings"]:
        yield say("Warning"), warning["detail"]
    yield say("Version of circulator"), __version__
