import io

import pytest

from circulator.api.examples import example_text
from tests.samples import as_xlsx, faults

ROUTE = "/v1/pumps/select?flow_m3_per_h=1.2&head_m=2&by=energy"
CSV = example_text("catalogue.csv")
FRENCH = """Catalogue 2026
Modèle;Réglage;Électronique;Puissance mini (W);Débit (l/h);HMT (mCE);P1 (W)
A 25-40;III;non;;0;4;42
;;;;1800;2,6;54
A 25-40;;;;3600;0,7;60
E 25-60;;oui;3;0;6;24
;;;;800;6;36
;;;;2000;3,2;36
;;;;3400;1;36
"""


def workbook():
    rows = (line.split(",") for line in CSV.splitlines())
    return as_xlsx([float(cell) if cell[:1].isdigit() else cell or None for cell in row] for row in rows)


@pytest.mark.parametrize(
    "content", [CSV.encode("utf-16"), FRENCH.encode("cp1252"), workbook()], ids=["UTF-16", "French", "xlsx"]
)
def test_every_form_gives_one_ranking(post, content):
    plain = post(ROUTE, data=CSV, content_type="text/csv").json
    uploaded = post(ROUTE.replace("?", "/file?"), data={"file": (io.BytesIO(content), "catalogue")}).json

    assert [ranked["name"] for ranked in plain["ranking"]] == ["E 25-60", "A 25-40"]
    assert (
        uploaded["ranking"]
        == post(ROUTE, data=content).json["ranking"]
        == [pytest.approx(ranked) for ranked in plain["ranking"]]
    )


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("1.8,2.6", "1.8,high", "/rows/2/head_m wrong_type"),
        ("1.8,2.6", "1.8,", "/rows/2/head_m required"),
        ("1.8,2.6", "0,2.6", "/rows/2/flow_m3_per_h repeated_point"),
        ("2.6,54", "2.6,5,4", "/rows/2 too_many_cells"),
        ("true,3,2,", "true,4,2,", "/rows/6/min_power_w conflict"),
        ("head_m", "colour", "/head_m required"),
    ],
)
def test_a_fault_points_at_its_row(post, old, new, fault):
    assert faults(post(ROUTE, data=CSV.replace(old, new))) == [fault]


def test_the_system_goes_in_the_query(post):
    assert faults(post("/v1/pumps/select", data=CSV, content_type="text/csv")) == [
        "?flow_m3_per_h required",
        "?head_m required",
    ]


def test_case_and_spaces_make_no_second_curve(post):
    rows = ["A 25-40,III,0,4,42", "A 25-40,III,1,3.3,49", "a  25-40,iii,1.8,2.6,54", "A 25-40,iii,3.6,0.7,60"]
    table = "\n".join(["name,setting,flow_m3_per_h,head_m,power_w", *rows])
    pump = post("/v1/pumps/select?flow_m3_per_h=1.2&head_m=2.9", data=table, content_type="text/csv").json["pump"]
    assert pump["name"] == "A 25-40"
    assert pump["setting"] == "III"
    assert len(pump["points"]) == 4
