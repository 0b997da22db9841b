"""Serves the service or a bare Flask echo under the service's gunicorn settings.

Usage: python -m benchmarks.serve {service,echo} WORKER_CLASS serve --host H --port P --workers N
"""

import sys
from wsgiref.types import WSGIApplication

from flask import Flask, Response, jsonify, request

from circulator.server.runner import serve
from circulator.settings import Settings


def _echo() -> WSGIApplication:
    app = Flask("echo")
    app.add_url_rule("/healthz", "health", lambda: "ok")

    @app.post("/echo")
    def echo() -> Response:
        return jsonify(request.get_json())

    return app


def _service() -> WSGIApplication:
    from circulator.api import create_app

    return create_app()


if __name__ == "__main__":
    name, worker_class, _, _, host, _, port, _, workers = sys.argv[1:]
    # gunicorn turns a sync worker with several threads into a threaded one.
    options: dict[str, dict[str, object]] = {
        "own": {},
        "own, parsing in Python": {"http_parser": "python"},
        "gthread": {"worker_class": "gthread"},
        "sync": {"worker_class": "sync", "threads": 1},
    }
    settings = Settings.from_environment(host=host, port=port, workers=workers)
    serve(_echo if name == "echo" else _service, settings, **options[worker_class])
