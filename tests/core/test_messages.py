"""The catalogues are whole, a translation reaches every message, and no cache carries it to another reader."""

import json
import re
from string import Formatter

import pytest

from circulator.core import field_specs, languages, say
from circulator.core.languages import LANGUAGES
from circulator.core.messages import labelling
from circulator.regulation.term_list import TERMS
from tests.samples import RULES
from tools.catalogues import DOMAINS, PACKAGE, in_the_source, read_catalogue
from tools.servers import ROOT

LINES = [line for path in ROOT.glob("tests/compatibility/*/answers.jsonl") for line in path.read_bytes().splitlines()]
REQUESTS = [json.loads(line)["request"] for line in LINES]
CATALOGUES = [(language, domain) for language in LANGUAGES[1:] for domain in DOMAINS]


def places(template):
    found = [(name, spec) for _, name, spec, _ in Formatter().parse(template) if name is not None]
    return sorted((name or str(index), spec) for index, (name, spec) in enumerate(found))


@pytest.mark.parametrize(("language", "domain"), CATALOGUES)
def test_no_translation_is_missing_or_stale(language, domain):
    entries = [entry for entry in read_catalogue(language, domain) if entry.id]

    assert {entry.id for entry in entries} == in_the_source(domain).keys(), "run `make translations`"
    assert [entry.id for entry in entries if not entry.string or entry.fuzzy] == []
    assert [entry.id for entry in entries if places(entry.id) != places(entry.string)] == []


def test_a_message_of_the_regulation_marks_each_field_that_it_names():
    """A table or the page could otherwise not show its own label for the field."""
    fields = {name for term in TERMS for name in field_specs(term.takes) if "_" in name}
    templates = [template for template, path in in_the_source("messages").items() if "regulation" in path.parts]
    unmarked = {template: re.findall(r"\w+", re.sub(r"\{.*?\}", "", template)) for template in templates}
    assert [template for template, words in unmarked.items() if fields.intersection(words)] == []


def test_a_label_replaces_a_marked_field_and_never_the_callers_own_words():
    with labelling({"sh_m2": "Surface"}):
        assert (
            say("{label[sh_m2]} and {label[rat]}: {}", "sh_m2 {label[sh_m2]}")
            == "Surface and rat: sh_m2 {label[sh_m2]}"
        )
    assert say("{label[sh_m2]}") == "sh_m2"


def test_the_page_gets_its_own_labels(post):
    flat = {"sh_m2": 50, "niv_inst_ch": 1, "emitters": ["floor"], "dwelling_sh_m2": 60}
    of_the_page, of_a_program = (
        post(f"{RULES}/lem", json=flat, headers=headers).json["errors"][0]["detail"]
        for headers in ({"X-Circulator-Page": "1"}, {})
    )
    assert of_the_page.startswith("Must be at most Sh,")
    assert of_a_program.startswith("Must be at most sh_m2,")


def test_every_text_of_the_page_is_found():
    source = "".join(path.read_text(encoding="utf-8") for path in (PACKAGE / "api" / "page").iterdir())
    assert set(re.findall(r'\b_\(\s*"([^"]+)"', source)) == in_the_source("page").keys()


def messages(value):
    if isinstance(value, dict):
        yield from (value[key] for key in ("detail", "advice", "gv_detail", "branch", "formula") if key in value)
    for member in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from messages(member)


def answers(app, language):
    for request in REQUESTS:
        body = request.get("body", "").encode(request.get("encoding", "utf-8"))
        headers = {**request.get("headers", {}), "Accept-Language": language}
        method = request.get("method", "POST")
        yield (
            app.test_client()
            .open(request["path"], method=method, data=body, headers=headers, buffered=True)
            .get_json(silent=True)
        )


def test_french_reaches_every_message_and_stays_with_its_reader(app):
    english, french, again = ([*answers(app, language)] for language in ("en", "fr", "en"))
    pairs = [*zip(messages(english), messages(french), strict=True)]

    assert len(pairs) > 500
    assert [one for one, other in pairs if one == other and " " in one and not re.search("[·/Σ+]", one)] == []
    words = re.compile(r"\b(the|is|of|and|must|not|with|than|from)\b", re.IGNORECASE)
    assert [other for _, other in pairs if words.search(re.sub("«.*?»", "", other))] == []
    assert again == english


def test_nothing_but_the_wording_changes(app):
    def unworded(value):
        if isinstance(value, dict):
            worded = ("detail", "advice", "gv_detail", "covers", "branch", "formula", "section", "legal_text", "guides")
            return {key: unworded(member) for key, member in value.items() if key not in worded}
        return [*map(unworded, value)] if isinstance(value, list) else value

    assert unworded([*answers(app, "fr")]) == unworded([*answers(app, "en")])


def test_the_library_speaks_english_unless_told(catalogue):
    with languages.speaking("fr"):
        assert "est provisoire" in catalogue.resolve("3cl-2027").warnings()[0]["detail"]
    assert "is provisional" in catalogue.resolve("3cl-2027").warnings()[0]["detail"]
