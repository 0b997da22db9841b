"""A 20 kW wood boiler with a fan draws 73.3 + 10.5 · 20 = 283.3 W (§15.1)."""

import pytest

from tests.dpe.files import boiler, dpe, heated, hot_water, whole
from tests.dpe.test_auxiliaries import HEATING
from tests.samples import codes

WITH_A_FAN = 283.3 / 20 * 20
LINE = "Présence ventilateur / dispositif circulation air dans circuit combustion"


def wood(**more):
    generator = boiler(73, 20_000)
    generator["donnee_entree"] |= more
    return heated(generator)


def sheet(answer, fuel=None, category=7, has_value=True):
    lines = [{"description": f"Type générateur: {fuel}", "valeur": fuel}] if fuel else []
    lines.append({"description": f"{LINE}: {answer}", "valeur": answer if has_value else None})
    return {
        "enum_categorie_fiche_technique_id": category,
        "sous_fiche_technique_collection": {"sous_fiche_technique": lines},
    }


def described(installations, *sheets, **more):
    return whole(dpe(*installations), **more) | {"fiche_technique_collection": {"fiche_technique": list(sheets)}}


GAS, PELLETS = "Gaz Naturel - Chaudière gaz à condensation", "Bois - Chaudière bois (granulés)"
SHEETS = {
    "yes": (described([wood()], sheet("oui")), WITH_A_FAN),
    "yes, in the description alone": (described([wood()], sheet("Oui", has_value=False)), WITH_A_FAN),
    "no": (described([wood()], sheet("non")), 0),
    "a sheet of the ventilation": (described([wood()], sheet("oui", category=10)), 0),
    "a gas boiler's own": (described([heated()], sheet("oui")), HEATING),
    "the gas boiler's, beside wood": (described([wood(), heated()], sheet("oui", GAS), sheet("non", PELLETS)), HEATING),
    "the wood boiler's, beside gas": (
        described([wood(), heated()], sheet("non", GAS), sheet("oui", PELLETS)),
        HEATING + WITH_A_FAN,
    ),
    "either boiler's": (described([wood(), heated()], sheet("oui")), HEATING),
    "a boiler that an audit adds": (described([wood(enum_etat_composant_id=2)], sheet("oui")), 0),
}


@pytest.mark.parametrize(("tree", "kwh"), SHEETS.values(), ids=SHEETS)
def test_the_sheet_tells(terms, tree, kwh):
    assert terms(tree)["heating_generation"]["computed_kwh"] == pytest.approx(kwh)


@pytest.mark.parametrize(("usage", "kwh"), [(3, (73.3 + 10.5 * 24) / 24 * 1.4), (2, 0)])
def test_the_same_boiler_has_its_fan_for_hot_water(terms, usage, kwh):
    water = hot_water(33)
    water["generateur_ecs_collection"]["generateur_ecs"][0]["donnee_entree"]["enum_usage_generateur_id"] = usage
    found = terms(described([wood()], sheet("oui"), water=[water]))
    assert found["hot_water_generation"]["computed_kwh"] == pytest.approx(kwh)


@pytest.mark.parametrize(
    ("declared", "verdict", "causes"),
    [(WITH_A_FAN, "agrees", []), (0, "differs", ["declares_zero", "wood_boiler_without_fan"])],
)
def test_presence_ventouse_is_a_fan_and_is_warned_of(terms, declared, verdict, causes):
    found = terms(whole(dpe(wood(presence_ventouse=1)), declared={"generation_ch": declared}))["heating_generation"]
    assert found["verdict"] == verdict
    assert codes(found["causes"]) == causes
    assert codes(found["warnings"]) == ["fan_from_presence_ventouse"]


def test_a_sheet_that_names_no_fuel_is_only_a_cause(terms):
    tree = described([wood(), heated()], sheet("oui"), declared={"generation_ch": HEATING + WITH_A_FAN})
    found = terms(tree)["heating_generation"]
    assert found["verdict"] == "differs"
    assert codes(found["causes"]) == ["wood_boiler_with_fan"]
