import hashlib
import json
from datetime import date
from pathlib import Path

import pytest

from circulator.api import create_app
from circulator.regulation import RuleSetFileError, UnknownRuleSetError, heat_loss, load_catalogue
from circulator.regulation.rule_sets.changes import changes
from circulator.regulation.rule_sets.values import OPTIONAL_CONSTANTS, OPTIONAL_TABLES
from circulator.settings import Settings
from tests.samples import PARIS, faults

DRAFT = (Path(__file__).parents[1] / "compatibility/1.0.0/rule_sets/draft.toml").read_text(encoding="utf-8")
# Certificates were issued with these values. A change in the law is a new rule set, never a new digest.
RELEASED = {
    "3cl-2021": "a5b11981c78957ae",
    "3cl-2024": "175d68b19b4afa2c",
    "3cl-2026": "604c61118712a68e",
}
# The values of the other auxiliaries, and those of GV, which are the same in all three.
RELEASED_AUXILIARIES, RELEASED_HEAT_LOSS = "67c686ca995c9e2f", "30569a727b0a58cd"
HEAT_LOSS = {"air_heat_capacity", "air_inlet_factor", "leakage_exponent", "qvasouf_conv", "smea_conv", "wind_shielding"}
AUXILIARIES = {*OPTIONAL_CONSTANTS, *OPTIONAL_TABLES} - HEAT_LOSS


def digest(rule_set, names=None):
    chosen = names or rule_set.sections.keys() - AUXILIARIES - HEAT_LOSS
    constants = {name: value for name, value in rule_set.values.items() if name in chosen}
    tables = {name: table.rows for name, table in rule_set.tables.items() if name in chosen}
    values = ["" if names else str(rule_set.valid_from), constants, tables]
    return hashlib.sha256(json.dumps(values, sort_keys=True).encode()).hexdigest()[:16]


def test_released_rule_sets_keep_their_values(catalogue):
    assert {rule_set.id: digest(rule_set) for rule_set in catalogue if rule_set.status == "final"} == RELEASED
    assert {digest(catalogue.resolve(name), AUXILIARIES) for name in RELEASED} == {RELEASED_AUXILIARIES}
    assert {digest(catalogue.resolve(name), HEAT_LOSS) for name in RELEASED} == {RELEASED_HEAT_LOSS}


def test_a_set_that_stands_alone_is_refused_on_the_new_routes_only():
    folder = Path(__file__).parents[1] / "compatibility/1.0.0/rule_sets"
    client = create_app(Settings(log_level="error", rule_sets_dir=folder)).test_client()
    requests = {
        "consumption": PARIS,
        "ventilation": {"ventilation_type": 1},
        "generator-auxiliaries": {"generator": "stove"},
    }
    requests["hot-water-loop"] = {"system": "trace_heating", "becs_kwh": 1000}
    requests["heat-loss"] = heat_loss.TERM.examples["house"]

    for route, body in requests.items():
        inheriting, alone = (
            client.post(f"/v1/rule-sets/{name}/{route}", json=body) for name in ("draft-2028", "stand-alone")
        )
        assert inheriting.status_code == 200
        assert alone.status_code == 200 if route == "consumption" else faults(alone) == [" not_in_rule_set"]


def test_the_factors_of_each_set(catalogue):
    found = [
        (rule_set.id, rule_set.status, rule_set.values["primary_energy_factor"], rule_set.values["co2_factor"])
        for rule_set in catalogue
    ]
    assert found == [
        ("3cl-2021", "final", 2.3, 0.064),
        ("3cl-2024", "final", 2.3, 0.064),
        ("3cl-2026", "final", 1.9, 0.064),
        ("3cl-2027", "provisional", 1.7, 0.064),
    ]


def with_file(folder, text, encoding="utf-8", name="draft.toml"):
    (folder / name).write_bytes(text.encode(encoding))
    return load_catalogue(folder)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_draft_is_whole_and_is_chosen_by_id_only(tmp_path, encoding):
    catalogue = with_file(tmp_path, DRAFT.replace("\n", "\r\n"), encoding)

    draft = catalogue.resolve("draft-2028")
    assert draft.values["minimum_power"] == 60
    assert draft.tables["delta_theta_dim"].rows["low"] == 5
    assert draft.values["primary_energy_factor"] == 1.9
    assert draft.legal_text == "Projet d'arrêté"
    assert catalogue.resolve("2028-06-01").id == "3cl-2027"


def test_a_final_set_takes_over_on_its_date_and_ends_on_its_own(tmp_path):
    catalogue = with_file(tmp_path, DRAFT.replace('"draft"', '"final"\nvalid_to = 2028-12-31'))

    days = ("2027-12-31", "2028-01-01", "2028-12-31", "2029-01-01")
    assert [catalogue.resolve(day).id for day in days] == ["3cl-2027", "draft-2028", "draft-2028", "3cl-2027"]


def test_a_day_before_every_set_has_only_a_nearest_one(catalogue):
    with pytest.raises(UnknownRuleSetError, match="No rule set is in force"):
        catalogue.resolve("2021-10-14")
    assert catalogue.nearest(date(2021, 10, 14)).id == "3cl-2021"


FINAL_2027 = DRAFT.replace("draft-2028", "final-2027").replace('"draft"', '"final"').replace("2028-01-01", "2027-01-01")


def test_a_final_set_takes_over_from_the_provisional_one_which_keeps_its_id(tmp_path):
    catalogue = with_file(tmp_path, FINAL_2027)

    references = ("2026-12-31", "2027-01-01", "2031-06-01", "3cl-2027")
    assert [catalogue.resolve(name).id for name in references] == ["3cl-2026", "final-2027", "final-2027", "3cl-2027"]
    assert catalogue.nearest(date(2027, 3, 1)).id == "final-2027"


def test_an_endless_final_set_serves_again_after_a_later_one(tmp_path):
    with_file(tmp_path, FINAL_2027, name="2027.toml")
    catalogue = with_file(tmp_path, DRAFT.replace('"draft"', '"provisional"\nvalid_to = 2028-06-30'))
    assert [catalogue.resolve(day).id for day in ("2028-06-30", "2028-07-01")] == ["draft-2028", "final-2027"]


def test_the_provisional_set_serves_the_days_after_that_final_one(tmp_path):
    catalogue = with_file(tmp_path, FINAL_2027.replace("2027-01-01", "2027-01-01\nvalid_to = 2027-06-30"))
    assert [catalogue.resolve(day).id for day in ("2027-06-30", "2027-07-01")] == ["final-2027", "3cl-2027"]


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("format_version = 1", "format_version = 2", "format_version"),
        ("format_version = 1", "", "format_version"),
        ('"draft-2028"', '"3cl-2024"', "id"),
        ('"draft-2028"', '"current"', "id"),
        ('"draft-2028"', '"2028-01-01"', "id"),
        ('"3cl-2026"', '"3cl-1999"', "extends"),
        ('extends = "3cl-2026"', "", "constants.lem_factor"),
        ("2028-01-01", '"2028-01-01"', "valid_from"),
        ("2028-01-01", "2028-01-01\nvalid_to = 2027-01-01", "valid_to"),
        ('"draft"\nvalid_from = 2028', '"final"\nvalid_from = 2025', "valid_from"),
        ('"draft"\nvalid_from = 2028', '"provisional"\nvalid_from = 2027', "valid_from"),
        ('"draft"\nvalid_from = 2028', '"provisional"\nvalid_from = 2025', "valid_from"),
        ("minimum_power", "minimum_powr", "constants.minimum_powr"),
        ("value = 60", "value = nan", "constants.minimum_power.value"),
        ("value = 60", 'value = "60"', "constants.minimum_power.value"),
        ('unit = "W"', 'unit = "kW"', "constants.minimum_power.unit"),
        (', section = "Article 2"', "", "constants.minimum_power.section"),
        ("low = 5", "low = 0", "tables.delta_theta_dim.rows.low"),
        ("low = 5, ", "", "tables.delta_theta_dim.rows.low"),
        ("[constants]", "[constants", "file"),
    ],
)
def test_a_faulty_file_is_named_with_its_field(tmp_path, old, new, field):
    with pytest.raises(RuleSetFileError, match=rf"draft\.toml: {field}: "):
        with_file(tmp_path, DRAFT.replace(old, new))


def test_a_file_of_another_kind_is_not_passed_over(tmp_path):
    with pytest.raises(RuleSetFileError, match=r"draft\.toml\.txt: file"):
        with_file(tmp_path, DRAFT, name="draft.toml.txt")


def test_changes_name_each_row_of_a_table(tmp_path):
    catalogue = with_file(tmp_path, DRAFT)
    found = changes(catalogue.resolve("3cl-2026"), catalogue.resolve("draft-2028"))
    assert [tuple(item.values()) for item in found] == [
        ("minimum_power", 30, 60, "W", "Article 2"),
        ("delta_theta_dim.low", 7.5, 5, "K", "Article 3"),
    ]
