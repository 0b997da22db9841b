"""A DPE that is written from a case's ADEME ids is that case."""

import pytest

from circulator.autotests import list_autotests
from circulator.dpe import check_dpe
from circulator.dpe.generator_ids import HEATING_IDS
from circulator.regulation.generator_auxiliaries import ROW_BY_GENERATOR
from tests.dpe.files import as_xml, dpe, emitter, installation


@pytest.fixture(scope="module")
def cases(catalogue):
    return lambda calculation: list_autotests(catalogue.resolve("3cl-2026"), calculation)


def test_a_dpe_of_the_ids_has_the_cases_emitters_and_place(cases, catalogue):
    for case in cases("consumption")[:170]:
        ids = case["ademe"]
        emitters = map(emitter, ids["emitter_ids"], ids["temperature_ids"])
        tree = dpe(installation(*emitters), zone=ids["zone_id"], altitude=ids["altitude_class_id"])

        (checked,) = check_dpe(as_xml(tree).encode(), catalogue, explain=True)["installations"]

        steps = {step["symbol"]: step["value"] for step in checked["steps"]}
        expected = [case["expected"][key] for key in ("fcot", "delta_pem_kpa", "delta_theta_dim_k", "tbase_c")]
        assert [steps[symbol] for symbol in ("Fcot", "ΔPem", "δθdim", "Tbase")] == expected, case["id"]


def test_the_ids_of_one_case(cases):
    by_id = {case["id"]: case["ademe"] for case in cases("consumption")}
    # It is in the Cher, which is in H2b, at 86 m.
    assert by_id["temperatures-low-high-a"] == {
        "zone_id": 5,
        "altitude_class_id": 1,
        "emitter_ids": [31, 30],
        "temperature_ids": [2, 4],
    }


def test_a_generators_id_is_of_its_kind(cases):
    for case in cases("generator-auxiliaries"):
        generator = case["inputs"]["generator"]
        kind = generator.removesuffix("_with_fan") if ROW_BY_GENERATOR[generator] else None
        assert HEATING_IDS.kinds.get(case["ademe"].get("generator_id")) == kind, case["id"]


def test_a_loop_has_only_a_place(cases):
    assert all(case["ademe"].keys() == {"zone_id", "altitude_class_id"} for case in cases("hot-water-loop"))
