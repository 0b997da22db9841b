"""Parsing JSON with errors that name their cause and never quote the document."""

import json

from circulator.core import UnreadableFileError, say, translated


def json_cause(error: json.JSONDecodeError) -> str:
    """Return the parser's own message in the reader's language, without its position."""
    return translated(error.msg.removesuffix(" at"))


def decode_json(decoder: json.JSONDecoder, text: str, is_a_row: bool = False) -> object:
    """Parse a whole document or one row of a batch, or raise UnreadableFileError."""
    try:
        return decoder.decode(text)
    except json.JSONDecodeError as error:
        cause = json_cause(error)
        # A row's first line is not line 1 of its file.
        if is_a_row and error.lineno == 1:
            detail = say("The JSON is not valid at column {}: {}.", error.colno, cause)
        else:
            detail = say("The JSON is not valid at line {}, column {}: {}.", error.lineno, error.colno, cause)
    except RecursionError:
        detail = say("The JSON is nested too deeply.")
    raise UnreadableFileError("invalid_json", detail)
