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
    checks: ClassVar[Checks[Any] | None]
    specs: ClassVar[Mapping[str, FieldSpec]]
    requires_nothing: ClassVar[bool]
    # These keys are no field here, but a client may send them unset.
    unset_keys: ClassVar[frozenset[str]] = frozenset()

    def without_unset(self, document: dict[str, object]) -> dict[str, object]:
        """Leave out null and empty optional lists, which mean that a field is not given."""
        return {key: value for key, value in document.items() if value or not self._is_unset(key, value)}

    def _is_unset(self, key: str, value: object) -> bool:
        spec = self.specs.get(key)
        if not spec:
            return key in self.unset_keys and value in (None, [])
        is_an_optional_list = spec.several and spec.default is not MISSING
        return value is None or (value == [] and is_an_optional_list)

    def read(self, document: object) -> Loaded:
        """Load a document, and return its values with its faults. Only what is no object raises InvalidInputError."""
        if not isinstance(document, dict):
            raise InvalidInputError([Fault("", "wrong_type", say("Must be a JSON object."))])
        given = self.without_unset(document)
        try:
            # `partial` lets marshmallow pass over the absent fields, of which a building has many.
            values = self.load(given, partial=self.requires_nothing)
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
        """Put together what `load` gave and what it refused."""
        is_faultless = not errors and not isinstance(document, RepeatedKeys)
        if is_faultless and len(values) == len(document):
            return Loaded(values, frozenset(values), [])
        names = set()
        for name in self.specs:
            was_refused = name in errors and document.get(name) is not None
            if name in values or was_refused:
                names.add(name)
            elif document.get(name) == []:
                names.add(name + EMPTY_LIST)
        budget = budget or ErrorBudget()
        faults = islice(self._faults(document, errors, budget), budget.most_faults + 1)
        return Loaded(values, frozenset(names), list(faults))

    def _faults(
        self, document: dict[str, object], errors: Mapping[str, object], budget: ErrorBudget
    ) -> Iterator[Fault]:
        for name, field in self.specs.items():
            if name in errors:
                yield from faults_of(name, field, document.get(name), errors[name])
        if isinstance(document, RepeatedKeys):
            for key in document.repeated:
                yield Fault(pointer_to(key), "duplicate_key", say("This key is given more than once. Give it once."))
        for key in document:
            if key in errors and key not in self.specs:
                yield budget.unknown_key(key, self.specs, document[key])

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
    """Make the schema of an input, with the fields of any further models beside its own."""
    own_model = models[0]
    specs = {key: spec for model in models for key, spec in field_specs(model).items()}
    attributes = {
        **{key: field_for(spec, schema_of) for key, spec in specs.items()},
        "model": own_model,
        "checks": getattr(own_model, "_checks", None),
        "specs": specs,
        "requires_nothing": all(spec.default is not MISSING for spec in specs.values()),
        "unset_keys": unset_keys,
    }
    schema_class = type(name or own_model.__name__, (InputSchema,), attributes)
    schema: InputSchema = schema_class()
    return schema
