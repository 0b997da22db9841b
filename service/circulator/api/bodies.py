"""Reads a request's body within its limit."""

from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from flask import Request
from werkzeug.formparser import FormDataParser

from circulator.api.problems import ProblemError
from circulator.core import say
from circulator.core.media import MEGABYTE, UNCHOSEN_TYPES, is_json, unsupported
from circulator.schemas import json_format

JSON_LIMIT = MEGABYTE
_CHUNK = 256 * 1024


def media_type(content_type: str | None) -> str:
    return (content_type or "").partition(";")[0].strip().lower()


def temporary_file() -> IO[bytes]:
    return SpooledTemporaryFile(MEGABYTE)


def read_json(request: Request) -> Any:
    media = media_type(request.environ.get("CONTENT_TYPE"))
    if not is_json(media) and media not in UNCHOSEN_TYPES:
        raise unsupported(media, say("This route takes application/json."))
    return json_format.parse(json_format.decode_text(b"".join(_chunks(request.environ, JSON_LIMIT))))


def read_upload(request: Request, limit: int, file: IO[bytes]) -> tuple[IO[bytes], str]:
    """The file, sent raw or as a form upload, and its media type. A client may upload everything before it reads."""
    for chunk in _chunks(request.environ, limit):
        file.write(chunk)
    file.seek(0)
    media = media_type(request.environ.get("CONTENT_TYPE"))
    return (_only_file(request, file), "") if media == "multipart/form-data" else (file, media)


def _only_file(request: Request, body: IO[bytes]) -> IO[bytes]:
    parser = FormDataParser(max_form_memory_size=MEGABYTE, max_form_parts=20, silent=False)
    try:
        _, texts, files = parser.parse(body, request.mimetype, None, request.mimetype_params)
    except ValueError:
        raise ProblemError(400, "invalid_form", say("The multipart form is broken.")) from None
    uploads = [upload for _, upload in files.items(multi=True)]
    if len(uploads) != 1 or any(name in texts for name in ("explain", "decimal")):
        for upload in uploads:
            upload.close()
        detail = say("The form must hold exactly one file (curl -F file=@name), and options go in the query string.")
        raise ProblemError(400, "invalid_form", detail)
    return uploads[0].stream


def _chunks(environ: dict[str, Any], limit: int) -> Iterator[bytes]:
    # Werkzeug's own stream cuts a chunked body at the limit without a word, so the raw one is read.
    if environ.get("HTTP_CONTENT_ENCODING", "identity").lower() != "identity":
        raise unsupported(say("compressed"), say("Send it without Content-Encoding."))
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
        raise ProblemError(400, "incomplete_body", say("The body is shorter than its Content-Length."))
    if not received:
        raise ProblemError(400, "empty_body", say("The body is empty. /docs has an example for this route."))


def _read(stream: IO[bytes], size: int) -> bytes:
    try:
        return stream.read(size)
    except (BlockingIOError, TimeoutError):
        raise ProblemError(408, "request_timeout", say("The body stopped arriving.")) from None
    except Exception:  # Each WSGI server has its own errors for a broken chunk or a lost connection.
        raise ProblemError(400, "incomplete_body", say("The body was cut short, or its chunks are broken.")) from None


def _too_large(limit: int) -> ProblemError:
    return ProblemError(413, "body_too_large", say("The body is over this route's limit of {} MB.", limit // MEGABYTE))
