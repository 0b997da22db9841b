"""What the declared total proves: why it differs, and which terms it counts although they declare 0."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, product
from math import isfinite
from typing import NamedTuple

from circulator.core import say
from circulator.dpe.causes import SOLAR, Alternatives, Mix, Proof
from circulator.dpe.declared import DeclaredResults
from circulator.dpe.terms import TERMS, TOTAL

# Software is known to leave these terms out of its total.
_LEFT_OUT = ((), ("ventilation",), ("heating_distribution",), ("heating_distribution", "ventilation"))
_MOST_DEPARTURES = 2

# The departures, and what the term then gives.
_Value = tuple[Mix, float]


class Account(NamedTuple):
    """A way to add up the terms that gives the declared total."""

    kwh: float
    is_swapped: bool
    left_out: tuple[str, ...]
    ignores_solar: bool
    # These terms declare 0, but are counted.
    hidden: Mapping[str, _Value]


def account_for(declared: DeclaredResults, zeros: Mapping[str, Alternatives], solar_kwh: float) -> Account | None:
    """Find the simplest way to the declared total. `zeros` are the terms that declare 0 although they should not."""
    if declared.kwh[TOTAL] is None:
        return None
    solar_options = (False, True) if solar_kwh > 0 else (False,)
    figures = {False: declared.figure(TOTAL), True: declared.cost(TOTAL)}
    for hidden, departures in _hidden_values(zeros):
        for left_out, is_swapped, ignores_solar in product(_LEFT_OUT, (False, True), solar_options):
            total = figures[is_swapped]
            leaves_out_something = all(declared.kwh[term] for term in left_out)
            if total is None or not isfinite(total.value) or not leaves_out_something:
                continue
            listed = [_as_listed(declared, term, is_swapped) for term in declared.kwh if term not in (TOTAL, *left_out)]
            known = sum(listed) - (0 if ignores_solar else solar_kwh)
            unlisted = sum(kwh for _, kwh in hidden.values())
            # Each figure that is written has its own rounding.
            written_figures = 1 + sum(1 for kwh in listed if kwh)
            to_prove = total._replace(rounding=written_figures * total.rounding)
            if hidden:
                # The tolerance is on the part that is to be proven, and not on the whole total.
                to_prove = to_prove._replace(value=total.value - known)
            if to_prove.tells_apart(departures) and to_prove.is_met(unlisted if hidden else known, departures):
                return Account(known + unlisted, is_swapped, left_out, ignores_solar, hidden)
    return None


def _as_listed(declared: DeclaredResults, term: str, is_swapped: bool) -> float:
    cost = declared.cost(term) if is_swapped else None
    return cost.value if cost and isfinite(cost.value) else declared.kwh[term] or 0.0


def _hidden_values(zeros: Mapping[str, Alternatives]) -> Iterator[tuple[Mapping[str, _Value], int]]:
    """Yield what the terms that declare 0 may add to the total, each time with the number of departures made.

    First they add nothing. Then they are all counted: as they are usually read, and with one or two departures.
    """
    yield {}, 0
    if not zeros:
        return
    usual = {term: next(alternatives.mixes(0)) for term, alternatives in zeros.items()}
    departures = _departures(zeros)
    for count in range(_MOST_DEPARTURES + 1):
        for chosen in combinations(departures, count):
            changed = {term: value for departure in chosen for term, value in departure.items()}
            change_different_terms = len(changed) == sum(map(len, chosen))
            if change_different_terms:
                yield usual | changed, count


def _departures(zeros: Mapping[str, Alternatives]) -> list[dict[str, _Value]]:
    """List what each departure changes. One that several terms know is made on one of them, or on them all."""
    on_one_term = []
    by_code: dict[str, dict[str, _Value]] = {}
    for term, alternatives in zeros.items():
        for mix, kwh in alternatives.mixes(1):
            (departure,) = mix
            if departure is not SOLAR:
                on_one_term.append({term: (mix, kwh)})
                by_code.setdefault(departure.code, {})[term] = mix, kwh
    on_several_terms = [changes for changes in by_code.values() if len(changes) > 1]
    return on_several_terms + on_one_term


def causes_of_a_zero(term: str, alternatives: Alternatives, account: Account | None) -> list[Proof]:
    if not account or term not in account.hidden:
        return []
    mix, kwh = account.hidden[term]
    element = "cout_total_auxiliaire" if account.is_swapped else "conso_totale_auxiliaire"
    detail = say(
        "The term is not listed, but the total ({}) counts its {:.2f} kWh: that sum gives {:.2f}.",
        element,
        kwh,
        account.kwh,
    )
    return [Proof("counted_only_in_total", detail, kwh), *alternatives.causes(mix, kwh)]


def in_words(terms: Iterable[str]) -> str:
    return ", ".join(say(TERMS[term].words) for term in terms)


def causes_of_the_total(account: Account | None, differing: Mapping[str, bool]) -> list[Proof]:
    """List why the total differs. `differing` tells for each term that differs whether its cause is proven."""
    if not account:
        return []
    details = {}
    # A term that the total counts as it is usually computed is no cause of the total's difference.
    as_computed = [term for term, (mix, _) in account.hidden.items() if not mix]
    counted = {term: proven for term, proven in differing.items() if term not in (*account.left_out, *as_computed)}
    if account.is_swapped:
        details["swapped_with_euros"] = say(
            "The kWh stand where the cost should (cout_total_auxiliaire), and the euros in their place."
        )
    if account.left_out:
        details["terms_left_out"] = say("The total leaves out {}.", in_words(account.left_out))
    if account.ignores_solar:
        details["solar_electricity_not_deducted"] = say(
            "The solar electricity used on site is not taken off the total."
        )
    if counted:
        details["terms_differ"] = say("The total counts the file's own figure for {}.", in_words(counted))
    details = details or {"rounding": say("The total adds up terms that are each rounded.")}
    gives = say("So added up, the terms give {:.2f} kWh.", account.kwh)
    return [Proof(code, f"{detail} {gives}", account.kwh, all(counted.values())) for code, detail in details.items()]
