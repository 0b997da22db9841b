"""No input is ignored in silence because a later value is given in place of its formula."""

import pytest

from circulator.core import field_specs
from circulator.regulation.term_list import TERMS
from tests.samples import PARIS, RULES, codes

PLACE = {"department": "75", "altitude_m": 35}
OTHER_PLACES = {"zone": ["H3"], "department": ["13"], "altitude_m": [500], "altitude_class": ["400_to_800"]}
# For each calculation, some values of each of its fields.
VALUES = {
    "consumption": OTHER_PLACES
    | {"sh_m2": [500], "niv_inst_ch": [3], "emitters": ["other"], "distribution_temperature": ["high"]}
    | {"gv_w_per_k": [900], "rat": [0.6], "tbase_c": [-5], "old_heavy_building": [True], "dry_emitters": [True]}
    | {"external_circulator": [False], "dwelling_sh_m2": [60], "individual_installations": [2]}
    | {"lem_m": [90], "pnc_kw": [20], "delta_pemnom_kpa": [40], "qvemnom_m3_per_h": [3]},
    "hot-water-loop": OTHER_PLACES
    | {"system": ["trace_heating"], "sh_m2": [2000], "niv_inst_ecs": [7], "dwellings": [40], "becs_kwh": [40_000]}
    | {"rat_ecs": [0.5], "dwelling_sh_m2": [60]},
    "ventilation": {"ventilation_type": [1, 3], "building_kind": ["house"], "sh_m2": [90], "after_2012": [True]}
    | {"fan_power_w": [20]},
}
ON_A_FLOOR = PARIS | {"emitters": ["floor"]}
# Each intermediate, in an input that has only what it still needs.
WITH_AN_INTERMEDIATE = {
    "lem_m": ("consumption", ON_A_FLOOR | {"lem_m": 40, "niv_inst_ch": None}),
    "pnc_kw": ("consumption", ON_A_FLOOR | {"pnc_kw": 12, "gv_w_per_k": None}),
    "delta_pemnom_kpa": ("consumption", PARIS | {"delta_pemnom_kpa": 16, "niv_inst_ch": None, "emitters": None}),
    "qvemnom_m3_per_h": (
        "consumption",
        ON_A_FLOOR | {"qvemnom_m3_per_h": 1.5, "gv_w_per_k": None, "distribution_temperature": None},
    ),
    "becs_kwh": ("hot-water-loop", PLACE | {"becs_kwh": 30_000, "sh_m2": 900, "niv_inst_ecs": 4}),
    "fan_power_w": ("ventilation", {"fan_power_w": 12}),
}


def test_the_test_below_knows_every_field_and_every_intermediate():
    specs = {term.route: field_specs(term.takes) for term in TERMS if term.route in VALUES}
    replacing = {name for fields in specs.values() for name, spec in fields.items() if spec.replaces}

    assert {route: fields.keys() for route, fields in specs.items()} == {key: VALUES[key].keys() for key in VALUES}
    # The consumption needs a place, so these three are always compared with it.
    assert replacing - {"zone", "altitude_class", "tbase_c"} == WITH_AN_INTERMEDIATE.keys()


@pytest.mark.parametrize(("route", "document"), WITH_AN_INTERMEDIATE.values(), ids=WITH_AN_INTERMEDIATE)
def test_each_input_changes_the_answer_or_is_said_not_to(post, route, document):
    def answer_with(changes):
        return post(f"{RULES}/{route}", json=document | changes).json

    plain = answer_with({})

    ignored = [
        name for name, values in VALUES[route].items() if all(answer_with({name: value}) == plain for value in values)
    ]

    assert "errors" not in plain
    assert ignored == []


@pytest.mark.parametrize("intermediate", ["lem_m", "delta_pemnom_kpa"])
def test_dry_emitters_beside_a_known_length_or_loss(post, intermediate):
    route, document = WITH_AN_INTERMEDIATE[intermediate]

    (warning,) = post(f"{RULES}/{route}", json=document | {"dry_emitters": True}).json["warnings"]

    assert warning["code"] == "input_without_effect"
    assert warning["detail"].endswith("no effect on it: dry_emitters.")


def test_a_flag_at_its_default_is_not_said_to_be_ignored(post):
    route, document = WITH_AN_INTERMEDIATE["lem_m"]
    assert codes(post(f"{RULES}/{route}", json=document | {"dry_emitters": False}).json["warnings"]) == []
