"""The title of each column, put together from a header of several lines: groups, titles and units."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from circulator.tables.columns.titles import Meaning, Titles
from circulator.tables.lines.line_kinds import is_figure, is_placeholder
from circulator.tables.values.units import is_unit, units_in

_IN_BRACKETS = re.compile(r"[(\[].*[)\]]")


class Heading(NamedTuple):
    """What stands over one column."""

    # The whole title, which is read, and under which the column comes back.
    title: str
    # The column's own cell in the line of titles.
    cell: str
    # This title stands over it and its neighbours.
    group: str = ""


def under_groups(upper: Sequence[str], lower: Sequence[str], titles: Titles) -> list[Heading]:
    """Join the line of titles to the line above it."""
    return _joined(upper, upper, lower, titles)


def over(headings: Sequence[Heading], last: Sequence[str], lower: Sequence[str], titles: Titles) -> list[Heading]:
    """Join a header, whose last line is `last`, to the line below it."""
    joined = _joined([heading.title for heading in headings], last, lower, titles)
    for index, heading in enumerate(headings):
        joined[index] = joined[index]._replace(cell=heading.cell, group=heading.group or joined[index].group)
    return joined


def belongs_above(upper: Sequence[str], lower: Sequence[str], joined: Sequence[Heading], titles: Titles) -> bool:
    """Tell whether the line above the titles is a part of the header, as opposed to a line of text."""
    alone = [above for above, below in _pairs(upper, lower) if above and not below]
    has_titles_of_its_own = sum(bool(cell.strip()) for cell in upper) > 1 and any(map(titles.guess, alone))
    return has_titles_of_its_own or _repeats(upper, lower, titles) or _tells_more(joined, lower, titles)


def holds_figures(fields: Mapping[int, str], lower: Sequence[str], titles: Titles) -> bool:
    """Tell whether a line has figures under the number fields, and not more units. `fields` are by column."""
    cells = [lower[index].strip() for index, field in fields.items() if index < len(lower) and titles.is_number(field)]
    return sum(map(is_figure, cells)) >= max(1, sum(map(is_unit, cells)))


def belongs_below(
    fields: Mapping[int, str], last: Sequence[str], lower: Sequence[str], joined: Sequence[Heading], titles: Titles
) -> bool:
    """Tell whether a line that holds no figures goes on with the header."""
    pairs = _pairs(last, lower)
    said = {index: below for index, (above, below) in enumerate(pairs) if below != above and not is_placeholder(below)}
    under_fields = {index: cell for index, cell in said.items() if fields.get(index, "id") != "id"}
    if any(map(is_unit, said.values())) or _repeats(last, lower, titles):
        return True
    if any(titles.takes(fields[index], cell) for index, cell in under_fields.items()):
        return False
    if under_fields and all(map(_IN_BRACKETS.fullmatch, under_fields.values())):
        return True
    return _has_groups(pairs, under_fields) or _tells_more(joined, last, titles)


def _pairs(upper: Sequence[str], lower: Sequence[str]) -> list[tuple[str, str]]:
    return [(above.strip(), below.strip()) for above, below in zip_longest(upper, lower, fillvalue="")]


def _repeats(upper: Sequence[str], lower: Sequence[str], titles: Titles) -> bool:
    """Tell whether some titles are merged over both lines, and so show on each."""
    same = [above for above, below in _pairs(upper, lower) if above == below and any(map(str.isalpha, above))]
    return len(same) > 1 or any(map(titles.guess, same))


def _has_groups(pairs: list[tuple[str, str]], under_fields: Mapping[int, str]) -> bool:
    """Tell whether the lower line holds the titles within some groups, and nothing else under a field."""
    starts = {
        index for index, ((_, left), (above, below)) in enumerate(pairwise(pairs)) if left and below and not above
    }
    has_a_figure = any(below[:1].isdigit() for _, below in pairs)
    return bool(starts) and starts.issuperset(under_fields) and not has_a_figure


def _tells_more(joined: Sequence[Heading], alone: Sequence[str], titles: Titles) -> bool:
    """Tell whether the joined titles name a further field, or give a field another unit."""

    def understood(texts: Sequence[str]) -> set[tuple[str, float, str]]:
        meanings = filter(None, map(titles.guess, texts))
        return {(found.field, found.factor, found.foreign_unit) for found in meanings if not found.strange_hint}

    return not understood(alone).issuperset(understood([heading.title for heading in joined]))


def _joined(upper: Sequence[str], shown: Sequence[str], lower: Sequence[str], titles: Titles) -> list[Heading]:
    """Join each title of `upper` to the cell below it. `shown` is the line that stands right above `lower`."""
    headings = []
    group = ""
    cells = _pairs(upper, lower)
    for index, (above, below) in enumerate(cells):
        is_merged = index < len(shown) and below == shown[index].strip()
        if is_merged or is_placeholder(below):
            group = ""
            headings.append(Heading(above, below))
        elif is_unit(above) and not titles.guess(above):
            group = ""
            headings.append(Heading(_with_hint(below, above), below))
        elif is_unit(below) and (above or group):
            group = above or group
            headings.append(Heading(_with_hint(group, below), below))
        elif above and not _starts_a_group(cells, index):
            group = ""
            headings.append(Heading(_in_a_group(above, below, titles, may_be_a_hint=True), below))
        else:
            # A group's title stands over its first column only.
            group = above or group
            headings.append(Heading(_in_a_group(group, below, titles) if group else below, below, group))
    return headings


def _starts_a_group(cells: list[tuple[str, str]], index: int) -> bool:
    following = cells[index + 1 : index + 2]
    return any(below and above in ("", cells[index][0]) for above, below in following)


def _with_hint(title: str, hint: str) -> str:
    bare = hint[1:-1] if _IN_BRACKETS.fullmatch(hint) else hint
    return f"{title} ({bare})"


def _in_a_group(group: str, title: str, titles: Titles, may_be_a_hint: bool = False) -> str:
    """Return the first way to join two titles that is understood."""
    both = f"{group} {title}"
    meaning = titles.guess(both)
    if meaning and not meaning.strange_hint:
        return both
    if meaning := titles.guess(title):
        return _with_the_groups_unit(title, meaning, group, titles)
    is_under_a_field = may_be_a_hint and titles.guess(group) and not titles.guess(both)
    return _with_hint(group, title) if is_under_a_field else both


def _with_the_groups_unit(title: str, meaning: Meaning, group: str, titles: Titles) -> str:
    """Give a title without a unit that of its group, unless the group is about another quantity."""
    units = titles.units(meaning.field)
    for unit in units_in(group[:200]):
        is_for_it = unit.worth_among(units) or meaning.field in titles.may_mean(group)
        if units and not meaning.unit and unit.is_certain and is_for_it:
            return _with_hint(title, unit.text)
    return title
