"""A catalogue of pumps from a CSV or a workbook, with one row for each point of each curve."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import IO, Any

from circulator.batch.reading.cells import Context
from circulator.batch.reading.defaults import Defaults
from circulator.batch.reading.other_lines import fault_of
from circulator.batch.reading.values import ValueReader
from circulator.batch.reading.vocabulary import is_plainly_own, words_for
from circulator.core import Fault, InvalidInputError, Notice, field_specs, headed, quoted, refuse, say
from circulator.core.faults import MAX_FAULTS, without_repeats
from circulator.core.schema import schema_of
from circulator.engineering import CurvePoint, Pump
from circulator.engineering.pumps.selection import MAX_CATALOGUE
from circulator.files import media
from circulator.files.media import CSV, XLSX
from circulator.tables.choices import Choices
from circulator.tables.columns.titles import Titles
from circulator.tables.form import Form
from circulator.tables.formats import file_format, opening, refuse_needless
from circulator.tables.lines.line_kinds import LineKind
from circulator.tables.sheets.sheet import Checkpoint, is_empty
from circulator.tables.table import InputTable

MAX_ROWS = 20_000
_MOST_NAMED = 20

_OF_A_POINT = dict(field_specs(CurvePoint))
_OF_A_CURVE = {name: spec for name, spec in field_specs(Pump).items() if name not in ("points", "control")}
_NEEDED = ("flow_m3_per_h", "head_m")
_FIELDS = _OF_A_CURVE | _OF_A_POINT
_FORM = Form(
    titles=Titles(_FIELDS, {name: words_for(name, Pump) for name in _FIELDS}, is_plainly_own),
    lacks=lambda names: [field_name for field_name in _NEEDED if field_name not in names],
)
_SCHEMA = schema_of(Pump, CurvePoint)
_NO_CHOICES = Choices()
_IN_A_POINT = re.compile(r"/points/(\d+)(.*)")


@dataclass
class _Curve:
    values: dict[str, Any] = field(default_factory=dict)
    # The points are by the number of their row.
    points: dict[int, CurvePoint] = field(default_factory=dict)


def read_catalogue(
    file: IO[bytes], media_type: str = "", choices: Choices = _NO_CHOICES, checkpoint: Checkpoint = lambda: None
) -> tuple[tuple[Pump, ...], list[Notice]]:
    """Return the pumps, and the warnings on the file. A fault's pointer is /rows/N/field, where N counts from 1."""
    if (found := file_format(file, media_type)) not in (CSV, XLSX):
        raise media.unsupported("JSON", say("Send a JSON request as the body, with its system inside."))
    refuse_needless(choices, found)
    defaults = Defaults(choices.values, Context(_SCHEMA, _FORM.titles, roles=choices.roles))
    with opening(file, found, _FORM, choices, checkpoint) as (table, _):
        if lacking := _FORM.lacks(frozenset((*table.columns.by_field, *defaults.values))):
            detail = say("A catalogue needs this column.")
            raise InvalidInputError([Fault(f"/{name}", "required", headed(name, detail)) for name in lacking])
        faults: list[Fault] = []
        lines = [line.number for line in islice(table.lines(), MAX_ROWS)]
        doubts = without_repeats(doubt for of_a_line in table.body.doubts.values() for doubt in of_a_line)
        curves = _curves(table, defaults, faults)
    pumps = () if faults else tuple(pump for curve in curves for pump in _built(curve, faults))
    if faults:
        raise InvalidInputError(_located(fault, table, lines) for fault in faults)
    if not 1 <= len(pumps) <= MAX_CATALOGUE:
        detail = say("The file has {} curves, and a catalogue takes 1 to {}.", len(pumps), MAX_CATALOGUE)
        refuse("too_many_items" if pumps else "too_few_items", detail, "/rows")
    warnings = [*table.warnings, *doubts[:_MOST_NAMED]]
    with_cells = set(table.unread_titles)
    if unread := [column.label for column in table.columns.unsettled if column.label in with_cells][:_MOST_NAMED]:
        detail = say("These columns are not read: {}.", ", ".join(map(quoted, unread)))
        warnings.append(Notice(code="unread_column", detail=detail))
    return pumps, warnings


def _located(fault: Fault, table: InputTable, lines: list[int]) -> Fault:
    """Start a fault's detail with the line and the column that a person sees."""
    _, _, row, *names = fault.pointer.split("/")
    titles = [quoted(column.label) for name in names for column in table.columns.by_field.get(name, ())]
    place = ", ".join([say("Line {}", lines[int(row) - 1]), *titles])
    return replace(fault, detail=headed(place, fault.detail))


def _curves(table: InputTable, defaults: Defaults, faults: list[Fault]) -> list[_Curve]:
    reader = ValueReader(table, _FORM.titles, _SCHEMA)
    width = len(table.columns.all)
    curves: dict[tuple[object, ...], _Curve] = {}
    key: tuple[object, ...] = (None, None, None)
    pump = None
    last_flow = 0.0
    of_a_point = {name: default for name, default in defaults.values.items() if name in _OF_A_POINT}
    for number, line in enumerate(table.lines(), start=1):
        if number > MAX_ROWS:
            refuse("too_many_items", say("A catalogue has at most {} rows.", MAX_ROWS), "/rows")
        if len(faults) > MAX_FAULTS:
            break
        kind = table.body.kinds.get(line.number, LineKind.RECORD)
        if kind is LineKind.NEW_HEADER:
            continue
        if kind in (LineKind.OF_ANOTHER_TABLE, LineKind.UNCLEAR):
            faults.append(fault_of(kind).under(f"/rows/{number}"))
            continue
        try:
            values = _values(line.texts, width, reader, of_a_point)
            point = CurvePoint(**{name: values.pop(name) for name in _OF_A_POINT if name in values})
        except InvalidInputError as error:
            faults += (fault.under(f"/rows/{number}") for fault in error.faults)
            continue
        # Merged cells, and people, write a name or a setting on its first row only.
        name, setting, speed = (_folded(values.get(part)) for part in ("name", "setting", "speed_rpm"))
        repeats_the_name = name == key[0] and point.flow_m3_per_h > last_flow
        goes_on = (not name or repeats_the_name) and not (setting or speed)
        last_flow = point.flow_m3_per_h
        if not goes_on:
            key = (name or key[0], setting, speed)
            pump = values.get("name", pump)
        curve = curves.setdefault(key, _Curve({"name": pump} if pump else {}))
        curve.points[number] = point
        for column, value in values.items():
            if _folded(curve.values.setdefault(column, value)) != _folded(value):
                detail = say("Another row of this curve gives {}.", curve.values[column])
                faults.append(Fault(f"/rows/{number}/{column}", "conflict", detail))
    for curve in curves.values():
        curve.values = {
            name: default for name, default in defaults.values.items() if name in _OF_A_CURVE
        } | curve.values
    return list(curves.values())


def _folded(value: object) -> object:
    """Fold a text's case and blanks, so that III and iii are one setting."""
    return " ".join(value.casefold().split()) if isinstance(value, str) else value


def _values(cells: list[str], width: int, reader: ValueReader, defaults: Mapping[str, object]) -> dict[str, Any]:
    if not is_empty(cells[width:]):
        detail = say("This row has {} cells and the header has {}.", len(cells), width)
        refuse("too_many_cells", detail)
    (values, names, faults), _ = next(reader.read([cells + [""] * (width - len(cells))], {}))
    faults += (
        Fault(f"/{name}", "required", say("Each point needs it."))
        for name in _NEEDED
        if name not in {*names, *defaults}
    )
    if faults:
        raise InvalidInputError(faults)
    return {**defaults, **values}


def _built(curve: _Curve, faults: list[Fault]) -> Iterator[Pump]:
    rows = list(curve.points)
    try:
        yield Pump(**curve.values, points=tuple(curve.points.values()))
    except InvalidInputError as error:
        for fault in error.faults:
            found = _IN_A_POINT.match(fault.pointer)
            pointer = f"/rows/{rows[int(found[1])]}{found[2]}" if found else f"/rows/{rows[0]}{fault.pointer}"
            faults.append(Fault(pointer, fault.code, headed(quoted(curve.values.get("name", "pump")), fault.detail)))
