"""Derives the schema of an input from its declared fields, and reads a document through it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import MISSING
from functools import cache
from itertools import repeat
from typing import Any, ClassVar

from marshmallow import fields

from circulator.core import InvalidInputError, declarations, phrase
from circulator.core.fields import Declared
from circulator.regulation import RuleSet
from circulator.regulation.calculations import TERMS
from circulator.regulation.term import Term
from circulator.schemas.fields import Choice, Flag, Identifier, Number, ParsedField, Several, Text
from circulator.schemas.strict import Read, StrictSchema


class InputSchema(StrictSchema):
    model: ClassVar[Any]
    defaults: ClassVar[dict[str, Any]]

    def build(self, document: Any) -> Any:
        """For an Input: the dataclass, or InvalidInputError with every fault."""
        values, names, faults = self.read(document)
        if faults and names is not None:
            faults += (fault for rule in self.model.rules for fault in rule(names))
        if faults:
            raise InvalidInputError(faults)
        return self.model(**values)

    def evaluate(self, term: Term, rules: RuleSet, read: Read, explain: bool) -> Any:
        """For a term: its answer to what was read of a document, or InvalidInputError with every fault."""
        values, names, faults = read
        if names is None:
            raise InvalidInputError(faults)
        # Several times faster than by keywords.
        given = tuple.__new__(self.model, (self.defaults | values).values())
        return term.evaluate(given, names, faults, rules, explain)

    def inputs(self, columns: Mapping[str, Sequence[Any]]) -> Iterator[Any]:
        """For a term: its input for each row of values that were read."""
        fields = (columns.get(name) or repeat(default) for name, default in self.defaults.items())
        return map(tuple.__new__, repeat(self.model), zip(*fields, strict=False))


class _Record(ParsedField, fields.Nested):  # type: ignore[misc]
    """Nested, so that the contract refers to the inner schema. ParsedField does the reading."""

    words = phrase("an object")

    def __init__(self, schema: type[InputSchema], **options: Any) -> None:
        super().__init__(schema, **options)
        self.parse = schema().build  # type: ignore[assignment]


@cache
def input_schema(model: Any) -> type[InputSchema]:
    members: dict[str, Any] = {}
    for name, declared in declarations(model).items():
        metadata = {"description": declared.description} if declared.description else {}
        if declared.default not in (MISSING, None, ()):
            metadata["default"] = declared.default
        members[name] = _field(declared, declared.several, required=declared.default is MISSING, metadata=metadata)
    # A class without a docstring is given its signature as one.
    about = None if (model.__doc__ or "").startswith(f"{model.__name__}(") else model.__doc__
    defaults = {name: getattr(model, "_field_defaults", {}).get(name) for name in members}
    return type(model.__name__, (InputSchema,), {**members, "model": model, "defaults": defaults, "__doc__": about})


@cache
def row_schema(model: Any) -> type[InputSchema]:
    members = {
        "id": Identifier(metadata={"description": "Comes back with the row. A number is taken too."}),
        "rule_set": Text(64, metadata={"description": "An id, a date or `current`, in place of the path's."}),
    }
    # The contract has one row for all the calculations, so a generated client sends the fields of each.
    unset_keys = frozenset(name for term in TERMS for name in declarations(term.takes))
    return type(f"{model.__name__}Row", (input_schema(model),), {**members, "unset_keys": unset_keys})


def _field(declared: Declared, several: bool, **options: Any) -> ParsedField:
    kind, bounds = declared.kind, declared.bounds
    if several and bounds:
        return Several(_field(declared, several=False), bounds, declared.lone, **options)
    if declared.names:
        return Choice(declared.names, **options)
    if bounds and kind in (str, float, int):
        return Text(int(bounds.highest), **options) if kind is str else Number(bounds, **options)
    return Flag(**options) if kind is bool else _Record(input_schema(kind), **options)
