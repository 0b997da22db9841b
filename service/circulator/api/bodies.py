"""Reads a request's body within its limit."""

from collections.abc import Iterator
from io import BytesIO
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from flask import Request
from werkzeug.formparser import FormDataParser

from circulator.api import json_format
from circulator.api.problems import ProblemError

MEGABYTE = 1024 * 1024
JSON_LIMIT = MEGABYTE
# What curl, PowerShell and browsers send when nobody chose a type. The content then decides.
UNCHOSEN_TYPES = frozenset({"", "application/x-www-form-urlencoded", "text/plain", "application/octet-stream"})

_CHUNK = 256 * 1024
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a workbook or another ZIP archive",
    b"\xd0\xcf\x11\xe0": "a workbook or another Office file",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}


def media_type(content_type: str | None) -> str:
    return (content_type or "").partition(";")[0].strip().lower()


def is_json(media: str) -> bool:
    return media in ("application/json", "text/json") or media.endswith("+json")


def unsupported(found: str, advice: str) -> ProblemError:
    return ProblemError(415, "unsupported_format", f"The body is {found[:100]}. {advice}")


def refuse_binary(start: bytes, advice: str) -> None:
    for signature, name in _SIGNATURES.items():
        if start.startswith(signature):
            raise unsupported(name, advice)


def temporary_file() -> IO[bytes]:
    return SpooledTemporaryFile(MEGABYTE)


def read_json(request: Request) -> Any:
    media = media_type(request.environ.get("CONTENT_TYPE"))
    if not is_json(media) and media not in UNCHOSEN_TYPES:
        raise unsupported(media, "This route takes application/json.")
    return json_format.parse(json_format.decode_text(b"".join(_chunks(request.environ, JSON_LIMIT))))


def read_upload(request: Request, limit: int) -> tuple[bytes, str]:
    """The file, sent raw or as a form upload, and its media type."""
    body = b"".join(_chunks(request.environ, limit))
    media = media_type(request.environ.get("CONTENT_TYPE"))
    if media != "multipart/form-data":
        return body, media
    with _only_file(request, BytesIO(body)) as file:
        return file.read(), ""


def spool_upload(request: Request, limit: int) -> tuple[IO[bytes], str]:
    """Like `read_upload`, in a temporary file. A client may upload everything before it reads."""
    file = temporary_file()
    try:
        for chunk in _chunks(request.environ, limit):
            file.write(chunk)
    except BaseException:
        file.close()
        raise
    file.seek(0)
    media = media_type(request.environ.get("CONTENT_TYPE"))
    if media != "multipart/form-data":
        return file, media
    with file:
        return _only_file(request, file), ""


def _only_file(request: Request, body: IO[bytes]) -> IO[bytes]:
    parser = FormDataParser(max_form_memory_size=MEGABYTE, max_form_parts=20, silent=False)
    try:
        _, texts, files = parser.parse(body, request.mimetype, None, request.mimetype_params)
    except ValueError:
        raise ProblemError(400, "invalid_form", "The multipart form is broken.") from None
    uploads = [upload for _, upload in files.items(multi=True)]
    if len(uploads) != 1 or any(name in texts for name in ("explain", "decimal")):
        for upload in uploads:
            upload.close()
        detail = "The form must hold exactly one file (curl -F file=@name), and options go in the query string."
        raise ProblemError(400, "invalid_form", detail)
    return uploads[0].stream


def _chunks(environ: dict[str, Any], limit: int) -> Iterator[bytes]:
    # Werkzeug's own stream cuts a chunked body at the limit without a word, so the raw one is read.
    if environ.get("HTTP_CONTENT_ENCODING", "identity").lower() != "identity":
        raise unsupported("compressed", "Send it without Content-Encoding.")
    length = environ.get("CONTENT_LENGTH") or ""
    announced = int(length) if length.isdecimal() else None
    if announced is not None and announced > limit:
        raise _too_large(limit)
    wanted = announced if announced is not None else limit + 1 if environ.get("wsgi.input_terminated") else 0
    received = 0
    while received < wanted and (chunk := _read(environ["wsgi.input"], min(_CHUNK, wanted - received))):
        received += len(chunk)
        yield chunk
    if received > limit:
        raise _too_large(limit)
    if announced is not None and received < announced:
        raise ProblemError(400, "incomplete_body", "The body is shorter than its Content-Length.")
    if not received:
        raise ProblemError(400, "empty_body", "The body is empty. /docs has an example for this route.")


def _read(stream: IO[bytes], size: int) -> bytes:
    try:
        return stream.read(size)
    except (BlockingIOError, TimeoutError):
        raise ProblemError(408, "request_timeout", "The body stopped arriving.") from None
    except Exception:  # Each WSGI server has its own errors for a broken chunk or a lost connection.
        raise ProblemError(400, "incomplete_body", "The body was cut short, or its chunks are broken.") from None


def _too_large(limit: int) -> ProblemError:
    return ProblemError(413, "body_too_large", f"The body is over this route's limit of {limit // MEGABYTE} MB.")
