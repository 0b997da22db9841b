"""Every error as an RFC 9457 problem document."""

import logging
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Annotated, NotRequired, TypedDict

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from circulator.api import json_format
from circulator.regulation import Fault, InvalidInputError

MEDIA_TYPE = "application/problem+json"
MAX_FAULTS = 50
TITLES = {
    400: "Bad Request",
    404: "Not Found",
    405: "Method Not Allowed",
    408: "Request Timeout",
    413: "Content Too Large",
    415: "Unsupported Media Type",
    422: "Unprocessable Content",
    500: "Internal Server Error",
    503: "Service Unavailable",
}

_log = logging.getLogger("circulator")


class FieldError(TypedDict):
    pointer: Annotated[str, "A JSON pointer into the request, the path of a DPE element, or `?name` for the query."]
    code: Annotated[str, "Stable. Later releases may add codes."]
    detail: Annotated[str, "What is wrong and what is allowed. The wording may change."]


class Problem(TypedDict):
    type: str
    title: str
    status: int
    code: Annotated[str, "Stable. Later releases may add codes."]
    detail: str
    errors: NotRequired[Annotated[list[FieldError], "Every fault that was found. Always present on a 422."]]


class ProblemError(Exception):
    def __init__(self, status: int, code: str, detail: str) -> None:
        super().__init__(detail)
        self.status, self.code, self.detail = status, code, detail


def field_errors(faults: Iterable[Fault]) -> list[FieldError]:
    errors = [
        FieldError(pointer=each.pointer, code=each.code, detail=each.detail) for each in islice(faults, MAX_FAULTS + 1)
    ]
    if len(errors) > MAX_FAULTS:
        errors[-1] = FieldError(pointer="", code="too_many_errors", detail=f"Only the first {MAX_FAULTS} are listed.")
    return errors


def _respond(status: int, code: str, detail: str, faults: Sequence[Fault] = ()) -> Response:
    problem = Problem(type="about:blank", title=TITLES.get(status, "Error"), status=status, code=code, detail=detail)
    if faults:
        problem["errors"] = field_errors(faults)
    return Response(json_format.dump(problem) + b"\n", status, content_type=MEDIA_TYPE)


def _invalid_input(error: InvalidInputError) -> Response:
    first, others = error.faults[0], len(error.faults) - 1
    detail = f"{first.pointer or 'The body'}: {first.detail}" + (" See `errors` for the rest." if others else "")
    return _respond(422, "invalid_input", detail, error.faults)


def _http_error(error: HTTPException) -> Response:
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = _respond(405, "method_not_allowed", f"This route takes {allowed}.")
        response.headers["Allow"] = allowed
        return response
    if isinstance(error, NotFound):
        return _respond(404, "not_found", "There is no such route. GET / lists them.")
    return _respond(error.code or 400, error.name.lower().replace(" ", "_"), error.description or error.name)


def _unexpected(error: Exception) -> Response:
    _log.error("Unexpected error", exc_info=error, extra={"request_id": request.environ.get("circulator.request_id")})
    return _respond(500, "internal_error", "The service failed. Give its operator this answer's X-Request-ID.")


def register_handlers(app: Flask) -> None:
    app.register_error_handler(ProblemError, lambda error: _respond(error.status, error.code, error.detail))
    app.register_error_handler(json_format.UnreadableJsonError, lambda error: _respond(400, "invalid_json", str(error)))
    app.register_error_handler(InvalidInputError, _invalid_input)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _unexpected)
