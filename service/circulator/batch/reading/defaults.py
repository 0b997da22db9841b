"""The values that the caller sets for each row that gives none."""

from collections.abc import Sequence
from functools import lru_cache

from circulator.batch.reading.cells import ColumnReader, Context
from circulator.batch.reading.form import table_form
from circulator.batch.row_terms import row_schema
from circulator.core import Fault, InvalidInputError, headed, label, refuse, say
from circulator.core.schema import Loaded
from circulator.regulation import Catalogue, UnknownRuleSetError
from circulator.regulation.term import Term
from circulator.tables.choices import Choices, Pair, check_fields
from circulator.tables.columns.titles import Meaning


class Defaults:
    def __init__(self, given: Sequence[Pair], context: Context) -> None:
        """Read each value as a cell would be read, or raise InvalidInputError."""
        self.given = given
        self._specs = context.schema.specs
        check_fields("set", given, [name for name in self._specs if name != "id"])
        self.values: dict[str, object] = {}
        faults = []
        for name in dict.fromkeys(name for name, _ in given):
            texts = [text for field_name, text in given if field_name == name]
            cell = ColumnReader(0, Meaning(name), context).read(["+".join(texts)])
            if texts[1:] and not self._specs[name].several:
                faults.append(Fault("?set", "conflict", headed(label(name), say("Give it once."))))
            elif not cell.values:
                causes = cell.faults or [Fault("", "required", say("It has no value."))]
                faults += (Fault("?set", cause.code, headed(label(name), cause.detail)) for cause in causes)
            self.values |= cell.values
        if faults:
            raise InvalidInputError(faults)
        self.lacking_from = lru_cache(maxsize=256)(self._lacking_from)

    def fill(self, loaded: Loaded) -> Loaded:
        if not self.values:
            return loaded
        added = self.lacking_from(loaded.names)
        return Loaded(loaded.values | added, loaded.names.union(added), loaded.faults)

    def _lacking_from(self, names: frozenset[str]) -> dict[str, object]:
        """Return the defaults that a row with these fields lacks.

        A row that gives a value in another way, such as a zone for a department, keeps its own.
        """
        given = names & self._specs.keys()
        replaced = {rival for name in given for rival in self._specs[name].replaces}
        return {
            name: value
            for name, value in self.values.items()
            if name not in given and name not in replaced and given.isdisjoint(self._specs[name].replaces)
        }


def defaults_for(term: Term, choices: Choices, catalogue: Catalogue) -> Defaults:
    context = Context(row_schema(term), table_form(term).titles, catalogue.resolve, choices.roles)
    defaults = Defaults(choices.values, context)
    try:
        if named := defaults.values.get("rule_set"):
            catalogue.resolve(str(named))
    except UnknownRuleSetError as error:
        refuse("unknown_rule_set", str(error), "?set")
    return defaults
