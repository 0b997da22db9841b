"""The autotests as a file: JSON, or a table that a partner fills in."""

from collections.abc import Iterator
from typing import IO, Literal

from circulator import __version__
from circulator.autotests.cases.listing import Autotest, Autotests, autotests_of
from circulator.autotests.columns import ADEME, ADEME_NAMES, EXPECTED, declared_names, expected_names
from circulator.batch.row_terms import IN_WORDS, term_named
from circulator.batch.summary import Fact
from circulator.core import field_specs, say
from circulator.files.media import JSON, XLSX
from circulator.regulation import RuleSet
from circulator.regulation.term import Term
from circulator.schemas import json_format
from circulator.tables.choices import DECIMAL_MARKS, check_argument
from circulator.tables.dialect import Dialect
from circulator.tables.formats import MEDIA_TYPES, Format
from circulator.tables.writing.csv_writer import CsvWriter
from circulator.tables.writing.printing import Printout
from circulator.tables.writing.workbook_writer import Decimals, SheetLayout, writing_workbook

# These come after the columns that were released first, for programs that count columns.
_LATER_COLUMNS = ("individual_installations", *ADEME_NAMES)


def write_autotests(
    target: IO[bytes],
    rule_set: RuleSet,
    *,
    calculation: str = "consumption",
    answer_as: Format = "json",
    decimal: Literal["comma", "point"] | None = None,
) -> str:
    """Write the autotests to `target`, and return its content type.

    With a decimal comma, a CSV is the one that French Excel opens.
    """
    check_argument("answer_as", answer_as, MEDIA_TYPES)
    check_argument("decimal", decimal, DECIMAL_MARKS)
    return write_file(target, autotests_of(rule_set, calculation), answer_as, decimal)


def write_file(target: IO[bytes], autotests: Autotests, answer_as: Format, decimal: str | None) -> str:
    if answer_as == "json":
        target.write(json_format.dump(autotests) + b"\n")
        return JSON

    header, rows = _as_a_table(autotests["cases"], term_named(autotests["calculation"]))
    if answer_as == "csv":
        dialect = Dialect.with_decimal(decimal)
        writer = CsvWriter(dialect)
        target.writelines(writer.encoded(header, map(writer.line_of_values, rows)))
        return dialect.content_type

    # An engine is compared within 0.001 %, so its author needs more decimals than a reader of results.
    decimals: Decimals = {column: 6 for column, title in enumerate(header) if title.startswith("expected_")}
    energy = next(column for column in decimals if header[column].startswith(f"{EXPECTED}caux_"))
    title = say("Autotests of the rule set {}", autotests["rule_set"])
    printout = Printout(title, range(header.index("covers") + 1), range(max(min(decimals), energy - 2), energy + 1))
    layout = SheetLayout(
        header=header, wide=[header.index("covers")], decimals=decimals, printout=printout, name="Autotests"
    )
    with writing_workbook(target, layout) as workbook:
        for row in rows:
            workbook.add_row(row, failed=False, marked=())
        workbook.add_summary(_facts(autotests))
    return XLSX


def _as_a_table(cases: list[Autotest], term: Term) -> tuple[list[str], list[list[object]]]:
    rows = [_by_title(case) for case in cases]
    used = {title for row in rows for title in row}
    first_fields = [name for name in field_specs(term.takes) if name in used and name not in _LATER_COLUMNS]
    later_columns = [title for title in _LATER_COLUMNS if title in used]
    header = ["id", "covers", "basis", *first_fields, *expected_names(term), *declared_names(term), *later_columns]
    return header, [[_cell(row.get(title)) for title in header] for row in rows]


def _by_title(case: Autotest) -> dict[str, object]:
    expected = {EXPECTED + key: value for key, value in case["expected"].items()}
    ids = {ADEME + key: value for key, value in case["ademe"].items()}
    return {"id": case["id"], "covers": case["covers"], "basis": case["basis"], **case["inputs"], **expected, **ids}


def _cell(value: object) -> object:
    return "+".join(map(str, value)) if isinstance(value, list) else value


def _facts(autotests: Autotests) -> Iterator[Fact]:
    advice = say("Write your engine's results in the declared_ columns, and send this workbook to compare.")
    yield say("What to do"), advice
    yield say("Note"), say("These are not the ministry's autotests, and passing them approves no software.")
    yield say("Calculation"), say(IN_WORDS[autotests["calculation"]])
    yield say("Rule set"), autotests["rule_set"]
    for warning in autotests["warnings"]:
        yield say("Warning"), warning["detail"]
    yield say("Version of circulator"), __version__
