"""A case's inputs as ADEME's ids, for an engine that takes a DPE."""

from itertools import product
from typing import Annotated, TypedDict

from circulator.autotests.cases.branch import Document
from circulator.regulation import RuleSet
from circulator.regulation.identifiers import ALTITUDE_CLASSES, ZONES

# ADEME has several ids for each of these. They are those of an individual network, with thermostatic valves.
_HOT_EMITTER_IDS = {"radiator": 38, "radiator_single_pipe": 30, "floor": 13, "ceiling": 17, "other": 48}
_COOL_EMITTER_IDS = {"radiator": 39, "radiator_single_pipe": 31, "floor": 14, "ceiling": 18, "other": 49}
_TEMPERATURE_IDS = {"low": 2, "medium": 3, "high": 4}
_CONVECTOR_ID = 1
_NO_NETWORK_ID = 1
# A gas water heater heats no room, so it has no such id.
_GENERATOR_IDS = {
    "gas_boiler": 97,
    "oil_boiler": 84,
    "other_combustion": 116,
    "wood_boiler": 61,
    "wood_boiler_with_fan": 74,
    "warm_air": 52,
    "gas_radiator": 54,
    "heat_pump": 7,
    "district_heating": 107,
    "electric": 98,
    "stove": 26,
}


class AdemeIds(TypedDict, total=False):
    zone_id: Annotated[int, "enum_zone_climatique_id."]
    altitude_class_id: Annotated[int, "enum_classe_altitude_id."]
    emitter_ids: Annotated[list[int], "enum_type_emission_distribution_id, for each emitter that a DPE would list."]
    temperature_ids: Annotated[list[int], "enum_temp_distribution_ch_id, for each of those emitters."]
    generator_id: Annotated[int, "enum_type_generateur_ch_id. It does not tell whether a wood boiler has a fan."]


def ademe_ids(inputs: Document, rules: RuleSet) -> AdemeIds:
    ids = AdemeIds()
    if "altitude_m" in inputs:
        zone = inputs.get("zone") or rules.zone_by_department[inputs["department"]]
        ids["zone_id"] = ZONES.index(zone) + 1
        ids["altitude_class_id"] = ALTITUDE_CLASSES.index(rules.altitude_class(inputs["altitude_m"])) + 1
    if "emitters" in inputs:
        emitters = _emitters_of_a_dpe(inputs)
        ids["emitter_ids"] = [emitter_id for emitter_id, _ in emitters]
        ids["temperature_ids"] = [temperature_id for _, temperature_id in emitters]
    if inputs.get("generator") in _GENERATOR_IDS:
        ids["generator_id"] = _GENERATOR_IDS[inputs["generator"]]
    return ids


def _emitters_of_a_dpe(building: Document) -> list[tuple[int, int]]:
    """List each emitter's id with its temperature's. In a DPE, an emitter at two temperatures is two emitters."""
    given = building["distribution_temperature"]
    temperatures = [given] if isinstance(given, str) else given
    emitters = []
    for emitter, temperature in product(building["emitters"], temperatures):
        by_name = _HOT_EMITTER_IDS if temperature == "high" else _COOL_EMITTER_IDS
        emitter_id = emitter if isinstance(emitter, int) else by_name[emitter]
        emitters.append((emitter_id, _TEMPERATURE_IDS[temperature]))
    if building.get("dry_emitters"):
        emitters.append((_CONVECTOR_ID, _NO_NETWORK_ID))
    return emitters
