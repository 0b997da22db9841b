import io
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.samples import CSV_HEADER, PARIS, PUMP, RULES, SYSTEM

FRENCH = {"Accept-Language": "fr"}


@pytest.mark.parametrize(
    ("header", "language"),
    [
        ("", "en"),
        ("*", "en"),
        ("fr", "fr"),
        ("FR-ca", "fr"),
        ("fr_FR", "fr"),
        ("fr-FR,en;q=0.9", "fr"),
        ("en-US,fr", "en"),
        ("en;q=0.2, de, fr;q=0.5", "fr"),
        ("fr;q=0", "en"),
        ("fry", "en"),
        (";;q=é," * 500, "en"),
    ],
    ids=lambda value: value[:25],
)
def test_the_language_that_is_preferred(post, header, language):
    response = post(f"{RULES}/lem", json={**PARIS, "sh_m2": -1}, headers={"Accept-Language": header})
    assert response.headers["Content-Language"] == language
    assert response.headers["Vary"] == "Accept-Language"
    assert response.json["errors"][0]["detail"].startswith({"en": "Must be", "fr": "Doit être"}[language])


def test_readers_at_the_same_moment_each_get_their_own(server):
    def detail(language):
        return server.post(f"{RULES}/lem", json={"sh_m2": 9}, headers={"Accept-Language": language}).json()["detail"]

    with ThreadPoolExecutor(8) as pool:
        assert ["obligatoire" in detail_given for detail_given in pool.map(detail, ["fr", "en"] * 100)] == [
            True,
            False,
        ] * 100


def test_a_formula_has_decimal_commas_and_keeps_its_symbol(post):
    steps = post(f"{RULES}/consumption?explain=true", json=PARIS, headers=FRENCH).json["steps"]
    by_symbol = {step["symbol"]: step for step in steps}
    assert by_symbol["Pcircem"]["formula"] == "max(30\xa0; 6,44 · (ΔPemnom · qvemnom / k)^0,676 · k)"
    assert by_symbol["primary_energy"]["section"] == "Arrêté du 13 août 2025, électricité"


def test_a_chart(post):
    question = {"pumps": [PUMP], "system": SYSTEM}
    response = post("/v1/pumps/duty-point", json=question, headers={**FRENCH, "Accept": "image/svg+xml"})
    texts = {text.strip() for text in ElementTree.fromstring(response.data).itertext()}
    assert {"Point de fonctionnement", "Débit (m³/h)", "Réseau"} <= texts
    assert response.headers.getlist("Vary") == ["Accept, Accept-Language"]


def test_a_workbook(post):
    answer = post(f"{RULES}/batch?format=xlsx", json=[PARIS, {}], headers=FRENCH).data
    book = openpyxl.load_workbook(io.BytesIO(answer))
    assert book.sheetnames == ["Résultats", "Synthèse"]
    assert dict(book["Synthèse"].values)["En erreur"] == 1


@pytest.mark.parametrize(
    ("first_line", "delimiter", "marked", "words"),
    [("", ",", False, "Doit être"), ("", ";", True, "Doit être"), ("sep=;\n", ";", False, "Doit etre")],
)
def test_a_plain_ascii_csv_gets_its_accents_where_excel_can_read_them(post, first_line, delimiter, marked, words):
    body = first_line + f"{CSV_HEADER}\na,-1,2,radiator,medium,420,75,35".replace(",", delimiter)
    answer = post(f"{RULES}/batch", data=body, headers=FRENCH).data.decode()
    assert answer.startswith("\ufeff") == marked
    assert words in answer
