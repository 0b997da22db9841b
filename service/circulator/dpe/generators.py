"""The auxiliaries of a DPE's generators (§15.1), for heating and for hot water."""

from collections.abc import Iterator
from dataclasses import replace

from circulator.core import phrase, required, say
from circulator.dpe.heating_installations import BACK_UPS
from circulator.dpe.plants import WOOD_RELIEVED, Burner, Plant, read_heating, read_hot_water
from circulator.dpe.term import BY_CONSUMPTION, Departure, DpeTerm, Part, is_a_share
from circulator.regulation import RuleSet, generator_auxiliaries

# Values of enum_cfg_installation_ch_id.
_ELECTRIC_BATHROOM = 4
_TWO_BACK_UPS = 5
_HEAT_PUMP_RELIEVED = (8, 9)
_SMALLEST_BOILER_KW = 10


def _heating_parts(plant: Plant, rules: RuleSet) -> Iterator[Part]:
    """Yield the burners that have priority, which share the need in proportion to Pn."""
    for cascade in plant.cascades:
        first = min((burner.priority for burner in cascade), default=1)
        running = [burner for burner in cascade if burner.counts and burner.priority == first]
        running_kw = sum(burner.pn_kw or 1 for burner in running)
        for burner in running:
            by_power = (burner.pn_kw or 1) / running_kw
            yield _part(burner, plant, by_power * _share_of_need(burner, plant, rules))


def _hot_water_parts(plant: Plant, rules: RuleSet) -> list[Part]:
    return [_part(burner, plant, burner.share) for burner in plant.burners if burner.counts]


def _part(burner: Burner, plant: Plant, share: float) -> Part:
    document: dict[str, object] = {
        "generator": burner.name,
        "pn_kw": burner.pn_kw,
        "need_kwh": plant.need_kwh,
        "share": share,
    }
    return Part(burner.path, document, plant.share * plant.flats)


def _share_of_need(burner: Burner, plant: Plant, rules: RuleSet) -> float:
    """Return the share of the need that a burner covers (§9.1.4 to §9.8)."""
    configuration = plant.configuration
    back_up = BACK_UPS.get(plant.configuration)
    main_share: float = rules.tables["main_system_share"].rows[back_up] if back_up else 1.0
    share = main_share * (1 - plant.solar_share)
    if burner.is_hybrid and plant.heat_pump_share is not None:
        return share * (1 - plant.heat_pump_share)
    if burner.is_hybrid:
        row = f"hybrid_{plant.zone[:2]}"
    elif configuration in _HEAT_PUMP_RELIEVED:
        row = "relief_of_heat_pump"
    elif configuration == WOOD_RELIEVED:
        row = "relieved_wood_boiler" if burner.is_wood else "relief_of_wood_boiler"
    elif configuration == _ELECTRIC_BATHROOM:
        row = "beside_electric_bathroom"
    else:
        return share
    rules.require("generator_share")
    return share * float(rules.tables["generator_share"].rows[row])


def _with_the_hot_water_pn(plant: Plant) -> Plant:
    return plant._replace(
        burners=[burner._replace(pn_kw=burner.pn_kw or plant.hot_water_pn_kw) for burner in plant.burners]
    )


def _is_too_small(pn_kw: float | None) -> bool:
    return pn_kw is not None and pn_kw < _SMALLEST_BOILER_KW


def _with_ten_times_pn(plant: Plant) -> Plant:
    def raised(pn: float | None) -> float | None:
        return 10 * required(pn) if _is_too_small(pn) else pn

    burners = [burner._replace(pn_kw=raised(burner.pn_kw)) for burner in plant.burners]
    return plant._replace(burners=burners, hot_water_pn_kw=raised(plant.hot_water_pn_kw))


def _with_fans(plant: Plant) -> Plant:
    burners = [
        burner._replace(name="wood_boiler_with_fan") if burner.may_have_fan else burner for burner in plant.burners
    ]
    return plant._replace(burners=burners)


def _without_fans(plant: Plant) -> Plant:
    burners = [burner._replace(name="wood_boiler") if burner.may_lack_fan else burner for burner in plant.burners]
    return plant._replace(burners=burners)


def _without_priority(plant: Plant) -> Plant:
    return plant._replace(burners=[burner._replace(priority=1) for burner in plant.burners])


_DEPARTURES: list[Departure[Plant]] = [
    Departure(
        "emitter_areas",
        phrase("the need scaled to the emitter's area, which exceeds its installation's"),
        applies=lambda plant: (plant.emitter_ratio or 0) > 1,
        change=lambda plant: plant._replace(need_kwh=plant.need_kwh * required(plant.emitter_ratio)),
    ),
    Departure(
        "pn_of_hot_water",
        phrase("the hot-water generator's Pn, where the heating one gives none"),
        applies=lambda plant: plant.hot_water_pn_kw is not None,
        change=_with_the_hot_water_pn,
    ),
    Departure(
        "pn_times_ten",
        lambda *_: say("ten times a Pn that is written under {} kW", _SMALLEST_BOILER_KW),
        applies=lambda plant: any(_is_too_small(burner.pn_kw or plant.hot_water_pn_kw) for burner in plant.burners),
        change=_with_ten_times_pn,
    ),
    Departure(
        "top_up_need_deducted",
        phrase("the top-up's need taken off the base's, as the top-up's own consumption gives it"),
        applies=lambda plant: 0 < (plant.top_up_kwh or 0) < plant.need_kwh,
        change=lambda plant: plant._replace(need_kwh=plant.need_kwh - required(plant.top_up_kwh)),
    ),
    Departure(
        *BY_CONSUMPTION,
        applies=lambda plant: is_a_share(plant.share_by_consumption),
        change=lambda plant: plant._replace(share=required(plant.share_by_consumption)),
    ),
    Departure(
        "wood_boiler_with_fan",
        phrase("a fan on the wood boiler, which a technical sheet may mean"),
        applies=lambda plant: any(burner.may_have_fan and burner.pn_kw for burner in plant.burners),
        change=_with_fans,
    ),
    Departure(
        "wood_boiler_without_fan",
        phrase("no fan on the wood boiler, although it has a balanced flue (presence_ventouse)"),
        applies=lambda plant: any(burner.may_lack_fan for burner in plant.burners),
        change=_without_fans,
    ),
    Departure(
        "priority_ignored",
        phrase("the need split among the generators by Pn, although one of them has priority"),
        applies=lambda plant: plant.has_a_priority,
        change=_without_priority,
    ),
    Departure(
        "need_counted_once",
        phrase("the need for hot water counted once, although its generators' shares add up to more"),
        applies=lambda plant: plant.counts_its_need_again,
        change=lambda plant: plant._replace(need_kwh=plant.need_kwh / plant.sum_of_shares),
    ),
    Departure(
        "left_out_beside_back_ups",
        phrase(
            "no auxiliaries for a boiler beside a stove and an electric bathroom, as in the real files that have one"
        ),
        applies=lambda plant: plant.configuration == _TWO_BACK_UPS,
        change=lambda plant: None,
    ),
]
HEATING = DpeTerm(
    name="heating_generation",
    words=phrase("the heating generators"),
    label=phrase("Heating generators"),
    element="auxiliaire_generation_ch",
    calculation=generator_auxiliaries.TERM,
    key="caux_gen_kwh",
    read=read_heating,
    parts=_heating_parts,
    departures=_DEPARTURES,
)
HOT_WATER = replace(
    HEATING,
    name="hot_water_generation",
    words=phrase("the hot-water generators"),
    label=phrase("Hot-water generators"),
    element="auxiliaire_generation_ecs",
    read=read_hot_water,
    parts=_hot_water_parts,
)
