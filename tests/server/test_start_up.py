"""The installed command, run from a folder that is not the project's."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest
import yaml

from tests.samples import PARIS, PUMP, SYSTEM, codes
from tools.servers import ROOT, Server, environment

PUMP_AT_WORK = {"pump": PUMP, "system": SYSTEM}
DRAFT = (Path(__file__).parents[1] / "compatibility" / "1.0.0" / "rule_sets" / "draft.toml").read_text(encoding="utf-8")


@pytest.fixture
def refusal(command, tmp_path):
    def start(*flags, **settings):
        arguments, variables = [command, "serve", *flags], environment(port=0, **settings)
        result = subprocess.run(arguments, cwd=tmp_path, env=variables, capture_output=True, text=True, timeout=60)
        assert result.returncode == 2
        assert "Traceback" not in result.stderr
        return result.stderr

    return start


@pytest.fixture
def start_server(command, tmp_path):
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(Server(tmp_path / "server", command, **options))


def test_every_faulty_setting_is_named(refusal):
    message = refusal("--workers", "0", cors_origins="example.org", log_level="loud", rule_sets_dir="nowhere", thread=4)
    for name in ("--workers", "CIRCULATOR_CORS_ORIGINS", "CIRCULATOR_LOG_LEVEL", "CIRCULATOR_RULE_SETS_DIR"):
        assert f"{name} is '" in message
    assert "Did you mean CIRCULATOR_THREADS?" in message


def test_a_rule_set_that_reuses_an_id_stops_start_up(refusal, tmp_path):
    (tmp_path / "mine.toml").write_text(DRAFT.replace("draft-2028", "3cl-2021"), encoding="utf-8")
    assert "mine.toml: id: '3cl-2021' is taken" in refusal(rule_sets_dir=tmp_path)


def test_a_temporary_folder_that_cannot_be_written_is_named(refusal, tmp_path, monkeypatch):
    # The tests may run as root, who can write anywhere, so Python is given no other folder to fall back on.
    missing = tmp_path / "missing"
    program = f"import tempfile; tempfile._candidate_tempdir_list = lambda: [{str(missing)!r}]"
    (tmp_path / "sitecustomize.py").write_text(program)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("TMPDIR", str(missing))

    message = refusal()

    assert f"The temporary folder {missing} cannot be written to" in message
    assert "Set TMPDIR" in message


def test_an_operators_rule_set_is_served(start_server, tmp_path):
    folder = tmp_path / "rules"
    folder.mkdir()
    (folder / "draft.toml").write_text(DRAFT, encoding="utf-8")

    answer = start_server(rule_sets_dir=folder).post("/v1/rule-sets/draft-2028/pcircem", json=PARIS).json()

    assert answer["pcircem_w"] == 60
    assert answer["minimum_applied"] is True
    assert codes(answer["warnings"]) == ["draft_rule_set"]


def test_it_serves_the_contract_of_the_repository(server):
    committed = (ROOT / "openapi.yaml").read_bytes()
    assert server.get("/openapi.yaml").content == committed, "openapi.yaml is stale: run make openapi"
    assert server.get("/openapi.json").json() == yaml.load(committed, yaml.CSafeLoader)


@pytest.mark.parametrize("path", ["/docs", "/docs/"])
def test_the_docs_page_needs_no_internet(server, path):
    page = server.get(path).text
    assert "//" not in page
    assert "validatorUrl: null" in page
    assert server.get("/docs/swagger-ui-bundle.js").ok


def draw_a_chart(server):
    return server.post("/v1/pumps/duty-point", json=PUMP_AT_WORK, headers={"Accept": "image/svg+xml"})


@pytest.mark.slow
def test_the_first_pumps_and_charts_of_a_worker_may_come_at_once(start_server):
    server = start_server(workers=1)

    with ThreadPoolExecutor(8) as pool:
        charts = [pool.submit(draw_a_chart, server) for _ in range(4)]
        answers = [pool.submit(server.post, "/v1/pumps/duty-point", json=PUMP_AT_WORK) for _ in range(4)]

    assert [sent.result().status_code for sent in (*charts, *answers)] == [200] * 8
    assert [line for line in server.log_lines() if line["level"] != "info" and "TODAY" not in line["message"]] == []


@pytest.mark.slow
def test_it_leaves_no_file_behind(start_server):
    server = start_server(workers=2)
    assert draw_a_chart(server).ok
    server.workers()[0].terminate()
    server.wait_until(lambda: server.log().count("Booting worker") == 3)
    assert all(draw_a_chart(server).ok for _ in range(4))

    server.process.terminate()

    assert server.process.wait(60) == 0
    assert [*server.home.iterdir(), *server.temporary.iterdir()] == []
