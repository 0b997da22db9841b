"""The list of the regulation's calculations."""

from dataclasses import replace
from functools import partial
from typing import Literal, get_args

from circulator.core import Working, phrase
from circulator.regulation import climate, generator_auxiliaries, hot_water_loop, ventilation
from circulator.regulation import heating_circulator as heating
from circulator.regulation.building import Building
from circulator.regulation.building_checks import clashes, clashes_over_a_year, implausible_values
from circulator.regulation.climate import PLACE, PLACE_FIELDS
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Answer, Term

Quantity = Literal["lem", "delta_pemnom", "qv", "pcircem", "consumption"]


class Result(heating.Values, Answer):
    """The quantity asked for and every value on the way to it, under the API's names."""


HOUSE_IN_PARIS = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium"}
HOUSE_IN_PARIS |= {"gv_w_per_k": 420, "department": "75", "altitude_m": 35}

_PRESSURE, _FLOW = ("fcot", "lem_m", "delta_pem_kpa"), ("tbase_c", "pnc_kw", "delta_theta_dim_k")
_ENERGY = ("caux_dist_ch_kwh", "primary_energy_kwh", "co2_kg")
_stage = partial(
    Term,
    examples={"house_in_paris": HOUSE_IN_PARIS},
    place_hint=phrase("tbase_c may replace the place."),
    clashes=clashes,
    doubts=implausible_values,
    intermediates={
        "tbase_c": lambda building, rules, working: {"tbase_c": climate.tbase(building, None, rules, working)},
        "lem_m": heating.worst_circuit,
        "pnc_kw": heating.heating_power,
        "delta_pemnom_kpa": heating.pressure_loss,
        "qvemnom_m3_per_h": heating.nominal_flow,
    },
    in_batches=False,
)
_LEM = _stage("lem", heating.worst_circuit, "Lem, the length of the worst circuit", needs=("lem_m",), more=("fcot",))
_LOSS = _stage(
    "delta-pemnom",
    heating.pressure_loss,
    "ΔPemnom, the network's pressure loss",
    needs=("delta_pemnom_kpa",),
    more=_PRESSURE,
)
_QV = _stage("qv", heating.nominal_flow, "qvemnom, the nominal flow", needs=("qvemnom_m3_per_h",), more=_FLOW)
_PCIRCEM = _stage(
    "pcircem",
    heating.circulator_power,
    "Pcircem, the circulator's power",
    needs=("sh_m2", *_LOSS.needs, *_QV.needs),
    always=("pcircem_w", "minimum_applied"),
    more=_PRESSURE + _FLOW,
)
_CONSUMPTION = replace(
    _PCIRCEM,
    route="consumption",
    compute=heating.consumption,
    summary="The yearly and monthly consumption",
    needs=(*_PCIRCEM.needs, PLACE),
    place_hint=phrase("Consumption needs a place, for Nref."),
    clashes=clashes_over_a_year,
    always=(*_PCIRCEM.always, *_ENERGY, "nref_h", "monthly_kwh"),
    in_batches=True,
    columns=("pcircem_w", *_ENERGY, "minimum_applied", *_PRESSURE, *_LOSS.needs, *_FLOW, *_QV.needs, "nref_h"),
    for_row=lambda given: _PCIRCEM if given.isdisjoint(PLACE_FIELDS) else YEARLY,
)


def _without_months(building: Building, rules: RuleSet, working: Working) -> heating.Values:
    return heating.consumption(building, rules, working, months=False)


YEARLY: Term = replace(_CONSUMPTION, compute=_without_months)
_STAGES = dict(zip(get_args(Quantity), (_LEM, _LOSS, _QV, _PCIRCEM, _CONSUMPTION), strict=True))

TERMS = [
    *_STAGES.values(),
    hot_water_loop.TERM,
    generator_auxiliaries.TERM,
    ventilation.TERM,
]


def calculate(quantity: Quantity, building: Building, rule_set: RuleSet, *, explain: bool = False) -> Result:
    """Computes "lem", "delta_pemnom", "qv", "pcircem" or "consumption", or raises InvalidInputError."""
    if quantity not in get_args(Quantity):
        raise ValueError(f"quantity must be one of {', '.join(_STAGES)}")
    result: Result = _STAGES[quantity](building, rule_set, explain)
    return result
