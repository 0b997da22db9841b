"""An error that cannot be unpickled breaks the whole process pool that it is raised in."""

import pickle
from pathlib import Path

import pytest

from circulator import batch, dpe, engineering, regulation, reports

FAULTS = [regulation.Fault("/head_m", "out_of_range", "Must be above 0."), regulation.Fault("", "conflict", "No.")]
ERRORS = [
    regulation.InvalidInputError(FAULTS),
    regulation.UnknownRuleSetError("There is no such set."),
    regulation.RuleSetFileError(Path("mine.toml"), "id", "is taken"),
    engineering.ImpossibleInputError(*FAULTS),
    batch.UnreadableFileError("invalid_csv", "It is broken."),
    batch.TooLargeError("too_many_rows", "Split it."),
]


@pytest.mark.parametrize("error", ERRORS, ids=lambda error: type(error).__name__)
def test_an_error_arrives_whole(error):
    arrived = pickle.loads(pickle.dumps(error))
    assert type(arrived) is type(error)
    assert str(arrived) == str(error)
    assert vars(arrived) == vars(error)


def test_no_public_error_is_left_out():
    rooms = (batch, dpe, engineering, regulation, reports)
    public = {name for room in rooms for name in room.__all__ if name.endswith("Error")}
    assert public == {type(error).__name__ for error in ERRORS}
