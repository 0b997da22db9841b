"""Checks the circulator consumption of an ADEME DPE file. Only the names in `__all__` are public."""

from circulator.dpe.check import DpeCheck, check_dpe
from circulator.dpe.document import UnreadableFileError

__all__ = ["DpeCheck", "UnreadableFileError", "check_dpe"]
