import csv
import gzip
import io
import zipfile

import openpyxl
import pytest

from circulator.batch import archives
from tests.dpe.files import as_xml, audit, dpe, installation, whole
from tests.samples import PARIS_KWH, codes, faults, kwh

ROUTE = "/v1/dpe/batch"
DPE = as_xml(whole()).encode()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def form(**files):
    return {"files": [(io.BytesIO(content), name) for name, content in files.items()]}


def outline(response):
    assert response.status_code == 200, response.text
    return [
        (result["file"], result.get("verdict") or codes(result["errors"])[0]) for result in response.json["results"]
    ]


def test_one_file_gets_its_check(post):
    (result,) = post(f"{ROUTE}?explain=true", data=DPE).json["results"]
    assert result == {"file": "", **post("/v1/dpe/check?explain=true", data=DPE).json}


def test_uploads_and_zips_come_back_in_order_and_a_bad_file_spoils_no_other(post):
    inner = {
        "dossier/é.xml": DPE,
        "__MACOSX/._é.xml": b"x",
        "dossier/._é.xml": b"x",
        "a.pdf": b"%PDF-1",
        "more.zip": zipped({"b.xml": DPE}),
        "d/": b"",
    }
    files = form(first=DPE, parc=zipped(inner), broken=b"<dpe>", cut=zipped({"c": DPE})[:-9], packed=gzip.compress(DPE))

    response = post(ROUTE, data=files)

    assert outline(response) == [
        ("first", "agrees"),
        ("parc/dossier/é.xml", "agrees"),
        ("parc/a.pdf", "unsupported_format"),
        ("parc/more.zip/b.xml", "agrees"),
        ("broken", "invalid_xml"),
        ("cut", "invalid_zip"),
        ("packed", "agrees"),
    ]
    summary = response.json["summary"]
    assert [summary[key] for key in ("files", "passed_over", "succeeded", "failed")] == [7, 2, 4, 3]
    assert summary["verdicts"]["heating_distribution"] == {"agrees": 4}
    assert response.headers["X-Batch-Failed-Rows"] == "3"


def test_each_stage_of_an_audit(post):
    stages = {
        (0, 0): dpe(),
        (1, 1): dpe(gv=None),
        (1, 2): dpe(gv=210),
        (2, 2): dpe(installation(), gv=210, declared=191.737),
    }
    content = as_xml(audit(stages), "audit")

    results = post(ROUTE, data=content).json["results"]

    assert [(result["scenario"], result["stage"]) for result in results] == list(stages)
    assert [result.get("verdict") for result in results] == ["agrees", None, "differs", "agrees"]
    assert results[1]["errors"][0]["pointer"].startswith("/audit/logement_collection/logement[2]/sortie/")
    assert codes(results[2]["causes"]) == ["repeats_first_stage"]
    assert ROUTE in post("/v1/dpe/check", data=content).json["detail"]


def test_the_stages_of_a_real_audit_agree(post, reference_data):
    results = post(ROUTE, data=(reference_data.parent / "audits/building-2023.xml").read_bytes()).json["results"]
    assert [{term["verdict"] for term in result["auxiliaries"].values()} for result in results] == [{"agrees"}] * 4


def test_tables(post):
    def send(query):
        return post(f"{ROUTE}?{query}", data=form(**{"=1+1": DPE, "bad": b"x"})).data

    good, bad = csv.DictReader(io.StringIO(send("format=csv").decode()))
    french, _ = csv.DictReader(io.StringIO(send("format=csv&decimal=comma").decode("utf-8-sig")), delimiter=";")
    header, first, _ = openpyxl.load_workbook(io.BytesIO(send("format=xlsx"))).worksheets[0].values

    assert good["file"] == "'=1+1"
    assert float(good["ventilation_computed_kwh"]) == kwh(306.6)
    assert good["verdict"] == "agrees"
    assert bad["errors"].startswith("unsupported_format")
    assert french["caux_dist_ch_kwh"].startswith("306,339")
    assert header == tuple(good)
    assert first[0] == "=1+1"
    assert first[header.index("caux_dist_ch_kwh")] == kwh(PARIS_KWH)
    assert faults(post(f"{ROUTE}?format=csv&explain=true", data=DPE)) == ["?explain conflict"]


def excel_export():
    openpyxl.Workbook().save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("route", [ROUTE, "/v1/dpe/check"])
@pytest.mark.parametrize(
    ("content", "name"),
    [
        (excel_export(), "Excel export"),
        (b'"numero_dpe","etiquette_dpe"\n1,D', "flat rows"),
        ('[{"N°DPE": 1}]', "flat rows"),
    ],
    ids=["Excel", "CSV", "JSON"],
)
def test_ademes_other_files_are_named(post, route, content, name):
    text = post(route, data=content).text
    assert name in text
    assert "XML" in text


def test_limits(post, monkeypatch):
    large, deep = zipped({"a.xml": b" " * (10 * 2**20 + 1), "b.xml": DPE}), DPE
    for _ in range(4):
        deep = zipped({"z.zip": deep})
    assert outline(post(ROUTE, data=large)) == [("a.xml", "file_too_large"), ("b.xml", "agrees")]
    assert outline(post(ROUTE, data=deep)) == [("z.zip/z.zip/z.zip", "unsupported_format")]
    assert outline(post(ROUTE, data=zipped({"a": DPE}, zipfile.ZIP_BZIP2))) == [("a", "invalid_zip")]
    assert post(ROUTE, data=zipped(dict.fromkeys(map(str, range(20_001)), b""))).json["code"] == "too_many_files"
    monkeypatch.setattr(archives, "MAX_INFLATED_BYTES", 2**20)
    assert post(ROUTE, data=large).json["code"] == "body_too_large"


@pytest.mark.slow
def test_five_thousand_uploads(post):
    boundary = b'--b\r\nContent-Disposition: form-data; name="files"; filename="a.xml"\r\n\r\n'
    body = (boundary + as_xml(dpe(kind=14)).encode() + b"\r\n") * 5000 + b"--b--\r\n"
    assert post(ROUTE, data=body, content_type="multipart/form-data; boundary=b").json["summary"]["succeeded"] == 5000
