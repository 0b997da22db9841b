import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from circulator.tables.dialect import Dialect
from circulator.tables.sheets.sheet import Line, line_groups
from circulator.tables.writing.csv_writer import CsvWriter
from tests.samples import BUILDINGS, CSV_HEADER, PARIS_KWH, RULES, codes, faults, kwh, paris_lines

ROUTE = f"{RULES}/batch"
PARIS_ROW = "paris,120,2,radiator,medium,420,75,35"
FIELDS = "name,sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m,old_heavy_building"
CLEAN = f"{FIELDS}\nÉcole,1850,5,radiator+floor,low,2310.5,01,448,true\nMairie,120,2,radiator,medium,420,75,35,false\n"
FRENCH = (
    f"{FIELDS.replace(',', ';')}\r\n"
    "École;1\u00a0850;5;Radiateur + plancher;basse;2 310,5;1;448;VRAI\r\nMairie;120,00;2;39;moyenne;420;75;35;non\r\n"
)


@pytest.fixture
def run(post):
    def rows_of(text, encoding="utf-8", delimiter=",", query=""):
        response = post(ROUTE + query, data=text.encode(encoding), content_type="text/csv")
        assert response.status_code == 200, response.text
        answer = response.data.decode(encoding).removeprefix(f"sep={delimiter}\r\n")
        return list(csv.DictReader(io.StringIO(answer, newline=""), delimiter=delimiter, strict=True))

    return rows_of


SAVED = {
    "French, Windows-1252": (FRENCH, "cp1252", ";"),
    "French, UTF-8 with a mark": (FRENCH.replace("\u00a0", "\u202f"), "utf-8-sig", ";"),
    "French, Unicode text": (FRENCH.replace(";", "\t"), "utf-16", "\t"),
    "UTF-16 without a mark": (FRENCH, "utf-16-le", ";"),
    "sep line": (f"sep=;\r\n{FRENCH}", "utf-8", ";"),
    "title and empty rows": (f"Parc 2026, sh_m2 en m²;;\r\n;;\r\n{FRENCH};;;;\r\n\r\n", "cp1252", ";"),
    "English thousands": (CLEAN.replace("1850", '"1,850"').replace("2310.5", '"2,310.50"'), "utf-8", ","),
    "decimal commas in quotes": (CLEAN.replace("2310.5", '"2310,5"'), "utf-8", ","),
    "old Mac line ends": (CLEAN.replace("\n", "\r"), "utf-8", ","),
    "header case and spaces": (
        CLEAN.replace("sh_m2", " SH_M2 ").replace("gv_w_per_k", "GV (W/K)").replace(",low", ", low "),
        "utf-8",
        ",",
    ),
    "scientific": (CLEAN.replace("2310.5", "2.3105E+03"), "utf-8", ","),
}


@pytest.mark.parametrize(("text", "encoding", "delimiter"), SAVED.values(), ids=SAVED)
def test_as_excel_saves_it(run, text, encoding, delimiter):
    rows = run(text, encoding, delimiter)

    assert [row["name"] for row in rows] == ["École", "Mairie"]
    mark = "," if "310,5" in text else "."
    assert [row["caux_dist_ch_kwh"] for row in rows] == [
        row["caux_dist_ch_kwh"].replace(".", mark) for row in run(CLEAN)
    ]
    assert float(rows[1]["caux_dist_ch_kwh"].replace(",", ".")) == pytest.approx(PARIS_KWH, abs=0.0005)


def test_a_byte_order_mark_comes_back(post):
    assert post(ROUTE, data=FRENCH.encode("utf-8-sig")).data.startswith(b"\xef\xbb\xbfname;")


@given(BUILDINGS, st.text(st.characters(codec="utf-8", exclude_characters="\ufeff")).map("x".__add__))
def test_a_row_equals_the_single_route_and_keeps_its_own_cells(post, building, note):
    text = io.StringIO()
    cells = {**building, "emitters": "+".join(building["emitters"]), "note": note}
    csv.writer(text).writerows([cells.keys(), cells.values()])

    (row,) = csv.DictReader(io.StringIO(post(ROUTE, data=text.getvalue().encode()).text, newline=""))

    single = post(f"{RULES}/consumption", json=building).json
    numbers = {key: value for key, value in single.items() if type(value) is float}
    assert {key: float(row[key]) for key in numbers} == numbers
    assert row["note"] == note


@pytest.mark.parametrize(
    ("cell", "other", "query", "value"),
    [
        ("1,200", "7", "", None),
        ("1.200", "7", "", None),
        ("1,200", "7,5", "", 1.2),
        ("1,200", "7.5", "", 1200),
        ("1,200", "7,000,000", "", 1200),
        ("1.200", "7,5", "", None),
        ("1.200", "7.000,5", "", 1200),
        ("1,200", "7", "?decimal=comma", 1.2),
        ("1,200", "7", "?decimal=point", 1200),
        ("0,200", "7", "", 0.2),
        ("1234,567", "7", "", 1234.567),
        ("1 200,500", "7", "", 1200.5),
        ("1'200", "7", "", 1200),
        ("1,200E+03", "7", "", 1200),
    ],
)
def test_a_number_is_read_only_when_the_file_shows_how(run, cell, other, query, value):
    text = f"sh_m2;lem_m;emitters;qvemnom_m3_per_h\n100;{cell};floor;1\n{other};40;floor;1\n"
    row = run(text, delimiter=";", query=query)[0]
    if value is None:
        assert row["errors"].startswith("ambiguous_number: lem_m")
        assert row["pcircem_w"] == ""
    else:
        assert float(row["lem_m"].replace(",", ".")) == value


@pytest.mark.parametrize("cell", ["12 5", "1,2,3", "120 m³", "NaN", "1_000", "-", "12%", "#N/A", "١٢٠", "1e999"])
def test_what_is_no_number_is_an_error(run, cell):
    (row,) = run(f"{CSV_HEADER}\n" + PARIS_ROW.replace("120", f'"{cell}"'))
    assert row["errors"].split(": ")[1] == "sh_m2"


def test_a_share_may_be_a_percentage(run):
    one, other = run(f"{CSV_HEADER},rat\n{PARIS_ROW},75 %\n{PARIS_ROW},0.75")
    assert one["pcircem_w"] == other["pcircem_w"] != ""


def test_every_row_comes_back_in_order_and_a_bad_one_spoils_no_other(run):
    lines = [
        PARIS_ROW,
        "bad,0,2.7,radiator,medium,abc,75,35",
        "",
        "long,120,5,2,radiator,medium,420,75,35",
        "short,120",
        PARIS_ROW,
    ]
    rows = run("\n".join([CSV_HEADER, *lines]))

    assert [(row["row"], row["id"], bool(row["pcircem_w"])) for row in rows] == [
        ("1", "paris", True),
        ("2", "bad", False),
        ("3", "long", False),
        ("4", "short", False),
        ("5", "paris", True),
    ]
    assert [error.split(":")[0] for error in rows[1]["errors"].split(" | ")] == [
        "out_of_range",
        "not_whole",
        "wrong_type",
    ]
    assert rows[2]["errors"].startswith("too_many_cells")
    assert rows[3]["warnings"].startswith("uneven_row")


@pytest.mark.parametrize("text", ["=1+1", "+cmd", "-2+3", "-2e", "@SUM(A1)", " =1", "\t=1", "＝1"])
def test_a_formula_comes_back_inert(run, text):
    (row,) = run(f'{CSV_HEADER},"{text}",height\n{PARIS_ROW},"{text}",-9.5')
    assert row[f"'{text}"] == f"'{text}"
    assert row["height"] == "-9.5"


@pytest.mark.parametrize("title", ["old_heavy_bulding", "rta", "ruleset", "external", "dwelling_sh"])
def test_a_misspelt_column_is_refused(post, title):
    assert faults(post(ROUTE, data=f"{CSV_HEADER},{title}\n{PARIS_ROW},1")) == [f"/{title} unknown_field"]


def test_a_lookalike_beside_the_real_column_is_a_warning(run):
    (row,) = run(f"{CSV_HEADER},departement\n{PARIS_ROW},Paris")
    assert row["warnings"].startswith("unread_column")


def test_an_answer_can_be_sent_again(post):
    text = f"{CSV_HEADER},rule_set,errors\n{PARIS_ROW},3cl-2021,mine\n"
    first = post(ROUTE, data=text).text
    assert ",input_rule_set,input_errors,row," in first
    assert ",3cl-2021,mine,1,3cl-2021," in first
    assert post(ROUTE, data=first).text == first


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (f"{CSV_HEADER},sh_m2\n{PARIS_ROW},1", "duplicate_key"),
        (f"{PARIS_ROW}\n{PARIS_ROW}", "no_header"),
        (f"{PARIS_ROW}\n{CSV_HEADER}\n{PARIS_ROW}", "rows_above_header"),
        (f'{CSV_HEADER}\n"{PARIS_ROW}\n{PARIS_ROW}', "invalid_csv"),
        (CSV_HEADER + PARIS_ROW, "invalid_csv"),
        (CLEAN.encode("utf-16")[:-1], "invalid_encoding"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "unsupported_format"),
        ("<?xml version='1.0'?><Workbook/>", "unsupported_format"),
        (f"{CSV_HEADER}\n" + "x\n" * 100_001, "too_many_rows"),
        (f"{CSV_HEADER}\n" + "," * 1_100_000, "row_too_large"),
        (f"{CSV_HEADER}\n" + '"\n",' * 300_000, "row_too_large"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_file_that_is_refused_whole(post, body, code):
    problem = post(ROUTE, data=body).json
    assert problem.get("errors", [problem])[0]["code"] == code


def test_form_upload_and_counts(post):
    file = io.BytesIO(f"Title\n{CSV_HEADER}\n{PARIS_ROW}\nbad".encode())
    headers = post(ROUTE, data={"file": (file, "a.csv", "application/vnd.ms-excel")}).headers
    assert [headers[f"X-Batch-{name}"] for name in ("Rows", "Failed-Rows", "Title-Lines")] == ["2", "1", "1"]


def test_another_calculation(post):
    text = "Surface habitable;Nb niveaux;Nb logements;Zone climatique;Altitude\n907,79;4;30;H1c;500\n"
    first = post(f"{ROUTE}?calculation=hot-water-loop", data=text).text

    (row,) = csv.DictReader(io.StringIO(first), delimiter=";")
    assert row["becs_kwh"].startswith("28554,05")
    assert "monthly_kwh" not in row
    assert post(f"{ROUTE}?calculation=hot-water-loop", data=first).text == first


_CELLS = st.lists(st.sampled_from(["-", "+", "=", "@", "1", "e", ",", ".", ";", "|", " ", "\t", '"', "a"]), max_size=4)


@given(st.sampled_from(",;\t|"), st.lists(_CELLS.map("".join), min_size=2, max_size=3))
def test_a_cell_is_guarded_whatever_its_neighbours(delimiter, cells):
    """Rows are searched for formulas once they are joined. A quote sends a row cell by cell."""
    writer = CsvWriter(Dialect(delimiter=delimiter))
    assert writer.lines([cells])[0] + f'{delimiter}""""' == writer.line([*cells, '"'])


@pytest.mark.parametrize(("header_width", "line_width"), [(16_000, 8), (8, 16_000)])
def test_wide_lines_are_taken_a_few_at_a_time(header_width, line_width):
    cells = [""] * line_width
    lines = [Line(number, cells, cells) for number in range(100)]

    taken = list(line_groups(lines, header_width))

    assert max(map(len, taken)) < 20
    assert [line for group in taken for line in group] == lines


def test_the_limit_on_columns_holds_on_every_line(post):
    header, row = paris_lines()

    answer = post(f"{RULES}/batch", data="\n".join([header, *[row] * 150, row + ";" * 16_384]))

    assert answer.status_code == 413
    assert answer.json["detail"].startswith("Line 152 is over the limit")


def test_the_untitled_columns_of_a_second_header_do_not_widen_its_rows(as_json):
    def swapped(line):
        first, second, rest = line.split(";", 2)
        return ";".join([second, first, rest])

    header, row = paris_lines()

    *_, plain, overlong = as_json(header, row, swapped(header) + ";" * 16_000, swapped(row), swapped(row) + ";;7")[
        "results"
    ]

    assert plain["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert plain["warnings"] == []
    assert codes(overlong["errors"]) == ["too_many_cells"]
