"""The columns that the autotests add to a calculation's inputs, and that a comparison reads."""

from circulator.autotests.symbols import number_keys
from circulator.regulation.term import Term

EXPECTED, DECLARED = "expected_", "declared_"


def expected_names(term: Term) -> list[str]:
    return [EXPECTED + key for key in number_keys(term)]


def declared_names(term: Term) -> list[str]:
    return [DECLARED + key for key in number_keys(term)]
