"""Departments, zones and altitude classes, as people and ADEME write them."""

import re

from circulator.core import Names, quoted, refuse, say
from circulator.core.names import PLAINEST_FORM, words_of
from circulator.regulation.identifiers import ALTITUDE_CLASSES, DEPARTMENTS, WIDE_ZONES, ZONES

# They stand in the order of DEPARTMENTS.
_DEPARTMENT_NAMES = (
    "Ain, Aisne, Allier, Alpes-de-Haute-Provence, Hautes-Alpes, Alpes-Maritimes, Ardèche, Ardennes, Ariège, Aube, "
    "Aude, Aveyron, Bouches-du-Rhône, Calvados, Cantal, Charente, Charente-Maritime, Cher, Corrèze, Corse, Côte-d'Or,"
    " Côtes-d'Armor, Creuse, Dordogne, Doubs, Drôme, Eure, Eure-et-Loir, Finistère, Gard, Haute-Garonne, Gers, "
    "Gironde, Hérault, Ille-et-Vilaine, Indre, Indre-et-Loire, Isère, Jura, Landes, Loir-et-Cher, Loire, Haute-Loire,"
    " Loire-Atlantique, Loiret, Lot, Lot-et-Garonne, Lozère, Maine-et-Loire, Manche, Marne, Haute-Marne, Mayenne, "
    "Meurthe-et-Moselle, Meuse, Morbihan, Moselle, Nièvre, Nord, Oise, Orne, Pas-de-Calais, Puy-de-Dôme, "
    "Pyrénées-Atlantiques, Hautes-Pyrénées, Pyrénées-Orientales, Bas-Rhin, Haut-Rhin, Rhône, Haute-Saône, "
    "Saône-et-Loire, Sarthe, Savoie, Haute-Savoie, Paris, Seine-Maritime, Seine-et-Marne, Yvelines, Deux-Sèvres, "
    "Somme, Tarn, Tarn-et-Garonne, Var, Vaucluse, Vendée, Vienne, Haute-Vienne, Vosges, Yonne, Territoire-de-Belfort,"
    " Essonne, Hauts-de-Seine, Seine-Saint-Denis, Val-de-Marne, Val-d'Oise, Corse-du-Sud, Haute-Corse"
)
_CODE_BY_NAME = dict(zip(map(words_of, _DEPARTMENT_NAMES.split(", ")), DEPARTMENTS, strict=True))
_CODE = re.compile(r"\b[0-9][0-9ABDM]*\b")
_ALTITUDE_LABELS = (
    r"(<|inf(erieure?)?a?|moins|below|under|0a?)400",
    r"(entre|between|from)?400(a|et|and|to)?800",
    r"(>=?|≥|sup(erieure?)?(ouegale?)?a?|plu|above|over)800|800(etplu|andabove)",
)


class DepartmentCodes(Names):
    types = (str, int, float)

    def __init__(self) -> None:
        super().__init__(DEPARTMENTS)

    def __str__(self) -> str:
        return say("a metropolitan department: 01 to 95, 2A or 2B, its name, or a postcode of five digits")

    def advice(self) -> str:
        return say("Must be {}.", self)

    def json_schema(self) -> dict[str, object]:
        return {"type": "string", "minLength": 1, PLAINEST_FORM: True}

    def read(self, value: str | float) -> str:
        return super().read(value if type(value) is str else str(value).removesuffix(".0"))

    def from_cell(self, text: str, title: str) -> tuple[str, bool]:
        # A spreadsheet drops the zero of 01000. Only the title tells that from a slip.
        is_postcode = re.search(r"\b(postal|postcode|cp|insee)\b", title)
        if is_postcode and len(text) == 4 and text.isdigit():
            text = text.zfill(5)
        return text, True

    def _interpret(self, text: str) -> str | None:
        text = re.sub(r"^([0-9]{2})\s([0-9]{3})\b", r"\1\2", text.strip().upper())
        numbers = _CODE.findall(text)
        name = re.sub(r"^(departement|dept|dpt)\b ?", "", words_of(_CODE.sub("", text)))
        if len(numbers) != 1 or re.match(r"[-+.,][0-9]", text):
            return None if numbers else _CODE_BY_NAME.get(name)
        number = numbers[0]
        if re.fullmatch(r"9[78][0-9]*", number):
            refuse("overseas_department", say("Overseas departments are outside the 3CL method. Must be {}.", self))
        if len(number) == 4 and number.isdigit():
            detail = say("{} may be the postcode 0{} or a slip. Must be {}.", quoted(number), number, self)
            refuse("unknown_value", detail)
        if len(number) == 5:  # Any name beside it is a town's.
            return self.exact.get(number[:2]) if number[2:].isdigit() else None
        # The Rhône and the Métropole de Lyon share a zone.
        code = "69" if number in ("69D", "69M") else number.zfill(3).removeprefix("0")
        return self.exact.get(code) if not name or _CODE_BY_NAME.get(name) == code else None


class ZoneNames(Names):
    def __init__(self) -> None:
        super().__init__(ZONES, ids=dict(enumerate(ZONES, start=1)))

    def _interpret(self, text: str) -> str | None:
        zone = words_of(text).removeprefix("zone").replace(" ", "").capitalize()
        return zone if zone in (*ZONES, *WIDE_ZONES) else None


class AltitudeClassNames(Names):
    def __init__(self) -> None:
        french = dict(zip(("inférieur à 400m", "400-800m", "supérieur à 800m"), ALTITUDE_CLASSES, strict=True))
        super().__init__(ALTITUDE_CLASSES, french, ids=dict(enumerate(ALTITUDE_CLASSES, start=1)))

    def _interpret(self, text: str) -> str | None:
        label = re.sub(r"(?<=0)m(etre)?", "", words_of(text).replace(" ", ""))
        for name, spellings in zip(self.names, _ALTITUDE_LABELS, strict=True):
            if re.fullmatch(spellings, label):
                return name
        return None
