"""A workbook is read whatever its parts are called, and one that cannot be is told why."""

import io
import zipfile

import pytest

from tests.samples import PARIS_KWH, kwh
from tests.tables.workbooks import ROUTE, ROW, outcomes, results, written
from tools.libreoffice import SOFFICE, with_a_password

# The house's GV as a number of mW/K, shown in thousands.
SCALED = [*ROW[:4], (420_000, '0.000," W/K"'), *ROW[5:]]


def repacked(content, renamed=(), replaced=()):
    """Rename some parts, and replace some texts in all of them."""
    with zipfile.ZipFile(io.BytesIO(content)) as book, zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
        for name in book.namelist():
            part = book.read(name)
            for old, new in replaced:
                part = part.replace(old.encode(), new.encode())
            copy.writestr(dict(renamed).get(name, name), part)
    return file.getvalue()


@pytest.mark.parametrize(
    ("renamed", "replaced"),
    [
        ({"xl/styles.xml": "xl/Styles.xml"}, []),
        ({"xl/styles.xml": "xl/formats.xml"}, [("styles.xml", "formats.xml")]),
        ({"xl/sharedStrings.xml": "xl/texts/all.xml"}, [("sharedStrings.xml", "texts/all.xml")]),
        ({"xl/worksheets/sheet1.xml": "xl/worksheets/Sheet1.xml"}, []),
        ({"xl/worksheets/sheet1.xml": "ma%20feuille.xml"}, [('"worksheets/sheet1.xml', '"/ma%20feuille.xml')]),
        (
            {"xl/workbook.xml": "xl/book2.xml", "xl/_rels/workbook.xml.rels": "xl/_rels/book2.xml.rels"},
            [("workbook.xml", "book2.xml")],
        ),
    ],
)
def test_parts_are_found_by_their_relationships_in_any_case(post, renamed, replaced):
    assert outcomes(post(ROUTE, data=repacked(written(SCALED), renamed, replaced))) == [kwh(PARIS_KWH)]


def test_a_number_that_is_shown_in_thousands_with_three_decimals(post, resaved):
    assert outcomes(post(ROUTE, data=resaved(written(SCALED, SCALED)))) == [kwh(PARIS_KWH)] * 2


def test_a_number_that_is_shown_with_a_thousands_mark_is_not_scaled(post, resaved):
    with_a_mark = [(1200, '#,##0" m²"'), *SCALED[1:]]
    plain = [1200, *ROW[1:]]

    first, second = outcomes(post(ROUTE, data=resaved(written(with_a_mark, plain))))

    assert first == second


@pytest.mark.parametrize("shown", ['0" m";\\-0" m"', '0" m";[Red]0" m"', '0" m";\\(0" m"\\)', '0" m"'])
def test_a_negative_number_has_one_sign(as_json, resaved, shown):
    (result,) = as_json(resaved(written([*ROW[:-1], (-2, shown)])), query="&inputs=true")["results"]
    assert result["inputs"]["altitude_m"] == -2


@pytest.mark.parametrize("shown", ['# ?/?" ft²"', '# ?/8" ft²"'])
def test_a_fraction_keeps_its_unit(as_json, resaved, shown):
    (result,) = as_json(resaved(written([(1291.5, shown), *ROW[1:]])), query="&inputs=true")["results"]
    assert result["inputs"]["sh_m2"] == pytest.approx(119.98, abs=0.005)


def test_an_endless_duration_spoils_no_other_cell(post, resaved):
    content = written([*ROW, (1e10, "[h]:mm:ss"), (45_000, "yyyy-mm-dd")], more=["Durée", "Visite"])

    (row,) = results(post(ROUTE, data=resaved(content)))

    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert row["Visite"].year == 2023


def test_a_binary_workbook_is_refused_by_its_name(post):
    content = repacked(written(ROW), {"xl/workbook.xml": "xl/workbook.bin"}, [("workbook.xml", "workbook.bin")])
    assert "(.xlsb)" in post(ROUTE, data=content).json["detail"]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["xls", "ods"])
@pytest.mark.skipif(not SOFFICE, reason="LibreOffice is not installed")
@pytest.mark.slow
def test_a_workbook_with_a_password_is_called_that(post, tmp_path, suffix):
    content = with_a_password(tmp_path, written(ROW), suffix)
    assert "a workbook with a password" in post(ROUTE, data=content).json["detail"]


def test_so_is_an_xlsx_with_a_password(post, libreoffice):
    """LibreOffice cannot be made to write one. It is the container of an .xls, with a stream of another name."""

    def directory_entry(name):
        written_name = f"{name}\0".encode("utf-16-le")
        return written_name.ljust(64, b"\0") + len(written_name).to_bytes(2, "little")

    container = libreoffice(written(ROW), "xlsx", "xls")
    content = container.replace(directory_entry("Workbook"), directory_entry("EncryptedPackage"))

    assert "a workbook with a password" in post(ROUTE, data=content).json["detail"]
