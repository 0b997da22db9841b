"""What people call a field, in the titles of their tables."""

from collections.abc import Sequence
from typing import NamedTuple

from circulator.core.messages import translated


class Words(NamedTuple):
    """The words for one field. Those that are shown to people are in English, and have translations."""

    label: str = ""
    symbol: str = ""
    unit: str = ""
    hint: str = ""
    # What to say of an empty cell.
    ask: str = ""
    # For a flag, this is the label under which yes means false.
    opposite: str = ""
    titles: Sequence[str] = ()
    # These titles mean the field only beside its unit.
    with_unit: Sequence[str] = ()
    # These words may stand beside one of its titles. Such a column is read only if the field has no other.
    qualifiers: str = ""
    # For a field that counts things, these are the words that may follow a number, as a unit does.
    counts: Sequence[str] = ()
    # For a field of names, these are the units in which its cells may be written instead.
    cell_units: Sequence[str] = ()
    # The field measures a record, so a line of totals adds it up, and two records cannot share one merged cell of it.
    is_a_size: bool = False
    # The field gives a line its own part of a record, so several lines may share that record's sizes.
    is_a_part: bool = False
    # The field is often given in parts, whose titles have these words.
    parts: str = ""
    # These words may stand in the title of a part, and of the whole too.
    beside_parts: str = ""
    # A title that merely has one of these words may mean the field, and is not read.
    vague: str = ""
    # These words may mean it only beside its unit.
    vague_with_unit: str = ""
    # A title with one of these words is about something else, whatever else it says.
    unlike: str = ""
    # A title with one of these words gives a related quantity, whose numbers must not be read as the field.
    akin: str = ""
    # For a flag, a cell with one of these words bears on it, though it is no yes or no.
    in_cells: str = ""
    # The titles of another quantity that people give in its place, and what to tell them.
    look_alikes: Sequence[str] = ()
    advice: str = ""

    @property
    def name(self) -> str:
        """The label in the reader's language, with the symbol."""
        return ", ".join(filter(None, (translated(self.label), self.symbol)))

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name
