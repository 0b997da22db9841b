"""The calculations that a batch runs, and the values that a row gets of each."""

from collections.abc import Callable
from functools import cache
from typing import Annotated, get_origin, get_type_hints

from circulator.core import Bounds, Input, Templates, field_specs
from circulator.core.schema import InputSchema, schema_of
from circulator.regulation.climate import PLACE_FIELDS
from circulator.regulation.term import Term
from circulator.regulation.term_list import CONSUMPTION, POWER, STAGES, TERMS, YEARLY

IN_WORDS: Templates = {
    "consumption": "the heating circulator",
    "hot-water-loop": "the hot-water distribution",
    "generator-auxiliaries": "the generators' auxiliaries",
    "ventilation": "the fans",
}
# What people look for comes first.
_OF_A_BUILDING = ("pcircem_w", "caux_dist_ch_kwh", "primary_energy_kwh", "co2_kg", "minimum_applied")


class RowKeys(Input):
    """The keys that a row may have beside the fields of its calculation."""

    id: Annotated[str | None, "Comes back with the row. A number is taken too."] = None
    rule_set: Annotated[str | None, Bounds(1, 64), "An id, a date or `current`, in place of the path's."] = None


def batch_terms() -> dict[str, Term]:
    """Return the terms that have a batch, by route. A row of consumption has the values of all the earlier stages."""
    earlier_stages = [stage for stage in STAGES if stage is not CONSUMPTION]
    return {term.route: term for term in TERMS if term.is_flat and term not in earlier_stages}


def term_named(calculation: str) -> Term:
    if calculation not in (terms := batch_terms()):
        raise ValueError(f"calculation must be one of {', '.join(terms)}")
    return terms[calculation]


def term_for_row(term: Term, names: frozenset[str]) -> Term:
    """Choose the term for a row that gives these fields. A building without a place still gets its power."""
    if term is not CONSUMPTION:
        return term
    return POWER if names.isdisjoint(PLACE_FIELDS) else YEARLY


def row_schema(term: Term, more_fields: Callable[[Term], type] | None = None) -> InputSchema:
    """Make the schema of a row.

    `more_fields` gives, for any term, a model of the fields that its rows may have beside their inputs.
    """

    def models(of_term: Term) -> list[type]:
        return [of_term.takes, more_fields(of_term)] if more_fields else [of_term.takes]

    # The contract has one row for all the calculations, so a generated client sends the fields of each.
    every_model = [model for other in batch_terms().values() for model in models(other)]
    unset_keys = frozenset(name for model in every_model for name in field_specs(model))
    return schema_of(*models(term), RowKeys, unset_keys=unset_keys)


@cache
def value_names(term: Term) -> tuple[str, ...]:
    """Return the names of a row's values, in the order of a table's columns. A row goes without the months."""
    names = [name for name, hint in get_type_hints(term.gives).items() if get_origin(hint) is not list]
    return tuple(dict.fromkeys((*_OF_A_BUILDING, *names) if term is CONSUMPTION else names))
