"""A table's messages are for people: their own column, values in their language, and advice that is said once."""

import io

import openpyxl
import pytest

from circulator.cli import main
from tests.samples import RULES, codes

HOUSE = {"Surface habitable": "120", "Nb niveaux": "2", "Émetteurs": "radiateur", "Régime d'eau": "moyenne"}
HOUSE |= {"GV": "420", "Dépt": "75", "Altitude (m)": "35"}


def table(*without, rows=1, **more):
    cells = {title: cell for title, cell in (HOUSE | more).items() if title not in without}
    return "\n".join([";".join(cells), *[";".join(cells.values())] * rows])


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"Surface habitable": ""}, "« Surface habitable » est vide. Indiquez la surface en m²."),
        (
            {"Émetteurs": ""},
            "« Émetteurs » est vide. Indiquez radiateur, radiateur monotube, plancher chauffant,",
        ),
        ({"Dépt": ""}, "« Dépt » est vide. Indiquez le département"),
        ({"Altitude (m)": ""}, "« Altitude (m) » est vide. Il la faut pour connaître"),
        (
            {"Régime d'eau": "tiède"},
            "« Régime d'eau » : « tiède » n'est pas reconnu. Indiquez basse, moyenne ou haute.",
        ),
        ({"Circulateur externe": "?"}, "« Circulateur externe » : « ? » n'est pas reconnu. Indiquez oui ou non."),
        ({"GV": "sh_m2"}, "« GV » : « sh_m2 » n'est pas un nombre."),
        ({"Zone climatique": "H3"}, "Le département 75 est en zone H1a, et non H3."),
        ({"Altitude (m)": "900"}, "pas d'heures de chauffage, Nref, en zone H1a à partir de 800 m (§18.2)"),
        ({"Lem": "5"}, "« Lem » = 5, alors qu'avec « Nb niveaux » la méthode donne 39,0813"),
        ({"Surface de l'appartement": "500"}, "Ne doit pas dépasser « Surface habitable »"),
        ({"GV": "2"}, "« GV » est très faible"),
    ],
)
def test_a_message_names_the_column_in_french(post, cells, said):
    (row,) = post(f"{RULES}/batch?format=json", data=table(**cells), headers={"Accept-Language": "fr"}).json["results"]
    (message,) = row.get("errors") or row["warnings"]
    assert said in message["detail"].replace("\xa0", " ")


LACKING = table("Nb niveaux", rows=3, Ratio="0,5", Gérant="x")


def test_a_fault_of_the_file_is_explained_once(post):
    answer = post(f"{RULES}/batch?format=json", data=LACKING).json
    assert codes(answer["warnings"]) == ["missing_column", "unread_column"]
    assert "set=niv_inst_ch:VALUE" in answer["warnings"][0]["detail"]
    assert {result["errors"][0]["detail"] for result in answer["results"]} == {"There is no column 'Levels served'."}


def test_the_summary_says_how_each_column_was_read(post):
    answer = post(f"{RULES}/batch?format=xlsx&set=old_heavy_building:non", data=LACKING).data
    summary = list(openpyxl.load_workbook(io.BytesIO(answer)).worksheets[1].values)
    assert {
        ("Calculation", "the heating circulator"),
        ("Rows with a missing value (required)", 3),
        ("Column read as Area, Sh", "Surface habitable"),
        ("Column not read", "Gérant"),
        ("Value set for Old walls and heavy inertia", "non"),
    } <= set(summary)
    assert sum("read=rat:Ratio" in str(value) for _, value in summary) == 1


def test_and_so_does_the_command(tmp_path, capsys):
    (path := tmp_path / "in.csv").write_text(LACKING, encoding="utf-8")
    main(["batch", str(path), "-o", str(tmp_path / "out.csv")])
    told = capsys.readouterr().err
    for part in (
        "'Dépt' as Department",
        "not read: 'Ratio', 'Gérant'",
        "--set niv_inst_ch:",
        '--read "rat:Ratio"',
    ):
        assert told.count(part) == 1


def test_a_catalogues_fault_names_its_line_and_column(post):
    catalogue = "Pompes\n\nDébit;HMT\n0;4\n2;haut"
    (error,) = post("/v1/pumps/select?flow_m3_per_h=1&head_m=2", data=catalogue, content_type="text/csv").json["errors"]
    assert error["pointer"] == "/rows/2/head_m"
    assert error["detail"] == "Line 5, 'HMT': 'haut' is not a number."
