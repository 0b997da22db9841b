"""Seeded houses that follow the service's own advice, from the first sizing to the audit.

Each route is sent what the one before gave, as a client would copy it.
"""

import random

import pytest

from tests.samples import codes

WATER_KWH_PER_M3_K = 1.15
# A made-up range of electronic pumps, by their largest flow in m³/h and their top head in m.
RANGE = (1.5, 2.5), (2.5, 4), (3.5, 6), (8, 8)


def electronic_pump(widest, highest):
    most_w = 2.2 * widest * highest
    shares = (0, 1), (0.2, 1), (0.45, 0.68), (0.7, 0.4), (1, 0.15)
    points = [
        {"flow_m3_per_h": widest * flow, "head_m": highest * head, "power_w": most_w if flow else 0.7 * most_w}
        for flow, head in shares
    ]
    dial = {"min_set_point_m": 0.5, "max_set_point_m": highest}
    return {"name": f"{highest} m", "electronic": True, "min_power_w": 3, "points": points, **dial}


def random_house(draw):
    circuit = draw.choice(["radiators", "radiators", "floor"])
    heat_pump = draw.random() < 0.3
    supply = 35 if circuit == "floor" else draw.choice([45, 55] if heat_pump else [45, 55, 60, 70, 80])
    need = {"thermal_power_kw": draw.uniform(4, 12)} if heat_pump else {"gas_kwh_per_year": draw.uniform(12e3, 40e3)}
    return {"circuit": circuit, "heat_pump": heat_pump, "supply_temperature_c": supply}, need


def random_pipes(draw, circuit, flow):
    """A generator, and a riser for each level. No size is given, and some rooms have a balancing valve already."""
    appliance = {"loss_kpa": draw.uniform(1, 5), "flow_m3_per_h": flow}
    trunks = [{"name": "generator", "length_m": draw.uniform(2, 8), "zeta": 6, "appliance": appliance}]
    for level in range(draw.randint(1, 3)):
        trunks.append({"name": f"level {level}", "after": trunks[-1]["name"], "length_m": draw.uniform(4, 10)})
    weights = [draw.uniform(1, 3) for _ in range(draw.randint(6, 12))]
    rooms = [
        {
            "name": f"room {index}",
            "after": trunks[1 + index % (len(trunks) - 1)]["name"],
            "length_m": draw.uniform(50, 100) if circuit == "floor" else draw.uniform(4, 24),
            "zeta": 8,
            "kv_m3_per_h": draw.uniform(1.5, 2.5),
            "balancing_kv_m3_per_h": draw.choice([None, 2.5]),
            "flow_m3_per_h": flow * weight / sum(weights),
        }
        for index, weight in enumerate(weights)
    ]
    material = draw.choice(["copper", "multilayer", "steel"])
    return [section | {"material": material} for section in trunks + rooms]


@pytest.fixture
def ask(post):
    def answer(route, body):
        response = post(f"/v1/{route}", json=body)
        assert response.status_code == 200, response.json
        return response.json

    return answer


@pytest.mark.parametrize("seed", range(60))
def test_a_house_that_follows_the_advice_is_warm_and_passes_its_audit(ask, seed):
    draw = random.Random(seed)
    house, need = random_house(draw)
    circuit = house["circuit"]
    sizing = ask("sizing/existing", house | need)
    power_kw = sizing["thermal_power_kw"]

    pipes = random_pipes(draw, circuit, sizing["flow_m3_per_h"])
    network = {"fluid": {"temperature_c": house["supply_temperature_c"] - 5}, "circuit": circuit}
    sized = ask("sizing/network", network | {"sections": pipes})

    catalogue = [electronic_pump(*size) for size in RANGE]
    wanted = {"system": sized["system"], "control_mode": sized["advised_control"], "circuit": circuit}
    chosen = ask("pumps/select", wanted | {"pumps": catalogue, "by": "energy"})

    fitted = [
        pipe | {"size": advice["size"], "balancing_kv_m3_per_h": advice.get("balancing_kv_m3_per_h")}
        for pipe, advice in zip(pipes, sized["sections"], strict=True)
    ]
    real = ask("pumps/on-network", network | {"sections": fitted, "pump": chosen["pump"]})

    shares = [section["share_of_design"] for section in real["sections"] if "share_of_design" in section]
    is_at_its_lowest = {"lowest_set_point", "lowest_speed_reached"} & set(codes(chosen["warnings"]))
    assert real["starved"] == []
    assert min(shares) > 0.99
    assert max(shares) < (1.5 if is_at_its_lowest else 1.01)

    # On the coldest day, the real flow carries the whole need.
    point = real["duty_point"]
    measured_k = power_kw / (WATER_KWH_PER_M3_K * point["flow_m3_per_h"])
    readings = {
        "temperature_drop": {"delta_t_k": measured_k, "outdoor_temperature_c": -10},
        "gauges": {"inlet_pressure_bar": 1.5, "outlet_pressure_bar": 1.5 + point["head_m"] / 10},
    }
    audit = ask("sizing/audit", house | readings | {"thermal_power_kw": power_kw, "power_w": real["power_w"]})

    verdicts = {check: audit[check]["verdict"] for check in ("per_mille", "temperature_drop", "gauges")}
    assert set(verdicts.values()) <= {"ok", "not_applicable"}, verdicts
    assert "design_drop_assumed" not in codes(audit["warnings"])
