import csv
import io

import openpyxl
import pytest

from circulator.batch.reading.form import table_form
from circulator.batch.reading.vocabulary import result_title
from circulator.batch.row_terms import batch_terms
from tests.samples import HALF_FLOW_KWH, PARIS, PARIS_KWH, RULES, faults, kwh, paris_lines

ROUTE, FRENCH = f"{RULES}/batch?titles=words", {"Accept-Language": "fr"}


def test_every_result_has_its_words():
    assert [
        name for term in batch_terms().values() for name in table_form(term).results if result_title(name) == name
    ] == []


def test_a_french_workbook(post):
    lines = ["Parc", "", *paris_lines(), paris_lines(gv_w_per_k="")[1]]
    answer = post(f"{ROUTE}&format=xlsx", data="\n".join(lines), headers=FRENCH).data

    header, *rows = openpyxl.load_workbook(io.BytesIO(answer)).worksheets[0].values
    good, bad = (dict(zip(header, row, strict=True)) for row in rows)

    assert good["Ligne"] == 4
    assert good["Consommation (kWh/an)"] == kwh(PARIS_KWH)
    assert good["Avertissements"] is None
    assert bad["Erreurs"].endswith("est vide. Indiquez les déperditions en W/K. [required]")


@pytest.mark.parametrize(
    ("encoding", "headers", "first"),
    [("utf-8", FRENCH, ""), ("cp1252", FRENCH, ""), ("ascii", {}, ""), ("ascii", FRENCH, "sep=;\n")],
)
@pytest.mark.parametrize("kept", [None, (3, 8)], ids=["whole", "two results"])
def test_an_answer_in_words_can_be_corrected_and_sent_again(post, encoding, headers, first, kept):
    own = {"Gérant" if encoding != "ascii" else "Owner": "x"}
    answer = post(ROUTE, data=(first + "\n".join(paris_lines(**own))).encode(encoding), headers=headers).data
    header, row = csv.reader(answer.decode(encoding).removeprefix("\ufeff").splitlines()[-2:], delimiter=";")
    row[header.index("gv_w_per_k")], row[header.index("niv_inst_ch")] = "210", "2"
    columns = [*range(8), *(8 + index for index in kept or range(len(header) - 8))]
    again = "\n".join(";".join(cells[title] for title in columns) for cells in (header, row))

    answer = post("/v1/rule-sets/3cl-2024/batch?format=json", data=again.encode(encoding)).json

    assert answer["results"][0]["caux_dist_ch_kwh"] == kwh(HALF_FLOW_KWH)
    assert answer["results"][0]["rule_set"] == "3cl-2024"
    assert len(answer["columns"]) == (10 if kept else 8)


def test_a_few_such_titles_are_the_callers_own(post):
    own = {"Ligne": "7", "Consommation (kWh/an)": "900", "Erreurs": "aucune"}
    answer = post(f"{RULES}/batch?format=json", data="\n".join(paris_lines(**own))).json
    assert answer["columns"][-3:] == list(own)
    assert answer["results"][0]["warnings"] == []


def test_inputs_are_what_the_single_route_takes(post):
    lines = "\n".join(paris_lines(emitters="Radiateurs + plancher", department="75011", rat="50 %"))
    (row,) = post(f"{RULES}/batch?format=json&inputs=true", data=lines).json["results"]
    expected = PARIS | {"emitters": ["radiator", "floor"], "distribution_temperature": ["medium"], "rat": 0.5}

    assert row["inputs"] == expected
    assert post(f"{RULES}/consumption", json=row["inputs"]).json["caux_dist_ch_kwh"] == row["caux_dist_ch_kwh"]
    assert faults(post(f"{RULES}/batch?inputs=true", data=lines)) == ["?inputs conflict"]
