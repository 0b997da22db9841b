import io

import pytest

from circulator.batch import preview_batch, run_batch
from tests.samples import PARIS_KWH, RULES, as_xlsx, faults, kwh
from tests.tables.workbooks import saved, workbook

TITLES = "Sh;Niveaux;Émetteurs;Température de distribution;GV;Département;Altitude"
CELLS = "120;2;radiateur;moyenne;420;75;35"


def test_a_line_is_the_one_that_a_spreadsheet_shows(as_json):
    lines = ["Parc 2026", "", f"{TITLES};Note", f'{CELLS};"two\nlines"', "", f"{CELLS};"]
    sheet = as_xlsx(line.split(";") for line in lines)
    for content in ("\n".join(lines), "\n".join(["sep=;", *lines]), sheet):
        assert [(result["row"], result["line"]) for result in as_json(content)["results"]] == [(1, 4), (2, 6)]


def test_titles_that_are_merged_over_two_rows(as_json):
    book = workbook(
        A=[[*TITLES.split(";"), "Travaux"], [*[None] * 7, "Année", "Montant"], [*CELLS.split(";"), 2019, 85]]
    )
    for cells in (*(f"{column}1:{column}2" for column in "ABCDEFG"), "H1:I1"):
        book["A"].merge_cells(cells)

    answer = as_json(saved(book))

    assert answer["columns"][-3:] == ["Altitude", "Travaux Année", "Travaux Montant"]
    assert [(result["line"], result["caux_dist_ch_kwh"]) for result in answer["results"]] == [(3, kwh(PARIS_KWH))]


@pytest.mark.parametrize(
    "lines",
    [
        [f"{TITLES};Travaux;", ";;;;;;;Année;Montant", f"{CELLS};2019;85"],
        [TITLES, "m²;;;;(kW/K);;m", CELLS.replace("420", "0,42")],
        ["Sh;Niveaux;Chauffage;;GV;Département;Altitude", ";;Émetteurs;Température de distribution;;;", CELLS],
        ["Sh;Chauffage;;;;Lieu;", ";Niveaux;Émetteurs;Température de distribution;GV;Département;Altitude", CELLS],
        [f"Nom;{TITLES}", "Unité;m²;-;type;°C;kW/K;n°;m", f"A;{CELLS}".replace("420", "0,42")],
        ["m²;;;;kW/K;;m", TITLES, CELLS.replace("420", "0,42")],
        [";;;;Pertes (kW/K);Lieu;", TITLES, CELLS.replace("420", "0,42")],
        [";;;;Déperditions (W/K);Lieu;", TITLES.replace("GV", "Total"), CELLS],
        [TITLES.replace("Sh", "Surface"), "habitable;;;;;;", CELLS],
        ["Bâti;;Chauffage;;;Lieu;", TITLES, "", "m²;;;;kW/K;;m", CELLS.replace("420", "0,42")],
    ],
    ids=[
        *("a group of one's own", "units", "fields in a group", "a field above the others", "units with a dash"),
        *("units above", "a group's unit", "a group's name", "a title cut in two", "groups, titles and units"),
    ],
)
def test_a_header_of_two_rows_in_a_csv(as_json, lines):
    (row,) = as_json("\n".join(lines))["results"]
    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert row["warnings"] == []


@pytest.mark.parametrize("first", ["Maison;;;;;;;;", ";;;;;;;;à voir", "Maison;;;radiateur;;;;;à voir", ";10;;;;;;;"])
def test_a_building_with_gaps_is_no_second_header(as_json, first):
    assert as_json(f"Nom;{TITLES};\n{first}\nb;{CELLS};")["summary"] == {"rows": 2, "succeeded": 1, "failed": 1}


def test_a_named_column_takes_the_unit_that_stands_under_it(post):
    lines = [TITLES.replace("GV", "Pertes"), ";;;;kW/K;;", CELLS.replace("420", "0,42")]
    (row,) = post(f"{RULES}/batch?format=json&read=gv_w_per_k:Pertes", data="\n".join(lines)).json["results"]
    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


def test_titles_in_a_column_are_named(post):
    rows = zip(("Bâtiment", *TITLES.split(";")), ("Maison", *CELLS.split(";")), strict=True)
    response = post(f"{RULES}/batch", data=as_xlsx(rows))
    assert faults(response) == [" no_header"]
    assert "paste it transposed" in response.json["detail"]


def test_a_title_has_a_limit_and_a_text_above_the_header_has_none(post, as_json):
    refused = post(f"{RULES}/batch", data=f"{TITLES};{'x' * 1001}\n{CELLS};")
    assert refused.status_code == 413
    assert refused.json["code"] == "title_too_long"
    assert as_json(f"a;{'x' * 5000}\n{TITLES};{'x' * 1000}\n{CELLS};")["summary"]["succeeded"] == 1


@pytest.mark.parametrize("run", [preview_batch, lambda source, *rest, **more: run_batch(source, None, *rest, **more)])
def test_the_search_for_the_header_can_be_stopped(catalogue, run):
    def stop():
        raise TimeoutError

    with pytest.raises(TimeoutError):
        run(io.BytesIO(f"{TITLES}\n{CELLS}".encode()), catalogue, checkpoint=stop)
