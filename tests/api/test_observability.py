import json
import logging
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families

from circulator.api import create_app
from circulator.server.logs import JsonFormatter
from circulator.settings import Settings
from tests.samples import PARIS, RULES
from tools.servers import wait_for

ORIGIN = "https://app.example.org"


def test_a_log_line_has_the_request_id_and_no_body(server):
    server.post(f"{RULES}/lem?hidden=1", json={"hidden": 1}, headers={"X-Request-ID": "trace-1"})

    (line,) = (line for line in server.log_lines() if line.get("request_id") == "trace-1")
    assert line["route"] == "/v1/rule-sets/{rule_set}/lem"
    assert line["status"] == 422
    assert line["rule_set"] == "3cl-2026"
    assert "hidden" not in server.log()


@pytest.mark.parametrize("given", ["", 'a "b"', "x" * 129, "é"])
def test_a_request_id_that_is_not_sane_is_replaced(server, given):
    assert re.fullmatch("[0-9a-f]{32}", server.get("/nothing", headers={"X-Request-ID": given}).headers["X-Request-ID"])


def test_a_bug_gives_a_problem_and_a_log_line_without_its_message(caplog):
    app = create_app(Settings(log_level="error"))
    app.add_url_rule("/bug", view_func=lambda: int("private"))

    with caplog.at_level(logging.ERROR):
        response = app.test_client().get("/bug")

    line = JsonFormatter().format(caplog.records[0])
    assert response.status_code == 500
    assert response.content_type == "application/problem+json"
    assert json.loads(line)["exception"] == "ValueError"
    assert json.loads(line)["request_id"] == response.headers["X-Request-ID"]
    assert "private" not in line + response.text


def test_metrics_add_up_across_workers_and_outlive_them(start_server):
    server = start_server(workers=3)

    def send(count):
        with ThreadPoolExecutor(6) as pool:
            list(
                pool.map(
                    lambda day: server.post(f"/v1/rule-sets/2025-03-{day % 28 + 1:02}/lem", json=PARIS), range(count)
                )
            )

    send(60)
    for worker in server.workers():
        worker.kill()
    wait_for(lambda: server.log().count("Booting worker") == 6)
    send(40)
    server.post("/v1/rule-sets/made-up/lem", json=PARIS)

    for _ in range(5):
        samples = [
            sample
            for family in text_string_to_metric_families(server.get("/metrics").text)
            for sample in family.samples
        ]
        counts = {
            (sample.labels["rule_set"], sample.labels["status"]): sample.value
            for sample in samples
            if sample.name == "circulator_requests_total" and sample.labels["route"] == "/v1/rule-sets/{rule_set}/lem"
        }
        assert counts == {("3cl-2024", "200"): 100, ("", "404"): 1}


def test_cors_is_off_by_default(post):
    assert "Access-Control-Allow-Origin" not in post(f"{RULES}/lem", json=PARIS, headers={"Origin": ORIGIN}).headers


def test_cors_covers_errors_and_only_the_origins_that_are_set():
    client = create_app(Settings(log_level="error", cors_origins=(ORIGIN,))).test_client()

    def allowed(method, path, origin=ORIGIN, **options):
        headers = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        response = client.open(path, method=method, headers=headers, **options)
        return response.status_code, response.headers.get("Access-Control-Allow-Origin")

    assert allowed("OPTIONS", f"{RULES}/lem") == (200, ORIGIN)
    assert allowed("POST", f"{RULES}/lem", json={}) == (422, ORIGIN)
    assert allowed("PUT", f"{RULES}/lem") == (405, ORIGIN)
    assert allowed("GET", "/nothing") == (404, ORIGIN)
    assert allowed("GET", "/", f"{ORIGIN}.example.net") == (200, None)
