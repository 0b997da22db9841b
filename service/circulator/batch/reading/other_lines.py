"""What a line of a table that is no building gets in place of a result."""

from circulator.core import Fault, Notice, Templates, say
from circulator.tables.lines.line_kinds import LineKind

_CODES = {
    LineKind.TOTAL: "total_row",
    LineKind.NOTE: "note_row",
    LineKind.CONTINUATION: "split_row",
    LineKind.NEW_HEADER: "header_row",
    LineKind.OF_ANOTHER_TABLE: "other_table",
    LineKind.UNCLEAR: "unclear_line",
}
_DETAILS: Templates = {
    "total_row": "This looks like a row of totals, not a building. Leave it out.",
    "note_row": "This row has no value to read, and is taken for a note.",
    "split_row": "This row seems to go on with the one above. Join their values with +.",
    "header_row": "This row holds titles.",
    "other_table": "This row stands under titles that differ from the header's. Send its table apart.",
    "unclear_line": "This row is neither values, titles nor units. Delete it, or move it above the header.",
}
# Such a line may be a building after all, so it is computed if it can be.
MAY_BE_A_RECORD = (LineKind.TOTAL, LineKind.NOTE, LineKind.CONTINUATION)


def fault_of(kind: LineKind) -> Fault:
    code = _CODES[kind]
    return Fault("", code, say(_DETAILS[code]))


def warning_of(kind: LineKind) -> Notice:
    fault = fault_of(kind)
    return Notice(code=fault.code, detail=fault.detail)
