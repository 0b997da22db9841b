"""A program that reads a workbook on its standard input, and writes its sheets as JSON lines.

It runs apart, under limits: a few bytes of a workbook can ask its reader for gigabytes, and calamine then aborts. It
imports nothing else of `circulator`, so that it starts at once. This module holds what it shares with its caller.

A sheet starts with a JSON object. Each of its rows that is not empty follows as an array: its number, its cells,
whether it is hidden, and the columns in which it is merged with another row.
"""

TOO_LARGE = 3
UNREADABLE = 4
PROTECTED = 5
NO_SPACE = 6
BINARY = 7

# This stands in the cell of a formula that has no stored value.
NOT_COMPUTED = "#FORMULA?"


def number_text(number: float) -> str:
    """Write a number in full. A text such as 1.234 would leave its point in doubt, so that one gets another digit."""
    text = str(number).removesuffix(".0")
    has_three_decimals = text[-4:-3] == "." and "e" not in text
    return f"{text}0" if has_three_decimals else text
