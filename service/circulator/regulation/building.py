"""The building that §15.2 takes."""

from typing import Annotated, NamedTuple

from circulator.core import Bounds, Replaces, positive
from circulator.regulation import climate
from circulator.regulation.climate import PLACE_FIELDS
from circulator.regulation.emitter_names import EMITTER_NAMES
from circulator.regulation.storeys import STOREYS
from circulator.regulation.temperature_names import TemperatureNames

# Ranges lie far above any real building, and low enough that nothing overflows. What one stage can answer, the
# next one admits.
Area = Annotated[float | None, positive(1e7)]
Levels = Annotated[int | None, Bounds(1, 200, whole=True), STOREYS]
Share = Annotated[float | None, positive(1)]
_SEVERAL = Bounds(1, 100)
_FLOW_SOURCES = ("pnc_kw", "gv_w_per_k", "tbase_c", "rat", "distribution_temperature")


# Every other input is an Input. This one was released as a named tuple, which is checked only when it is used.
class Building(NamedTuple):
    """Each route requires only the fields that it uses. Names are read in any case."""

    sh_m2: Annotated[Area, "Sh: the surface habitable, or the surface de référence from July 2024."] = None
    niv_inst_ch: Annotated[Levels, "The number of levels that the installation serves."] = None
    emitters: Annotated[
        tuple[str, ...] | None,
        _SEVERAL,
        EMITTER_NAMES,
        "French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a lone one. "
        "Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.",
    ] = None
    distribution_temperature: Annotated[
        str | tuple[str, ...] | None,
        _SEVERAL,
        TemperatureNames(),
        "basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.",
    ] = None
    gv_w_per_k: Annotated[
        float | None,
        positive(1e8),
        "GV: the heat loss of the envelope, air renewal included.",
    ] = None
    rat: Annotated[Share, "The share of the need that this installation covers. 1 when left out."] = None
    tbase_c: Annotated[
        float | None,
        Bounds(-60, 30),
        Replaces(*PLACE_FIELDS),
        "The base outdoor temperature, in place of a place. Not for consumption.",
    ] = None
    zone: climate.Zone = None
    department: climate.Department = None
    altitude_m: climate.Altitude = None
    altitude_class: climate.AltitudeClass = None
    old_heavy_building: Annotated[bool, "Heavy inertia and old walls: the §18.3 hours apply."] = False
    external_circulator: Annotated[bool, "false: an individual generator holds the only circulator."] = True
    dwelling_sh_m2: Annotated[Area, "A flat's area, for its share of its building's energy."] = None
    lem_m: Annotated[
        float | None,
        positive(1e5),
        Replaces("niv_inst_ch", "dry_emitters"),
        "A known Lem, in place of niv_inst_ch.",
    ] = None
    pnc_kw: Annotated[
        float | None,
        positive(1e7),
        Replaces("gv_w_per_k", "tbase_c"),
        "A known Pnc, in place of gv_w_per_k and tbase_c.",
    ] = None
    delta_pemnom_kpa: Annotated[
        float | None,
        positive(1e5),
        Replaces("lem_m", "niv_inst_ch", "emitters", "dry_emitters"),
        "A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.",
    ] = None
    qvemnom_m3_per_h: Annotated[
        float | None, positive(1e7), Replaces(*_FLOW_SOURCES), "A known qvemnom, in place of all that it derives from."
    ] = None
    dry_emitters: Annotated[
        bool, "It also has emitters without water, other than a back-up stove. Fcot is then that of several types."
    ] = False
    individual_installations: Annotated[
        int | None,
        Bounds(1, 100_000, whole=True),
        "The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then the "
        "whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of "
        "one circulator. The energies are those of all the flats.",
    ] = None
