"""The five routes of the regulatory calculation."""

from typing import NamedTuple

from flask import Response

from circulator.api import bodies
from circulator.api.answer_schemas import answer_schema
from circulator.api.building_schema import EXAMPLE, BuildingSchema, load_building
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.resource import JSON, Operation, Resource, current_request, json_response
from circulator.api.resources.rule_sets import resolve
from circulator.regulation import Catalogue, Result
from circulator.regulation.building import Quantity
from circulator.regulation.calculation import evaluate


class _Route(NamedTuple):
    quantity: Quantity
    summary: str
    needs: str
    always: tuple[str, ...]
    # Present unless a known intermediate made them needless.
    on_the_way: tuple[str, ...]


_PRESSURE = ("fcot", "lem_m", "delta_pem_kpa")
_FLOW = ("tbase_c", "pnc_kw", "delta_theta_dim_k")
_POWER = ("delta_pemnom_kpa", "qvemnom_m3_per_h", "pcircem_w", "minimum_applied")
_ENERGY = ("nref_h", "caux_dist_ch_kwh", "monthly_kwh", "primary_energy_kwh", "co2_kg")
_NETWORK_NEEDS = "sh_m2, niv_inst_ch and emitters"
_FLOW_NEEDS = "gv_w_per_k, distribution_temperature, and tbase_c or a place"
_ROUTES = (
    _Route("lem", "Lem, the length of the worst circuit", _NETWORK_NEEDS, ("lem_m",), ("fcot",)),
    _Route("delta_pemnom", "ΔPemnom, the network's pressure loss", _NETWORK_NEEDS, ("delta_pemnom_kpa",), _PRESSURE),
    _Route("qv", "qvemnom, the nominal flow", _FLOW_NEEDS, ("qvemnom_m3_per_h",), _FLOW),
    _Route("pcircem", "Pcircem, the circulator's power", f"{_NETWORK_NEEDS}; {_FLOW_NEEDS}", _POWER, _PRESSURE + _FLOW),
    _Route(
        "consumption",
        "The yearly and monthly consumption",
        f"{_NETWORK_NEEDS}; gv_w_per_k, distribution_temperature and a place",
        _POWER + _ENERGY,
        _PRESSURE + _FLOW,
    ),
)


def resource(catalogue: Catalogue) -> Resource:
    blueprint = Resource("regulation", "3CL-DPE 2021 §15.2, stage by stage. All five routes take the same document.")
    for route in _ROUTES:
        _add(blueprint, route, catalogue)
    return blueprint


def _add(blueprint: Resource, route: _Route, catalogue: Catalogue) -> None:
    always = ("rule_set", "warnings", *route.always)
    name = route.quantity.title().replace("_", "") + "Answer"

    @blueprint.serves(
        Operation(
            method="POST",
            path=f"/v1/rule-sets/{{rule_set}}/{route.quantity.replace('_', '-')}",
            name=route.quantity,
            summary=route.summary,
            description=f"Needs {route.needs}. A place is zone or department, with altitude_m or altitude_class. "
            "A known intermediate may replace what it derives from.",
            options=[EXPLAIN],
            takes={JSON: BuildingSchema},
            examples={JSON: {"house_in_paris": EXAMPLE}},
            gives={JSON: answer_schema(Result, name, (*always, *route.on_the_way, "steps"), always)},
        )
    )
    def calculate(rule_set: str) -> Response:
        request = current_request()
        rules = resolve(catalogue, rule_set, request)
        building = load_building(bodies.read_json(request), route.quantity, rules)
        return json_response(evaluate(route.quantity, building, rules, wants_explanation(request)))
