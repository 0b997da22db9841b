"""JSON in and out, without the standard defaults that lose or invent a value."""

import json
from collections import Counter
from contextlib import suppress

import orjson

from circulator.core import UnreadableFileError, say
from circulator.core.schema import RepeatedKeys
from circulator.files.json_errors import decode_json


def as_object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(members := dict(pairs)) == len(pairs):
        return members
    marked = RepeatedKeys(members)
    marked.repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
    return marked


def _integer(digits: str) -> int | float:
    # Python refuses an integer of thousands of digits. As a float it is infinite, and its field says so.
    return int(digits) if len(digits) < 400 else float(digits)


_DECODER = json.JSONDecoder(object_pairs_hook=as_object, parse_int=_integer)


def decode_text(body: bytes) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else the Windows-1252 of old programs."""
    encoding = json.detect_encoding(body)
    try:
        return body.decode(encoding)
    except UnicodeDecodeError as error:
        position = error.start
    if encoding == "utf-8":
        with suppress(UnicodeDecodeError):
            return body.decode("cp1252")
    detail = say("The JSON is not in UTF-8, UTF-16 or Windows-1252 (byte {}).", position)
    raise UnreadableFileError("invalid_json", detail)


def parse(text: str, is_a_row: bool = False) -> object:
    try:
        document = orjson.loads(text)
    except orjson.JSONDecodeError:
        pass  # The standard parser says why, and reads the NaN that a field will then refuse.
    else:
        if type(document) is dict:
            # With as many keys as colons, no key was repeated.
            has_every_key = len(document) == text.count(":")
            # orjson makes a float of a huge integer, and an `id` must stay whole.
            has_its_whole_id = type(document.get("id")) is not float
            if has_every_key and has_its_whole_id:
                return document
    return decode_json(_DECODER, text, is_a_row)


def dump(value: object) -> bytes:
    """Write a value as JSON. The caller makes sure that every number is finite, since orjson would write null."""
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:
        # The value holds a lone surrogate or an integer over 64 bits, which was echoed from the request.
        return json.dumps(value, allow_nan=False, separators=(",", ":")).encode()
