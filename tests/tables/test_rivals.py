"""A guess with a rival is no longer sure, and one without is not warned of."""

import pytest

from tests.samples import HALF_FLOW_KWH, PARIS_KWH, RULES, codes, kwh
from tests.tables.workbooks import HEADER, ROW, saved, workbook

TITLES = "Sh;Niveaux;Émetteurs;Régime d'eau;Dépt;Altitude"
CELLS = "120;2;radiateur;moyenne;75;35"


@pytest.mark.parametrize(
    ("titles", "cells", "named"),
    [
        (
            "Déperditions enveloppe (W/K);Ventilation (W/K);Total (W/K)",
            "300;120;420",
            "'Ventilation (W/K)', 'Total (W/K)'",
        ),
        ("Déperditions (W/K);Renouvellement d'air", "300;120", "'Renouvellement d'air'"),
        ("GV;Pertes par l'air (kW/K)", "300;0,12", "'Pertes par l'air (kW/K)'"),
        ("GV;GV après travaux (W/K)", "420;300", "'GV après travaux (W/K)'"),
        ("GV;", "300;120", "'#8'"),
        ("GV;Surface habitable étage (m²)", "420;150", "'Surface habitable étage (m²)'"),
    ],
)
def test_the_rows_are_warned_of_a_rival(as_json, titles, cells, named):
    answer = as_json(f"{TITLES};{titles}", f"{CELLS};{cells}", f"{CELLS};420" + ";" * cells.count(";"))
    warned, without_a_rival = answer["results"]
    assert [warning["detail"].endswith(f": {named}.") for warning in warned["warnings"]] == [True]
    assert without_a_rival["warnings"] == []
    assert codes(answer["warnings"]) == ["unread_column"]


@pytest.mark.parametrize(
    ("titles", "cells", "query"),
    [
        ("GV (W/K);Parois (W/K);Ventilation (W/K)", "420;300;120", ""),
        ("Déperditions totales (W/K);Ventilation (W/K)", "420;120", ""),
        ("GV (W/K);dont ventilation (W/K)", "420;120", ""),
        ("GV (W/K);Ventilation;Ubat (W/m².K)", "420;VMC;0,8", ""),
        ("GV;Surface du terrain (m²);Hauteur sous plafond (m)", "420;600;2,5", ""),
        ("gv_w_per_k;Total (W/K)", "420;600", ""),
        ("Déperditions (W/K);Ventilation (W/K)", "420;120", "&read=gv_w_per_k:%237"),
        ("Déperditions (W/K);Ventilation (W/K)", "420;120", "&ignore=%238"),
    ],
)
def test_a_sure_column_is_not_doubted(as_json, titles, cells, query):
    (row,) = as_json(f"{TITLES};{titles}", f"{CELLS};{cells}", query=query)["results"]
    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert row["warnings"] == []


@pytest.mark.parametrize(("last", "warnings"), [("Total", []), ("Autres", ["unread_column"])])
def test_the_columns_under_one_group(as_json, last, warnings):
    first = "Parois" if last == "Total" else "GV"
    lines = [f"{TITLES};Déperditions (W/K);;", f";;;;;;{first};Air;{last}", f"{CELLS};300;120;420"]
    (row,) = as_json(*lines)["results"]
    assert (row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)) == (not warnings)
    assert codes(row["warnings"]) == warnings


def test_the_preview_shows_a_rival_as_a_candidate(post):
    lines = f"{TITLES};GV;Total (W/K)\n{CELLS};300;420"
    assert post(f"{RULES}/batch/preview", data=lines).json["columns"][-1]["candidates"] == ["gv_w_per_k"]


@pytest.mark.parametrize(
    ("above", "below", "is_warned"),
    [("Valeurs en kW/K", "", True), ("", "(*) en kW/K", True), ("GV en W/K", "Seuil : 0,5 kW/K", False)],
)
def test_a_unit_in_a_title_line_or_a_note(as_json, above, below, is_warned):
    row = as_json(above, f"{TITLES};GV (*)", f"{CELLS};420", below)["results"][0]
    assert codes(row["warnings"]) == ["unread_hint"] * is_warned


@pytest.mark.parametrize(("note", "is_warned"), [("Secteur Sud, GV en kW/K", True), ("Secteur Sud, GV en W/K", False)])
def test_a_note_that_names_another_unit_than_the_title_doubts_the_rows_under_it(as_json, note, is_warned):
    above, _, below = as_json(f"{TITLES};GV (W/K)", f"{CELLS};420", note, f"{CELLS};420")["results"]
    assert codes(above["warnings"]) == []
    assert codes(below["warnings"]) == ["unread_hint"] * is_warned


def test_a_column_of_units_warns_the_rows_that_have_another_unit(as_json):
    rows = [f"{CELLS};420;{unit}" for unit in ("W/K", "kW/K", "", "Agence Nord")]
    results = as_json(f"{TITLES};GV;Unité", *rows)["results"]
    assert [codes(row["warnings"]) for row in results] == [[], ["unread_column"], [], []]


def test_a_hidden_column_is_warned_of_unless_the_table_needs_it(as_json, resaved):
    book = workbook(A=[[*HEADER, "rat"], [*ROW, 0.5], ROW])
    for letter in "GH":
        book["A"].column_dimensions[letter].hidden = True
    rows = as_json(resaved(saved(book)))["results"]
    expected = [(kwh(HALF_FLOW_KWH), ["hidden_column"]), (kwh(PARIS_KWH), [])]
    assert [(row["caux_dist_ch_kwh"], codes(row["warnings"])) for row in rows] == expected


def test_g_is_not_gv(as_json):
    (row,) = as_json(f"{TITLES};G (W/m³.K);Volume (m³)", f"{CELLS};1,4;300")["results"]
    assert "GV is G times the heated volume" in row["errors"][0]["detail"]
