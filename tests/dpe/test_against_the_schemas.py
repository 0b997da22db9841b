"""Each element and id that the check reads, against ADEME's XSDs, which are not part of the repository."""

import json
import re

import pytest
from lxml import etree

from circulator.dpe.files import check_file
from circulator.dpe.generator_ids import HEATING_IDS, HOT_WATER_IDS, HYBRID_BOILERS
from circulator.dpe.nodes import XmlNode
from circulator.regulation import identifiers


@pytest.fixture(scope="module", params=["DPEv2.6.xsd", "audit_v2.5.xsd"])
def schema(reference_data, request):
    return etree.parse(reference_data / request.param)


def labels(schema, element):
    found = schema.find(f".//{{*}}element[@name='{element}']/{{*}}annotation/{{*}}appinfo")
    return {int(key): label for key, label in json.loads(found.text).items()}


def kind_of_generator(label):
    if re.search("multi bâtiment|partie pompe|chaudière électrique", label):
        return None
    kinds = {"warm_air": "air chaud", "gas_radiator": "radiateur à gaz", "wood_boiler": "(chaudière|combustion) bois"}
    kinds |= {
        "gas_boiler": "chaudière (gaz|gpl)",
        "oil_boiler": "chaudière fioul",
        "other_combustion": "combustion|chaudière",
    }
    return next((kind for kind, words in kinds.items() if re.search(words, label)), None)


@pytest.mark.parametrize("ids", [HEATING_IDS, HOT_WATER_IDS], ids=["heating", "hot water"])
def test_generator_ids(schema, ids):
    found = labels(schema, ids.element)
    assert len(found) == ids.last_of_2021
    assert {key: kind_of_generator(label) for key, label in found.items()} == {key: ids.kinds.get(key) for key in found}


def test_hybrid_boiler_ids(schema):
    found = labels(schema, HEATING_IDS.element)
    assert {key for key, label in found.items() if "partie chaudière" in label} == found.keys() & HYBRID_BOILERS


def test_ventilation_ids(schema):
    families = {
        "hybrid": "hybride",
        "balanced": "df|puits",
        "humidity_controlled": "vmc.*hygro",
        "self_regulating": "vmc|mécanique",
    }
    for key, label in labels(schema, "enum_type_ventilation_id").items():
        family = next((family for family, words in families.items() if re.search(words, label)), None)
        assert identifiers.FAN_FAMILY_BY_ADEME_ID.get(key) == family, label
        is_recent = bool(re.search("après 2012|partir de 2013", label)) and family != "hybrid"
        assert (key in identifiers.FAN_IDS_AFTER_2012) == is_recent
        assert (key in identifiers.UNDATED_FAN_IDS) == ("basse pression" in label)


def test_each_element_that_is_read_stands_at_its_place(reference_data, catalogue, monkeypatch):
    asked, find = set(), XmlNode._find
    monkeypatch.setattr(XmlNode, "_find", lambda node, name: asked.add(f"{node.path}/{name}") or find(node, name))
    for folder in ("dpe", "audits", "cases/dpe"):
        for path in (reference_data.parent / folder).glob("*.xml"):
            check_file(path.name, path.read_bytes(), catalogue)
    places = set()
    for name in ("DPEv2.6.xsd", "audit_v2.5.xsd"):
        for element in etree.parse(reference_data / name).iterfind(".//{*}element[@name]"):
            places.add(tuple(ancestor.get("name") for ancestor in (element, *element.iterancestors("{*}element")))[:2])

    steps = {tuple(re.sub(r"\[\d+\]", "", path).split("/")[:-3:-1]) for path in asked}
    assert len(steps) > 90
    # ADEME adds the number when it publishes a file. `administratif` is a type of its own, with no parent.
    # Then come the elements of schema 2.7.
    places |= {(name, "donnee_entree") for name in ("enum_methode_saisie_pvent_moy_id", "presence_rceg")}
    places |= {("couverture_pac_hybride_saisi", "donnee_entree"), ("besoin_ecs_rceg", "donnee_intermediaire")}
    assert {step for step in steps - places if step[:1] not in places} <= {("numero_dpe", "dpe")}
