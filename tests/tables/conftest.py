import csv
import io
from functools import partial

import pytest

from tests.samples import RULES
from tools.libreoffice import SOFFICE, convert


@pytest.fixture(scope="session")
def table(post):
    """Sends lines of semicolon-separated text, and gives the rows of the answer and its unread columns."""

    def send(*lines, rules=RULES):
        response = post(f"{rules}/batch", data="\n".join(lines).encode(), content_type="text/csv")
        if response.status_code != 200:
            return response.json["errors"], None
        rows = list(csv.DictReader(io.StringIO(response.text, newline=""), delimiter=";"))
        for row in rows:
            row["kwh"] = row["caux_dist_ch_kwh"] and float(row["caux_dist_ch_kwh"].replace(",", "."))
        return rows, response.headers["X-Batch-Unread-Columns"]

    return send


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    if not SOFFICE:
        pytest.skip("LibreOffice is not installed")
    return partial(convert, tmp_path_factory.mktemp("libreoffice"))


@pytest.fixture(params=["as it is", *(pytest.param(kind, marks=pytest.mark.slow) for kind in ("xlsx", "xls", "ods"))])
def resaved(request):
    if request.param == "as it is":
        return lambda content: content
    return lambda content: request.getfixturevalue("libreoffice")(content, "xlsx", request.param)


@pytest.fixture
def as_json(post):
    """Sends a file, or some lines of text, and gives the answer as JSON."""

    def send(*lines, query=""):
        content = lines[0] if isinstance(lines[0], bytes) else "\n".join(lines)
        response = post(f"{RULES}/batch?format=json{query}", data=content)
        assert response.status_code == 200, response.text
        return response.json

    return send
