"""The three tables of §15.2.1: Fcot and ΔPem by emitter, and δθdim by distribution temperature.

The usual case, one emitter without an explanation, builds no set and no step: that saves over 5 % of a batch.
"""

from collections.abc import Sequence

from circulator.core import Equation, Working, say
from circulator.regulation.rule_sets.rule_set import RuleSet


def fcot(emitters: Sequence[str], with_dry_ones: bool, rules: RuleSet, working: Working) -> float:
    several = with_dry_ones or (len(emitters) > 1 and len(set(emitters)) > 1)
    row = "other" if several else emitters[0]
    value: float = rules.tables["fcot"].rows[row]
    if several:
        detail = say("With several emitter types, the method fixes the length factor, Fcot, at {:g}.", value)
        working.warn("several_emitter_types", detail)
    elif row == "ceiling":
        detail = say(
            "The Fcot table does not name the ceiling, so it gets {:g}. Some engines give it the floor's.", value
        )
        working.warn("ceiling_fcot", detail)
    if working.explains:
        value = working.step("fcot", Equation("Fcot = table of emitters"), value, "1", emitters=sorted(set(emitters)))
        working.branch("row {}: several emitter types" if several else "row {}", row)
        of_a_floor = rules.tables["fcot"].rows["floor"]
        # The table of ΔPem has the floor and the ceiling in one row, so the two together may be one type.
        if set(emitters) - {"floor"} == {"ceiling"}:
            working.alternative("the floor's Fcot for a heated ceiling", of_a_floor)
        elif set(emitters) == {"floor"} and with_dry_ones:
            working.alternative("the floor's own Fcot, although a dry emitter stands beside it", of_a_floor)
    return value


def delta_pem(emitters: Sequence[str], rules: RuleSet, working: Working) -> float:
    row = emitters[0]
    rows = rules.tables["delta_pem"].rows
    if len(emitters) > 1 and len(set(emitters)) > 1:
        row = max(sorted(emitters), key=rows.__getitem__)
        detail = say(
            "The method is silent on the loss, ΔPem, of several emitter types. The largest is taken: {:g} kPa.",
            rows[row],
        )
        working.warn("largest_delta_pem", detail)
    value: float = rows[row]
    if working.explains:
        types = sorted(set(emitters))
        value = working.step("delta_pem", Equation("ΔPem = table of emitters"), value, "kPa", emitters=types)
        working.branch("row {}", row)
        for other in types:
            if other != row:
                working.alternative("the ΔPem of another of the emitters, in place of the largest", rows[other])
    return value


def delta_theta_dim(given: str | Sequence[str], rules: RuleSet, working: Working) -> float:
    rows = rules.tables["delta_theta_dim"].rows
    if isinstance(given, str):
        row = given
    elif len(given) == 1:
        row = given[0]
    else:
        given = tuple(sorted(set(given)))
        row = max(given, key=rows.__getitem__)
        if len(given) > 1:
            detail = say(
                "The method is silent on several temperatures. The largest drop, δθdim, is taken: {:g} K.", rows[row]
            )
            working.warn("several_distribution_temperatures", detail)
    value: float = rows[row]
    if working.explains:
        equation = Equation("δθdim = table of distribution temperatures")
        value = working.step("delta_theta_dim", equation, value, "K", distribution_temperature=given)
        working.branch("row {}", row)
        for other in [given] if isinstance(given, str) else given:
            if other != row:
                working.alternative("the δθdim of another of the temperatures, in place of the largest", rows[other])
    return value
