"""What goes with every engineering answer: its guides, its warnings and, on request, its steps."""

from enum import StrEnum
from typing import Annotated, Any, Literal, TypedDict, TypeVar


class Guide(StrEnum):
    OFEN = "OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l'énergie, 1997"
    WALLONIE = "Wallonie: P. Marique, L'adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997"
    WILO = "Wilo: Principes fondamentaux de la technologie des pompes, 2005"
    COURSE = "Course: an unsigned installers' course on circulators"
    IAPWS = "IAPWS: Industrial Formulation 1997 for the properties of water and steam"
    ECODESIGN = "Ecodesign: Regulation (EC) 641/2009, load profile"


class AdviceWarning(TypedDict):
    code: str
    detail: str


class AdviceStep(TypedDict):
    symbol: str
    formula: str
    inputs: dict[str, Any]
    value: float
    unit: str
    section: Annotated[str, "The short name of the guide."]


class Advice(TypedDict, total=False):
    regulatory: Annotated[Literal[False], "This is good practice. It belongs to no rule set and to no DPE."]
    guides: Annotated[list[str], "Where the rules that were used come from."]
    warnings: list[AdviceWarning]
    steps: list[AdviceStep]


_Answer = TypeVar("_Answer", bound=Advice)


class Working:
    """Values pass through `step` on their way to the answer, so the explanation cannot differ from it."""

    def __init__(self, explain: bool) -> None:
        self._explain = explain
        self._guides: dict[Guide, None] = {}
        self._warnings: dict[str, AdviceWarning] = {}
        self._steps: list[AdviceStep] = []

    def cite(self, *guides: Guide) -> None:
        self._guides.update(dict.fromkeys(guides))

    def step(self, guide: Guide, equation: str, value: float, unit: str, /, **inputs: Any) -> float:
        """`equation` reads "symbol = formula"."""
        self._guides[guide] = None
        if self._explain:
            symbol, _, formula = equation.partition(" = ")
            section = guide.partition(":")[0]
            self._steps.append(
                AdviceStep(symbol=symbol, formula=formula, inputs=inputs, value=value, unit=unit, section=section)
            )
        return value

    def warn(self, code: str, detail: str) -> None:
        self._warnings[detail] = AdviceWarning(code=code, detail=detail)

    def finish(self, answer: _Answer) -> _Answer:
        answer["regulatory"] = False
        answer["guides"] = [guide.value for guide in self._guides]
        answer["warnings"] = list(self._warnings.values())
        if self._explain:
            answer["steps"] = self._steps
        return answer
