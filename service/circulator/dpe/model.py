"""The facts of a DPE that bear on its circulators, as the file states them."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum


class Kind(StrEnum):
    HOUSE = "house"
    FLAT = "flat"
    BUILDING = "building"
    DERIVED_FLAT = "flat_from_building"
    OTHER_METHOD = "other_method"


@dataclass(frozen=True, slots=True)
class WetEmitter:
    ademe_id: int
    # None where the file says that there is no network.
    temperature: str | None
    # NaN when it is not given.
    area_m2: float


@dataclass(frozen=True, slots=True)
class Installation:
    """An installation_chauffage that has a circulator."""

    path: str
    heated_area_m2: float
    levels: int
    emitters: tuple[WetEmitter, ...]
    is_individual: bool
    # A row of the rule set's main_system_share table.
    back_up: str | None
    has_solar: bool
    solar_share: float | None
    identical_count: float
    repartition_key: float | None


@dataclass(frozen=True, slots=True)
class Premises:
    # The dwelling's area, or the building's when the DPE is, or is derived from, a building's.
    covered_area_m2: float
    # Only for a flat derived from a building: its area, and that of all the installations together.
    flat_area_m2: float | None
    heated_area_m2: float | None
    has_more_flats_than_installations: bool
    gv_w_per_k: float
    # Above 0 when the file's own parts show that its GV leaves the air renewal out.
    air_renewal_left_out_w_per_k: float
    zone: str
    altitude_class: str
    old_heavy_building: bool


@dataclass(frozen=True, slots=True)
class Dpe:
    number: str | None
    # None for a draft.
    day: date | None
    kind: Kind
    declared_kwh: float | None = None
    installations: tuple[Installation, ...] = ()
    # Read only when there is a circulator.
    premises: Premises | None = None
