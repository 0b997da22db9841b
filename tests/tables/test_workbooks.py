import csv
import io
import re
import zipfile
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from circulator.api.examples import example_text
from circulator.tables.sheets import extraction
from tests.samples import HALF_FLOW_KWH, PARIS, PARIS_KWH, faults, kwh
from tests.tables.workbooks import HEADER, ROUTE, ROW, outcomes, results, saved, workbook, written


def test_numbers_stay_numbers_and_text_stays_text(post):
    own = ["007", "=1+1", "<r><t>x</t></r>", "http://example.org", 1.234, True, datetime(2025, 3, 1, 8, 30)]
    book = workbook(Parc=[["Parc 2026"], [], [*HEADER, *"abcdefg"], ROW + own, [0, *ROW[1:]]])
    book["Parc"]["I4"].data_type = "s"

    response = post(ROUTE, data=saved(book))

    good, bad = results(response)
    assert [good[name] for name in "abcdefg"] == own
    assert good["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert good["minimum_applied"] is False
    assert good["errors"] is None
    assert bad["errors"].startswith("out_of_range: sh_m2")
    sheet, summary = openpyxl.load_workbook(io.BytesIO(response.data)).worksheets
    assert sheet["I2"].data_type == "s"
    assert [sheet[cell].fill.fgColor.rgb == "FFFFC7CE" for cell in ("A2", "A3")] == [False, True]
    assert dict(summary.values).items() >= {"Sheet read": "Parc", "Rows": 2, "Failed": 1}.items()
    assert response.headers["X-Batch-Sheet"] == "Parc"
    assert response.headers["X-Batch-Title-Lines"] == "1"
    assert results(post(ROUTE, data=response.data)) == [good, bad]


@pytest.mark.parametrize("cells", [[0.5, 1], [50, 100], ["50 %", "100%"]])
def test_shares_under_a_title_in_per_cent(post, cells):
    book = workbook(A=[[*HEADER, "rat (%)"], *([*ROW, cell] for cell in cells)])
    found = [row["caux_dist_ch_kwh"] for row in results(post(ROUTE, data=saved(book)))]
    assert found == [kwh(HALF_FLOW_KWH), kwh(PARIS_KWH)]


def test_a_number_is_never_ambiguous_but_a_text_may_be(post):
    rows = [["sh_m2", "lem_m", "emitters", "qvemnom_m3_per_h"], [100, 1.234, "floor", 1], [100, "1.234", "floor", 1]]
    number, text = results(post(ROUTE, data=saved(workbook(A=rows))))
    assert number["lem_m"] == 1.234
    assert text["errors"].partition(":")[0] == "ambiguous_number"


def test_which_sheet_is_read(post):
    book = workbook(Notice=[["zone"]], Ancien=[HEADER, ROW], Été=[HEADER, ROW, ROW], Hiver=[HEADER, ROW, ROW, ROW])
    book["Ancien"].sheet_state = "hidden"

    first, named, unknown = (post(ROUTE + query, data=saved(book)) for query in ("", "?sheet=Hiver", "?sheet=x"))

    assert first.headers["X-Batch-Sheet"] == "%C3%89t%C3%A9"
    assert len(results(first)) == 2
    assert len(results(named)) == 3
    assert "unread_sheet: Only the sheet 'Été' is read, not 'Ancien', 'Hiver'" in results(first)[0]["warnings"]
    assert faults(unknown) == ["?sheet unknown_value"]


def test_a_formula_that_was_never_computed_is_no_empty_cell(post):
    (row,) = results(post(ROUTE, data=saved(workbook(A=[[*HEADER, "rat"], [*ROW, "=1/2"]]))))
    assert row["errors"].startswith("wrong_type: rat")


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_as_libreoffice_saves_it(post, libreoffice, ending):
    rows = [[*ROW, "=1/2"], [*ROW, "=1/0"], [*ROW, 0.5], ROW, [*ROW, '=""', datetime(2024, 1, 8)]]
    book = workbook(A=[[*HEADER, "rat", "rule_set"], *rows])
    book["A"].merge_cells("H4:H5")

    computed, failed, *merged, dated = results(post(ROUTE, data=libreoffice(saved(book), "xlsx", ending)))

    assert [row["caux_dist_ch_kwh"] for row in (computed, *merged)] == [kwh(HALF_FLOW_KWH)] * 3
    assert "#DIV/0!" in failed["errors"]
    assert dated["rule_set"] == "3cl-2021"
    assert dated["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


def test_libreoffice_opens_both_answers(post, libreoffice):
    text = f"nom;{';'.join(HEADER)}\r\n=École;120,0;2;Radiateurs;moyenne;420;75;35\r\n"
    answer = post(ROUTE, data=text.encode("cp1252")).data
    # Semicolons, quotes, Windows-1252 and French numbers.
    opened = libreoffice(answer, "csv", "xlsx", "--infilter=CSV:59,34,1,1,,1036")
    (row,) = results(post(ROUTE, data=opened))
    assert openpyxl.load_workbook(io.BytesIO(opened)).active["L2"].value == kwh(PARIS_KWH)
    assert row["nom"] == "'=École"

    shown = libreoffice(post(ROUTE, data=opened).data, "xlsx", "csv:Text - txt - csv (StarCalc):44,34,76")
    (row,) = csv.DictReader(io.StringIO(shown.decode()))
    assert row["nom"] == "'=École"
    assert row["caux_dist_ch_kwh"] == "306.34"
    assert row["qvemnom_m3_per_h"] == "1.420"
    assert row["minimum_applied"] == "FALSE"


@pytest.mark.parametrize(
    "path",
    [f"{ROUTE}?format=xlsx", "/v1/dpe/batch?format=xlsx", "/v1/rule-sets/3cl-2026/compare?format=xlsx"],
)
def test_a_workbook_keeps_its_titles_in_view_and_prints_across_one_page(post, path):
    body = example_text("dpe.xml") if "dpe" in path else f"{';'.join(HEADER)}\n{';'.join(map(str, ROW))}"
    sheets = openpyxl.load_workbook(io.BytesIO(post(path, data=body).data)).worksheets
    assert sheets[0].freeze_panes == "B2"
    assert sheets[0].print_title_rows == "$1:$1"
    for sheet in sheets:
        setup = sheet.page_setup
        assert sheet.sheet_properties.pageSetUpPr.fitToPage is True
        assert setup.fitToHeight == 0
        assert setup.orientation == "landscape"


def test_nine_rows_and_their_summary_print_on_two_pages(post, libreoffice):
    answer = post(f"{ROUTE}?titles=words", data=saved(workbook(Parc=[HEADER, *[ROW] * 8, [0, *ROW[1:]]])))
    assert len(re.findall(rb"/Type\s*/Page\b", libreoffice(answer.data, "xlsx", "pdf"))) == 2


def with_sheet(write):
    """A sound workbook, whose sheet `write` replaces."""
    sound, file = zipfile.ZipFile(io.BytesIO(saved(workbook(A=[HEADER, ROW])))), io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as changed:
        for name in sound.namelist():
            with changed.open(name, "w") as member:
                write(member, sound.read(name)) if name.endswith("sheet1.xml") else member.write(sound.read(name))
    return file.getvalue()


@pytest.mark.parametrize(
    "write",
    [
        lambda member, content: [member.write(b" " * 2**20) for _ in range(257)],
        lambda member, content: member.write(
            content.replace(b"</sheetData>", b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>')
        ),
    ],
    ids=["inflating", "one cell far away"],
)
def test_a_workbook_beyond_the_limits(post, write):
    response = post(ROUTE, data=with_sheet(write))
    assert response.status_code == 413
    assert response.json["code"] == "workbook_too_large"


def test_a_damaged_workbook(post):
    response = post(ROUTE, data=saved(workbook(A=[HEADER, ROW]))[:-40])
    assert response.status_code == 415
    assert "damaged workbook" in response.json["detail"]


def test_a_provisional_rule_set_is_said_in_the_summary_and_colours_no_row(post):
    ceiling = [*ROW[:2], "ceiling", *ROW[3:]]
    response = post("/v1/rule-sets/3cl-2027/batch", data=saved(workbook(Parc=[HEADER, ROW, ceiling])))

    sheet, summary = openpyxl.load_workbook(io.BytesIO(response.data)).worksheets
    plain, doubtful = (row[[cell.value for cell in sheet[1]].index("warnings")] for row in sheet.iter_rows(min_row=2))
    assert plain.value.partition(":")[0] == "provisional_rule_set"
    assert plain.fill.patternType is None
    assert doubtful.value.partition(":")[0] == "ceiling_fcot"
    assert doubtful.fill.patternType == "solid"
    assert "provisional_rule_set" in doubtful.value
    assert sum("3cl-2027 is provisional" in str(value) for _, value in summary.values) == 1


@pytest.mark.parametrize(
    ("signal", "status", "code"),
    [("SIGKILL", 503, "reader_stopped"), ("SIGTERM", 503, "reader_stopped"), ("SIGXCPU", 413, "workbook_too_large")],
)
def test_a_reader_that_is_killed_is_blamed_on_the_size_only_at_a_limit(
    post, monkeypatch, tmp_path, signal, status, code
):
    (tmp_path / "dying.py").write_text(f"import signal; signal.raise_signal(signal.{signal})")
    monkeypatch.setattr(extraction, "__name__", "dying")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.chdir(tmp_path)

    response = post(ROUTE, data=saved(workbook(Parc=[HEADER, ROW])))

    assert response.status_code == status
    assert response.json["code"] == code


def test_any_text_comes_back_through_a_real_reader(post):
    texts = [" a & <b> ", "a\x01\x1b\rb\nc", "_x0041_", "é\U0001f600", "]]>"]
    answer = post(f"{ROUTE}?format=xlsx", json=[{"id": text, **PARIS} for text in texts]).data
    header, *rows = CalamineWorkbook.from_filelike(io.BytesIO(answer)).get_sheet_by_index(0).to_python()
    sheet = openpyxl.load_workbook(io.BytesIO(answer), read_only=True).worksheets[0]
    assert [row[0] for row in rows] == texts
    assert sheet.max_row == 6
    assert sheet.max_column == len(header)


def test_a_sheet_is_read_as_it_shows(post, resaved):
    hidden, total = [*ROW[:3], "haute", *ROW[4:]], ["Total", *[None] * 6]
    rows = [
        [*ROW, (0.5, "0%")],
        [*hidden, (1, "0.0%")],
        [*ROW, (1.1, "0%")],
        [*ROW, (50, '0"%"')],
        [*total, (2.6, "0%")],
    ]

    found = outcomes(post(ROUTE, data=resaved(written(*rows, more=["rat (%)"], merge="D2:D3"))))

    assert found == [kwh(HALF_FLOW_KWH), kwh(PARIS_KWH), "out_of_range", kwh(HALF_FLOW_KWH), "total_row"]


def test_a_total_changes_no_other_row(post):
    rows = [[*ROW, 0.5], [*ROW, 1], ["Total", *[None] * 6, 1.5]]
    assert outcomes(post(ROUTE, data=written(*rows, more=["rat (%)"]))) == [
        kwh(HALF_FLOW_KWH),
        kwh(PARIS_KWH),
        "total_row",
    ]


def test_a_stored_zero_counts_only_if_it_was_computed(post):
    content = written([*ROW[:6], "=450-450"])
    computed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(computed, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b' fullCalcOnLoad="1"', b""))

    assert "never computed. Open the workbook" in results(post(ROUTE, data=content))[0]["errors"]
    assert outcomes(post(ROUTE, data=computed.getvalue())) == [kwh(PARIS_KWH)]


def test_own_times_and_percentages_come_back_as_they_were(post):
    own = [timedelta(hours=112), timedelta(minutes=90), time(14, 30), datetime(2026, 3, 2, 14, 30), 0.125]
    formats = ["[h]:mm", "[h]:mm", "hh:mm", "dd/mm/yyyy hh:mm", "0.0%"]
    content = written([*ROW, *zip(own, formats, strict=True)], more="abcde")

    cells = openpyxl.load_workbook(io.BytesIO(post(ROUTE, data=content).data)).active["H2:L2"][0]

    assert [cell.value for cell in cells] == own
    assert "hh:mm" in cells[3].number_format
    assert "%" in cells[4].number_format
    assert ",112:00:00,1:30:00,14:30:00,2026-03-02 14:30:00,12.5%," in post(f"{ROUTE}?format=csv", data=content).text


def test_a_row_is_as_tall_as_its_wrapped_text_and_late_rows_keep_their_place(post):
    rows = [[*ROW, f"row {number}"] for number in range(150)]
    rows[120][-1] = "a long remark " * 5
    answer = post(ROUTE, data=saved(workbook(Parc=[[*HEADER, "Remarque"], *rows])))
    sheet = openpyxl.load_workbook(io.BytesIO(answer.data)).worksheets[0]
    assert [cell.value for cell in sheet["H"][1:]] == [row[-1] for row in rows]
    assert sheet.row_dimensions[121].height is None
    assert sheet.row_dimensions[122].height >= 6 * 13


def test_the_summary_gives_the_total_and_counts_other_lines_apart(post):
    named = [["A", *ROW], ["B", *ROW], ["Total", 240, None, None, None, 840], ["C", 0, *ROW[1:]], ["À revoir en mars"]]

    answer = post(ROUTE, data=saved(workbook(Parc=[["Nom", *HEADER], *named])))

    facts = dict(openpyxl.load_workbook(io.BytesIO(answer.data))["Summary"].values)
    assert facts["Succeeded"] == 2
    assert facts["Failed"] == 1
    assert facts["Notes, totals and titles, which count in neither"] == 2
    assert facts["Total consumption of those that succeeded (kWh/year)"] == pytest.approx(2 * PARIS_KWH, abs=0.01)


def test_a_long_text_is_cut_by_its_units_of_utf_16(post):
    text = f"note;{';'.join(HEADER)}\n{'🔥' * 20_000};{';'.join(map(str, ROW))}"

    (row,) = results(post(f"{ROUTE}?format=xlsx", data=text))

    assert len(row["note"].encode("utf-16-le")) <= 2 * 32_767
    assert row["note"].endswith("🔥 [...]")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_columns_for_print_are_replaced_when_an_answer_comes_back(post, language):
    first = post(ROUTE, data=written(ROW), headers={"Accept-Language": language})

    (again,) = results(post(ROUTE, data=first.data))

    assert again == results(post(ROUTE, data=written(ROW)))[0]
