"""The list of the regulation's calculations."""

from dataclasses import replace
from functools import partial
from typing import Literal, cast, get_args

from circulator.core import Fault, InvalidInputError
from circulator.core.schema import schema_of
from circulator.regulation import building_checks as checks
from circulator.regulation import generator_auxiliaries, heat_loss, hot_water_loop, ventilation
from circulator.regulation import heating_circulator as heating
from circulator.regulation.building import Building
from circulator.regulation.emitter_meaning import with_water_emitters
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Answer, Term

HOUSE_IN_PARIS = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium"}
HOUSE_IN_PARIS |= {"gv_w_per_k": 420, "department": "75", "altitude_m": 35}

_stage = partial(
    Term, interpret=with_water_emitters, implausible_values=checks.implausible_values, last_answer=heating.Consumption
)
LEM = _stage("lem", heating.worst_circuit, "Lem, the length of the worst circuit", checks=checks.FOR_LEM)
LOSS = _stage("delta-pemnom", heating.pressure_loss, "ΔPemnom, the network's pressure loss", checks=checks.FOR_THE_LOSS)
FLOW = _stage("qv", heating.nominal_flow, "qvemnom, the nominal flow", checks=checks.FOR_THE_FLOW)
POWER = _stage("pcircem", heating.circulator_power, "Pcircem, the circulator's power", checks=checks.FOR_THE_POWER)
CONSUMPTION = _stage(
    "consumption", heating.consumption, "The yearly and monthly consumption", checks=checks.FOR_THE_YEAR
)
YEARLY = replace(CONSUMPTION, compute=heating.yearly_consumption)

STAGES = (LEM, LOSS, FLOW, POWER, CONSUMPTION)
TERMS = [*STAGES, hot_water_loop.TERM, generator_auxiliaries.TERM, ventilation.TERM, heat_loss.TERM]

Quantity = Literal["lem", "delta_pemnom", "qv", "pcircem", "consumption"]


class Result(heating.Consumption, Answer):
    """The quantity asked for and every value on the way to it, under the API's names. Later ones are absent."""


def calculate(quantity: Quantity, building: Building, rule_set: RuleSet, *, explain: bool = False) -> Result:
    """Compute "lem", "delta_pemnom", "qv", "pcircem" or "consumption", or raise InvalidInputError."""
    quantities = get_args(Quantity)
    if quantity not in quantities:
        raise ValueError(f"quantity must be one of {', '.join(quantities)}")
    term = STAGES[quantities.index(quantity)]
    loaded = schema_of(Building).read_object(building)
    if not loaded.faults:
        # The library was released with the conflicts listed before the missing fields.
        for conflict in term.checks.conflicts:
            loaded.faults.extend(conflict(Building(**loaded.values), rule_set))
    try:
        return cast("Result", term.answer(loaded, rule_set, explain))
    except InvalidInputError as error:
        raise InvalidInputError(dict.fromkeys(map(_as_released, error.faults))) from None


def _as_released(fault: Fault) -> Fault:
    """Give a dry emitter's fault the form that the library released: one `unknown_value` for all the emitters."""
    return Fault("/emitters", "unknown_value", fault.detail) if fault.code == "no_circulator" else fault
