"""Schema 2.7. ADEME gives its ids and places, and the figures are worked by the rules of 2021."""

import pytest

from tests.dpe.files import boiler, dpe, fan, heated, hot_water, whole
from tests.dpe.test_auxiliaries import BUILDING, FANS, HEATING, HOT_WATER, LOOP, LOOP_KWH, of_heating
from tests.samples import codes


def typed_fan(watts, method=2, ademe_id=6, **more):
    return fan(ademe_id, enum_methode_saisie_pvent_moy_id=method, **more) | {
        "donnee_intermediaire": {"pvent_moy": watts}
    }


def outcome(term):
    return term["computed_kwh"], codes(term["warnings"])


@pytest.mark.parametrize("ademe_id", range(172, 185))
def test_a_new_heating_generator(terms, ademe_id):
    found = terms(of_heating(boiler(ademe_id)))["heating_generation"]
    assert found["computed_kwh"] == 0
    assert "inferred_rule" in codes(found["warnings"])
    assert ("wood_boiler_without_fan" in codes(found["warnings"])) == (ademe_id in (177, 182, 183, 184))


@pytest.mark.parametrize("ademe_id", range(135, 147))
def test_a_new_hot_water_generator(terms, ademe_id):
    wood = ["wood_boiler_without_fan"] if ademe_id in (139, 144, 145, 146) else []
    assert outcome(terms(whole(water=[hot_water(ademe_id)]))["hot_water_generation"]) == (0, ["inferred_rule", *wood])


DERIVED = {"kind": 10, "area": 100, "building_area": 1000}
TYPED = {
    "from the plate": (whole(fans=[typed_fan(12)]), 105.12),
    "from a study": (whole(fans=[typed_fan(12, method=3)]), 105.12),
    "an id that would need its period": (whole(fans=[typed_fan(12, ademe_id=16)]), 105.12),
    "a flat's": (whole(dpe(kind=2), fans=[typed_fan(12)]), 105.12),
    "a derived flat's share": (whole(dpe(**DERIVED), fans=[typed_fan(120, area=1000)]), 105.12),
    "one that writes its own area": (whole(dpe(**DERIVED), fans=[typed_fan(120, area=100)]), 105.12),
    "by its key": (whole(dpe(**DERIVED), fans=[typed_fan(240, cle_repartition_ventilation=0.05)]), 105.12),
    "beside one of the table": (whole(fans=[typed_fan(12, area=90), fan(area=30)]), 105.12 + FANS / 4),
}


@pytest.mark.parametrize(("tree", "kwh"), TYPED.values(), ids=TYPED)
def test_a_typed_fan_power(terms, tree, kwh):
    found, warnings = outcome(terms(tree)["ventilation"])
    assert found == pytest.approx(kwh)
    assert "inferred_rule" in warnings


def test_a_fan_power_that_is_not_typed_is_not_read(terms):
    assert outcome(terms(whole(fans=[typed_fan(12, method=1)]))["ventilation"]) == (pytest.approx(FANS), [])
    assert outcome(terms(whole(fans=[typed_fan(0, ademe_id=1)]))["ventilation"]) == (0, [])


@pytest.mark.parametrize(
    ("system", "element"),
    [
        (typed_fan(None), "pvent_moy"),
        (typed_fan(0), "pvent_moy"),
        (typed_fan(12, method=4), "enum_methode_saisie_pvent_moy_id"),
    ],
)
def test_a_typed_fan_power_must_be_there(terms, system, element):
    found = terms(whole(fans=[system]))["ventilation"]
    assert found["computed_kwh"] is None
    assert [error["pointer"].rpartition("/")[2] for error in found["errors"]] == [element]


def test_heat_interface_units_are_named(terms):
    found = terms(whole(water=[hot_water(individual=False, system=4)]))
    (error,) = found["hot_water_distribution"]["errors"]
    assert error["code"] == "unknown_rule"
    assert "MTA" in error["detail"]
    assert found["hot_water_generation"]["computed_kwh"] == pytest.approx(HOT_WATER)


@pytest.mark.parametrize(("covered", "share"), [(0.7, 0.3), (1, 0), (0, 1)])
def test_the_share_that_a_hybrid_gives(terms, covered, share):
    tree = of_heating(boiler(147, None), boiler(149), couverture_pac_hybride_saisi=covered)
    assert outcome(terms(tree)["heating_generation"]) == (pytest.approx(share * HEATING), ["inferred_rule"])


def test_a_hybrids_share_in_per_cent_is_refused(terms):
    tree = of_heating(boiler(147, None), boiler(149), couverture_pac_hybride_saisi=70)
    assert codes(terms(tree)["heating_generation"]["errors"]) == ["invalid_value"]


def test_heat_from_grey_water_warns_on_each_term_above_zero(terms):
    def of(*ids, **options):
        found = terms(whole(dpe(heated(), **BUILDING), water=[hot_water(*ids, presence_rceg=1, **options)]))
        return outcome(found["hot_water_distribution"]), outcome(found["hot_water_generation"])

    assert of(70, **LOOP) == ((pytest.approx(LOOP_KWH, rel=1e-5), ["inferred_rule"]), (0, []))
    assert of(individual=False) == ((0, []), (pytest.approx(HOT_WATER), ["inferred_rule"]))
