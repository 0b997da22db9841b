"""The bulk path, which applies a schema's own fields without `load`'s bookkeeping.

It saves a third of a JSON batch, and most of a CSV one. tests/batch/test_bulk_path.py holds it to `load`.
"""

from marshmallow import ValidationError

from circulator.core.load_errors import Allowance
from circulator.core.schema import InputSchema, Read


def judge(schema: InputSchema, name: str, value: object) -> tuple[object, object]:
    """The loaded value, or else marshmallow's messages."""
    try:
        return schema.fields[name].deserialize(value), None
    except ValidationError as error:
        return None, error.messages


def read_row(schema: InputSchema, document: object, allowance: Allowance) -> Read:
    """For a row of a JSON batch. `CellReader` does the same by column, for a table."""
    if not isinstance(document, dict):
        return schema.read(document)
    values, errors = {}, {}
    for name, value in schema.without_unset(document).items():
        loaded, messages = judge(schema, name, value) if name in schema.fields else (None, ["unknown_field"])
        if messages:
            errors[name] = messages
        else:
            values[name] = loaded
    return schema.outcome(document, values, errors, allowance)
