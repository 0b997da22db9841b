"""The library reads what the API reads."""

import pytest

from circulator.engineering import Fluid, Network, Section
from circulator.regulation import Building, calculate
from tests.samples import PARIS, PARIS_KWH, RULES, kwh


@pytest.mark.parametrize(
    "changes",
    [
        {"department": "75011"},
        {"department": 75},
        {"department": "Paris", "zone": "h1a"},
        {"distribution_temperature": "Moyenne"},
        {"distribution_temperature": ["MEDIUM"]},
        {"emitters": ("Radiator",)},
        {"emitters": "Radiator"},
        {"emitters": [39, "Radiateurs fonte"]},
        {"altitude_m": None, "altitude_class": "inférieur à 400m"},
        {"external_circulator": None, "old_heavy_building": None},
    ],
)
def test_the_house_in_other_words(catalogue, post, changes):
    result = calculate("consumption", Building(**PARIS | changes), catalogue.resolve("3cl-2026"))
    assert result["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert result == post(f"{RULES}/consumption", json=PARIS | changes).json


def test_an_engineering_input_in_other_words():
    pipe = Section(name="a", length_m=16, inner_diameter_mm=20, material="Copper", thermal_power_kw=2)
    network = Network(fluid=Fluid(temperature_c=35), delta_t_k=5, sections=pipe)
    assert [section.material for section in network.sections] == ["copper"]
