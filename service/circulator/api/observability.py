"""A request id, one JSON log line and the metrics of each request. No body is ever logged."""

import os
import random
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from time import perf_counter
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from circulator.api.metrics import Metrics
from circulator.schemas import json_format

_SANE_REQUEST_ID = re.compile(r"[A-Za-z0-9._:=+/-]{1,128}")
_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})
_RULE_SET_KEY = "circulator.rule_set"


def note_rule_set(environ: WSGIEnvironment, rule_set_id: str) -> None:
    environ[_RULE_SET_KEY] = rule_set_id


class Observed:
    """WSGI middleware that identifies, logs and counts each request.

    It costs less than Flask's hooks, and also sees the answers of error handlers.
    """

    def __init__(self, app: WSGIApplication, metrics: Metrics, log_requests: bool) -> None:
        self._app = app
        self._metrics = metrics
        self._log_requests = log_requests

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = perf_counter()
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if not request_id or not _SANE_REQUEST_ID.fullmatch(request_id):
            # An id is no secret, and os.urandom would hand the interpreter to another thread.
            request_id = random.randbytes(16).hex()
        environ["circulator.request_id"] = request_id

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            headers += (("X-Request-ID", request_id), ("X-Content-Type-Options", "nosniff"))
            self._record(environ, status[:3], request_id, perf_counter() - started)
            return start_response(status, headers, exc_info)

        return self._app(environ, start)

    def _record(self, environ: WSGIEnvironment, status: str, request_id: str, seconds: float) -> None:
        rule = environ["werkzeug.request"].url_rule
        method = environ["REQUEST_METHOD"] if environ["REQUEST_METHOD"] in _METHODS else "other"
        rule_set = environ.get(_RULE_SET_KEY, "")
        route = rule.rule.replace("<", "{").replace(">", "}") if rule else "unmatched"
        self._metrics.record((route, method, status, rule_set), seconds)
        if self._log_requests:
            line = {
                "time": datetime.now(UTC),
                "level": "info",
                "message": "request",
                "request_id": request_id,
                "method": method,
                "route": route,
                "status": int(status),
                "rule_set": rule_set or None,
                "duration_ms": round(seconds * 1000, 3),
            }
            # One write, so that the lines of several workers never mix. The logging module costs several times more.
            with suppress(OSError):  # A full disk or a closed pipe must not fail the request.
                os.write(sys.stderr.fileno(), json_format.dump(line) + b"\n")
