"""The files of a multipart form, one at a time. Werkzeug's own parser would hold them all."""

from collections.abc import Callable, Generator, Iterator
from typing import IO

from flask import Request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.sansio.multipart import Data, Epilogue, Event, Field, File, MultipartDecoder, NeedData

from circulator.api.problems import ProblemError
from circulator.core import say
from circulator.files.media import MEGABYTE

_OPTIONS = ("explain", "decimal", "calculation", "sheet", "format")
_MOST_TEXT_FIELDS = 20


def form_files(
    request: Request, body: IO[bytes], new_file: Callable[[], IO[bytes]]
) -> Generator[tuple[str, IO[bytes]], None, None]:
    """Yield each file of a form with its name. A file is closed once the next is asked for."""
    events = _events(request, body)
    texts = 0
    found = False
    for part in events:
        if isinstance(part, Field):
            texts += 1
            if texts > _MOST_TEXT_FIELDS or part.name in _OPTIONS:
                raise wrong_form()
        if isinstance(part, File):
            with new_file() as file:
                while isinstance(data := next(events), Data):
                    file.write(data.data)
                    if not data.more_data:
                        break
                # A browser sends an empty part for an input where no file was chosen.
                if part.filename or file.tell():
                    found = True
                    file.seek(0)
                    yield part.filename, file
    if not found:
        raise wrong_form()


def wrong_form() -> ProblemError:
    detail = say(
        "The form must hold a file (curl -F file=@name), or several for dpe/batch. Options go in the query string."
    )
    return ProblemError(400, "invalid_form", detail)


def _events(request: Request, body: IO[bytes]) -> Iterator[Event]:
    try:
        decoder = MultipartDecoder(request.mimetype_params["boundary"].encode("ascii"), MEGABYTE)
        while not isinstance(event := decoder.next_event(), Epilogue):
            if isinstance(event, NeedData):
                decoder.receive_data(body.read(64 * 1024) or None)
            else:
                yield event
    except (KeyError, ValueError, RequestEntityTooLarge):
        raise ProblemError(400, "invalid_form", say("The multipart form is broken.")) from None
