import io
import json

import pytest

from circulator.batch import preview_batch
from circulator.cli import main
from tests.samples import PARIS, RULES, as_xlsx, codes, faults, paris_lines
from tests.tables.test_choices import READ_TEXTS, UNKNOWN

ROUTE = f"{RULES}/batch/preview"


@pytest.fixture
def preview(post):
    def send(lines, **options):
        response = post(ROUTE, query_string=options, data=lines if isinstance(lines, bytes) else "\n".join(lines))
        assert response.status_code == 200, response.text
        return response.json

    return send


def test_each_column_as_it_would_be_read(preview):
    lines = ["Parc", "", "Sh;GV (kW/K);Réseau;Ratio;Gérant;", "120;0,42;monotube;1;A;x", "120;0,5;;1;B;"]
    found = preview(lines, set="niv_inst_ch:2")

    assert found["sheet"] is None
    assert found["header_line"] == 3
    assert found["errors"] == []
    assert found["missing"] == ["emitters", "distribution_temperature", "department", "altitude_m"]
    assert [tuple(column.values()) for column in found["columns"]] == [
        ("Sh", "A", "sh_m2", "m²", [], ["120"]),
        ("GV (kW/K)", "B", "gv_w_per_k", "kW/K", [], ["0,42", "0,5"]),
        ("Réseau", "C", None, None, ["emitters"], ["monotube"]),
        ("Ratio", "D", None, None, ["rat"], ["1"]),
        ("Gérant", "E", None, None, [], ["A", "B"]),
        ("", "F", None, None, [], ["x"]),
    ]


@pytest.mark.parametrize("content", [UNKNOWN, as_xlsx(line.split(";") for line in UNKNOWN)], ids=["CSV", "workbook"])
def test_titles_that_nothing_recognises(preview, content):
    guessed, mapped = preview(content), preview(content, read=READ_TEXTS, format="csv")

    assert guessed["header_line"] == 2
    assert codes(guessed["errors"]) == ["no_header"]
    assert len(guessed["missing"]) == 7
    assert [column["title"] for column in guessed["columns"]] == UNKNOWN[1].split(";")
    assert mapped["errors"] == []
    assert mapped["missing"] == ["altitude_m"]


@pytest.mark.parametrize(
    ("more", "code"),
    [({"Sh": 1, "Sref": 2}, "duplicate_key"), ({"Sh (x1000)": 1}, "unknown_unit"), ({"rta": 1}, "unknown_field")],
)
def test_a_table_that_batch_refuses_is_still_shown(preview, post, more, code):
    lines = paris_lines("sh_m2", **more)
    assert preview(lines)["errors"] == post(f"{RULES}/batch", data="\n".join(lines)).json["errors"]
    assert codes(preview(lines)["errors"]) == [code]


def test_json_has_no_columns_and_a_wrong_choice_is_refused(post):
    assert post(ROUTE, json=[PARIS]).json["columns"] == []
    assert faults(post(f"{ROUTE}?ignore=x", data="\n".join(paris_lines()))) == ["?ignore unknown_value"]


def test_the_library_and_the_command_give_the_same(preview, catalogue, tmp_path):
    (path := tmp_path / "in.csv").write_text("\n".join(paris_lines(Ratio=1)))
    assert main(["batch", str(path), "--preview", "-o", str(tmp_path / "out.json")]) == 0
    assert json.loads((tmp_path / "out.json").read_bytes()) == preview(paris_lines(Ratio=1))
    assert preview_batch(io.BytesIO(path.read_bytes()), catalogue) == preview(paris_lines(Ratio=1))
