"""The rule sets on offer, and how an id, a date or `current` picks one."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from circulator.core import say
from circulator.regulation.rule_sets.file import RuleSetFileError, read_rule_set
from circulator.regulation.rule_sets.rule_set import RuleSet

BUILT_IN_FOLDER = Path(__file__).parent / "data"
_FRANCE = ZoneInfo("Europe/Paris")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


class UnknownRuleSetError(LookupError):
    """No rule set has that id or date. The message lists the ids that exist."""


class Catalogue:
    """The rule sets on offer, which iterate by date. Build one with `load_catalogue`."""

    def __init__(self, rule_sets: Iterable[RuleSet], *, today: date | None = None) -> None:
        self._fixed_day = today
        self._by_id = {rule_set.id: rule_set for rule_set in sorted(rule_sets, key=_place_in_time)}
        self._latest_first = [rule_set for rule_set in reversed(self._by_id.values()) if rule_set.status != "draft"]

    def __iter__(self) -> Iterator[RuleSet]:
        return iter(self._by_id.values())

    def today(self) -> date:
        """Return today's date in France, where an arrêté takes effect at midnight. Nothing else reads the date."""
        return self._fixed_day or datetime.now(_FRANCE).date()

    def resolve(self, reference: str) -> RuleSet:
        """Return the set that an id, a date (2025-03-01) or `current` names."""
        if found := self._by_id.get(reference):
            return found
        try:
            if reference == "current":
                day = self.today()
            elif _DATE.fullmatch(reference):
                day = date.fromisoformat(reference)
            else:
                raise self._unknown(say("There is no rule set '{}'.", reference[:64]))
        except ValueError:
            raise self._unknown(say("{} is not a day of the calendar.", reference)) from None
        if found := self.in_force(day):
            return found
        raise self._unknown(say("No rule set is in force on {}.", day))

    def in_force(self, day: date) -> RuleSet | None:
        """Return the set in force on a day. A final set takes over from a provisional one, and a draft never counts."""
        covering = [rule_set for rule_set in self._latest_first if self._covers(rule_set, day)]
        finals = [rule_set for rule_set in covering if rule_set.status == "final"]
        return next(iter(finals or covering), None)

    def _covers(self, rule_set: RuleSet, day: date) -> bool:
        """Tell whether a set's dates hold a day. One with no end date gives way to a later one, while that lasts."""
        if rule_set.valid_to:
            return _dates_hold(rule_set, day)
        later_sets = (other for other in self._latest_first if other.valid_from > rule_set.valid_from)
        return _dates_hold(rule_set, day) and not any(_dates_hold(other, day) for other in later_sets)

    def nearest(self, day: date) -> RuleSet:
        """Return the set in force on that day, or else the one whose dates come closest."""

        def distance(rule_set: RuleSet) -> timedelta:
            return min(abs(day - rule_set.valid_from), abs(day - (rule_set.valid_to or date.max)))

        return self.in_force(day) or min(self._latest_first, key=distance)

    def _unknown(self, cause: str) -> UnknownRuleSetError:
        ids = ", ".join(self._by_id)
        first = self._latest_first[-1].valid_from
        advice = say("Give one of {}, a date (YYYY-MM-DD) from {}, or 'current'.", ids, first)
        return UnknownRuleSetError(f"{cause} {advice}")


def load_catalogue(folder: Path | None = None, *, today: date | None = None) -> Catalogue:
    """Load the built-in rule sets, and an operator's from `folder`. A faulty file raises RuleSetFileError.

    `today` replaces the clock, for tests.
    """
    known: dict[str, RuleSet] = {}
    paths = list(_files(BUILT_IN_FOLDER))
    if folder:
        paths += _files(folder)
    for path in paths:
        rule_set = read_rule_set(path, known)
        for other in known.values():
            if _compete(rule_set, other):
                advice = 'change them, or write status = "draft", and the set is then chosen by id only'
                raise RuleSetFileError(path, "valid_from", f"its dates overlap those of {other.id}; {advice}")
        known[rule_set.id] = rule_set
    return Catalogue(known.values(), today=today)


def _files(folder: Path) -> Iterator[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise RuleSetFileError(folder, "folder", f"cannot be read: {error.strerror}") from error
    for path in paths:
        if path.name.startswith(".") or path.suffix.lower() == ".md":
            continue
        # A rule set saved under another ending must not go unnoticed.
        if path.suffix.lower() != ".toml":
            raise RuleSetFileError(path, "file", "must be a .toml rule set, or a .md note")
        yield path


def _dates_hold(rule_set: RuleSet, day: date) -> bool:
    return rule_set.valid_from <= day <= (rule_set.valid_to or date.max)


def _place_in_time(rule_set: RuleSet) -> tuple[date, bool]:
    """Return the key that sorts the sets by date. A final set comes after the provisional one that it replaces."""
    return rule_set.valid_from, rule_set.status == "final"


def _compete(rule_set: RuleSet, other: RuleSet) -> bool:
    """Tell whether a new set claims a day of a known one that does not give way to it."""
    takes_over = rule_set.status == "final" and other.status == "provisional"
    if takes_over or "draft" in (rule_set.status, other.status):
        return False
    earlier, later = sorted((rule_set, other), key=lambda rule_set: rule_set.valid_from)
    return later.valid_from <= (earlier.valid_to or earlier.valid_from)
