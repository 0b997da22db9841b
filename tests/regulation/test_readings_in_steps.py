"""A step says when it rests on a reading of the text."""

import pytest

from tests.samples import PARIS, RULES


@pytest.mark.parametrize(
    ("route", "document", "symbols"),
    [
        ("consumption", PARIS, []),
        ("consumption", PARIS | {"emitters": ["floor", 1]}, ["Fcot"]),
        ("consumption", PARIS | {"emitters": ["radiator", 1]}, []),
        ("consumption", PARIS | {"emitters": [12, 14]}, []),
        ("consumption", PARIS | {"external_circulator": False}, ["Pcircem", "Caux_dist_ch"]),
        ("consumption", PARIS | {"emitters": ["ceiling"]}, ["Fcot"]),
        ("consumption", PARIS | {"emitters": ["ceiling", "radiator"]}, ["ΔPem"]),
        ("consumption", PARIS | {"distribution_temperature": ["low", "high"]}, ["δθdim"]),
        ("consumption", PARIS | {"distribution_temperature": ["low", "low"]}, []),
        ("generator-auxiliaries", {"generator": "gas_boiler", "pn_kw": 500, "need_kwh": 9000}, []),
        ("generator-auxiliaries", {"generator": "warm_air", "pn_kw": 500, "need_kwh": 9000}, []),
        ("ventilation", {"ventilation_type": 4, "building_kind": "house"}, []),
        ("ventilation", {"ventilation_type": 4, "building_kind": "house", "after_2012": True}, ["Pventmoy"]),
        ("ventilation", {"ventilation_type": 26, "building_kind": "house"}, ["Pventmoy"]),
        ("ventilation", {"ventilation_type": 16, "building_kind": "house", "after_2012": True}, []),
    ],
)
def test_the_steps_that_rest_on_a_reading(post, route, document, symbols):
    steps = post(f"{RULES}/{route}?explain=true", json=document).json["steps"]
    assert [step["symbol"] for step in steps if step.get("basis") == "reading"] == symbols


@pytest.mark.parametrize(
    ("changes", "symbol", "branch"),
    [
        ({"sh_m2": 400}, "k", "Sh within the threshold"),
        ({"sh_m2": 401}, "k", "Sh above the threshold"),
        ({}, "Pcircem", "formula"),
        # A quarter of the flow gives 52.8901 W times 0.25^0.676.
        ({"rat": 0.25}, "Pcircem", "minimum: the formula gives 20.7196 W"),
        ({}, "Caux_dist_ch", None),
        ({"external_circulator": False}, "Caux_dist_ch", "no circulator outside the generator (§15)"),
    ],
)
def test_a_step_names_the_branch_that_it_took(post, changes, symbol, branch):
    steps = post(f"{RULES}/consumption?explain=true", json=PARIS | changes).json["steps"]
    assert [step.get("branch") for step in steps if step["symbol"] == symbol] == [branch]
