"""What a file is, by its media type or its first bytes."""

from circulator.core.faults import UnreadableFileError
from circulator.core.messages import Templates, say

MEGABYTE = 1024 * 1024
JSON = "application/json"
SVG = "image/svg+xml"
# curl, PowerShell and browsers send these when nobody chose a type. The content then decides.
UNCHOSEN_TYPES = frozenset({"", "application/x-www-form-urlencoded", "text/plain", "application/octet-stream"})
CSV = "text/csv"
LINES = "application/x-ndjson"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
GZIP_SIGNATURE = b"\x1f\x8b"
ZIP_SIGNATURE = b"PK\x03\x04"
OFFICE_SIGNATURES = (ZIP_SIGNATURE, b"\xd0\xcf\x11\xe0")

_SIGNATURES: Templates = {
    b"%PDF-": "a PDF",
    GZIP_SIGNATURE: "a gzip archive",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}


def is_json(media: str) -> bool:
    return media in (JSON, "text/json") or media.endswith("+json")


def is_workbook(start: bytes) -> bool:
    """Tell whether a file that starts with one of OFFICE_SIGNATURES is a workbook, by the name of its first member."""
    first_name = start[30:80]
    marks = (b"[Content_Types]", b"_rels/", b"xl/", b"docProps/", b"mimetype")
    return not start.startswith(ZIP_SIGNATURE) or first_name.startswith(marks)


def unsupported(found: str, advice: str) -> UnreadableFileError:
    return UnreadableFileError("unsupported_format", f"{say('What was sent is {}.', found[:100])} {advice}")


def refuse_binary(start: bytes, advice: str) -> None:
    for signature, name in _SIGNATURES.items():
        if start.startswith(signature):
            raise unsupported(say(name), advice)
