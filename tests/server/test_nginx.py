"""deploy/nginx.conf, unchanged, in front of two instances on loopback.

As in Docker, nginx finds them through one DNS name. Only site.conf is written here.
"""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest
import requests
from dnslib.server import DNSLogger, DNSServer
from dnslib.zoneresolver import ZoneResolver

from tests.samples import PARIS, RULES, large_csv
from tests.server.test_connections import answer_on, head
from tools.servers import ROOT, Listener, wait_for

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
HOSTS = ("127.0.0.2", "127.0.0.3")
ORIGIN = "https://app.example.org"

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not NGINX, reason="nginx is not installed"),
    pytest.mark.skipif(sys.platform != "linux", reason="needs 127.0.0.2 and 127.0.0.3"),
]


@pytest.fixture
def instances(start_server):
    first = start_server(host=HOSTS[0], cors_origins=ORIGIN)
    return first, start_server(host=HOSTS[1], port=first.address[1], cors_origins=ORIGIN)


@pytest.fixture
def dns_port():
    zone = ZoneResolver("".join(f"api. 2 IN A {host}\n" for host in HOSTS))
    dns = DNSServer(zone, address="127.0.0.1", port=0, logger=DNSLogger(logf=lambda _: None))
    dns.start_thread()
    yield dns.server.server_address[1]
    dns.stop()
    dns.server.server_close()


@pytest.fixture
def operator_lines():
    """What an operator adds to http.conf and to site.conf."""
    return "", ""


@pytest.fixture
def proxy(instances, dns_port, tmp_path, operator_lines, request):
    """A parameter lists replacements in the configuration, to shorten its longest time-outs."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = probe.getsockname()
    site = (ROOT / "deploy" / "site.conf").read_text()
    site = site.replace("8080", f"127.0.0.1:{address[1]}", 1).replace("127.0.0.11", f"127.0.0.1:{dns_port}")
    (tmp_path / "site.conf").write_text(site.replace("api:8000", f"api:{instances[0].address[1]}") + operator_lines[1])
    if operator_lines[0]:
        (tmp_path / "http.conf").write_text(operator_lines[0])
    configuration, text = tmp_path / "nginx.conf", (ROOT / "deploy" / "nginx.conf").read_text()
    for old, new in getattr(request, "param", ()):
        assert old in text
        text = text.replace(old, new)
    configuration.write_text(text)
    # Started by root, nginx would otherwise drop to a user who cannot enter the test's folder.
    as_user = ["-g", "user root;"] if os.geteuid() == 0 else []
    with Listener([NGINX, "-p", tmp_path, "-c", configuration, "-e", "stderr", *as_user], tmp_path) as nginx:
        nginx.address = address
        nginx.wait_until(lambda: nginx.get("/healthz").ok)
        yield nginx


@contextmanager
def steady_load(proxy):
    """Yields a function that lets 300 more requests pass. Any failure is raised at the end."""
    stop, answered = threading.Event(), []

    def client(number):
        with requests.Session() as session:
            while not stop.is_set():
                lem = number * 10_000 + len(answered) / 100 + 1
                headers = {"X-Request-ID": f"r{lem}"}
                response = session.post(f"{proxy.url}{RULES}/lem", json={"lem_m": lem}, headers=headers, timeout=60)
                assert response.status_code == 200, response.text
                assert response.json()["lem_m"] == lem
                assert response.headers["X-Request-ID"] == f"r{lem}"
                answered.append(lem)

    def let_requests_pass():
        target = len(answered) + 300
        wait_for(lambda: len(answered) >= target or any(future.done() for future in clients))

    with ThreadPoolExecutor(8) as pool:
        clients = [pool.submit(client, number) for number in range(8)]
        try:
            let_requests_pass()
            yield let_requests_pass
            let_requests_pass()
        finally:
            stop.set()
        for future in clients:
            future.result()


def test_no_request_fails_when_workers_are_killed(proxy, instances):
    with steady_load(proxy) as let_requests_pass:
        for worker in (*instances[0].workers(), *instances[1].workers()):
            worker.kill()
            let_requests_pass()
    assert all("/lem" in instance.log() and instance.log().count("Booting worker") == 4 for instance in instances)


def test_no_request_fails_when_an_instance_is_killed(proxy, instances):
    with steady_load(proxy):
        instances[0].kill()
    assert "/lem" in instances[0].log()


def test_no_request_fails_when_an_instance_is_stopped_and_comes_back(proxy, instances, start_server):
    with steady_load(proxy):
        instances[1].process.terminate()
        assert instances[1].process.wait(60) == 0
        again = start_server(host=HOSTS[1], port=instances[1].address[1])
    assert "/lem" in again.log()


def test_slow_clients_and_a_batch_starve_nobody(proxy):
    stalled = [socket.create_connection(proxy.address) for _ in range(400)]
    try:
        for connection in stalled:
            connection.sendall(f"POST {RULES}/lem HTTP/1.1\r\nHost: test\r\nContent-Length: 99\r\n\r\n{{".encode())
        with steady_load(proxy):
            assert proxy.post(f"{RULES}/batch", data=large_csv(100_000)).content.count(b"\n") == 100_001
    finally:
        for connection in stalled:
            connection.close()


def test_errors_of_nginx_are_problems_too(proxy, instances):
    too_large = [
        proxy.post(path, data=body, headers={"Origin": ORIGIN})
        for path, body in (
            (f"{RULES}/lem", b" " * (2**20 + 1)),
            (f"{RULES}/lem", iter([b" " * 2**19] * 3)),
            ("/v1/dpe/check", b" " * (10 * 2**20 + 1)),
        )
    ]
    for response in too_large:
        assert response.status_code == 413
        assert response.json()["code"] == "body_too_large"
        assert response.headers["Access-Control-Allow-Origin"] == ORIGIN
    assert proxy.get("/" + "a" * 9000).json()["code"] == "invalid_http"

    for instance in instances:
        instance.kill()
    for response in (proxy.post(f"{RULES}/lem", json=PARIS), proxy.post(f"{RULES}/batch", data=large_csv(50_000))):
        assert response.status_code == 503
        assert response.headers["Content-Type"] == "application/problem+json"
        assert response.json()["code"] == "no_replica"
    french = proxy.get(f"{RULES}/lem?sh_m2=98765", headers={"Accept-Language": "fr-FR,fr;q=0.9"})
    assert french.headers["Content-Language"] == "fr"
    assert french.json()["detail"][:15] == "Aucune instance"
    wait_for(lambda: '"method":"GET","status":"503"' in proxy.log())
    assert not re.search("sh_m2|/lem", proxy.log())


@pytest.mark.parametrize(
    "operator_lines", [re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/operations.md").read_text("utf-8"), re.DOTALL)]
)
def test_the_rate_limit_of_the_docs(proxy):
    request = f"GET {RULES}/lem?lem_m=40 HTTP/1.1\r\nHost: test\r\n\r\n".encode()
    with ExitStack() as stack:
        connections = [stack.enter_context(socket.create_connection(proxy.address, timeout=60)) for _ in range(400)]
        for connection in connections:
            connection.sendall(request)
        answers = [answer_on(connection) for connection in connections]

    assert {answer[:2] for answer in answers} == {(200, "application/json"), (429, "application/problem+json")}
    assert b'"code":"too_many_requests"' in max(answers)[2]
    assert "lem_m" not in proxy.log()


def test_a_large_body_that_nginx_cannot_store_gets_a_503(proxy, tmp_path):
    shutil.rmtree(tmp_path / "body")
    (tmp_path / "body").touch()
    response = proxy.post(f"{RULES}/batch", data=large_csv(50_000))
    assert response.status_code == 503
    assert response.headers["Content-Type"] == "application/problem+json"


def test_single_calls_pass_a_frozen_replica(proxy, instances):
    for worker in instances[0].workers():
        worker.suspend()
    assert all(requests.post(f"{proxy.url}{RULES}/lem", json=PARIS, timeout=60).ok for _ in range(3))


@pytest.mark.parametrize(
    "proxy", [[("timeout 300s", "timeout 300ms"), ("timeout 290s", "timeout 290ms")]], indirect=True
)
def test_a_slow_batch_goes_to_one_replica_only(proxy, instances):
    assert proxy.post(f"{RULES}/batch", data=large_csv(100_000)).status_code == 503
    line = wait_for(lambda: next((line for line in proxy.log().splitlines() if '"status":"503"' in line), None))
    assert sum(host in line for host in HOSTS) == 1


def test_nginx_starts_with_a_socket_for_its_output(proxy):
    ours, its = socket.socketpair()
    with ours, its:
        assert subprocess.run([*proxy.process.args, "-t"], stdout=its, stderr=its, check=False).returncode == 0


def limit_of(server, path):
    """The size of the largest body that the service takes on a route, as its own refusal gives it."""
    with socket.create_connection(server.address, timeout=60) as connection:
        connection.sendall(head(path, 99_999_999_999))
        refusal = json.loads(answer_on(connection)[2])
    return int(re.search(r"([0-9,]+) MB", refusal["detail"])[1].replace(",", "")) * 2**20


def test_each_route_gets_a_body_that_is_near_its_own_limit(proxy, instances, tmp_path):
    contract = instances[0].get("/openapi.json").json()
    paths = [path.format(rule_set="3cl-2026") for path, methods in contract["paths"].items() if "post" in methods]
    statuses = {}
    for path in paths:
        # No route takes a PDF, so the service has little to do once the body is there.
        with (tmp_path / "large.pdf").open("wb+") as body:
            body.write(b"%PDF-")
            body.truncate(limit_of(instances[0], path) - 1000)
            body.seek(0)
            statuses[path] = proxy.post(path, data=body).status_code

    assert len(paths) > 20
    assert {path: status for path, status in statuses.items() if status in (413, 503)} == {}
