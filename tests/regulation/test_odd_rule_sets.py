"""A rule set that loads never gives a 500 or a negative energy, however odd its values."""

import dataclasses
from random import Random

import pytest

from circulator.api import create_app
from circulator.api.examples import example_text
from circulator.autotests.cases.listing import BRANCHES, autotests_of
from circulator.dpe import check_dpe
from circulator.regulation import Catalogue, heat_loss
from circulator.regulation.rule_sets import values
from circulator.settings import Settings
from tests.samples import codes, faults

HEADER = """
format_version = 1
id = "odd"
extends = "3cl-2026"
status = "draft"
valid_from = 2028-01-01
legal_text = "A draft"
sh_definition = "surface de référence"
"""
# From 10 to 26 m², a flat then has fewer than no occupants.
LONG_SLOPE = """
[tables.occupancy]
unit = "m², adult/m²"
section = "Article 1"
rows.house = { from_m2 = 30, to_m2 = 70, slope = 0.01875, per_m2 = 0.025 }
rows.flats = { from_m2 = 10, to_m2 = 120, slope = 0.01875, per_m2 = 0.035 }
"""
# The formula then never reaches the minimum power.
TINY_EXPONENT = """
[constants]
power_exponent = { value = 0.001, unit = "1", section = "Article 1" }
"""
STUDIOS = {"sh_m2": 400, "dwellings": 20, "niv_inst_ecs": 4, "zone": "H1a", "altitude_m": 35}
# Each bound of a rule set's file is among these.
EXTREMES = (-60, -10, 0, 0.001, 1, 2, 10, 14, 15, 24, 30, 31, 90, 744, 10_000)
READERS = values.CONSTANTS | values.OPTIONAL_CONSTANTS | values.TABLES | values.OPTIONAL_TABLES


@pytest.fixture
def serving(tmp_path):
    def client_with(text):
        (tmp_path / "odd.toml").write_text(HEADER + text, encoding="utf-8")
        return create_app(Settings(log_level="error", rule_sets_dir=tmp_path)).test_client()

    return client_with


@pytest.mark.parametrize("system", ["loop", "trace_heating"])
def test_flats_without_occupants_are_refused_with_the_set_and_the_table(serving, system):
    refused = serving(LONG_SLOPE).post("/v1/rule-sets/odd/hot-water-loop", json=STUDIOS | {"system": system})

    assert faults(refused) == [" not_in_rule_set"]
    assert refused.json["errors"][0]["detail"].startswith("In the rule set odd, the table occupancy gives -0.125 ")


@pytest.mark.parametrize(
    ("text", "calculation", "built", "left_out"),
    [
        (LONG_SLOPE, "hot-water-loop", "occupancy-at-second-a", "occupancy-at-first-a"),
        (TINY_EXPONENT, "consumption", "emitter-floor-low-a", "minimum-above-a"),
    ],
    ids=["long slope", "tiny exponent"],
)
def test_the_autotests_say_which_cases_they_leave_out(serving, text, calculation, built, left_out):
    response = serving(text).get(f"/v1/rule-sets/odd/autotests?calculation={calculation}", buffered=True)

    ids = [case["id"] for case in response.json["cases"]]
    assert built in ids
    assert left_out not in ids
    assert codes(response.json["warnings"]) == ["draft_rule_set", "cases_left_out"]
    assert response.headers["X-Warnings"] == "draft_rule_set, cases_left_out"


def with_numbers(value, number):
    """A constant's value or a table's rows as a file has them, with what `number` gives in place of each number."""
    if isinstance(value, dict):
        return {key: with_numbers(member, number) for key, member in value.items()}
    if isinstance(value, tuple):
        return [with_numbers(item, number) for item in value]
    return value if isinstance(value, str) else number(value)


def at_its_bounds(name, entry, random):
    """The entry as its own reader takes it, with some of its numbers at the lowest or highest that it allows."""
    key = "value" if hasattr(entry, "value") else "rows"

    def read(number):
        written = {key: with_numbers(getattr(entry, key), number), "unit": entry.unit, "section": entry.section}
        return READERS[name](written, name)

    def is_allowed(extreme):
        try:
            return bool(read(lambda usual: extreme))
        except values.FaultyValueError:
            return False

    allowed = list(filter(is_allowed, EXTREMES))
    return read(lambda usual: random.choice((allowed[0], allowed[-1], usual)))


def odd_rule_set(base, random):
    def changed(entries):
        return {
            name: at_its_bounds(name, entry, random) if random.random() < 0.4 and "altitude" not in name else entry
            for name, entry in entries.items()
        }

    return dataclasses.replace(base, constants=changed(base.constants), tables=changed(base.tables))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_values_at_their_bounds_give_no_crash_and_no_negative_energy(catalogue, seed):
    rules = odd_rule_set(catalogue.resolve("3cl-2026"), Random(seed))

    answers = [case["expected"] for calculation in BRANCHES for case in autotests_of(rules, calculation)["cases"]]
    answers.append(heat_loss.TERM.answer(heat_loss.TERM.load(heat_loss.TERM.examples["house"]), rules))
    terms = check_dpe(example_text("dpe.xml").encode(), Catalogue([rules]))["auxiliaries"]
    answers += terms.values()

    figures = [value for answer in answers for key, value in answer.items() if key.endswith(("_kwh", "_w", "_per_k"))]
    assert len(figures) > 100
    assert all(0 <= figure < float("inf") for figure in figures)
