"""One dated version of the regulation's values."""

from bisect import bisect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

from circulator.core import Notice, Working, refuse, say
from circulator.regulation.identifiers import ALTITUDE_CLASSES

STATUSES = ("final", "provisional", "draft")
# A rule set gives these warnings to every answer. Where people read many answers, they are said once.
STATUS_WARNINGS = ("provisional_rule_set", "draft_rule_set")


@dataclass(frozen=True)
class Constant:
    value: float
    unit: str
    section: str


@dataclass(frozen=True)
class Table:
    rows: Mapping[str, Any]
    unit: str
    section: str
    doubtful_rows: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class RuleSet:
    id: str
    status: str
    valid_from: date
    valid_to: date | None
    legal_text: str
    sh_definition: str
    constants: Mapping[str, Constant]
    tables: Mapping[str, Table]

    @cached_property
    def values(self) -> Mapping[str, float]:
        """The constants without their references."""
        return {name: constant.value for name, constant in self.constants.items()}

    @cached_property
    def printed_values(self) -> Mapping[str, str]:
        return {name: f"{value:.15g}" for name, value in self.values.items()}

    @cached_property
    def sections(self) -> Mapping[str, str]:
        """The section of the text for each constant and table."""
        return {name: entry.section for group in (self.constants, self.tables) for name, entry in group.items()}

    def working(self, explain: bool) -> Working:
        """Start the working of one calculation under this set."""
        return Working(explain, self.sections, self.printed_values)

    def require(self, *names: str) -> None:
        """Raise InvalidInputError for a constant or a table that a file without `extends` left out."""
        if lacking := [name for name in names if name not in self.sections]:
            detail = say("The rule set {} has no values for this calculation, such as {}.", self.id, lacking[0])
            refuse("not_in_rule_set", f"{detail} {say('Its file must give them, or extend a built-in set.')}")

    def warnings(self) -> list[Notice]:
        if self.status == "final":
            return []
        status = say("draft" if self.status == "draft" else "provisional")
        detail = say("The status of {} is {}: its values may change.", self.id, status)
        return [Notice(code=f"{self.status}_rule_set", detail=detail)]

    @cached_property
    def zone_by_department(self) -> Mapping[str, str]:
        return {code: zone for zone, codes in self.tables["departments"].rows.items() for code in codes}

    @cached_property
    def altitudes(self) -> tuple[float, float]:
        """The thresholds between the altitude classes. Each belongs to the class above it."""
        return self.values["middle_altitude_from"], self.values["high_altitude_from"]

    def altitude_class(self, altitude_m: float) -> str:
        return ALTITUDE_CLASSES[bisect(self.altitudes, altitude_m)]

    def nref_table(self, old_heavy_building: bool) -> Table:
        return self.tables["nref_old_heavy" if old_heavy_building else "nref"]
