"""One row of a batch, whatever its format, through the schema and the calculation of the single routes."""

from collections.abc import Iterable
from functools import lru_cache
from math import isfinite
from typing import Annotated, Any, TypedDict, cast

from circulator.api.building_schema import BuildingSchema, checked_building
from circulator.api.fields import ParsedField, Text
from circulator.api.problems import FieldError, field_errors
from circulator.regulation import Catalogue, Fault, InvalidInputError, RuleSet, UnknownRuleSetError
from circulator.regulation.building import Quantity
from circulator.regulation.calculation import Values, evaluate
from circulator.regulation.consistency import PLACE_FIELDS

_PLACE = frozenset(PLACE_FIELDS)
_NO_ID = object()


class _Identifier(ParsedField):
    allowed = "a string or a number"

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.json_schema = {"type": ["string", "number"]}

    def parse(self, value: Any) -> Any:
        if type(value) is not str and type(value) is not int:
            if type(value) is not float:
                self.refuse_type(value)
            if not isfinite(value):
                self.refuse_not_finite()
        return value


class BatchRowSchema(BuildingSchema):
    """A building. With a place it gets what consumption gives, less the months; without, what pcircem gives."""

    id = _Identifier(metadata={"description": "Comes back with the row."})
    rule_set = Text(64, metadata={"description": "An id, a date or `current`, in place of the path's."})


class RowAnswer(Values, total=False):
    rule_set: str
    id: str | float
    row: Annotated[int, "On a bad row: its position, from 1. Empty lines do not count."]
    errors: Annotated[list[FieldError], "On a bad row, in place of any result."]


class BatchSummary(TypedDict):
    rows: int
    succeeded: int
    failed: int


ROW_SCHEMA = BatchRowSchema()


class Rows:
    """Answers the rows of one batch in turn, and counts them."""

    def __init__(self, catalogue: Catalogue, rule_set: RuleSet, explain: bool) -> None:
        self.rule_set = rule_set
        self.count = self.failed = 0
        self._explain = explain
        # Also keeps `current` the same for a batch that runs over midnight.
        self._resolve = lru_cache(maxsize=4096)(catalogue.resolve)

    def summary(self) -> BatchSummary:
        return BatchSummary(rows=self.count, succeeded=self.count - self.failed, failed=self.failed)

    def answer(self, document: Any) -> RowAnswer:
        return self.answer_read(document, *ROW_SCHEMA.read(document))

    def answer_read(self, document: Any, values: dict[str, Any], faults: list[Fault]) -> RowAnswer:
        """For a document from which the schema's fields have read `values` and `faults`."""
        identifier, rule_set = values.pop("id", _NO_ID), self.rule_set
        if "rule_set" in values:
            try:
                rule_set = self._resolve(values.pop("rule_set"))
            except UnknownRuleSetError as error:
                faults.append(Fault("/rule_set", "unknown_rule_set", str(error)))
        has_place = isinstance(document, dict) and not _PLACE.isdisjoint(document)
        quantity: Quantity = "consumption" if has_place else "pcircem"
        try:
            building = checked_building(document, values, faults, quantity, rule_set)
        except InvalidInputError as error:
            answer = self.refuse(error.faults)
        else:
            self.count += 1
            answer = cast("RowAnswer", evaluate(quantity, building, rule_set, self._explain, months=False))
        if identifier is not _NO_ID:
            answer["id"] = identifier
        return answer

    def refuse(self, faults: Iterable[Fault]) -> RowAnswer:
        self.count += 1
        self.failed += 1
        return RowAnswer(row=self.count, errors=field_errors(faults))
