"""Sizes the circulator of an existing building from its yearly consumption (OFEN)."""

from collections.abc import Iterator
from typing import Annotated, Required, cast

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Fault,
    Input,
    Working,
    at_least_one,
    exactly_one,
    figure,
    needs,
    say,
)
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.fluid import Fluid
from circulator.engineering.hydraulics import Name, SupplyTemperature, ThermalPower
from circulator.engineering.sizing import rules_of_thumb
from circulator.engineering.sizing.rules_of_thumb import Circuit, DesignPoint, HeatPump, design_point, regime
from circulator.engineering.water import ROUNDED_KPA_PER_M

_LITRES_PER_UNIT = {"oil_l_per_year": 1.0, "gas_kwh_per_year": 0.09, "electricity_kwh_per_year": 0.1}
_HEAD_KPA = {"radiators": 10.0, "large_radiator_group": 20.0, "floor": 30.0}

_Consumption = Annotated[float, Bounds(10, 1e8)]


class HeatingGroup(Input):
    """A circuit with its own pump. What it leaves out is taken from the building."""

    name: Name | None = None
    heated_area_m2: Annotated[float, Bounds(1, 1e7)]
    supply_temperature_c: SupplyTemperature | None = None
    circuit: Circuit | None = None
    heat_meter: bool | None = None


class ExistingBuilding(Input):
    """Give one consumption, or the thermal power."""

    oil_l_per_year: _Consumption | None = None
    gas_kwh_per_year: Annotated[_Consumption | None, "By gross calorific value (PCS)."] = None
    electricity_kwh_per_year: Annotated[_Consumption | None, "For an electric boiler, not a heat pump."] = None
    thermal_power_kw: Annotated[ThermalPower | None, "Pth, when it is known, as for a heat pump."] = None
    with_hot_water: Annotated[bool | None, "The consumption includes hot water. false when left out."] = None
    supply_temperature_c: SupplyTemperature | None = None
    circuit: Circuit = "radiators"
    heat_meter: bool = False
    heat_pump: HeatPump = None
    fluid: Annotated[Fluid | None, "For glycol. The guide's water when left out."] = None
    groups: Annotated[tuple[HeatingGroup, ...] | None, Bounds(1, 200), "They share Pth by heated area."] = None

    def _power_from_the_consumption_kw(self) -> float | None:
        if not any(getattr(self, field) for field in _LITRES_PER_UNIT):
            return None
        return _thermal_power_kw(self, guide_working(explain=False))

    def _check_groups(self) -> Iterator[Fault]:
        for index, group in enumerate(self.groups or ()):
            if not (group.supply_temperature_c or self.supply_temperature_c):
                detail = say("supply_temperature_c is required, on this group or on the building.")
                yield Fault(f"/groups/{index}/supply_temperature_c", "required", detail)

    _checks = Checks(
        derivations={"thermal_power_kw": Derivation(_power_from_the_consumption_kw)},
        presence=[
            exactly_one(*_LITRES_PER_UNIT, "thermal_power_kw"),
            needs("with_hot_water", *_LITRES_PER_UNIT),
            at_least_one("supply_temperature_c", "groups"),
        ],
        conflicts=[_check_groups],
    )


class SizedGroup(DesignPoint, total=False):
    name: str
    thermal_power_kw: Required[float]
    flow_m3_per_h: Required[float]
    head_kpa: Annotated[float, "Left out, like duty_point, where the guide asks for a calculation."]
    head_m: float
    expected_power_w: Annotated[float, "What the pump should draw, by the per-mille rule. For radiators on a boiler."]


class ExistingSizing(SizedGroup, Advice, total=False):
    groups: Annotated[list[SizedGroup], "When groups were given. The heads are then in here."]


def size_existing(building: ExistingBuilding, *, explain: bool = False) -> ExistingSizing:
    working = guide_working(explain)
    power = building.thermal_power_kw or _thermal_power_kw(building, working)
    if building.heat_pump and not building.thermal_power_kw and building.electricity_kwh_per_year:
        detail = say("The electricity counts as a boiler's. A heat pump gives far more heat: send thermal_power_kw.")
        working.warn("boiler_rule", detail)
    if not building.groups:
        whole = _size(power, HeatingGroup(heated_area_m2=1), building, working)
        return finish_advice(cast("ExistingSizing", whole), working)
    total_area = sum(group.heated_area_m2 for group in building.groups)
    groups = []
    for group in building.groups:
        share = group.heated_area_m2 / total_area
        own = working.step(
            Guide.OFEN, Equation("Pth group = Pth · area share"), power * share, "kW", Pth=power, area_share=share
        )
        groups.append(_size(own, group, building, working))
    flow = sum(group["flow_m3_per_h"] for group in groups)
    return finish_advice(ExistingSizing(thermal_power_kw=power, flow_m3_per_h=flow, groups=groups), working)


def _thermal_power_kw(building: ExistingBuilding, working: Working) -> float:
    field = next(field for field in _LITRES_PER_UNIT if getattr(building, field))
    amount = getattr(building, field)
    factor = _LITRES_PER_UNIT[field]
    equation = Equation(f"oil = {figure(f'{factor:g}')} · {field}")
    litres: float = working.step(Guide.OFEN, equation, factor * amount, "l", **{field: amount})
    divisor = 300 if building.with_hot_water else 265
    return working.step(Guide.OFEN, Equation(f"Pth = oil / {divisor}"), litres / divisor, "kW", oil=litres)


def _flow(power: float, supply: float, building: ExistingBuilding, working: Working) -> float:
    rules_of_thumb.warn_if_it_may_be_a_heat_pump(power, supply, building.heat_pump, working)
    if building.heat_pump or building.fluid:
        drop = rules_of_thumb.design_drop_k(supply, building.heat_pump, working)
        return rules_of_thumb.flow_at(power, drop, building.fluid, working)
    divisor = regime(supply).kw_per_m3_per_h
    equation = Equation(f"Q = Pth / {figure(f'{divisor:g}')}")
    return working.step(Guide.OFEN, equation, power / divisor, "m³/h", Pth=power, supply_c=supply)


def _size(power: float, group: HeatingGroup, building: ExistingBuilding, working: Working) -> SizedGroup:
    supply = group.supply_temperature_c or building.supply_temperature_c
    circuit = group.circuit or building.circuit
    assert supply
    flow = _flow(power, supply, building, working)
    sized = SizedGroup(thermal_power_kw=power, flow_m3_per_h=flow)
    subject = group.name or say("This group")
    if group.name:
        sized["name"] = group.name
    if circuit == "floor" and supply > 50:
        detail = say("{}: a floor is supplied at 50 °C at most, and this is {:g} °C.", subject, supply)
        working.warn("implausible_value", detail)
    has_a_heat_meter = building.heat_meter if group.heat_meter is None else group.heat_meter
    if circuit not in _HEAD_KPA or has_a_heat_meter:
        detail = say(
            "{}: the guide has no head for a heat meter or another kind of circuit. Use /v1/sizing/new.", subject
        )
        working.warn("head_needs_calculation", detail)
    else:
        sized["head_kpa"] = working.step(
            Guide.OFEN, Equation("H = by circuit"), _HEAD_KPA[circuit], "kPa", circuit=circuit
        )
        sized["head_m"] = sized["head_kpa"] / ROUNDED_KPA_PER_M
        rules_of_thumb.warn_of_what_the_head_leaves_out(building.heat_pump, building.fluid, working)
        point = design_point(flow, sized["head_m"])
        sized["duty_point"] = point["duty_point"]
        sized["system"] = point["system"]
    if circuit in rules_of_thumb.RADIATOR_CIRCUITS and not building.heat_pump:
        sized["expected_power_w"] = rules_of_thumb.expected_power_w(power, working)
    return sized
