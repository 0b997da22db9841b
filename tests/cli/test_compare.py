"""`circulator compare`, as a partner's CI runs it."""

import json
import sys

import pytest

from circulator.cli import main
from tests.samples import CSV_HEADER

HEADER = f"{CSV_HEADER},declared_lem_m"


@pytest.fixture
def compare(tmp_path):
    def run(row, *flags):
        path = tmp_path / "results.csv"
        path.write_text(f"{HEADER}\n{row}\n", encoding="utf-8")
        return main(["compare", str(path), *flags])

    return run


@pytest.mark.parametrize(
    ("row", "verdict", "status"),
    [
        ("a,120,2,radiator,medium,420,75,35,39.08", "agrees", 0),
        ("a,120,2,ceiling,medium,420,75,35,7.60", "other_reading", 0),
        ("a,120,2,radiator,medium,420,75,35,39.18", "differs", 1),
        ("a,120,2,radiator,medium,420,75,35,", "incomplete", 1),
        ("a,0,2,radiator,medium,420,75,35,39.08", "incomplete", 1),
    ],
)
def test_the_exit_status_follows_the_verdict(compare, capfd, row, verdict, status):
    assert compare(row) == status
    printed = capfd.readouterr()
    assert json.loads(printed.out)["verdict"] == verdict
    assert printed.err.splitlines()[-1].startswith("Verdict: ")


def test_a_terminal_gets_the_findings_in_a_few_lines(compare, capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert compare("\x1b[2Ja,120,2,radiator,medium,420,75,35,39.18") == 1
    group, example, advice, *_, counts, verdict = capsys.readouterr().out.splitlines()
    assert group == "lem_m: Lem differs in the only row."
    assert example == "  For example, ?[2Ja: 39.18 declared, 39.08133 expected."
    assert advice.startswith("  The service takes Lem = 5 · Fcot")
    assert counts.startswith("Rows: 1. Agreeing: 0. Differing: 1. Not declared: 0. Failed: 0.")
    assert verdict == "Verdict: differs"


def test_a_wrong_option_is_a_failed_run(compare, capsys):
    assert compare("a,120,2,radiator,medium,420,75,35,39.18", "--tolerance", "5") == 2
    assert capsys.readouterr().err.startswith("circulator: --tolerance: Must be a share")
