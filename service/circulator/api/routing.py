"""Flask, with a memory of the route that an address leads to. docs/performance.md says what it saves."""

from functools import cache, lru_cache
from typing import Any

from flask import Flask, Request
from werkzeug.routing import MapAdapter

# All that Werkzeug's routing reads of a request, but for its query.
_ADDRESS = ["REQUEST_METHOD", "wsgi.url_scheme", "HTTP_HOST", "SERVER_NAME", "SERVER_PORT", "SCRIPT_NAME", "PATH_INFO"]
_ADDRESS += ["HTTP_CONNECTION", "HTTP_UPGRADE"]


class RememberingRoutes(Flask):
    def __init__(self, import_name: str, **options: Any) -> None:
        super().__init__(import_name, **options)
        self._remembered = lru_cache(maxsize=128)(self._adapter_for)

    def create_url_adapter(self, request: Request | None) -> MapAdapter | None:
        # A query seldom comes twice, and a redirect must keep it.
        if request is None or request.query_string:
            return super().create_url_adapter(request)
        return self._remembered(*map(request.environ.get, _ADDRESS))

    def _adapter_for(self, *address: str | None) -> MapAdapter | None:
        environ = {key: value for key, value in zip(_ADDRESS, address, strict=True) if value is not None}
        adapter = super().create_url_adapter(Request(environ))
        adapter.match = cache(adapter.match)  # type: ignore[union-attr, method-assign]
        return adapter
