"""What ADEME's ids of generators mean: enum_type_generateur_ch_id and enum_type_generateur_ecs_id, in schema 2.7."""

from collections.abc import Mapping
from typing import NamedTuple

from circulator.core import say
from circulator.dpe.dwelling import Dwelling
from circulator.dpe.nodes import Node
from circulator.dpe.sheets import HEATING_SHEETS, HOT_WATER_SHEETS


class GeneratorIds(NamedTuple):
    # The use ends its elements' names, and `sheets` is the category of its technical sheets.
    use: str
    sheets: int
    # The last id of schema 2.6, and that of schema 2.7.
    last_of_2021: int
    last: int
    # These ids have auxiliaries, or may have. The others count 0.
    kinds: Mapping[int, str]

    @property
    def element(self) -> str:
        return f"enum_type_generateur_{'ch' if self.use == 'chauffage' else self.use}_id"

    def read(self, generator: Node, dwelling: Dwelling) -> int:
        ademe_id = generator.child("donnee_entree").identifier(self.element, self.last)
        if ademe_id > self.last_of_2021 and ademe_id in self.kinds:
            dwelling.infer(say("Generator {} counts as the older pellet boilers do.", ademe_id))
        elif ademe_id > self.last_of_2021:
            dwelling.infer(say("Generator {} counts 0, as the older heat pumps and electric tanks do.", ademe_id))
        return ademe_id

    def kinds_in(self, dwelling: Dwelling) -> set[str]:
        """Return the kinds of all a dwelling's generators for this use.

        It serves only to explain, so it finds no fault.
        """
        installations = dwelling.isolated().node.collection(f"installation_{self.use}")
        generators = (generator for node in installations for generator in node.collection(f"generateur_{self.use}"))
        ids = {generator.child("donnee_entree").number_or_nan(self.element) for generator in generators}
        return {kind for ademe_id, kind in self.kinds.items() if ademe_id in ids}


def _by_id(**ids: tuple[int, ...]) -> dict[int, str]:
    return {ademe_id: name for name, group in ids.items() for ademe_id in group}


HEATING_IDS = GeneratorIds(
    "chauffage",
    HEATING_SHEETS,
    last_of_2021=171,
    last=184,
    kinds=_by_id(
        gas_boiler=(*range(85, 98), *range(127, 140), 148, 149, 160, 161),
        oil_boiler=(*range(75, 85), 119, 150, 151),
        other_combustion=(113, 114, 116, *range(120, 127), 144),
        wood_boiler=(*range(55, 75), 115, *range(152, 160), 177, 182, 183, 184),
        warm_air=(50, 51, 52),
        gas_radiator=(53, 54),
    ),
)
HOT_WATER_IDS = GeneratorIds(
    "ecs",
    HOT_WATER_SHEETS,
    last_of_2021=134,
    last=146,
    kinds=_by_id(
        gas_boiler=(*range(45, 58), *range(92, 105), 120, 121, 132, 133),
        oil_boiler=(*range(35, 45), 84, 122, 123),
        other_combustion=(78, 79, 81, *range(85, 92)),
        wood_boiler=(*range(15, 35), 80, *range(124, 132), 139, 144, 145, 146),
    ),
)
HYBRID_BOILERS = (144, *range(148, 162), 182, 184)
# Boilers, district heating, and heat pumps other than air to air.
HEAT_WATER = frozenset((*range(4, 20), 48, 49, *range(55, 98), *range(106, 113), *range(119, 172), *range(173, 185)))
