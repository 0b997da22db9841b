"""What one batch may hold."""

from collections.abc import Iterator
from itertools import islice
from typing import IO

from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.files.media import MEGABYTE

MAX_BYTES = 64 * MEGABYTE
MAX_ROWS = 100_000
MAX_ROW_CHARACTERS = MEGABYTE
# Empty lines are not rows, and Excel can save a whole sheet of them.
MAX_LINES = 2_000_000
MAX_COLUMNS = 16_384
MAX_TITLE_CHARACTERS = 1000
# How often each of read, ignore and set may be given.
MAX_OPTIONS = 500
# For a CSV, this counts its rows times the columns of its header, which is what the answer must fill.
MAX_CSV_CELLS = 32_000_000
# For a workbook, these count all its sheets together.
MAX_INFLATED_BYTES = 256 * MEGABYTE
MAX_CELLS = 5_000_000
MAX_ANSWER_BYTES = 384 * MEGABYTE


def too_many_rows() -> TooLargeError:
    return TooLargeError("too_many_rows", say("A batch holds at most {} rows. Split it.", MAX_ROWS))


def too_many_cells() -> TooLargeError:
    detail = say("A CSV holds at most {} cells, counting its rows times its columns. Split it.", MAX_CSV_CELLS)
    return TooLargeError("answer_too_large", detail)


def too_many_lines() -> TooLargeError:
    return TooLargeError("too_many_lines", say("A batch holds at most {} lines, empty ones included.", MAX_LINES))


def row_too_large(where: str, advice: str = "") -> TooLargeError:
    detail = say(
        "{} is over the limit of {} characters or {} columns for one row.", where, MAX_ROW_CHARACTERS, MAX_COLUMNS
    )
    return TooLargeError("row_too_large", f"{detail} {advice}".strip())


def title_too_long(column_number: int) -> TooLargeError:
    detail = say("The title of column {} is over the limit of {} characters.", column_number, MAX_TITLE_CHARACTERS)
    return TooLargeError("title_too_long", detail)


def answer_too_large() -> TooLargeError:
    detail = say("The answer would be over {} MB. Split the batch, or leave out explain.", MAX_ANSWER_BYTES // MEGABYTE)
    return TooLargeError("answer_too_large", detail)


def write_within_limit(answer: Iterator[bytes], target: IO[bytes]) -> None:
    size = 0
    while part := b"".join(islice(answer, 32)):
        if (size := size + target.write(part)) > MAX_ANSWER_BYTES:
            raise answer_too_large()
    target.flush()
