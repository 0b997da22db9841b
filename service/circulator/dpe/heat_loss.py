"""The GV of a DPE (§3, §4), summed from its own elements and set against the one that it declares."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from circulator.core import InvalidInputError, Notice, phrase, say
from circulator.core.field_specs import instance_of
from circulator.dpe.causes import Alternatives, Figure, Proof, agree
from circulator.dpe.comparison import TermComparison
from circulator.dpe.dwelling import FABRIC_LOSSES, GV, PART_ELEMENTS, Dwelling
from circulator.dpe.envelope import Fabric, read_fabric
from circulator.dpe.heat_loss_parts import compare_parts, contradictions_among_parts
from circulator.dpe.nodes import Node
from circulator.dpe.term import Answers, Departure, DpeTerm, Part, TermResult
from circulator.regulation import RuleSet, heat_loss
from circulator.regulation.heat_loss import Bridge, Surface

_AIR_RENEWAL = ("hvent_w_per_k", "hperm_w_per_k")
_THROUGH_SURFACES = [element for element in FABRIC_LOSSES if element != PART_ELEMENTS["bridges"]]
# Software may write each k with three decimals, and that weighs more on one part than on the whole.
_TOLERANCE_OF_A_PART = 0.005


def _parts(fabric: Fabric, rules: RuleSet) -> Iterator[Part]:
    """Yield a calculation for each ventilation. Each gets its share of the whole, which splits Sdep by area."""
    for ventilation, share in fabric.ventilations:
        document: dict[str, object] = {
            "sh_m2": fabric.sh_m2,
            "ceiling_height_m": fabric.ceiling_height_m,
            "ventilation_type": ventilation.ademe_id,
            "q4pa_m3_per_h_m2": ventilation.q4pa,
            "several_facades": ventilation.several_facades,
            "surfaces": fabric.surfaces,
            "bridges": fabric.bridges,
        }
        yield Part(
            fabric.path, document, share, less=() if fabric.counts_air_renewal else _AIR_RENEWAL, is_checked=True
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class _Departure(Departure[Fabric]):
    """A file declares the parts of its GV too, so one of them can show a departure on its own."""

    declared_part: Callable[[Node], float]
    computed_part: Callable[[Answers], float]

    def gives_its_part(self, answers: Answers, losses: Node) -> bool:
        declared = self.declared_part(losses)
        return abs(self.computed_part(answers) - declared) <= _TOLERANCE_OF_A_PART * declared + 0.01


def _sum_of(*keys: str) -> Callable[[Answers], float]:
    """Return a function that adds up these values of the answers, less those that their part leaves out."""

    def total(answers: Answers) -> float:
        return sum(part.share * answer[key] for part, answer in answers for key in keys if key not in part.less)

    return total


def _air_renewal_in_the_total(losses: Node) -> float:
    fabric = sum(losses.number_or_nan(name) for name in FABRIC_LOSSES)
    return abs(losses.number_or_nan("deperdition_enveloppe") - fabric)


def _of_the_bridges(
    code: str, words: str, applies: Callable[[Fabric], object], values: Callable[[Fabric, int], dict[str, float]]
) -> _Departure:
    """Make a departure that changes the bridges. `values` gives the new values of the bridge at a position."""

    def change(fabric: Fabric) -> Fabric:
        changed = (vars(bridge) | values(fabric, position) for position, bridge in enumerate(fabric.bridges))
        return fabric._replace(bridges=[instance_of(Bridge, fields) for fields in changed])

    return _Departure(
        code,
        words,
        change,
        applies,
        declared_part=lambda losses: losses.number_or_nan(PART_ELEMENTS["bridges"]),
        computed_part=_sum_of("bridges_w_per_k"),
    )


def _with_several_facades(fabric: Fabric) -> Fabric:
    exposed = [(ventilation._replace(several_facades=True), share) for ventilation, share in fabric.ventilations]
    return fabric._replace(ventilations=exposed)


def _with_the_other_us(fabric: Fabric) -> Fabric:
    surfaces = list(fabric.surfaces)
    for position, other in fabric.other_us.items():
        surfaces[position] = instance_of(Surface, vars(surfaces[position]) | {"u_w_per_m2_k": other.u_w_per_m2_k})
    return fabric._replace(surfaces=surfaces)


def _with_the_typed_q4pa(fabric: Fabric) -> Fabric:
    ventilations = [
        (ventilation._replace(q4pa=ventilation.typed_q4pa or ventilation.q4pa), share)
        for ventilation, share in fabric.ventilations
    ]
    return fabric._replace(ventilations=ventilations)


def _names_of_the_other_us(fabrics: list[Fabric], rules: RuleSet) -> str:
    pairs = {(other.name, other.usual_name): None for other in fabrics[0].other_us.values()}
    return say(", ").join(say("the other value ({}) in place of the usual one ({})", *pair) for pair in pairs)


_OTHER_U = _Departure(
    "other_stated_u",
    _names_of_the_other_us,
    applies=lambda fabric: fabric.other_us,
    change=_with_the_other_us,
    declared_part=lambda losses: sum(map(losses.number_or_nan, _THROUGH_SURFACES)),
    computed_part=_sum_of("surfaces_w_per_k"),
)
_TYPED_Q4PA = _Departure(
    "typed_q4pa",
    lambda *_: say("the other value ({}) in place of the usual one ({})", "q4pa_conv_saisi", "q4pa_conv"),
    applies=lambda fabric: any(ventilation.typed_q4pa for ventilation, _ in fabric.ventilations),
    change=_with_the_typed_q4pa,
    declared_part=lambda losses: losses.number_or_nan("hperm"),
    computed_part=_sum_of("hperm_w_per_k"),
)
_DEPARTURES = [
    _of_the_bridges(
        "share_already_in_k",
        phrase(
            "each bridge counted without its share. Either its k holds the share already, or the software ignored the "
            "share and the declared GV is too high. The file does not tell which"
        ),
        applies=lambda fabric: any(bridge.share != 1 for bridge in fabric.bridges),
        values=lambda fabric, position: {"share": 1.0},
    ),
    _of_the_bridges(
        "shared_bridges_halved",
        phrase("half of each bridge at an intermediate floor or an inner wall, where the file writes no share"),
        applies=lambda fabric: fabric.unmarked_halves,
        values=lambda fabric, position: {"share": 0.5} if position in fabric.unmarked_halves else {},
    ),
    _of_the_bridges(
        "length_already_in_k",
        phrase(
            "each bridge counted without its length. Either its k holds the length already, or the software ignored "
            "the length and the declared GV is wrong. The file does not tell which"
        ),
        applies=lambda fabric: fabric.bridges,
        values=lambda fabric, position: {"length_m": 1.0, "share": 1.0},
    ),
    _of_the_bridges(
        "length_of_one_opening",
        phrase("the length of each bridge around a window or a door multiplied by their number (nb_baie, nb_porte)"),
        applies=lambda fabric: fabric.opening_counts,
        values=lambda fabric, position: {
            "length_m": fabric.bridges[position].length_m * fabric.opening_counts.get(position, 1)
        },
    ),
    _Departure(
        "air_renewal_left_out",
        phrase("neither Hvent nor Hperm in the total"),
        change=lambda fabric: fabric._replace(counts_air_renewal=False),
        declared_part=_air_renewal_in_the_total,
        computed_part=_sum_of(*_AIR_RENEWAL),
    ),
    _Departure(
        "several_facades",
        phrase("several exposed façades, although the file says one (plusieurs_facade_exposee)"),
        applies=lambda fabric: not all(ventilation.several_facades for ventilation, _ in fabric.ventilations),
        change=_with_several_facades,
        declared_part=lambda losses: losses.number_or_nan("hperm"),
        computed_part=_sum_of("hperm_w_per_k"),
    ),
    _OTHER_U,
    _TYPED_Q4PA,
]
TERM = DpeTerm(
    name="heat_loss",
    words=phrase("GV"),
    label=phrase("Heat loss, GV"),
    element="deperdition_enveloppe",
    calculation=heat_loss.TERM,
    key="gv_w_per_k",
    unit="W/K",
    read=read_fabric,
    parts=_parts,
    departures=_DEPARTURES,
)


def compare_heat_loss(dwelling: Dwelling, rules: RuleSet, explain: bool) -> TermComparison:
    found = TERM.examine(dwelling, rules, explain)
    losses = dwelling.isolated().node.child("sortie").child("deperdition")
    declared = losses.optional_number(TERM.element, GV)
    if not found.systems and not found.faults:
        found = TermResult()
    compared = TermComparison(found, None if losses.faults else declared, losses.faults, unit=TERM.unit)
    compared.parts = compare_parts(compared, losses)
    found.warnings += contradictions_among_parts(compared, losses)
    for fabric in found.systems:
        found.warnings += _contradictions_among_inputs(fabric, rules)
    if found.value is not None and declared and compared.verdict == "differs":
        figure = Figure(declared, losses.rounding(TERM.element, *FABRIC_LOSSES))
        alternatives = Alternatives(TERM, found.systems, rules)
        compared.proofs = figure.as_rounded(found.value, TERM.unit) or alternatives.proofs(figure)
        with suppress(InvalidInputError):
            compared.proofs = compared.proofs or _by_the_parts(found, alternatives, losses, rules)
    return compared


def _contradictions_among_inputs(fabric: Fabric, rules: RuleSet) -> Iterator[Notice]:
    """Warn of each input that the file states twice with two values, and give GV with the one that is not used."""

    def warning(detail: str, departure: _Departure) -> Notice:
        with suppress(InvalidInputError):
            gv = TERM.value_of(TERM.answers_with([departure], [fabric], rules))
            detail += " " + say("With the first, GV would be {:.2f} W/K.", gv)
        return Notice(code="contradicts_itself", detail=detail)

    if fabric.other_us:
        position, other = next(iter(fabric.other_us.items()))
        surface = fabric.surfaces[position]
        subject = say("the U of one element ({})", surface.name)
        detail = _both_values(subject, other.name, other.u_w_per_m2_k, other.usual_name, surface.u_w_per_m2_k)
        if other.name == "ujn":
            detail += " " + say("§3.3.3 asks for the first.")
        if len(fabric.other_us) > 1:
            detail += " " + say("In all, {} elements state two values of U.", len(fabric.other_us))
        yield warning(detail, _OTHER_U)
    for ventilation, _ in fabric.ventilations:
        if ventilation.typed_q4pa:
            detail = _both_values("Q4Pa", "q4pa_conv_saisi", ventilation.typed_q4pa, "q4pa_conv", ventilation.q4pa)
            yield warning(detail, _TYPED_Q4PA)


def _both_values(subject: str, other_name: str, other: float, used_name: str, used: float) -> str:
    values = other, other_name, used, used_name
    return say(
        "The file gives two values for {}: {:g} ({}) and {:g} ({}). The check takes the second.", subject, *values
    )


def _by_the_parts(found: TermResult[Fabric], alternatives: Alternatives, losses: Node, rules: RuleSet) -> list[Proof]:
    """Find the departures that the declared parts show.

    With that evidence, they need only agree with GV to be proven.
    """
    # They are keyed by the value of their part, since two departures for one part would undo one another.
    shown: dict[float, _Departure] = {}
    applicable = [departure for departure in _DEPARTURES if departure in alternatives.words]
    for departure in applicable:
        changed = TERM.answers_with([departure], found.systems, rules)
        if departure.gives_its_part(changed, losses) and not departure.gives_its_part(found.answers, losses):
            shown.setdefault(departure.declared_part(losses), departure)
    mix = tuple(shown.values())
    gv = TERM.value_of(TERM.answers_with(mix, found.systems, rules))
    proofs = alternatives.causes(mix, gv)
    if agree(gv, losses.number_or_nan(TERM.element)):
        return proofs
    partly = say("The parts that the file declares show this, but it does not give the whole of GV.")
    return [proof._replace(detail=f"{proof.detail} {partly}", holds=False) for proof in proofs]
