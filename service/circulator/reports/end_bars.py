"""Each end of a network as a bar: its real flow, beside its design flow."""

from circulator.core import phrase, say
from circulator.engineering.networks.on_network import STARVED_UNDER, PumpOnNetwork, RealFlows, RealSection
from circulator.reports.canvas import COLOURS, Canvas, figure_of

_MOST_ENDS = 12
_LONGEST_NAME = 32
# Over this share of its design flow, an end takes water that the others lack, or that the pump moves for nothing.
_OVERFED_OVER = 1.25
_ENOUGH = COLOURS[2]
_STARVED = COLOURS[1]
_OVERFED = COLOURS[3]
_BYPASS = COLOURS[5]
_DESIGN = "#BBBBBB"
_LEGEND = {
    _ENOUGH: phrase("Real flow"),
    _STARVED: phrase("Real flow, starved"),
    _OVERFED: phrase("Real flow, over 125 %"),
    _BYPASS: phrase("Bypass"),
    _DESIGN: phrase("Design flow"),
}


def draw_ends(canvas: Canvas, question: PumpOnNetwork, answer: RealFlows) -> None:
    bars = canvas.bars
    assert bars
    ends = question.tree.ends
    shown = _extremes(question, answer["sections"])
    drawn = set()
    for row, index in enumerate(shown):
        end = answer["sections"][index]
        name = end["name"]
        flow = 1000 * end["flow_m3_per_h"]
        value = figure_of(flow) if flow else say("shut")
        if flow:
            colour = _BYPASS if index in question.idle else _colour_of(end)
            bars.barh(row, flow, height=0.25, color=colour)
            drawn.add(colour)
        if flow and "share_of_design" in end:
            drawn.add(_DESIGN)
            bars.barh(row + 0.25, 1000 * end["design_flow_m3_per_h"], height=0.2, color=_DESIGN)
            value = say("{} ({:.0f} %)", value, 100 * end["share_of_design"])
        label = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
        bars.annotate(label, (0, row - 0.18), xytext=(3, 0), textcoords="offset points", fontsize=7.5)
        bars.annotate(value, (flow, row), xytext=(3, 0), textcoords="offset points", va="center", fontsize=7.5)
    bars.set(yticks=[], ylim=(max(len(shown), 5) - 0.5, -0.7), xlim=(0, 1.45 * bars.dataLim.xmax))
    bars.set_xlabel(say("Flow at each end (l/h)"))
    bars.locator_params(axis="x", nbins=4)
    if len(shown) < len(ends):
        bars.set_title(say("The {} extremes of {} ends", len(shown), len(ends)), loc="left", fontsize=8)
    for colour, label in _LEGEND.items():
        if colour in drawn:
            canvas.line([], [], say(label), color=colour, linewidth=6)


def _colour_of(end: RealSection) -> str:
    share = end.get("share_of_design", 1.0)
    if share < STARVED_UNDER:
        return _STARVED
    return _OVERFED if share > _OVERFED_OVER else _ENOUGH


def _extremes(question: PumpOnNetwork, sections: list[RealSection]) -> list[int]:
    """Return all the ends if there is room, and else the worst served and the best, in the order of the request."""
    ends = question.tree.ends
    if len(ends) <= _MOST_ENDS:
        return ends
    running = [end for end in ends if sections[end]["flow_m3_per_h"]]
    if len(running) <= _MOST_ENDS:
        return running
    compared = [end for end in running if "share_of_design" in sections[end]] or running
    ranked = sorted(compared, key=lambda end: sections[end].get("share_of_design", sections[end]["flow_m3_per_h"]))
    return sorted({*ranked[: _MOST_ENDS - 3], *ranked[-3:]})
