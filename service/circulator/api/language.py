"""Answers each request in the language that its Accept-Language prefers, and the page's in the page's terms."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.http import parse_accept_header

from circulator.batch.reading.vocabulary import labels_in_words
from circulator.core.languages import LANGUAGES, language, spoken
from circulator.core.messages import labelling
from circulator.files.advice import using

_LONGEST_HEADER = 200
# The index, the contract and the metrics have no French, unless they fail.
_TRANSLATED_PATHS = ("/v1/", "/ui")
# The page links to itself in the other language with this query.
_LINK = "language="


@lru_cache(maxsize=256)
def _preferred(header: str) -> str:
    """Choose a language. Werkzeug's own choice for `fr-FR, en;q=0.5` would be English, the only exact match."""
    for tag, quality in parse_accept_header(header):
        code = tag[:3].lower().rstrip("-_")
        if quality > 0 and code in LANGUAGES:
            return code
    return LANGUAGES[0]


def _language_of(environ: WSGIEnvironment) -> str:
    query = environ.get("QUERY_STRING", "")
    if environ["PATH_INFO"].startswith("/ui") and query.startswith(_LINK):
        return _preferred(query.removeprefix(_LINK)[:_LONGEST_HEADER])
    return _preferred(environ.get("HTTP_ACCEPT_LANGUAGE", "")[:_LONGEST_HEADER])


def _add_language_headers(headers: list[tuple[str, str]], code: str) -> None:
    """Add Content-Language and Vary. Vary is kept on one line, since some caches read only one."""
    varies = [value for name, value in headers if name == "Vary"]
    for value in varies:
        headers.remove(("Vary", value))
    headers.append(("Content-Language", code))
    headers.append(("Vary", ", ".join([*varies, "Accept-Language"])))


class InTheReadersLanguage:
    """WSGI middleware that sets the reader's language. Every answer is worded before the application returns."""

    def __init__(self, app: WSGIApplication) -> None:
        self._app = app
        self._languages = {code: language(code) for code in LANGUAGES}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        code = _language_of(environ)

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            is_an_error = status.startswith(("4", "5"))
            if is_an_error or environ["PATH_INFO"].startswith(_TRANSLATED_PATHS):
                _add_language_headers(headers, code)
            return start_response(status, headers, exc_info)

        token = spoken.set(self._languages[code])
        try:
            if "HTTP_X_CIRCULATOR_PAGE" in environ:
                with using("page"), labelling(labels_in_words()):
                    return self._app(environ, start)
            return self._app(environ, start)
        finally:
            spoken.reset(token)
