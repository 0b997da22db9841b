"""A clean table is dressed in random layouts. Every figure must then be the clean one, or be warned of."""

import csv
import io
from dataclasses import dataclass, field
from random import Random

import pytest
import xlsxwriter

from tests.samples import RULES, codes

TITLES = {
    "id": ["Bâtiment", "Nom", "Référence"],
    "sh_m2": ["Sh", "Surface habitable", "SHAB logement"],
    "niv_inst_ch": ["Niveaux", "Nb niveaux", "Nombre de niveaux du bâtiment"],
    "emitters": ["Émetteurs", "Type d'émetteur"],
    "distribution_temperature": ["Régime d'eau", "Température de distribution"],
    "gv_w_per_k": ["GV", "Déperditions", "Déperditions totales"],
    "department": ["Département", "Dépt"],
    "altitude_m": ["Altitude", "Alt."],
}
UNITS = {
    "sh_m2": {"m²": 1, "m2": 1, "ft²": 0.09290304},
    "gv_w_per_k": {"W/K": 1, "W/°C": 1, "kW/K": 1000},
    "altitude_m": {"m": 1, "ft": 0.3048},
}
SIZES = ("sh_m2", "gv_w_per_k")
OWN_COLUMNS = {"Syndic": "Foncière A", "Surface du terrain (m²)": 600, "Nb lots": 24, "Hauteur sous plafond (m)": 2.5}
UNIT_PLACES = ["{title} ({unit})", "{title} en {unit}", "{unit} {title}", "{title}_{unit}", "below", "above"]
TOTAL_LABELS = ["Total", "TOTAL GÉNÉRAL", "Sous-total Nord", "Ensemble du parc", "Nord total", "Cumul", ""]
NOTES = ["(1) Source : DPE de 2023", "Mis à jour en mars", "Secteur Sud"]


def clean_buildings(random):
    return [
        {
            "id": f"{random.choice(['Résidence', 'Le Parc', 'Tour Total'])} {number}",
            "sh_m2": (area := random.randrange(90, 3000)),
            "niv_inst_ch": random.randrange(1, 6),
            "emitters": random.choice([["radiateur"], ["plancher"], ["plancher", "radiateur"]]),
            "distribution_temperature": random.choice(["basse", "moyenne", "haute"]),
            "gv_w_per_k": round(area * random.uniform(1.1, 3)),
            "department": random.choice([75, 33, 69]),
            "altitude_m": random.randrange(5, 700, 10),
        }
        for number in range(random.randrange(4, 9))
    ]


@dataclass
class Layout:
    """The lines of a sheet, and what the test knows of them."""

    random: Random
    is_a_workbook: bool
    lines: list = field(default_factory=list)
    # This gives the building that each line starts, by the line's number.
    buildings: dict = field(default_factory=dict)
    hidden: set = field(default_factory=set)
    merges: list = field(default_factory=list)
    # These buildings of the present table have their sizes on a second line, which a spreadsheet's sum counts too.
    repeats: list = field(default_factory=list)
    # The layout has something that may rightly be warned of or refused.
    is_doubtful: bool = False

    def sometimes(self, share=0.3):
        return self.random.random() < share

    def add_table(self, buildings, units, place, own):
        names = list(TITLES)
        if self.sometimes():
            names[1:] = self.random.sample(names[1:], len(names) - 1)
        in_parts = place.startswith("{") and self.sometimes(0.15)
        self.is_doubtful |= in_parts
        self._add_header(names, units, place, own, in_parts)
        if self.sometimes(0.1):
            self.is_doubtful = True
            self.lines.append(["", *(self.random.choice(["", "selon DPE", "relevé", "2023"]) for _ in names[1:])])
        self.repeats.clear()
        for building in buildings:
            self._add_building(building, names, units, own, in_parts)
        if self.sometimes(0.5):
            summed = [*buildings, *self.repeats]
            total = buildings[-1] | {name: sum(building[name] for building in summed) for name in SIZES}
            kept = TITLES if self.sometimes(0.5) else SIZES
            total = {name: total[name] if name in kept else "" for name in TITLES}
            self.lines.append(self._cells(total | {"id": self.random.choice(TOTAL_LABELS)}, names, units))

    def _add_header(self, names, units, place, own, in_parts):
        titles = {name: self.random.choice(TITLES[name]) for name in names}
        if place.startswith("{"):
            titles |= {name: place.format(title=titles[name], unit=unit) for name, unit in units.items()}
        more = [*own, *(["Ventilation", "Total"] if in_parts else [])]
        of_units = [units.get(name, self.random.choice(["", "-"])) for name in names]
        if place == "above":
            self.lines.append(of_units)
        elif self.sometimes():
            self.lines.append(["Identité", "", "Données", *[""] * (len(names) - 3), *["Gestion"][: len(more)]])
        self.lines.append([*titles.values(), *more])
        if place == "below":
            self.lines.append(of_units)

    def _add_building(self, building, names, units, own, in_parts):
        gv = building["gv_w_per_k"] / UNITS["gv_w_per_k"][units["gv_w_per_k"]]
        more = [*(OWN_COLUMNS[title] for title in own), *([0.25 * gv, gv] if in_parts else [])]
        written = building | {"gv_w_per_k": building["gv_w_per_k"] * (0.75 if in_parts else 1)}
        first, *others = building["emitters"]
        is_split = bool(others) and self.sometimes()
        self.lines.append(self._cells(written | ({"emitters": [first]} if is_split else {}), names, units) + more)
        self.buildings[len(self.lines)] = building
        if self.is_a_workbook and self.sometimes(0.1):
            self.hidden.add(len(self.lines))
        if is_split:
            self.is_doubtful = True
            self._add_a_second_emitter(written | {"id": "", "emitters": others}, names, units)

    def _add_a_second_emitter(self, building, names, units):
        """Its line has the emitter alone, or repeats all but the name. What it leaves out may be merged."""
        left_out = ["id"] if self.sometimes() else [name for name in names if name != "emitters"]
        if left_out == ["id"]:
            self.repeats.append(building)
        cells = zip(names, self._cells(building, names, units), strict=True)
        self.lines.append(["" if name in left_out else cell for name, cell in cells])
        if self.is_a_workbook and self.sometimes(0.7):
            self.merges += [(len(self.lines) - 2, names.index(name)) for name in left_out]

    def _cells(self, building, names, units):
        values = building | {"emitters": "+".join(building["emitters"])}
        values |= {name: values[name] and values[name] / UNITS[name][unit] for name, unit in units.items()}
        return [values[name] for name in names]

    def content(self):
        return self._workbook() if self.is_a_workbook else self._csv()

    def _csv(self):
        width = max(map(len, self.lines))
        texts = (
            [f"{cell:.6f}".replace(".", ",") if type(cell) is float else cell for cell in line] for line in self.lines
        )
        csv.writer(file := io.StringIO(), delimiter=";").writerows(line + [""] * (width - len(line)) for line in texts)
        return file.getvalue().encode()

    def _workbook(self):
        with xlsxwriter.Workbook(file := io.BytesIO()) as book:
            sheet = book.add_worksheet()
            for row, column in self.merges:
                sheet.merge_range(row, column, row + 1, column, "")
            for row, cells in enumerate(self.lines):
                sheet.write_row(row, 0, cells)
                sheet.set_row(row, options={"hidden": row + 1 in self.hidden})
        return file.getvalue()


def dressed(buildings, random, is_a_workbook):
    def some_units():
        return {name: random.choice(list(units)) for name, units in UNITS.items()}

    layout = Layout(random, is_a_workbook)
    layout.lines += random.choice([[], [["Parc 2026"]], [["Parc 2026", "", "", "Édité par la régie"], []]])
    units = some_units()
    place = random.choice(UNIT_PLACES)
    own = random.sample(list(OWN_COLUMNS), random.randrange(3))
    split = random.choice([len(buildings), 2])
    layout.add_table(buildings[:split], units, place, own)
    if buildings[split:]:
        layout.lines += random.choice([[], [[]], [[], ["Secteur Sud"]]])
        has_other_units = layout.sometimes()
        layout.is_doubtful |= has_other_units or not place.startswith("{")
        layout.add_table(buildings[split:], some_units() if has_other_units else units, place, own)
    layout.lines += ([note] for note in random.sample(NOTES, random.randrange(3)))
    return layout


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_every_figure_is_the_clean_one_or_is_warned_of(post, seed):
    random = Random(seed)
    # A workbook takes a process of its own, so most layouts are CSV.
    for is_a_workbook in [True] * 3 + [False] * 40:
        buildings = clean_buildings(random)
        answers = post(f"{RULES}/batch", json=buildings).json["results"]
        clean = {answer["id"]: pytest.approx(answer["caux_dist_ch_kwh"], rel=1e-5) for answer in answers}
        of_the_calculation = {code for answer in answers for code in codes(answer["warnings"])}
        layout = dressed(buildings, random, is_a_workbook)

        response = post(f"{RULES}/batch?format=json", data=layout.content())

        shown = "\n".join(map(str, layout.lines))
        assert response.status_code == 200, f"{response.text}\n{shown}"
        rows = {row["line"]: row for row in response.json["results"]}
        assert rows.keys() >= layout.buildings.keys(), shown
        for line, row in rows.items():
            building = layout.buildings.get(line)
            is_right = building and row.get("caux_dist_ch_kwh") == clean[building["id"]]
            doubts = set(codes(row.get("warnings", ()))) - of_the_calculation
            assert is_right or doubts or "errors" in row, f"Line {line} is quietly wrong:\n{shown}"
            assert ("hidden_row" in doubts) == (line in layout.hidden) or "errors" in row, shown
            if building and not layout.is_doubtful:
                assert is_right, f"Line {line} is not read: {row}\n{shown}"
                assert doubts <= {"hidden_row"}, f"Line {line} has a false warning: {row}\n{shown}"
