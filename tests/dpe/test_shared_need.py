"""Several generators that cover one need. The figures are worked from §15.1."""

import pytest

from tests.dpe.files import boiler, dpe, heated, hot_water, whole
from tests.samples import codes, kwh

# Boilers of 24 and 60 kW draw 58.4 and 116 W, for a need of 20,000 kWh.
SMALL_BOILER_KWH = 58.4 / 24 * 20
LARGE_BOILER_KWH = 116 / 60 * 20
SPLIT_BY_PN_KWH = (58.4 + 116) / 84 * 20
# The small one again, for 1,400 kWh of hot water.
WATER_HEATER_KWH = 58.4 / 24 * 1.4
WOOD_BOILER = 60
GAS_BOILER = 57
ELECTRIC_TANK = 70


def cascade(small, large, **declared):
    boilers = boiler(priorite_generateur_cascade=small), boiler(pn=60_000, priorite_generateur_cascade=large)
    return whole(dpe(heated(*boilers)), declared=declared)


@pytest.mark.parametrize(
    ("small", "large", "expected", "warnings"),
    [
        (1, 2, SMALL_BOILER_KWH, ["unconfirmed_reading"]),
        (3, 2, LARGE_BOILER_KWH, ["unconfirmed_reading"]),
        (None, 2, SMALL_BOILER_KWH, ["unconfirmed_reading"]),
        (1, 1, SPLIT_BY_PN_KWH, []),
        (2, 2, SPLIT_BY_PN_KWH, []),
        (None, 1, SPLIT_BY_PN_KWH, []),
    ],
)
def test_a_boiler_with_priority_covers_the_whole_need(terms, small, large, expected, warnings):
    generators = terms(cascade(small, large))["heating_generation"]
    assert generators["computed_kwh"] == kwh(expected)
    assert codes(generators["warnings"]) == warnings


def test_a_split_by_pn_despite_a_priority_is_a_cause(terms):
    generators = terms(cascade(1, 2, generation_ch=SPLIT_BY_PN_KWH))["heating_generation"]
    assert codes(generators["causes"]) == ["priority_ignored"]


def test_the_relief_of_a_wood_boiler_keeps_its_quarter_whatever_its_priority(terms):
    boilers = boiler(WOOD_BOILER, priorite_generateur_cascade=1), boiler(priorite_generateur_cascade=2)
    generators = terms(whole(dpe(heated(*boilers, configuration=6))))["heating_generation"]
    assert generators["computed_kwh"] == kwh(SMALL_BOILER_KWH / 4)


def water_heaters(*ids, share, **declared):
    installation = hot_water(*ids)
    for generator in installation["generateur_ecs_collection"]["generateur_ecs"]:
        generator["donnee_intermediaire"]["ratio_besoin_ecs"] = share
    return whole(water=[installation], declared=declared)


def test_shares_above_one_are_used_as_written_with_a_warning(terms):
    generators = terms(water_heaters(GAS_BOILER, GAS_BOILER, share=1))["hot_water_generation"]

    (warning,) = generators["warnings"]
    assert generators["computed_kwh"] == kwh(2 * WATER_HEATER_KWH)
    assert warning["code"] == "shares_above_one"
    assert "add up to 2," in warning["detail"]


@pytest.mark.parametrize(("other", "declared"), [(GAS_BOILER, WATER_HEATER_KWH), (ELECTRIC_TANK, WATER_HEATER_KWH / 2)])
def test_a_need_that_is_counted_once_is_a_cause(terms, other, declared):
    tree = water_heaters(GAS_BOILER, other, share=1, generation_ecs=declared)
    assert codes(terms(tree)["hot_water_generation"]["causes"]) == ["need_counted_once"]


def test_shares_that_are_rounded_up_get_no_warning(terms):
    tree = water_heaters(GAS_BOILER, GAS_BOILER, GAS_BOILER, share=0.334)
    assert terms(tree)["hot_water_generation"]["warnings"] == []
