"""Single calls and batches, against the same on a release."""

from collections.abc import Callable
from functools import partial
from operator import truediv
from statistics import median

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import RULES, batch_seconds, print_table, running, running_release, wrk
from tools.servers import Server

_ROUNDS = 30


def _call_seconds(route: str, server: Server) -> float:
    return 1 / wrk(server, f"{RULES}/{route}", 1).per_second


def run(commit: str) -> None:
    jobs: dict[str, Callable[[Server], float]] = {
        route: partial(_call_seconds, route) for route in ("pcircem", "consumption")
    }
    for name in ("CSV", "JSON Lines", "JSON"):
        jobs[f"{name}, 10,000 rows"] = partial(batch_seconds, FORMATS[name](buildings(10_000)))
    rows = []
    with running_release(commit) as released, running() as current:
        for name, seconds in jobs.items():
            # In turns, so that a change in the machine's speed falls on both.
            now, then = zip(*((seconds(current), seconds(released)) for _ in range(_ROUNDS)), strict=True)
            rows.append([name, f"{median(map(truediv, now, then)):.2f}", f"{min(now) / min(then):.2f}"])
    print_table(f"Against {commit}", ["Request", "Time over the release's, median round", "Best over best"], rows)
