"""Parsing JSON with errors that name their cause and never quote the document."""

import json

from circulator.core import UnreadableFileError, say, translated


def json_cause(error: json.JSONDecodeError) -> str:
    """Return the parser's own message in the reader's language, without its position."""
    return translated(error.msg.removesuffix(" at"))


def decode_json(decoder: json.JSONDecoder, text: str) -> object:
    """Parse a whole document, or raise UnreadableFileError."""
    try:
        return decoder.decode(text)
    except json.JSONDecodeError as error:
        cause = json_cause(error)
        detail = say("The JSON is not valid at line {}, column {}: {}.", error.lineno, error.colno, cause)
    except RecursionError:
        detail = say("The JSON is nested too deeply.")
    raise UnreadableFileError("invalid_json", detail)
