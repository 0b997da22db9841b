"""A flow, a head or a loss as the trade writes it."""

import pytest

from circulator.engineering import System
from tests.samples import PARIS, PUMP, RULES, faults

POINT = {"flow_m3_per_h": 1, "head_m": 1}


def power(post, **point):
    return post("/v1/pumps/affinity", json={"speed_rpm": 1, "new_speed_rpm": 1, "duty_point": POINT | point})


@pytest.mark.parametrize(
    ("field", "text", "number"),
    [
        *(
            ("flow_m3_per_h", text, 0.36)
            for text in ("360 l/h", "360L/H", "6 l/min", "0,1 l/s", " .36 m³/h ", "0.36m3h")
        ),
        *(("flow_m3_per_h", text, 1.2) for text in ("1 200 l/h", "1\u202f200 l/h", "1.200 m3/h", "1,2 m3 / h")),
        *(("head_m", text, 2.5) for text in ("2,5 mCE", "2.5 m", "2,5 m.c.e.", "2500 mmCE", "2.5 mH2O", "24.525 kPa")),
        *(("head_m", text, 10) for text in ("0,981 bar", "981 mbar", "98100 Pa")),
    ],
)
def test_a_text_is_read_in_its_unit(post, field, text, number):
    assert power(post, **{field: text}).json["duty_point"][field] == pytest.approx(number)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((text, "unknown_unit") for text in ("25 kPa", "3 gpm", "3 l/h or so")),
        *((text, "ambiguous_number") for text in ("1,200 l/h", "1.200 l/h", "1,200 m3/h")),
        *((text, "wrong_type") for text in ("350", "l/h", "", "1 2 l/h", "1,2,3 l/h", "nan l/h", "9" * 400 + " l/h")),
        *((text, "out_of_range") for text in ("0 l/h", "-5 l/h", "100 m3/s")),
    ],
)
def test_another_text_is_refused(post, text, code):
    assert faults(power(post, flow_m3_per_h=text)) == [f"/duty_point/flow_m3_per_h {code}"]


def test_a_loss_is_read_too(post):
    items = {"pipe_length_m": 100, "boiler_kpa": "50 mbar"}
    factor = {"pipe_length_m": 150, "pipe_loss_pa_per_m": "0,5 mbar/m"}
    heads = [
        post("/v1/sizing/new", json=body).json["head_m"]
        for body in ({"head_by_items": items}, {"head_by_factor": factor})
    ]
    assert heads == pytest.approx([1, 1.65])


def test_the_library_and_a_query_read_what_a_body_reads(post):
    table = "flow_m3_per_h,head_m\n" + "".join(
        f"{point['flow_m3_per_h']},{point['head_m']}\n" for point in PUMP["points"]
    )
    query = {"flow_m3_per_h": "9000 l/h", "head_m": "98,1 kPa"}
    chosen = post("/v1/pumps/select/file", query_string=query, data=table, content_type="text/csv").json
    assert chosen["system"] == pytest.approx({"flow_m3_per_h": 9, "head_m": 10, "static_head_m": 0})
    assert vars(System(**query)) == chosen["system"]


@pytest.mark.parametrize(
    ("name", "value", "hint"),
    [
        ("head_kpa", 15, 'head_m, is in another unit. Write "head_m": "15 kPa".'),
        ("head_mCE", 1.5, 'Write "head_m": "1.5 mCE".'),
        ("flow_l_per_h", 350, 'Write "flow_m3_per_h": "350 l/h".'),
        ("flow_l_min", 6, 'Write "flow_m3_per_h": "6 l/min".'),
        ("flow_gpm", 6, "flow_m3_per_h, is in another unit. Convert the value to m3/h."),
        ("hed_kpa", 15, "head_m, is in another unit. Convert the value to m."),
        ("head_kpa", "high", "Convert the value to m."),
        ("flow_m3h", 1, "Did you mean flow_m3_per_h?"),
        ("head", 1, "Did you mean head_m?"),
    ],
)
def test_a_hint_tells_of_another_unit(post, name, value, hint):
    assert power(post, **{name: value}).json["errors"][0]["detail"].endswith(hint)


@pytest.mark.parametrize("name", ["sh_ft2", "gv_kw_per_k", "altitude_ft"])
def test_so_does_a_hint_of_the_regulation(app, post, name):
    answers = (
        post(f"{RULES}/lem", json=PARIS | {name: 1}),
        app.test_client().get(f"{RULES}/lem", query_string={name: 1}),
    )
    assert all("is in another unit" in answer.text and "Did you mean" not in answer.text for answer in answers)
