"""Checks a folder of DPE files, and reports agreement by kind of DPE and by software."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from circulator.core import InvalidInputError, UnreadableFileError
from circulator.dpe.check import DpeCheck, compare
from circulator.dpe.document import open_document
from circulator.dpe.nodes import Node
from circulator.dpe.reader import read_dpe
from circulator.regulation import Catalogue

_OUTCOMES = ("agrees", "proven cause", "unexplained", "not declared", "not applicable", "refused")


@dataclass(frozen=True)
class _File:
    name: str
    kind: str
    software: str
    outcome: str
    detail: str


@dataclass(frozen=True)
class Report:
    files: list[_File]
    passed_over: int

    def _count(self, *outcomes: str) -> int:
        return sum(each.outcome in outcomes for each in self.files)

    @property
    def agreeing(self) -> int:
        return self._count("agrees")

    @property
    def explained(self) -> int:
        return self._count("agrees", "proven cause")

    def __str__(self) -> str:
        comparable = self._count("agrees", "proven cause", "unexplained")
        lines = [
            f"{len(self.files)} files, of which {comparable} use the method and declare a value: "
            f"{self.agreeing} agree within 0.1 %, and {self.explained} agree or have a proven cause.",
            *([f"Passed over, as neither .xml nor .json: {self.passed_over}."] if self.passed_over else ()),
            *self._table("Kind of DPE", lambda each: each.kind),
            *self._table("Software", lambda each: each.software),
            "",
            *(f"{each.name}: {each.outcome}: {each.detail}" for each in self.files if each.outcome != "agrees"),
        ]
        # File and software names must not drive the terminal.
        return "\n".join("".join(each if each.isprintable() else "?" for each in line) for line in lines)

    def _table(self, title: str, group_of: Callable[[_File], str]) -> Iterator[str]:
        groups: dict[str, Counter[str]] = defaultdict(Counter)
        for file in self.files:
            groups[group_of(file)][file.outcome] += 1
        width = max(map(len, (title, *groups)))
        columns = [outcome for outcome in _OUTCOMES if self._count(outcome)]
        yield ""
        yield f"| {title:<{width}} | {' | '.join(columns)} |"
        yield f"|{'-' * (width + 2)}|{''.join('-' * (len(column) + 1) + ':|' for column in columns)}"
        for name, counts in sorted(groups.items()):
            yield f"| {name:<{width}} | {' | '.join(f'{counts[column]:>{len(column)}}' for column in columns)} |"


def replay(folder: Path, catalogue: Catalogue) -> Report:
    everything = sorted(path for path in folder.rglob("*") if path.is_file())
    paths = [path for path in everything if path.suffix.lower() in (".xml", ".json")]
    files = [_check(path, str(path.relative_to(folder)), catalogue) for path in paths]
    return Report(files, len(everything) - len(paths))


def _check(path: Path, name: str, catalogue: Catalogue) -> _File:
    try:
        root = open_document(path.read_bytes())
        answer = compare(read_dpe(root), catalogue)
    except (OSError, UnreadableFileError, InvalidInputError) as error:
        return _File(name, "unknown", "unknown", "refused", str(error))
    return _File(name, answer["kind"].replace("_", " "), _software(root), *_outcome(answer))


def _outcome(answer: DpeCheck) -> tuple[str, str]:
    if answer["verdict"] == "not_applicable":
        return "not applicable", "another method"
    computed = f"computed {answer['caux_dist_ch_kwh']:.2f} kWh"
    if answer["verdict"] != "differs":
        return answer["verdict"].replace("_", " "), computed
    figures = f"{computed}, declared {answer['declared_kwh']:.2f}"
    codes = ", ".join(each["code"] for each in answer["causes"])
    return ("proven cause", f"{codes} ({figures})") if codes else ("unexplained", figures)


def _software(root: Node) -> str:
    """The name before the version. Many programs write only a version, whose first number then tells them apart."""
    written = root.child("administratif").child("diagnostiqueur").text("version_logiciel") or ""
    name, *version = re.split(r"[\s:]*[vV]?(\d+)", written[:60], maxsplit=1)
    return name or (f"unnamed, version {version[0]}" if version else "unknown")
