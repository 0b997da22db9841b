"""The marshmallow schema of an input. Every document goes through its `load`, and gets all of its faults at once."""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING
from functools import cache
from itertools import islice
from typing import Any, ClassVar, NamedTuple

from marshmallow import Schema, ValidationError

from circulator.core.checks import EMPTY_LIST, Checked, Checks
from circulator.core.faults import Fault, InvalidInputError, pointer_to
from circulator.core.field_specs import FieldSpec, field_specs, instance_of
from circulator.core.fields import field_for
from circulator.core.load_errors import ErrorBudget, faults_of
from circulator.core.messages import say


class Loaded(NamedTuple):
    values: dict[str, Any]
    # The fields that were given, valid or not.
    names: frozenset[str]
    faults: list[Fault]


class RepeatedKeys(dict[str, object]):
    """A JSON object that had some keys twice."""

    repeated: list[str]


class InputSchema(Schema):
    model: ClassVar[Any]
    # These are the model's own checks of its fields together, if it has any.
    checks: ClassVar[Checks[Any] | None]
    specs: ClassVar[Mapping[str, FieldSpec]]
    # Keys that are no field here, and that a client may send unset.
    unset_keys: ClassVar[frozenset[str]] = frozenset()

    def without_unset(self, document: dict[str, object]) -> dict[str, object]:
        """null and an empty optional list mean that a field is not given."""
        return {key: value for key, value in document.items() if value or not self._is_unset(key, value)}

    def _is_unset(self, key: str, value: object) -> bool:
        if not (field := self.specs.get(key)):
            return key in self.unset_keys and value in (None, [])
        return value is None or (value == [] and field.several and field.default is not MISSING)

    def read(self, document: object) -> Loaded:
        """Raises InvalidInputError only for what is no object."""
        if not isinstance(document, dict):
            raise InvalidInputError([Fault("", "wrong_type", say("Must be a JSON object."))])
        given = self.without_unset(document)
        try:
            values = self.load(given)
        except ValidationError as error:
            return self.outcome(document, dict(error.valid_data or {}), error.messages_dict)
        return self.outcome(document, values, errors={})

    def outcome(
        self,
        document: dict[str, object],
        values: dict[str, Any],
        errors: Mapping[str, object],
        budget: ErrorBudget | None = None,
    ) -> Loaded:
        """From what `load` gave and what it refused."""
        if len(values) == len(document) and not errors and type(document) is dict:
            return Loaded(values, frozenset(values), [])
        names = {name for name in self.specs if name in values or (name in errors and document.get(name) is not None)}
        names |= {name + EMPTY_LIST for name in self.specs.keys() - names if document.get(name) == []}
        budget = budget or ErrorBudget()
        faults = islice(self._faults(document, errors, budget), budget.most_faults + 1)
        return Loaded(values, frozenset(names), list(faults))

    def _faults(
        self, document: dict[str, object], errors: Mapping[str, object], budget: ErrorBudget
    ) -> Iterator[Fault]:
        for name, field in self.specs.items():
            if name in errors:
                yield from faults_of(name, field, document.get(name), errors[name])
        for key in document.repeated if isinstance(document, RepeatedKeys) else ():
            yield Fault(pointer_to(key), "duplicate_key", say("This key is given more than once. Give it once."))
        for key in document:
            if key in errors and key not in self.specs:
                yield budget.unknown_key(key, self.specs, document[key])

    def read_object(self, given: object) -> Loaded:
        """For the library's inputs. As it always has, it gives one fault for a field, with one code for each kind."""
        document = {name: getattr(given, name) for name in self.specs}
        read = self.read({name: value for name, value in document.items() if value is not self.specs[name].default})
        faults: dict[str, Fault] = {}
        for fault in read.faults:
            field = self.specs[name := fault.pointer.split("/")[1]]
            code = "unknown_value" if field.names else "out_of_range" if field.bounds else "wrong_type"
            faults.setdefault(name, Fault(f"/{name}", code, fault.detail))
        return read._replace(faults=list(faults.values()))

    def check_together(self, given: object, names: frozenset[str], faults: list[Fault]) -> list[Fault]:
        """Return the faults of each field, followed by those that the model's own checks find."""
        checked = Checked(given, names, list(faults), warnings=[])
        if self.checks:
            self.checks.apply(checked)
        return checked.faults

    def build(self, document: object) -> Any:
        """Return the Input that a document describes, or raise InvalidInputError with every fault."""
        values, names, faults = self.read(document)
        given = instance_of(self.model, values)
        if faults := self.check_together(given, names, faults):
            raise InvalidInputError(faults)
        return given


@cache
def schema_of(*models: type, name: str = "", unset_keys: frozenset[str] = frozenset()) -> InputSchema:
    """Of an input, with the fields of any further models beside its own."""
    specs = {key: field for model in models for key, field in field_specs(model).items()}
    members = {key: field_for(field, schema_of) for key, field in specs.items()}
    about: dict[str, object] = {
        "model": models[0],
        "checks": getattr(models[0], "_checks", None),
        "specs": specs,
        "unset_keys": unset_keys,
    }
    schema: InputSchema = type(name or models[0].__name__, (InputSchema,), {**members, **about})()
    return schema
