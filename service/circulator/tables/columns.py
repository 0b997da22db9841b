"""What the header of a table says: which columns are read, as which fields, and what to say of the others."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from circulator.core import Fault, InvalidInputError, Notice, either, phrase, quoted, say
from circulator.core.faults import pointer_to
from circulator.tables.former_results import former_results
from circulator.tables.titles import INPUT_PREFIX, Reading, Titles, plain

_FORMER_PREFIX = "former_"
# Each warning comes back on every row.
_MOST_WARNINGS = 8
_MOST_TITLES_WEIGHED = 500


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

    def suffice(self, names: frozenset[str]) -> bool:
        return not self.lacks(names)


@dataclass(frozen=True)
class Columns:
    header: Sequence[str]
    # The positions of each field, `id` aside: that column comes back like the caller's own.
    fields: dict[str, list[int]]
    readings: dict[int, Reading]
    unread: list[int]
    # All but the results of a former answer.
    kept: list[int]
    answer_header: list[str]
    warnings: list[Notice]


def read_columns(header: Sequence[str], form: Form) -> Columns:
    """Raises InvalidInputError for a field that has two columns, a unit that is not its own, or a misspelt title."""
    names, found = [plain(title) for title in header], [form.titles.read(title) for title in header]
    replaced, doubtful = former_results(names, [each is not None for each in found], form.results)
    readings = {index: each for index, each in enumerate(found) if each and index not in replaced}
    without = {index: each for index, each in readings.items() if index not in doubtful}
    # Beside one expected result of the caller's own, a field that nothing else gives is an input.
    marks = sum(name in form.results and not reading for name, reading in zip(names, found, strict=True))
    if not replaced and marks == 1 and not form.suffice(_fields(without)):
        doubtful, without = [], readings
    readings = _chosen(without, form)
    fields: dict[str, list[int]] = {}
    faults, warnings = [], [_unread(header[index], say("a result of a former answer")) for index in doubtful]
    for index, reading in readings.items():
        title, field = quoted(header[index]), reading.field
        if field != "id":
            fields.setdefault(field, []).append(index)
        rivals = (each for each in fields.get(field, [])[:-1] if not _go_together(readings[each], reading, form))
        if (rival := next(rivals, None)) is not None:
            detail = say("{} has two columns, {} and {}. Keep one.", field, quoted(header[rival]), title)
            faults.append(Fault(f"/{field}", "duplicate_key", detail))
        if reading.foreign_unit:
            detail = say("The column {} is in {}. Give {} in its own unit.", title, quoted(reading.foreign_unit), field)
            faults.append(Fault(pointer_to(header[index]), "unknown_unit", detail))
        elif reading.strange_hint and field != "id":
            detail = say(
                "The column {} is read as {}, with no account of {}.", title, field, quoted(reading.strange_hint)
            )
            warnings.append(Notice(code="unread_hint", detail=detail))
    unread = [index for index in range(len(header)) if index not in readings]
    own = {header[index]: index for index in unread if names[index] not in form.results and names[index]}
    for title, index in list(own.items())[:_MOST_TITLES_WEIGHED]:
        misspelt = [] if found[index] else form.titles.misspelt(names[index])
        if names[index].removeprefix(_FORMER_PREFIX) in form.results:
            continue
        if misspelt and fields.keys().isdisjoint(misspelt):
            detail = say("The column {} looks like {}.", quoted(title), either(misspelt))
            advice = say("Give it that name, or, if it is a column of your own, a name that is further from it.")
            faults.append(Fault(pointer_to(title), "unknown_field", f"{detail} {advice}"))
        elif meant := _meant(title, found[index], misspelt, fields, form):
            warnings.append(_unread(title, either(meant)))
    if faults and (detail := form.foreign(names)):
        raise InvalidInputError([Fault("", "open_data_rows", detail)])
    if faults:
        raise InvalidInputError(faults)
    if len(warnings) > _MOST_WARNINGS or len(own) > _MOST_TITLES_WEIGHED:
        warnings[_MOST_WARNINGS:] = [Notice(code="unread_column", detail=say("More columns are not read."))]
    kept = [index for index in range(len(header)) if index not in replaced]
    prefixes = {
        index: _FORMER_PREFIX if index in doubtful else INPUT_PREFIX for index in kept if names[index] in form.results
    }
    titles = [prefixes[index] + names[index] if index in prefixes else header[index] for index in kept]
    return Columns(header, fields, readings, unread, kept, [*titles, *form.results], warnings)


def _fields(readings: dict[int, Reading]) -> frozenset[str]:
    return frozenset(each.field for each in readings.values())


def _go_together(one: Reading, other: Reading, form: Form) -> bool:
    return one.adds or other.adds or (one.field == form.restated and one.words != other.words)


def _chosen(readings: dict[int, Reading], form: Form) -> dict[int, Reading]:
    """A field's exact name wins over its other spellings, and over those of what it would make needless."""
    exact = frozenset(each.field for each in readings.values() if each.exact)
    declared = form.titles.fields

    def gives_way(field: str) -> bool:
        if field in exact or field not in declared or not form.suffice(exact):
            return field in exact
        is_rival = any(field in declared[name].rivals for name in exact & declared.keys())
        return is_rival or bool(declared[field].rivals) or _replaced_by_any(field, form)

    return {index: each for index, each in readings.items() if each.exact or each.adds or not gives_way(each.field)}


def _replaced_by_any(field: str, form: Form) -> bool:
    """Whether the field is one of several ways to a value, as opposed to an option."""
    fields = form.titles.fields.values()
    return any(field in each.rivals and each.names for each in fields)


def _meant(title: str, reading: Reading | None, misspelt: list[str], fields: Collection[str], form: Form) -> list[str]:
    if reading:
        return [] if reading.field == "id" else [reading.field]
    return misspelt or [field for field in form.titles.may_mean(title) if field not in fields]


def _unread(title: str, meant: str) -> Notice:
    template = phrase("The column {} is not read, though it may be {}. If it is an input, give it the field's name.")
    return Notice(code="unread_column", detail=say(template, quoted(title), meant))
