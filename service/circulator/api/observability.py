"""A request id, one JSON log line and the metrics of each request. No body is ever logged."""

import os
import random
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from time import perf_counter
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from prometheus_client import REGISTRY, CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from circulator.schemas import json_format

_SANE_REQUEST_ID = re.compile(r"[A-Za-z0-9._:=+/-]{1,128}")
_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})
_RULE_SET_KEY = "circulator.rule_set"

_REQUESTS = Counter("circulator_requests", "Requests answered.", ("route", "method", "status", "rule_set"))
_DURATION = Histogram(
    "circulator_request_duration_seconds",
    "Time from the request's headers to the start of its answer.",
    ("route", "rule_set"),
    buckets=(0.0005, 0.001, 0.0025, 0.01, 0.05, 0.25, 1, 5, 30),
)


def note_rule_set(environ: WSGIEnvironment, rule_set_id: str) -> None:
    environ[_RULE_SET_KEY] = rule_set_id


def metrics_text() -> bytes:
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return generate_latest(REGISTRY)
    registry = CollectorRegistry()
    multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return generate_latest(registry)


# Every label comes from a closed list, so neither this cache nor the metrics can grow with the traffic.
@cache
def _series(rule: str, method: str, status: str, rule_set: str) -> tuple[str, Counter, Histogram]:
    route = rule.replace("<", "{").replace(">", "}")
    return route, _REQUESTS.labels(route, method, status, rule_set), _DURATION.labels(route, rule_set)


class Observed:
    """WSGI middleware, which costs less than Flask's hooks and also sees the answers of error handlers."""

    def __init__(self, app: WSGIApplication, log_requests: bool) -> None:
        self._app = app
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
        route, requests, duration = _series(rule.rule if rule else "unmatched", method, status, rule_set)
        requests.inc()
        duration.observe(seconds)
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
            with suppress(OSError):
                os.write(sys.stderr.fileno(), json_format.dump(line) + b"\n")
