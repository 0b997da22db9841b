"""How high a pump may stand above its water before it cavitates."""

from typing import Annotated, Literal, Required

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
    needs,
    say,
)
from circulator.core.checks import same_value
from circulator.core.units import HEAD
from circulator.engineering import water
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import Npsh

_ATMOSPHERE_M = 10.33


def _absolute_kpa(gauge_pressure_bar: float) -> float:
    return water.ATMOSPHERE_KPA + water.KPA_PER_BAR * gauge_pressure_bar


def _same_pressure(one_bar: float, other_bar: float) -> bool:
    """Compare two gauge pressures as absolute ones, since either may be 0."""
    return same_value(_absolute_kpa(one_bar), _absolute_kpa(other_bar))


class Suction(Input):
    """With npsh_m alone, the rule for cold water in an open tank at sea level. With a temperature, the physics."""

    npsh_m: Annotated[Npsh, "The NPSH that the pump requires."]
    margin_m: Annotated[float, Bounds(0, 20), HEAD, "The guides ask for 0.5 to 1 m."] = 0.5
    water_temperature_c: water.WaterTemperature | None = None
    absolute_pressure_kpa: Annotated[float | None, Bounds(1, 10_000), "On the water. 101.325 when left out."] = None
    gauge_pressure_bar: Annotated[float | None, Bounds(-1, 100), "The same pressure, above 101.325 kPa."] = None
    suction_losses_m: Annotated[float, Bounds(0, 100), HEAD] = 0.0
    suction_lift_m: Annotated[
        float | None, Bounds(-500, 100), "The pump's height over the water; below 0 if under."
    ] = None

    def _gauge_pressure_from_the_absolute_bar(self) -> float | None:
        if not self.absolute_pressure_kpa:
            return None
        return (self.absolute_pressure_kpa - water.ATMOSPHERE_KPA) / water.KPA_PER_BAR

    _checks = Checks(
        derivations={"gauge_pressure_bar": Derivation(_gauge_pressure_from_the_absolute_bar, matches=_same_pressure)},
        presence=[
            at_most_one("absolute_pressure_kpa", "gauge_pressure_bar"),
            needs("absolute_pressure_kpa", "water_temperature_c"),
            needs("gauge_pressure_bar", "water_temperature_c"),
        ],
    )


class SuctionCheck(Advice, total=False):
    max_suction_lift_m: Required[
        Annotated[float, "Where cavitation starts. Below 0: the pump must be under the water."]
    ]
    safe_suction_lift_m: Required[Annotated[float, "Less the margin."]]
    vapour_pressure_kpa: float
    density_kg_per_m3: float
    npsh_available_m: Annotated[float, "When suction_lift_m is given."]
    verdict: Literal["ok", "within_margin", "cavitates"]


def check_suction(given: Suction, *, explain: bool = False) -> SuctionCheck:
    working = guide_working(explain)
    temperature = given.water_temperature_c
    working.cite(Guide.COURSE, Guide.WILO)
    if temperature:
        vapour = working.step(
            Guide.IAPWS, Equation("pv = pv(T)"), water.vapour_pressure_kpa(temperature), "kPa", T=temperature
        )
        density = working.step(
            Guide.IAPWS, Equation("ρ = ρ(T)"), water.density_kg_per_m3(temperature), "kg/m³", T=temperature
        )
        reserve = _pressure_head_m(given, vapour, density, working)
    else:
        reserve = working.step(Guide.COURSE, Equation("pressure head = the atmosphere"), _ATMOSPHERE_M, "m")
        detail = say("10.33 m holds for cold water at sea level. Give water_temperature_c otherwise.")
        working.warn("cold_water_rule", detail)
    inputs = {"pressure_head": reserve, "losses": given.suction_losses_m}
    usable = reserve - given.suction_losses_m
    equation = Equation("largest lift = pressure head − losses − NPSH")
    lift = working.step(Guide.COURSE, equation, usable - given.npsh_m, "m", NPSH=given.npsh_m, **inputs)
    equation = Equation("safe lift = largest lift − margin")
    safe = working.step(Guide.COURSE, equation, lift - given.margin_m, "m", largest_lift=lift, margin=given.margin_m)
    answer = SuctionCheck(max_suction_lift_m=lift, safe_suction_lift_m=safe)
    if temperature:
        answer["vapour_pressure_kpa"] = vapour
        answer["density_kg_per_m3"] = density
    if given.margin_m < 0.5:
        working.warn("outside_guide_range", say("margin_m is under the 0.5 m that the guides ask for."))
    if (height := given.suction_lift_m) is not None:
        equation = Equation("NPSH available = pressure head − losses − lift")
        answer["npsh_available_m"] = working.step(Guide.WILO, equation, usable - height, "m", lift=height, **inputs)
        if height <= round(safe, 9):
            answer["verdict"] = "ok"
        elif height <= round(lift, 9):
            answer["verdict"] = "within_margin"
        else:
            answer["verdict"] = "cavitates"
    return finish_advice(answer, working)


def _pressure_head_m(given: Suction, vapour: float, density: float, working: Working) -> float:
    pressure = given.absolute_pressure_kpa or _absolute_kpa(given.gauge_pressure_bar or 0)
    if pressure < vapour:
        detail = say(
            "Water boils at this temperature under {:.4g} kPa absolute, and the pressure is {:.4g}.", vapour, pressure
        )
        raise ImpossibleInputError(Fault("/water_temperature_c", "water_boils", detail))
    head = 1000 * (pressure - vapour) / (density * water.GRAVITY_M_PER_S2)
    return working.step(
        Guide.WILO, Equation("pressure head = (p − pv) / (ρ · g)"), head, "m", p=pressure, pv=vapour, ρ=density
    )
