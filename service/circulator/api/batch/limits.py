"""What one batch may hold."""

from circulator.api.bodies import MEGABYTE
from circulator.api.problems import ProblemError

MAX_BYTES = 64 * MEGABYTE
MAX_ROWS = 100_000
MAX_ROW_CHARACTERS = MEGABYTE
# Empty lines are not rows, and Excel can save a whole sheet of them.
MAX_LINES = 2_000_000
MAX_COLUMNS = 16_384
MAX_ANSWER_BYTES = 384 * MEGABYTE


def too_many_rows() -> ProblemError:
    return ProblemError(413, "too_many_rows", f"A batch holds at most {MAX_ROWS} rows. Split it.")


def too_many_lines() -> ProblemError:
    return ProblemError(413, "too_many_lines", f"A batch holds at most {MAX_LINES} lines, empty ones included.")


def row_too_large(where: str) -> ProblemError:
    detail = f"{where} is over the limit of {MAX_ROW_CHARACTERS} characters or {MAX_COLUMNS} columns for one row."
    return ProblemError(413, "row_too_large", detail)


def answer_too_large() -> ProblemError:
    detail = f"The answer would be over {MAX_ANSWER_BYTES // MEGABYTE} MB. Split the batch, or leave out explain."
    return ProblemError(413, "answer_too_large", detail)
