"""One comparison, from file to file."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from tempfile import SpooledTemporaryFile
from typing import IO, Any, Literal

import numpy as np

from circulator.autotests.columns import comparison_form, refuse_misspelt
from circulator.autotests.comparison import answer, download
from circulator.autotests.comparison.answer import ComparisonOutcome, ComparisonSummary, Verdict
from circulator.autotests.comparison.caveats import caveats
from circulator.autotests.comparison.coverage import (
    Coverage,
    autotest_ids,
    check_required,
    coverage_of,
    partial_coverage,
    unmet_requirements,
)
from circulator.autotests.comparison.findings import Finding, findings_of
from circulator.autotests.comparison.ledger import Ledger
from circulator.autotests.comparison.rows import Recorder, json_groups, table_groups
from circulator.autotests.comparison.verdicts import compare_values, row_verdicts
from circulator.batch import json_batch
from circulator.batch.json_rows import splitter
from circulator.batch.layout import TitlesAs
from circulator.batch.reading.defaults import defaults_for
from circulator.batch.row_terms import term_named
from circulator.batch.rows import Progress, Rows
from circulator.batch.run import check_answer_arguments
from circulator.batch.summary import remarks
from circulator.core import Notice, headed, quoted, refuse, say
from circulator.core.faults import without_repeats
from circulator.files.media import JSON, LINES, MEGABYTE
from circulator.regulation import Catalogue
from circulator.tables.choices import ByField, choices_of
from circulator.tables.dialect import Dialect
from circulator.tables.formats import MEDIA_TYPES, Format, file_format, opening, refuse_needless
from circulator.tables.sheets.sheet import Checkpoint
from circulator.tables.table import InputTable


@dataclass(frozen=True, kw_only=True)
class ComparisonReport:
    """The answer, less its rows."""

    content_type: str
    verdict: Verdict
    findings: tuple[Finding, ...]
    summary: ComparisonSummary
    coverage: Coverage = field(default_factory=lambda: Coverage(autotests=0, autotests_compared=0, values={}))
    warnings: tuple[Notice, ...]
    first_failure: Mapping[str, Any] | None


def compare_results(
    source: IO[bytes],
    target: IO[bytes],
    catalogue: Catalogue,
    *,
    rule_set: str = "current",
    calculation: str = "consumption",
    tolerance: float = 0.0,
    require: Collection[str] = (),
    media_type: str = "",
    decimal: Literal["comma", "point"] | None = None,
    sheet: str | None = None,
    explain: bool = False,
    answer_as: Format = "json",
    answer_decimal: Literal["comma", "point"] | None = None,
    progress: Progress = lambda done, expected: None,
    read: ByField = (),
    ignore: Iterable[str] = (),
    set: ByField = (),
    titles: TitlesAs = "names",
    inputs: bool = False,
    checkpoint: Checkpoint = lambda: None,
) -> ComparisonReport:
    """Compare the `declared_` values of each row of `source` with ours, and write the answer to `target`.

    `tolerance` is a share, such as 0.001 for 0.1 %. `require` has the keys that every autotest must declare. The other
    arguments and the errors are those of `run_batch`.
    """
    check_answer_arguments(answer_as, answer_decimal, titles)
    _check_options(tolerance, answer_as, {"explain": explain, "inputs": inputs})
    found = file_format(source, media_type)
    split = splitter(is_array=found == JSON)
    if found in (JSON, LINES) and (sent_back := download.as_a_download(source)):
        split = download.cases
        calculation = sent_back.calculation or calculation
        if rule_set == "current":
            rule_set = sent_back.rule_set or rule_set
    term = term_named(calculation)
    check_required(require, term)
    rules = catalogue.resolve(rule_set)
    choices = choices_of(decimal, sheet, read, ignore, set)
    defaults = defaults_for(term, choices, catalogue)
    recorder = Recorder(explain)
    rows = Rows(term, catalogue, rules, explain, progress, defaults, inputs, recorder)
    refuse_needless(choices, found)

    # A wrong engine may declare anything, and a ratio that overflows is of no concern to its author.
    with ExitStack() as files, np.errstate(all="ignore"):
        table = None
        dialect = None
        if found in (JSON, LINES):
            groups = json_groups(json_batch.documents(source, rows, split), rows, recorder)
        else:
            form = comparison_form(term)
            table, dialect = files.enter_context(opening(source, found, form, choices, checkpoint))
            refuse_misspelt(table.columns, term)
            groups = table_groups(table, form, rows, recorder)
        ledger = Ledger(
            term, autotest_ids(rules, calculation), lambda: files.enter_context(SpooledTemporaryFile(MEGABYTE)), table
        )
        for group in groups:
            ledger.add(group)

        values = compare_values(ledger, tolerance, checkpoint)
        verdicts = row_verdicts(ledger, values)
        counts = Counter(verdicts)
        unmet = list(unmet_requirements(ledger, values, require))
        uncovered = unmet or partial_coverage(ledger, values)
        outcome = ComparisonOutcome(
            rule_set=rules.id,
            calculation=calculation,
            verdict=_verdict(counts, lacks_a_required_value=bool(unmet)),
            findings=list(findings_of(ledger, values, _titles(table), checkpoint)),
            summary=_summary(counts),
            coverage=coverage_of(ledger, values),
            warnings=without_repeats(
                [*uncovered, *caveats(ledger, values, verdicts, tolerance), *remarks(table, rows)]
            ),
        )

        def results() -> Iterator[Mapping[str, Any]]:
            for group in answer.result_groups(ledger, values, verdicts):
                progress(ledger.count, ledger.count)
                yield from group

        content_type = MEDIA_TYPES[answer_as]
        if answer_as == "json":
            answer.write_json(target, outcome, results())
        elif answer_as == "xlsx":
            answer.write_workbook(target, outcome, results(), titles)
        else:
            dialect = Dialect.with_decimal(answer_decimal or decimal or (dialect and _decimal_of(dialect)))
            answer.write_csv(target, results(), titles, dialect)
            content_type = dialect.content_type
        return ComparisonReport(
            content_type=content_type,
            verdict=outcome["verdict"],
            findings=tuple(outcome["findings"]),
            summary=outcome["summary"],
            coverage=outcome["coverage"],
            warnings=tuple(outcome["warnings"]),
            first_failure=_first_failure(ledger, verdicts),
        )


def report_in_words(report: ComparisonReport) -> Iterator[str]:
    """Yield a few lines for a terminal or a log."""
    for finding in report.findings:
        for group in finding["groups"]:
            yield headed(finding["key"], group["detail"])
            yield f"  {answer.example_in_words(group['example'])}"
        yield f"  {finding['advice']}"
    if failure := report.first_failure:
        row = say("Line {}", failure["line"]) if "line" in failure else say("Row {}", failure["row"])
        yield headed(row, failure["errors"][0]["detail"])
    for warning in report.warnings:
        yield warning["detail"]
    yield answer.counts_in_words(report.summary)
    yield headed(say("Verdict"), say(answer.VERDICTS_IN_WORDS[report.verdict]).lower())


def _check_options(tolerance: float, answer_as: Format, for_json: Mapping[str, bool]) -> None:
    if not 0 <= tolerance < 1:
        refuse("out_of_range", say("Must be a share from 0 to under 1, such as 0.001 for 0.1 %."), "?tolerance")
    for option, is_asked in for_json.items():
        if is_asked and answer_as != "json":
            refuse("conflict", say("A table has no room for this. Ask for JSON."), f"?{option}")


def _decimal_of(dialect: Dialect) -> str:
    return "comma" if dialect.decimal_mark == "," else "point"


def _titles(table: InputTable | None) -> dict[str, str]:
    """Return, by field, the title of each column that has another than the field's name."""
    if not table:
        return {}
    own = {name: columns[0].label for name, columns in table.columns.by_field.items()}
    return {name: quoted(title) for name, title in own.items() if title != name}


def _verdict(counts: Mapping[str, int], lacks_a_required_value: bool) -> Verdict:
    """Return the verdict on all the rows.

    Another reading is no failure, so it must not hide a row that was not compared.
    """
    if counts["differs"]:
        return "differs"
    if counts["failed"] or counts["not_declared"] or not counts or lacks_a_required_value:
        return "incomplete"
    return "other_reading" if counts["other_reading"] else "agrees"


def _summary(counts: Counter[str]) -> ComparisonSummary:
    return ComparisonSummary(
        rows=counts.total(),
        agreeing=counts["agrees"],
        differing=counts["differs"] + counts["other_reading"],
        other_reading=counts["other_reading"],
        not_declared=counts["not_declared"],
        failed=counts["failed"],
        known=counts["known"],
    )


def _first_failure(ledger: Ledger, verdicts: Sequence[str]) -> Mapping[str, Any] | None:
    if "failed" not in verdicts:
        return None
    row = verdicts.index("failed")
    return {**ledger.results.record(row), "row": row + 1}
