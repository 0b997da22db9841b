"""Every message goes through `say` when it is needed, so that a translation reaches it and no cache keeps it."""

import json

import pytest

from circulator.core.messages import translation
from tools.servers import ROOT

LINES = (ROOT / "tests/compatibility/1.0.0/answers.jsonl").read_text(encoding="utf-8").splitlines()
REQUESTS = [json.loads(line)["request"] for line in LINES]
MARK = "\u2063"


def messages(value):
    if isinstance(value, dict):
        yield from (value[key] for key in ("detail", "branch", "formula") if key in value)
    for member in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from messages(member)


@pytest.fixture(scope="module")
def all_messages(app):
    def ask():
        for request in REQUESTS:
            body = request.get("body", "").encode(request.get("encoding", "utf-8"))
            response = app.test_client().post(request["path"], data=body, headers=request.get("headers"), buffered=True)
            yield from messages(response.get_json(silent=True))

    return lambda: list(ask())


def test_a_translation_reaches_every_message_and_stays_with_its_reader(all_messages):
    english = all_messages()
    token = translation.set(lambda template: template + MARK)
    try:
        marked = all_messages()
    finally:
        translation.reset(token)

    assert len(english) > 500
    assert [each for each in marked if MARK not in each] == []
    assert all_messages() == english
