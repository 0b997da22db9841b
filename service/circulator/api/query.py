"""The query string. An option that is misspelt is refused, since it would otherwise be ignored."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from flask import Request
from werkzeug.datastructures import MultiDict

from circulator.core import Fault, InvalidInputError, say
from circulator.core.faults import MAX_FAULTS
from circulator.core.hints import unknown_name


@dataclass(frozen=True)
class Option:
    name: str
    description: str
    json_schema: Mapping[str, object]
    # Maps each text that is taken to its value. With None, any text is taken.
    meanings: Mapping[str, object] | None = None
    # Only an option that must be given has an example.
    example: float | None = None
    # It may be given several times, and is then a list.
    repeats: bool = False

    @property
    def may_be_empty(self) -> bool:
        """Whether an empty value counts as not given. A flag's is refused, since a bare `?explain` is meant as true."""
        return self.json_schema["type"] != "boolean"


EXPLAIN = Option(
    "explain",
    "Adds `steps`: each formula with its inputs, value, unit and source.",
    {"type": "boolean", "default": False},
    {"true": True, "false": False, "1": True, "0": False},
)


def one_of(name: str, description: str, values: Collection[str]) -> Option:
    return Option(name, description, {"type": "string", "enum": list(values)}, {value: value for value in values})


def any_of(name: str, description: str, values: Collection[str]) -> Option:
    schema = {"type": "array", "items": {"type": "string", "enum": list(values)}}
    return Option(name, f"{description} May be repeated.", schema, {value: value for value in values}, repeats=True)


DECIMAL = one_of("decimal", "For a table: the decimal mark, for a file that does not show it.", ("comma", "point"))
SHEET = Option(
    "sheet", "For a workbook: the sheet to read. By default, the first that has the columns.", {"type": "string"}
)


def repeated(name: str, description: str) -> Option:
    return Option(name, f"{description} May be repeated.", {"type": "array", "items": {"type": "string"}}, repeats=True)


# The caller's last word on how a table is read.
CHOICES = (
    repeated("read", "FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column."),
    repeated("ignore", "TITLE. That column is your own: it is not read, and not warned of."),
    repeated("set", "FIELD:VALUE. The value for each row that gives none."),
)


def arguments_of(request: Request) -> MultiDict[str, str]:
    try:
        return request.args
    except UnicodeDecodeError:
        raise InvalidInputError([Fault("?", "unknown_value", say("The query string must be UTF-8."))]) from None


def read_options(request: Request, *options: Option) -> dict[str, Any]:
    return _chosen(arguments_of(request), options) if request.query_string else {}


def split_options(request: Request, *options: Option) -> tuple[dict[str, Any], MultiDict[str, str]]:
    """Return the options, and the rest of the query."""
    rest = arguments_of(request).copy()
    given = MultiDict((option.name, text) for option in options for text in rest.poplist(option.name))
    return _chosen(given, options), rest


def _chosen(arguments: MultiDict[str, str], options: Collection[Option]) -> dict[str, Any]:
    known = {option.name: option for option in options}
    chosen: dict[str, object] = {}
    faults = []
    for name, values in islice(arguments.lists(), len(known) + MAX_FAULTS + 1):
        option = known.get(name)
        is_given_once = len(values) == 1
        if not option:
            faults.append(Fault(f"?{name[:60]}", "unknown_field", unknown_name(name, known)))
        elif values == [""] and option.may_be_empty:
            continue
        elif option.repeats and option.meanings and not option.meanings.keys() >= set(values):
            faults.append(
                Fault(f"?{name}", "unknown_value", say("Each must be one of {}.", ", ".join(option.meanings)))
            )
        elif option.repeats:
            chosen[name] = values
        elif is_given_once and option.meanings is None:
            chosen[name] = values[0]
        elif is_given_once and option.meanings and values[0].lower() in option.meanings:
            chosen[name] = option.meanings[values[0].lower()]
        elif option.meanings:
            detail = say("Give it once, as one of {}.", ", ".join(option.meanings))
            faults.append(Fault(f"?{name}", "unknown_value", detail))
        else:
            faults.append(Fault(f"?{name}", "unknown_value", say("Give it once.")))
    if faults:
        raise InvalidInputError(faults)
    return chosen


def wants_explanation(request: Request) -> bool:
    return bool(read_options(request, EXPLAIN).get("explain"))
