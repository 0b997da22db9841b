import argparse
import os
import platform
import shutil
import sys
from pathlib import Path

from benchmarks import against_release, batches, dpe_check, largest_requests, memory, part_load, single_calls

parser = argparse.ArgumentParser(prog="make bench ARGS=")
parser.add_argument("--only", choices=("single", "dpe", "batch", "pumps", "part-load", "memory", "release"))
parser.add_argument("--dpe-folder", type=Path, help="real DPE files, to time as well as the made-up ones")
parser.add_argument("--pump-folder", type=Path, help="with pump_curves.csv and pump_part_load.csv, for part-load")
options = parser.parse_args()
if options.only == "part-load" and not options.pump_folder:
    parser.error("part-load needs --pump-folder")
if options.only != "part-load" and not shutil.which("wrk"):
    sys.exit("The benchmarks need wrk: apt-get install wrk")

print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
if options.only in (None, "single"):
    single_calls.run()
if options.only in (None, "dpe"):
    dpe_check.run(options.dpe_folder)
if options.only in (None, "batch"):
    batches.run()
if options.only in (None, "pumps"):
    largest_requests.run()
if options.only in (None, "part-load") and options.pump_folder:
    part_load.run(options.pump_folder)
if options.only in (None, "memory"):
    memory.run()
if options.only in (None, "release"):
    against_release.run()
