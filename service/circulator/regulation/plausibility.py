"""Warnings for values that are valid but look like a slip. The thresholds are ours, not the regulation's."""

from circulator.regulation.building import Building
from circulator.regulation.faults import Notice


def implausible_values(building: Building) -> list[Notice]:
    doubts = []
    area, gv = building.sh_m2, building.gv_w_per_k
    if area is not None and not 5 <= area <= 100_000:
        doubts.append(("sh_m2", "is outside 5 to 100000 m². Is it in m²?"))
    if gv is not None:
        if gv < (5 if area is None else 0.1 * area):
            doubts.append(("gv_w_per_k", "is very low for a building. Is it in kW/K, or per m²? It must be in W/K."))
        elif area is not None and gv * (building.rat or 1) > 25 * area:
            doubts.append(("gv_w_per_k", "is over 25 W/K for each m². Do GV and Sh cover the same building?"))
    if building.niv_inst_ch is not None and building.niv_inst_ch > 40:
        doubts.append(("niv_inst_ch", "is over 40 levels."))
    if building.rat is not None and building.rat < 0.01:
        doubts.append(("rat", "is under 1 % of the need. It is a share from 0 to 1."))
    if building.tbase_c is not None and not -25 <= building.tbase_c <= 0:
        doubts.append(("tbase_c", "is outside -25 to 0 °C. Is its minus sign missing?"))
    if building.altitude_m is not None and building.altitude_m > 2500:
        doubts.append(("altitude_m", "is above any French village. Is it in metres?"))
    if building.dwelling_sh_m2 is not None and building.dwelling_sh_m2 < 1:
        doubts.append(("dwelling_sh_m2", "is under 1 m². It is an area, not a share."))
    if building.lem_m is not None and not 1 <= building.lem_m <= 2000:
        doubts.append(("lem_m", "is outside 1 to 2000 m. Is it in metres?"))
    if building.delta_pemnom_kpa is not None and not 5 <= building.delta_pemnom_kpa <= 500:
        doubts.append(("delta_pemnom_kpa", "is outside 5 to 500 kPa. Is it in Pa, bar or metres of water?"))
    if building.pnc_kw is not None and not 0.1 <= building.pnc_kw <= (area or 3000):
        doubts.append(("pnc_kw", "is far from what such a building needs. Is it in kW?"))
    if building.qvemnom_m3_per_h is not None and not 0.005 <= building.qvemnom_m3_per_h <= 0.1 * (area or 3000):
        doubts.append(("qvemnom_m3_per_h", "is far from what such a building needs. Is it in m³/h?"))
    if not doubts:
        return []
    return [Notice(code="implausible_value", detail=f"{field} {doubt}") for field, doubt in doubts]
