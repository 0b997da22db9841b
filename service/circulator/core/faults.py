"""What is said about an input: faults stop a calculation, notices go with its result. Nothing here knows HTTP."""

from collections import namedtuple
from collections.abc import Iterable
from dataclasses import astuple, dataclass
from itertools import islice
from typing import Annotated, NoReturn, TypedDict

from circulator.core.messages import say

MAX_FAULTS = 50


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing that is wrong with an input.

    `pointer` locates the value, `code` is stable, and `detail` says what is allowed.
    """

    pointer: str
    code: str
    detail: str

    def under(self, pointer: str) -> "Fault":
        return Fault(pointer + self.pointer, self.code, self.detail)


class Notice(TypedDict):
    code: str
    detail: str


class FieldError(TypedDict):
    pointer: Annotated[str, "A JSON pointer into the request, the path of a DPE element, or `?name` for the query."]
    code: Annotated[str, "Stable. Later releases may add codes."]
    detail: Annotated[str, "What is wrong and what is allowed. The wording may change."]


class InvalidInputError(ValueError):
    """An input was refused. `faults` holds every fault that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        self.args = (self.faults,)

    def __str__(self) -> str:
        return " ".join(f"{fault.pointer}: {fault.detail}" for fault in self.faults)


_Unpackable = namedtuple("_Unpackable", ("pointer", "code", "detail"))


class ImpossibleInputError(InvalidInputError):
    """The same error, in the form that the engineering library promises: `causes` are its faults, as named tuples."""

    def __init__(self, *causes: Fault | _Unpackable) -> None:
        super().__init__(Fault(cause.pointer, cause.code, cause.detail) for cause in causes)
        self.args = (str(self),)
        self.causes = tuple(_Unpackable(*astuple(fault)) for fault in self.faults)

    def __reduce__(self) -> tuple[type, tuple[Fault, ...]]:
        """Let the error be pickled, so that it can go to another process."""
        return type(self), self.faults


class UnreadableFileError(ValueError):
    """The file is refused whole. `code` is stable, such as invalid_xml, invalid_json or unsupported_format."""

    def __init__(self, code: str, detail: str) -> None:
        super().__init__(detail)
        self.code = code

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        """Let the error be pickled, so that it can go to another process."""
        return type(self), (self.code, str(self))


class TooLargeError(UnreadableFileError):
    """The file, or its answer, is beyond a limit."""


def refuse(code: str, detail: str, pointer: str = "") -> NoReturn:
    raise InvalidInputError([Fault(pointer, code, detail)])


def pointer_to(key: str) -> str:
    return "/" + key[:200].replace("~", "~0").replace("/", "~1")


def field_errors(faults: Iterable[Fault], most: int = MAX_FAULTS) -> list[FieldError]:
    """Return the faults as an answer lists them."""
    listed: list[FieldError] = [
        {"pointer": fault.pointer, "code": fault.code, "detail": fault.detail} for fault in islice(faults, most + 1)
    ]
    if len(listed) > most:
        listed[-1] = {"pointer": "", "code": "too_many_errors", "detail": say("Only the first {} are listed.", most)}
    return listed


def without_repeats(notices: Iterable[Notice]) -> list[Notice]:
    by_detail = {notice["detail"]: notice for notice in notices}
    return list(by_detail.values())
