"""The fields of a GET request, as the JSON document that a POST would send. The same schema then judges both."""

from collections.abc import Mapping
from contextlib import suppress

from werkzeug.datastructures import MultiDict

from circulator.core import InvalidInputError, quoted, refuse, say
from circulator.core.field_specs import FieldSpec
from circulator.core.units import is_ambiguous
from circulator.schemas.json_format import as_object
from circulator.tables.values.cells import read_flag
from circulator.tables.values.numbers import read_number


def as_document(query: MultiDict[str, str], fields: Mapping[str, FieldSpec], decimal_mark: str) -> dict[str, object]:
    pairs: list[tuple[str, object]] = []
    for name, written in query.lists():
        # An empty cell of a spreadsheet leaves its key without a value.
        texts = [text.strip() for text in written if text.strip()]
        if name not in fields or (fields[name].several and len(texts) > 1):
            pairs.append((name, texts))
            continue
        for text in texts:
            value = as_value(text, fields[name], decimal_mark)
            if value is text and fields[name].is_number and is_ambiguous(text):
                detail = say("{} may be read in two ways. Write no thousands mark.", quoted(text))
                advice = say("A decimal comma goes with decimal=comma, and a decimal point without it.")
                refuse("ambiguous_number", f"{detail} {advice}", f"/{name}")
            pairs.append((name, value))
    return as_object(pairs)


def as_value(text: str, field: FieldSpec, decimal_mark: str) -> object:
    """Convert a text to the field's type. If that fails it stays a text, and the schema says what the field takes."""
    with suppress(InvalidInputError):
        if field.kind is bool:
            return read_flag(text)
        if field.is_number:
            return read_number(text, {decimal_mark: "decimal"})
    return text
