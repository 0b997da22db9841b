"""Dates as French and English spreadsheets write them."""

import re
from collections.abc import Iterable
from datetime import datetime, time, timedelta

from circulator.core.names import without_accents

_TIME = r"(?:[T ]+[0-9]{1,2}:[0-9:.]+(?: ?[ap]m)?)?"
_YEAR_FIRST = re.compile(rf"([0-9]{{4}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{1,2}}){_TIME}", re.IGNORECASE)
_YEAR_LAST = re.compile(rf"([0-9]{{1,2}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{4}}|(?<=/)[0-9]{{2}}){_TIME}", re.IGNORECASE)
_IN_WORDS = re.compile(r"([0-9]{1,2})(?:er)?[ -]([a-z]{3,9})\.?[ -]([0-9]{4}|[0-9]{2})")
_MONTHS = ("jan", "fev|feb", "mar", "avr|apr", "mai|may", "juin|jun", "juil|jul", "aou|aug", "sep", "oct", "nov", "dec")


def orders_shown(cells: Iterable[str]) -> set[str]:
    """`day` where a date can only start with its day, and `month` likewise."""
    dates = [parts for cell in cells if (parts := _YEAR_LAST.fullmatch(cell.strip()))]
    return {first for parts in dates for first, number in (("day", parts[1]), ("month", parts[2])) if int(number) > 12}


def iso_days(cell: str, orders: set[str]) -> list[str]:
    """Each day that the cell may mean, as YYYY-MM-DD. `orders` are those that the column's other dates show."""
    if parts := _YEAR_FIRST.fullmatch(cell):
        return [_iso(*parts.groups())]
    if parts := _IN_WORDS.fullmatch(without_accents(cell).lower()):
        months = [str(number) for number, start in enumerate(_MONTHS, start=1) if re.match(start, parts[2])]
        return [_iso(parts[3], month, parts[1]) for month in months]
    if not (parts := _YEAR_LAST.fullmatch(cell)):
        return []
    readings = {"day": _iso(parts[3], parts[2], parts[1]), "month": _iso(parts[3], parts[1], parts[2])}
    possible = orders_shown([cell]) or orders or readings.keys()
    return [day for order, day in readings.items() if order in possible]


def _iso(year: str, month: str, day: str) -> str:
    return f"{year:0>2}-{month:0>2}-{day:0>2}" if len(year) == 4 else _iso(f"20{year}", month, day)


def as_written(value: datetime | time | timedelta) -> str:
    """In a form that a spreadsheet reads back in any language."""
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return value.isoformat(" ").removesuffix(" 00:00:00") if isinstance(value, datetime) else value.isoformat()
