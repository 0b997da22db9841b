import argparse
import os
import platform
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from benchmarks import (
    against_release,
    batches,
    command,
    comparisons,
    costs,
    dpe_check,
    largest_requests,
    memory,
    networks,
    part_load,
    single_calls,
)
from tools.releases import LATEST_RELEASE_COMMIT

BENCHMARKS: dict[str, Callable[[], object]] = {
    "single": single_calls.run,
    "dpe": lambda: dpe_check.run(options.dpe_folder),
    "batch": batches.run,
    "compare": comparisons.run,
    "csv": costs.run_csv,
    "faulty": costs.run_faulty,
    "worst": costs.run_worst,
    "tables": costs.run_tables,
    "pumps": largest_requests.run,
    "networks": networks.run,
    "part-load": lambda: part_load.run(options.pump_folder) if options.pump_folder else None,
    "memory": memory.run,
    "command": command.run,
    "release": lambda: against_release.run(options.against),
}

parser = argparse.ArgumentParser(prog="make bench ARGS=")
parser.add_argument("--only", choices=BENCHMARKS, nargs="+", default=list(BENCHMARKS))
parser.add_argument("--dpe-folder", type=Path, help="real DPE files, to time as well as the made-up ones")
parser.add_argument("--pump-folder", type=Path, help="with the makers' curves and powers, for part-load")
parser.add_argument("--against", default=LATEST_RELEASE_COMMIT, help="the commit that `release` compares with")
options: argparse.Namespace = parser.parse_args()
if options.only == ["part-load"] and not options.pump_folder:
    parser.error("part-load needs --pump-folder")
if {"single", "batch", "release"} & set(options.only) and not shutil.which("wrk"):
    sys.exit("The benchmarks need wrk: apt-get install wrk")

print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
for name in options.only:
    BENCHMARKS[name]()
