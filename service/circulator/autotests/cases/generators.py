"""The branches of a generator's auxiliaries, §15.1."""

from collections.abc import Iterator
from functools import partial

from circulator.autotests.cases.branch import Branch, Document, Filler, Range, around, not_round
from circulator.core import say
from circulator.regulation.generator_auxiliaries import ROW_BY_GENERATOR
from circulator.regulation.rule_sets.rule_set import RuleSet


def branches(rules: RuleSet) -> Iterator[Branch]:
    for generator, row in ROW_BY_GENERATOR.items():
        cap = rules.tables["generator_power"].rows[row].get("cap_kw") if row else None
        usual = (0.1 * cap, 0.9 * cap) if cap else (4, 60)
        inputs = partial(_generator, generator=generator, power=usual)
        yield Branch(generator, say("The generator {}", generator), inputs)
        if not cap:
            continue
        for side, pn, words in around(cap, "kW"):
            covers = say("The generator {} with a power {}", generator, words)
            yield Branch(f"{generator}-{side}-cap", covers, partial(inputs, pn_kw=pn))
        covers = say("The generator {} far above its cap", generator)
        yield Branch(f"{generator}-far-above-cap", covers, partial(inputs, power=(1.5 * cap, 4 * cap)))


def _generator(filler: Filler, *, generator: str, power: Range, pn_kw: float | None = None) -> Document:
    pn = pn_kw or filler.number("pn_kw", power)
    hours_at_full_power = filler.number("need_kwh", (150, 2100))
    inputs: Document = {"generator": generator, "pn_kw": pn, "need_kwh": not_round(pn * hours_at_full_power)}
    if filler.choice("has_share", (False, True)):
        inputs["share"] = filler.number("share", (0.15, 0.9))
    return inputs
