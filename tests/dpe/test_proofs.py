"""A proof must be rare by chance, and must follow the digits that a file writes."""

from random import Random

import pytest

from circulator.dpe import heat_loss
from circulator.dpe.causes import Alternatives, Figure
from circulator.dpe.document import open_document
from circulator.dpe.dwelling import Dwelling
from circulator.dpe.sheets import TechnicalSheets
from circulator.dpe.terms import TERMS
from tests.dpe.files import as_xml, boiler, dpe, emitter, fan, heated, hot_water, whole
from tests.dpe.test_auxiliaries import BUILDING, HEATING, LOOP, LOOP_KWH
from tests.samples import OLD_HEAVY_KWH, PARIS_KWH, codes

EVERY_TERM = TERMS | {"heat_loss": heat_loss.TERM}
# A flat to which many departures apply, so that chance has more to hit than in a usual file.
CROWDED = dpe(heated(boiler(), area=70, emitters=[emitter(11), emitter(1)]), kind=2)


def random_proofs(content, name, catalogue, draws, solar_kwh=0):
    """For values from half to twice the computed one, written with three decimals, whether each gets a proof."""
    root, rules, random = open_document(content), catalogue.resolve("3cl-2026"), Random(content)
    found = EVERY_TERM[name].examine(
        Dwelling.of(root.child("logement"), 2.6, TechnicalSheets(root)), rules, explain=False
    )
    alternatives = Alternatives(EVERY_TERM[name], found.systems, rules, solar_kwh)
    values = (round(found.value * random.uniform(0.5, 2), 3) for _ in range(draws if found.value else 0))
    return [bool(alternatives.proofs(Figure(value, 0.0005))) for value in values]


@pytest.mark.slow
@pytest.mark.parametrize(("tree", "solar_kwh"), [(dpe(), 0), (CROWDED, 20)], ids=["a house", "a crowded flat"])
def test_under_one_random_value_in_a_thousand_is_proven(catalogue, tree, solar_kwh):
    proofs = random_proofs(as_xml(tree).encode(), "heating_distribution", catalogue, 20_000, solar_kwh)
    assert 0 < sum(proofs) < 20


@pytest.mark.slow
@pytest.mark.parametrize("name", EVERY_TERM)
def test_and_so_in_real_files(catalogue, reference_data, name):
    files = [path.read_bytes() for path in sorted((reference_data.parent / "dpe").glob("*.xml"))]
    proofs = [proof for content in files for proof in random_proofs(content, name, catalogue, 150)]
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


def with_results(tree, **groups):
    for group, results in groups.items():
        tree["logement"]["sortie"].setdefault(group, {}).update(results)
    return tree


def one_flats_need():
    tree = whole(dpe(heated(), kind=7, building_area=120, declared=PARIS_KWH / 20))
    return with_results(tree, apport_et_besoin={"besoin_ch": 1000})


def working_top_up():
    """G is 420 / 300, so INT is 0.9 / 1.04. The top-up covers 1000 · 0.95 · 0.99 / INT = 1086.8 kWh."""
    convector = emitter(1) | {"donnee_intermediaire": {"i0": 0.9, "rendement_emission": 0.95}}
    convector["donnee_intermediaire"] |= {"rendement_distribution": 1, "rendement_regulation": 0.99}
    top_up = boiler(98) | {"donnee_intermediaire": {"conso_ch": 1000, "rendement_generation": 1}}
    tree = dpe(heated(boiler(), top_up, emitters=[emitter(), convector], configuration=10))
    tree["logement"]["caracteristique_generale"]["hsp"] = 2.5
    return whole(tree, declared={"generation_ch": HEATING * (1 - 1086.8 / 20_000)})


def own_fan_power():
    system = fan(15, area=50, cle_repartition_ventilation=0.01) | {"donnee_intermediaire": {"pvent_moy": 450}}
    return whole(dpe(kind=10, area=50, building_area=5000), fans=[system], declared={"ventilation": 4.5 * 8.76})


def shared_by_consumption():
    """The flat has a quarter of the area, and a fifth of the consumption. Its terms stand only in the total."""
    installation = heated()
    installation["donnee_intermediaire"]["conso_ch"] = 25_000
    declared = {"distribution_ch": 0, "generation_ch": 0, "total": (PARIS_KWH + HEATING) / 5}
    tree = dpe(installation, kind=10, area=30, building_area=120)
    return with_results(whole(tree, [hot_water(70)], [fan(1)], declared=declared), ef_conso={"conso_ch": 5000})


HYBRID = whole(dpe(kind=2), fans=[fan(27, area=60)], declared={"ventilation": 0.46 * 0.167 * 1.33 * 60 * 8.76})


@pytest.mark.parametrize(
    ("tree", "term", "code"),
    [
        (one_flats_need(), "heating_distribution", "one_flat_by_need"),
        (working_top_up(), "heating_generation", "top_up_need_deducted"),
        (own_fan_power(), "ventilation", "pvent_moy_as_written"),
        (HYBRID, "ventilation", "hybrid_own_flow"),
        (shared_by_consumption(), "heating_distribution", "shares_by_consumption"),
        (shared_by_consumption(), "heating_generation", "shares_by_consumption"),
    ],
)
def test_a_reading_of_the_files_results_is_only_a_cause(terms, tree, term, code):
    found = terms(tree)[term]
    assert found["verdict"] == "differs"
    assert found["causes"][-1]["code"] == code
    assert found["causes"][-1]["proven"] is True
