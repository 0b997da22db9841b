"""The image, built from the Dockerfile and run. `make image-test` runs this file, and `make test` does not."""

import json
import socket
import subprocess
from contextlib import suppress

import pytest
from lxml import etree

from circulator.api.examples import example_text
from tests.samples import EXAMPLES, PARIS_KWH, PUMP, RULES, SYSTEM, kwh, paris_lines
from tools.images import built_image
from tools.servers import Listener, wait_for


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    with built_image(tmp_path_factory.mktemp("engine")) as engine:
        yield engine


@pytest.fixture(scope="module")
def container(engine, tmp_path_factory):
    port = free_port()
    with Listener(engine.serving(port), tmp_path_factory.mktemp("container")) as running:
        running.address = "127.0.0.1", port
        running.wait_until(lambda: running.get("/healthz").ok)
        yield running
        running.process.terminate()
        with suppress(TimeoutError):
            wait_for(lambda: running.process.poll() is not None, 20)


@pytest.fixture
def inside(engine, container):
    def run(*command, port=container.address[1]):
        return subprocess.run(engine.inside(*command, port=port), capture_output=True, text=True, timeout=120)

    return run


def test_it_runs_without_root_and_cannot_change_its_code(inside):
    assert inside("id", "-u").stdout == "10001\n"
    assert inside("touch", "/opt/circulator/bin/circulator").returncode == 1


def test_the_health_check_tells_a_live_service_from_none(engine, inside):
    _, *command = engine.configuration()["Healthcheck"]["Test"]
    assert inside(*command).returncode == 0
    assert inside(*command, port=free_port()).returncode == 1


def test_it_draws_a_chart(container):
    response = container.post(
        "/v1/pumps/duty-point", json={"pumps": [PUMP], "system": SYSTEM}, headers={"Accept": "image/svg+xml"}
    )
    assert "Head (m)" in etree.fromstring(response.content).itertext()


def test_it_runs_a_batch(container):
    answer = container.post(f"{RULES}/batch", data="\n".join(paris_lines())).text
    row = dict(zip(*(line.split(";") for line in answer.splitlines()), strict=True))
    assert float(row["caux_dist_ch_kwh"].replace(",", ".")) == kwh(PARIS_KWH)


def test_nothing_that_runs_was_left_out(container):
    for path, examples in EXAMPLES.items():
        for example in examples.values() if path.startswith("/") else ():
            assert container.post(path, json=example).ok, path
    workbook = container.post("/v1/dpe/batch?format=xlsx", data=example_text("dpe.xml").encode())
    # Read, and refused for its columns.
    assert "errors" in container.post(f"{RULES}/batch?sheet=none", data=workbook.content).json()
    assert container.get("/docs/swagger-ui-bundle.js").ok
    assert {json.loads(line)["level"] for line in container.log().splitlines()} == {"info"}


def test_what_does_not_run_was_left_out(inside, capsys):
    assert (
        inside("find", "/opt/circulator", "-name", "tests", "-o", "-name", "pip", "-o", "-name", "*.map").stdout == ""
    )
    with capsys.disabled():
        print(f"\n/opt/circulator: {inside('du', '-sm', '/opt/circulator').stdout.split()[0]} MB")
        print(f"The whole image: {inside('du', '-smx', '/').stdout.split()[0]} MB")
