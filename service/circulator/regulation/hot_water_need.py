"""The need for hot water, 3CL-DPE 2021 §11.1."""

from circulator.core import Working
from circulator.regulation.rule_sets.rule_set import RuleSet

_CONSTANTS = ("daily_hot_water", "hot_water_temperature", "adults_counted_in_full", "further_adults_share")
USES = (*_CONSTANTS, "occupancy", "hot_water_days", "tefs")


def adults(sh_m2: float, dwellings: float, kind: str, rules: RuleSet, working: Working) -> float:
    """Nadeq, from Nmax, the occupants of the average dwelling."""
    row, in_full = rules.tables["occupancy"].rows[kind], rules.values["adults_counted_in_full"]
    area = sh_m2 / dwellings
    if area < row["from_m2"]:
        occupants = 1.0
    elif area < row["to_m2"]:
        occupants = in_full - row["slope"] * (row["to_m2"] - area)
    else:
        occupants = row["per_m2"] * area
    working.step("occupancy", "Nmax = table of occupancy, at Sh / Nblgt", occupants, "1", Sh=sh_m2, Nblgt=dwellings)
    working.branch("row {}", kind)
    counted = (
        occupants if occupants < in_full else in_full + rules.values["further_adults_share"] * (occupants - in_full)
    )
    equation = (
        "Nadeq = Nblgt · min(Nmax, {adults_counted_in_full} "
        "+ {further_adults_share} · (Nmax − {adults_counted_in_full}))"
    )
    return working.step("adults_counted_in_full", equation, dwellings * counted, "1", Nblgt=dwellings, Nmax=occupants)


def kelvin_days(place: tuple[str, str], rules: RuleSet) -> list[float]:
    """(40 − Tefs) · nj for each month, which the need is in proportion to."""
    hot, days = rules.values["hot_water_temperature"], rules.tables["hot_water_days"].rows["occupied"]
    return [
        (hot - cold) * count for cold, count in zip(rules.tables["tefs"].rows[place[0]][place[1]], days, strict=True)
    ]


def yearly_need(nadeq: float, place: tuple[str, str], rules: RuleSet, working: Working) -> float:
    """Becs = Σ 1.163 · Nadeq · 56 · (40 − Tefs) · nj / 1000, in kWh."""
    values = rules.values
    need = values["water_heat_capacity"] * nadeq * values["daily_hot_water"] * sum(kelvin_days(place, rules)) / 1000
    equation = (
        "Becs = Σ {water_heat_capacity} · Nadeq · {daily_hot_water} · ({hot_water_temperature} − Tefs) · nj / 1000"
    )
    months = {
        "Tefs": rules.tables["tefs"].rows[place[0]][place[1]],
        "nj": rules.tables["hot_water_days"].rows["occupied"],
    }
    return working.step(
        "daily_hot_water", equation, need, "kWh", Nadeq=nadeq, **months, zone=place[0], altitude_class=place[1]
    )
