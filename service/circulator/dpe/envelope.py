"""The elements of a DPE's envelope, and its ventilation, as GV takes them. None of their own losses is read."""

from collections import defaultdict
from math import isclose, isfinite, nan
from typing import NamedTuple, cast

from circulator.core import Bounds, field_specs, say
from circulator.core.field_specs import instance_of
from circulator.dpe.dwelling import COUNT, Dwelling
from circulator.dpe.nodes import Node
from circulator.regulation import RuleSet
from circulator.regulation.heat_loss import Bridge, Envelope, Surface
from circulator.regulation.identifiers import ADEME_VENTILATION_IDS

# Gives each element's kind, and the names of its area and of its U.
_SURFACES = {
    "mur": ("wall", "surface_paroi_opaque", "umur"),
    "plancher_bas": ("low_floor", "surface_paroi_opaque", "upb_final"),
    "plancher_haut": ("high_floor", "surface_paroi_opaque", "uph"),
    "baie_vitree": ("window", "surface_totale_baie", "u_menuiserie"),
    "porte": ("door", "surface_porte", "uporte"),
}
# A U that was typed in stands in these elements too.
_TYPED_U = {"wall": "umur_saisi", "high_floor": "uph_saisi", "door": "uporte_saisi"}
# The route's own bounds. They are applied here, so that a fault has its element's path.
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
# In the same list, this is the junction of a window or a door with its wall.
_AROUND_AN_OPENING = 5
# A value of enum_type_fermeture_id.
_NO_SHUTTER = 1
# A value of enum_type_ventilation_id.
_AIRING = 1
# Each takes the whole envelope through the formulas once more.
_MOST_VENTILATIONS = 10


class Ventilation(NamedTuple):
    ademe_id: int
    q4pa: float
    several_facades: bool
    # Its q4pa_conv_saisi, where that is not the q4pa_conv above.
    typed_q4pa: float | None = None


class OtherU(NamedTuple):
    """A second U that a surface states, and that is not the one that GV takes."""

    usual_name: str
    name: str
    u_w_per_m2_k: float


class Fabric(NamedTuple):
    """The whole of a dwelling's envelope, or of the building's for a flat that is derived from one."""

    path: str
    sh_m2: float
    ceiling_height_m: float
    surfaces: list[Surface]
    bridges: list[Bridge]
    # The positions of the bridges that two dwellings would share, and that give no share.
    unmarked_halves: set[int]
    # These give, by the position of a bridge, the number of like windows or doors that it goes around, if above 1.
    opening_counts: dict[int, float]
    # The keys are positions of surfaces.
    other_us: dict[int, OtherU]
    # Each comes with its share of the area.
    ventilations: list[tuple[Ventilation, float]]
    counts_air_renewal: bool = True


def read_fabric(dwelling: Dwelling, rules: RuleSet) -> list[Fabric]:
    """Read the envelope. The list is empty for a file that describes no element."""
    envelope = dwelling.node.child("enveloppe")
    nodes = {element: envelope.collection(element) for element in (*_SURFACES, "pont_thermique")}
    surfaces: list[Surface] = []
    other_us = {}
    for element, (kind, area_name, u_name) in _SURFACES.items():
        for node in nodes[element]:
            surface = _surface(node, kind, area_name, u_name)
            if other := _other_u(node.with_faults([]), surface, u_name):
                other_us[len(surfaces)] = other
            surfaces.append(surface)
    bridges = [_bridge(node) for node in nodes["pont_thermique"]]
    if not surfaces and not bridges:
        return []
    if not surfaces:
        envelope.fault("mur_collection/mur", "required", say("The envelope has thermal bridges, and no surface."))
    areas = _ventilated_areas(dwelling)
    area = sum(areas.values())
    if (scale := dwelling.scale_to_building(area)) != 1:
        detail = say(
            "The ventilated area (surface_ventile) is the flat's, and the envelope is the building's. It is scaled up."
        )
        dwelling.warn("flat_area_scaled", detail)
    fabric = Fabric(
        envelope.path,
        sh_m2=area * scale,
        ceiling_height_m=dwelling.general.number("hsp", _BOUNDS["ceiling_height_m"]),
        surfaces=surfaces,
        bridges=[bridge for bridge, _ in bridges],
        unmarked_halves={position for position, (_, is_unmarked) in enumerate(bridges) if is_unmarked},
        opening_counts=_opening_counts(nodes["pont_thermique"], nodes["baie_vitree"], nodes["porte"]),
        other_us=other_us,
        ventilations=[(ventilation, own / area) for ventilation, own in areas.items()],
    )
    return [fabric]


def _surface(node: Node, kind: str, area: str, u: str) -> Surface:
    wanted = {area: (_GIVEN, _BOUNDS["area_m2"]), u: (_FOUND, _BOUNDS["u_w_per_m2_k"]), "b": (_FOUND, _BOUNDS["b"])}
    read = node.numbers(wanted)
    values = {"kind": kind, "area_m2": read[area], "u_w_per_m2_k": read[u], "b": read["b"], "name": node.name}
    surface: Surface = instance_of(Surface, values)
    return surface


def _other_u(node: Node, surface: Surface, usual_name: str) -> OtherU | None:
    for holder, name in _elements_that_repeat_u(node, surface):
        u = node.child(holder).number_or_nan(name)
        if u > 0 and _BOUNDS["u_w_per_m2_k"].admits(u) and _are_at_odds(u, surface.u_w_per_m2_k):
            return OtherU(usual_name, name, u)
    return None


def _elements_that_repeat_u(node: Node, surface: Surface) -> list[tuple[str, str]]:
    """List the elements that should hold the same U as the one that GV takes, each after its parent."""
    given = node.child(_GIVEN)
    if surface.kind == "window":
        # A window with a shutter counts for its Ujn, and one without for its Uw (§3.3.3).
        if given.number_or_nan("enum_type_fermeture_id") == _NO_SHUTTER:
            return [(_FOUND, "uw")]
        return [(_FOUND, "ujn"), (_GIVEN, "ujn_saisi")]
    if surface.kind == "low_floor":
        return [(_GIVEN, "ue" if given.says_yes("calcul_ue") else "upb_saisi")]
    return [(_GIVEN, _TYPED_U[surface.kind])]


def _are_at_odds(one: float, other: float) -> bool:
    """Tell whether two values differ by more than a rounding to two decimals, or to 1 %."""
    return not isclose(one, other, rel_tol=0.01, abs_tol=0.011)


def _opening_counts(bridges: list[Node], windows: list[Node], doors: list[Node]) -> dict[int, float]:
    """Find the window or door of each bridge that goes around one, and return those that stand for several."""
    openings = [(_given(node), "nb_baie") for node in windows] + [(_given(node), "nb_porte") for node in doors]
    counts = [opening.number_or_nan(name) for opening, name in openings]
    references = [opening.text("reference") for opening, _ in openings]
    count_by_reference = {reference: count for reference, count in zip(references, counts, strict=True) if reference}
    around = {
        position: given
        for position, given in enumerate(map(_given, bridges))
        if given.number_or_nan("enum_type_liaison_id") == _AROUND_AN_OPENING
    }
    found = {}
    for position, given in around.items():
        named = (given.text(name) or "" for name in ("reference_1", "reference_2"))
        found[position] = next((count_by_reference[name] for name in named if name in count_by_reference), nan)
    # Without references, a bridge for each window, and perhaps each door, is taken to come in their order.
    if not any(map(isfinite, found.values())) and len(around) in (len(windows), len(openings)):
        found = dict(zip(around, counts, strict=False))
    return {position: count for position, count in found.items() if count > 1 and COUNT.admits(count)}


def _given(node: Node) -> Node:
    """Return an element's inputs, to read what serves only to explain and so is never at fault."""
    return node.with_faults([]).child(_GIVEN)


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
        ademe_id = given.identifier("enum_type_ventilation_id", len(ADEME_VENTILATION_IDS))
        q4pa = node.child("donnee_intermediaire").number("q4pa_conv", _BOUNDS["q4pa_m3_per_h_m2"])
        ventilation = Ventilation(ademe_id, q4pa, given.flag("plusieurs_facade_exposee"))
        typed = given.number_or_nan("q4pa_conv_saisi")
        if typed > 0 and _BOUNDS["q4pa_m3_per_h_m2"].admits(typed) and _are_at_odds(typed, q4pa):
            ventilation = ventilation._replace(typed_q4pa=typed)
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
    if (dwelling.schema or 0) >= 2.7 and any(ventilation.ademe_id == _AIRING for ventilation in areas):
        dwelling.infer(say("Airing by the windows keeps its flows of 2021, although schema 2.7 changes them."))
    return areas
