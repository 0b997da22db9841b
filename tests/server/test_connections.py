"""Clients that are slow, broken or large, against one gunicorn worker."""

import json
import socket
import sys
from contextlib import ExitStack
from http.client import HTTPConnection, HTTPResponse

import pytest

from benchmarks.memory import sizes_mb
from tests.samples import PARIS, RULES, large_csv
from tools.servers import peak_memory_mb, wait_for

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def head(path, length):
    return f"POST {path} HTTP/1.1\r\nHost: test\r\nContent-Length: {length}\r\n\r\n".encode()


def answer_on(connection):
    with HTTPResponse(connection) as response:
        response.begin()
        return response.status, response.getheader("Content-Type"), response.read()


def test_a_client_that_uploads_too_much_in_chunks_gets_its_413(server):
    assert server.post(f"{RULES}/lem", data=iter([b" " * 100_000] * 20)).status_code == 413


def test_a_client_that_waits_for_100_continue_gets_it(server):
    body = json.dumps(PARIS).encode()
    with socket.create_connection(server.address, timeout=10) as connection:
        connection.sendall(head(f"{RULES}/lem", len(body)).replace(b"Host:", b"Expect: 100-continue\r\nHost:"))
        assert connection.recv(100).startswith(b"HTTP/1.1 100")
        connection.sendall(body)
        assert answer_on(connection)[0] == 200


@pytest.mark.slow
def test_a_stalled_body_gets_a_408_and_no_stalled_client_is_logged_as_an_error(start_server):
    server = start_server(client_timeout_s=1)
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(head(f"{RULES}/lem", 100) + b"{")
        assert answer_on(connection)[0] == 408
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(b"POST /v1/ru")
        connection.recv(100)
    assert "error" not in {line["level"] for line in server.log_lines()}


def test_slow_clients_starve_nobody(start_server):
    server = start_server(workers=1, client_timeout_s=3600)
    with ExitStack() as stack:
        for stalled_after in [b"", b"POST /v1/ru", head(f"{RULES}/lem", 100) + b"{"] * 70:
            stack.enter_context(socket.create_connection(server.address)).sendall(stalled_after)

        assert server.get("/healthz").ok
        assert server.post(f"{RULES}/pcircem", json=PARIS).ok


def start_a_batch(server):
    connection = HTTPConnection(*server.address, timeout=120)
    (worker,) = server.workers()
    busy_from = sum(worker.cpu_times()[:2]) + 0.3
    connection.request("POST", f"{RULES}/batch", large_csv(100_000))
    wait_for(lambda: sum(worker.cpu_times()[:2]) > busy_from)
    return connection


@pytest.mark.slow
def test_single_calls_are_answered_during_a_batch(start_server):
    server = start_server(workers=1)
    connection = start_a_batch(server)

    assert server.get("/healthz").ok
    assert server.post(f"{RULES}/pcircem", json=PARIS).ok

    assert connection.getresponse().read().count(b"\n") == 100_001
    connection.close()
    routes = [line["route"].rpartition("/")[2] for line in server.log_lines() if "route" in line]
    assert routes[-3:] == ["healthz", "pcircem", "batch"]


@pytest.mark.slow
def test_sigterm_lets_a_running_batch_finish(start_server):
    server = start_server(workers=1)
    connection = start_a_batch(server)

    server.process.terminate()

    assert connection.getresponse().read().count(b"\n") == 100_001
    connection.close()
    assert server.process.wait(60) == 0
    messages = [line["message"] for line in server.log_lines()]
    assert "request" in messages[messages.index("Handling signal: term") :]


@linux_only
@pytest.mark.slow
@pytest.mark.parametrize(
    "body", [large_csv, lambda rows: (json.dumps(PARIS) + "\n").encode() * rows], ids=["csv", "lines"]
)
def test_a_batch_does_not_grow_the_worker(start_server, body):
    server = start_server(workers=1)
    peaks = []
    for rows in (10_000, 100_000):
        headers = server.post(f"{RULES}/batch", data=body(rows)).headers
        assert headers["X-Batch-Rows"] == str(rows)
        assert headers["X-Batch-Failed-Rows"] == "0"
        peaks.append(peak_memory_mb(server.workers()[0]))
    assert peaks[1] - peaks[0] < 50


@pytest.mark.slow
def test_memory_is_flat(start_server):
    """make bench goes on to 200,000 requests. Here a leak of 100 bytes for each would show."""
    warm, later = sizes_mb(start_server(workers=1), 8000, 20_000)
    assert later - warm < 1
