"""A proof must be rare by chance, and must follow the digits that a file writes."""

from random import Random

import pytest

from circulator.dpe.causes import Alternatives, Figure
from circulator.dpe.document import open_document
from circulator.dpe.dwelling import Dwelling
from circulator.dpe.sheets import Sheets
from circulator.dpe.terms import TERMS
from tests.dpe.files import as_xml, boiler, dpe, emitter, fan, heated, hot_water, whole
from tests.dpe.test_auxiliaries import BUILDING, HEATING, LOOP, LOOP_KWH
from tests.samples import OLD_HEAVY_KWH, codes

# A flat to which many departures apply, so that chance has more to hit than in a usual file.
CROWDED = dpe(heated(boiler(), area=70, emitters=[emitter(11), emitter(1)]), kind=2)


def random_proofs(content, name, catalogue, draws, solar_kwh=0):
    """For values from half to twice the computed one, written with three decimals, whether each gets a proof."""
    root, rules, random = open_document(content), catalogue.resolve("3cl-2026"), Random(content)
    found = TERMS[name].examine(Dwelling.of(root.child("logement"), 2.6, Sheets(root)), rules, explain=False)
    alternatives = Alternatives(TERMS[name], found.systems, rules, solar_kwh)
    values = (round(found.value * random.uniform(0.5, 2), 3) for _ in range(draws if found.value else 0))
    return [bool(alternatives.proofs(Figure(value, 0.0005))) for value in values]


@pytest.mark.parametrize(("tree", "solar_kwh"), [(dpe(), 0), (CROWDED, 20)], ids=["a house", "a crowded flat"])
def test_under_one_random_value_in_a_thousand_is_proven(catalogue, tree, solar_kwh):
    proofs = random_proofs(as_xml(tree).encode(), "heating_distribution", catalogue, 20_000, solar_kwh)
    assert 0 < sum(proofs) < 20


@pytest.mark.parametrize("name", TERMS)
def test_and_so_in_real_files(catalogue, reference_data, name):
    files = [path.read_bytes() for path in sorted((reference_data.parent / "dpe").glob("*.xml"))]
    proofs = [each for content in files for each in random_proofs(content, name, catalogue, 150)]
    assert sum(proofs) < len(proofs) / 1000


def test_a_departure_must_come_closer_than_agreement(checked):
    assert codes(checked(dpe(declared=OLD_HEAVY_KWH))["causes"]) == ["other_nref_table"]
    assert checked(dpe(declared=round(OLD_HEAVY_KWH * 1.0005, 3)))["causes"] == []


@pytest.mark.parametrize(("written", "causes"), [("306", ["rounding"]), ("306.0", []), ("277", ["other_nref_table"])])
def test_rounding_follows_the_digits_as_written(checked, written, causes):
    assert codes(checked(dpe(declared=written))["causes"]) == causes


def test_a_coarse_figure_proves_no_departure(terms):
    """The other period gives 306.6 kWh for the whole house, and a fiftieth of it is 6.1."""
    fans = [fan(16, area=2.4, ventilation_post_2012=0), fan(1, area=117.6)]
    for written, causes in (("6", []), ("6.13", ["other_fan_period"])):
        tree = whole(dpe(heated(), declared=306), fans=fans, declared={"ventilation": written})
        assert codes(terms(tree)["ventilation"]["causes"]) == causes


def test_hidden_terms_share_the_rounding_of_their_one_total(terms):
    zeros = dict.fromkeys(("distribution_ch", "generation_ch", "distribution_ecs", "generation_ecs"), "0.0")

    def causes(total):
        building = dpe(heated(emitters=[emitter(1)]), **BUILDING)
        tree = whole(building, water=[hot_water(70, **LOOP)], fans=[fan(1)], declared=zeros | {"total": total})
        return codes(terms(tree)["hot_water_distribution"]["causes"])

    assert causes(f"{LOOP_KWH + HEATING:.1f}") == ["declares_zero", "counted_only_in_total"]
    assert causes(f"{LOOP_KWH + HEATING + 0.5:.1f}") == ["declares_zero"]
