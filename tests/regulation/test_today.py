"""What follows the date: `current`, the list of rule sets, and a DPE that has no date yet."""

from datetime import UTC, date, datetime

import pytest

from circulator.api import create_app
from circulator.regulation import load_catalogue
from circulator.regulation.rule_sets import catalogue as catalogue_module
from circulator.settings import Settings
from tests.dpe.files import as_xml, dpe
from tests.samples import PARIS, codes


@pytest.mark.parametrize(
    ("today", "in_force"),
    [
        ("2021-10-14", None),
        ("2021-10-15", "3cl-2021"),
        ("2024-06-30", "3cl-2021"),
        ("2024-07-01", "3cl-2024"),
        ("2025-12-31", "3cl-2024"),
        ("2026-01-01", "3cl-2026"),
        ("2026-12-31", "3cl-2026"),
        ("2027-01-01", "3cl-2027"),
        ("2031-06-01", "3cl-2027"),
    ],
)
def test_both_sides_of_each_first_day(today, in_force):
    client = create_app(Settings(log_level="error", today=date.fromisoformat(today))).test_client()

    assert client.get("/v1/rule-sets").json["current"] == in_force
    assert client.post("/v1/rule-sets/current/pcircem", json=PARIS).json.get("rule_set") == in_force
    draft = client.post("/v1/dpe/check", data=as_xml(dpe(day="NON_DEPOSE"))).json
    assert draft["rule_set"] == (in_force or "3cl-2021")
    assert ("provisional_rule_set" in codes(draft["warnings"])) == (in_force == "3cl-2027")


@pytest.mark.parametrize(("hour", "expected"), [(22, "3cl-2026"), (23, "3cl-2027")])
def test_current_changes_at_midnight_in_france(monkeypatch, hour, expected):
    class Clock(datetime):
        @classmethod
        def now(cls, zone):
            return datetime(2026, 12, 31, hour, 30, tzinfo=UTC).astimezone(zone)

    monkeypatch.setattr(catalogue_module, "datetime", Clock)
    assert load_catalogue().resolve("current").id == expected


def test_a_server_whose_date_is_held_says_so(start_server):
    server = start_server(workers=1, today="2027-01-01")
    assert server.get("/v1/rule-sets").json()["current"] == "3cl-2027"
    assert "holds the date at 2027-01-01" in server.log()
