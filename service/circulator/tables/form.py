"""What the table of one calculation may hold. It is all that this package knows of what a row describes."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from circulator.core import Fault, say
from circulator.tables.columns.titles import Titles


@dataclass(frozen=True, kw_only=True)
class Form:
    titles: Titles
    # Returns what an ordinary row that gives some fields still needs.
    lacks: Callable[[frozenset[str]], Sequence[str]]
    # The columns that an answer adds, in their order, and the name of each by its titles in words.
    results: tuple[str, ...] = ()
    results_in_words: Mapping[str, str] = field(default_factory=dict)
    # A workbook may add these columns for print. The first title of each run is a start that is ours alone.
    copies: Collection[Sequence[str]] = ()
    # The cells of this field may be dates.
    dated: str = ""
    # Two columns may give this field in two ways, and must then agree.
    restated: str = ""
    # Returns the fault of a header whose plain titles are those of another kind of file, and None for any other.
    foreign: Callable[[Collection[str]], Fault | None] = lambda names: None
    # The plain titles of the columns that are neither read nor warned of.
    passed_over: frozenset[str] = frozenset()

    def is_met_by(self, fields: Collection[str]) -> bool:
        return not self.lacks(frozenset(fields))

    def no_header(self, cause: str) -> Fault:
        needed = ", ".join(map(self.titles.label_and_unit, self.lacks(frozenset())))
        return Fault("", "no_header", cause + " " + say("One row must name the columns: {}.", needed))
