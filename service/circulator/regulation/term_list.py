"""The list of the regulation's calculations."""

from dataclasses import replace
from functools import partial

from circulator.regulation import building_checks as checks
from circulator.regulation import generator_auxiliaries, heat_loss, hot_water_loop, ventilation
from circulator.regulation import heating_circulator as heating
from circulator.regulation.emitter_meaning import with_water_emitters
from circulator.regulation.term import Term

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
