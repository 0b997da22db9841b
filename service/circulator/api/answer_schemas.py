"""Derives the schema of an answer from the TypedDict that the code returns, so that the two cannot part."""

from collections.abc import Collection
from functools import cache
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NotRequired,
    Required,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)

from marshmallow import EXCLUDE, Schema, fields

from circulator.api.model_schemas import model_schema

_SCALARS: dict[Any, type[fields.Field[Any]]] = {
    float: fields.Float,
    int: fields.Integer,
    bool: fields.Boolean,
    str: fields.String,
    Any: fields.Raw,
}


class _AnswerSchema(Schema):
    class Meta:
        # Leaves the object open in the contract: a later release may add fields to an answer.
        unknown = EXCLUDE
        register = False


@cache
def answer_schema(
    answer: type, name: str = "", only: Collection[str] = (), required: Collection[str] = ()
) -> type[Schema]:
    """`only` keeps some of the keys, and `required` marks more of them as always present."""
    always = {*answer.__required_keys__, *required}  # type: ignore[attr-defined]
    members = {
        key: _field(hint, required=key in always)
        for key, hint in get_type_hints(answer, include_extras=True).items()
        if not only or key in only
    }
    return type(name or answer.__name__, (_AnswerSchema,), members)


def _field(hint: Any, **options: Any) -> fields.Field[Any]:
    origin, arguments = get_origin(hint), get_args(hint)
    metadata = options.setdefault("metadata", {})
    if origin in (Required, NotRequired, Annotated):
        if isinstance(arguments[-1], str):
            metadata["description"] = arguments[-1]
        return _field(arguments[0], **options)
    if origin in (Union, UnionType):
        kinds = [each for each in arguments if each is not NoneType]
        return _field(kinds[0] if len(kinds) == 1 else Any, allow_none=NoneType in arguments, **options)
    if origin is Literal:
        metadata["enum"] = [*arguments, None] if options.get("allow_none") else list(arguments)
        return _SCALARS[type(arguments[0])](**options)
    if origin is list:
        return fields.List(_field(arguments[0]), **options)
    if origin is dict:
        return fields.Dict(values=_field(arguments[1]), **options)
    if hasattr(hint, "declarations"):  # An engineering input, which the next route takes as it is.
        return fields.Nested(model_schema(hint), **options)
    if is_typeddict(hint):
        return fields.Nested(answer_schema(hint), **options)
    return _SCALARS[hint](**options)
