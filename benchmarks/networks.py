"""How the time of pumps/on-network grows with the number of sections, beside EPANET's on the same networks."""

import json
import random
import warnings
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.harness import client, print_table, running, seconds_for
from circulator.engineering.networks.pipework import MAX_SECTIONS

with warnings.catch_warnings(action="ignore"):
    from wntr.epanet.toolkit import ENepanet

_Sections = list[dict[str, Any]]
_COUNTS = MAX_SECTIONS // 100, MAX_SECTIONS // 10, MAX_SECTIONS
_ROUNDS = 7
_HEAD_M = 5
_ROUGHNESS_MM = 0.045
_KPA_PER_M = 9.792  # For water at 20 °C.
_WITH_VALVES = "Random tree, with closed ends and bypasses"
# Each gives the feeder of a section.
_SHAPES: dict[str, Callable[[int], int]] = {
    "Random tree": lambda index: random.Random(index).randrange(index),
    "Binary tree": lambda index: (index - 1) // 2,
    "Riser, with an end at each floor": lambda index: (index - 1) // 2 * 2,
    "Deep chain": lambda index: index - 1,
    _WITH_VALVES: lambda index: random.Random(index).randrange(index),
}


def _sections(feeder_of: Callable[[int], int], count: int) -> _Sections:
    """Each pipe is as wide as the number of its ends calls for, and the longest circuit is 100 m."""
    feeders = [feeder_of(index) if index else -1 for index in range(count)]
    ends = [0] * count
    depths = [1] * count
    for index in reversed(range(1, count)):
        ends[index] = ends[index] or 1
        ends[feeders[index]] += ends[index]
    for index in range(1, count):
        depths[index] += depths[feeders[index]]
    length = 100 / max(depths)
    feeding = set(feeders)
    return [
        {
            "name": f"s{index}",
            "after": f"s{feeder}" if index else None,
            "length_m": length,
            "inner_diameter_mm": round(14 * ends[index] ** 0.45, 1),
            "roughness_mm": _ROUGHNESS_MM,
            "zeta": 0 if index in feeding else 200,
        }
        for index, feeder in enumerate(feeders)
    ]


def _add_valves(sections: _Sections) -> None:
    """Close a third of the ends, and make another third bypasses, of which some stay shut."""
    feeding = {section["after"] for section in sections}
    ends = [section for section in sections if section["name"] not in feeding]
    for end in ends[::3]:
        end["closed"] = True
    for index, end in enumerate(ends[1::3]):
        end["opens_at_kpa"] = random.Random(index).uniform(10, 55)


def _epanet_file(sections: _Sections) -> str:
    feeding = {section["after"] for section in sections}
    junctions = [f"{section['name']} 0" for section in sections if section["name"] in feeding]
    reservoirs = [f"start {_HEAD_M}", "end 0"]
    pipes = []
    for section in sections:
        name = section["name"]
        outlet = name if name in feeding else "end"
        status = "CLOSED" if section.get("closed") else "OPEN"
        if "opens_at_kpa" in section:
            # A bypass is a check valve into a return that stands higher by its opening pressure.
            outlet = name
            status = "CV"
            reservoirs.append(f"{name} {section['opens_at_kpa'] / _KPA_PER_M}")
        pipe = f"{section['length_m']} {section['inner_diameter_mm']} {_ROUGHNESS_MM} {section['zeta']}"
        pipes.append(f"{name} {section['after'] or 'start'} {outlet} {pipe} {status}")
    # Water at 20 °C is EPANET's default.
    options = ["[OPTIONS]", "UNITS CMH", "HEADLOSS D-W", "ACCURACY 0.00001", "[END]"]
    return "\n".join(["[JUNCTIONS]", *junctions, "[RESERVOIRS]", *reservoirs, "[PIPES]", *pipes, *options])


def _epanet_flow() -> float:
    """Reads the file and solves it, in EPANET's own C."""
    epanet = ENepanet()
    epanet.ENopen("network.inp", "network.rpt", "")
    epanet.ENsolveH()
    flow: float = epanet.ENgetlinkvalue(1, 8)  # The first pipe's flow.
    epanet.ENclose()
    return flow


def run() -> None:
    rows = []
    route = "/v1/pumps/on-network"
    with running() as server, client(server) as post, TemporaryDirectory() as folder, chdir(folder):
        for shape, feeder_of in _SHAPES.items():
            networks = [_sections(feeder_of, count) for count in _COUNTS]
            if shape == _WITH_VALVES:
                for network in networks:
                    _add_valves(network)
            bodies = [
                json.dumps({"fluid": {"temperature_c": 20}, "head_m": _HEAD_M, "sections": network}).encode()
                for network in networks
            ]
            # The sizes take turns, since the machine's speed drifts.
            rounds = [[seconds_for(post, route, body) for body in bodies] for _ in range(_ROUNDS)]
            for index, count in enumerate(_COUNTS):
                Path("network.inp").write_text(_epanet_file(networks[index]), encoding="ascii")
                epanet = median(seconds_for(_epanet_flow) for _ in range(_ROUNDS))
                flow = json.loads(post(route, bodies[index]))["duty_point"]["flow_m3_per_h"]
                growth = f"{median(timings[index] / timings[index - 1] for timings in rounds):.1f}" if index else ""
                ours = median(timings[index] for timings in rounds)
                gap = 100 * abs(flow / _epanet_flow() - 1)
                rows.append([shape, f"{count:,}", f"{1000 * ours:.0f}", growth, f"{1000 * epanet:.1f}", f"{gap:.1f} %"])
    header = ["Network", "Sections", "Request, ms", "Over a tenth of it", "EPANET, ms", "Gap in total flow"]
    print_table("Networks", header, rows)
