"""What the header of a CSV says: which columns are fields, and which are the caller's own."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from circulator.batch.rows import Rows
from circulator.core import Fault, InvalidInputError, Notice, either, fold, quoted, say
from circulator.core.faults import pointer_to
from circulator.schemas.fields import Number

# Marks a column of the request that has the name of a result.
_PREFIX = "input_"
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


class Titles:
    """The titles that the columns of one calculation may have."""

    def __init__(self, rows: Rows) -> None:
        fields = rows.schema.fields
        self.names: tuple[str, ...] = rows.schema.model._fields
        self.number_fields = {name for name, field in fields.items() if isinstance(field, Number)}
        self._results = ("row", "rule_set", *rows.value_names, "warnings", "errors")
        self._fields = {name: name for name in fields} | {
            _PREFIX + name: name for name in fields if name in self._results
        }

    def field_of(self, title: str) -> str | None:
        return self._fields.get(_name(title))

    def read(self, header: Sequence[str]) -> Columns:
        """Raises InvalidInputError for a field that has two columns, or whose only column is misspelt."""
        names, results = [_name(title) for title in header], self._results
        places = (slice(index, index + len(results)) for index, name in enumerate(names) if name == "row")
        former = next((place for place in places if tuple(names[place]) == results), None)
        kept = [index for index in range(len(header)) if not former or not former.start <= index < former.stop]
        fields: dict[str, int] = {}
        faults, warnings = [], []
        for index in kept:
            field = self._fields.get(names[index], "id")
            if field != "id" and fields.setdefault(field, index) != index:
                faults.append(Fault(f"/{field}", "duplicate_key", say("{} has more than one column. Keep one.", field)))
        for name, index in {names[index]: index for index in kept}.items():
            if name in self._fields or name in results or not (meant := self._lookalikes(name)):
                continue
            doubt = say("The column {} looks like {}", quoted(header[index]), either(meant))
            if any(field in fields for field in meant):
                warnings.append(Notice(code="unread_column", detail=say("{}, and is not read.", doubt)))
            else:
                detail = say(
                    "{}. Give it that name, or, if it is a column of your own, a name that is further from it.", doubt
                )
                faults.append(Fault(pointer_to(header[index]), "unknown_field", detail))
        if faults:
            raise InvalidInputError(faults)
        titles = [_PREFIX + names[index] if names[index] in results else header[index] for index in kept]
        return Columns(len(header), fields, former, [*titles, *results], warnings[:5])

    def _lookalikes(self, name: str) -> list[str]:
        fields = [*self.names, "rule_set"]
        shortened_or_shuffled = [each for each in fields if each.startswith(f"{name}_") or sorted(each) == sorted(name)]
        return shortened_or_shuffled or get_close_matches(name, fields, n=1, cutoff=0.82)
