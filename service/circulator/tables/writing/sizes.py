"""The widths of a sheet's columns and the heights of its rows. LibreOffice does not fit a row to its text by itself."""

from collections.abc import Collection, Sequence
from datetime import datetime
from math import ceil

# Widths are in characters. A longer text wraps.
_NARROWEST = 7
_WIDEST_FOR_A_TITLE = 20
_WIDEST = 50
# A text is set in from its left neighbour, and some letters are wider than a figure.
_MARGIN = 3
_LINES_OF_A_TITLE = 3
# A column that may hold sentences is taken to have one this long, and a cell this short need not wrap.
_USUAL_SENTENCE = 150
_SHORT_CELL = 16
# A DPE's number has this many characters.
_SHORT_WORD = 13
# Heights are in points, and a row has no more than the second.
_LINE = 13
_TALLEST = 409

Rows = Sequence[Sequence[object]]


def column_widths(header: Sequence[str], first_rows: Rows, wide: Collection[int]) -> list[int]:
    """Make each column as wide as the longest word of its title, and as the cells of its first rows.

    The columns in `wide` get the full width, for the sentences of later rows.
    """
    widths = []
    for column, title in enumerate(header):
        longest_word = max(map(len, title.split()), default=0)
        for_the_title = min(max(longest_word, len(title) // _LINES_OF_A_TITLE) + _MARGIN, _WIDEST_FOR_A_TITLE)
        for_the_texts = _WIDEST if column in wide else min(_longest_text(first_rows, column) + _MARGIN, _WIDEST)
        widths.append(max(for_the_title, for_the_texts, _least_width(first_rows, column)))
    return widths


def narrowed(
    widths: Sequence[int], columns: Sequence[int], total: int, first_rows: Rows, wide: Collection[int]
) -> list[int]:
    """Narrow some columns until they fit a total width. One of long texts gives way more slowly than the others."""
    result = list(widths)
    least = {column: _least_width(first_rows, column) for column in columns}
    longest = {column: max(_longest_text(first_rows, column), _USUAL_SENTENCE * (column in wide)) for column in columns}
    weights = {column: max(1, longest[column] / _SHORT_CELL) ** 0.25 for column in columns}
    for _ in range(sum(widths[column] for column in columns) - total):
        if narrowable := [column for column in columns if result[column] > least[column]]:
            result[max(narrowable, key=lambda column: result[column] / weights[column])] -= 1
    return result


def _longest_text(rows: Rows, column: int) -> int:
    return max((len(cell) for row in rows if isinstance(cell := row[column], str)), default=0)


def _least_width(rows: Rows, column: int) -> int:
    """Return the width under which a number or a date would show as ###, or a short word would be split."""
    cells = [row[column] for row in rows]
    numbers = [len(_as_shown(cell)) + 1 for cell in cells if not isinstance(cell, str | None)]
    words = [len(cell) + _MARGIN for cell in cells if isinstance(cell, str) and len(cell) <= _SHORT_WORD]
    return max([_NARROWEST, *numbers, *words])


def _as_shown(cell: object) -> str:
    if isinstance(cell, float):
        # This leaves room for a later row that is ten times as large.
        return f"{10 * cell:.2f}"[:_WIDEST_FOR_A_TITLE]
    return str(cell).removesuffix(" 00:00:00") if isinstance(cell, datetime) else str(cell)


def row_height(cells: Sequence[object], widths: Sequence[int]) -> int | None:
    """Return the height that a row's wrapped texts take, or None for a row of one line."""
    lines = 1
    for cell, width in zip(cells, widths, strict=True):
        if isinstance(cell, str) and (len(cell) > width - _MARGIN or "\n" in cell):
            # Words wrap whole, but most letters are narrower than a figure.
            letters_in_a_line = width - _MARGIN
            lines = max(lines, sum(ceil(len(line) / letters_in_a_line) or 1 for line in cell.split("\n")))
    return min(lines * _LINE + 2, _TALLEST) if lines > 1 else None
