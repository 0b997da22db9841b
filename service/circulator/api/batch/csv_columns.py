"""What the header of a CSV says: which columns are fields, and which are the caller's own."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from circulator.api.batch.rows import ROW_SCHEMA
from circulator.api.fields import Number, fold, quoted
from circulator.api.schema import pointer_to
from circulator.regulation import Fault, InvalidInputError
from circulator.regulation.faults import Notice

RESULT_VALUES = (
    "pcircem_w",
    "caux_dist_ch_kwh",
    "primary_energy_kwh",
    "co2_kg",
    "minimum_applied",
    "fcot",
    "lem_m",
    "delta_pem_kpa",
    "delta_pemnom_kpa",
    "tbase_c",
    "pnc_kw",
    "delta_theta_dim_k",
    "qvemnom_m3_per_h",
    "nref_h",
)
RESULT_COLUMNS = ("row", "rule_set", *RESULT_VALUES, "warnings", "errors")
NUMBER_FIELDS = frozenset(name for name, field in ROW_SCHEMA.fields.items() if isinstance(field, Number))

# Marks a column of the request that has the name of a result.
_PREFIX = "input_"
_FIELDS = {name: name for name in ROW_SCHEMA.fields}
_FIELDS |= {_PREFIX + name: name for name in _FIELDS if name in RESULT_COLUMNS}
_BRACKETS_AND_SLASH = str.maketrans({"(": " ", ")": " ", "[": " ", "]": " ", "/": " per ", "°": "", "\ufeff": ""})


@dataclass(frozen=True)
class Columns:
    width: int
    # The position of each field, `id` aside: that column comes back like the caller's own.
    fields: dict[str, int]
    # Where an answer that is sent again has its former results.
    former_results: slice | None
    answer_header: list[str]
    warnings: list[Notice]


@lru_cache(maxsize=1024)
def _plain(start_of_title: str) -> str:
    return fold(start_of_title.translate(_BRACKETS_AND_SLASH)).strip("_\"'")


def _name(title: str) -> str:
    return _plain(title.strip()[:60])


def field_of(title: str) -> str | None:
    return _FIELDS.get(_name(title))


def _lookalikes(name: str) -> list[str]:
    fields = [field for field in ROW_SCHEMA.fields if field != "id"]
    shortened_or_shuffled = [each for each in fields if each.startswith(f"{name}_") or sorted(each) == sorted(name)]
    return shortened_or_shuffled or get_close_matches(name, fields, n=1, cutoff=0.82)


def read_columns(header: Sequence[str]) -> Columns:
    """Raises InvalidInputError for a field that has two columns, or whose only column is misspelt."""
    names = [_name(title) for title in header]
    former = _former_results(names)
    kept = [index for index in range(len(header)) if not former or not former.start <= index < former.stop]
    fields: dict[str, int] = {}
    faults, warnings = [], []
    for index in kept:
        field = _FIELDS.get(names[index], "id")
        if field != "id" and fields.setdefault(field, index) != index:
            faults.append(Fault(f"/{field}", "duplicate_key", f"{field} has more than one column. Keep one."))
    for name, index in {names[index]: index for index in kept}.items():
        if name in _FIELDS or name in RESULT_COLUMNS or not (meant := _lookalikes(name)):
            continue
        doubt = f"The column {quoted(header[index])} looks like {' or '.join(meant)}"
        if any(field in fields for field in meant):
            warnings.append(Notice(code="unread_column", detail=f"{doubt}, and is not read."))
        else:
            detail = f"{doubt}. Give it that name, or, if it is a column of your own, a name that is further from it."
            faults.append(Fault(pointer_to(header[index]), "unknown_field", detail))
    if faults:
        raise InvalidInputError(faults)
    titles = [_PREFIX + names[index] if names[index] in RESULT_COLUMNS else header[index] for index in kept]
    return Columns(len(header), fields, former, [*titles, *RESULT_COLUMNS], warnings[:5])


def _former_results(names: list[str]) -> slice | None:
    places = (slice(index, index + len(RESULT_COLUMNS)) for index, name in enumerate(names) if name == "row")
    return next((place for place in places if tuple(names[place]) == RESULT_COLUMNS), None)
