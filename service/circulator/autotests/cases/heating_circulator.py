"""The branches of the heating circulator, §15.2.1 and §15.2.2."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import permutations, product

from circulator.autotests.cases.branch import Branch, Document, Filler, NoSuchCaseError, Range, around, not_round
from circulator.autotests.cases.places import ANYWHERE, Place, place_branches, place_inputs, row_branches
from circulator.core import say
from circulator.regulation.identifiers import EMITTER_BY_ADEME_ID, EMITTERS, TEMPERATURES
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term_list import POWER

# The ceiling rests on a reading, so it stands only in the cases that are about it.
_PLAIN_EMITTERS = [emitter for emitter in EMITTERS if emitter != "ceiling"]
_PART_OF_THE_NEED = (0.35, 0.9)
_SMALL_PART_OF_THE_NEED = (0.1, 0.2)
_AVERAGE_FLAT_M2 = (60, 130)
# The formula gives at least this many times the minimum, in each case that is not about the minimum.
_CLEAR_OF_THE_MINIMUM = 1.2
_HUGE_GV = 1e7

_Inputs = Callable[..., Document]


def branches(rules: RuleSet) -> Iterator[Branch]:
    building = partial(_building, rules=rules)
    yield from _emitter_branches(building)
    yield from _temperature_branches(building)
    yield from _size_branches(rules, building)
    yield from _share_branches(rules, building)
    if rules.values["minimum_power"] > 0:
        yield from _minimum_branches(rules, building)
    for name, is_old_heavy in (("nref", False), ("nref-old-heavy", True)):
        table = rules.nref_table(is_old_heavy)
        subject = say("Tbase and the Nref of {}", table.section)
        yield from row_branches(name, subject, table, partial(building, is_old_heavy=is_old_heavy))
    yield from place_branches(rules, building)
    yield from _individual_branches(rules, building)


def _emitter_branches(building: _Inputs) -> Iterator[Branch]:
    for emitter, temperature in product(EMITTERS, TEMPERATURES):
        covers = say("The emitter {} at the temperature {}", emitter, temperature)
        inputs = partial(building, emitters=[emitter], distribution_temperature=temperature)
        yield Branch(f"emitter-{emitter}-{temperature}", covers, inputs)
    for ademe_id, emitter in sorted(EMITTER_BY_ADEME_ID.items()):
        covers = say("ADEME's emitter id {} for {}", ademe_id, emitter)
        yield Branch(f"emitter-id-{ademe_id}", covers, partial(building, emitters=[ademe_id]))
    for first, second in permutations(EMITTERS, 2):
        covers = say("The emitter {} and then {}", first, second)
        yield Branch(f"emitters-{first}-{second}", covers, partial(building, emitters=[first, second]))
    three = ["floor", "other", "radiator"]
    yield Branch("emitters-three", say("Three types of emitter"), partial(building, emitters=three))
    yield Branch("emitters-twice", say("One type of emitter twice"), partial(building, emitters=["floor", "floor"]))
    yield Branch("emitters-two-ids", say("One type of emitter under two ids"), partial(building, emitters=[12, 14]))
    for emitter in EMITTERS:
        covers = say("The emitter {} beside emitters without water", emitter)
        yield Branch(f"dry-beside-{emitter}", covers, partial(building, emitters=[emitter], dry_emitters=True))


def _temperature_branches(building: _Inputs) -> Iterator[Branch]:
    for first, second in permutations(TEMPERATURES, 2):
        covers = say("The temperature {} and then {}", first, second)
        inputs = partial(_at_several_temperatures, building, [first, second])
        yield Branch(f"temperatures-{first}-{second}", covers, inputs)


def _at_several_temperatures(building: _Inputs, temperatures: list[str], filler: Filler) -> Document:
    """Draw GV for one of the temperatures, so that the inputs do not depend on which of them the service takes."""
    coolest = min(temperatures, key=TEMPERATURES.index)
    return building(filler, distribution_temperature=coolest) | {"distribution_temperature": temperatures}


def _size_branches(rules: RuleSet, building: _Inputs) -> Iterator[Branch]:
    threshold = rules.values["area_per_circulator"]
    for side, area, words in around(threshold, "m²"):
        yield Branch(f"area-{side}-threshold", say("k for an area {}", words), partial(building, sh_m2=area))
    tiny = partial(building, area=(0.05 * threshold, 0.1 * threshold), niv_inst_ch=1)
    yield Branch("area-tiny", say("A very small dwelling"), tiny)
    huge = partial(building, area=(30 * threshold, 90 * threshold))
    yield Branch("area-huge", say("A very large building"), huge)
    yield Branch("levels-one", say("One level"), partial(building, niv_inst_ch=1))
    yield Branch("levels-many", say("A tower"), partial(building, area=_large(rules), niv_inst_ch=23))


def _share_branches(rules: RuleSet, building: _Inputs) -> Iterator[Branch]:
    small = _small(rules)
    large = _large(rules)
    yield Branch("rat", say("A share of the need"), partial(building, need=_PART_OF_THE_NEED))
    covers = say("A small share of the need in a large building")
    yield Branch("rat-large-building", covers, partial(building, area=large, need=_SMALL_PART_OF_THE_NEED))
    yield Branch("flat-small-building", say("A flat in a small building"), partial(building, area=small, is_flat=True))
    yield Branch("flat-large-building", say("A flat in a large building"), partial(building, area=large, is_flat=True))
    covers = say("A flat with a share of the need")
    yield Branch("flat-rat", covers, partial(building, is_flat=True, need=_PART_OF_THE_NEED))
    covers = say("No circulator outside the generator")
    yield Branch("no-external-circulator", covers, partial(building, external_circulator=False))


def _minimum_branches(rules: RuleSet, building: _Inputs) -> Iterator[Branch]:
    threshold = rules.values["area_per_circulator"]
    house = partial(building, area=(0.1 * threshold, 0.25 * threshold))
    # A building in which k is above 1 comes near the minimum by a small share of the need, or by a low loss and flow.
    larger = partial(building, area=(1.15 * threshold, 1.4 * threshold))
    small_share = partial(larger, need=_SMALL_PART_OF_THE_NEED)
    low_flow = partial(larger, emitters=["radiator"], distribution_temperature="high")
    for name, covers, inputs, times_minimum in (
        ("far-below", say("The formula far below the minimum power"), house, 0.6),
        ("below", say("The formula just below the minimum power"), house, 0.99),
        ("at", say("The formula at the minimum power"), house, 1.0),
        ("above", say("The formula just above the minimum power"), house, 1.01),
        ("below-large-building", say("The minimum power where k is above 1"), small_share, 0.9),
        ("below-low-flow", say("The minimum power where k is above 1"), low_flow, 0.97),
        ("above-large-building", say("Just above the minimum power where k is above 1"), small_share, 1.05),
        ("rat", say("A share of the need at the minimum power"), partial(house, need=_PART_OF_THE_NEED), 0.9),
        ("flat", say("A flat at the minimum power"), partial(house, is_flat=True), 0.8),
    ):
        yield Branch(f"minimum-{name}", covers, partial(inputs, times_minimum=times_minimum))


def _individual_branches(rules: RuleSet, building: _Inputs) -> Iterator[Branch]:
    block = partial(_block_of_like_flats, building)
    yield Branch("individual", say("Individual heating in a block"), block)
    covers = say("Individual heating with a share of the need")
    yield Branch("individual-rat", covers, partial(block, need=_PART_OF_THE_NEED))
    yield Branch("individual-flat", say("A flat in a block with individual heating"), partial(block, is_flat=True))
    if rules.values["minimum_power"] > 0:
        covers = say("Individual heating at the minimum power")
        yield Branch("minimum-individual", covers, partial(block, times_minimum=0.7))


def _block_of_like_flats(building: _Inputs, filler: Filler, *, is_flat: bool = False, **options: object) -> Document:
    flats = filler.choice("individual_installations", range(7, 60))
    levels = filler.choice("levels of a flat", (1, 2))
    average = building(filler, area=_AVERAGE_FLAT_M2, niv_inst_ch=levels, **options)
    block = average | {name: not_round(flats * average[name]) for name in ("sh_m2", "gv_w_per_k")}
    block["individual_installations"] = flats
    if is_flat:
        block["dwelling_sh_m2"] = not_round(
            average["sh_m2"] * filler.number("dwelling_sh_m2", (0.5, 0.85), (1.15, 1.6))
        )
    return block


def _small(rules: RuleSet) -> Range:
    """Return the range of areas for which k is 1."""
    return 0.2 * rules.values["area_per_circulator"], 0.95 * rules.values["area_per_circulator"]


def _large(rules: RuleSet) -> Range:
    return 1.2 * rules.values["area_per_circulator"], 9 * rules.values["area_per_circulator"]


def _building(
    filler: Filler,
    *,
    rules: RuleSet,
    place: Place = ANYWHERE,
    is_old_heavy: bool | None = None,
    area: Range | None = None,
    need: Range | None = None,
    is_flat: bool = False,
    times_minimum: float | None = None,
    **fixed: object,
) -> Document:
    """Draw a building.

    `fixed` are fields of the building. `times_minimum` is what the formula must give, over the minimum power.
    """
    if is_old_heavy is None:
        is_old_heavy = filler.choice("old_heavy_building", (False, True))
    areas = [area] if area else [_small(rules), _large(rules)]
    building: Document = {
        "sh_m2": filler.number("sh_m2", *areas),
        "niv_inst_ch": filler.choice("niv_inst_ch", range(1, 8)),
        "emitters": [filler.choice("emitters", _PLAIN_EMITTERS)],
        "distribution_temperature": filler.choice("distribution_temperature", TEMPERATURES),
        "gv_w_per_k": _HUGE_GV,
        **place_inputs(place, rules.nref_table(is_old_heavy), rules, filler),
        **fixed,
    }
    if need or filler.choice("has_rat", (False, True)):
        building["rat"] = filler.number("rat", need or _PART_OF_THE_NEED)
    if is_old_heavy:
        building["old_heavy_building"] = True
    if is_flat:
        building["dwelling_sh_m2"] = not_round(building["sh_m2"] * filler.number("dwelling_sh_m2", (0.05, 0.3)))

    if times_minimum:
        gv = _gv_that_gives(times_minimum, building, rules)
        if gv is None:
            raise NoSuchCaseError
    else:
        usual = building["sh_m2"] * filler.number("gv_w_per_k", (1.1, 4.2))
        clear = _gv_that_gives(_CLEAR_OF_THE_MINIMUM + filler.number("margin", (0, 1)), building, rules)
        gv = max(usual, clear or 0)
    return building | {"gv_w_per_k": not_round(gv)}


def _gv_that_gives(times_minimum: float, building: Document, rules: RuleSet) -> float | None:
    """Return the GV for which the formula gives so many times the minimum power, or None if it is above a huge one.

    The formula is a power of GV, so its value for the building's huge GV tells its value for any other.
    """
    huge = POWER.answer(POWER.load(building), rules)
    wanted_power = times_minimum * rules.values["minimum_power"]
    if huge["minimum_applied"] or wanted_power > huge["pcircem_w"]:
        return None
    scale: float = (wanted_power / huge["pcircem_w"]) ** (1 / rules.values["power_exponent"])
    return _HUGE_GV * scale
