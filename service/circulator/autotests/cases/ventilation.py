"""The branches of the fans, §5."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from circulator.autotests.cases.branch import Branch, Document, Filler
from circulator.core import say
from circulator.regulation.identifiers import ADEME_VENTILATION_IDS, BUILDING_KINDS, FAN_PERIODS, UNDATED_FAN_IDS
from circulator.regulation.rule_sets.rule_set import RuleSet


def branches(rules: RuleSet) -> Iterator[Branch]:
    """Yield a branch for each type and kind of building. Every rule set has the same rows here."""
    for ademe_id, kind in product(ADEME_VENTILATION_IDS, BUILDING_KINDS):
        branch_id = f"type-{ademe_id}-{kind}"
        covers = say("ADEME's ventilation id {} for {}", ademe_id, kind)
        system = partial(_system, ventilation_type=ademe_id, building_kind=kind)
        if ademe_id not in UNDATED_FAN_IDS:
            yield Branch(branch_id, covers, system)
            continue
        for period, is_recent in zip(FAN_PERIODS, (False, True), strict=True):
            yield Branch(f"{branch_id}-{period}", f"{covers} ({period})", partial(system, after_2012=is_recent))
    for ademe_id, is_recent in ((5, True), (6, False)):
        covers = say("ADEME's ventilation id {} against after_2012", ademe_id)
        inputs = partial(_system, ventilation_type=ademe_id, after_2012=is_recent)
        yield Branch(f"type-{ademe_id}-against-flag", covers, inputs)


def _system(filler: Filler, **fixed: object) -> Document:
    """Draw a ventilation system. A house has an area too, which must have no effect."""
    kind = filler.choice("building_kind", BUILDING_KINDS)
    return {"building_kind": kind, "sh_m2": filler.number("sh_m2", (25, 180), (220, 3000)), **fixed}
