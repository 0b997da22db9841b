"""The stages of the heating circulator, as a Python program calls them."""

from typing import Literal, cast, get_args

from circulator.core import InvalidInputError, first_release
from circulator.regulation.building import Building
from circulator.regulation.heating_circulator import Consumption
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Answer
from circulator.regulation.term_list import STAGES

Quantity = Literal["lem", "delta_pemnom", "qv", "pcircem", "consumption"]


class Result(Consumption, Answer):
    """The quantity asked for and every value on the way to it, under the API's names. Later ones are absent."""


def calculate(quantity: Quantity, building: Building, rule_set: RuleSet, *, explain: bool = False) -> Result:
    """Compute "lem", "delta_pemnom", "qv", "pcircem" or "consumption", or raise InvalidInputError."""
    quantities = get_args(Quantity)
    if quantity not in quantities:
        raise ValueError(f"quantity must be one of {', '.join(quantities)}")
    term = STAGES[quantities.index(quantity)]
    loaded = first_release.read_object(term.schema, building)
    if not loaded.faults:
        # The library was released with the conflicts listed before the missing fields.
        for conflict in term.checks.conflicts:
            loaded.faults.extend(conflict(Building(**loaded.values), rule_set))
    try:
        return cast("Result", term.answer(loaded, rule_set, explain))
    except InvalidInputError as error:
        raise InvalidInputError(first_release.faults_of_a_building(error.faults)) from None
