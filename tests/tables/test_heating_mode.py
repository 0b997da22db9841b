"""A column that says how the building is heated warns the rows that it contradicts, and only those."""

import pytest

from tests.samples import codes, paris_lines

BLOCK = {"sh_m2": 1650, "niv_inst_ch": 5, "gv_w_per_k": 2900}
FLAT = {"sh_m2": 68, "gv_w_per_k": 120}


@pytest.mark.parametrize(
    ("building", "columns", "code"),
    [
        (BLOCK, {"Mode de chauffage": "Individuel gaz"}, "individual_heating"),
        (BLOCK, {"Chauffage": "individuel"}, "individual_heating"),
        (BLOCK, {"Installation": "Chaudières individuelles"}, "individual_heating"),
        (BLOCK, {"Heating": "Individual heat pump"}, "individual_heating"),
        ({}, {"Nb logements": 3, "Chauffage": "Individuel"}, "individual_heating"),
        (BLOCK, {"Mode de chauffage": "Individuel électrique"}, "electric_heating"),
        ({}, {"Énergie de chauffage": "Électricité"}, "electric_heating"),
        (FLAT, {"Type de chauffage": "Collectif"}, "flat_on_collective_heating"),
        (FLAT, {"Lot": 12, "Chauffage": "Réseau de chaleur"}, "flat_on_collective_heating"),
    ],
)
def test_a_mode_that_contradicts_the_row_is_warned_of(as_json, building, columns, code):
    (result,) = as_json(*paris_lines(**building, **columns))["results"]
    assert codes(result["warnings"]) == [code]


@pytest.mark.parametrize(
    ("building", "columns"),
    [
        (BLOCK, {"Mode de chauffage": "Collectif gaz"}),
        (BLOCK, {"Mode de chauffage": "Collectif, PAC électrique"}),
        (BLOCK, {"Mode de chauffage": "Collectif gaz, appoint électrique"}),
        (BLOCK, {"Production ECS": "Individuel électrique"}),
        (BLOCK, {"Eau chaude": "Individuel gaz"}),
        (BLOCK, {"Commentaire": "Individuel gaz"}),
        (BLOCK, {"Compteurs de chauffage": "Individuels"}),
        (BLOCK | {"individual_installations": 24, "niv_inst_ch": 1}, {"Chauffage": "Individuel gaz"}),
        (BLOCK | {"dwelling_sh_m2": 68}, {"Chauffage": "Collectif"}),
        ({}, {"Mode de chauffage": "Individuel gaz"}),
        ({}, {"Énergie": "Électricité", "Générateur": "Pompe à chaleur"}),
        ({}, {"Habitat": "Collectif"}),
        ({}, {"Nb logements": 3, "Chauffage": "Collectif"}),
        ({}, {"Volets": "Électriques"}),
    ],
)
def test_any_other_is_silent(as_json, building, columns):
    (result,) = as_json(*paris_lines(**building, **columns))["results"]
    assert result["warnings"] == []


def test_only_the_rows_concerned_are_warned_and_the_remedy_is_named(as_json):
    header, collective = paris_lines(**BLOCK, Chauffage="Collectif gaz")
    _, individual = paris_lines(**BLOCK, Chauffage="Individuel gaz")

    silent, warned = as_json(header, collective, individual)["results"]

    assert silent["warnings"] == []
    assert "individual_installations" in warned["warnings"][0]["detail"]


def test_a_column_that_is_said_to_be_ones_own_is_silent(as_json):
    (result,) = as_json(*paris_lines(**BLOCK, Chauffage="Individuel gaz"), query="&ignore=Chauffage")["results"]
    assert result["warnings"] == []
