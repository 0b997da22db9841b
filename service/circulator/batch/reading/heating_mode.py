"""Warns the rows whose own columns say that the building is not heated as its inputs suppose."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from circulator.core import Notice, quoted, say
from circulator.core.names import has_negation, words_of
from circulator.files.advice import advised
from circulator.tables.columns.meanings import Column, Columns
from circulator.tables.columns.titles import Titles, has_any_word
from circulator.tables.values.numbers import rough_number

# Words of a title.
_OF_HEATING = "chauffage chauff ch heating heat énergie energy combustible fuel générateur chaudière boiler"
_OF_SOMETHING_ELSE = "ecs sanitaire chaude hot dhw ventilation vmc cuisson climatisation appoint secours compteur futur"
_COUNTS_FLATS = re.compile(
    r"((nb|nbr|nbre|nombre|number|total) )*(logement|lgt|logt|appartement|appt|lot|flat|dwelling)"
)
# Words of a cell, as `words_of` writes them.
_INDIVIDUAL = re.compile(r"\b(individuel|individuelle|individual|indiv|ind)\b")
_COLLECTIVE = re.compile(r"\b(collectif|collective|coll|urbain|district|reseau chaleur|rcu|cpcu)\b")
_ELECTRIC = re.compile(r"\b(electrique|electricite|electric|electricity|elec|joule|convecteur)\b")
# Each of these may well heat water, with or without electricity.
_HEATS_WATER = re.compile(
    r"\b(pac|pompe|pump|thermodynamique|geothermie|aerothermie|chaudiere|boiler|eau|gaz|gas|fioul|fuel|oil|boi|wood"
    r"|granule|propane|gpl|urbain|reseau)\b"
)
# Quickly tells most columns from those that may say how a building is heated.
_SIGNS = re.compile(r"\b(?:ind|coll|[eé]lec|urbain|district|r[eé]seau|rcu|cpcu|joule|convect)", re.IGNORECASE)
# Without a number of flats, a larger row is taken for a block.
_LARGEST_DWELLING_M2 = 250
_LONGEST_CELL = 100
_MOST_COLUMNS = 20


class HeatingMode:
    """The unread columns of one table that may say how a building is heated, or how many flats it has."""

    def __init__(self, columns: Columns, titles: Titles) -> None:
        is_of_buildings = "individual_installations" in titles.fields
        unread = columns.unsettled if is_of_buildings else []
        about_flats = [column for column in unread if _COUNTS_FLATS.fullmatch(words_of(column.title))]
        # A lone "Lot" or "Logement" is a flat's own number.
        self._counts = [column for column in about_flats if re.search(r"s\b|\S\s", column.title.strip())][:1]
        self._candidates = [
            column
            for column in unread
            if not titles.is_plainly_own(column.title) and not has_any_word(column.title, _OF_SOMETHING_ELSE)
        ]
        self._titled = {column for column in self._candidates if has_any_word(column.title, _OF_HEATING)}

    def columns_to_weigh(self, rows: Sequence[Sequence[str]]) -> list[Column]:
        """Return the columns that may bear on some of these rows. Most tables have none."""
        signed = {column for column in self._candidates if _SIGNS.search(_joined(rows, column))}
        if not signed:
            return []
        return [column for column in self._candidates if column in signed or column in self._titled][:_MOST_COLUMNS]

    def warning(self, columns: Sequence[Column], row: Sequence[str], values: Mapping[str, Any]) -> Notice | None:
        cells = {column: words_of(row[column.index][:_LONGEST_CELL]) for column in columns}
        about_heating = {column: words for column, words in cells.items() if self._is_about_heating(column, words)}
        if values.get("external_circulator") is False or "sh_m2" not in values:
            return None

        def said(sign: re.Pattern[str]) -> tuple[str, str] | None:
            column = next((column for column, words in about_heating.items() if sign.search(words)), None)
            return (quoted(column.label), quoted(row[column.index].strip())) if column else None

        if (cause := said(_ELECTRIC)) and not said(_HEATS_WATER):
            detail = say(
                "The column {} says {}. Direct electric heating has no circulator, "
                "so this figure holds only for a heat pump or a boiler.",
                *cause,
            )
            return Notice(code="electric_heating", detail=detail)
        if "individual_installations" in values:
            return None
        is_a_block = self._is_a_block(row, values)
        if (cause := said(_INDIVIDUAL)) and is_a_block and not said(_COLLECTIVE):
            detail = say(
                "The column {} says {}. Each flat then has its own circulator, but the row is computed as one "
                "installation. Give their number as {label[individual_installations]}, with the levels of one flat.",
                *cause,
            )
            return Notice(code="individual_heating", detail=advised(detail, "column", field="individual_installations"))
        if (cause := said(_COLLECTIVE)) and not is_a_block and not said(_INDIVIDUAL):
            detail = say(
                "The column {} says {}, and the row seems to be one flat. Give the area and the GV of its whole "
                "building, and the flat's area as {label[dwelling_sh_m2]}.",
                *cause,
            )
            return Notice(code="flat_on_collective_heating", detail=advised(detail, "column", field="dwelling_sh_m2"))
        return None

    def _is_about_heating(self, column: Column, words: str) -> bool:
        """Under another title, "Individuel" alone may be a kind of housing, and "Électrique" a kind of anything."""
        if has_negation(words) or has_any_word(words, "ecs sanitaire"):
            return False
        names_a_mode = bool(_INDIVIDUAL.search(words) or _COLLECTIVE.search(words))
        names_an_energy = bool(_ELECTRIC.search(words) or _HEATS_WATER.search(words) or "chauffage" in words)
        return column in self._titled or (names_a_mode and names_an_energy)

    def _is_a_block(self, row: Sequence[str], values: Mapping[str, Any]) -> bool:
        if "dwelling_sh_m2" in values:
            return True
        for column in self._counts:
            if flats := rough_number(row[column.index].strip()):
                return flats > 1
        return bool(values["sh_m2"] > _LARGEST_DWELLING_M2)


def _joined(rows: Sequence[Sequence[str]], column: Column) -> str:
    return "\n".join([row[column.index] for row in rows])
