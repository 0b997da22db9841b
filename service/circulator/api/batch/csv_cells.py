"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from typing import Any

from marshmallow import ValidationError

from circulator.api.batch.csv_numbers import Role, read_number
from circulator.api.batch.rows import ROW_SCHEMA, RowAnswer, Rows
from circulator.api.fields import Flag, Number, Several, Unreadable, quoted, refuse

_TRUE = ("true", "vrai", "yes", "oui", "1")
_FALSE = ("false", "faux", "no", "non", "0")
_WHOLE = re.compile(r"([0-9]{1,5})(?:[.,]0{1,2})?")


class CellReader:
    """Reads the field columns of each row of one file."""

    def __init__(self, positions: Mapping[str, int], roles: Mapping[str, Role]) -> None:
        self._converters = [(name, index, _converter(name, roles)) for name, index in positions.items()]
        self._parsers = [(name, index, _parser(name, convert)) for name, index, convert in self._converters]

    def answer(self, cells: list[str], rows: Rows) -> RowAnswer:
        try:
            values = {name: parse(cell) for name, index, parse in self._parsers if (cell := cells[index].strip())}
        except ValidationError:
            return rows.answer(dict(self._document(cells)))
        return rows.answer_read(values, values, [])

    def _document(self, cells: list[str]) -> Iterator[tuple[str, Any]]:
        """The row as JSON would give it, so that the schema finds all its faults."""
        for name, index, convert in self._converters:
            if cell := cells[index].strip():
                try:
                    yield name, convert(cell)
                except ValidationError as error:
                    yield name, Unreadable(error.messages)


def _parser(name: str, convert: Callable[[str], Any]) -> Callable[[str], Any]:
    """Most columns repeat a few values, which their field then judges once."""
    parse = ROW_SCHEMA.parsers[name]
    return lru_cache(maxsize=1024)(lambda cell: parse(convert(cell)))


def _converter(name: str, roles: Mapping[str, Role]) -> Callable[[str], Any]:
    field = ROW_SCHEMA.fields[name]
    if isinstance(field, Number):
        return _number_reader(roles, is_share=name == "rat")
    if name == "department":
        return _name_or_id
    return _flag if isinstance(field, Flag) else _names if isinstance(field, Several) else str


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
