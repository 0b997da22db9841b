"""The report for people, `titles=words`, on the example house with one change at a time."""

import csv
import io

import openpyxl
import pytest

from circulator.api.examples import example_text
from tests.batch.test_dpe_batch import form
from tests.dpe.files import as_xml, audit, whole
from tests.samples import PARIS_KWH, kwh

ROUTE = "/v1/dpe/batch?titles=words&format="
HOUSE = example_text("dpe.xml")
# With the 5,243 hours of §18.3.
OTHER_HOURS = HOUSE.replace("306.339", "277.303")
MORE_WALLS = HOUSE.replace(
    "420</deperdition_enveloppe>", "433.77</deperdition_enveloppe><deperdition_mur>193.77</deperdition_mur>"
)


@pytest.fixture
def report(post):
    def rows(content, language="en"):
        response = post(f"{ROUTE}csv", data=form(**{"a.xml": content.encode()}), headers={"Accept-Language": language})
        return list(csv.DictReader(io.StringIO(response.text)))

    return rows


def test_a_difference_has_its_size_and_its_cause_in_french(report):
    (row,) = report(OTHER_HOURS, "fr")
    assert list(row.values())[:5] == ["a.xml", "2675E0000000A", "Écart expliqué", "277.3", "306.34"]
    assert "Circulateur de chauffage, recalculé (kWh)" in row
    assert "−29,04 kWh (−9,5\xa0%)" in row["Ce qui diffère, et de combien"]
    assert "table des Nref" in row["Pourquoi"]
    assert [cell for cell in (*row, *row.values()) if "_" in cell] == []


def test_the_part_of_gv_that_differs_is_named(report):
    (row,) = report(MORE_WALLS)
    assert "GV, walls: 193.77 W/K declared, 180.00 computed. Gap: +13.77 W/K" in row["What differs, and by how much"]
    assert "Heat loss, GV: The file proves no cause." in row["Why"]


def test_a_term_that_cannot_be_computed_shows_beside_an_explained_one(report):
    (row,) = report(OTHER_HOURS.replace("<umur>1.2</umur>", ""))
    assert row["Verdict"] == "Explained difference"
    assert "Heat loss, GV: cannot be computed." in row["What differs, and by how much"]
    assert "/umur)" in row["Why"]


def test_a_refused_file_and_each_stage_have_a_line(report):
    (refused,) = report("<dpe>")
    assert refused["Verdict"] == "Refused"
    assert "not well-formed" in refused["Why"]
    stages = report(as_xml(audit({(0, 0): whole(), (1, 2): whole(), (1, 3): whole(), (2, 2): whole()}), "audit"))
    assert [row["File"] for row in stages] == [
        "a.xml, Initial state",
        "a.xml, Scenario in several stages, intermediate stage 1",
        "a.xml, Scenario in several stages, final stage",
        "a.xml, Scenario in one stage, final stage",
    ]


def test_the_workbook_keeps_each_full_value_and_shows_it_rounded(post):
    unexplained = HOUSE.replace("306.339", "200")
    sheet = openpyxl.load_workbook(io.BytesIO(post(f"{ROUTE}xlsx", data=unexplained).data)).worksheets[0]
    assert sheet["E2"].value == kwh(PARIS_KWH)
    assert sheet["E2"].number_format == "0.00"
    assert [sheet[cell].fill.fgColor.rgb == "FFFFEB9C" for cell in ("B2", "C2")] == [False, True]
