"""Checks a file that may be a DPE or an energy audit. What is wrong with it is a result, not an error."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated, NotRequired, TypedDict, cast

from circulator.core import Fault, InvalidInputError, UnreadableFileError, say
from circulator.core.faults import FieldError, field_errors
from circulator.dpe.causes import Proof, any_holds
from circulator.dpe.check import DpeCheck, check_dwelling, check_root, day_in, engine_in, number_in
from circulator.dpe.comparison import TermComparison
from circulator.dpe.document import open_document
from circulator.dpe.dwelling import Dwelling
from circulator.dpe.nodes import Node
from circulator.dpe.sheets import TechnicalSheets
from circulator.dpe.stages import stage_in_words
from circulator.dpe.terms import HEAT_LOSS
from circulator.regulation import Catalogue

MAX_STAGES = 100


class FileResult(TypedDict):
    file: Annotated[str, "Its name, after that of any zip that holds it. Empty for a body that is one file."]
    scenario: NotRequired[Annotated[int | None, "For an audit: ADEME's enum_scenario_id."]]
    stage: NotRequired[Annotated[int | None, "For an audit: ADEME's enum_etape_id."]]
    stage_detail: NotRequired[Annotated[str, "For an audit: its scenario and its stage, in words."]]
    errors: NotRequired[Annotated[list[FieldError], "Why the file, or the stage, could not be checked."]]


class FileCheck(FileResult, DpeCheck):
    """The result for one DPE, or one stage of an audit. One that has `errors` lacks the fields of a DpeCheck."""


def refused(name: str, error: InvalidInputError | UnreadableFileError) -> FileCheck:
    faults = error.faults if isinstance(error, InvalidInputError) else [Fault("", error.code, str(error))]
    return cast("FileCheck", {"file": name, "errors": field_errors(faults)})


def check_file(name: str, content: bytes, catalogue: Catalogue, explain: bool = False) -> list[FileCheck]:
    """Return one result for a DPE, and one for each stage of each scenario of an audit."""
    try:
        root = open_document(content, or_audit=True)
        if root.path == "/audit":
            return list(_stages(name, root, catalogue, explain))
        return [cast("FileCheck", {"file": name, **check_root(root, catalogue, explain)})]
    except (InvalidInputError, UnreadableFileError) as error:
        return [refused(name, error)]


def _stages(name: str, root: Node, catalogue: Catalogue, explain: bool) -> Iterator[FileCheck]:
    administrative = root.child("administratif")
    dwellings = root.collection("logement")
    day = day_in(administrative, "date_etablissement_audit")
    number = number_in(administrative, "numero_dpe")
    if not 0 < len(dwellings) <= MAX_STAGES:
        code = "too_many_items" if dwellings else "required"
        root.fault("logement_collection", code, say("An audit holds 1 to {} stages (logement).", MAX_STAGES))
    if root.faults:
        raise InvalidInputError(root.faults)
    # Audit schema 2.6 has the changes of DPE schema 2.7.
    if administrative.number_or_nan("enum_version_audit_id") >= 2.6:
        schema: float | None = 2.7
    else:
        schema = administrative.number_or_none("enum_version_dpe_id")
    sheets = TechnicalSheets(root)
    engine = engine_in(administrative, "auditeur")
    first = dict[str, TermComparison]()
    for node in dwellings:
        dwelling = Dwelling.of(node.with_faults([]), schema, sheets, engine)
        scenario = _small_id(dwelling.general.number_or_nan("enum_scenario_id"))
        stage = _small_id(dwelling.general.number_or_nan("enum_etape_id"))
        named = FileResult(file=name, scenario=scenario, stage=stage, stage_detail=stage_in_words(scenario, stage))
        try:
            check = check_dwelling(dwelling, number, day, catalogue, explain, partial(_note_repeats, first))
        except InvalidInputError as error:
            yield cast("FileCheck", {**refused(name, error), **named})
            continue
        yield cast("FileCheck", {**named, **check})


def _small_id(value: float) -> int | None:
    return int(value) if 0 <= value < 1000 else None


def _note_repeats(first: dict[str, TermComparison], terms: dict[str, TermComparison]) -> None:
    """Add the cause of a stage that only repeats the first stage's results, as some software does.

    The first call fills `first`.
    """
    if not first:
        first.update(terms)
        return
    repeated = {name for name, term in terms.items() if term.declared == first[name].declared}
    energies = terms.keys() - {HEAT_LOSS}
    repeats_every_energy = repeated >= energies and any(terms[name].declared for name in energies)
    if not repeats_every_energy:
        return
    for name in repeated:
        term = terms[name]
        there = first[name]
        if term.verdict == "differs" and term.result.value != there.result.value:
            detail = say("All the declared values of this stage are those of the first, although its inputs differ.")
            agrees = there.verdict == "agrees"
            value = (there.result.value if agrees else there.declared) or 0.0
            term.proofs = [Proof("repeats_first_stage", detail, value, agrees or any_holds(there.proofs))]
