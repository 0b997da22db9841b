import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from circulator.tables import limits
from tests.samples import BUILDINGS, PARIS, PARIS_KWH, RULES, codes, kwh

ROUTE = f"{RULES}/batch"
ROW = json.dumps(PARIS)


def lines(response):
    return [json.loads(line) for line in response.data.splitlines()]


@given(st.lists(BUILDINGS, min_size=1, max_size=4), st.sampled_from(["", "?explain=true"]))
def test_rows_equal_the_single_route(post, buildings, query):
    singles = [post(f"{RULES}/consumption{query}", json=document).json for document in buildings]
    expected = [{key: value for key, value in single.items() if key != "monthly_kwh"} for single in singles]

    assert post(ROUTE + query, json=buildings).json["results"] == expected
    assert lines(post(ROUTE + query, data="\r\n".join(map(json.dumps, buildings)))) == expected


@pytest.mark.parametrize("identifier", ["é\u2028:", "", 0, 2**70, 1.5, "\ud800"], ids=ascii)
def test_an_id_comes_back_as_it_was(post, identifier):
    results = post(ROUTE, json=[{**PARIS, "id": identifier}, {"id": identifier}]).json["results"]
    assert [result["id"] for result in results] == [identifier] * 2


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("42", "wrong_type"),
        ("null", "wrong_type"),
        (ROW.replace("120", "NaN"), "not_finite"),
        (ROW.replace("120", "9" * 5000), "not_finite"),
        (ROW.replace("{", '{"sh_m2": 1,'), "duplicate_key"),
        (ROW.replace("{", '{"rule_set": "3cl-1999",'), "unknown_rule_set"),
        (ROW.replace("{", '{"ruleset": "3cl-2021",'), "unknown_field"),
        (ROW.replace("{", '{"id": [1],'), "wrong_type"),
    ],
    ids=lambda value: value[:25],
)
def test_a_bad_row_spoils_no_other(post, row, code):
    in_array = post(ROUTE, data=f"[{ROW},{row},{ROW}]").json["results"]
    assert in_array == lines(post(ROUTE, data=f"{ROW}\n{row}\n{ROW}"))
    assert in_array[1]["row"] == 2
    assert codes(in_array[1]["errors"]) == [code]
    assert "pcircem_w" in in_array[0]
    assert in_array[0] == in_array[2]


@pytest.mark.parametrize("line", [b'{"id": "\x81"}', b"[" * 50_000, (ROW + ROW).encode()], ids=["bytes", "deep", "two"])
def test_an_unreadable_line_spoils_no_other(post, line):
    first, second = lines(post(ROUTE, data=ROW.encode() + b"\n" + line))
    assert "pcircem_w" in first
    assert codes(second["errors"]) == ["invalid_json"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_array_longer_than_the_window(post, encoding):
    rows = [{**PARIS, "id": f"{number}é" + "x" * 900} for number in range(3000)]
    results = post(ROUTE, data=json.dumps(rows, indent=1, ensure_ascii=False).encode(encoding)).json["results"]
    assert [result["id"] for result in results] == [row["id"] for row in rows]


def test_an_empty_array(post):
    assert post(ROUTE, json=[]).json["summary"] == {"rows": 0, "succeeded": 0, "failed": 0}


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (f"[{ROW},", "invalid_json"),
        (f"[{ROW},]", "invalid_json"),
        (f"[{ROW} {ROW}]", "invalid_json"),
        (f"[{ROW}] [{ROW}]", "invalid_json"),
        ("[" * 100_000, "invalid_json"),
        ("[{}]".encode("utf-16")[:-1], "invalid_encoding"),
        ("[" + "{}," * 100_000 + "{}]", "too_many_rows"),
        ('["' + "x" * 3_000_000 + '"]', "row_too_large"),
    ],
    ids=lambda value: value[-16:],
)
def test_an_array_that_is_refused_whole(post, body, code):
    assert post(ROUTE, data=body).json["code"] == code


def test_the_answer_has_a_limit_too(post, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ANSWER_BYTES", 300_000)
    assert post(ROUTE, json=[PARIS] * 2000).json["code"] == "answer_too_large"


def test_a_full_disk_is_a_503(post, monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "missing"))
    response = post(ROUTE, json=[PARIS] * 4000)
    assert response.status_code == 503
    assert response.json["code"] == "no_space"


def test_a_row_may_hold_the_unset_fields_of_the_other_calculations(post):
    rows = [{**PARIS, "after_2012": None, "pn_kw": None}, {**PARIS, "after_2012": False}, {**PARIS, "colour": None}]
    first, *others = post(f"{RULES}/batch", json=rows).json["results"]
    assert first["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert [item["errors"][0]["code"] for item in others] == ["unknown_field"] * 2
    fan = post(f"{RULES}/batch?calculation=ventilation", json=[{"ventilation_type": 1, "emitters": []}])
    assert fan.json["summary"]["failed"] == 0


@pytest.mark.parametrize("comment", ["// exported\n", "# exported\n\n", "/* exported */ "])
def test_json_under_a_comment_is_not_taken_for_an_empty_csv(post, comment):
    response = post(f"{RULES}/batch", data=comment + json.dumps([PARIS]))
    assert response.status_code == 400
    assert response.json["code"] == "invalid_json"


@pytest.mark.parametrize(
    ("language", "start"), [("en", "The JSON is not valid at column 11"), ("fr", "Le JSON est invalide (colonne 11)")]
)
def test_a_faulty_line_is_not_called_line_1(post, language, start):
    response = post(ROUTE, data=f'{ROW}\n{{"sh_m2": oops}}\n', headers={"Accept-Language": language})

    (error,) = lines(response)[1]["errors"]
    assert error["detail"].startswith(start)
