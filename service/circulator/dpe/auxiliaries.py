"""The line "auxiliaires" of a certificate: its five terms and their total, each recomputed and compared."""

from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any, Literal, NamedTuple, NotRequired, TypedDict, cast

from circulator.core import Fault, InvalidInputError, Notice, Step, say
from circulator.core.faults import FieldError, field_errors
from circulator.dpe import circulators, fans, generators, hot_water, totals
from circulator.dpe.causes import Alternatives, Cause, Figure, agree, cause, is_proven
from circulator.dpe.declared import TERMS, TOTAL, Declared
from circulator.dpe.dwelling import ENERGY, Dwelling
from circulator.dpe.heating_installations import Heating
from circulator.dpe.model import Outcome, Run
from circulator.regulation import RuleSet

HEATING = "heating_distribution"


class TermCheck(TypedDict):
    computed_kwh: Annotated[float | None, "Never depends on a declared result. null when it cannot be computed."]
    declared_kwh: float | None
    verdict: Annotated[
        Literal["agrees", "differs", "not_declared", "not_applicable", "not_computable"], "agrees: within 0.1 %."
    ]
    causes: Annotated[list[Cause], "What the file proves about a difference."]
    warnings: list[Notice]
    errors: NotRequired[Annotated[list[FieldError], "The elements that are missing or senseless."]]
    steps: NotRequired[list[Step]]


class Auxiliaries(TypedDict):
    heating_distribution: Annotated[TermCheck, "The heating circulator (§15.2.2), as at the top level."]
    heating_generation: Annotated[TermCheck, "The auxiliaries of the heating generators (§15.1)."]
    hot_water_distribution: Annotated[TermCheck, "The hot-water loop or trace heating (§15.2.3)."]
    hot_water_generation: Annotated[TermCheck, "The auxiliaries of the hot-water generators (§15.1)."]
    ventilation: Annotated[TermCheck, "The fans (§5)."]
    total: Annotated[TermCheck, "The five terms, less the solar electricity that they use on site."]


class _Method(NamedTuple):
    read: Callable[[Dwelling, RuleSet], Any]
    outcome: Callable[[Any, Run], Outcome]
    other_readings: Callable[[Any, RuleSet], Iterable[tuple[str, str]]]


_METHODS = {
    "heating_generation": _Method(
        generators.read_heating_plants, generators.heating_outcome, generators.other_readings
    ),
    "hot_water_distribution": _Method(hot_water.read_networks, hot_water.outcome, hot_water.other_readings),
    "hot_water_generation": _Method(
        generators.read_hot_water_plants, generators.hot_water_outcome, generators.other_readings
    ),
    "ventilation": _Method(fans.read_fans, fans.outcome, fans.other_readings),
}


def not_applicable() -> Auxiliaries:
    blank = (
        TermCheck(computed_kwh=None, declared_kwh=None, verdict="not_applicable", causes=[], warnings=[])
        for _ in range(6)
    )
    return cast("Auxiliaries", dict(zip((*TERMS, TOTAL), blank, strict=True)))


def check_auxiliaries(dwelling: Dwelling, heating: Heating, circulator: Outcome, run: Run) -> Auxiliaries:
    """Never raises: a term whose elements are at fault gets its errors."""
    declared, models = Declared(dwelling), dict[str, Any]({HEATING: heating})
    checks = {HEATING: _compared(HEATING, circulator, declared, run)}
    for term, method in _METHODS.items():
        own = dwelling.apart()
        try:
            models[term] = method.read(own, run.rules)
            own.raise_faults()
            checks[term] = _compared(term, method.outcome(models[term], run), declared, run)
        except InvalidInputError as error:
            checks[term] = _not_computable(declared.kwh[term], error.faults)
    own = dwelling.apart()
    solar_kwh = (
        own.node.child("sortie").child("production_electricite").optional_number("conso_elec_ac_auxiliaire", ENERGY)
    )
    solar_kwh = 0.0 if own.node.faults else solar_kwh or 0.0
    lacking = [term for term in TERMS if checks[term]["computed_kwh"] is None]
    faults = [
        Fault(dwelling.node.path, "term_not_computable", say("There is no figure for {}.", totals.in_words([term])))
        for term in lacking
    ]
    if faults := faults + own.node.faults:
        checks[TOTAL] = _not_computable(declared.kwh[TOTAL], faults)
    else:
        checks[TOTAL] = _compared(TOTAL, _total(checks, solar_kwh, run), declared, run)
    if any(check["verdict"] == "differs" for check in checks.values()):
        _explain(checks, models, declared, solar_kwh, run.rules)
    return cast("Auxiliaries", checks)


def _not_computable(declared_kwh: float | None, faults: Iterable[Fault]) -> TermCheck:
    check = TermCheck(computed_kwh=None, declared_kwh=declared_kwh, verdict="not_computable", causes=[], warnings=[])
    return {**check, "errors": field_errors(faults)}


def _compared(term: str, outcome: Outcome, declared: Declared, run: Run) -> TermCheck:
    figure = declared.kwh[term]
    check = TermCheck(
        computed_kwh=outcome.kwh,
        declared_kwh=figure,
        verdict="not_declared" if figure is None else "agrees" if agree(outcome.kwh, figure) else "differs",
        causes=[],
        warnings=list({each["detail"]: each for each in outcome.warnings}.values()),
    )
    if declared.faults[term]:
        check["errors"] = field_errors(declared.faults[term])
    if run.explain:
        check["steps"] = outcome.steps
    return check


def _total(checks: Mapping[str, TermCheck], solar_kwh: float, run: Run) -> Outcome:
    terms = {term: checks[term]["computed_kwh"] or 0.0 for term in TERMS}
    total = Outcome(sum(terms.values()) - solar_kwh)
    if solar_kwh:
        detail = say("The file's {:g} kWh of solar electricity used on site is taken off, as it is written.", solar_kwh)
        total.warn("solar_electricity_as_written", detail)
    if run.explain:
        formula, inputs = say("the five terms − solar electricity used on site"), {**terms, "solar": solar_kwh}
        total.steps.append(
            Step(symbol="Caux", formula=formula, inputs=inputs, value=total.kwh, unit="kWh", section="§15")
        )
    return total


def _explain(
    checks: Mapping[str, TermCheck], models: Mapping[str, Any], declared: Declared, solar_kwh: float, rules: RuleSet
) -> None:
    differing = {
        term: _alternatives(term, models[term], solar_kwh, rules)
        for term in TERMS
        if checks[term]["verdict"] == "differs"
    }
    for term, alternatives in differing.items():
        checks[term]["causes"] = _causes(
            checks[term]["computed_kwh"] or 0.0, alternatives, declared.figure(term), declared.cost(term)
        )
    zeros = {
        term: each
        for term, each in differing.items()
        if not declared.kwh[term] and not is_proven(checks[term]["causes"])
    }
    account = totals.account_for(declared, zeros, solar_kwh)
    for term, alternatives in zeros.items():
        checks[term]["causes"] += totals.causes_of_a_zero(term, alternatives, account)
    if checks[TOTAL]["verdict"] == "differs":
        checks[TOTAL]["causes"] = totals.causes_of_the_total(
            account, {term: is_proven(checks[term]["causes"]) for term in differing}
        )


def _alternatives(term: str, model: Any, solar_kwh: float, rules: RuleSet) -> Alternatives:
    outcome, other_readings = (
        (circulators.outcome, circulators.other_readings) if term == HEATING else _METHODS[term][1:]
    )
    return Alternatives(
        lambda reading: outcome(model, Run(rules, reading)).kwh, dict(other_readings(model, rules)), solar_kwh
    )


def _causes(kwh: float, alternatives: Alternatives, figure: Figure, cost: Figure) -> list[Cause]:
    if figure.kwh == 0:
        zero = cause(
            "declares_zero", say("The file declares 0 kWh, although it has such an auxiliary."), 0.0, proven=False
        )
        return [zero, *alternatives.proofs(Figure(0.0, 0.0))]
    if figure.is_met(kwh) and abs(kwh - figure.kwh) <= figure.rounding:
        return [cause("rounding", say("{:.6g} kWh is the declared value once rounded.", kwh), kwh)]
    if found := alternatives.proofs(figure):
        return found
    found = [] if cost.is_met(kwh) or not cost.kwh > 0 else alternatives.proofs(cost)
    if found or cost.is_met(kwh):
        detail = say("The cost element holds the kWh, {:g}, and the energy element the euros.", cost.kwh)
        return [cause("swapped_with_euros", detail, found[0]["computed_kwh"] if found else kwh), *found]
    return []
