"""A request to pumps/select whose body is a table. The rest of the question is then in the query string."""

from flask import Request

from circulator.api import bodies
from circulator.api.query import CHOICES, DECIMAL, EXPLAIN, SHEET, Option, read_options
from circulator.api.query_document import as_value
from circulator.api.queues import QueueSlot
from circulator.batch.pump_catalogue import read_catalogue
from circulator.core import Fault, InvalidInputError, Notice, field_specs
from circulator.core.schema import schema_of
from circulator.engineering import SelectionQuestion, System
from circulator.files.media import MEGABYTE
from circulator.schemas.openapi import plain_schema
from circulator.tables.choices import choices_of

_LIMIT = 2 * MEGABYTE
_TABLE_TYPES = ("csv", "tab-separated", "spreadsheet", "excel", "multipart/form-data")
_OF_THE_SYSTEM = field_specs(System)
_OTHERS = {name: field_specs(SelectionQuestion)[name] for name in ("by", "control_mode", "running_time_h", "circuit")}
_FIELDS = {**_OF_THE_SYSTEM, **_OTHERS}
_EXAMPLE = {"flow_m3_per_h": 1.2, "head_m": 2}
OPTIONS = [
    *(
        Option(name, f"As {name} in a JSON request.", plain_schema(field), example=_EXAMPLE.get(name))
        for name, field in _FIELDS.items()
    ),
    DECIMAL,
    SHEET,
    *CHOICES,
]


def has_table(request: Request) -> bool:
    media = bodies.media_type(request.environ.get("CONTENT_TYPE"))
    is_named = any(table_type in media for table_type in _TABLE_TYPES) or request.path.endswith("/file")
    return is_named or b"flow_m3_per_h" in request.query_string


def read_question(request: Request, slot: QueueSlot) -> tuple[SelectionQuestion, bool, list[Notice]]:
    """Return the question, whether to explain its answer, and the warnings on its file."""
    options = read_options(request, EXPLAIN, *OPTIONS)
    choices = choices_of(
        options.get("decimal"),
        options.get("sheet"),
        options.get("read", ()),
        options.get("ignore", ()),
        options.get("set", ()),
    )
    with bodies.upload(request, _LIMIT, slot) as (file, media_type):
        slot.take()
        pumps, warnings = read_catalogue(file, media_type, choices, slot.checkpoint)
    given = {name: as_value(options[name], field, ".") for name, field in _FIELDS.items() if name in options}
    system = {name: given.pop(name) for name in _OF_THE_SYSTEM if name in given}
    try:
        question = schema_of(SelectionQuestion).build({"pumps": pumps, "system": system, **given})
    except InvalidInputError as error:
        raise InvalidInputError(map(_in_the_query, error.faults)) from None
    return question, bool(options.get("explain")), warnings


def _in_the_query(fault: Fault) -> Fault:
    name = fault.pointer.removeprefix("/system")[1:]
    return Fault(f"?{name}", fault.code, fault.detail) if name in _FIELDS else fault
