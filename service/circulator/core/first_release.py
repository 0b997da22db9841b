"""What exists only because the library's first release, 1.0.0, offered it.

That release gave one fault for each field, with fewer codes than the API has, and programs may rely on them.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, ClassVar

from circulator.core.faults import Fault
from circulator.core.field_specs import FieldSpec, field_specs
from circulator.core.schema import InputSchema, Loaded


class ReleasedAttributes:
    """The two attributes that each input's class had. Nothing in the package reads them."""

    rules: ClassVar[Any]
    declarations: ClassVar[Any] = classmethod(field_specs)  # type: ignore[arg-type]


def read_object(schema: InputSchema, given: object) -> Loaded:
    """Load an input that a caller has built. A faulty field gets one fault, whose code follows from its kind."""
    document = {name: getattr(given, name) for name in schema.specs}
    changed = {name: value for name, value in document.items() if value is not schema.specs[name].default}
    loaded = schema.read(changed)
    faults: dict[str, Fault] = {}
    for fault in loaded.faults:
        name = fault.pointer.split("/")[1]
        faults.setdefault(name, Fault(f"/{name}", _code_for(schema.specs[name]), fault.detail))
    return loaded._replace(faults=list(faults.values()))


def _code_for(spec: FieldSpec) -> str:
    if spec.names:
        return "unknown_value"
    return "out_of_range" if spec.bounds else "wrong_type"


def faults_of_an_input(faults: Iterable[Fault]) -> list[Fault]:
    """An Input has one code for any faulty field."""
    return [replace(fault, code="out_of_range") for fault in faults]


def faults_of_a_building(faults: Iterable[Fault]) -> list[Fault]:
    """A Building has one `unknown_value` for all its emitters that have no water."""
    released = (
        Fault("/emitters", "unknown_value", fault.detail) if fault.code == "no_circulator" else fault
        for fault in faults
    )
    return list(dict.fromkeys(released))
