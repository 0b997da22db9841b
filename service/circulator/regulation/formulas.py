"""The formulas of 3CL-DPE 2021 §15.2, on plain floats. Every coefficient comes from a rule set.

They trust their arguments: `calculate` enforces the ranges. The examples follow a 120 m² house in Paris.
"""

from math import sqrt

_W_PER_KW = 1000


def lem_m(sh_m2: float, levels: int, fcot: float, factor: float) -> float:
    """Lem = factor · Fcot · (Niv_inst_ch + √(Sh / Niv_inst_ch)), the length of the worst circuit (§15.2.1).

    >>> round(lem_m(120, 2, fcot=0.802, factor=5), 4)
    39.0813
    """
    return factor * fcot * (levels + sqrt(sh_m2 / levels))


def delta_pemnom_kpa(lem: float, delta_pem: float, loss_kpa_per_m: float) -> float:
    """ΔPemnom = loss · Lem + ΔPem, the pressure loss of the network (§15.2.1).

    >>> round(delta_pemnom_kpa(39.0813, 10, loss_kpa_per_m=0.15), 4)
    15.8622
    """
    return loss_kpa_per_m * lem + delta_pem


def pnc_kw(gv_w_per_k: float, tbase_c: float, indoor_c: float) -> float:
    """Pnc = GV · (indoor − Tbase) / 1000, the nominal heating power (§15.2.1).

    >>> round(pnc_kw(420, -9.5, indoor_c=20), 2)
    12.39
    """
    return gv_w_per_k * (indoor_c - tbase_c) / _W_PER_KW


def qvemnom_m3_per_h(pnc: float, rat: float, delta_theta_dim_k: float, heat_capacity: float) -> float:
    """qvemnom = Pnc · rat / (heat capacity · δθdim), the nominal flow (§15.2.1).

    >>> round(qvemnom_m3_per_h(12.39, 1, 7.5, heat_capacity=1.163), 5)
    1.42046
    """
    return pnc * rat / (heat_capacity * delta_theta_dim_k)


def area_factor(sh_m2: float, area_per_circulator_m2: float) -> float:
    """k = max(1, Sh / area per circulator) (§15.2.1).

    >>> area_factor(120, 400), area_factor(1000, 400)
    (1.0, 2.5)
    """
    return max(1.0, sh_m2 / area_per_circulator_m2)


def power_w(delta_pemnom: float, qvemnom: float, k: float, coefficient: float, exponent: float) -> float:
    """coefficient · (ΔPemnom · qvemnom / k)^exponent · k: Pcircem before its minimum applies (§15.2.1).

    >>> round(power_w(15.8622, 1.42046, 1, coefficient=6.44, exponent=0.676), 2)
    52.89
    """
    scaled: float = (delta_pemnom * qvemnom / k) ** exponent
    return coefficient * scaled * k


def energy_kwh(pcircem_w: float, hours: float) -> float:
    """Caux_dist_ch = Pcircem · Nref / 1000, in final energy (§15.2.2).

    >>> round(energy_kwh(52.8901, 5792), 3)
    306.339
    """
    return pcircem_w * hours / _W_PER_KW
