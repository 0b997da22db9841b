"""Charts, as a plain Python library. Only the names in `__all__` are public."""

from circulator.reports.drawing import draw_chart

__all__ = ["draw_chart"]
