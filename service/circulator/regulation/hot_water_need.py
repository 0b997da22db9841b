"""The need for hot water, 3CL-DPE 2021 §11.1."""

from collections.abc import Sequence

from circulator.core import Equation, Working, refuse, say
from circulator.regulation.rule_sets.rule_set import RuleSet

_CONSTANTS = ("daily_hot_water", "hot_water_temperature", "adults_counted_in_full", "further_adults_share")
USES = (*_CONSTANTS, "occupancy", "hot_water_days", "tefs")


def adults(sh_m2: float, dwellings: float, kind: str, rules: RuleSet, working: Working) -> float:
    """Return Nadeq, the number of equivalent adults, from Nmax, the occupants of the average dwelling."""
    row = rules.tables["occupancy"].rows[kind]
    in_full = rules.values["adults_counted_in_full"]
    area = sh_m2 / dwellings
    if area < row["from_m2"]:
        occupants = 1.0
    elif area < row["to_m2"]:
        occupants = in_full - row["slope"] * (row["to_m2"] - area)
    else:
        occupants = row["per_m2"] * area
    if occupants <= 0:
        detail = say(
            "In the rule set {}, the table occupancy gives {:.3g} occupants for a dwelling of {:.4g} m². "
            "Its file must be corrected.",
            rules.id,
            occupants,
            area,
        )
        refuse("not_in_rule_set", detail)
    working.step(
        "occupancy", Equation("Nmax = table of occupancy, at Sh / Nblgt"), occupants, "1", Sh=sh_m2, Nblgt=dwellings
    )
    working.branch("row {}", kind)
    further_occupants = max(0.0, occupants - in_full)
    counted = min(occupants, in_full) + rules.values["further_adults_share"] * further_occupants
    equation = Equation(
        "Nadeq = Nblgt · min(Nmax, {adults_counted_in_full} "
        "+ {further_adults_share} · (Nmax − {adults_counted_in_full}))"
    )
    return working.step("adults_counted_in_full", equation, dwellings * counted, "1", Nblgt=dwellings, Nmax=occupants)


def days_of_use(rules: RuleSet) -> Sequence[float]:
    """Return nj, the days on which hot water is drawn in each month."""
    days: Sequence[float] = rules.tables["hot_water_days"].rows["occupied"]
    return days


def _cold_water_c(place: tuple[str, str], rules: RuleSet) -> Sequence[float]:
    """Return Tefs for each month."""
    zone, altitude = place
    temperatures: Sequence[float] = rules.tables["tefs"].rows[zone][altitude]
    return temperatures


def _kelvin_days(place: tuple[str, str], rules: RuleSet) -> list[float]:
    """Return (40 − Tefs) · nj for each month, which the need is in proportion to."""
    hot = rules.values["hot_water_temperature"]
    months = zip(_cold_water_c(place, rules), days_of_use(rules), strict=True)
    return [(hot - cold) * days for cold, days in months]


def yearly_need(nadeq: float, place: tuple[str, str], rules: RuleSet, working: Working) -> float:
    """Becs = Σ 1.163 · Nadeq · 56 · (40 − Tefs) · nj / 1000, in kWh."""
    values = rules.values
    need = values["water_heat_capacity"] * nadeq * values["daily_hot_water"] * sum(_kelvin_days(place, rules)) / 1000
    equation = Equation(
        "Becs = Σ {water_heat_capacity} · Nadeq · {daily_hot_water} · ({hot_water_temperature} − Tefs) · nj / 1000"
    )
    zone, altitude = place
    inputs = {"Nadeq": nadeq, "Tefs": _cold_water_c(place, rules), "nj": days_of_use(rules)}
    return working.step("daily_hot_water", equation, need, "kWh", **inputs, zone=zone, altitude_class=altitude)


def by_month(yearly_kwh: float, place: tuple[str, str], rules: RuleSet) -> list[float]:
    """Spread a year's need over its months."""
    weights = _kelvin_days(place, rules)
    kwh_per_weight = yearly_kwh / sum(weights)
    return [kwh_per_weight * weight for weight in weights]
