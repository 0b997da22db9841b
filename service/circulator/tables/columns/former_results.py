"""Finds the results of a former answer among the columns of a table, so that none is read as an input.

An answer renames a column of the request that has the name of a result. So a bare name among results is a result.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from circulator.core.names import words_of
from circulator.tables.columns.titles import plain
from circulator.tables.form import Form

# Many tables have these titles for their own ends.
_COMMON = ("row", "warnings", "errors")
# Nobody gives this many columns the titles of our results by chance.
_PROOF = 4


class FormerResults(NamedTuple):
    # These columns are surely ours, and the new results replace them.
    replaced: set[int]
    # Probably ours. They come back, but are not read.
    doubtful: set[int]


def title_key(title: str) -> str:
    """Reduce a result's title to what stays the same however an encoding has had to spell it."""
    return re.sub(r"[^a-z0-9]|deg|delta|theta", "", words_of(title[:200]))


def titled_in_words(header: Sequence[str], form: Form) -> dict[int, str]:
    """Return the name of each result that is titled in words. A few such titles may be the caller's own."""
    found = {}
    for index, title in enumerate(header):
        name = form.results_in_words.get(title_key(title))
        if name and name != plain(title):
            found[index] = name
    if len(found) >= _PROOF:
        return found
    return {index: name for index, name in found.items() if name != "row" and len(found) > 1}


def former_results(names: Sequence[str], is_field: Sequence[bool], results: Sequence[str]) -> FormerResults:
    """Sort the columns that have a result's name. `names` are the plain titles, and `is_field` marks the readable."""
    replaced = set[int]()
    doubtful = set[int]()
    # Results follow the inputs, though columns of the caller's own may have been put among them.
    for is_input, stretch in groupby(range(len(names)), lambda index: is_field[index] and names[index] not in results):
        places = [] if is_input else [index for index in stretch if names[index] in results]
        surely_ours = set[str]()
        for run in _runs_in_order(places, names, results):
            marks = [names[index] for index in run if not is_field[index]]
            if _is_an_answer(run, marks):
                replaced.update(run)
                surely_ours.update(names[index] for index in run)
            elif _may_be_an_answer(marks):
                doubtful.update(index for index in run if is_field[index])
        if surely_ours:
            doubtful.update(index for index in places if is_field[index] and names[index] not in surely_ours)
    return FormerResults(replaced, doubtful - replaced)


def former_copies(titles: Sequence[str], runs: Collection[Sequence[str]]) -> set[int]:
    """Find the columns that a former workbook had for print, as far as they are left."""
    found = set[int]()
    for first_title, *others in runs:
        for first in (index for index, title in enumerate(titles) if title.startswith(first_title)):
            following = range(first + 1, min(first + 1 + len(others), len(titles)))
            found.update([first, *(index for index in following if titles[index] in others)])
    return found


def _runs_in_order(places: list[int], names: Sequence[str], results: Sequence[str]) -> Iterator[list[int]]:
    """Split some columns into the runs that have their results in the order of an answer."""
    run: list[int] = []
    for index in places:
        if run and results.index(names[index]) <= results.index(names[run[-1]]):
            yield run
            run = []
        run.append(index)
    if run:
        yield run


def _is_an_answer(run: list[int], marks: list[str]) -> bool:
    """Tell whether a run is surely ours. Its `marks` are the names in it that only a result can have."""
    values = [name for name in marks if name not in _COMMON]
    if len(values) >= _PROOF:
        return True
    if "row" not in marks or len(run) < 2:
        return False
    # An answer's `row` never comes first, and its next result stands right beside it.
    starts_like_an_answer = run[0] > 0 and run[1] == run[0] + 1
    return bool(values) or starts_like_an_answer


def _may_be_an_answer(marks: list[str]) -> bool:
    has_a_value = any(name not in _COMMON for name in marks)
    return has_a_value or ("warnings" in marks and "errors" in marks)
