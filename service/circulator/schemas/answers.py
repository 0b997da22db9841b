"""Derives the schema of an answer from the TypedDict that the code returns, so that the two cannot part."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NotRequired, Required, Union, get_args, get_origin, get_type_hints

from marshmallow import EXCLUDE, Schema, fields

from circulator.core import Input, field_specs
from circulator.core.schema import schema_of

_SCALARS: Any = {float: fields.Float, int: fields.Integer, bool: fields.Boolean, str: fields.String, Any: fields.Raw}


class _AnswerSchema(Schema):
    class Meta:
        # This leaves the object open in the contract, since a later release may add fields to an answer.
        unknown = EXCLUDE
        register = False


@cache
def answer_schema(*parts: Any, name: str = "", required: Collection[str] = (), optional: bool = False) -> type[Schema]:
    """Make the schema of one TypedDict, or of several together.

    The keys of `required` are always there. With `optional`, no other is.
    """
    members = {}
    for part in parts:
        for key, hint in get_type_hints(part, include_extras=True).items():
            is_required = key in required or (not optional and _is_always_there(part, key))
            members[key] = _field(hint, required=is_required)
    return type(name or parts[0].__name__, (_AnswerSchema,), members)


def _is_always_there(part: Any, key: str) -> bool:
    return key in part.__required_keys__ if issubclass(part, dict) else not hasattr(part, key)


@cache
def _as_written(model: Any) -> type[Schema]:
    """Make the schema of an input that an answer holds as a plain dict.

    A field that is one value or several has no one type.
    """
    members = {}
    for name, spec in field_specs(model).items():
        kind = list[spec.kind] if spec.several else spec.kind  # type: ignore[name-defined]
        members[name] = _field(Annotated[Any if spec.keeps_lone_item else kind, spec.description])
    return type(f"{model.__name__}AsRead", (_AnswerSchema,), members)


def _field(hint: Any, **options: Any) -> Any:
    origin = get_origin(hint)
    arguments = get_args(hint)
    metadata = options.setdefault("metadata", {})
    if origin is Annotated and hasattr(arguments[-1], "_fields"):
        return _field(Annotated[_as_written(arguments[-1]), arguments[1]], **options)
    if origin in (Required, NotRequired, Annotated):
        if isinstance(arguments[-1], str):
            metadata["description"] = arguments[-1]
        return _field(arguments[0], **options)
    if origin in (Union, UnionType):
        kinds = [argument for argument in arguments if argument is not NoneType]
        return _field(kinds[0] if len(kinds) == 1 else Any, allow_none=NoneType in arguments, **options)
    if origin is Literal:
        # Not an `enum`, on which a generated client would fail once a value is added.
        if isinstance(arguments[0], str):
            metadata["x-extensible-enum"] = list(arguments)
        return _SCALARS[type(arguments[0])](**options)
    if origin in (list, Sequence):
        return fields.List(_field(arguments[0]), **options)
    if origin in (dict, Mapping):
        return fields.Dict(values=_field(arguments[1]), **options)
    if Input in getattr(hint, "__mro__", ()):  # The next route takes it as it is.
        return fields.Nested(type(schema_of(hint)), **options)
    if hint in _SCALARS:
        return _SCALARS[hint](**options)
    return fields.Nested(hint if issubclass(hint, Schema) else answer_schema(hint), **options)
