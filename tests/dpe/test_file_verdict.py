import csv
import io

import openpyxl
import pytest

from circulator.cli import main
from tests.dpe.files import as_xml, audit, dpe, fan, heated, surface, whole, with_envelope
from tests.dpe.test_auxiliaries import FANS, TOTAL, declaring

FILES = {
    "all that is declared agrees": (declaring(), "agrees"),
    "one term is declared": (whole(), "agrees"),
    "a proven cause": (declaring(declared={"total": TOTAL - FANS}), "explained"),
    "and a term that cannot be computed": (whole(dpe(heated(), declared=277.303), fans=[fan(39)]), "explained"),
    "the fans differ": (declaring(declared={"ventilation": 100}), "differs"),
    "GV alone differs": (with_envelope(dpe(heated())), "differs"),
    "a zero that nothing confirms": (whole(dpe(heated(), declared=0)), "differs"),
    "an unknown fan": (whole(fans=[fan(39)]), "incomplete"),
    "a senseless wall": (with_envelope(dpe(heated()), mur=[surface(-1, 1)]), "incomplete"),
    "nothing is declared": (whole(dpe(heated(), declared=None)), "not_applicable"),
    "another method": (dpe(kind=14), "not_applicable"),
}
FANS_DIFFER = as_xml(FILES["the fans differ"][0])
# As release 1.1.0 wrote them.
TERMS = ["heating_distribution", "heating_generation", "hot_water_distribution", "hot_water_generation", "ventilation"]
RELEASED = [
    "file",
    "scenario",
    "stage",
    "numero_dpe",
    "rule_set",
    "kind",
    "verdict",
    "caux_dist_ch_kwh",
    "declared_kwh",
]
RELEASED += [
    f"{term}_{key}" for term in (*TERMS, "total") for key in ("computed_kwh", "declared_kwh", "verdict", "causes")
]
RELEASED += ["warnings", "errors"]


@pytest.mark.parametrize(("tree", "verdict"), FILES.values(), ids=FILES)
def test_the_verdict_of_a_file(checked, tree, verdict):
    assert checked(tree)["file_verdict"] == verdict


def test_a_stage_that_repeats_the_first_is_explained(post):
    stages = audit({(0, 0): whole(), (1, 1): whole(dpe(heated(), gv=300))})
    answer = post("/v1/dpe/batch", data=as_xml(stages, "audit")).json
    assert [result["file_verdict"] for result in answer["results"]] == ["agrees", "explained"]
    assert answer["summary"]["file_verdicts"] == {"agrees": 1, "explained": 1}


def test_exports_lead_with_it_and_keep_their_released_columns(post):
    (row,) = csv.DictReader(io.StringIO(post("/v1/dpe/batch?format=csv", data=FANS_DIFFER).text))
    results, summary = openpyxl.load_workbook(io.BytesIO(post("/v1/dpe/batch?format=xlsx", data=FANS_DIFFER).data))

    assert list(row)[1] == "file_verdict"
    assert row["file_verdict"] == "differs"
    assert row["verdict"] == "agrees"
    assert row["heat_loss_verdict"] == "not_applicable"
    assert row["heat_loss_declared_w_per_k"] == "420.0"
    assert [title for title in row if title in RELEASED] == RELEASED
    assert results["B2"].value == "differs"
    assert next(summary.values) == ("Unexplained difference", 1)


def test_the_commands_count_files_before_terms(tmp_path, capsys):
    (tmp_path / "a.xml").write_text(FANS_DIFFER, encoding="utf-8")

    main(["check", str(tmp_path), "-o", str(tmp_path / "out.csv")])
    main(["replay", str(tmp_path)])

    replayed, told = capsys.readouterr()
    assert told.splitlines()[1].startswith("Unexplained difference: 1. Incomplete check: 0.")
    assert replayed.startswith("Whole files: agrees 0, explained 0, differs 1,")
