import pytest

from tests.samples import HALF_FLOW_KWH, OLD_HEAVY_KWH, PARIS_KWH, RULES, codes, kwh, paris_lines

AS_PARIS = {
    "sh_m2": ["120 m²", "120m2", "120,0 m²"],
    "gv_w_per_k": ["420 W/K", "420 W/°C", "0,42 kW/K"],
    "niv_inst_ch": ["2,0", "2 niveaux", "R+1"],
    "altitude_m": ["35 m", "< 400", "<400m", "inférieur à 400m", "inf. à 400m", "0-400 m"],
    "department": ["75011", "75 011", "075", "75.0", "Paris", "75 - Paris", "Paris (75)", "75011 Paris", "Val d'Oise"],
    "emitters": ["Radiateurs", "radiateurs à eau", "['radiator']", 'c("radiateur")', "39,0", "[39, 38]", "Bitube"],
    "distribution_temperature": ["Moyenne température", "BT", "Moyen", "très basse"],
    "rat": ["NA", "nan", "None", "-", "100 %"],
    "old_heavy_building": ["0.0", "N", "FALSE", "NA"],
    "zone": ["H1a", "zone H1 a", "NA"],
}


@pytest.mark.parametrize(("field", "cell"), [(field, cell) for field, cells in AS_PARIS.items() for cell in cells])
def test_a_cell_as_people_write_it(table, field, cell):
    (row,), _ = table(*paris_lines(**{field: cell}))
    assert row["kwh"] == kwh(PARIS_KWH), row["errors"]
    assert row["warnings"] == "", row["errors"]


@pytest.mark.parametrize(
    ("field", "cell", "expected"),
    [("old_heavy_building", "1.0", OLD_HEAVY_KWH), ("distribution_temperature", "Haute température", HALF_FLOW_KWH)],
)
def test_a_cell_that_moves_the_result(table, field, cell, expected):
    assert table(*paris_lines(**{field: cell}))[0][0]["kwh"] == kwh(expected)


@pytest.mark.parametrize(
    ("cell", "delta_pem", "fcot"),
    [
        ("Radiateurs si monotube", "30", "0,802"),
        ("Autres cas", "35", "0,802"),
        ("Ventilo-convecteurs", "35", "0,802"),
        *((floor, "15", "0,156") for floor in ("PCBT", "Dalle chauffante", "Sol chauffant", "Chauffage par le sol")),
        ("Radiateurs + sèche-serviettes", "10", "0,802"),
        ("Plancher chauffant + sèche-serviettes", "15", "0,802"),
        ("Plancher chauffant + sèche-serviettes électrique", "15", "0,802"),
        *((f"plancher{sign}radiateurs", "15", "0,802") for sign in (" + ", ", ", " / ", " et ", ";")),
    ],
)
def test_emitters(table, cell, delta_pem, fcot):
    (row,), _ = table(*paris_lines(emitters=cell))
    assert row["delta_pem_kpa"] == f"{delta_pem},0"
    assert row["fcot"] == fcot


@pytest.mark.parametrize(
    ("field", "cell", "code", "says"),
    [
        ("emitters", "Plancher chauffant électrique", "no_circulator", "give its kind"),
        ("emitters", "Autres équipements", "no_circulator", ""),
        ("emitters", "convecteur à eau", "unknown_value", "radiateur monotube"),
        ("emitters", "radiateur gaz", "unknown_value", "Give radiator"),
        ("emitters", "Plancher/plafond chauffant", "unknown_value", ""),
        ("emitters", "39,5", "unknown_value", ""),
        ("distribution_temperature", "tiède", "unknown_value", "basse, moyenne, haute"),
        ("department", "1000", "unknown_value", "01000"),
        ("department", "69 - Paris", "unknown_value", ""),
        ("department", "75,5", "unknown_value", ""),
        ("department", "97400", "overseas_department", ""),
        ("niv_inst_ch", "1,5", "not_whole", ""),
        ("niv_inst_ch", "R+3+C", "ambiguous_number", "attic of 'R+3+C' heated? Write 5 if it is, and 4 if not."),
        ("niv_inst_ch", "RDC + combles", "ambiguous_number", "Write 2 if it is, and 1 if not."),
        ("sh_m2", "120 kW", "unknown_unit", ""),
        ("rat", "#N/A", "wrong_type", ""),
        ("zone", "H3", "conflict", ""),
    ],
)
def test_what_is_not_sure_gets_a_message(table, field, cell, code, says):
    (row,), _ = table(*paris_lines(**{field: cell}))
    assert row["errors"].startswith(f"{code}: {field}")
    assert says in row["errors"]


def test_an_altitude_above_800_m_in_words(table):
    """§18.1 gives H1c a base temperature of −13.5 °C there."""
    (row,), _ = table(*paris_lines(department=74, altitude_m="sup. à 800m"))
    assert row["tbase_c"] == "-13,5"


def test_only_levels_are_written_in_storeys(post):
    lines = "building_kind;ventilation_type\nhouse;R+2"
    (row,) = post(f"{RULES}/batch?calculation=ventilation&format=json", data=lines).json["results"]
    assert codes(row["errors"]) == ["wrong_type"]


def test_a_postcode_column_may_have_lost_its_zero(table):
    by_postcode, by_code = (
        table(*paris_lines("department", **document))[0][0] for document in ({"CP": 1000}, {"department": "01"})
    )
    assert by_postcode["nref_h"] == by_code["nref_h"] == "5210,0"


@pytest.mark.parametrize(
    ("title", "warned"), [("enum_temp_distribution_ch_id", False), ("distribution_temperature", True)]
)
def test_an_id_is_sure_under_ademes_title(table, title, warned):
    (row,), _ = table(*paris_lines("distribution_temperature", **{title: 4}))
    assert row["kwh"] == kwh(HALF_FLOW_KWH)
    assert row["warnings"].startswith("read_as_ademe_id") == warned


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["01/03/2025"], "3cl-2024"),
        (["1er août 2024"], "3cl-2024"),
        (["2024-06-30 00:00:00"], "3cl-2021"),
        (["3CL-2021"], "3cl-2021"),
        (["01/08/2024"], "ambiguous_date"),
        (["01/08/2024", "25/12/2024"], "3cl-2024"),
        (["01/08/24", "12/25/24"], "3cl-2021"),
        (["01/08/2024", "25/12/2024", "12/25/2024"], "ambiguous_date"),
        (["31/02/2025"], "unknown_rule_set"),
    ],
)
def test_a_date_is_read_where_its_order_is_shown_or_does_not_matter(table, cells, expected):
    row = table(paris_lines(rule_set="")[0], *(paris_lines(rule_set=cell)[1] for cell in cells))[0][0]
    assert (row["rule_set"] or row["errors"].partition(":")[0]) == expected


def test_a_row_of_totals_is_named_and_a_building_of_that_name_is_computed(table):
    header, row = paris_lines()
    (tower, total), _ = table(f"name;{header}", f"Total;{row}", "TOTAL;120;;;;420;;")
    assert tower["kwh"] == kwh(PARIS_KWH)
    assert total["errors"].startswith("total_row")


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *((cell, HALF_FLOW_KWH) for cell in ("Haute (>65°C)", "80/60", "90/70 °C", "75°C/65°C", "≥ 65 °C", "HT 70-50")),
        *((cell, PARIS_KWH) for cell in ("Basse (< 65 °C)", "55/45", "régime 35/30", "inf. à 65°C", "moyenne 55°C")),
        *((cell, HALF_FLOW_KWH) for cell in ("80 °C", "80°", "65", "90")),
        *((cell, PARIS_KWH) for cell in ("45 °C", "64°C", "35", "45/55")),
        *((cell, "ambiguous_number") for cell in ("70/50", "65/55", "60/80", "60/80 °C")),
        *((cell, "unknown_value") for cell in ("haute (<65°C)", "basse 80/60", "> 50", "12 °C", "80,60")),
    ],
)
def test_a_temperature_in_degrees(table, cell, expected):
    (row,), _ = table(*paris_lines(distribution_temperature=cell))
    assert (row["kwh"] or row["errors"].partition(":")[0]) == (expected if isinstance(expected, str) else kwh(expected))


def test_a_dash_comes_back_as_it_was(table):
    (row,), _ = table(*paris_lines(rat="-", lem_m="'-"))
    assert row["rat"] == "-"
    assert row["kwh"] == kwh(PARIS_KWH)
