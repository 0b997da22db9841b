"""The formula of docs/calculation.md, computed by LibreOffice against a real server."""

import io
import re

import openpyxl
import pytest

from tests.samples import HALF_FLOW_KWH, PARIS_KWH, as_xlsx, kwh
from tools.libreoffice import SOFFICE, with_formulas_typed
from tools.servers import ROOT

FORMULA = re.search(r"^=NUMBERVALUE.*", (ROOT / "docs/calculation.md").read_text(encoding="utf-8"), re.MULTILINE)[0]
BUILDINGS = [
    [120, 2, "radiator", "medium", 420, 75, 35],
    [120, 2, "radiateur à eau chaude", "haute", 420.00001, "Paris", 35.125],
    [-1, 2, "radiator", "medium", 420, 75, 35],
]


@pytest.mark.slow
@pytest.mark.skipif(not SOFFICE, reason="LibreOffice is not installed")
@pytest.mark.parametrize("locale", ["en-US", "fr-FR"])
def test_a_cell_gets_the_readmes_house(server, tmp_path, locale):
    formula = "'" + FORMULA.replace("http://127.0.0.1:8000", server.url)
    if locale == "fr-FR":
        formula = formula.replace("only=", "decimal=comma&only=").replace(',".")', ';",")')
    rows = [[*row, re.sub(r"\b([A-G])2\b", rf"\g<1>{line}", formula)] for line, row in enumerate(BUILDINGS, start=1)]

    rows[0].append("""'=1/2&"" """)

    saved = with_formulas_typed(tmp_path, as_xlsx(rows), locale)

    sheet = openpyxl.load_workbook(io.BytesIO(saved), data_only=True).active
    assert sheet["I1"].value == ("0,5" if locale == "fr-FR" else "0.5")
    assert [cell.value for cell in sheet["H"]] == [kwh(PARIS_KWH), kwh(HALF_FLOW_KWH), "#VALUE!"]
