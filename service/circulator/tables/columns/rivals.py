"""The unread columns that make a guess unsure, since the field may be in them, or be their sum."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose
from typing import NamedTuple

from circulator.core import Notice, quoted, say
from circulator.core.names import words_of
from circulator.tables.columns.meanings import Column, Columns, Use, advised_on_rivals
from circulator.tables.columns.titles import Meaning, Titles, says_whole
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.numbers import rough_number
from circulator.tables.values.units import units_in, without_units

_MOST_RIVALS = 20
_IS_INCLUDED = re.compile(r"\b(dont|which)\b")


class Rival(NamedTuple):
    column: Column
    # The worth of its unit in the field's own.
    factor: float


@dataclass
class Rivalry:
    """A column that is read by a guess, and its rivals."""

    column: Column
    meaning: Meaning
    rivals: list[Rival]
    warning: Notice
    # The warning with its advice, which is said once for the file.
    remark: Notice
    says_it_is_the_whole: bool

    def could_change(self, line: Line) -> bool:
        """Tell whether the rivals have other figures on a line, which do not show the guess to be their whole."""
        own = (rough_number(line.cell(self.column.index)) or 0) * self.meaning.factor
        figures = [(rough_number(line.cell(rival.column.index)) or 0) * rival.factor for rival in self.rivals]
        others = [figure for figure in figures if figure and not isclose(figure, own, rel_tol=0.001)]
        if not own or not others:
            return False
        is_their_sum = len(others) > 1 and isclose(sum(others), own, rel_tol=0.005)
        return not (is_their_sum or (self.says_it_is_the_whole and own > max(others)))


def find_rivals(columns: Columns, titles: Titles) -> Iterator[Rivalry]:
    """Yield the guesses that have rivals, and mark those. A field's own name is no guess.

    A column that the caller has named is in doubt only if its title makes it one part among others.
    """
    for index, meaning in columns.meanings.items():
        column = columns.all[index]
        is_a_guess = column.use is Use.GUESSED and column.title.strip() != meaning.field
        is_a_lone_part = (
            column.use is Use.NAMED and not meaning.adds and titles.names_a_part(meaning.field, column.title)
        )
        if not ((is_a_guess or is_a_lone_part) and titles.is_number(meaning.field)):
            continue
        found = (_as_a_rival(other, column, meaning, titles) for other in columns.unsettled)
        rivals = [rival for rival in found if rival][:_MOST_RIVALS]
        if not rivals:
            continue
        for rival in rivals:
            rival.column.rival_for = meaning.field
        detail = say(
            "{} is read from the column {}, but these may be the right one, or other parts of it: {}.",
            quoted(titles.label(meaning.field)),
            quoted(column.label),
            ", ".join(quoted(rival.column.label) for rival in rivals),
        )
        with_advice = advised_on_rivals(detail, meaning.field, [column, *(rival.column for rival in rivals)], titles)
        warning, remark = (Notice(code="unread_column", detail=text) for text in (detail, with_advice))
        yield Rivalry(column, meaning, rivals, warning, remark, says_whole(column.title))


def _as_a_rival(other: Column, column: Column, meaning: Meaning, titles: Titles) -> Rival | None:
    title = other.title[:200]
    units = [unit for unit in units_in(title) if unit.is_certain or unit.worth_among(titles.units(meaning.field))]
    worths = [unit.worth_among(titles.units(meaning.field)) for unit in units]
    if not all(worths) or _IS_INCLUDED.search(words_of(title)):
        return None
    if _may_be_the_field(other, column, meaning, titles, has_its_unit=bool(worths)):
        return Rival(other, next(filter(None, worths), meaning.factor))
    return None


def _may_be_the_field(other: Column, column: Column, meaning: Meaning, titles: Titles, has_its_unit: bool) -> bool:
    """Tell whether a column that has no other unit than the field's may hold that field, or a part of it."""
    field = meaning.field
    words = titles.words[field]
    if other.guess:
        return other.guess.field == field
    # A title that is merged over two columns leaves the second without one.
    if not other.title.strip():
        return words.is_a_size and other.index == column.index + 1
    is_in_its_group = bool(column.group) and other.group == column.group and field in titles.may_mean(column.group)
    if words.parts:
        own_words = set(words_of(without_units(other.title[:200])).split())
        names_only_a_part = own_words <= set(words_of(f"{words.parts} {words.beside_parts} {words.vague}").split())
        return has_its_unit or is_in_its_group or names_only_a_part
    # Most columns in m² or in metres are about something else, such as a plot or a ceiling.
    if titles.is_plainly_own(other.title):
        return False
    return is_in_its_group or (has_its_unit and (meaning.is_qualified or field in titles.mentioned_in(other.title)))
