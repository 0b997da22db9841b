"""Autotests for a partner's own engine, as a plain Python library. Only the names in `__all__` are public."""

from circulator.autotests.cases.file import write_autotests
from circulator.autotests.cases.listing import Autotest, list_autotests
from circulator.autotests.comparison.findings import Finding
from circulator.autotests.comparison.run import ComparisonReport, compare_results

__all__ = ["Autotest", "ComparisonReport", "Finding", "compare_results", "list_autotests", "write_autotests"]
