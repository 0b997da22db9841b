"""What the worst requests cost beside the largest valid ones, and faulty rows beside valid ones."""

import csv
from io import StringIO
from statistics import median
from time import perf_counter

from benchmarks.batches import FORMATS, buildings
from benchmarks.harness import RULES, batch_seconds, print_table, running, seconds_for
from benchmarks.worst_inputs import TABLE_SHAPES, VALID, families, faulty_rows
from tools.servers import Server, peak_memory_mb

_ROWS = 20_000
_ROUNDS = 9
_CLEARLY_WITHIN = 0.7
_ROUNDS_OF_THE_LARGEST = 5
_ROUNDS_OF_A_TABLE = 3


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
                rounds = [
                    [_seconds(server, path, shape, body) for shape, body in pair] for _ in range(_ROUNDS_OF_THE_LARGEST)
                ]
                valid = median(of_the_valid for _, of_the_valid in rounds)
                ratio = median(one / other for one, other in rounds)
            memory = peak_memory_mb(server.workers()[0])
        rows.append([name, f"{valid:.2f}", worst, f"{ratio:.2f}", f"{memory:.0f}"])
    print_table("Worst requests", ["Format", "Largest valid, s", "Worst shape", "Ratio", "Peak memory, MB"], rows)


def run_tables() -> None:
    """Time each costly table at its largest and at a tenth of that, each on a new worker so that its memory shows."""
    rows = []
    valid = {}
    for form in ("CSV", "Workbook"):
        path, bodies = families()[f"batch, {form}"]
        with running() as server:
            valid[form] = _seconds(server, path, VALID, bodies[VALID]())
            memory = peak_memory_mb(server.workers()[0])
        rows.append([form, VALID, f"{valid[form]:.2f}", "", "", f"{memory:.0f}"])
    for (form, shape), build in TABLE_SHAPES.items():
        requests = build(1.0), build(0.1)
        with running() as server:
            rounds = [
                [_seconds(server, f"{RULES}/batch{suffix}", shape, body) for suffix, body in requests]
                for _ in range(_ROUNDS_OF_A_TABLE)
            ]
            memory = peak_memory_mb(server.workers()[0])
        seconds = median(large for large, _ in rounds)
        growth = median(large / small for large, small in rounds)
        rows.append([form, shape, f"{seconds:.2f}", f"{seconds / valid[form]:.2f}", f"{growth:.1f}", f"{memory:.0f}"])
    header = ["Format", "Shape", "Seconds", "Over the largest valid", "Over a tenth of it", "Peak memory, MB"]
    print_table("Costly tables", header, rows)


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
        numbers = [float(cell.replace(",", ".")) if "," in cell else cell for cell in added]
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
                f"{median(of_the_workbook for of_the_workbook, _ in pairs):.2f}",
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
