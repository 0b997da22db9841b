"""Every error as an RFC 9457 problem document."""

import logging
from collections.abc import Sequence
from http import HTTPStatus
from typing import Annotated, NotRequired, TypedDict

from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from circulator.api.nearest_route import nearest_route
from circulator.core import Fault, InvalidInputError, UnreadableFileError, headed, say
from circulator.core.faults import FieldError, TooLargeError, field_errors
from circulator.schemas import json_format

MEDIA_TYPE = "application/problem+json"
# Python knows the first three by their former names, and the last is nginx's.
_TITLES = {
    413: "Content Too Large",
    416: "Range Not Satisfiable",
    422: "Unprocessable Content",
    499: "Client Closed Request",
}

_log = logging.getLogger("circulator")


class Problem(TypedDict):
    type: str
    title: str
    status: int
    code: Annotated[str, "Stable. Later releases may add codes."]
    detail: str
    errors: NotRequired[Annotated[list[FieldError], "Every fault that was found. Always present on a 422."]]


class ProblemError(Exception):
    def __init__(self, status: int, code: str, detail: str, retry_after_s: int = 0) -> None:
        super().__init__(detail)
        self.status = status
        self.code = code
        self.detail = detail
        self.retry_after_s = retry_after_s


def no_space() -> ProblemError:
    return ProblemError(503, "no_space", say("The server has no room for this request. Try again later."), 60)


def _respond(status: int, code: str, detail: str, faults: Sequence[Fault] = ()) -> Response:
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    problem = Problem(type="about:blank", title=title, status=status, code=code, detail=detail)
    if faults:
        problem["errors"] = field_errors(faults)
    return Response(json_format.dump(problem) + b"\n", status, content_type=MEDIA_TYPE)


def answer_for(error: ProblemError) -> Response:
    response = _respond(error.status, error.code, error.detail)
    if error.retry_after_s:
        response.headers["Retry-After"] = str(error.retry_after_s)
    return response


def _invalid_input(error: InvalidInputError) -> Response:
    first = error.faults[0]
    others = len(error.faults) - 1
    detail = headed(first.pointer or say("The body"), first.detail)
    if others:
        detail += " " + say("See `errors` for the rest.")
    return _respond(422, "invalid_input", detail, error.faults)


def _unreadable(error: UnreadableFileError) -> Response:
    if error.code == "reader_stopped":
        return answer_for(ProblemError(503, error.code, str(error), retry_after_s=10))
    if isinstance(error, TooLargeError):
        status = 413
    elif error.code == "unsupported_format":
        status = 415
    else:
        status = 400
    return _respond(status, error.code, str(error))


def _http_error(error: HTTPException) -> Response:
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = _respond(405, "method_not_allowed", say("This route takes {}.", allowed) + _suggestion())
        response.headers["Allow"] = allowed
        return response
    if isinstance(error, NotFound):
        return _respond(404, "not_found", say("There is no such route. GET / lists them.") + _suggestion())
    code = error.name.lower().replace(" ", "_")
    response = _respond(error.code or 400, code, say("The request cannot be met ({}).", code))
    response.headers.extend((name, value) for name, value in error.get_headers() if name != "Content-Type")
    return response


def _suggestion() -> str:
    nearest = nearest_route(request.path, current_app.url_map)
    return " " + say("Did you mean {}?", nearest) if nearest not in (None, request.path) else ""


def _unexpected(error: Exception) -> Response:
    _log.error("Unexpected error", exc_info=error, extra={"request_id": request.environ.get("circulator.request_id")})
    return _respond(500, "internal_error", say("The service failed. Give its operator this answer's X-Request-ID."))


def register_handlers(app: Flask) -> None:
    app.register_error_handler(ProblemError, answer_for)
    app.register_error_handler(UnreadableFileError, _unreadable)
    app.register_error_handler(InvalidInputError, _invalid_input)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _unexpected)
