import csv
import io

import pytest

from tests.samples import RULES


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
