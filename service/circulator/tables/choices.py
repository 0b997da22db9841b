"""What the caller says of a table. It has the last word over all that is guessed."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from circulator.core import Fault, InvalidInputError, fold, quoted, refuse, say
from circulator.core.hints import unknown_name
from circulator.tables.numbers import Role, roles_for
from circulator.tables.titles import Reading, Titles

# A field with a title or a value: as a mapping, or as texts such as "sh_m2:Surface".
ByField = Mapping[str, object] | Iterable[str]
DECIMAL_MARKS = {"comma": ",", "point": "."}
_MOST_TITLES_LISTED = 30


class Pair(NamedTuple):
    field: str
    text: str


def pairs(option: str, given: ByField) -> tuple[Pair, ...]:
    if isinstance(given, Mapping):
        listed = {name: texts if isinstance(texts, list | tuple) else [texts] for name, texts in given.items()}
        return tuple(Pair(name, str(text)) for name, several in listed.items() for text in several)
    parts = [text.partition(":") for text in texts(given)]
    for name, _, text in parts:
        if not text.strip():
            form = say("FIELD:TITLE") if option == "read" else say("FIELD:VALUE")
            refuse("unknown_value", say("{} must be written {}.", quoted(name), form), f"?{option}")
    return tuple(Pair(name.strip(), text) for name, _, text in parts)


def texts(given: Iterable[str]) -> tuple[str, ...]:
    """One text is not a list of its letters."""
    return (given,) if isinstance(given, str) else tuple(given)


def check_fields(option: str, given: Iterable[Pair], known: Sequence[str]) -> None:
    unknown = [
        Fault(f"?{option}", "unknown_field", unknown_name(name, known)) for name, _ in given if name not in known
    ]
    if unknown:
        raise InvalidInputError(unknown)


@dataclass(frozen=True, kw_only=True)
class Choices:
    # comma or point.
    decimal: str | None = None
    sheet: str | None = None
    read: tuple[Pair, ...] = ()
    ignore: tuple[str, ...] = ()
    # The table is only to be shown, so no fault of its titles refuses it.
    is_preview: bool = False

    @property
    def decimal_mark(self) -> str | None:
        return self.decimal and DECIMAL_MARKS[self.decimal]

    @property
    def roles(self) -> dict[str, Role]:
        """Of the marks, as far as the caller has said."""
        return roles_for(self.decimal_mark) if self.decimal_mark else {}

    def titles_in(self, cells: Iterable[str]) -> int:
        """How many of the titles that the caller names are among these cells."""
        named = {*(_key(title) for _, title in self.read), *map(_key, self.ignore)}
        return len(named.intersection(map(_key, cells))) if named else 0

    def fields_in(self, cells: Sequence[str]) -> set[str]:
        return {name for name, title in self.read if _places(title, cells)}

    def columns(self, header: Sequence[str], titles: Titles) -> tuple[dict[int, Reading], set[int]]:
        """The columns to read, and those to leave alone. Raises InvalidInputError for a title that is not there."""
        check_fields("read", self.read, list(titles.words))
        faults = [
            *_missing("read", (title for _, title in self.read), header),
            *_missing("ignore", self.ignore, header),
        ]
        ignored = {index for title in self.ignore for index in _places(title, header)}
        chosen: dict[int, Reading] = {}
        for name, title in self.read:
            for index in _places(title, header):
                if index in ignored or chosen.setdefault(index, titles.read_as(name, header[index])).field != name:
                    detail = say("The column {} is named twice, in two ways.", quoted(title))
                    faults.append(Fault("?read", "conflict", detail))
        if faults:
            raise InvalidInputError(faults)
        return chosen, ignored


def check_argument(name: str, value: str | None, allowed: Collection[str]) -> None:
    """For a library call, whose arguments no route or parser has checked. None leaves the default."""
    if value and value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")


def choices_of(decimal: str | None, sheet: str | None, read: ByField, ignore: Iterable[str]) -> Choices:
    check_argument("decimal", decimal, DECIMAL_MARKS)
    return Choices(decimal=decimal, sheet=sheet, read=pairs("read", read), ignore=texts(ignore))


def _key(title: str) -> str:
    return fold(title[:200])


def _places(title: str, header: Sequence[str]) -> list[int]:
    """By the very title, or else in any case, or else by a number such as #9."""
    if found := [index for index, written in enumerate(header) if written.strip() == title.strip()]:
        return found
    if title[:1] == "#" and title[1:].isascii() and title[1:].isdecimal() and len(title) < 8:
        return [int(title[1:]) - 1] if 0 < int(title[1:]) <= len(header) else []
    return [index for index, written in enumerate(header) if _key(written) == _key(title)]


def _missing(option: str, wanted: Iterable[str], header: Sequence[str]) -> Iterator[Fault]:
    for title in wanted:
        if not _places(title, header):
            listed = ", ".join(quoted(written) for written in header[:_MOST_TITLES_LISTED] if written.strip())
            detail = say("There is no column {}. The columns are: {}.", quoted(title), listed)
            yield Fault(f"?{option}", "unknown_value", detail)
