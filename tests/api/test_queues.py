import io
import itertools
import json

import pytest

from circulator.api import queues
from tests.dpe.files import as_xml, whole
from tests.samples import PARIS, RULES, as_xlsx

DPE = as_xml(whole()).encode()
ROWS = 5000
TABLE = [list(PARIS), *[list((PARIS | {"emitters": "radiator"}).values())] * ROWS]


BATCHES = {
    "json": (f"{RULES}/batch", lambda: json.dumps([PARIS] * ROWS)),
    "json lines": (f"{RULES}/batch", lambda: f"{json.dumps(PARIS)}\n" * ROWS),
    "csv": (f"{RULES}/batch", lambda: "\n".join(",".join(map(str, row)) for row in TABLE)),
    "comparison": (f"{RULES}/compare", lambda: json.dumps([PARIS] * ROWS)),
    "workbook": (f"{RULES}/batch", lambda: as_xlsx(TABLE)),
    "dpe": ("/v1/dpe/batch", lambda: {"files": [(io.BytesIO(DPE), f"{number}.xml") for number in range(4)]}),
}


@pytest.mark.slow
@pytest.mark.parametrize(("route", "body"), BATCHES.values(), ids=BATCHES)
def test_a_batch_that_computes_too_long_is_refused_whole_and_gives_its_turn_back(post, monkeypatch, route, body):
    with monkeypatch.context() as clocks:
        # The second look takes the turn, and the third is past the limit.
        clocks.setattr(queues, "monotonic", itertools.count(300, 300).__next__)
        clocks.setattr(queues, "thread_time", itertools.chain([1, 1], itertools.repeat(2)).__next__)
        refused = post(route, data=body())
    assert refused.status_code == 413
    assert refused.json["code"] == "too_much_work"
    assert "240 s" in refused.json["detail"]

    monkeypatch.setattr(queues.BATCHES, "_longest_wait_s", 0)
    with queues.QueueSlot(queues.BATCHES, {}) as next_turn:
        next_turn.take()
    answered = post(route, data=body())
    assert answered.status_code == 200
    assert answered.headers["X-Batch-Failed-Rows"] == "0"


@pytest.mark.parametrize(("answer_as", "status"), [("xlsx", 503), ("csv", 200)])
def test_the_autotests_wait_their_turn_only_as_a_workbook(app, monkeypatch, answer_as, status):
    monkeypatch.setattr(queues.SINGLE_CALLS, "_longest_wait_s", 0)
    with queues.QueueSlot(queues.SINGLE_CALLS, {}) as other_work:
        other_work.take()
        answer = app.test_client().get(f"{RULES}/autotests?format={answer_as}")
    assert answer.status_code == status
