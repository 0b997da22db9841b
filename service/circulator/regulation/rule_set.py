"""One dated version of the regulation's values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

from circulator.regulation.vocabulary import ALTITUDE_CLASSES

STATUSES = ("final", "provisional", "draft")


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
    def zone_by_department(self) -> Mapping[str, str]:
        return {code: zone for zone, codes in self.tables["departments"].rows.items() for code in codes}

    def altitude_class(self, altitude_m: float) -> str:
        """A threshold belongs to the class above it."""
        if altitude_m < self.values["middle_altitude_from"]:
            return ALTITUDE_CLASSES[0]
        return ALTITUDE_CLASSES[1 if altitude_m < self.values["high_altitude_from"] else 2]

    def nref_table(self, old_heavy_building: bool) -> Table:
        return self.tables["nref_old_heavy" if old_heavy_building else "nref"]
