"""GV part by part: the losses that a DPE's elements give, against those that the file declares."""

from collections.abc import Iterator
from math import isfinite

from circulator.core import Notice, Templates, say
from circulator.dpe.causes import TOLERANCE, Figure
from circulator.dpe.comparison import PartCheck, TermComparison, Verdict
from circulator.dpe.dwelling import PART_ELEMENTS
from circulator.dpe.nodes import Node
from circulator.dpe.term import Answers

PART_LABELS: Templates = {
    "walls": "Walls",
    "low_floors": "Low floors",
    "high_floors": "High floors",
    "windows": "Windows",
    "doors": "Doors",
    "bridges": "Thermal bridges",
    "air_renewal": "Air renewal",
}
_PART_BY_SURFACE = {
    "wall": "walls",
    "low_floor": "low_floors",
    "high_floor": "high_floors",
    "window": "windows",
    "door": "doors",
}
_GV = "deperdition_enveloppe"


def computed_parts(answers: Answers) -> dict[str, float]:
    """Sum the losses of each part, in W/K."""
    losses = dict.fromkeys(PART_ELEMENTS, 0.0)
    for part, answer in answers:
        for surface in answer["surfaces"]:
            losses[_PART_BY_SURFACE[surface["kind"]]] += part.share * surface["loss_w_per_k"]
        losses["bridges"] += part.share * answer["bridges_w_per_k"]
        losses["air_renewal"] += part.share * (answer["hvent_w_per_k"] + answer["hperm_w_per_k"])
    return losses


def parts_without_figures(verdict: Verdict) -> dict[str, PartCheck]:
    return {name: PartCheck(computed_w_per_k=None, declared_w_per_k=None, verdict=verdict) for name in PART_ELEMENTS}


def compare_parts(gv: TermComparison, losses: Node) -> dict[str, PartCheck]:
    """Compare each part. Where GV has no computed value, its parts have its verdict."""
    parts = parts_without_figures(gv.verdict)
    for name, element in PART_ELEMENTS.items():
        declared = losses.number_or_nan(element)
        parts[name]["declared_w_per_k"] = declared if isfinite(declared) else None
    if gv.result.value is not None:
        rounding = losses.rounding(_GV, *PART_ELEMENTS.values())
        for name, computed in computed_parts(gv.result.answers).items():
            parts[name]["computed_w_per_k"] = computed
            parts[name]["verdict"] = _verdict(computed, parts[name]["declared_w_per_k"], rounding)
    return parts


def _verdict(computed: float, declared: float | None, rounding: float) -> Verdict:
    if declared is None:
        return "not_declared"
    return "agrees" if Figure(declared, rounding, TOLERANCE).is_met(computed) else "differs"


def contradictions_among_parts(gv: TermComparison, losses: Node) -> Iterator[Notice]:
    """Warn where the declared parts do not make the declared GV, or differ although GV agrees."""
    if gv.declared is None:
        return
    rounding = losses.rounding(_GV, *PART_ELEMENTS.values())
    # A smaller gap changes no figure that counts.
    noticeable = TOLERANCE * gv.declared + (1 + len(PART_ELEMENTS)) * rounding
    total = sum(map(losses.number_or_nan, PART_ELEMENTS.values()))
    declares_every_part = isfinite(total)
    if declares_every_part and abs(total - gv.declared) > noticeable:
        detail = say("The file declares a GV of {:.2f} W/K, but its own parts add up to {:.2f}.", gv.declared, total)
        yield Notice(code="contradicts_itself", detail=detail)
    elif gv.verdict == "agrees":
        differing = [say(PART_LABELS[name]).lower() for name, part in gv.parts.items() if _gap(part) > noticeable]
        if differing:
            names = say(", ").join(differing)
            detail = say(
                "GV agrees, but these parts that the file declares do not follow from its elements: {}.", names
            )
            yield Notice(code="contradicts_itself", detail=detail)


def _gap(part: PartCheck) -> float:
    if part["computed_w_per_k"] is None or part["declared_w_per_k"] is None:
        return 0.0
    return abs(part["computed_w_per_k"] - part["declared_w_per_k"])
