"""Each end of a network as a bar: its real flow, beside its design flow."""

from circulator.core import say
from circulator.engineering.networks.on_network import PumpOnNetwork, RealFlows, RealSection
from circulator.reports.canvas import COLOURS, Canvas, figure_of

_MOST_ENDS = 12
_LONGEST_NAME = 32
_ENOUGH = COLOURS[2]
_STARVED = COLOURS[1]
_DESIGN = "#BBBBBB"


def draw_ends(canvas: Canvas, question: PumpOnNetwork, answer: RealFlows) -> None:
    bars = canvas.bars
    assert bars
    feeding = {section.after for section in question.sections}
    ends = [section for section in answer["sections"] if section["name"] not in feeding]
    shown = _extremes(ends)
    starved = set(answer["starved"])
    for row, end in enumerate(shown):
        name = end["name"]
        flow = 1000 * end["flow_m3_per_h"]
        bars.barh(row, flow, height=0.25, color=_STARVED if name in starved else _ENOUGH)
        value = figure_of(flow)
        if "share_of_design" in end:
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
    for colour, label, is_drawn in (
        (_ENOUGH, say("Real flow"), any(end["name"] not in starved for end in shown)),
        (_STARVED, say("Real flow, starved"), bool(starved)),
        (_DESIGN, say("Design flow"), any("share_of_design" in end for end in shown)),
    ):
        if is_drawn:
            canvas.line([], [], label, color=colour, linewidth=6)


def _extremes(ends: list[RealSection]) -> list[RealSection]:
    """Return all the ends if there is room, and else the worst served and the best, in the order of the request."""
    if len(ends) <= _MOST_ENDS:
        return ends
    compared = [end for end in ends if "share_of_design" in end] or ends
    ranked = sorted(compared, key=lambda end: end.get("share_of_design", end["flow_m3_per_h"]))
    kept = {end["name"] for end in (*ranked[: _MOST_ENDS - 3], *ranked[-3:])}
    return [end for end in ends if end["name"] in kept]
