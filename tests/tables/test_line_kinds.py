"""Every line has a kind, and one that is not understood casts a doubt on those below it."""

import pytest

from tests.samples import HALF_FLOW_KWH, PARIS_KWH, RULES, codes, kwh
from tests.tables.workbooks import saved, workbook

TITLES = "Nom;Sh;Niveaux;Émetteurs;Régime d'eau;GV;Dépt;Altitude"
HOUSE = "Maison;120;2;radiateur;moyenne;420;75;35"
BLOCK = "Immeuble;1850;5;radiateur;haute;2310;74;448"
PARIS = [kwh(PARIS_KWH)]
# The README of the reference cases gives this for the block of flats.
TILLEULS = [pytest.approx(1490.2, abs=0.05)]


@pytest.fixture
def send(as_json):
    """Gives, for each row, its kWh or its errors' codes, and then its warnings' codes."""

    def outcomes(*lines, query=""):
        return [
            [*(codes(row["errors"]) if "errors" in row else [row["caux_dist_ch_kwh"]]), *codes(row.get("warnings", []))]
            for row in as_json(*lines, query=query)["results"]
        ]

    return outcomes


@pytest.mark.parametrize(
    "note",
    ["(1) Source : DPE de 2023;;;;;;;", "Mis à jour en mars", "Source;DPE;;;;;;", ";;;à revoir", "Sud;;;;;GV;;"],
)
def test_a_note_gets_one_fault(send, note):
    assert send(TITLES, HOUSE, note, BLOCK) == [PARIS, ["note_row"], TILLEULS]


def test_a_sections_name_under_the_header_casts_no_doubt(send):
    assert send(TITLES, "Secteur Nord;;;;;;;", HOUSE) == [["note_row"], PARIS]
    assert send(TITLES.partition(";")[2], "Secteur Nord;;;;;;", HOUSE.partition(";")[2]) == [["note_row"], PARIS]


@pytest.mark.parametrize(
    "line", [";;;;;10^3 W/K;;", ";;;;;2023;;", "Selon;le DPE;;;;l'audit;;", ";relevé;2023;DPE;DPE;2023;;IGN"]
)
def test_a_line_under_the_header_that_is_not_understood(send, line):
    assert send(TITLES, line, HOUSE) == [["unclear_line"], [*PARIS, "unclear_line"]]


@pytest.mark.parametrize(
    "line",
    [
        "Bien;Pertes;Hauteur;Chauffé par;Eau;Taille;Lieu;Cote",
        ";;;;;kW/K;;",
        "Secteur Sud;GV;;;;Surface;;",
        "Secteur Sud;;;;;GV (kW/K);;",
    ],
)
def test_a_line_that_looks_like_a_header_casts_a_doubt_until_the_header_comes_again(send, line):
    expected = [PARIS, ["unclear_line"], [*PARIS, "unclear_line"], ["header_row"], PARIS]
    assert send(TITLES, HOUSE, line, HOUSE, TITLES, HOUSE) == expected


@pytest.mark.parametrize("row", ["B;NC;NC;NC;NC;NC;NC;NC", "B;à mesurer;2;radiateur;moyenne;à venir;75;35", "B;;;;;;;"])
def test_a_building_with_gaps_casts_no_doubt(send, row):
    assert send(TITLES, HOUSE, row, BLOCK)[::2] == [PARIS, TILLEULS]


def test_a_second_table_with_its_columns_in_another_order(post, send):
    second = ["Secteur Sud;GV (W/K);Niveaux;Émetteurs;Régime d'eau;Surface habitable;Dépt;Altitude"]
    second.append("Immeuble;2310;5;radiateur;haute;1850;74;448")
    assert send(TITLES, HOUSE, "", *second) == [PARIS, ["header_row"], TILLEULS]
    assert f"\n{BLOCK};" in post(f"{RULES}/batch", data="\n".join([TITLES, HOUSE, *second])).text


@pytest.mark.parametrize("titles", [TITLES.replace("GV", "GV (kW/K)"), TITLES.replace("GV", "Pnc"), f"{TITLES};rat"])
def test_a_second_table_with_other_fields_or_units_is_not_computed(send, titles):
    assert send(TITLES, HOUSE, titles, HOUSE) == [PARIS, ["header_row"], ["other_table"]]


def test_a_second_table_with_other_columns_of_ones_own_is_warned(send):
    found = send(f"{TITLES};Syndic", f"{HOUSE};A", f"{TITLES};Monotube", f"{HOUSE};oui")
    assert found == [PARIS, ["header_row"], [*PARIS, "unclear_line"]]


def test_a_repeated_header_must_repeat_its_units(send):
    units = ";m²;;;;kW/K;;m"
    house = HOUSE.replace("420", "0,42")
    found = send(TITLES, units, house, TITLES, units, house, TITLES, house)
    assert found == [PARIS, ["header_row"], ["header_row"], PARIS, ["header_row"], [*PARIS, "unclear_line"]]


@pytest.mark.parametrize(
    "total",
    [
        "Total;1970;5;radiateur;haute;2730;75;35",
        "Total Nord;1;1;radiateur;haute;1;75;35",
        "Moyenne pondérée;1745;5;radiateur;haute;2195;75;35",
        "Moyenne Nord;985;3;radiateur;haute;1365;75;35",
        "Ensemble Nord;1970;5;radiateur;haute;2730;75;35",
        ";1 970;5;radiateur;haute;2 730;75;35",
        "Sous-total;1970;;;;2730;;",
        "Nord total;1970;;;;2730;;",
        "Nord;1970;;;;2730;;",
        "Nord;1970;5;radiateur;haute;2730;75;35",
    ],
)
def test_a_total_is_named_whether_or_not_it_can_be_computed(send, total):
    *records, last = send(TITLES, HOUSE, BLOCK, "", total)
    assert records == [PARIS, TILLEULS]
    assert "total_row" in last


@pytest.mark.parametrize("pairs", [1, 600])
def test_a_total_above_its_buildings(send, pairs):
    total = f"Nord;{1970 * pairs};5;radiateur;haute;{2730 * pairs};75;35"
    first, *records = send(TITLES, total, *[HOUSE, BLOCK] * pairs)
    assert "total_row" in first
    assert records == [PARIS, TILLEULS] * pairs


@pytest.mark.parametrize(
    "name", ["Résidence Total Énergies", "Total Énergies", "Ensemble Les Lilas", "Somme", "Le Parc"]
)
def test_a_building_may_have_a_totals_word_in_its_name(send, name):
    assert send(TITLES, HOUSE, BLOCK, HOUSE.replace("Maison", name))[2] == PARIS


def test_the_somme_is_a_department_and_round_figures_are_no_total(send):
    assert send("Dépt;Sh;Niveaux;Émetteurs;Régime d'eau;GV;Altitude", "Somme;120;2;radiateur;moyenne;;35") == [
        ["required"]
    ]
    rows = [f"Variante {size};{size};2;radiateur;moyenne;{3 * size};75;35" for size in (100, 200, 300)]
    assert [row[1:] for row in send(TITLES, *rows)] == [[], [], []]
    assert [row[1:] for row in send(TITLES, *reversed(rows))] == [[], [], []]


@pytest.mark.parametrize("label", ["Total", ""])
def test_a_total_under_many_rows(send, label):
    *records, total = send(TITLES, *[HOUSE] * 1100, f"{label};132000;2;radiateur;moyenne;462000;75;35")
    assert records == [PARIS] * 1100
    assert "total_row" in total


@pytest.mark.parametrize("name", ["", "Maison", "idem"])
def test_a_line_that_goes_on_with_a_building(send, name):
    assert send(TITLES, HOUSE, f"{name};;;plancher;basse;;;", BLOCK) == [[*PARIS, "split_row"], ["split_row"], TILLEULS]


@pytest.mark.parametrize(
    ("name", "is_warned"), [("", True), ("idem", True), ("Maison", False), ("Maison voisine", False)]
)
def test_a_line_that_repeats_a_building_for_another_emitter(send, name, is_warned):
    repeats = [f"{name};120;2;{emitter};basse;420;75;35" for emitter in ("plancher", "ventilo-convecteur")]
    *three, block = send(TITLES, HOUSE, *repeats, BLOCK)
    assert [row[1:] for row in three] == [["split_row"] * is_warned] * 3
    assert block == TILLEULS


def sheet(*lines):
    book = workbook(A=[[cell or None for cell in line.split(";")] for line in lines])
    return book, book["A"]


def test_a_building_that_is_merged_over_two_rows(send, resaved):
    book, cells = sheet(TITLES, HOUSE, ";;;radiateur;haute;;;", HOUSE, HOUSE)
    for merged in ("A2:A3", "B2:B3", "C2:C3", "F2:F3", "G2:G3", "H2:H3", "A4:A5", "G4:G5"):
        cells.merge_cells(merged)
    assert send(resaved(saved(book))) == [[*PARIS, "split_row"], [kwh(HALF_FLOW_KWH), "split_row"], PARIS, PARIS]


@pytest.mark.parametrize(("area", "is_warned"), [("120", True), ("150", False)])
def test_a_building_whose_name_alone_is_merged(send, area, is_warned):
    book, cells = sheet(TITLES, HOUSE, f";{area};2;plancher;basse;420;75;35")
    cells.merge_cells("A2:A3")
    assert [row[1:] for row in send(saved(book))] == [["split_row"] * is_warned] * 2


def test_flats_may_share_the_merged_cells_of_their_building(send):
    book, cells = sheet(f"{TITLES};dwelling_sh_m2", f"{HOUSE};60", f"{HOUSE};30")
    cells.merge_cells("B2:B3")
    assert send(saved(book)) == [[kwh(PARIS_KWH / 2)], [kwh(PARIS_KWH / 4)]]


def test_a_hidden_row_is_computed_and_counted(post, send, resaved):
    book, cells = sheet(TITLES, HOUSE, BLOCK, HOUSE)
    cells.row_dimensions[3].hidden = True
    content = resaved(saved(book))
    answer = post(f"{RULES}/batch?format=json", data=content).json
    assert send(content) == [PARIS, [*TILLEULS, "hidden_row"], PARIS]
    assert answer["summary"]["hidden"] == 1
    assert codes(answer["warnings"]) == ["hidden_row"]


def test_a_catalogue_may_repeat_its_header_but_not_change_its_units(post):
    def select(second_header):
        table = f"Pompe;Débit;HMT\nA;0;4\nA;4;1\n{second_header}\nB;0;6\nB;4;3"
        return post("/v1/pumps/select?flow_m3_per_h=3&head_m=3.5", data=table, content_type="text/csv").json

    assert select("Pompe;Débit;HMT")["pump"]["name"] == "B"
    assert codes(select("Pompe;Débit;HMT (kPa)")["errors"]) == ["other_table", "other_table"]
