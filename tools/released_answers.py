"""Records what this release answers to some requests, for tests/compatibility to hold later releases to.

Usage: python -m tools.released_answers < requests.jsonl > answers.jsonl

Each line has a `request`: its `method`, `path`, `headers`, and a `body` as text with its `encoding`.
"""

import csv
import io
import json
import sys
from contextlib import suppress
from typing import Any

from flask.testing import FlaskClient

from circulator.api import create_app
from circulator.settings import Settings
from tools.servers import TODAY

# Free to change from one release to the next.
_NOT_PROMISED = {"detail", "advice", "gv_detail", "covers", "formula", "branch", "version", "current"}


def without_wording(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: without_wording(member) for key, member in value.items() if key not in _NOT_PROMISED}
    return [without_wording(item) for item in value] if isinstance(value, list) else value


def answer_to(request: dict[str, Any], client: FlaskClient) -> dict[str, Any]:
    encoding = request.get("encoding", "utf-8")
    response = client.open(
        request["path"],
        method=request.get("method", "POST"),
        headers=request.get("headers"),
        data=request.get("body", "").encode(encoding),
        buffered=True,
    )
    body: Any
    if response.mimetype == "text/csv":
        body = _table(response.data.decode(encoding))
    elif response.mimetype == "application/x-ndjson":
        body = [json.loads(line) for line in response.data.splitlines()]
    else:
        body = response.get_json(silent=True)
    headers = {name: value for name, value in response.headers if name.startswith(("X-Batch", "Content-Type"))}
    return {"status": response.status_code, "headers": headers, "body": without_wording(body)}


def _table(text: str) -> dict[str, Any]:
    """The header as it is written, since a program may count columns, and each row by its titles."""
    text = text.partition("\n")[2] if text.startswith("sep=") else text
    delimiter = text[text.index("delta_pem_kpa") - 1]
    rows = list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))
    cells = [{title: _cell(title, cell) for title, cell in row.items()} for row in rows]
    return {"header": text.partition("\r")[0], "decimal_comma": "0,802" in text, "rows": cells}


def _cell(title: str, cell: str) -> Any:
    if title in ("warnings", "errors"):
        return [message.partition(":")[0] for message in cell.split(" | ") if message]
    with suppress(ValueError):
        # A long number's last digits may differ from one machine to another.
        return float(cell.replace(",", ".")) if len(cell) > 12 else cell
    return cell


if __name__ == "__main__":
    service = create_app(Settings(log_level="error", today=TODAY)).test_client()
    for line in sys.stdin:
        sent = json.loads(line)["request"]
        record = {"request": sent, "answer": answer_to(sent, service)}
        print(json.dumps(record, ensure_ascii=False, separators=(",", ":")))
