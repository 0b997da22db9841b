"""The fans of a ventilation system: 3CL-DPE 2021 §5."""

from typing import Annotated, TypedDict

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Input,
    Names,
    Replaces,
    Working,
    positive,
    required,
    say,
)
from circulator.regulation import identifiers
from circulator.regulation.building import Area
from circulator.regulation.electricity import primary_energy_and_co2
from circulator.regulation.identifiers import FAN_FAMILY_BY_ADEME_ID, FAN_IDS_AFTER_2012, UNDATED_FAN_IDS
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Term

_KINDS = Names(identifiers.BUILDING_KINDS, {"maison": "house", "appartement": "flats", "immeuble": "flats"})
_USES = ("house_fan_power", "pvent", "qvarep_conv", "hybrid_fan_time_house", "hybrid_fan_time_flats", "hybrid_fan_flow")
_INDIVIDUAL = (19, 20)
_EARTH_TUBES = range(35, 39)
# §5 prints these hours beside their rounded shares, which the rule sets hold.
_HYBRID_SHARE_OF_A_WEEK = {"house": 14 / 168, "flats": 28 / 168}

VentilationType = Annotated[
    int | None, Bounds(1, len(identifiers.ADEME_VENTILATION_IDS), whole=True), "ADEME's enum_type_ventilation_id."
]


class VentilationSystem(Input):
    """The ventilation of a house, a flat or a building."""

    ventilation_type: VentilationType = None
    building_kind: Annotated[
        str | None, _KINDS, "flats is a building, or a flat on its fans. For a flat's own fan, send house."
    ] = None
    sh_m2: Annotated[Area, "The ventilated area. A house needs none."] = None
    after_2012: Annotated[bool | None, "For the low-pressure ids 16 to 18. The others carry their own period."] = None
    fan_power_w: Annotated[
        float | None,
        positive(1e7),
        Replaces("building_kind", "sh_m2", "after_2012"),
        "The mean power from the fan's papers or a thermal study, in place of the table's.",
    ] = None


class VentilationValues(TypedDict):
    caux_vent_kwh: Annotated[float, "Caux_vent, the final energy of the fans in a year."]
    primary_energy_kwh: float
    co2_kg: float
    pventmoy_w: Annotated[float, "Pventmoy, their mean power."]


def ventilation(system: VentilationSystem, rules: RuleSet, working: Working) -> VentilationValues:
    """Caux_vent = 8.76 · Pventmoy, in kWh."""
    ademe_id = system.ventilation_type
    is_recent = bool(system.after_2012) if ademe_id in UNDATED_FAN_IDS else ademe_id in FAN_IDS_AFTER_2012
    if system.fan_power_w:
        power = working.given("pvent", "Pventmoy", system.fan_power_w, "W")
        detail = say("A DPE may give the fan's own power from 2027. It is taken for Pventmoy, a rule that is inferred.")
        working.warn("inferred_rule", detail)
    else:
        power = mean_power(system, is_recent, rules, working)
        if _flag_contradicts_the_id(system, is_recent):
            by_the_flag = mean_power(system, not is_recent, rules, Working())
            working.alternative("the period of the flag, in place of that of the id", by_the_flag)
        _warn(system, is_recent, working)
    energy = working.step("pvent", Equation("Caux_vent = 8.76 · Pventmoy"), 8.76 * power, "kWh", Pventmoy=power)
    primary, co2 = primary_energy_and_co2("Caux_vent", energy, rules, working)
    return {"caux_vent_kwh": energy, "primary_energy_kwh": primary, "co2_kg": co2, "pventmoy_w": power}


def mean_power(system: VentilationSystem, is_recent: bool, rules: RuleSet, working: Working) -> float:
    """Return Pventmoy: the table's watts in a house, and Pvent · Qvarepconv · Sh in flats.

    A hybrid fan counts as an old self-regulating extract that runs part of the time.
    """
    ademe_id = required(system.ventilation_type)
    values = rules.values
    if not (family := FAN_FAMILY_BY_ADEME_ID.get(ademe_id)):
        return working.step("pvent", Equation("Pventmoy = 0, with no fan"), 0.0, "W", ventilation_type=ademe_id)
    is_hybrid = family == "hybrid"
    period = "after_2012" if is_recent else "up_to_2012"
    row = "self_regulating" if is_hybrid else family
    kind = required(system.building_kind)
    time_share = values[f"hybrid_fan_time_{kind}"] if is_hybrid else 1.0
    chosen_by = {"ventilation_type": ademe_id, "building_kind": kind}
    if kind == "house":
        running_w: float = rules.tables["house_fan_power"].rows[row][period]
        equation = Equation("Pventmoy = P · time share")
        inputs = {"P": running_w, "time_share": time_share}
        power = working.step("house_fan_power", equation, running_w * time_share, "W", **inputs, **chosen_by)
        working.branch("row {}", f"{row}, {period}")
    else:
        sh = required(system.sh_m2)
        pvent: float = rules.tables["pvent"].rows[row][period]
        flow: float = values["hybrid_fan_flow"] if is_hybrid else rules.tables["qvarep_conv"].rows[str(ademe_id)]
        running_w = pvent * flow * sh
        equation = Equation("Pventmoy = Pvent · Qvarepconv · Sh · time share")
        inputs = {"Pvent": pvent, "Qvarepconv": flow, "Sh": sh, "time_share": time_share}
        power = working.step("pvent", equation, running_w * time_share, "W", **inputs, **chosen_by)
        working.branch(
            "row {}, for fans that flats share: §17.2.1.2 computes a flat's own fan as a house's", f"{row}, {period}"
        )
    if is_hybrid:
        unrounded = running_w * _HYBRID_SHARE_OF_A_WEEK[kind]
        working.alternative("a hybrid fan's 14 or 28 hours a week, in place of their rounded share", unrounded)
    return power


def _flag_contradicts_the_id(system: VentilationSystem, is_recent: bool) -> bool:
    has_a_period = FAN_FAMILY_BY_ADEME_ID.get(required(system.ventilation_type)) not in (None, "hybrid")
    return has_a_period and system.after_2012 not in (None, is_recent)


def _warn(system: VentilationSystem, is_recent: bool, working: Working) -> None:
    ademe_id = required(system.ventilation_type)
    family = FAN_FAMILY_BY_ADEME_ID.get(ademe_id)
    if ademe_id in _EARTH_TUBES:
        working.warn("unconfirmed_reading", say("§5 does not list earth tubes. They count as balanced ventilation."))
    elif ademe_id in UNDATED_FAN_IDS:
        working.warn("unconfirmed_reading", say("Low-pressure ventilation counts as ordinary extract of its period."))
    elif (family, system.building_kind) in (("balanced", "house"), ("hybrid", "flats")):
        detail = say("No real DPE confirms the figure for this ventilation in this kind of building.")
        working.warn("unconfirmed_reading", detail)
    elif ademe_id in _INDIVIDUAL and system.building_kind == "flats":
        detail = say(
            "This type is a flat's own fan, which §17.2.1.2 computes as a house's. The formula for flats is used."
        )
        working.warn("own_fan_in_a_flat", detail)
    if _flag_contradicts_the_id(system, is_recent):
        detail = say("Type {} carries its own period, which wins over {label[after_2012]}.", ademe_id)
        working.warn("period_follows_the_type", detail)


def _needs(system: VentilationSystem, given: frozenset[str]) -> tuple[str, ...]:
    if "fan_power_w" in given:
        return ()
    needs = ["ventilation_type"]
    may_have_a_fan = system.ventilation_type is None or system.ventilation_type in FAN_FAMILY_BY_ADEME_ID
    if may_have_a_fan:
        needs.append("building_kind")
    if may_have_a_fan and system.building_kind == "flats":
        needs.append("sh_m2")
    if system.ventilation_type in UNDATED_FAN_IDS:
        needs.append("after_2012")
    return tuple(needs)


def _implausible_values(system: VentilationSystem) -> list[tuple[str, str]]:
    if system.fan_power_w and system.ventilation_type and system.ventilation_type not in FAN_FAMILY_BY_ADEME_ID:
        return [("fan_power_w", say("is given for a type of ventilation that has no fan. It is counted."))]
    if system.sh_m2 is not None and not 5 <= system.sh_m2 <= 100_000:
        return [("sh_m2", say("is outside 5 to 100000 m². Is it in m²?"))]
    return []


TERM = Term(
    "ventilation",
    ventilation,
    "The fans of a ventilation system",
    description="§5. Flats need sh_m2 too, and the ids 16 to 18 after_2012. §17.2.1.2 computes a flat's own fan as a "
    "house's, so send building_kind house for it.",
    examples={"extract_in_flats": {"ventilation_type": 3, "building_kind": "flats", "sh_m2": 907.79}},
    optional_values=_USES,
    # A fan's own power is meant to differ from the table's, so the two are never compared.
    checks=Checks(derivations={"fan_power_w": Derivation(lambda system, rules: None)}, needs_by_value=_needs),
    implausible_values=_implausible_values,
)
