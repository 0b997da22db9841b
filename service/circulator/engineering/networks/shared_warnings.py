"""The warnings that both routes give on a network."""

from collections.abc import Sequence

from circulator.core import Bounds, Working, quoted, say
from circulator.engineering.networks.pipe import LAMINAR_UP_TO, SectionAtWork
from circulator.engineering.networks.pipework import Pipework
from circulator.engineering.networks.tree import list_of_names
from circulator.engineering.sizing.rules_of_thumb import warn_of_a_wide_drop

_TRANSITION = Bounds(LAMINAR_UP_TO, 4000)
# This lets pass a bypass whose highest setting was rounded up.
_NEARLY_MET = 0.995


def warn_of_the_network(given: Pipework, states: Sequence[SectionAtWork], working: Working) -> None:
    sections = given.sections
    fluid = given.fluid
    drop = max(drop or 0 for drop in given.drops_k)
    starts = [section.name for section in sections if not section.after]
    if len(starts) > 1:
        working.warn(
            "several_starts", say("These have no after, so each starts at the pump: {}.", list_of_names(starts))
        )
    unsaid = [section for section in sections if section.roughness_mm is None and not section.material]
    if names := list_of_names(section.name for section in unsaid if section.length_m or not section.bore_mm):
        working.warn("roughness_assumed", say("These have no roughness or material, and count as steel: {}.", names))
    if names := list_of_names(state["name"] for state in states if _is_fast(state)):
        working.warn("high_velocity", say("Over 1 m/s, or 1.5 m/s in a bore above 50 mm, pipes get noisy: {}.", names))
    if names := list_of_names(state["name"] for state in states if _TRANSITION.admits(state["reynolds"])):
        detail = say("Between laminar and turbulent flow, friction is uncertain and the higher is taken: {}.", names)
        working.warn("transitional_flow", detail)
    if fluid.has_glycol:
        detail = say("Pump curves are drawn for water. In glycol a pump gives a little less, and draws more.")
        working.warn("curves_are_for_water", detail)
    if fluid.temperature_c - drop / 2 <= fluid.freezing_point_c:
        working.warn("near_freezing", say("The colder pipe is at or under the fluid's freezing point."))
    warn_of_a_wide_drop(drop, working)
    for section, state in zip(sections, states, strict=True):
        if state["flow_m3_per_h"] < _NEARLY_MET * (section.min_flow_m3_per_h or 0):
            figures = quoted(section.name), state["flow_m3_per_h"], section.min_flow_m3_per_h
            working.warn("under_minimum_flow", say("{} gets {:.3g} m³/h, under its minimum of {:g}.", *figures))


def _is_fast(state: SectionAtWork) -> bool:
    """Tell whether the water is over the limits of CIBSE's Guide B."""
    return state["velocity_m_per_s"] > (1.5 if state["inner_diameter_mm"] > 50 else 1)
