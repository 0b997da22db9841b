"""The columns that the autotests add to a calculation's inputs, and that a comparison reads."""

from dataclasses import field, make_dataclass, replace
from difflib import get_close_matches
from functools import cache
from typing import Annotated, get_type_hints

from circulator.autotests.cases.ademe import AdemeIds
from circulator.autotests.symbols import number_keys
from circulator.batch.reading.form import table_form
from circulator.core import Bounds, InvalidInputError, Notation, quoted, refuse, say
from circulator.regulation.term import Term
from circulator.tables.columns.meanings import Columns, misspelt_column
from circulator.tables.columns.titles import plain
from circulator.tables.form import Form

EXPECTED = "expected_"
DECLARED = "declared_"
KNOWN_DIFFERENCE = "known_difference"
ADEME = "ademe_"
ADEME_NAMES = [ADEME + key for key in get_type_hints(AdemeIds)]
# A wrong engine may give anything, and that is a difference, not an unreadable row.
_ANY_NUMBER = Bounds(-1e15, 1e15)


def _refuse_nan(text: str) -> None:
    """Refuse NaN. Any other column takes it for an empty cell, but from an engine it is a failure."""
    if text in ("NaN", "nan"):
        refuse("not_finite", say("{} is not a number.", quoted(text)))


def expected_names(term: Term) -> list[str]:
    return [EXPECTED + key for key in number_keys(term)]


def declared_names(term: Term) -> list[str]:
    return [DECLARED + key for key in number_keys(term)]


@cache
def passed_over(term: Term) -> frozenset[str]:
    """Return the names of what a case of the autotests has beside its id and its inputs."""
    return frozenset({"covers", "basis", "expected", *expected_names(term), "ademe", *ADEME_NAMES})


@cache
def declared_fields(term: Term) -> type:
    """Make a model of what a row may declare, so that it is read as any other field of a batch."""
    why = Annotated[str | None, "Your own words for why this row differs, or declares nothing. It then fails nothing."]
    values = [
        (
            DECLARED + key,
            Annotated[float | None, _ANY_NUMBER, Notation(_refuse_nan), f"The {key} that your engine gives."],
            field(default=None),
        )
        for key in number_keys(term)
    ]
    return make_dataclass("DeclaredValues", [*values, (KNOWN_DIFFERENCE, why, field(default=None))])


def comparison_form(term: Term) -> Form:
    return replace(table_form(term, declared_fields), passed_over=passed_over(term))


def refuse_misspelt(columns: Columns, term: Term) -> None:
    """Refuse a misspelt column of declared values, which would otherwise go unchecked under the verdict `agrees`."""
    faults = []
    for column in columns.unsettled:
        title = column.label
        name = plain(title)
        first_word = name.partition("_")[0]
        if get_close_matches(first_word, ["declared"], cutoff=0.8) or "declared" in name:
            nearest = get_close_matches(name, declared_names(term), n=1, cutoff=0)
            faults.append(misspelt_column(title, nearest))
    if faults:
        raise InvalidInputError(faults)
