"""Tells from what can be read in a boiler room whether the pump there is too large."""

from collections.abc import Iterator
from typing import Annotated, Literal, NotRequired, TypedDict

from circulator.core import Bounds, Checks, Equation, Fault, Input, Working, at_least_one, needs, say, together
from circulator.core.units import FLOW
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import Fluid
from circulator.engineering.hydraulics import Flow, Power, Pump, SupplyTemperature, ThermalPower
from circulator.engineering.sizing.gauges import Gauges, GaugesCheck, flow_on_the_curve, read_gauges
from circulator.engineering.sizing.radiators import RadiatorOutput, Radiators, heat_ratio
from circulator.engineering.sizing.rules_of_thumb import (
    RADIATOR_CIRCUITS,
    WATER_KWH_PER_M3_K,
    Circuit,
    HeatPump,
    design_drop_k,
    expected_power_w,
    may_be_a_heat_pump,
)

_TOLERATED_POWER_RATIO = 1.5
# Wallonie calls 10 K plainly too little where 12.5 K is expected.
_TOLERATED_FLOW_RATIO = 12.5 / 10

_LOW_DESIGN_DROPS_K = 5, 10
_GUIDES_DESIGN_DAY_C = -10.0

_Drop = Annotated[float, Bounds(0.1, 100)]


class TemperatureDrop(Input):
    """Heating: give the outdoor temperature. Chilled water: give only the design drop."""

    delta_t_k: Annotated[_Drop, "Measured between supply and return."]
    outdoor_temperature_c: Annotated[float | None, Bounds(-30, 12)] = None
    design_delta_t_k: Annotated[
        _Drop | None,
        "A boiler's drop on the design day, or a heat pump's at full power. When left out, supply_temperature_c "
        "gives it. Without that, it is 20 K, or 5 to 10 K for a floor or a heat pump.",
    ] = None
    design_outdoor_temperature_c: Annotated[
        float | None,
        Bounds(-35, 10),
        "That of the design day, such as the tbase_c that qv gives. −10 °C when left out.",
    ] = None

    @property
    def design_day_c(self) -> float:
        return _GUIDES_DESIGN_DAY_C if self.design_outdoor_temperature_c is None else self.design_outdoor_temperature_c

    @property
    def is_alone(self) -> bool:
        """Whether nothing here tells what the drop should be."""
        return self.outdoor_temperature_c is None and self.design_delta_t_k is None


class VariableSpeed(Input):
    """The building's thermal_power_kw counts too, when it is given."""

    lowest_flow_m3_per_h: Annotated[float | None, Bounds(0, 100_000), FLOW] = None
    highest_flow_m3_per_h: Flow | None = None
    flat_curve_available: Annotated[bool, "A fixed-speed pump with a flat enough curve exists."] = True

    def _check_flows(self) -> Iterator[Fault]:
        if (self.lowest_flow_m3_per_h or 0) > (self.highest_flow_m3_per_h or 0):
            yield Fault("/lowest_flow_m3_per_h", "out_of_range", say("Must be at most highest_flow_m3_per_h."))

    _checks = Checks(presence=[together("lowest_flow_m3_per_h", "highest_flow_m3_per_h")], conflicts=[_check_flows])


class BoilerRoom(Input):
    """Each check runs when its inputs are given."""

    thermal_power_kw: Annotated[ThermalPower | None, "The real need, not the boiler's plate."] = None
    power_w: Annotated[Power | None, "What the pump draws as it is set."] = None
    lowest_speed_power_w: Power | None = None
    supply_temperature_c: Annotated[
        SupplyTemperature | None, "The design one, on the coldest day. It gives the design drop, as in sizing/existing."
    ] = None
    circuit: Circuit = "radiators"
    heat_pump: HeatPump = None
    fluid: Annotated[Fluid | None, "For glycol. The guides' water when left out."] = None
    temperature_drop: TemperatureDrop | None = None
    gauges: Gauges | None = None
    pump: Annotated[Pump | None, "Its curve as it is set, to read the flow from the gauges."] = None
    radiator_output: RadiatorOutput | None = None
    variable_speed: VariableSpeed | None = None

    def _check_powers(self) -> Iterator[Fault]:
        if self.power_w and self.lowest_speed_power_w and self.lowest_speed_power_w > self.power_w:
            yield Fault("/lowest_speed_power_w", "out_of_range", say("Must be at most power_w."))

    def _check_temperature_drop(self) -> Iterator[Fault]:
        """Refuse a drop with nothing to compare it with, unless a pump's curve or a heat pump makes use of it."""
        if self.temperature_drop and self.temperature_drop.is_alone and not (self.pump or self.heat_pump):
            detail = say("One of {} is required.", "outdoor_temperature_c, design_delta_t_k")
            yield Fault("/temperature_drop/outdoor_temperature_c", "required", detail)

    _checks = Checks(
        presence=[
            at_least_one("thermal_power_kw", "temperature_drop", "gauges", "radiator_output", "variable_speed"),
            needs("pump", "gauges"),
            needs("power_w", "thermal_power_kw"),
            needs("lowest_speed_power_w", "thermal_power_kw"),
        ],
        conflicts=[_check_powers, _check_temperature_drop],
    )


class PerMilleCheck(TypedDict, total=False):
    expected_power_w: float
    ratio_per_mille: Annotated[float, "power_w over the thermal power."]
    power_ratio: Annotated[float, "power_w over expected_power_w."]
    verdict: Annotated[
        Literal["ok", "oversized", "wrong_pump", "not_applicable"],
        "oversized: over 1.5 times the expected power. wrong_pump: at its lowest speed too.",
    ]


class TemperatureDropCheck(TypedDict):
    expected_delta_t_k: float
    flow_ratio: Annotated[float, "The flow over the flow that is needed."]
    power_ratio: Annotated[float, "The power over the power that is needed."]
    verdict: Literal["ok", "oversized", "low_flow"]


class RadiatorOutputCheck(TypedDict):
    heat_ratio: float


class VariableSpeedCheck(TypedDict):
    verdict: Literal["worthwhile", "borderline", "not_needed"]
    reasons: list[Literal["flow_varies", "no_flat_curve", "large_group"]]


class Audit(Advice):
    per_mille: NotRequired[PerMilleCheck]
    temperature_drop: NotRequired[TemperatureDropCheck]
    gauges: NotRequired[GaugesCheck]
    radiator_output: NotRequired[RadiatorOutputCheck]
    variable_speed: NotRequired[VariableSpeedCheck]


def audit_pump(room: BoilerRoom, *, explain: bool = False) -> Audit:
    working = guide_working(explain)
    answer = Audit()
    if room.thermal_power_kw:
        answer["per_mille"] = _per_mille(room.thermal_power_kw, room, working)
    if room.temperature_drop and (room.heat_pump or not room.temperature_drop.is_alone):
        answer["temperature_drop"] = _temperature_drop(room.temperature_drop, room, working)
    if room.gauges:
        answer["gauges"] = _gauges(room.gauges, room, working)
    if output := room.radiator_output:
        answer["radiator_output"] = {"heat_ratio": heat_ratio(output.flow_ratio, output, working)}
        if room.circuit not in RADIATOR_CIRCUITS and output.exponent == Radiators.exponent:
            detail = say("The heat is that of radiators. For a floor, give its temperatures and an exponent of 1.1.")
            working.warn("radiators_only", detail)
    if room.fluid and room.fluid.has_glycol:
        detail = say("These checks are for water. With glycol, a sound pump draws more and shows a higher head.")
        working.warn("water_rule", detail)
    if room.variable_speed:
        answer["variable_speed"] = _variable_speed(room.variable_speed, room.thermal_power_kw or 0, working)
    return finish_advice(answer, working)


def _per_mille(thermal_kw: float, room: BoilerRoom, working: Working) -> PerMilleCheck:
    check = PerMilleCheck()
    power = room.power_w
    working.cite(Guide.OFEN)
    if power:
        ratio = working.step(
            Guide.OFEN, Equation("ratio = Pel / Pth"), power / thermal_kw, "‰", Pel=power, Pth=thermal_kw
        )
        check["ratio_per_mille"] = ratio
    if room.circuit not in RADIATOR_CIRCUITS:
        working.warn("radiators_only", say("The per-mille rule holds for radiators only, so it gives no verdict here."))
        return {**check, "verdict": "not_applicable"}
    if room.heat_pump:
        detail = say("The per-mille rule holds for a boiler's flow only, so it gives no verdict here.")
        working.warn("boiler_rule", detail)
        return {**check, "verdict": "not_applicable"}
    expected = expected_power_w(thermal_kw, working)
    check["expected_power_w"] = expected
    tolerated = round(_TOLERATED_POWER_RATIO * expected, 9)
    if power:
        check["power_ratio"] = power / expected
        check["verdict"] = "oversized" if power > tolerated else "ok"
    if lowest := room.lowest_speed_power_w:
        check["verdict"] = "wrong_pump" if lowest > tolerated else check.get("verdict", "ok")
    return check


def _usual_design_drop_k(given: TemperatureDrop, outdoor: float | None, room: BoilerRoom, working: Working) -> float:
    if supply := room.supply_temperature_c:
        drop = design_drop_k(supply, room.heat_pump, working)
        if may_be_a_heat_pump(supply, room.heat_pump):
            detail = say("The design drop of {:g} K is a boiler's, and a heat pump has less.", drop)
            working.warn("boiler_rule", f"{detail} {say('Send heat_pump: true or false.')}")
        return drop
    if room.circuit == "floor" or room.heat_pump:
        lowest, highest = _LOW_DESIGN_DROPS_K
        at_design = given.delta_t_k if outdoor is None else given.delta_t_k / _share_of_the_design_drop(outdoor, given)
        nearest = min(max(at_design, lowest), highest)
        detail = say(
            "A floor or a heat pump is designed for 5 to 10 K. The nearest to the reading, {:.3g} K, is taken.", nearest
        )
        working.warn("design_drop_assumed", detail)
        return nearest
    if room.circuit == "other":
        working.warn("radiators_only", say("The design drop of 20 K is that of radiators. Give design_delta_t_k."))
    detail = say(
        "A design drop of 20 K is assumed, as for a supply above 60 °C. A cooler supply needs more flow, so give "
        "supply_temperature_c or design_delta_t_k."
    )
    working.warn("design_drop_assumed", detail)
    return 20.0


def _share_of_the_design_drop(outdoor_c: float, given: TemperatureDrop) -> float:
    """Wallonie's line has 20 K at −10 °C and 12.5 K at 0 °C. For another design day, its zero is kept."""
    return (12.5 - 0.75 * outdoor_c) / (12.5 - 0.75 * given.design_day_c)


def _drop_on_the_day_k(design_drop_k: float, outdoor: float, given: TemperatureDrop, working: Working) -> float:
    design_day = given.design_day_c
    if given.design_outdoor_temperature_c is None:
        detail = say(
            "A design day of −10 °C is assumed. Where winters are milder, the pump is larger than it seems here. Give "
            "design_outdoor_temperature_c, such as the tbase_c that qv gives for the place."
        )
        working.warn("design_day_assumed", detail)
    if not design_day <= outdoor <= max(0, design_day):
        working.warn(
            "extrapolated", say("The guide gives the drop from the design day to 0 °C outside. Its line is extended.")
        )
    equation = Equation("expected ΔT = design ΔT · (12.5 − 0.75 · outdoor) / (12.5 − 0.75 · design day)")
    expected = design_drop_k * _share_of_the_design_drop(outdoor, given)
    inputs = {"design_ΔT": design_drop_k, "outdoor": outdoor, "design_day": design_day}
    return working.step(Guide.WALLONIE, equation, expected, "K", **inputs)


def _temperature_drop(given: TemperatureDrop, room: BoilerRoom, working: Working) -> TemperatureDropCheck:
    outdoor = given.outdoor_temperature_c
    if room.heat_pump and outdoor is not None:
        detail = say("The guide's drop by outdoor temperature is for a boiler, and is not applied.")
        working.warn("boiler_rule", f"{detail} {say('Read the drop of a heat pump while it runs at full power.')}")
        working.cite(Guide.HEAT_PUMPS)
        outdoor = None
    expected = given.design_delta_t_k or _usual_design_drop_k(given, outdoor, room, working)
    if outdoor is not None:
        expected = _drop_on_the_day_k(expected, outdoor, given, working)
    elif given.design_outdoor_temperature_c is not None and given.outdoor_temperature_c is None:
        detail = say("The design day counts only for a boiler's drop that is read at an outdoor_temperature_c.")
        working.warn("input_without_effect", detail)
    measured = given.delta_t_k
    equation = Equation("flow ratio = expected ΔT / ΔT")
    flow = working.step(Guide.WALLONIE, equation, expected / measured, "1", expected_ΔT=expected, ΔT=measured)
    power = working.step(Guide.WALLONIE, Equation("power ratio = flow ratio³"), flow**3, "1", flow_ratio=flow)
    check = TemperatureDropCheck(expected_delta_t_k=expected, flow_ratio=flow, power_ratio=power, verdict="ok")
    if flow > _TOLERATED_FLOW_RATIO:
        check["verdict"] = "oversized"
    elif flow < 1 / _TOLERATED_FLOW_RATIO:
        check["verdict"] = "low_flow"
    return check


def _gauges(given: Gauges, room: BoilerRoom, working: Working) -> GaugesCheck:
    check = read_gauges(given, room.circuit, working)
    flow = flow_on_the_curve(room.pump, check["head_m"], working) if room.pump else None
    if not flow:
        return check
    check["flow_m3_per_h"] = flow
    if room.temperature_drop:
        drop = room.temperature_drop.delta_t_k
        capacity = WATER_KWH_PER_M3_K
        if room.fluid:
            fluid = room.fluid.properties(working)
            capacity = fluid["density_kg_per_m3"] * fluid["heat_capacity_j_per_kg_k"] / 3.6e6
        heat = working.step(
            Guide.WALLONIE, Equation("P = c · Q · ΔT"), capacity * flow * drop, "kW", c=capacity, Q=flow, ΔT=drop
        )
        check["heat_kw"] = heat
        if room.thermal_power_kw:
            check["heat_ratio"] = heat / room.thermal_power_kw
    return check


def _variable_speed(given: VariableSpeed, thermal_kw: float, working: Working) -> VariableSpeedCheck:
    working.cite(Guide.OFEN, Guide.WALLONIE)
    detail = say("This advice dates from 1997. Today's electronic circulators are variable-speed at every size.")
    working.warn("dated_advice", detail)
    check = VariableSpeedCheck(verdict="not_needed", reasons=[])
    if (given.highest_flow_m3_per_h or 0) > 2 * (given.lowest_flow_m3_per_h or 0):
        check["reasons"].append("flow_varies")
    if not given.flat_curve_available:
        check["reasons"].append("no_flat_curve")
    if check["reasons"] or thermal_kw > 400:
        check["verdict"] = "worthwhile"
    elif thermal_kw > 300:
        check["verdict"] = "borderline"
    if thermal_kw > 300:
        check["reasons"].append("large_group")
    return check
