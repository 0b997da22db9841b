"""What the worst requests cost beside the largest valid ones, and faulty rows beside valid ones."""

import csv
from io import StringIO
from statistics import median
from time import perf_counter

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import RULES, batch_seconds, print_table, running, seconds_for
from benchmarks.worst_inputs import VALID, families, faulty_rows
from tools.servers import Server, peak_memory_mb

_ROWS = 20_000
_ROUNDS = 9
_CLEARLY_WITHIN = 0.7
_ROUNDS_OF_THE_LARGEST = 5


def _seconds(server: Server, path: str, shape: str, body: bytes | str) -> float:
    started = perf_counter()
    response = server.post(path, data=body)
    if response.status_code >= (300 if shape == VALID else 500):
        raise RuntimeError(f"{path}, {shape}: {response.text}")
    return perf_counter() - started


def run_worst() -> None:
    rows = []
    for name, (path, bodies) in families().items():
        with running() as server:
            costs = {shape: _seconds(server, path, shape, build()) for shape, build in bodies.items()}
            valid = costs.pop(VALID)
            worst = max(costs, key=costs.__getitem__)
            ratio = costs[worst] / valid
            # Two single timings may be a third apart by chance, so a ratio near the limit is timed again, in turns.
            if ratio > _CLEARLY_WITHIN:
                pair = [(shape, bodies[shape]()) for shape in (worst, VALID)]
                rounds = [[_seconds(server, path, *seconds) for seconds in pair] for _ in range(_ROUNDS_OF_THE_LARGEST)]
                valid = median(pair_seconds for _, pair_seconds in rounds)
                ratio = median(one / other for one, other in rounds)
            memory = peak_memory_mb(server.workers()[0])
        rows.append([name, f"{valid:.2f}", worst, f"{ratio:.2f}", f"{memory:.0f}"])
    print_table("Worst requests", ["Format", "Largest valid, s", "Worst shape", "Ratio", "Peak memory, MB"], rows)


def run_faulty() -> None:
    rows = []
    faulty = faulty_rows(_ROWS)
    with running() as server:
        for name, write in FORMATS.items():
            bodies = [write(buildings(_ROWS)), *map(write, faulty.values())]
            rounds = [[batch_seconds(body, server) for body in bodies] for _ in range(_ROUNDS)]
            rows.append(
                [name, *(f"{median(pair[kind] / pair[0] for pair in rounds):.2f}" for kind in range(1, len(bodies)))]
            )
    print_table("Faulty rows, over valid ones", ["Format", *map(str.capitalize, faulty)], rows)


def run_csv() -> None:
    body = FORMATS["CSV"](buildings(100_000))

    def copy(results: list[object]) -> bytes:
        writer = csv.writer(target := StringIO(), delimiter=";")
        for cells in csv.reader(StringIO(body.decode()), delimiter=";"):
            writer.writerow(cells + results)
        return target.getvalue().encode()

    with running() as server:
        added = server.post(f"{RULES}/batch", data=body).text.splitlines()[1].split(";")[len(buildings(1)[0]) :]
        numbers = [float(megabytes.replace(",", ".")) if "," in megabytes else megabytes for megabytes in added]
        rounds = [
            (batch_seconds(body, server), seconds_for(copy, numbers), seconds_for(copy, added)) for _ in range(_ROUNDS)
        ]
        workbook = FORMATS["Workbook"](buildings(100_000))
        pairs = [(batch_seconds(workbook, server), batch_seconds(body, server)) for _ in range(5)]
    print_table(
        "A workbook against the same CSV",
        ["Rows", "Seconds", "Over the CSV"],
        [
            [
                "100,000",
                f"{median(short_time for short_time, _ in pairs):.2f}",
                f"{median(one / other for one, other in pairs):.2f}",
            ]
        ],
    )
    ratios = [f"{median(pair[0] / pair[bare] for pair in rounds):.2f}" for bare in (1, 2)]
    print_table(
        "CSV against the standard library",
        ["Rows", "Seconds", "Over csv, writing numbers", "Over csv, writing ready text"],
        [["100,000", f"{median(pair[0] for pair in rounds):.2f}", *ratios]],
    )
