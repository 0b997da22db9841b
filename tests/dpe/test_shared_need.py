"""Several generators that cover one need. The figures are worked from §15.1."""

import pytest

from tests.dpe.files import boiler, dpe, heated, whole
from tests.samples import codes, kwh

# Boilers of 24 and 60 kW draw 58.4 and 116 W, for a need of 20,000 kWh.
SMALL_BOILER_KWH = 58.4 / 24 * 20
LARGE_BOILER_KWH = 116 / 60 * 20
SPLIT_BY_PN_KWH = (58.4 + 116) / 84 * 20
WOOD_BOILER = 60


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
