"""What goes with every engineering answer: its guides, its warnings and, on request, its steps."""

from enum import StrEnum
from typing import Annotated, Literal, TypedDict, TypeVar

from circulator.core import Notice, Working, translated
from circulator.core.working import NumberStep


class Guide(StrEnum):
    OFEN = "OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l'énergie, 1997"
    WALLONIE = "Wallonie: P. Marique, L'adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997"
    WILO = "Wilo: Principes fondamentaux de la technologie des pompes, 2005"
    COURSE = "Course: an unsigned installers' course on circulators"
    IAPWS = "IAPWS: Industrial Formulation 1997 for the properties of water and steam"
    ECODESIGN = "Ecodesign: Regulation (EC) 641/2009, load profile"
    EEI = "EEI: Regulation (EC) 641/2009, annex II"
    SARBU = "Sârbu: I. Sârbu and I. Borza, Energetic optimization of water pumping in distribution systems, 1998"
    COLEBROOK = "Colebrook: Darcy–Weisbach with Colebrook's friction factor, by the fluids library"
    MELINDER = "Melinder: Å. Melinder, Properties of secondary working fluids for indirect systems, 2010"
    HEAT_PUMPS = "EN 14511: the standard rating conditions of heat pumps"


class Advice(TypedDict, total=False):
    regulatory: Annotated[Literal[False], "This is good practice. It belongs to no rule set and to no DPE."]
    guides: Annotated[list[str], "Where the rules that were used come from."]
    warnings: list[Notice]
    steps: Annotated[list[NumberStep], "Their `section` is the short name of a guide."]


_Answer = TypeVar("_Answer", bound=Advice)
_SHORT_NAMES = {guide: guide.partition(":")[0] for guide in Guide}


def guide_working(explain: bool) -> Working:
    return Working(explain, _SHORT_NAMES, {})


def finish_advice(answer: _Answer, working: Working) -> _Answer:
    answer["regulatory"] = False
    answer["guides"] = [translated(str(guide)) for guide in working.cited]
    working.finish(answer)
    return answer
