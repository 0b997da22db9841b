"""One column of a table: each cell is converted, and then judged by its marshmallow field."""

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
from circulator.tables.cells import NOT_GIVEN, NameReader, read_flag
from circulator.tables.dates import iso_days
from circulator.tables.numbers import Role, number_reader, plain_numbers
from circulator.tables.titles import Reading, Titles
from circulator.tables.workbook.extraction import NOT_COMPUTED

# Gives the JSON value for a cell's text, and whether that reading is sure.
_Converter = Callable[[str], tuple[object, bool]]


class Cell(NamedTuple):
    """What one cell gives."""

    # By field. Empty where the cell is empty or faulty.
    values: dict[str, object]
    faults: tuple[Fault, ...] = ()
    warning: Notice | None = None


@dataclass(frozen=True)
class Setting:
    """What all the cells of one table are read in."""

    schema: InputSchema
    titles: Titles
    resolve: Callable[[str], RuleSet] | None = None
    roles: Mapping[str, Role] = field(default_factory=dict)
    date_orders: set[str] = field(default_factory=set)
    # The fields that have a column.
    fields: frozenset[str] = frozenset()


class Column:
    def __init__(self, index: int, reading: Reading, setting: Setting) -> None:
        self.name = reading.field
        self.index = index
        schema = setting.schema
        self._convert = _converter(reading, setting)
        self._notation = schema.specs[self.name].notation
        self._roles = setting.roles
        self._validate = CachedValidator(schema, self.name).validate
        self._holds_figures = schema.specs[self.name].kind is float and reading.factor == 1
        # A column of altitudes may hold their class, such as "< 400", unless the class has a column too.
        self._classes = {
            name: spec.names
            for name, spec in schema.specs.items()
            if spec.names and spec.replaces == (self.name,) and name not in setting.fields
        }
        # Most columns repeat a few texts.
        self._remembered = lru_cache(maxsize=4096)(self._read)

    def read(self, row: Sequence[str]) -> Cell:
        text = row[self.index]
        return self._remembered(text) if len(text) <= LONGEST_REMEMBERED else self._read(text)

    def read_all(self, columns: Sequence[Sequence[str]]) -> Sequence[object] | None:
        """The values, if no cell has a gap, a doubt or a fault."""
        texts = columns[self.index]
        if self._holds_figures and (numbers := plain_numbers(texts, self._roles)):
            # The field takes a range, so its verdict on the two ends holds for all.
            is_valid = not self._validated(min(numbers)).faults and not self._validated(max(numbers)).faults
            return numbers if is_valid else None
        values = {}
        for text in set(texts):
            cell = self._remembered(text) if len(text) <= LONGEST_REMEMBERED else Cell({})
            if self.name not in cell.values or cell.warning:
                return None
            values[text] = cell.values[self.name]
        return [values[text] for text in texts]

    def _read(self, text: str) -> Cell:
        text = text.strip()
        if text == NOT_COMPUTED:
            detail = say("This formula was never computed. Open the workbook in Excel, and save it.")
            return Cell({}, (Fault(f"/{self.name}", "wrong_type", detail),))
        try:
            value, is_sure = self._converted(text)
        except InvalidInputError as error:
            return self._as_a_class(text) or Cell({}, tuple(fault.under(f"/{self.name}") for fault in error.faults))
        if value is None:
            return Cell({})
        if is_sure:
            return self._validated(value)
        detail = say("{} is read as ADEME's id for {}. Write the name to be sure.", quoted(text), label(str(value)))
        warning = Notice(code="read_as_ademe_id", detail=headed(label(self.name), detail))
        return self._validated(value)._replace(warning=warning)

    def _converted(self, text: str) -> tuple[object, bool]:
        if self._notation and (value := self._notation.read(text)) is not None:
            return value, True
        return (None, True) if text in NOT_GIVEN else self._convert(text)

    def _validated(self, value: object) -> Cell:
        loaded, faults = self._validate(value)
        return Cell({}, faults) if faults else Cell({self.name: loaded})

    def _as_a_class(self, text: str) -> Cell | None:
        for name, names in self._classes.items():
            with suppress(InvalidInputError):
                return Cell({name: names.read(text)})
        return None


def _converter(reading: Reading, setting: Setting) -> _Converter:
    spec = setting.schema.specs[reading.field]
    if spec.names:
        names = NameReader(spec.names, reading.words)
        may_name_an_emitter = reading.field == "emitters" and not has_negation(reading.words)
        if may_name_an_emitter and (titled := emitters_mentioned(reading.words)):
            return partial(_ticked, sorted(titled), names.several)
        return names.several if spec.several else names.one
    if spec.kind is bool:
        return lambda text: (read_flag(text) != reading.negated, True)
    convert: Callable[[str], object] = str
    if reading.field == "rule_set" and setting.resolve:
        convert = partial(_rule_set, setting.resolve, setting.date_orders)
    elif spec.is_number:
        convert = number_reader(setting.roles, setting.titles.units(reading.field), reading.factor)
    return lambda text: (convert(text), True)


def _ticked(emitters: list[str], as_names: _Converter, text: str) -> tuple[object, bool]:
    """Under a title that names an emitter, such as "Plancher chauffant", yes stands for that emitter."""
    try:
        return (emitters if read_flag(text) else None), True
    except InvalidInputError:
        return as_names(text)


def _rule_set(resolve: Callable[[str], RuleSet], orders: set[str], text: str) -> str:
    """What a path would hold. A date that may be read in two orders must give one set."""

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
        refuse(
            "ambiguous_date",
            say("{} may be {} or {}, which are in two rule sets. Write YYYY-MM-DD.", quoted(text), *days),
        )
    return days[0]
