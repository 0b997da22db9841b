"""A server that runs out of disk or of file descriptors."""

import shutil
import socket
import sys
from contextlib import ExitStack

import psutil
import pytest

from tests.samples import PARIS, RULES, large_csv
from tools.servers import Server, wait_for

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sets another process's limits")

COUNTED = (
    'circulator_requests_total{method="POST",route="/v1/rule-sets/{rule_set}/lem",rule_set="3cl-2026",status="200"}'
)


def test_without_room_on_disk_only_large_batches_fail_and_then_recover(start_server):
    server = start_server(workers=1)
    (worker,) = server.workers()
    worker.rlimit(psutil.RLIMIT_FSIZE, (0, psutil.RLIM_INFINITY))

    assert server.post(f"{RULES}/lem", json=PARIS).ok
    assert f"{COUNTED} 1.0" in server.get("/metrics").text
    refused = server.post(f"{RULES}/batch", data=large_csv(30_000))
    assert refused.status_code == 503
    assert refused.json()["code"] == "no_space"
    assert refused.headers["Retry-After"] == "60"

    worker.rlimit(psutil.RLIMIT_FSIZE, (psutil.RLIM_INFINITY, psutil.RLIM_INFINITY))
    assert server.post(f"{RULES}/batch", data=large_csv(30_000)).ok
    assert server.workers() == [worker]


def test_metrics_outlive_the_temporary_folder_and_the_worker(start_server):
    server = start_server(workers=1)
    assert server.post(f"{RULES}/lem", json=PARIS).ok
    shutil.rmtree(server.temporary)
    server.workers()[0].kill()
    wait_for(lambda: server.log().count("Booting worker") == 2)

    assert server.post(f"{RULES}/lem", json=PARIS).ok
    assert f"{COUNTED} 2.0" in server.get("/metrics").text


@pytest.mark.parametrize("sent", [b"", b"GET /hea"], ids=["idle", "stalled"])
@pytest.mark.slow
def test_800_connections_at_1024_descriptors_kill_no_worker(tmp_path, command, sent):
    limited = ("sh", "-c", 'ulimit -n 1024 && exec "$0" "$@"', command)
    with Server(tmp_path, *limited, workers=1) as server:
        (worker,) = server.workers()
        with ExitStack() as stack:
            for _ in range(800):
                stack.enter_context(socket.create_connection(server.address)).sendall(sent)
            assert sent or server.get("/healthz").ok
        assert server.post(f"{RULES}/lem", json=PARIS).ok
        assert server.workers() == [worker]
