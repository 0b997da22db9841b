"""Sizes a new installation: its flow, its head by one of three methods, and the expansion of its water."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Fault,
    Input,
    Working,
    at_least_one,
    at_most_one,
    exactly_one,
    needs,
    say,
    together,
)
from circulator.core.units import LOSS, LOSS_PER_METRE
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import Fluid
from circulator.engineering.hydraulics import SupplyTemperature, ThermalPower
from circulator.engineering.sizing import rules_of_thumb
from circulator.engineering.sizing.expansion import Expansion, expansion_l, precharge_bar, vessel_l
from circulator.engineering.sizing.rules_of_thumb import (
    RADIATOR_CIRCUITS,
    Circuit,
    DesignPoint,
    HeatPump,
    TemperatureSpread,
    design_point,
)
from circulator.engineering.water import COLDEST_WATER_C, ROUNDED_KPA_PER_M

_HEAD_METHODS = ("head_by_factor", "head_by_items", "head_by_ratio")


class _Valves(NamedTuple):
    thermostatic: bool
    mixing: bool


_ZF = {
    # These two are as the guide rounds them.
    _Valves(thermostatic=True, mixing=False): 2.2,
    _Valves(thermostatic=True, mixing=True): 2.6,
    _Valves(thermostatic=False, mixing=False): 1.3,
    _Valves(thermostatic=False, mixing=True): 1.56,
}

_Pipe = Annotated[float, Bounds(1, 20_000), "The longest circuit, out and back."]
_Side = Annotated[float, Bounds(0.1, 3000)]
_Loss = Annotated[float, Bounds(0, 1000), LOSS, "From the data sheet, at the design flow."]


class HeadByFactor(Input):
    """Wilo: H = R · L · ZF. Give the pipe's length, or the building's three dimensions."""

    pipe_loss_pa_per_m: Annotated[
        float, Bounds(1, 2000), LOSS_PER_METRE, "R: from 50 in old, wide pipes to 150 in new ones."
    ]
    pipe_length_m: _Pipe | None = None
    length_m: _Side | None = None
    width_m: _Side | None = None
    height_m: _Side | None = None
    mixing_valve: Annotated[bool, "Multiplies ZF by 1.2."] = False
    thermostatic_valves: Annotated[bool, "They multiply ZF, which is 1.3 for the fittings, by 1.7."] = True

    def _length_from_the_sides_m(self) -> float | None:
        if not (self.length_m and self.width_m and self.height_m):
            return None
        return 2 * (self.length_m + self.width_m + self.height_m)

    _checks = Checks(
        derivations={"pipe_length_m": Derivation(_length_from_the_sides_m)},
        presence=[exactly_one("pipe_length_m", "length_m"), together("length_m", "width_m", "height_m")],
    )


class HeadByItems(Input):
    """OFEN: the sum of the losses."""

    pipe_length_m: _Pipe
    thermostatic_valve: bool = False
    control_valve: bool = False
    heat_meter_kpa: _Loss = 0.0
    boiler_kpa: _Loss = 0.0
    circuit: Circuit = "radiators"


class HeadByRatio(Input):
    """Course: a loss for each metre of pipe, fittings included, in a small new installation."""

    pipe_length_m: _Pipe
    loss_mm_per_m: Annotated[float, Bounds(1, 100), "Millimetres of water: 15 to 20."] = 20.0


class NewInstallation(Input):
    """Each part is computed when it is given: the flow, one method for the head, the expansion."""

    thermal_power_kw: ThermalPower | None = None
    delta_t_k: Annotated[TemperatureSpread | None, "Supply minus return."] = None
    supply_temperature_c: Annotated[
        SupplyTemperature | None, "Gives OFEN's ΔT of 10, 15 or 20 K, or a heat pump's 5, 8 or 10 K."
    ] = None
    circuit: Annotated[Circuit | None, "The heads are rules for radiators, and warn on another circuit."] = None
    heat_pump: HeatPump = None
    fluid: Annotated[Fluid | None, "For glycol. The guides' water when left out."] = None
    head_by_factor: HeadByFactor | None = None
    head_by_items: HeadByItems | None = None
    head_by_ratio: HeadByRatio | None = None
    expansion: Expansion | None = None

    def _drop_from_the_supply_k(self) -> float | None:
        if not self.supply_temperature_c:
            return None
        return rules_of_thumb.design_drop_k(self.supply_temperature_c, self.heat_pump, guide_working(explain=False))

    def _check_fluid(self) -> Iterator[Fault]:
        for field in ("fill_temperature_c", "top_temperature_c"):
            temperature = getattr(self.expansion, field, None)
            if temperature is None:
                continue
            if temperature < COLDEST_WATER_C and not (self.fluid and self.fluid.has_glycol):
                detail = say("Must be at least 1 °C for water. For a glycol, give the fluid.")
                yield Fault(f"/expansion/{field}", "out_of_range", detail)
            elif self.fluid:
                yield from self.fluid.faults_at(temperature, f"/expansion/{field}")

    _checks = Checks(
        derivations={"delta_t_k": Derivation(_drop_from_the_supply_k)},
        presence=[
            at_least_one("thermal_power_kw", *_HEAD_METHODS, "expansion"),
            needs("thermal_power_kw", "delta_t_k", "supply_temperature_c"),
            needs("delta_t_k", "thermal_power_kw"),
            needs("supply_temperature_c", "thermal_power_kw"),
            at_most_one("delta_t_k", "supply_temperature_c"),
            at_most_one(*_HEAD_METHODS),
        ],
        conflicts=[_check_fluid],
    )


class NewSizing(DesignPoint, Advice, total=False):
    thermal_power_kw: float
    flow_m3_per_h: float
    head_m: float
    head_kpa: Annotated[float, "At the guides' 10 kPa for each metre."]
    expansion_l: float
    precharge_bar: Annotated[float, "The one that was given, or else the one that static_height_m calls for."]
    vessel_l: Annotated[float, "With a precharge and a safety valve: the least volume of the expansion vessel."]


def size_new(installation: NewInstallation, *, explain: bool = False) -> NewSizing:
    working = guide_working(explain)
    answer = NewSizing()
    if power := installation.thermal_power_kw:
        answer["thermal_power_kw"] = power
        answer["flow_m3_per_h"] = _flow(power, installation, working)
    if head := _head_m(installation, working):
        answer["head_m"] = head
        answer["head_kpa"] = head * ROUNDED_KPA_PER_M
        _warn_of_the_head(installation, working)
    if power and head:
        point = design_point(answer["flow_m3_per_h"], head)
        answer["duty_point"] = point["duty_point"]
        answer["system"] = point["system"]
    if expansion := installation.expansion:
        _add_the_vessel(answer, expansion, installation, working)
    return finish_advice(answer, working)


def _add_the_vessel(answer: NewSizing, expansion: Expansion, installation: NewInstallation, working: Working) -> None:
    growth = expansion_l(expansion, installation.fluid, working)
    answer["expansion_l"] = growth
    building_height = installation.head_by_factor.height_m if installation.head_by_factor else None
    precharge = precharge_bar(expansion, building_height, working)
    if precharge is None:
        return
    answer["precharge_bar"] = precharge
    if expansion.safety_valve_bar:
        vessel = vessel_l(growth, precharge, expansion.safety_valve_bar, working)
        if vessel is not None:
            answer["vessel_l"] = vessel


def _flow(power: float, installation: NewInstallation, working: Working) -> float:
    drop = installation.delta_t_k
    if supply := installation.supply_temperature_c:
        drop = rules_of_thumb.design_drop_k(supply, installation.heat_pump, working)
        rules_of_thumb.warn_if_it_may_be_a_heat_pump(power, supply, installation.heat_pump, working)
    assert drop
    rules_of_thumb.warn_of_a_wide_drop(drop, working)
    working.cite(Guide.WILO, Guide.COURSE)
    return rules_of_thumb.flow_at(power, drop, installation.fluid, working)


def _is_for_radiators(installation: NewInstallation) -> bool:
    circuits = installation.circuit, installation.head_by_items and installation.head_by_items.circuit
    return all(circuit in RADIATOR_CIRCUITS for circuit in circuits if circuit)


def _warn_of_the_head(installation: NewInstallation, working: Working) -> None:
    is_unsaid = not installation.circuit and installation.heat_pump is None
    may_be_a_floor = is_unsaid and installation.delta_t_k is not None and installation.delta_t_k < 10
    if may_be_a_floor or not _is_for_radiators(installation):
        detail = say(
            "This head is a rule for radiator pipework. A floor's loops lose far more: use /v1/sizing/network."
        )
        working.warn("radiators_only", detail)
    rules_of_thumb.warn_of_what_the_head_leaves_out(installation.heat_pump, installation.fluid, working)


def _head_m(installation: NewInstallation, working: Working) -> float | None:
    if installation.head_by_factor:
        return _by_factor(installation.head_by_factor, working)
    if installation.head_by_items:
        return _by_items(installation.head_by_items, _is_for_radiators(installation), working)
    return _by_ratio(installation.head_by_ratio, working) if installation.head_by_ratio else None


def _by_factor(given: HeadByFactor, working: Working) -> float:
    loss = given.pipe_loss_pa_per_m
    length = given.pipe_length_m
    factor = _ZF[_Valves(given.thermostatic_valves, given.mixing_valve)]
    if length is None:
        sides = {"length": given.length_m or 0, "width": given.width_m or 0, "height": given.height_m or 0}
        length = working.step(
            Guide.WILO, Equation("L = 2 · (length + width + height)"), 2 * sum(sides.values()), "m", **sides
        )
    if not 50 <= loss <= 150:
        working.warn("outside_guide_range", say("pipe_loss_pa_per_m is outside the guide's 50 to 150 Pa/m."))
    head = loss * length * factor / 10_000
    return working.step(Guide.WILO, Equation("H = R · L · ZF / 10000"), head, "m", R=loss, L=length, ZF=factor)


def _by_items(given: HeadByItems, for_radiators: bool, working: Working) -> float:
    losses = {
        "pipe": 0.05 * given.pipe_length_m,
        "thermostatic_valve": 2.0 * given.thermostatic_valve,
        "control_valve": 3.0 * given.control_valve,
        "heat_meter": given.heat_meter_kpa,
        "boiler": given.boiler_kpa,
    }
    equation = Equation("H = 0.05 kPa/m of pipe + valves + heat meter + boiler")
    total = working.step(Guide.OFEN, equation, sum(losses.values()), "kPa", **losses)
    if for_radiators and given.circuit == "radiators" and round(total, 9) > 10:
        detail = say(
            "An ordinary radiator group should need 10 kPa at most. Check the sum, or widen pipes and fittings."
        )
        working.warn("check_the_design", detail)
    return total / ROUNDED_KPA_PER_M


def _by_ratio(given: HeadByRatio, working: Working) -> float:
    ratio = given.loss_mm_per_m
    length = given.pipe_length_m
    if not 15 <= ratio <= 20:
        working.warn("outside_guide_range", say("loss_mm_per_m is outside the course's 15 to 20 mm/m."))
    return working.step(
        Guide.COURSE, Equation("H = ratio · L / 1000"), ratio * length / 1000, "m", ratio=ratio, L=length
    )
