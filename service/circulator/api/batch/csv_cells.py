"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from circulator.api.batch.csv_numbers import Role, read_number
from circulator.api.batch.rows import ROW_SCHEMA
from circulator.api.fields import Flag, Number, Several, quoted, refuse

_TRUE = ("true", "vrai", "yes", "oui", "1")
_FALSE = ("false", "faux", "no", "non", "0")
_WHOLE = re.compile(r"([0-9]{1,5})(?:[.,]0{1,2})?")


def cell_reader(field_name: str, roles: Mapping[str, Role]) -> Callable[[str], Any]:
    """The reader takes a cell that is not empty, and may raise ValidationError."""
    field = ROW_SCHEMA.fields[field_name]
    if isinstance(field, Number):
        return _number_reader(roles, is_share=field_name == "rat")
    reader = _flag if isinstance(field, Flag) else _names if isinstance(field, Several) else str
    return lru_cache(maxsize=128)(_name_or_id if field_name == "department" else reader)


def _number_reader(roles: Mapping[str, Role], is_share: bool) -> Callable[[str], float]:
    mark = next((mark for mark, role in roles.items() if role == "decimal"), "")
    is_plain = re.compile(rf"-?[0-9]+(?:[{mark}][0-9]+)?" if mark else r"-?[0-9]+").fullmatch
    read_any = partial(read_number, roles=roles, is_share=is_share)
    return lambda cell: float(cell.replace(",", ".")) if is_plain(cell) else read_any(cell)


def _flag(cell: str) -> bool:
    if cell.lower() not in _TRUE + _FALSE:
        refuse("wrong_type", f"{quoted(cell)} is not known. Must be one of {', '.join(_TRUE + _FALSE)}.")
    return cell.lower() in _TRUE


def _names(cell: str) -> list[str | int]:
    return [_name_or_id(each.strip()) for each in cell.split("+")]


def _name_or_id(cell: str) -> str | int:
    return int(whole[1]) if (whole := _WHOLE.fullmatch(cell)) else cell
