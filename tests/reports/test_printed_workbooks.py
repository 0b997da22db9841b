"""Each workbook, as LibreOffice prints it."""

import io
import re

import pytest
from pypdf import PdfReader

from circulator.api.examples import example_text
from circulator.batch.template import empty_workbook
from tests.samples import RULES, as_xlsx, paris_lines
from tools.libreoffice import SOFFICE, convert

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not SOFFICE, reason="LibreOffice is not installed")]

OWN_COLUMNS = {f"Commentaire {number}": "Un texte assez long, qui reste à l'écran" for number in range(30)}
HEADER, ROW = paris_lines(**OWN_COLUMNS)
FAULTY = paris_lines(sh_m2="abc", **OWN_COLUMNS)[1]
TABLE = f"Nom;{HEADER}\nTilleuls;{ROW}\nOrmes;{FAULTY}"
DECLARING = "\n".join(paris_lines(declared_lem_m="40,00"))
REQUESTS = {
    "batch": (f"{RULES}/batch?format=xlsx", TABLE),
    "batch in words": (f"{RULES}/batch?format=xlsx&titles=words", TABLE),
    "batch of JSON": (f"{RULES}/batch?format=xlsx", '[{"id": "a", "sh_m2": 0}]'),
    "comparison": (f"{RULES}/compare?format=xlsx&titles=words", DECLARING),
    "checks": ("/v1/dpe/batch?format=xlsx", example_text("dpe.xml")),
    "checks in words": ("/v1/dpe/batch?format=xlsx&titles=words", example_text("dpe.xml")),
    "autotests": (f"{RULES}/autotests?format=xlsx&calculation=ventilation", None),
}


@pytest.fixture(scope="module")
def pages_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    return lambda workbook: PdfReader(io.BytesIO(convert(folder, workbook, "xlsx", "pdf"))).pages


def smallest_type(pages):
    sizes = []

    def measure(text, page_matrix, text_matrix, font, size):
        if text.strip():
            sizes.append(size * abs(page_matrix[0] * text_matrix[0]))

    for page in pages:
        page.extract_text(visitor_text=measure)
    return min(sizes)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(("path", "body"), REQUESTS.values(), ids=REQUESTS)
def test_a_workbook_prints_at_eight_points_or_more_with_its_date(app, pages_of, path, body, language):
    headers = {"Accept-Language": language}
    answer = app.test_client().open(path, method="POST" if body else "GET", data=body, headers=headers, buffered=True)

    pages = pages_of(answer.data)

    assert smallest_type(pages) >= 8
    assert re.search(r"[0-9]{2}/[0-9]{2}/[0-9]{2}", pages[0].extract_text())
    assert "###" not in "".join(page.extract_text() for page in pages)


def test_the_empty_workbook_prints_at_eight_points_or_more(pages_of):
    assert smallest_type(pages_of(empty_workbook())) >= 8


def test_a_batch_prints_its_names_inputs_figures_and_messages_on_one_page(post, pages_of):
    results, summary, *_ = pages_of(post(f"{RULES}/batch?format=xlsx", data=TABLE).data)

    text = " ".join(results.extract_text().split())
    assert "3CL-DPE 2021: the heating circulator" in text
    assert re.search(r"Tilleuls .*; 420; 75; 35 52\.89 306\.34", text)
    assert "'abc' is not a number" in text
    assert "Un texte" not in text
    assert "306.34" in summary.extract_text()


def test_a_number_does_not_run_into_the_text_at_its_right(post, pages_of):
    rows = [["id", "lem_m", "declared_lem_m", "emitters"], ["75", 40, 41, "radiator"]]

    results, _ = pages_of(post(f"{RULES}/compare?format=xlsx", data=as_xlsx(rows)).data)

    assert re.search(r"\b1 +failed", results.extract_text())
