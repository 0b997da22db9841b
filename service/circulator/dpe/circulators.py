"""Turns each heating installation into the building document that certified software computes on."""

import re
from collections.abc import Iterable, Iterator
from math import isclose
from typing import NamedTuple

from circulator.core import Notice, Templates, phrase, say
from circulator.dpe.dwelling import AREA_TOLERANCE, Dwelling, Kind
from circulator.dpe.heating_installations import (
    BACK_UPS,
    WITH_SOLAR,
    Installation,
    Premises,
    WetEmitter,
    read_installations,
)
from circulator.dpe.term import BY_CONSUMPTION, Departure, DpeTerm, Part, is_a_share
from circulator.regulation import RuleSet
from circulator.regulation.identifiers import ADEME_DUCTED_AIR_ID, EMITTER_BY_ADEME_ID, TEMPERATURES
from circulator.regulation.term_list import YEARLY

# A fully solar installation keeps its circulator, at the minimum power.
_SMALLEST_RAT = 1e-9
_SMALLEST_FLAT_M2 = 9
_FLOOR_ID = 11
# Engines were numbered 1.4.x until 2024, and by their year since then.
_ENGINE_NUMBER = re.compile(r"(?<![0-9.])([0-9]{1,4})\.([0-9]{1,4})\.([0-9]{1,4})")
_FIRST_ENGINE_WITH_DUCTED_AIR = (1, 4, 25)

_WARNINGS: Templates = {
    "air_renewal_added": "The declared GV (deperdition_enveloppe) leaves out the air renewal, which GV "
    "includes. It is added, as the software that writes such files does in its own calculation.",
    "gv_unlike_its_parts": "The declared GV (deperdition_enveloppe) is under half, or over twice, the sum of "
    "its parts.",
    "flat_area_scaled": "The heated area (surface_chauffee) is the flat's, where the schema asks for the "
    "building's. It is scaled up to the building.",
    "heated_area_as_sh": "Sh is the area that the installation heats, as in certified software. The text says"
    " the area of the building.",
    "collective_at_flat_scale": "This flat's collective heating is computed on its own area and GV, with the minimum "
    "power, as in certified software. §17.2.1.1 asks for the building's, which the file does not hold.",
    "repartition_key": "The flat's share is the file's key (cle_repartition_ch), which is not its share of "
    "the area. §17.2.2.2.2 uses such a key where heating costs are individualised or the heating is "
    "individual. Otherwise, §17.2.2.2.1 shares by area.",
    "average_flat": "The file counts several like installations (rdim): one average flat is computed and "
    "multiplied (§17.1.7.1). Few real files confirm this.",
    "flats_from_areas": "The file counts one installation (rdim), but the areas show a whole number of like "
    "flats: one is computed and multiplied (§17.1.7.1). Few real files confirm this.",
    "flats_as_one_installation": "Individual heating in several flats is computed as one installation, as in "
    "certified software, since the file counts only one (rdim). §17.1.7.1 asks for an average flat.",
    "senseless_rdim": "The number of like installations (rdim) is above that of the flats, or gives flats "
    "under 9 m². It is used as written.",
    "unused_rdim": "The number of like installations (rdim) is above 1, but counts only for individual "
    "heating in a building. It is not used.",
    "levels_of_the_dwelling": "This schema is older than 2 and gives no levels for the installation. "
    "The dwelling's stand in.",
    "no_network_temperature": "An emitter with a circulator declares no distribution network. As in certified "
    "software, that counts as high temperature on ducted air and medium on water.",
    "solar_share": "rat leaves out the share of the need that the sun covers (fch). Few real files confirm this.",
    "solar_share_missing": "The installation is solar but gives no share for the sun (fch), so rat takes no "
    "account of it.",
}


class Circulator(NamedTuple):
    """One circulator of a DPE: what the file states, and then the inputs that are taken from it."""

    heating: Installation
    premises: Premises
    # It stands for so many like flats, each with a circulator.
    flats: float
    # The installation's own areas must be multiplied by this.
    scale: float
    sh_m2: float
    # The area that counts in rat.
    heated_m2: float
    gv_w_per_k: float
    emitters: tuple[WetEmitter, ...]
    has_dry_emitter: bool
    main_system_share: float
    solar_share: float
    old_heavy_building: bool
    # One flat's part of it, where the DPE counts no more than that.
    flat_share: float | None

    @property
    def emitter_types(self) -> set[str]:
        return {EMITTER_BY_ADEME_ID[emitter.ademe_id] for emitter in self.emitters}

    @property
    def has_the_floors_fcot(self) -> bool:
        return self.emitter_types == {"floor"} and not self.has_dry_emitter

    @property
    def is_hot_and_cool(self) -> bool:
        return len({_temperature(emitter) == "high" for emitter in self.emitters}) > 1

    @property
    def area_share(self) -> float:
        return min(1.0, self.heated_m2 / self.premises.covered_area_m2)

    @property
    def rat(self) -> float:
        return max(_SMALLEST_RAT, self.area_share * self.main_system_share * (1 - self.solar_share))


def _read(dwelling: Dwelling, rules: RuleSet) -> list[Circulator]:
    circulators = [_circulator(heating, premises, rules) for heating, premises in read_installations(dwelling)]
    dwelling.warnings.extend(warning for circulator in circulators for warning in warnings_on(circulator))
    return circulators


def _circulator(heating: Installation, premises: Premises, rules: RuleSet) -> Circulator:
    flats, scale = _flats(heating, premises)
    back_up = BACK_UPS.get(heating.configuration)
    flat_share = None
    if premises.flat_area_m2:
        flat_share = _key(heating) or premises.flat_area_m2 / premises.covered_area_m2
    return Circulator(
        heating,
        premises,
        flats,
        scale,
        sh_m2=scale * heating.heated_area_m2,
        heated_m2=scale * heating.heated_area_m2,
        gv_w_per_k=premises.gv_w_per_k + premises.air_renewal_left_out_w_per_k,
        emitters=heating.emitters,
        has_dry_emitter=heating.has_dry_emitter,
        main_system_share=rules.tables["main_system_share"].rows[back_up] if back_up else 1.0,
        solar_share=heating.solar_share or 0.0,
        old_heavy_building=premises.old_heavy_building,
        flat_share=flat_share,
    )


def _parts(circulator: Circulator, rules: RuleSet) -> list[Part]:
    sh = circulator.sh_m2 / circulator.flats
    emitters = sorted(circulator.emitter_types)
    temperatures = sorted({_temperature(emitter) for emitter in circulator.emitters})
    building: dict[str, object] = {
        "sh_m2": sh,
        "niv_inst_ch": circulator.heating.levels,
        "emitters": emitters,
        "distribution_temperature": temperatures[0] if len(temperatures) == 1 else temperatures,
        "gv_w_per_k": circulator.gv_w_per_k / circulator.flats,
        "rat": circulator.rat,
        "zone": circulator.premises.zone,
        "altitude_class": circulator.premises.altitude_class,
        "old_heavy_building": circulator.old_heavy_building,
    }
    if circulator.has_dry_emitter and emitters == ["floor"]:
        building["dry_emitters"] = True
    if circulator.flat_share:
        # This area gives the flat its share. It is the flat's real area unless the file has a key.
        building["dwelling_sh_m2"] = sh * circulator.flat_share
    return [Part(circulator.heating.path, building, circulator.flats)]


def _flats(heating: Installation, premises: Premises) -> tuple[float, float]:
    """Return how many like flats an installation stands for (§17.1.7.1), and what its area must be multiplied by."""
    area = heating.heated_area_m2
    scale = premises.scale_to_building
    if not heating.is_sampled:
        return 1.0, scale
    if heating.rdim > 1 or scale != 1:
        return max(1.0, heating.rdim), scale
    # rdim is 1, but the areas may show that the installation, or the building, is a whole number of like flats.
    if flats := _whole_multiple(area, heating.emitter_area_m2):
        return flats, 1.0
    flats = _whole_multiple(premises.covered_area_m2, area) if premises.installation_count == 1 else 0
    return (flats, flats) if flats else (1.0, 1.0)


def _whole_multiple(area: float, flat: float) -> float:
    ratio = area / flat if flat >= _SMALLEST_FLAT_M2 else 0.0
    is_whole = ratio > 1.5 and isclose(ratio, round(ratio), rel_tol=0.0002)
    return float(round(ratio)) if is_whole else 0.0


def _is_water(emitter: WetEmitter) -> bool:
    return emitter.ademe_id != ADEME_DUCTED_AIR_ID


def _temperature(emitter: WetEmitter) -> str:
    return emitter.temperature or ("medium" if _is_water(emitter) else "high")


def _key(heating: Installation) -> float | None:
    """Return the installation's cle_repartition_ch, or None. Software that has no key writes 1."""
    return heating.repartition_key if is_a_share(heating.repartition_key) else None


def describe_gv(circulator: Circulator) -> str:
    """Say which GV a circulator is computed with, since a file has the declared one and that of its elements."""
    declared = circulator.premises.gv_w_per_k
    if air_renewal := circulator.premises.air_renewal_left_out_w_per_k:
        detail = say(
            "The circulator uses a GV of {:.2f} W/K. That is the declared {:.2f} W/K, and the {:.2f} W/K of air "
            "renewal that the file leaves out of it.",
            circulator.gv_w_per_k,
            declared,
            air_renewal,
        )
    else:
        detail = say("The circulator uses the declared GV, {:.2f} W/K, and not the recomputed one.", declared)
    if circulator.flats > 1:
        detail += " " + say("It is divided among {:g} like flats.", circulator.flats)
    return detail


def warnings_on(circulator: Circulator) -> list[Notice]:
    return [Notice(code=code, detail=say(_WARNINGS[code])) for code in _warning_codes(circulator)]


def _warning_codes(circulator: Circulator) -> Iterator[str]:
    heating = circulator.heating
    premises = circulator.premises
    flats = circulator.flats
    covered = premises.covered_area_m2
    key = _key(heating)
    area = circulator.heated_m2
    if premises.air_renewal_left_out_w_per_k:
        yield "air_renewal_added"
    elif premises.gv_is_unlike_its_parts:
        yield "gv_unlike_its_parts"
    if premises.scale_to_building != 1:
        yield "flat_area_scaled"
    if not isclose(area, covered, rel_tol=0.001):
        yield "heated_area_as_sh"
    if premises.kind is Kind.FLAT and not heating.is_individual:
        yield "collective_at_flat_scale"
    if key and premises.flat_area_m2 and not isclose(key, premises.flat_area_m2 / covered, rel_tol=0.001):
        yield "repartition_key"
    if flats > 1:
        yield "average_flat" if heating.rdim > 1 else "flats_from_areas"
    elif heating.is_sampled and (premises.flats or 0) > premises.installation_count:
        yield "flats_as_one_installation"
    exceeds_the_flats = premises.flats is not None and heating.rdim > premises.flats
    if heating.rdim > 1 and not heating.is_sampled:
        yield "unused_rdim"
    elif heating.rdim > 1 and (exceeds_the_flats or area / heating.rdim < _SMALLEST_FLAT_M2):
        yield "senseless_rdim"
    if heating.levels_stand_in:
        yield "levels_of_the_dwelling"
    if any(emitter.temperature is None for emitter in heating.emitters):
        yield "no_network_temperature"
    if heating.configuration in WITH_SOLAR:
        yield "solar_share" if heating.solar_share else "solar_share_missing"


def _nref_tables(circulators: list[Circulator], rules: RuleSet) -> str:
    premises = circulators[0].premises
    if is_old := premises.old_heavy_building:
        why = say("the file's old walls and heavy inertia call for")
    elif premises.old_walls:
        why = say("the file's light or medium inertia calls for")
    else:
        why = say("a building without old walls calls for")
    other = rules.nref_table(not is_old).section
    own = rules.nref_table(is_old).section
    return say("the Nref table of {0}, where {2} {1}", other, own, why)


def _other_temperature(emitters: Iterable[WetEmitter]) -> str:
    return "medium" if all(_temperature(emitter) == "high" for emitter in emitters) else "high"


def _other_drop(circulators: list[Circulator], rules: RuleSet) -> str:
    row = _other_temperature(emitter for circulator in circulators for emitter in circulator.emitters)
    drop = rules.tables["delta_theta_dim"].rows[row]
    return say("a δθdim of {:g} K, which is not that of the file's distribution temperature", drop)


def _at_the_other_temperature(circulator: Circulator) -> Circulator:
    temperature = _other_temperature(circulator.emitters)
    return circulator._replace(
        emitters=tuple(emitter._replace(temperature=temperature) for emitter in circulator.emitters)
    )


def _at_the_coolest_temperature(circulator: Circulator) -> Circulator:
    coolest = min(map(_temperature, circulator.emitters), key=TEMPERATURES.index)
    return circulator._replace(emitters=tuple(emitter._replace(temperature=coolest) for emitter in circulator.emitters))


def _with_hot_ducted_air(circulator: Circulator) -> Circulator:
    emitters = (
        emitter if _is_water(emitter) else emitter._replace(temperature="high") for emitter in circulator.emitters
    )
    return circulator._replace(emitters=tuple(emitters))


def _has_cool_ducted_air(circulator: Circulator) -> bool:
    return any(not _is_water(emitter) and _temperature(emitter) != "high" for emitter in circulator.emitters)


def _has_a_ceiling_and_at_most_a_floor(circulator: Circulator) -> bool:
    return circulator.emitter_types - {"floor"} == {"ceiling"} and not circulator.has_dry_emitter


def _on_floors(circulator: Circulator) -> Circulator:
    return circulator._replace(emitters=tuple(emitter._replace(ademe_id=_FLOOR_ID) for emitter in circulator.emitters))


def _on_the_emitters_areas(circulator: Circulator) -> Circulator:
    """Take the emitters' areas for the installation's, where one of them is larger than the installation."""
    areas = [emitter.area_m2 for emitter in circulator.emitters if emitter.area_m2 and emitter.area_m2 > 0]
    if max(areas, default=0) <= circulator.heating.heated_area_m2 * (1 + AREA_TOLERANCE):
        return circulator
    return circulator._replace(sh_m2=circulator.scale * sum(areas), heated_m2=circulator.scale * sum(areas))


def _has_ducted_air_and_an_old_engine(circulator: Circulator) -> bool:
    number = _ENGINE_NUMBER.search(circulator.premises.engine)
    is_old = number is not None and tuple(map(int, number.groups())) < _FIRST_ENGINE_WITH_DUCTED_AIR
    return is_old and not all(map(_is_water, circulator.emitters))


def _without_ducted_air(circulator: Circulator) -> Circulator | None:
    on_water = tuple(filter(_is_water, circulator.emitters))
    return circulator._replace(emitters=on_water) if on_water else None


_DEPARTURES: list[Departure[Circulator]] = [
    Departure(
        "other_nref_table",
        _nref_tables,
        lambda circulator: circulator._replace(old_heavy_building=not circulator.old_heavy_building),
    ),
    Departure(
        "other_delta_theta_dim",
        phrase("the smallest δθdim of the emitters' several temperatures, in place of the largest"),
        applies=lambda circulator: circulator.is_hot_and_cool,
        change=_at_the_coolest_temperature,
    ),
    Departure(
        "other_delta_theta_dim",
        lambda _, rules: say(
            "a δθdim of {:g} K, which some engines give ducted air at any temperature",
            rules.tables["delta_theta_dim"].rows["high"],
        ),
        applies=_has_cool_ducted_air,
        change=_with_hot_ducted_air,
    ),
    Departure(
        "other_delta_theta_dim",
        _other_drop,
        applies=lambda circulator: not circulator.is_hot_and_cool,
        change=_at_the_other_temperature,
    ),
    Departure(
        "whole_dwelling_sh",
        lambda systems, _: say("the Sh of the whole dwelling, {:g} m²", systems[0].premises.covered_area_m2),
        change=lambda circulator: circulator._replace(sh_m2=circulator.premises.covered_area_m2),
    ),
    Departure(
        "whole_dwelling_sh",
        lambda systems, _: say(
            "the Sh of the whole dwelling, {:g} m², in rat too", systems[0].premises.covered_area_m2
        ),
        change=lambda circulator: circulator._replace(
            sh_m2=circulator.premises.covered_area_m2, heated_m2=circulator.premises.covered_area_m2
        ),
    ),
    Departure(
        "emitter_areas",
        phrase("the emitters' areas, which exceed their installation's"),
        applies=lambda circulator: _on_the_emitters_areas(circulator) is not circulator,
        change=_on_the_emitters_areas,
    ),
    Departure(
        "solar_share_ignored",
        phrase("no solar share in rat"),
        applies=lambda circulator: circulator.solar_share,
        change=lambda circulator: circulator._replace(solar_share=0.0),
    ),
    Departure(
        "rdim_ignored",
        phrase("one circulator for all the like flats"),
        applies=lambda circulator: circulator.flats > 1,
        change=lambda circulator: circulator._replace(flats=1.0),
    ),
    Departure(
        "air_renewal_left_out",
        lambda systems, _: say("a GV of {:.2f} W/K, which leaves the air renewal out", systems[0].premises.gv_w_per_k),
        applies=lambda circulator: circulator.premises.air_renewal_left_out_w_per_k,
        change=lambda circulator: circulator._replace(gv_w_per_k=circulator.premises.gv_w_per_k),
    ),
    Departure(
        "ducted_air_left_out",
        phrase("no circulator for ducted air, as in the calculation engines before 1.4.25"),
        applies=_has_ducted_air_and_an_old_engine,
        change=_without_ducted_air,
    ),
    Departure(
        "one_flat_of_the_building",
        phrase("one flat's share (cle_repartition_ch), although the DPE is the building's"),
        applies=lambda circulator: circulator.premises.kind is Kind.BUILDING and _key(circulator.heating),
        change=lambda circulator: circulator._replace(flat_share=_key(circulator.heating)),
    ),
    Departure(
        "one_flat_by_need",
        phrase("one flat's share of the need, although the DPE is the building's"),
        applies=lambda circulator: 0 < (circulator.heating.share_by_need or 0) < 0.99,
        change=lambda circulator: circulator._replace(flat_share=circulator.heating.share_by_need),
    ),
    Departure(
        *BY_CONSUMPTION,
        applies=lambda circulator: is_a_share(circulator.heating.share_by_consumption),
        change=lambda circulator: circulator._replace(flat_share=circulator.heating.share_by_consumption),
    ),
    Departure(
        "dry_emitter_ignored",
        phrase("the floor's own Fcot, although a dry emitter stands beside it"),
        applies=lambda circulator: circulator.has_dry_emitter,
        change=lambda circulator: circulator._replace(has_dry_emitter=False),
    ),
    Departure(
        "top_up_emitter_counted",
        phrase("the Fcot of several types, although the emitter beside the floor is the top-up generator's"),
        applies=lambda circulator: circulator.has_the_floors_fcot and circulator.heating.has_dry_top_up,
        change=lambda circulator: circulator._replace(has_dry_emitter=True),
    ),
    Departure(
        "ceiling_at_floor_fcot",
        phrase("the floor's Fcot for a heated ceiling"),
        applies=_has_a_ceiling_and_at_most_a_floor,
        change=_on_floors,
    ),
]
TERM = DpeTerm(
    name="heating_distribution",
    words=phrase("the heating circulator"),
    label=phrase("Heating circulator"),
    element="auxiliaire_distribution_ch",
    calculation=YEARLY,
    key="caux_dist_ch_kwh",
    read=_read,
    parts=_parts,
    departures=_DEPARTURES,
)
