import pytest
from hypothesis import given
from hypothesis import strategies as st

from circulator.regulation import Building, InvalidInputError, calculate
from tests.samples import BUILDINGS, PARIS, PARIS_W, RULES


@given(BUILDINGS, st.data())
def test_emitter_order_never_matters(post, building, data):
    shuffled = {**building, "emitters": data.draw(st.permutations(building["emitters"]))}
    one, other = (post(f"{RULES}/consumption?explain=true", json=document) for document in (building, shuffled))
    assert one.status_code == 200
    assert one.json == other.json


@given(BUILDINGS, st.floats(0, 10_000))
def test_power_never_falls_as_gv_rises(post, building, more):
    worse = {**building, "gv_w_per_k": building["gv_w_per_k"] + more}
    before, after = (post(f"{RULES}/pcircem", json=document).json["pcircem_w"] for document in (building, worse))
    assert after >= before >= 30


@given(BUILDINGS)
def test_the_stages_chained_equal_pcircem(post, building):
    lem = post(f"{RULES}/lem", json=building).json["lem_m"]
    loss = post(f"{RULES}/delta-pemnom", json={"lem_m": lem, "emitters": building["emitters"]}).json["delta_pemnom_kpa"]
    flow = post(f"{RULES}/qv", json=building).json["qvemnom_m3_per_h"]
    stages = {"sh_m2": building["sh_m2"], "delta_pemnom_kpa": loss, "qvemnom_m3_per_h": flow}

    chained, whole = (post(f"{RULES}/pcircem", json=document).json["pcircem_w"] for document in (stages, building))
    assert chained == whole


@pytest.mark.parametrize(
    ("ids", "delta_pem"),
    [(range(32, 40), 10), (range(24, 32), 30), (range(11, 19), 15), ([5, 46, 47, 48, 49], 35)],
)
def test_ademe_ids(post, ids, delta_pem):
    answers = [post(f"{RULES}/delta-pemnom", json={**PARIS, "emitters": [ademe_id]}).json for ademe_id in ids]
    assert {answer["delta_pem_kpa"] for answer in answers} == {delta_pem}
    assert [answer["fcot"] for answer in answers] == [0.156 if 11 <= ademe_id <= 14 else 0.802 for ademe_id in ids]


def test_the_library_computes_and_enforces_its_ranges(catalogue):
    house, rules = Building(**{**PARIS, "emitters": ("radiator",)}), catalogue.resolve("3cl-2021")
    assert calculate("pcircem", house, rules)["pcircem_w"] == pytest.approx(PARIS_W, abs=0.00005)

    with pytest.raises(InvalidInputError) as raised:
        calculate("pcircem", house._replace(sh_m2=float("nan"), emitters=("stove",), gv_w_per_k=None), rules)
    assert [fault.pointer for fault in raised.value.faults] == ["/sh_m2", "/emitters", "/gv_w_per_k"]
