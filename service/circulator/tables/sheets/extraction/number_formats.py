"""What a number format adds to a cell: words, a unit, a per cent sign, leading zeros, or a scale.

Nothing is rounded, since a value counts in full whatever number of decimals it shows.
"""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from itertools import dropwhile

from circulator.tables.sheets.extraction import number_text

# Excel takes no longer format.
_LONGEST = 255
_TOKEN = re.compile(r'"[^"]*"?|\[[^]]*]?|[\\_*].|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_PLACEHOLDERS = ("0", "#", "?", "general", "@")
_SIGNS = "%‰°"
_NEGATIVE_MARKS = "-−() "


@dataclass(frozen=True, kw_only=True)
class Appearance:
    """How a number is shown."""

    before: str = ""
    after: str = ""
    shows_the_number: bool = True
    is_per_cent: bool = False
    # The number is shown in thousands, or in millions, where this is 1 or 2.
    thousands: int = 0
    fewest_digits: int = 1

    @property
    def has_words(self) -> bool:
        """Whether it adds more than blanks, brackets, signs and a currency's symbol."""
        return any(character.isalnum() or character in _SIGNS for character in self.before + self.after)

    @property
    def is_plain(self) -> bool:
        return not (self.has_words or self.is_per_cent or self.thousands or self.fewest_digits > 1)

    def shown(self, number: float) -> object:
        """Return the number itself if nothing is added, and else its mark in the program's output."""
        if self.is_per_cent:
            return {"share": number}
        figures = number_text(float(Decimal(repr(number)) / 1000**self.thousands))
        if figures.isdecimal():
            figures = figures.zfill(self.fewest_digits)
        if self.has_words:
            before, after = self.before, self.after
            if number < 0 and self.shows_the_number:
                # The format's own way to show a negative number would double its sign.
                before, after = before.rstrip(_NEGATIVE_MARKS).lstrip("("), after.rstrip(_NEGATIVE_MARKS)
            figures = f"{before}{figures if self.shows_the_number else ''}{after}".strip()
        return number if figures == number_text(number) else {"worded": [figures, number]}


# A section of a format has the condition under which it applies, if it states one.
_Section = tuple[Callable[[float], bool] | None, Appearance]


@dataclass(frozen=True)
class Format:
    """One of Excel's formats."""

    for_numbers: list[_Section]
    for_texts: Appearance

    def shown_text(self, text: str) -> str:
        return f"{self.for_texts.before}{text}{self.for_texts.after}" if self.for_texts.has_words else text

    def shown_number(self, number: float) -> object:
        sections = self.for_numbers
        # Unless they state a condition, the sections are for the positive numbers, the negative ones, and zero.
        applies_by_sign = [number > 0 or (number == 0 and len(sections) < 3), number < 0]
        for (condition, appearance), by_sign in zip(sections[:-1], applies_by_sign, strict=False):
            if condition(number) if condition else by_sign:
                return appearance.shown(number)
        condition, appearance = sections[-1]
        return number if condition and not condition(number) else appearance.shown(number)


def read_format(code: str) -> Format | None:
    """Read one of Excel's formats, or return None if it adds nothing to any cell."""
    tokens_by_section: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST]):
        if token == ";":
            tokens_by_section.append([])
        else:
            tokens_by_section[-1].append(token)
    # The last section is for texts if it has their placeholder.
    for_texts = _appearance(tokens_by_section.pop()) if "@" in tokens_by_section[-1] else Appearance()
    sections = [(_condition(tokens), _appearance(tokens)) for tokens in tokens_by_section[:3]] or [(None, for_texts)]
    if for_texts.is_plain and all(appearance.is_plain for _, appearance in sections):
        return None
    return Format(sections, for_texts)


def _condition(tokens: list[str]) -> Callable[[float], bool] | None:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    if not found:
        return None
    compare = _COMPARISONS[found[1]]
    limit = float(found[2])
    return lambda number: bool(compare(number, limit))


def _appearance(tokens: list[str]) -> Appearance:
    places = [index for index, token in enumerate(tokens) if token.lower() in _PLACEHOLDERS]
    if not places:
        return Appearance(before=_literal(tokens), shows_the_number=False)
    digits = "".join(tokens[places[0] : places[-1] + 1])
    tail = tokens[places[-1] + 1 :]
    is_a_fraction = "?" in digits and "/" in tokens
    if is_a_fraction:
        after_the_denominator = list(dropwhile(lambda token: token in "/0123456789", tail))
        return Appearance(before=_literal(tokens[: places[0]]), after=_literal(after_the_denominator))
    commas = re.match(r"\.?(,*)", "".join(tail))
    whole_part = re.split(r"[.eE]", re.sub(r'"[^"]*"', "", digits))[0]
    return Appearance(
        before=_literal(tokens[: places[0]]),
        after=_literal(tail),
        is_per_cent="%" in tokens,
        thousands=len(commas[1]) if commas else 0,
        fewest_digits=whole_part.count("0"),
    )


def _literal(tokens: list[str]) -> str:
    """Return the text that some tokens print."""
    texts = []
    for token in tokens:
        if token.startswith("[$"):
            # A currency's name, with a locale after a dash.
            texts.append(token[2:].rstrip("]").partition("-")[0])
        elif token.startswith('"'):
            texts.append(token.strip('"'))
        elif token.startswith("\\"):
            texts.append(token[1:])
        elif not token.startswith(("[", "_", "*", ",", ".")):
            texts.append(token)
    return "".join(texts)
