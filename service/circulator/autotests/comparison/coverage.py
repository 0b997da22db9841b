"""How much of the autotests a comparison has checked, and whether that is all that the caller requires."""

from collections.abc import Collection, Hashable, Iterator, Mapping
from functools import lru_cache
from typing import Annotated, TypedDict

import numpy as np

from circulator.autotests.cases.listing import BRANCHES, list_autotests
from circulator.autotests.columns import DECLARED
from circulator.autotests.comparison.ledger import Ledger, fields_of, fingerprint
from circulator.autotests.comparison.storage import Mask
from circulator.autotests.comparison.verdicts import ComparedValue, in_any
from circulator.autotests.symbols import number_keys
from circulator.batch.row_terms import term_named
from circulator.core import InvalidInputError, Notice, refuse, say
from circulator.core.field_specs import instance_of
from circulator.core.hints import unknown_name
from circulator.regulation import RuleSet
from circulator.regulation.term import Term

_MOST_IDS_NAMED = 3


class Coverage(TypedDict):
    autotests: Annotated[int, "Their number in the rule set."]
    autotests_compared: Annotated[int, "Those whose own inputs stand in a row that declares a value."]
    values: Annotated[dict[str, int], "For each key, the number of rows in which it was compared."]


def check_required(keys: Collection[str], term: Term) -> None:
    for key in keys:
        if key not in number_keys(term):
            refuse("unknown_value", unknown_name(key, number_keys(term)), "?require")


@lru_cache(maxsize=32)
def autotest_ids(rules: RuleSet, calculation: str) -> dict[Hashable, str]:
    """Return each autotest's id by the fingerprint of its inputs, since a row's own id proves nothing."""
    term = term_named(calculation)
    try:
        cases = list_autotests(rules, calculation) if calculation in BRANCHES else []
    except InvalidInputError:
        # The rule set lacks this calculation, which each row then says.
        return {}
    inputs = {case["id"]: instance_of(term.takes, term.load(case["inputs"]).values) for case in cases}
    return {fingerprint(fields_of(given), rules): case_id for case_id, given in inputs.items()}


def coverage_of(ledger: Ledger, values: Mapping[str, ComparedValue]) -> Coverage:
    autotests = len(ledger.rows_by_autotest)
    left_out = _autotests_without(ledger, in_any(ledger, [value.compared for value in values.values()]))
    counts = {key: int(values[key].compared.sum()) if key in values else 0 for key in ledger.keys}
    return Coverage(autotests=autotests, autotests_compared=autotests - len(left_out), values=counts)


def partial_coverage(ledger: Ledger, values: Mapping[str, ComparedValue]) -> Iterator[Notice]:
    """Warn of a file that has only some of the autotests. One of a partner's own buildings has none."""
    total = len(ledger.rows_by_autotest)
    lacking = _autotests_without(ledger, in_any(ledger, [ledger.known, *(value.compared for value in values.values())]))
    if 0 < len(lacking) < total:
        detail = say("Autotests that are not compared: {} of {}, such as {}.", len(lacking), total, _first_of(lacking))
        yield Notice(code="partial_coverage", detail=detail)


def unmet_requirements(ledger: Ledger, values: Mapping[str, ComparedValue], keys: Collection[str]) -> Iterator[Notice]:
    for key in dict.fromkeys(keys):
        is_declared = values[key].compared if key in values else np.zeros(ledger.count, dtype=bool)
        has_no_such_value = np.isnan(ledger.expected.numbers(key))
        if lacking := _autotests_without(ledger, is_declared | has_no_such_value | ledger.known):
            detail = say(
                "{} is required of every autotest. Those that lack it, or are not there with their own inputs: {}, "
                "such as {}.",
                DECLARED + key,
                len(lacking),
                _first_of(lacking),
            )
            yield Notice(code="required_value_lacking", detail=detail)


def _autotests_without(ledger: Ledger, rows: Mask) -> list[str]:
    return [case_id for case_id, its_rows in ledger.rows_by_autotest.items() if not rows[its_rows].any()]


def _first_of(ids: list[str]) -> str:
    return ", ".join(ids[:_MOST_IDS_NAMED])
