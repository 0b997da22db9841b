"""A calculation as it is listed. Its route, schemas and contract entry follow from this."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, cast, get_type_hints

from circulator.core.schema import InputSchema, schema_of


@dataclass(frozen=True, eq=False)
class Calculation:
    route: str
    # Its type hints give the request, which is its first argument, and the answer.
    compute: Callable[..., Any]
    summary: str
    _: KW_ONLY
    description: str = ""
    # Requests for the contract, by title.
    examples: Mapping[str, object] = field(default_factory=dict)

    @cached_property
    def takes(self) -> type:
        first_argument, *_ = get_type_hints(self.compute).values()
        return cast("type", first_argument)

    @cached_property
    def gives(self) -> type:
        return cast("type", get_type_hints(self.compute)["return"])

    @cached_property
    def schema(self) -> InputSchema:
        return schema_of(self.takes)
