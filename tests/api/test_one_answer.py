"""One building gives one answer, whichever way it comes in."""

import csv
import io

from hypothesis import given, settings
from hypothesis import strategies as st

from circulator.regulation import Building, InvalidInputError, calculate
from tests.samples import BUILDINGS, RULES, codes

FIGURES = ("fcot", "lem_m", "delta_pemnom_kpa", "pnc_kw", "qvemnom_m3_per_h", "pcircem_w", "caux_dist_ch_kwh")
REFUSED = "refused"
WATER_EMITTERS = ["floor", 12, "Plancher chauffant", 24, "plafond", "Radiateur haute température", "radiateurs BT"]
OTHER_EMITTERS = [1, 21, 41, "convecteur électrique", "poêle à bois", "radiateur sans eau", "sans radiateur"]
EMITTERS = st.lists(st.sampled_from([*WATER_EMITTERS, *WATER_EMITTERS, *OTHER_EMITTERS]), min_size=1, max_size=3)
# Each is warned of or refused, at least beside some other. None takes a field away.
DOUBTFUL_CHANGES = [
    {"distribution_temperature": ["haute", "basse"]},
    {"distribution_temperature": "80/60"},
    {"dry_emitters": True},
    {"individual_installations": 24},
    {"external_circulator": False},
    {"dwelling_sh_m2": 0.5},
    {"rat": 0.005},
    {"zone": "H1", "department": "75"},
    {"zone": "H1", "department": None},
    {"zone": "H2d", "altitude_m": 900, "old_heavy_building": True},
    {"altitude_class": "below_400"},
    {"tbase_c": -9.5},
    {"lem_m": 40, "niv_inst_ch": None},
    {"delta_pemnom_kpa": 16, "niv_inst_ch": None},
    {"pnc_kw": 12, "gv_w_per_k": None},
    {"qvemnom_m3_per_h": 1.5, "distribution_temperature": None},
]


@st.composite
def buildings(draw):
    building = draw(BUILDINGS) | {"emitters": draw(EMITTERS)}
    for change in draw(st.lists(st.sampled_from(DOUBTFUL_CHANGES), max_size=2)):
        building |= change
    return {name: value for name, value in building.items() if value is not None}


def outcome(answer):
    if answer.get("errors"):
        return REFUSED
    return [answer.get(key) for key in FIGURES], sorted(codes(answer["warnings"]))


def by_the_library(building, rule_set):
    try:
        return outcome(calculate("consumption", Building(**building), rule_set))
    except InvalidInputError:
        return REFUSED


def by_csv(post, rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, dict.fromkeys(name for row in rows for name in row))
    writer.writeheader()
    for row in rows:
        writer.writerow({name: "+".join(map(str, cell)) if type(cell) is list else cell for name, cell in row.items()})
    for row in csv.DictReader(io.StringIO(post(f"{RULES}/batch", data=text.getvalue()).text)):
        figures = {key: float(row[key]) for key in FIGURES if row[key]}
        warnings = [{"code": message.partition(":")[0]} for message in row["warnings"].split(" | ") if message]
        yield outcome({**figures, "warnings": warnings, "errors": row["errors"]})


def test_five_ways_in_give_the_same_figures_and_warnings(app, post, catalogue):
    client, path, met = app.test_client(), f"{RULES}/consumption", set()

    @settings(max_examples=200)
    @given(st.lists(buildings(), min_size=1, max_size=3))
    def check(rows):
        by_post = [outcome(post(path, json=row).json) for row in rows]

        assert [outcome(client.get(path, query_string=row).json) for row in rows] == by_post
        assert [outcome(answer) for answer in post(f"{RULES}/batch", json=rows).json["results"]] == by_post
        assert list(by_csv(post, rows)) == by_post
        assert [by_the_library(row, catalogue.resolve("3cl-2026")) for row in rows] == by_post
        met.update(code for found in by_post for code in ([REFUSED] if found == REFUSED else found[1]))

    check()

    assert met == {
        *(REFUSED, "implausible_value", "input_without_effect", "no_external_circulator", "doubtful_nref_row"),
        *("dry_emitter_counted", "dry_emitter_left_out", "label_against_temperature", "ceiling_fcot"),
        *("several_emitter_types", "largest_delta_pem", "several_distribution_temperatures"),
    }
