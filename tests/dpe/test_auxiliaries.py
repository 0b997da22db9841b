"""Made-up files, whose terms are worked by hand from §15.1, §15.2.3 and §5."""

import pytest

from tests.dpe.files import boiler, dpe, emitter, fan, heated, hot_water, whole
from tests.samples import PARIS_KWH, codes

# A 24 kW boiler draws 20 + 1.6 · 24 = 58.4 W.
HEATING, HOT_WATER, FANS = 58.4 / 24 * 20, 58.4 / 24 * 1.4, 35 * 8.76
TOTAL = PARIS_KWH + HEATING + HOT_WATER + FANS
# The loop of 2474E3798234X.
LOOP, LOOP_KWH = {"need": 28529.21, "individual": False, "system": 2, "area": 907, "levels": 4}, 214.838
BUILDING = {"kind": 9, "building_area": 907, "zone": 3, "altitude": 2}


def of_heating(*generators, **options):
    return whole(dpe(heated(*generators, **options)))


READINGS = {
    "boiler": ("heating_generation", whole(), HEATING),
    "back-up stove": ("heating_generation", of_heating(boiler(), boiler(26, None, 2), configuration=3), 0.75 * HEATING),
    "relief of a wood boiler": ("heating_generation", of_heating(boiler(60), boiler(), configuration=6), HEATING / 4),
    "relief of a heat pump": (
        "heating_generation",
        of_heating(boiler(4, None), boiler(), configuration=8),
        HEATING / 5,
    ),
    "relief of a heat pump, with a stove": (
        "heating_generation",
        of_heating(boiler(4, None), boiler(), configuration=9),
        0.15 * HEATING,
    ),
    "hybrid heat pump in H1": ("heating_generation", of_heating(boiler(147, None), boiler(149)), HEATING / 5),
    "two boilers, by Pn": ("heating_generation", of_heating(boiler(), boiler(pn=72_000)), (58.4 + 135.2) / 96 * 20),
    "a flat's part of 400 kW": (
        "heating_generation",
        of_heating(boiler(pn=4000), individual=False, ratio_virtualisation=0.01),
        660 / 400 * 20,
    ),
    "the ratio of an individual boiler": (
        "heating_generation",
        of_heating(boiler(), ratio_virtualisation=0.01),
        HEATING,
    ),
    "heat pump": ("heating_generation", of_heating(boiler(7, None)), 0),
    "hot water": ("hot_water_generation", whole(), HOT_WATER),
    "a need in Wh": ("hot_water_generation", whole(water=[hot_water(need=1_400_000)]), HOT_WATER),
    "two generators": ("hot_water_generation", whole(water=[hot_water(57, 70)]), HOT_WATER / 2),
    "like flats, by rdim": (
        "hot_water_generation",
        whole(dpe(kind=6, building_area=600), water=[hot_water(area=600, rdim=10)]),
        10 * HOT_WATER,
    ),
    "like flats, with one flat's need": (
        "hot_water_generation",
        whole(dpe(kind=6, building_area=600), water=[hot_water(area=600, nombre_logement=10)]),
        10 * HOT_WATER,
    ),
    "like flats, with their whole need": (
        "hot_water_generation",
        whole(dpe(kind=6, building_area=600), water=[hot_water(need=14_000, area=600, nombre_logement=10)]),
        10 * HOT_WATER,
    ),
    "loop": ("hot_water_distribution", whole(dpe(**BUILDING), water=[hot_water(**LOOP)]), LOOP_KWH),
    "a flat on that loop": (
        "hot_water_distribution",
        whole(
            dpe(kind=5, area=90.7, zone=3, altitude=2),
            water=[hot_water(**LOOP | {"need": 2852.921, "area": 90.7}, ratio_virtualisation=0.1)],
        ),
        LOOP_KWH / 10,
    ),
    "a derived flat that writes its own area": (
        "hot_water_distribution",
        whole(
            dpe(**BUILDING | {"kind": 13}, area=50), water=[hot_water(**LOOP | {"area": 50}, cle_repartition_ecs=0.04)]
        ),
        LOOP_KWH * 0.04,
    ),
    "tracer": ("hot_water_distribution", whole(water=[hot_water(individual=False, system=3)]), 0.14 * 1400),
    "a loop marked on an individual system": ("hot_water_distribution", whole(water=[hot_water(system=2)]), 0),
    "house fan": ("ventilation", whole(), FANS),
    "two systems in a house": ("ventilation", whole(fans=[fan(area=30), fan(1, area=90)]), FANS / 4),
    "flat": ("ventilation", whole(dpe(kind=2), fans=[fan(3, area=100)]), 0.46 * 1.97 * 100 * 8.76),
    "derived flat": (
        "ventilation",
        whole(dpe(kind=10, area=100, building_area=1000), fans=[fan(3, area=1000, cle_repartition_ventilation=0.1)]),
        0.46 * 1.97 * 100 * 8.76,
    ),
    "total": ("total", whole(), TOTAL),
    "total, less solar electricity": ("total", whole(solar=40), TOTAL - 40),
    "total, under the solar electricity": ("total", whole(solar=900), 0),
}


@pytest.mark.parametrize(("term", "tree", "kwh"), READINGS.values(), ids=READINGS)
def test_reading(terms, term, tree, kwh):
    found = terms(tree, "?explain=true")[term]
    assert found["computed_kwh"] == pytest.approx(kwh, rel=1e-5), found
    assert not kwh or found["steps"]


DECLARED = {"generation_ch": HEATING, "generation_ecs": HOT_WATER, "distribution_ecs": 0, "ventilation": FANS}
# The file's four terms other than the fans, unlisted and swapped with their euros.
HIDDEN = {"distribution_ch": 0, "generation_ch": 0, "generation_ecs": 0, "ventilation": 88.9, "total": 103.9}
SWAPPED = {"cout_auxiliaire_ventilation": 306.6, "cout_total_auxiliaire": 358.4}


def declaring(tree=None, **figures):
    return whole(tree, declared=DECLARED | {"total": TOTAL} | figures.pop("declared", {}), **figures)


@pytest.mark.parametrize(
    ("term", "tree", "causes", "kwh", "proven"),
    [
        ("total", declaring(declared={"total": TOTAL - FANS}), ["terms_left_out"], TOTAL - FANS, True),
        ("total", declaring(solar=40), ["solar_electricity_not_deducted"], TOTAL, True),
        (
            "total",
            declaring(declared={"ventilation": 100, "total": TOTAL - FANS + 100}),
            ["terms_differ"],
            TOTAL - FANS + 100,
            False,
        ),
        (
            "total",
            declaring(declared=HIDDEN, costs=SWAPPED),
            ["swapped_with_euros", "terms_left_out"],
            TOTAL - FANS,
            True,
        ),
        ("ventilation", declaring(declared=HIDDEN, costs=SWAPPED), ["swapped_with_euros"], FANS, True),
        (
            "heating_generation",
            declaring(declared=HIDDEN, costs=SWAPPED),
            ["declares_zero", "counted_only_in_total"],
            HEATING,
            True,
        ),
        (
            "heating_generation",
            declaring(declared={"generation_ch": 0, "total": TOTAL - HEATING}),
            ["declares_zero"],
            0,
            False,
        ),
        (
            "heating_distribution",
            declaring(declared={"distribution_ch": PARIS_KWH - 40}, solar=40),
            ["solar_electricity_deducted"],
            PARIS_KWH - 40,
            True,
        ),
        (
            "hot_water_generation",
            whole(declared={"distribution_ch": 306.3, "generation_ecs": 3.4}),
            ["rounding"],
            HOT_WATER,
            True,
        ),
        (
            "hot_water_distribution",
            whole(
                dpe(**BUILDING, nombre_niveau_immeuble=4),
                water=[hot_water(**LOOP | {"levels": 1})],
                declared={"distribution_ecs": LOOP_KWH},
            ),
            ["building_levels"],
            LOOP_KWH,
            True,
        ),
        (
            "hot_water_distribution",
            whole(dpe(**BUILDING), water=[hot_water(**LOOP | {"system": 1})], declared={"distribution_ecs": LOOP_KWH}),
            ["unmarked_loop"],
            LOOP_KWH,
            True,
        ),
        ("ventilation", declaring(fans=[fan(16, ventilation_post_2012=0)]), ["other_fan_period"], FANS, True),
    ],
)
def test_a_cause_gives_what_its_reading_yields(terms, term, tree, causes, kwh, proven):
    found = terms(tree)[term]
    assert found["verdict"] == "differs"
    assert codes(found["causes"]) == causes
    assert found["causes"][-1]["computed_kwh"] == pytest.approx(kwh, rel=1e-5)
    assert found["causes"][-1]["proven"] == proven


def test_no_computed_value_depends_on_a_declared_one(terms):
    files = (whole(), declaring(), declaring(declared=HIDDEN, costs=SWAPPED), declaring(declared={"total": "x"}))
    assert len({tuple(term["computed_kwh"] for term in terms(file).values()) for file in files}) == 1
    assert {term["verdict"] for term in terms(declaring()).values()} == {"agrees"}


@pytest.mark.parametrize(
    ("term", "tree", "element"),
    [
        ("heating_generation", of_heating(boiler(185)), "enum_type_generateur_ch_id"),
        ("hot_water_generation", whole(water=[hot_water(147)]), "enum_type_generateur_ecs_id"),
        ("hot_water_distribution", whole(water=[hot_water(individual=False, system=5)]), "enum_bouclage_reseau_ecs_id"),
        ("ventilation", whole(fans=[fan(39)]), "enum_type_ventilation_id"),
        ("hot_water_generation", whole(water=[hot_water(need=None)]), "besoin_ecs"),
    ],
)
def test_a_term_that_cannot_be_computed_fails_no_other(terms, term, tree, element):
    found = terms(tree)
    assert [error["pointer"].rpartition("/")[2] for error in found[term]["errors"]] == [element]
    assert {name for name, member in found.items() if member["verdict"] == "not_computable"} == {term, "total"}


def test_a_term_without_a_figure_leaves_the_total_without_one(terms):
    total = terms(whole(fans=[fan(ademe_id=999)]))["total"]
    assert total["computed_kwh"] is None
    assert [error["code"] for error in total["errors"]] == ["term_not_computable"]


def flat_on_a_loop(*others, building_area=907, **more):
    water = [hot_water(**LOOP | {"need": 2852.921, "area": 90.7} | more), *others]
    return whole(dpe(kind=4, area=90.7, building_area=building_area, zone=3, altitude=2), water=water)


@pytest.mark.parametrize(
    ("tree", "kwh", "warnings"),
    [
        (flat_on_a_loop(), LOOP_KWH / 10, ["loop_shared_by_area"]),
        (flat_on_a_loop(**LOOP), LOOP_KWH / 10, ["loop_shared_by_area"]),
        (flat_on_a_loop(building_area=None), 171.84, ["whole_loop_for_a_flat"]),
        (flat_on_a_loop(ratio_virtualisation=0.1, enum_cfg_installation_ecs_id=3), LOOP_KWH / 10, []),
    ],
    ids=["no ratio", "no ratio, and the building's installation", "no ratio and no area", "one system marked two"],
)
def test_a_flats_share_of_a_loop(terms, tree, kwh, warnings):
    found = terms(tree)["hot_water_distribution"]
    assert found["computed_kwh"] == pytest.approx(kwh, rel=1e-5)
    assert codes(found["warnings"]) == warnings


def test_two_systems_halve_the_loops_individual_losses(terms):
    tree = flat_on_a_loop(hot_water(70), ratio_virtualisation=0.1, enum_cfg_installation_ecs_id=3)
    steps = terms(tree, "?explain=true")["hot_water_distribution"]["steps"]
    assert {step["inputs"]["Rat_ecs"] for step in steps if "Rat_ecs" in step["inputs"]} == {0.5}


@pytest.mark.parametrize(
    ("installation", "kwh", "warns"),
    [
        (heated(emitters=[emitter(41)]), 0, True),
        (heated(boiler(7, None), emitters=[emitter(41)]), 0, True),
        (heated(boiler(114), emitters=[emitter(), emitter(41)]), PARIS_KWH, True),
        (heated(boiler(23, None), emitters=[emitter(41)]), 0, False),
        (heated(emitters=[emitter(), emitter(41, enum_lien_generateur_emetteur_id=2)]), PARIS_KWH, False),
    ],
    ids=["on a boiler", "on a heat pump", "beside radiators", "an insert", "a back-up"],
)
def test_other_equipment_on_water_warns(checked, installation, kwh, warns):
    found = checked(whole(dpe(installation)))
    assert found["caux_dist_ch_kwh"] == pytest.approx(kwh, rel=1e-5)
    assert ("other_emitter_on_water" in codes(found["warnings"])) == warns
