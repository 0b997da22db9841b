"""Recomputes a DPE's circulators and compares the total with the declared one."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, NotRequired, TypedDict

from circulator.core import Fault, InvalidInputError, Notice, Step, Templates, say
from circulator.dpe.circulators import Circulator, Reading, circulators
from circulator.dpe.document import open_document
from circulator.dpe.model import Dpe, Kind
from circulator.dpe.reader import read_dpe
from circulator.regulation import Building, Catalogue, Result, RuleSet, calculate
from circulator.regulation.rule_sets.catalogue import today

TOLERANCE = 0.001

_USUAL = Reading()
_OTHER_READINGS: Templates = {
    ("other_nref_table", Reading(other_nref_table=True)): "the other Nref table (§18.2 for §18.3, or the reverse)",
    ("other_delta_theta_dim", Reading(other_delta_theta=True)): "the other δθdim",
    ("whole_dwelling_sh", Reading(whole_area_as_sh=True)): "Sh of the whole dwelling",
    ("whole_dwelling_sh", Reading(whole_area_as_sh=True, whole_need=True)): "Sh of the whole dwelling, in rat too",
    ("emitter_areas", Reading(emitter_areas=True)): "the emitters' areas, which exceed their installation's",
    ("solar_share_ignored", Reading(without_solar=True)): "no solar share in rat",
    ("rdim_ignored", Reading(without_rdim=True)): "one circulator for all the flats that rdim counts",
    ("air_renewal_left_out", Reading(gv_as_written=True)): "a GV that leaves the air renewal out",
}


class CheckedInstallation(TypedDict):
    path: Annotated[str, "The element that it was read from."]
    building: Annotated[dict[str, Any], "What was read. The consumption route takes it as it is.", Building]
    count: Annotated[float, "The number of identical installations (rdim). Usually 1."]
    pcircem_w: float
    caux_dist_ch_kwh: Annotated[float, "count times the consumption of `building`."]
    warnings: list[Notice]
    steps: NotRequired[list[Step]]


class DpeCheck(TypedDict):
    numero_dpe: str | None
    rule_set: str
    kind: Literal["house", "flat", "building", "flat_from_building", "other_method"]
    verdict: Annotated[Literal["agrees", "differs", "not_declared", "not_applicable"], "agrees: within 0.1 %."]
    caux_dist_ch_kwh: Annotated[float | None, "Never depends on the declared value. null when not applicable."]
    declared_kwh: float | None
    causes: Annotated[list[Notice], "What the file proves about a difference."]
    installations: Annotated[list[CheckedInstallation], "Those that have a circulator."]
    warnings: list[Notice]
    steps: NotRequired[list[Step]]


def check_dpe(content: bytes, catalogue: Catalogue, *, explain: bool = False) -> DpeCheck:
    """Raises UnreadableFileError for a broken file, and InvalidInputError for a missing or senseless value."""
    return compare(read_dpe(open_document(content)), catalogue, explain)


def compare(dpe: Dpe, catalogue: Catalogue, explain: bool = False) -> DpeCheck:
    rule_set = catalogue.nearest(dpe.day or today())
    installations = [_checked(each, rule_set, explain) for each in circulators(dpe, rule_set, _USUAL)]
    energies = [each["caux_dist_ch_kwh"] for each in installations]
    total = sum(energies, 0.0)
    warnings = [*_file_warnings(dpe, rule_set, catalogue), *(each for one in installations for each in one["warnings"])]
    answer = DpeCheck(
        numero_dpe=dpe.number,
        rule_set=rule_set.id,
        kind=dpe.kind.value,
        verdict="agrees",
        caux_dist_ch_kwh=total,
        declared_kwh=dpe.declared_kwh,
        causes=[],
        installations=installations,
        warnings=list({each["detail"]: each for each in warnings}.values()),
    )
    if dpe.kind is Kind.OTHER_METHOD:
        answer["verdict"], answer["caux_dist_ch_kwh"] = "not_applicable", None
    elif dpe.declared_kwh is None:
        answer["verdict"] = "not_declared"
    elif not _agree(total, dpe.declared_kwh):
        answer["verdict"], answer["causes"] = "differs", _causes(dpe, dpe.declared_kwh, rule_set)
    if explain:
        formula, inputs = say("sum over the installations"), {"Caux_dist_ch": energies}
        step = Step(symbol="Caux_dist_ch", formula=formula, inputs=inputs, value=total, unit="kWh", section="§15.2.2")
        answer["steps"] = [] if dpe.kind is Kind.OTHER_METHOD else [step]
    return answer


def _agree(computed: float, declared: float) -> bool:
    return abs(computed - declared) <= TOLERANCE * declared


def _consumption(circulator: Circulator, rule_set: RuleSet, explain: bool = False) -> Result:
    try:
        return calculate("consumption", Building(**circulator.building), rule_set, explain=explain)
    except InvalidInputError as error:
        raise InvalidInputError(_in_the_file(fault, circulator) for fault in error.faults) from None


def _in_the_file(fault: Fault, circulator: Circulator) -> Fault:
    if fault.code == "no_nref":
        return Fault("/dpe/logement/meteo/enum_classe_altitude_id", fault.code, fault.detail)
    detail = say("It leads to a senseless {}. {}", fault.pointer[1:], fault.detail)
    return Fault(circulator.path, "invalid_value", detail)


def _checked(circulator: Circulator, rule_set: RuleSet, explain: bool) -> CheckedInstallation:
    result = _consumption(circulator, rule_set, explain)
    checked = CheckedInstallation(
        path=circulator.path,
        building=circulator.building,
        count=circulator.count,
        pcircem_w=result["pcircem_w"],
        caux_dist_ch_kwh=circulator.count * result["caux_dist_ch_kwh"],
        warnings=circulator.warnings + result["warnings"],
    )
    if explain:
        checked["steps"] = [circulator.rat_step, *result["steps"]]
    return checked


def _file_warnings(dpe: Dpe, rule_set: RuleSet, catalogue: Catalogue) -> Iterator[Notice]:
    if dpe.day is None:
        detail = say("The DPE has no date yet. {}, nearest to today, is used.", rule_set.id)
        yield Notice(code="draft_dpe", detail=detail)
    elif catalogue.in_force(dpe.day) is None:
        detail = say("No rule set covers {}. {} is the nearest.", dpe.day, rule_set.id)
        yield Notice(code="nearest_rule_set", detail=detail)
    yield from rule_set.warnings()
    if dpe.kind is Kind.OTHER_METHOD:
        detail = say(
            "This is a new building (RT2012, RE2020) or has no logement element, so 3CL-DPE 2021 does not apply."
        )
        yield Notice(code="other_method", detail=detail)
    elif not dpe.installations:
        detail = say("No installation has an emitter with a circulator, so the total is 0.")
        yield Notice(code="no_circulator", detail=detail)


def _causes(dpe: Dpe, declared: float, rule_set: RuleSet) -> list[Notice]:
    if declared == 0:
        return [Notice(code="declares_zero", detail=say("The file declares 0 kWh, although it has a circulator."))]
    causes: dict[str, Notice] = {}
    for (code, reading), words in _OTHER_READINGS.items():
        try:
            others = circulators(dpe, rule_set, reading)
            total = sum(each.count * _consumption(each, rule_set)["caux_dist_ch_kwh"] for each in others)
        except InvalidInputError:
            continue  # That reading has no result for this file, so it proves nothing.
        if _agree(total, declared):
            detail = say("The declared value is what one gets with {}.", say(words))
            causes.setdefault(code, Notice(code=code, detail=detail))
    return list(causes.values())
