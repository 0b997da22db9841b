"""3CL-DPE 2021 §15.2 as a plain Python library. Only the names in `__all__` are public."""

from circulator.core.faults import Fault, InvalidInputError
from circulator.regulation.building import Building
from circulator.regulation.library import Result, calculate
from circulator.regulation.rule_sets.catalogue import Catalogue, UnknownRuleSetError, load_catalogue
from circulator.regulation.rule_sets.file import RuleSetFileError
from circulator.regulation.rule_sets.rule_set import RuleSet

__all__ = ["Building", "Fault", "InvalidInputError", "Result", "calculate"]
__all__ += ["Catalogue", "RuleSet", "RuleSetFileError", "UnknownRuleSetError", "load_catalogue"]
