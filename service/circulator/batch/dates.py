"""Dates as French and English spreadsheets write them, in a `rule_set` column."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress

from circulator.core import quoted, refuse, say
from circulator.core.names import without_accents
from circulator.regulation import RuleSet, UnknownRuleSetError

_TIME = r"(?:[T ]+[0-9]{1,2}:[0-9:.]+(?: ?[ap]m)?)?"
_YEAR_FIRST = re.compile(rf"([0-9]{{4}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{1,2}}){_TIME}", re.IGNORECASE)
_YEAR_LAST = re.compile(rf"([0-9]{{1,2}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{4}}|(?<=/)[0-9]{{2}}){_TIME}", re.IGNORECASE)
_IN_WORDS = re.compile(r"([0-9]{1,2})(?:er)?[ -]([a-z]{3,9})\.?[ -]([0-9]{4}|[0-9]{2})")
_MONTHS = ("jan", "fev|feb", "mar", "avr|apr", "mai|may", "juin|jun", "juil|jul", "aou|aug", "sep", "oct", "nov", "dec")


def orders_shown(cells: Iterable[str]) -> set[str]:
    """`day` where a date can only start with its day, and `month` likewise."""
    dates = [parts for cell in cells if (parts := _YEAR_LAST.fullmatch(cell.strip()))]
    return {first for parts in dates for first, number in (("day", parts[1]), ("month", parts[2])) if int(number) > 12}


def rule_set_reference(cell: str, orders: set[str], resolve: Callable[[str], RuleSet]) -> str:
    """What a path would hold. Raises InvalidInputError for a date whose two readings give two sets."""
    if len(cell) > 64:
        return cell
    text = without_accents(cell).lower()
    with suppress(UnknownRuleSetError):
        return resolve(text).id
    if parts := _YEAR_FIRST.fullmatch(cell):
        return _iso(*parts.groups())
    if parts := _IN_WORDS.fullmatch(text):
        months = [str(number) for number, start in enumerate(_MONTHS, start=1) if re.match(start, parts[2])]
        return _iso(parts[3], months[0], parts[1]) if months else cell
    if not (parts := _YEAR_LAST.fullmatch(cell)):
        return cell
    readings = {"day": _iso(parts[3], parts[2], parts[1]), "month": _iso(parts[3], parts[1], parts[2])}
    own = orders_shown([cell]) or orders
    if len(own) == 1:
        return readings[next(iter(own))]
    if len({_set_of(each, resolve) for each in readings.values()}) > 1:
        detail = say(
            "{} may be {} or {}, which are in two rule sets. Write YYYY-MM-DD.", quoted(cell), *readings.values()
        )
        refuse("ambiguous_date", detail)
    return readings["day"]


def _iso(year: str, month: str, day: str) -> str:
    return f"{year:0>2}-{month:0>2}-{day:0>2}" if len(year) == 4 else _iso(f"20{year}", month, day)


def _set_of(day: str, resolve: Callable[[str], RuleSet]) -> RuleSet | None:
    with suppress(UnknownRuleSetError):
        return resolve(day)
    return None
