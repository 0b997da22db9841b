"""What the header of a table says: which columns are read, as which fields, and what to say of the others."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from circulator.core import Fault, Notice, either, quoted, say
from circulator.core.faults import pointer_to
from circulator.files.advice import advised
from circulator.tables.choices import Choices
from circulator.tables.former_results import former_results
from circulator.tables.titles import INPUT_PREFIX, Reading, Titles, plain

_FORMER_PREFIX = "former_"
# Each warning comes back on every row.
MOST_WARNINGS = 8
_MOST_TITLES_WEIGHED = 500
_MOST_COLUMNS_OF_A_FIELD = 10


@dataclass(frozen=True)
class Form:
    """What the table of one calculation may hold."""

    titles: Titles
    # The columns that its answer adds.
    results: tuple[str, ...]
    # What an ordinary row that gives some fields still needs.
    lacks: Callable[[frozenset[str]], Sequence[str]]
    # The field whose cells may be dates.
    dated: str = ""
    # The field that two columns may give in two ways, such as a department and a postcode.
    restated: str = ""
    # What to say of a header that is known for that of another kind of file. Empty for any other.
    foreign: Callable[[Collection[str]], str] = lambda names: ""
    # The plain titles of the columns that are neither read nor warned of.
    passed_over: frozenset[str] = frozenset()

    def suffice(self, names: frozenset[str]) -> bool:
        return not self.lacks(names)


@dataclass
class Columns:
    header: Sequence[str]
    readings: dict[int, Reading]
    # All but the results of a former answer, with the titles under which they come back.
    kept: dict[int, str]
    # The positions of each field, `id` aside: that column comes back like the caller's own.
    fields: dict[str, list[int]] = field(default_factory=dict)
    # The unread columns of which the caller has said nothing, each with the fields that its title makes one think of.
    unsettled: dict[int, list[str]] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)
    # Any of them refuses the table.
    faults: list[Fault] = field(default_factory=list)

    @property
    def unread(self) -> list[int]:
        return [index for index in range(len(self.header)) if index not in self.readings]

    def title(self, index: int) -> str:
        """One without a title is its number, such as #9."""
        return self.header[index].strip() or f"#{index + 1}"


def read_columns(header: Sequence[str], form: Form, choices: Choices) -> Columns:
    """Raises InvalidInputError for a choice that the header does not allow."""
    chosen, ignored = choices.columns(header, form.titles)
    in_words = form.titles.results_in_words(header)
    titles = [in_words.get(index, title) for index, title in enumerate(header)]
    names = [plain(title) for title in titles]
    found = [form.titles.read(title) for title in titles]
    replaced_at, doubtful = former_results(names, [reading is not None for reading in found], form.results)
    # A field whose column the caller has named needs no other, unless it takes several values.
    settled = {reading.field for reading in chosen.values() if not reading.adds}
    ignored |= {index for index, reading in enumerate(found) if reading and reading.field in settled} - chosen.keys()
    ignored |= {index for index, name in enumerate(names) if name in form.passed_over} - chosen.keys()
    replaced = set(replaced_at) - chosen.keys()
    doubtful = [index for index in doubtful if index not in chosen and index not in ignored]
    taken = {*replaced, *ignored, *chosen}
    guessed = {index: reading for index, reading in enumerate(found) if reading and index not in taken}
    sure = {index: reading for index, reading in guessed.items() if index not in doubtful}
    # Beside one expected result of the caller's own, a field that nothing else gives is an input.
    marks = sum(name in form.results and not reading for name, reading in zip(names, found, strict=True))
    if not replaced and marks == 1 and not form.suffice(_fields(sure | chosen)):
        doubtful = []
        sure = guessed

    def comes_back_as(index: int) -> str:
        if names[index] not in form.results or (index in in_words and index not in doubtful):
            return header[index]
        return (_FORMER_PREFIX if index in doubtful else INPUT_PREFIX) + names[index]

    readings = dict(sorted((_winners(sure, form) | chosen).items()))
    columns = Columns(
        header,
        readings,
        {position: comes_back_as(position) for position in range(len(header)) if position not in replaced},
    )
    for index in doubtful:
        detail = say("The column {} is not read, as it looks like a result of a former answer.", quoted(header[index]))
        columns.warnings.append(Notice(code="unread_column", detail=detail))
    _note_fields(columns, form)
    own = (index for index in columns.unread if names[index].removeprefix(_FORMER_PREFIX) not in form.results)
    _weigh([index for index in own if index not in ignored], columns, form)
    if not readings:
        columns.faults.append(no_header(say("No title is known."), form))
    if columns.faults and (detail := form.foreign(names)):
        columns.faults[:] = [Fault("", "open_data_rows", detail)]
    return columns


def no_header(cause: str, form: Form) -> Fault:
    needed = ", ".join(map(form.titles.label_and_unit, form.lacks(frozenset())))
    return Fault("", "no_header", cause + " " + say("One row must name the columns: {}.", needed))


def misspelt_column(title: str, fields: Sequence[str]) -> Fault:
    """For a title that misses one of these fields by a slip of the pen."""
    detail = say("The column {} looks like {}.", quoted(title), either(fields))
    return Fault(pointer_to(title), "unknown_field", advised(detail, "read", field=fields[0], title=title.strip()))


def _fields(readings: Mapping[int, Reading]) -> frozenset[str]:
    return frozenset(reading.field for reading in readings.values())


def _winners(readings: dict[int, Reading], form: Form) -> dict[int, Reading]:
    """A field's exact name wins over its other spellings, and over those of what it would make needless."""
    exact = frozenset(reading.field for reading in readings.values() if reading.exact)
    specs = form.titles.fields

    def gives_way(name: str) -> bool:
        if name in exact or name not in specs or not form.suffice(exact):
            return name in exact
        is_rival = any(name in specs[other].replaces for other in exact & specs.keys())
        # One of several ways to a value, as opposed to an option.
        is_one_way = any(name in spec.replaces and spec.names for spec in specs.values())
        return is_rival or bool(specs[name].replaces) or is_one_way

    return {
        index: reading
        for index, reading in readings.items()
        if reading.exact or reading.adds or not gives_way(reading.field)
    }


def _note_fields(columns: Columns, form: Form) -> None:
    for index, reading in columns.readings.items():
        if reading.field == "id":
            continue
        title = quoted(columns.header[index])
        label = quoted(form.titles.label(reading.field))
        places = columns.fields.setdefault(reading.field, [])
        if rival := next(_rivals(reading, places, columns, form), None):
            detail = say("{} has two columns, {} and {}.", label, quoted(rival), title)
            detail = advised(detail, "read", field=reading.field, title=columns.title(index))
            columns.faults.append(Fault(f"/{reading.field}", "duplicate_key", detail))
        places.append(index)
        if reading.foreign_unit:
            detail = say("The column {} is in {}. Give {} in its own unit.", title, quoted(reading.foreign_unit), label)
            columns.faults.append(Fault(pointer_to(columns.header[index]), "unknown_unit", detail))
        elif reading.strange_hint and len(columns.warnings) < MOST_WARNINGS:
            hint = quoted(reading.strange_hint)
            detail = say("The column {} is read as {}, with no account of {}.", title, label, hint)
            columns.warnings.append(Notice(code="unread_hint", detail=detail))


def _rivals(reading: Reading, places: list[int], columns: Columns, form: Form) -> Iterator[str]:
    """The titles of the field's other columns that cannot be read together with this one."""
    for index in () if reading.adds and len(places) < _MOST_COLUMNS_OF_A_FIELD else places:
        other = columns.readings[index]
        is_restated = reading.field == form.restated and reading.words != other.words
        if len(places) >= _MOST_COLUMNS_OF_A_FIELD or not (other.adds or is_restated):
            yield columns.title(index)


def _weigh(own: list[int], columns: Columns, form: Form) -> None:
    """Notes what each unread title may mean. One that is a slip of the pen refuses the table."""
    for index in own[:_MOST_TITLES_WEIGHED]:
        title = columns.header[index]
        reading = form.titles.read(title)
        misspelt = [] if reading or not plain(title) else form.titles.misspelt(plain(title))
        if misspelt and columns.fields.keys().isdisjoint(misspelt):
            columns.faults.append(misspelt_column(title, misspelt))
        meant = [reading.field] if reading else misspelt or form.titles.may_mean(title)
        columns.unsettled[index] = [candidate for candidate in meant if candidate != "id"]
    if any(columns.header[index].strip() for index in own[_MOST_TITLES_WEIGHED:]):
        columns.warnings.append(Notice(code="unread_column", detail=say("More columns are not read.")))
