"""The widths of a sheet's columns and the heights of its rows. LibreOffice does not fit a row to its text by itself."""

from collections.abc import Collection, Sequence
from math import ceil

# Widths are in characters. A longer text wraps.
_NARROWEST = 10
_WIDEST_FOR_A_TITLE = 20
_WIDEST = 50
_ROOM_FOR_BOLD_LETTERS = 2
# Words wrap whole, so this share of each line is filled.
_FILLED = 0.9
# Heights are in points, and a row has no more than the second.
_LINE = 15
_TALLEST = 409


def column_widths(header: Sequence[str], first_rows: Sequence[Sequence[object]], wide: Collection[int]) -> list[int]:
    """Make each column as wide as the longest word of its title, and as the texts of its first rows.

    The columns in `wide` get the full width, for the sentences of later rows.
    """
    widths = []
    for column, title in enumerate(header):
        longest_word = max(map(len, title.split()), default=0)
        for_the_title = min(longest_word + _ROOM_FOR_BOLD_LETTERS, _WIDEST_FOR_A_TITLE)
        lengths = [len(str(row[column])) for row in first_rows if not isinstance(row[column], float)]
        for_the_texts = _WIDEST if column in wide else min(max(lengths, default=0) + 2, _WIDEST)
        widths.append(max(_NARROWEST, for_the_title, for_the_texts))
    return widths


def row_height(cells: Sequence[object], widths: Sequence[int]) -> int | None:
    """Return the height that a row's wrapped texts take, or None for a row of one line."""
    lines = 1
    for cell, width in zip(cells, widths, strict=True):
        if isinstance(cell, str) and (len(cell) > width or "\n" in cell):
            lines = max(lines, sum(ceil(len(line) / (_FILLED * width)) or 1 for line in cell.split("\n")))
    return min(lines * _LINE, _TALLEST) if lines > 1 else None
