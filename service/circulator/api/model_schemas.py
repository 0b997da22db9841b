"""Derives the marshmallow schema of an engineering input from its dataclass, so that each range stands once."""

from dataclasses import MISSING
from functools import cache
from typing import Any, ClassVar, Literal, get_args, get_origin

from marshmallow import ValidationError, fields

from circulator.api.fields import Choice, Flag, Number, ParsedField, Several, Text
from circulator.api.schema import StrictSchema
from circulator.engineering.inputs import ImpossibleInputError, Input, Range
from circulator.regulation import Fault, InvalidInputError
from circulator.regulation.bounds import Bounds


def invalid_input(error: ImpossibleInputError) -> InvalidInputError:
    return InvalidInputError(Fault(*cause) for cause in error.causes)


class ModelSchema(StrictSchema):
    model: ClassVar[type[Input]]

    def build(self, document: Any) -> Input:
        """The dataclass, or InvalidInputError with every fault."""
        values, faults = self.read(document)
        if faults:
            if isinstance(document, dict):
                faults += (Fault(*cause) for rule in self.model.rules for cause in rule(document))
            raise InvalidInputError(faults)
        try:
            return self.model(**values)
        except ImpossibleInputError as error:
            raise invalid_input(error) from None


class _Record(ParsedField, fields.Nested):  # type: ignore[misc]
    """Nested, so that the contract refers to the inner schema. ParsedField does the reading."""

    allowed = "an object"

    def __init__(self, schema: type[ModelSchema], **options: Any) -> None:
        super().__init__(schema, **options)
        self._build = schema().build

    def parse(self, value: Any) -> Any:
        try:
            return self._build(value)
        except InvalidInputError as error:
            raise ValidationError(list(error.faults)) from None


@cache
def model_schema(model: type[Input]) -> type[ModelSchema]:
    members: dict[str, Any] = {}
    for name, declared in model.declarations().items():
        metadata = {"description": declared.description} if declared.description else {}
        if declared.default not in (MISSING, None, ()):
            metadata["default"] = declared.default
        members[name] = _field(declared.kind, declared.range, required=declared.default is MISSING, metadata=metadata)
    # A dataclass without a docstring is given its signature as one.
    about = None if (model.__doc__ or "").startswith(f"{model.__name__}(") else model.__doc__
    return type(model.__name__, (ModelSchema,), {**members, "model": model, "__doc__": about})


def _field(kind: Any, limits: Range | None, **options: Any) -> ParsedField:
    if kind is bool:
        return Flag(**options)
    if get_origin(kind) is Literal:
        return Choice(get_args(kind), **options)
    if limits is None:
        return _Record(model_schema(kind), **options)
    if get_origin(kind) is tuple:
        return Several(_field(get_args(kind)[0], None), int(limits.lowest), int(limits.highest), **options)
    return (
        Text(int(limits.highest), **options) if kind is str else Number(Bounds(*limits, whole=kind is int), **options)
    )
