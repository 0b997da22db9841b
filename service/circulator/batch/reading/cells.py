"""The cells of one column. Each is converted to a JSON value, which its marshmallow field then judges."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import NamedTuple

from circulator.batch.bulk import LONGEST_REMEMBERED, CachedValidator
from circulator.core import Fault, InvalidInputError, Notice, headed, label, quoted, refuse, say
from circulator.core.names import has_negation, without_accents
from circulator.core.schema import InputSchema
from circulator.regulation import RuleSet, UnknownRuleSetError
from circulator.regulation.emitter_names import emitters_mentioned
from circulator.tables.columns.titles import Meaning, Titles
from circulator.tables.sheets.extraction import NOT_COMPUTED
from circulator.tables.values.cells import NOT_GIVEN, NameReader, read_flag
from circulator.tables.values.dates import iso_days
from circulator.tables.values.numbers import Role, number_reader, plain_numbers

# A converter returns the JSON value for a cell's text, and whether that value is sure.
_Converter = Callable[[str], tuple[object, bool]]


class CellValue(NamedTuple):
    """What one cell gives."""

    # The values are by field. There is none where the cell is empty or faulty.
    values: dict[str, object]
    faults: tuple[Fault, ...] = ()
    warning: Notice | None = None


@dataclass(frozen=True)
class Context:
    """What all the cells of one table are read with."""

    schema: InputSchema
    titles: Titles
    resolve: Callable[[str], RuleSet] | None = None
    roles: Mapping[str, Role] = field(default_factory=dict)
    date_orders: set[str] = field(default_factory=set)
    # These fields have a column.
    fields: frozenset[str] = frozenset()


class ColumnReader:
    """The reader of one column's cells."""

    def __init__(self, index: int, meaning: Meaning, context: Context) -> None:
        self.name = meaning.field
        self.index = index
        specs = context.schema.specs
        self._convert = _converter(meaning, context)
        self._notation = specs[self.name].notation
        self._roles = context.roles
        self._validate = CachedValidator(context.schema, self.name).validate
        self._holds_figures = specs[self.name].kind is float and meaning.factor == 1
        # A column of altitudes may hold their class, such as "< 400", unless the class has a column too.
        self._classes = {
            name: spec.names
            for name, spec in specs.items()
            if spec.names and spec.replaces == (self.name,) and name not in context.fields
        }
        # Most columns repeat a few texts.
        self._remembered = lru_cache(maxsize=4096)(self._read)

    def read(self, row: Sequence[str]) -> CellValue:
        text = row[self.index]
        return self._remembered(text) if len(text) <= LONGEST_REMEMBERED else self._read(text)

    def read_all(self, columns: Sequence[Sequence[str]]) -> Sequence[object] | None:
        """Return the values of many rows at once, or None if a cell has a gap, a doubt or a fault."""
        texts = columns[self.index]
        if self._holds_figures and (numbers := plain_numbers(texts, self._roles)):
            # The field takes a range, so its verdict on the two ends holds for all.
            is_valid = not self.validated(min(numbers)).faults and not self.validated(max(numbers)).faults
            return numbers if is_valid else None
        values = {}
        for text in set(texts):
            cell = self._remembered(text) if len(text) <= LONGEST_REMEMBERED else CellValue({})
            if self.name not in cell.values or cell.warning:
                return None
            values[text] = cell.values[self.name]
        return [values[text] for text in texts]

    def _read(self, text: str) -> CellValue:
        text = text.strip()
        if text == NOT_COMPUTED:
            detail = say("This formula was never computed. Open the workbook in Excel, and save it.")
            return CellValue({}, (Fault(f"/{self.name}", "wrong_type", detail),))
        try:
            value, is_sure = self._converted(text)
        except InvalidInputError as error:
            faults = tuple(fault.under(f"/{self.name}") for fault in error.faults)
            return self._as_a_class(text) or CellValue({}, faults)
        if value is None:
            return CellValue({})
        if is_sure:
            return self.validated(value)
        detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(text), label(str(value)))
        warning = Notice(code="read_as_ademe_id", detail=headed(label(self.name), detail))
        return self.validated(value)._replace(warning=warning)

    def _converted(self, text: str) -> tuple[object, bool]:
        if self._notation and (value := self._notation.read(text)) is not None:
            return value, True
        return (None, True) if text in NOT_GIVEN else self._convert(text)

    def validated(self, value: object) -> CellValue:
        loaded, faults = self._validate(value)
        return CellValue({}, faults) if faults else CellValue({self.name: loaded})

    def _as_a_class(self, text: str) -> CellValue | None:
        for name, names in self._classes.items():
            with suppress(InvalidInputError):
                return CellValue({name: names.read(text)})
        return None


def _converter(meaning: Meaning, context: Context) -> _Converter:
    spec = context.schema.specs[meaning.field]
    if spec.names:
        names = NameReader(spec.names, meaning.words)
        may_name_an_emitter = meaning.field == "emitters" and not has_negation(meaning.words)
        if may_name_an_emitter and (titled := emitters_mentioned(meaning.words)):
            return partial(_ticked, sorted(titled), names.several)
        return names.several if spec.several else names.one
    if spec.kind is bool:
        return lambda text: (read_flag(text) != meaning.is_negated, True)
    convert: Callable[[str], object] = str
    if meaning.field == "rule_set" and context.resolve:
        convert = partial(_rule_set, context.resolve, context.date_orders)
    elif spec.is_number:
        convert = number_reader(context.roles, context.titles.units(meaning.field), meaning.factor)
    return lambda text: (convert(text), True)


def _ticked(emitters: list[str], as_names: _Converter, text: str) -> tuple[object, bool]:
    """Convert a cell under a title that names an emitter, such as "Plancher chauffant". Yes stands for that emitter."""
    try:
        return (emitters if read_flag(text) else None), True
    except InvalidInputError:
        return as_names(text)


def _rule_set(resolve: Callable[[str], RuleSet], orders: set[str], text: str) -> str:
    """Return what a path would hold for this cell. A date that may be read in two orders must give one rule set."""

    def find(reference: str) -> str | None:
        with suppress(UnknownRuleSetError):
            return resolve(reference).id
        return None

    if len(text) > 64:
        return text
    if named := find(without_accents(text).lower()):
        return named
    days = iso_days(text, orders) or [text]
    if len({find(day) for day in days}) > 1:
        detail = say("{} may be {} or {}, which are in two rule sets. Write YYYY-MM-DD.", quoted(text), *days)
        refuse("ambiguous_date", detail)
    return days[0]
