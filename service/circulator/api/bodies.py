"""Reads a request's body within its limit."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from io import BytesIO
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import IO
from wsgiref.types import WSGIEnvironment

from flask import Request

from circulator.api.problems import ProblemError, no_space
from circulator.api.queues import SINGLE_CALLS, QueueSlot
from circulator.api.uploads import form_files, wrong_form
from circulator.core import UnreadableFileError, say
from circulator.files.advice import advised
from circulator.files.compression import inflate
from circulator.files.media import (
    GZIP_SIGNATURE,
    MEGABYTE,
    OFFICE_SIGNATURES,
    UNCHOSEN_TYPES,
    is_json,
    unsupported,
)
from circulator.schemas import json_format

JSON_LIMIT = MEGABYTE
_CHUNK = 256 * 1024
# A body over these sizes waits in the queue, since it takes up to forty times its size once parsed.
_LIGHT_JSON = 32 * 1024
LIGHT_FILE = 256 * 1024
_MULTIPART = "multipart/form-data"
_FORM_POST = re.compile(rb"(?!sep=)[\w.%\[\]-]{1,100}=[^\r\n]*")


def media_type(content_type: str | None) -> str:
    return (content_type or "").partition(";")[0].strip().lower()


def temporary_file() -> IO[bytes]:
    return SpooledTemporaryFile(MEGABYTE)


def single_call_slot(request: Request) -> QueueSlot:
    return QueueSlot(SINGLE_CALLS, request.environ)


def read_json(request: Request, slot: QueueSlot) -> object:
    environ = request.environ
    media = media_type(environ.get("CONTENT_TYPE"))
    if not is_json(media) and media not in UNCHOSEN_TYPES:
        found = say("a form post") if media == _MULTIPART else media
        raise unsupported(found, say("This route takes application/json."))
    body = b"".join(_chunks(environ, JSON_LIMIT))
    if "HTTP_CONTENT_ENCODING" in environ or body.startswith(GZIP_SIGNATURE):
        with ExitStack() as files:
            body = _inflated(BytesIO(body), JSON_LIMIT, files, slot, _says_gzip(request)).read()
    if len(body) > _LIGHT_JSON:
        slot.take()
    try:
        return json_format.parse(json_format.decode_text(body))
    except UnreadableFileError:
        if _FORM_POST.match(body):
            detail = say("The body is a form post (name=value), not JSON. Send a JSON object, as in /docs.")
            raise UnreadableFileError("invalid_json", detail) from None
        raise


@contextmanager
def uploads(request: Request, limit: int, slot: QueueSlot) -> Iterator[tuple[Iterator[tuple[str, IO[bytes]]], str]]:
    """Give the files with their names, sent raw or in a form, and the media type of a raw one.

    The whole body is taken in first, as a client may upload everything before it reads. A slow client does not hold up
    the queue.
    """
    try:
        with ExitStack() as files:
            file = files.enter_context(temporary_file())
            media = media_type(request.environ.get("CONTENT_TYPE"))
            for chunk in _chunks(request.environ, limit):
                file.write(chunk)
            if file.tell() > LIGHT_FILE:
                slot.take()
            file = _inflated(file, limit, files, slot, _says_gzip(request))
            if media == _MULTIPART:
                yield files.enter_context(closing(form_files(request, file, temporary_file))), ""
                return
            if media == "application/x-www-form-urlencoded":
                if _FORM_POST.fullmatch(file.read(4096)):
                    raise unsupported(say("a form post"), say("Send the file itself: curl -F file=@name."))
                file.seek(0)
            yield iter([("", file)]), "" if media.endswith("gzip") else media
    except OSError:
        raise no_space() from None


@contextmanager
def upload(request: Request, limit: int, slot: QueueSlot) -> Iterator[tuple[IO[bytes], str]]:
    """Give the request's one file, and its media type."""
    with uploads(request, limit, slot) as (sent, media), ExitStack() as files:
        _, file = next(sent)
        if media_type(request.environ.get("CONTENT_TYPE")) == _MULTIPART:
            copy = files.enter_context(temporary_file())
            copyfileobj(file, copy)
            if next(sent, None):
                raise wrong_form()
            file = _inflated(copy, limit, files, slot)
        # A workbook's size says little of its work.
        if file.read(4).startswith(OFFICE_SIGNATURES):
            slot.take()
        file.seek(0)
        yield file, media


def _says_gzip(request: Request) -> bool:
    encoding: str = request.environ.get("HTTP_CONTENT_ENCODING", "").strip().lower()
    if encoding not in ("", "identity", "gzip", "x-gzip"):
        raise unsupported(say("compressed, but not with gzip"), say("Send it plain, or with Content-Encoding: gzip."))
    return encoding.endswith("gzip")


def _inflated(file: IO[bytes], limit: int, files: ExitStack, slot: QueueSlot, announced: bool = False) -> IO[bytes]:
    """Return the file at its start, inflated if it is gzip. A .gz file needs no header to announce it."""

    def queue_once_heavy(size: int) -> None:
        if size > LIGHT_FILE:
            slot.take()

    file.seek(0)
    is_gzip = announced or file.read(2) == GZIP_SIGNATURE
    file.seek(0)
    if not is_gzip:
        return file
    plain = files.enter_context(temporary_file())
    inflate(file, plain, limit, on_growth=queue_once_heavy)
    plain.seek(0)
    return plain


def _chunks(environ: WSGIEnvironment, limit: int) -> Iterator[bytes]:
    # Werkzeug's own stream cuts a chunked body at the limit without a word, so the raw one is read.
    length = environ.get("CONTENT_LENGTH") or ""
    announced = int(length) if length.isdecimal() else None
    if announced is not None and announced > limit:
        raise _too_large(limit)
    if announced is not None:
        wanted = announced
    elif environ.get("wsgi.input_terminated"):
        # The body is chunked, and one byte more than the limit shows that it is too large.
        wanted = limit + 1
    else:
        wanted = 0
    received = 0
    while received < wanted and (chunk := _read(environ["wsgi.input"], min(_CHUNK, wanted - received))):
        received += len(chunk)
        yield chunk
    if received > limit:
        raise _too_large(limit)
    if announced is not None and received < announced:
        raise ProblemError(400, "incomplete_body", say("The body is shorter than its Content-Length."))
    if not received:
        raise ProblemError(400, "empty_body", advised("", "empty"))


def _read(stream: IO[bytes], size: int) -> bytes:
    try:
        return stream.read(size)
    except (BlockingIOError, TimeoutError):
        raise timed_out() from None
    except Exception:  # Each WSGI server has its own errors for a broken chunk or a lost connection.
        raise ProblemError(
            400, "incomplete_body", say("What was sent was cut short, or its chunks are broken.")
        ) from None


def timed_out() -> ProblemError:
    return ProblemError(408, "request_timeout", say("What was being sent stopped arriving."))


def _too_large(limit: int) -> ProblemError:
    return ProblemError(413, "body_too_large", say("What was sent is over the limit of {} MB.", limit // MEGABYTE))
