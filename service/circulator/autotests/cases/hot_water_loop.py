"""The branches of the hot-water loop and of trace heating, §15.2.3, with the need of §11.1."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from circulator.autotests.cases.branch import Branch, Document, Filler, around, not_round
from circulator.autotests.cases.places import ANYWHERE, Place, place_branches, place_inputs, row_branches
from circulator.core import say
from circulator.regulation.hot_water_loop import TERM
from circulator.regulation.rule_sets.rule_set import RuleSet

# Says in which months the circulator's power is at its minimum.
_Months = Literal["none", "some", "all"]
_MOST_DWELLINGS = 2000


def branches(rules: RuleSet) -> Iterator[Branch]:
    network = partial(_network, rules=rules)
    occupancy = rules.tables["occupancy"].rows["flats"]
    for name, threshold in (("first", occupancy["from_m2"]), ("second", occupancy["to_m2"])):
        for side, area, words in around(threshold, "m²"):
            covers = say("Nmax for an average flat {}", words)
            yield Branch(f"occupancy-{side}-{name}", covers, partial(network, average_m2=area))
    far_below = round(0.873 * occupancy["from_m2"], 2)
    yield Branch("occupancy-tiny", say("Nmax for very small flats"), partial(network, average_m2=far_below))
    yield Branch("minimum-all-months", say("The minimum power in every month"), partial(network, at_minimum="all"))
    yield Branch("minimum-some-months", say("The minimum power in some months"), partial(network, at_minimum="some"))
    yield Branch("levels-one", say("One level"), partial(network, niv_inst_ecs=1))
    yield Branch("levels-many", say("A tower"), partial(network, niv_inst_ecs=23))
    yield Branch("rat-ecs", say("Two systems in each dwelling"), partial(network, rat_ecs=0.5))
    yield Branch("flat", say("A flat on a loop"), partial(network, is_flat=True))
    yield Branch("flat-rat-ecs", say("A flat with two systems"), partial(network, is_flat=True, rat_ecs=0.5))
    yield Branch("flat-minimum", say("A flat at the minimum power"), partial(network, is_flat=True, at_minimum="all"))
    yield Branch("flat-own-need", say("A flat whose own need stands for all"), partial(_without_dwellings, rules=rules))
    tracer = partial(network, system="trace_heating")
    yield Branch("trace-heating", say("Trace heating"), tracer)
    yield Branch("trace-heating-flat", say("A flat with trace heating"), partial(tracer, is_flat=True))
    yield from row_branches("tefs", "Tefs", rules.tables["tefs"], network)
    yield from place_branches(rules, network)


def _network(
    filler: Filler,
    *,
    rules: RuleSet,
    place: Place = ANYWHERE,
    average_m2: float | None = None,
    at_minimum: _Months = "none",
    is_flat: bool = False,
    **fixed: object,
) -> Document:
    """Draw a hot-water network.

    `fixed` are fields of the network. The number of flats is raised until the power is as `at_minimum` asks.
    """
    occupancy = rules.tables["occupancy"].rows["flats"]
    first = occupancy["from_m2"]
    second = occupancy["to_m2"]
    average = average_m2 or filler.number("average", (1.5 * first, 0.95 * second), (1.05 * second, 2 * second))
    network: Document = {
        "system": "loop",
        "niv_inst_ecs": filler.choice("niv_inst_ecs", range(2, 10)),
        **place_inputs(place, rules.tables["tefs"], rules, filler),
        **fixed,
    }
    dwellings = filler.choice("dwellings", range(41, 140) if at_minimum == "none" else (2, 3))
    while dwellings < _MOST_DWELLINGS:
        area = round(average * dwellings, 2) if average_m2 else not_round(average * dwellings)
        network |= {"sh_m2": area, "dwellings": dwellings}
        if at_minimum == "all" or _months_at_minimum(network, rules) in (at_minimum, "none"):
            break
        dwellings += 1 + dwellings // 10
    if is_flat:
        network["dwelling_sh_m2"] = not_round(average * filler.number("dwelling_sh_m2", (0.5, 0.85), (1.15, 1.6)))
    return network


def _months_at_minimum(network: Document, rules: RuleSet) -> _Months:
    powers = TERM.answer(TERM.load(network), rules).get("monthly_pcirb_w", ())
    at_minimum = [power <= rules.values["loop_minimum_power"] for power in powers]
    if not any(at_minimum):
        return "none"
    return "all" if all(at_minimum) else "some"


def _without_dwellings(filler: Filler, *, rules: RuleSet) -> Document:
    network = _network(filler, rules=rules, is_flat=True)
    del network["dwellings"]
    return network
