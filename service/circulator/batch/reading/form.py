"""What the table of each calculation may hold."""

from collections.abc import Callable, Collection, Iterator
from functools import cache

from circulator.batch.printed_columns import COPY_TITLES
from circulator.batch.reading.vocabulary import is_plainly_own, result_title, words_for
from circulator.batch.row_terms import IN_WORDS, RowKeys, batch_terms, row_schema, term_for_row, value_names
from circulator.core import Fault, field_specs, say
from circulator.core.languages import LANGUAGES, speaking
from circulator.dpe.document import FLAT_ROWS
from circulator.files.advice import advised
from circulator.regulation.place_checks import usual_fields_lacking
from circulator.regulation.term import Term
from circulator.tables.columns.former_results import title_key
from circulator.tables.columns.titles import Titles
from circulator.tables.form import Form

_DPE_NUMBER = ("numero_dpe", "n_dpe", "ndpe")


@cache
def table_form(term: Term, more_fields: Callable[[Term], type] | None = None) -> Form:
    results = ("row", "rule_set", *value_names(term), "warnings", "errors")

    def lacks(names: frozenset[str]) -> list[str]:
        needs = term_for_row(term, names).unmet_needs(names)
        fields = [need for need in needs if isinstance(need, str)]
        lacks_a_place = len(fields) < len(needs)
        return fields + usual_fields_lacking(names) if lacks_a_place else fields

    specs = row_schema(term, more_fields).specs
    words = {name: words_for(name, term.takes) for name in specs}
    fields = {name: spec for name, spec in specs.items() if name not in field_specs(RowKeys)}
    return Form(
        titles=Titles(fields, words, is_plainly_own, results),
        lacks=lacks,
        results=results,
        results_in_words=_by_title(results),
        copies=list(_copy_titles()),
        dated="rule_set",
        restated="department",
        foreign=lambda names: _open_data(names) or _other_calculation(term, names),
    )


def _by_title(results: Collection[str]) -> dict[str, str]:
    names: dict[str, str] = {}
    for language in LANGUAGES:
        with speaking(language):
            names |= {title_key(result_title(name)): name for name in results}
    return names


def _copy_titles() -> Iterator[list[str]]:
    for language in LANGUAGES:
        with speaking(language):
            titles = [say(title) for title in COPY_TITLES.values()]
        yield titles


def _open_data(names: Collection[str]) -> Fault | None:
    """Name a table that cannot be computed because it is an export of ADEME's open data."""
    is_ademes = any(name.startswith("etiquette_") or name.endswith(("_n1", "_ban", "_logement")) for name in names)
    has_its_number = any(name in _DPE_NUMBER for name in names)
    return Fault("", "open_data_rows", say(FLAT_ROWS)) if is_ademes and has_its_number else None


def _other_calculation(term: Term, names: Collection[str]) -> Fault | None:
    """Name a table that has all that another calculation needs, and more of its fields than of this one's."""
    for route, other in batch_terms().items():
        fields = _fields_named(other, names)
        if len(fields) > len(_fields_named(term, names)) and table_form(other).is_met_by(fields):
            detail = say("These are the columns of another calculation: {}.", say(IN_WORDS[route]))
            return Fault("?calculation", "conflict", advised(detail, "calculation", calculation=route))
    return None


def _fields_named(term: Term, names: Collection[str]) -> set[str]:
    return {meaning.field for name in names if (meaning := table_form(term).titles.guess(name))}
