"""A worker's memory over many requests, good and bad."""

import json
from collections.abc import Iterator
from http.client import HTTPConnection

from benchmarks.harness import print_table, running
from circulator.regulation.term_list import HOUSE_IN_PARIS
from tools.servers import Server


def sizes_mb(server: Server, *checkpoints: int) -> Iterator[float]:
    """The resident memory of the server's one worker, after each number of requests."""
    connection = HTTPConnection(*server.address, timeout=60)
    for number in range(1, max(checkpoints) + 1):
        # Values, names and paths that never repeat would show a cache or a label that has no bound.
        rule_set = "current" if number % 50 else number
        field = "sh_m2" if number % 7 else f"name_{number}"
        body = json.dumps({**HOUSE_IN_PARIS, field: 50 + number / 1000}).encode()
        connection.request("POST", f"/v1/rule-sets/{rule_set}/consumption", body)
        response = connection.getresponse()
        answer = response.read()
        if response.status != (404 if not number % 50 else 422 if not number % 7 else 200):
            raise RuntimeError(answer.decode())
        if number in checkpoints:
            yield server.workers()[0].memory_info().rss / 2**20
    connection.close()


def run() -> None:
    checkpoints = (10_000, 50_000, 100_000, 200_000)
    with running() as server:
        sizes = [f"{size:.1f}" for size in sizes_mb(server, *checkpoints)]
    print_table(
        "Memory", ["Requests", *(f"{checkpoint:,}" for checkpoint in checkpoints)], [["Resident memory, MB", *sizes]]
    )
