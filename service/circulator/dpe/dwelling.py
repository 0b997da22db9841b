"""A `logement` element, and what several terms read of it. Meanings and ids are those of ADEME's schema."""

from enum import StrEnum
from typing import NamedTuple, Self

from circulator.core import Bounds, InvalidInputError, Notice, field_specs, positive, required, say
from circulator.dpe.nodes import Node, unless_nan
from circulator.dpe.sheets import TechnicalSheets
from circulator.regulation import Building
from circulator.regulation.identifiers import ALTITUDE_CLASSES, ZONES

# Files round their areas to the square metre.
AREA_TOLERANCE = 0.02
AREA = required(field_specs(Building)["sh_m2"].bounds)
LEVELS = required(field_specs(Building)["niv_inst_ch"].bounds)
GV = required(field_specs(Building)["gv_w_per_k"].bounds)
SHARE = positive(1)
COUNT = positive(100_000)
ENERGY = Bounds(0, 1e12)
# Values of enum_type_installation_id.
INDIVIDUAL = 1
SHARED_BY_BUILDINGS = 3
# These elements of sortie/deperdition declare the parts of GV.
PART_ELEMENTS = {
    "walls": "deperdition_mur",
    "low_floors": "deperdition_plancher_bas",
    "high_floors": "deperdition_plancher_haut",
    "windows": "deperdition_baie_vitree",
    "doors": "deperdition_porte",
    "bridges": "deperdition_pont_thermique",
    "air_renewal": "deperdition_renouvellement_air",
}
FABRIC_LOSSES = tuple(element for part, element in PART_ELEMENTS.items() if part != "air_renewal")


class Kind(StrEnum):
    HOUSE = "house"
    FLAT = "flat"
    BUILDING = "building"
    DERIVED_FLAT = "flat_from_building"
    OTHER_METHOD = "other_method"

    @property
    def covers_building(self) -> bool:
        return self is Kind.BUILDING or self is Kind.DERIVED_FLAT


# The keys are values of enum_methode_application_dpe_log_id.
_KINDS = {
    1: Kind.HOUSE,
    **dict.fromkeys((2, 3, 4, 5, 31, 32, 35, 36, 37), Kind.FLAT),
    **dict.fromkeys((6, 7, 8, 9, 26, 27, 28, 29, 30), Kind.BUILDING),
    **dict.fromkeys((10, 11, 12, 13, 33, 34, 38, 39, 40), Kind.DERIVED_FLAT),
    **dict.fromkeys(range(14, 26), Kind.OTHER_METHOD),
}


class Dwelling(NamedTuple):
    """One `logement` element. Each method reads when it is called, so an element is at fault only where it is used."""

    node: Node
    general: Node
    kind: Kind
    # enum_version_id.
    schema: float | None
    sheets: TechnicalSheets
    # version_moteur_calcul as it is written, such as 3cl_tribu_1.4.23.7. It serves only to explain.
    engine: str
    warnings: list[Notice]

    @classmethod
    def of(cls, node: Node, schema: float | None, sheets: TechnicalSheets, engine: str = "") -> Self:
        general = node.child("caracteristique_generale")
        known_faults = len(node.faults)
        kind = _KINDS[general.identifier("enum_methode_application_dpe_log_id", len(_KINDS))]
        # What else the file needs depends on its kind, so nothing more is read of one whose kind is faulty.
        if len(node.faults) > known_faults:
            kind = Kind.OTHER_METHOD
        return cls(node, general, kind, schema, sheets, engine, warnings=[])

    def isolated(self) -> "Dwelling":
        """Return a copy with faults and warnings of its own, for a term that must not fail the others."""
        node = self.node.with_faults([])
        return self._replace(node=node, general=self.general.with_faults(node.faults), warnings=[])

    def warn(self, code: str, detail: str) -> None:
        self.warnings.append(Notice(code=code, detail=detail))

    def warn_unconfirmed(self, detail: str) -> None:
        self.warn("unconfirmed_reading", detail)

    def infer(self, detail: str) -> None:
        """Warn of a rule that is inferred for something that schema 2.7 adds."""
        why = say("This rule is inferred: schema 2.7 gives no formula, and the method of 2027 could not be read.")
        self.warn("inferred_rule", f"{detail} {why}")

    def raise_faults(self) -> None:
        if self.node.faults:
            raise InvalidInputError(dict.fromkeys(self.node.faults))

    def systems(self, name: str) -> list[Node]:
        nodes = self.node.collection(name)
        if not nodes and not self.node.has(f"{name}_collection"):
            self.node.fault(f"{name}_collection", "required", say("This element is missing."))
        return nodes

    def place(self) -> tuple[str, str]:
        weather = self.node.child("meteo")
        zone = weather.identifier("enum_zone_climatique_id", len(ZONES))
        altitude = weather.identifier("enum_classe_altitude_id", len(ALTITUDE_CLASSES))
        return ZONES[zone - 1], ALTITUDE_CLASSES[altitude - 1]

    def covered_area(self) -> float:
        """Return the dwelling's area, or the building's when the DPE is a building's or is derived from one."""
        return self.general.number(f"surface_habitable_{'immeuble' if self.kind.covers_building else 'logement'}", AREA)

    def flat_area(self) -> float:
        """Return the area of a flat that is derived from a building."""
        return self.general.number("surface_habitable_logement", positive(self.covered_area()))

    def own_share(self, given: Node, key_name: str) -> float:
        """Return a derived flat's part of a building's system. Software that has no key writes 1."""
        if self.kind is not Kind.DERIVED_FLAT:
            return 1.0
        key = given.optional_number(key_name, SHARE)
        return key if key and key != 1 else self.flat_area() / self.covered_area()

    def share_by_consumption(self, installation: Node, use: str) -> float | None:
        """Return what a derived flat declares that it consumes, over what its building does."""
        if self.kind is not Kind.DERIVED_FLAT:
            return None
        node = installation.with_faults([])
        rdim = node.child("donnee_entree").number_or_nan("rdim")
        whole = (rdim if rdim > 1 else 1) * node.child("donnee_intermediaire").number_or_nan(f"conso_{use}")
        return unless_nan(self.result("ef_conso", f"conso_{use}") / whole) if whole else None

    def result(self, group: str, name: str) -> float:
        """Read a declared result, or NaN. It may serve only to explain a difference."""
        return self.node.with_faults([]).child("sortie").child(group).number_or_nan(name)

    def scale_to_building(self, total_area: float) -> float:
        """Return the factor that brings an area to the building's.

        Some software writes a derived flat's own area where the schema asks for the building's.
        """
        if self.kind is not Kind.DERIVED_FLAT:
            return 1.0
        flat = self.flat_area()
        covered = self.covered_area()
        is_the_flats = total_area <= flat * (1 + AREA_TOLERANCE) < covered
        return covered / flat if is_the_flats else 1.0

    def virtual_share(self, given: Node) -> float:
        """Return a flat's part of a collective system (§17.2.1.1).

        Some software rounds it, and the areas then tell it.
        """
        ratio = given.optional_number("ratio_virtualisation", SHARE) or 1.0
        flat = self.general.number_or_nan("surface_habitable_logement")
        building = self.general.number_or_nan("surface_habitable_immeuble")
        by_areas = flat / (building or 1)
        is_the_rounded_one = abs(by_areas - ratio) <= 0.00001 and 0 < by_areas <= 1
        return by_areas if is_the_rounded_one else ratio
