"""A file's technical sheets (fiches techniques). They are free text, read only to tell if a wood boiler has a fan."""

import re
from functools import cached_property

from circulator.core.names import fold
from circulator.dpe.nodes import Node

# Values of enum_categorie_fiche_technique_id.
HEATING_SHEETS = 7
HOT_WATER_SHEETS = 8
_LONGEST_LINE = 500
# Matches "Présence ventilateur / dispositif circulation air dans circuit combustion: oui".
_FAN = re.compile(r"ventilateur.*combustion")
_YES = re.compile(r"(?:^|[:_])(?:oui|true|1)$")
_FUEL = re.compile(r"(?<![a-z])(?:(?P<wood>bois|granul|plaquette|buche)|gaz|fioul|gpl|propane|butane|charbon)")


class TechnicalSheets:
    def __init__(self, root: Node) -> None:
        # No fault of free text spoils a term.
        self._root = root.with_faults([])

    def give_wood_a_fan(self, category: int) -> bool | None:
        """Tell whether the sheets give a wood boiler a fan.

        Gas and oil boilers get the same line, so the answer is None where a sheet says yes and does not name the fuel.
        """
        if (category, "wood") in self._fans:
            return True
        return None if (category, "unnamed") in self._fans else False

    @cached_property
    def _fans(self) -> set[tuple[float, str]]:
        """The category and the fuel last named of each sheet that says that there is a fan."""
        fans = set()
        for sheet in self._root.collection("fiche_technique"):
            category = sheet.number_or_nan("enum_categorie_fiche_technique_id")
            fuel = "unnamed"
            if category not in (HEATING_SHEETS, HOT_WATER_SHEETS):
                continue
            for line in sheet.collection("sous_fiche_technique"):
                about, value = (fold((line.text(name) or "")[:_LONGEST_LINE]) for name in ("description", "valeur"))
                if _FAN.search(about):
                    if _YES.search(value or about):
                        fans.add((category, fuel))
                elif named := _FUEL.search(value or about):
                    fuel = "wood" if named["wood"] else "other"
        return fans
