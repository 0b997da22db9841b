"""The elements of a DPE's envelope, and its ventilation, as GV takes them. None of their own losses is read."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, cast

from circulator.core import Bounds, field_specs, say
from circulator.core.field_specs import instance_of
from circulator.dpe.dwelling import Dwelling
from circulator.dpe.nodes import Node
from circulator.regulation import RuleSet
from circulator.regulation.heat_loss import Bridge, Envelope, Surface
from circulator.regulation.identifiers import ADEME_VENTILATION_IDS

# This gives each element's kind, and the names of its area and of its U.
_SURFACES = {
    "mur": ("wall", "surface_paroi_opaque", "umur"),
    "plancher_bas": ("low_floor", "surface_paroi_opaque", "upb_final"),
    "plancher_haut": ("high_floor", "surface_paroi_opaque", "uph"),
    "baie_vitree": ("window", "surface_totale_baie", "u_menuiserie"),
    "porte": ("door", "surface_porte", "uporte"),
}
# These are the route's own bounds. They are applied here, so that a fault has its element's path.
_BOUNDS = {
    name: cast("Bounds", field.bounds)
    for model in (Surface, Bridge, Envelope)
    for name, field in field_specs(model).items()
}
_GIVEN = "donnee_entree"
_FOUND = "donnee_intermediaire"
_SHARE = "pourcentage_valeur_pont_thermique"
_OF_A_BRIDGE = {
    "l": (_GIVEN, _BOUNDS["length_m"]),
    "k": (_FOUND, _BOUNDS["k_w_per_m_k"]),
    _SHARE: (_GIVEN, _BOUNDS["share"]),
}
# In enum_type_liaison_id, these are an intermediate floor and an inner wall.
_SHARED_JUNCTIONS = (2, 4)
# This is a value of enum_type_ventilation_id.
_AIRING = 1
# Each takes the whole envelope through the formulas once more.
_MOST_VENTILATIONS = 10


class Ventilation(NamedTuple):
    ademe_id: int
    q4pa: float
    several_facades: bool


class Fabric(NamedTuple):
    """The whole of a dwelling's envelope, or of the building's for a flat that is derived from one."""

    path: str
    sh_m2: float
    ceiling_height_m: float
    surfaces: list[Surface]
    bridges: list[Bridge]
    # These are the positions of the bridges that two dwellings would share, and that give no share.
    unmarked_halves: set[int]
    # Each comes with its share of the area.
    ventilations: list[tuple[Ventilation, float]]
    counts_air_renewal: bool = True


def read_fabric(dwelling: Dwelling, rules: RuleSet) -> list[Fabric]:
    """Read the envelope. The list is empty for a file that describes no element."""
    envelope = dwelling.node.child("enveloppe")
    surfaces: list[Surface] = []
    for element, (kind, area_name, u_name) in _SURFACES.items():
        surfaces += _surfaces(envelope.collection(element), kind, area_name, u_name)
    bridges = [_bridge(node) for node in envelope.collection("pont_thermique")]
    if not surfaces and not bridges:
        return []
    if not surfaces:
        envelope.fault("mur_collection/mur", "required", say("The envelope has thermal bridges, and no surface."))
    areas = _ventilated_areas(dwelling)
    area = sum(areas.values())
    if (scale := dwelling.scale_to_building(area)) != 1:
        detail = say("surface_ventile holds the flat's area, and the envelope is the building's. It is scaled up.")
        dwelling.warn("flat_area_scaled", detail)
    fabric = Fabric(
        envelope.path,
        sh_m2=area * scale,
        ceiling_height_m=dwelling.general.number("hsp", _BOUNDS["ceiling_height_m"]),
        surfaces=surfaces,
        bridges=[bridge for bridge, _ in bridges],
        unmarked_halves={position for position, (_, is_unmarked) in enumerate(bridges) if is_unmarked},
        ventilations=[(ventilation, own / area) for ventilation, own in areas.items()],
    )
    return [fabric]


def _surfaces(nodes: list[Node], kind: str, area: str, u: str) -> Iterator[Surface]:
    wanted = {area: (_GIVEN, _BOUNDS["area_m2"]), u: (_FOUND, _BOUNDS["u_w_per_m2_k"]), "b": (_FOUND, _BOUNDS["b"])}
    for node in nodes:
        read = node.numbers(wanted)
        values = {"kind": kind, "area_m2": read[area], "u_w_per_m2_k": read[u], "b": read["b"], "name": node.name}
        yield instance_of(Surface, values)


def _bridge(node: Node) -> tuple[Bridge, bool]:
    """Read a bridge, and tell whether it is a shared junction that gives no share."""
    read = node.numbers(_OF_A_BRIDGE, optional=_SHARE)
    values = {"length_m": read["l"], "k_w_per_m_k": read["k"], "share": read.get(_SHARE, 1.0), "name": node.name}
    is_unmarked = _SHARE not in read and node.child(_GIVEN).number_or_nan("enum_type_liaison_id") in _SHARED_JUNCTIONS
    return instance_of(Bridge, values), is_unmarked


def _ventilated_areas(dwelling: Dwelling) -> dict[Ventilation, float]:
    areas = defaultdict[Ventilation, float](float)
    nodes = dwelling.systems("ventilation")
    for node in nodes:
        given = node.child("donnee_entree")
        ventilation = Ventilation(
            given.identifier("enum_type_ventilation_id", len(ADEME_VENTILATION_IDS)),
            node.child("donnee_intermediaire").number("q4pa_conv", _BOUNDS["q4pa_m3_per_h_m2"]),
            given.flag("plusieurs_facade_exposee"),
        )
        areas[ventilation] += given.number("surface_ventile", _BOUNDS["sh_m2"])
    if not nodes and dwelling.node.has("ventilation_collection"):
        dwelling.node.fault("ventilation_collection/ventilation", "required", say("GV needs a ventilation."))
    if len(areas) > _MOST_VENTILATIONS:
        detail = say("GV is computed for at most {} different ventilations.", _MOST_VENTILATIONS)
        dwelling.node.fault("ventilation_collection", "too_many_items", detail)
    if len(nodes) > 1:
        dwelling.warn_unconfirmed(
            say("Several ventilations share the envelope by their areas. No real file confirms this.")
        )
    if dwelling.schema >= 2.7 and any(ventilation.ademe_id == _AIRING for ventilation in areas):
        dwelling.infer(say("Airing by the windows keeps its flows of 2021, although schema 2.7 changes them."))
    return areas
