"""Single calls, batches, memory and start-up, against the same on a release."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from functools import partial
from statistics import median
from time import perf_counter
from typing import NamedTuple

import psutil

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import BUILDING, RULES, batch_seconds, print_table, release, running, wrk
from tools.servers import Server, peak_memory_mb

_ROUNDS = 30
_STARTS = 9
_ROWS = 10_000


class _Start(NamedTuple):
    seconds: float
    memory_mb: float


def _start(run_it: Callable[[], AbstractContextManager[Server]]) -> _Start:
    """Time a server until its first answer. The memory is that of its larger process, the master or the worker."""
    started = perf_counter()
    with run_it() as server:
        server.post(f"{RULES}/pcircem", data=BUILDING).raise_for_status()
        seconds = perf_counter() - started
        processes = [psutil.Process(server.process.pid), *server.workers()]
        return _Start(seconds, max(map(peak_memory_mb, processes)))


def _calls_a_second(route: str, server: Server) -> float:
    return wrk(server, f"{RULES}/{route}", 1).per_second


def _rows_a_second(body: bytes, server: Server) -> float:
    return _ROWS / batch_seconds(body, server)


def _row(name: str, form: str, rounds: Iterable[tuple[float, float]]) -> list[str]:
    ours, theirs = zip(*rounds, strict=True)
    ratio = median(now / then for now, then in zip(ours, theirs, strict=True))
    return [name, format(median(theirs), form), format(median(ours), form), f"{ratio:.2f}"]


def run(commit: str) -> None:
    """The two take turns, so that a change in the machine's speed falls on both."""
    rates: dict[str, Callable[[Server], float]] = {}
    for route in ("pcircem", "consumption"):
        rates[f"{route}, calls/s"] = partial(_calls_a_second, route)
    for name in ("CSV", "JSON Lines", "JSON"):
        rates[f"{name}, rows/s"] = partial(_rows_a_second, FORMATS[name](buildings(_ROWS)))
    rows = []
    with release(commit) as running_release:
        with running_release() as released, running() as current:
            for name, rate in rates.items():
                rows.append(_row(name, ",.0f", ((rate(current), rate(released)) for _ in range(_ROUNDS))))
        starts = [(_start(running), _start(running_release)) for _ in range(_STARTS)]
    rows.append(_row("Memory after one call, MB", ".0f", ((now.memory_mb, then.memory_mb) for now, then in starts)))
    rows.append(_row("Start-up, s", ".2f", ((now.seconds, then.seconds) for now, then in starts)))
    print_table(f"Against {commit}", ["Measure", "Release", "This tree", "Ratio"], rows)
