"""A comparison against the batch of the same buildings, on one worker, with the worker's memory."""

import json
from collections.abc import Callable, Sequence
from statistics import median
from typing import Any

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import RULES, batch_seconds, client, print_table, running, seconds_for
from circulator.autotests.symbols import number_keys
from circulator.regulation.term_list import CONSUMPTION
from tools.servers import Server, peak_memory_mb

_ROUNDS = 3
# The values that each row declares, with all their digits. In JSON, all thirteen would pass the limit on size.
_DECLARED = {"CSV": number_keys(CONSUMPTION), "JSON Lines": ("lem_m", "pcircem_w", "caux_dist_ch_kwh")}
_Row = dict[str, Any]
# What each engine multiplies our values by in a building, and the verdict that it must get.
_ENGINES: dict[str, tuple[Callable[[_Row], float], str]] = {
    "All agree": (lambda building: 1.0, "agrees"),
    "All differ": (lambda building: 1.01, "differs"),
    "Half differ": (lambda building: 1.01 if building["niv_inst_ch"] > 4 else 1.0, "differs"),
}


def _declaring(
    rows: list[_Row], answers: list[_Row], keys: Sequence[str], factor: Callable[[_Row], float]
) -> list[_Row]:
    return [
        row | {f"declared_{key}": factor(row) * answer[key] for key in keys}
        for row, answer in zip(rows, answers, strict=True)
    ]


def _comparison_seconds(body: bytes, server: Server) -> float:
    with client(server) as post:
        return seconds_for(post, f"{RULES}/compare", body)


def run() -> None:
    table = []
    for name, keys in _DECLARED.items():
        with running() as server:
            write = FORMATS[name]
            rows = buildings(100_000)
            answers = json.loads(server.post(f"{RULES}/batch", json=rows).content)["results"]
            batch = write(rows)
            for engine, (factor, verdict) in _ENGINES.items():
                declaring = _declaring(rows, answers, keys, factor)
                large = write(declaring)
                small = write(declaring[:10_000])
                if server.post(f"{RULES}/compare", data=small).headers["X-Verdict"] != verdict:
                    raise RuntimeError(f"{engine}: the verdict is not {verdict}")
                rounds = [
                    (
                        _comparison_seconds(large, server),
                        batch_seconds(batch, server),
                        _comparison_seconds(small, server),
                    )
                    for _ in range(_ROUNDS)
                ]
                seconds = median(own for own, _, _ in rounds)
                over_batch = median(own / of_batch for own, of_batch, _ in rounds)
                over_tenth = median(own / of_tenth for own, _, of_tenth in rounds)
                memory = peak_memory_mb(server.workers()[0])
                table.append(
                    [name, engine, f"{seconds:.2f}", f"{over_batch:.2f}", f"{over_tenth:.1f}", f"{memory:.0f}"]
                )
    header = ["Format", "Rows", "Seconds", "Over their batch", "Over 10,000 rows", "Peak memory, MB"]
    print_table("Comparing 100,000 rows", header, table)
