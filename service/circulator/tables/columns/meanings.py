"""The meaning of each column: which are read, as which fields, and what to say of the others."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from circulator.core import Fault, Notice, either, quoted, say
from circulator.core.faults import pointer_to
from circulator.files.advice import advised, advised_together
from circulator.tables.choices import Choices
from circulator.tables.columns.former_results import former_copies, former_results, titled_in_words
from circulator.tables.columns.headings import Heading
from circulator.tables.columns.titles import INPUT_PREFIX, Meaning, Titles, plain, says_whole
from circulator.tables.form import Form

_FORMER_PREFIX = "former_"
# Each warning on the columns comes back on every row.
MOST_WARNINGS = 8
_MOST_TITLES_WEIGHED = 500
_MOST_COLUMNS_OF_A_FIELD = 10


class Use(Enum):
    """What becomes of a column."""

    # The caller has named its field.
    NAMED = auto()
    # It is read as the field that its title means.
    GUESSED = auto()
    # It is not read, and nobody has said what it is.
    UNSETTLED = auto()
    # It is not read, and not warned of.
    OWN = auto()
    # It is probably a result of a former answer. It comes back, but is not read.
    DOUBTFUL_RESULT = auto()
    # It is a result of a former answer, and the new one replaces it.
    REPLACED = auto()


@dataclass(kw_only=True, eq=False)
class Column:
    index: int
    title: str
    # This title stands over it and its neighbours.
    group: str
    # Its plain title, or the name of the result whose title in words it has.
    name: str
    # What its title means, whether or not it is read so.
    guess: Meaning | None
    use: Use = Use.UNSETTLED
    meaning: Meaning | None = None
    # For an unsettled column, these are the fields that its title makes one think of.
    candidates: list[str] = field(default_factory=list)
    # This field is read from another column by a guess, which this one makes unsure.
    rival_for: str | None = None
    shares_its_title: bool = False

    @property
    def label(self) -> str:
        """Its title, or its number, such as #9, if it has none."""
        return self.title.strip() or f"#{self.index + 1}"

    @property
    def reference(self) -> str:
        """What names it, and no other column, in an option."""
        return f"#{self.index + 1}" if self.shares_its_title else self.label


@dataclass
class Columns:
    """The columns of a table, and what there is to say of them."""

    all: list[Column]
    # The titles under which the columns come back, by index. The replaced ones have none.
    returned_titles: dict[int, str]
    warnings: list[Notice] = field(default_factory=list)
    # Any of these refuses the table.
    faults: list[Fault] = field(default_factory=list)

    @cached_property
    def meanings(self) -> dict[int, Meaning]:
        """The meaning of each column that is read, by index."""
        return {column.index: column.meaning for column in self.all if column.meaning}

    @cached_property
    def by_field(self) -> dict[str, list[Column]]:
        """The columns of each field. `id` is left out, since its column comes back like the caller's own."""
        columns: dict[str, list[Column]] = {}
        for index, meaning in self.meanings.items():
            if meaning.field != "id":
                columns.setdefault(meaning.field, []).append(self.all[index])
        return columns

    def of_numbers(self, titles: Titles) -> list[int]:
        """Return the index of each column that is read as a number."""
        return [index for index, meaning in self.meanings.items() if titles.is_number(meaning.field)]

    @cached_property
    def unsettled(self) -> list[Column]:
        """The first columns that nobody has explained. Any further ones get one warning together."""
        return _with_use(self.all, Use.UNSETTLED)[:_MOST_TITLES_WEIGHED]


def read_columns(headings: Sequence[Heading], form: Form, choices: Choices) -> Columns:
    """Give each column its meaning, or raise InvalidInputError for a choice that the header does not allow."""
    in_words = titled_in_words([heading.title for heading in headings], form)
    title_counts = Counter(heading.title.strip() for heading in headings)
    every_column = []
    for index, heading in enumerate(headings):
        known_as = in_words.get(index, heading.title)
        guess = form.titles.guess(known_as)
        column = Column(index=index, title=heading.title, group=heading.group, name=plain(known_as), guess=guess)
        column.shares_its_title = title_counts[heading.title.strip()] > 1
        every_column.append(column)

    _apply_choices(every_column, *choices.columns_in(headings, list(form.titles.words)), form)
    _let_named_parts_add_up(every_column, choices, form)
    _set_former_results_aside(every_column, form)
    _accept_guesses(every_column, form)

    kept = [column for column in every_column if column.use is not Use.REPLACED]
    columns = Columns(every_column, {column.index: _returned_title(column, in_words, form) for column in kept})
    columns.warnings += _warnings(columns, form)
    columns.faults += _faults_of_the_read(columns, form)
    _weigh_the_unsettled(columns, form)
    if not columns.meanings:
        unknown = form.no_header(say("No title is known."))
        columns.faults.append(Fault(unknown.pointer, unknown.code, advised(unknown.detail, "columns")))
    is_usable = not columns.faults and form.is_met_by({*columns.by_field, *(name for name, _ in choices.values)})
    if not is_usable and (fault := form.foreign([column.name for column in every_column])):
        columns.faults = [fault]
    return columns


def misspelt_column(title: str, fields: Sequence[str]) -> Fault:
    """Make the fault of a title that misses one of these fields by a slip of the pen."""
    detail = say("The column {} looks like {}.", quoted(title), either(fields))
    return Fault(pointer_to(title), "unknown_field", advised(detail, "read", field=fields[0], title=title.strip()))


def advised_on_rivals(detail: str, field: str, columns: Sequence[Column], titles: Titles) -> str:
    """Advise on some columns that may each be a field. The last is the one in question."""
    wholes = [column for column in columns if says_whole(column.title)]
    parts = [column for column in columns if titles.names_a_part(field, column.title)]
    if titles.words[field].parts and len(wholes) == 1:
        return advised(detail, "read alone", field=field, title=wholes[0].reference)
    if len(parts) == len(columns):
        return advised_together(detail, "read parts", field, [column.reference for column in columns])
    # Any one of them may be a mere part, and would then give a wrong figure in silence.
    if titles.words[field].parts and not columns[-1].shares_its_title:
        return advised(detail, "read one or all", field=field)
    return advised(detail, "read", field=field, title=columns[-1].reference)


def _with_use(columns: Sequence[Column], use: Use) -> list[Column]:
    return [column for column in columns if column.use is use]


def _fields_read(columns: Sequence[Column]) -> frozenset[str]:
    return frozenset(column.meaning.field for column in columns if column.meaning)


def _apply_choices(columns: list[Column], named: dict[int, str], ignored: set[int], form: Form) -> None:
    titles = form.titles
    # A field whose column the caller has named needs no other, unless it takes several values.
    settled = {name for name in named.values() if not titles.takes_several(name)}
    in_part = {name for index, name in named.items() if titles.names_a_part(name, columns[index].title)}
    for column in columns:
        guessed = column.guess.field if column.guess else ""
        is_another_part = guessed in in_part and titles.names_a_part(guessed, column.title)
        is_needless = guessed in settled and not is_another_part
        if column.index in named:
            column.use = Use.NAMED
            column.meaning = titles.read_as(named[column.index], column.title)
        elif column.index in ignored or is_needless or column.name in form.passed_over:
            column.use = Use.OWN


def _let_named_parts_add_up(columns: list[Column], choices: Choices, form: Form) -> None:
    """Let the columns of a field of parts be added up, if each has an option of its own."""
    named = [(column, column.meaning) for column in columns if column.meaning]
    column_counts = Counter(meaning.field for _, meaning in named)
    option_counts = Counter(field for field, _ in set(choices.read))
    for column, meaning in named:
        if form.titles.words[meaning.field].parts and 1 < column_counts[meaning.field] <= option_counts[meaning.field]:
            column.meaning = meaning._replace(adds=True)


def _set_former_results_aside(columns: list[Column], form: Form) -> None:
    names = [column.name for column in columns]
    found = former_results(names, [column.guess is not None for column in columns], form.results)
    replaced = found.replaced | former_copies([column.title for column in columns], form.copies)
    for column in columns:
        if column.index in replaced and column.use is not Use.NAMED:
            column.use = Use.REPLACED
    unsettled = _with_use(columns, Use.UNSETTLED)
    other_guesses = {column.guess.field for column in unsettled if column.guess and column.index not in found.doubtful}
    lone_results = [column for column in columns if column.name in form.results and not column.guess]
    # Beside one expected result of the caller's own, a field that nothing else gives is an input.
    are_needed = not form.is_met_by(_fields_read(columns) | other_guesses)
    are_inputs = are_needed and len(lone_results) == 1 and not _with_use(columns, Use.REPLACED)
    for column in unsettled:
        if column.index in found.doubtful and not are_inputs:
            column.use = Use.DOUBTFUL_RESULT
        elif not column.guess and column.name.removeprefix(_FORMER_PREFIX) in form.results:
            column.use = Use.OWN


def _accept_guesses(columns: list[Column], form: Form) -> None:
    """Read the columns whose title has a meaning, the surest first."""
    named_in_part = {name for name in _fields_read(columns) if form.titles.words[name].parts}
    unsettled = _with_use(columns, Use.UNSETTLED)
    guesses = [
        (column, column.guess) for column in unsettled if column.guess and column.guess.field not in named_in_part
    ]
    exact = frozenset(guess.field for _, guess in guesses if guess.is_exact)
    needless = _made_needless_by(exact, form)
    sure = []
    qualified = []
    strange = []
    for column, guess in guesses:
        if guess.field in needless and not (guess.is_exact or guess.adds):
            continue
        if guess.strange_hint and form.titles.is_number(guess.field):
            strange.append((column, guess))
        elif guess.is_qualified:
            qualified.append((column, guess))
        else:
            sure.append((column, guess))

    _accept(sure)
    lacking = form.lacks(_fields_read(columns))
    _accept([(column, guess) for column, guess in qualified if guess.field in lacking])
    read = _fields_read(columns)
    _accept([(column, guess) for column, guess in strange if guess.field not in read])


def _accept(guesses: list[tuple[Column, Meaning]]) -> None:
    for column, guess in guesses:
        column.use = Use.GUESSED
        column.meaning = guess


def _made_needless_by(exact: frozenset[str], form: Form) -> frozenset[str]:
    """Return the fields for which no guess is taken, beside the columns that have these exact names.

    A field's exact name wins over its other spellings. If the exact names are enough to compute, a guessed column that
    would conflict with them is not read either.
    """
    if not form.is_met_by(exact):
        return exact
    specs = form.titles.fields
    replaced = {name for field in exact & specs.keys() for name in specs[field].replaces}
    replacing = {name for name, spec in specs.items() if spec.replaces}
    # A field that a list of names may replace is one of several ways to a value, and not an option.
    alternatives = {name for spec in specs.values() if spec.names for name in spec.replaces}
    return exact | replaced | replacing | alternatives


def _returned_title(column: Column, in_words: dict[int, str], form: Form) -> str:
    """Rename a column that has the name of a result, so that a later reading can tell the two apart."""
    if column.use is Use.DOUBTFUL_RESULT:
        return _FORMER_PREFIX + column.name
    if column.name in form.results and column.index not in in_words:
        return INPUT_PREFIX + column.name
    return column.title


def _warnings(columns: Columns, form: Form) -> list[Notice]:
    warnings = []
    for column in _with_use(columns.all, Use.DOUBTFUL_RESULT):
        detail = say("The column {} is not read, as it looks like a result of a former answer.", quoted(column.title))
        warnings.append(Notice(code="unread_column", detail=detail))
    for index, meaning in columns.meanings.items():
        if meaning.strange_hint and meaning.field != "id" and not meaning.foreign_unit:
            names = columns.all[index].title, form.titles.label(meaning.field), meaning.strange_hint
            detail = say("The column {} is read as {}, with no account of {}.", *map(quoted, names))
            warnings.append(Notice(code="unread_hint", detail=detail))
    return warnings[:MOST_WARNINGS]


def _faults_of_the_read(columns: Columns, form: Form) -> Iterator[Fault]:
    for name, of_field in columns.by_field.items():
        label = quoted(form.titles.label(name))
        for position, column in enumerate(of_field[: _MOST_COLUMNS_OF_A_FIELD + 1]):
            meaning = columns.meanings[column.index]
            title = quoted(column.title)
            earlier = of_field[:position]
            clashing = [other for other in earlier if not _go_together(columns.meanings[other.index], meaning, form)]
            if clashing or position == _MOST_COLUMNS_OF_A_FIELD:
                other = (clashing or earlier)[0]
                detail = say("{} has two columns, {} and {}.", label, quoted(other.label), title)
                yield Fault(f"/{name}", "duplicate_key", advised_on_rivals(detail, name, [other, column], form.titles))
            if meaning.foreign_unit:
                unit = quoted(meaning.foreign_unit)
                detail = say("The column {} is in {}. Give {} in its own unit.", title, unit, label)
                yield Fault(pointer_to(column.title), "unknown_unit", detail)


def _go_together(one: Meaning, other: Meaning, form: Form) -> bool:
    """Tell whether two columns of one field can both be read."""
    is_restated = one.field == form.restated and one.words != other.words
    return one.adds or other.adds or is_restated


def _weigh_the_unsettled(columns: Columns, form: Form) -> None:
    """Note what each unread title may mean. One that is a slip of the pen refuses the table."""
    for column in columns.unsettled:
        misspelt = form.titles.misspelt(column.name) if column.name and not column.guess else []
        if misspelt and columns.by_field.keys().isdisjoint(misspelt):
            columns.faults.append(misspelt_column(column.title, misspelt))
        possible = [name for name in form.titles.may_mean(column.title) if form.titles.may_hold(name, column.title)]
        meant = [column.guess.field] if column.guess else misspelt or possible
        column.candidates = [name for name in meant if name != "id"]
    further = _with_use(columns.all, Use.UNSETTLED)[_MOST_TITLES_WEIGHED:]
    if any(column.title.strip() for column in further):
        columns.warnings.append(Notice(code="unread_column", detail=say("More columns are not read.")))
