"""How much an installation's water grows as it warms, and the vessel that takes that up (Wilo)."""

from collections.abc import Iterator
from typing import Annotated

from circulator.core import Bounds, Checks, Derivation, Equation, Fault, Input, Working, exactly_one, needs, say
from circulator.engineering import water
from circulator.engineering.advice import Guide
from circulator.engineering.fluid import Fluid
from circulator.engineering.water import ATMOSPHERE_KPA, COLDEST_WATER_C, KPA_PER_BAR, Density

# Wilo fills to this much above the precharge.
_RESERVE_BAR = 0.5
# The guide gives no margin, so this one is ours.
_UNDER_THE_VALVE = 0.9
_M_PER_BAR = 10.2
_BOILING_C = 100
# The trade keeps this much pressure at the highest point, and we advise no precharge under the second.
_AT_THE_TOP_BAR = 0.3
_LEAST_PRECHARGE_BAR = 1.0
# No gauge shows a finer difference.
_FINEST_BAR = 0.01
# A vessel of more than so many times the expansion is mostly of no use.
_LARGEST_SENSIBLE_RATIO = 10
_USUAL_VALVES_BAR = (3, 4, 6, 7, 10, 16, 25, 40, 100)

_Temperature = Annotated[float, Bounds(-60, 150)]


def _same_density(one: float, other: float) -> bool:
    """Compare two densities finely, since the usual tenth of a per cent would be a good part of the expansion."""
    return abs(one - other) < 0.1


def _density_of_water(temperature_c: float | None) -> float | None:
    is_liquid = temperature_c is not None and temperature_c >= COLDEST_WATER_C
    return water.density_kg_per_m3(temperature_c or 0) if is_liquid else None


class Expansion(Input):
    """Give each state as a temperature, or as a density."""

    volume_l: Annotated[float, Bounds(0.001, 1e8), "The content when filled."]
    fill_temperature_c: Annotated[_Temperature | None, "The lowest. Under 1 °C, the fluid must have a glycol."] = None
    top_temperature_c: Annotated[_Temperature | None, "Above 100 °C, the precharge holds the vapour down too."] = None
    fill_density_kg_per_m3: Density | None = None
    top_density_kg_per_m3: Density | None = None
    static_height_m: Annotated[float | None, Bounds(0, 500), "From the vessel up to the highest water."] = None
    precharge_bar: Annotated[
        float | None, Bounds(0, 50), "The gauge pressure of the vessel's gas. When left out, static_height_m gives it."
    ] = None
    safety_valve_bar: Annotated[float | None, Bounds(0.5, 100), "The gauge pressure at which it opens."] = None

    def _density_when_filled(self) -> float | None:
        return _density_of_water(self.fill_temperature_c)

    def _density_at_the_top(self) -> float | None:
        return _density_of_water(self.top_temperature_c)

    def _check_growth(self) -> Iterator[Fault]:
        if self.fill_temperature_c is not None and self.top_temperature_c is not None:
            if self.top_temperature_c < self.fill_temperature_c:
                yield Fault("/top_temperature_c", "out_of_range", say("Must be at least fill_temperature_c."))
            return
        fill_density = self.fill_density_kg_per_m3 or self._density_when_filled()
        top_density = self.top_density_kg_per_m3 or self._density_at_the_top()
        if fill_density and top_density and top_density > fill_density:
            yield Fault("", "conflict", say("The liquid must be no denser at the top temperature than when filled."))

    def _check_safety_valve(self) -> Iterator[Fault]:
        if self.precharge_bar is None or not self.safety_valve_bar:
            return
        if not _leaves_room(self.precharge_bar, self.safety_valve_bar):
            detail = say(
                "90 % of it must be above the pressure when filled, {:g} bar.", self.precharge_bar + _RESERVE_BAR
            )
            yield Fault("/safety_valve_bar", "out_of_range", detail)

    _checks = Checks(
        derivations={
            "fill_density_kg_per_m3": Derivation(_density_when_filled, matches=_same_density),
            "top_density_kg_per_m3": Derivation(_density_at_the_top, matches=_same_density),
        },
        presence=[
            exactly_one("fill_temperature_c", "fill_density_kg_per_m3"),
            exactly_one("top_temperature_c", "top_density_kg_per_m3"),
            needs("precharge_bar", "safety_valve_bar"),
            needs("safety_valve_bar", "precharge_bar", "static_height_m"),
        ],
        conflicts=[_check_growth, _check_safety_valve],
    )

    def densities(self, fluid: Fluid | None = None) -> tuple[float, float]:
        density_at = fluid.density_at if fluid else water.density_kg_per_m3
        return (
            self.fill_density_kg_per_m3 or density_at(self.fill_temperature_c or 0),
            self.top_density_kg_per_m3 or density_at(self.top_temperature_c or 0),
        )


def expansion_l(given: Expansion, fluid: Fluid | None, working: Working) -> float:
    fill, top = given.densities(fluid)
    if given.fill_temperature_c is not None or given.top_temperature_c is not None:
        working.cite(Guide.MELINDER if fluid and fluid.has_glycol else Guide.IAPWS)
    growth = given.volume_l * (fill / top - 1)
    return working.step(
        Guide.WILO, Equation("ΔV = V · (ρ fill / ρ top − 1)"), growth, "l", V=given.volume_l, ρ_fill=fill, ρ_top=top
    )


def precharge_bar(given: Expansion, building_height_m: float | None, working: Working) -> float | None:
    """Return the precharge that is given, or else the one that the static height calls for.

    Without a static height, a given one is checked against the building's height.
    """
    vapour = _vapour_bar(given)
    if given.precharge_bar is not None:
        height = building_height_m if given.static_height_m is None else given.static_height_m
        is_checked = height is not None or vapour > 0
        if is_checked and given.precharge_bar < _holding_bar(height or 0) + vapour - _FINEST_BAR:
            _warn_of_a_low_precharge(given, height, working)
        return given.precharge_bar
    if given.static_height_m is None:
        return None
    advised = max(_LEAST_PRECHARGE_BAR, _holding_bar(given.static_height_m) + vapour)
    equation = Equation("precharge = max(1, static height / 10.2 + 0.3 + vapour pressure beyond the atmosphere's)")
    return working.step(Guide.WILO, equation, advised, "bar", static_height=given.static_height_m, vapour=vapour)


def _holding_bar(height_m: float) -> float:
    return height_m / _M_PER_BAR + _AT_THE_TOP_BAR


def _vapour_bar(given: Expansion) -> float:
    """Return the gauge pressure that keeps the water from boiling at its top temperature."""
    top = given.top_temperature_c
    if top is None or top <= _BOILING_C:
        return 0.0
    return (water.vapour_pressure_kpa(top) - ATMOSPHERE_KPA) / KPA_PER_BAR


def _warn_of_a_low_precharge(given: Expansion, height_m: float | None, working: Working) -> None:
    vapour = _vapour_bar(given)
    needed = _holding_bar(height_m or 0) + vapour
    sentences = [
        say(
            "A height of {:g} m needs a precharge of {:.2f} bar. With less, the top may draw in air, and the vessel "
            "is too small.",
            height_m or 0,
            needed,
        )
    ]
    if vapour:
        sentences.append(say("Of that, {:.2f} bar keeps the water from boiling.", vapour))
    if given.safety_valve_bar and not _is_sensible(needed, given.safety_valve_bar):
        sentences.append(say("A safety valve of {:g} bar is then too low.", given.safety_valve_bar))
    if given.static_height_m is None and height_m is not None:
        sentences.append(say("That height is the building's. Give static_height_m if the vessel stands higher up."))
    working.warn("precharge_too_low", " ".join(sentences))


def vessel_l(growth_l: float, precharge: float, safety_valve: float, working: Working) -> float | None:
    """Return the least volume of the vessel, or None if the valve would open before it took any water."""
    growth = max(0.0, growth_l)
    if not _is_sensible(precharge, safety_valve):
        _warn_of_a_low_valve(growth, precharge, safety_valve, working)
    if not _leaves_room(precharge, safety_valve):
        return None
    empty, filled, hot = _absolute_pressures(precharge, safety_valve)
    volume = growth * _vessel_over_growth(precharge, safety_valve)
    equation = Equation("vessel = ΔV · p1 · p2 / (p0 · (p2 − p1))")
    return working.step(Guide.WILO, equation, volume, "l", ΔV=growth_l, p0=empty, p1=filled, p2=hot)


def _absolute_pressures(precharge: float, safety_valve: float) -> list[float]:
    """Return the vessel's pressures in bar: when it is empty, when the installation is filled, and when it is hot."""
    gauges = precharge, precharge + _RESERVE_BAR, _UNDER_THE_VALVE * safety_valve
    return [gauge + ATMOSPHERE_KPA / KPA_PER_BAR for gauge in gauges]


def _vessel_over_growth(precharge: float, safety_valve: float) -> float:
    """Apply Boyle's law."""
    empty, filled, hot = _absolute_pressures(precharge, safety_valve)
    return filled * hot / (empty * (hot - filled))


def _leaves_room(precharge: float, safety_valve: float) -> bool:
    return _UNDER_THE_VALVE * safety_valve >= precharge + _RESERVE_BAR + _FINEST_BAR


def _is_sensible(precharge: float, safety_valve: float) -> bool:
    return (
        _leaves_room(precharge, safety_valve)
        and _vessel_over_growth(precharge, safety_valve) <= _LARGEST_SENSIBLE_RATIO
    )


def _warn_of_a_low_valve(growth_l: float, precharge: float, safety_valve: float, working: Working) -> None:
    figures = safety_valve, precharge + _RESERVE_BAR
    if _leaves_room(precharge, safety_valve):
        detail = say(
            "A safety valve of {:g} bar is so near the fill pressure, {:.3g} bar, that the vessel is huge.", *figures
        )
    else:
        detail = say(
            "A safety valve of {:g} bar is too low for the fill pressure, {:.3g} bar. No vessel will do.", *figures
        )
    higher = next(valve for valve in _USUAL_VALVES_BAR if _is_sensible(precharge, valve))
    smaller = growth_l * _vessel_over_growth(precharge, higher)
    advice = say("If the installation can take a valve of {} bar, a vessel of {:.0f} l is enough.", higher, smaller)
    working.warn("safety_valve_too_low", f"{detail} {advice}")
