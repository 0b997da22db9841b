"""The worst requests of each route, against one worker whose memory is capped."""

import json
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psutil
import pytest

from benchmarks.worst_inputs import TABLE_SHAPES, VALID, families, json_shapes, unique_names_xml
from circulator.api.examples import example_text
from tests.samples import PARIS, PUMP, RULES, SYSTEM, large_csv
from tests.server.test_connections import answer_on, head, start_a_batch
from tools.servers import peak_memory_mb, wait_for

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")]

FAMILIES = families(scale=0.05)
MOST_GROWTH_MB, MOST_KEPT_MB = 250, 50


@pytest.fixture
def capped(start_server):
    """After the test: the same worker still answers, it never grew far, and its memory has come back."""
    server = start_server(workers=1)
    (worker,) = server.workers()
    # The first pump loads scipy, which stays. That is no cost of a bad request.
    assert server.post("/v1/pumps/duty-point", json={"pump": PUMP, "system": SYSTEM}).ok
    before = worker.memory_info()
    # Address space, of which each thread reserves some 70 MB without using it.
    worker.rlimit(psutil.RLIMIT_AS, (before.vms + 1200 * 2**20, psutil.RLIM_INFINITY))
    yield server
    assert server.post("/v1/dpe/check", data=example_text("dpe.xml")).json()["verdict"] == "agrees"
    assert server.workers() == [worker]
    assert peak_memory_mb(worker) - before.rss / 2**20 < MOST_GROWTH_MB
    assert (worker.memory_info().rss - before.rss) / 2**20 < MOST_KEPT_MB


@pytest.mark.parametrize("family", FAMILIES)
def test_the_worst_files_get_an_answer_or_a_refusal(capped, family):
    path, bodies = FAMILIES[family]
    for shape, build in bodies.items():
        assert capped.post(path, data=build()).status_code in ((200,) if shape == VALID else (200, 400, 413, 422)), (
            shape
        )


def test_the_costly_tables_get_an_answer_or_a_refusal(capped):
    for (_, shape), build in TABLE_SHAPES.items():
        suffix, body = build(0.2)
        assert capped.post(f"{RULES}/batch{suffix}", data=body).status_code in (200, 413, 415, 422), shape


def test_the_worst_json_is_refused_on_every_route(capped, app):
    contract, sent = app.test_client().get("/openapi.json").json, 0
    for path, methods in contract["paths"].items():
        content = methods.get("post", {}).get("requestBody", {}).get("content", {})
        name = content.get("application/json", {}).get("schema", {}).get("$ref", "/").rpartition("/")[2]
        if name and "dpe" not in path:
            for shape, build in json_shapes(contract["components"]["schemas"][name]["properties"]).items():
                response, sent = capped.post(path.format(rule_set="current"), data=build()), sent + 1
                assert response.status_code in (400, 413, 422), shape
                assert len(response.content) < 50_000, shape
    assert sent > 100


def test_large_files_at_once_take_turns_and_leave_no_names_behind(capped):
    files = [unique_names_xml(seed) for seed in range(18)]
    with ThreadPoolExecutor(6) as pool:
        assert {*pool.map(lambda file: capped.post("/v1/dpe/check", data=file).status_code, files)} == {422}


def test_a_wide_csv_with_short_rows_is_refused_before_any_work(post):
    response = post(f"{RULES}/batch", data=FAMILIES["batch, CSV"].bodies["wide"]())
    assert response.status_code == 413
    assert "cells" in response.json["detail"]


def test_a_batch_stops_when_its_client_leaves(start_server):
    server = start_server(workers=1)
    start_a_batch(server).close()
    assert wait_for(lambda: [line["status"] for line in server.log_lines() if "batch" in line.get("route", "")]) == [
        499
    ]


def test_a_client_that_only_stops_sending_gets_its_batch(server):
    body = large_csv(30_000)
    with socket.create_connection(server.address, timeout=120) as connection:
        connection.sendall(head(f"{RULES}/batch", len(body)) + body)
        connection.shutdown(socket.SHUT_WR)
        assert answer_on(connection)[2].count(b"\n") == 30_001


def test_the_queue_of_batches_has_an_end(start_server):
    server, body = start_server(workers=1), (json.dumps(PARIS) + "\n").encode() * 3000
    with ExitStack() as stack, ThreadPoolExecutor(14) as pool:
        stack.callback(start_a_batch(server).close)
        answers = [*pool.map(lambda _: server.post(f"{RULES}/batch", data=body), range(14))]
    assert {answer.status_code for answer in answers} == {200, 503}
    busy = next(answer for answer in answers if not answer.ok)
    assert busy.json()["code"] == "busy"
    assert busy.headers["Retry-After"] == "10"
