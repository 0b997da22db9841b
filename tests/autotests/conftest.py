import csv
import io

import pytest

from tests.autotests import engine
from tests.samples import RULES


@pytest.fixture(scope="session")
def filled_in(app):
    """The downloaded table as rows, with what an engine gives for the `keys`, or for every key."""
    downloads = {}

    def fill(calculations=engine.CALCULATIONS, calculation="consumption", keys=None, write=repr):
        if calculation not in downloads:
            path = f"{RULES}/autotests?calculation={calculation}"
            client = app.test_client()
            downloads[calculation] = [client.get(path + more, buffered=True) for more in ("", "&format=csv")]
        listed, table = downloads[calculation]
        rows = list(csv.DictReader(io.StringIO(table.text)))
        for row, case in zip(rows, listed.json["cases"], strict=True):
            results = calculations[calculation](case["inputs"])
            row.update({f"declared_{key}": write(value) for key, value in results.items() if key in (keys or results)})
        return rows

    return fill


@pytest.fixture(scope="session")
def compare(post):
    """Sends rows as a CSV."""

    def send(rows, query="", delimiter=",", **options):
        text = io.StringIO()
        writer = csv.DictWriter(text, dict.fromkeys(name for row in rows for name in row), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
        return post(f"{RULES}/compare?{query}", data=text.getvalue().encode(), **options)

    return send
