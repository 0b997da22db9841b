"""GV, the heat that a building loses for each kelvin: 3CL-DPE 2021 §3, §3.4 and §4. U, b and k are given."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NotRequired, TypedDict

from circulator.core import Bounds, Checks, Equation, Input, Names, Working, headed, required, say
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Term
from circulator.regulation.ventilation import VentilationType

MAX_ELEMENTS = 5000
_KINDS = {"mur": "wall", "plancher bas": "low_floor", "plancher haut": "high_floor", "baie": "window", "porte": "door"}
_FRENCH = _KINDS | {"baie vitrée": "window", "fenêtre": "window", "toiture": "high_floor"}
_USES: tuple[str, ...] = ("air_heat_capacity", "air_inlet_factor", "leakage_exponent", "wind_shielding")
_USES += ("qvarep_conv", "qvasouf_conv", "smea_conv")
# Worse than single glazing in a metal frame.
_HIGHEST_USUAL_U = 7
# Worse than any junction.
_HIGHEST_USUAL_K = 1.5
_MOST_ELEMENTS_NAMED = 10

_Name = Annotated[str | None, Bounds(1, 200), "Your own name for it, which comes back with its loss."]


class Surface(Input):
    """A wall, a floor, a roof, or some like windows or doors."""

    kind: Annotated[str, Names(_KINDS.values(), _FRENCH), "A high_floor is a roof, or the ceiling under one."]
    area_m2: Annotated[float, Bounds(0, 1e7), "S. That of a wall leaves out its windows and doors."]
    u_w_per_m2_k: Annotated[float, Bounds(0, 20), "U, its thermal transmittance."]
    b: Annotated[
        float,
        Bounds(0, 1),
        "1 towards the outside, less towards an unheated room, 0 towards a dwelling.",
    ] = 1.0
    name: _Name = None


class Bridge(Input):
    """A thermal bridge (pont thermique)."""

    length_m: Annotated[float, Bounds(0, 1e7), "l, the length of the junction."]
    k_w_per_m_k: Annotated[float, Bounds(0, 10_000), "k, its loss for each metre."]
    share: Annotated[float, Bounds(0, 1), "0.5 for a junction that two dwellings share."] = 1.0
    name: _Name = None


class Envelope(Input):
    """What a dwelling or a building loses heat through."""

    sh_m2: Annotated[float | None, Bounds(0.1, 1e7), "Sh, the ventilated floor area."] = None
    ceiling_height_m: Annotated[float | None, Bounds(0.1, 100), "Hsp, the mean height under the ceiling."] = None
    ventilation_type: VentilationType = None
    q4pa_m3_per_h_m2: Annotated[float | None, Bounds(0, 100), "Q4Pa, the leakage of each m² of Sdep at 4 Pa."] = None
    several_facades: Annotated[bool | None, "Whether more than one façade is exposed to the wind."] = None
    surfaces: Annotated[tuple[Surface, ...] | None, Bounds(1, MAX_ELEMENTS), "Walls, floors, windows, doors."] = None
    bridges: Annotated[tuple[Bridge, ...], Bounds(0, MAX_ELEMENTS), "The thermal bridges."] = ()


class BridgeLoss(TypedDict):
    loss_w_per_k: Annotated[float, "Through this element."]
    name: NotRequired[Annotated[str, "As it was given."]]


class SurfaceLoss(BridgeLoss):
    kind: Annotated[str, "As it was given, in English."]


class HeatLoss(TypedDict):
    gv_w_per_k: Annotated[float, "GV, the sum of the next four. The circulator's routes take it as it is."]
    surfaces_w_per_k: Annotated[float, "Through all the surfaces."]
    bridges_w_per_k: Annotated[float, "Through all the thermal bridges."]
    hvent_w_per_k: Annotated[float, "Hvent, with the air that the ventilation renews."]
    hperm_w_per_k: Annotated[float, "Hperm, with the air that the wind drives through leaks."]
    surfaces: Annotated[list[SurfaceLoss], "In the order of the request."]
    bridges: Annotated[list[BridgeLoss], "In the order of the request."]


def heat_loss(envelope: Envelope, rules: RuleSet, working: Working) -> HeatLoss:
    """GV = Σ b · S · U + Σ l · k · share + Hvent + Hperm, in W/K."""
    _warn_of_the_elements(envelope, working)
    surfaces, through_surfaces = surface_losses(required(envelope.surfaces), working)
    bridges, through_bridges = bridge_losses(envelope.bridges, working)
    hvent = ventilation_loss(envelope, rules, working)
    hperm = leakage_loss(envelope, rules, working)
    parts = {"DP": through_surfaces, "PT": through_bridges, "Hvent": hvent, "Hperm": hperm}
    return {
        "gv_w_per_k": working.step("§3", Equation("GV = DP + PT + Hvent + Hperm"), sum(parts.values()), "W/K", **parts),
        "surfaces_w_per_k": through_surfaces,
        "bridges_w_per_k": through_bridges,
        "hvent_w_per_k": hvent,
        "hperm_w_per_k": hperm,
        "surfaces": surfaces,
        "bridges": bridges,
    }


def surface_losses(surfaces: Sequence[Surface], working: Working) -> tuple[list[SurfaceLoss], float]:
    """DP = Σ b · S · U."""
    losses: list[SurfaceLoss] = []
    for surface in surfaces:
        loss = surface.b * surface.area_m2 * surface.u_w_per_m2_k
        losses.append({"kind": surface.kind, "loss_w_per_k": loss})
        if surface.name:
            losses[-1]["name"] = surface.name
        if working.explains:
            working.step(
                "§3", Equation("DP_i = b · S · U"), loss, "W/K", b=surface.b, S=surface.area_m2, U=surface.u_w_per_m2_k
            )
            working.branch("for {}", surface.name or surface.kind)
    return losses, working.step("§3", Equation("DP = Σ DP_i"), _sum(losses), "W/K")


def bridge_losses(bridges: Sequence[Bridge], working: Working) -> tuple[list[BridgeLoss], float]:
    """PT = Σ l · k · share. A bridge takes no b."""
    losses: list[BridgeLoss] = []
    for position, bridge in enumerate(bridges, start=1):
        loss = bridge.length_m * bridge.k_w_per_m_k * bridge.share
        losses.append({"loss_w_per_k": loss})
        if bridge.name:
            losses[-1]["name"] = bridge.name
        if working.explains:
            inputs = {"l": bridge.length_m, "k": bridge.k_w_per_m_k, "share": bridge.share}
            working.step("§3.4", Equation("PT_i = l · k · share"), loss, "W/K", **inputs)
            working.branch("for {}", bridge.name or position)
    return losses, working.step("§3.4", Equation("PT = Σ PT_i"), _sum(losses), "W/K")


def _sum(losses: Sequence[BridgeLoss]) -> float:
    return sum((element["loss_w_per_k"] for element in losses), 0.0)


def ventilation_loss(envelope: Envelope, rules: RuleSet, working: Working) -> float:
    """Hvent = 0.34 · Qvarepconv · Sh."""
    extracted: float = rules.tables["qvarep_conv"].rows[str(envelope.ventilation_type)]
    sh = required(envelope.sh_m2)
    hvent = rules.values["air_heat_capacity"] * extracted * sh
    equation = Equation("Hvent = {air_heat_capacity} · Qvarepconv · Sh")
    working.step("air_heat_capacity", equation, hvent, "W/K", Qvarepconv=extracted, Sh=sh)
    working.branch("row {}", envelope.ventilation_type)
    return hvent


def leakage_loss(envelope: Envelope, rules: RuleSet, working: Working) -> float:
    """Hperm = 0.34 · Hsp · Sh · n50 · e / (1 + f/e · ((Qvasoufconv − Qvarepconv) / (Hsp · n50))²)."""
    sh = required(envelope.sh_m2)
    hsp = required(envelope.ceiling_height_m)
    q4pa = required(envelope.q4pa_m3_per_h_m2)
    values = rules.values
    ventilation = str(envelope.ventilation_type)
    extracted: float = rules.tables["qvarep_conv"].rows[ventilation]
    blown: float = rules.tables["qvasouf_conv"].rows[ventilation]
    smea: float = rules.tables["smea_conv"].rows[ventilation]

    surfaces = required(envelope.surfaces)
    leaking = [surface.area_m2 for surface in surfaces if surface.b > 0 and surface.kind != "low_floor"]
    sdep = working.step(
        "§4", Equation("Sdep = Σ S where b > 0, less the low floors"), sum(leaking, 0.0), "m²", S=leaking
    )

    leakage_at_4_pa = q4pa * sdep + values["air_inlet_factor"] * smea * sh
    n50: float = leakage_at_4_pa / ((4 / 50) ** values["leakage_exponent"] * hsp * sh)
    equation = Equation("n50 = (Q4Pa · Sdep + {air_inlet_factor} · Smeaconv · Sh) / ((4/50)^n · Hsp · Sh)")
    inputs = {"Q4Pa": q4pa, "Sdep": sdep, "Smeaconv": smea, "Sh": sh, "n": values["leakage_exponent"], "Hsp": hsp}
    working.step("air_inlet_factor", equation, n50, "1/h", **inputs)

    row = "several_facades" if envelope.several_facades else "one_facade"
    e: float = rules.tables["wind_shielding"].rows[row]["e"]
    f: float = rules.tables["wind_shielding"].rows[row]["f"]
    # Below this the square overflows, and Hperm is 0 to any precision.
    imbalance = (blown - extracted) / (hsp * n50) if n50 > 1e-100 else 0.0
    hperm: float = values["air_heat_capacity"] * hsp * sh * n50 * e / (1 + f / e * imbalance**2)
    equation = Equation(
        "Hperm = {air_heat_capacity} · Hsp · Sh · n50 · e / (1 + f/e · ((Qvasoufconv − Qvarepconv) / (Hsp · n50))²)"
    )
    inputs = {"Hsp": hsp, "Sh": sh, "n50": n50, "e": e, "f": f, "Qvasoufconv": blown, "Qvarepconv": extracted}
    working.step("wind_shielding", equation, hperm, "W/K", **inputs)
    working.branch("row {}", row)
    return hperm


def _needs(names: frozenset[str]) -> tuple[str, ...]:
    return "sh_m2", "ceiling_height_m", "ventilation_type", "q4pa_m3_per_h_m2", "several_facades", "surfaces"


def _implausible_values(envelope: Envelope) -> Iterator[tuple[str, str]]:
    if not 1.5 <= required(envelope.ceiling_height_m) <= 10:
        yield "ceiling_height_m", say("is outside 1.5 to 10 m. Is it the height of one level?")
    if required(envelope.q4pa_m3_per_h_m2) > 10:
        yield "q4pa_m3_per_h_m2", say("is over 10. Is it the flow for each m², at 4 Pa?")


def _called(by_number: str, name: str | None) -> str:
    """Call an element by its name. One of a single word may be a program's, such as mur[2], and stands in brackets."""
    if name and " " in name:
        return name
    return f"{by_number} ({name})" if name else by_number


def _warn_of_the_elements(envelope: Envelope, working: Working) -> None:
    """Warn of each element whose loss looks like a slip, under its own name or its number."""
    details = []
    for number, surface in enumerate(required(envelope.surfaces), start=1):
        if surface.u_w_per_m2_k > _HIGHEST_USUAL_U:
            detail = say(
                "{label[u_w_per_m2_k]} is {:g} W/(m²·K), which is worse than single glazing. "
                "Is a decimal mark missing, or is it a resistance?",
                surface.u_w_per_m2_k,
            )
            details.append(headed(_called(say("Surface {}", number), surface.name), detail))
    for number, bridge in enumerate(envelope.bridges, start=1):
        if bridge.k_w_per_m_k > _HIGHEST_USUAL_K:
            detail = say("{label[k_w_per_m_k]} is {:g} W/(m·K). Does it already hold the length?", bridge.k_w_per_m_k)
            details.append(headed(_called(say("Bridge {}", number), bridge.name), detail))
    if unnamed := details[_MOST_ELEMENTS_NAMED:]:
        details[_MOST_ELEMENTS_NAMED:] = [say("Further elements with such a value: {}.", len(unnamed))]
    for detail in details:
        working.warn("implausible_value", detail)


_HOUSE = {
    "sh_m2": 100,
    "ceiling_height_m": 2.5,
    "ventilation_type": 6,
    "q4pa_m3_per_h_m2": 1.9,
    "several_facades": True,
    "surfaces": [
        {"kind": "wall", "area_m2": 90, "u_w_per_m2_k": 0.5, "name": "Façades"},
        {"kind": "low_floor", "area_m2": 100, "u_w_per_m2_k": 0.4, "b": 0.8},
        {"kind": "high_floor", "area_m2": 100, "u_w_per_m2_k": 0.2, "b": 0.9},
        {"kind": "window", "area_m2": 15, "u_w_per_m2_k": 1.8},
        {"kind": "door", "area_m2": 2, "u_w_per_m2_k": 3.5},
    ],
    "bridges": [{"length_m": 40, "k_w_per_m_k": 0.3}, {"length_m": 10, "k_w_per_m_k": 0.7, "share": 0.5}],
}
TERM = Term(
    "heat-loss",
    heat_loss,
    "GV, the heat loss of a building, from its elements",
    description=f"§3 and §4. Up to {MAX_ELEMENTS} surfaces and as many bridges, whose U, b and k are known.",
    examples={"house": _HOUSE},
    optional_values=_USES,
    checks=Checks(needs=_needs),
    implausible_values=_implausible_values,
)
