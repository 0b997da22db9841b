import gzip
import io
import json

import pytest

from circulator.api.examples import example_text
from tests.dpe.files import as_xml, dpe
from tests.samples import PARIS, PARIS_W, PUMP, RULES, SYSTEM, paris_lines

BODIES = {
    f"{RULES}/consumption": (json.dumps(PARIS), 1),
    f"{RULES}/batch": (json.dumps([PARIS]), 64),
    "/v1/dpe/check": (as_xml(dpe()), 10),
}
GZIP = {"Content-Encoding": "gzip"}


@pytest.mark.parametrize("route", BODIES)
def test_gzip(post, route):
    text, megabytes = BODIES[route]
    packed, plain = gzip.compress(text.encode()), post(route, data=text)
    in_two_members = gzip.compress(text[:9].encode()) + gzip.compress(text[9:].encode())

    assert plain.status_code == 200
    assert post(route, data=packed, headers=GZIP).data == post(route, data=in_two_members).data == plain.data
    for body, code in [
        (packed[:-5], "invalid_gzip"),
        (text, "invalid_gzip"),
        (gzip.compress(text.encode().ljust(megabytes * 2**20 + 1), 1), "body_too_large"),
    ]:
        assert post(route, data=body, headers=GZIP).json["code"] == code
    assert post(route, data=packed, headers={"Content-Encoding": "br"}).status_code == 415


def test_a_gz_file_in_a_form(post):
    file = io.BytesIO(gzip.compress(as_xml(dpe()).encode()))
    assert post("/v1/dpe/check/file", data={"file": (file, "dpe.xml.gz")}).json["verdict"] == "agrees"


@pytest.mark.parametrize("route", BODIES)
def test_a_form_post_is_named_as_one(post, route):
    assert "a form post" in post(route, data={"sh_m2": 120, "niv_inst_ch": 2}).json["detail"]


def test_a_multipart_form_for_a_json_route(post):
    response = post(f"{RULES}/lem", data={"sh_m2": 120}, content_type="multipart/form-data")
    assert "a form post" in response.json["detail"]


def test_a_charset_in_accept_does_not_change_the_choice(post):
    accept = {"Accept": "image/svg+xml; charset=utf-8, application/json; q=0.5"}
    assert (
        post("/v1/pumps/duty-point", json={"pumps": [PUMP], "system": SYSTEM}, headers=accept).mimetype
        == "image/svg+xml"
    )


def test_a_416_has_its_title_and_its_range(app):
    response = app.test_client().get("/docs/swagger-ui.css", headers={"Range": "bytes=99999999-"}, buffered=True)
    assert response.status_code == 416
    assert response.json["title"] == "Range Not Satisfiable"
    assert response.headers["Content-Range"].startswith("bytes */")


def test_an_entity_declaration_in_cdata_is_only_text(post):
    dpe = example_text("dpe.xml").replace("<sortie>", "<note><![CDATA[<!ENTITY a 'b'>]]></note><sortie>")
    assert post("/v1/dpe/check", data=dpe).json["verdict"] == "agrees"


def test_a_very_long_cell_comes_back_whole(post):
    response = post(f"{RULES}/batch", data="\n".join(paris_lines(note="x" * 200_000)))
    assert response.headers["X-Batch-Failed-Rows"] == "0"
    assert "x" * 200_000 in response.text


@pytest.mark.parametrize("route", [f"{RULES}/batch/file", "/v1/dpe/check/file", "/v1/dpe/batch"])
@pytest.mark.parametrize(
    "body", ["--b--\r\n", '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\ncut']
)
def test_a_form_that_is_empty_or_cut_short_is_named(post, route, body):
    response = post(route, data=body, content_type="multipart/form-data; boundary=b")
    assert response.status_code == 400
    assert response.json["code"] == "invalid_form"


@pytest.mark.slow
@pytest.mark.parametrize("lines", [paris_lines(), [json.dumps(PARIS)] * 2], ids=["csv", "json lines"])
def test_empty_lines_have_a_limit_too(post, lines):
    response = post(f"{RULES}/batch", data=("\n" * 2_000_000).join(lines))
    assert response.status_code == 413
    assert response.json["code"] == "too_many_lines"


def test_a_list_of_faults_that_is_cut_says_so(post):
    response = post(f"{RULES}/consumption", json=PARIS | {f"unknown_{number}": 1 for number in range(500)})
    assert response.status_code == 422
    assert response.json["errors"][-1]["code"] == "too_many_errors"


def test_json_in_windows_1252_is_read_on_every_route(post):
    def send(route, document):
        return post(route, data=json.dumps(document, ensure_ascii=False).encode("cp1252")).text

    house = {**PARIS, "department": "Côte-d’Or", "emitters": ["Radiateur à eau chaude"]}
    assert json.loads(send(f"{RULES}/pcircem", house))["pcircem_w"] == pytest.approx(PARIS_W, abs=0.00005)
    assert "Cœur" in send(f"{RULES}/batch", [{"id": "Cœur", **house}])
    assert "Cœur" in send(f"{RULES}/batch", {"id": "Cœur", **house})
    assert "Cœur" in send("/v1/pumps/select", {"pumps": [{**PUMP, "name": "Cœur"}], "system": SYSTEM})
    assert "Windows-1252" in post(f"{RULES}/lem", data=b'{"zone": "\x81"}').json["detail"]
