"""Autotests for a partner's own engine, as a plain Python library. Only the names in `__all__` are public."""

from circulator.autotests.cases.file import write_autotests
from circulator.autotests.cases.listing import Autotest, list_autotests

__all__ = ["Autotest", "list_autotests", "write_autotests"]
