"""Sound files, damaged at random. Each must get an answer or a problem, never a 500."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from circulator.api.examples import example_text
from tests.dpe.files import as_ademe_json, dpe
from tests.samples import RULES

PIECES = st.binary(max_size=4) | st.sampled_from([b'"', b";", b"\r", b"<", b"&", b"[", b"-", b",000", b"e999", b"\0"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("route", "text"),
    [
        (f"{RULES}/batch", example_text("batch.csv")),
        ("/v1/dpe/check", example_text("dpe.xml")),
        ("/v1/dpe/check", as_ademe_json(dpe())),
    ],
    ids=["CSV", "DPE as XML", "DPE as JSON"],
)
@given(data=st.data())
def test_a_damaged_file(post, route, text, data):
    content = bytearray(text.encode(data.draw(st.sampled_from(["utf-8", "utf-16"]))))
    for start, length, piece in data.draw(st.lists(st.tuples(st.integers(0, len(content)), st.integers(0, 9), PIECES))):
        content[start : start + length] = piece

    assert post(route, data=bytes(content)).status_code in (200, 400, 415, 422)
