"""The steps that a row went through, without their values: which value is computed from which."""

from collections.abc import Collection, Hashable

from circulator.autotests.symbols import FIELD_BY_SYMBOL, KEY_BY_SYMBOL
from circulator.core import Step, Working


class Outline:
    """The steps that some rows went through, which is all that a comparison knows of the method."""

    def __init__(self, working: Working) -> None:
        self._working = working
        self.symbols = [step.symbol for step in working.steps]
        self.has_alternatives = any(step.alternatives for step in working.steps)
        self._steps = dict(zip(self.symbols, working.steps, strict=True))
        # For each step, this lists the earlier steps that are among its inputs.
        self.parents = {
            symbol: [name for name in self._steps[symbol].inputs if name in self.symbols[:position]]
            for position, symbol in enumerate(self.symbols)
        }

    def symbol_of(self, key: str) -> str | None:
        """Return the symbol of the step that gives a number of the answer, or None if no listed step does."""
        return next((symbol for symbol in self.symbols if KEY_BY_SYMBOL.get(symbol) == key), None)

    def in_words(self, symbol: str) -> Step:
        return self._working.in_words(self._steps[symbol])

    def leading_to(self, symbol: str) -> set[str]:
        """Return the step, and every step that it is computed from."""
        return {symbol}.union(*map(self.leading_to, self.parents[symbol]))

    def undeclared_behind(self, symbol: str, declared_keys: Collection[str]) -> set[str]:
        """Return the keys of the values that lie between a step and the declared ones that it is computed from."""
        keys = set()
        for parent in self.parents.get(symbol, ()):
            key = KEY_BY_SYMBOL.get(parent)
            if key not in declared_keys:
                keys |= self.undeclared_behind(parent, declared_keys) | ({key} if key else set())
        return keys

    def fields_behind(self, symbol: str) -> set[str]:
        """Return the names that the step reads, itself or through others. The request's fields are among them."""
        names = {name for step in self.leading_to(symbol) for name in self._steps[step].inputs}
        return {FIELD_BY_SYMBOL.get(name, name) for name in names}


class Outlines:
    """The outlines of one comparison. Rows that took the same formulas share one."""

    def __init__(self) -> None:
        self._by_formulas: dict[Hashable, Outline] = {}

    def of(self, working: Working, rule_set: str) -> Outline:
        formulas = rule_set, *[(step.source, step.equation, bool(step.alternatives)) for step in working.steps]
        outline = self._by_formulas.get(formulas)
        if not outline:
            outline = Outline(working)
            self._by_formulas[formulas] = outline
        return outline
