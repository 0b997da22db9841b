"""Puts a calculation into words. It computes nothing: the values come from `calculation`."""

from typing import Any, NotRequired, TypedDict

from circulator.regulation.rule_set import RuleSet


class Step(TypedDict):
    symbol: str
    formula: str
    inputs: dict[str, Any]
    value: float | str
    unit: str
    section: str
    branch: NotRequired[str]


# Symbol: its formula, its unit, and the constant or table whose section it cites (or the section itself).
_SYMBOLS = {
    "zone": ("table of departments", "", "departments"),
    "altitude_class": ("thresholds at {middle_altitude_from:g} and {high_altitude_from:g} m", "", "high_altitude_from"),
    "Fcot": ("table of emitters", "1", "fcot"),
    "Lem": ("{lem_factor:.15g} · Fcot · (Niv_inst_ch + √(Sh / Niv_inst_ch))", "m", "lem_factor"),
    "ΔPem": ("table of emitters", "kPa", "delta_pem"),
    "ΔPemnom": ("{linear_pressure_loss:.15g} · Lem + ΔPem", "kPa", "linear_pressure_loss"),
    "Tbase": ("table of zones and altitudes", "°C", "tbase"),
    "Pnc": ("0.001 · GV · ({indoor_temperature:.15g} − Tbase)", "kW", "indoor_temperature"),
    "δθdim": ("table of distribution temperatures", "K", "delta_theta_dim"),
    "qvemnom": ("Pnc · rat / ({water_heat_capacity:.15g} · δθdim)", "m³/h", "water_heat_capacity"),
    "k": ("max(1, Sh / {area_per_circulator:.15g})", "1", "area_per_circulator"),
    "Pcircem": (
        "max({minimum_power:.15g}, {power_coefficient:.15g} · (ΔPemnom · qvemnom / k)^{power_exponent:.15g} · k)",
        "W",
        "power_coefficient",
    ),
    "Nref": ("sum of the monthly heating hours", "h", "nref"),
    "share": ("Sh_dwelling / Sh", "1", "§17.2.1.1"),
    "Caux_dist_ch": ("share · Pcircem · Nref / 1000", "kWh", "§15.2.2"),
    "primary_energy": ("{primary_energy_factor:.15g} · Caux_dist_ch", "kWh", "primary_energy_factor"),
    "CO2": ("{co2_factor:.15g} · Caux_dist_ch", "kg", "co2_factor"),
}


class Explanation:
    def __init__(self, rule_set: RuleSet) -> None:
        self._rule_set = rule_set
        self.steps: list[Step] = []

    def add(self, symbol: str, value: float | str, inputs: dict[str, Any], branch: str = "", section: str = "") -> None:
        formula, unit, reference = _SYMBOLS[symbol]
        source = self._rule_set.constants.get(reference) or self._rule_set.tables.get(reference)
        step = Step(
            symbol=symbol,
            formula=formula.format_map(self._rule_set.values) if inputs else "given",
            inputs=inputs,
            value=value,
            unit=unit,
            section=section or (source.section if source else reference),
        )
        if branch:
            step["branch"] = branch
        self.steps.append(step)

    def add_given(self, symbol: str, value: float) -> None:
        self.add(symbol, value, {}, "given by the caller")
