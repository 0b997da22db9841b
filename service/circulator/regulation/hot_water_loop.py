"""The circulator of a collective hot-water loop, and trace heating: 3CL-DPE 2021 §15.2.3."""

from math import sqrt
from typing import Annotated, NotRequired, TypedDict

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Fault,
    Input,
    Names,
    Need,
    Replaces,
    Working,
    label,
    positive,
    required,
    say,
)
from circulator.regulation import climate, hot_water_need, place_checks
from circulator.regulation.building import Area, Levels
from circulator.regulation.building_checks import faults_of_the_flat, remark_on_the_average_flat
from circulator.regulation.electricity import primary_energy_and_co2
from circulator.regulation.place_checks import PLACE
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.rule_sets.values import OPTIONAL_CONSTANTS
from circulator.regulation.term import Term

_OWN_CONSTANTS = [name for name in OPTIONAL_CONSTANTS if name.startswith(("loop_", "trace_"))]
_USES = (*hot_water_need.USES, *_OWN_CONSTANTS)
_SYSTEMS = Names(
    ("loop", "trace_heating"),
    french={"bouclage": "loop", "traceur": "trace_heating"},
    ids={2: "loop", 3: "trace_heating"},
)


class HotWaterNetwork(Input):
    """The collective hot water of a whole building. An individual installation counts 0."""

    system: Annotated[str, _SYSTEMS, "What keeps the pipes hot."] = "loop"
    sh_m2: Annotated[Area, "Sh: the area that is served."] = None
    niv_inst_ecs: Annotated[Levels, "The levels from the generator to the highest flat."] = None
    zone: climate.Zone = None
    department: climate.Department = None
    altitude_m: climate.Altitude = None
    altitude_class: climate.AltitudeClass = None
    dwellings: Annotated[float | None, Bounds(1, 1e6), "Nblgt: the number of flats, which gives the need by §11.1."] = (
        None
    )
    becs_kwh: Annotated[
        float | None,
        positive(1e10),
        Replaces("dwellings"),
        "Becs: the yearly need of all that is served, in place of dwellings.",
    ] = None
    rat_ecs: Annotated[float, positive(1), "Rat_ecs: 0.5 where each dwelling has two systems (§11.4)."] = 1.0
    dwelling_sh_m2: Annotated[
        Area, "A flat's area, for its share. Without dwellings and becs_kwh, its own need is scaled to the building."
    ] = None


class LoopValues(TypedDict):
    caux_dist_ecs_kwh: Annotated[float, "The final energy of the loop's circulator, or of the tracer, in a year."]
    primary_energy_kwh: float
    co2_kg: float
    becs_kwh: Annotated[float, "Becs, the yearly need of all that is served."]
    lb_m: NotRequired[Annotated[float, "Lb, the length of the loop."]]
    delta_pb_kpa: NotRequired[Annotated[float, "Δpb, the pressure loss of the loop."]]
    monthly_kwh: NotRequired[list[float]]
    monthly_pcirb_w: NotRequired[Annotated[list[float], "Pcirb, the circulator's power at draw-off, January first."]]


def hot_water_loop(network: HotWaterNetwork, rules: RuleSet, working: Working) -> LoopValues:
    # Trace heating with a known need may go without a place, and then has no months.
    place = climate.locate(network, rules) if _has_a_place(network) else None
    if place:
        climate.explain_place(network, *place, working)
    need = _need(network, rules, working)
    share = _share_of_the_flat(network, working)
    monthly_need = hot_water_need.by_month(need, place, rules) if place else []
    found = LoopValues(caux_dist_ecs_kwh=0, primary_energy_kwh=0, co2_kg=0, becs_kwh=need)
    if network.system == "loop":
        symbol = "Qcirb"
        monthly_kwh = _loop(network, monthly_need, found, rules, working)
        energy = share * sum(monthly_kwh)
        equation = Equation(
            "Qcirb = share · Σ nj · ({loop_draw_off_hours} · Pcirb "
            "+ (24 − {loop_draw_off_hours}) · {loop_minimum_power}) / 1000"
        )
        days = hot_water_need.days_of_use(rules)
        inputs = {"system": network.system, "share": share, "Pcirb": found["monthly_pcirb_w"], "nj": days}
        energy = working.step("loop_draw_off_hours", equation, energy, "kWh", **inputs)
    else:
        symbol = "Qtrac"
        lost = rules.values["trace_heating_share"]
        monthly_kwh = [lost * need_of_the_month for need_of_the_month in monthly_need]
        energy = share * lost * need
        equation = Equation("Qtrac = share · {trace_heating_share} · Becs")
        energy = working.step(
            "trace_heating_share", equation, energy, "kWh", system=network.system, share=share, Becs=need
        )
    if monthly_kwh:
        found["monthly_kwh"] = [share * kwh for kwh in monthly_kwh]
    found["caux_dist_ecs_kwh"] = energy
    found["primary_energy_kwh"], found["co2_kg"] = primary_energy_and_co2(symbol, energy, rules, working)
    return found


def _share_of_the_flat(network: HotWaterNetwork, working: Working) -> float:
    if not (flat := network.dwelling_sh_m2):
        return 1.0
    sh = required(network.sh_m2)
    return working.step("§17.2.1.1", Equation("share = Sh_dwelling / Sh"), flat / sh, "1", Sh_dwelling=flat, Sh=sh)


def _need(network: HotWaterNetwork, rules: RuleSet, working: Working) -> float:
    """Return Becs, in kWh a year. Without a number of flats, all are taken to be like the given one."""
    if network.becs_kwh:
        return working.given("daily_hot_water", "Becs", network.becs_kwh, "kWh")
    sh = required(network.sh_m2)
    dwellings = network.dwellings or sh / required(network.dwelling_sh_m2)
    nadeq = hot_water_need.adults(sh, dwellings, "flats", rules, working)
    return hot_water_need.yearly_need(nadeq, climate.locate(network, rules), rules, working)


def _loop(
    network: HotWaterNetwork, needs: list[float], found: LoopValues, rules: RuleSet, working: Working
) -> list[float]:
    """Return the whole building's kWh for each month, and add Lb, Δpb and Pcirb to `found`.

    The text gives Qdw in Wh, but its 5.815 makes sense only for kWh.
    """
    values = rules.values
    monthly_days = hot_water_need.days_of_use(rules)
    sh = required(network.sh_m2)
    levels = required(network.niv_inst_ecs)
    hours = values["loop_draw_off_hours"]
    minimum = values["loop_minimum_power"]

    length = values["loop_length_per_width"] * sqrt(sh / levels) + values["loop_length_per_level"] * (levels - 0.5)
    equation = Equation("Lb = {loop_length_per_width} · √(Sh / Niv) + {loop_length_per_level} · (Niv − 0.5)")
    length = working.step("loop_length_per_width", equation, length, "m", Sh=sh, Niv=levels)
    found["lb_m"] = length

    loss = values["loop_linear_pressure_loss"] * length + values["loop_fixed_pressure_loss"]
    equation = Equation("Δpb = {loop_linear_pressure_loss} · Lb + {loop_fixed_pressure_loss}")
    loss = working.step("loop_linear_pressure_loss", equation, loss, "kPa", Lb=length)
    found["delta_pb_kpa"] = loss

    lost = values["loop_individual_loss_share"] * network.rat_ecs + values["loop_collective_loss_share"]
    equation = Equation("Qdw = ({loop_individual_loss_share} · Rat_ecs + {loop_collective_loss_share}) · Becs")
    inputs = {"Rat_ecs": network.rat_ecs, "Becs": found["becs_kwh"], "monthly_Becs": needs}
    working.step("loop_heat_per_volume", equation, lost * sum(needs), "kWh", **inputs)

    heat_per_volume = values["loop_heat_per_volume"]
    flows = [lost * need / (heat_per_volume * hours * days) for need, days in zip(needs, monthly_days, strict=True)]
    equation = Equation("q = Qdw / ({loop_heat_per_volume} · {loop_draw_off_hours} · nj), in January")
    inputs = {"Qdw": lost * needs[0], "nj": monthly_days[0], "monthly_q": flows}
    working.step("loop_heat_per_volume", equation, flows[0], "m³/h", **inputs)

    # Phyd / Eff, with Eff = Phyd^0.324 / 15.3, written so that no flow divides by zero.
    divisor = values["loop_efficiency_divisor"]
    exponent = 1 - values["loop_efficiency_exponent"]
    powers: list[float] = [max(minimum, divisor * (flow * loss / 3.6) ** exponent) for flow in flows]
    found["monthly_pcirb_w"] = powers
    equation = Equation(
        "Pcirb = max({loop_minimum_power}, Phyd / (Phyd^{loop_efficiency_exponent} / {loop_efficiency_divisor})), "
        "with Phyd = q · Δpb / 3.6, in January"
    )
    working.step("loop_efficiency_exponent", equation, powers[0], "W", q=flows[0], Δpb=loss)

    if network.rat_ecs != 1:
        working.warn("unconfirmed_reading", say("No real DPE confirms a loop with a Rat_ecs other than 1."))
    daily_wh = [hours * power + (24 - hours) * minimum for power in powers]
    return [days * wh / 1000 for days, wh in zip(monthly_days, daily_wh, strict=True)]


def _has_a_place(network: HotWaterNetwork) -> bool:
    return any(getattr(network, name) is not None for name in climate.PLACE_FIELDS)


def _needs(network: HotWaterNetwork, names: frozenset[str]) -> tuple[Need, ...]:
    for_the_need = ("sh_m2",) if network.dwelling_sh_m2 else _for_the_need(names)
    if network.system == "loop":
        return (*for_the_need, "sh_m2", "niv_inst_ecs", PLACE)
    if network.becs_kwh and not _has_a_place(network):
        return for_the_need
    return (*for_the_need, PLACE)


def _for_the_need(names: frozenset[str]) -> tuple[Need, ...]:
    return () if "becs_kwh" in names else ("dwellings", "sh_m2", PLACE)


def _conflicts(network: HotWaterNetwork, rules: RuleSet) -> list[Fault]:
    faults = place_checks.faults_of_the_zone(network) + faults_of_the_flat(network.dwelling_sh_m2, network.sh_m2)
    table = rules.tables["tefs"]
    if row := place_checks.missing_row(network, table, rules):
        zone, altitude = row
        detail = say("{} gives no cold-water temperature (Tefs) for {}, {}.", table.section, zone, label(altitude))
        faults.append(Fault(place_checks.altitude_pointer(network), "no_tefs", detail))
    return faults


def _implausible_values(network: HotWaterNetwork) -> list[tuple[str, str]]:
    found = []
    area = network.sh_m2
    if area and network.dwellings and (remark := remark_on_the_average_flat(area / network.dwellings)):
        found.append(("dwellings", remark))
    if area and network.becs_kwh and not 3 <= network.becs_kwh / area <= 150:
        found.append(("becs_kwh", say("is outside 3 to 150 kWh for each m². Is it the whole building's, in kWh?")))
    if (network.niv_inst_ecs or 0) > 40:
        found.append(("niv_inst_ecs", say("is over 40 levels.")))
    if (network.dwelling_sh_m2 or 1) < 1:
        found.append(("dwelling_sh_m2", say("is under 1 m². It is an area, not a share.")))
    return found


def _need_from_the_dwellings(network: HotWaterNetwork, rules: RuleSet) -> float | None:
    if place_checks.faults_of_the_zone(network) or place_checks.missing_row(network, rules.tables["tefs"], rules):
        return None
    return _need(network, rules, Working())


TERM = Term(
    "hot-water-loop",
    hot_water_loop,
    "The circulator of a hot-water loop, or trace heating",
    description="§15.2.3, with the need of §11.1. becs_kwh may replace dwellings, and trace heating needs no levels.",
    examples={
        "thirty_flats": {"sh_m2": 907.79, "niv_inst_ecs": 4, "dwellings": 30, "zone": "H1c", "altitude_m": 500},
        "trace_heating": {"system": "trace_heating", "becs_kwh": 1265.692},
    },
    optional_values=_USES,
    checks=Checks(
        derivations={**place_checks.DERIVATIONS, "becs_kwh": Derivation(_need_from_the_dwellings, _for_the_need)},
        needs_by_value=_needs,
        conflicts=[_conflicts],
    ),
    implausible_values=_implausible_values,
)
