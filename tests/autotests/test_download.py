"""The autotests as a partner downloads them."""

import csv
import io

import openpyxl
import pytest

from circulator.cli import main
from tests.samples import RULES, faults


@pytest.fixture
def get(app):
    return lambda query="", **options: app.test_client().get(f"{RULES}/autotests?{query}", buffered=True, **options)


def test_json_is_the_same_at_every_call(get):
    answer = get().json
    assert answer["rule_set"] == "3cl-2026"
    assert answer["calculation"] == "consumption"
    assert list(answer["cases"][0]) == ["id", "covers", "basis", "inputs", "expected", "ademe"]
    assert get().json == answer


def test_a_table_has_the_inputs_the_expected_values_and_columns_to_fill_in(get):
    cases = get().json["cases"]
    rows = list(csv.DictReader(io.StringIO(get("format=csv").text)))
    header, *sheet = openpyxl.load_workbook(io.BytesIO(get("format=xlsx").data)).active.values

    assert list(header) == list(rows[0])
    for case, row, cells in zip(cases, rows, sheet, strict=True):
        assert row["id"] == case["id"]
        assert row["department"] == case["inputs"]["department"]
        assert row["emitters"].split("+") == [str(emitter) for emitter in case["inputs"]["emitters"]]
        assert row["ademe_emitter_ids"].split("+") == [str(ademe_id) for ademe_id in case["ademe"]["emitter_ids"]]
        for key, value in case["expected"].items():
            assert float(row[f"expected_{key}"]) == cells[header.index(f"expected_{key}")] == value
            assert row[f"declared_{key}"] == ""
            assert cells[header.index(f"declared_{key}")] is None


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("calculation", ["consumption", "hot-water-loop", "generator-auxiliaries", "ventilation"])
def test_a_csv_needs_no_quotes_so_that_any_program_can_split_it(get, calculation, language):
    assert '"' not in get(f"format=csv&calculation={calculation}", headers={"Accept-Language": language}).text


def test_french_changes_the_words_alone(get):
    english, french = (get(headers={"Accept-Language": language}).json["cases"] for language in ("en", "fr"))
    for one, other in zip(english, french, strict=True):
        assert one.pop("covers") != other.pop("covers")
        assert one == other


def test_a_calculation_without_autotests_is_refused(get):
    assert faults(get("calculation=heat-loss")) == ["?calculation unknown_value"]


def test_the_command_writes_what_the_route_gives(get, tmp_path):
    path = tmp_path / "autotests.csv"
    assert main(["autotests", "--rule-set", "3cl-2026", "--calculation", "ventilation", "-o", str(path)]) == 0
    assert path.read_bytes() == get("format=csv&calculation=ventilation").data
