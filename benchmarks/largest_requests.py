"""The largest requests that the pump routes and heat-loss allow, as JSON and as a chart."""

import json
from statistics import median
from typing import Any

from benchmarks.harness import print_table, running, seconds_for
from circulator.engineering.hydraulics import MAX_POINTS
from circulator.engineering.networks.pipework import MAX_SECTIONS
from circulator.engineering.pumps.duty_point import MAX_COUPLED_PUMPS
from circulator.engineering.pumps.profile import MAX_PROFILE
from circulator.engineering.pumps.selection import MAX_CATALOGUE
from circulator.regulation import heat_loss
from circulator.regulation.heat_loss import MAX_ELEMENTS

_ELECTRONIC = {"electronic": True, "min_power_w": 100}
_SYSTEM = {"flow_m3_per_h": 25, "head_m": 20}


def _pump(number: int, count: int = MAX_POINTS) -> dict[str, Any]:
    points = [
        {"flow_m3_per_h": flow, "head_m": round(26 + number / 100 - flow**2 / 110, 3), "power_w": 2500 + 30 * flow}
        for flow in (round(50 * step / count, 2) for step in range(count))
    ]
    return {"name": f"Pump {number}", "points": points}


def _requests() -> dict[str, dict[str, Any]]:
    loads = [
        {"flow_ratio": step / MAX_PROFILE, "time_share": 1 / MAX_PROFILE, "water_temperature_c": 30 + step / 10}
        for step in range(MAX_PROFILE)
    ]
    return {
        "pumps/duty-point": {
            "pumps": [_pump(number) for number in range(MAX_COUPLED_PUMPS)],
            "arrangement": "parallel",
        },
        "pumps/select": {"pumps": [_pump(number, 45) | _ELECTRONIC for number in range(MAX_CATALOGUE)], "by": "energy"},
        "pumps/control-modes": {
            "pump": _pump(0),
            "running_time_h": 5000,
            "profile": loads,
            "by_temperature": {
                "low_temperature_c": 30,
                "head_at_low_m": 8,
                "high_temperature_c": 70,
                "head_at_high_m": 20,
            },
            "staged": {"count": MAX_COUPLED_PUMPS},
        },
    }


def largest_selection() -> dict[str, Any]:
    return {**_requests()["pumps/select"], "system": _SYSTEM}


def _network(count: int) -> dict[str, Any]:
    sections = [
        {"name": str(index), "after": str((index - 1) // 2) if index else None, "length_m": 10, "material": "steel"}
        | {
            "inner_diameter_mm": 16 + 400 // (index + 1) ** 0.5,
            "thermal_power_kw": 2 if 2 * index + 1 >= count else None,
        }
        for index in range(count)
    ]
    return {"fluid": {"temperature_c": 50}, "delta_t_k": 10, "sections": sections}


def _envelope(count: int) -> dict[str, Any]:
    house: Any = heat_loss.TERM.examples["house"]
    return {**house, "surfaces": house["surfaces"][1:2] * count, "bridges": house["bridges"][:1] * count}


def run() -> None:
    rows = []
    with running() as server:

        def post(route: str, body: str, media: str) -> None:
            server.post(f"/v1/{route}?explain=true", data=body, headers={"Accept": media}).raise_for_status()

        for route, request in _requests().items():
            body = json.dumps({**request, "system": _SYSTEM})
            medias = ("application/json", "image/svg+xml")
            times = [median(seconds_for(post, route, body, media) for _ in range(5)) for media in medias]
            rows.append([route, f"{len(body) / 1000:.0f}", *(f"{seconds:.2f}" for seconds in times)])
        for count in (2000, MAX_SECTIONS):
            body = json.dumps(_network(count))
            seconds = median(seconds_for(post, "sizing/network", body, "application/json") for _ in range(5))
            rows.append([f"sizing/network, {count:,} sections", f"{len(body) / 1000:.0f}", f"{seconds:.2f}", ""])
        for count in (MAX_ELEMENTS // 10, MAX_ELEMENTS):
            body = json.dumps(_envelope(count))
            route = "rule-sets/3cl-2026/heat-loss"
            seconds = median(seconds_for(post, route, body, "application/json") for _ in range(5))
            rows.append([f"heat-loss, {2 * count:,} elements", f"{len(body) / 1000:.0f}", f"{seconds:.3f}", ""])
    print_table("Largest requests", ["Route", "Request, kB", "JSON, s", "Chart, s"], rows)
