"""The check of a DPE in sentences, for a report that a person reads and signs."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from circulator.core import headed, say
from circulator.core.faults import FieldError
from circulator.core.messages import figure
from circulator.dpe.check import terms_of
from circulator.dpe.comparison import Reported
from circulator.dpe.files import FileCheck
from circulator.dpe.heat_loss_parts import PART_LABELS
from circulator.dpe.stages import order_of_the_works
from circulator.dpe.terms import FILE_VERDICTS, LABELS, UNITS


def verdict_in_words(result: FileCheck) -> str:
    return say(FILE_VERDICTS[result["file_verdict"]]) if "file_verdict" in result else say("Refused")


def name_in_words(result: FileCheck) -> str:
    """Name a file, and the stage of an audit."""
    return say(", ").join(filter(None, (result["file"], result.get("stage_detail"))))


def in_the_order_of_the_works(results: Iterable[FileCheck]) -> Iterator[FileCheck]:
    """Sort the stages of each audit, which its file lists in any order."""
    for _, of_a_file in groupby(results, lambda result: result["file"]):
        yield from sorted(of_a_file, key=lambda result: order_of_the_works(result.get("scenario"), result.get("stage")))


def differences(result: FileCheck) -> Iterator[str]:
    """Yield what differs and by how much, and each term that could not be computed."""
    for term, check in terms_of(result).items():
        if check.verdict == "not_computable":
            yield headed(say(LABELS[term]), say("cannot be computed."))
        elif check.verdict == "differs":
            yield _difference(say(LABELS[term]), check.declared, check.computed, UNITS[term])
            for name, part in check.parts.items():
                if part["verdict"] == "differs":
                    subject = say("GV, {}", say(PART_LABELS[name]).lower())
                    yield _difference(subject, part["declared_w_per_k"], part["computed_w_per_k"], UNITS[term])


def _difference(subject: str, declared: float | None, computed: float | None, unit: str) -> str:
    figures = say("{}: {:.2f} {} declared, {:.2f} computed.", subject, declared, unit, computed)
    gap = (declared or 0.0) - (computed or 0.0)
    if not computed:
        return figures
    in_per_cent = 100 * gap / computed
    return f"{figures} {say('Gap: {} {} ({} %).', _signed(gap, 2), unit, _signed(in_per_cent, 1))}"


def _signed(number: float, decimals: int) -> str:
    """Write a number with a true minus sign, since a spreadsheet may break its line after a hyphen."""
    return figure(f"{number:+.{decimals}f}").replace("-", "−")


def reasons(result: FileCheck) -> Iterator[str]:
    """Yield why the file was refused, or why each of its terms differs or could not be computed."""
    yield from map(_fault, result.get("errors", ()))
    for term, check in terms_of(result).items():
        if sentences := [*map(_fault, check.errors), *_causes(check)]:
            yield headed(say(LABELS[term]), " ".join(sentences))


def _fault(fault: FieldError) -> str:
    return f"{fault['detail']} ({fault['pointer']})" if fault["pointer"] else fault["detail"]


def _causes(check: Reported) -> Iterator[str]:
    yield from (cause["detail"] for cause in check.causes)
    if check.verdict == "differs" and not check.is_proven:
        yield say("The rest of the difference is unexplained.") if check.causes else say("The file proves no cause.")


def warnings_in_words(result: FileCheck, code: str | None = None) -> list[str]:
    """List the warnings of a file and of all its terms, each once. `code` keeps one kind of them."""
    of_the_terms = (warning for check in terms_of(result).values() for warning in check.warnings)
    warnings = (*result.get("warnings", ()), *of_the_terms)
    return list(dict.fromkeys(warning["detail"] for warning in warnings if code in (None, warning["code"])))
