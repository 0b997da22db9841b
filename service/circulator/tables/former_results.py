"""Finds the results of a former answer among the columns of a table, so that none is read as an input.

An answer renames the request's own `lem_m` to `input_lem_m`. A bare one among the results is therefore a result.
"""

from collections.abc import Collection, Sequence
from itertools import groupby
from typing import NamedTuple

# Titles that many tables have for their own ends.
_COMMON = ("row", "warnings", "errors")


class FormerResults(NamedTuple):
    # Surely ours: the new results replace them.
    replaced: list[int]
    # Probably ours: they come back, but are not read.
    doubtful: list[int]


def former_results(names: Sequence[str], is_field: Sequence[bool], results: Sequence[str]) -> FormerResults:
    """`names` are the plain titles, and `is_field` tells those that could be read."""
    found = FormerResults([], [])
    # Results follow the inputs, though columns of the caller's own may have been put among them.
    for is_input, stretch in groupby(range(len(names)), lambda index: is_field[index] and names[index] not in results):
        places = [] if is_input else [index for index in stretch if names[index] in results]
        for run in _runs_in_order(places, names, results):
            marks = [names[index] for index in run if not is_field[index]]
            values = [name for name in marks if name not in _COMMON]
            if len(values) >= 4 or ("row" in marks and len(run) > 1 and (values or run[1] == run[0] + 1 != 1)):
                ours = {names[index] for index in run}
                found.replaced.extend(run)
                found.doubtful.extend(index for index in places if is_field[index] and names[index] not in ours)
            elif values or _ends_like_an_answer(marks):
                found.doubtful.extend(index for index in run if is_field[index])
    return FormerResults(found.replaced, sorted({*found.doubtful} - {*found.replaced}))


def _ends_like_an_answer(marks: Collection[str]) -> bool:
    return "warnings" in marks and "errors" in marks


def _runs_in_order(places: list[int], names: Sequence[str], results: Sequence[str]) -> list[list[int]]:
    runs: list[list[int]] = []
    for index in places:
        if not runs or results.index(names[index]) <= results.index(names[runs[-1][-1]]):
            runs.append([])
        runs[-1].append(index)
    return runs
