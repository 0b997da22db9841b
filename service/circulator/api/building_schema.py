"""The building document, which the calculation routes and batch rows share."""

import re
from typing import Any

from circulator.api.fields import Choice, Flag, Number, ParsedField, Several, refuse
from circulator.api.schema import StrictSchema
from circulator.regulation import Building, Fault, InvalidInputError, RuleSet, vocabulary
from circulator.regulation.building import RANGES, Quantity
from circulator.regulation.consistency import shape_faults, value_faults

EXAMPLE = {
    "sh_m2": 120,
    "niv_inst_ch": 2,
    "emitters": ["radiator"],
    "distribution_temperature": "medium",
    "gv_w_per_k": 420,
    "department": "75",
    "altitude_m": 35,
}


class _Emitter(Choice):
    def __init__(self) -> None:
        super().__init__(vocabulary.EMITTERS, vocabulary.EMITTER_SYNONYMS)
        self.allowed += ", their French names, or an ADEME id among 5, 11-18, 24-39 and 46-49"
        ids = {"type": "integer", "enum": sorted(vocabulary.EMITTER_BY_ADEME_ID)}
        self.json_schema = {"anyOf": [self.json_schema, ids]}

    def parse(self, value: Any) -> Any:
        if type(value) is not int and type(value) is not float:
            return super().parse(value)
        if value not in vocabulary.ADEME_EMITTER_IDS:
            refuse("unknown_value", f"This is not an ADEME emitter id. Must be {self.allowed}.")
        if name := vocabulary.EMITTER_BY_ADEME_ID.get(int(value)):
            return name
        refuse(
            "no_circulator",
            f"Emitter {value:g} (electric, stove or refrigerant) has no circulator. Must be {self.allowed}.",
        )


class _Department(ParsedField):
    allowed = "a metropolitan department: 01 to 95, 2A or 2B"
    _CODES = frozenset(vocabulary.DEPARTMENTS)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        code = {"type": "string", "pattern": "^(0?[1-9]|[1-8][0-9]|9[0-5]|2[ABab])$"}
        self.json_schema = {"anyOf": [code, {"type": "integer", "minimum": 1, "maximum": 95}]}

    def parse(self, value: Any) -> Any:
        if type(value) is int or type(value) is float:
            value = str(value).removesuffix(".0")
        elif type(value) is not str:
            self.refuse_type(value)
        if (code := value.strip().upper().zfill(2)) in self._CODES:
            return code
        if re.fullmatch(r"9[78][0-9]*", code):
            refuse("overseas_department", f"Overseas departments are outside the 3CL method. Must be {self.allowed}.")
        self.refuse_unknown(value)


def _about(description: str, **more: Any) -> dict[str, Any]:
    return {"metadata": {"description": description, **more}}


def _number(name: str, description: str, **more: Any) -> Number:
    return Number(RANGES[name], **_about(description, **more))


class BuildingSchema(StrictSchema):
    """Each route requires only the fields that it uses. Names are read in any case."""

    sh_m2 = _number("sh_m2", "Sh: the surface habitable, or the surface de référence from July 2024.")
    niv_inst_ch = _number("niv_inst_ch", "The number of levels that the installation serves.")
    emitters = Several(_Emitter(), 1, 100, **_about("Names, or ADEME's enum_type_emission_distribution_id."))
    distribution_temperature = Several(
        Choice(vocabulary.TEMPERATURES, vocabulary.TEMPERATURE_SYNONYMS),
        1,
        100,
        lone=True,
        **_about("With several, the smaller δθdim is taken."),
    )
    gv_w_per_k = _number("gv_w_per_k", "GV: the heat loss of the envelope, air renewal included.")
    rat = _number("rat", "The share of the need that this installation covers. 1 when left out.")
    tbase_c = _number("tbase_c", "The base outdoor temperature, in place of a place. Not for consumption.")
    zone = Choice(vocabulary.ZONES, **_about("The climate zone. Give this or department."))
    department = _Department(**_about("Gives the climate zone."))
    altitude_m = _number("altitude_m", "Gives the altitude class.")
    altitude_class = Choice(vocabulary.ALTITUDE_CLASSES, **_about("Give this or altitude_m."))
    old_heavy_building = Flag(**_about("Heavy inertia and old walls: the §18.3 hours apply.", default=False))
    external_circulator = Flag(**_about("false: an individual generator holds the only circulator.", default=True))
    dwelling_sh_m2 = _number("dwelling_sh_m2", "A flat's area, for its share of a collective installation.")
    lem_m = _number("lem_m", "A known Lem, in place of niv_inst_ch.")
    pnc_kw = _number("pnc_kw", "A known Pnc, in place of gv_w_per_k and tbase_c.")
    delta_pemnom_kpa = _number("delta_pemnom_kpa", "A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.")
    qvemnom_m3_per_h = _number("qvemnom_m3_per_h", "A known qvemnom, in place of all that it derives from.")


_SCHEMA = BuildingSchema()
_FIELDS = frozenset(Building._fields)


def load_building(document: Any, quantity: Quantity, rule_set: RuleSet) -> Building:
    """A building fit for `evaluate`, or InvalidInputError with every fault."""
    return checked_building(document, *_SCHEMA.read(document), quantity, rule_set)


def checked_building(
    document: Any, values: dict[str, Any], faults: list[Fault], quantity: Quantity, rule_set: RuleSet
) -> Building:
    """The second half of `load_building`, for a document from which a schema read `values` and `faults`."""
    building = Building(**values)
    if isinstance(document, dict):
        faults += shape_faults(quantity, _FIELDS.intersection(document))
        faults += value_faults(quantity, building, rule_set)
    if faults:
        raise InvalidInputError(faults)
    return building
