"""A test for each change to gunicorn's worker, which fails without that change."""

import socket
import time

import pytest
import requests

from tests.samples import RULES
from tests.server.test_connections import answer_on, head, start_a_batch
from tools.servers import wait_for


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        (b"nonsense\r\n\r\n", 400),
        (b"GET /" + b"a" * 9000 + b" HTTP/1.1\r\n\r\n", 414),
        (b"GET / HTTP/1.1\r\nX: " + b"a" * 9000 + b"\r\n\r\n", 431),
        (f"POST {RULES}/lem HTTP/1.1\r\nHost: test\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n".encode(), 400),
        (head(f"{RULES}/batch", 64 * 1024 * 1024 + 1), 413),
    ],
    ids=["not HTTP", "long line", "long header", "broken chunk", "refused before its body is sent"],
)
def test_faults_below_the_application_are_problems_too(server, sent, status):
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(sent)
        assert answer_on(connection)[:2] == (status, "application/problem+json")


def test_a_client_that_uploads_too_much_before_reading_still_gets_its_413(server):
    size = 65 * 1024 * 1024
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(head(f"{RULES}/batch", size) + b" " * size)
        assert answer_on(connection)[0] == 413


@pytest.mark.parametrize("size", [10, 70_000, 900_000])
@pytest.mark.parametrize("in_chunks", [False, True])
def test_a_refusal_before_the_body_is_read_says_that_it_closes(server, size, in_chunks):
    def send(path):
        body = b'{"lem_m": 40}'.ljust(size)
        response = session.post(server.url + path, data=iter([body]) if in_chunks else body, timeout=60)
        return response.status_code, response.headers["Connection"]

    with requests.Session() as session:
        for _ in range(10):
            assert send("/v1/rule-sets/3cl-1999/lem") == (404, "close")
            assert send(f"{RULES}/lem") == (200, "keep-alive")


@pytest.mark.slow
def test_an_upload_that_outlasts_the_client_timeout_still_gets_its_refusal(start_server):
    server, part = start_server(workers=1, client_timeout_s=2), b" " * 100_000
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(head(f"{RULES}/lem", 30 * len(part)))
        for _ in range(30):
            connection.sendall(part)
            time.sleep(0.1)
        assert answer_on(connection)[0] == 413


def test_headers_never_leave_without_their_body(server):
    with socket.create_connection(server.address, timeout=60) as connection:
        for _ in range(500):
            connection.sendall(b"GET /healthz HTTP/1.1\r\nHost: test\r\n\r\n")
            assert connection.recv(4096).endswith(b"}\n")


@pytest.mark.slow
def test_a_stopping_server_refuses_connections_while_its_batch_finishes(start_server):
    server = start_server(workers=1)
    batch = start_a_batch(server)
    server.process.terminate()

    def is_refused():
        with socket.socket() as probe:
            return probe.connect_ex(server.address)

    wait_for(is_refused)
    assert "/batch" not in server.log()
    assert "Worker exiting" not in server.log()
    assert batch.getresponse().read().count(b"\n") == 100_001
    batch.close()
