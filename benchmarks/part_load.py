"""How far the power of electronic pumps under their top curve is from their makers' figures."""

import csv
from pathlib import Path
from statistics import median, quantiles

from benchmarks.harness import print_table
from circulator.batch.pump_catalogue import read_catalogue
from circulator.engineering import SelectionQuestion, System, select_pump


def errors(folder: Path) -> list[float]:
    """From each pump's top curve and lowest power alone, as shares of the maker's figure."""
    with (folder / "pump_curves.csv").open("rb") as file:
        tops = {pump.name: pump for pump in read_catalogue(file)[0] if pump.setting == "max"}
    found = []
    for row in csv.DictReader((folder / "pump_part_load.csv").read_text(encoding="utf-8").splitlines()):
        system = System(flow_m3_per_h=float(row["flow_m3_per_h"]), head_m=float(row["head_m"]))
        power = select_pump(SelectionQuestion(pumps=(tops[row["name"]],), system=system))["power_w"]
        found.append(abs(power / float(row["power_w"]) - 1))
    return found


def run(folder: Path) -> None:
    found = errors(folder)
    figures = (f"{100 * each:.1f} %" for each in (median(found), quantiles(found, n=10)[-1], max(found)))
    print_table("Part-load power", ["Points", "Median error", "9 in 10 within", "Worst"], [[str(len(found)), *figures]])
