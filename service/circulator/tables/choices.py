"""What the caller says of a table. It has the last word over all that is guessed."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from circulator.core import Fault, InvalidInputError, fold, quoted, refuse, say
from circulator.core.hints import unknown_name
from circulator.tables import limits
from circulator.tables.columns.headings import Heading
from circulator.tables.values.numbers import Role, roles_for

# Each field comes with a title or a value, in a mapping or in texts of the form FIELD:TEXT.
ByField = Mapping[str, object] | Iterable[str]
DECIMAL_MARKS = {"comma": ",", "point": "."}
_MOST_TITLES_LISTED = 30


class Pair(NamedTuple):
    field: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Choices:
    # Comma or point.
    decimal: str | None = None
    sheet: str | None = None
    read: tuple[Pair, ...] = ()
    ignore: tuple[str, ...] = ()
    values: tuple[Pair, ...] = ()
    # The table is only to be shown, so no fault of its titles refuses it.
    is_preview: bool = False

    @property
    def decimal_mark(self) -> str | None:
        return self.decimal and DECIMAL_MARKS[self.decimal]

    @property
    def roles(self) -> dict[str, Role]:
        """The roles of the comma and the point, if the caller has said them."""
        return roles_for(self.decimal_mark) if self.decimal_mark else {}

    @cached_property
    def _named_titles(self) -> frozenset[str]:
        return frozenset(map(_key, (*(title for _, title in self.read), *self.ignore)))

    def count_named(self, titles: Iterable[str]) -> int:
        """Count the titles that the caller names among these."""
        return len(self._named_titles.intersection(map(_key, titles))) if self._named_titles else 0

    def fields_in(self, header: Sequence[Heading]) -> dict[int, str]:
        """Return the field of each column that the caller has named, as far as a header has those columns."""
        if not self.read:
            return {}
        places = _Places(header)
        return {index: field for field, _, indexes in places.of_each(self.read) for index in indexes}

    def columns_in(self, header: Sequence[Heading], fields: Sequence[str]) -> tuple[dict[int, str], set[int]]:
        """Return the field of each column to read, and the columns to leave alone.

        A title that the header lacks raises InvalidInputError, and so does a column that is named in two ways.
        """
        check_fields("read", self.read, fields)
        places = _Places(header)
        faults = [*places.missing("read", (title for _, title in self.read)), *places.missing("ignore", self.ignore)]
        to_ignore = (Pair("", title) for title in self.ignore)
        ignored = {index for _, _, indexes in places.of_each(to_ignore) for index in indexes}
        named: dict[int, str] = {}
        for field, title, indexes in places.of_each(self.read):
            if any(index in ignored or named.setdefault(index, field) != field for index in indexes):
                faults.append(
                    Fault("?read", "conflict", say("The column {} is named twice, in two ways.", quoted(title)))
                )
        if faults:
            raise InvalidInputError(faults)
        return named, ignored


class _Places:
    """The columns of a header, by the ways in which a caller may name them."""

    def __init__(self, headings: Sequence[Heading]) -> None:
        self._header = [heading.title for heading in headings]
        self._by_title = defaultdict[str, list[int]](list)
        self._by_key = defaultdict[str, list[int]](list)
        self._by_cell = defaultdict[str, list[int]](list)
        for index, heading in enumerate(headings):
            self._by_title[heading.title.strip()].append(index)
            self._by_key[_key(heading.title)].append(index)
            self._by_cell[_key(heading.cell)].append(index)

    def of(self, title: str) -> list[int]:
        """Find the columns by their very title, or else by a number such as #9, or else by the title in any case.

        In a header of several lines, the cell in the line of titles will do too.
        """
        if found := self._by_title.get(title.strip()):
            return found
        digits = title.removeprefix("#")
        if digits != title and digits.isascii() and digits.isdecimal() and len(digits) < 7:
            return [int(digits) - 1] if 0 < int(digits) <= len(self._header) else []
        return self._by_key.get(_key(title)) or self._by_cell.get(_key(title), [])

    def of_each(self, pairs: Iterable[Pair]) -> Iterator[tuple[str, str, list[int]]]:
        """Yield each field with its title and its columns. Many options may name the same ones, and count once."""
        seen = set()
        for field, title in pairs:
            indexes = self.of(title)
            key = field, len(indexes), *indexes[:1]
            if key not in seen:
                seen.add(key)
                yield field, title, indexes

    def missing(self, option: str, titles: Iterable[str]) -> Iterator[Fault]:
        listed = ", ".join(quoted(title) for title in self._header[:_MOST_TITLES_LISTED] if title.strip())
        for title in titles:
            if not self.of(title):
                detail = say("There is no column {}. The columns are: {}.", quoted(title), listed)
                yield Fault(f"?{option}", "unknown_value", detail)


def _key(title: str) -> str:
    return fold(title[:200])


def choices_of(
    decimal: str | None, sheet: str | None, read: ByField, ignore: Iterable[str], values: ByField
) -> Choices:
    """Check the options of a request, or the arguments of a library call. `values` are those of `set`."""
    check_argument("decimal", decimal, DECIMAL_MARKS)
    choices = Choices(
        decimal=decimal, sheet=sheet, read=_pairs("read", read), ignore=_texts(ignore), values=_pairs("set", values)
    )
    for option, given in (("read", choices.read), ("ignore", choices.ignore), ("set", choices.values)):
        if len(given) > limits.MAX_OPTIONS:
            refuse(
                "too_many_items", say("This option may be given at most {} times.", limits.MAX_OPTIONS), f"?{option}"
            )
    return choices


def _pairs(option: str, given: ByField) -> tuple[Pair, ...]:
    if isinstance(given, Mapping):
        listed = {name: texts if isinstance(texts, list | tuple) else [texts] for name, texts in given.items()}
        return tuple(Pair(name, str(text)) for name, texts in listed.items() for text in texts)
    pairs = []
    for written in _texts(given):
        name, _, text = written.partition(":")
        if not text.strip():
            form = say("FIELD:TITLE") if option == "read" else say("FIELD:VALUE")
            refuse("unknown_value", say("{} must be written {}.", quoted(name), form), f"?{option}")
        pairs.append(Pair(name.strip(), text))
    return tuple(pairs)


def _texts(given: Iterable[str]) -> tuple[str, ...]:
    """Take one text as a list of one, and not as a list of its letters."""
    return (given,) if isinstance(given, str) else tuple(given)


def check_fields(option: str, given: Iterable[Pair], known: Sequence[str]) -> None:
    unknown = [name for name, _ in given if name not in known]
    if unknown:
        raise InvalidInputError(Fault(f"?{option}", "unknown_field", unknown_name(name, known)) for name in unknown)


def check_argument(name: str, value: str | None, allowed: Collection[str]) -> None:
    """Check an argument of a library call, which no route or parser has seen. None leaves the default."""
    if value and value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")
