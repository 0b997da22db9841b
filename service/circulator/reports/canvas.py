"""The frame that the charts share: head and power against flow, a legend, the warnings, and the SVG itself."""

import textwrap
import threading
import warnings
from collections.abc import Callable, Sequence
from io import BytesIO
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter

from circulator.core import figure, headed, say
from circulator.engineering import System
from circulator.engineering.advice import Advice
from circulator.engineering.pumps.curve import Curve, evenly_spaced
from circulator.engineering.pumps.electronic import ControlledCurve

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#8C6D31", "#6A3D9A")

_STYLE: Any = {
    # Text stays text, and a dollar sign in a pump's name starts no formula.
    "svg.fonttype": "none",
    "text.parse_math": False,
    "svg.hashsalt": "circulator",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
}
# matplotlib's style and font cache belong to the whole process.
_DRAWING = threading.Lock()
_WIDTH_IN = 8.5
_LINE_IN = 0.19
_PLOT_IN = 3.6
_POWERS_IN = 1.5
_MOST_WARNINGS = 5


class Sample(NamedTuple):
    flow: float
    value: float
    is_known: bool


def figure_of(value: float) -> str:
    """Write a number with three significant digits, and without an exponent for large values."""
    return f"{value:,.0f}".replace(",", "\u202f") if abs(value) >= 100 else figure(f"{value:.3g}")


def drawn_width(curve: Curve) -> float:
    """Return the flow up to which a curve is drawn. That of a lone point goes well past it."""
    last_flow = curve.points[-1].flow_m3_per_h
    return last_flow if len(curve.points) > 1 else 1.8 * last_flow


class _Ticks(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return figure(super().__call__(x, pos))


class Canvas:
    def __init__(
        self, title: str, widest_flow: float, highest_head: float, *, with_power: bool, with_bars: bool = False
    ) -> None:
        self.figure = Figure()
        self.axes: Axes = self.figure.add_axes((0, 0, 1, 1))
        self.powers: Axes | None = self.figure.add_axes((0, 0, 1, 1), sharex=self.axes) if with_power else None
        self.bars: Axes | None = self.figure.add_axes((0, 0, 1, 1)) if with_bars else None
        self.title = title
        self.flow_limit = 1.08 * widest_flow
        self.axes.set(xlim=(0, self.flow_limit), ylim=(0, 1.12 * highest_head), ylabel=say("Head (m)"))
        self.axes.set_title(title, loc="left", fontsize=11, fontweight="bold")
        (self.powers or self.axes).set_xlabel(say("Flow (m³/h)"))
        self.axes.grid(color="#E4E4E4", linewidth=0.6)
        if self.powers:
            self.axes.tick_params(labelbottom=False)
            self.powers.set_ylabel(say("Power (W)"))
            self.powers.grid(color="#E4E4E4", linewidth=0.6)
        for axes in self.figure.axes:
            axes.xaxis.set_major_formatter(_Ticks())
            axes.yaxis.set_major_formatter(_Ticks())
        self._legend: list[tuple[Artist, str]] = []
        self._has_extrapolation = False

    def line(self, flows: Sequence[float], heads: Sequence[float], label: str = "", **style: Any) -> None:
        (line,) = self.axes.plot(flows, heads, **style)
        if label:
            self._legend.append((line, label))

    def power_line(self, flows: Sequence[float], powers: Sequence[float], **style: Any) -> None:
        if self.powers:
            self.powers.plot(flows, powers, **style)

    def partly_known(self, axes: Axes, points: Sequence[Sample], label: str = "", **style: Any) -> None:
        """Draw a line, which is dotted between two points of which either is an estimate."""
        for is_known, gaps in groupby(pairwise(points), lambda gap: gap[0].is_known and gap[1].is_known):
            first, *others = gaps
            flows, values, _ = zip(*first, *(end for _, end in others), strict=True)
            axes.plot(flows, values, **(style if is_known else style | {"linestyle": ":", "linewidth": 1.2}))
            self._has_extrapolation |= not is_known
        self.line([], [], label, **style)

    def pump(self, curve: Curve, label: str, colour: str, up_to: float = 0) -> None:
        """Draw a curve, solid through the catalogue's points, and dotted beyond them to a little past `up_to`."""
        flows = [point.flow_m3_per_h for point in curve.points]
        heads = [point.head_m for point in curve.points]
        beyond = 1.1 * max(drawn_width(curve), up_to)
        drawn = sorted(
            {
                *evenly_spaced(0, flows[0], 12),
                *flows,
                *evenly_spaced(flows[0], flows[-1]),
                *evenly_spaced(flows[-1], beyond, 20),
            }
        )
        self._curve(curve, drawn, label, color=colour, linewidth=1.8)
        self.line(flows, heads, color=colour, linestyle="", marker="o", markersize=3)

    def set_point(self, curve: ControlledCurve, label: str, colour: str) -> None:
        """Draw the line of a set point, as far as the top curve."""
        highest = min(curve.control.set_point_m, curve.top.peak_head_m)
        flows = evenly_spaced(0, min(curve.top.flow(highest), self.flow_limit))
        self._curve(curve, flows, label, color=colour, linewidth=1.5, linestyle="-.")

    def _curve(self, curve: Curve, flows: Sequence[float], label: str, **style: Any) -> None:
        self.partly_known(self.axes, [Sample(q, curve.head(q), curve.covers_head(q)) for q in flows], label, **style)
        if self.powers and curve.has_power:
            points = [Sample(q, curve.power(q), curve.covers(q)) for q in flows if curve.head(q) >= 0]
            self.partly_known(self.powers, points, **style)

    def system(self, system: System, label: str = "", linestyle: str = "-") -> None:
        flows = evenly_spaced(0, self.flow_limit)
        heads = [system.head_at(flow) for flow in flows]
        self.line(flows, heads, label or say("System"), color="#444444", linestyle=linestyle, linewidth=1.3)

    def make_room_for(self, flow: float, head: float) -> None:
        lowest, highest = self.axes.get_ylim()
        self.axes.set_ylim(min(lowest, head - 0.05 * highest) if head < 0 else lowest, max(highest, 1.12 * head))
        self.axes.set_xlim(0, max(self.axes.get_xlim()[1], 1.08 * flow))

    def point(
        self, flow: float, head: float, name: str, colour: str, marker: str = "o", power: float | None = None
    ) -> None:
        figures = [f"{figure_of(flow)} m³/h", f"{figure_of(head)} m"]
        if power:
            figures.append(f"{figure_of(power)} W")
        label = headed(name, say(", ").join(figures))
        style = {"marker": marker, "markersize": 8, "markeredgecolor": "white", "zorder": 5, "clip_on": False}
        self.make_room_for(flow, head)
        self.line([flow], [head], label, color=colour, linestyle="", **style)
        if power:
            self.power_line([flow], [power], color=colour, linestyle="", **style)

    def svg(self, answer: Advice) -> bytes:
        """Lay the chart out and write it. matplotlib's own layout would measure every text several times."""
        if self._has_extrapolation:
            self.line([], [], say("Beyond the catalogue's points (estimate)"), color="#888888", linestyle=":")
        labels = [textwrap.fill(label, 58) for _, label in self._legend]
        heights = [label.count("\n") + 1 for label in labels]
        half = (len(labels) + 1) // 2
        legend_in = _LINE_IN * max(sum(heights[:half]), sum(heights[half:])) + 0.15
        notes = _notes(answer)
        notes_in = 0.15 * len(notes) + 0.2
        bottom = notes_in + legend_in + 0.55
        powers_in = _POWERS_IN + 0.2 if self.powers else 0
        width = 0.55 if self.bars else 0.88
        height = bottom + powers_in + _PLOT_IN + 0.45
        self.figure.set_size_inches(_WIDTH_IN, height)
        self.axes.set_position((0.09, (bottom + powers_in) / height, width, _PLOT_IN / height))
        if self.powers:
            self.powers.set_position((0.09, bottom / height, width, _POWERS_IN / height))
            self.powers.set_ylim(0, 1.12 * self.powers.dataLim.ymax)
        if self.bars:
            self.bars.set_position((0.69, bottom / height, 0.28, (powers_in + _PLOT_IN) / height))
        corner = (0.07, (notes_in + legend_in) / height)
        handles = [handle for handle, _ in self._legend]
        # matplotlib hides a label that starts with an underscore, so the texts are set afterwards.
        legend = self.figure.legend(
            handles, ["-"] * len(labels), loc="upper left", bbox_to_anchor=corner, ncols=2, frameon=False
        )
        for text, label in zip(legend.get_texts(), labels, strict=True):
            text.set_text(label)
        self.figure.text(0.08, 0.1 / height, "\n".join(notes), fontsize=7.5, color="#555555", va="bottom")
        output = BytesIO()
        FigureCanvasSVG(self.figure).print_svg(output, metadata={"Title": self.title, "Date": None, "Creator": None})  # type: ignore[no-untyped-call]
        return output.getvalue()


def _notes(answer: Advice) -> list[str]:
    details = [warning["detail"] for warning in answer["warnings"]]
    notes = [say("Warning: {}", detail) for detail in details[:_MOST_WARNINGS]]
    if len(details) > _MOST_WARNINGS:
        notes.append(say("The JSON answer has {} more warnings.", len(details) - _MOST_WARNINGS))
    guides = ", ".join(guide.partition(":")[0].strip() for guide in answer["guides"])
    notes.append(say("Good practice, not regulation. Guides: {}.", guides))
    return [line for note in notes for line in textwrap.wrap(note, 130)]


def render(draw: Callable[[Any, Any], Canvas], question: Any, answer: Advice) -> bytes:
    with _DRAWING, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        # The reader's fonts draw the text, so a letter that matplotlib's font lacks is no fault.
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support", UserWarning)
        return draw(question, answer).svg(answer)
