"""A remembered route must be the one that Flask would have found."""

from flask import Flask, request, url_for

from circulator.api.routing import RememberingRoutes

REQUESTS = [
    {"path": "/sets/a"},
    {"path": "/sets/é"},
    {"path": "/sets/a", "method": "POST"},
    {"path": "/sets/a", "method": "OPTIONS"},
    {"path": "/sets/a", "method": "DELETE"},
    {"path": "/sets/a", "base_url": "https://example.test:8443/prefix"},
    {"path": "/sets/a", "headers": {"Host": "not a host"}},
    {"path": "/folder/", "headers": {"Connection": "upgrade", "Upgrade": "websocket"}},
    {"path": "/folder"},
    {"path": "/folder?language=fr"},
    {"path": "/folder?language=en"},
    {"path": "/nowhere"},
]


def _answers(kind):
    def view(name=""):
        return f"{request.endpoint} {name} {request.host} {url_for('folder', _external=True)}"

    app = kind("routes")
    app.add_url_rule("/sets/<name>", "read", view)
    app.add_url_rule("/sets/<name>", "compute", view, methods=["POST"])
    app.add_url_rule("/folder/", "folder", view)
    answers = [app.test_client().open(**each) for each in REQUESTS * 2]
    return [(each.status_code, each.text, each.location, set(each.allow)) for each in answers]


def test_each_request_gets_what_flask_gives_the_first_time_and_the_next():
    expected = _answers(Flask)
    assert {status for status, *_ in expected} == {200, 308, 400, 404, 405}
    assert _answers(RememberingRoutes) == expected


def test_a_host_that_is_too_long(app):
    refused = app.test_client().get("/healthz", headers={"Host": "a" * 300})
    assert (refused.status_code, refused.json["code"]) == (400, "bad_request")
