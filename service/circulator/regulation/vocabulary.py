"""The names of things, as callers and ADEME write them. Their values are in the rule sets."""

import re
from typing import Any

from circulator.core import Names, refuse, say

EMITTERS = ("radiator", "radiator_single_pipe", "floor", "ceiling", "other")
TEMPERATURES = ("low", "medium", "high")
ZONES = ("H1a", "H1b", "H1c", "H2a", "H2b", "H2c", "H2d", "H3")
ALTITUDE_CLASSES = ("below_400", "400_to_800", "800_and_above")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
DEPARTMENTS = (*(f"{number:02}" for number in range(1, 96)), "2A", "2B")

_EMITTER_SYNONYMS = {
    **dict.fromkeys(("radiateur", "radiateur bitube", "radiateur (bitube)"), "radiator"),
    "radiateur monotube": "radiator_single_pipe",
    **dict.fromkeys(("plancher", "plancher chauffant"), "floor"),
    **dict.fromkeys(("plafond", "plafond chauffant"), "ceiling"),
    **dict.fromkeys(("autre", "fan coil", "ducted air", "ventilo-convecteur"), "other"),
}
TEMPERATURE_NAMES = Names(TEMPERATURES, {"basse": "low", "moyenne": "medium", "haute": "high"})

# ADEME's enum_type_emission_distribution_id. The ids without a name are electric, stoves or refrigerant.
ADEME_EMITTER_IDS = range(1, 51)
ADEME_DUCTED_AIR_ID = 5
EMITTER_BY_ADEME_ID = {
    ADEME_DUCTED_AIR_ID: "other",
    **dict.fromkeys(range(11, 15), "floor"),
    **dict.fromkeys(range(15, 19), "ceiling"),
    **dict.fromkeys(range(24, 32), "radiator_single_pipe"),
    **dict.fromkeys(range(32, 40), "radiator"),
    **dict.fromkeys(range(46, 50), "other"),
}


class EmitterNames(Names):
    types = (str, int, float)

    def __init__(self) -> None:
        super().__init__(EMITTERS, _EMITTER_SYNONYMS)

    def __str__(self) -> str:
        return say("{}, their French names, or an ADEME id among 5, 11-18, 24-39 and 46-49", super().__str__())

    def json_schema(self) -> dict[str, Any]:
        return {"anyOf": [super().json_schema(), {"type": "integer", "enum": sorted(EMITTER_BY_ADEME_ID)}]}

    def read(self, value: Any) -> str:
        if type(value) is str:
            return super().read(value)
        if value not in ADEME_EMITTER_IDS:
            refuse("unknown_value", say("This is not an ADEME emitter id. Must be {}.", self))
        if value not in EMITTER_BY_ADEME_ID:
            detail = say("Emitter {:g} (electric, stove or refrigerant) has no circulator.", value)
            refuse("no_circulator", f"{detail} {say('Must be {}.', self)}")
        return EMITTER_BY_ADEME_ID[value]


class DepartmentCodes(Names):
    types = (str, int, float)

    def __init__(self) -> None:
        super().__init__(DEPARTMENTS)

    def __str__(self) -> str:
        return say("a metropolitan department: 01 to 95, 2A or 2B")

    def json_schema(self) -> dict[str, Any]:
        code = {"type": "string", "pattern": "^(0?[1-9]|[1-8][0-9]|9[0-5]|2[ABab])$"}
        return {"anyOf": [code, {"type": "integer", "minimum": 1, "maximum": 95}]}

    def read(self, value: Any) -> str:
        text = value if type(value) is str else str(value).removesuffix(".0")
        if (code := text.strip().upper().zfill(2)) in self.exact:
            return code
        if re.fullmatch(r"9[78][0-9]*", code):
            detail = say("Overseas departments are outside the 3CL method. Must be {}.", self)
            refuse("overseas_department", detail)
        self._refuse_unknown(text)
