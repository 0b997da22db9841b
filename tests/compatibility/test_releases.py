"""What each release answered, it still answers. The records show compatibility only: they prove no value right."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tools.released_answers import answer_to, without_wording

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/program.py"))
# Lines with several faults, of which one is now taken: an empty optional list, or two sources that agree.
WIDENED = {"1.0.0": (48, 50, 61)}
# Refusals of what is now taken: a curve with a hump.
TAKEN = {"1.0.0": (93,)}
# Faults that a program printed, for what the library now reads as the API does: a lone emitter.
READ = {"1.0.0": {"names in error": "/emitters"}}
# Arguments that were required, and may now be left out.
OPTIONAL = {"1.1.0": [("Section", "inner_diameter_mm")]}
# What rests on an electronic pump's own draw, which was corrected from 0.7 to 0.62 of its lowest power. Its figures may
# move by as much, and no more.
CORRECTED, CORRECTION = {"1.1.0": (13, 15, 23, "eei")}, 0.115
# Those figures, by their key or by the symbol of their step. Every other value of those records must stay as it was.
CORRECTED_KEYS = ("power_w", "mean_power_w", "compensated_power_w", "efficiency", "energy_kwh", "eei")
CORRECTED_SYMBOLS = ("EEI", "P", "PL", "PL,avg")
# Advice that was wrong, with what replaces it.
CORRECTED_ADVICE = {("1.2.0", 20): "/body/advised_control: 'system_curve' became 'proportional_pressure'"}
RECORDS = [
    pytest.param(json.loads(line), release.name, number, id=f"{release.name} line {number}")
    for release in RELEASES
    for number, line in enumerate((release / "answers.jsonl").read_text(encoding="utf-8").splitlines(), start=1)
    if number not in TAKEN.get(release.name, ())
]
# Lists that a later release may add to.
OPEN_LISTS = {"warnings", "causes", "guides", "steps", "rule_sets", "cases"}


def losses(old, new, path="", within=1e-9):
    """Where `new` lacks or changes something of `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [
            loss
            for key in old
            for loss in (losses(old[key], new[key], f"{path}/{key}", within) if key in new else [f"{path}/{key}"])
        ]
    if isinstance(old, list) and isinstance(new, list):
        if path.rpartition("/")[2] in OPEN_LISTS:
            return [f"{path}: {each}" for each in old if all(losses(each, other, "", within) for other in new)]
        if len(old) == len(new):
            return [
                loss for index, each in enumerate(old) for loss in losses(each, new[index], f"{path}/{index}", within)
            ]
    if "/routes/" in path:
        return []  # A route's summary is wording.
    same = new == pytest.approx(old, rel=within) if type(old) is float else old == new
    return [] if same else [f"{path}: {old!r} became {new!r}"]


def is_of_a_corrected_figure(loss):
    path, _, change = loss.partition(": ")
    if path == "/body/steps":
        return any(f"'symbol': '{symbol}'" in change for symbol in CORRECTED_SYMBOLS)
    return path.rpartition("/")[2] in CORRECTED_KEYS


@pytest.mark.parametrize(("record", "release", "number"), RECORDS)
def test_a_request_gets_what_it_got(app, record, release, number):
    answer = answer_to(record["request"], app.test_client())
    found = losses(record["answer"], answer)
    if number in CORRECTED.get(release, ()):
        found = [loss for loss in found if not is_of_a_corrected_figure(loss)]
        found += losses(record["answer"], answer, within=CORRECTION)
    if correction := CORRECTED_ADVICE.get((release, number)):
        found.remove(correction)
    widened = number in WIDENED.get(release, ())
    assert [each for each in found if not (widened and each.startswith("/body/errors"))] == []


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_a_program_gets_what_it_got(release):
    run = subprocess.run([sys.executable, "-X", "utf8", release / "program.py"], capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    recorded = json.loads((release / "program.out").read_bytes())
    for key, pointer in READ.get(release.name, {}).items():
        recorded[key] = [fault for fault in recorded[key] if fault["pointer"] != pointer]
    for name, argument in OPTIONAL.get(release.name, ()):
        recorded["names"][name][argument][1] = False
    printed = json.loads(run.stdout)
    for key in recorded.keys() & CORRECTED.get(release.name, ()):
        assert printed[key] == pytest.approx(recorded.pop(key), rel=CORRECTION)
    assert losses(without_wording(recorded), printed) == []


@pytest.mark.parametrize(
    "new",
    [{}, {"a": [1.1], "warnings": [1]}, {"a": [1.0, 1.0], "warnings": [1]}, {"a": [1.0], "warnings": [2]}],
)
def test_the_comparison_finds_a_loss(new):
    old = {"a": [1.0], "warnings": [1]}
    assert losses(old, new)
    assert not losses(old, {"a": [1.0], "warnings": [2, 1], "more": 3})
