"""The kind of each line under the header, and the doubts that some lines cast on others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from circulator.core import Notice, say
from circulator.tables.choices import Choices
from circulator.tables.columns.meanings import Columns
from circulator.tables.form import Form
from circulator.tables.lines.clues import ClueFinder, Clues
from circulator.tables.lines.header import Header
from circulator.tables.lines.line_kinds import LineKind, is_a_ditto
from circulator.tables.lines.new_headers import Match, NewHeaders, Order, in_order
from circulator.tables.lines.stray_units import StrayUnits
from circulator.tables.lines.totals import Totals
from circulator.tables.sheets.sheet import Line
from circulator.tables.values.units import units_in

# A line with this many different words where values should be looks like a header.
_WORDS_OF_A_HEADER = 3
_LINES_AT_ONCE = 128
_MOST_NOTES_KEPT = 100
_LONGEST_TEXT = 1000


@dataclass
class Body:
    """What is known of the lines under the header, by their number. An ordinary record has no entry."""

    kinds: dict[int, LineKind] = field(default_factory=dict)
    doubts: defaultdict[int, list[Notice]] = field(default_factory=lambda: defaultdict(list))
    # These lines stand under a header that has the first one's columns in another order.
    orders: dict[int, Order] = field(default_factory=dict)
    hidden_count: int = 0
    first_notes: list[Line] = field(default_factory=list)

    def remarks(self) -> Iterator[Notice]:
        """Yield what is said once for the file."""
        if self.hidden_count:
            detail = say("Rows that are hidden or filtered out, and counted all the same: {}.", self.hidden_count)
            yield Notice(code="hidden_row", detail=detail)

    def aligned(self, lines: Iterable[Line]) -> Iterator[Line]:
        """Yield the lines with their cells under the columns of the first header."""
        if not self.orders:
            return iter(lines)
        return (in_order(line, self.orders.get(line.number)) for line in lines)


class BodyReader:
    """Sorts the lines under a header, from the top down."""

    def __init__(
        self,
        header: Header,
        columns: Columns,
        form: Form,
        choices: Choices,
        finder: ClueFinder,
        stray_units: StrayUnits,
    ) -> None:
        self.body = Body()
        self._form = form
        self._stray_units = stray_units
        self._set_fields = frozenset(name for name, _ in choices.values)
        self._columns = columns
        self._finder = finder
        self._totals = Totals(self._finder.sizes)
        self._new_headers = NewHeaders(header, columns, form.titles)
        self._has_units_apart = any(
            meaning.factor != 1 and header.headings[index].title != header.headings[index].cell
            for index, meaning in columns.meanings.items()
        )
        self._last_line = header.own_lines[-1]
        self._first_record: Line | None = None
        self._last_record: Line | None = None
        self._last_kind = LineKind.HEADER
        self._is_under_a_header = True
        # These three hold until the next header: the order of the columns, whether they are others, and any doubt.
        self._order: Order | None = None
        self._is_another_table = False
        self._doubt: Notice | None = None

    def add(self, lines: Sequence[Line]) -> None:
        for start in range(0, len(lines), _LINES_AT_ONCE):
            some = lines[start : start + _LINES_AT_ONCE]
            if not self._add_at_once(some):
                for line in some:
                    self._add(line)

    def finish(self) -> None:
        """Mark a total that stands above its records, which shows only once they are all read."""
        if self._first_record and self._totals.first_is_a_total():
            self.body.kinds[self._first_record.number] = LineKind.TOTAL

    def _add_at_once(self, lines: Sequence[Line]) -> bool:
        """Take many lines for records, if none of them can be anything else. That nearly halves a CSV batch."""
        follow_a_record = self._last_kind is LineKind.RECORD and lines[-1].number == self._last_line.number + len(lines)
        if not follow_a_record or self._doubt:
            return False
        if self._order:
            lines = [in_order(line, self._order) for line in lines]
        sizes = self._finder.plain_sizes(lines)
        if not sizes or not self._totals.are_above([*map(max, sizes)]):
            return False
        self._totals.add(len(lines), [*map(sum, sizes)])
        if self._order:
            self.body.orders |= dict.fromkeys((line.number for line in lines), self._order)
        self._last_record = lines[-1]
        self._last_line = lines[-1]
        return True

    def _add(self, as_written: Line) -> None:
        line = in_order(as_written, self._order)
        follows_a_gap = line.number > self._last_line.number + 1
        clues = self._finder.clues_of(line, self._is_under_a_header)
        kind = self._kind_of(line, clues, follows_a_gap)
        if kind is LineKind.NEW_HEADER:
            kind = self._start_a_table(as_written)
        elif kind is LineKind.UNCLEAR:
            kind = self._cast_a_doubt(line)
        elif self._is_another_table and kind is not LineKind.NOTE:
            kind = LineKind.OF_ANOTHER_TABLE

        if follows_a_gap or kind not in (LineKind.RECORD, LineKind.CONTINUATION):
            self._totals.end_the_section()
        if kind is LineKind.RECORD:
            self._add_a_record(line)
        else:
            self.body.kinds[line.number] = kind
        if kind is LineKind.CONTINUATION:
            self._doubt_the_record_above(line)
        if kind is LineKind.NOTE and len(self.body.first_notes) < _MOST_NOTES_KEPT:
            self.body.first_notes.append(line)
            self._doubt = self._stray_units.for_the_rows_under(line) or self._doubt
        if self._order:
            self.body.orders[line.number] = self._order
        self._last_kind = kind
        self._last_line = line

    def _kind_of(self, line: Line, clues: Clues, follows_a_gap: bool) -> LineKind:
        words = list(clues.misfits.values())
        if len(words) > max(1, len(clues.figures)) and self._new_headers.has_titles(words):
            return LineKind.NEW_HEADER
        if clues.unit_count and (self._is_under_a_header or clues.unit_count >= len(clues.figures)):
            return LineKind.UNCLEAR
        if not follows_a_gap and self._continues_a_record(line, clues):
            return LineKind.CONTINUATION
        lacks_a_label = not clues.labels and bool(self._labels_above())
        lacks_names = self._finder.has_columns_of_names and not clues.names
        if self._totals.is_total(clues.labels, self._totals.sizes_of(line), lacks_names, lacks_a_label):
            return LineKind.TOTAL
        return self._kind_of_an_unmarked_line(clues)

    def _kind_of_an_unmarked_line(self, clues: Clues) -> LineKind:
        """Tell a record from a note, and from a line that may say something of the columns."""
        # With one field, a wrong value cannot be told from a text.
        if self._finder.field_count < 2 and (clues.misfits or clues.has_values):
            return LineKind.RECORD
        if self._looks_like_a_header(clues) or (self._is_under_a_header and self._may_go_on_with_the_header(clues)):
            return LineKind.UNCLEAR
        return LineKind.RECORD if clues.has_values else LineKind.NOTE

    def _looks_like_a_header(self, clues: Clues) -> bool:
        if clues.figures:
            return False
        has_many_words = len(set(clues.misfits.values())) >= max(_WORDS_OF_A_HEADER, len(clues.names) + 1)
        return has_many_words or self._new_headers.retitles_a_column(clues.misfits)

    def _may_go_on_with_the_header(self, clues: Clues) -> bool:
        """Tell whether a line says something under the fields that is no record. A text at the left is a label."""
        has_words = any(index > 0 for index in clues.misfits)
        if clues.names or not clues.figures:
            return has_words and not clues.names
        given = {self._columns.meanings[index].field for index in clues.figures}
        lacking = self._form.lacks(self._set_fields | given)
        lacks_much = len(lacking) > len(given) or (bool(lacking) and self._finder.has_columns_of_names)
        is_mostly_words = len(clues.misfits) > len(clues.figures)
        return lacks_much and (is_mostly_words or not clues.labels)

    def _labels_above(self) -> list[str]:
        return self._finder.clues_of(self._last_record).labels if self._last_record else []

    def _continues_a_record(self, line: Line, clues: Clues) -> bool:
        """Tell whether a line without sizes, and with no name of its own, gives one more value of a list."""
        has_no_size = bool(self._finder.sizes) and self._finder.sizes[0] not in clues.figures
        follows_a_record = self._last_kind in (LineKind.RECORD, LineKind.CONTINUATION)
        if not (has_no_size and follows_a_record and self._finder.several.intersection(clues.names)):
            return False
        above = self._labels_above()
        is_unnamed = all(label in above or is_a_ditto(label) for label in clues.labels)
        # In a table without names, a line that has some size is a record with a gap.
        return is_unnamed and (bool(above) or not set(clues.figures).intersection(self._finder.sizes))

    def _add_a_record(self, line: Line) -> None:
        # A merged cell shows on each of its lines, and a total counts it once.
        above = self._last_record
        repeats_a_size = above and any(
            index in line.merged and line.cell(index) == above.cell(index) for index in self._finder.sizes
        )
        if not repeats_a_size:
            self._totals.add(1, self._totals.sizes_of(line))
        self._first_record = self._first_record or line
        self._last_record = line
        self._is_under_a_header = False
        if self._doubt:
            self.body.doubts[line.number].append(self._doubt)

    def _start_a_table(self, line: Line) -> LineKind:
        match = self._new_headers.match(line)
        is_the_first_line = self._last_record is None and self._is_under_a_header
        if is_the_first_line and (not match or match.order):
            # Right under the header, it may as well explain the titles as replace them.
            return self._cast_a_doubt(line)
        if not match and self._new_headers.repeats_the_header(line, self._order):
            return LineKind.NEW_HEADER
        self._is_under_a_header = True
        self._is_another_table = not match
        self._order = match.order if match else None
        self._doubt = None
        if match and not is_the_first_line and (match.has_other_own_columns or self._may_have_other_units(match)):
            detail = say("Line {} starts a table that may differ from the first, whose titles are used.", line.number)
            self._doubt = Notice(code="unclear_line", detail=detail)
        return LineKind.NEW_HEADER

    def _may_have_other_units(self, match: Match) -> bool:
        """Tell whether a new header has units above its titles, or lacks those that the first header has apart."""
        if self._last_kind is LineKind.NEW_HEADER and not match.order:
            return False
        is_under_a_text = self._last_kind in (LineKind.UNCLEAR, LineKind.NOTE, LineKind.NEW_HEADER)
        above = " ; ".join(filter(None, self._last_line.texts))[:_LONGEST_TEXT] if is_under_a_text else ""
        has_a_unit_above = any(unit.is_certain or self._last_kind is LineKind.UNCLEAR for unit in units_in(above))
        return self._has_units_apart or has_a_unit_above

    def _cast_a_doubt(self, line: Line) -> LineKind:
        """Doubt the records under a line that is not understood, unless it only repeats a line of the header."""
        if self._new_headers.repeats_the_header(line, None):
            if self._last_kind is LineKind.NEW_HEADER:
                self._doubt = None
            return LineKind.NEW_HEADER
        detail = say("Line {} is not understood. It may give the lines under it other titles or units.", line.number)
        self._doubt = Notice(code="unclear_line", detail=detail)
        return LineKind.UNCLEAR

    def _doubt_the_record_above(self, line: Line) -> None:
        if self._last_record and self._last_kind is LineKind.RECORD:
            detail = say(
                "Line {} seems to go on with this one, and is not counted. Join its values with +.", line.number
            )
            self.body.doubts[self._last_record.number].append(Notice(code="split_row", detail=detail))
