"""What each release answered, it still answers. The records show compatibility only: they prove no value right."""

import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.compatibility.corrections import CORRECTIONS
from tools.released_answers import answer_to, without_wording

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/program.py"))
RECORDS = [
    pytest.param(release.name, json.loads(line), id=f"{release.name} line {number}")
    for release in RELEASES
    for number, line in enumerate((release / "answers.jsonl").read_text(encoding="utf-8").splitlines(), start=1)
]
# Lists that a later release may add to.
OPEN_LISTS = {"warnings", "causes", "guides", "steps", "rule_sets", "cases"}
GONE = "gone"


class Loss(NamedTuple):
    path: tuple
    old: object
    new: object


def losses(old, new, path=(), within=1e-9):
    """Where `new` lacks or changes something of `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [loss for key in old for loss in losses(old[key], new.get(key, GONE), (*path, key), within)]
    if isinstance(old, list) and isinstance(new, list):
        if path and path[-1] in OPEN_LISTS:
            lacking = [item for item in old if all(losses(item, other, within=within) for other in new)]
            return [Loss((*path, name_of(item)), item, GONE) for item in lacking]
        if len(old) == len(new):
            return [loss for index, item in enumerate(old) for loss in losses(item, new[index], (*path, index), within)]
    is_a_routes_summary = "routes" in path[:-1] and new is not GONE
    has_more_columns = path[-1:] == ("header",) and new.startswith((f"{old},", f"{old};"))
    has_more_autotests = path[-2:] == ("coverage", "autotests") and new is not GONE and new > old
    is_the_same = new == pytest.approx(old, rel=within) if type(old) is float else old == new
    is_kept = is_the_same or is_a_routes_summary or has_more_columns or has_more_autotests
    return [] if is_kept else [Loss(path, old, new)]


def name_of(item):
    return item.get("symbol") if isinstance(item, dict) else None


def uncorrected_losses(old, new, corrections, path=()):
    found = losses(old, new, path)
    for correction in corrections:
        found = [loss for loss in found if not is_allowed(loss, correction)]
        if correction.within:
            found += losses(old, new, path, correction.within)
    return found


def is_allowed(loss, correction):
    may_change = any(name in loss.path for name in correction.may_change)
    return may_change and correction.becomes in (None, loss.new)


@pytest.mark.parametrize(("release", "record"), RECORDS)
def test_a_request_gets_what_it_got(app, release, record):
    corrections = [correction for correction in CORRECTIONS if correction.concerns(release, record["request"])]

    answer = answer_to(record["request"], app.test_client())

    assert uncorrected_losses(record["answer"], answer, corrections) == []
    assert not corrections or losses(record["answer"], answer), "a correction is wider than it need be"


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_a_program_gets_what_it_got(release):
    run = subprocess.run([sys.executable, "-X", "utf8", release / "program.py"], capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    printed = json.loads(run.stdout)
    of_the_release = [correction for correction in CORRECTIONS if correction.release == release.name]

    for key, recorded in without_wording(json.loads((release / "program.out").read_bytes())).items():
        corrections = [correction for correction in of_the_release if key in correction.printed]
        if withdrawn := [correction.withdrawn_fault for correction in corrections if correction.withdrawn_fault]:
            recorded = [fault for fault in recorded if fault["pointer"] not in withdrawn]
        assert uncorrected_losses(recorded, printed.get(key, GONE), corrections, (key,)) == []


@pytest.mark.parametrize(
    "new",
    [{}, {"a": [1.1], "warnings": [1]}, {"a": [1.0, 1.0], "warnings": [1]}, {"a": [1.0], "warnings": [2]}],
)
def test_the_comparison_finds_a_loss(new):
    assert losses({"a": [1.0], "warnings": [1]}, new)


def test_an_added_key_or_warning_is_no_loss():
    assert losses({"a": [1.0], "warnings": [1]}, {"a": [1.0], "warnings": [2, 1], "more": 3}) == []


@pytest.mark.parametrize(("autotests", "is_a_loss"), [(501, False), (499, True)])
def test_autotests_may_be_added_but_not_removed(autotests, is_a_loss):
    assert bool(losses({"coverage": {"autotests": 500}}, {"coverage": {"autotests": autotests}})) == is_a_loss
