"""The symbols under which the steps of an explanation know the fields of a request and of its answer."""

from functools import cache
from typing import get_type_hints

from circulator.regulation.term import Term

# They stand in the order of the text, which is that of the steps. A loop's consumption has one of two symbols.
KEY_BY_SYMBOL = {
    "Fcot": "fcot",
    "Lem": "lem_m",
    "ΔPem": "delta_pem_kpa",
    "ΔPemnom": "delta_pemnom_kpa",
    "Tbase": "tbase_c",
    "Pnc": "pnc_kw",
    "δθdim": "delta_theta_dim_k",
    "qvemnom": "qvemnom_m3_per_h",
    "Pcircem": "pcircem_w",
    "Nref": "nref_h",
    "Caux_dist_ch": "caux_dist_ch_kwh",
    "Becs": "becs_kwh",
    "Lb": "lb_m",
    "Δpb": "delta_pb_kpa",
    "Qcirb": "caux_dist_ecs_kwh",
    "Qtrac": "caux_dist_ecs_kwh",
    "Paux_g": "paux_g_w",
    "Qaux_g": "caux_gen_kwh",
    "Pventmoy": "pventmoy_w",
    "Caux_vent": "caux_vent_kwh",
    "primary_energy": "primary_energy_kwh",
    "CO2": "co2_kg",
}
# A field that is not listed has its own name in the steps.
FIELD_BY_SYMBOL = {
    "Sh": "sh_m2",
    "Niv_inst_ch": "niv_inst_ch",
    "GV": "gv_w_per_k",
    "Sh_building": "sh_m2",
    "GV_building": "gv_w_per_k",
    "N_inst": "individual_installations",
    "Sh_dwelling": "dwelling_sh_m2",
    "Niv": "niv_inst_ecs",
    "Nblgt": "dwellings",
    "Rat_ecs": "rat_ecs",
    "Pn": "pn_kw",
    "B": "need_kwh",
}


@cache
def number_keys(term: Term) -> tuple[str, ...]:
    """Return the keys of the numbers that a term answers with, in the order of the text."""
    numbers = [key for key, hint in get_type_hints(term.gives).items() if hint is float]
    in_order = [key for key in KEY_BY_SYMBOL.values() if key in numbers]
    return tuple(dict.fromkeys(in_order + numbers))
