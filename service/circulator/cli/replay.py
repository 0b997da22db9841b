"""Checks a folder of DPE files, and reports agreement by term, by kind of DPE and by software."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from typing import Any, get_args

from circulator.batch.archives import is_system_file
from circulator.cli.output import printable
from circulator.core import InvalidInputError, UnreadableFileError
from circulator.dpe.check import check_root, terms_of
from circulator.dpe.comparison import FileVerdict, Reported
from circulator.dpe.document import open_document
from circulator.dpe.nodes import Node
from circulator.dpe.terms import CIRCULATOR, UNITS
from circulator.regulation import Catalogue

ALL_TERMS = tuple(UNITS)

_COMPARED = ("agrees", "proven cause", "unconfirmed zero", "unexplained")
_OUTCOMES = (*_COMPARED, "not declared", "not computable", "not applicable", "refused")
# Only these are listed for the other terms, which would repeat that a file is refused or uses another method.
_LISTED = (*_COMPARED[1:], "not computable")


@dataclass(frozen=True, kw_only=True)
class _TermOutcome:
    """The outcome of one term of one file. The defaults are those of a file that is refused."""

    file: str
    term: str
    kind: str = "unknown"
    software: str = "unknown"
    outcome: str = "refused"
    declares_some: bool = False
    detail: str
    file_verdict: str = "refused"

    @property
    def is_listed(self) -> bool:
        return self.outcome != "agrees" if self.term == CIRCULATOR else self.outcome in _LISTED


@dataclass(frozen=True)
class Report:
    outcomes: list[_TermOutcome]
    passed_over: int

    def count(self, *outcomes: str, term: str = CIRCULATOR, above_zero: bool = False) -> int:
        found = (
            of_term for of_term in self.outcomes if of_term.term == term and (of_term.declares_some or not above_zero)
        )
        return sum(of_term.outcome in outcomes for of_term in found)

    def __str__(self) -> str:
        circulators = [of_term for of_term in self.outcomes if of_term.term == CIRCULATOR]
        of_files = Counter(of_term.file_verdict for of_term in circulators)
        verdicts = (f"{verdict} {of_files[verdict]}" for verdict in (*get_args(FileVerdict), "refused"))
        lines = [
            f"Whole files: {', '.join(verdicts)}.",
            f"{len(circulators)} files, of which {self.count(*_COMPARED)} use the method and declare a value for the "
            f"heating circulator: {self.count('agrees')} agree within 0.1 %, {self.count('proven cause')} more have a "
            f"proven cause, and {self.count('unconfirmed zero')} declare a zero that nothing confirms.",
        ]
        if self.passed_over:
            lines.append(f"Passed over, as system files or neither .xml nor .json: {self.passed_over}.")
        lines += _table("Term", self.outcomes, attrgetter("term"), self._above_zero())
        for title, group_of in (("Kind of DPE", attrgetter("kind")), ("Software", attrgetter("software"))):
            lines += _table(title, sorted(circulators, key=group_of), group_of)
        lines.append("")
        lines += (self._line(found) for found in self.outcomes if found.is_listed)
        return "\n".join(map(printable, lines))

    def _above_zero(self) -> dict[str, str]:
        """For each term, say how many of the files that declare more than 0 agree."""
        cells = {}
        for term in ALL_TERMS:
            agreeing = self.count("agrees", term=term, above_zero=True)
            compared = self.count(*_COMPARED, term=term, above_zero=True)
            cells[term] = f"{agreeing} of {compared}"
        return cells

    def _line(self, outcome_of_term: _TermOutcome) -> str:
        term = "" if outcome_of_term.term == CIRCULATOR else f"{outcome_of_term.term}: "
        return f"{outcome_of_term.file}: {term}{outcome_of_term.outcome}: {outcome_of_term.detail}"


def _table(
    title: str,
    outcomes: list[_TermOutcome],
    group_of: Callable[[_TermOutcome], str],
    above_zero: Mapping[str, str] | None = None,
) -> Iterator[str]:
    groups: dict[str, Any] = defaultdict(Counter)
    for outcome_of_term in outcomes:
        groups[group_of(outcome_of_term)][outcome_of_term.outcome] += 1
    columns = [outcome for outcome in _OUTCOMES if any(counts[outcome] for counts in groups.values())]
    if above_zero:
        columns.insert(1, "agree, of those above 0")
        for name, counts in groups.items():
            counts[columns[1]] = above_zero[name]
    width = max(map(len, (title, *groups)))
    yield ""
    yield f"| {title:<{width}} | {' | '.join(columns)} |"
    yield f"|{'-' * (width + 2)}|{''.join('-' * (len(column) + 1) + ':|' for column in columns)}"
    for name, counts in groups.items():
        yield f"| {name:<{width}} | {' | '.join(f'{counts[column]:>{len(column)}}' for column in columns)} |"


def replay(folder: Path, catalogue: Catalogue) -> Report:
    everything = sorted(path for path in folder.rglob("*") if path.is_file())
    paths = [path for path in everything if path.suffix.lower() in (".xml", ".json") and not is_system_file(path.name)]
    outcomes = [outcome for path in paths for outcome in _check(path, str(path.relative_to(folder)), catalogue)]
    return Report(outcomes, len(everything) - len(paths))


def _check(path: Path, name: str, catalogue: Catalogue) -> list[_TermOutcome]:
    try:
        root = open_document(path.read_bytes())
        answer = check_root(root, catalogue)
    except (OSError, UnreadableFileError, InvalidInputError) as error:
        return [_TermOutcome(file=name, term=term, detail=str(error)) for term in ALL_TERMS]
    kind = answer["kind"].replace("_", " ")
    software = _software(root)
    return [
        _TermOutcome(
            file=name,
            term=term,
            kind=kind,
            software=software,
            outcome=_outcome(check),
            declares_some=bool(check.declared),
            detail=_detail(check, UNITS[term]),
            file_verdict=answer["file_verdict"],
        )
        for term, check in terms_of(answer).items()
    ]


def _outcome(check: Reported) -> str:
    if check.verdict != "differs":
        return check.verdict.replace("_", " ")
    if check.is_proven:
        return "proven cause"
    return "unexplained" if check.declared else "unconfirmed zero"


def _detail(check: Reported, unit: str) -> str:
    if check.computed is None:
        return " ".join(f"{error['pointer']}: {error['detail']}" for error in check.errors) or "another method"
    figures = f"computed {check.computed:.2f} {unit}"
    figures += "" if check.declared is None else f", declared {check.declared:.2f}"
    codes = ", ".join(cause["code"] for cause in check.causes)
    return f"{codes} ({figures})" if codes else figures


def _software(root: Node) -> str:
    """Return the name of a file's software. Many write only a version, whose first number then tells them apart."""
    written = root.child("administratif").child("diagnostiqueur").text("version_logiciel") or ""
    name, *version = re.split(r"[\s:]*[vV]?(\d+)", written[:60], maxsplit=1)
    return name or (f"unnamed, version {version[0]}" if version else "unknown")
