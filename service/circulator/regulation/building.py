"""The building that the calculations take, and the range of each of its numbers."""

from typing import Literal, NamedTuple

from circulator.regulation.bounds import Bounds, positive
from circulator.regulation.rule_set import RuleSet

Quantity = Literal["lem", "delta_pemnom", "qv", "pcircem", "consumption"]


# A named tuple is as immutable as a frozen dataclass, and a batch builds one several times faster.
class Building(NamedTuple):
    """The fields of the API's building document, with the English names of emitters and temperatures."""

    sh_m2: float | None = None
    niv_inst_ch: int | None = None
    emitters: tuple[str, ...] | None = None
    distribution_temperature: str | tuple[str, ...] | None = None
    gv_w_per_k: float | None = None
    rat: float | None = None
    tbase_c: float | None = None
    zone: str | None = None
    department: str | None = None
    altitude_m: float | None = None
    altitude_class: str | None = None
    old_heavy_building: bool = False
    external_circulator: bool = True
    dwelling_sh_m2: float | None = None
    lem_m: float | None = None
    pnc_kw: float | None = None
    delta_pemnom_kpa: float | None = None
    qvemnom_m3_per_h: float | None = None


# Far above any real building, and low enough that nothing overflows. What one stage can
# answer, the next one admits.
RANGES = {
    "sh_m2": positive(1e7),
    "niv_inst_ch": Bounds(1, 200, whole=True),
    "gv_w_per_k": positive(1e8),
    "rat": positive(1),
    "tbase_c": Bounds(-60, 30),
    "altitude_m": Bounds(-100, 4810),
    "dwelling_sh_m2": positive(1e7),
    "lem_m": positive(1e5),
    "pnc_kw": positive(1e7),
    "delta_pemnom_kpa": positive(1e5),
    "qvemnom_m3_per_h": positive(1e7),
}


def locate(building: Building, rule_set: RuleSet) -> tuple[str, str] | None:
    """The climate zone and altitude class, if the building has a whole place."""
    zone = rule_set.zone_by_department[building.department] if building.department else building.zone
    altitude = building.altitude_class if building.altitude_m is None else rule_set.altitude_class(building.altitude_m)
    return (zone, altitude) if zone and altitude else None
