"""The line "auxiliaires" of a certificate: its five terms and their total, each recomputed and compared."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, NotRequired, TypedDict, cast

from circulator.core import Fault, Notice, Step, say
from circulator.core.faults import FieldError, each_once, field_errors
from circulator.dpe import totals
from circulator.dpe.causes import Alternatives, Cause, Figure, agree, cause, is_proven
from circulator.dpe.declared import Declared
from circulator.dpe.dwelling import ENERGY, Dwelling
from circulator.dpe.nodes import Node
from circulator.dpe.term import Finding
from circulator.dpe.terms import TERMS, TOTAL
from circulator.regulation import RuleSet

Verdict = Literal["agrees", "differs", "not_declared", "not_applicable", "not_computable"]
Findings = Mapping[str, Finding[Any]]


class TermCheck(TypedDict):
    computed_kwh: Annotated[float | None, "Never depends on a declared result. null when it cannot be computed."]
    declared_kwh: float | None
    verdict: Annotated[Verdict, "agrees: within 0.1 %."]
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


def not_applicable() -> Auxiliaries:
    return cast("Auxiliaries", {term: _check(None, None, "not_applicable") for term in (*TERMS, TOTAL)})


def check_auxiliaries(dwelling: Dwelling, findings: Findings, rules: RuleSet, explain: bool) -> Auxiliaries:
    declared, solar = Declared(dwelling), dwelling.apart().node
    solar_kwh = (
        solar.child("sortie").child("production_electricite").optional_number("conso_elec_ac_auxiliaire", ENERGY)
    )
    solar_kwh = 0.0 if solar.faults else solar_kwh or 0.0
    findings = {**findings, TOTAL: _total(findings, solar_kwh, solar)}
    checks = {term: _compared(finding, term, declared, explain) for term, finding in findings.items()}
    if any(check["verdict"] == "differs" for check in checks.values()):
        _add_causes(checks, findings, declared, solar_kwh, rules)
    return cast("Auxiliaries", checks)


def _check(computed: float | None, declared: float | None, verdict: Verdict) -> TermCheck:
    return TermCheck(computed_kwh=computed, declared_kwh=declared, verdict=verdict, causes=[], warnings=[])


def _compared(finding: Finding[Any], term: str, declared: Declared, explain: bool) -> TermCheck:
    kwh, figure = finding.kwh, declared.kwh[term]
    if kwh is None:
        return {**_check(None, figure, "not_computable"), "errors": field_errors(finding.faults)}
    check = _check(kwh, figure, "not_declared" if figure is None else "agrees" if agree(kwh, figure) else "differs")
    check["warnings"] = each_once(finding.warnings)
    if declared.faults[term]:
        check["errors"] = field_errors(declared.faults[term])
    if explain:
        check["steps"] = finding.steps
    return check


def _total(findings: Findings, solar_kwh: float, dwelling: Node) -> Finding[None]:
    terms = {term: finding.kwh for term, finding in findings.items() if finding.kwh is not None}
    lacking = [say("There is no figure for {}.", totals.in_words([term])) for term in findings if term not in terms]
    if faults := [Fault(dwelling.path, "term_not_computable", detail) for detail in lacking] + dwelling.faults:
        return Finding(faults=faults)
    kwh, formula = sum(terms.values()) - solar_kwh, say("the five terms − solar electricity used on site")
    step = Step(
        symbol="Caux", formula=formula, inputs={**terms, "solar": solar_kwh}, value=kwh, unit="kWh", section="§15"
    )
    total = Finding[None](kwh, steps=[step])
    if solar_kwh:
        detail = say("The file's {:g} kWh of solar electricity used on site is taken off, as it is written.", solar_kwh)
        total.warnings.append(Notice(code="solar_electricity_as_written", detail=detail))
    return total


def _add_causes(
    checks: Mapping[str, TermCheck], findings: Findings, declared: Declared, solar_kwh: float, rules: RuleSet
) -> None:
    differing = {
        name: Alternatives(term, findings[name].systems, rules, solar_kwh)
        for name, term in TERMS.items()
        if checks[name]["verdict"] == "differs"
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
