"""The base class of a calculation's input, which checks itself when it is built."""

from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar, dataclass_transform

from circulator.core import first_release
from circulator.core.checks import Checks
from circulator.core.faults import Fault, ImpossibleInputError
from circulator.core.field_specs import instance_of
from circulator.core.messages import say
from circulator.core.schema import schema_of

_Model = TypeVar("_Model")


@dataclass_transform(frozen_default=True, kw_only_default=True)
class Input(first_release.ReleasedAttributes):
    """A subclass is a frozen dataclass, which raises ImpossibleInputError when it is built with faulty values."""

    # The checks of its fields together. They run whoever builds it: a caller, a schema or a term.
    _checks: ClassVar[Checks[Any]] = Checks()

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True)(cls)
        cls.rules = cls._checks.presence

    def __post_init__(self) -> None:
        model: type = type(self)
        schema = schema_of(model)
        loaded = first_release.read_object(schema, self)
        faults = first_release.faults_of_an_input(loaded.faults)
        vars(self).update(vars(instance_of(model, loaded.values)))
        if faults := schema.check_together(self, loaded.names, faults):
            raise ImpossibleInputError(*faults)


def result_as(model: type[_Model], **values: object) -> _Model:
    """Build a part of an answer that another route takes as it is. If that fails, the input was beyond all real use."""
    try:
        return model(**values)
    except ImpossibleInputError as error:
        field = error.faults[0].pointer[1:]
        detail = say("These inputs give a {} beyond any real installation. Check their units.", field)
        raise ImpossibleInputError(Fault("", "result_out_of_range", detail)) from None
