"""How finely a column of declared values is written."""

import re
from collections.abc import Mapping
from math import inf

import numpy as np

from circulator.autotests.comparison.storage import Numbers

# The figures of a number with their marks, and the start of its exponent. Any unit comes after them.
_NUMBER = re.compile(r"(?P<figures>[0-9][0-9.,'’\s]*)(?P<exponent>[eE][-+−]?[0-9])?")
_MARKS = re.compile(r"[^0-9]")
# A rounding this fine no longer counts, and neither do further digits.
_FINEST = 1e-10
_MOST_DIGITS = 20


class ColumnRounding:
    """The rounding of a column, which is that of its finest cell."""

    def __init__(self) -> None:
        self._last_digit = inf
        # A zero shows its decimals but not its unit, so it counts only in a column of zeros.
        self._last_digit_of_zeros = 1.0
        self._significant_digits = 1
        self._has_exponents = False

    @property
    def is_settled(self) -> bool:
        """Whether more cells can change nothing."""
        return self._last_digit < _FINEST

    def add(self, value_by_text: Mapping[str, float]) -> None:
        """Learn from some cells. A value over its digits is the worth of the last one, whatever the unit and marks."""
        for text, value in value_by_text.items():
            if not (number := _NUMBER.search(text)):
                continue
            digits = _MARKS.sub("", number["figures"])
            if value and (significant := digits.lstrip("0")[:_MOST_DIGITS]):
                self._last_digit = min(self._last_digit, abs(value) / int(significant))
                self._significant_digits = max(self._significant_digits, len(significant))
                self._has_exponents |= bool(number["exponent"])
            else:
                self._last_digit_of_zeros = min(self._last_digit_of_zeros, 0.1 ** (len(digits) - 1))

    def of(self, declared: Numbers) -> Numbers:
        """Return half of the last digit of each value."""
        last_digits = np.full_like(declared, self._last_digit if self._last_digit < inf else self._last_digit_of_zeros)
        # A column with exponents has a number of significant digits, so its larger values are the coarser.
        if self._has_exponents:
            first_digits = np.floor(np.log10(np.abs(declared), where=declared != 0, out=np.full_like(declared, -inf)))
            last_digits = np.maximum(last_digits, 10 ** (first_digits + 1 - self._significant_digits))
        return last_digits / 2
