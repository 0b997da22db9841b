"""A request to pumps/select whose body is a table. The rest of the question is then in the query string."""

import re
from typing import Any

from flask import Request

from circulator.api import bodies
from circulator.api.query import DECIMAL, EXPLAIN, SHEET, Option, read_options
from circulator.api.turns import Turn
from circulator.batch.pump_catalogue import read_catalogue
from circulator.core import Fault, InvalidInputError, Notice, declarations
from circulator.core.media import MEGABYTE
from circulator.engineering import SelectionQuestion, System
from circulator.schemas.inputs import input_schema

_LIMIT = 2 * MEGABYTE
_TABLE_TYPES = ("csv", "tab-separated", "spreadsheet", "excel", "multipart/form-data")
_MAY_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}").fullmatch
_OF_THE_SYSTEM = tuple(declarations(System))
_FIELDS = {
    name: each
    for model in (System, SelectionQuestion)
    for name, each in input_schema(model)().parsed_fields.items()
    if name in (*_OF_THE_SYSTEM, "by", "control_mode", "running_time_h", "circuit")
}
_EXAMPLE = {"flow_m3_per_h": 1.2, "head_m": 2}
OPTIONS = [
    *(
        Option(name, f"As {name} in a JSON request.", each.json_schema, example=_EXAMPLE.get(name))
        for name, each in _FIELDS.items()
    ),
    DECIMAL,
    SHEET,
]


def has_table(request: Request) -> bool:
    media = bodies.media_type(request.environ.get("CONTENT_TYPE"))
    is_named = any(each in media for each in _TABLE_TYPES) or request.path.endswith("/file")
    return is_named or b"flow_m3_per_h" in request.query_string


def read_question(request: Request, turn: Turn) -> tuple[SelectionQuestion, bool, list[Notice]]:
    """With whether to explain, and the warnings on the file."""
    options = read_options(request, EXPLAIN, *OPTIONS)
    with bodies.upload(request, _LIMIT, turn) as (file, media_type):
        turn.take()
        pumps, warnings = read_catalogue(file, media_type, options.get("decimal"), options.get("sheet"))
    given = {name: _value(text) for name, text in options.items() if name in _FIELDS}
    try:
        system = input_schema(System)().build({name: given.pop(name) for name in _OF_THE_SYSTEM if name in given})
        others = {name: _parsed(name, value) for name, value in given.items()}
    except InvalidInputError as error:
        raise InvalidInputError(
            [Fault(f"?{each.pointer[1:]}", each.code, each.detail) for each in error.faults]
        ) from None
    return SelectionQuestion(pumps=pumps, system=system, **others), bool(options.get("explain")), warnings


def _value(text: str) -> Any:
    try:
        return float(text.replace(",", ".")) if not _MAY_BE_THOUSANDS(text) else text
    except ValueError:
        return text


def _parsed(name: str, value: Any) -> Any:
    try:
        return _FIELDS[name].parse(value)
    except InvalidInputError as error:
        raise InvalidInputError([each.under(f"/{name}") for each in error.faults]) from None
