"""Each file is built so that its circulator is the worked example, or the 30 W minimum."""

import pytest

from circulator.dpe.dwelling import FABRIC_LOSSES
from tests.dpe.files import as_ademe_json, as_xml, dpe, emitter, installation
from tests.samples import HALF_FLOW_KWH, OLD_HEAVY_KWH, PARIS_KWH, codes, faults

# 30 W for the 5,792 hours of H1a.
MINIMUM_KWH = 173.76
# The example at 15 K.
HIGH_KWH = HALF_FLOW_KWH
ELECTRIC = installation(emitter(1, 1), area=120)
PARTS = ("plancher_bas", "plancher_haut", "baie_vitree", "porte", "pont_thermique")
WITHOUT_AIR = {
    "deperdition_mur": 300,
    "deperdition_renouvellement_air": 120,
    **{f"deperdition_{part}": 0 for part in PARTS},
}


@pytest.fixture
def check(post):
    def both_formats(tree, query=""):
        xml, json = (post(f"/v1/dpe/check{query}", data=write(tree)) for write in (as_xml, as_ademe_json))
        assert xml.status_code == 200, xml.text
        assert xml.json == json.json
        return xml.json

    return both_formats


def floor_beside_convectors(link):
    return installation(emitter(14), emitter(1, 1, enum_lien_generateur_emetteur_id=link), configuration=10)


READINGS = {
    "house": (dpe(), PARIS_KWH, []),
    "flat on collective heating": (
        dpe(installation(area=30, individual=False), kind=3, area=30, gv=40),
        MINIMUM_KWH,
        ["collective_at_flat_scale"],
    ),
    "building": (dpe(installation(individual=False), kind=7, area=None, building_area=120), PARIS_KWH, []),
    "building of ten like flats": (
        dpe(installation(area=1200, rdim=10), kind=6, area=None, building_area=1200, gv=4200),
        10 * PARIS_KWH,
        ["average_flat"],
    ),
    "derived flat, by area": (
        dpe(installation(individual=False, cle_repartition_ch=1), kind=11, area=30, building_area=120),
        PARIS_KWH / 4,
        [],
    ),
    "derived flat, by key": (
        dpe(installation(individual=False, cle_repartition_ch=0.2), kind=11, area=30, building_area=120),
        PARIS_KWH / 5,
        ["repartition_key"],
    ),
    "derived flat that writes its own area": (
        dpe(installation(area=30, individual=False), kind=11, area=30, building_area=120),
        PARIS_KWH / 4,
        ["flat_area_scaled"],
    ),
    "two installations": (dpe(installation(), installation(), area=240, gv=840), 2 * PARIS_KWH, ["heated_area_as_sh"]),
    "one wet and one electric": (dpe(ELECTRIC, installation(), area=240, gv=840), PARIS_KWH, ["heated_area_as_sh"]),
    "electric only": (dpe(ELECTRIC), 0, ["no_circulator"]),
    "back-up stove": (dpe(installation(emitter(), emitter(20, 1), configuration=3), gv=560), PARIS_KWH, []),
    "stove and electric bathroom": (dpe(installation(configuration=5), gv=420 / 0.675), PARIS_KWH, []),
    "solar share": (dpe(installation(configuration=2, fch_saisi=0.5), gv=840), PARIS_KWH, ["solar_share"]),
    "high temperature": (dpe(installation(emitter(39, 4))), HIGH_KWH, []),
    "water with no network": (dpe(installation(emitter(39, 1))), PARIS_KWH, ["no_network_temperature"]),
    "old and heavy": (dpe(old_walls=1, inertia=2), OLD_HEAVY_KWH, []),
    "old but light": (dpe(old_walls=1, inertia=3), PARIS_KWH, []),
    "GV without the air renewal": (dpe(gv=300, losses=WITHOUT_AIR), PARIS_KWH, ["air_renewal_added"]),
    "five flats in one installation": (
        dpe(installation(emitter(surface_chauffee=120), area=600), kind=6, building_area=600, gv=2100),
        5 * PARIS_KWH,
        ["flats_from_areas"],
    ),
    "an average flat for the building": (dpe(kind=6, building_area=600, gv=2100), 5 * PARIS_KWH, ["flats_from_areas"]),
    "rdim above the flats": (
        dpe(installation(area=1200, rdim=10), kind=6, building_area=1200, gv=4200, nombre_appartement=5),
        10 * PARIS_KWH,
        ["average_flat", "senseless_rdim"],
    ),
    "rdim in a house": (dpe(installation(rdim=3)), PARIS_KWH, ["unused_rdim"]),
    "GV ten times too small": (dpe(gv=42), MINIMUM_KWH, ["implausible_value"]),
    # ΔPemnom = 0.15 · 39.0813 + 15 with Fcot 0.802, and 0.15 · 7.6019 + 15 with the floor's own.
    "floor and convectors": (dpe(installation(emitter(14), emitter(1, 1))), 368.676, ["several_emitter_types"]),
    "floor and top-up convectors": (dpe(floor_beside_convectors(link=2)), 309.960, []),
    "floor and bathroom convectors": (dpe(floor_beside_convectors(link=3)), 368.676, ["several_emitter_types"]),
    "floor and hot radiators": (
        dpe(installation(emitter(14, 2), emitter(38, 4))),
        230.754,
        ["several_emitter_types", "largest_delta_pem", "several_distribution_temperatures"],
    ),
    "floor and back-up stove": (dpe(installation(emitter(14), emitter(21, 1), configuration=3), gv=560), 309.960, []),
    "before the first rule set": (dpe(day="2021-08-01"), PARIS_KWH, ["nearest_rule_set"]),
}


@pytest.mark.parametrize(("tree", "kwh", "warnings"), READINGS.values(), ids=READINGS)
def test_reading(check, post, tree, kwh, warnings):
    answer = check(tree)

    assert answer["caux_dist_ch_kwh"] == pytest.approx(kwh, rel=1e-5)
    assert codes(answer["warnings"]) == warnings
    for computed in answer["installations"]:
        again = post(f"/v1/rule-sets/{answer['rule_set']}/consumption", json=computed["building"]).json
        assert computed["count"] * again["caux_dist_ch_kwh"] == computed["caux_dist_ch_kwh"]


def test_ducted_air_with_no_network_counts_as_high_temperature(check):
    building = check(dpe(installation(emitter(5, 1))))["installations"][0]["building"]
    assert building["emitters"] == ["other"]
    assert building["distribution_temperature"] == "high"


@pytest.mark.parametrize(
    ("declared", "verdict", "causes"),
    [
        (PARIS_KWH * 1.0009, "agrees", []),
        (PARIS_KWH * 1.0011, "differs", []),
        (None, "not_declared", []),
        (0, "differs", ["declares_zero"]),
        (OLD_HEAVY_KWH, "differs", ["other_nref_table"]),
        (HIGH_KWH, "differs", ["other_delta_theta_dim"]),
    ],
)
def test_the_declared_value_changes_only_the_verdict(check, declared, verdict, causes):
    answer = check(dpe(declared=declared))
    assert answer["verdict"] == verdict
    assert codes(answer["causes"]) == causes
    assert answer["caux_dist_ch_kwh"] == pytest.approx(PARIS_KWH, rel=1e-5)


@pytest.mark.parametrize(
    ("tree", "cause"),
    [
        (dpe(installation(area=60), gv=840), "whole_dwelling_sh"),
        (dpe(installation(configuration=2, fch_saisi=0.4)), "solar_share_ignored"),
        (dpe(installation(rdim=3), kind=6, building_area=120), "rdim_ignored"),
        (dpe(gv=420, losses={**WITHOUT_AIR, "deperdition_mur": 420}), "air_renewal_left_out"),
        (dpe(installation(emitter(surface_chauffee=120), area=50), area=100), "emitter_areas"),
        (dpe(floor_beside_convectors(link=2), declared=368.676), "top_up_emitter_counted"),
        (dpe(installation(emitter(18)), declared=309.960), "ceiling_at_floor_fcot"),
        (dpe(installation(emitter(18), emitter(14)), declared=309.960), "ceiling_at_floor_fcot"),
    ],
)
def test_proven_cause(check, tree, cause):
    assert codes(check(tree)["causes"]) == [cause]


@pytest.mark.parametrize(
    ("emitters", "declared", "words"),
    [
        ([emitter(14, 2), emitter(38, 4)], 368.676, "the smallest δθdim of the emitters' several temperatures"),
        # 100.2726 W at 7.5 K, times 0.5^0.676, for 5,792 hours.
        ([emitter(5, 3)], 363.508, "15 K, which some engines give ducted air at any temperature"),
        ([emitter(39, 3)], HIGH_KWH, "15 K, which is not that of the file's distribution temperature"),
    ],
)
def test_the_cause_of_another_drop_says_where_it_comes_from(check, emitters, declared, words):
    (cause,) = check(dpe(installation(*emitters), declared=declared))["causes"]
    assert cause["code"] == "other_delta_theta_dim"
    assert words in cause["detail"]


@pytest.mark.parametrize(("day", "rule_set"), [("2024-06-30", "3cl-2021"), ("2024-07-01T08:00:00", "3cl-2024")])
def test_the_rule_set_follows_the_date(check, day, rule_set):
    assert check(dpe(day=day))["rule_set"] == rule_set


def test_a_draft_gets_a_warning(check):
    assert "draft_dpe" in codes(check(dpe(day="NON_DEPOSE"))["warnings"])


def test_a_new_building_is_not_applicable(check):
    answer = check(dpe(kind=14))
    assert answer["verdict"] == "not_applicable"
    assert answer["caux_dist_ch_kwh"] is None


def of_schema(version, tree):
    tree["administratif"]["enum_version_id"] = version
    return tree


def test_old_schemas(check, post):
    answer = check(of_schema(1.1, dpe(installation(levels=None), nombre_niveau_logement=2)))
    assert answer["verdict"] == "agrees"
    assert codes(answer["warnings"]) == ["levels_of_the_dwelling"]

    first = of_schema(1, dpe())
    del first["logement"]["installation_chauffage_collection"]
    assert faults(post("/v1/dpe/check", data=as_xml(first))) == ["/dpe/administratif/enum_version_id old_schema"]


def test_a_cause_names_its_table_and_says_why(check):
    (cause,) = check(dpe(declared=OLD_HEAVY_KWH, old_walls=1, inertia=3))["causes"]
    assert "§18.3, where the file's light or medium inertia calls for §18.2" in cause["detail"]
    assert cause["computed_kwh"] == pytest.approx(OLD_HEAVY_KWH, rel=1e-5)


def test_two_departures_must_give_the_value_far_more_closely(check):
    both = HIGH_KWH * OLD_HEAVY_KWH / PARIS_KWH
    assert codes(check(dpe(declared=both))["causes"]) == ["other_nref_table", "other_delta_theta_dim"]
    assert check(dpe(declared=both * 1.0005))["causes"] == []


@pytest.mark.parametrize(
    ("engine", "is_a_cause"),
    [
        ("3cl_tribu_1.4.23.7", True),
        ("V 1.4.24", True),
        ("3cl_tribu_1.4.25", False),
        ("3cl_tribu_2024.6.1.0", False),
        ("BBS_Slama_2025.1.1.0", False),
        (None, False),
    ],
)
def test_only_an_old_engine_is_blamed_for_leaving_out_ducted_air(check, engine, is_a_cause):
    tree = dpe(installation(emitter(5, 1)), declared=0)
    tree["administratif"]["diagnostiqueur"]["version_moteur_calcul"] = engine
    assert codes(check(tree)["causes"]) == ["declares_zero", *["ducted_air_left_out"] * is_a_cause]


def test_explanation(check):
    steps = check(dpe(installation(configuration=3)), "?explain=true")["installations"][0]["steps"]
    assert steps[0]["symbol"] == "rat"
    assert steps[0]["value"] == 0.75
    assert "Pcircem" in [step["symbol"] for step in steps]


def test_an_installation_says_which_gv_it_uses(check):
    def detail(tree):
        return check(tree)["installations"][0]["gv_detail"]

    parts = dict.fromkeys(FABRIC_LOSSES, 50) | {"deperdition_renouvellement_air": 120}
    assert "the declared GV, 420.00 W/K" in detail(dpe())
    assert "a GV of 420.00 W/K. That is the declared 300.00 W/K, and the 120.00" in detail(dpe(gv=300, losses=parts))
    assert "among 4 like flats" in detail(dpe(installation(rdim=4), kind=6, building_area=120))
