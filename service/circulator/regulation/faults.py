"""What is said about an input: faults stop a calculation, notices go with its result."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypedDict


@dataclass(frozen=True, slots=True)
class Fault:
    """`pointer` locates the value, `code` is stable, and `detail` says what is allowed."""

    pointer: str
    code: str
    detail: str


class InvalidInputError(ValueError):
    """Carries every fault that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return " ".join(f"{fault.pointer}: {fault.detail}" for fault in self.faults)


class Notice(TypedDict):
    code: str
    detail: str
