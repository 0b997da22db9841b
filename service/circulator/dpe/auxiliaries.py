"""The line "auxiliaires" of a certificate: its five terms and their total, each recomputed and compared."""

from collections.abc import Mapping
from typing import Annotated, Any, TypedDict

from circulator.core import Fault, Notice, Step, say
from circulator.dpe import totals
from circulator.dpe.causes import Alternatives, Figure, Proof, any_holds
from circulator.dpe.comparison import TermCheck, TermComparison
from circulator.dpe.declared import DeclaredResults
from circulator.dpe.dwelling import ENERGY, Dwelling
from circulator.dpe.nodes import Node
from circulator.dpe.term import TermResult
from circulator.dpe.terms import TERMS, TOTAL
from circulator.regulation import RuleSet

TermResults = Mapping[str, TermResult[Any]]


class Auxiliaries(TypedDict):
    heating_distribution: Annotated[TermCheck, "The heating circulator (§15.2.2), as at the top level."]
    heating_generation: Annotated[TermCheck, "The auxiliaries of the heating generators (§15.1)."]
    hot_water_distribution: Annotated[TermCheck, "The hot-water loop or trace heating (§15.2.3)."]
    hot_water_generation: Annotated[TermCheck, "The auxiliaries of the hot-water generators (§15.1)."]
    ventilation: Annotated[TermCheck, "The fans (§5)."]
    total: Annotated[TermCheck, "The five terms, less the solar electricity that they use on site."]


def compare_auxiliaries(dwelling: Dwelling, results: TermResults, rules: RuleSet) -> dict[str, TermComparison]:
    declared = DeclaredResults(dwelling)
    node = dwelling.isolated().node
    solar_kwh = _solar_kwh(node)
    results = {**results, TOTAL: _total(results, solar_kwh, node)}
    terms = {
        name: TermComparison(result, declared.kwh[name], declared.faults[name]) for name, result in results.items()
    }
    if any(term.verdict == "differs" for term in terms.values()):
        _add_proofs(terms, declared, solar_kwh, rules)
    return terms


def _solar_kwh(dwelling: Node) -> float:
    """Return the solar electricity that the auxiliaries use on site. A faulty figure stays among the node's faults."""
    production = dwelling.child("sortie").child("production_electricite")
    kwh = production.optional_number("conso_elec_ac_auxiliaire", ENERGY)
    return kwh if kwh and not dwelling.faults else 0.0


def _total(results: TermResults, solar_kwh: float, dwelling: Node) -> TermResult[None]:
    terms = {term: result.value for term, result in results.items() if result.value is not None}
    lacking = [say("There is no figure for {}.", totals.in_words([term])) for term in results if term not in terms]
    faults = [Fault(dwelling.path, "term_not_computable", detail) for detail in lacking] + dwelling.faults
    if faults:
        return TermResult(faults=faults)
    # The solar electricity is the file's own figure, so it may exceed the terms as they are computed here.
    kwh = max(0.0, sum(terms.values()) - solar_kwh)
    formula = say("the five terms − solar electricity used on site")
    step = Step(
        symbol="Caux", formula=formula, inputs={**terms, "solar": solar_kwh}, value=kwh, unit="kWh", section="§15"
    )
    total = TermResult[None](kwh, steps=[step])
    if solar_kwh:
        detail = say(
            "The file's {:.2f} kWh of solar electricity used on site is taken off, as it is written.", solar_kwh
        )
        total.warnings.append(Notice(code="solar_electricity_as_written", detail=detail))
    return total


def _add_proofs(
    terms: Mapping[str, TermComparison], declared: DeclaredResults, solar_kwh: float, rules: RuleSet
) -> None:
    differing = {
        name: Alternatives(term, terms[name].result.systems, rules, solar_kwh)
        for name, term in TERMS.items()
        if terms[name].verdict == "differs"
    }
    for name, alternatives in differing.items():
        kwh = terms[name].result.value or 0.0
        terms[name].proofs = _proofs(kwh, alternatives, declared.figure(name), declared.cost(name))
    zeros = {
        name: alternatives
        for name, alternatives in differing.items()
        if not declared.kwh[name] and not any_holds(terms[name].proofs)
    }
    account = totals.account_for(declared, zeros, solar_kwh)
    for name, alternatives in zeros.items():
        terms[name].proofs += totals.causes_of_a_zero(name, alternatives, account)
    if terms[TOTAL].verdict == "differs":
        are_proven = {name: any_holds(terms[name].proofs) for name in differing}
        terms[TOTAL].proofs = totals.causes_of_the_total(account, are_proven)


def _proofs(kwh: float, alternatives: Alternatives, figure: Figure, cost: Figure | None) -> list[Proof]:
    if figure.value == 0:
        detail = say("The file declares 0 kWh, although it has such an auxiliary.")
        return [Proof("declares_zero", detail, 0.0, holds=False), *alternatives.proofs(Figure(0.0, 0.0))]
    if found := figure.as_rounded(kwh, "kWh") or alternatives.proofs(figure):
        return found
    return _swapped_with_euros(kwh, alternatives, cost) if cost else []


def _swapped_with_euros(kwh: float, alternatives: Alternatives, cost: Figure) -> list[Proof]:
    """Look for the kWh in the element of the cost, where some software writes them."""
    departures: list[Proof] = []
    if not cost.is_met(kwh):
        departures = alternatives.proofs(cost)
        if not departures:
            return []
    detail = say("The cost element holds the kWh, {:.2f}, and the energy element the euros.", cost.value)
    return [Proof("swapped_with_euros", detail, departures[0].value if departures else kwh), *departures]
