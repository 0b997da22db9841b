"""Single calls and batches, against the same on release 1.0.0, which is taken from the git history."""

import subprocess
from collections.abc import Callable
from functools import partial
from operator import truediv
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import RULES, client, print_table, running, seconds_for, wrk
from tools.servers import ROOT, Server

_RELEASE = "f7e6966"
_ROUNDS = 30


def _call_seconds(route: str, server: Server) -> float:
    return 1 / wrk(server, f"{RULES}/{route}", 1).per_second


def _batch_seconds(body: bytes, server: Server) -> float:
    with client(server) as post:
        return seconds_for(post, f"{RULES}/batch", body)


def run() -> None:
    jobs: dict[str, Callable[[Server], float]] = {
        each: partial(_call_seconds, each) for each in ("pcircem", "consumption")
    }
    for name in ("CSV", "JSON Lines", "JSON"):
        jobs[f"{name}, 10,000 rows"] = partial(_batch_seconds, FORMATS[name](buildings(10_000)))
    rows = []
    with TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", _RELEASE, "service"], cwd=ROOT, check=True, capture_output=True)
        subprocess.run(["tar", "-xC", folder], input=archive.stdout, check=True)
        with running(source=Path(folder)) as released, running() as current:
            for name, seconds in jobs.items():
                # In turns, so that a change in the machine's speed falls on both.
                now, then = zip(*((seconds(current), seconds(released)) for _ in range(_ROUNDS)), strict=True)
                rows.append([name, f"{median(map(truediv, now, then)):.2f}", f"{min(now) / min(then):.2f}"])
    print_table("Against 1.0.0", ["Request", "Time over 1.0.0's, median round", "Best over best"], rows)
