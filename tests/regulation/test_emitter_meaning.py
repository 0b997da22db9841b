"""Emitters without water, and labels that name a temperature."""

import pytest

from circulator.regulation import Building, InvalidInputError, calculate
from tests.samples import PARIS, PARIS_KWH, RULES, codes, faults, kwh, paris_lines

# Worked from §15.2 for the house on a floor: with its own Fcot of 0.156, and with the 0.802 of several types.
FLOOR_ALONE_KWH, FLOOR_AND_DRY_KWH = 309.960, 368.676
COUNTED = ["dry_emitter_counted", "several_emitter_types"]


def consumption(post, **changes):
    return post(f"{RULES}/consumption", json=PARIS | changes)


def as_a_row(post, **cells):
    return post(f"{RULES}/batch?format=json&inputs=true", data="\n".join(paris_lines(**cells))).json["results"][0]


@pytest.mark.parametrize(
    ("other", "expected", "warnings"),
    [
        *((emitter, FLOOR_AND_DRY_KWH, COUNTED) for emitter in (1, 19, 45, "Convecteurs électriques anciens", "split")),
        *((emitter, FLOOR_AND_DRY_KWH, COUNTED) for emitter in ("radiateur sans eau", "insert électrique")),
        *(
            (emitter, FLOOR_ALONE_KWH, ["dry_emitter_left_out"])
            for emitter in (21, 41, "poêle à granulés", "Insert bois")
        ),
    ],
)
def test_an_emitter_without_water_beside_a_floor(post, other, expected, warnings):
    answer = consumption(post, emitters=[12, other]).json
    assert answer["caux_dist_ch_kwh"] == kwh(expected)
    assert codes(answer["warnings"]) == warnings


def test_a_dry_emitter_leaves_the_loss_of_the_water_ones(post):
    answer = consumption(post, emitters=[1, "radiator"]).json
    assert answer["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert codes(answer["warnings"]) == COUNTED


def test_a_stove_counts_when_the_caller_says_so(post):
    answer = consumption(post, emitters=[12, 21], dry_emitters=True).json
    assert answer["caux_dist_ch_kwh"] == kwh(FLOOR_AND_DRY_KWH)
    assert codes(answer["warnings"]) == COUNTED[1:]


@pytest.mark.parametrize("more", [{}, {"lem_m": 40}, {"delta_pemnom_kpa": 16}], ids=str)
def test_emitters_without_water_are_refused_on_their_own(post, more):
    refused = consumption(post, emitters=[1, "poêle"], **more)
    assert faults(refused)[-2:] == ["/emitters/0 no_circulator", "/emitters/1 no_circulator"]


def test_the_library_refuses_them_as_it_was_released(catalogue):
    with pytest.raises(InvalidInputError) as raised:
        calculate("lem", Building(120, 2, (1, 21)), catalogue.resolve("3cl-2026"))
    assert [(fault.pointer, fault.code) for fault in raised.value.faults] == [("/emitters", "unknown_value")]


@pytest.mark.parametrize(
    "mixed", ["radiateurs monotube et poêle", "radiateur sur chaudière électrique", "poêle bouilleur"]
)
def test_a_name_that_speaks_of_water_too_is_not_taken_for_a_dry_one(post, mixed):
    assert faults(consumption(post, emitters=["floor", mixed])) == ["/emitters/1 unknown_value"]


@pytest.mark.parametrize(
    "cells",
    [
        {"emitters": "12+1"},
        {"emitters": "Plancher chauffant, convecteur électrique"},
        {"emitters": "plancher chauffant et radiateurs électriques"},
        {"emitters": "convecteur électrique", "Émetteur 2": "plancher chauffant"},
    ],
)
def test_a_table_counts_a_dry_emitter_and_shows_it_among_the_inputs(post, cells):
    row = as_a_row(post, **cells)
    assert row["caux_dist_ch_kwh"] == kwh(FLOOR_AND_DRY_KWH)
    assert codes(row["warnings"]) == COUNTED
    assert row["inputs"]["emitters"] == ["floor"]
    assert row["inputs"]["dry_emitters"] is True


def test_an_adjective_that_two_emitters_share_makes_both_dry(post):
    (error,) = as_a_row(post, emitters="radiateurs et convecteurs électriques")["errors"]
    assert error["pointer"] == "/emitters"
    assert error["code"] == "no_circulator"


@pytest.mark.parametrize(
    ("label", "temperature", "warns"),
    [
        ("Radiateur haute température", "low", True),
        ("Radiateur haute température", "high", False),
        ("Radiateur haute température", ["low", "high"], False),
        ("Radiateurs HT", "medium", True),
        ("low temperature radiator", "high", True),
        ("Radiateur bitube sur réseau eau chaude basse ou moyenne température (inf 65°C)", "high", True),
        ("Radiateur bitube sur réseau eau chaude basse ou moyenne température (inf 65°C)", "low", False),
    ],
)
def test_a_label_against_the_temperature(post, label, temperature, warns):
    answer = consumption(post, emitters=["radiator", label], distribution_temperature=temperature).json
    assert ("label_against_temperature" in codes(answer["warnings"])) == warns
