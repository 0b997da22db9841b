"""A blueprint whose routes carry their own description, so that none can be left out of the contract."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from flask import Blueprint, Request, Response
from werkzeug.datastructures import MIMEAccept

from circulator.api.query import Option
from circulator.files.media import JSON
from circulator.schemas import json_format

TEXT_SCHEMA = {"type": "string"}
BINARY_SCHEMA = {"type": "string", "format": "binary"}
_RAW = "application/octet-stream"
ANY_FILE = {_RAW: BINARY_SCHEMA, "*/*": BINARY_SCHEMA}
# The schema has a name, since an inline one breaks some client generators.
UPLOAD = {"multipart/form-data": {"$ref": "#/components/schemas/Upload"}}

View = Callable[..., Response]


@dataclass(frozen=True, kw_only=True)
class Endpoint:
    """One method on one path, with all that the contract says of it.

    `takes` and `gives` map a media type to a marshmallow schema or a JSON Schema.
    """

    path: str
    name: str
    summary: str
    description: str = ""
    options: Sequence[Option] = ()
    # The input whose fields are in the query.
    query_fields: type | None = None
    takes: Mapping[str, object] = field(default_factory=dict)
    # The example bodies are listed by media type, and then by title.
    examples: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    gives: Mapping[str, object]
    headers: Mapping[str, str] = field(default_factory=dict)
    more_errors: Sequence[int] = ()
    # It takes these media types too, but they would break a generated client if the contract listed them.
    also_takes: Sequence[str] = ()

    @property
    def method(self) -> str:
        return "POST" if self.takes else "GET"

    def for_uploads(self, summary: str, example: str) -> "Endpoint":
        """Return the twin that ends in /file, since a generated client sends only one media type to a route."""
        return replace(
            self,
            path=f"{self.path}/file",
            name=f"{self.name}_file",
            summary=summary,
            takes={**UPLOAD, _RAW: BINARY_SCHEMA},
            examples={_RAW: {"file": example}},
            also_takes=(),
        )


class Resource(Blueprint):
    def __init__(self, name: str, description: str) -> None:
        super().__init__(name, __name__)
        self.description = description
        self.endpoints: list[Endpoint] = []

    def serves(self, *endpoints: Endpoint) -> Callable[[View], View]:
        """Return a decorator that makes a view answer these endpoints."""

        def register(view: View) -> View:
            for endpoint in endpoints:
                self.endpoints.append(endpoint)
                rule = endpoint.path.replace("{", "<").replace("}", ">")
                self.add_url_rule(rule, endpoint.name, view, methods=[endpoint.method])
            return view

        return register


def preferred_type(request: Request, *offered: str) -> str | None:
    """Return the offered type that the client prefers. Werkzeug alone would not match one that has a charset."""
    accepted = MIMEAccept([(media.partition(";")[0].strip(), quality) for media, quality in request.accept_mimetypes])
    return accepted.best_match(offered)


def json_response(answer: object) -> Response:
    return Response(json_format.dump(answer) + b"\n", content_type=JSON, direct_passthrough=True)
