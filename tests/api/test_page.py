"""The page without a browser. test_page_in_chromium.py drives it."""

import io

import openpyxl
import pytest

from tests.samples import PARIS_KWH, RULES, kwh

BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Accept": BROWSER, "Sec-Fetch-Mode": "navigate"}, 302),
        ({"Accept": BROWSER, "Upgrade-Insecure-Requests": "1"}, 302),
        ({"Accept": "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "User-Agent": "Java/17"}, 200),
        ({"Accept": "*/*", "Sec-Fetch-Mode": "cors"}, 200),
        ({}, 200),
    ],
)
def test_only_a_person_is_sent_to_the_page(app, headers, status):
    response = app.test_client().get("/", headers=headers)
    assert response.status_code == status
    assert response.location == ("ui" if status == 302 else None)
    assert response.json["ui"] == "/ui"
    assert "Sec-Fetch-Mode" in response.vary


@pytest.mark.parametrize(
    ("path", "script"), [("/ui?language=fr", "./ui/main.js"), ("/ui/?language=fr", "../ui/main.js")]
)
def test_the_page_has_a_strict_policy_and_relative_links(app, path, script):
    response = app.test_client().get(path)
    policy = response.headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy
    assert response.headers["Content-Language"] == "fr"
    assert f'src="{script}"' in response.text


@pytest.mark.parametrize("name", ["index.html", "..%2fapp.py", "nothing.js"])
def test_only_its_assets_are_served(app, name):
    assert app.test_client().get(f"/ui/{name}").status_code == 404


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_empty_spreadsheet_is_read_whole_once_filled_in_from_its_lists(app, post, language):
    book = openpyxl.load_workbook(io.BytesIO(app.test_client().get(f"/ui/template.xlsx?language={language}").data))
    rules = book.active.data_validations.dataValidation
    emitters, temperatures, yes_or_no = (rule.formula1.strip('"').split(",") for rule in rules if rule.type == "list")
    for emitter in emitters:
        book.active.append(["a", 120, 2, emitter, temperatures[1], 420, "75", 35, 1, yes_or_no[1]])
    book.save(filled := io.BytesIO())

    response = post(f"{RULES}/batch?format=json", data=filled.getvalue())

    first = response.json["results"][0]
    assert response.headers["X-Batch-Unread-Columns"] == ""
    assert response.headers["X-Batch-Failed-Rows"] == "0"
    assert first["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
    assert first["warnings"] == []
