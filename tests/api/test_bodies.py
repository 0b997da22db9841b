import gzip
import io
import json

import pytest

from tests.dpe.files import as_xml, dpe
from tests.samples import PARIS, RULES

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
