"""Which of a sheet's first lines make its header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from circulator.core import say
from circulator.tables import limits
from circulator.tables.choices import Choices
from circulator.tables.columns import headings
from circulator.tables.columns.headings import Heading
from circulator.tables.form import Form
from circulator.tables.lines.line_kinds import LineKind, is_figure
from circulator.tables.sheets.sheet import Checkpoint, Line, Sheet
from circulator.tables.values.units import is_unit

# The line of titles may have one line of subtitles under it, and one of units.
_MOST_LINES_BELOW = 2
# A line that names this many fields is a header, even if it lacks some.
_FIELDS_OF_A_HEADER = 5


class Rank(NamedTuple):
    """How much a line looks like the header. The first item that differs decides."""

    has_enough_exact_names: bool = False
    fields: int = 0
    exact_names: int = 0
    # These two count only where no line names more than one field.
    named_by_the_caller: int = 0
    texts: int = 0


class TitleLine(NamedTuple):
    """The line of a sheet that looks most like its header."""

    sheet: Sheet
    rank: Rank
    # The sheet's first lines, as far as they were read, and its position among them.
    lines: list[Line]
    position: int

    @property
    def line(self) -> Line:
        return self.lines[self.position]


@dataclass
class Header:
    headings: list[Heading]
    # All the lines down to the end of the header, each with its kind.
    lines: list[tuple[Line, LineKind]] = field(default_factory=list)

    def lines_of(self, *kinds: LineKind) -> list[Line]:
        return [line for line, kind in self.lines if kind in kinds]

    @property
    def own_lines(self) -> list[Line]:
        return self.lines_of(LineKind.HEADER, LineKind.UNITS)

    def fields(self, form: Form, choices: Choices) -> dict[int, str]:
        """Return the field that each column would be read as, before any conflict is settled."""
        guesses = (form.titles.guess(heading.title) for heading in self.headings)
        return {index: guess.field for index, guess in enumerate(guesses) if guess} | choices.fields_in(self.headings)


def find_title_line(
    sheet: Sheet, form: Form, choices: Choices, most_texts: int, checkpoint: Checkpoint
) -> TitleLine | None:
    """Find the line that names the most fields, and of those the first. At most `most_texts` cells are weighed."""
    best = None
    lines: list[Line] = []
    remaining = sheet.first_lines()
    is_enough = False
    for line in remaining:
        checkpoint()
        lines.append(line)
        # A header that already has values under it is the first table's, whatever follows.
        has_values_below = is_enough and sum(is_figure(text.strip()) for text in line.texts[:most_texts]) > 1
        if has_values_below or most_texts <= 0:
            break
        texts = set(islice(_worded(line), most_texts))
        most_texts -= len(texts)
        rank, fields = _rank(texts, form, choices)
        if texts and (not best or rank > best.rank):
            best = TitleLine(sheet, rank, lines, len(lines) - 1)
            is_enough = len(fields) >= _FIELDS_OF_A_HEADER or (bool(fields) and form.is_met_by(fields))
    lines += islice(remaining, _MOST_LINES_BELOW)
    return best


def _worded(line: Line) -> Iterator[str]:
    return (text for text in line.texts if any(map(str.isalpha, text[:60])))


def _rank(texts: set[str], form: Form, choices: Choices) -> tuple[Rank, set[str]]:
    guesses = [guess for text in texts if (guess := form.titles.guess(text))]
    fields = {guess.field for guess in guesses}
    exact = {guess.field for guess in guesses if guess.is_exact}
    if len(fields) > 1 or (fields and form.is_met_by(fields)):
        return Rank(bool(exact) and form.is_met_by(exact), len(fields), len(exact)), fields
    return Rank(named_by_the_caller=choices.count_named(texts), texts=len(texts)), fields


def read_header(found: TitleLine, form: Form, choices: Choices) -> Header:
    """Join the line of titles to the lines around it that belong to the header."""
    above = found.lines[: found.position]
    header = Header([Heading(text, text) for text in found.line.texts], [(line, LineKind.TITLE) for line in above])
    _check_the_size(header.headings)
    if above and _may_hold_groups(above[-1], found.line):
        _add_the_line_above(header, above[-1], found.line, form)
    header.lines.append((found.line, LineKind.HEADER))
    for lower in found.lines[found.position + 1 :][:_MOST_LINES_BELOW]:
        last, _ = header.lines[-1]
        fields = header.fields(form, choices)
        if headings.holds_figures(fields, lower.texts, form.titles) or not _has_short_cells(lower):
            break
        joined = headings.over(header.headings, last.texts, lower.texts, form.titles)
        if not headings.belongs_below(fields, last.texts, lower.texts, joined, form.titles):
            break
        header.headings = joined
        header.lines.append((lower, _kind_of(lower)))
    _check_the_size(header.headings)
    return header


def _add_the_line_above(header: Header, upper: Line, line: Line, form: Form) -> None:
    joined = headings.under_groups(upper.texts, line.texts, form.titles)
    if headings.belongs_above(upper.texts, line.texts, joined, form.titles):
        header.headings = joined
        header.lines[-1] = (upper, _kind_of(upper))
    else:
        # The titles stay as they are. The line may still show which columns go together.
        with_groups = zip(header.headings, joined, strict=False)
        header.headings = [heading._replace(group=other.group) for heading, other in with_groups]


def _kind_of(line: Line) -> LineKind:
    return LineKind.UNITS if any(is_unit(text) for text in line.texts) else LineKind.HEADER


def _may_hold_groups(upper: Line, line: Line) -> bool:
    """Tell whether a line may be more than a text. A lone cell at the left is the table's title."""
    has_more_than_a_title = any(text.strip() for text in upper.texts[1:]) or upper.cell(0) == line.cell(0)
    return upper.number == line.number - 1 and has_more_than_a_title and _has_short_cells(upper)


def _has_short_cells(line: Line) -> bool:
    return max(map(len, line.texts)) <= limits.MAX_TITLE_CHARACTERS


def _check_the_size(found: Sequence[Heading]) -> None:
    for position, heading in enumerate(found, start=1):
        if len(heading.title) > limits.MAX_TITLE_CHARACTERS:
            raise limits.title_too_long(position)
    if sum(len(heading.title) for heading in found) > limits.MAX_ROW_CHARACTERS:
        raise limits.row_too_large(say("The header"))
