"""A partner's engine for 3cl-2026, written from the text. It shares no code and no data file with the service."""

import csv
from math import sqrt
from pathlib import Path


def table(name):
    lines = (Path(__file__).parents[1] / "conformance" / "cases" / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


ZONES = {code: row["zone"] for row in table("departments.csv") for code in row["departments"].split()}
CLIMATE = {(row["zone"], row["altitude_class"]): row for row in table("climate.csv")}
DELTA_PEM = {"radiator": 10, "radiator_single_pipe": 30, "floor": 15, "ceiling": 15, "other": 35}
# §18.2, below 400 m. Each class above is 2 K colder.
TEFS = {
    "H1a": "7.8 5.5 6.9 9.1 11.4 15.1 16.1 17.8 15.9 14.7 12.5 9.2",
    "H1b": "6.9 6.1 6.4 7.6 11.3 14.9 16.9 17.3 16.8 14.6 10.5 7.9",
    "H1c": "6.1 4.4 8.5 9.0 14.1 15.7 18.2 18.8 18.0 15.8 11.3 7.3",
    "H2a": "8.9 7.2 8.2 9.6 11.1 16.3 18.7 17.1 18.2 15.9 13.3 10.5",
    "H2b": "9.0 6.8 8.7 9.6 12.9 15.3 17.8 18.0 18.1 15.5 12.4 9.2",
    "H2c": "9.8 9.5 10.2 11.3 14.9 17.5 19.8 19.8 19.7 17.7 14.0 9.8",
    "H2d": "8.6 8.5 9.4 12.9 16.7 18.0 23.6 20.9 22.9 18.4 14.1 9.4",
    "H3": "8.4 11.7 11.4 12.0 17.2 20.7 21.4 25.4 20.0 19.8 14.7 12.1",
}
DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 24)
# §4, for the ids from 1.
QVAREP = """1.2 2.23 1.97 1.65 1.5 1.32 1.5 1.44 1.16 1.59 1.53 1.22 1.36 1.24 1.09 1.97 1.3 1.24 0.6
0.26 0.75 0.46 1.65 1.32 2.23 1.52 1.33 1.17 1.52 1.33 1.17 2.24 1.97 2.23 0.99 0.79 0.36 0.16"""


def place(inputs):
    zone, altitude = ZONES[inputs["department"]], inputs["altitude_m"]
    if altitude < 400:
        return zone, "below_400"
    return zone, "400_to_800" if altitude < 800 else "800_and_above"


def electricity(kwh):
    return {"primary_energy_kwh": 1.9 * kwh, "co2_kg": 0.064 * kwh}


def emitter(given):
    if isinstance(given, str):
        return given
    if 24 <= given <= 39:
        return "radiator" if given >= 32 else "radiator_single_pipe"
    if 11 <= given <= 18:
        return "floor" if given <= 14 else "ceiling"
    return "other"


def consumption(inputs):
    """§15.2.1 and §15.2.2, with the average flat of §17.1.7.1."""
    boilers = inputs.get("individual_installations", 1)
    sh, levels, rat = inputs["sh_m2"] / boilers, inputs["niv_inst_ch"], inputs.get("rat", 1)
    flat = inputs.get("dwelling_sh_m2", inputs["sh_m2"])
    emitters = [emitter(given) for given in inputs["emitters"]]
    temperatures = inputs["distribution_temperature"]
    temperatures = [temperatures] if isinstance(temperatures, str) else temperatures
    climate = CLIMATE[place(inputs)]

    fcot = 0.156 if set(emitters) == {"floor"} and not inputs.get("dry_emitters") else 0.802
    lem = 5 * fcot * (levels + sqrt(sh / levels))
    delta_pem = max(DELTA_PEM[kind] for kind in emitters)
    delta_pemnom = 0.15 * lem + delta_pem
    tbase = float(climate["tbase_c"])
    pnc = 0.001 * inputs["gv_w_per_k"] / boilers * (20 - tbase)
    drop = max(15 if temperature == "high" else 7.5 for temperature in temperatures)
    flow = pnc * rat / (1.163 * drop)
    k = max(1, sh / 400)
    power = max(30, 6.44 * (delta_pemnom * flow / k) ** 0.676 * k)
    nref = float(climate["nref_old_heavy_h" if inputs.get("old_heavy_building") else "nref_h"])
    kwh = flat / sh * power * nref / 1000 if inputs.get("external_circulator", True) else 0
    return {
        "fcot": fcot,
        "lem_m": lem,
        "delta_pem_kpa": delta_pem,
        "delta_pemnom_kpa": delta_pemnom,
        "tbase_c": tbase,
        "pnc_kw": pnc,
        "delta_theta_dim_k": drop,
        "qvemnom_m3_per_h": flow,
        "pcircem_w": power,
        "nref_h": nref,
        "caux_dist_ch_kwh": kwh,
        **electricity(kwh),
    }


def hot_water_loop(inputs):
    """§11.1 and §15.2.3."""
    area, storeys = inputs["sh_m2"], inputs["niv_inst_ecs"]
    share = inputs.get("dwelling_sh_m2", area) / area
    dwellings = inputs.get("dwellings", 1 / share)
    zone, altitude_class = place(inputs)
    colder = {"below_400": 0, "400_to_800": 2, "800_and_above": 4}[altitude_class]

    average = area / dwellings
    nmax = 1 if average < 10 else 1.75 - 0.01875 * (50 - average) if average < 50 else 0.035 * average
    nadeq = dwellings * (nmax if nmax < 1.75 else 1.75 + 0.3 * (nmax - 1.75))
    cold = [float(degrees) - colder for degrees in TEFS[zone].split()]
    needs = [1.163 * nadeq * 56 * (40 - tefs) * days / 1000 for tefs, days in zip(cold, DAYS, strict=True)]
    if inputs["system"] == "trace_heating":
        traced = share * 0.14 * sum(needs)
        return {"becs_kwh": sum(needs), "caux_dist_ecs_kwh": traced, **electricity(traced)}

    length = 4 * sqrt(area / storeys) + 6 * (storeys - 0.5)
    loss = 0.2 * length + 10
    kwh = 0
    for need, days in zip(needs, DAYS, strict=True):
        hydraulic = (0.1 * inputs.get("rat_ecs", 1) + 0.112 + 0.028) * need / (5.815 * 5 * days) * loss / 3.6
        pcirb = max(20, hydraulic / (hydraulic**0.324 / 15.3))
        kwh += share * days * (5 * pcirb + 19 * 20) / 1000
    return {"becs_kwh": sum(needs), "lb_m": length, "delta_pb_kpa": loss, "caux_dist_ecs_kwh": kwh, **electricity(kwh)}


def generator_auxiliaries(inputs):
    """§15.1."""
    pn, boiler = inputs["pn_kw"], (20, 1.6, 400)
    rows = {"gas_boiler": boiler, "oil_boiler": boiler, "other_combustion": boiler, "gas_radiator": (40, 0, pn)}
    rows |= {"wood_boiler_with_fan": (73.3, 10.5, 70), "warm_air": (0, 4, 300)}
    g, h, cap = rows.get(inputs["generator"], (0, 0, pn))
    paux = g + h * min(pn, cap)
    kwh = paux / (1000 * pn) * inputs.get("share", 1) * inputs["need_kwh"]
    return {"paux_g_w": paux, "caux_gen_kwh": kwh, **electricity(kwh)}


def ventilation(inputs):
    """§5."""
    kind, is_house = inputs["ventilation_type"], inputs["building_kind"] == "house"
    is_recent = inputs["after_2012"] if 16 <= kind <= 18 else kind in (6, 9, 12, 15, 20, 22, 24, 33, 36, 38)
    watts, pvent = (65, 35), (0.46, 0.25)
    if kind in (7, 8, 9, 13, 14, 15, 17, 18):
        watts = (50, 15)
    elif 19 <= kind <= 24 or kind >= 35:
        watts, pvent = (80, 35), (1.1, 0.6)

    if kind in (1, 2, 25, 34):
        mean = 0
    elif 26 <= kind <= 31:
        mean = 65 * 0.083 if is_house else 0.46 * 0.167 * 1.5 * inputs["sh_m2"]
    else:
        mean = watts[is_recent] if is_house else pvent[is_recent] * float(QVAREP.split()[kind - 1]) * inputs["sh_m2"]
    return {"pventmoy_w": mean, "caux_vent_kwh": 8.76 * mean, **electricity(8.76 * mean)}


CALCULATIONS = {
    "consumption": consumption,
    "hot-water-loop": hot_water_loop,
    "generator-auxiliaries": generator_auxiliaries,
    "ventilation": ventilation,
}
