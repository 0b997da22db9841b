import pytest
from fluids.piping import nearest_pipe

from tests.samples import codes, faults

ROUTE = "/v1/sizing/network"


def one(post, flow=0.35, limits=None, **fields):
    section = {"name": "a", "length_m": 10, "flow_m3_per_h": flow, **fields}
    return post(ROUTE, json={"fluid": {"temperature_c": 45}, "sections": [section], **(limits or {})})


@pytest.mark.parametrize(
    ("material", "spellings", "size", "bore"),
    [
        ("copper", ["14x1", "Ø 14 × 1 mm", "14X1,0", "12/14", "12x14", "14*1"], "14x1", 12),
        ("copper", ["35x1,5"], "35x1.5", 32),
        ("pex", ["16x1,5", "13/16"], "16x1.5", 13),
        ("multilayer", ["16x2"], "16x2", 12),
        ("stainless_steel", ["22x1.2"], "22x1.2", 19.6),
        ("steel", ["DN20", "dn 20", "20/27", "20x27", '3/4"'], "DN20", 21.7),
        ("galvanised_steel", ["33/42", '1 1/4"', '1"1/4'], "DN32", 36),
        (None, ["DN15"], "DN15", 16.1),
    ],
)
def test_a_size_gives_its_bore(post, material, spellings, size, bore):
    (by_its_bore,) = one(post, material=material, inner_diameter_mm=bore).json["sections"]
    for spelling in spellings:
        assert one(post, material=material, size=spelling).json["sections"] == [by_its_bore | {"size": size}]


@pytest.mark.parametrize(
    ("material", "size", "nearest"),
    [
        ("steel", "DN22", "DN15, DN20, DN25"),
        ("copper", "DN20", "18x1, 22x1"),
        ("copper", "14", "12x1, 14x1, 16x1"),
        ("copper", "14x10", "12x1, 14x1, 16x1"),
        ("multilayer", "20/27", "20x2, 26x3"),
        ("pex", "large", "12x1.1, 16x1.5, 20x1.9, 25x2.3"),
        ("cast_iron", "DN100", "15x1"),
    ],
)
def test_an_unknown_size_is_refused_with_the_nearest(post, material, size, nearest):
    response = one(post, material=material, size=size)
    assert faults(response) == ["/sections/0/size unknown_value"]
    assert nearest in response.json["detail"]


@pytest.mark.parametrize(
    ("material", "flow", "limits", "size"),
    [
        # By Colebrook, 22x1 loses 461 Pa/m and 28x1 132. 20x2 loses 215, and 26x3 74.
        ("copper", 1, {}, "28x1"),
        ("copper", 1, {"max_loss_pa_per_m": 470}, "22x1"),
        ("copper", 1, {"max_loss_pa_per_m": "48 mmCE/m", "max_velocity_m_per_s": 0.88}, "28x1"),
        ("multilayer", 0.35, {}, "26x3"),
        ("multilayer", 0.35, {"max_loss_pa_per_m": 220}, "20x2"),
    ],
)
def test_the_smallest_size_within_both_limits_is_chosen(post, material, flow, limits, size):
    assert one(post, flow, limits, material=material, zeta=500).json["sections"][0]["size"] == size


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"material": "pex", "flow": 2}, "size no_size_large_enough"),
        ({"material": "plastic"}, "size required"),
        ({"material": "copper", "size": "14x1", "inner_diameter_mm": 14}, "inner_diameter_mm conflict"),
        ({"material": "copper", "inner_diameter_mm": 14, "roughness_mm": 0.1}, "material conflict"),
    ],
)
def test_what_gives_no_one_bore_is_refused(post, fields, fault):
    assert faults(one(post, **fields)) == [f"/sections/0/{fault}"]


def test_old_pipe_keeps_its_size_and_takes_a_roughness(post):
    old = one(post, material="steel", size="20/27", roughness_mm=0.5).json["system"]
    assert old == one(post, inner_diameter_mm=21.7, roughness_mm=0.5).json["system"]


def test_a_size_of_no_material_is_chosen_in_steel_and_says_so(post):
    answer = one(post, length_m=0, zeta=1).json
    assert answer["sections"][0]["size"] == "DN20"
    assert codes(answer["warnings"]) == ["roughness_assumed"]


def test_every_listed_pipe_is_taken_as_it_is_listed(app, post):
    pipes = app.test_client().get("/v1/sizing/pipes").json["pipes"]
    assert len(pipes) == 41
    for pipe in pipes:
        for size in (pipe["size"], *pipe["other_names"]):
            answer = one(
                post, 2, size=size, zeta=10, **{key: pipe[key] for key in ("material", "inner_diameter_mm")}
            ).json
            assert answer["sections"][0]["size"] == pipe["size"]
        if pipe["material"] == "steel":
            # fluids takes the largest outer diameter that the standard allows.
            bore = 1000 * nearest_pipe(Di=pipe["inner_diameter_mm"] / 1000 - 1e-6, schedule="BS1387MEDIUM")[1]
            assert bore - pipe["inner_diameter_mm"] == pytest.approx(0.3, abs=0.31)


@pytest.mark.parametrize(
    ("french", "material"),
    [
        ("Cuivre", "copper"),
        ("per", "pex"),
        ("multicouche", "multilayer"),
        ("plastique", "plastic"),
        ("INOX", "stainless_steel"),
        ("acier", "steel"),
        ("acier galvanise", "galvanised_steel"),
        ("fonte", "cast_iron"),
    ],
)
def test_a_material_is_read_in_french(post, french, material):
    in_french, in_english = (one(post, material=spelling, size="16x2").json for spelling in (french, material))
    assert in_french["sections"] == in_english["sections"]
