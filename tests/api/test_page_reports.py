"""What the page says of files: each job has its way, and a note states nothing false."""

import csv
import io
import os

import pytest

from tests.dpe.files import as_xml, audit, dpe, emitter, installation, whole
from tests.samples import RULES, paris_lines
from tools.servers import wait_for

pytestmark = pytest.mark.slow


@pytest.fixture
def drop(page, tmp_path):
    def write_and_drop(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        page.upload(tmp_path / name)
        return tmp_path / name

    return write_and_drop


def test_the_stages_of_an_audit_are_named_in_the_order_of_the_works(page, drop):
    stages = {(1, 2): whole(dpe(declared=1)), (0, 0): whole(), (1, 3): whole(), (1, 1): whole()}
    drop("audit.xml", as_xml(audit(stages), "audit"))

    names = [name.rpartition(", ")[2] for name in page.texts(".file .name small")]

    english = ["Initial state", "first stage", "intermediate stage 1", "final stage"]
    assert names == page.words(english, ["État initial", "première étape", "étape intermédiaire 1", "étape finale"])


def test_a_flat_among_like_ones_has_its_share_and_says_whose_each_figure_is(page, drop):
    """Ten flats with the house's circulator, of which this one has half the average area."""
    like_flats = installation(emitter(), area=1200, rdim=10, enum_methode_calcul_conso_id=4)
    drop("flat.xml", as_xml(dpe(like_flats, kind=10, area=60, building_area=1200, gv=4200)))

    page.one(".open-note").click()

    assert page.kwh() == page.figures("153.2")[0]
    assert page.figures("5.00 %")[0] in page.one("#inputs").text
    assert page.words("one flat's own circulator", "d'un seul logement") in page.one("#whose").text
    assert page.words("the flat's share", "la part de l'appartement") in page.one("#whose").text
    assert "flat.xml" in page.one("#note-reference").text


def test_a_file_without_a_circulator_has_a_note_to_print(page, drop):
    drop("electric.xml", as_xml(dpe(installation(emitter(1, 1)))))

    page.one(".open-note").click()
    page.shown("#origin table")

    (printed,) = page.printed_texts()
    assert "electric.xml" in printed
    assert page.figures("306.34")[0] in printed
    assert "Pcircem" not in printed


def test_an_empty_file_and_a_transposed_table_are_told_why(page, drop):
    drop("empty.csv", "")
    assert page.one(".report .alert").text == page.words("This file is empty.", "Ce fichier est vide.")

    header, row = (line.split(";") for line in paris_lines())
    drop("turned.csv", "\n".join(f"{title};{cell};{cell}" for title, cell in zip(header, row, strict=True)))
    page.shown(".chooser")
    (alert,) = page.texts(".report .alert")
    assert page.words("transposed", "transpos") in alert


def test_a_file_that_was_saved_again_is_asked_for_again(page, drop):
    path = drop("parc.csv", "\n".join(paris_lines()))
    page.shown(".download")
    assert page.words("whatever the filters", "quels que soient les filtres") in page.one(".actions").text

    path.write_text("\n".join(paris_lines(rat=1)), encoding="utf-8")
    os.utime(path, (0, 0))
    page.one(".download").click()

    assert page.words("has changed", "a changé") in page.one(".report .alert").text
    assert "ERR_UPLOAD_FILE_CHANGED" in page.browser.get_log("browser")[0]["message"]


def test_a_value_for_all_the_rows_leaves_when_a_column_gives_its_field(page, drop):
    drop("parc.csv", "\n".join(paris_lines("niv_inst_ch", Hauteur=2)))
    page.one("[data-missing=niv_inst_ch] input").send_keys("9\t")
    wait_for(lambda: not page.all("progress") and not page.all(".chooser .alert"), 30)

    page.choose(6, "niv_inst_ch")
    wait_for(lambda: not page.all("[data-missing=niv_inst_ch]")[0].is_displayed(), 30)
    page.one(".run").click()

    assert page.texts(".results td.number")[1] == page.figures("306.3")[0]


def test_a_gv_in_two_columns_is_added_up(page, drop):
    parts = {"Pertes parois (W/K)": 300, "Pertes ventilation (W/K)": 120}
    drop("parc.csv", "\n".join(paris_lines("gv_w_per_k", **parts)))

    page.choose(6, "gv_w_per_k")
    page.choose(7, "gv_w_per_k")
    page.one(".run").click()

    assert page.texts(".results td.number")[1] == page.figures("306.3")[0]


@pytest.mark.parametrize(("calculation", "key"), [("consumption", "tbase_c"), ("ventilation", "pventmoy_w")])
def test_filled_in_autotests_get_a_verdict_and_findings(page, drop, server, calculation, key):
    rows = list(csv.DictReader(io.StringIO(server.get(f"{RULES}/autotests?format=csv&calculation={calculation}").text)))
    for row in rows:
        row[f"declared_{key}"] = 1000 * float(row[f"expected_{key}"])
    writer = csv.DictWriter(text := io.StringIO(), rows[0])
    writer.writeheader()
    writer.writerows(rows)

    drop("autotests.csv", text.getvalue())

    assert page.one(".verdict .badge").text == page.words("Your results differ", "Vos résultats diffèrent")
    assert "1000" in page.one(".finding li").text
    assert page.all(".chooser") == []
