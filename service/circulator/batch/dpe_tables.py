"""The two tables that list checks of DPEs: the released columns for programs, and a report for people."""

from typing import Protocol

from circulator.batch import dpe_report
from circulator.batch.layout import TitlesAs, errors_cell, notices_cell
from circulator.core import phrase, say
from circulator.core.faults import without_repeats
from circulator.dpe.check import terms_of
from circulator.dpe.comparison import KEY_ENDINGS
from circulator.dpe.files import FileCheck
from circulator.dpe.terms import UNITS
from circulator.tables.writing.printing import Printout
from circulator.tables.writing.workbook_writer import Decimals, SheetLayout

_OF_THE_FILE: tuple[str, ...] = ("file", "file_verdict", "scenario", "stage", "numero_dpe", "rule_set", "kind")
_OF_THE_FILE += ("verdict", "caux_dist_ch_kwh", "declared_kwh")
_OF_THE_TERMS = [
    f"{term}_{key}"
    for term, unit in UNITS.items()
    for key in (f"computed_{KEY_ENDINGS[unit]}", f"declared_{KEY_ENDINGS[unit]}", "verdict", "causes")
]
_NEED_A_LOOK = ("differs", "incomplete")

_TITLE = phrase("Check of the auxiliaries of DPE files")
_VERDICT = phrase("Verdict")
_DECLARED = phrase("Heating circulator, declared (kWh)")
_COMPUTED = phrase("Heating circulator, recomputed (kWh)")
_SENTENCES = (phrase("What differs, and by how much"), phrase("Why"), phrase("Warnings"))
_IN_WORDS = (
    phrase("File"),
    phrase("DPE number"),
    _VERDICT,
    _DECLARED,
    _COMPUTED,
    *_SENTENCES,
    phrase("Rule set"),
)


class ChecksTable(Protocol):
    header: list[str]
    layout: SheetLayout

    def row(self, result: FileCheck) -> list[object]: ...

    def marked(self, result: FileCheck, row: list[object]) -> list[int]:
        """Return the columns that a workbook highlights in this row."""


def checks_table(titles: TitlesAs, is_a_workbook: bool) -> ChecksTable:
    return _ForPeople(is_a_workbook) if titles == "words" else _ForPrograms()


class _ForPrograms:
    def __init__(self) -> None:
        self.header = [*_OF_THE_FILE, *_OF_THE_TERMS, "warnings", "errors"]
        wide = [column for column, title in enumerate(self.header) if title.endswith(("causes", "warnings", "errors"))]
        decimals: Decimals = {
            column: 2 for column, title in enumerate(self.header) if title.endswith(tuple(KEY_ENDINGS.values()))
        }
        printout = Printout(say(_TITLE), range(len(_OF_THE_FILE)), range(len(self.header))[-2:])
        self.layout = SheetLayout(header=self.header, wide=wide, decimals=decimals, printout=printout)

    def row(self, result: FileCheck) -> list[object]:
        row = [result.get(key) for key in _OF_THE_FILE]
        warnings = list(result.get("warnings", ()))
        errors = [errors_cell(result.get("errors", ()))]
        for check in terms_of(result).values():
            row += (check.computed, check.declared, check.verdict, notices_cell(check.causes))
            warnings += check.warnings
            errors.append(errors_cell(check.errors))
        row += [None] * (len(self.header) - 2 - len(row))
        return [*row, notices_cell(without_repeats(warnings)), " | ".join(filter(None, errors))]

    def marked(self, result: FileCheck, row: list[object]) -> list[int]:
        return [column for column, cell in enumerate(row) if cell in (*_NEED_A_LOOK, "not_computable")]


class _ForPeople:
    def __init__(self, is_a_workbook: bool) -> None:
        self.header = [say(title) for title in _IN_WORDS]
        wide = [_IN_WORDS.index(title) for title in _SENTENCES]
        decimals: Decimals = {_IN_WORDS.index(_DECLARED): 2, _IN_WORDS.index(_COMPUTED): 2}
        printout = Printout(say(_TITLE), range(1), range(1, wide[-1] + 1))
        self.layout = SheetLayout(header=self.header, wide=wide, decimals=decimals, printout=printout)
        self._is_a_workbook = is_a_workbook

    def row(self, result: FileCheck) -> list[object]:
        # A CSV keeps each result on one line of text.
        between = "\n" if self._is_a_workbook else " | "
        return [
            dpe_report.name_in_words(result),
            result.get("numero_dpe"),
            dpe_report.verdict_in_words(result),
            self._figure(result.get("declared_kwh")),
            self._figure(result.get("caux_dist_ch_kwh")),
            between.join(dpe_report.differences(result)),
            between.join(dpe_report.reasons(result)),
            between.join(dpe_report.warnings_in_words(result)),
            result.get("rule_set"),
        ]

    def marked(self, result: FileCheck, row: list[object]) -> list[int]:
        is_incomplete = any(check.verdict == "not_computable" for check in terms_of(result).values())
        return [_IN_WORDS.index(_VERDICT)] if is_incomplete or result.get("file_verdict") in _NEED_A_LOOK else []

    def _figure(self, kwh: float | None) -> float | None:
        """Round a figure for a CSV, which has no format to show it with."""
        return kwh if kwh is None or self._is_a_workbook else round(kwh, 2)
