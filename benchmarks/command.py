"""`circulator check` on many files: its speed on one core and on all, and its memory."""

import os
import subprocess
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, sleep

import psutil

from benchmarks.dpe_check import padded_dpe
from benchmarks.harness import print_table
from tools.servers import COMMAND

_IN_A_FOLDER = 10_000


def _measure(*command: object) -> tuple[float, float]:
    """The seconds, and the peak of the resident memory of all its processes."""
    started = perf_counter()
    peak = 0
    with psutil.Popen([*map(str, command)], stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(member.memory_info().rss for member in (process, *process.children())))
            sleep(0.2)
    if process.returncode:
        raise RuntimeError("the check failed")
    return perf_counter() - started, peak / 2**20


def run() -> None:
    rows = []
    cores = sorted(os.sched_getaffinity(0))
    with TemporaryDirectory() as name:
        folders = [Path(name, str(number)) for number in range(10)]
        for folder in folders:
            folder.mkdir()
            (folder / "0.xml").write_bytes(padded_dpe(44_000))
            for number in range(1, _IN_A_FOLDER):
                (folder / f"{number}.xml").hardlink_to(folder / "0.xml")
        for used, paths in ((cores[:1], folders[:1]), (cores, folders[:1]), (cores, folders)):
            check = (COMMAND, "check", *paths, "--output", Path(name, "checks.csv"))
            seconds, memory = _measure("taskset", "-c", ",".join(map(str, used)), *check)
            rows.append([f"{len(paths) * _IN_A_FOLDER:,}", len(used), f"{seconds:.0f}", f"{memory:.0f}"])
    print_table("The check command", ["Files", "Cores", "Seconds", "Peak memory, MB"], rows)
