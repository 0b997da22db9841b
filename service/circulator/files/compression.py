"""Inflating gzip within a limit, so that a small file cannot fill the memory or the disk."""

import zlib
from collections.abc import Callable
from typing import IO

from circulator.core.faults import TooLargeError, UnreadableFileError
from circulator.core.messages import say
from circulator.files.media import MEGABYTE

_GZIP_FORMAT = zlib.MAX_WBITS | 16
# Gzip files may be joined end to end, and each is then a member of the whole.
_MOST_MEMBERS = 10_000
_CHUNK_BYTES = 64 * 1024


def inflate(
    source: IO[bytes], target: IO[bytes], limit: int, on_growth: Callable[[int], object] = lambda size: None
) -> None:
    """Write what a gzip file holds to `target`, and stop as soon as that is over `limit` bytes.

    `on_growth` is called with the size so far, after each part is written.
    """
    stream = zlib.decompressobj(_GZIP_FORMAT)
    members = 1
    size = 0
    while True:
        left_over = stream.unused_data if stream.eof else stream.unconsumed_tail
        data = left_over or source.read(_CHUNK_BYTES)
        if not data:
            break
        if stream.eof:
            stream = zlib.decompressobj(_GZIP_FORMAT)
            members += 1
        try:
            size += target.write(stream.decompress(data, MEGABYTE))
        except zlib.error:
            raise UnreadableFileError("invalid_gzip", say("What was sent is not valid gzip.")) from None
        if size > limit or members > _MOST_MEMBERS:
            megabytes = limit // MEGABYTE
            detail = say("Once inflated, what was sent is over the limit of {} MB, or has too many parts.", megabytes)
            raise TooLargeError("body_too_large", detail)
        on_growth(size)
    if not stream.eof:
        raise UnreadableFileError("invalid_gzip", say("The gzip data is cut short."))
