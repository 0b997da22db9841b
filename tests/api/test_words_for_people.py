"""No program's word reaches a person: on the page, in a note, or in a report with titles=words."""

import csv
import io
import re
import zipfile

import pytest

from circulator.batch.reading.vocabulary import labels_in_words
from circulator.core import field_specs, say
from circulator.core.languages import speaking
from circulator.core.messages import labelling
from circulator.files import advice
from circulator.regulation.heat_loss import TERM as HEAT_LOSS
from circulator.regulation.term_list import TERMS
from tests.samples import PARIS, RULES, paris_lines
from tools.catalogues import PACKAGE, in_the_source

FRENCH = {"Accept-Language": "fr"}
OF_THE_PAGE = FRENCH | {"X-Circulator-Page": "1"}
# The method's own symbols have an underscore too, and a capital.
A_KEY = r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b"
AN_ENGLISH_VALUE = r"\b(?:true|false|null|medium|high|low|radiator|floor|ceiling|corps|route)\b"
# A DPE's element may follow its name in words, and a code its sentence.
IN_BRACKETS = re.compile(r"\([\w/, \[\]]+\)|\[\w+\]")
# These word the answers of the routes that the page calls.
SOURCES = ("regulation", "dpe", "tables", "batch", "files/media.py", "files/compression.py")
NOT_REACHED_FROM_THE_PAGE = ("batch/pump_catalogue.py", "batch/run.py", "dpe/document.py")


def programs_words(text):
    return re.findall(f"{A_KEY}|{AN_ENGLISH_VALUE}", IN_BRACKETS.sub("", text))


class Anything:
    """A value that any place of a template takes."""

    def __format__(self, spec):
        return "1"


def test_no_message_that_the_page_can_show_has_a_programs_word():
    files = {template: path.relative_to(PACKAGE).as_posix() for template, path in in_the_source("messages").items()}
    templates = [
        template
        for template, file in files.items()
        if file.startswith(SOURCES) and file not in NOT_REACHED_FROM_THE_PAGE and not re.search(r"\{[a-z_]+}", template)
    ]

    with speaking("fr"), labelling(labels_in_words()):
        messages = [say(template, *[Anything()] * 9) for template in templates]

    assert len(messages) > 400
    assert [message for message in messages if programs_words(message)] == []


def test_nor_has_any_text_of_the_page_itself(app):
    html = app.test_client().get("/ui", headers=FRENCH).text
    shown = re.sub(r"<[^>]*>", " ", re.sub(r"<body .*?'>\n<header", "<header", html, flags=re.DOTALL))
    assert programs_words(shown) == []


def test_nor_has_its_advice():
    with speaking("fr"), advice.using("page"):
        sentences = [advice.advised("", subject) for subject in ("read", "set", "ignore", "sheet", "decimal", "empty")]
    assert programs_words(" ".join(sentences)) == []


def test_each_field_that_a_warning_may_name_has_a_label():
    fields = {name for term in TERMS for name, spec in field_specs(term.takes).items() if spec.is_number}
    assert [name for name in fields if programs_words(labels_in_words().get(name, name))] == []


def test_the_warnings_on_an_envelope_name_each_element_once(post):
    doors = [{"kind": "door", "area_m2": 2, "u_w_per_m2_k": 15, "name": f"Porte {number}"} for number in (1, 2)]
    envelope = HEAT_LOSS.examples["house"] | {"ceiling_height_m": 25, "surfaces": doors}

    warnings = post(f"{RULES}/heat-loss", json=envelope, headers=OF_THE_PAGE).json["warnings"]

    height, first, second = (warning["detail"].replace("\xa0", " ") for warning in warnings)
    assert height.startswith("Hauteur sous plafond n'est pas entre")
    assert first.startswith("Porte 1 : U vaut 15 W/(m²·K)")
    assert second.startswith("Porte 2 : U vaut 15")


def test_an_envelope_of_many_odd_elements_gets_few_warnings(post):
    envelope = HEAT_LOSS.examples["house"] | {"bridges": [{"length_m": 1, "k_w_per_m_k": 9}] * 50}

    *named, rest = post(f"{RULES}/heat-loss", json=envelope).json["warnings"]

    assert named[0]["detail"].startswith("Bridge 1: k_w_per_m_k is 9")
    assert rest["detail"] == f"Further elements with such a value: {50 - len(named)}."


def test_an_empty_file_is_called_that(post):
    assert post(f"{RULES}/batch/preview", data=b"", headers=OF_THE_PAGE).json["detail"] == "Ce fichier est vide."


def test_a_long_bound_is_grouped_in_french(post):
    (error,) = post(f"{RULES}/lem", json=PARIS | {"sh_m2": -1}, headers=OF_THE_PAGE).json["errors"]
    assert "10\xa0000\xa0000" in error["detail"]


def test_a_csv_in_words_has_rounded_figures_and_french_values(post):
    text = "\n".join(paris_lines("distribution_temperature", **{"Régime d'eau": "3"}))

    answer = post(f"{RULES}/batch?titles=words", data=text, headers=OF_THE_PAGE)

    (row,) = csv.DictReader(io.StringIO(answer.text.removeprefix("\ufeff")), delimiter=";")
    results = list(row.values())[7:]
    assert results[2:4] == ["52,89", "306,34"]
    assert "non" in results
    assert "-9,5" in results
    assert "moyenne" in results[-2]
    assert programs_words(" ".join(results)) == []


@pytest.mark.slow
def test_no_cell_of_the_report_on_the_real_files_has_a_programs_word(post, reference_data):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for path in (*reference_data.parent.glob("dpe/*"), *reference_data.parent.glob("audits/*")):
            archive.write(path, path.name)

    answer = post("/v1/dpe/batch?format=csv&titles=words", data=file.getvalue(), headers=FRENCH)

    rows = list(csv.reader(io.StringIO(answer.text)))
    cells = [cell for _, *others in rows for cell in others]
    assert len(rows) > 200
    assert [cell for cell in cells if programs_words(cell)] == []
    reasons = [reason for cell in cells for reason in cell.split(" | ")]
    assert [reason for reason in reasons if re.search("[0-9],[0-9]{3,} kWh", reason)] == []
    assert [reason for reason in reasons if "On obtient" in reason and "aucune cause" in reason] == []
