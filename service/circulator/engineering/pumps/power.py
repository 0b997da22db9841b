"""Hydraulic, shaft and electrical power of a pump or a fan, and the efficiencies between them."""

from typing import Annotated, Required

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Fault,
    ImpossibleInputError,
    Input,
    Working,
    at_most_one,
    exactly_one,
    needs,
    say,
)
from circulator.engineering import water
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import DutyPoint, Efficiency, Power


class Fan(Input):
    flow_m3_per_s: Annotated[float, Bounds(0.0001, 10_000)]
    pressure_pa: Annotated[float, Bounds(0.1, 100_000), "The total pressure rise."]


class PowerQuestion(Input):
    """Give a duty point or a fan. Then give efficiencies to get powers, or a measured power to get the efficiency."""

    duty_point: DutyPoint | None = None
    fan: Fan | None = None
    density_kg_per_m3: Annotated[water.Density | None, "1000 when left out."] = None
    water_temperature_c: Annotated[water.WaterTemperature | None, "Gives the density."] = None
    pump_efficiency: Annotated[Efficiency | None, "Hydraulic over shaft power, for a fan too."] = None
    motor_efficiency: Annotated[Efficiency | None, "Shaft over electrical power."] = None
    efficiency: Annotated[Efficiency | None, "Hydraulic over electrical power."] = None
    power_w: Annotated[Power | None, "The measured electrical power."] = None

    def _density_from_the_temperature(self) -> float | None:
        return water.density_kg_per_m3(self.water_temperature_c) if self.water_temperature_c else None

    def _efficiency_of_pump_and_motor(self) -> float | None:
        return self.pump_efficiency * self.motor_efficiency if self.pump_efficiency and self.motor_efficiency else None

    def _power_from_the_efficiency_w(self) -> float | None:
        efficiency = self.efficiency or self._efficiency_of_pump_and_motor()
        if not efficiency or not (self.duty_point or self.fan):
            return None
        return _hydraulic(self, guide_working(explain=False))["hydraulic_power_w"] / efficiency

    _checks = Checks(
        derivations={
            "power_w": Derivation(_power_from_the_efficiency_w),
            "efficiency": Derivation(_efficiency_of_pump_and_motor),
            "density_kg_per_m3": Derivation(_density_from_the_temperature),
        },
        presence=[
            exactly_one("duty_point", "fan"),
            at_most_one("density_kg_per_m3", "water_temperature_c"),
            needs("density_kg_per_m3", "duty_point"),
            needs("water_temperature_c", "duty_point"),
            at_most_one("efficiency", "power_w", "pump_efficiency"),
            needs("motor_efficiency", "pump_efficiency", "efficiency", "power_w"),
        ],
    )


class Powers(Advice, total=False):
    hydraulic_power_w: Required[float]
    density_kg_per_m3: float
    shaft_power_w: float
    power_w: Annotated[float, "The electrical power."]
    pump_efficiency: float
    efficiency: float


def pump_power(given: PowerQuestion, *, explain: bool = False) -> Powers:
    working = guide_working(explain)
    working.cite(Guide.WALLONIE, Guide.WILO)
    answer = _hydraulic(given, working)
    hydraulic = answer["hydraulic_power_w"]
    motor = given.motor_efficiency
    electrical = given.power_w

    def divided(equation: Equation, power: float, efficiency: float) -> float:
        return working.step(Guide.WALLONIE, equation, power / efficiency, "W", power=power, efficiency=efficiency)

    def efficiency_of(equation: Equation, drawn: float, pointer: str) -> float:
        if round(hydraulic / drawn, 12) > 1:
            detail = say(
                "This leaves {:.4g} W for a hydraulic power of {:.4g} W: an efficiency above 1.", drawn, hydraulic
            )
            raise ImpossibleInputError(Fault(pointer, "efficiency_above_one", detail))
        return working.step(Guide.WILO, equation, hydraulic / drawn, "1", Ph=hydraulic, power=drawn)

    if given.pump_efficiency:
        answer["pump_efficiency"] = given.pump_efficiency
        equation = Equation("shaft power = Ph / pump efficiency")
        answer["shaft_power_w"] = divided(equation, hydraulic, given.pump_efficiency)
        if motor:
            equation = Equation("power = shaft power / motor efficiency")
            electrical = divided(equation, answer["shaft_power_w"], motor)
    elif given.efficiency:
        equation = Equation("power = Ph / efficiency")
        electrical = divided(equation, hydraulic, given.efficiency)
    if electrical:
        answer["power_w"] = electrical
        equation = Equation("efficiency = Ph / power")
        answer["efficiency"] = given.efficiency or efficiency_of(equation, electrical, "/power_w")
        if motor and not given.pump_efficiency:
            equation = Equation("shaft power = power · motor efficiency")
            shaft = working.step(Guide.WALLONIE, equation, electrical * motor, "W", power=electrical, efficiency=motor)
            answer["shaft_power_w"] = shaft
            equation = Equation("pump efficiency = Ph / shaft power")
            answer["pump_efficiency"] = efficiency_of(equation, shaft, "/motor_efficiency")
    return finish_advice(answer, working)


def _hydraulic(given: PowerQuestion, working: Working) -> Powers:
    if fan := given.fan:
        power = fan.flow_m3_per_s * fan.pressure_pa
        return Powers(hydraulic_power_w=working.step(Guide.WALLONIE, Equation("Ph = Δp · Q"), power, "W", **vars(fan)))
    point = given.duty_point
    density = given.density_kg_per_m3 or water.COLD_WATER_KG_PER_M3
    assert point
    if temperature := given.water_temperature_c:
        density = working.step(
            Guide.IAPWS, Equation("ρ = ρ(T)"), water.density_kg_per_m3(temperature), "kg/m³", T=temperature
        )
    power = water.hydraulic_power_w(point.flow_m3_per_h, point.head_m, density)
    inputs = {"ρ": density, "g": water.GRAVITY_M_PER_S2, "H": point.head_m, "Q": point.flow_m3_per_h}
    working.step(Guide.WALLONIE, Equation("Ph = ρ · g · H · Q / 3600"), power, "W", **inputs)
    return Powers(hydraulic_power_w=power, density_kg_per_m3=density)
