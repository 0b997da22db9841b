"""What a kWh of an auxiliary's electricity counts for."""

from circulator.core import Equation, Working
from circulator.regulation.rule_sets.rule_set import RuleSet


def primary_energy_and_co2(symbol: str, kwh: float, rules: RuleSet, working: Working) -> tuple[float, float]:
    primary = kwh * rules.values["primary_energy_factor"]
    co2 = kwh * rules.values["co2_factor"]
    if working.explains:
        inputs = {symbol: kwh}
        equation = Equation("primary_energy = {primary_energy_factor} · " + symbol)
        working.step("primary_energy_factor", equation, primary, "kWh", **inputs)
        working.step("co2_factor", Equation("CO2 = {co2_factor} · " + symbol), co2, "kg", **inputs)
    return primary, co2
