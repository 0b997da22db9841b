"""How far the power of electronic pumps under their top curve is from their makers' figures.

The model has one fitted constant, the electronics' share of the lowest power. Each pump is judged with the share that
fits all the other pumps best, so that no figure rests on its own points.
"""

import csv
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from statistics import median, quantiles
from typing import NamedTuple
from unittest.mock import patch

from benchmarks.harness import print_table
from circulator.batch.pump_catalogue import read_catalogue
from circulator.engineering import Pump, SelectionQuestion, System, select_pump
from circulator.engineering.pumps import electronic
from circulator.tables.choices import Choices, Pair

_SHARES = [percent / 100 for percent in range(50, 76, 2)]
_STRATOS = "wilo_stratos.csv"


class Point(NamedTuple):
    file: str
    pump: Pump
    system: System
    power_w: float


def points(folder: Path) -> list[Point]:
    found = []
    for curves, measured in (("pump_curves.csv", "pump_part_load.csv"), (_STRATOS, _STRATOS)):
        tops = {pump.name: pump for pump in _top_curves(folder / curves)}
        for row in csv.DictReader((folder / measured).read_text(encoding="utf-8").splitlines()):
            if row.get("setting") != "max":
                system = System(flow_m3_per_h=float(row["flow_m3_per_h"]), head_m=float(row["head_m"]))
                found.append(Point(measured, tops[row["name"]], system, float(row["power_w"])))
    return found


def _top_curves(path: Path) -> tuple[Pump, ...]:
    header, *rows = path.read_bytes().splitlines()
    table = b"\n".join([header, *(row for row in rows if b",max," in row)])
    return read_catalogue(BytesIO(table), choices=Choices(values=(Pair("electronic", "true"),)))[0]


def errors(measured: Sequence[Point]) -> list[float]:
    """From each pump's top curve and lowest power alone, as shares of the maker's figure."""
    powers = (select_pump(SelectionQuestion(pumps=(point.pump,), system=point.system))["power_w"] for point in measured)
    return [abs(power / point.power_w - 1) for power, point in zip(powers, measured, strict=True)]


def run(folder: Path) -> None:
    measured = points(folder)
    by_share = {}
    for share in _SHARES:
        with patch.object(electronic, "_OWN_SHARE_OF_LOWEST", share):
            by_share[share] = errors(measured)

    def best_share(without: Pump | None) -> float:
        kept = [index for index, point in enumerate(measured) if point.pump is not without]
        return min(_SHARES, key=lambda share: sum(by_share[share][index] for index in kept))

    shares = {pump: best_share(pump) for pump in {point.pump for point in measured}}
    left_out = [(point, by_share[shares[point.pump]][index]) for index, point in enumerate(measured)]
    groups = {
        "All": [error for _, error in left_out],
        "Wilo's Stratos sheets": [error for point, error in left_out if point.file == _STRATOS],
        "Those at heads up to 1.2 m": [
            e for point, e in left_out if point.file == _STRATOS and point.system.head_m <= 1.2
        ],
        "MAGNA3 and AixLib": [error for point, error in left_out if point.file != _STRATOS],
        "All, with the share in use": errors(measured),
    }
    rows = [
        [
            name,
            len(found),
            *(f"{100 * error_share:.1f} %" for error_share in (median(found), quantiles(found, n=10)[-1], max(found))),
        ]
        for name, found in groups.items()
    ]
    title = f"Part-load power of {len(shares)} pumps, each left out of the fit. Best share: {best_share(None)}"
    print_table(title, ["Points", "Number", "Median error", "9 in 10 within", "Worst"], rows)
