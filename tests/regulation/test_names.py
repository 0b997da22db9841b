"""Against ADEME's own labels and the list of departments, which are not part of the repository."""

import csv
import json

import pytest
from lxml import etree

from tests.samples import PARIS, RULES


def labels(folder, element):
    found = etree.parse(folder / "DPEv2.6.xsd").find(f".//{{*}}element[@name='{element}']/{{*}}annotation/{{*}}appinfo")
    return {int(key): label for key, label in json.loads(found.text).items()}


def test_each_emitter_label_gives_what_its_id_gives(post, reference_data):
    found = labels(reference_data, "enum_type_emission_distribution_id")
    assert len(found) == 50
    for ademe_id, label in found.items():
        building = PARIS | {"distribution_temperature": "high" if "haute" in label else "low"}
        for others in ([], ["floor"]):
            by_id, by_label = (
                post(f"{RULES}/delta-pemnom", json=building | {"emitters": [*others, emitter]}).json
                for emitter in (ademe_id, label)
            )
            assert by_label == by_id, label


def test_each_altitude_label(post, reference_data):
    place = {"gv_w_per_k": 420, "distribution_temperature": "low", "zone": "h1a"}
    found = labels(reference_data, "enum_classe_altitude_id").values()
    tbase = [post(f"{RULES}/qv", json={**place, "altitude_class": label}).json["tbase_c"] for label in found]
    assert tbase == pytest.approx([-9.5, -11.5, -13.5])


def test_each_department_name(post, reference_data):
    rows = list(csv.DictReader((reference_data / "departments.csv").read_text(encoding="utf-8").splitlines()))
    assert len(rows) >= 96
    for row in rows:
        steps = post(f"{RULES}/qv?explain=true", json={**PARIS, "department": row["name"]}).json["steps"]
        assert steps[0]["inputs"]["department"] == row["code"]
        assert steps[0]["value"] == row["zone"]


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("qv", "Did you mean qvemnom_m3_per_h?"),
        ("QV", "Did you mean qvemnom_m3_per_h?"),
        ("qv_l_per_h", "The nearest name, qvemnom_m3_per_h, is in another unit."),
        ("alt", "Did you mean altitude_m?"),
    ],
)
def test_a_shortened_field_is_pointed_to_its_name(post, name, hint):
    (error,) = post(f"{RULES}/qv", json=PARIS | {name: 1.4}).json["errors"]
    assert hint in error["detail"]
