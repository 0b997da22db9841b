"""read=, ignore= and set=: the caller has the last word."""

import io
import json

import pytest

from circulator.batch import run_batch
from circulator.cli import main
from tests.samples import HALF_FLOW_KWH, PARIS, PARIS_KWH, RULES, as_xlsx, codes, faults, kwh, paris_lines
from tests.tables.test_titles import BLOCK, FLOOR_AND_RADIATORS

UNKNOWN = [
    "Parc 2026",
    "Bien;Taille;Hauteur;Chauffé par;Eau;Pertes (kW/K);Lieu",
    "Maison;120;2;radiateur;moyenne;0,42;75",
]
READ = {"id": "Bien", "sh_m2": "Taille", "niv_inst_ch": "hauteur", "emitters": "Chauffé par"}
READ |= {"distribution_temperature": "#5", "gv_w_per_k": "Pertes (kW/K)", "department": "Lieu"}
READ_TEXTS = [f"{name}:{title}" for name, title in READ.items()]


@pytest.fixture
def send(post):
    def with_options(lines, **options):
        content = lines if isinstance(lines, bytes) else "\n".join(lines)
        return post(f"{RULES}/batch", query_string={"format": "json", **options}, data=content)

    return with_options


def figures(response):
    assert response.status_code == 200, response.text
    return [(result.get("caux_dist_ch_kwh"), codes(result.get("warnings", []))) for result in response.json["results"]]


@pytest.mark.parametrize("content", [UNKNOWN, as_xlsx(line.split(";") for line in UNKNOWN)], ids=["CSV", "workbook"])
def test_titles_that_nothing_recognises(send, content):
    response = send(content, read=READ_TEXTS, set="altitude_m:35")

    assert faults(send(content)) == [" no_header"]
    assert figures(response) == [(kwh(PARIS_KWH), [])]
    assert [response.json["results"][0][key] for key in ("id", "line")] == ["Maison", 3]


def test_the_library_and_the_command_take_them_too(catalogue, tmp_path):
    (path := tmp_path / "in.csv").write_text("\n".join(UNKNOWN), encoding="utf-8")
    flags = [part for option in READ_TEXTS for part in ("--read", option)]

    with path.open("rb") as source:
        run_batch(source, target := io.BytesIO(), catalogue, answer_as="json", read=READ, set={"altitude_m": 35})
    assert main(["batch", str(path), *flags, "--set", "altitude_m:35", "-o", str(tmp_path / "out.json")]) == 0

    for answer in (target.getvalue(), (tmp_path / "out.json").read_bytes()):
        assert json.loads(answer)["results"][0]["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


@pytest.mark.parametrize(
    ("more", "options", "expected"),
    [
        ({"Ratio": "0,5"}, {"read": "rat:Ratio"}, HALF_FLOW_KWH),
        ({"Taux %": "50"}, {"read": "rat:Taux %"}, HALF_FLOW_KWH),
        ({"Ratio": "0,5"}, {"ignore": "Ratio"}, PARIS_KWH),
        ({"rat": "0,5"}, {"ignore": "RAT"}, PARIS_KWH),
        ({"old_heavy_bulding": "oui"}, {"ignore": "old_heavy_bulding"}, PARIS_KWH),
        ({"sh_m2": 900, "Vraie (m² habitables)": 120}, {"read": "sh_m2:Vraie (m² habitables)"}, PARIS_KWH),
        ({"Note: part": "0,5"}, {"read": "rat:Note: part"}, HALF_FLOW_KWH),
        ({}, {"set": "rat:50 %"}, HALF_FLOW_KWH),
        ({"rat": ""}, {"set": "rat:0.5"}, HALF_FLOW_KWH),
        ({"rat": 1}, {"set": "rat:0,5"}, PARIS_KWH),
        ({}, {"set": ["zone:H3", "altitude_class:400-800m", "pnc_kw:3"]}, PARIS_KWH),
    ],
)
def test_a_choice_settles_a_column(send, more, options, expected):
    assert figures(send(paris_lines(**more), **options)) == [(kwh(expected), [])]


@pytest.mark.parametrize(
    ("more", "read"),
    [
        ({"emitters": "", "A": "plancher", "B": "radiateur"}, ["emitters:A", "emitters:B"]),
        ({"emitters": "plancher", "B": "radiateur"}, ["emitters:B"]),
        (
            {"emitters": "plancher", "Radiateurs": "oui", "Monotube": "non"},
            ["emitters:Radiateurs", "emitters:Monotube"],
        ),
    ],
)
def test_several_columns_of_emitters(send, more, read):
    assert figures(send(paris_lines(**BLOCK, **more), read=read))[0][0] == FLOOR_AND_RADIATORS


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *((title, "0,39457342") for title in ("Q_l/s", "l/s", "Q l/s mesuré", "debit_l_s", "Q/l/s", "l / s au départ")),
        *((title, "1,4204643") for title in ("Q bât C", "Q du logement", "Famille Q", "Q in situ", "Hm", "Q (Bât K)")),
    ],
)
def test_a_unit_counts_wherever_it_stands_and_a_word_is_none(send, title, cell):
    lines = paris_lines("gv_w_per_k", "distribution_temperature", **{title: cell})
    assert figures(send(lines, read=f"qvemnom_m3_per_h:{title}")) == [(kwh(PARIS_KWH), [])]


@pytest.mark.parametrize("title", ["Pertes_W", "Pertes kW", "W/K par m²", "Pertes/m²", "Pertes W/(m².K)", "x1000 W/K"])
def test_a_named_column_in_another_unit_is_refused(send, title):
    response = send(paris_lines("gv_w_per_k", **{title: 420}), read=f"gv_w_per_k:{title}")
    assert codes(response.json["errors"]) == ["unknown_unit"]


def test_a_set_value_serves_json_rows_and_does_not_hide_a_faulty_cell(send, post):
    rows = [{**PARIS, "gv_w_per_k": gv} for gv in (None, 420, -1)]
    answer = post(f"{RULES}/batch?set=gv_w_per_k:210&set=rule_set:2024-08-01", json=rows)
    assert [figure for figure, _ in figures(answer)] == [kwh(HALF_FLOW_KWH), kwh(PARIS_KWH), None]
    assert answer.json["results"][0]["rule_set"] == "3cl-2024"
    assert figures(send(paris_lines(gv_w_per_k="x"), set="gv_w_per_k:420")) == [(None, [])]


def test_a_total_that_set_values_complete_is_still_named(send):
    given = ["niv_inst_ch:2", "emitters:radiateur", "distribution_temperature:moyenne", "zone:H1a", "altitude_m:35"]
    assert figures(send(["Nom;Sh;GV", "A;120;420", "Total;120;420"], set=given))[1][1] == ["total_row"]


@pytest.mark.parametrize(
    ("options", "fault", "says"),
    [
        ({"read": "sh_m2:Taille"}, "?read unknown_value", "There is no column 'Taille'. The columns are: 'sh_m2'"),
        ({"read": "sh_m2:#99"}, "?read unknown_value", "no column '#99'"),
        ({"read": "sh:sh_m2"}, "?read unknown_field", "Did you mean sh_m2?"),
        ({"read": "pn_kw:sh_m2"}, "?read unknown_field", "'pn_kw' is not known"),
        ({"read": "sh_m2"}, "?read unknown_value", "FIELD:TITLE"),
        ({"read": ["rat:sh_m2", "lem_m:sh_m2"]}, "?read conflict", "named twice"),
        ({"read": "rat:sh_m2", "ignore": "sh_m2"}, "?read conflict", "named twice"),
        ({"read": ["rat:emitters", "rat:department"]}, "/rat duplicate_key", "has two columns"),
        ({"read": "rat:sh_m2"}, "/sh_m2 unknown_unit", "is in 'm2'"),
        ({"ignore": ["rat"] * 501}, "?ignore too_many_items", "at most 500 times"),
        ({"ignore": "Note"}, "?ignore unknown_value", "There is no column 'Note'"),
        ({"set": "colour:red"}, "?set unknown_field", "'colour' is not known"),
        ({"set": "rat:2"}, "?set out_of_range", "rat: Must be"),
        ({"set": "gv_w_per_k:1,200"}, "?set ambiguous_number", "decimal=comma"),
        ({"set": ["rat:1", "rat:0.5"]}, "?set conflict", "once"),
        ({"set": "rat:-"}, "?set required", "no value"),
        ({"set": "rule_set:3cl-1999"}, "?set unknown_rule_set", "3cl-1999"),
    ],
)
def test_a_choice_that_cannot_hold(send, options, fault, says):
    response = send(paris_lines(), **options)
    assert faults(response) == [fault]
    assert says in response.json["errors"][0]["detail"]


def test_json_has_no_columns(post):
    assert faults(post(f"{RULES}/batch?ignore=id", json=[PARIS])) == ["?ignore conflict"]


def test_a_catalogue_takes_them_too(post):
    options = {"flow_m3_per_h": 1, "head_m": 2, "read": ["flow_m3_per_h:x (l/h)", "head_m:y"], "ignore": "Prix"}
    table = "x (l/h);y;Prix\n0;4;90\n1800;2,6;90\n3600;0,7;90"
    answer = post(
        "/v1/pumps/select", query_string=options | {"set": "name:A"}, data=table, content_type="text/csv"
    ).json
    assert answer["pump"]["name"] == "A"
    assert answer["pump"]["points"][1] == {"flow_m3_per_h": 1.8, "head_m": 2.6}
    assert "unread_column" not in codes(answer["warnings"])
