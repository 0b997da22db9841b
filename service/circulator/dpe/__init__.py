"""Checks the circulator consumption of an ADEME DPE file. Only the names in `__all__` are public."""

from circulator.core.faults import UnreadableFileError
from circulator.dpe.check import DpeCheck, check_dpe

__all__ = ["DpeCheck", "UnreadableFileError", "check_dpe"]
