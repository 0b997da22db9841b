import pytest

from tests.samples import PARIS_KWH, RULES, as_xlsx, kwh
from tests.tables.test_workbooks import saved, workbook

TITLES = "Sh;Niveaux;Émetteurs;Température de distribution;GV;Département;Altitude"
CELLS = "120;2;radiateur;moyenne;420;75;35"


@pytest.fixture
def as_json(post):
    def send(content):
        response = post(f"{RULES}/batch?format=json", data=content)
        assert response.status_code == 200, response.text
        return response.json

    return send


def test_a_line_is_the_one_that_a_spreadsheet_shows(as_json):
    lines = ["Parc 2026", "", f"{TITLES};Note", f'{CELLS};"two\nlines"', "", f"{CELLS};"]
    sheet = as_xlsx(line.split(";") for line in lines)
    for content in ("\n".join(lines), "\n".join(["sep=;", *lines]), sheet):
        assert [(each["row"], each["line"]) for each in as_json(content)["results"]] == [(1, 4), (2, 6)]


def test_titles_that_are_merged_over_two_rows(as_json):
    book = workbook(
        A=[[*TITLES.split(";"), "Travaux"], [*[None] * 7, "Année", "Montant"], [*CELLS.split(";"), 2019, 85]]
    )
    for cells in (*(f"{column}1:{column}2" for column in "ABCDEFG"), "H1:I1"):
        book["A"].merge_cells(cells)

    answer = as_json(saved(book))

    assert answer["columns"][-3:] == ["Altitude", "Travaux Année", "Travaux Montant"]
    assert [(each["line"], each["caux_dist_ch_kwh"]) for each in answer["results"]] == [(3, kwh(PARIS_KWH))]


@pytest.mark.parametrize(
    "lines",
    [
        [f"{TITLES};Travaux;", ";;;;;;;Année;Montant", f"{CELLS};2019;85"],
        [TITLES, "m²;;;;(kW/K);;m", CELLS.replace("420", "0,42")],
        ["Sh;Niveaux;Chauffage;;GV;Département;Altitude", ";;Émetteurs;Température de distribution;;;", CELLS],
        ["Sh;Chauffage;;;;Lieu;", ";Niveaux;Émetteurs;Température de distribution;GV;Département;Altitude", CELLS],
    ],
    ids=["a group of one's own", "units", "fields in a group", "a field above the others"],
)
def test_a_header_of_two_rows_in_a_csv(as_json, lines):
    (row,) = as_json("\n".join(lines))["results"]
    assert (row["caux_dist_ch_kwh"], row["warnings"]) == (kwh(PARIS_KWH), [])


@pytest.mark.parametrize("first", ["Maison;;;;;;;;", ";;;;;;;;à voir", "Maison;;;radiateur;;;;;à voir", ";10;;;;;;;"])
def test_a_building_with_gaps_is_no_second_header(as_json, first):
    assert as_json(f"Nom;{TITLES};\n{first}\nb;{CELLS};")["summary"] == {"rows": 2, "succeeded": 1, "failed": 1}
