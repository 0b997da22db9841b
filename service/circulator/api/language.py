"""Answers each request in the language that its Accept-Language prefers, and the page's in the page's terms."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.http import parse_accept_header

from circulator.core.languages import LANGUAGES, language, spoken
from circulator.files.advice import using

_LONGEST_HEADER = 200
# The index, the contract and the metrics have no French, unless they fail.
_TRANSLATED = ("/v1/", "/ui")
# The page links to itself in the other language.
_LINK = "language="


@lru_cache(maxsize=256)
def _preferred(header: str) -> str:
    """Werkzeug's own choice for `fr-FR, en;q=0.5` would be English, the only exact match."""
    wanted = (tag[:3].lower().rstrip("-_") for tag, quality in parse_accept_header(header) if quality > 0)
    return next((code for code in wanted if code in LANGUAGES), LANGUAGES[0])


class InTheReadersLanguage:
    """WSGI middleware. Every answer is worded before the application returns."""

    def __init__(self, app: WSGIApplication) -> None:
        self._app, self._languages = app, {code: language(code) for code in LANGUAGES}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path, wanted = environ["PATH_INFO"], environ.get("HTTP_ACCEPT_LANGUAGE", "")
        if path.startswith("/ui") and (query := environ.get("QUERY_STRING", "")).startswith(_LINK):
            wanted = query.removeprefix(_LINK)
        code = _preferred(wanted[:_LONGEST_HEADER])

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            if path.startswith(_TRANSLATED) or status >= "400":
                # On one line, as some caches read only one.
                varies = "Accept-Language"
                for header in [each for each in headers if each[0] == "Vary"]:
                    headers.remove(header)
                    varies = f"{header[1]}, {varies}"
                headers += (("Content-Language", code), ("Vary", varies))
            return start_response(status, headers, exc_info)

        token = spoken.set(self._languages[code])
        try:
            if "HTTP_X_CIRCULATOR_PAGE" in environ:
                with using("page"):
                    return self._app(environ, start)
            return self._app(environ, start)
        finally:
            spoken.reset(token)
