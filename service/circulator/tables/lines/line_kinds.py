"""The kinds of line that a table has, and the kinds of cell that tell them apart."""

import re
from enum import Enum, auto

from circulator.tables.values.cells import NOT_GIVEN
from circulator.tables.values.units import is_unit

# A number may have a sign before it and a few words after it. A spreadsheet's error stands for a number too.
_FIGURE = re.compile(r"[-+−–<>≤≥≈~]? ?[.,]?[0-9].{0,30}|#[A-Z].{0,12}", re.DOTALL)
_PLACEHOLDERS = NOT_GIVEN | {"/", "--", "_", ".", "(-)", "[-]", "s.u.", "s.o."}
_DITTOS = ('"', "''", "〃", "idem", "id.")


class LineKind(Enum):
    # It is a text above the header.
    TITLE = auto()
    HEADER = auto()
    # It is the part of the header that gives the units.
    UNITS = auto()
    # It describes one thing to compute, such as a building.
    RECORD = auto()
    # It gives one more value for the record above it, and is no record by itself.
    CONTINUATION = auto()
    # It sums up or averages other records.
    TOTAL = auto()
    # It is a text among the records or under them.
    NOTE = auto()
    # It has the titles of a further table, or repeats the header.
    NEW_HEADER = auto()
    # It stands under a new header that has other columns than the first.
    OF_ANOTHER_TABLE = auto()
    # It is not understood, and may say how the lines under it are to be read.
    UNCLEAR = auto()


def is_placeholder(cell: str) -> bool:
    """Tell whether a cell is empty, or has only a sign for that, such as a dash."""
    return cell in _PLACEHOLDERS


def is_a_ditto(cell: str) -> bool:
    return cell.lower() in _DITTOS


def is_figure(cell: str) -> bool:
    return bool(_FIGURE.fullmatch(cell)) and (cell.isdecimal() or not is_unit(cell))
