"""An answer that is written whole before its first byte is sent, so that its status is never taken back."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from io import SEEK_END
from itertools import accumulate
from typing import IO
from urllib.parse import quote

from flask import Response
from werkzeug.wsgi import FileWrapper

from circulator.api import bodies
from circulator.api.problems import no_space

_LONGEST_HEADER = 6000


def spooled(write: Callable[[IO[bytes]], Mapping[str, object]]) -> Response:
    """Send what `write` puts in a temporary file, with the headers that it returns."""
    try:
        with ExitStack() as on_failure:
            output = on_failure.enter_context(bodies.temporary_file())
            headers = {name: str(value) for name, value in write(output).items()}
            headers["Content-Length"] = str(output.seek(0, SEEK_END))
            on_failure.pop_all()
    except OSError:
        raise no_space() from None
    output.seek(0)
    return Response(FileWrapper(output, 256 * 1024), headers=headers, direct_passthrough=True)


def attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{name}"'}


def as_header(*texts: str) -> str:
    """Join users' own words into a header's value. Clients refuse a long header, so the last item counts the rest."""
    items = [quote(text[:200], safe=" ()[]/*?#'", errors="replace") for text in texts]
    fitting = sum(size <= _LONGEST_HEADER for size in accumulate(len(item) + 2 for item in items))
    if fitting < len(items):
        items[fitting:] = [f"+{len(items) - fitting}"]
    return ", ".join(items)
