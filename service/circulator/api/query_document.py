"""The fields of a GET request, as the JSON document that a POST would send. The same schema then judges both."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from werkzeug.datastructures import MultiDict

from circulator.batch.cells import read_flag
from circulator.batch.numbers import read_number
from circulator.core import InvalidInputError, quoted, refuse, say
from circulator.core.fields import Declared
from circulator.schemas.json_format import as_object


def as_document(query: MultiDict[str, str], fields: Mapping[str, Declared], decimal_mark: str) -> dict[str, Any]:
    pairs: list[tuple[str, Any]] = []
    for name, written in query.lists():
        # An empty cell of a spreadsheet leaves its key without a value.
        texts = [text.strip() for text in written if text.strip()]
        if name not in fields or (fields[name].several and len(texts) > 1):
            pairs.append((name, texts))
        else:
            pairs += [(name, _value(name, text, fields[name], decimal_mark)) for text in texts]
    return as_object(pairs)


def _value(name: str, text: str, field: Declared, decimal_mark: str) -> Any:
    """Text that cannot be converted stays text, and the schema then says what the field takes."""
    if field.kind is bool:
        with suppress(InvalidInputError):
            return read_flag(text)
    if field.kind in (float, int):
        try:
            return read_number(text, {decimal_mark: "decimal"})
        except InvalidInputError as error:
            if error.faults[0].code == "ambiguous_number":
                detail = say("{} may be read in two ways. Write no thousands mark.", quoted(text))
                advice = say("A decimal comma goes with decimal=comma, and a decimal point without it.")
                refuse("ambiguous_number", f"{detail} {advice}", f"/{name}")
    return text
