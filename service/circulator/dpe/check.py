"""Checks a DPE, or each stage of an energy audit: its heating circulators, its whole line of auxiliaries, and GV."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date
from typing import Annotated, Any, Literal, NotRequired, TypedDict

from circulator.core import InvalidInputError, Notice, Step, say
from circulator.core.faults import without_repeats
from circulator.dpe import circulators
from circulator.dpe.auxiliaries import Auxiliaries, compare_auxiliaries
from circulator.dpe.comparison import Cause, FileVerdict, HeatLossCheck, Reported, TermComparison, file_verdict
from circulator.dpe.document import open_document
from circulator.dpe.dwelling import ENERGY, Dwelling, Kind
from circulator.dpe.heat_loss import compare_heat_loss
from circulator.dpe.heat_loss_parts import parts_without_figures
from circulator.dpe.nodes import Node
from circulator.dpe.sheets import TechnicalSheets
from circulator.dpe.term import TermResult
from circulator.dpe.terms import CIRCULATOR, HEAT_LOSS, TERMS, UNITS
from circulator.regulation import Building, Catalogue, RuleSet

_NUMBER = re.compile(r"[A-Za-z0-9_-]{1,40}")
_DAY = re.compile(r"([0-9]{4}-[0-9]{2}-[0-9]{2})([TZ +-].*)?")


class CheckedInstallation(TypedDict):
    path: Annotated[str, "The element that it was read from."]
    building: Annotated[dict[str, Any], "What was read. The consumption route takes it as it is.", Building]
    count: Annotated[float, "The number of identical installations (rdim). Usually 1."]
    gv_detail: Annotated[str, "Which of the file's GVs `building` has, in words."]
    pcircem_w: float
    caux_dist_ch_kwh: Annotated[float, "count times the consumption of `building`."]
    warnings: list[Notice]
    steps: NotRequired[list[Step]]


class DpeCheck(TypedDict):
    """The check of one DPE. All but `file_verdict`, `auxiliaries` and `heat_loss` is about the heating circulator."""

    numero_dpe: str | None
    file_verdict: Annotated[
        FileVerdict,
        "Over the five terms, their total and GV. explained: each difference has a proven cause. "
        "incomplete: nothing differs, but a term cannot be computed.",
    ]
    rule_set: str
    kind: Literal["house", "flat", "building", "flat_from_building", "other_method"]
    verdict: Annotated[
        Literal["agrees", "differs", "not_declared", "not_applicable"], "Of the circulator, within 0.1 %."
    ]
    caux_dist_ch_kwh: Annotated[float | None, "Never depends on the declared value. null when not applicable."]
    declared_kwh: float | None
    causes: Annotated[list[Cause], "What the file proves about a difference."]
    installations: Annotated[list[CheckedInstallation], "Those that have a circulator."]
    warnings: list[Notice]
    steps: NotRequired[list[Step]]
    auxiliaries: Annotated[Auxiliaries, "Each term of the certificate's line, and their total."]
    heat_loss: Annotated[HeatLossCheck, "GV, from the file's own elements. The circulator takes the declared one."]


def terms_of(check: DpeCheck) -> dict[str, Reported]:
    """Return each term of a check by name, with the total and GV. A file that was refused has none."""
    checks = {**check["auxiliaries"], HEAT_LOSS: check["heat_loss"]} if "auxiliaries" in check else {}
    return {name: Reported.of(of_term, UNITS[name]) for name, of_term in checks.items()}


def check_dpe(content: bytes, catalogue: Catalogue, *, explain: bool = False) -> DpeCheck:
    """Recompute a DPE, in XML or JSON, and compare it with what it declares.

    This raises UnreadableFileError for a broken file, and InvalidInputError for a missing or senseless value.
    """
    return check_root(open_document(content), catalogue, explain)


def check_root(root: Node, catalogue: Catalogue, explain: bool = False) -> DpeCheck:
    number = number_in(root, "numero_dpe")
    administrative = root.child("administratif")
    day = day_in(administrative, "date_etablissement_dpe")
    schema = administrative.number_or_none("enum_version_id")
    dwelling = root.child("logement")
    if schema == 1 and root.has("logement") and not dwelling.has("installation_chauffage_collection"):
        detail = say(
            "This DPE is in schema 1 (July 2021), which does not describe the installations. It cannot be checked."
        )
        administrative.fault("enum_version_id", "old_schema", detail)
        raise InvalidInputError(root.faults)
    sheets = TechnicalSheets(root)
    if root.has("logement"):
        found = Dwelling.of(dwelling, schema, sheets, engine_in(administrative, "diagnostiqueur"))
    else:
        found = Dwelling(
            node=dwelling,
            general=dwelling,
            kind=Kind.OTHER_METHOD,
            schema=schema,
            sheets=sheets,
            engine="",
            warnings=[],
        )
    return check_dwelling(found, number, day, catalogue, explain)


def number_in(root: Node, name: str) -> str | None:
    written = root.text(name) or ""
    return written if _NUMBER.fullmatch(written) else None


def engine_in(administrative: Node, author: str) -> str:
    return administrative.with_faults([]).child(author).text("version_moteur_calcul") or ""


def day_in(administrative: Node, name: str) -> date | None:
    """Read a date, or return None for a draft."""
    text = administrative.text(name)
    if text == "NON_DEPOSE" or (text == "" and administrative.has(name)):
        return None
    if match := _DAY.fullmatch(text or ""):
        with suppress(ValueError):
            return date.fromisoformat(match[1])
    code = "required" if text == "" else "invalid_value"
    administrative.fault(name, code, say("Must hold a date (YYYY-MM-DD), or NON_DEPOSE for a draft."))
    return None


def check_dwelling(
    dwelling: Dwelling,
    number: str | None,
    day: date | None,
    catalogue: Catalogue,
    explain: bool,
    amend: Callable[[dict[str, TermComparison]], None] = lambda terms: None,
) -> DpeCheck:
    """Check one `logement` element.

    This raises InvalidInputError with every fault among the elements that the heating circulator depends on. `amend`
    may add the causes that only the other stages of an audit show.
    """
    rules = catalogue.nearest(day or catalogue.today())
    circulator = TermResult[circulators.Circulator]()
    method_applies = dwelling.kind is not Kind.OTHER_METHOD
    if method_applies:
        results = {name: term.examine(dwelling, rules, explain) for name, term in TERMS.items()}
        circulator = results[CIRCULATOR]
        # The top level of the answer is about the circulator, so a fault of that term refuses the file.
        dwelling.node.child("sortie").child("ef_conso").optional_number("conso_auxiliaire_distribution_ch", ENERGY)
        dwelling.node.faults += circulator.faults
    dwelling.raise_faults()
    installations = list(_installations(circulator, explain))
    of_the_file = _file_warnings(dwelling.kind, day, bool(installations), rules, catalogue)
    circulator.warnings = [*of_the_file, *circulator.warnings]
    if method_applies:
        circulator.steps = [_sum_step(installations)]
        terms = compare_auxiliaries(dwelling, results, rules)
        terms[HEAT_LOSS] = compare_heat_loss(dwelling, rules, explain)
    else:
        terms = {name: TermComparison(unit=unit) for name, unit in UNITS.items()}
        terms[HEAT_LOSS].parts = parts_without_figures("not_applicable")
    amend(terms)
    auxiliaries: Any = {name: term.as_answer(explain) for name, term in terms.items() if name != HEAT_LOSS}
    own = auxiliaries[CIRCULATOR]
    answer = DpeCheck(
        numero_dpe=number,
        file_verdict=file_verdict(terms.values()),
        rule_set=rules.id,
        kind=dwelling.kind.value,
        verdict=own["verdict"],
        caux_dist_ch_kwh=own["computed_kwh"],
        declared_kwh=own["declared_kwh"],
        causes=own["causes"],
        installations=installations,
        warnings=without_repeats(circulator.warnings),
        auxiliaries=auxiliaries,
        heat_loss=terms[HEAT_LOSS].as_answer(explain),
    )
    if explain:
        answer["steps"] = circulator.steps
    return answer


def _installations(result: TermResult[circulators.Circulator], explain: bool) -> Iterator[CheckedInstallation]:
    for system, (part, answer) in zip(result.systems, result.answers, strict=True):
        checked = CheckedInstallation(
            path=part.path,
            building=part.document,
            count=part.share,
            gv_detail=circulators.describe_gv(system),
            pcircem_w=answer["pcircem_w"],
            caux_dist_ch_kwh=part.share * answer["caux_dist_ch_kwh"],
            warnings=[*circulators.warnings_on(system), *answer["warnings"]],
        )
        if explain:
            formula = say("area share · main system's share · (1 − solar share)")
            shares = {name: getattr(system, name) for name in ("area_share", "main_system_share", "solar_share")}
            rat = Step(symbol="rat", formula=formula, inputs=shares, value=system.rat, unit="1", section="§15.2.1")
            checked["steps"] = [rat, *answer["steps"]]
        yield checked


def _sum_step(installations: list[CheckedInstallation]) -> Step:
    symbol = "Caux_dist_ch"
    energies = [installation["caux_dist_ch_kwh"] for installation in installations]
    formula = say("sum over the installations")
    kwh = sum(energies, 0.0)
    return Step(symbol=symbol, formula=formula, inputs={symbol: energies}, value=kwh, unit="kWh", section="§15.2.2")


def _file_warnings(
    kind: Kind, day: date | None, has_circulator: bool, rules: RuleSet, catalogue: Catalogue
) -> Iterator[Notice]:
    if day is None:
        yield Notice(code="draft_dpe", detail=say("The DPE has no date yet. {}, nearest to today, is used.", rules.id))
    elif catalogue.in_force(day) is None:
        yield Notice(code="nearest_rule_set", detail=say("No rule set covers {}. {} is the nearest.", day, rules.id))
    yield from rules.warnings()
    if kind is Kind.OTHER_METHOD:
        detail = say(
            "This is a new building (RT2012, RE2020), or the file describes no dwelling, so 3CL-DPE 2021 does not"
            " apply."
        )
        yield Notice(code="other_method", detail=detail)
    elif not has_circulator:
        yield Notice(
            code="no_circulator", detail=say("No installation has an emitter with a circulator, so the total is 0.")
        )
