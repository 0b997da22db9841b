"""3CL-DPE 2021 §15.2 as a plain Python library. Only the names in `__all__` are public."""

from circulator.regulation.building import Building
from circulator.regulation.calculation import Result, calculate
from circulator.regulation.catalogue import Catalogue, UnknownRuleSetError, load_catalogue
from circulator.regulation.faults import Fault, InvalidInputError
from circulator.regulation.rule_set import RuleSet
from circulator.regulation.rule_set_file import RuleSetFileError

__all__ = [
    "Building",
    "Catalogue",
    "Fault",
    "InvalidInputError",
    "Result",
    "RuleSet",
    "RuleSetFileError",
    "UnknownRuleSetError",
    "calculate",
    "load_catalogue",
]
