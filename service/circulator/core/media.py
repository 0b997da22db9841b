"""What a file is, by its media type or its first bytes."""

import json
import zlib
from collections.abc import Callable
from typing import IO

from circulator.core.faults import TooLargeError, UnreadableFileError
from circulator.core.messages import Templates, say, translated

MEGABYTE = 1024 * 1024
JSON, SVG = "application/json", "image/svg+xml"
# What curl, PowerShell and browsers send when nobody chose a type. The content then decides.
UNCHOSEN_TYPES = frozenset({"", "application/x-www-form-urlencoded", "text/plain", "application/octet-stream"})
CSV, LINES = "text/csv", "application/x-ndjson"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
GZIP_SIGNATURE = b"\x1f\x8b"
ZIP_SIGNATURE = b"PK\x03\x04"
OFFICE_SIGNATURES = (ZIP_SIGNATURE, b"\xd0\xcf\x11\xe0")

_GZIP = zlib.MAX_WBITS | 16
_MOST_GZIP_MEMBERS = 10_000
_SIGNATURES: Templates = {
    b"%PDF-": "a PDF",
    GZIP_SIGNATURE: "a gzip archive",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}


def is_json(media: str) -> bool:
    return media in (JSON, "text/json") or media.endswith("+json")


def is_workbook(start: bytes) -> bool:
    """For a file with one of OFFICE_SIGNATURES: whether its first member is a spreadsheet's."""
    first_name = start[30:80]
    marks = (b"[Content_Types]", b"_rels/", b"xl/", b"docProps/", b"mimetype")
    return not start.startswith(ZIP_SIGNATURE) or first_name.startswith(marks)


def unsupported(found: str, advice: str) -> UnreadableFileError:
    return UnreadableFileError("unsupported_format", f"{say('The body is {}.', found[:100])} {advice}")


def refuse_binary(start: bytes, advice: str) -> None:
    for signature, name in _SIGNATURES.items():
        if start.startswith(signature):
            raise unsupported(say(name), advice)


def json_cause(error: json.JSONDecodeError) -> str:
    return translated(error.msg.removesuffix(" at"))


def decode_json(decoder: json.JSONDecoder, text: str) -> object:
    """Its error names the cause and never quotes the document."""
    try:
        return decoder.decode(text)
    except json.JSONDecodeError as error:
        cause = json_cause(error)
        detail = say("The JSON is not valid at line {}, column {}: {}.", error.lineno, error.colno, cause)
    except RecursionError:
        detail = say("The JSON is nested too deeply.")
    raise UnreadableFileError("invalid_json", detail)


def inflate(source: IO[bytes], target: IO[bytes], limit: int, grown: Callable[[int], object] = int) -> None:
    """Writes what a gzip file holds, and stops as soon as that is over `limit` bytes. `grown` hears of each size."""
    stream, members, size = zlib.decompressobj(_GZIP), 1, 0
    try:
        while data := (stream.unused_data if stream.eof else stream.unconsumed_tail) or source.read(64 * 1024):
            if stream.eof:
                stream, members = zlib.decompressobj(_GZIP), members + 1
            size += target.write(stream.decompress(data, MEGABYTE))
            if size > limit or members > _MOST_GZIP_MEMBERS:
                detail = say(
                    "Once inflated, the body is over the limit of {} MB, or has too many parts.", limit // MEGABYTE
                )
                raise TooLargeError("body_too_large", detail)
            grown(size)
    except zlib.error:
        raise UnreadableFileError("invalid_gzip", say("The body is not valid gzip.")) from None
    if not stream.eof:
        raise UnreadableFileError("invalid_gzip", say("The gzip data is cut short."))
