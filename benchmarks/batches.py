"""Batches against single calls, on one worker, with the worker's memory."""

import json
from collections.abc import Callable
from io import BytesIO
from random import Random
from statistics import median
from typing import Any

from xlsxwriter import Workbook

from benchmarks.harness import RULES, client, print_table, running, seconds_for, wrk
from tools.servers import peak_memory_mb


def buildings(count: int) -> list[dict[str, Any]]:
    random = Random(count)
    return [
        {
            "id": f"building-{number}",
            "sh_m2": (area := round(random.uniform(30, 2000), 2)),
            "niv_inst_ch": random.randint(1, 8),
            "emitters": [random.choice(["radiator", "radiator_single_pipe", "floor"])],
            "distribution_temperature": random.choice(["low", "medium", "high"]),
            "gv_w_per_k": round(area * random.uniform(1, 5), 2),
            "department": f"{random.randint(1, 95):02}",
            "altitude_m": random.randrange(800),
        }
        for number in range(count)
    ]


def _as_csv(rows: list[dict[str, Any]]) -> bytes:
    cells = ({**building, "emitters": building["emitters"][0]}.values() for building in rows)
    lines = (";".join("" if cell is None else str(cell) for cell in row) for row in cells)
    return "\r\n".join((";".join(rows[0]), *lines)).replace(".", ",").encode()


def _as_workbook(rows: list[dict[str, Any]]) -> bytes:
    with Workbook(file := BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, rows[0])
        for number, building in enumerate(rows, start=1):
            sheet.write_row(number, 0, {**building, "emitters": building["emitters"][0]}.values())
    return file.getvalue()


FORMATS: dict[str, Callable[[list[dict[str, Any]]], bytes]] = {
    "CSV": _as_csv,
    "JSON Lines": lambda rows: "\n".join(map(json.dumps, rows)).encode(),
    "JSON": lambda rows: json.dumps(rows).encode(),
    "Workbook": _as_workbook,
}


def run() -> None:
    rows = []
    for name, write in FORMATS.items():
        with running() as server:
            single = median(wrk(server, f"{RULES}/consumption", 2).per_second for _ in range(3))
            for count in (10_000, 100_000):
                body = write(buildings(count))
                if server.post(f"{RULES}/batch", data=body).headers["X-Batch-Failed-Rows"] != "0":
                    raise RuntimeError("some rows failed")
                with client(server) as post:
                    seconds = median(seconds_for(post, f"{RULES}/batch", body) for _ in range(5))
                rate = count / seconds
                memory = peak_memory_mb(server.workers()[0])
                rows.append(
                    [name, f"{count:,}", f"{seconds:.2f}", f"{rate:,.0f}", f"{rate / single:.0f}", f"{memory:.0f}"]
                )
    print_table("Batches", ["Format", "Rows", "Seconds", "Rows/s", "Times single calls", "Peak memory, MB"], rows)
