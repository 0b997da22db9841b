"""The contract's example answers: what the service gives for its example requests."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from flask import Flask

from circulator.api import problems
from circulator.api.bodies import timed_out
from circulator.api.resource import Endpoint
from circulator.files.media import CSV, JSON, MEGABYTE

_LEM = "/v1/rule-sets/3cl-2026/lem"


def answers_to(endpoint: Endpoint, app: Flask) -> dict[str, dict[str, Any]]:
    """Return the answers to an endpoint's examples, by media type and then by the title of the request."""
    path = endpoint.path.format(rule_set="3cl-2026")
    found: dict[str, dict[str, Any]] = {}
    for title, request in _requests(endpoint):
        media, answer = _answer(app, 200, path, **request)
        if media in endpoint.gives:
            found.setdefault(media, {})[title] = answer
    return found


def _requests(endpoint: Endpoint) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the title of each example, with the arguments that make Flask's test client send it."""
    required_options = {option.name: option.example for option in endpoint.options if option.example}
    for media, bodies in endpoint.examples.items():
        for title, body in bodies.items():
            if endpoint.query_fields:
                yield title, {"query_string": body}
            else:
                data = body if isinstance(body, str) else json.dumps(body)
                yield title, {"method": "POST", "data": data, "content_type": media, "query_string": required_options}
    takes_nothing = not endpoint.takes and not endpoint.examples
    if takes_nothing and isinstance(endpoint.gives.get(JSON), type):
        yield "answer", {}


def refusals(app: Flask) -> Mapping[int, Any]:
    """Return an example of each error, by status.

    No request to the application can bring about 408, 414 or 503, so those are built directly.
    """
    requests: dict[int, dict[str, Any]] = {
        400: {"path": _LEM, "data": "{"},
        404: {"path": _LEM.replace("2026", "1999"), "data": "{}"},
        413: {"path": _LEM, "data": b" " * (MEGABYTE + 1)},
        415: {"path": _LEM, "data": "<a/>", "content_type": "application/xml"},
        422: {"path": _LEM, "json": {"sh_m2": 120, "niv_inst_ch": 2.5, "emitters": ["radiator"]}},
    }
    found = {status: _answer(app, status, method="POST", **request)[1] for status, request in requests.items()}
    built = (
        timed_out(),
        problems.ProblemError(414, "uri_too_long", "The request line is too long."),
        problems.no_space(),
    )
    return found | {error.status: problems.answer_for(error).json for error in built}


def _answer(app: Flask, status: int, path: str, **request: Any) -> tuple[str, Any]:
    response = app.test_client().open(path, buffered=True, **request)
    if response.status_code != status:
        raise RuntimeError(f"The example of {path} gets {response.text}")
    # A last digit may differ from one machine to another, and the contract must not.
    if response.mimetype == CSV:
        return CSV, re.sub(r"([.,][0-9]{4})[0-9]+", r"\1", response.text)
    answer = json.loads(response.text, parse_float=lambda digits: float(f"{float(digits):.6g}"))
    if "cases" in answer:  # The hundreds of autotests would double the contract.
        del answer["cases"][2:]
    return str(response.mimetype), answer
