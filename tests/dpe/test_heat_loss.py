"""GV in a DPE. The house is worked by hand: surfaces 129, bridges 15.5, Hvent 44.88 and Hperm 39.944 W/K."""

import pytest

from tests.dpe.files import air, as_xml, audit, bridge, dpe, heated, surface, whole, with_envelope
from tests.samples import codes

GV = 229.324
# With balanced ventilation, Hvent is 8.84 and Hperm 50.417.
BALANCED = 129 + 15.5 + 8.84 + 50.417


@pytest.fixture
def heat_loss(checked):
    return lambda *arguments: checked(*arguments)["heat_loss"]


def declaring(gv, losses=None, **options):
    return with_envelope(dpe(heated(), gv=gv, losses=losses or {}), **options)


def test_a_house_agrees_and_is_explained(heat_loss):
    found = heat_loss(with_envelope(), "?explain=true")
    assert found["verdict"] == "agrees"
    assert found["declared_w_per_k"] == GV
    assert found["warnings"] == []
    assert found["computed_w_per_k"] == found["steps"][-1]["value"] == pytest.approx(GV, abs=0.0005)
    assert found["steps"][0]["branch"] == "for mur[1]"
    assert found["steps"][0]["value"] == 45


def test_neither_gv_depends_on_the_other(checked):
    parts = {"deperdition_mur": 1, "hvent": 2, "hperm": 3}
    answer = checked(declaring(420, parts))
    assert answer["heat_loss"]["computed_w_per_k"] == pytest.approx(GV, abs=0.0005)
    assert answer["heat_loss"]["verdict"] == "differs"
    assert answer["heat_loss"]["causes"] == []
    assert answer["verdict"] == "agrees"


def test_a_file_without_elements_has_no_gv(heat_loss):
    for tree in (whole(), dpe(kind=14)):
        found = heat_loss(tree)
        assert found["verdict"] == "not_applicable"
        assert found["computed_w_per_k"] is None


@pytest.mark.parametrize(
    ("tree", "gv", "warnings"),
    [
        (with_envelope(dpe(kind=10, area=40, building_area=100), [air(area=40)]), GV, ["flat_area_scaled"]),
        (with_envelope(dpe(kind=10, area=40, building_area=100)), GV, []),
        (with_envelope(fans=[air(area=25), air(20, area=75)]), GV / 4 + BALANCED * 3 / 4, ["unconfirmed_reading"]),
        (with_envelope(fans=[air(area=2)] * 50), GV, ["unconfirmed_reading"]),
        (with_envelope(pont_thermique=[bridge(0, 0.3), bridge(10, 0)]), GV - 15.5, []),
    ],
    ids=["a flat's own area", "its building's", "two ventilations", "many alike", "bridges of 0"],
)
def test_reading(heat_loss, tree, gv, warnings):
    found = heat_loss(tree)
    assert found["computed_w_per_k"] == pytest.approx(gv, abs=0.001)
    assert codes(found["warnings"]) == warnings


def test_airing_warns_from_schema_2_7_and_audit_schema_2_6(heat_loss, post):
    def warnings(version):
        tree = with_envelope(fans=[air(1)])
        tree["administratif"]["enum_version_id"] = version
        return codes(heat_loss(tree)["warnings"])

    stages = audit({(0, 0): with_envelope(fans=[air(1)])})
    stages["administratif"]["enum_version_audit_id"] = 2.6
    (stage,) = post("/v1/dpe/batch", data=as_xml(stages, "audit")).json["results"]
    assert warnings(2.6) == []
    assert warnings(2.7) == ["inferred_rule"]
    assert codes(stage["heat_loss"]["warnings"]) == ["inferred_rule"]


@pytest.mark.parametrize(
    ("options", "element"),
    [
        ({"mur": [surface(90, 0.5), surface(-30, 2)]}, "mur[2]/donnee_entree/surface_paroi_opaque"),
        ({"mur": [surface(90, None)]}, "mur[1]/donnee_intermediaire/umur"),
        ({"mur": [surface(90, 0.5, b=80)]}, "mur[1]/donnee_intermediaire/b"),
        ({"pont_thermique": [bridge(10, 0.7, share=50)]}, "donnee_entree/pourcentage_valeur_pont_thermique"),
        ({"fans": [air(area="5e-324")]}, "ventilation[1]/donnee_entree/surface_ventile"),
        ({"fans": [air(q4pa="x")]}, "ventilation[1]/donnee_intermediaire/q4pa_conv"),
        ({"fans": [air(q4pa=index, area=9) for index in range(11)]}, "/ventilation_collection"),
        ({"mur": [surface(1, 1)] * 1001}, "/mur_collection"),
    ],
)
def test_a_senseless_element_spoils_gv_alone(checked, options, element):
    answer = checked(with_envelope(**options))
    found = answer["heat_loss"]
    assert found["verdict"] == "not_computable"
    assert found["computed_w_per_k"] is None
    assert [error["pointer"].endswith(element) for error in found["errors"]] == [True]
    assert answer["auxiliaries"]["total"]["computed_kwh"] > 0


HALVED = [bridge(40, 0.3), bridge(10, 0.35, 0.5)]
CAUSES = {
    "share_already_in_k": declaring(GV, pont_thermique=HALVED),
    "shared_bridges_halved": declaring(GV, pont_thermique=[bridge(40, 0.3), bridge(10, 0.7, junction=4)]),
    "length_already_in_k": declaring(GV, pont_thermique=[bridge(40, 12), bridge(10, 3.5)]),
    "air_renewal_left_out": declaring(144.5),
    "several_facades": declaring(GV, fans=[air(facades=0)]),
    "rounding": declaring(229),
}


@pytest.mark.parametrize(("code", "tree"), CAUSES.items(), ids=CAUSES)
def test_a_proven_cause(heat_loss, code, tree):
    found = heat_loss(tree)
    assert [(cause["code"], cause["proven"]) for cause in found["causes"]] == [(code, True)]
    assert found["causes"][0]["computed_w_per_k"] == pytest.approx(found["declared_w_per_k"], abs=0.5)


@pytest.mark.parametrize(
    ("declared", "bridges", "proven"), [(GV + 0.15, 15.51, [True]), (GV + 0.15, None, []), (GV + 9, 15.5, [False])]
)
def test_a_declared_part_is_evidence_of_its_own(heat_loss, declared, bridges, proven):
    found = heat_loss(declaring(declared, {"deperdition_pont_thermique": bridges}, pont_thermique=HALVED))
    assert [cause["proven"] for cause in found["causes"]] == proven


def test_a_stage_that_repeats_the_first_ones_gv(post):
    stages = audit({(0, 0): with_envelope(), (1, 1): with_envelope(mur=[surface(90, 0.2)])})
    first, second = post("/v1/dpe/batch", data=as_xml(stages, "audit")).json["results"]
    assert first["heat_loss"]["verdict"] == "agrees"
    assert codes(second["heat_loss"]["causes"]) == ["repeats_first_stage"]


PARTS = {"walls": 45, "low_floors": 32, "high_floors": 18, "windows": 27, "doors": 7, "bridges": 15.5}
PARTS["air_renewal"] = 44.88 + 39.944
ELEMENTS = ("mur", "plancher_bas", "plancher_haut", "baie_vitree", "porte", "pont_thermique", "renouvellement_air")


def declared_parts(**changed):
    return {f"deperdition_{name}": loss for name, loss in zip(ELEMENTS, (PARTS | changed).values(), strict=True)}


def verdicts_of(found):
    return {name: part["verdict"] for name, part in found["parts"].items()}


@pytest.mark.parametrize("name", PARTS)
def test_the_parts_show_where_gv_differs(heat_loss, name):
    found = heat_loss(declaring(GV + 13, declared_parts(**{name: PARTS[name] + 13})))
    assert verdicts_of(found) == dict.fromkeys(PARTS, "agrees") | {name: "differs"}
    figures = found["parts"][name]["computed_w_per_k"], found["parts"][name]["declared_w_per_k"]
    assert figures == pytest.approx((PARTS[name], PARTS[name] + 13), abs=0.0005)
    assert found["verdict"] == "differs"
    assert found["warnings"] == []


def test_the_parts_of_two_ventilations_add_up_to_gv(heat_loss):
    found = heat_loss(with_envelope(fans=[air(area=25), air(20, area=75)]))
    total = sum(part["computed_w_per_k"] for part in found["parts"].values())
    assert total == pytest.approx(GV / 4 + BALANCED * 3 / 4, abs=0.001)


@pytest.mark.parametrize(
    ("tree", "verdict"),
    [
        (with_envelope(), "not_declared"),
        (declaring(GV, dict.fromkeys(declared_parts(), "INF")), "not_declared"),
        (declaring(229, declared_parts(bridges=16, air_renewal=85)), "agrees"),
        (with_envelope(mur=[surface(90, None)]), "not_computable"),
        (dpe(kind=14), "not_applicable"),
    ],
)
def test_every_answer_has_the_seven_parts(heat_loss, tree, verdict):
    assert verdicts_of(heat_loss(tree)) == dict.fromkeys(PARTS, verdict)


@pytest.mark.parametrize(
    ("changed", "words"), [({"walls": 55}, "add up to 239.32."), ({"walls": 50, "doors": 2}, "elements: walls, doors.")]
)
def test_parts_that_contradict_a_gv_that_agrees(heat_loss, changed, words):
    found = heat_loss(declaring(GV, declared_parts(**changed)))
    (warning,) = found["warnings"]
    assert found["verdict"] == "agrees"
    assert warning["code"] == "contradicts_itself"
    assert words in warning["detail"]


def stating(element, given=None, found=None):
    element["donnee_entree"] |= given or {}
    element["donnee_intermediaire"] |= found or {}
    return element


def window(area=15, found=None, **given):
    return stating(surface(area, 1.8, names=("surface_totale_baie", "u_menuiserie")), given, found)


def around(length, **given):
    return stating(bridge(length, 0.3, junction=5), given)


WINDOWS = [window(10, nb_baie=4, reference="a"), window(5, nb_baie=2, reference="b")]


@pytest.mark.parametrize(
    ("bridges", "causes"),
    [
        ([around(4, reference_2="b"), around(8, reference_1="a")], ["length_of_one_opening"]),
        ([around(8), around(4)], ["length_of_one_opening"]),
        ([around(4), around(8)], []),
        ([around(8), around(2), around(2)], []),
    ],
    ids=["by reference", "by order", "in another order", "not as many"],
)
def test_a_bridge_that_has_the_length_of_one_window(heat_loss, bridges, causes):
    """Four windows of 8 m and two of 4 m make the house's 40 m."""
    found = heat_loss(declaring(GV, baie_vitree=WINDOWS, pont_thermique=[*bridges, bridge(10, 0.7, 0.5)]))
    assert codes(found["causes"]) == causes


def test_a_cause_that_has_two_readings_names_both(heat_loss):
    (cause,) = heat_loss(CAUSES["share_already_in_k"])["causes"]
    assert "k holds the share already, or the software ignored the share" in cause["detail"]


LOW_FLOOR = ("surface_paroi_opaque", "upb_final")
# Each has the elements that state a value twice, and GV with the value that is not used.
STATED_TWICE = {
    "ujn": ({"baie_vitree": [window(found={"ujn": 1.4})]}, GV - 6),
    "uw": ({"baie_vitree": [window(found={"uw": 2}, enum_type_fermeture_id=1)]}, GV + 3),
    "umur_saisi": ({"mur": [stating(surface(90, 0.5), {"umur_saisi": 0.3})]}, GV - 18),
    "ue": ({"plancher_bas": [stating(surface(100, 0.4, 0.8, LOW_FLOOR), {"calcul_ue": 1, "ue": 0.3})]}, GV - 8),
    # n50 is 4.6148, so Hperm is 7.216.
    "q4pa_conv_saisi": ({"fans": [stating(air(), {"q4pa_conv_saisi": 0.6})]}, GV - 39.944 + 7.216),
}


@pytest.mark.parametrize("name", STATED_TWICE)
def test_a_value_that_is_stated_twice(heat_loss, name):
    elements, other_gv = STATED_TWICE[name]
    ignored = heat_loss(declaring(GV, **elements))
    (warning,) = ignored["warnings"]
    assert ignored["verdict"] == "agrees"
    assert warning["code"] == "contradicts_itself"
    assert f"({name}) and" in warning["detail"]
    assert float(warning["detail"].split()[-2]) == pytest.approx(other_gv, abs=0.006)

    (cause,) = heat_loss(declaring(round(other_gv, 3), **elements))["causes"]
    assert cause["proven"] is True
    assert f"({name}) in place of" in cause["detail"]


@pytest.mark.parametrize(
    "elements",
    [
        {"baie_vitree": [window(found={"ujn": 1.805, "uw": 2.2}, enum_type_fermeture_id=4)]},
        {"baie_vitree": [window(found={"uw": 2.2}, enum_type_fermeture_id=4)]},
        {"baie_vitree": [window(found={"ujn": 0})]},
        {"plancher_bas": [stating(surface(100, 0.4, 0.8, LOW_FLOOR), {"calcul_ue": 1, "ue": 0.4, "upb_saisi": 2})]},
        {"fans": [stating(air(), {"q4pa_conv_saisi": 1.9})]},
    ],
)
def test_values_that_are_not_at_odds(heat_loss, elements):
    assert heat_loss(declaring(GV, **elements))["warnings"] == []
