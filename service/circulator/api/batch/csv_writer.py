"""The lines of a CSV answer, in the dialect of the request, with no text that a spreadsheet would run."""

import csv
import re
from collections.abc import Sequence
from functools import lru_cache
from types import SimpleNamespace

import orjson

from circulator.api.batch.csv_columns import RESULT_VALUES
from circulator.api.batch.csv_layout import Layout
from circulator.api.batch.rows import RowAnswer
from circulator.api.fields import without_accents
from circulator.regulation.faults import Notice

_FORMULA_SIGNS = "=+\\-@＝＋－＠"
# One look at a whole row, each cell led by a null.
_MAY_HOLD_FORMULA = re.compile(rf"\0(?:[\t\r]|\s*+[{_FORMULA_SIGNS}])").search
_IS_FORMULA = re.compile(rf"[\t\r]|\s*+(?![+-][0-9][0-9\s.,]*+(?:[eE][+-]?[0-9]+)?\Z)[{_FORMULA_SIGNS}]").match
_SPELLED_OUT = str.maketrans({"§": "section ", "°": "deg ", "Δ": "delta ", "δ": "delta ", "θ": "theta ", "−": "-"})


class Writer:
    def __init__(self, layout: Layout) -> None:
        self._delimiter = layout.delimiter
        self._decimal_comma = layout.decimal_mark == ","
        self._quote = '"' if layout.decimal_mark == layout.delimiter else ""
        self._between_values = self._quote + layout.delimiter + self._quote
        # `writerow` returns what `write` returns, here the line itself.
        self._line = csv.writer(SimpleNamespace(write=str), delimiter=layout.delimiter).writerow

    def line(self, cells: Sequence[str]) -> str:
        if _MAY_HOLD_FORMULA("\0" + "\0".join(cells)):
            cells = [f"'{cell}" if _IS_FORMULA(cell) else cell for cell in cells]
        line: str = self._line(cells)
        return line

    def row(self, cells: Sequence[str], number: int, answer: RowAnswer, warnings: Sequence[Notice]) -> str:
        """The caller's cells, then the columns of RESULT_COLUMNS."""
        delimiter, quote = self._delimiter, self._quote
        # orjson writes the same digits as a JSON answer, and several times faster than repr.
        values = orjson.dumps(list(map(answer.get, RESULT_VALUES))).decode()[1:-1]
        values = values.replace("null", "").replace(",", self._between_values)
        if self._decimal_comma:
            values = values.replace(".", ",")
        if warnings or answer.get("warnings") or "errors" in answer:
            notices = (f"{each['code']}: {each['detail']}" for each in (*warnings, *answer.get("warnings", ())))
            errors = (
                f"{each['code']}: {each['pointer'][1:] or 'row'}: {each['detail']}" for each in answer.get("errors", ())
            )
            messages = self._line([" | ".join(map(_ascii, notices)), " | ".join(map(_ascii, errors))])
        else:
            messages = f"{delimiter}\r\n"
        return delimiter.join(
            (self.line(cells)[:-2], str(number), answer.get("rule_set", ""), f"{quote}{values}{quote}", messages)
        )


@lru_cache(maxsize=1024)
def _ascii(message: str) -> str:
    """A file of plain ASCII does not show which code page its reader expects."""
    return without_accents(message.translate(_SPELLED_OUT)).encode("ascii", "replace").decode()
