"""The way to the charts, which loads matplotlib when the first one is drawn."""

from circulator.engineering import ControlQuestion, DutyPointQuestion, SelectionQuestion
from circulator.engineering.advice import Advice
from circulator.engineering.networks.on_network import PumpOnNetwork
from circulator.first_use import IMPORTING

QuestionWithChart = DutyPointQuestion | SelectionQuestion | ControlQuestion | PumpOnNetwork


def draw_chart(question: QuestionWithChart, answer: Advice) -> bytes:
    """Draw the SVG of a question and of the answer that the engineering library gave to it."""
    with IMPORTING:
        from circulator.reports.canvas import render
        from circulator.reports.pump_charts import CHARTS
    return render(CHARTS[type(question)], question, answer)
