"""Turns the text of a cell into the JSON value that the schema then judges. No rule of a field is here."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from typing import Any

from circulator.batch.numbers import Role, read_number
from circulator.batch.rows import RowAnswer, Rows
from circulator.core import InvalidInputError, quoted, refuse, say
from circulator.schemas.fields import Choice, Flag, Number, ParsedField, Several, Unreadable

_TRUE = ("true", "vrai", "yes", "oui", "1")
_FALSE = ("false", "faux", "no", "non", "0")
_WHOLE = re.compile(r"([0-9]{1,5})(?:[.,]0{1,2})?")


class CellReader:
    """Reads the field columns of each row of one file."""

    def __init__(self, positions: Mapping[str, int], roles: Mapping[str, Role], rows: Rows) -> None:
        self._rows, fields = rows, rows.schema.parsed_fields
        self._converters = [(name, index, _converter(fields[name], roles)) for name, index in positions.items()]
        self._parsers = [(name, index, _parser(fields[name], convert)) for name, index, convert in self._converters]

    def answer(self, cells: list[str]) -> RowAnswer:
        values = {}
        try:
            for name, index, parse in self._parsers:
                if cell := cells[index].strip():
                    values[name] = parse(cell)
        except InvalidInputError:
            return self._rows.answer(self._rows.schema.read(dict(self._document(cells))))
        return self._rows.answer((values, frozenset(values), []))

    def _document(self, cells: list[str]) -> Iterator[tuple[str, Any]]:
        """The row as JSON would give it, so that the schema finds all its faults."""
        for name, index, convert in self._converters:
            if cell := cells[index].strip():
                try:
                    yield name, convert(cell)
                except InvalidInputError as error:
                    yield name, Unreadable(error.faults)


def _parser(field: ParsedField, convert: Callable[[str], Any]) -> Callable[[str], Any]:
    """Most columns repeat a few values, which their field then judges once. Measured figures do not."""
    parse = field.parse
    repeats = field.json_schema.get("type") != "number"
    return lru_cache(maxsize=1024)(lambda cell: parse(convert(cell))) if repeats else lambda cell: parse(convert(cell))


def _converter(field: ParsedField, roles: Mapping[str, Role]) -> Callable[[str], Any]:
    if isinstance(field, Number):
        return _number_reader(roles, is_share=field.name == "rat")
    if isinstance(field, Choice) and int in field.names.types:
        return _name_or_id
    return _flag if isinstance(field, Flag) else _names if isinstance(field, Several) else str


def _number_reader(roles: Mapping[str, Role], is_share: bool) -> Callable[[str], float]:
    mark = next((mark for mark, role in roles.items() if role == "decimal"), "")
    read_any = partial(read_number, roles=roles, is_share=is_share)
    return lambda cell: (
        float(cell.replace(",", ".")) if cell.isascii() and cell.replace(mark, "", 1).isdigit() else read_any(cell)
    )


def _flag(cell: str) -> bool:
    if cell.lower() not in _TRUE + _FALSE:
        refuse("wrong_type", say("{} is not known. Must be one of {}.", quoted(cell), ", ".join(_TRUE + _FALSE)))
    return cell.lower() in _TRUE


def _names(cell: str) -> list[str | int]:
    return [_name_or_id(each.strip()) for each in cell.split("+")]


def _name_or_id(cell: str) -> str | int:
    return int(whole[1]) if (whole := _WHOLE.fullmatch(cell)) else cell
