"""gunicorn's threaded worker, changed where it loses requests or leaves the contract.

Each change wraps one of its methods, and has a test in tests/server/test_worker.py that fails without it.
"""

import json
import os
import socket
from contextlib import suppress
from http import HTTPStatus
from typing import Any

from gunicorn.http import body, errors
from gunicorn.workers.gthread import ThreadWorker

# Twice the largest body that a route takes.
_MOST_DISCARDED_BYTES = 2 * 1024**3
_REFUSALS: dict[type, tuple[int, str, str]] = {
    errors.LimitRequestLine: (414, "uri_too_long", "The request line is too long."),
    errors.LimitRequestHeaders: (431, "headers_too_large", "The headers are too large."),
    errors.ParseException: (400, "invalid_http", "The request is not valid HTTP/1.1."),
    Exception: (500, "internal_error", "The service failed."),
}


class _WholeAnswers:
    """A socket that sends the headers together with the start of the body.

    If a worker dies between the two, a proxy has already passed the headers on and cannot try another instance.
    """

    def __init__(self, connection: socket.socket) -> None:
        self._connection = connection
        self._headers: bytes | None = None
        self._started = False

    def sendall(self, data: bytes) -> None:
        if self._headers is None and not self._started:
            self._headers = data
        else:
            held = self._headers or b""
            self._headers = None
            self._started = True
            self._connection.sendall(held + data)

    def flush(self) -> None:
        if self._headers is not None:
            self.sendall(b"")

    def __getattr__(self, name: str) -> object:
        return getattr(self._connection, name)


class Worker(ThreadWorker):  # type: ignore[misc]
    def set_accept_enabled(self, enabled: bool) -> None:
        super().set_accept_enabled(enabled)
        if not self.alive:
            # New connections are then refused at once, and do not queue behind a batch that is finishing.
            for listener in self.sockets:
                listener.close()
            self.sockets: list[socket.socket] = []

    def handle(self, conn: Any) -> Any:
        keep_open = super().handle(conn)
        if not keep_open:
            self._linger(conn.sock)
        return keep_open

    def handle_request(self, req: Any, conn: Any) -> Any:
        _close_if_the_body_is_unread(req)
        connection = conn.sock
        whole = _WholeAnswers(connection)
        conn.sock = whole
        try:
            keep_open = super().handle_request(req, conn)
            whole.flush()
        finally:
            conn.sock = connection
        return keep_open

    def handle_error(self, req: Any, client: socket.socket, addr: object, exc: BaseException) -> None:
        """Answer with a problem document. gunicorn would answer in HTML, and log bytes that may come from a body."""
        status, code, detail = next(refusal for kind, refusal in _REFUSALS.items() if isinstance(exc, kind))
        request_id = os.urandom(16).hex()
        title = HTTPStatus(status).phrase.replace("Request-URI", "URI")
        log = self.log.error if status == 500 else self.log.warning
        log(detail, exc_info=exc, extra={"request_id": request_id})
        problem = json.dumps({"type": "about:blank", "title": title, "status": status, "code": code, "detail": detail})
        head = (
            f"HTTP/1.1 {status} {title}\r\nConnection: close\r\nContent-Type: application/problem+json\r\n"
            f"Content-Language: en\r\nX-Request-ID: {request_id}\r\nContent-Length: {len(problem)}\r\n\r\n"
        )
        with suppress(OSError):
            client.sendall((head + problem).encode())

    def _linger(self, connection: socket.socket) -> None:
        """Take in all that the client still sends.

        Closing on unread input would reset the connection and lose the answer. gunicorn lingers briefly, and in the
        worker's main loop, where one slow client would hold up all the others.
        """
        with suppress(OSError):
            connection.shutdown(socket.SHUT_WR)
            connection.settimeout(self.app.settings.client_timeout_s)
            unread = _MOST_DISCARDED_BYTES
            while unread > 0 and (received := connection.recv(256 * 1024)):
                unread -= len(received)
        # gunicorn then finds nothing to wait for. It must do the closing, or it miscounts its connections.
        with suppress(OSError):
            connection.shutdown(socket.SHUT_RD)


def _close_if_the_body_is_unread(request: Any) -> None:
    """Close the connection after a request whose body was not read.

    gunicorn would promise keep-alive, then close after skipping 64 kB, and the client's next call would fail.
    """
    reader = request.body.reader
    asks_to_close = request.should_close

    def should_close() -> bool:
        if isinstance(reader, body.ChunkedReader):
            return asks_to_close() or request.body.failed or reader.parser is not None
        return bool(asks_to_close() or (isinstance(reader, body.LengthReader) and reader.length))

    request.should_close = should_close
